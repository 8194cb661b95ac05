"""The fields for the layout of an axis."""

from __future__ import annotations

import math
from typing import Mapping

import FreeCAD

from ...assembly import kinds
from ...catalog.model import CROSSED, Guide
from ...document.guides.membership import rails_of
from ...document.guides.product import Product, product_of
from ...sizing.layout import proposals
from ...sizing.layout.axis_plan import (
    MOST_BLOCKS_PER_RAIL,
    MOST_RAILS,
    AxisPlan,
    least_rail_span,
    most_overtravel,
)
from ...sizing.layout.rail_plan import end_to_state
from ..widgets.basics import Choice
from ..widgets.qt import QtWidgets, tr
from ..widgets.quantities import CountField, OptionalField, QuantityField, quantity_text
from .sizes import AS_PLACED, Room, Sizes

_SHORTEST, _FIXED = "shortest", "fixed"
_SPECIAL = ("cross_rail_length", "straight_length")
_LAYOUT = ("rails", "rail_span", "blocks_per_rail", "block_span", "stroke", "overtravel")


class AxisSizes(Sizes):
    KIND = kinds.AXIS

    def __init__(self, doc: FreeCAD.Document, obj: FreeCAD.DocumentObject | None) -> None:
        super().__init__(doc, obj)
        self._longest_stroke = 0.0
        self._first_rail = product_of(obj).guide.rail if obj and not obj.EndDistance.Value else None
        self._first_length = obj.Length.Value if obj and (obj.TakeLength or obj.RailLength.Value) else None
        self.add("stroke", tr("Stroke"), QuantityField(), tr("How far the carriage travels"))
        self.longest = QtWidgets.QPushButton(tr("Longest"))
        self.longest.setToolTip(tr("The longest stroke that the rails allow"))
        self.longest.clicked.connect(self._take_longest)
        self.fields["stroke"].layout().addWidget(self.longest)
        self.add("rails", tr("Rails"), CountField(1, MOST_RAILS), tr("The number of rails, side by side"))
        self.add("rail_span", tr("Rail span"), QuantityField(), tr("From the middle of one rail to the next"))
        blocks = CountField(1, MOST_BLOCKS_PER_RAIL)
        self.add("blocks_per_rail", tr("Blocks per rail"), blocks, tr("The number of blocks on each rail"))
        self.add(
            "block_span", tr("Block span"), QuantityField(), tr("From the middle of one block to the next")
        )
        sizing = self.add("sizing", tr("Rail length"), Choice(), tr("What decides how long the rails are"))
        self.add("rail_length", " ", QuantityField(), tr("The length of each rail"))
        self.add(
            "overtravel", tr("Overtravel"), QuantityField(), tr("Spare rail past each end of the stroke")
        )
        self.add(
            "end_distance", tr("End distance"), OptionalField(), tr("From a rail's start to its first hole")
        )
        self.add(
            "cross_rail_length",
            tr("Cross rails"),
            OptionalField(),
            tr("The length of the upper rails; that of the lower ones unless given"),
        )
        self.add("straight_length", tr("Straight"), OptionalField(), tr("The length of rail before the arcs"))
        position = self.add(
            "position",
            tr("Carriage at"),
            QuantityField(),
            tr("From the start of the stroke. The moving parts of its checks go along"),
        )
        self._wanted_position = position.value()
        self._usual_overtravel = self.fields["overtravel"].value()
        position.changed.connect(self._want_position)
        self._offer((0.0, None))
        if obj is not None:
            sizing.set_value(AS_PLACED if obj.TakeLength else _FIXED if obj.RailLength.Value else _SHORTEST)

    def take(self, arguments: Mapping[str, object]) -> None:
        """Takes what an order code says.

        A code tells no spans, so an axis that is there keeps its own.
        """
        told = arguments.keys() & {"rails", "blocks_per_rail", "rail_length", "end_distance", *_SPECIAL}
        kept = {name: arguments[name] for name in told} if self._obj else {**arguments, "rail_span": None}
        super().take({**{name: value for name, value in kept.items() if value is not None}, "sizing": _FIXED})

    def fit(self, product: Product, room: Room) -> None:
        length, fields = product.block_length, self.fields
        guide = product.guide
        self._fit_form(guide)
        blocks = fields["blocks_per_rail"].value()
        self._offer(room)
        if "rail_length" in self.bound:
            self._typed.add("sizing")
        self.enable("sizing", "rail_length" not in self.bound)
        self.suggest(
            "sizing", AS_PLACED if room and room[0] > proposals.least_rail(blocks, length) else _SHORTEST
        )
        sizing = fields["sizing"].value()
        rail_length = room[0] if room and sizing == AS_PLACED else fields["rail_length"].value()
        if self._first_rail and "end_distance" not in self._typed:
            # The bed is tapped for the rails as they were, whichever models were tried in between.
            fixed = None if sizing == _SHORTEST else rail_length
            now, first = (None if it is None else round(it, 6) for it in (fixed, self._first_length))
            is_same = now == first
            kept = end_to_state(self._first_rail, product.guide.rail, None, fixed) if is_same else None
            fields["end_distance"].set_value(kept)

        proposal = proposals.Proposal(product.guide, length)
        width, limit = room[1] if room else None, None if sizing == _SHORTEST else rail_length
        if not guide.special_form:
            self.suggest("rails", proposal.rails(width))
        rails = fields["rails"].value()
        self.suggest("rail_span", max(proposal.rail_span(rails, width), least_rail_span(guide, length)))
        self.suggest("block_span", proposal.block_span(blocks, limit))
        plan = AxisPlan(**self.values(*_LAYOUT), bellows=product.bellows)
        self._longest_stroke = plan.longest_stroke(rail_length, length)
        has_limit = sizing != _SHORTEST and self._longest_stroke > 0
        self._longest_stroke = min(self._longest_stroke, guide.block.max_stroke or math.inf)
        usual = proposal.stroke(self._longest_stroke if has_limit else None)
        self.suggest("stroke", min(usual, guide.block.max_stroke or math.inf))
        stroke = fields["stroke"].value()
        # A stroke that is short only while it is being typed must not leave the carriage elsewhere.
        position = stroke / 2 if self.is_open("position") else min(self._wanted_position, stroke)
        if "position" in self.bound:
            self._wanted_position = fields["position"].value()
        elif position != fields["position"].value():
            fields["position"].set_value(position)

        self.longest.setVisible(sizing != _SHORTEST)
        self.longest.setEnabled(has_limit and "stroke" not in self.bound)
        self.enable("rail_length", sizing == _FIXED)
        self.enable("rail_span", rails > 1)
        self.enable("block_span", blocks > 1)

    def arguments(self) -> dict[str, object]:
        sizing = self.fields["sizing"].value()
        return {
            **self.values(*_LAYOUT, "position", "end_distance", *_SPECIAL),
            "take_length": sizing == AS_PLACED,
            "rail_length": self.fields["rail_length"].value() if sizing == _FIXED else None,
        }

    def show_built(self, obj: FreeCAD.DocumentObject) -> str:
        if self.fields["sizing"].value() != _FIXED and "rail_length" not in self.bound:
            self.fields["rail_length"].set_value(obj.Length.Value)
        for rail in rails_of(obj)[:1]:
            self.fields["end_distance"].show_automatic(rail.EndDistance.Value)
        for rail in rails_of(obj)[obj.RailCount :]:
            self.fields["cross_rail_length"].show_automatic(rail.Length.Value)
        return tr("Rails {rails} × {length}, stroke {stroke}.").format(
            stroke=quantity_text(obj.Stroke.Value),
            rails=obj.RailCount,
            length=quantity_text(obj.Length.Value),
        )

    def _fit_form(self, guide: Guide) -> None:
        """Shows the fields that the form has, and suggests the counts that it needs."""
        is_alone = bool(guide.rail.radius or guide.block.max_stroke)
        if guide.special_form:
            self.suggest("rails", 1 if is_alone else 2)
        self.suggest("blocks_per_rail", 1 if guide.block.max_stroke else 2)
        self.suggest("overtravel", min(self._usual_overtravel, most_overtravel(guide)))
        self.show_field("cross_rail_length", guide.special_form == CROSSED)
        self.show_field("straight_length", bool(guide.rail.radius and guide.rail.pitch))
        self.show_field("end_distance", guide.rail.has_even_holes)

    def _want_position(self) -> None:
        if self.fields["position"].is_readable:
            self._wanted_position = self.fields["position"].value()

    def _offer(self, room: Room) -> None:
        self.offer_lengths([(_SHORTEST, tr("Shortest that fits")), (_FIXED, tr("Fixed"))], room, _FIXED)

    def _take_longest(self, *_: object) -> None:
        self.fields["stroke"].set_value(round(self._longest_stroke, 6))
        self._edited("stroke")
