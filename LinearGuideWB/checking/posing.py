"""Poses one duty of one axis as a problem for the solver, with the axes above and below it."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, Callable, Iterator, Mapping, Sequence

import numpy as np

from ..catalog.static_safety import USUAL_SAFETY
from ..machine.model import Axis, Body, Duty, GuideWeight, Machine, Weight, transformed
from ..sizing import problem
from ..sizing.bolts.clamping import Fastening
from ..sizing.life import USUAL_LOAD_FACTOR, load_factor_range
from ..sizing.loads.duty_cycle import load_sets_of, top_speed
from ..sizing.loads.samples import Array
from ..sizing.problem import Arc, Factors, Load, OtherAxis, OtherDuty, Problem
from ..units import Vector

if TYPE_CHECKING:
    from FreeCAD import DocumentObject

    from ..assembly.mass.weighed import MassProperties
    from ..document.settings import Settings
    from ..machine.guides.layout import Layout

USUAL_LIFE_H = 10_000.0
EFFECTOR = -1  # It stands for the effector, where the number of an axis could stand for its body.


@dataclass(frozen=True, eq=False)
class Setup:
    """Holds one duty of one axis within its machine.

    `only` fixes the duty of some other axes. Each of the rest may do any of its own.
    """

    machine: Machine
    index: int
    duty: Duty
    only: Mapping[int, Duty] | None = None

    @property
    def axis(self) -> Axis:
        return self.machine.axes[self.index]

    @cached_property
    def as_modelled(self) -> Duty:
        """Returns the same check where its axis is modelled, which is what panels and reports draw."""
        return self.machine.duties_of(self.duty.check)[0][1] if self.duty.is_linked else self.duty

    @property
    def check(self) -> DocumentObject:
        assert self.duty.check is not None  # Only a check has a result.
        return self.duty.check

    @property
    def layout(self) -> Layout:
        assert self.duty.layout is not None  # a check has one
        return self.duty.layout

    @property
    def settings(self) -> Settings:
        return self.duty.settings

    @property
    def mass(self) -> MassProperties:
        return self.as_modelled.mass

    @property
    def stroke(self) -> float:
        return self.duty.travel.stroke

    @cached_property
    def carried(self) -> list[int]:
        """Returns the machine's numbers of the problem's carried axes."""
        return self.machine.above(self.index)

    @cached_property
    def bases(self) -> list[list[int]]:
        """Returns the machine's numbers of the axes below, in groups.

        Two that carry one body move as one.
        """
        groups: list[list[int]] = []
        for number in sorted(self.axis.below, key=lambda number: not self.machine.axes[number].is_checked):
            fellows = self.machine.axes[number].fellows
            group = next((group for group in groups if group[0] in fellows), None)
            if group is None:
                groups.append([number])
            elif self.machine.axes[number].is_checked:
                group.append(number)
        return sorted(groups, key=lambda group: self.axis.below.index(group[0]))

    @cached_property
    def bodies(self) -> dict[int, Body]:
        """Returns all bodies that the axis moves, by the number of their axis."""
        return {self.index: self.duty.body, **{it: self.machine.axes[it].body for it in self.carried}}

    @cached_property
    def into_frame(self) -> Array:
        """Returns the matrix from global coordinates to the carriage frame."""
        inverse: Array = np.linalg.inv(self.duty.travel.frame)
        return inverse

    @cached_property
    def problem(self) -> Problem:
        duty, settings, travel = self.duty, self.settings, self.duty.travel
        life_km, life_h = settings.required_life_km, settings.required_life_h
        return Problem(
            duty.blocks,
            (*duty.loads, *self._weights()),
            duty.moves,
            self.direction_of(self._gravity()),
            duty.drive_line or (settings.drive_y, settings.drive_z),
            duty.static_cases,
            tuple(map(self._carried_axis, self.carried)),
            tuple(map(self._base, self.bases)),
            arms=duty.effector.arms if duty.effector else None,
            rail_moves=self.axis.rail_moves,
            position=travel.position,
            sense=travel.sense,
            beds=duty.beds,
            arc=self._arc(),
            contact=settings.contact,
            temperature_c=settings.temperature_c,
            factors=self._factors(),
            schedule=problem.Schedule(
                settings.cycles_per_minute, settings.hours_per_day, settings.days_per_year
            ),
            requirements=problem.Requirements(
                None if life_km is None else life_km / 1e6,
                life_h / 3600 if life_h else None if life_km else USUAL_LIFE_H,
                settings.required_safety or USUAL_SAFETY,
            ),
            fastening=self.fastening,
        )

    @cached_property
    def fastening(self) -> Fastening:
        """A part of aluminium may be a profile, so only the user can rule out T-slots."""
        settings = self.settings
        return Fastening(
            settings.bolt_class,
            settings.bed or self.duty.bed_material.bed,
            settings.shoulder,
            settings.bolt_torque,
            settings.slot_pull,
            may_be_slotted=settings.bed is None,
        )

    def carriers_of(self, number: int) -> tuple[int, ...]:
        """Returns the carried axes that move a load on the body of that axis."""
        return tuple(map(self.carried.index, self.machine.way_up(self.index, number)))

    def load_of(self, name: str, weight: Weight, number: int) -> Load:
        """Returns a weight as a load on the body of that axis."""
        point = moved(self.into_frame, weight.center)
        if number == EFFECTOR:
            return Load(name, point, weight.mass, origin=problem.PART, on_effector=True)
        return Load(name, point, weight.mass, origin=problem.PART, carriers=self.carriers_of(number))

    def spare_load(self, load: Load) -> Load:
        """Returns a load that belongs to no check, as it would be on this one."""
        return transformed(load, self.into_frame) if load.origin == problem.TOOL else load

    def modelled_point(self, point: Vector) -> Vector:
        """Converts a global point of the model as it is drawn to the carriage frame."""
        return moved(np.linalg.inv(np.reshape(self.layout.frame.A, (4, 4))), point)

    def direction_of(self, direction: Vector | Array) -> Vector:
        """Converts a global direction to the carriage frame."""
        return _turned(self.into_frame, direction)

    def duties_of(self, number: int) -> Sequence[Duty]:
        return [self.only[number]] if self.only and number in self.only else self.machine.axes[number].duties

    def _arc(self) -> Arc:
        duty = self.duty
        if duty.layout is None or not duty.blocks[0].guide.rail.radius:
            return Arc()
        spread = tuple(map(tuple, duty.second_moment(None).tolist()))
        reach = max(abs(block.center[0]) + block.length / 2 for block in duty.blocks)
        track = duty.layout.rails[0].track
        between = track.straight if track.is_closed else 0.0
        return Arc(duty.travel.position + duty.layout.way_to_arc, reach, spread, between)

    def _factors(self) -> Factors:
        settings, (least, _) = self.settings, load_factor_range(max(map(top_speed, self.duty.moves)))
        # Documents of format 1 hold the usual factor where none was entered.
        stated = None if settings.load_factor == USUAL_LOAD_FACTOR < least else settings.load_factor
        return Factors(
            stated or max(USUAL_LOAD_FACTOR, least),
            settings.hardness_factor,
            settings.temperature_factor,
            settings.reliability_percent,
            is_load_stated=stated is not None,
        )

    def _gravity(self) -> Vector:
        """Returns the gravity that acts on this axis.

        A link may turn an axis, so there the lowest check that carries it says where down is.
        """
        lowers = [self.machine.axes[number] for number in self.axis.below] if self.duty.is_linked else []
        return next((axis.duties[0] for axis in reversed(lowers) if axis.is_checked), self.duty).gravity

    def _weights(self) -> Iterator[Load]:
        """Yields the weights of the bodies.

        The guides stay apart from the parts, since they change with the model.
        """
        for number, body in self.bodies.items():
            alike: dict[object, list[GuideWeight]] = {}
            for guide in body.guides:
                key = (
                    id(guide) if guide.axis == self.index else (guide.axis, guide.is_block, guide.guide.model)
                )
                alike.setdefault(key, []).append(guide)
            yield from (self._guides_load(guides, number) for guides in alike.values())
            if body.weight.mass:
                name = (
                    "Moving parts" if number == self.index else f"Parts on {self.machine.axes[number].name}"
                )
                yield self.load_of(name, body.weight, number)
        if self.duty.effector:
            yield self.load_of("Effector", self.duty.effector.body.weight, EFFECTOR)

    def _guides_load(self, guides: Sequence[GuideWeight], number: int) -> Load:
        first, masses = guides[0], [guide.weight.mass for guide in guides]
        center, up = (np.average(it, 0, masses) for it in zip(*((g.weight.center, g.up) for g in guides)))
        kind = problem.BLOCKS if first.is_block else problem.RAILS
        is_own = first.axis == self.index
        name = first.name if is_own else f"The {kind} of {self.machine.axes[first.axis].name}"
        owner = (
            problem.OWN if is_own else self.carried.index(first.axis) if first.axis in self.carried else None
        )
        load = self.load_of(name, Weight(sum(masses), center), number)
        return replace(load, origin=kind, guide=first.guide, up=self.direction_of(up), guide_of=owner)

    def _carried_axis(self, number: int) -> OtherAxis:
        travel, carriers = self.machine.axes[number].travel, self.carriers_of(number)

        def as_carried(duty: Duty) -> OtherDuty:
            between = self.into_frame @ duty.travel.frame

            def as_moved(load: Load) -> Load:
                return replace(transformed(load, between), carriers=carriers)

            cases = tuple(
                replace(case, load=as_moved(case.load) if case.load else None) for case in duty.static_cases
            )
            sets = load_sets_of(duty.moves, list(map(as_moved, duty.loads)), duty.travel.sense)
            return OtherDuty(duty.name, duty.moves, cases, sets)

        duties = tuple(map(as_carried, self.duties_of(number)))
        return OtherAxis(self.direction_of(travel.direction), duties, travel.stroke, travel.position)

    def _base(self, numbers: Sequence[int]) -> OtherAxis:
        def as_base(duty: Duty) -> OtherDuty:
            stops = (replace(case, load=None) for case in duty.static_cases if case.deceleration)
            return OtherDuty(duty.name, duty.moves, tuple(stops))

        x, y, z = (
            round(part, 9) for part in self.direction_of(self.machine.axes[numbers[0]].travel.direction)
        )
        return OtherAxis(
            (x, y, z), tuple(as_base(duty) for number in numbers for duty in self.duties_of(number))
        )


# A change gives the machine as it may also be, or with another guide. It changes the problem of any axis that
# it bears on.
Change = Callable[[Setup, Problem], Problem]


def _turned(matrix: Array, vector: Vector | Array) -> Vector:
    x, y, z = (matrix[:3, :3] @ vector).tolist()
    return x, y, z


def moved(matrix: Array, point: Vector) -> Vector:
    x, y, z = (matrix[:3, :3] @ point + matrix[:3, 3]).tolist()
    return x, y, z
