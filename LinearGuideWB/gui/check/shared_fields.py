"""The rows for gravity and the default material, which a check has and the machine has too."""

from __future__ import annotations

import math
from typing import Sequence

from ... import units
from ...assembly.materials import DENSITIES_KG_PER_M3
from ...assembly.picks import Pick
from ..widgets.basics import Choice
from ..widgets.controls import Tick, line_of
from ..widgets.qt import tr
from .aiming import flip_button
from .pages.part_marks import material_entries
from .picking import direction_of, tidy
from .property_form import Inputs
from .session import Session

_G = units.STANDARD_GRAVITY
_OTHER = "other"


class Gravity(Choice):
    def __init__(self, session: Session, inputs: Inputs) -> None:
        downs = [
            (tuple(sign * _G if axis == name else 0.0 for axis in "XYZ"), f"{'+' if sign > 0 else '−'}{name}")
            for name in "ZYX"
            for sign in (-1, 1)
        ]
        entries = [(down, tr("Along global {axis}").format(axis=text)) for down, text in downs]
        super().__init__([*entries, (_OTHER, tr("Other direction"))])
        self._inputs = inputs
        self.changed.connect(self._chosen)
        self.pick = session.picker.button(
            tr("Pick"), tr("Click a face that looks up, or an upright edge."), self._picked
        )
        self.flip = flip_button(session, inputs, "gravity")
        line = line_of(self, self.pick, self.flip)
        line.layout().setStretch(0, 1)
        inputs.add("down", tr("Gravity"), line, tr("Which way is down in the model"))
        inputs.triple("gravity", tr("Gravity in global directions"))
        inputs.bind("other_gravity", "", Tick(tr("It really is not Earth's gravity")))

    def show_value(self, is_asked: bool) -> None:
        """Shows the object's gravity. `is_asked` is true where its size looks like a slip."""
        obj = self._inputs.obj
        self.setEnabled(not self._inputs.is_bound("gravity"))
        if not self.isEnabled():
            self.set_value(_OTHER)
        elif self.value() != _OTHER:
            self.set_value(_OTHER)
            self.set_value(tidy(obj.Gravity))
        self._inputs.set_shown(self.value() == _OTHER, "gravity")
        self._inputs.set_shown(is_asked or obj.OtherGravity, "other_gravity")

    def _chosen(self) -> None:
        self._inputs.set_shown(self.value() == _OTHER, "gravity")
        if self.value() != _OTHER:
            self._inputs.put("gravity", self.value())

    def _picked(self, picks: Sequence[Pick]) -> None:
        self._inputs.put("gravity", tidy(direction_of(picks[-1]) * _G))
        self.setCurrentIndex(0)  # the next refresh then finds the entry that fits


class DefaultMaterial(Choice):
    """Offers the default material, with the mass of missing files below it."""

    def __init__(self, inputs: Inputs) -> None:
        super().__init__([*material_entries(tr("None")), (_OTHER, tr("Other density"))])
        self._inputs = inputs
        self.changed.connect(self._chosen)
        tooltip = tr("For every part that has no material, density or mass of its own")
        inputs.add("default", tr("Default material"), self, tooltip)
        inputs.figure("default_density", tr("Default density"), tr("none"), tooltip)
        tooltip = tr("The most that the parts of missing files weigh together")
        inputs.figure("missing_mass", tr("Missing files"), tr("mass not known"), tooltip)

    def show_value(self, is_asked: bool) -> None:
        """Shows the object's default material. `is_asked` is true where files are missing."""
        inputs, density = self._inputs, self._inputs.obj.DefaultDensityKgPerM3
        names = [name for name, known in DENSITIES_KG_PER_M3.items() if math.isclose(known, density)]
        self.setEnabled(not inputs.is_bound("default_density"))
        if not self.isEnabled():
            self.set_value(_OTHER)
        elif self.value() not in (*names, _OTHER):
            self.set_value(names[0] if names else _OTHER if density else None)
        inputs.set_shown(self.value() == _OTHER, "default_density")
        inputs.set_shown(is_asked or bool(inputs.obj.MissingMassKg), "missing_mass")

    def _chosen(self) -> None:
        self._inputs.set_shown(self.value() == _OTHER, "default_density")
        if self.value() != _OTHER:
            self._inputs.put("default_density", DENSITIES_KG_PER_M3.get(self.value()))
