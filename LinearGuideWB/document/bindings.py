"""Inputs that are bound to expressions.

FreeCAD drops the unit of what it puts into a plain number, so 500 N would arrive in ForceN as 500000.
"""

from __future__ import annotations

from typing import Iterable, Iterator

import FreeCAD

from ..errors import LinearGuideError
from ..units import Dimension
from .fields import Field, Measure, Triple


def expression_of(obj: FreeCAD.DocumentObject, path: str) -> str | None:
    """Returns the expression that is bound to a path, or None.

    `path` is a property's name, or that with a component: "Point.x".
    """
    return next((text for bound, text in obj.ExpressionEngine if bound.lstrip(".") == path), None)


def is_bound(obj: FreeCAD.DocumentObject, name: str) -> bool:
    """Tells whether an expression sets that property, or a component of it."""
    return any(path.lstrip(".").partition(".")[0] == name for path, _ in obj.ExpressionEngine)


def bound_number(obj: FreeCAD.DocumentObject, path: str) -> float | None:
    """Returns what the expression gives, in FreeCAD's own units, or None if there is none or it fails."""
    value = _evaluated(obj, expression_of(obj, path))
    return None if value is None else value.Value


def in_plain_unit(obj: FreeCAD.DocumentObject, expression: str, dimension: Dimension) -> str:
    """Returns the expression for a plain number in the dimension's plain unit.

    It raises for another dimension.
    """
    value = _evaluated(obj, expression)
    if value is None or not _is_misread(value, dimension):
        return expression
    if _signature(value) != dimension.freecad_signature:
        raise LinearGuideError(f"{expression} gives {value.UserString}; it must give a {dimension.name}.")
    return f"({expression}) / (1 {dimension.plain_unit})"


def misread_units(obj: FreeCAD.DocumentObject, fields: Iterable[Field]) -> Iterator[str]:
    """Yields a warning for each input that loses a unit.

    It raises where that makes the input far too small.
    """
    plain = {
        field.name: field.dimension
        for field in fields
        if isinstance(field, (Measure, Triple)) and field.type in ("Float", "Vector")
    }
    for bound, expression in obj.ExpressionEngine:
        path = bound.lstrip(".")
        dimension = plain.get(path.partition(".")[0])
        value = _evaluated(obj, expression) if dimension and dimension.plain_unit else None
        if dimension and value is not None and _is_misread(value, dimension):
            unit = dimension.plain_unit
            # FreeCAD's own units are smaller than ours, but for the density's.
            is_shrunk = _signature(value) == _signature(_one(dimension) ** -1) or (
                _signature(value) == dimension.freecad_signature
                and _one(dimension).Value < 1
                and abs(value.Value) < 1
            )
            text = (
                f"{path} of {obj.Label} is bound to {expression}, which FreeCAD passes on as "
                f"{value.Value:g} without its unit, and that counts as {unit}. "
                f"Make it a plain number, as a {dimension.name} divided by (1 {unit}) is."
            )
            if is_shrunk:
                raise LinearGuideError(text)
            yield text


def _evaluated(obj: FreeCAD.DocumentObject, expression: str | None) -> FreeCAD.Units.Quantity | None:
    try:
        return FreeCAD.Units.Quantity(obj.evalExpression(expression)) if expression else None
    except Exception:  # It may be of any kind, and the recompute reports it.
        return None


def _one(dimension: Dimension) -> FreeCAD.Units.Quantity:
    return FreeCAD.Units.Quantity(f"1 {dimension.plain_unit}")


def _signature(quantity: FreeCAD.Units.Quantity) -> tuple[int, ...]:
    powers = tuple(quantity.Unit.Signature)
    return powers if any(powers[3:]) else powers[:3]


def _is_misread(value: FreeCAD.Units.Quantity, dimension: Dimension) -> bool:
    is_own_unit = _signature(value) == dimension.freecad_signature and _one(dimension).Value == 1
    return any(_signature(value)) and not is_own_unit
