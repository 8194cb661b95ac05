"""What went into the check: the parts, the loads and the moves."""

from __future__ import annotations

from typing import Sequence

from ....assembly.mass.weighed import PartMass
from ....checking.posing import Setup
from ....document.frames import point_in
from ....sizing.figures import Figures
from ....sizing.loads.duty_cycle import top_speed
from ....sizing.problem import BOTH, CONSTANT, Load
from ..markup import Html, join, paragraph, section, table, tag
from ..numbers import digits, fixed, rounded, triple

MOST_IN_BRIEF = 8
_PART_HEADINGS = ("Part", "Count", "Mass kg", "x mm", "y mm", "z mm", "Source of the mass")


def parts(setup: Setup) -> Html:
    groups = _groups(setup.mass.parts)
    lacking = [group for group in groups if group[0].mass is None]
    weighed = groups[len(lacking) :]
    rows = [_part_row(setup, group) for kind in (lacking, weighed) for group in kind[:MOST_IN_BRIEF]]
    rest = [part for kind in (lacking, weighed) for group in kind[MOST_IN_BRIEF:] for part in group]
    if rest:
        rows.append(["All others", *_sum(setup, rest), "listed in the full report"])
    payloads = [group for payload in setup.as_modelled.payloads for group in _groups(payload.parts)]
    return section(
        "Moving parts",
        paragraph(
            "Centers are in the carriage frame. Copies of a part share a line, with their total mass.",
            style="small",
        ),
        table(_PART_HEADINGS, rows, "<>>>>><", ["Total", *_sum(setup, setup.mass.parts), ""], "small parts"),
        bool(payloads)
        and [
            tag("h3", "Parts that are payloads"),
            table(_PART_HEADINGS, (_part_row(setup, group) for group in payloads), "<>>>>><", style="small"),
        ],
    )


def all_parts(setup: Setup) -> Html:
    groups = _groups(setup.mass.parts)
    if len(groups) <= MOST_IN_BRIEF:
        return join()
    rows = (_part_row(setup, group) for group in groups)
    return section("All moving parts", table(_PART_HEADINGS, rows, "<>>>>><", style="small"))


def in_brief(setup: Setup) -> str:
    """Describes the duty in one line, with the greatest of each figure."""
    problem = setup.problem
    loads = [*problem.loads, *(load for axis in problem.carried for load in axis.loads)]
    force, payload = max((it.size for it in loads), default=0.0), any(it.mass for it in setup.duty.loads)
    ramp = max(it or 0.0 for move in problem.moves for it in (move.acceleration, move.deceleration))
    figures = (
        f"{rounded(setup.mass.mass)} kg{' and payloads' if payload else ''}",
        f"{digits(max(map(top_speed, problem.moves)) / 1000)} m/s",
        f"{digits(ramp / 1000)} m/s²" if ramp else "no ramp",
        f"{rounded(force)} N" if force else "no force",
    )
    return "; ".join(figure.replace(" ", "\N{NO-BREAK SPACE}") for figure in figures)


