"""A drive's figures for one variant of its machine, and the limits that they must keep."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any, Iterator, NamedTuple

from ..figures import Criterion
from ..problem import Factors
from ..wording import capitalized, is_limited, shown
from .axial_loads import AxialLoads
from .components import STEPPER, Belt, Drivetrain, Motor, Screw
from .formulas import (
    BeltFigures,
    MotorFigures,
    ScrewFigures,
    belt_figures,
    motor_figures,
    ratio,
    screw_figures,
)

DRIVE = "drive"  # This is the code of a missed limit.
PEAK_TORQUE, RMS_TORQUE = "motor peak torque", "motor RMS torque"
STEPPER_SAFETY = 2.0


def amount(value: float, unit: str = "") -> str:
    """Writes a value with its unit, to at least three significant digits."""
    decimals = min(max(2 - math.floor(math.log10(abs(value))), 0), 6) if value else 0
    return f"{value:,.{decimals}f} {unit}".rstrip()


class Limit(NamedTuple):
    """Holds a figure and its bound, in the unit that people read."""

    name: str
    figure: float
    bound: float | None  # It is None where nothing is required, or a rating is still missing.
    unit: str
    remedy: str
    is_lower: bool = False  # The figure must reach the bound, rather than stay under it.
    power: float = 1.0  # The margin falls by this power of the load.
    subject: str = ""  # It says what the figure is, where the name does not.

    @property
    def margin(self) -> float | None:
        if self.bound is None:
            return None
        return ratio(self.figure, self.bound) if self.is_lower else ratio(self.bound, self.figure)

    @property
    def title(self) -> str:
        return capitalized(self.name)

    @property
    def figure_text(self) -> str:
        if self.is_lower:
            return shown(self.figure, 0 if self.unit else 2, self.unit)
        return amount(self.figure, self.unit)

    @property
    def bound_text(self) -> str:
        if self.bound is None:
            return ""
        return f"{'at least' if self.is_lower else 'at most'} {amount(self.bound, self.unit)}"

    @property
    def margin_text(self) -> str:
        margin = self.margin
        return "" if margin is None else shown(margin, 2, "×", of=self.figure if self.is_lower else None)

    @property
    def miss(self) -> str:
        return f"The {self.subject or self.name} is {self.figure_text}, and must be {self.bound_text}."


@dataclass(frozen=True)
class DriveFigures:
    train: Drivetrain
    loads: AxialLoads
    factors: Factors
    required_life_km: float | None
    required_safety: float

    @cached_property
    def screw(self) -> ScrewFigures | None:
        part, count = self.train.transmission, self.train.count
        return screw_figures(part, count, self.loads, self.factors) if isinstance(part, Screw) else None

    @cached_property
    def belt(self) -> BeltFigures | None:
        part, count = self.train.transmission, self.train.count
        return belt_figures(part, count, self.loads, self.factors) if isinstance(part, Belt) else None

    @cached_property
    def motor(self) -> MotorFigures | None:
        return motor_figures(self.train.motor, self.train, self.loads) if self.train.motor else None

    @cached_property
    def limits(self) -> list[Limit]:
        found: list[Limit] = []
        part = self.train.transmission
        if self.screw:
            found += self._screw_limits(self.screw)
        if self.belt and isinstance(part, Belt):
            found += _belt_limits(part, self.belt)
        if self.motor and self.train.motor:
            found += _motor_limits(self.train.motor, self.motor)
        return found

    @cached_property
    def margins(self) -> dict[str, float]:
        """Returns the margin of each limit that has a bound, by the limit's name."""
        return {limit.name: margin for limit in self.limits if (margin := limit.margin) is not None}

    def criteria(self) -> Iterator[Criterion]:
        for limit in (limit for limit in self.limits if limit.name in self.margins):
            margin = self.margins[limit.name]
            text = f"{limit.miss} {limit.remedy}" if margin < 1 else ""
            yield Criterion(DRIVE, limit.name, margin, text, power=limit.power)

    def to_dict(self) -> dict[str, Any]:
        """Returns the figures as plain data. A figure of a component that the drive does not have is None."""
        screw, belt, motor, part = self.screw, self.belt, self.motor, self.screw or self.belt
        return {
            "count": self.train.count,
            "peak_force_N": part.peak_force if part else None,
            "speed_rpm": part.speed if part else None,
            "life_km": screw.life_km if screw else None,
            "static_safety": screw.static_safety if screw else None,
            "buckling_margin": ratio(screw.buckling_load, screw.peak_force) if screw else None,
            "speed_margin": min(screw.critical_speed, screw.dn_speed) / screw.speed if screw else None,
            "belt_tension_N": belt.pull + belt.pretension if belt else None,
            "belt_pretension_N": belt.pretension if belt else None,
            "motor_speed_rpm": motor.speed if motor else None,
            "peak_torque_Nm": motor.peak_torque / 1000 if motor else None,
            "rms_torque_Nm": motor.rms_torque / 1000 if motor else None,
            "inertia_ratio": motor.inertia_ratio if motor else None,
            "margins": dict(self.margins),
        }

    def _screw_limits(self, got: ScrewFigures) -> Iterator[Limit]:
        larger = "Take a larger screw, or a second one."
        life = self.required_life_km if is_limited(got.life_km) else None
        yield Limit("screw life", got.life_km, life, "km", larger, is_lower=True, power=3)
        yield Limit("screw static safety", got.static_safety, self.required_safety, "", larger, is_lower=True)
        load = partial(Limit, figure=got.peak_force, unit="N", subject="screw's load")
        stiffer = "Take a thicker screw, or fix both ends."
        yield load("screw buckling", bound=got.buckling_load, remedy=f"It may buckle. {stiffer}")
        yield load("screw yield", bound=got.yield_load, remedy=f"It may yield. {larger}")
        speed = partial(Limit, figure=got.speed, unit="rpm", power=0, subject="screw's speed")
        slower = "Take a longer lead, or go slower."
        yield speed("screw critical speed", bound=got.critical_speed, remedy=f"It may whip. {slower}")
        yield speed("screw DN limit", bound=got.dn_speed, remedy=f"That is the nut's DN limit. {slower}")


