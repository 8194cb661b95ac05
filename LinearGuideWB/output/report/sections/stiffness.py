"""Deflection and natural frequencies, with the formulas behind them and their limits."""

from __future__ import annotations

from typing import Iterator

from ....checking.elastic import estimates
from ....checking.result import Result
from ....errors import LinearGuideError
from ....progress import Progress
from ....sizing.elastic.block_law import BALL_COEFFICIENT, BALLS, ESTIMATED, Law, mean_power
from ....sizing.elastic.carriage import MOTIONS
from ....sizing.elastic.figures import LIMITS, Stiffness
from ....sizing.problem import Block
from ...estimate_views import SOURCES, TILTS, band_texts, positions_text, stiffness_text
from ..formula import formula, put, typeset
from ..markup import Html, bullets, paragraph, section, table, tag
from ..numbers import digits, restated, rounded, triple

_MODEL = (
    "A block has four rows, each cut into 8 slices at t = ±1/8 to ±7/8. Where it moves against its "
    "rail by v sideways and w up, and turns by φ_x, φ_y and φ_z, a slice of the row (s_y, s_z = ±1) is "
    "pressed by "
    "d = w_0 + s_y c v + s_z w + s_y s_z r φ_x − s_z a t φ_y + s_y b t φ_z, and takes "
    "q = A max(d, 0)^e / 16. The factor c is 1 unless it is given below. "
    "The rigid carriage comes to rest where these forces hold its load, with the drive holding it along X. "
    "The frequencies solve K φ = ω^2 M φ, with K under the weight, and M from the parts' masses and inertia. "
    "A is in N/µm^e, and g is the mean of |t|^{e+1}."
)


def deflection_at_the_tool(result: Result, progress: Progress | None) -> Html:
    """Returns the summary's line on the deflection.

    Without a force or an estimate there is nothing to sign for. The appendix says why.
    """
    try:
        found = estimates.stiffness(result, progress=progress, with_modes=False)
    except LinearGuideError:
        return Html("")
    if not found.has_force:
        return Html("")
    least, most = map(restated, band_texts(found.deflection_band_um))
    shares = ", ".join(f"{axis.name} ({axis.share * 100:.0f}\N{NO-BREAK SPACE}%)" for axis in found.axes)
    return paragraph(
        tag("b", f"Deflection at the tool: {rounded(found.worst.size)} µm"),
        f", estimated for the guides alone, with a band of {least} to {most} µm. ",
        f"It comes from {shares if found.axes[1:] else result.name}.",
        bool(found.questions) and " The model has gaps, so it may be more.",
        style="deflection small",
    )


def stiffness(result: Result, progress: Progress | None) -> Html:
    try:
        found = estimates.stiffness(result, progress=progress)
    except LinearGuideError as error:
        return section("Stiffness and vibration", paragraph(f"There is no estimate. {error}"))
    return section(
        "Stiffness and vibration",
        tag("div", bullets([*LIMITS, *found.warnings]), class_="warnings"),
        _deflection(found),
        _axes(found),
        _modes(found),
        tag("h3", "The blocks' law"),
        paragraph(typeset(_MODEL)),
        (_law(block, law) for block, law in found.axes[0].kinds_of_block),
    )


def _deflection(found: Stiffness) -> Iterator[Html]:
    yield tag("h3", f"At the tool, {triple(found.point)} mm")
    if found.has_force:
        force = f"{triple(found.force)} N" if found.force else "the process forces"
        least, most = map(restated, band_texts(found.deflection_band_um))
        where = f" That is with {positions_text(found.worst.positions)}, the worst position."
        yield paragraph(
            f"Under {force} it deflects by ",
            tag("b", f"{rounded(found.worst.size)} µm"),
            f" beyond that under the weight, with a band of {least} to {most} µm.",
            bool(found.worst.positions) and where,
        )
    else:
        yield paragraph("No force acts, so there is no deflection.")
    rows = (
        [
            name,
            rounded(found.deflection_um[direction]) if found.has_force else "",
            restated(stiffness_text(stiffness)),
            *(f"{found.compliance_share(tilt, direction):.0%}" if stiffness else "" for tilt in TILTS),
        ]
        for direction, (name, stiffness) in enumerate(zip("XYZ", found.stiffness_n_per_um))
    )
    headings = ("Along", "Deflection µm", "Least stiffness N/µm", *(f"Give from {tilt}" for tilt in TILTS))
    yield table(headings, rows, "<>")
    for name, end in zip(("Without preload", "With all of the class's preload"), found.preload_ends):
        figures = [f"{rounded(end.deflection_um)} µm"] if found.has_force else []
        figures += [f"{rounded(end.lowest_frequency_hz)} Hz"] if end.lowest_frequency_hz else []
        yield paragraph(f"{name}: {' and '.join(figures) or 'slack'}.")


