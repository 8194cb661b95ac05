"""The inputs of a load, as properties."""

from __future__ import annotations

from typing import Any, Mapping

import FreeCAD

from .. import units
from ..assembly import kinds
from ..assembly.picks import Pick, as_picks, split_element
from ..errors import LinearGuideError, bad_value
from ..sizing import problem
from ..sizing.loads.profiles import PROFILES
from .bindings import is_bound
from .fields import HIDDEN, Field, Flag, Measure, OneOf, Picks, Property, Triple
from .frames import nearest_pick
from .picked_geometry import point_of
from .proxy import Proxy
from .settings import Settings

_LOAD, _TOOL, _WHEN = "Load", "Tool", "When"
# Each plane is given by its normal.
PLANES = {"XY": (0.0, 0.0, 1.0), "XZ": (0.0, 1.0, 0.0), "YZ": (1.0, 0.0, 0.0)}


class _OnTop(Field):
    """Records whether no point was given.

    It holds the Point that the check last wrote, so typing one ends it.
    """

    type = "VectorList"
    default = False

    def __init__(self) -> None:
        super().__init__(
            "TopPoint", "is_on_top", _LOAD, "The top of the moving parts, while Point follows that"
        )
        self.keywords = ()

    def add_to(self, obj: FreeCAD.DocumentObject) -> None:
        Property(self.name, self.type, self.group, self.tooltip, HIDDEN, is_output=False).add_to(obj)

    def read(self, obj: FreeCAD.DocumentObject) -> bool:
        return obj.TopPoint == [obj.Point] and not is_bound(obj, "Point")

    def write(self, obj: FreeCAD.DocumentObject, value: bool) -> None:
        super().write(obj, [obj.Point] if value else [])


class Element(Field):
    """Holds one vertex, edge, face or part, as (object, subname)."""

    type = "LinkSubListGlobal"

    def parse(self, value: Any) -> Pick | None:
        if value is None:
            return None
        picks = as_picks(self.argument, value)
        is_pair = isinstance(value, (tuple, list)) and len(value) == 2 and isinstance(value[1], str)
        if not (is_pair or isinstance(value, FreeCAD.DocumentObject)):
            raise bad_value(self.argument, value, 'one part, or one of its elements as (part, "Vertex1")')
        obj, path = nearest_pick(*picks[0])
        pick = obj, path + (split_element(value[1])[1] if is_pair else "")
        point_of(pick)  # it raises where there is no such element
        return pick

    def read(self, obj: FreeCAD.DocumentObject) -> Pick | None:
        picks = [(part, name) for part, names in getattr(obj, self.name) for name in names or [""]]
        if picks[1:]:
            raise bad_value(self.name, f"{len(picks)} elements", "one vertex, edge, face or part")
        return picks[0] if picks else None

    def write(self, obj: FreeCAD.DocumentObject, value: Pick | None) -> None:
        setattr(obj, self.name, [value] if value else [])


def _share(field: str, value: object, dimension: units.Dimension) -> float:
    return units.number_between(field, units.positive(field, value, dimension), 0, 1)