def _belt_limits(belt: Belt, got: BeltFigures) -> Iterator[Limit]:
    yield Limit("belt tension", got.pull + got.pretension, belt.permitted_tension, "N", "Take a wider belt.")
    teeth = None if belt.tooth_force is None else belt.tooth_force * got.teeth_in_mesh
    yield Limit("belt pull on the teeth", got.pull, teeth, "N", "Take a wider belt, or a larger pulley.")
    least = got.pull if belt.pretension else None
    remedy = "Tighten the belt, or its slack side jumps teeth."
    yield Limit("belt pretension", got.pretension, least, "N", remedy, is_lower=True)


def _motor_limits(motor: Motor, got: MotorFigures) -> Iterator[Limit]:
    peak, rated = (
        None if torque is None else torque / 1000 for torque in (motor.peak_torque, motor.rated_torque)
    )
    stronger, slower = "Take a stronger motor, or softer ramps.", "Take a longer lead or a lower gear ratio."
    if motor.kind == STEPPER:
        peak = None if peak is None else peak / STEPPER_SAFETY
        stronger = f"A stepper may use half of its torque. {stronger}"
        slower = "Enter the stepper's torque at that speed, from its curve."
    yield Limit(PEAK_TORQUE, got.peak_torque / 1000, peak, "N·m", stronger)
    yield Limit(RMS_TORQUE, got.rms_torque / 1000, rated, "N·m", "Take a stronger motor, or pause longer.")
    # Rounding must not fail a motor that runs at just its rated speed.
    yield Limit("motor speed", round(got.speed, 6), motor.speed, "rpm", slower, power=0)
