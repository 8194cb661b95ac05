"""Proposes the static safety that vendors ask for in a kind of machine."""

from __future__ import annotations

from ...sizing.safety_advice import ADVICE, SOURCE, SafetyAdvice
from ..widgets.basics import Choice, as_tooltip
from ..widgets.qt import tr
from ..widgets.quantities import number_text
from .property_form import Inputs

_OWN = ""


class SafetyProposal(Choice):
    """Offers the kinds of machine.

    The kind is not stored: it shows the one that the required safety stands for.
    """

    def __init__(self, inputs: Inputs) -> None:
        kinds = [(str(advice.high), f"{_named(advice)}: {number_text(advice.high)}") for advice in ADVICE]
        super().__init__([(_OWN, tr("Kind of machine…")), *kinds])
        self._inputs = inputs
        ranges = (f"{_named(a)}: {number_text(a.low)} – {number_text(a.high)}" for a in ADVICE)
        lead = tr("The least static safety, from {source}. The upper end is proposed.").format(source=SOURCE)
        self.explanation = "\n".join((lead, *ranges))
        self.setToolTip(as_tooltip(self.explanation))
        self.changed.connect(self._chosen)

    def show_required(self) -> None:
        required = self._inputs.obj.RequiredSafety
        self.set_value(next((str(advice.high) for advice in ADVICE if advice.high == required), _OWN))
        self.setEnabled(not self._inputs.is_bound("required_safety"))

    def source_text(self) -> str:
        advice = next((advice for advice in ADVICE if str(advice.high) == self.value()), None)
        if advice is None:
            return tr("Vendors ask for up to {most}.").format(most=number_text(max(a.high for a in ADVICE)))
        text = tr("{low} to {high} in {source}.")
        return text.format(low=number_text(advice.low), high=number_text(advice.high), source=SOURCE)

    def _chosen(self) -> None:
        if self.value() != _OWN:
            self._inputs.put("required_safety", float(self.value()))


def _named(advice: SafetyAdvice) -> str:
    machine = tr("Machine tool") if advice.is_machine_tool else tr("General machine")
    return f"{machine}, {tr('with shocks') if advice.has_shocks else tr('smooth')}"
