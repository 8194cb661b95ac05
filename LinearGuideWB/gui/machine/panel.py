"""Shows a machine's axes in the order of their stack, under what they share. Other panels return to it."""

from __future__ import annotations

from functools import partial
from typing import Callable

import FreeCAD

from ... import api
from ...assembly import kinds
from ...assembly.picks import as_picks
from ...checking.result import Result
from ...checking.uncertainties import ODD_GRAVITY
from ...document import machine_fields
from ...editing import whole_machine
from ...editing.whole_machine import Listed
from ...findings import MISSING_PART
from ...objects.check import renew_checks
from ...objects.machine import MachineSettings
from ..bom.panel import BomPanel
from ..check.bolt_fields import add_bolt_fields, show_bolt_fields
from ..check.live_panel import LivePanel
from ..check.panel import CheckPanel
from ..check.property_form import Inputs
from ..check.safety_proposal import SafetyProposal
from ..check.shared_fields import DefaultMaterial, Gravity
from ..finding.panel import FindPanel
from ..finding.side_question import SideQuestion
from ..report.panel import ReportPanel
from ..selection.panel import SelectionPanel
from ..stiffness.panel import StiffnessPanel
from ..widgets.basics import Note
from ..widgets.controls import button, line_of
from ..widgets.messages import progress
from ..widgets.panel import Panel
from ..widgets.qt import QtWidgets, tr
from ..widgets.scrolling import Scrolling
from .card import AxisCard


