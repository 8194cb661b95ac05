"""The fields that fix a part of an assembly to an axis's blocks."""

from __future__ import annotations

from typing import Sequence

import FreeCAD

from ...assembly.picks import Pick, split_element
from ...document.frames import same_matrix
from ...document.guides.axis_design import built_design
from ...document.joints import native
from ...document.joints.drilled import undrilled
from ...document.joints.linkage import bed_of, linkage_of
from ...editing import joining
from ...editing.carriage_fit import bolt_points_of
from ...errors import LinearGuideError
from ..widgets.basics import Note, as_tooltip
from ..widgets.controls import button, heading, line_of
from ..widgets.qt import QtCore, QtWidgets, tr


class CarriageBox(QtWidgets.QWidget):
    """Offers a carriage for an axis in an assembly.

    A new one is joined at once, and an older one with its carriage.
    """

    changed = QtCore.Signal()

    def __init__(self, is_new: bool) -> None:
        super().__init__()
        self.problem = ""
        self._joins = is_new
        self._picked: Pick | None = None
        self._frees = False
        # This is the carriage, and where it stood.
        self._placement_before: tuple[FreeCAD.DocumentObject, FreeCAD.Placement] | None = None
        # This is its pick, and the pattern of bolts that it was put on.
        self._landed: tuple[Pick, list[FreeCAD.Vector]] | None = None
        self.what = Note()
        self.picking = QtWidgets.QPushButton(tr("Pick the carriage"))
        self.picking.setCheckable(True)
        tooltip = tr("While this is down, click the part that the blocks carry. It is put onto them")
        self.picking.setToolTip(as_tooltip(tooltip))
        self.free = button(tr("Release"), tr("The blocks no longer hold that part"), self._release)
        column = QtWidgets.QVBoxLayout(self)
        line = line_of(self.picking, self.free)
        line.layout().setStretch(0, 1)
        for widget in (heading(tr("On the blocks")), self.what, line):
            column.addWidget(widget)
        self.is_offered = self.has_carriage = False
        self.hide()

    def take(self, picks: Sequence[Pick], axis: FreeCAD.DocumentObject) -> bool:
        """Takes a click on a component other than the bed and the axis's own, and tells if it was one."""
        assembly = native.assembly_of(axis)
        if not (picks and assembly is not None and self.picking.isChecked()):
            return False
        obj, subname = picks[-1]
        path, element = split_element(subname)
        component = native.component_of(assembly, (obj, path))
        if component is None or axis in (component, getattr(component, "Axis", None)):
            return False
        if undrilled(component) is bed_of(axis, assembly):
            return False
        self._picked = obj, path + (element if element.startswith("Face") else "")
        self.changed.emit()
        return True

    def apply(self, axis: FreeCAD.DocumentObject) -> None:
        """Fixes or frees the carriage, after the axis itself was written."""
        picked, self._picked = self._picked, None
        self.is_offered = native.assembly_of(axis) is not None
        if self._landed and not (picked or self._frees) and self._landed[1] != _pattern_of(axis):
            picked = self._landed[0]  # other spans may suit other faces of it
        if self._frees or picked:
            self._frees, self.problem = False, ""
            self._let_go(axis)
        if self.is_offered and (picked or (self._joins and axis.PlacedOn and not linkage_of(axis))):
            self._join(axis, picked)
        linkage = linkage_of(axis)
        carriage = linkage.carriage if linkage else None
        self.what.say(
            tr("{part} is fixed to the blocks.").format(part=carriage.Label)
            if carriage
            else tr("Nothing yet")
        )
        self.free.setEnabled(carriage is not None)
        self.has_carriage = carriage is not None
        self.setVisible(self.is_offered)

    def finish(self, axis: FreeCAD.DocumentObject) -> None:
        """Joins an axis that lies on nothing. That comes last, since it is then grounded where it stands."""
        if self.is_offered and self._joins and not linkage_of(axis):
            self._join(axis, None)

    def _join(self, axis: FreeCAD.DocumentObject, picked: Pick | None) -> None:
        assembly = native.assembly_of(axis)
        component = native.component_of(assembly, picked) if assembly and picked else None
        stood = (component, component.Placement) if component else None
        try:
            joining.join(axis, picked, bolt_points=True)
            self._placement_before = stood
            has_moved = stood and not same_matrix(stood[0].Placement.toMatrix(), stood[1].toMatrix(), 1e-4)
            self._landed = (picked, _pattern_of(axis)) if picked and has_moved else None
        except LinearGuideError as error:
            self.problem = str(error)

    def _let_go(self, axis: FreeCAD.DocumentObject) -> None:
        """Frees the carriage, and puts back a part that was clicked by mistake."""
        joining.free_carriage(axis)
        if self._placement_before:
            self._placement_before[0].Placement = self._placement_before[1]
            self._placement_before = self._landed = None
        axis.Document.recompute()

    def _release(self) -> None:
        self._frees = True
        self.changed.emit()


def _pattern_of(axis: FreeCAD.DocumentObject) -> list[FreeCAD.Vector]:
    return bolt_points_of(built_design(axis))
