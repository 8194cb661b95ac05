"""The center line of a rail: straight along +X, and then on an arc toward +Y. It needs no FreeCAD."""

from __future__ import annotations

import math
from typing import NamedTuple


class Track(NamedTuple):
    """A station is a distance along the line from its start."""

    radius: float | None = None  # None: it never bends
    straight: float = 0.0  # the length before the arc
    is_closed: bool = False  # a circle, or an oval with a second straight of that length

    @property
    def lap(self) -> float:
        """The length of the line if it were closed."""
        return 2 * self.straight + math.tau * (self.radius or 0.0)

    def is_straight_at(self, station: float) -> bool:
        within = station % (self.lap / 2) if self.is_closed else station
        return not self.radius or bool(self.straight and within <= self.straight)

    def point(self, station: float) -> tuple[float, float, float]:
        """The x, the y and the heading in radians."""
        if not self.radius:
            return station, 0.0, 0.0
        halves, station = divmod(station, self.lap / 2) if self.is_closed else (0, station)
        angle = 0.0 if self.is_straight_at(station) else (station - self.straight) / self.radius
        x = self.straight + self.radius * math.sin(angle) if angle else station
        y = self.radius * (1 - math.cos(angle))
        return (self.straight - x, 2 * self.radius - y, angle + math.pi) if halves % 2 else (x, y, angle)

    def station_near(self, x: float, y: float) -> float:
        if not self.radius:
            return x
        stations = self._stations_beside(x, y)
        if self.is_closed:
            mirrored = self._stations_beside(self.straight - x, 2 * self.radius - y)
            stations += [station + self.lap / 2 for station in mirrored]
        nearest = min(stations, key=lambda station: math.dist(self.point(station)[:2], (x, y)))
        return nearest % self.lap if self.is_closed else nearest

    def center_of(self, length: float) -> tuple[float, float]:
        """The centroid of a rail of that length."""
        if not self.radius:
            return length / 2, 0.0
        if self.is_closed:
            return self.straight / 2, self.radius
        arc = length - self.straight
        angle = arc / self.radius
        x = self.straight**2 / 2 + arc * self.straight + self.radius**2 * (1 - math.cos(angle))
        return x / length, self.radius * (arc - self.radius * math.sin(angle)) / length

    def _stations_beside(self, x: float, y: float) -> list[float]:
        """On the first arc, and on the straight before it."""
        radius = self.radius or 0.0
        on_arc = self.straight + radius * (math.atan2(x - self.straight, radius - y) % math.tau)
        return [on_arc, min(x, self.straight)] if self.straight else [on_arc]


def track_of(radius: float | None, length: float, straight: float) -> Track:
    """`straight` is the length of all straights. Arcs that make a full circle share it between two."""
    is_closed = bool(radius and length - straight > math.tau * radius - 1)
    return Track(radius, straight / 2 if is_closed else straight, is_closed)
