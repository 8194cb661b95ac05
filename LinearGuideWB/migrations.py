"""Brings a check of format 1, with its loads and moves, to format 2.

On an axis whose rails move, format 1 counted Start and End from the other end of the stroke than Position.
"""

from __future__ import annotations

from contextlib import suppress
from typing import NamedTuple

import FreeCAD

from .assembly import kinds
from .document.bindings import expression_of
from .document.stored_format import FORMAT, FORMAT_PROPERTY
from .errors import LinearGuideError
from .machine.checks import typed_points
from .machine.checks.inputs import inputs_of, picks_of
from .observer.memory import memory


def migrate(check: FreeCAD.DocumentObject) -> None:
    """Converts a check to the present format.

    Its results stay as they were. It also notes where the body stands that the typed points are on.
    """
    old = [
        obj for obj in (check, *check.Moves, *check.Loads) if getattr(obj, FORMAT_PROPERTY, FORMAT) < FORMAT
    ]
    partial = [obj for obj in old if obj.Start.Value or getattr(obj, _extent_of(obj)).Value]
    if partial or (old and (check.Loads or check.ToolPoint.Length)):
        with suppress(LinearGuideError):  # the check says why, and has no result to keep
            inputs = inputs_of(check)
            picks = picks_of(check, inputs, inputs.pieces)
            layout = picks.guides.layout
            if layout is not None and not inputs.error:
                typed_points.follow_body(check, inputs, layout, picks.rail_moves)
                if picks.rail_moves and layout.axis is not None:
                    for obj in partial:
                        _mirror(obj, layout.axis.Stroke.Value)
        memory.clear()  # the document may not be whole yet
    for obj in old:
        setattr(obj, FORMAT_PROPERTY, FORMAT)


def _extent_of(obj: FreeCAD.DocumentObject) -> str:
    return "End" if kinds.kind_of(obj) == kinds.LOAD else "Stroke"


def _mirror(obj: FreeCAD.DocumentObject, stroke: float) -> None:
    """Counts a window from the other end of the stroke.

    A value that an expression sets becomes an expression again.
    """
    extent = _extent_of(obj)
    start, size = (_Term.of(obj, name) for name in ("Start", extent))
    whole, none = _Term(stroke, f"{stroke!r} mm", False), _Term(0.0, "", False)
    if extent == "End":
        values = whole.less(size) if size.value else none, whole.less(start) if start.value else none
    else:
        values = (whole.less(start).less(size), size) if size.value else (none, whole.less(start))
    was_touched = "Touched" in obj.State
    for name, term in zip(("Start", extent), values):
        obj.setExpression(name, term.text if term.is_bound else None)
        setattr(obj, name, max(term.value, 0.0))
    if not was_touched:
        obj.purgeTouched()


class _Term(NamedTuple):
    value: float
    text: str
    is_bound: bool

    @classmethod
    def of(cls, obj: FreeCAD.DocumentObject, name: str) -> _Term:
        value, expression = getattr(obj, name).Value, expression_of(obj, name)
        # An expression may give a plain number, which FreeCAD takes as mm but cannot subtract from a length.
        has_unit = expression and any(FreeCAD.Units.Quantity(obj.evalExpression(expression)).Unit.Signature)
        text = f"({expression}){'' if has_unit else ' * 1 mm'}" if expression else f"{value!r} mm"
        return cls(value, text, bool(expression))

    def less(self, other: _Term) -> _Term:
        return _Term(self.value - other.value, f"{self.text} - {other.text}", self.is_bound or other.is_bound)
