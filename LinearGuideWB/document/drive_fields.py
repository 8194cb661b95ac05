"""The inputs of a check's screw or belt and of its motor, as properties."""

from __future__ import annotations

from typing import Any, Sequence

import FreeCAD
import Part

from .. import units
from ..assembly.picks import Pick, split_element
from ..sizing.drive.components import BELT, ENDS, NONE, NOT_STATED, SCREW, SERVO, STEPPER, USUAL_EFFICIENCY
from ..sizing.drive.screw_table import find_screw
from ..units import FORCE, INERTIA, LENGTH, MASS, MOMENT, NUMBER, TURNING_SPEED
from .fields import HIDDEN, Count, Field, Flag, Measure, OneOf, Property, Rule, assign, between
from .load_fields import Element
from .picked_geometry import mark_of, shape_of

_DRIVE, _SCREW, _BELT, _MOTOR = "Drive", "Drive screw", "Drive belt", "Drive motor"


class _Model(Field):
    """Holds the name of a screw's model.

    A name that the table lacks can still be read, so that only the drive is left incomplete.
    """

    type, default = "String", ""

    def parse(self, value: object) -> str:
        return "" if value is None or value == "" else find_screw(value).name


def _off_the_seam(pick: Pick) -> Pick:
    """Replaces the pick of a cylinder's seam by that face, since the seam lies a radius off the axis."""
    path, element = split_element(pick[1])
    if not element.startswith("Edge"):
        return pick
    whole = shape_of((pick[0], path))
    edge = whole.getElement(element)
    faces = {number: it for number, it in enumerate(whole.Faces, 1) if any(map(edge.isSame, it.Edges))}
    is_seam = faces and all(isinstance(face.Surface, Part.Cylinder) for face in faces.values())
    return (pick[0], f"{path}Face{min(faces)}") if is_seam else pick


class _Elements(Field):
    """Holds one face, edge or part for each screw or belt, and marks them to find them again."""

    type, default = "LinkSubListGlobal", ()

    def parse(self, value: Any) -> list[Pick]:
        values = value if isinstance(value, list) else [] if value in (None, ()) else [value]
        picks = map(Element(self.name, self.argument, self.group, self.tooltip).parse, values)
        return list(dict.fromkeys(_off_the_seam(pick) for pick in picks if pick))

    def read(self, obj: FreeCAD.DocumentObject) -> list[Pick]:
        return [(part, name) for part, names in obj.DriveAt for name in names or [""]]

    def write(self, obj: FreeCAD.DocumentObject, value: Sequence[Pick]) -> None:
        if self.read(obj) != list(value):
            setattr(obj, self.name, list(value))
        if hasattr(obj, "DriveAtMarks"):  # A new check gets its fields first.
            assign(obj, "DriveAtMarks", [mark_of(pick) for pick in value])


def _optional(
    group: str, argument: str, dimension: units.Dimension, tooltip: str, rule: Rule = units.positive
) -> Measure:
    """Declares an optional input of the drive.

    The property is named after the argument, with its unit where FreeCAD would not show one.
    """
    unit = {"N": "N", "kg": "Kg", "N*m": "Nm", "kg*m^2": "KgM2", "/min": "Rpm"}.get(dimension.plain_unit, "")
    return Measure(argument.title().replace("_", "") + unit, argument, group, tooltip, dimension, None, rule)


def _teeth(field: str, value: object, dimension: units.Dimension) -> float:
    return float(units.count(field, units.quantity(field, value, dimension), 2, 1000))


