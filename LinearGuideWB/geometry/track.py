"""The center line of a rail: straight along +X, and then on an arc toward +Y. It needs no FreeCAD."""

from __future__ import annotations

import math
from typing import NamedTuple


class Track(NamedTuple):
    """A station is a distance along the line from its start."""

    radius: float | None = None  # None: it never bends
    straight: float = 0.0  # the length before the arc

    def point(self, station: float) -> tuple[float, float, float]:
        """The x, the y and the heading in radians."""
        if not self.radius or (self.straight and station <= self.straight):
            return station, 0.0, 0.0
        angle = (station - self.straight) / self.radius
        return self.straight + self.radius * math.sin(angle), self.radius * (1 - math.cos(angle)), angle

    def station_near(self, x: float, y: float) -> float:
        if not self.radius:
            return x
        angle = math.atan2(x - self.straight, self.radius - y) % math.tau
        stations = [self.straight + angle * self.radius, *([min(x, self.straight)] if self.straight else [])]
        return min(stations, key=lambda station: math.dist(self.point(station)[:2], (x, y)))

    def center_of(self, length: float) -> tuple[float, float]:
        """The centroid of the first so many mm."""
        if not self.radius:
            return length / 2, 0.0
        arc = length - self.straight
        angle = arc / self.radius
        x = self.straight**2 / 2 + arc * self.straight + self.radius**2 * (1 - math.cos(angle))
        return x / length, self.radius * (arc - self.radius * math.sin(angle)) / length
