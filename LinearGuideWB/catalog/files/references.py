"""Whether the names in a series and its rows refer to something. A failure raises."""

from __future__ import annotations

import math
from typing import Collection, Iterable

from ...errors import LinearGuideError, bad_value
from ..codes import templates
from ..model import (
    BLOCK,
    CURVED,
    LIMITED_STROKE,
    RAIL,
    SET,
    BlockSpec,
    Guide,
    Option,
    RailSpec,
    Restriction,
    Series,
)
from . import form_fields
from .accessory_fields import check_bellows
from .records import MOST_RESTRICTIONS

ROW_CONDITIONS = ("model", "rail", "size")
LONGEST_TEMPLATE = 400
RAIL_FIELDS_BY_CHOICE = {
    "parallelism_tolerance": "preload",
    "level_tolerance": "preload",
    "radial_clearance": "preload",
    "tolerances": "accuracy",
    "running_parallelism": "accuracy",
}
BLOCK_FIELDS_BY_CHOICE = {
    "seal_lengths": "seal",
    "seal_friction": "seal",
    "preload_forces": "preload",
    "stiffness": "preload",
    "lateral_stiffness": "preload",
}
_MOUNTINGS = ("top", "bottom")


def row_conditions(guide: Guide) -> dict[str, str]:
    """Returns what a restriction's `when` can ask of the row."""
    return {"model": guide.model, "rail": guide.rail.model, "size": f"{guide.rail.size:g}"}


def check_series(series: Series) -> None:
    choices = {option.name: [choice.name for choice in option.choices] for option in series.options}
    if len(choices) < len(series.options):
        raise LinearGuideError("options has one name twice; keep one.")
    for option in series.options:
        _check_option(option, choices[option.name])
    if len(series.restrictions) > MOST_RESTRICTIONS:
        raise bad_value(
            "The number of restrictions", len(series.restrictions), f"at most {MOST_RESTRICTIONS}"
        )
    conditions = [*choices, "sold_as", templates.LAYOUT, *ROW_CONDITIONS]
    for restriction in series.restrictions:
        _among("A name in restrictions.when", restriction.when, conditions)
        _check_marks(restriction, choices)
        _among("A name in restrictions.allow", restriction.allow, choices)
        _among("restrictions.when.sold_as", restriction.when.get("sold_as", ()), (SET, BLOCK, RAIL))
        for side, entries in (("when", restriction.when), ("allow", restriction.allow)):
            for name in entries.keys() & choices.keys():
                _among(f"restrictions.{side}.{name}", entries[name], choices[name])
    speeds = [line.up_to_speed or math.inf for line in series.load_factors]
    if speeds != sorted(speeds) or any(line.least > line.most for line in series.load_factors):
        raise LinearGuideError("load_factors must run from slow to fast, and each from least to most.")
    for way, template in series.order_codes.items():
        _check_template(series, way, template)


def check_rail(guide: Guide) -> None:
    rail = guide.rail
    form_fields.check(guide.special_form, rail)
    for field, option in RAIL_FIELDS_BY_CHOICE.items():
        _among(f"A name in {field}", getattr(rail, field), _choice_names(guide, option))
    if rail.max_length_with:
        _among("A name in max_length_with", rail.max_length_with, _choice_pairs(guide))
    if rail.bellows:
        check_bellows(rail.bellows)
    _check_fields_by_choice(guide, rail)
    _check_code_fields(guide, RAIL, rail.code_fields)


def check_block(guide: Guide) -> None:
    block = guide.block
    form_fields.check(guide.special_form, block)
    _among("rail", [block.rail], [guide.rail.model])
    for field, option in BLOCK_FIELDS_BY_CHOICE.items():
        _among(f"A name in {field}", getattr(block, field), _choice_names(guide, option))
    for pair, lengths in block.lengths_with.items():
        _among("A name in lengths_with", [pair], _choice_pairs(guide))
        _among(f"A name in lengths_with.{pair}", lengths, _choice_names(guide, "seal") or ["standard"])
        if not lengths or min(lengths.values()) <= block.body_length:
            raise LinearGuideError(f"lengths_with.{pair} needs lengths above body_length.")
    _check_fields_by_choice(guide, block)
    for way in (SET, BLOCK):
        _check_code_fields(guide, way, {**guide.rail.code_fields, **block.code_fields})


