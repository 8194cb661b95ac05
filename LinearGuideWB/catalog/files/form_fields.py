"""Which fields each special form needs, may have, and may leave at zero. A failure raises."""

from __future__ import annotations

from typing import Mapping, NamedTuple

from ...errors import LinearGuideError, bad_value
from ..model import (
    CROSSED,
    CURVED,
    LIMITED_STROKE,
    OPPOSED,
    SELF_ALIGNING,
    SIDE_MOUNTED,
    STRUCTURAL,
    BlockSpec,
    RailSpec,
)


class _Fields(NamedTuple):
    needed: tuple[str, ...] = ()
    optional: tuple[str, ...] = ()
    may_be_zero: tuple[str, ...] = ()


_HOLES = ("pitch", "end_distance", "hole_diameter", "counterbore_diameter", "counterbore_depth")
_MOMENTS = ("roll_moment", "pitch_moment", "yaw_moment")
_RACK = ("rack_width", "rack_web_height", "rack_pitch", "pinion_forces")
_COUNTERBORE = ("counterbore_diameter", "counterbore_depth")
_RAILS = {
    STRUCTURAL: _Fields(("foot_width", "foot_height"), may_be_zero=_HOLES),
    OPPOSED: _Fields(optional=("hole_edge_distance", *_RACK)),
    LIMITED_STROKE: _Fields(("standard_length",)),
    CURVED: _Fields(("radius", "arc_angle", "hole_angle", "end_angle"), may_be_zero=_HOLES[:2]),
}
_BLOCKS = {
    SIDE_MOUNTED: _Fields(("hole_edge_distance",)),
    SELF_ALIGNING: _Fields(may_be_zero=_MOMENTS),
    OPPOSED: _Fields(
        ("hole_edge_distance",),
        ("far_clearance", "center_hole", *_COUNTERBORE),
        ("hole_spacing_across", "roll_moment"),
    ),
    CROSSED: _Fields(may_be_zero=("hole_spacing_across",)),
    LIMITED_STROKE: _Fields(("max_stroke",), ("center_hole",)),
    CURVED: _Fields(optional=("straight_static_rating",)),
}


def check(form: str, spec: RailSpec | BlockSpec) -> None:
    is_rail = isinstance(spec, RailSpec)
    table: Mapping[str, _Fields] = _RAILS if is_rail else _BLOCKS
    own = table.get(form, _Fields())
    for field in own.needed:
        if not getattr(spec, field):
            raise LinearGuideError(f"{field} is missing; special_form {form} needs it.")
    for other, fields in table.items():
        for field in (*fields.needed, *fields.optional):
            if getattr(spec, field) and field not in (*own.needed, *own.optional):
                raise LinearGuideError(f"{field} needs a special_form, such as {other}.")
        for field in fields.may_be_zero:
            if not getattr(spec, field) and field not in own.may_be_zero:
                raise bad_value(field, 0, "greater than zero")
    for group in (_RACK, _HOLES[:2], _HOLES[2:]) if is_rail else (_COUNTERBORE,):
        if len({bool(getattr(spec, field)) for field in group}) > 1:
            raise LinearGuideError(f"{', '.join(group)} go together; give all of them or none.")
