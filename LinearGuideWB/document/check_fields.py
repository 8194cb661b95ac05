"""A check's inputs and results, as properties."""

from __future__ import annotations

from typing import Any, Iterable, Mapping

import FreeCAD

from .. import units
from ..assembly import kinds
from ..errors import LinearGuideError, bad_value
from ..sizing.bolts.clamping import BEDS, CLASS_STRESSES, LIGHT_SLOT_PULL
from ..sizing.life import RELIABILITY_FACTORS
from ..sizing.problem import CONTACT_MODES
from ..units import NUMBER
from .drive_fields import DRIVE_FIELDS, DRIVE_MARKS
from .fields import HIDDEN, Field, Flag, Measure, OneOf, Picks, Property, Triple, between
from .move_fields import MOTION_FIELDS
from .proxy import Proxy

AUTOMATIC, BLOCKS, RAILS = "automatic", "blocks", "rails"
MOST_LOADS_OR_MOVES = 200
_PARTS, _LAYOUT, _FACTORS, _DUTY, _REQUIRED, _RESULT = (
    "Parts",
    "Layout",
    "Factors",
    "Duty",
    "Required",
    "Result",
)
NOT_STATED = "not stated"
_STIFFNESS, _MOUNTING, _BOLTS = "Stiffness", "Mounting error", "Bolts"
_LARGEST_ERROR = 10.0  # mm; a larger one was meant in µm
_SPELLINGS = {"aluminum": "aluminium", "8,8": "8.8", "10,9": "10.9", "12,9": "12.9"}
_STIFFNESSES = 0.01, 1e9  # N/µm


def _error_size(field: str, value: object, dimension: units.Dimension) -> float:
    size = units.not_negative(field, value, dimension)
    if size > _LARGEST_ERROR:
        raise bad_value(field, value, f"at most {_LARGEST_ERROR:g} mm; 20 µm are 0.02")
    return size


def _stiffness(field: str, value: object, dimension: units.Dimension) -> float:
    stiffness = units.positive(field, value, dimension)
    if not _STIFFNESSES[0] <= units.in_plain_unit(stiffness, dimension) <= _STIFFNESSES[1]:
        raise bad_value(field, value, "from {:g} to {:g} N/µm".format(*_STIFFNESSES))
    return stiffness


class _Children(Field):
    type = "LinkList"
    default = ()

    def __init__(self, name: str, argument: str, tooltip: str, kind: str) -> None:
        super().__init__(name, argument, _DUTY, tooltip)
        self._kind = kind

    def write(self, obj: FreeCAD.DocumentObject, value: Iterable[FreeCAD.DocumentObject]) -> None:
        super().write(obj, list(value))

    def _checked(self, field: str, value: object) -> list[FreeCAD.DocumentObject]:
        if not isinstance(value, (list, tuple)) or len(value) > MOST_LOADS_OR_MOVES:
            raise bad_value(field, value, f"a list of at most {MOST_LOADS_OR_MOVES} {self._kind}s")
        for child in value:
            if not isinstance(child, FreeCAD.DocumentObject) or kinds.kind_of(child) != self._kind:
                raise bad_value(f"An item of {field}", getattr(child, "Label", child), f"a {self._kind}")
        return list(dict.fromkeys(value))


class _OpenChoice(OneOf):
    """A choice that may be left open, which is None in the code and the API."""

    def __init__(
        self, name: str, argument: str, group: str, tooltip: str, values: Mapping[str, object]
    ) -> None:
        """`values` has the value in the code for each text that is stored."""
        self._values = {NOT_STATED: None, **values}
        super().__init__(name, argument, group, tooltip, tuple(self._values))
        self.default = None

    def write(self, obj: FreeCAD.DocumentObject, value: object) -> None:
        super().write(obj, next(text for text, it in self._values.items() if it == value))

    def _checked(self, field: str, value: object) -> object:
        if any(value is it for it in self._values.values()):
            return value
        if isinstance(value, str):
            value = _SPELLINGS.get(value.strip().lower(), value.strip())
        return self._values[str(super()._checked(field, value))]


GUIDES = Picks("Guides", "guides", _LAYOUT, "The axis, or the blocks, that carry the load")
MOVING_PARTS = Picks("MovingParts", "moving", _PARTS, "The parts and containers that ride on the guide")
EXCLUDED_PARTS = Picks("ExcludedParts", "excluded", _PARTS, "Those that do not count, or do not travel")