class MachinePanel(LivePanel):
    WIDTH = 490

    def __init__(self, doc: FreeCAD.Document) -> None:
        super().__init__(doc, None, tr("Machine"), "machine")
        self.cards: list[AxisCard] = []
        self._add_shared()
        self._list, self.hint = Scrolling(), Note()
        self._list.column.setSpacing(4)
        self.session.picker.on_hint = self.hint.say
        self.check_rest = button(
            tr("Check the other axes"),
            tr("Give each axis that has none a check, with the parts that ride on it"),
            lambda: self.act(self._check_the_rest),
        )
        self.find = self._door(
            tr("Find guides…"), tr("Adopt guides that are plain solids"), partial(FindPanel, doc)
        )
        self.stiffness = self._door(
            tr("Stiffness…"), tr("The deflection at the tool, and more"), self._stiffness_panel
        )
        self.bom = self._door(tr("Order…"), tr("The bill of materials"), partial(BomPanel, doc, []))
        self.report = self._door(tr("Report…"), tr("One page to sign"), partial(ReportPanel, doc, []))
        self.layout.addWidget(self._list, 1)
        self.layout.addWidget(self.hint)
        self.layout.addWidget(line_of(self.check_rest, self.find, None))
        self.footer.insertWidget(0, line_of(self.stiffness, self.bom, self.report, None), 1)

    def calculate(self) -> None:
        if self.inputs.obj is None:
            self.inputs.show(whole_machine.machine_settings(self.doc))
            if not kinds.objects_of(self.doc, kinds.CHECK):
                self._check_the_rest()
        with progress(tr("Weighing the moving parts…")) as report:
            renew_checks(self.doc, report)
            self.inputs.obj.purgeTouched()  # Its checks have the values, and it builds nothing.
            axes = whole_machine.listed_axes(self.doc, report)
            results = [api.evaluate(axis.check, progress=report) if axis.check else None for axis in axes]
        self._show_shared([finding.code for result in results if result for finding in result.findings])
        self._show_axes(list(zip(axes, results)))

    def follows(self, obj: FreeCAD.DocumentObject) -> bool:
        return obj.Document is self.doc and kinds.kind_of(obj) == kinds.CHECK

    def forget(self, error: Exception | None) -> None:
        for card in self.cards:
            card.setEnabled(False)
            card.verdict.setText(tr("Out of date"))

    def selection_changed(self) -> None:
        self.session.picker.take_selection()

    def _add_shared(self) -> None:
        self.inputs = inputs = Inputs(self.session, MachineSettings)
        self.machine_kind = SafetyProposal(inputs)
        self.gravity, self.material = Gravity(self.session, inputs), DefaultMaterial(inputs)
        inputs.pair(("speed", tr("Speed"), ""), ("acceleration", tr("Acceleration"), tr("not known")))
        inputs.pair(("hours_per_day", tr("Hours a day"), ""), ("days_per_year", tr("Days a year"), ""))
        inputs.pair(
            ("required_life_h", tr("Life in hours"), tr("10,000")),
            ("required_life_km", tr("Life in travel"), tr("none")),
        )
        inputs.pair(("required_safety", tr("Static safety"), "3"), self.machine_kind)
        add_bolt_fields(inputs)
        self.layout.addLayout(inputs)

    def _show_shared(self, codes: list[str]) -> None:
        self.inputs.show(self.inputs.obj)
        self.gravity.show_value(is_asked=ODD_GRAVITY in codes)
        self.material.show_value(is_asked=MISSING_PART in codes)
        self.machine_kind.show_required()
        show_bolt_fields(self.inputs, always_with_torque=False)

    def _show_axes(self, axes: list[tuple[Listed, Result | None]]) -> None:
        for card in self.cards:
            card.hide()
            card.deleteLater()
        self.cards = [self._card(*each) for each in axes]
        self._list.add(*self.cards)
        unchecked = [axis for axis, result in axes if result is None]
        self.check_rest.setVisible(any(not axis.is_plain for axis in unchecked))
        self.find.setVisible(not axes or any(axis.is_plain for axis in unchecked))
        for door in (self.stiffness, self.bom, self.report):
            door.setEnabled(len(axes) > len(unchecked))
        none = tr("There is no axis yet. Use Add axis, or find the guides that it has.")
        self.hint.say(tr("Click an axis for its parts, its moves, its loads and the tool.") if axes else none)

    def _card(self, axis: Listed, result: Result | None) -> AxisCard:
        remarks = [tr("It rides on {name}.").format(name=axis.rides_on)] if axis.rides_on else []
        check, buttons = axis.check, []
        if check is None:
            opened = self.find.click if axis.is_plain else self.check_rest.click
            return AxisCard(axis, None, " ".join(remarks), [], opened)
        if names := machine_fields.overrides_of(check):
            own = ", ".join(
                self.inputs.name_of(machine_fields.SHARED_FIELDS[name].argument) for name in names
            )
            remarks.append(tr("It has its own: {names}.").format(names=own))
            reset = partial(self.act, partial(machine_fields.drop_overrides, check))
            buttons.append(button(tr("Reset"), tr("Give this check the machine's values"), reset))
        tooltip = tr("Find the smallest guide that passes")
        buttons.append(self._door(tr("Select…"), tooltip, partial(SelectionPanel, check)))
        picks = [*as_picks("Guides", check.Guides), *as_picks("MovingParts", check.MovingParts)]
        tooltip = tr("Add a check for another duty of this axis")
        buttons.append(self._door("+", tooltip, partial(CheckPanel, self.doc, picks=picks)))
        opened = partial(self._go_to, partial(CheckPanel, self.doc, check))
        card = AxisCard(axis, result, " ".join(remarks), buttons, opened)
        side = SideQuestion(lambda member: self.act(partial(api.set_travelling_side, check, member)))
        card.layout().addWidget(side)
        side.show_for(result)
        return card

    def _check_the_rest(self) -> None:
        with progress(tr("Looking for the moving parts…")) as report:
            whole_machine.check_machine(self.doc, {}, report, adopts=False)

    def _stiffness_panel(self) -> Panel:
        """Returns the stiffness panel for the last axis of the stack, which carries the tool."""
        return StiffnessPanel([it.check for it in whole_machine.listed_axes(self.doc) if it.check][-1])

    def _door(self, text: str, tooltip: str, panel: Callable[[], Panel]) -> QtWidgets.QToolButton:
        return button(text, tooltip, partial(self._go_to, panel))

    def _go_to(self, make: Callable[[], Panel]) -> None:
        def returning() -> Panel:
            panel = make()
            panel.next_panel = partial(MachinePanel, self.doc)
            return panel

        self.next_panel = returning
        if not self.accept():
            self.next_panel = None
