"""The panels that cut a guide's mounting holes, and that change them."""

from __future__ import annotations

from typing import Any

import FreeCAD

from ... import api, units
from ...assembly import kinds
from ...assembly.kinds import objects_of
from ...assembly.walk import Instance
from ...document.bindings import expression_of
from ...document.check_fields import BLOCKS, RAILS
from ...document.guides.hole_pattern import AUTOMATIC, CLEARANCE, TAP, from_numbers
from ...document.guides.membership import axis_of, blocks_following
from ...editing import drilling
from ..context import selected_guide
from ..widgets.basics import CAUTION, Choice, Form, Note
from ..widgets.docked_panel import DockedPanel
from ..widgets.messages import progress
from ..widgets.panel import Panel
from ..widgets.qt import QtCore, QtWidgets, tr
from ..widgets.quantities import OptionalField, quantity_text
from ..widgets.scrolling import Scrolling


class HoleFields(QtWidgets.QGroupBox):
    """The kind and depth of the holes for the rails or for the blocks, and what comes of them."""

    changed = QtCore.Signal()

    def __init__(self, holes_for: str) -> None:
        super().__init__(tr("For the rails") if holes_for == RAILS else tr("For the blocks"))
        self.holes_for = holes_for
        kinds_of_hole = [
            (AUTOMATIC, tr("As the guide needs")),
            (TAP, tr("Tap drill")),
            (CLEARANCE, tr("Clearance")),
        ]
        self.parts, form = QtWidgets.QVBoxLayout(), Form()
        self.hole_type = form.add(
            tr("Size"),
            Choice(kinds_of_hole),
            tr("A guide needs tapped holes, unless it has the threads itself"),
        )
        tooltip = tr("Automatic: tap holes are 2.5 diameters deep, and clearance holes go through")
        self.hole_depth = form.add(tr("Depth"), OptionalField(), tooltip)
        self.result, self.caution = Note(), Note(CAUTION)
        layout = QtWidgets.QVBoxLayout(self)
        layout.addLayout(self.parts)
        layout.addLayout(form)
        layout.addWidget(self.result)
        layout.addWidget(self.caution)
        self.hole_type.changed.connect(self.changed)
        self.hole_depth.changed.connect(self.changed)
        self.hole_depth.formula.closed.connect(self.changed)

    def arguments(self) -> dict[str, Any]:
        return {"hole_type": self.hole_type.value(), "depth": self.hole_depth.value()}

    def write(self, holes: FreeCAD.DocumentObject) -> None:
        present = {"hole_type": holes.HoleType, "depth": holes.Depth.Value or None}
        changes = {name: value for name, value in self.arguments().items() if value != present[name]}
        if expression_of(holes, "Depth"):
            changes.pop("depth", None)
        if changes or "Touched" in holes.State:
            api.edit(holes, **changes)

    def show_holes(self, cuts: list[FreeCAD.DocumentObject]) -> None:
        pattern = from_numbers(cuts[0].Pattern) if cuts else []
        self.hole_depth.formula.attach(cuts[0] if len(cuts) == 1 else None, "Depth", units.LENGTH)
        if self.hole_depth.formula.expression:
            self.hole_depth.set_value(cuts[0].Depth.Value)
        lines = []
        for diameter, depth in dict.fromkeys((hole.diameter, hole.depth) for hole in pattern):
            text = (
                tr("{count} × Ø{diameter}, {depth} deep") if depth else tr("{count} × Ø{diameter}, through")
            )
            count = sum((hole.diameter, hole.depth) == (diameter, depth) for hole in pattern)
            lines.append(
                text.format(count=count, diameter=quantity_text(diameter), depth=quantity_text(depth))
            )
        self.hole_depth.show_automatic(max((hole.depth for hole in pattern), default=0.0))
        self.result.say("\n".join(lines))
        self.caution.say("\n".join(f"{holes.Label}: {text}" for holes in cuts for text in holes.Warnings))


