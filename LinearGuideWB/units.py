"""Quantities from users, converted to the code's units: mm, kg, N, N·mm and s.

FreeCAD's own parser rejects kgf and reads "1,200 mm" as 1.2 mm, so text is parsed here.
"""

from __future__ import annotations

import math
import numbers
import re
from dataclasses import dataclass
from typing import Any, Mapping, Tuple

from .errors import bad_value

Vector = Tuple[float, float, float]

STANDARD_GRAVITY = 9.80665  # m/s², and so N per kgf
LARGEST_MAGNITUDE = 1e12  # far above any machine, far below overflow in the life formula
_POUND = 0.45359237
_POUND_FORCE = _POUND * STANDARD_GRAVITY


@dataclass(frozen=True)
class Dimension:
    name: str
    plain_unit: str  # the unit of a bare number
    factors: Mapping[str, float]  # unit -> the code's unit
    freecad_signature: tuple[int, int, int] | None = None  # powers of length, mass and time
    freecad_factor: float = 1.0  # FreeCAD's internal unit -> the code's unit

    def factor(self, unit: str) -> float | None:
        spelled = _normal_spelling(unit)
        # Case is free, except where it tells milli from mega.
        if spelled.startswith(("mN", "MN", "Mg")):
            return None
        for known, factor in self.factors.items():
            if _normal_spelling(known).lower() == spelled.lower():
                return factor
        return None


LENGTH = Dimension(
    "length",
    "mm",
    {"mm": 1, "um": 1e-3, "cm": 10, "dm": 100, "m": 1e3, "km": 1e6, "in": 25.4, '"': 25.4, "ft": 304.8},
    (1, 0, 0),
)
TRAVEL = Dimension("distance", "km", LENGTH.factors, (1, 0, 0))
DEFLECTION = Dimension("length", "um", LENGTH.factors, (1, 0, 0))
MASS = Dimension("mass", "kg", {"kg": 1, "g": 1e-3, "t": 1e3, "lb": _POUND, "oz": _POUND / 16}, (0, 1, 0))
TIME = Dimension("time", "s", {"s": 1, "ms": 1e-3, "min": 60, "h": 3600}, (0, 0, 1))
HOURS = Dimension("time", "h", TIME.factors, (0, 0, 1))
SPEED = Dimension(
    "speed",
    "m/s",
    {
        "m/s": 1e3,
        "mm/s": 1,
        "cm/s": 10,
        "m/min": 1e3 / 60,
        "mm/min": 1 / 60,
        "km/h": 1e6 / 3600,
        "in/s": 25.4,
        "in/min": 25.4 / 60,
        "ft/s": 304.8,
        "ft/min": 304.8 / 60,
    },
    (1, 0, -1),
)
ACCELERATION = Dimension(
    "acceleration",
    "m/s^2",
    {"m/s^2": 1e3, "mm/s^2": 1, "cm/s^2": 10, "in/s^2": 25.4, "ft/s^2": 304.8, "g": STANDARD_GRAVITY * 1e3},
    (1, 0, -2),
)
FORCE = Dimension(
    "force",
    "N",
    {"N": 1, "daN": 10, "kN": 1e3, "kgf": STANDARD_GRAVITY, "lbf": _POUND_FORCE},
    (1, 1, -2),
    1e-3,
)
MOMENT = Dimension(
    "moment",
    "N*m",
    {
        "N*m": 1e3,
        "N*cm": 10,
        "N*mm": 1,
        "kN*m": 1e6,
        "kgf*m": STANDARD_GRAVITY * 1e3,
        "kgf*cm": STANDARD_GRAVITY * 10,
        "kgf*mm": STANDARD_GRAVITY,
        "lbf*in": _POUND_FORCE * 25.4,
        "lbf*ft": _POUND_FORCE * 304.8,
    },
    (2, 1, -2),
    1e-3,
)
DENSITY = Dimension(
    "density",
    "kg/m^3",
    {
        "kg/m^3": 1e-9,
        "t/m^3": 1e-6,
        "kg/dm^3": 1e-6,
        "g/cm^3": 1e-6,
        "g/mm^3": 1e-3,
        "kg/mm^3": 1,
        "lb/in^3": _POUND / 25.4**3,
        "lb/ft^3": _POUND / 304.8**3,
    },
    (-3, 1, 0),
)
STIFFNESS = Dimension(
    "stiffness",
    "N/um",
    {
        "N/um": 1e3,
        "kN/um": 1e6,
        "kgf/um": STANDARD_GRAVITY * 1e3,
        "N/mm": 1,
        "kN/mm": 1e3,
        "N/m": 1e-3,
        "lbf/in": _POUND_FORCE / 25.4,
    },
    (0, 1, -2),
    1e-3,
)
FREQUENCY = Dimension("frequency", "Hz", {"Hz": 1, "kHz": 1e3, "1/s": 1}, (0, 0, -1))
INERTIA = Dimension(
    "moment of inertia",
    "kg*m^2",
    {"kg*m^2": 1e6, "kg*cm^2": 100, "kg*mm^2": 1, "g*cm^2": 0.1, "oz*in^2": _POUND / 16 * 25.4**2},
    (2, 1, 0),
)
TURNING_SPEED = Dimension("turning speed", "/min", {"/min": 1, "rpm": 1, "r/min": 1}, (0, 0, -1), 60)
NUMBER = Dimension("number", "", {"": 1}, (0, 0, 0))

