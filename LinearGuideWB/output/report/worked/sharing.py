"""Worked through: from the loads on the carriage to the forces and moments on one block."""

from __future__ import annotations

from typing import Iterator, NamedTuple, Sequence

import numpy as np

from ....sizing.layout.blocks_in_contact import closeness_of, gap_between, rail_lines
from ....sizing.loads.load_sharing import Levers, levers_of, loads_by_grouping
from ....sizing.loads.load_states import Array
from ....sizing.problem import Block
from ..formula import formula, put, typeset
from ..markup import Html, join, paragraph, table
from ..numbers import digits, fixed, triple
from .intermediate_figures import State

MOMENTS = ("M_roll", "M_pitch", "M_yaw")
_NEGLIGIBLE = 1e-6
_COLUMNS = ("F_x N", "F_y N", "F_z N", "M_x N·mm", "M_y N·mm", "M_z N·mm")
_FORCES = "F_R is its part toward this block's rail, and F_T its part across."
_LEVERS = (
    " A moment is shared by the blocks' levers, r for a radial and t for a lateral force; "
    "Σl² sums the squares of both over all blocks."
)
_BLEND = (
    "Neighbours with a gap of under half their length act partly as blocks in contact, with the share c. "
    "So the load is shared out in each way, and the results are mixed."
)


class _Axis(NamedTuple):
    name: str
    direction: Array
    moment: float
    squared: float
    taken: float  # the share of the moment that the levers take
    radial: float  # this block's levers
    lateral: float


def worked_sharing(state: State) -> Html:
    rows = list(_forces(state))
    force, moment = np.sum([row[3:] for row in rows], axis=0)
    side = -1.0 if state.working.problem.rail_moves else 1.0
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
        _shared(state, side * force, side * moment),
    )


def _shared(state: State, force: Array, moment: Array) -> Iterator[Html]:
    problem, solution, block = state.working.problem, state.working.solution, state.block_index
    groupings, count = solution.supports.groupings, len(problem.blocks)
    levers = levers_of(groupings)
    # The sums hold the drive's force, so nothing is left along X.
    loads = loads_by_grouping(groupings, force.reshape(1, 1, 3), moment.reshape(1, 1, 3), (0.0, 0.0))
    each = np.array([part[:, 0, block] for part in vars(loads).values()]).T
    is_blend = len(each) > 1
    yield paragraph(
        "The rails move, so the blocks take these sums with the opposite sign. "
        if problem.rail_moves
        else "",
        typeset(f"The force is shared equally among the blocks, of which there are n = {count}. {_FORCES}"),
        bool(levers.taken.any()) and typeset(_LEVERS),
    )
    if is_blend:
        yield paragraph(_BLEND)
        yield from _closeness(problem.blocks)
    for index, results in enumerate(each):
        axes, frame = (
            _axes(levers, index, block, moment),
            levers.frames[index, block],
        )
        mark = f"({index + 1})" if is_blend else ""
        turned = "".join(
            f"Axis {a.name} points along {triple(a.direction)}. " for a in axes if a.name.isdigit()
        )
        if is_blend:
            seen = "in contact" if index == 0 else "apart" if index == len(each) - 1 else "partly in contact"
            turned = f"{mark} As blocks {seen}, with a share of {put(groupings.share[index])}. {turned}"
        yield paragraph(turned.strip()) if turned else join()
        yield _force_on_block(f"R{mark}", -frame[2] @ force, [(a, a.radial) for a in axes], count, results[0])
        yield _force_on_block(f"T{mark}", frame[1] @ force, [(a, a.lateral) for a in axes], count, results[1])
        yield _leverless([axis for axis in axes if axis.taken < 1], frame, count, results[2:], mark)
    if is_blend:
        yield from _blend(state, each)


def _closeness(blocks: Sequence[Block]) -> Iterator[Html]:
    """Yields one line for each narrow gap. Equal gaps share it."""
    lines = {}
    for line in rail_lines(blocks):
        for before, after, close in zip(line, line[1:], closeness_of(blocks, line)):
            if 0 < close < 1:
                gap, length = gap_between(blocks[before], blocks[after])
                lines[f"1 − {put(gap)} / ({put(length)} / 2)"] = close
    return (formula("c", "1 − gap / (length / 2)", numbers, close, "") for numbers, close in lines.items())


def _force_on_block(
    name: str, force: float, levers: list[tuple[_Axis, float]], count: int, result: float
) -> Html:
    symbols, numbers = [f"F_{name[0]} / n"], [f"{put(force)} / {count}"]
    for axis, lever in levers:
        if axis.taken and abs(lever) > _NEGLIGIBLE:
            share = [put(axis.taken)] if axis.taken < 1 else []
            lever_symbol = f"{name[0].lower()}_{axis.name}"
            symbols.append(" · ".join([*share, f"M_{axis.name}", lever_symbol]) + f" / Σl_{axis.name}²")
            numbers.append(" × ".join([*share, put(axis.moment), put(lever)]) + f" / {put(axis.squared)}")
    return formula(name, " + ".join(symbols), " + ".join(numbers), result, "N")


