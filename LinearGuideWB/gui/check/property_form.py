"""Form fields that stand for the properties of a check, a move or a load."""

from __future__ import annotations

from typing import Any, Iterable

import FreeCAD

from ... import units
from ...document.bindings import is_bound
from ...document.fields import Field, Measure, Triple
from ...document.proxy import Proxy
from ...errors import LinearGuideError
from ..widgets.basics import Choice, Widget, as_tooltip
from ..widgets.controls import line_of
from ..widgets.expression_button import Formula
from ..widgets.figure_field import FigureField
from ..widgets.qt import QtWidgets, tr
from ..widgets.quantities import QuantityField
from .session import Session, write
from .value_fields import TripleField, field_for


class Inputs(QtWidgets.QGridLayout):
    """Holds a form's fields for one object.

    Only what the user has changed is written, so that no value is rounded to what is shown.
    """

    def __init__(self, session: Session, proxy: type[Proxy]) -> None:
        super().__init__()  # a form layout would leave gaps for hidden rows
        self.setColumnStretch(1, 1)
        self.setVerticalSpacing(3)
        self.obj: FreeCAD.DocumentObject | Any = None
        self.widgets: dict[str, QtWidgets.QWidget] = {}
        self._session = session
        self._fields = {field.argument: field for field in proxy.FIELDS}
        self._names: dict[str, str] = {}
        self._changed: set[str] = set()
        self._rows: dict[str, list[QtWidgets.QWidget]] = {}

    def add(self, name: str, text: str, widget: Widget, tooltip: str = "") -> Widget:
        """Adds a row that `set_shown` knows by the name. Without a text the widget takes all of it."""
        row, label = self.rowCount(), [QtWidgets.QLabel(text)] if text else []
        for part in label:
            self.addWidget(part, row, 0)
        self.addWidget(widget, row, len(label), 1, 2 - len(label))
        for part in (*label, widget):
            part.setToolTip(as_tooltip(tooltip))
            self._rows.setdefault(name, []).append(part)
        return widget

    def figure(
        self, argument: str, text: str, when_empty: str = "", tooltip: str = ""
    ) -> QuantityField | FigureField:
        field = self._fields[argument]
        assert isinstance(field, Measure)
        return self.bind(argument, text, field_for(field.dimension, when_empty), tooltip)

    def pair(self, first: tuple[str, str, str], second: tuple[str, str, str] | QtWidgets.QWidget) -> None:
        """Adds two figures in one row, each as `figure` takes it, or one figure beside a widget."""

        def field(argument: str, text: str, when_empty: str) -> QtWidgets.QWidget:
            declared = self._fields[argument]
            assert isinstance(declared, Measure)
            return self.follow(argument, field_for(declared.dimension, when_empty), text)

        beside = (QtWidgets.QLabel(second[1]), field(*second)) if isinstance(second, tuple) else (second,)
        line = line_of(field(*first), *beside)
        for place, share in ((0, 1), (len(beside), 3 - len(beside))):
            line.layout().setStretch(place, share)
        self.add(first[0], first[1], line)

    def name_of(self, argument: str) -> str:
        return self._names[argument]

    def choice(self, argument: str, text: str, entries: Iterable[tuple[str, str]]) -> Choice:
        return self.bind(argument, text, Choice(entries))

    def triple(self, argument: str, text: str, *buttons: QtWidgets.QWidget) -> TripleField:
        """Adds a vector's fields under a line with its name and the buttons, as they need the whole width."""
        field = self._fields[argument]
        assert isinstance(field, Triple)
        self.add(argument, "", line_of(QtWidgets.QLabel(text), None, *buttons))
        widget = self.bind(argument, "", TripleField(field.dimension))
        self._names[argument] = text
        return widget

    def bind(self, argument: str, text: str, widget: Widget, tooltip: str = "") -> Widget:
        self.add(argument, text, widget, tooltip or self._fields[argument].tooltip)
        return self.follow(argument, widget, text, tooltip)

    def follow(self, argument: str, widget: Widget, text: str = "", tooltip: str = "") -> Widget:
        """Works like `bind`, for a widget that stands elsewhere than in the grid."""
        widget.setToolTip(as_tooltip(tooltip or self._fields[argument].tooltip))
        self.widgets[argument], self._names[argument] = widget, text or argument
        widget.changed.connect(lambda: self._edited(argument))
        for formula in self._formulas(argument).values():
            formula.opening.connect(self._session.flush)
            formula.closed.connect(lambda: self._session.act(lambda: self._forget_typing(argument)))
        return widget

    def set_shown(self, is_shown: bool, *arguments: str) -> None:
        for argument in arguments:
            for widget in self._rows[argument]:
                widget.setVisible(is_shown)

    def put(self, argument: str, value: object) -> None:
        """Enters a value as if the user had typed it. It raises where an expression would overwrite it."""
        if self.is_bound(argument):
            text = tr("{name} is bound to an expression; change it there.")
            raise LinearGuideError(text.format(name=self._names[argument]))
        self._end_proposal(argument)
        self.widgets[argument].set_value(value)
        self._edited(argument)

    def is_bound(self, *arguments: str) -> bool:
        return any(is_bound(self.obj, self._fields[argument].name) for argument in arguments)

    def show(self, obj: FreeCAD.DocumentObject | None) -> None:
        """Shows an object's values. What the user is typing, or has yet to mend, stays."""
        is_other = obj is not self.obj
        if is_other:
            self._changed.clear()
            self._session.drop(self)
        self.obj = obj
        if obj is None:
            return
        focus = QtWidgets.QApplication.focusWidget()
        for argument, widget in self.widgets.items():
            field = self._fields[argument]
            if is_other:
                self._end_proposal(argument)
            is_in_use = argument in self._changed or (focus is not None and widget.isAncestorOf(focus))
            if isinstance(field, (Measure, Triple)):
                for path, formula in self._formulas(argument).items():
                    formula.attach(obj, path, field.dimension)
            else:
                widget.setEnabled(not self.is_bound(argument))
            if is_other or not is_in_use or (isinstance(field, Measure) and self.is_bound(argument)):
                widget.set_value(_stored(obj, field))

    def _formulas(self, argument: str) -> dict[str, Formula]:
        widget, field = self.widgets[argument], self._fields[argument]
        if isinstance(field, Triple):
            return {f"{field.name}.{axis}": part.formula for axis, part in zip("xyz", widget.fields)}
        return {field.name: widget.formula} if isinstance(field, Measure) else {}

    def _end_proposal(self, argument: str) -> None:
        if isinstance(self.widgets[argument], TripleField):
            self.widgets[argument].is_proposal = False

    def _forget_typing(self, argument: str) -> None:
        self._changed.discard(argument)
        self._end_proposal(argument)
        self.widgets[argument].set_value(_stored(self.obj, self._fields[argument]))
        focus = QtWidgets.QApplication.focusWidget()
        if focus is not None:
            focus.clearFocus()  # Otherwise the field would not show the expression's value.

    def _edited(self, argument: str) -> None:
        self._changed.add(argument)
        self._session.defer(self, self._write)

    def _write(self) -> None:
        arguments = {argument: self.value(argument) for argument in self._changed}
        try:
            write(self.obj, arguments)
        except LinearGuideError as error:
            first, _, rest = str(error).partition(" ")
            raise LinearGuideError(f"{self._names.get(first, first)} {rest}") from None
        self._changed.clear()

    def value(self, argument: str) -> Any:
        widget, field = self.widgets[argument], self._fields[argument]
        if not isinstance(field, (Measure, Triple)):
            return widget.value()
        value = widget.value(self._names[argument])
        return None if value == 0 and field.default is None else value


def _stored(obj: FreeCAD.DocumentObject, field: Field) -> object:
    """Returns a stored value in the API's units, unchecked, since the user must see a bad one to mend it."""
    value = getattr(obj, field.name)
    if isinstance(field, Measure):
        if isinstance(value, FreeCAD.Units.Quantity):
            value = units.in_plain_unit(value.Value, field.dimension)
        is_unset = not value and field.default is None and field.dimension is not units.LENGTH
        return None if is_unset else value
    return value
