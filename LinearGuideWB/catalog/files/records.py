"""The fields of a series, a rail and a block, and how a mapping becomes each, in files and documents."""

from __future__ import annotations

import dataclasses
import re
from typing import Generic, Mapping, TypeVar

from ... import units as quantities
from ...errors import LinearGuideError, bad_value
from ...units import Dimension
from ..accessories import Bellows, OrderAdvice
from ..model import (
    BLOCK,
    RAIL,
    SET,
    SPECIAL_FORMS,
    BlockSpec,
    Choice,
    LoadFactor,
    LoadRule,
    Option,
    RailSpec,
    Restriction,
    Series,
    Tolerances,
)
from . import accessory_fields, values
from .values import Converter, Units, code, figure, list_of, mapping_of, name, number_in, one_of, text

T = TypeVar("T")

MOST_OPTIONS = 20
MOST_CHOICES = 50
MOST_RESTRICTIONS = 200
_LONGEST_DIMENSION = 2000.0  # mm, of anything but a whole rail
_THREAD = re.compile(r"M(\d{1,2}(?:\.\d{1,2})?)(?:X[\d.]+[PL]?)*", re.IGNORECASE)

# The kinds of figure whose unit a file may declare, each with its dimension and default.
DECLARED_UNITS: Mapping[str, tuple[Dimension, str]] = {
    "force": (quantities.FORCE, ""),
    "moment": (quantities.MOMENT, ""),
    "torque": (quantities.MOMENT, "N*m"),
    "friction": (quantities.FORCE, "N"),
    "tolerance": (quantities.LENGTH, "mm"),
    "stiffness": (quantities.STIFFNESS, "N/um"),
    "mass": (quantities.MASS, "kg"),
    "rail_mass": (quantities.MASS, "kg"),
}
_FIXED_UNITS = {
    "length": quantities.LENGTH,
    "number": quantities.NUMBER,
    "speed": quantities.SPEED,
    "acceleration": quantities.ACCELERATION,
}
STORED_UNITS: Units = dict.fromkeys([*DECLARED_UNITS, *_FIXED_UNITS], quantities.NUMBER)


def file_units(declared: object) -> Units:
    given = {values.field_name(key): unit for key, unit in values.mapping("units", declared).items()}
    for kind in given:
        if kind not in DECLARED_UNITS:
            raise values.unknown_field(f"units.{kind}", DECLARED_UNITS)
    units = dict(_FIXED_UNITS)
    for kind, (dimension, default) in DECLARED_UNITS.items():
        unit = code(f"units.{kind}", given.get(kind) or default)
        factor = dimension.factor(re.sub("(?i)/m$", "", unit) if kind == "rail_mass" else unit)
        if factor is None:
            raise bad_value(f"units.{kind}", unit, f"one of {', '.join(dimension.factors)}")
        units[kind] = Dimension(dimension.name, unit, {**dimension.factors, unit: factor})
    return units


class Record(Generic[T]):
    """Builds one dataclass from a mapping. It also serves as the converter of a nested field."""

    def __init__(self, kind: type[T], **converters: Converter[object]) -> None:
        self._kind = kind
        self.converters = converters
        self.fields: Mapping[str, dataclasses.Field[object]] = kind.__dataclass_fields__  # type: ignore[attr-defined]
        self.required = [
            key
            for key, field in self.fields.items()
            if key in converters and field.default is field.default_factory is dataclasses.MISSING
        ]

    def __call__(self, field: str, value: object, units: Units, **defaults: object) -> T:
        found = {**defaults, **self._converted(field, value, units)}
        missing = [(f"{field}." if field else "") + key for key in self.required if key not in found]
        if missing:
            raise LinearGuideError(f"{', '.join(missing)} {'are' if missing[1:] else 'is'} missing.")
        return self._kind(**found)

    def optional_fields(self, field: str, value: object, units: Units) -> dict[str, object]:
        """Converts only some of the fields, which several rows share."""
        found = self._converted(field, value, units)
        for key in self.required:
            if key in found:
                raise LinearGuideError(f"{field}.{key} cannot be shared; give it in each row.")
        return found

    def _converted(self, field: str, value: object, units: Units) -> dict[str, object]:
        prefix = f"{field}." if field else ""
        found: dict[str, object] = {}
        for key, entry in values.mapping(field or "The row", value).items():
            if key not in self.converters:
                spelled, key = key, values.field_name(key)
                if key not in self.converters:
                    if units is STORED_UNITS:  # written by a later version
                        continue
                    raise values.unknown_field(prefix + spelled, self.converters)
            if key in found:
                raise LinearGuideError(f"{prefix}{key} is given twice; keep one.")
            if entry is not None:
                found[key] = self.converters[key](prefix + key, entry, units)
        return found


