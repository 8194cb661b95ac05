"""What goes with an order beside its code: the mounting orientation, the master rail and the lubricant."""

from __future__ import annotations

import math
from dataclasses import replace

import FreeCAD

from ...assembly import kinds
from ...catalog.accessories import ORDINARY, SURROUNDINGS, OrderAdvice
from ...catalog.model import RAIL
from ...document.guides.on_rails import Placed
from ...document.guides.product import Product
from ...document.stored_format import is_newer
from ...errors import bad_value
from .table import Row

_SURROUNDINGS_KEY = "LinearGuideSurroundings"
_SQUARE = math.radians(2.0)  # A guide that leans by less counts as square to gravity.
_PLACES = {"wall": "on a wall", "inverted": "upside down"}


def surroundings_of(doc: FreeCAD.Document) -> str:
    stated = doc.Meta.get(_SURROUNDINGS_KEY, ORDINARY)
    return stated if stated in SURROUNDINGS else ORDINARY


def set_surroundings(doc: FreeCAD.Document, surroundings: object) -> None:
    wanted = " ".join(surroundings.lower().replace("_", " ").split()) if isinstance(surroundings, str) else ""
    if wanted not in SURROUNDINGS:
        raise bad_value("surroundings", surroundings, f"one of {', '.join(SURROUNDINGS)}")
    if wanted != surroundings_of(doc):
        doc.Meta = {**doc.Meta, _SURROUNDINGS_KEY: wanted}


def orientation_of(along: FreeCAD.Vector, up: FreeCAD.Vector, gravity: FreeCAD.Vector) -> str:
    """Returns one of ORIENTATIONS for a rail that runs along the first direction."""
    directions = {"horizontal": -up, "inverted": up, "vertical": along, "wall": up.cross(along)}
    for name, direction in directions.items():
        angle = gravity.getAngle(direction)
        if angle < _SQUARE or (name in ("vertical", "wall") and angle > math.pi - _SQUARE):
            return name
    return "tilted"


class Remarks:
    """Reads the surroundings and the direction of gravity once for all rows of a document."""

    def __init__(self, doc: FreeCAD.Document) -> None:
        self._surroundings = surroundings_of(doc)
        stating = (*kinds.objects_of(doc, kinds.CHECK), *kinds.objects_of(doc, kinds.MACHINE))
        stated = [FreeCAD.Vector(obj.Gravity) for obj in stating if not is_newer(obj)]
        stated = [gravity for gravity in stated if gravity.Length]
        self._gravity = stated[0] if stated else FreeCAD.Vector(0, 0, -1)
        self._doubt = "" if stated else " No check states gravity, so -Z is taken as down."
        if any(gravity.getAngle(self._gravity) > _SQUARE for gravity in stated):
            self._doubt = " The checks disagree on gravity, so see that this is right."

    def added_to(self, row: Row, guide: Placed, product: Product, is_matched: bool) -> Row:
        advice, vendor = product.guide.series.order_advice or OrderAdvice(), product.guide.vendor
        notes, symbol = [], ""
        if row.kind != RAIL:
            orientation = orientation_of(guide.along, guide.up, self._gravity)
            symbol, place = advice.orientations.get(orientation, ""), _PLACES.get(orientation, orientation)
            if symbol:
                notes.append(
                    f"Tell {vendor} the mounting orientation, {symbol} ({place}), and where each grease "
                    f"nipple or pipe goes.{self._doubt}"
                )
            elif orientation != "horizontal":
                notes.append(f"The mounting orientation is {place}.{self._doubt}")
            notes += self._lubricant(advice, vendor)
        if is_matched and advice.master_rail_mark:
            notes.append(_master_rail(advice, product))
        return replace(row, notes=(*row.notes, *notes), orientation=symbol)

    def _lubricant(self, advice: OrderAdvice, vendor: str) -> list[str]:
        lubricant = advice.lubricants.get(self._surroundings)
        if lubricant:
            return [f"Lubricant ({self._surroundings}): ask {vendor} for {lubricant}."]
        if self._surroundings == ORDINARY:
            return []
        return [f"Lubricant ({self._surroundings}): the catalog data names none, so ask {vendor}."]


def _master_rail(advice: OrderAdvice, product: Product) -> str:
    if product.options.get("accuracy") in advice.unmarked_accuracy:
        return "In this accuracy class no master rail is marked: either rail of one serial number serves."
    return (
        f"The master rail has {advice.master_rail_mark} after its serial number: "
        "mount that one against the reference shoulder."
    )
