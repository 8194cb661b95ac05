"""What an axis's acceleration does to the axes that it carries, whose own checks take their base as still."""

from __future__ import annotations

from dataclasses import replace
from typing import Iterator

import FreeCAD

from ..document.frames import X, as_tuple, direction_in
from ..errors import LinearGuideError
from ..sizing import problem
from ..sizing.analysis import analyse
from .machine import Carried, Machine
from .result import Result, is_limited, shown
from .stacking import as_carried


def effects_on_carried(machine: Machine) -> tuple[list[str], list[str]]:
    """Gaps, where that takes a carried axis under its own requirements, and else warnings."""
    gaps, warnings = [], []
    for carried in machine.stack.carried:
        upper, bases = carried.machine, tuple(_bases_of(carried, machine))
        if not bases:
            continue
        name = upper.check.Label
        lead = f"The acceleration of {machine.check.Label} also loads the blocks of {name}"
        try:
            figures = analyse(replace(upper.problem, carried=(*upper.problem.carried, *bases)))
        except LinearGuideError as error:
            warnings.append(f"{lead}, which is not checked: {error}")
            continue
        lead += ", which that check leaves out. With it"
        if figures.margins.passes or not analyse(upper.problem).margins.passes:
            km, safety = figures.life_km, shown(figures.static_safety, 2)
            life = f"they last {shown(km, unit='km')}" if is_limited(km) else "their life is unlimited"
            limit = (
                f"a static safety of {safety}"
                if is_limited(figures.static_safety)
                else "unlimited static safety"
            )
            warnings.append(f"{lead}, {life} at {limit}.")
        else:
            failures = " ".join(Result(name, [], figures=figures).failures)
            gaps.append(f"{lead}, {name} fails: {failures} Strengthen that guide, or lower the acceleration.")
    return gaps, warnings


def _bases_of(carried: Carried, machine: Machine) -> Iterator[problem.CarriedAxis]:
    """The axes below it that accelerate, in its carriage frame."""
    between = [
        outer
        for outer in machine.stack.carried
        if any(inner.machine is carried.machine for inner in outer.machine.stack.carried)
    ]
    into_frame = (carried.shift * carried.machine.layout.frame).inverse()
    for below in (Carried(machine, FreeCAD.Matrix()), *between):
        axis = as_carried(below.machine)
        stops = tuple(replace(case, load=None) for case in axis.static_cases if case.deceleration)
        direction = as_tuple(direction_in(into_frame * below.shift * below.machine.layout.frame, X))
        if axis.acceleration or stops:
            yield problem.CarriedAxis(
                axis.name, direction, 0.0, 0.0, axis.acceleration, axis.ramp_share, ((),), stops, is_base=True
            )
