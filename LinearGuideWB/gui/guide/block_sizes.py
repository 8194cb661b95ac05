"""The fields that put a block on a rail."""

from __future__ import annotations

import FreeCAD

from ...assembly import kinds
from ...assembly.kinds import objects_of
from ...document.guides.membership import axis_of, blocks_following
from ...document.guides.product import Product, product_of, same_rail
from ..context import selected_objects
from ..widgets.basics import Choice
from ..widgets.qt import tr
from ..widgets.quantities import QuantityField, quantity_text
from .sizes import Room, Sizes


class BlockSizes(Sizes):
    KIND = kinds.BLOCK

    def __init__(self, doc: FreeCAD.Document, obj: FreeCAD.DocumentObject | None) -> None:
        super().__init__(doc, obj)
        rails = [
            rail for rail in objects_of(doc, kinds.RAIL) if not axis_of(rail) or (obj and obj.Rail is rail)
        ]
        choice = Choice([(None, tr("None: it stands free")), *((rail, rail.Label) for rail in rails)])
        self.add("rail", tr("On rail"), choice, tr("A free block is placed by its Placement, or by joints"))
        self.add(
            "position", tr("Position"), QuantityField(), tr("From the rail's start to the block's middle")
        )
        if obj is None:
            selected = [getattr(it, "Rail", it) for it in selected_objects(doc, *kinds.GUIDE_KINDS)]
            choice.set_value(next((rail for rail in (*selected, *rails[::-1]) if rail in rails), None))
        self._own = obj

    @property
    def rail(self) -> FreeCAD.DocumentObject | None:
        return self.fields["rail"].value()

    def fit(self, product: Product, room: Room) -> None:
        if self._obj is None and self.rail and not same_rail(product.guide, product_of(self.rail).guide):
            self.fields["rail"].set_value(None)
        self.enable("position", self.rail is not None)
        if (
            self.rail
            and "position" not in self.bound
            and (self.is_open("position") or not self.fields["position"].value())
        ):
            self.fields["position"].set_value(self._widest_gap(self.rail))

    def arguments(self) -> dict[str, object]:
        return self.values("rail", "position") if self.rail else {"rail": None}

    def show_built(self, obj: FreeCAD.DocumentObject) -> str:
        self._own = obj
        if obj.Rail is None:
            return tr("A free block.")
        return tr("On {rail}, at {position}.").format(
            rail=obj.Rail.Label, position=quantity_text(obj.Position.Value)
        )

    def _widest_gap(self, rail: FreeCAD.DocumentObject) -> float:
        """Returns the middle of the widest gap between the rail's ends and its other blocks."""
        taken = sorted(block.Position.Value for block in blocks_following(rail) if block is not self._own)
        stops = [0.0, *taken, rail.Length.Value]
        start, end = max(zip(stops, stops[1:]), key=lambda gap: gap[1] - gap[0])
        return (start + end) / 2
