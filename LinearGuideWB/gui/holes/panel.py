"""The panels that cut a guide's mounting holes, and that change them."""

from __future__ import annotations

import FreeCAD

from ... import api
from ...assembly import kinds
from ...assembly.kinds import objects_of
from ...assembly.picks import as_picks
from ...document.check_fields import BLOCKS, RAILS
from ...document.guides.membership import axis_of
from ...document.holes.references import machine_of
from ...editing import drilling
from ...editing.drill_targets import Target, as_it_is, targets_of
from ...objects.holes import MountingHoles
from ..context import selected_guide
from ..widgets.basics import Choice, Form, Note, as_tooltip
from ..widgets.docked_panel import DockedPanel
from ..widgets.messages import progress
from ..widgets.panel import Panel
from ..widgets.qt import QtWidgets, tr
from ..widgets.scrolling import Scrolling
from . import other_files
from .fields import HoleFields
from .obstructions import ObstructionNote


class EditHolesPanel(Panel):
    def __init__(self, holes: FreeCAD.DocumentObject) -> None:
        super().__init__(holes.Document, tr("Edit mounting holes"), "holes")
        self._holes = holes
        self.fields = HoleFields(holes.HolesFor)
        self.fields.read(holes)
        self.fields.changed.connect(self.schedule)
        self.reseat = QtWidgets.QPushButton(tr("Drill here"))
        self.reseat.setToolTip(tr("Drills the part where it now stands against its guide"))
        self.reseat.clicked.connect(lambda *_: self._reseat())
        self.layout.addWidget(self.reseat)
        self.layout.addWidget(self.fields)
        self.obstructions = ObstructionNote()
        self.layout.addWidget(self.obstructions)
        if holes.MachineTies and machine_of(holes) is None:
            text = tr("These holes follow their guide only while {file} is open.")
            self.layout.addWidget(note := Note())
            note.say(text.format(file=holes.MachineFile))

    def apply(self) -> None:
        self.fields.write(self._holes)
        self.fields.show_holes([("", self._holes)])
        picks = as_picks("Guides", self._holes.Guides)
        self.obstructions.show_for(self.doc, [obj.getSubObjectList(name)[-1] for obj, name in picks])
        proxy = self._holes.Proxy
        self.reseat.setVisible(isinstance(proxy, MountingHoles) and bool(proxy.follower.misplacement))

    def _reseat(self) -> None:
        with self.changing():
            api.reseat_holes(self._holes)
            self.apply()