def thread_diameter(thread: str) -> float | None:
    match = _THREAD.fullmatch(thread)
    return float(match[1]) or None if match else None


def _thread(field: str, value: object, units: Units) -> str:
    spelled = (
        code(field, value).upper().replace(" ", "").replace(",", ".").replace("×", "x").replace("X", "x")
    )
    if spelled and thread_diameter(spelled) is None:
        raise bad_value(field, value, "a metric thread such as M6 or M5x16")
    return spelled


def _ratios(field: str, value: object, units: Units) -> tuple[float, float]:
    if not isinstance(value, list) or len(value) != 2:
        raise bad_value(field, values.shown(value), "two shares, of C and of C0, such as [0.62, 0.5]")
    dynamic, static = list_of(_ratio)(field, value, units)
    return (dynamic, static)


def _ratio(field: str, value: object, units: Units) -> float:
    """Converts a ratio. A vendor's factor k on the load may stand as printed, in "1/k"."""
    if isinstance(value, str) and value.startswith("1/"):
        factor = figure("number", most=100)(field, value[2:], units)
        value = 1 / factor
    return figure("number", most=2)(field, value, units)


def _range(field: str, value: object, units: Units) -> tuple[float, float]:
    value = value.lstrip("±") if isinstance(value, str) else value
    ends = list_of(values.signed("tolerance", most=5))(field, value, units)
    if not isinstance(value, list):
        return (-abs(ends[0]), abs(ends[0]))
    if len(ends) != 2 or ends[0] > ends[1]:
        raise bad_value(field, values.shown(value), "[lower, upper], or one figure for plus or minus")
    return (ends[0], ends[1])


def _by_length(field: str, value: object, units: Units) -> dict[str, float]:
    entries = mapping_of(figure("tolerance", most=5))(field, value, units)
    return {f"{figure('length')(f'A length in {field}', key, units):.12g}": it for key, it in entries.items()}


_PRELOAD_SHARE = figure("number", zero=True, most=0.3)


def _preload_range(field: str, value: object, units: Units) -> tuple[float, float]:
    ends = list_of(_PRELOAD_SHARE)(field, value, units)
    if len(ends) != 2 or ends[0] >= ends[1]:
        raise bad_value(field, values.shown(value), "two shares of C, the lower first, such as [0.05, 0.07]")
    return (ends[0], ends[1])


_CELSIUS = values.signed("number", most=1000)
_CHOICE = Record(
    Choice,
    code=code,
    text=text,
    preload=_PRELOAD_SHARE,
    lengthens_block=values.flag,
    preload_of_c0=_PRELOAD_SHARE,
    advice=text,
    max_temperature_c=_CELSIUS,
    max_acceleration=figure("acceleration"),
    preload_range=_preload_range,
    has_play=values.flag,
    removes_nipple=values.flag,
)


def _choices(field: str, value: object, units: Units) -> tuple[Choice, ...]:
    entries = values.mapping(field, value)
    if not 0 < len(entries) <= MOST_CHOICES:
        raise bad_value(f"The number of {field}", len(entries), f"from 1 to {MOST_CHOICES}")
    names = [name(field, key) for key in entries]
    return tuple(
        _CHOICE(f"{field}.{key}", entry or {}, units, name=key, code=key, text=key)
        for key, entry in zip(names, entries.values())
    )


_OPTION = Record(Option, label=name, default=name, choices=_choices, ordered_apart=values.flag)


