"""The charts and sentences on the elastic estimates, which the report and the panel share."""

from __future__ import annotations

import math
from typing import Callable, Iterator

from ..sizing.elastic.block_law import ENTERED, ESTIMATED, MICRONS, PRINTED
from ..sizing.elastic.comparisons import PreloadClass, SpanPoint, SpanStudy
from ..sizing.elastic.demands import rounded
from ..sizing.elastic.figures import Positions
from ..sizing.elastic.mounting import Mounting, MountingTolerances
from ..sizing.wording import is_limited, shown
from .charts import Chart, Curve, Mark

SOURCES = {ENTERED: "your figure", PRINTED: "the vendor's figure", ESTIMATED: "our estimate"}
TILTS = ("roll", "pitch", "yaw")
_FURTHEST_BELOW = 100  # a required life that lies further below the curves would flatten them


def mounting_charts(mounting: Mounting, kind: str, given: float) -> list[Chart]:
    """Returns the charts of the life and the added load over one error in mm, with the others at zero."""
    real = mounting.on_a_real_frame()
    frames = {f"Frame of {real.frame_stiffness:g} N/µm": real, "Rigid frame": mounting.on_a_rigid_frame()}
    lives, loads = [], []
    for name, each in frames.items():
        sizes, factors, added = each.curve(kind, given)
        microns = [size * MICRONS for size in sizes]
        lives.append(Curve(name, [(x, mounting.figures.life_km * it) for x, it in zip(microns, factors)]))
        loads.append(Curve(name, list(zip(microns, added))))
    permitted, across = mounting.permitted[kind], f"{kind.capitalize()} error, µm"
    marks = [] if permitted is None else [Mark("Vendor permits", permitted * MICRONS)]
    if given:
        marks.append(Mark("Entered", given * MICRONS))
    charts = [Chart("Added load on a block's worst row, N", across, loads, marks)]
    return (
        charts
        if mounting.questions
        else [_life_chart(across, lives, marks, mounting.figures.required_life_km), *charts]
    )


def span_charts(study: SpanStudy, required_life_km: float | None) -> list[Chart]:
    def curves(figure: Callable[[SpanPoint], float | None]) -> list[Curve]:
        found = (
            Curve(model, [(it.span_mm, value) for it in curve if (value := figure(it)) is not None])
            for model, curve in study.curves.items()
        )
        return [curve for curve in found if curve.points]

    across, marks = f"{study.name.capitalize()}, mm", [Mark("Now", study.present_mm)]
    deflections = curves(lambda point: point.deflection_um)
    return [
        *([Chart("Deflection, µm", across, deflections, marks)] if deflections else []),
        _life_chart(across, curves(lambda point: point.life_km), marks, required_life_km),
    ]


def span_findings(study: SpanStudy) -> Iterator[str]:
    """Yields sentences on what more span does, beside the next size."""
    model, *larger = study.curves
    now = [it for other in larger for it in study.curves[other] if it.span_mm == study.present_mm]
    if larger and not now:
        yield f"The next size, {larger[0]}, does not fit the present {study.name}."
    for point in now:
        has_deflection = bool(point.deflection_um and study.curves[model][-1].deflection_um)
        for span, is_known, verb in (
            (study.equal_span_mm, has_deflection, "deflects as little"),
            (study.equal_life_span_mm, is_limited(point.life_km), "lasts as long"),
        ):
            if is_known and span is None:
                yield f"Even with twice the {study.name}, {model} never {verb} as {larger[0]} does now."
            elif is_known and span:
                more = math.ceil(span - study.present_mm)
                how = f"With {more} mm more {study.name}," if more else "As it is,"
                yield f"{how} {model} {verb} as {larger[0]} does now."


def tolerance_rows(tolerances: MountingTolerances) -> Iterator[tuple[str, str, str, str, str]]:
    """Yields each error with the vendor's figure, ours alone and ours together in µm, and what limits it."""
    for kind, alone in tolerances.alone_mm.items():
        if alone is not None:
            sizes = (tolerances.permitted_mm[kind], alone)
            vendors, own = ("–" if it is None else rounded(it * MICRONS, math.floor) for it in sizes)
            together = f"{(tolerances.together_mm[kind] or 0.0) * MICRONS:g}"
            if kind in tolerances.beyond_grinding:
                together = "finer than grinding"
            limit = tolerances.limited_by[kind]
            yield kind.capitalize(), vendors, own if limit else f"over {own}", together, limit


def preload_cells(found: PreloadClass) -> list[str]:
    """Returns cells for a block's stiffness at rest, the deflection, lowest frequency, life and friction."""
    figures = (found.block_stiffness, found.deflection_um, found.frequency_hz, found.friction_n)
    *estimated, friction = ("–" if it is None else rounded(it) for it in figures)
    return [*estimated, "–" if found.life_km is None else shown(found.life_km), friction]


def band_texts(band: tuple[float, float]) -> tuple[str, str]:
    """Writes the ends of a band rounded outward, as the figures that are judged are."""
    return rounded(band[0], math.floor), rounded(band[1], math.ceil)


def stiffness_text(stiffness: float | None) -> str:
    return "drive's" if stiffness is None else rounded(stiffness) if stiffness else "slack"


def positions_text(positions: Positions) -> str:
    return ", ".join(f"{name} at {position:.0f} mm" for name, position in positions)


def _life_chart(across: str, curves: list[Curve], marks: list[Mark], required: float | None) -> Chart:
    least = min(life for curve in curves for _, life in curve.points)
    levels = [Mark("Required", required)] if required and required * _FURTHEST_BELOW > least else []
    return Chart("Life, km", across, curves, marks, levels, is_logarithmic=True)