_QUANTITY = re.compile(r"\s*([-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)\s*(.*?)\s*", re.DOTALL)
_DIGITS = re.compile(
    r"[.,]*[0-9](?:[0-9.,]|\s+(?=[0-9]{3}|[.,][0-9])|(?<=[.,])\s+(?=[0-9])|['’](?=[0-9]{3}))*"
)
_ONE_MARK = re.compile(r"[0-9]*[.,]?[0-9]*")
_COULD_BE_THOUSANDS = re.compile(r"([1-9][0-9]{0,2})([.,])([0-9]{3})")
_PASTED = str.maketrans({"−": "-", "–": "-", "μ": "µ", **dict.fromkeys("\xa0\u2009\u202f", " ")})
_LONGEST_TEXT = 100
_SMALLEST_MAGNITUDE = 1e-12  # squares of far smaller ones become zero, and are then divided by
_SPELLINGS = str.maketrans({"²": "2", "³": "3", "µ": "u", "μ": "u", **dict.fromkeys("^*·⋅.- ")})


def _normal_spelling(unit: str) -> str:
    return unit.translate(_SPELLINGS)


def quantity(field: str, value: object, dimension: Dimension) -> float:
    """Returns a finite value in the code's unit, from a number, a text with a unit or a FreeCAD quantity."""
    if isinstance(value, str):
        result = _from_text(field, value, dimension)
    elif isinstance(value, numbers.Real) and not isinstance(value, bool):
        try:
            result = float(value) * dimension.factors[dimension.plain_unit]
        except OverflowError:  # The value is a huge int.
            result = math.inf
    elif hasattr(value, "Unit") and hasattr(value, "Value"):
        result = _from_freecad(field, value, dimension)
    else:
        raise bad_value(field, value, _expected(dimension))
    if not abs(result) <= LARGEST_MAGNITUDE * dimension.factors[dimension.plain_unit]:
        raise bad_value(field, value, f"a finite {dimension.name} of a size that a machine can have")
    return result


def positive(field: str, value: object, dimension: Dimension) -> float:
    result = quantity(field, value, dimension)
    if result <= 0:
        raise bad_value(field, value, "greater than zero")
    if in_plain_unit(result, dimension) < _SMALLEST_MAGNITUDE:
        raise bad_value(field, value, f"a {dimension.name} of a size that a machine can have")
    return result


def not_negative(field: str, value: object, dimension: Dimension) -> float:
    result = quantity(field, value, dimension)
    if result < 0:
        raise bad_value(field, value, "zero or more")
    return result if in_plain_unit(result, dimension) >= _SMALLEST_MAGNITUDE else 0.0