def _options(field: str, value: object, units: Units) -> tuple[Option, ...]:
    entries = values.mapping(field, value)
    if len(entries) > MOST_OPTIONS:
        raise bad_value(f"The number of {field}", len(entries), f"at most {MOST_OPTIONS}")
    # "Preload" has to mean preload, or its force would silently be left out of the life.
    names = [values.field_name(name(field, key)) for key in entries]
    return tuple(
        _OPTION(f"{field}.{key}", entry, units, name=key, label=key.replace("_", " ").capitalize())
        for key, entry in zip(names, entries.values())
    )


def _by_field_name(convert_entry: Converter[T]) -> Converter[dict[str, T]]:
    def convert(field: str, value: object, units: Units) -> dict[str, T]:
        entries = mapping_of(convert_entry)(field, value, units)
        found = {name(f"A name in {field}", values.field_name(key)): entry for key, entry in entries.items()}
        if len(found) < len(entries):
            raise LinearGuideError(f"{field} has one name twice; keep one.")
        return found

    return convert


def _order_codes(field: str, value: object, units: Units) -> dict[str, str]:
    templates = _by_field_name(text)(field, value, units)
    unknown = [way for way in templates if way not in (SET, BLOCK, RAIL)]
    if unknown and units is not STORED_UNITS:
        raise values.unknown_field(f"{field}.{unknown[0]}", (SET, BLOCK, RAIL))
    return {way: template for way, template in templates.items() if way not in unknown}


_SIZE = figure("length", most=_LONGEST_DIMENSION)
_SIZE_OR_ZERO = figure("length", zero=True, most=_LONGEST_DIMENSION)
_NUMBER = figure("number")
_MOMENT = figure("moment")
_MOMENT_OR_ZERO = figure("moment", zero=True)
_DEGREES = figure("number", most=360)
_NAME_LISTS = _by_field_name(list_of(name))

