"""Lists the axes of a machine with their lives. OK keeps the adopted guides and their checks."""

from __future__ import annotations

from typing import Callable, Sequence

import FreeCAD
import FreeCADGui

from ... import units
from ...assembly.instance import Instance
from ...assembly.materials import DENSITIES_KG_PER_M3
from ...assembly.picks import Pick, as_picks
from ...catalog import library
from ...checking.result import FAIL, INCOMPLETE, PASS
from ...document.check_fields import BLOCKS, RAILS
from ...document.machine_fields import machine_of
from ...editing import finding
from ...errors import LinearGuideError
from ...findings import TRAVELLING_SIDE
from ...machine.contact.parts import PlacedPart
from ...machine.recognition.measured_guides import bodies_in
from ...machine.recognition.search import Search
from ...objects.check import refresh, renew_checks
from ...sizing.loads.ramps import hard_ramp
from ..check.drawing import foreground
from ..check.message_note import MessageNote
from ..check.pages.part_marks import material_entries
from ..check.picking import Picker
from ..result_texts import life_text, result_text
from ..widgets.basics import CAUTION, ERROR, GOOD, PLAIN, Choice, Form, Note
from ..widgets.controls import line_of
from ..widgets.docked_panel import DockedPanel
from ..widgets.figure_field import FigureField, figure_text, mass_text
from ..widgets.messages import progress
from ..widgets.panel import Panel
from ..widgets.qt import QtWidgets, tr
from ..widgets.table import Row, Table
from .draft import Draft, Entry
from .highlight import Highlight
from .naming import Naming
from .near_misses import NearMisses
from .side_question import SideQuestion

_MOVING, _UNSURE, _RAIL, _BLOCK = "245, 146, 30", "200, 60, 200", "46, 160, 67", "30, 110, 230"
_TAKEN_OFF = "150, 150, 150"  # Otherwise the orange behind such a part would shine through.
_TINTS = {PASS: GOOD, FAIL: ERROR, INCOMPLETE: CAUTION}
_FIRST_MATERIAL = "Steel"  # few machines are heavier, so a pass with it holds for lighter parts too
_DOWN = {
    "−Z": (0, 0, -1),
    "−Y": (0, -1, 0),
    "−X": (-1, 0, 0),
    "+Z": (0, 0, 1),
    "+Y": (0, 1, 0),
    "+X": (1, 0, 0),
}
_MOST_AXES_SHOWN = 5