def number_between(field: str, value: object, low: float, high: float) -> float:
    result = quantity(field, value, NUMBER)
    if not low <= result <= high:
        raise bad_value(field, value, f"from {low:g} to {high:g}")
    return result


def count(field: str, value: object, low: int, high: int) -> int:
    if isinstance(value, bool) or not isinstance(value, numbers.Real) or value not in range(low, high + 1):
        raise bad_value(field, value, f"a whole number from {low} to {high}")
    return math.floor(float(value))


def components(field: str, value: Any, dimension: Dimension, size: int) -> tuple[float, ...]:
    try:
        fits = not isinstance(value, (str, bytes, dict)) and len(value) == size
        items = [value[i] for i in range(size)] if fits else []
    except (TypeError, LookupError):
        items = []
    if len(items) != size:
        raise bad_value(field, value, f"{size} values, each {_expected(dimension)}")
    return tuple(quantity(field, item, dimension) for item in items)


def vector(field: str, value: object, dimension: Dimension) -> Vector:
    x, y, z = components(field, value, dimension, 3)
    return (x, y, z)


def scaled(vector: Vector, factor: float) -> Vector:
    return (vector[0] * factor, vector[1] * factor, vector[2] * factor)


def in_plain_unit(value: float, dimension: Dimension) -> float:
    """Returns a value in the code's unit, back in the unit of a bare number."""
    return value / dimension.factors[dimension.plain_unit]


def _expected(dimension: Dimension) -> str:
    if not dimension.plain_unit:
        return "a plain number"
    return (
        f"a {dimension.name}: a number in {dimension.plain_unit}, or text in {', '.join(dimension.factors)}"
    )


def with_points(field: str, text: str, decimal_sign: str = ".", doubts_zeros: bool = False) -> str:
    """Returns the text with a decimal point in each number. It raises where a mark may stand for thousands.

    Before three digits only `decimal_sign` is trusted, and with `doubts_zeros` not if they end in a zero.
    """

    def with_point(number: re.Match[str]) -> str:
        if not _ONE_MARK.fullmatch(number[0]):
            raise bad_value(field, text, "written with one decimal mark and no thousands marks or spaces")
        doubtful = _COULD_BE_THOUSANDS.fullmatch(number[0])
        if doubtful:
            whole, mark, rest = doubtful.groups()
            if mark != decimal_sign or (doubts_zeros and rest.endswith("0")):
                decimals = rest.rstrip("0") if doubts_zeros else rest
                decimal = f"{whole}{decimal_sign}{decimals}".rstrip(decimal_sign)
                cause = f"the {'comma' if mark == ',' else 'point'} is ambiguous"
                raise bad_value(field, text, f"written as {whole}{rest} or as {decimal}, since {cause}")
        return number[0].replace(",", ".")

    return _DIGITS.sub(with_point, text.translate(_PASTED))


def _from_text(field: str, text: str, dimension: Dimension) -> float:
    match = _QUANTITY.fullmatch(with_points(field, text)) if len(text) <= _LONGEST_TEXT else None
    factor = dimension.factor(match[2] or dimension.plain_unit) if match else None
    if not match or factor is None or (match[2] and not dimension.plain_unit):
        raise bad_value(field, text, _expected(dimension))
    return float(match[1]) * factor


def _from_freecad(field: str, value: Any, dimension: Dimension) -> float:
    signature = tuple(value.Unit.Signature)
    if not any(signature):
        return float(value.Value) * dimension.factors[dimension.plain_unit]
    if signature[:3] != dimension.freecad_signature or any(signature[3:]):
        raise bad_value(field, str(value), _expected(dimension))
    return float(value.Value) * dimension.freecad_factor


def weight_text(mass: float) -> str:
    """Returns a mass in kg for people. It is rounded up, since it is a bound."""
    grams = max(mass * 1000, 0.001)
    step = 10.0 ** (math.floor(math.log10(grams)) - 1)
    grams = math.ceil(round(grams / step, 6)) * step
    return f"{grams:g} g" if grams < 1000 else f"{grams / 1000:g} kg"
