"""Properties declared as data. One declaration adds a property, and checks it and its API argument."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Callable, Sequence

import FreeCAD

from .. import units
from ..assembly.picks import Pick, as_picks
from ..errors import bad_value
from ..units import Dimension
from .frames import nearest_pick

Rule = Callable[[str, object, Dimension], float]

EDITABLE, READ_ONLY, HIDDEN = 0, 1, 2  # FreeCAD's editor modes
_OUTPUT = 8  # a change does not ask for a recompute
_LONGEST_TEXT = 200
# These hold the code's own units. FreeCAD 0.20 has no such property for mass, density or time.
_QUANTITY_TYPES = {
    units.LENGTH.plain_unit: "Distance",
    units.SPEED.plain_unit: "Speed",
    units.ACCELERATION.plain_unit: "Acceleration",
}


def assign(obj: FreeCAD.DocumentObject, name: str, value: object) -> None:
    """Writes only a real change, since every write wakes the observers and fills the undo stack."""
    present = getattr(obj, name)
    if isinstance(present, FreeCAD.Units.Quantity):
        present = present.Value
    if present != value:
        setattr(obj, name, value)


def set_modes(obj: FreeCAD.DocumentObject, mode: int, names: Sequence[str]) -> None:
    shown = {EDITABLE: [], READ_ONLY: ["ReadOnly"], HIDDEN: ["Hidden"]}[mode]
    for name in names:
        if obj.getEditorMode(name) != shown:
            obj.setEditorMode(name, mode)


@dataclass(frozen=True)
class Property:
    """Declares a property that users do not type in: a result, or a link that the workbench keeps."""

    name: str
    type: str
    group: str
    tooltip: str
    mode: int = READ_ONLY
    is_output: bool = True

    def add_to(self, obj: FreeCAD.DocumentObject) -> None:
        flags = _OUTPUT if self.is_output else 0
        obj.addProperty(f"App::Property{self.type}", self.name, self.group, self.tooltip, flags)
        obj.setEditorMode(self.name, self.mode)


class Field:
    """Declares an input.

    Its values are in the code's units; `name` is the property, `argument` the API's word.
    """

    type = ""
    default: object = None

    def __init__(self, name: str, argument: str, group: str, tooltip: str) -> None:
        self.name, self.argument, self.group, self.tooltip = name, argument, group, tooltip
        self.keywords: tuple[str, ...] = (argument,)

    def add_to(self, obj: FreeCAD.DocumentObject) -> None:
        Property(self.name, self.type, self.group, self.tooltip, EDITABLE, is_output=False).add_to(obj)
        self.write(obj, self.default)

    def parse(self, value: object) -> Any:
        return self._checked(self.argument, value)

    def read(self, obj: FreeCAD.DocumentObject) -> Any:
        return self._checked(self.name, getattr(obj, self.name))

    def write(self, obj: FreeCAD.DocumentObject, value: Any) -> None:
        assign(obj, self.name, value)

    def _checked(self, field: str, value: object) -> Any:
        return value


class Measure(Field):
    """Declares an input with a dimension.

    Without a default it is optional: None in the code and the API, 0 in the property.
    """

    def __init__(
        self,
        name: str,
        argument: str,
        group: str,
        tooltip: str,
        dimension: Dimension,
        default: float | None = None,
        rule: Rule = units.positive,
    ) -> None:
        super().__init__(name, argument, group, tooltip)
        self.dimension, self._rule = dimension, rule
        self.type = _QUANTITY_TYPES.get(dimension.plain_unit, "Float")
        self.default = None if default is None else units.quantity(name, default, dimension)

    def parse(self, value: object) -> float | None:
        if value is None and self.default is None:
            return None
        return self._rule(self.argument, value, self.dimension)

    def read(self, obj: FreeCAD.DocumentObject) -> float | None:
        value = getattr(obj, self.name)
        if self.type != "Float":
            value = units.in_plain_unit(value.Value, self.dimension)
        return None if value == 0 and self.default is None else self._rule(self.name, value, self.dimension)

    def write(self, obj: FreeCAD.DocumentObject, value: float | None) -> None:
        if value and self.type == "Float":
            value = float(f"{units.in_plain_unit(value, self.dimension):.15g}")
        assign(obj, self.name, value or 0.0)


def between(low: float, high: float) -> Rule:
    return lambda field, value, _: units.number_between(field, value, low, high)


class Count(Field):
    type = "Integer"

    def __init__(
        self, name: str, argument: str, group: str, tooltip: str, default: int, low: int, high: int
    ) -> None:
        super().__init__(name, argument, group, tooltip)
        self.default, self.low, self.high = default, low, high

    def _checked(self, field: str, value: object) -> int:
        return units.count(field, value, self.low, self.high)


class Flag(Field):
    type = "Bool"

    def __init__(self, name: str, argument: str, group: str, tooltip: str, default: bool = False) -> None:
        super().__init__(name, argument, group, tooltip)
        self.default = default

    def _checked(self, field: str, value: object) -> bool:
        if not isinstance(value, bool):
            raise bad_value(field, value, "True or False")
        return value


class OneOf(Field):
    """Declares a choice from a list.

    The first choice is the default. Documents store the choices, so none is ever renamed.
    """

    type = "Enumeration"

    def __init__(self, name: str, argument: str, group: str, tooltip: str, choices: Sequence[object]) -> None:
        super().__init__(name, argument, group, tooltip)
        self.choices, self.default = tuple(choices), choices[0]

    def add_to(self, obj: FreeCAD.DocumentObject) -> None:
        Property(self.name, self.type, self.group, self.tooltip, EDITABLE, is_output=False).add_to(obj)
        setattr(obj, self.name, [str(choice) for choice in self.choices])

    def write(self, obj: FreeCAD.DocumentObject, value: object) -> None:
        assign(obj, self.name, str(value))

    def _checked(self, field: str, value: object) -> object:
        text = f"{value:g}" if isinstance(value, float) else str(value)
        for choice in self.choices:
            if text.lower() == str(choice).lower():
                return choice
        raise bad_value(field, value, f"one of {', '.join(map(str, self.choices))}")


class Triple(Field):
    """Declares a vector, stored in its dimension's plain unit."""

    def __init__(
        self,
        name: str,
        argument: str,
        group: str,
        tooltip: str,
        dimension: Dimension,
        default: units.Vector = (0.0, 0.0, 0.0),
    ) -> None:
        super().__init__(name, argument, group, tooltip)
        self.dimension = dimension
        self.type = "VectorDistance" if dimension is units.LENGTH else "Vector"
        self.default = units.vector(name, default, dimension)

    def write(self, obj: FreeCAD.DocumentObject, value: units.Vector) -> None:
        assign(obj, self.name, FreeCAD.Vector(*(units.in_plain_unit(x, self.dimension) for x in value)))

    def _checked(self, field: str, value: object) -> units.Vector:
        return units.vector(field, value, self.dimension)


class Picks(Field):
    """Declares a list of places in the tree, each as (object, subname)."""

    type = "LinkSubListGlobal"
    default = ()

    def parse(self, value: object) -> list[Pick]:
        picks = as_picks(self.argument, () if value is None else value)
        return list(dict.fromkeys(nearest_pick(*pick) for pick in picks))

    def read(self, obj: FreeCAD.DocumentObject) -> list[Pick]:
        return as_picks(self.name, getattr(obj, self.name))

    def write(self, obj: FreeCAD.DocumentObject, value: Sequence[Pick]) -> None:
        if self.read(obj) != list(value):
            setattr(obj, self.name, list(value))


def checked_label(label: object) -> str | None:
    if label is None or (isinstance(label, str) and label.isprintable() and 0 < len(label) <= _LONGEST_TEXT):
        return label
    raise bad_value("label", label, f"one line of 1 to {_LONGEST_TEXT} characters")
