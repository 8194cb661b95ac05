"""Whether the names in a series and its rows refer to something. A failure raises."""

from __future__ import annotations

from typing import Collection, Iterable

from ...errors import LinearGuideError, bad_value
from ..codes import templates
from ..model import BLOCK, RAIL, SET, Guide, Option, Series
from .records import MOST_RESTRICTIONS

ROW_CONDITIONS = ("model", "rail", "size")
LONGEST_TEMPLATE = 400
_MOUNTINGS = ("top", "bottom")


def row_conditions(guide: Guide) -> dict[str, str]:
    """What a restriction's `when` can ask of the row."""
    return dict(zip(ROW_CONDITIONS, (guide.model, guide.rail.model, f"{guide.rail.size:g}")))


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
    for restriction in series.restrictions:
        _among("A name in restrictions.when", restriction.when, [*choices, "sold_as", *ROW_CONDITIONS])
        _among("A name in restrictions.allow", restriction.allow, choices)
        _among("restrictions.when.sold_as", restriction.when.get("sold_as", ()), (SET, BLOCK, RAIL))
        for side, entries in (("when", restriction.when), ("allow", restriction.allow)):
            for name in entries.keys() & choices.keys():
                _among(f"restrictions.{side}.{name}", entries[name], choices[name])
    for way, template in series.order_codes.items():
        _check_template(series, way, template)


def check_rail(guide: Guide) -> None:
    rail = guide.rail
    _among("A name in parallelism_tolerance", rail.parallelism_tolerance, _choice_names(guide, "preload"))
    _among("A name in level_tolerance", rail.level_tolerance, _choice_names(guide, "preload"))
    if rail.max_length_with:
        pairs = [
            f"{option.name}={choice.name}" for option in guide.series.options for choice in option.choices
        ]
        _among("A name in max_length_with", rail.max_length_with, pairs)
    _check_code_fields(guide, RAIL, rail.code_fields)


def check_block(guide: Guide) -> None:
    block = guide.block
    _among("rail", [block.rail], [guide.rail.model])
    seals = _choice_names(guide, "seal")
    _among("A name in seal_lengths", block.seal_lengths, seals)
    _among("A name in seal_friction", block.seal_friction, seals)
    for way in (SET, BLOCK):
        _check_code_fields(guide, way, {**guide.rail.code_fields, **block.code_fields})


def _check_option(option: Option, names: list[str]) -> None:
    taken = (*templates.BUILT_IN_FIELDS, *ROW_CONDITIONS, "sold_as")
    if option.name in taken or not option.name.isidentifier():
        raise bad_value("An option's name", option.name, f"one word other than {', '.join(taken)}")
    if len(set(names)) < len(names):
        raise LinearGuideError(f"options.{option.name} has one choice twice; keep one.")
    _among(f"options.{option.name}.default", [option.default], names)
    if option.name == "mounting":
        _among("A choice of options.mounting", names, _MOUNTINGS)
    if option.name != "preload" and any(choice.preload for choice in option.choices):
        raise bad_value("The option that has preload forces", option.name, "named preload")


def _check_template(series: Series, way: str, template: str) -> None:
    if len(template) > LONGEST_TEMPLATE:
        raise bad_value(f"order_codes.{way}", template, f"at most {LONGEST_TEMPLATE} characters long")
    fields = templates.fields_of(template)
    if way != BLOCK and "length" not in fields:
        raise bad_value(f"order_codes.{way}", template, "a template with {length}")
    if way == BLOCK and fields & {"length", *templates.COUNT_FIELDS, *templates.MARK_FIELDS}:
        raise bad_value(f"order_codes.{way}", template, "a template without lengths, counts and marks")
    if way == RAIL and fields & {"blocks", "blocks_over_one"}:
        raise bad_value(f"order_codes.{way}", template, "a template without a count of blocks")
    if way == SET and not fields & {"blocks", "blocks_over_one"}:
        raise bad_value(f"order_codes.{way}", template, "a template with {blocks} or {blocks_over_one}")
    for mark in fields.intersection(templates.MARK_FIELDS):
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
    if shown.isdisjoint(["model", *own, *["rail"] * (way == RAIL)]):
        raise bad_value(
            f"order_codes.{way}", guide.series.order_codes[way], "a template that names the model"
        )


def _choice_names(guide: Guide, option_name: str) -> list[str]:
    option = guide.option(option_name)
    return [choice.name for choice in option.choices] if option else []


def _among(field: str, names: Iterable[str], allowed: Collection[str]) -> None:
    for name in names:
        if name not in allowed:
            raise bad_value(
                field, name, f"one of {', '.join(allowed)}" if allowed else "a choice under options"
            )