class CheckInputs(Proxy):
    KIND = kinds.CHECK
    NAME = "Check"
    FIELDS = (
        GUIDES,
        Triple(
            "Gravity",
            "gravity",
            _LAYOUT,
            "In m/s², in global directions",
            units.ACCELERATION,
            (0, 0, -units.STANDARD_GRAVITY),
        ),
        Flag("OtherGravity", "other_gravity", _LAYOUT, "The machine really works without Earth's 9.81 m/s²"),
        Flag("GravityIsGuess", "gravity_is_guess", _LAYOUT, "Up is not known, so both Z and Y up are tried"),
        Measure(
            "DriveY",
            "drive_y",
            _LAYOUT,
            "The drive's line, to the side of the carriage frame's origin",
            units.LENGTH,
            0,
            units.quantity,
        ),
        Measure(
            "DriveZ",
            "drive_z",
            _LAYOUT,
            "The drive's line, above the carriage frame's origin",
            units.LENGTH,
            0,
            units.quantity,
        ),
        OneOf(
            "MovingMember",
            "moving_member",
            _LAYOUT,
            "What travels. Automatic: the rails, if they are among the moving parts",
            (AUTOMATIC, BLOCKS, RAILS),
        ),
        OneOf(
            "Contact",
            "contact",
            _LAYOUT,
            "Whether blocks on one rail touch. Automatic: the less, the nearer to half a length apart",
            CONTACT_MODES,
        ),
        Measure(
            "Position",
            "position",
            _LAYOUT,
            "Where blocks without an axis stand, from the start of the stroke",
            units.LENGTH,
            0,
            units.not_negative,
        ),
        MOVING_PARTS,
        EXCLUDED_PARTS,
        Flag("ExcludeHidden", "exclude_hidden", _PARTS, "Leave out all hidden parts"),
        Flag(
            "IncludeGuideMass",
            "include_guide_mass",
            _PARTS,
            "Count the moving blocks, or add the rails where they move",
            True,
        ),
        Measure(
            "DefaultDensityKgPerM3",
            "default_density",
            _PARTS,
            "For parts without a density or mass, in kg/m³; 0 for none",
            units.DENSITY,
        ),
        Measure(
            "MissingMassKg",
            "missing_mass",
            _PARTS,
            "The most that the parts of missing files weigh together, in kg; 0 for not known",
            units.MASS,
        ),
        *MOTION_FIELDS,
        _Children("Moves", "moves", "More moves in the cycle, beside the check's own", kinds.MOVE),
        _Children("Loads", "loads", "Payloads, process forces and static cases", kinds.LOAD),
        Measure(
            "CyclesPerMinute",
            "cycles_per_minute",
            _DUTY,
            "0: one cycle follows the other without a pause",
            NUMBER,
        ),
        Measure(
            "HoursPerDay",
            "hours_per_day",
            _DUTY,
            "The hours of work on a working day",
            NUMBER,
            8,
            between(0.01, 24),
        ),
        Measure(
            "DaysPerYear", "days_per_year", _DUTY, "The working days in a year", NUMBER, 250, between(1, 366)
        ),
        Measure(
            "LoadFactor",
            "load_factor",
            _FACTORS,
            "fw, for shock and vibration: from 1 when smooth and slow to 3.5; 0 for the vendor's range",
            NUMBER,
            None,
            between(1, 10),
        ),
        Measure(
            "HardnessFactor",
            "hardness_factor",
            _FACTORS,
            "fh: 1 for raceways of full hardness",
            NUMBER,
            1,
            between(0.01, 1),
        ),
        Measure(
            "TemperatureFactor",
            "temperature_factor",
            _FACTORS,
            "ft: 1 up to 100 °C",
            NUMBER,
            1,
            between(0.01, 1),
        ),
        Measure(
            "TemperatureC",
            "temperature_c",
            _FACTORS,
            "The guide's temperature in °C",
            NUMBER,
            20,
            between(-273, 1000),
        ),
        OneOf(
            "ReliabilityPercent",
            "reliability_percent",
            _FACTORS,
            "The share of blocks that reach the life",
            tuple(RELIABILITY_FACTORS),
        ),
        Measure(
            "PreloadShare",
            "preload_share",
            _FACTORS,
            "The preload force as a share of C, for the present model and class; 0 takes the catalog's",
            NUMBER,
            None,
            between(0.001, 0.3),
        ),
        Measure(
            "RequiredLifeKm",
            "required_life_km",
            _REQUIRED,
            "The least life that passes, in km; 0 for none",
            units.TRAVEL,
        ),
        Measure(
            "RequiredLifeH",
            "required_life_h",
            _REQUIRED,
            "The least life that passes, in hours; 0 for none, or for 10,000 if no distance is set",
            units.HOURS,
        ),
        Measure(
            "RequiredSafety",
            "required_safety",
            _REQUIRED,
            "The least static safety that passes, and at least the vendor's; 0 for 3",
            NUMBER,
            None,
            between(1, 1000),
        ),
        Measure(
            "RequiredDeflectionUm",
            "required_deflection_um",
            _REQUIRED,
            "The greatest deflection that passes, in µm, at the soft end of the estimate; 0 for none",
            units.DEFLECTION,
        ),
        Measure(
            "RequiredFrequencyHz",
            "required_frequency_hz",
            _REQUIRED,
            "The lowest natural frequency that passes, in Hz, at the soft end of the estimate; 0 for none",
            units.FREQUENCY,
        ),
        _OpenChoice(
            "BoltClass",
            "bolt_class",
            _BOLTS,
            "The strength class of the bolts of rails and blocks. Not stated: 8.8 to 12.9 are tried",
            {name: name for name in CLASS_STRESSES},
        ),
        _OpenChoice(
            "Bed",
            "bed",
            _BOLTS,
            "What the rails are bolted into. Not stated: the material of the part under them, if it has one",
            {name: name for name in BEDS},
        ),
        _OpenChoice(
            "Shoulder",
            "shoulder",
            _BOLTS,
            "Whether rails and blocks are both pinned or clamped against a shoulder, and so cannot slip",
            {"no": False, "yes": True},
        ),
        Measure(
            "BoltTorqueNm",
            "bolt_torque",
            _BOLTS,
            "The torque on the rails' bolts, in N·m; 0 takes the usual one for the bed and the class",
            units.MOMENT,
        ),
        Measure(
            "SlotPullN",
            "slot_pull",
            _BOLTS,
            "The pull that one nut takes in a T-slot, in N. The default is that of 20 mm profiles",
            units.FORCE,
            LIGHT_SLOT_PULL,
        ),
        Measure(
            "BlockStiffness",
            "block_stiffness",
            _STIFFNESS,
            "Of one block of the present model and class at rest, in N/µm; 0 takes the vendor's, or ours",
            units.STIFFNESS,
            None,
            _stiffness,
        ),
        Triple(
            "ToolPoint",
            "tool_point",
            _STIFFNESS,
            "Where the deflection counts, in the carriage frame; at 0, where the largest process force acts",
            units.LENGTH,
        ),
        Triple(
            "ToolForceN",
            "tool_force",
            _STIFFNESS,
            "The force at ToolPoint, in N. It is a load too; at 0, the process forces deflect the tool",
            units.FORCE,
        ),
        *(
            Measure(f"{kind.title()}Error", f"{kind}_error", _MOUNTING, text, units.LENGTH, 0, _error_size)
            for kind, text in (
                ("parallelism", "How much the distance between the rails changes over the stroke"),
                ("level", "How much higher one rail lies than the other"),
                ("twist", "How much higher the mounting face of one block lies than those of the others"),
            )
        ),
        Measure(
            "FrameStiffness",
            "frame_stiffness",
            _MOUNTING,
            "Of bed and carriage together at one block, in N/µm; 0 for rigid ones, the worst case",
            units.STIFFNESS,
            None,
            _stiffness,
        ),
        *DRIVE_FIELDS,
    )
    PROPERTIES = (
        DRIVE_MARKS,
        Property("Status", "String", _RESULT, "pass, fail, incomplete or out of date"),
        Property("LifeKm", "Float", _RESULT, "The life of the worst block, in km"),
        Property("LifeH", "Float", _RESULT, "That life in hours"),
        Property("LifeYears", "Float", _RESULT, "That life in years"),
        Property("StaticSafety", "Float", _RESULT, "The static safety of the worst block"),
        Property("LiftOffMargin", "Float", _RESULT, "The bolts' estimated margin against lift-off"),
        Property("SlipMargin", "Float", _RESULT, "The bolts' estimated margin against slip"),
        Property("GoverningBlock", "String", _RESULT, "The block with the shortest life"),
        Property("MovingMassKg", "Float", _RESULT, "The mass of the moving parts without payloads, in kg"),
        Property("CenterOfMass", "VectorDistance", _RESULT, "Their center, in global coordinates"),
        Property("Messages", "StringList", _RESULT, "Why it does not pass, and warnings"),
        Property("PreloadShareFor", "String", _FACTORS, "The guide and class that PreloadShare belongs to"),
        Property(
            "BlockStiffnessFor", "String", _STIFFNESS, "The guide and class that BlockStiffness belongs to"
        ),
        Property("FromMachine", "StringList", _RESULT, "The inputs that follow the machine's", HIDDEN),
        Property("KnownParts", "String", _RESULT, "The parts as last weighed, to notice a deletion", HIDDEN),
        Property("PointAnchors", "String", _RESULT, "Where the body stood when each point was typed", HIDDEN),
    )

    @classmethod
    def parse(cls, obj: FreeCAD.DocumentObject | None, arguments: Mapping[str, object]) -> dict[str, Any]:
        given = dict(arguments)
        if "drive" in given:
            given.setdefault("drive_at", None)  # A typed line replaces a picked one.
            given["drive_y"], given["drive_z"] = units.components(
                "drive", given.pop("drive"), units.LENGTH, 2
            )
        return super().parse(obj, given)


def checks_using(child: FreeCAD.DocumentObject) -> list[FreeCAD.DocumentObject]:
    """Returns the checks that use a load or a move."""
    return [user for user in child.InList if kinds.kind_of(user) == kinds.CHECK]


def mounting_inputs(**arguments: object) -> dict[str, float]:
    """Returns the given mounting errors, validated as the check's own are.

    A message names an argument without its ending, as in "level" for "level_error".
    """
    fields = {field.argument: field for field in CheckInputs.FIELDS}
    found = {}
    for name, value in arguments.items():
        if value is not None:
            field = fields.get(name) or fields[f"{name}_error"]
            try:
                found[name] = field.parse(value)
            except LinearGuideError as error:
                raise LinearGuideError(str(error).replace(field.argument, name, 1)) from None
    return found
