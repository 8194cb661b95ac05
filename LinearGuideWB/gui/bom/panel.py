"""The panel that shows a bill of materials, and saves it."""

from __future__ import annotations

import functools
from typing import Iterator, Sequence

import FreeCAD

from ... import api, units
from ...assembly.picks import Pick
from ...catalog.accessories import SURROUNDINGS
from ...findings import listing
from ...output.bom import remarks, table
from ..check.guide_picks import is_container, leaf_of, without_elements
from ..widgets.basics import CAUTION, GOOD, Choice, Note, as_tooltip
from ..widgets.controls import Tick, button, line_of, listed
from ..widgets.docked_panel import DockedPanel
from ..widgets.figure_field import figure_text
from ..widgets.file_dialog import ask_for_path
from ..widgets.messages import errors_shown
from ..widgets.panel import CLOSE
from ..widgets.qt import Qt, QtCore, QtWidgets, tr
from ..widgets.quantities import quantity_text
from ..widgets.scrolling import Messages
from ..widgets.table import Row, Table


class BomPanel(DockedPanel):
    WIDTH = 680
    BUTTONS = CLOSE

    def __init__(self, doc: FreeCAD.Document, picks: Sequence[Pick]) -> None:
        super().__init__(doc, tr("Bill of materials"), "bom")
        self._bom = table.Bom("", [], [])
        self._wants_sheet = False
        containers = tuple(pick for pick in without_elements(picks) if is_container(pick))
        names = ", ".join(leaf_of(pick).Label for pick in containers)
        selected = [(containers, tr("Selected: {names}").format(names=names))] if containers else []
        self.scope = Choice([*selected, (doc, tr("The assembly, or else the whole document"))])
        self.scope.setToolTip(as_tooltip(tr("To list one container, select it before this command")))
        self.sets = Choice(
            [(True, tr("Matched sets: a rail with its blocks")), (False, tr("Single rails and blocks"))]
        )
        self.sets.setToolTip(as_tooltip(tr("How the guides are ordered. A set's quantity counts its rails")))
        self.accessories = Tick(
            tr("With bolts and caps"),
            tr("Rows for bolts and hole caps, and a hole table for each drilled part"),
        )
        self.surroundings = Choice((name, name.capitalize()) for name in SURROUNDINGS)
        self.surroundings.set_value(remarks.surroundings_of(doc))
        self.surroundings.setToolTip(
            as_tooltip(tr("The rows' notes name the lubricant for them. The document keeps the choice"))
        )
        self.surroundings.changed.connect(self._state_surroundings)
        self.summary, self.warnings, self.details, self.saved = Note(), Note(CAUTION), Note(), Note(GOOD)
        self.table = Table((tr("Qty"), tr("Order code"), tr("Vendor"), tr("Description")), "nttw")
        self.table.setTextElideMode(Qt.TextElideMode.ElideRight)
        self.table.selected.connect(self._show_selected)
        self.to_sheet = button(
            tr("Spreadsheet"), tr("Add it to the document as a spreadsheet"), self._add_sheet
        )
        kinds = {
            "csv": tr("Table as text"),
            "xlsx": tr("Excel workbook"),
            "json": tr("JSON for other programs"),
        }
        self.to_file = {
            suffix: button(f"{suffix.upper()}…", kind, functools.partial(self._save, kind, suffix))
            for suffix, kind in kinds.items()
        }
        self._exports = line_of(QtWidgets.QLabel(tr("Save as")), self.to_sheet, *self.to_file.values(), None)
        for field in (self.scope, self.sets, self.accessories):
            field.changed.connect(self.update_now)
        self.layout.addWidget(self.scope)
        self.layout.addWidget(line_of(self.sets, self.accessories))
        self.layout.addWidget(line_of(QtWidgets.QLabel(tr("Surroundings")), self.surroundings, None))
        self.layout.addWidget(self.summary)
        self.layout.addWidget(self.table, 1)
        self.layout.addWidget(Messages(self.details))
        self.messages.add(self.saved, self.warnings)
        self.footer.insertWidget(0, self._exports, 1)

    def apply(self) -> None:
        self._exports.setEnabled(False)
        self.saved.say("")
        self.table.fill([])
        bom = self._bom = self._current()
        self.summary.say(
            (tr("For {name}:") if bom else tr("There are no rails or blocks in {name}.")).format(
                name=bom.name
            )
        )
        verdicts = list(dict.fromkeys(verdict for row in bom for verdict in row.verdicts))
        self.warnings.say(listed([*listing(tr("These checks do not pass"), verdicts), *bom.warnings]))
        self.table.fill([_row(number, row) for number, row in enumerate(bom)])
        self.table.fill_selection(lambda number: number == 0)
        self._show_selected()
        self._exports.setEnabled(bool(bom))

    def finish(self) -> None:
        if self._wants_sheet:
            api.bom_to_spreadsheet(self._bom, self.doc)

    def _state_surroundings(self) -> None:
        api.set_surroundings(self.doc, self.surroundings.value())
        self.update_now()

    def _current(self) -> table.Bom:
        scope = self.scope.value()
        source = scope if scope is self.doc else list(scope)
        return api.bom(source, matched_sets=self.sets.value(), accessories=self.accessories.value())

    def _show_selected(self) -> None:
        rows = [self._bom[number] for number in self.table.selected_values()]
        self.details.say("\n".join(_details(rows[0])) if rows else "")

    def _add_sheet(self) -> None:
        self.update_now()  # the document may have changed beside the panel
        self._wants_sheet = True
        self.accept()

    def _save(self, kind: str, suffix: str) -> None:
        title = self.form.windowTitle()
        with errors_shown(title):
            path = ask_for_path(self.doc, title, tr("{name} BOM").format(name=self._bom.name), kind, suffix)
            self.update_now()
            api.export_bom(self._current(), path, decimal_comma=QtCore.QLocale().decimalPoint() == ",")
            self.saved.say(tr("Saved as {path}").format(path=path))


def _row(number: int, row: table.Row) -> Row:
    cells = (str(row.quantity), row.order_code, row.vendor, row.description)
    return Row(number, cells, "\n".join(_details(row)))


def _details(row: table.Row) -> Iterator[str]:
    yield from filter(
        None, (f"{row.quantity} × {row.unit}: {row.order_code}", row.description, *row.verdicts)
    )
    if row.length_mm and row.end_distance_mm is not None and row.far_end_distance_mm is not None:
        yield tr("{length} long, {holes} holes, ends {near} and {far}").format(
            length=quantity_text(row.length_mm),
            holes=row.hole_count,
            near=quantity_text(row.end_distance_mm),
            far=quantity_text(row.far_end_distance_mm),
        )
    if row.joints_mm:
        yield tr("Joints at {places}").format(places="; ".join(map(quantity_text, row.joints_mm)))
    if row.mass_kg:
        yield tr("{mass} each").format(mass=figure_text(row.mass_kg, units.MASS))
    yield from listing(tr("Used as"), row.where_used)
    yield from row.notes