class FindPanel(DockedPanel):
    def __init__(self, doc: FreeCAD.Document) -> None:
        super().__init__(doc, tr("Find guides"), "find")
        self.after_ok: Callable[[], Panel] | None = None
        self._known: dict[Pick, str | None] = {}
        self._has_machine = machine_of(doc) is not None  # Then new checks have its settings.
        self._left_out: set[Instance] = set()
        self.drafts: list[Draft] = []
        self._take(self._searched(self._known))
        self._highlight: Highlight | None = None
        self.picker, self.hint = Picker(doc, self.act), Note(PLAIN)
        self.picker.on_hint = self.hint.say
        self.axes = Table((tr("Axis"), tr("Model"), tr("Moves"), tr("Life"), tr("Safety")), "twnnn")
        self.axes.selected.connect(self._axis_chosen)
        self.axes.ticked.connect(
            lambda row, is_on: self.act(lambda: setattr(self.drafts[row], "is_wanted", is_on))
        )
        self.naming = Naming(self.picker, self._solid_of, self.act, self._tell)
        self.layout.addWidget(self.axes)
        self.near_misses = NearMisses(self.picker, lambda pick: self.act(lambda: self._tell(pick, None)))
        self.layout.addWidget(self.near_misses)
        self._add_shared()
        self.details = QtWidgets.QWidget()
        self._add_details()
        for widget in (self.details, self.naming, self.hint):
            self.layout.addWidget(widget, int(widget is self.details))
        self.notes = MessageNote(self.picker.show)
        self.messages.add(self.notes)

    @property
    def draft(self) -> Draft | None:
        return next(iter(self.axes.selected_values()), None)

    def show(self) -> None:
        FreeCADGui.Selection.clearSelection()
        self._highlight = Highlight(self.doc)
        super().show()

    def apply(self) -> None:
        gravity = [units.STANDARD_GRAVITY * part for part in self.down.value()]
        density = DENSITIES_KG_PER_M3.get(self.material.value())
        shared = {"default_density": density, "gravity": gravity, "missing_mass": self.missing_mass.value()}
        shared = {} if self._has_machine else shared
        try:
            for draft in self.drafts:
                draft.write(shared)
            with progress(tr("Weighing the moving parts…")) as report:
                renew_checks(self.doc, report)
                for draft in self.drafts:
                    draft.result = refresh(draft.check, report) if draft.check else None
        finally:
            self._fill()

    def finish(self) -> None:
        unnamed = [draft.found.name for draft in self.drafts if draft.is_wanted and draft.check is None]
        if unnamed:
            text = tr("Choose the model of {names}, or take the tick off.")
            raise LinearGuideError(text.format(names=", ".join(unnamed)))
        for draft in self.drafts:
            if not draft.is_wanted:
                draft.withdraw()  # This is repeated for a rail that another carriage has held so far.
        renew_checks(self.doc)
        if any(draft.check for draft in self.drafts):
            self.next_panel = self.next_panel or self.after_ok

    def selection_changed(self) -> None:
        self.picker.take_selection()

    def closed(self) -> None:
        if self._highlight:
            self._highlight.remove()

    def _add_shared(self) -> None:
        self.material, self.down = (
            Choice(material_entries(tr("None"))),
            Choice((v, k) for k, v in _DOWN.items()),
        )
        self.material.set_value(_FIRST_MATERIAL)
        forms = Form(), Form()
        forms[0].add(
            tr("Default material"), self.material, tr("For every part without a material or mass of its own")
        )
        forms[1].add(tr("Down is"), self.down, tr("The global direction in which gravity acts"))
        line = QtWidgets.QHBoxLayout()
        for form, choice, share in zip(forms, (self.material, self.down), (2, 1)):
            choice.changed.connect(self.schedule)
            line.addLayout(form, share)
        self._shared_line = QtWidgets.QWidget()
        self._shared_line.setLayout(line)
        line.setContentsMargins(0, 0, 0, 0)
        self.layout.addWidget(self._shared_line)
        self._shared_line.setVisible(not self._has_machine)
        self.missing_mass = FigureField(units.MASS, tr("mass not known"))
        self.missing_mass.changed.connect(self.schedule)
        self._missing_line = QtWidgets.QWidget()
        form = Form(self._missing_line)
        form.setContentsMargins(0, 0, 0, 0)
        tooltip = tr("The most that the parts of missing files weigh together")
        form.add(tr("Missing files"), self.missing_mass, tooltip)
        self.layout.addWidget(self._missing_line)

    def _add_details(self) -> None:
        self.model = Choice()
        self.member = Choice([(False, tr("The blocks travel")), (True, tr("The rails travel"))])
        self.model.changed.connect(lambda: self.act(self._model_chosen))
        self.member.changed.connect(lambda: self.act(self._member_chosen))
        self.side = SideQuestion(lambda member: self.act(lambda: self._side_said(member)))
        self.options, self.order = Note(), Note()
        form = Form()
        form.add(tr("Model"), self.model, tr("All models whose sizes and holes fit these blocks"))
        form.add(tr("Options"), self.options, tr("As the labels and the solids tell them"))
        form.add(tr("Order"), self.order, tr("The quantities and the vendor's codes"))
        self.toggle = self.picker.button(
            tr("Add or remove parts"),
            tr("Click a part to add it to the orange ones, or to take it off. Purple ones are unsure."),
            self._parts_clicked,
            stays_down=True,
        )
        self.parts = Table((tr("Moving part"), tr("Solids")), "wn", many=True)
        self.parts.ticked.connect(lambda row, _: self.act(lambda: self._part_ticked(row)))
        self.parts.selected.connect(
            lambda: self.picker.highlight([p.pick for p in self.parts.selected_values()])
        )
        line = line_of(self.toggle, self.member, self.side)
        line.layout().setStretch(1, 1)
        column = QtWidgets.QVBoxLayout(self.details)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(4)
        column.addLayout(form)
        column.addWidget(line)
        column.addWidget(self.parts, 1)

    def _searched(self, known: dict[Pick, str | None]) -> tuple[Search, list[Draft]]:
        with progress(tr("Looking for guides…")) as report:
            search = finding.search(self.doc, known, report)
            return search, [Draft(search, found, self._left_out) for found in search.found()]

    def _take(self, searched: tuple[Search, list[Draft]]) -> None:
        before = {frozenset(draft.found.blocks): draft for draft in self.drafts}
        self._search, self.drafts = searched
        for draft in self.drafts:
            old = before.get(frozenset(draft.found.blocks))
            if old is not None:
                draft.take_over(old)

    def _tell(self, solid: Pick, model: str | None) -> None:
        if model is not None:
            library.find(model)
        for draft in self.drafts * 2:  # It goes round twice, for a rail that two carriages share.
            draft.withdraw()
        try:
            self._take(self._searched({**self._known, solid: model}))
            self._known[solid] = model
        except Exception:
            self.apply()
            raise

    def _solid_of(self, picks: Sequence[Pick]) -> Pick:
        return self._search.solid_at(as_picks("The selection", list(picks))[-1], _clicked_point(self.doc))

    def _parts_clicked(self, picks: Sequence[Pick]) -> None:
        point = _clicked_point(self.doc) if len(picks) == 1 else None
        bodies = [
            b for pick in as_picks("The selection", list(picks)) for b in self._search.bodies_at(pick, point)
        ]
        FreeCADGui.Selection.clearSelection()  # Then the next click on it counts.
        if self.draft and bodies:
            self.draft.toggle(bodies)

    def _part_ticked(self, row: int) -> None:
        if self.draft:
            self.draft.tick(self.draft.entries()[row])

    def _model_chosen(self) -> None:
        if self.draft:
            self.draft.model, self.draft.is_confirmed = self.model.value(), self.model.value() is not None

    def _member_chosen(self) -> None:
        self._side_said(RAILS if self.member.value() else BLOCKS)

    def _side_said(self, member: str) -> None:
        if self.draft:
            self.draft.settle_side(member == RAILS)

    def _axis_chosen(self) -> None:
        self.picker.arm(None)
        self._show_details()

    def _fill(self) -> None:
        self.axes.fill(list(map(_row, self.drafts)))
        self.near_misses.offer(self._search.near_misses())
        is_missing = any(draft.found.proposal.missing for draft in self.drafts)
        self._missing_line.setVisible(is_missing and not self._has_machine)
        self.axes.setFixedHeight(self.axes.height_for(max(min(len(self.drafts), _MOST_AXES_SHOWN), 1)))
        if self.draft is None and self.drafts:
            first = next((draft for draft in self.drafts if draft.model is None), self.drafts[0])
            self.axes.fill_selection(lambda draft: draft is first)
        self._show_details()

    def _show_details(self) -> None:
        draft = self.draft
        self.details.setEnabled(draft is not None)
        self.notes.tell(_notes(draft) if draft else [] if self.drafts else [_nothing_found()])
        if self._highlight:
            self._highlight.show(_layers(draft) if draft else ())
        self.options.say(draft.options if draft else "")
        self.order.say(", ".join(draft.order_codes) if draft else "")
        if draft is None:
            self.parts.fill([])
            return
        asks = [(None, tr("Choose one of {count} that fit").format(count=len(draft.found.models)))]
        self.model.offer([*(asks if draft.found.model is None else ()), *map(_entry, draft.found.models)])
        self.model.set_value(draft.model)
        self.member.set_value(draft.found.rail_moves)
        self.member.setVisible(not draft.found.is_side_open)
        self.side.setVisible(draft.found.is_side_open)
        unsure = set(draft.unsure)
        self.parts.fill([_part_row(entry, unsure) for entry in draft.entries()])
        if draft.check is not None:
            foreground.bring_forward(draft.check)


