"""Sets the material, density, mass or fill of the parts that are selected in the table."""

from __future__ import annotations

from typing import Any, Callable, Sequence

from ... import api, units
from ...assembly import marks
from ...errors import LinearGuideError
from ..figures import FigureField
from ..qt import QtWidgets, tr
from ..widgets import CAUTION, Choice, Note, as_tooltip
from .session import Session


def material_entries(none: str) -> list[tuple[str | None, str]]:
    return [(None, none), *((name, name) for name in api.materials())]


class MarksEditor(QtWidgets.QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._holders: list[Any] = []
        self.material = Choice(material_entries(tr("Not set")))
        self.density = FigureField(units.DENSITY, tr("not set"))
        self.mass = FigureField(units.MASS, tr("not set"))
        self.fill = FigureField(when_empty="100")
        self.elsewhere = Note(CAUTION)
        self.caption = Note()
        grid = QtWidgets.QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        cells: Sequence[tuple[str, Any, str]] = (
            (tr("Material"), self.material, tr("Gives the density of the selected parts")),
            (tr("Mass"), self.mass, tr("For a bought part. On a container, the mass of all that it holds")),
            (tr("Density"), self.density, tr("Instead of a material from the list")),
            (tr("Fill, %"), self.fill, tr("The share of a printed part's volume that is material")),
        )
        for index, (text, field, tooltip) in enumerate(cells):
            row, column = divmod(index + 2, 2)
            field.setToolTip(as_tooltip(tooltip))
            grid.addWidget(QtWidgets.QLabel(text), row, 2 * column)
            grid.addWidget(field, row, 2 * column + 1)
            grid.setColumnStretch(2 * column + 1, 5 - column)
        grid.addWidget(self.caption, 0, 0, 1, 4)
        grid.addWidget(self.elsewhere, 3, 0, 1, 4)
        self._connect(self.material, api.set_material, self.material.value)
        self._connect(self.density, api.set_density, lambda: self.density.value(tr("Density")))
        self._connect(self.mass, api.set_mass, lambda: self.mass.value(tr("Mass")))
        self._connect(self.fill, api.set_fill, self._share)

    def show_parts(self, holders: Sequence[Any]) -> None:
        """A field shows what all of them have in common."""
        is_other = list(holders) != self._holders
        self._holders = list(holders)
        name = holders[0].Label if len(holders) == 1 else tr("{count} parts").format(count=len(holders))
        self.caption.say(tr("Set on {name}:").format(name=name) if holders else tr("Select rows to set:"))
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
                field.set_value(value and value * scale)
        files = {obj.Document.Label for obj in holders if obj.Document is not self._session.check.Document}
        message = tr("This is set in {files}. Save that file too.").format(files=", ".join(sorted(files)))
        self.elsewhere.say(message if files else "")

    def _share(self) -> float | None:
        percent = self.fill.value(tr("Fill"))
        return None if percent is None else units.number_between(tr("Fill"), percent, 0.1, 100) / 100

    def _connect(self, field: Any, store: Callable[[Any, Any], None], read: Callable[[], Any]) -> None:
        def change() -> None:
            value = read()
            for obj in self._holders:
                if obj.Document.Partial:
                    message = tr("{name} is in a file that is only partly loaded. Open {file} first.")
                    raise LinearGuideError(message.format(name=obj.Label, file=obj.Document.Label))
            for obj in self._holders:
                store(obj, value)

        field.changed.connect(lambda: self._session.defer(field, change))
