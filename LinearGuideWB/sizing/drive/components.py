"""The components of a drive, as plain data. Inertias are in kg·mm², torques in N·mm and speeds in rpm."""

from __future__ import annotations

import math
from dataclasses import dataclass

NONE, SCREW, BELT, SERVO, STEPPER = "none", "ball screw", "belt", "servo", "stepper"
NOT_STATED = "not stated"
# Each way to hold the ends has a factor k for buckling, and a factor λ for the critical speed.
ENDS = {
    "fixed, free": (0.25, 3.4),
    "supported, supported": (1.0, 9.7),
    "fixed, supported": (2.0, 15.1),
    "fixed, fixed": (4.0, 21.9),
}
USUAL_DN_LIMIT, USUAL_EFFICIENCY = 50_000.0, 0.9
_STEEL = 7850e-9  # kg/mm³


@dataclass(frozen=True)
class Screw:
    lead: float
    diameter: float
    root_diameter: float
    dynamic_rating: float
    static_rating: float
    unsupported_length: float
    length: float
    ends: str
    dn_limit: float = USUAL_DN_LIMIT
    preload: float = 0.0
    buckling_factor: float | None = None  # Without one, the ends give it.
    ball_circle: float | None = None  # Without one, the DN value takes the nominal diameter.

    @property
    def inertia(self) -> float:
        return math.pi / 32 * _STEEL * self.diameter**4 * self.length


@dataclass(frozen=True)
class Belt:
    """Describes a belt. The motor can be checked while the belt's two ratings are still missing."""

    pitch: float
    pulley_teeth: float
    permitted_tension: float | None
    tooth_force: float | None
    pretension: float | None = None  # Without one, it is the least that keeps the slack side taut.
    teeth_in_mesh: float | None = None  # Without a number, the belt wraps half of the pulley.
    mass: float = 0.0
    inertia: float = 0.0  # This is the sum over the pulleys.

    @property
    def lead(self) -> float:
        return self.pitch * self.pulley_teeth


@dataclass(frozen=True)
class Motor:
    """Describes a motor. What it must deliver can be worked out while its ratings are still missing."""

    kind: str
    rotor_inertia: float
    peak_torque: float | None  # A stepper has its torque at `speed` here.
    rated_torque: float | None
    speed: float | None
    gear_ratio: float = 1.0
    coupling_inertia: float = 0.0  # The motor sees this and the idle torque at its own shaft.
    idle_torque: float = 0.0
    efficiency: float = USUAL_EFFICIENCY
    is_shared: bool = False  # One motor turns all the screws or belts.


@dataclass(frozen=True)
class Drivetrain:
    transmission: Screw | Belt
    motor: Motor | None = None
    count: int = 1  # So many screws or belts share the force equally.
