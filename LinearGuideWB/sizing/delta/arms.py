"""The work area of a delta, and the force in each of its rods there.

Three parallelograms keep the effector from turning, and a rod between ball joints bears only along itself.
The six forces thus follow from the effector's equilibrium alone. They do not change with its height, so a
pose is a place across the travel. A wrench is a force and its moment about the origin, as six numbers.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]

FLATTEST_ARM = 20.0  # degrees from the plane across the travel. The forces have no bound towards 0
_RAYS, _STEPS = 24, 1000  # from the middle to the edge of the work area, and along each
_ALONG = np.array((1.0, 0.0, 0.0))


@dataclass(frozen=True, eq=False)
class Arms:
    """Holds the arms as modelled, in the carriage frame of the first tower.

    Joints are indexed [tower, rod, xyz].
    """

    on_carriages: Array
    on_effector: Array
    room: Array  # [tower, 2]: how far each carriage can go along -X and along +X

    @cached_property
    def lengths(self) -> Array:
        lengths: Array = np.linalg.norm(self._modelled, axis=1)
        return lengths

    @cached_property
    def poses(self) -> Array:
        """Returns steps from the modelled pose: none, to the middle, half way out, and to the edge."""
        start = self._middle if self.reaches(self._middle) else np.zeros(3)
        _, y, z = self._inward[0]
        turns = math.atan2(z, y) + np.linspace(0, 2 * math.pi, _RAYS, endpoint=False)
        rays = np.column_stack((np.zeros(_RAYS), np.cos(turns), np.sin(turns))) * self.lengths.max()
        steps = rays[:, None] * np.linspace(0, 1, _STEPS + 1)[1:, None]
        edge = rays * self.reaches(start + steps).cumprod(axis=1).mean(axis=1, keepdims=True)
        return np.vstack((np.zeros(3), start, start + edge[::4] / 2, start + edge))

    def reaches(self, poses: Array) -> Array:
        """Tells where no arm is too flat or leans out past its tower, and one height suits all strokes."""
        arms = self.arms_at(poses)
        least = min(math.sin(math.radians(FLATTEST_ARM)), *(abs(self._modelled[:, 0]) / self.lengths))
        is_steep = abs(arms[..., 0]) >= least * self.lengths - 1e-9
        is_inside = (arms * self._inward).sum(axis=-1) <= 1e-9
        rises = arms[..., 0] - self._modelled[:, 0]
        lowest, highest = (-self.room[:, 0] - rises).max(axis=-1), (self.room[:, 1] - rises).min(axis=-1)
        reached: Array = (is_steep & is_inside).all(axis=-1) & (lowest <= highest + 1e-9)
        return reached

    def arms_at(self, poses: Array) -> Array:
        """Returns the vector from the effector to each carriage, as [..., tower, xyz]."""
        across = (self._modelled - poses[..., None, :]) * (0, 1, 1)
        heights = np.sqrt(np.maximum(self.lengths**2 - (across**2).sum(axis=-1), 0.0))
        arms: Array = across + (heights * np.sign(self._modelled[:, 0]))[..., None] * _ALONG
        return arms

    @cached_property
    def directions(self) -> Array:
        """Returns the arms' unit vectors, as [pose, tower, xyz]."""
        directions: Array = self.arms_at(self.poses) / self.lengths[:, None]
        return directions

    @cached_property
    def tensions(self) -> Array:
        """Returns the matrices [pose, rod, 6] that turn a wrench on the effector into the rods' tensions."""
        return -np.linalg.inv(self._unit_wrenches(self.on_effector))

    @cached_property
    def transfer(self) -> Array:
        """Returns the matrices [pose, 6, 6] that carry a wrench from the effector to the first carriage."""
        transfer: Array = -self._unit_wrenches(self.on_carriages)[..., :2] @ self.tensions[:, :2]
        return transfer

    @cached_property
    def gearing(self) -> Array:
        """Returns how far the first carriage goes for a step of the effector along each axis: [pose, xyz]."""
        gearing: Array = self.directions[:, 0] / self.directions[:, 0, :1]
        return gearing

    @cached_property
    def greatest_gearing(self) -> float:
        """Returns how many times as far as the effector the first carriage goes, at the most."""
        return float(np.linalg.norm(self.gearing, axis=1).max())

    @property
    def angles(self) -> tuple[float, float]:
        """Returns the flattest and the steepest that an arm gets, in degrees."""
        angles = np.degrees(np.arcsin(np.minimum(abs(self.directions[..., 0]), 1.0)))
        return float(angles.min()), float(angles.max())

    @property
    def reach(self) -> tuple[float, float]:
        """Returns the least and the greatest distance from the middle to the edge of the work area."""
        distances = np.linalg.norm(self.poses[-_RAYS:] - self.poses[1], axis=1)
        return float(distances.min()), float(distances.max())

    @cached_property
    def _modelled(self) -> Array:
        arms: Array = (self.on_carriages - self.on_effector).mean(axis=1)
        return arms

    @cached_property
    def _middle(self) -> Array:
        middle: Array = self._modelled.mean(axis=0) * (0, 1, 1)
        return middle

    @cached_property
    def _inward(self) -> Array:
        inward: Array = self._middle - self._modelled * (0, 1, 1)
        return inward

    def _unit_wrenches(self, joints: Array) -> Array:
        """Returns the wrench of 1 N along each rod, through these joints, as [pose, 6, rod]."""
        directions = np.repeat(self.directions, 2, axis=1)
        wrenches = np.concatenate((directions, np.cross(joints.reshape(6, 3), directions)), axis=-1)
        return wrenches.swapaxes(1, 2)