def _axes(found: Stiffness) -> Iterator[Html]:
    if found.axes[1:]:
        yield paragraph(
            "The axes' shares add up at the tool. The softest is ", tag("b", found.softest_axis), "."
        )
    if found.axes[1:] or found.has_force:
        rows = (
            [
                axis.name,
                " and ".join(dict.fromkeys(SOURCES[law.source] for _, law in axis.blocks)),
                f"{axis.share:.0%}",
                *(
                    f"({'; '.join(map(rounded, axis.parts_um[it]))})" if found.has_force else ""
                    for it in MOTIONS
                ),
            ]
            for axis in found.axes
        )
        headings = ("Axis", "Blocks by", "Share", *(f"{motion.capitalize()} µm" for motion in MOTIONS))
        yield table(headings, rows, "<<>", style="small")


def _modes(found: Stiffness) -> Iterator[Html]:
    if not (found.frequency_band_hz and found.inertia_kg_m2):
        return
    least, most = map(restated, band_texts(found.frequency_band_hz))
    where = f", with {positions_text(found.slowest_positions)}" if found.slowest_positions else ""
    yield tag("h3", "Natural frequencies")
    yield paragraph(
        "The lowest is ",
        tag("b", f"{rounded(found.frequencies_hz[0])} Hz"),
        f"{where}; its band is {least} to {most} Hz. As modelled, the carriage has "
        f"{digits(found.mass_kg)} kg. Its inertia tensor about the center of mass has the rows "
        f"{', '.join(map(triple, found.inertia_kg_m2))} kg·m².",
    )
    yield table(
        ("Mode", *(mode.name for mode in found.modes)), [["Hz", *map(rounded, found.frequencies_hz)]], "<>"
    )


def _law(block: Block, law: Law) -> Iterator[Html]:
    guide, spec = block.guide, block.guide.block
    name = f"{guide.model} {block.options.get('preload', '')}".strip()
    exponent = "1" if law.is_linear else "3/2" if law.exponent == BALLS else "10/9"
    yield paragraph(tag("b", name), f", by {SOURCES[law.source]}, with e = {exponent}:")
    e, preload = put(law.exponent), put(law.preload)
    if law.preload:
        share = put(law.preload / spec.dynamic_rating)
        yield formula(
            "F_0", "share × C", f"{share} × {put(spec.dynamic_rating)}", law.preload, "N of preload"
        )
    if law.source == ESTIMATED:
        numbers = f"{BALL_COEFFICIENT} × {put(spec.body_length)} / {put(guide.rail.size)}^{{0.5}}"
        yield formula("A", f"{BALL_COEFFICIENT} × body length / size^{{0.5}}", numbers, law.modulus)
        if law.preload:
            yield formula(
                "w_0", "(F_0 / A)^{1/e}", f"({preload} / {put(law.modulus)})^{{1/{e}}}", law.approach, "µm"
            )
            numbers = f"2 × {e} × {preload} / {put(law.approach)}"
            yield formula("k_0", "2 e F_0 / w_0", numbers, law.stiffness, "N/µm at rest")
    elif law.is_linear:
        yield formula("A", "k_0 / 2", f"{put(law.stiffness)} / 2", law.modulus, "N/µm")
    else:
        yield formula(
            "w_0", "2 e F_0 / k_0", f"2 × {e} × {preload} / {put(law.stiffness)}", law.approach, "µm"
        )
        yield formula("A", "F_0 / w_0^e", f"{preload} / {put(law.approach)}^{{{e}}}", law.modulus)
    if law.lateral_share != 1:
        numbers = f"{put(law.lateral_share)}^{{0.5}}"
        yield formula("c", "(lateral / radial stiffness)^{0.5}", numbers, law.lateral_pressing)
    rating, lever = put(spec.static_rating), put(mean_power(guide))
    yield formula("r", "M_{0,roll} / C_0", f"{put(spec.roll_moment)} / {rating}", law.arms[0], "mm")
    for symbol, tilt, moment, arm in zip("ab", TILTS[1:], (spec.pitch_moment, spec.yaw_moment), law.arms[1:]):
        yield (
            formula(symbol, f"M_{{0,{tilt}}} / (g C_0)", f"{put(moment)} / ({lever} × {rating})", arm, "mm")
        )
