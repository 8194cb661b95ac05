"""A row's fields with labels and units, for people and for JSON."""

from __future__ import annotations

import dataclasses
from typing import Any, Iterator, Mapping, NamedTuple, Union

from .model import BlockSpec, RailSpec, Series


class Unit(NamedTuple):
    text: str
    suffix: str  # It ends the key in JSON.
    size: float = 1.0  # It is in the code's unit.


_MM, _NONE, _NEWTON, _NEWTON_METRE = (
    Unit("mm", "_mm"),
    Unit("", ""),
    Unit("N", "_N"),
    Unit("N·m", "_Nm", 1000),
)
_UNITS = {
    **dict.fromkeys(("dynamic_rating", "static_rating", "seal_friction", "preload_forces"), _NEWTON),
    **dict.fromkeys(
        ("roll_moment", "pitch_moment", "yaw_moment", "pitch_moment_pair", "yaw_moment_pair", "bolt_torques"),
        _NEWTON_METRE,
    ),
    **dict.fromkeys(
        (
            "size",
            "holes_along",
            "rails_per_set",
            "middle_holes",
            "friction_coefficient",
            "load_rule",
            "also_named",
            "unhardened_steel",
            "level_includes_accuracy",
        ),
        _NONE,
    ),
    **dict.fromkeys(("min_temperature_c", "max_temperature_c"), Unit("°C", "")),
    **dict.fromkeys(("stiffness", "lateral_stiffness"), Unit("N/µm", "_N_per_um", 1000)),
    **dict.fromkeys(("straight_static_rating", "pinion_forces"), _NEWTON),
    **dict.fromkeys(("arc_angle", "hole_angle", "end_angle"), Unit("°", "_deg")),
    "level_tolerance_along": Unit("mm/m", "_mm_per_m"),
    "mass": Unit("kg", "_kg"),
    "mass_per_metre": Unit("kg", "_kg"),
    "rating_basis_km": Unit("km", ""),
    "relubrication_km": Unit("km", ""),
    "relubrication_months": Unit("months", ""),
    "grease_cm3": Unit("cm³", ""),
    "oil_cm3_per_hour": Unit("cm³/h", ""),
    "max_speed": Unit("m/s", "_m_s", 1000),
    "max_speed_of_size": Unit("m/s", "_m_s", 1000),
    "max_acceleration": Unit("m/s²", "_m_s2", 1000),
}
_LABELS = {
    "name": "Series",
    "dynamic_rating": "Dynamic rating C",
    "static_rating": "Static rating C0",
    "pitch_moment_pair": "Pitch moment of two blocks",
    "yaw_moment_pair": "Yaw moment of two blocks",
    "rating_basis_km": "Rating basis",
    "relubrication_km": "Relubrication distance",
    "relubrication_months": "Relubrication time",
    "min_temperature_c": "Min temperature",
    "max_temperature_c": "Max temperature",
    "grease_cm3": "Grease",
    "oil_cm3_per_hour": "Oil",
}
TABLES = ("load_factors", "radial_clearance", "tolerances", "running_parallelism")  # see classes.py
_NOT_FIGURES = (
    "options",
    "restrictions",
    "order_codes",
    "order_marks",
    "order_spelling_is_ours",
    "order_advice",
    "bellows",
    "unmarked_ends",
    "code_fields",
    "code_fields_with",
    *TABLES,
    "ours",
    "note",
)

Spec = Union[Series, RailSpec, BlockSpec]


class Figure(NamedTuple):
    field: str
    value: Any  # It is a number in `unit`, a text, or a list or mapping of them.
    unit: Unit

    @property
    def key(self) -> str:
        return self.field + self.unit.suffix

    @property
    def label(self) -> str:
        return label(self.field)

    @property
    def text(self) -> str:
        return f"{_text(self.value)} {self.unit.text}".strip()


def label(field: str, part: str = "") -> str:
    own = _LABELS.get(field) or field.replace("_", " ").capitalize()
    return f"{part} {own[0].lower()}{own[1:]}" if part else own


def figures(record: Spec) -> dict[str, Figure]:
    """Returns the fields that the row gives, by name."""
    found = {}
    for field in dataclasses.fields(record):
        value = getattr(record, field.name)
        if (
            value or (value == 0 and field.default is None and "temperature" in field.name)
        ) and field.name not in _NOT_FIGURES:
            unit = _NONE if isinstance(value, str) else _UNITS.get(field.name, _MM)
            found[field.name] = Figure(field.name, _in_unit(value, unit), unit)
    return found


def changes(old: Spec, new: Spec) -> Iterator[tuple[str, str, str]]:
    """Yields the field, the old text and the new text of each figure in which two records differ."""
    before, after = figures(old), figures(new)
    for field in dataclasses.fields(old):
        pair = (before.get(field.name), after.get(field.name))
        if pair[0] != pair[1]:
            was, now = (figure.text if figure else "not given" for figure in pair)
            yield field.name, was, now


def _in_unit(value: Any, unit: Unit) -> object:
    if dataclasses.is_dataclass(value):
        value = {
            name: entry for name, entry in vars(value).items() if entry is not None and entry is not False
        }
    if isinstance(value, Mapping):
        return {name: _in_unit(entry, unit) for name, entry in value.items()}
    if isinstance(value, tuple):
        return list(value)
    return value if isinstance(value, (str, bool)) else float(f"{value / unit.size:.10g}")


def _text(value: object) -> str:
    if isinstance(value, dict):
        nested = any(isinstance(entry, dict) for entry in value.values())
        entries = (
            f"{name.replace('_', ' ')}{':' if nested else ''} {_text(entry)}" for name, entry in value.items()
        )
        return ("; " if nested else ", ").join(entries)
    if isinstance(value, list):
        return " / ".join(map(_text, value))
    if value is True:
        return "yes"
    return value if isinstance(value, str) else f"{float(f'{value:.6g}'):.12g}"
