"""What the fields for the sizes of an axis, a rail and a block share."""

from __future__ import annotations

from typing import Any, ClassVar, Mapping, Optional, Tuple

import FreeCAD

from ... import units
from ...document.bindings import bound_number, expression_of
from ...document.fields import Count, Field
from ...document.guides.product import Product
from ...editing.edits import PROXIES
from ...objects.rail import FORMULAS
from ..widgets.basics import Choice, Form, Widget
from ..widgets.qt import QtCore, QtWidgets, tr

Room = Optional[Tuple[float, Optional[float]]]  # the length and width of what the guide is placed on
AS_PLACED = "placed"
ENDS = ("equal_ends", "end_distance", "far_end_distance")


class Sizes(QtWidgets.QWidget):
    """Holds the fields for a guide's sizes.

    `fields` are by the API's keywords. A new guide gets values that fit until the user types others.
    """

    KIND: ClassVar[str]
    changed = QtCore.Signal()
    rebound = QtCore.Signal()

    def __init__(self, doc: FreeCAD.Document, obj: FreeCAD.DocumentObject | None) -> None:
        super().__init__()
        self.form = Form(self)
        self.form.setVerticalSpacing(4)
        self.fields: dict[str, QtWidgets.QWidget] = {}
        self.bound: set[str] = set()
        self._obj = obj
        self._declared: dict[str, Field] = {}
        self._typed: set[str] = set()

    def fit(self, product: Product, room: Room) -> None:
        """Brings the fields in line with each other, the model and the place."""
        raise NotImplementedError

    def arguments(self) -> dict[str, object]:
        raise NotImplementedError

    def show_built(self, obj: FreeCAD.DocumentObject) -> str:
        """Shows the values that follow from the others, and returns a line on what was built."""
        raise NotImplementedError

    def take(self, arguments: Mapping[str, object]) -> None:
        """Takes what an order code says."""
        for name, value in arguments.items():
            if name in self.fields and name not in self.bound:
                self.fields[name].set_value(value)
                self._typed.add(name)

    def add(self, argument: str, text: str, field: Widget, tooltip: str) -> Widget:
        """Adds a field.

        The field starts with the value of the property that has this keyword, if there is one.
        """
        self.fields[argument] = self.form.add(text, field, tooltip)
        field.changed.connect(lambda: self._edited(argument))
        declared = next((it for it in PROXIES[self.KIND].FIELDS if it.argument == argument), None)
        if declared is not None:
            value = declared.default if self._obj is None else getattr(self._obj, declared.name)
            if value is not None:
                field.set_value(getattr(value, "Value", value))
            self._declared[argument] = declared
        if hasattr(field, "formula"):
            field.formula.closed.connect(self.rebound)
        return field

    def follow(self, obj: FreeCAD.DocumentObject | None) -> None:
        """Offers expressions once the guide is there, and shows what they give."""
        self.bound = set()
        if obj is None:
            return
        for argument, declared in self._declared.items():
            field, expression = self.fields[argument], expression_of(obj, declared.name)
            is_ours = expression in FORMULAS.values()
            if expression and not is_ours:
                self.bound.add(argument)
                self._typed.add(argument)
            if hasattr(field, "formula"):
                dimension = getattr(declared, "dimension", units.NUMBER)
                field.formula.attach(None if is_ours else obj, declared.name, dimension)
                value = bound_number(obj, declared.name) if argument in self.bound else None
                if value is not None:
                    field.set_value(round(value) if isinstance(declared, Count) else value)
            elif argument in self.bound:
                self.enable(argument, False)

    def enable(self, argument: str, is_enabled: bool) -> None:
        self.form.enable(self.fields[argument], is_enabled or bool(self._expression(argument)))

    def show_field(self, argument: str, is_shown: bool) -> None:
        field = self.fields[argument]
        for widget in (field, self.form.labelForField(field)):
            widget.setVisible(is_shown)

    def is_open(self, argument: str) -> bool:
        """Tells whether the value is still ours to choose."""
        return self._obj is None and argument not in self._typed

    def suggest(self, argument: str, value: object) -> None:
        if self.is_open(argument):
            self.fields[argument].set_value(value)

    def values(self, *arguments: str) -> dict[str, Any]:
        return {argument: self.fields[argument].value() for argument in arguments}

    def offer_lengths(self, own: list[tuple[str, str]], room: Room, fallback: str) -> str:
        """Fills the field "sizing", and returns its value. Without a place, `fallback` keeps the length."""
        choice: Choice = self.fields["sizing"]
        was_placed = choice.value() == AS_PLACED
        choice.offer([*own, *([(AS_PLACED, tr("As the face or edge"))] if room else [])])
        if was_placed and not room:
            choice.set_value(fallback)
            self._typed.add("sizing")
        return choice.value()

    def _expression(self, argument: str) -> str | None:
        """Returns a field's expression, if it has one.

        Its button must stay in reach, to take it off.
        """
        return getattr(getattr(self.fields[argument], "formula", None), "expression", None)

    def _edited(self, argument: str) -> None:
        self._typed.add(argument)
        self.changed.emit()