class LoadInputs(Proxy):
    KIND = kinds.LOAD
    NAME = "Load"
    FIELDS = (
        Measure("MassKg", "mass", _LOAD, "A mass at Point, in kg", units.MASS),
        Picks("Parts", "parts", _LOAD, "Parts of the model that are the payload, weighed where they stand"),
        Triple("ForceN", "force", _LOAD, "A force at Point, in N, in the carriage frame", units.FORCE),
        Triple("MomentNm", "moment", _LOAD, "A moment in N·m, in the carriage frame", units.MOMENT),
        Triple("Point", "point", _LOAD, "Where the mass and force act, in the carriage frame", units.LENGTH),
        _OnTop(),
        Element("At", "at", _TOOL, "The vertex where a tool's force acts, or an edge or face for its middle"),
        Measure("SizeN", "size", _TOOL, "A tool's force, in N. It may act in any direction", units.FORCE),
        Triple("Plane", "plane", _TOOL, "It acts only in the plane with this global normal", units.NUMBER),
        Triple("Direction", "direction", _TOOL, "It acts only along this global direction", units.NUMBER),
        Measure("Share", "share", _TOOL, "The share of the distance that it works", units.NUMBER, 1, _share),
        OneOf("Profile", "profile", _WHEN, "How the force changes from Start to End", list(PROFILES)),
        OneOf(
            "During", "during", _WHEN, "Both ways, or only forward (+X) or on the return", problem.DIRECTIONS
        ),
        Measure(
            "Start",
            "start",
            _WHEN,
            "It acts from here on, counted from the start of the stroke",
            units.LENGTH,
            0,
            units.not_negative,
        ),
        Measure("End", "end", _WHEN, "It acts up to here; 0 for the end of the stroke", units.LENGTH),
        Flag(
            "StaticOnly", "static_only", _WHEN, "A rare event: it counts for static safety, and not for life"
        ),
        Measure(
            "Deceleration",
            "deceleration",
            _WHEN,
            "The braking of a static case, as in an emergency stop",
            units.ACCELERATION,
        ),
    )
    PROPERTIES = (
        Property("AtMark", "String", _TOOL, "Tells At's element when the part is renumbered", HIDDEN),
    )

    @classmethod
    def parse(cls, obj: FreeCAD.DocumentObject | None, arguments: Mapping[str, object]) -> dict[str, Any]:
        given = dict(arguments)
        if "force" in given and (given.get("at") is not None or (obj is not None and obj.SizeN)):
            given["size"] = given.pop("force")
        if isinstance(plane := given.get("plane"), str):
            if plane.upper() not in PLANES:
                raise bad_value("plane", plane, f"{', '.join(PLANES)}, or a normal as three numbers")
            given["plane"] = PLANES[plane.upper()]
        for name in ("force", "moment", "plane", "direction"):
            if name in given and given[name] is None:
                given[name] = problem.ZERO
        if "point" not in given:
            return super().parse(obj, given)
        is_on_top = given["point"] is None
        point = problem.ZERO if is_on_top else given["point"]
        return {**super().parse(obj, {**given, "point": point}), "is_on_top": is_on_top}

    @classmethod
    def validate(cls, obj: FreeCAD.DocumentObject | None, settings: Settings) -> None:
        is_filled = settings.mass or settings.parts or any(settings.force + settings.moment)
        if settings.size or settings.at:
            _validate_tool(settings, bool(is_filled or settings.static_only))
        elif any(settings.plane + settings.direction) or settings.share != 1:
            raise LinearGuideError("Plane, Direction and Share are for a tool, which has At and SizeN.")
        elif not (is_filled or settings.deceleration):
            raise LinearGuideError("The load has no mass, parts, force, moment or deceleration; give it one.")
        if settings.parts and (settings.mass or any(settings.force)):
            raise LinearGuideError("The load has parts beside a mass or a force; make two loads of it.")
        if settings.profile != problem.CONSTANT and (settings.mass or settings.parts or settings.static_only):
            raise LinearGuideError(
                "A Profile is for a force or a moment, and not for a mass or a static case."
            )
        if settings.end is not None and settings.end <= settings.start:
            raise bad_value("End", settings.end, f"past the Start of {settings.start:g} mm")
        if settings.deceleration and not settings.static_only:
            raise LinearGuideError("Deceleration is for a static case; turn StaticOnly on, or set it to 0.")
        if settings.static_only and (settings.during != problem.BOTH or settings.start or settings.end):
            raise LinearGuideError(
                "A static case can strike anywhere; leave During, Start and End as they were."
            )


def _validate_tool(settings: Settings, has_more: bool) -> None:
    if settings.at is None:
        raise LinearGuideError("The tool is at no part, or its part was deleted. Pick where it is.")
    if not settings.size:
        raise LinearGuideError("The tool has no force; give it one.")
    if has_more:
        raise LinearGuideError("A tool has only its own force; make another load of the rest.")
    if any(settings.plane) and any(settings.direction):
        raise LinearGuideError("The tool has both a Plane and a Direction; set one of them to 0.")