def _check_marks(restriction: Restriction, options: Collection[str]) -> None:
    if not (restriction.allow or restriction.write or restriction.note):
        raise LinearGuideError("restrictions.allow is missing; a restriction needs allow, write or note.")
    _among("A name in restrictions.write", restriction.write, [*templates.LAYOUT_MARKS, *options])
    if restriction.write.get("matched_rails"):
        raise bad_value("restrictions.write.matched_rails", restriction.write["matched_rails"], "empty")
    if templates.LAYOUT in restriction.when and templates.LAYOUT not in options:
        _among("restrictions.when.layout", restriction.when[templates.LAYOUT], templates.LAYOUTS)
        if restriction.allow:
            raise LinearGuideError("A restriction on a layout takes write or note, and not allow.")


def _check_option(option: Option, names: list[str]) -> None:
    taken = (*templates.BUILT_IN_FIELDS, *ROW_CONDITIONS, "sold_as")
    if option.name in taken or not option.name.isidentifier():
        raise bad_value("An option's name", option.name, f"one word other than {', '.join(taken)}")
    if len(set(names)) < len(names):
        raise LinearGuideError(f"options.{option.name} has one choice twice; keep one.")
    _among(f"options.{option.name}.default", [option.default], names)
    if option.name == "mounting":
        _among("A choice of options.mounting", names, _MOUNTINGS)
    if option.name != "preload" and any(choice.preload or choice.preload_of_c0 for choice in option.choices):
        raise bad_value("The option that has preload forces", option.name, "named preload")
    for choice in option.choices:
        if choice.preload_range and choice.preload not in (0, choice.preload_range[1]):
            raise bad_value(
                f"options.{option.name}.{choice.name}.preload",
                choice.preload,
                "the upper end of preload_range, or 0 for the zero class",
            )
        if choice.preload is not None and choice.preload_of_c0 is not None:
            raise LinearGuideError(
                f"options.{option.name}.{choice.name} has both preload and preload_of_c0; keep one."
            )


def _check_template(series: Series, way: str, template: str) -> None:
    if len(template) > LONGEST_TEMPLATE:
        raise bad_value(f"order_codes.{way}", template, f"at most {LONGEST_TEMPLATE} characters long")
    fields = templates.fields_of(template)
    if way != BLOCK and ("pieces_over_one" if series.special_form == CURVED else "length") not in fields:
        raise bad_value(f"order_codes.{way}", template, "a template with {length}")
    if way == BLOCK and fields & {"length", "marked_end", *templates.COUNT_FIELDS, *templates.MARK_FIELDS}:
        raise bad_value(f"order_codes.{way}", template, "a template without lengths, counts and marks")
    if way == RAIL and fields & {"blocks", "blocks_over_one"}:
        raise bad_value(f"order_codes.{way}", template, "a template without a count of blocks")
    if way == SET and series.special_form != LIMITED_STROKE and not fields & {"blocks", "blocks_over_one"}:
        raise bad_value(f"order_codes.{way}", template, "a template with {blocks} or {blocks_over_one}")
    for mark in fields.intersection([*templates.MARK_FIELDS, *templates.NUMBERED_MARKS]):
        if not series.order_marks.get(mark):
            raise LinearGuideError(f"order_marks.{mark} is missing; order_codes.{way} shows it.")


def _check_code_fields(guide: Guide, way: str, own: Collection[str]) -> None:
    known = [*templates.BUILT_IN_FIELDS, *(option.name for option in guide.series.options)]
    for name in own:
        if name in known:
            raise bad_value("A name in code_fields", name, "neither an option nor a built-in field")
    if way not in guide.series.order_codes:
        return
    shown = templates.shown_fields(guide.series, way)
    for name in sorted(shown.difference(known, own)):
        raise LinearGuideError(f"code_fields.{name} is missing; order_codes.{way} shows {{{name}}}.")
    if shown.isdisjoint(["model", *own, *(["rail"] if way == RAIL else [])]):
        raise bad_value(
            f"order_codes.{way}", guide.series.order_codes[way], "a template that names the model"
        )


def _check_fields_by_choice(guide: Guide, spec: RailSpec | BlockSpec) -> None:
    for pair, fields in spec.code_fields_with.items():
        _among("A name in code_fields_with", [pair], _choice_pairs(guide))
        for name in fields.keys() - spec.code_fields.keys():
            raise LinearGuideError(f"code_fields.{name} is missing; code_fields_with.{pair} changes it.")


def _choice_pairs(guide: Guide) -> list[str]:
    return [f"{option.name}={choice.name}" for option in guide.series.options for choice in option.choices]


def _choice_names(guide: Guide, option_name: str) -> list[str]:
    option = guide.option(option_name)
    return [choice.name for choice in option.choices] if option else []


def _among(field: str, names: Iterable[str], allowed: Collection[str]) -> None:
    for name in names:
        if name not in allowed:
            raise bad_value(
                field, name, f"one of {', '.join(allowed)}" if allowed else "a choice under options"
            )