def _blend(state: State, each: Array) -> Iterator[Html]:
    solution, block = state.working.solution, state.block_index
    groupings = solution.supports.groupings
    as_rated = np.hstack(
        [np.ones((len(each), 2)), solution.supports.arms[0, block] / groupings.arms[:, block]]
    )
    results = (state.of(solution.loads.radial), state.of(solution.loads.lateral), *state.moments)
    yield paragraph("Together, each in its share:")
    for column, (name, result) in enumerate(zip(("R", "T", *MOMENTS), results)):
        used = [row for row in range(len(each)) if column < 2 or abs(each[row, column]) > _NEGLIGIBLE]
        if used:
            weights = {row: put(groupings.share[row] * as_rated[row, column]) for row in used}
            symbols = " + ".join(f"{weight} · {name}({row + 1})" for row, weight in weights.items())
            numbers = " + ".join(f"{weight} × {put(each[row, column])}" for row, weight in weights.items())
            yield formula(name, symbols, numbers, result, "N" if column < 2 else "N·mm")


def _circumstances(state: State) -> str:
    problem, cases = state.working.problem, state.working.cases
    text = (
        f"A mass gives the force m (g − a), with g = {triple(problem.gravity, 1e-3)} m/s² and "
        f"a = {digits(state.phase.acceleration / 1000)} m/s² along X. Moments are about the origin."
    )
    if problem.arms:
        pose = problem.arms.poses[state.index[0] % len(problem.arms.poses)]
        text = (
            f"A mass gives the force m g, with g = {triple(problem.gravity, 1e-3)} m/s². The effector stands "
            f"{triple(pose.round())} mm from where it is modelled, and accelerates at "
            f"{digits(abs(state.phase.acceleration) / 1000)} m/s². Moments are about the origin."
        )
    if problem.rail_moves:
        text += f" The rails stand {digits(state.position)} mm from the start of the stroke."
    positions = cases.positions(state.index[0])
    rates = state.other_accelerations
    for axis, at, rate in zip(problem.carried, positions, rates):
        text += (
            f" The axis of {axis.name} stands at {digits(at)} mm, and what it carries also accelerates at "
            f"{digits(rate / 1000)} m/s² along {triple(axis.direction)}."
        )
    for base, rate in zip(problem.bases, rates[len(problem.carried) :]):
        along = f"{digits(rate / 1000)} m/s² along {triple(base.direction)}"
        text += f" The axis of {base.name}, below, accelerates all of it at {along}."
    return text


def _forces(state: State) -> Iterator[tuple[str, float, Array, Array, Array]]:
    """Yields the name, mass, point, force and moment of each load, and last the drive's."""
    along = 0.0
    for load, point, field in state.working.solution.acting(
        state.working.cases, state.index, state.block_index
    ):
        force = load.mass * field / 1000 + load.force
        along += force[0]
        if load.mass or any(load.force) or any(load.moment):
            yield load.name, load.mass, point, force, np.cross(point, force) + load.moment
    point, force = np.array([0.0, *state.working.problem.drive]), np.array([-along, 0.0, 0.0])
    yield "Drive", 0.0, point, force, np.cross(point, force)


def _axes(levers: Levers, grouping: int, block: int, moment: Array) -> list[_Axis]:
    """Returns the layout's principal axes. For most layouts they are those of the carriage frame."""
    axes = []
    for index, direction in enumerate(levers.axes[grouping].T):
        nearest = int(np.abs(direction).argmax())
        unit = direction * np.sign(direction[nearest])
        axes.append(
            _Axis(
                "xyz"[nearest] if unit[nearest] > 1 - 1e-10 else str(index + 1),
                unit,
                float(moment @ unit),
                float(levers.squared[grouping, index]),
                float(levers.taken[grouping, index]),
                float(-levers.radial[grouping, block] @ unit),
                float(levers.lateral[grouping, block] @ unit),
            )
        )
    return sorted(axes, key=lambda axis: axis.name)


def _leverless(axes: list[_Axis], frame: Array, count: int, results: Array, mark: str) -> Html:
    if not axes:
        return join()
    lines = []
    for name, own, result in zip(MOMENTS, frame, results):
        parts = [(a, cosine) for a in axes if abs(cosine := float(a.direction @ own)) > _NEGLIGIBLE]
        if parts:
            symbols = " + ".join(f"{_rest(axis, '·')}M_{axis.name} · cos" for axis, _ in parts)
            numbers = " + ".join(
                f"{_rest(axis, '×')}{put(axis.moment)} × {put(cosine)}" for axis, cosine in parts
            )
            lines.append(formula(name + mark, f"({symbols}) / n", f"({numbers}) / {count}", result, "N·mm"))
    names = ", ".join(axis.name.upper() for axis in axes)
    lack = "too short a lever for all of it" if any(axis.taken for axis in axes) else "no lever"
    return join(
        paragraph(
            f"About {names} the layout has {lack}, so each block takes an equal part of such a moment "
            "itself; cos is the cosine between that axis and the block's own."
        ),
        lines,
    )


def _rest(axis: _Axis, times: str) -> str:
    return f"{put(1 - axis.taken)} {times} " if axis.taken else ""
