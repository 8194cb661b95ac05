"""The page of an axis's drive: its limits, its torque, and the formulas with their numbers put in."""

from __future__ import annotations

from typing import Iterator

from ....checking.result import FAIL, INCOMPLETE, PASS, Result
from ....sizing.drive.components import ENDS, Belt, Motor, Screw
from ....sizing.drive.figures import DriveFigures, Limit
from ....sizing.drive.formulas import BeltFigures, MotorFigures, ScrewFigures
from ....sizing.life import RELIABILITY_FACTORS
from ....sizing.wording import capitalized, is_limited, shown
from ...drive_views import drive_in_brief, torque_chart
from ..formula import formula, put, typeset
from ..markup import Html, paragraph, section, table, tag
from ..numbers import digits
from ..plots import figure

_CHART_SIZE = 700, 190


def drive_page(result: Result, drive: DriveFigures) -> Iterator[Html]:
    part, motor = drive.train.transmission, drive.train.motor
    each = " Forces and torques are those of one." if drive.train.count > 1 else ""
    unsound = "" if result.has_sound_figures else " Something is missing, so no figure can be relied on."
    yield paragraph(tag("b", f"{capitalized(drive_in_brief(drive))}."), each, unsound)
    rows = (_row(limit, bool(result.questions)) for limit in drive.limits)
    yield table(("", "Result", "Required", "Margin", ""), rows, "<>>><", style="margins")
    if isinstance(part, Screw) and drive.screw and result.trial:
        source = result.trial.drive.entered.source or "The screw's figures are typed."
        yield section("Ball screw", _screw(part, drive.screw, drive, source))
    if isinstance(part, Belt) and drive.belt:
        yield section("Belt", _belt(part, drive.belt, drive))
    if motor and drive.motor and (chart := torque_chart(drive)):
        yield section("Motor", _motor(motor, drive.motor), figure(chart, *_CHART_SIZE))


def _row(limit: Limit, is_incomplete: bool) -> list[object]:
    cells: list[object] = [limit.title, limit.figure_text, limit.bound_text, limit.margin_text]
    if limit.margin is None:
        return [*cells, ""]
    status = FAIL if limit.margin < 1 else INCOMPLETE if is_incomplete else PASS
    word = {PASS: "met", FAIL: "NOT MET", INCOMPLETE: "not proven"}[status]
    return [*cells, tag("b", word, class_=f"{status} unbroken")]


def _screw(screw: Screw, got: ScrewFigures, drive: DriveFigures, source: str) -> Iterator[Html]:
    factors, root, span = drive.factors, put(screw.root_diameter), put(screw.unsupported_length)
    buckling, speed = ENDS[screw.ends]
    preload = f"a preload of {digits(screw.preload)} N" if screw.preload else "no preload"
    yield paragraph(
        f"{source} Its ends are {screw.ends}. The nut has a static rating of {digits(screw.static_rating)} N "
        f"and {preload}. The formulas are THK's, with HIWIN's for a preload and for both flanks together.",
        style="small",
    )
    basis = f"{put(screw.lead)} × {put(RELIABILITY_FACTORS[factors.reliability_percent])}"
    flanks = [(mean, life) for mean, life in zip(got.mean_loads, got.flank_lives_km) if is_limited(life)]
    for number, (mean, life) in enumerate(flanks, 1):
        numbers = f"({put(screw.dynamic_rating)} / ({put(factors.load)} × {put(mean)}))^3 × {basis}"
        yield formula(f"L_{number}", "(C_a / (f_w · F_m))^3 · lead · a_1", numbers, shown(life), "km")
    if flanks[1:]:
        numbers = "(" + " + ".join(f"{put(life)}^{{−10/9}}" for _, life in flanks) + ")^{−9/10}"
        yield formula("L", "(L_1^{−10/9} + L_2^{−10/9})^{−9/10}", numbers, shown(got.life_km), "km")
    numbers = f"0.5 × {put(screw.buckling_factor or buckling)} × π^3 × 206,000 × {root}^4 / (64 × {span}^2)"
    yield formula("F_buckling", "0.5 · k · π^3 · E · d_1^4 / (64 · l^2)", numbers, got.buckling_load, "N")
    yield formula("F_yield", "116 · d_1^2", f"116 × {root}^2", got.yield_load, "N")
    numbers = f"{put(speed)} × 10^7 × {root} / {span}^2"
    yield formula("n_whip", "λ · 10^7 · d_1 / l^2", numbers, got.critical_speed, "rpm")
    numbers = f"{put(screw.dn_limit)} / {put(screw.ball_circle or screw.diameter)}"
    yield formula("n_DN", "DN / D", numbers, got.dn_speed, "rpm")


def _belt(belt: Belt, got: BeltFigures, drive: DriveFigures) -> Iterator[Html]:
    yield paragraph(
        f"The pulley turns at {digits(got.speed)} rpm, and {got.teeth_in_mesh:g} teeth count as in mesh. "
        f"The belt weighs {digits(belt.mass)} kg. The formulas are Forbo Siegling's, with the load factor "
        "in place of its service factors.",
        style="small",
    )
    yield formula("U", "f_w · F_peak", f"{put(drive.factors.load)} × {put(got.peak_force)}", got.pull, "N")
    numbers = f"{put(got.pull)} + {put(got.pretension)}"
    yield formula("F_belt", "U + pretension", numbers, got.pull + got.pretension, "N")


def _motor(motor: Motor, got: MotorFigures) -> Iterator[Html]:
    text = (
        "In each phase T = F_s · r / η + (J + J_m) · a / r, where F_s is the force without the axis's own "
        f"acceleration, and r = lead / (2π · i). The gear ratio i is {digits(motor.gear_ratio)} and η is "
        f"{digits(motor.efficiency)}. An idle torque of {digits(motor.idle_torque / 1000)} N·m is added. "
        "The inertias are in kg·mm²."
    )
    yield paragraph(typeset(text), style="small")
    numbers = f"{put(got.load_inertia)} / {put(motor.rotor_inertia)}"
    yield formula("Inertia ratio", "J / J_m", numbers, got.inertia_ratio)
