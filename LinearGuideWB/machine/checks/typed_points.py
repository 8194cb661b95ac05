"""Keeps a typed point on its body.

The carriage frame stays with the raceways. So a point on a moving rail leaves it with each jog, and one on a
table when another model lifts that. A check therefore notes where the body stood when each point was typed.
"""

from __future__ import annotations

import json
from typing import Callable, Mapping

import FreeCAD
import numpy as np

from ...document.bindings import is_bound
from ...document.check_fields import checks_using
from ...document.fields import assign
from ...document.frames import point_in
from ...sizing.loads.samples import Array
from ...units import Vector
from ..guides.layout import Layout
from .inputs import Inputs
from .tools import place_of

TOOL = ""  # This stands for the tool point among the names of the loads.
_DECIMALS = 7


def points_of(inputs: Inputs, layout: Layout, rail_moves: bool) -> dict[str, Vector]:
    """Returns the present place of each typed point, in the carriage frame."""
    typed, noted, now = _typed(inputs), _noted(inputs.anchors, layout), anchors_of(layout)
    found = {}
    for name, point in typed.items():
        x, y, z = (point + (now - _anchors_for(point, noted.get(name), now))[int(rail_moves)]).tolist()
        found[name] = x, y, z
    return found


def follow_body(check: FreeCAD.DocumentObject, inputs: Inputs, layout: Layout, rail_moves: bool) -> None:
    """Writes the typed points anew, so that the properties show them.

    One that cannot be written keeps its anchors.
    """
    holders = {TOOL: (check, "ToolPoint"), **{load.obj.Name: (load.obj, "Point") for load in inputs.loads}}
    noted, now, record = _noted(inputs.anchors, layout), anchors_of(layout), {}
    for (name, typed), point in zip(_typed(inputs).items(), points_of(inputs, layout, rail_moves).values()):
        obj, field = holders[name]
        if point != typed and _is_writable(check, obj, field):
            _write(obj, **{field: FreeCAD.Vector(*point)})
            record[name] = [point, *now.tolist()]
        else:
            record[name] = [
                typed,
                *(_anchors_for(typed, noted.get(name), now) if point != typed else now).tolist(),
            ]
    assign(check, "PointAnchors", json.dumps({_guide_name(layout): record}) if record else "")
    for tool in (load for load in inputs.loads if load.settings.at):
        place = place_of(tool)
        if place.mark != tool.obj.AtMark or place.pick != tool.settings.at:
            _write(
                tool.obj,
                AtMark=place.mark,
                **({"At": [place.pick]} if place.pick != tool.settings.at else {}),
            )


def follow_top(check: FreeCAD.DocumentObject, inputs: Inputs, top: Callable[[], Vector]) -> None:
    """Shows where each load acts that was given no point."""
    for load in (load for load in inputs.loads if load.settings.is_on_top):
        if load.settings.point != top() and checks_using(load.obj) == [check]:
            _write(load.obj, Point=FreeCAD.Vector(*top()), TopPoint=[FreeCAD.Vector(*top())])


def _write(obj: FreeCAD.DocumentObject, **values: object) -> None:
    was_touched = "Touched" in obj.State
    for name, value in values.items():
        setattr(obj, name, value)
    if not was_touched:
        obj.purgeTouched()


def _typed(inputs: Inputs) -> dict[str, Vector]:
    """Returns the points that were typed. A tool point at the origin is one that is not set."""
    tool = inputs.settings.tool_point
    loads = (
        it
        for it in inputs.loads
        if (it.settings.mass or any(it.settings.force)) and not it.settings.is_on_top
    )
    return {**({TOOL: tool} if any(tool) else {}), **{load.obj.Name: load.settings.point for load in loads}}


def anchors_of(layout: Layout) -> Array:
    """Returns the middles of the blocks' tops and of the rails' starts, in the carriage frame."""
    poses, inverse = layout.poses, layout.frame.inverse()
    tops = [
        pose.origin + pose.up * block.product.guide.block.height for block, pose in zip(layout.blocks, poses)
    ]
    starts = [rail.origin for rail in layout.rails] or [pose.origin for pose in poses]
    middles = [np.mean([point_in(inverse, point) for point in points], axis=0) for points in (tops, starts)]
    return np.array(middles).round(_DECIMALS) + 0.0


def _anchors_for(point: Vector, noted: Array | None, now: Array) -> Array:
    """Returns the anchors that a point goes with.

    A component that was typed anew is meant for the body in its present place.
    """
    return now if noted is None else np.where(np.equal(noted[0], point), noted[1:], now)


def _noted(text: str, layout: Layout) -> Mapping[str, Array]:
    """Returns the noted anchors, or none if they were noted for another guide or are damaged."""
    try:
        rows = json.loads(text)[_guide_name(layout)].items()
        return {name: np.array(row, dtype=float).reshape(3, 3) for name, row in rows}
    except (ValueError, TypeError, LookupError, AttributeError):
        return {}


def _guide_name(layout: Layout) -> str:
    return (layout.axis or layout.blocks[0].obj).Name


def _is_writable(check: FreeCAD.DocumentObject, obj: FreeCAD.DocumentObject, field: str) -> bool:
    return not is_bound(obj, field) and all(other.Guides == check.Guides for other in checks_using(obj))