LOAD_RULE = Record(
    LoadRule,
    smaller_share=figure("number", zero=True, most=1),
    reverse_ratio=_ratios,
    lateral_ratio=_ratios,
    reverse_lateral_weight=figure("number", most=5),
    radial_lateral_weight=figure("number", most=5),
    static_smaller_share=figure("number", zero=True, most=1),
    moments_count_in_full=values.flag,
)
_LOAD_FACTOR = Record(
    LoadFactor,
    least=figure("number", most=10),
    most=figure("number", most=10),
    text=text,
    up_to_speed=figure("speed"),
)
_TOLERANCES = Record(
    Tolerances,
    height=_range,
    side_offset=_range,
    height_variation=figure("tolerance", most=5),
    side_offset_variation=figure("tolerance", most=5),
)
SERIES = Record(
    Series,
    vendor=name,
    name=name,
    edition=text,
    rolling_element=one_of("ball", "roller"),
    rating_basis_km=number_in(50, 100),
    profile=one_of("standard", "miniature"),
    options=_options,
    restrictions=list_of(
        Record(
            Restriction,
            when=_NAME_LISTS,
            allow=_NAME_LISTS,
            write=_by_field_name(code),
            note=text,
            source=text,
        )
    ),
    order_codes=_order_codes,
    order_marks=_by_field_name(code),
    order_spelling_is_ours=values.flag,
    order_advice=Record(OrderAdvice, **accessory_fields.ORDER_ADVICE),
    friction_coefficient=figure("number", most=0.1),
    relubrication_km=_NUMBER,
    relubrication_months=_NUMBER,
    max_speed=figure("speed"),
    max_acceleration=figure("acceleration"),
    unhardened_steel=values.flag,
    min_temperature_c=_CELSIUS,
    max_temperature_c=_CELSIUS,
    load_factors=list_of(_LOAD_FACTOR),
    unmarked_ends=one_of("centered", "standard"),
    level_includes_accuracy=values.flag,
    bolt_torques=mapping_of(mapping_of(figure("torque"))),
    rails_per_set=number_in(2),
    special_form=one_of(*SPECIAL_FORMS),
    ours=_by_field_name(text),
    note=text,
)
RAIL_SPEC = Record(
    RailSpec,
    model=name,
    size=_SIZE,
    width=_SIZE,
    height=_SIZE,
    pitch=_SIZE_OR_ZERO,
    end_distance=_SIZE_OR_ZERO,
    hole_diameter=_SIZE_OR_ZERO,
    counterbore_diameter=_SIZE_OR_ZERO,
    counterbore_depth=_SIZE_OR_ZERO,
    mass_per_metre=figure("rail_mass"),
    hole_row_spacing=_SIZE_OR_ZERO,
    min_end_distance=_SIZE,
    max_end_distance=_SIZE,
    max_length=figure("length"),
    max_length_with=mapping_of(figure("length")),
    bolt=_thread,
    cap=code,
    bellows=Record(Bellows, **accessory_fields.BELLOWS),
    lubricator_part=code,
    bottom_thread=_thread,
    bottom_thread_depth=_SIZE,
    rail_shoulder_height=_SIZE,
    block_shoulder_height=_SIZE,
    rail_corner_radius=_SIZE_OR_ZERO,
    block_corner_radius=_SIZE_OR_ZERO,
    parallelism_tolerance=mapping_of(figure("tolerance")),
    level_tolerance=mapping_of(figure("tolerance")),
    level_tolerance_span=figure("length"),
    max_speed_of_size=figure("speed"),
    radial_clearance=mapping_of(_range),
    tolerances=mapping_of(_TOLERANCES),
    running_parallelism=mapping_of(_by_length),
    hole_edge_distance=_SIZE,
    foot_width=_SIZE,
    foot_height=_SIZE,
    standard_length=_SIZE,
    radius=figure("length", most=1e5),
    arc_angle=_DEGREES,
    hole_angle=_DEGREES,
    end_angle=_DEGREES,
    rack_width=_SIZE,
    rack_web_height=_SIZE,
    rack_pitch=_SIZE,
    pinion_forces=mapping_of(figure("force")),
    code_fields=_by_field_name(code),
    code_fields_with=mapping_of(_by_field_name(code)),
    ours=_by_field_name(text),
    note=text,
)
BLOCK_SPEC = Record(
    BlockSpec,
    model=name,
    rail=name,
    form=one_of("square", "flanged"),
    height=_SIZE,
    width=_SIZE,
    length=_SIZE,
    body_length=_SIZE,
    clearance=_SIZE,
    side_offset=_SIZE,
    hole_spacing_across=_SIZE_OR_ZERO,
    dynamic_rating=figure("force"),
    static_rating=figure("force"),
    roll_moment=_MOMENT_OR_ZERO,
    pitch_moment=_MOMENT_OR_ZERO,
    yaw_moment=_MOMENT_OR_ZERO,
    mass=figure("mass"),
    hole_spacing_along=_SIZE_OR_ZERO,
    middle_hole_spacing=_SIZE_OR_ZERO,
    holes_along=number_in(0, 3, 4),
    thread=_thread,
    thread_depth=_SIZE,
    through_hole=_SIZE,
    flange_thickness=_SIZE,
    nipple=code,
    nipple_length=_SIZE_OR_ZERO,
    pitch_moment_pair=_MOMENT,
    yaw_moment_pair=_MOMENT,
    load_rule=LOAD_RULE,
    seal_lengths=mapping_of(_SIZE),
    lengths_with=mapping_of(mapping_of(_SIZE)),
    seal_friction=mapping_of(figure("friction", zero=True)),
    grease_cm3=_NUMBER,
    oil_cm3_per_hour=_NUMBER,
    middle_holes=number_in(0, 1, 3),
    inner_hole_spacing_across=_SIZE_OR_ZERO,
    nipple_part=code,
    preload_forces=mapping_of(figure("force", zero=True)),
    stiffness=mapping_of(figure("stiffness")),
    lateral_stiffness=mapping_of(figure("stiffness")),
    level_tolerance_along=figure("tolerance", most=5),
    also_named=list_of(name),
    hole_edge_distance=_SIZE,
    far_clearance=_SIZE,
    center_hole=_SIZE,
    counterbore_diameter=_SIZE,
    counterbore_depth=_SIZE,
    max_stroke=_SIZE,
    straight_static_rating=figure("force"),
    code_fields=_by_field_name(code),
    code_fields_with=mapping_of(_by_field_name(code)),
    ours=_by_field_name(text),
    note=text,
)
