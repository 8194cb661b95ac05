"""Sets the material, density, mass or fill of the parts that are selected in the table."""

from __future__ import annotations

import functools
from typing import Callable, Sequence, TypeVar

import FreeCAD

from .... import api, units
from ....assembly import marks
from ....document.bindings import expression_of
from ....errors import LinearGuideError
from ...widgets.basics import CAUTION, Choice, Note, as_tooltip
from ...widgets.figure_field import FigureField
from ...widgets.qt import QtWidgets, tr
from ..session import Session

_Value = TypeVar("_Value")


def material_entries(none: str) -> list[tuple[str | None, str]]:
    return [(None, none), *((name, name) for name in api.materials())]


class MarksEditor(QtWidgets.QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._holders: list[FreeCAD.DocumentObject] = []
        self.material = Choice(material_entries(tr("Not set")))
        self.density = FigureField(units.DENSITY, tr("not set"))
        self.mass = FigureField(units.MASS, tr("not set"))
        self.fill = FigureField(when_empty="100")
        self.elsewhere = Note(CAUTION)
        self.caption = Note()
        self._fields = QtWidgets.QWidget()
        column, grid = QtWidgets.QVBoxLayout(self), QtWidgets.QGridLayout(self._fields)
        for layout in (column, grid):
            layout.setContentsMargins(0, 0, 0, 0)
            layout.setSpacing(3)
        for widget in (self.caption, self._fields, self.elsewhere):
            column.addWidget(widget)
        cells: Sequence[tuple[str, QtWidgets.QWidget, str]] = (
            (tr("Material"), self.material, tr("Gives the density of the selected parts")),
            (tr("Mass"), self.mass, tr("For a bought part. On a container, the mass of all that it holds")),
            (tr("Density"), self.density, tr("Instead of a material from the list")),
            (
                tr("Fill, %"),
                self.fill,
                tr("How much of a printed part is material. An expression gives 0 to 1"),
            ),
        )
        for index, (text, field, tooltip) in enumerate(cells):
            row, side = divmod(index, 2)
            field.setToolTip(as_tooltip(tooltip))
            grid.addWidget(QtWidgets.QLabel(text), row, 2 * side)
            grid.addWidget(field, row, 2 * side + 1)
            grid.setColumnStretch(2 * side + 1, 5 - side)
        self._connect(self.material, api.set_material, self.material.value)
        self._connect(self.density, api.set_density, lambda: self.density.value(tr("Density")))
        self._connect(self.mass, api.set_mass, lambda: self.mass.value(tr("Mass")))
        self._connect(self.fill, api.set_fill, self._share)
        self._numbers = (
            (self.mass, marks.MASS, units.MASS, api.set_mass),
            (self.density, marks.DENSITY, units.DENSITY, api.set_density),
            (self.fill, marks.FILL, units.NUMBER, api.set_fill),
        )
        for field, mark, _, store in self._numbers:
            field.formula.opening.connect(functools.partial(self._reserve, field, mark))
            field.formula.closed.connect(functools.partial(self._release, field, mark, store))

    def show_parts(self, holders: Sequence[FreeCAD.DocumentObject]) -> None:
        """Shows the marks of these parts. A field shows what all of them have in common."""
        is_other = list(holders) != self._holders
        self._holders = list(holders)
        name = holders[0].Label if len(holders) == 1 else tr("{count} parts").format(count=len(holders))
        hint = tr("Select rows to set their material, mass, density or fill.")
        self.caption.say(tr("Set on {name}:").format(name=name) if holders else hint)
        self._fields.setVisible(bool(holders))
        is_single = len(holders) == 1 and not holders[0].Document.Partial
        for number, mark, dimension, _ in self._numbers:
            number.formula.attach(holders[0] if is_single else None, mark, dimension)
        for field, mark, scale in (
            (self.material, marks.MATERIAL, 1),
            (self.density, marks.DENSITY, 1),
            (self.mass, marks.MASS, 1),
            (self.fill, marks.FILL, 100),
        ):
            field.setEnabled(bool(holders))
            if is_other:
                self._session.drop(field)
            if is_other or not (field.hasFocus() or self._session.is_waiting(field)):
                values = {getattr(obj, mark) if mark in obj.PropertiesList else None for obj in holders}
                value = values.pop() if len(values) == 1 else None
                field.set_value(None if value is None else value * scale)
        files = {obj.Document.Label for obj in holders if obj.Document is not self._session.check.Document}
        message = tr("This is set in {files}. Save that file too.").format(files=", ".join(sorted(files)))
        self.elsewhere.say(message if files else "")

    def _reserve(self, field: FigureField, mark: str) -> None:
        self._session.flush()
        self._session.drop(field)
        if mark not in self._holders[0].PropertiesList:
            marks.reserve(self._holders[0], mark)

    def _release(
        self, field: FigureField, mark: str, store: Callable[[FreeCAD.DocumentObject, None], None]
    ) -> None:
        holder = self._holders[0]
        is_unused = not (field.formula.expression or getattr(holder, mark))
        field.clearFocus()
        self._session.act(lambda: store(holder, None) if is_unused else holder.touch())

    def _share(self) -> float | None:
        percent = self.fill.value(tr("Fill"))
        return None if percent is None else units.number_between(tr("Fill"), percent, 0.1, 100) / 100

    def _connect(
        self,
        field: QtWidgets.QWidget,
        store: Callable[[FreeCAD.DocumentObject, _Value], None],
        read: Callable[[], _Value],
    ) -> None:
        def change() -> None:
            value = read()
            for obj in self._holders:
                if obj.Document.Partial:
                    message = tr("{name} is in a file that is only partly loaded. Open {file} first.")
                    raise LinearGuideError(message.format(name=obj.Label, file=obj.Document.Label))
                bound = (expression_of(obj, mark) for number, mark, *_ in self._numbers if number is field)
                if any(bound):
                    message = tr("That of {name} is bound to an expression; change it there.")
                    raise LinearGuideError(message.format(name=obj.Label))
            for obj in self._holders:
                store(obj, value)

        field.changed.connect(lambda: self._session.defer(field, change))
