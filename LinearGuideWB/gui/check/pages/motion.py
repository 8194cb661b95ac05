"""The tab for the moves of the duty cycle."""

from __future__ import annotations

from typing import Any

import FreeCAD

from .... import api, units
from ....assembly.adopted import is_adopted
from ....checking.result import Result
from ....document.check_fields import AUTOMATIC, BLOCKS, RAILS
from ....editing.edits import free_label
from ....machine.checks.motions import ASSUMED_STROKE, has_no_stroke
from ....objects.check import Check
from ....objects.move import Move
from ....sizing.loads.ramps import hard_ramp
from ....sizing.problem import Move as Motion
from ...widgets.controls import Tick, button, line_of
from ...widgets.qt import tr
from ...widgets.quantities import number_text, quantity_text
from ...widgets.table import Row
from ..property_form import Inputs
from ..session import Session
from .children import ChildrenPage


class MotionPage(ChildrenPage):
    def __init__(self, session: Session) -> None:
        super().__init__(session, tr("Motion"), Move, (tr("Move"), tr("How")))
        self._stroke, self._has_axis = 0.0, True
        self._whole: float | None = None  # A move that states no stroke has this one.
        self._is_assumed = False
        inputs = self.inputs
        inputs.figure("speed", tr("Speed"))
        inputs.figure("acceleration", tr("Acceleration"), tr("not known"), tr("The ramp up to speed"))
        self._proposed_ramp = 0.0
        self.use_ramp = button("", "", lambda: inputs.put("acceleration", self._proposed_ramp))
        tooltip = tr(
            "No machine reaches its speed at once. Take the real ramp from the drive, if you know it"
        )
        inputs.add("ramp", "", self.use_ramp, tooltip)
        inputs.figure("deceleration", tr("Braking"), tr("as acceleration"), tr("The ramp to a stop"))
        inputs.figure("dwell", tr("Pause at each end"))
        self.whole = inputs.add(
            "whole", "", Tick(tr("Over the whole stroke")), tr("From end to end of the axis's stroke")
        )
        self.whole.changed.connect(self._whole_ticked)
        inputs.figure("start", tr("Start"))
        inputs.figure("stroke", tr("Stroke"), tooltip=tr("How far it goes, out and back"))
        inputs.figure("weight", tr("Times per cycle"))
        tooltip = tr("One more move in the cycle, with its own stroke, speed and ramps")
        self.add_move = button(tr("Add a move"), tooltip, lambda: self.add(self._new_move))
        self.below.add(line_of(self.add_move, self.remove, None))
        self._add_member()
        self.column.addWidget(self.table)
        self.column.addWidget(self.below, 1)

    def listed(self) -> list[FreeCAD.DocumentObject]:
        return [self.session.check, *self.session.check.Moves]

    def row_for(self, obj: FreeCAD.DocumentObject) -> Row:
        how = f"{number_text(obj.Weight)} × {quantity_text(obj.Speed.Value, 'mm/s')}"
        return Row(obj.Name, (obj.Label, how), icon="move")

    def refresh(self, result: Result) -> None:
        setup = result.setup
        if setup:
            self._stroke, self._has_axis = setup.stroke, setup.layout.axis is not None
            is_found = is_adopted(setup.layout.blocks[0].obj)
            self._is_assumed = not self._has_axis and has_no_stroke(setup.layout)
            self._whole = setup.stroke if self._has_axis else None
            if self._is_assumed or (is_found and not self._has_axis):
                self._whole = ASSUMED_STROKE if self._is_assumed else sum(setup.layout.free_travel())
        else:
            self._has_axis, self._whole = False, None  # The stroke may be what is wrong.
        self.show_list()
        self.member.show(self.session.check)
        self.member.set_shown(not self._has_axis, "position")

    def arrange(self, obj: FreeCAD.DocumentObject, is_other: bool) -> None:
        check = self.session.check
        is_bound = self.inputs.is_bound("start", "stroke")
        follows_the_check = obj is not check and not self._has_axis and check.Stroke.Value
        whole = check.Start.Value + check.Stroke.Value if follows_the_check else self._whole
        is_whole = whole is not None and not (obj.Stroke.Value or obj.Start.Value or is_bound)
        self.whole.setEnabled(not is_bound)
        self.whole.set_value(is_whole)
        self.whole.setVisible(whole is not None)
        is_assumed = self._is_assumed and not follows_the_check
        text = (
            tr("Over an assumed stroke of {stroke}")
            if is_assumed
            else tr("Over the whole stroke of {stroke}")
        )
        self.whole.setText(text.format(stroke=quantity_text(whole or 0.0)))
        self.inputs.set_shown(not is_whole, "start", "stroke")
        self.inputs.set_shown(bool(check.Moves) or obj.Weight != 1, "weight")
        for widget in (self.table, self.remove):
            widget.setVisible(bool(check.Moves))
        self.inputs.set_shown(obj is not check, "name")
        self._propose_ramp(obj)

    def _propose_ramp(self, obj: FreeCAD.DocumentObject) -> None:
        speed, stroke = obj.Speed.Value, obj.Stroke.Value or self._stroke - obj.Start.Value
        lacks_ramp = (
            not (obj.Acceleration.Value or self.inputs.is_bound("acceleration")) and min(speed, stroke) > 0
        )
        self.inputs.set_shown(lacks_ramp, "ramp")
        if lacks_ramp:
            self._proposed_ramp = float(f"{hard_ramp(Motion('', stroke, speed)) / 1000:.2g}")
            text = tr("Use {ramp} m/s²: full speed in {time} s")
            time = float(f"{speed / 1000 / self._proposed_ramp:.2g}")
            self.use_ramp.setText(text.format(ramp=number_text(self._proposed_ramp), time=number_text(time)))

    def _add_member(self) -> None:
        self.member = Inputs(self.session, Check)
        members = ((AUTOMATIC, tr("Automatic")), (BLOCKS, tr("The blocks")), (RAILS, tr("The rails")))
        self.member.choice("moving_member", tr("What travels"), members)
        self.member.figure("position", tr("Position as modelled"))
        self.below.add(self.member)

    def _new_move(self) -> FreeCAD.DocumentObject:
        """Adds a move that starts as a copy of the check's own."""
        check = self.session.check
        own = Move.settings(check)
        ramps = {name: getattr(own, name) for name in ("acceleration", "deceleration")}
        arguments: dict[str, Any] = {
            name: None if rate is None else units.in_plain_unit(rate, units.ACCELERATION)
            for name, rate in ramps.items()
        }
        speed, label = units.in_plain_unit(own.speed, units.SPEED), free_label(check.Document, tr("Move"))
        return api.add_move(check, own.stroke, speed, start=own.start, label=label, **arguments)

    def _whole_ticked(self) -> None:
        self.inputs.put("start", 0.0)
        self.inputs.put("stroke", 0.0 if self.whole.value() else self._stroke)