class EditHolesPanel(Panel):
    def __init__(self, holes: FreeCAD.DocumentObject) -> None:
        super().__init__(holes.Document, tr("Edit mounting holes"), "holes")
        self._holes = holes
        self.fields = HoleFields(holes.HolesFor)
        self.fields.hole_type.set_value(holes.HoleType)
        self.fields.hole_depth.set_value(holes.Depth.Value)
        self.fields.changed.connect(self.schedule)
        self.layout.addWidget(self.fields)

    def apply(self) -> None:
        self.fields.write(self._holes)
        self.fields.show_holes([self._holes])


class HolesPanel(DockedPanel):
    """It finds the parts that the guide is bolted to, and cuts all that are ticked."""

    def __init__(self, doc: FreeCAD.Document) -> None:
        super().__init__(doc, tr("Cut mounting holes"), "holes")
        wholes = objects_of(doc, kinds.AXIS) + [
            obj
            for obj in objects_of(doc, *kinds.GUIDE_KINDS)
            if not axis_of(obj) and not getattr(obj, "Rail", None)
        ]
        form = Form()
        self.guide = form.add(
            tr("Guide"),
            Choice((obj, obj.Label) for obj in wholes),
            tr("An axis, a rail with its blocks, or a free block"),
        )
        self.guide.set_value(selected_guide(doc))
        self.guide.changed.connect(self.schedule)
        self.layout.addLayout(form)
        self.groups = {whose: HoleFields(whose) for whose in (RAILS, BLOCKS)}
        self.ticks: dict[QtWidgets.QCheckBox, tuple[HoleFields, Instance]] = {}
        self._cuts: dict[QtWidgets.QCheckBox, FreeCAD.DocumentObject] = {}
        self._listed_for: FreeCAD.DocumentObject | None = None
        for group in self.groups.values():
            group.changed.connect(self.schedule)
        self.layout.addWidget(Scrolling(*self.groups.values()), 1)

    def apply(self) -> None:
        if self._listed_for is not self.guide.value():
            self._list_parts()
        with progress(tr("Cutting the holes…")) as report:
            for done, (tick, (group, part)) in enumerate(self.ticks.items()):
                report(done, len(self.ticks))
                if not tick.isChecked():
                    self._take_out(tick)
                elif tick in self._cuts:
                    group.write(self._cuts[tick])
                else:
                    self._cuts[tick] = api.cut_holes(
                        part.pick, self._guides(), holes_for=group.holes_for, **group.arguments()
                    )
        for group in self.groups.values():
            group.show_holes([holes for tick, holes in self._cuts.items() if self.ticks[tick][0] is group])
            if all(other is not group for other, _ in self.ticks.values()):
                under = tr("No part lies under the rails, or it has these holes already.")
                on = tr("No part lies on the blocks, or it has these holes already.")
                group.result.say(under if group.holes_for == RAILS else on)

    def _guides(self) -> list[FreeCAD.DocumentObject]:
        whole = self.guide.value()
        return [whole, *blocks_following(whole)]

    def _list_parts(self) -> None:
        for tick in list(self.ticks)[::-1]:
            self._take_out(tick)
            del self.ticks[tick]
            tick.hide()
            tick.deleteLater()
        self._listed_for = None
        for whose, group in self.groups.items():
            with progress(tr("Looking for the parts that the guide is bolted to…")) as report:
                parts = drilling.parts_met(self._guides(), whose, report)
            for part in parts:
                tick = QtWidgets.QCheckBox(part.item.label.replace("&", "&&"))
                tick.setToolTip(tr("Cut the holes into this part"))
                tick.setChecked(True)
                tick.toggled.connect(self.schedule)
                group.parts.addWidget(tick)
                self.ticks[tick] = (group, part)
        self._listed_for = self.guide.value()

    def _take_out(self, tick: QtWidgets.QCheckBox) -> None:
        if tick in self._cuts:
            holes = self._cuts.pop(tick)
            drilling.give_back_part(holes)
            self.doc.removeObject(holes.Name)
            self.doc.recompute()
