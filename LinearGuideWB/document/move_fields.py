"""The inputs of a move, as properties. A check has them too."""

from __future__ import annotations

from .. import units
from ..assembly import kinds
from ..sizing import problem
from .fields import Measure
from .proxy import Proxy
from .settings import Settings

_GROUP = "Motion"
MOTION_FIELDS = (
    Measure(
        "Stroke",
        "stroke",
        _GROUP,
        "How far it goes, out and back; 0 for the rest of the axis's stroke",
        units.LENGTH,
    ),
    Measure(
        "Start",
        "start",
        _GROUP,
        "Where it begins, from the start of the stroke",
        units.LENGTH,
        0,
        units.not_negative,
    ),
    Measure("Speed", "speed", _GROUP, "The top speed", units.SPEED, 0.5),
    Measure(
        "Acceleration", "acceleration", _GROUP, "The ramp up to speed; 0 for not known", units.ACCELERATION
    ),
    Measure(
        "Deceleration",
        "deceleration",
        _GROUP,
        "The ramp to a stop; 0 for the same as Acceleration",
        units.ACCELERATION,
    ),
    Measure(
        "DwellS", "dwell", _GROUP, "The pause at each end, in seconds", units.TIME, 0, units.not_negative
    ),
    Measure(
        "Weight",
        "weight",
        _GROUP,
        "How often it is made in one cycle; 0 leaves it out",
        units.NUMBER,
        1,
        units.not_negative,
    ),
)


class MoveInputs(Proxy):
    KIND = kinds.MOVE
    NAME = "Move"
    FIELDS = MOTION_FIELDS


def move_from(name: str, settings: Settings, stroke: float) -> problem.Move:
    return problem.Move(
        name,
        stroke,
        settings.speed,
        settings.acceleration,
        settings.deceleration or settings.acceleration,
        settings.dwell,
        settings.weight,
        settings.start,
    )
