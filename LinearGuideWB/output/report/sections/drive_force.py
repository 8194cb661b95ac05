"""The drive force and the relubrication interval."""

from __future__ import annotations

import numpy as np

from ....sizing.analysis import drive_forces, held_force
from ....sizing.loads.duty_cycle import STATIC
from ....sizing.problem import CONSTANT
from ....sizing.wording import shown
from ..formula import formula, put, typeset
from ..markup import Html, join, paragraph, section
from ..worked.intermediate_figures import Working


def drive_and_lubrication(working: Working) -> Html:
    return section("Drive force and relubrication", _peak(working), _rms(working), _relubrication(working))


def _peak(working: Working) -> Html:
    problem, cases, solution, drive = working.problem, working.cases, working.solution, working.figures.drive
    in_cycle = cases.samples.of_phases([phase.kind != STATIC for phase in cases.phases])
    forces = np.abs(drive_forces(problem, cases, solution)) * in_cycle * (cases.motion_shares > 0)[..., None]
    state = np.unravel_index(forces.argmax(), forces.shape)
    phase = cases.phases[cases.samples.phase[state[2]]]
    seals = sum(block.seal_friction or 0.0 for block in problem.blocks)
    friction = (
        f"{put(drive.friction_coefficient)} × {put(solution.dynamic_load[0][state].sum())} + {put(seals)}"
    )
    tool = float(np.broadcast_to(solution.free.most_along(), forces.shape)[state]) if solution.free else 0.0
    return join(
        paragraph(
            f"The drive force is highest in the phase: {phase.name}. ",
            typeset(
                "It holds the force F_x, and the friction μ on the sum of the blocks' equivalent loads "
                "with the seals' drag; d is 1 forward, −1 on the return and 0 at rest."
            ),
        ),
        formula(
            "F_peak",
            "|d · (μ · ΣP + F_seals) − F_x|" + (" + F_tool" if tool else ""),
            f"|{put(phase.sliding_direction)} × ({friction}) − "
            f"{put(solution.applied_force[0][state][0])}|" + (f" + {put(tool)}" if tool else ""),
            drive.peak_force,
            "N",
        ),
    )


def _rms(working: Working) -> Html:
    figures, problem = working.figures, working.problem
    varies = any(it.share < 1 or it.profile != CONSTANT for it in problem.loads)
    if problem.other_axes or problem.rail_moves or varies:
        return paragraph(
            f"Its root mean square over the time of a cycle is {put(figures.drive.rms_force)} N. "
            "That is taken over every load state, as the force changes within a phase."
        )
    timing = figures.timing
    pause = max(timing.cycle_time - timing.shortest_cycle_time, 0.0)
    spells = [
        *zip(figures.drive.phase_forces, (p.time for p in figures.phases)),
        (held_force(problem), pause),
    ]
    terms = " + ".join(f"{put(abs(force))}^2 × {put(time)}" for force, time in spells if time)
    numbers = f"(({terms}) / {put(timing.shortest_cycle_time + pause)})^{{1/2}}"
    return formula("F_rms", "(Σ F^2 · t / Σ t)^{1/2}", numbers, figures.drive.rms_force, "N")


def _relubrication(working: Working) -> Html:
    figures = working.figures
    km, months, timing = figures.relubrication_km, figures.relubrication_months, figures.timing
    limits = [f"{put(km)} km"] if km else []
    limits += [f"{months:g} months"] if months else []
    if not limits:
        return paragraph("The catalog row has no relubrication interval; ask the vendor.")
    first = ", whichever comes first" if km and months else ""
    interval = paragraph(f"Relubricate every {' or '.join(limits)}{first}.")
    if not km:
        return join(interval)
    return join(
        interval,
        formula(
            "t_lube",
            "interval / travel per cycle · cycle time",
            f"{put(km)} × 10^6 / {put(timing.cycle_distance)} × {put(timing.cycle_time)} / 3,600",
            shown(timing.hours(km), 1, of=km),
            "h",
        ),
    )
