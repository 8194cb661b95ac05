"""The slider that moves a carriage over its stroke."""

from __future__ import annotations

import FreeCAD

from ... import api, units
from ...assembly import kinds
from ...assembly.kinds import objects_of
from ...errors import LinearGuideError
from ...machine.riding import checks_of
from ..context import selected_guide
from ..widgets.basics import CAUTION, Choice, Form, Note, as_tooltip
from ..widgets.panel import Panel
from ..widgets.qt import Qt, QtWidgets, tr
from ..widgets.quantities import QuantityField, quantity_text

_STEPS = 1000


class CarriagePanel(Panel):
    DELAY_MS = 30

    def __init__(self, doc: FreeCAD.Document) -> None:
        super().__init__(doc, tr("Move the carriage"), "carriage")
        form = Form()
        axes = Choice((axis, axis.Label) for axis in objects_of(doc, kinds.AXIS))
        self.axis = form.add(tr("Axis"), axes, tr("Whose carriage moves"))
        self.axis.set_value(selected_guide(doc))
        self.position = form.add(tr("Position"), QuantityField(), tr("From the start of the stroke"))
        self.slider = form.add("", QtWidgets.QSlider(Qt.Orientation.Horizontal), tr("Over the whole stroke"))
        self.slider.setRange(0, _STEPS)
        self.slider.setSingleStep(_STEPS // 100)
        self.slider.setPageStep(_STEPS // 10)
        self.with_parts = QtWidgets.QCheckBox(tr("Take the moving parts along"))
        self.with_parts.setToolTip(
            as_tooltip(tr("Switch it off to bring the blocks under a part that is there"))
        )
        self.with_parts.setChecked(True)
        self.hint, self.caution = Note(), Note(CAUTION)
        self.layout.addLayout(form)
        for widget in (self.with_parts, self.hint, self.caution):
            self.layout.addWidget(widget)
        self._show_axis()
        self.axis.changed.connect(self._axis_changed)
        self.position.changed.connect(self._typed)
        self.position.formula.closed.connect(self._rebound)
        self.slider.valueChanged.connect(self._slid)

    def apply(self) -> None:
        axis, position = self._axis, self.position.value()
        if self.position.formula.expression:
            self._follow_expression()
        elif position != axis.Position.Value:
            if self.with_parts.isChecked():
                left_behind = api.move_carriage(axis, position)
            else:
                api.edit(axis, position=position)
                left_behind = []
            text = tr("These cannot be moved from here, and stay behind: {parts}")
            self.caution.say(text.format(parts=", ".join(left_behind)) if left_behind else "")

    def _follow_expression(self) -> None:
        self.doc.recompute()
        if not self._axis.isValid():
            raise LinearGuideError(self._axis.getStatusString())
        self._show_axis()
        self.caution.say(tr("An expression moves only the blocks, and the parts that are bound to them."))

    def _rebound(self) -> None:
        self._show_axis()
        self.caution.say("")
        self.schedule()

    def _show_axis(self) -> None:
        self._axis = axis = self.axis.value()
        self.position.formula.attach(axis, "Position", units.LENGTH)
        self.slider.setEnabled(not self.position.formula.expression)
        self.position.set_value(axis.Position.Value)
        self._place_slider()
        has_checks = bool(checks_of(axis))
        self.with_parts.setEnabled(has_checks)
        stroke = tr("The stroke is {stroke}.").format(stroke=quantity_text(axis.Stroke.Value))
        advice = "" if has_checks else tr("Parts go along once they are the moving parts of a check.")
        self.hint.say(f"{stroke} {advice}".strip())

    def _axis_changed(self) -> None:
        self.update_now()
        self._show_axis()
        self.schedule()

    def _place_slider(self) -> None:
        self.slider.blockSignals(True)
        self.slider.setValue(round(_STEPS * min(self.position.value() / (self._axis.Stroke.Value or 1), 1)))
        self.slider.blockSignals(False)

    def _typed(self) -> None:
        if self.position.is_readable:
            self._place_slider()
        self.schedule()

    def _slid(self, step: int) -> None:
        """Moves the carriage while the slider is dragged, and not only once it rests."""
        stroke = self._axis.Stroke.Value
        self.position.set_value(min(round(stroke * step / _STEPS, 2), stroke))
        if not self.is_scheduled:
            self.schedule()
