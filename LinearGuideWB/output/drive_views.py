"""What the panel, the report and the command line all show of a drive."""

from __future__ import annotations

import numpy as np

from ..sizing.drive.components import STEPPER, Screw
from ..sizing.drive.figures import PEAK_TORQUE, RMS_TORQUE, DriveFigures
from ..sizing.loads.duty_cycle import STATIC
from .charts import Chart, Curve, Mark

_FAR_ABOVE = 3  # A limit this many times over the peak would flatten the curve.


def drive_in_brief(drive: DriveFigures) -> str:
    part, motor, count = drive.train.transmission, drive.train.motor, drive.train.count
    if isinstance(part, Screw):
        text = f"ball screw {part.diameter:g} × {part.lead:g} mm"
    else:
        text = f"belt of {part.pitch:g} mm pitch on {part.pulley_teeth:g} teeth"
    if count > 1:
        text = f"{count} × {text}"
    if motor:
        text += f", {'one ' if motor.is_shared and count > 1 else ''}{motor.kind}"
    return text


def torque_chart(drive: DriveFigures) -> Chart | None:
    """Returns the chart of the motor's torque.

    Each phase has its greatest torque, over all that the other axes and the tools may do.
    """
    motor, cycle = drive.motor, drive.loads.cycle
    if motor is None or drive.train.motor is None:
        return None
    torques = motor.torques.reshape(-1, len(cycle.samples)) / 1000
    steps = []
    for number, phase in enumerate(cycle.samples.phases):
        if phase.kind != STATIC:
            own = torques[:, cycle.samples.phase == number].ravel()
            steps.append((phase.duration, float(own[np.abs(own).argmax()])))
    if cycle.pause:
        steps.append((cycle.pause, motor.holding_torque / 1000))
    points, time = [], 0.0
    for duration, torque in steps:
        points += [(time, torque), (time + duration, torque)]
        time += duration
    names = {PEAK_TORQUE: "Usable" if drive.train.motor.kind == STEPPER else "Peak", RMS_TORQUE: "Rated"}
    levels = [
        Mark(names[limit.name], limit.bound)
        for limit in drive.limits
        if limit.name in names and limit.bound and limit.bound <= _FAR_ABOVE * motor.peak_torque / 1000
    ]
    rms = [(0.0, motor.rms_torque / 1000), (time, motor.rms_torque / 1000)]
    curves = [Curve("Torque", points), Curve("RMS", rms)]
    return Chart("Motor torque, N·m", "Time, s; each move once", curves, levels=levels)
