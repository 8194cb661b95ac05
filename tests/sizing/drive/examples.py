"""Works the drive examples through the solver. The keys are those of their printed figures."""

from dataclasses import replace

import numpy as np

from LinearGuideWB.sizing.analysis import timing_of
from LinearGuideWB.sizing.drive.axial_loads import DriveSweep
from LinearGuideWB.sizing.drive.components import SERVO, STEPPER, Belt, Drivetrain, Motor, Screw
from LinearGuideWB.sizing.drive.figures import DriveFigures
from LinearGuideWB.sizing.problem import Factors, Move, Schedule

from ...drive_examples import GRAVITY, LOAD_FACTOR
from ..builders import four_blocks, guide, mass, problem


def axis(*loads, friction=0.0, drag=0.0, is_vertical=False, **fields):
    """The solver takes a friction coefficient of 0 for one that is not known, so it gets a tiny one."""
    row = guide()
    row = replace(row, series=replace(row.series, friction_coefficient=friction or 1e-12))
    gravity = (-1000 * GRAVITY, 0, 0) if is_vertical else (0, 0, -1000 * GRAVITY)
    blocks = four_blocks(row=row, seal_friction=drag / 4)
    return problem(blocks, *loads, gravity=gravity, **{"factors": Factors(LOAD_FACTOR), **fields})


def figures_of(posed, train):
    (loads,) = DriveSweep(posed).loads([posed])
    return DriveFigures(train, loads, posed.factors, 1000, 2)


def worked_screw(example):
    speed = 1000 * example.speed
    posed = axis(
        mass(example.mass, 0, 0, 0),
        friction=example.friction_coefficient,
        drag=example.drag,
        is_vertical=example.is_vertical,
        moves=(Move("Move", example.stroke, speed, speed / example.ramp_time, speed / example.ramp_time),),
        schedule=Schedule(example.cycles_per_minute),
    )
    motor = Motor(SERVO, example.rotor_inertia * 1e6, None, None, None)
    drive = figures_of(posed, Drivetrain(Screw(**example.screw), motor))
    drive = replace(drive, loads=replace(drive.loads, held=np.array([example.held_force])))
    screw, motor, life = drive.screw, drive.motor, min(drive.screw.flank_lives_km)
    return {
        "forces": tuple(drive.loads.total().ravel().tolist()),
        "mean load": max(screw.mean_loads),
        "life in turns": life * 1e6 / example.screw["lead"],
        "life in hours": timing_of(posed, drive.loads.cycle.samples).hours(life),
        "life": life,
        "life of both flanks": screw.life_km,
        "static safety": screw.static_safety,
        "buckling load": screw.buckling_load,
        "yield load": screw.yield_load,
        "speed": screw.speed,
        "critical speed": screw.critical_speed,
        "speed by DN": screw.dn_speed,
        "load inertia": motor.load_inertia / 1e6,
        "torques": tuple((motor.torques.ravel() / 1000).tolist()),
        "peak torque": motor.peak_torque / 1000,
        "holding torque": motor.holding_torque / 1000,
        "RMS torque": motor.rms_torque / 1000,
    }


def worked_belt(example):
    ramp = 1000 * example.acceleration
    moves = (Move("Move", 300, 1000 * example.speed, ramp, ramp),)
    posed = axis(mass(example.mass, 0, 0, 0), drag=example.drag, moves=moves)
    motor = Motor(STEPPER, example.rotor_inertia * 1e6, None, None, None)
    got = figures_of(
        posed, Drivetrain(Belt(example.pitch, example.pulley_teeth, None, None), motor)
    ).to_dict()
    return {
        "speed": got["motor_speed_rpm"],
        "inertia ratio": got["inertia_ratio"],
        "peak torque": got["peak_torque_Nm"],
        "tension": got["belt_tension_N"],
    }
