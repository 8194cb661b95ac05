"""The rows for the bolts, which a check has and the machine has too."""

from __future__ import annotations

from ...checking.bolts import has_rated_bolts
from ...checking.result import Result
from ...document.check_fields import NOT_STATED
from ...sizing.bolts.clamping import ALUMINIUM, CAST_IRON, CLASS_STRESSES, STEEL, T_SLOT
from ...sizing.bolts.criteria import fastening_in_words
from ..result_texts import result_text
from ..widgets.basics import Choice
from ..widgets.controls import line_of
from ..widgets.qt import tr
from .property_form import Inputs


def add_bolt_fields(inputs: Inputs) -> None:
    """The three choices share a row, so each names itself while it is open."""
    classes = [(name, tr("Class {name}").format(name=name)) for name in CLASS_STRESSES]
    beds = [(STEEL, tr("In steel")), (CAST_IRON, tr("In cast iron")), (ALUMINIUM, tr("In aluminium"))]
    choices = (
        ("bolt_class", tr("Class"), classes),
        ("bed", tr("Bed"), [*beds, (T_SLOT, tr("In T-slots"))]),
        ("shoulder", tr("Shoulder"), [("no", tr("No shoulder")), ("yes", tr("With shoulder"))]),
    )
    line = line_of(
        *(inputs.follow(name, Choice([(NOT_STATED, f"{text}?"), *it]), text) for name, text, it in choices)
    )
    for place, stretch in enumerate((4, 6, 9)):  # The class has the shortest choices.
        line.layout().setStretch(place, stretch)
    inputs.add("bolts", tr("Bolts"), line)
    inputs.figure("bolt_torque", tr("Bolt torque"), tr("the usual one"))
    inputs.figure("slot_pull", tr("Pull of a slot nut"))


def bolts_text(result: Result) -> str:
    if result.setup is None or not result.has_sound_figures or not has_rated_bolts(result.setup):
        return ""
    lift_off, slip = (
        tr("unlimited") if margin is None else result_text(margin, 2)
        for margin in (result.lift_off_margin, result.slip_margin)
    )
    text = tr("The estimated margins are {lift_off} against lift-off and {slip} against slip, with {bolts}.")
    return text.format(lift_off=lift_off, slip=slip, bolts=fastening_in_words(result.setup.fastening))


def show_bolt_fields(inputs: Inputs, always_with_torque: bool = True) -> None:
    inputs.set_shown(inputs.obj.Bed == T_SLOT, "slot_pull")
    inputs.set_shown(always_with_torque or bool(inputs.obj.BoltTorqueNm), "bolt_torque")
