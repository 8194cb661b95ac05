"""The length, holes and joints of a curved rail: any straight first, and then whole arcs."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Iterator

from ...catalog.model import RailSpec
from ...catalog.special_orders import arcs_in, most_arcs
from ...errors import bad_value
from ..layout.rail_plan import RailPlan, plan_from_length


@dataclass(frozen=True)
class ArcPlan(RailPlan):
    """`holes` counts all of them. The pitch and the ends are those of an arc, along its center line."""

    arcs: int
    arc_length: float
    straight: float
    straight_holes: int
    straight_pitch: float
    is_closed: bool  # an oval has half of `straight` before each half circle

    @property
    def length(self) -> float:
        return round(self.straight + self.arcs * self.arc_length, 6)

    @property
    def hole_positions(self) -> list[float]:
        on_arc = (self.holes - self.straight_holes) // self.arcs
        on_straight = self.straight_holes // self._halves
        end = (self.straight / self._halves - (on_straight - 1) * self.straight_pitch) / 2
        rows = {True: (self.first_end, self.pitch, on_arc), False: (end, self.straight_pitch, on_straight)}
        pieces = ((start, *rows[is_arc]) for start, is_arc in self._pieces())
        return [
            start + first + index * pitch for start, first, pitch, count in pieces for index in range(count)
        ]

    @property
    def joints(self) -> list[float]:
        return [start for start, _ in self._pieces()][1:]

    @property
    def _halves(self) -> int:
        return 2 if self.is_closed else 1

    def _pieces(self) -> Iterator[tuple[float, bool]]:
        """Where each starts, and whether it is an arc."""
        for half in range(self._halves):
            start = half * self.length / 2
            if self.straight:
                yield start, False
            for arc in range(self.arcs // self._halves):
                yield start + self.straight / self._halves + arc * self.arc_length, True


def arc_plan(rail: RailSpec, length: float, straight: float | None = None) -> ArcPlan:
    """The fewest arcs that make up at least this length."""
    assert rail.radius and rail.arc_angle and rail.hole_angle and rail.end_angle  # a curved row has them
    straight = straight or 0.0
    if straight and not rail.pitch:
        raise bad_value("StraightLength", straight, f"0, since {rail.model} has no straight pieces")
    arcs, most = arcs_in(rail, length - straight), most_arcs(rail)
    if arcs > most:
        limit = f"{straight + most * rail.arc_length:g} mm, which is {most} arcs of {rail.arc_angle:g}°"
        raise bad_value("The length of the rail", round(length, 3), f"at most {limit}")
    if straight and most / 2 < arcs:  # it would run into its own straight
        arcs = most
    is_closed = math.isclose(arcs * rail.arc_angle, 360)
    halves = 2 if is_closed else 1
    on_each = round((rail.arc_angle - 2 * rail.end_angle) / rail.hole_angle) + 1
    on_straight = halves * plan_from_length(rail, straight / halves).holes if straight else 0
    pitch, end = (rail.radius * math.radians(angle) for angle in (rail.hole_angle, rail.end_angle))
    holes = on_straight + arcs * on_each
    return ArcPlan(
        holes, pitch, end, end, arcs, rail.arc_length, straight, on_straight, rail.pitch, is_closed
    )


def plan_of_length(
    rail: RailSpec, length: float, first_end: float | None = None, straight: float | None = None
) -> RailPlan:
    """For a rail of any form. A straight one has no use for `straight`."""
    return arc_plan(rail, length, straight) if rail.radius else plan_from_length(rail, length, first_end)
