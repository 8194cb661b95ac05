"""The length, holes and joints of a curved rail: any straight first, and then whole arcs."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ...catalog.model import RailSpec
from ...catalog.special_orders import arcs_in, most_arcs
from ...errors import bad_value
from ..rail_plan import RailPlan, plan_from_length


@dataclass(frozen=True)
class ArcPlan(RailPlan):
    """`holes` counts all of them. The pitch and the ends are those of an arc, along its center line."""

    arcs: int
    arc_length: float
    straight: float
    straight_holes: int
    straight_pitch: float

    @property
    def length(self) -> float:
        return round(self.straight + self.arcs * self.arc_length, 6)

    @property
    def hole_positions(self) -> list[float]:
        first = (self.straight - (self.straight_holes - 1) * self.straight_pitch) / 2
        on_straight = [first + index * self.straight_pitch for index in range(self.straight_holes)]
        on_each = range((self.holes - self.straight_holes) // self.arcs)
        starts = (self.straight + arc * self.arc_length + self.first_end for arc in range(self.arcs))
        return on_straight + [start + index * self.pitch for start in starts for index in on_each]

    @property
    def joints(self) -> list[float]:
        starts = (self.straight + arc * self.arc_length for arc in range(self.arcs))
        return [start for start in starts if start]


def arc_plan(rail: RailSpec, length: float, straight: float | None = None) -> ArcPlan:
    """The fewest arcs that make up at least this length."""
    assert rail.radius and rail.arc_angle and rail.hole_angle and rail.end_angle  # a curved row has them
    straight = straight or 0.0
    if straight and not rail.pitch:
        raise bad_value("StraightLength", straight, f"0, since {rail.model} has no straight pieces")
    arcs, most = arcs_in(rail, length - straight), most_arcs(rail) // (2 if straight else 1)
    if arcs > most:
        limit = f"{straight + most * rail.arc_length:g} mm, which is {most} arcs of {rail.arc_angle:g}°"
        raise bad_value("The length of the rail", round(length, 3), f"at most {limit}")
    on_each = round((rail.arc_angle - 2 * rail.end_angle) / rail.hole_angle) + 1
    on_straight = plan_from_length(rail, straight).holes if straight else 0
    pitch, end = (rail.radius * math.radians(angle) for angle in (rail.hole_angle, rail.end_angle))
    holes = on_straight + arcs * on_each
    return ArcPlan(holes, pitch, end, end, arcs, rail.arc_length, straight, on_straight, rail.pitch)


def plan_of_length(
    rail: RailSpec, length: float, first_end: float | None = None, straight: float | None = None
) -> RailPlan:
    """For a rail of any form. A straight one has no use for `straight`."""
    return arc_plan(rail, length, straight) if rail.radius else plan_from_length(rail, length, first_end)


def is_circle(plan: RailPlan, rail: RailSpec) -> bool:
    return isinstance(plan, ArcPlan) and math.isclose(plan.arcs * (rail.arc_angle or 0.0), 360)
