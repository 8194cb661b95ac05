"""The tab for the guides and the parts that ride on them."""

from __future__ import annotations

from typing import Sequence

import FreeCADGui

from .... import api, units
from ....assembly import kinds, marks
from ....assembly.adopted import carriages_in
from ....assembly.kinds import objects_of
from ....assembly.picks import Pick, as_picks
from ....checking.result import Result
from ....document.check_fields import AUTOMATIC, RAILS
from ....editing import finding
from ....errors import LinearGuideError
from ....findings import MISSING_PART, NO_DENSITY
from ....objects.check import Check
from ...widgets.basics import CAUTION, ERROR, Choice, LineEdit, as_tooltip
from ...widgets.controls import Tick, button, line_of, listed
from ...widgets.figure_field import figure_text, mass_text
from ...widgets.messages import progress
from ...widgets.qt import QtWidgets, tr
from ...widgets.table import Row, Table
from .. import guide_picks
from ..property_form import Inputs
from ..session import Page, Session, write
from ..shared_fields import DefaultMaterial
from . import part_list
from .part_list import Entry
from .part_marks import MarksEditor

_FEW = 8  # parts that need no search
_LONGEST_SEARCH = 100


class PartsPage(Page):
    def __init__(self, session: Session) -> None:
        super().__init__(session, tr("Parts"))
        self._entries: list[Entry] = []
        self._listed: list[Entry] = []  # These are those that the search leaves.
        self.inputs = Inputs(session, Check)
        self._add_guides()
        self.default = DefaultMaterial(self.inputs)
        self.column.addLayout(self.inputs)
        self._add_table()
        self.marks = MarksEditor(session)
        self.column.addWidget(self.marks)
        self.options = Inputs(session, Check)
        ticks = (
            self.options.follow("include_guide_mass", Tick(tr("Count the guide's own mass"))),
            self.options.follow("exclude_hidden", Tick(tr("Leave out hidden parts"))),
        )
        self.column.addWidget(line_of(*ticks))

    def ask_for_what_is_missing(self) -> None:
        check = self.session.check
        has_load = check.MovingParts or check.Loads
        self.session.picker.arm(
            self.pick_guides if not check.Guides else None if has_load else self.pick_parts
        )

    def refresh(self, result: Result) -> None:
        check = self.session.check
        self._show_guides()
        self._entries = part_list.entries_of(check, result)
        self.search.setVisible(len(self._entries) > _FEW or bool(self.search.text()))
        self._fill()
        text, rows_to_mend = part_list.rows_to_mend(self._entries)
        self.missing.setText(text)
        self.missing.setVisible(bool(rows_to_mend))
        is_whole = not any(entry.problem for entry in self._entries)
        self.total.setText(figure_text(result.mass_kg, units.MASS) if result.mass_kg and is_whole else "")
        self.inputs.show(check)
        self.options.show(check)
        self.default.show_value(is_asked=any(finding.code == MISSING_PART for finding in result.findings))
        self._show_selected()

    def _add_guides(self) -> None:
        self.guides = Choice()
        self.guides.setToolTip(as_tooltip(tr("The axis, or the blocks, that carry the load")))
        self.guides.changed.connect(lambda: self.session.act(self._guide_chosen))
        self.pick_guides = self.session.picker.button(
            tr("Pick"),
            tr("Click an axis, or hold Ctrl and click each block."),
            self._guides_picked,
            stays_down=True,
        )
        line = line_of(QtWidgets.QLabel(tr("Guide")), self.guides, self.pick_guides)
        line.layout().setStretch(1, 1)
        self.column.addWidget(line)

    def _add_table(self) -> None:
        self.pick_parts = self.session.picker.button(
            tr("Pick parts"),
            tr("Click the parts that ride on the guide, in the 3D view or the tree."),
            self._add_parts,
            stays_down=True,
        )
        tooltip = tr("Add the parts that ride on the guide, as contact, containers and joints tell")
        self.find_parts = button(tr("Find"), tooltip, lambda: self.session.act(self._add_found))
        tooltip = tr("Take the selected parts off the list. One inside a container is excluded instead")
        self.remove = button(tr("Remove"), tooltip, lambda: self.session.act(self._remove_selected))
        self.missing = button(
            "", tr("Select the parts without a mass, to set them at once"), self._select_missing
        )
        self.total = QtWidgets.QLabel()
        self.total.setToolTip(as_tooltip(tr("The moving mass, without payloads")))
        self.search = LineEdit(tr("Search"), _LONGEST_SEARCH)
        self.search.setToolTip(as_tooltip(tr("Lists only the parts with this in their name or material")))
        self.search.textChanged.connect(lambda _: self._searched())
        self.column.addWidget(
            line_of(
                self.pick_parts, self.find_parts, self.remove, self.search, None, self.missing, self.total
            )
        )
        self.table = Table((tr("Moving part"), tr("Mass"), tr("From")), "wnr", many=True)
        self.table.setMinimumHeight(self.table.height_for(2))  # a laptop has no room for more beside all else
        self.table.selected.connect(self._rows_selected)
        self.table.ticked.connect(lambda row, counts: self.session.act(lambda: self._count(row, counts)))
        self.column.addWidget(self.table, 1)

    def _show_guides(self) -> None:
        check = self.session.check
        present = tuple(as_picks("Guides", check.Guides))
        entries: dict[tuple[Pick, ...], str] = {
            ((axis, ""),): f"{axis.Label}: {axis.Model}" for axis in objects_of(check.Document, kinds.AXIS)
        }
        for name, blocks in carriages_in(check.Document).items():
            entries[tuple((block, "") for block in blocks)] = f"{name}: {blocks[0].Model}"
        if present not in entries:
            names = ", ".join(guide_picks.leaf_of(pick).Label for pick in present)
            entries = {present: names or tr("Choose or pick one"), **entries}
        self.guides.offer(entries.items())
        self.guides.set_value(present)

    def _fill(self) -> None:
        wanted = self.search.text().strip().casefold()
        self._listed = [e for e in self._entries if wanted in f"{e.name}\n{e.source}".casefold()]
        self.table.fill([_row(entry) for entry in self._listed])

    def _searched(self) -> None:
        self.session.flush()
        self._fill()
        self._show_selected()

    def _guide_chosen(self) -> None:
        self._set_guides(self.guides.value())
        self.ask_for_what_is_missing()

    def _guides_picked(self, picks: Sequence[Pick]) -> None:
        """Takes the clicked guides.

        Once there is a guide, a click on a part can only mean that it rides on it.
        """
        chosen = guide_picks.split(picks)[0]
        if self.session.check.Guides and not chosen:
            self.session.picker.hand_over(self.pick_parts)
        else:
            self._set_guides(chosen)

    def _set_guides(self, picks: Sequence[Pick]) -> None:
        check = self.session.check
        if not picks:
            raise LinearGuideError(tr("That is no guide. Click an axis or a block."))
        other = guide_picks.check_of(check.Document, picks)
        if self.session.is_new and other is not None and other is not check:
            self.session.turn_to(other)
            return
        if list(picks) != as_picks("Guides", check.Guides):
            write(check, guide_picks.arguments_for(check.Document, picks))
        if self.session.is_new:
            guide_picks.name_after(check, picks)

    def _add_parts(self, picks: Sequence[Pick]) -> None:
        check = self.session.check
        present = as_picks("MovingParts", check.MovingParts)
        write(check, {"moving": [*present, *part_list.part_picks(picks, present)]})

    def _add_found(self) -> None:
        check, picker = self.session.check, self.session.picker
        if not check.Guides:
            raise LinearGuideError(tr("Choose or pick the guide that is to be checked."))
        rail_moves = None if check.MovingMember == AUTOMATIC else check.MovingMember == RAILS
        with progress(tr("Looking for the moving parts…")) as report:
            picks, proposal = finding.moving_parts(as_picks("Guides", check.Guides), rail_moves, report)
        finding.note_side(as_picks("Guides", check.Guides), proposal)
        self._add_parts(picks)
        picker.show(picks)
        picker.on_hint(listed(proposal.doubts))

    def _remove_selected(self) -> None:
        check, selected = self.session.check, [entry for entry in self._selected() if entry.came_with]
        gone = {entry.came_with for entry in selected if not (entry.is_inside or entry.is_forgotten)}
        excluded = as_picks("ExcludedParts", check.ExcludedParts)
        forgotten = {entry.pick for entry in self._entries if entry.came_with in gone}
        # Otherwise it is found again.
        forgotten -= {entry.pick for entry in selected if entry.code == MISSING_PART}
        write(
            check,
            {
                "moving": [pick for pick in as_picks("MovingParts", check.MovingParts) if pick not in gone],
                "excluded": [
                    pick for pick in (*excluded, *(entry.pick for entry in selected)) if pick not in forgotten
                ],
            },
        )
        FreeCADGui.Selection.clearSelection()  # Otherwise the next click would bring them back.

    def _count(self, row: int, counts: bool) -> None:
        check, entry = self.session.check, self._listed[row]
        if entry.is_forgotten:
            self._add_parts([entry.pick])
            return
        write(check, {"excluded": part_list.exclusions_after(check, entry.pick, counts)})
        if counts and marks.get_excluded(entry.holder):
            api.set_excluded(entry.holder, False)

    def _selected(self) -> list[Entry]:
        wanted = set(self.table.selected_values())
        return [entry for entry in self._entries if _identity(entry) in wanted]

    def _select_missing(self) -> None:
        self.search.clear()
        missing = {_identity(entry) for entry in part_list.rows_to_mend(self._entries)[1]}
        self.table.select(lambda identity: identity in missing)

    def _rows_selected(self) -> None:
        self.session.flush()
        self._show_selected()
        self.session.picker.highlight([entry.pick for entry in self._selected()])

    def _show_selected(self) -> None:
        selected = self._selected()
        self.remove.setEnabled(any(entry.came_with for entry in selected))
        holders = dict.fromkeys(entry.holder for entry in selected)
        self.marks.show_parts([obj for obj in holders if kinds.kind_of(obj) != kinds.AXIS])


def _identity(entry: Entry) -> tuple[int, str]:
    obj, subname = entry.pick
    return obj.ID, subname


def _row(entry: Entry) -> Row:
    mass = mass_text(entry.mass) if entry.mass else tr("missing") if entry.problem else ""
    name = "  " + entry.own_name if entry.is_inside else entry.name
    source = entry.source
    if entry.problem:
        sources = {NO_DENSITY: tr("no material; as steel"), MISSING_PART: tr("missing file")}
        source = sources.get(entry.code, tr("faulty"))
    tooltip = entry.problem or f"{entry.name}\n{entry.source}"
    is_in_doubt = entry.is_forgotten or entry.code == NO_DENSITY
    tint = CAUTION if is_in_doubt else ERROR if entry.problem else ""
    return Row(
        _identity(entry), (name, mass, source), tooltip, tint, "", bool(entry.is_group or tint), entry.counts
    )