def _clicked_point(doc: FreeCAD.Document) -> FreeCAD.Vector | None:
    entries = FreeCADGui.Selection.getSelectionEx(doc.Name, 0)
    points = [point for entry in entries if any(entry.SubElementNames) for point in entry.PickedPoints]
    return points[-1] if points and points[-1].Length else None


def _entry(model: str) -> tuple[str, str]:
    guide = library.find(model)
    rating = figure_text(guide.block.dynamic_rating, units.FORCE)
    return model, tr("{model}, {vendor}: C = {rating}").format(
        model=guide.model, vendor=guide.vendor, rating=rating
    )


def _row(draft: Draft) -> Row:
    found, result = draft.found, draft.result
    model = f"{len(found.blocks)} × {draft.model or '?'}"
    if result is None:
        tint = CAUTION if draft.is_wanted else ""
        return Row(draft, (found.name, model, "", "", ""), draft.problem, tint, is_ticked=draft.is_wanted)
    figures = result.figures if result.has_sound_figures else None
    cells = (
        (life_text(figures.life_km), result_text(figures.static_safety, 1))
        if figures
        else (tr("incomplete"), "")
    )
    mass = mass_text(result.mass_kg) if result.mass_kg and figures else ""
    icon = f"check-{result.status}"
    return Row(draft, (found.name, model, mass, *cells), "", _TINTS[result.status], icon, is_ticked=True)


