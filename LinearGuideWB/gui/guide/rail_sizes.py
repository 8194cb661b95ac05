"""The fields for the length and the holes of a rail."""

from __future__ import annotations

from typing import Mapping

import FreeCAD

from ...assembly import kinds
from ...catalog.model import RailSpec
from ...document.guides.product import Product, product_of
from ...document.guides.rail_design import design_of
from ...objects.rail import BY_HOLES, BY_LENGTH, ends_after
from ...sizing.layout.rail_plan import MOST_HOLES
from ..widgets.basics import Choice
from ..widgets.qt import tr
from ..widgets.quantities import CountField, OptionalField, QuantityField, quantity_text
from .sizes import AS_PLACED, ENDS, Room, Sizes


class RailSizes(Sizes):
    KIND = kinds.RAIL

    def __init__(self, doc: FreeCAD.Document, obj: FreeCAD.DocumentObject | None) -> None:
        super().__init__(doc, obj)
        sizing = self.add("sizing", tr("Sized by"), Choice(), tr("Which is given; the other follows from it"))
        self.add("holes", tr("Holes n"), CountField(1, MOST_HOLES), tr("The number of holes in a row"))
        self.add("length", tr("Length L"), QuantityField(), tr("L = (n - 1) F + 2 G, where F is the pitch"))
        ends = Choice([(True, tr("Equal")), (False, tr("Different"))])
        self.add("equal_ends", tr("Ends"), ends, tr("Whether both ends are as far from their nearest hole"))
        self.add(
            "end_distance", tr("End distance G"), QuantityField(), tr("From the start to the first hole")
        )
        self.add(
            "far_end_distance", tr("At the far end"), QuantityField(), tr("From the last hole to the far end")
        )
        self.add("straight_length", tr("Straight"), OptionalField(), tr("The length of rail before the arcs"))
        self._built = design_of(obj, product_of(obj)) if obj is not None and obj.isValid() else None
        self._first_ends = self.values(*ENDS)
        self._spec = product_of(obj).guide.rail if obj is not None else None
        self._offer((0.0, None))
        if obj is not None:
            sizing.set_value(AS_PLACED if obj.TakeLength else obj.LengthMode)

    def take(self, arguments: Mapping[str, object]) -> None:
        super().take({"length": arguments.get("length") or arguments["rail_length"], "sizing": BY_LENGTH})
        super().take({"straight_length": arguments.get("straight_length")})
        if "end_distance" in arguments:
            super().take({"end_distance": arguments["end_distance"], "equal_ends": False})

    def fit(self, product: Product, room: Room) -> None:
        self._offer(room)
        if self.bound & {"length", "holes"}:
            self._typed.add("sizing")
        spec = product.guide.rail
        self.suggest("sizing", AS_PLACED if room else BY_LENGTH if spec.standard_length else BY_HOLES)
        if spec.standard_length or spec.radius:
            self.suggest("length", spec.standard_length or spec.arc_length)
        if not spec.has_even_holes and self.fields["sizing"].value() == BY_HOLES:
            self.fields["sizing"].set_value(BY_LENGTH)
        for name in ("holes", *ENDS):
            self.show_field(name, spec.has_even_holes)
        self.show_field("straight_length", bool(spec.radius and spec.pitch))
        self.enable("sizing", self.bound.isdisjoint(("length", "holes")))
        if product.guide.rail != self._spec:
            self._spec = product.guide.rail
            for name, value in self._ends_for(self._spec).items():
                if name not in self._typed:
                    self.fields[name].set_value(value)
        given = self._given()
        for name in ("holes", "length", "end_distance", "far_end_distance"):
            self.enable(name, name in given)

    def arguments(self) -> dict[str, object]:
        takes_length = self.fields["sizing"].value() == AS_PLACED
        return {**self.values("equal_ends", "straight_length", *self._given()), "take_length": takes_length}

    def show_built(self, obj: FreeCAD.DocumentObject) -> str:
        built = {
            "holes": obj.HoleCount,
            "length": obj.Length.Value,
            "end_distance": obj.EndDistance.Value,
            "far_end_distance": obj.FarEndDistance.Value,
        }
        for name in built.keys() - self._given():
            self.fields[name].set_value(built[name])
        if self._spec and self._spec.radius:
            text = tr("{length} long, with arcs of {angle}° at a radius of {radius}.")
            length, radius = map(quantity_text, (obj.Length.Value, self._spec.radius))
            return text.format(length=length, angle=f"{self._spec.arc_angle:g}", radius=radius)
        if not obj.HoleCount:
            return tr("{length} long, without holes.").format(length=quantity_text(obj.Length.Value))
        return tr("{length} long, {holes} holes, one every {pitch}.").format(
            length=quantity_text(obj.Length.Value), holes=obj.HoleCount, pitch=quantity_text(obj.Pitch.Value)
        )

    def _ends_for(self, spec: RailSpec) -> dict[str, object]:
        """Returns the ends for another model.

        They follow from the rail as it was, whichever models were tried in between.
        """
        if self._built is None:
            return dict.fromkeys(ENDS[1:], spec.end_distance) if self._obj is None else {}
        mode = BY_HOLES if self.fields["sizing"].value() == BY_HOLES else BY_LENGTH
        now = {**self._first_ends, **self.values("length"), "length_mode": mode}
        return {**self._first_ends, **ends_after(self._built, spec, now)}

    def _given(self) -> list[str]:
        sizing, differ = self.fields["sizing"].value(), not self.fields["equal_ends"].value()
        differ = differ and (self._spec is None or self._spec.has_even_holes)
        if sizing == BY_HOLES:
            return ["holes", "end_distance", "far_end_distance"] if differ else ["holes", "end_distance"]
        given = ["length"] if sizing == BY_LENGTH else []
        return [*given, "end_distance"] if differ else given

    def _offer(self, room: Room) -> None:
        self.offer_lengths([(BY_HOLES, tr("Number of holes")), (BY_LENGTH, tr("Length"))], room, BY_LENGTH)