class HolesPanel(DockedPanel):
    """Finds the parts that the guides are bolted to, and cuts all that are ticked."""

    def __init__(self, doc: FreeCAD.Document) -> None:
        super().__init__(doc, tr("Cut mounting holes"), "holes")
        axes = tuple(objects_of(doc, kinds.AXIS))
        wholes = [*axes] + [
            obj
            for obj in objects_of(doc, *kinds.GUIDE_KINDS)
            if not axis_of(obj) and not getattr(obj, "Rail", None)
        ]
        every_axis = [(axes, tr("All axes"))] if len(axes) > 1 else []
        form = Form()
        self.guide = form.add(
            tr("Guide"),
            Choice([*every_axis, *(((obj,), obj.Label) for obj in wholes)]),
            tr("An axis, a rail with its blocks, or a free block"),
        )
        if (selected := selected_guide(doc)) not in axes:  # a new axis stays selected, which is no choice
            self.guide.set_value((selected,))
        self.guide.changed.connect(self.schedule)
        self.layout.addLayout(form)
        self.groups = {whose: HoleFields(whose) for whose in (RAILS, BLOCKS)}
        self.ticks: dict[QtWidgets.QCheckBox, tuple[HoleFields, Target]] = {}
        self._cuts: dict[QtWidgets.QCheckBox, list[FreeCAD.DocumentObject]] = {}
        self._listed_for: tuple[FreeCAD.DocumentObject, ...] | None = None
        self._answers: dict[str, bool] = {}  # This says for each file whether it may be drilled.
        for group in self.groups.values():
            group.changed.connect(self.schedule)
        self.obstructions = ObstructionNote()
        self.layout.addWidget(Scrolling(self.obstructions, *self.groups.values()), 1)

    def apply(self) -> None:
        if self._listed_for is not self.guide.value():
            self._list_parts()
        self._ask_for_other_files()
        with progress(tr("Cutting the holes…")) as report:
            for done, (tick, (group, target)) in enumerate(self.ticks.items()):
                report(done, len(self.ticks))
                if not tick.isChecked():
                    self._take_out(tick)
                    continue
                for holes in self._cuts.get(tick, ()):
                    group.write(holes, target.has_a_share)
                if tick not in self._cuts:
                    self._cut(tick, group, target)
        self.doc.recompute()  # an edit in another file leaves the links to it behind
        self.obstructions.show_for(self.doc, self.guide.value())
        for group in self.groups.values():
            own = {tick: target for tick, (other, target) in self.ticks.items() if other is group}
            group.show_holes([(self._name_of(own[t]), holes) for t in own for holes in self._cuts.get(t, ())])
            if not own:
                under = tr("No part lies under the rails, or it has these holes already.")
                on = tr("No part lies on the blocks, or it has these holes already.")
                group.result.say(under if group.holes_for == RAILS else on)

    def finish(self) -> None:
        """Saves the other files that were drilled.

        A link to a drilled Part solid would break if only the machine were saved, as FreeCAD proposes.
        """
        stand_ins = (holes for cuts in self._cuts.values() for holes in cuts if hasattr(holes, "Base"))
        for doc in {holes.Document for holes in stand_ins} - {self.doc}:
            other_files.save(doc)

    def _name_of(self, target: Target) -> str:
        label = target.source.Label
        return f"{target.guides[0].Label}: {label}" if len(self.guide.value()) > 1 else label

    def _list_parts(self) -> None:
        for tick in list(self.ticks)[::-1]:
            self._take_out(tick)
            del self.ticks[tick]
            tick.hide()
            tick.deleteLater()
        self._listed_for = None
        for whose, group in self.groups.items():
            with progress(tr("Looking for the parts that the guide is bolted to…")) as report:
                targets = targets_of(self.guide.value(), whose, report)
            group.propose_outside(bool(targets) and all(target.has_a_share for target in targets))
            for target in targets:
                tick = self._tick_for(target)
                group.parts.addWidget(tick)
                self.ticks[tick] = (group, target)
        self._listed_for = self.guide.value()

    def _tick_for(self, target: Target) -> QtWidgets.QCheckBox:
        doc, remarks, tooltip = target.source.Document, [], tr("Cut the holes into this part")
        refusal = "" if doc is self.doc else drilling.why_not_writable(doc)
        if doc is not self.doc:
            remarks.append(tr("in {file}").format(file=other_files.file_of(doc)))
        if refusal:
            remarks.append(tr("read-only"))
        if target.times_shown > 1:
            remarks.append(tr("all {count} copies").format(count=target.times_shown))
        text = self._name_of(target) + (f" ({', '.join(remarks)})" if remarks else "")
        tick = QtWidgets.QCheckBox(text.replace("&", "&&"))
        tick.setToolTip(as_tooltip(refusal or tooltip))
        tick.setEnabled(not refusal)
        tick.setChecked(not refusal and self._answers.get(doc.FileName, True))
        tick.toggled.connect(self.schedule)
        return tick

    def _ask_for_other_files(self) -> None:
        """Asks whether other files may be drilled: once for each, and again for a new tick after a no."""
        while ticks := self._ticks_to_ask_for():
            sources = [self.ticks[tick][1].source for tick in ticks]
            doc, labels = sources[0].Document, list(dict.fromkeys(source.Label for source in sources))
            offered = [target.source for _, target in self.ticks.values() if target.source.Document is doc]
            has_solids = not all(source.isDerivedFrom("PartDesign::Body") for source in offered)
            self._answers[doc.FileName] = is_allowed = other_files.may_drill(doc, labels, has_solids)
            for tick in ticks:
                tick.setChecked(is_allowed)
            if is_allowed and doc.Partial:
                unticked = {tick.text() for tick in self.ticks if not tick.isChecked()}
                other_files.load_whole(doc)
                self.doc.recompute()
                self._list_parts()
                for tick in self.ticks:
                    tick.setChecked(tick.isChecked() and tick.text() not in unticked)

    def _ticks_to_ask_for(self) -> list[QtWidgets.QCheckBox]:
        """Returns the ticks of the next file to ask for."""
        docs = {tick: target.source.Document for tick, (_, target) in self.ticks.items() if tick.isChecked()}
        unasked = (
            doc for doc in docs.values() if doc is not self.doc and not self._answers.get(doc.FileName)
        )
        first = next(unasked, None)
        return [tick for tick, doc in docs.items() if doc is first]

    def _cut(self, tick: QtWidgets.QCheckBox, group: HoleFields, target: Target) -> None:
        """Cuts the holes of one target.

        A second instance mostly has its holes from the first.
        """
        guides, whose, settings = target.guides, group.holes_for, group.arguments(target.has_a_share)
        for pick in map(as_it_is, target.picks):
            if drilling.holes_meeting(pick, guides, whose)[0]:
                holes = api.cut_holes(pick, guides, holes_for=whose, other_file=True, **settings)
                self._cuts.setdefault(tick, []).append(holes)

    def _take_out(self, tick: QtWidgets.QCheckBox) -> None:
        for holes in reversed(self._cuts.pop(tick, [])):
            drilling.give_back_part(holes)
            holes.Document.removeObject(holes.Name)
            self.doc.recompute()