def _part_row(entry: Entry, unsure: set[PlacedPart]) -> Row:
    top, bodies, moves = entry
    tint = ""
    if bodies and unsure.issuperset(bodies):
        tint = _UNSURE
    elif moves and not bodies:
        tint = ERROR
    return Row(top, (top.path, str(len(bodies) or tr("broken"))), tint=tint, is_ticked=moves)


def _notes(draft: Draft) -> list[str]:
    result = draft.result
    if result is None:
        return [*filter(None, [draft.problem]), *draft.doubts]
    moves = result.setup.problem.moves if result.setup else ()
    motion = tr("Checked over {stroke} at {speed} and {ramp}. Set the real motion and loads in its check.")
    checked = [
        motion.format(
            stroke=figure_text(round(move.stroke), units.LENGTH),
            speed=figure_text(move.speed / 1000, units.SPEED),
            ramp=figure_text((move.acceleration or hard_ramp(move)) / 1000, units.ACCELERATION),
        )
        for move in moves[:1]
    ]
    doubts = (
        it for it in draft.doubts if getattr(it, "code", "") != TRAVELLING_SIDE
    )  # the check says it too
    return [*result.questions, *result.failures, *doubts, *checked, *result.notes]


def _layers(draft: Draft) -> list[tuple[list[PlacedPart], str, float]]:
    unsure, rails = set(draft.unsure), bodies_in(draft.found.measured_rails)
    return [
        (list(draft.moving - unsure - set(rails)), _MOVING, 0.75),
        (draft.taken_off, _TAKEN_OFF, 0.2),
        (list(unsure), _UNSURE, 0.7),
        (rails, _RAIL, 0.3),
        (bodies_in(draft.found.measured_blocks), _BLOCK, 0.2),
    ]


def _nothing_found() -> str:
    return tr(
        "No guide is found among the plain solids, other than those that are adopted already. "
        "Press Name a solid, click one of the blocks, and type its model."
    )
