"""The tab for what the guide must reach, the working hours, and the factors."""

from __future__ import annotations

from ....catalog.classes import load_factor_facts
from ....checking.result import Result
from ....objects.check import Check
from ....sizing.life import RELIABILITY_FACTORS
from ....sizing.problem import APART, AUTOMATIC, IN_CONTACT
from ...widgets.basics import Note, as_tooltip
from ...widgets.controls import button, heading, line_of
from ...widgets.qt import tr
from ...widgets.quantities import number_text
from ...widgets.scrolling import Scrolling
from ..bolt_fields import add_bolt_fields, bolts_text, show_bolt_fields
from ..property_form import Inputs
from ..safety_proposal import SafetyProposal
from ..session import Page, Session


class RequiredPage(Page):
    def __init__(self, session: Session) -> None:
        super().__init__(session, tr("Required"))
        self.inputs = inputs = Inputs(session, Check)
        self._suggested = 0.0
        inputs.figure("required_life_km", tr("Life in travel"), tr("none"), tr("The least life that passes"))
        inputs.figure(
            "required_life_h",
            tr("Life in hours"),
            tr("10,000 if none is set"),
            tr("If both are given, both must be met"),
        )
        inputs.figure(
            "required_safety",
            tr("Static safety"),
            "3",
            tr("The least static safety that passes"),
        )
        self.machine_kind, self.safety_source = SafetyProposal(inputs), Note()
        inputs.add("kind", "", self.machine_kind, self.machine_kind.explanation)
        inputs.add("kind", "", self.safety_source)
        inputs.figure("required_deflection_um", tr("Greatest deflection"), tr("none"))
        inputs.figure("required_frequency_hz", tr("Lowest frequency"), tr("none"))
        add_bolt_fields(inputs)
        self.bolt_margins = inputs.add("bolts", "", Note())
        inputs.add("time", "", heading(tr("Working time")))
        tooltip = tr("Turns travel into hours. Without it, one cycle follows the other at once")
        inputs.figure("cycles_per_minute", tr("Cycles a minute"), tr("without a pause"), tooltip)
        inputs.figure("hours_per_day", tr("Hours a day"))
        inputs.figure("days_per_year", tr("Days a year"))
        inputs.add("factors", "", heading(tr("Factors")))
        inputs.figure("load_factor", tr("Load factor fw"), tr("the vendor's range"))
        self.suggestion = Note()
        self.use_suggestion = button(
            "", tr("The upper end of that range"), lambda: inputs.put("load_factor", self._suggested)
        )
        self._suggestion_line = line_of(self.suggestion, self.use_suggestion)
        self._suggestion_line.layout().setStretch(0, 1)
        inputs.add("suggestion", "", self._suggestion_line)
        inputs.choice(
            "reliability_percent", tr("Reliability"), [(str(p), f"{p} %") for p in RELIABILITY_FACTORS]
        )
        inputs.figure("temperature_c", tr("Temperature, °C"))
        inputs.figure("temperature_factor", tr("Temperature factor ft"))
        inputs.figure("hardness_factor", tr("Hardness factor fh"))
        tooltip = tr("The preload force as a share of C, such as 0.05, for the present model and class")
        inputs.figure("preload_share", tr("Preload, share of C"), tr("from the catalog"), tooltip)
        modes = ((AUTOMATIC, tr("Automatic")), (IN_CONTACT, tr("In contact")), (APART, tr("Apart")))
        inputs.choice("contact", tr("Blocks on one rail"), modes)
        self.column.addWidget(Scrolling(inputs))

    def refresh(self, result: Result) -> None:
        self.inputs.show(self.session.check)
        self.machine_kind.show_required()
        show_bolt_fields(self.inputs)
        self.bolt_margins.say(bolts_text(result))
        self.safety_source.say(self.machine_kind.source_text())
        self._suggestion_line.setVisible(result.figures is not None)
        self.use_suggestion.setEnabled(not self.inputs.is_bound("load_factor"))
        if result.figures:
            low, self._suggested = result.figures.load_factor_range
            high = number_text(self._suggested)
            self.suggestion.say(tr("At this speed: {low} to {high}").format(low=number_text(low), high=high))
            table = load_factor_facts(result.figures.life_block.block.guide)
            self.suggestion.setToolTip(as_tooltip("\n".join(f"{it.label}: {it.text}" for it in table)))
            self.use_suggestion.setText(tr("Use {value}").format(value=high))
