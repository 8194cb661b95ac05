"""Brings an object that an earlier release has stored to the present format, when it is opened or pasted.

A property that an object lacks is added by its declaration, with a default that keeps the old behaviour. All
that needs more than this stands here. Stored catalog rows are corrected in `catalog/corrections.py`.
"""

from __future__ import annotations

from contextlib import suppress
from typing import NamedTuple

import FreeCAD
import Part

from .assembly import kinds
from .catalog import storage
from .catalog.model import BLOCK, RAIL
from .document.bindings import expression_of
from .document.fields import assign
from .document.guides.axis_design import built_design
from .document.guides.hole_pattern import Bolt, to_numbers
from .document.guides.product import product_of
from .document.guides.rail_design import design_of
from .document.holes.bores import AUTOMATIC, TAP, bores_in, holes_in
from .document.holes.callouts import WARNING
from .document.holes.feature import undrilled_shape, write_callouts
from .document.holes.movement import middle_of
from .document.proxy import Proxy
from .document.stored_format import FORMAT, FORMAT_PROPERTY
from .errors import LinearGuideError
from .geometry.bolts import thread_drilled_with
from .machine.checks import typed_points
from .machine.checks.entered_figures import note_owner
from .machine.checks.inputs import inputs_of, picks_of
from .observer.memory import memory


def migrate(obj: FreeCAD.DocumentObject) -> None:
    """Changes nothing in an object that is up to date."""
    kind = kinds.kind_of(obj)
    if kind == kinds.CHECK:
        note_owner(obj)
        _count_stretches_as_position_does(obj)
    elif kind == kinds.HOLES:
        _recover_bolts(obj)
    else:
        with suppress(LinearGuideError):  # A recompute reports a damaged row.
            _correct_order_code(obj)


def _correct_order_code(guide: FreeCAD.DocumentObject) -> None:
    """Follows a corrected catalog row at once, since a newly opened document needs no recompute."""
    if storage.as_stored(guide.CatalogRow) is storage.from_json(guide.CatalogRow):
        return
    if kinds.kind_of(guide) == kinds.AXIS:
        axis = built_design(guide)
        code, notices = axis.order_code(), axis.rail(0).corrections() + axis.instructions()
    elif kinds.kind_of(guide) == kinds.RAIL:
        rail = design_of(guide, product_of(guide))
        code, notices = (
            rail.product.order_code(RAIL, **rail.order()),
            rail.corrections() + rail.instructions(),
        )
    else:
        code, notices = guide.OrderCode, product_of(guide).instructions(BLOCK)
    if notices and code != guide.OrderCode:
        if not getattr(guide, "Axis", None):
            FreeCAD.Console.PrintWarning(f"{guide.Label}: {guide.OrderCode} is now {code}. {notices[0]}\n")
        assign(guide, "OrderCode", code)
    assign(guide, "Warnings", list(dict.fromkeys([*guide.Warnings, *notices])))


def _recover_bolts(holes: FreeCAD.DocumentObject) -> None:
    """Early holes store only their drilled sizes. They keep to warnings, so that they compute as they did."""
    if holes.Bolts or not holes.Pattern:
        return
    pattern = []
    for *place, diameter, depth in holes_in(holes.Pattern):
        may_be_tapped = holes.HoleType == TAP or (holes.HoleType == AUTOMATIC and depth)
        tapped = thread_drilled_with(diameter, True) if may_be_tapped else ""
        if thread := tapped or thread_drilled_with(diameter, False):
            start, direction = FreeCAD.Vector(*place[:3]), FreeCAD.Vector(*place[3:]).normalize()
            pattern.append(Bolt(start, direction, thread, not tapped, 0.0))
    holes.Bolts, holes.Seat, holes.OutsideMaterial = to_numbers(pattern), middle_of(pattern), WARNING
    assert isinstance(holes.Proxy, Proxy)  # It is that which has called.
    with suppress(LinearGuideError, Part.OCCError):
        write_callouts(holes, bores_in(undrilled_shape(holes), pattern, holes.Proxy.settings(holes)))


def _count_stretches_as_position_does(check: FreeCAD.DocumentObject) -> None:
    """On an axis whose rails move, format 1 counted Start and End from the other end of the stroke.

    The results stay as they were. It also notes where the body stands that the typed points are on.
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
