"""Turns a check's settings into a drivetrain, and names what is still missing from them."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..errors import LinearGuideError
from ..sizing.drive.components import NONE, NOT_STATED, SCREW, STEPPER, Belt, Drivetrain, Motor, Screw
from ..sizing.drive.screw_table import LISTED_FIGURES, find_screw

if TYPE_CHECKING:
    from ..document.settings import Settings

_SCREW_NEEDS = {
    "lead": "lead",
    "diameter": "diameter",
    "root_diameter": "root diameter",
    "dynamic_rating": "dynamic rating Ca",
    "static_rating": "static rating C0a",
    "unsupported_length": "unsupported length",
    "ends": "kind of ends",
}


class EnteredDrive:
    """Holds the drive as it was entered.

    `train` has as much as can be worked out. `questions` ask for the rest.
    """

    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self.questions: list[str] = []
        self.contradiction = ""  # Figures that cannot go together are among the questions too.
        self.source = ""  # It credits the row of the screw table.
        part: Screw | Belt | None = None
        if settings.drive_type != NONE:
            try:
                part = self._screw() if settings.drive_type == SCREW else self._belt()
            except LinearGuideError as error:
                self.contradiction = str(error)
                self.questions.append(self.contradiction)
        elif settings.motor_type != NONE:
            self.questions.append("The motor has no screw or belt to turn. Enter one, or remove the motor.")
        motor = self._motor() if settings.motor_type != NONE else None
        self.train = Drivetrain(part, motor, settings.drive_count) if part else None

    def _is_complete(self, component: str, needed: dict[str, object]) -> bool:
        if missing := [name for name, value in needed.items() if not value]:
            names = " and ".join(filter(None, (", ".join(missing[:-1]), missing[-1])))
            self.questions.append(f"Enter the {component}'s {names}, or remove the {component}.")
        return not missing

    def _screw(self) -> Screw | None:
        settings = self._settings
        names = (*_SCREW_NEEDS, "length", "dn_limit", "preload", "buckling_factor", "ball_circle")
        values: dict[str, Any] = {name: getattr(settings, f"screw_{name}") for name in names}
        given = {name: value for name, value in values.items() if value not in (None, NOT_STATED)}
        if settings.screw_model:
            row = find_screw(settings.screw_model)
            typed = ", ".join(_SCREW_NEEDS.get(name, "DN limit") for name in LISTED_FIGURES if name in given)
            self.source = f"The figures of {row.model} are model-transcribed from {row.source}."
            self.source += f" These are typed instead: {typed}." if typed else ""
            given = {**row.figures, **given}
        if "diameter" in given and given.get("root_diameter", 0) >= given["diameter"]:
            raise LinearGuideError("The screw's root diameter must be less than its diameter.")
        if "length" in given and given.get("unsupported_length", 0) > given["length"]:
            raise LinearGuideError("The screw's unsupported length cannot be more than its whole length.")
        needed = {text: given.get(name) for name, text in _SCREW_NEEDS.items()}
        if settings.motor_type != NONE:
            needed["whole length"] = given.get("length")
        return Screw(**{"length": 0.0, **given}) if self._is_complete("screw", needed) else None

    def _belt(self) -> Belt | None:
        settings = self._settings
        pitch, teeth, in_mesh = settings.belt_pitch, settings.belt_pulley_teeth, settings.belt_teeth_in_mesh
        tension, tooth_force = settings.belt_permitted_tension, settings.belt_tooth_force
        if teeth and in_mesh and in_mesh > teeth:
            raise LinearGuideError("The belt cannot have more teeth in mesh than its pulley has.")
        ratings = {"permitted tension": tension, "force per tooth": tooth_force}
        self._is_complete("belt", {"pitch": pitch, "pulley teeth": teeth, **ratings})
        if not (pitch and teeth):
            return None
        moved = settings.belt_mass or 0.0, settings.belt_pulley_inertia or 0.0
        return Belt(pitch, teeth, tension, tooth_force, settings.belt_pretension, in_mesh, *moved)

    def _motor(self) -> Motor | None:
        settings = self._settings
        rotor, speed = settings.motor_rotor_inertia, settings.motor_rated_speed
        if settings.motor_type == STEPPER:
            peak, rated = settings.motor_torque_at_speed, None
            ratings = {"torque at top speed (not the holding torque)": peak, "speed for that torque": speed}
        else:
            peak, rated = settings.motor_peak_torque, settings.motor_rated_torque
            ratings = {"peak torque": peak, "rated torque": rated, "rated speed": speed}
        self._is_complete("motor", {"rotor inertia": rotor, **ratings})
        if peak and rated and rated > peak:
            self.contradiction = "The motor's rated torque cannot be more than its peak torque."
            self.questions.append(self.contradiction)
        if not rotor:
            return None
        return Motor(
            settings.motor_type,
            rotor,
            peak,
            rated,
            speed,
            settings.motor_gear_ratio,
            settings.motor_coupling_inertia or 0.0,
            settings.motor_idle_torque or 0.0,
            settings.motor_efficiency,
            settings.motor_shared,
        )