DRIVE_TYPE = OneOf("DriveType", "drive_type", _DRIVE, "What moves the carriage", (NONE, SCREW, BELT))
DRIVE_COUNT = Count("DriveCount", "drive_count", _DRIVE, "The screws or belts that share the force", 1, 1, 4)
DRIVE_AT = _Elements("DriveAt", "drive_at", _DRIVE, "The screws or belts whose middle is the drive's line")
DRIVE_MARKS = Property(
    "DriveAtMarks",
    "StringList",
    _DRIVE,
    "They tell DriveAt's elements when a part is renumbered",
    HIDDEN,
    False,
)
SCREW_FIELDS = (
    _Model(
        "ScrewModel", "screw_model", _SCREW, "A shipped screw, which gives the figures that are left at 0"
    ),
    _optional(_SCREW, "screw_lead", LENGTH, "The travel in one turn"),
    _optional(_SCREW, "screw_diameter", LENGTH, "The nominal diameter"),
    _optional(_SCREW, "screw_root_diameter", LENGTH, "The diameter at the bottom of the thread"),
    _optional(_SCREW, "screw_dynamic_rating", FORCE, "The nut's dynamic rating Ca, in N"),
    _optional(_SCREW, "screw_static_rating", FORCE, "The nut's static rating C0a, in N"),
    _optional(_SCREW, "screw_unsupported_length", LENGTH, "The longest free span, from a bearing to the nut"),
    _optional(_SCREW, "screw_length", LENGTH, "The whole length, whose inertia the motor turns"),
    OneOf("ScrewEnds", "screw_ends", _SCREW, "How the bearings hold the two ends", (NOT_STATED, *ENDS)),
    _optional(_SCREW, "screw_preload", FORCE, "The nut's preload, in N; 0 for none"),
    _optional(_SCREW, "screw_ball_circle", LENGTH, "The diameter for the DN value; 0 for the nominal one"),
    _optional(_SCREW, "screw_dn_limit", NUMBER, "The most rpm times mm; 0 for the model's, or 50,000"),
    _optional(
        _SCREW, "screw_buckling_factor", NUMBER, "The factor k; 0 for that of the ends", between(0.25, 4)
    ),
)
BELT_FIELDS = (
    _optional(_BELT, "belt_pitch", LENGTH, "The distance from tooth to tooth"),
    _optional(_BELT, "belt_pulley_teeth", NUMBER, "The teeth of the driving pulley", _teeth),
    _optional(_BELT, "belt_permitted_tension", FORCE, "The most that a belt of this width may carry, in N"),
    _optional(_BELT, "belt_tooth_force", FORCE, "The most that one tooth of this width may carry, in N"),
    _optional(_BELT, "belt_pretension", FORCE, "The tension at rest, in N; 0 for the least that is needed"),
    _optional(_BELT, "belt_teeth_in_mesh", NUMBER, "The teeth in mesh; 0 for half of the pulley's", _teeth),
    _optional(_BELT, "belt_mass", MASS, "The mass of one belt, in kg"),
    _optional(_BELT, "belt_pulley_inertia", INERTIA, "The inertia of one belt's pulleys together, in kg·m²"),
)
MOTOR_FIELDS = (
    OneOf("MotorType", "motor_type", _MOTOR, "What turns the screw or the pulley", (NONE, SERVO, STEPPER)),
    _optional(_MOTOR, "motor_rotor_inertia", INERTIA, "The rotor's inertia, in kg·m²"),
    _optional(_MOTOR, "motor_peak_torque", MOMENT, "A servo's peak torque, in N·m"),
    _optional(_MOTOR, "motor_rated_torque", MOMENT, "A servo's continuous torque, in N·m"),
    _optional(_MOTOR, "motor_torque_at_speed", MOMENT, "A stepper's torque at its top speed, in N·m"),
    _optional(_MOTOR, "motor_rated_speed", TURNING_SPEED, "The speed up to which the torque holds, in rpm"),
    Measure(
        "MotorGearRatio", "motor_gear_ratio", _MOTOR, "Its turns for one of the screw or pulley", NUMBER, 1
    ),
    _optional(_MOTOR, "motor_coupling_inertia", INERTIA, "That of coupling and gears at the motor, in kg·m²"),
    _optional(_MOTOR, "motor_idle_torque", MOMENT, "The drag of preload and bearings at the motor, in N·m"),
    Measure(
        "MotorEfficiency",
        "motor_efficiency",
        _MOTOR,
        "The efficiency of the screw or belt and the gears together",
        NUMBER,
        USUAL_EFFICIENCY,
        between(0.05, 1),
    ),
    Flag("MotorShared", "motor_shared", _MOTOR, "One motor turns all the screws or belts"),
    Flag("MotorBrake", "motor_brake", _MOTOR, "A brake holds the axis when the power is off"),
)
DRIVE_FIELDS: tuple[Field, ...] = (
    DRIVE_TYPE,
    DRIVE_COUNT,
    DRIVE_AT,
    *SCREW_FIELDS,
    *BELT_FIELDS,
    *MOTOR_FIELDS,
)
