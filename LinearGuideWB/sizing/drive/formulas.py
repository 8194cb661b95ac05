"""What a cycle asks of a screw, a belt and a motor, by THK's, HIWIN's and Forbo Siegling's formulas."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..life import RELIABILITY_FACTORS, UNLIMITED
from ..loads.samples import Array
from ..problem import Factors
from .axial_loads import AxialLoads
from .components import ENDS, Belt, Drivetrain, Motor, Screw

_YOUNGS_MODULUS = 206_000.0  # MPa
_LIFT_OFF = 2.83  # At this many times the preload, the other flank is free.
_FLANK_EXPONENT = 10 / 9
_MOST_TEETH_IN_MESH = 12


class ScrewFigures(NamedTuple):
    mean_loads: tuple[float, ...]  # The first flank pushes forward, and the second back.
    flank_lives_km: tuple[float, ...]
    life_km: float
    static_safety: float
    peak_force: float
    buckling_load: float
    yield_load: float
    speed: float
    critical_speed: float
    dn_speed: float


class BeltFigures(NamedTuple):
    peak_force: float
    pull: float
    pretension: float
    teeth_in_mesh: float
    speed: float


class MotorFigures(NamedTuple):
    speed: float
    load_inertia: float
    inertia_ratio: float
    peak_torque: float
    rms_torque: float
    holding_torque: float
    torques: Array  # They are indexed [scenario, motion, sample], and are 0 in the static cases.


def ratio(capacity: float, demand: float) -> float:
    return capacity / max(demand, capacity / UNLIMITED) if capacity else 0.0


def screw_figures(screw: Screw, count: int, loads: AxialLoads, factors: Factors) -> ScrewFigures:
    force, tool = loads.total() / count, loads.tool / count
    # A tool wears the nut most if it always adds to the force, or if it always bears on one flank.
    aims = (np.copysign(tool, force), tool, -tool) if tool.any() else (tool,)
    flanks = _flank_loads(np.concatenate([force + aim for aim in aims]), screw.preload)
    shares = np.tile(loads.cycle.distance_shares, (len(aims), 1, 1))
    means = np.cbrt((flanks * flanks * flanks * shares).sum(axis=(2, 3)))
    worst = means[:, (means ** (3 * _FLANK_EXPONENT)).sum(axis=0).argmax()].tolist()
    basis = screw.lead * RELIABILITY_FACTORS[factors.reliability_percent]  # 10⁶ turns go that many km.
    lives = [min(ratio(screw.dynamic_rating, factors.load * it) ** 3 * basis, UNLIMITED) for it in worst]
    buckling_factor, speed_factor = ENDS[screw.ends]
    root, span = screw.root_diameter, screw.unsupported_length
    euler_load = math.pi**2 * _YOUNGS_MODULUS * (math.pi * root**4 / 64) / span**2
    return ScrewFigures(
        tuple(worst),
        tuple(lives),
        sum(life**-_FLANK_EXPONENT for life in lives) ** (-1 / _FLANK_EXPONENT),
        ratio(screw.static_rating, float(flanks.max())),
        loads.peak() / count,
        0.5 * (screw.buckling_factor or buckling_factor) * euler_load,
        116 * root**2,
        60 * loads.cycle.top_speed / screw.lead,
        speed_factor * 1e7 * root / span**2,
        screw.dn_limit / (screw.ball_circle or screw.diameter),
    )


def _flank_loads(force: Array, preload: float) -> Array:
    """Returns the loads on the nut's flanks. The result has one more axis in front, for the two flanks."""
    loaded = size = np.abs(force)
    if preload:
        free_from = _LIFT_OFF * preload
        loaded = np.where(size < free_from, preload * (1 + size / free_from) ** 1.5, size)
    other = np.maximum(loaded - size, 0.0)
    return np.stack([np.where(force >= 0, loaded, other), np.where(force >= 0, other, loaded)])


def belt_figures(belt: Belt, count: int, loads: AxialLoads, factors: Factors) -> BeltFigures:
    peak = loads.peak(belt.mass * count) / count
    pull, teeth = factors.load * peak, min(belt.teeth_in_mesh or belt.pulley_teeth // 2, _MOST_TEETH_IN_MESH)
    return BeltFigures(peak, pull, belt.pretension or pull, teeth, 60 * loads.cycle.top_speed / belt.lead)


def motor_figures(motor: Motor, train: Drivetrain, loads: AxialLoads) -> MotorFigures:
    part, cycle = train.transmission, loads.cycle
    turned = train.count if motor.is_shared else 1  # One motor turns this many screws or belts.
    share, radius = turned / train.count, part.lead / (2 * math.pi * motor.gear_ratio)
    mass = loads.mass * share + (part.mass * turned if isinstance(part, Belt) else 0.0)
    inertia = mass * radius**2 + turned * part.inertia / motor.gear_ratio**2 + motor.coupling_inertia
    lever = share * radius / motor.efficiency
    torques = loads.steady * lever + motor.idle_torque * cycle.direction
    torques = torques + (inertia + motor.rotor_inertia) * cycle.samples.accelerations / radius / 1000
    torques = (torques + np.copysign(loads.tool * lever, torques)) * cycle.is_ordinary
    holding = loads.held * lever
    squares = (torques * torques * cycle.times).sum(axis=(1, 2)) + holding**2 * cycle.pause
    heaviest, held = float((inertia * cycle.is_ordinary).max()), float(holding[np.abs(holding).argmax()])
    return MotorFigures(
        60 * cycle.top_speed / part.lead * motor.gear_ratio,
        heaviest,
        heaviest / motor.rotor_inertia,
        max(float(np.abs(torques).max()), abs(held)),
        math.sqrt((squares / (cycle.times.sum(axis=(1, 2)) + cycle.pause)).max()),
        held,
        torques,
    )
