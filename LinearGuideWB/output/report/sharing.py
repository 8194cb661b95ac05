"""Worked through: from the loads on the carriage to the forces and moments on one block."""

from __future__ import annotations

from typing import Iterator, NamedTuple

import numpy as np

from ...sizing.cases import Array
from ...sizing.supports import Levers, levers_of
from .formula import formula, put, typeset
from .markup import Html, digits, fixed, join, paragraph, table, triple
from .working import State

MOMENTS = ("M_roll", "M_pitch", "M_yaw")
_NEGLIGIBLE = 1e-6
_COLUMNS = ("F_x N", "F_y N", "F_z N", "M_x N·mm", "M_y N·mm", "M_z N·mm")
_FORCES = "F_R is its part toward this block's rail, and F_T its part across."
_LEVERS = (
    " A moment is shared by the blocks' levers, r for a radial and t for a lateral force; "
    "Σl² sums the squares of both over all blocks."
)


class _Axis(NamedTuple):
    name: str
    direction: Array
    moment: float
    squared: float  # 0 where the layout has no lever
    radial: float  # this block's levers
    lateral: float


def worked_sharing(state: State) -> Html:
    problem, loads = state.working.problem, state.working.solution.loads
    rows = list(_forces(state))
    force, moment = np.sum([row[3:] for row in rows], axis=0)
    side = -1.0 if problem.rail_moves else 1.0
    levers = levers_of(state.working.solution.supports)
    frame, count = levers.frames[0, state.block_index], len(problem.blocks)
    axes = _axes(levers, state.block_index, side * moment)

    def share(name: str, direction: Array, lever: str, result: float) -> Html:
        used = [axis for axis in axes if axis.squared and abs(getattr(axis, lever)) > _NEGLIGIBLE]
        symbols = [f"M_{axis.name} · {name.lower()}_{axis.name} / Σl_{axis.name}²" for axis in used]
        numbers = [f"{put(a.moment)} × {put(getattr(a, lever))} / {put(a.squared)}" for a in used]
        direct = f"{put(side * force @ direction)} / {count}"
        return formula(
            name, " + ".join([f"F_{name} / n", *symbols]), " + ".join([direct, *numbers]), result, "N"
        )

    return join(
        paragraph(_circumstances(state)),
        table(
            ["Load", "m kg", "x mm", "y mm", "z mm", *map(typeset, _COLUMNS)],
            (
                [name, fixed(mass, 3) if mass else "", *map(fixed, (*point, *f)), *(fixed(v, 0) for v in m)]
                for name, mass, point, f, m in rows
            ),
            "<>",
            ["Sum", "", "", "", "", *map(fixed, force), *(fixed(value, 0) for value in moment)],
            "small forces",
        ),
        paragraph(
            "The rails move, so the blocks take these sums with the opposite sign. " * problem.rail_moves,
            typeset(
                f"The force is shared equally among the blocks, of which there are n = {count}. {_FORCES}"
            ),
            any(axis.squared for axis in axes) and typeset(_LEVERS),
            *(f" Axis {a.name} points along {triple(a.direction)}." for a in axes if a.name.isdigit()),
        ),
        share("R", -frame[2], "radial", state.of(loads.radial)),
        share("T", frame[1], "lateral", state.of(loads.lateral)),
        _leverless([axis for axis in axes if not axis.squared], frame, count, state),
    )


def _circumstances(state: State) -> str:
    problem, cases = state.working.problem, state.working.cases
    text = (
        f"A mass gives the force m (g − a), with g = {triple(problem.gravity, 1e-3)} m/s² and "
        f"a = {digits(state.phase.acceleration / 1000)} m/s² along X. Moments are about the origin."
    )
    if problem.rail_moves:
        text += f" The rails stand {digits(state.position)} mm from the start of the stroke."
    positions = cases.scenarios[state.index[0]].positions
    for axis, at, rate in zip(problem.carried, positions, cases.carried_accelerations(state.index[1])):
        text += (
            f" The axis of {axis.name} stands at {digits(at)} mm, and what it carries also accelerates at "
            f"{digits(rate / 1000)} m/s² along {triple(axis.direction)}."
        )
    return text


def _forces(state: State) -> Iterator[tuple[str, float, Array, Array, Array]]:
    """The name, mass, point, force and moment of each load, and last the drive's."""
    along = 0.0
    for load, point, field in state.working.cases.acting(state.index):
        force = load.mass * field / 1000 + load.force
        along += force[0]
        if load.mass or any(load.force) or any(load.moment):
            yield load.name, load.mass, point, force, np.cross(point, force) + load.moment
    point, force = np.array([0.0, *state.working.problem.drive]), np.array([-along, 0.0, 0.0])
    yield "Drive", 0.0, point, force, np.cross(point, force)


def _axes(levers: Levers, block: int, moment: Array) -> list[_Axis]:
    """The layout's principal axes. For most layouts they are those of the carriage frame."""
    axes = []
    for index, direction in enumerate(levers.axes[0].T):
        nearest = int(np.abs(direction).argmax())
        unit = direction * np.sign(direction[nearest])
        axes.append(
            _Axis(
                "xyz"[nearest] if unit[nearest] > 1 - 1e-10 else str(index + 1),
                unit,
                float(moment @ unit),
                float(levers.squared[0, index] * levers.has_lever[0, index]),
                float(-levers.radial[0, block] @ unit),
                float(levers.lateral[0, block] @ unit),
            )
        )
    return sorted(axes, key=lambda axis: axis.name)


def _leverless(axes: list[_Axis], frame: Array, count: int, state: State) -> Html:
    if not axes:
        return join()
    lines = []
    for name, own, result in zip(MOMENTS, frame, state.moments):
        parts = [(a, cosine) for a in axes if abs(cosine := float(a.direction @ own)) > _NEGLIGIBLE]
        if parts:
            symbols = " + ".join(f"M_{axis.name} · cos" for axis, _ in parts)
            numbers = " + ".join(f"{put(axis.moment)} × {put(cosine)}" for axis, cosine in parts)
            lines.append(formula(name, f"({symbols}) / n", f"({numbers}) / {count}", result, "N·mm"))
    names = ", ".join(axis.name.upper() for axis in axes)
    return join(
        paragraph(
            f"About {names} the layout has no lever, so each block takes an equal part of such a moment "
            "itself; cos is the cosine between that axis and the block's own."
        ),
        lines,
    )