def numbered_loads(setup: Setup) -> list[tuple[str, Load]]:
    """Returns the payloads and forces that have a point, by the letters that the drawing gives them."""
    static = [case.load for case in setup.duty.static_cases if case.load]
    placed = [load for load in (*setup.duty.loads, *static) if load.mass or load.size]
    return [(chr(ord("A") + i % 26) + str(i // 26 or ""), load) for i, load in enumerate(placed)]


def loads(setup: Setup) -> Html:
    letters, problem = {load: letter for letter, load in numbered_loads(setup)}, setup.problem

    def row(load: Load | None, name: str, when: str) -> list[str]:
        if load is None:
            return ["", name, "", "", "", "", when]
        return [
            letters.get(load, ""),
            name,
            digits(load.mass) if load.mass else "",
            _force(load),
            triple(load.moment, 1e-3) if any(load.moment) else "",
            triple(load.point) if load.mass or load.size else "",
            when,
        ]

    rows = [row(load, load.name, _when(load)) for load in setup.duty.loads]
    rows += [row(case.load, case.name, _static(case.deceleration)) for case in problem.static_cases]
    for duty in (duty for axis in problem.carried for duty in axis.duties):
        carried = dict.fromkeys(load for together in duty.load_sets for load in together)
        rows += [row(load, load.name, f"on {duty.name}; {_when(load)}") for load in carried]
        rows += [row(c.load, c.name, f"on {duty.name}; {_static(c.deceleration)}") for c in duty.static_cases]
    for duty in (duty for base in problem.bases for duty in base.duties):
        rows += [
            row(None, c.name, f"of {duty.name}, below; {_static(c.deceleration)}") for c in duty.static_cases
        ]
    headings = ("", "Load", "Mass kg", "Force N", "Moment N·m", "At mm", "Acts")
    return (
        section("Payloads, forces and static cases", table(headings, rows, "<<>>>><", style="small"))
        if rows
        else join()
    )


def moves(setup: Setup, figures: Figures) -> Html:
    timing = figures.timing

    def rate(value: float | None) -> str:
        return digits(value / 1000) if value else "no ramp"

    named = [(move.name, move) for move in setup.problem.moves]
    named += [(f"{move.name} (the axis below)", move) for base in setup.problem.bases for move in base.moves]
    rows = [
        [
            name,
            *map(digits, (move.start, move.stroke, top_speed(move) / 1000)),
            rate(move.acceleration),
            rate(move.deceleration),
            *map(digits, (move.dwell, move.weight)),
        ]
        for name, move in named
    ]
    headings = (
        "Move",
        "From mm",
        "Stroke mm",
        "Top speed m/s",
        "Up m/s²",
        "Down m/s²",
        "Dwell s",
        "Per cycle",
    )
    return join(
        table(headings, rows, "<>", style="small"),
        paragraph(
            f"Each move goes out and back. One cycle travels {digits(timing.cycle_distance)} mm and takes "
            f"{digits(timing.cycle_time)} s: {digits(60 / timing.cycle_time)} cycles a minute.",
            style="small",
        ),
    )


def _force(load: Load) -> str:
    if load.spans:
        return f"{digits(load.size)} in any direction{'' if load.spans[2:] else ' of its plane'}"
    return triple(load.force) if load.size else ""


def _when(load: Load) -> str:
    way = "both ways" if load.during == BOTH else load.during
    way += f", {load.profile}" if load.profile != CONSTANT else ""
    way += f", for {digits(load.share * 100)} % of the distance" if load.share < 1 else ""
    return f"{way}, from {digits(load.window[0])} to {digits(load.window[1])} mm" if load.window else way


def _static(deceleration: float) -> str:
    return "static case" + (f", braking at {digits(deceleration / 1000)} m/s²" if deceleration else "")


def _groups(weighed: Sequence[PartMass]) -> list[list[PartMass]]:
    """Groups the equal parts. Those without a mass come first, then the heaviest."""
    alike: dict[tuple[object, ...], list[PartMass]] = {}
    for part in weighed:
        mass = None if part.mass is None else f"{part.mass:.9g}"
        alike.setdefault((part.instance.obj, mass, part.source, part.instance.hidden), []).append(part)
    return sorted(alike.values(), key=lambda g: (g[0].mass is not None, -(g[0].mass or 0.0) * len(g)))


def _part_row(setup: Setup, group: Sequence[PartMass]) -> list[object]:
    first = group[0]
    name = (
        first.instance.path
        + (" and its copies" if group[1:] else "")
        + (" (hidden)" if first.instance.hidden else "")
    )
    if first.mass is None:
        return [name, len(group), tag("b", "MISSING", class_="fail"), "", "", "", first.source]
    return [name, *_sum(setup, group), first.source]


def _sum(setup: Setup, group: Sequence[PartMass]) -> list[object]:
    """Returns the count, mass and center of a group, as cells."""
    mass = sum(part.mass or 0.0 for part in group)
    if not mass:
        return [len(group), fixed(0, 3), "", "", ""]
    center = [sum((part.mass or 0.0) * part.center[i] for part in group) / mass for i in range(3)]
    weight = fixed(mass, 3) if mass >= 0.1 else digits(float(f"{mass:.3g}"))
    return [len(group), weight, *map(fixed, point_in(setup.layout.frame.inverse(), center))]
