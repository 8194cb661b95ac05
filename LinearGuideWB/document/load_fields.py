"""The inputs of a load, as properties."""

from __future__ import annotations

from typing import Any, Mapping

import FreeCAD

from .. import units
from ..assembly import kinds
from ..errors import LinearGuideError, bad_value
from ..sizing import problem
from .bindings import is_bound
from .fields import HIDDEN, Field, Flag, Measure, OneOf, Picks, Property, Triple
from .proxy import Proxy
from .settings import Settings

_LOAD, _WHEN = "Load", "When"


class _OnTop(Field):
    """Whether no point was given. It holds the Point that the check last wrote, so typing one ends it."""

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

    @classmethod
    def parse(cls, obj: FreeCAD.DocumentObject | None, arguments: Mapping[str, object]) -> dict[str, Any]:
        given = dict(arguments)
        for name in ("force", "moment"):
            if name in given and given[name] is None:
                given[name] = problem.ZERO
        if "point" not in given:
            return super().parse(obj, given)
        is_on_top = given["point"] is None
        point = problem.ZERO if is_on_top else given["point"]
        return {**super().parse(obj, {**given, "point": point}), "is_on_top": is_on_top}

    @classmethod
    def validate(cls, obj: FreeCAD.DocumentObject | None, settings: Settings) -> None:
        if not (
            settings.mass or settings.parts or any(settings.force + settings.moment) or settings.deceleration
        ):
            raise LinearGuideError("The load has no mass, parts, force, moment or deceleration; give it one.")
        if settings.parts and (settings.mass or any(settings.force)):
            raise LinearGuideError("The load has parts beside a mass or a force; make two loads of it.")
        if settings.end is not None and settings.end <= settings.start:
            raise bad_value("End", settings.end, f"past the Start of {settings.start:g} mm")
        if settings.deceleration and not settings.static_only:
            raise LinearGuideError("Deceleration is for a static case; turn StaticOnly on, or set it to 0.")
        if settings.static_only and (settings.during != problem.BOTH or settings.start or settings.end):
            raise LinearGuideError(
                "A static case can strike anywhere; leave During, Start and End as they were."
            )
