"""Reads what a user types. FreeCAD's own fields drop the thousands mark, so 412.5 may become 4125."""

from __future__ import annotations

import ast
import operator
import re
from typing import Callable, Mapping

import FreeCAD

from ... import units
from ...errors import bad_value
from .qt import QtCore

_UNIT = re.compile(r"""(?<=[\d.) ])(?![eE][-+]?\d)([A-Za-zµ]+(?:/[A-Za-z]+(?:\^\d)?)?|['"])""")
_FEET_AND_INCHES = re.compile(r"""([\d.]+ *(?:'|ft)) *([\d./]+ *(?:"|in))""")
_MIXED_FRACTION = re.compile(r"\d-\d+/\d")  # 1-1/2 is one and a half to some, and a half to others
_LEADING_ZEROS = re.compile(r"(?<![\d.])0+(?=\d)")
_OPERATIONS: Mapping[type, Callable[[float, float], float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.MatMult: operator.mul,  # it stands for a unit
    ast.Div: operator.truediv,
}


def decimal_sign() -> str:
    return QtCore.QLocale().decimalPoint()


def is_metric() -> bool:
    return FreeCAD.Units.Quantity("1 m").getUserPreferred()[2].endswith("m")


def with_points(name: str, text: str) -> str:
    """Returns the text with decimal points, whichever sign was typed.

    It raises where a mark may mean thousands.

    Even the system's own sign may be pasted from abroad. It is doubted where the three digits end in a
    needless zero, unless the user works in inches or with three decimals.
    """
    decimals = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Units").GetInt("Decimals", 2)
    return units.with_points(name, text, decimal_sign(), doubts_zeros=decimals != 3 and is_metric())


def typed_sum(
    name: str, text: str, dimension: units.Dimension, shown_unit: str, shown_factor: float
) -> float:
    """Reads a quantity or a calculation, in the code's unit.

    A number without a unit is in the one that is shown.

    FreeCAD's parser is of no use here, since a text such as "3 mm 4 kg" makes it end the whole program.
    """

    def as_factor(unit: re.Match[str]) -> str:
        factor = shown_factor if unit[0] == shown_unit else dimension.factor(unit[0].replace("'", "ft"))
        return f"@{factor!r} "

    plain = with_points(name, text).strip()
    formula = _UNIT.sub(as_factor, _FEET_AND_INCHES.sub(r"(\1+\2)", _LEADING_ZEROS.sub("", plain)))
    try:
        if _MIXED_FRACTION.search(plain) or not set(plain).isdisjoint("@#_"):
            raise ValueError(text)
        value, has_unit = _evaluated(ast.parse(formula, mode="eval").body, shown_factor)
    except (SyntaxError, ValueError, ArithmeticError):
        allowed = f"a number in {shown_unit}, a {dimension.name} with its unit, or a calculation of such"
        raise bad_value(name, text, allowed) from None
    return value if has_unit else value * shown_factor


def _evaluated(node: ast.expr, shown_factor: float) -> tuple[float, bool]:
    """Returns the value, and whether it has a unit."""
    if isinstance(node, ast.Constant) and isinstance(node.value, (int, float)):
        return float(node.value), False
    if isinstance(node, ast.UnaryOp) and isinstance(node.op, (ast.USub, ast.UAdd)):
        value, has_unit = _evaluated(node.operand, shown_factor)
        return -value if isinstance(node.op, ast.USub) else value, has_unit
    if not isinstance(node, ast.BinOp) or type(node.op) not in _OPERATIONS:
        raise ValueError(node)
    left, left_has_unit = _evaluated(node.left, shown_factor)
    right, right_has_unit = _evaluated(node.right, shown_factor)
    right_has_unit |= isinstance(node.op, ast.MatMult)
    has_unit = left_has_unit or right_has_unit
    if has_unit and isinstance(node.op, (ast.Add, ast.Sub)):
        left *= 1 if left_has_unit else shown_factor
        right *= 1 if right_has_unit else shown_factor
    elif right_has_unit and (left_has_unit or isinstance(node.op, ast.Div)):
        raise ValueError(node)
    return _OPERATIONS[type(node.op)](left, right), has_unit
