"""A search's result and a single model, as data for JSON and as text."""

from __future__ import annotations

import textwrap
from typing import Any, Sequence

from ..errors import LinearGuideError
from . import classes, labelled, library
from .codes.order import example_codes
from .labelled import Spec
from .model import RAIL, SET, BlockSpec, Choice, Guide, RailSpec
from .options import allowed_choices, options_of_part, resolve
from .replacements import replacements

_LISTED = ("form", "height", "width", "length", "dynamic_rating", "static_rating", "mass")
_HEADINGS = (
    "Model",
    "Vendor",
    "Series",
    "Size",
    "Form",
    "H mm",
    "W mm",
    "L mm",
    "C N",
    "C0 N",
    "Basis km",
    "kg",
)
_TEXT_COLUMNS = (0, 1, 2, 4, 12, 13)
_LINE = 110
_SHOWN_LENGTH = 1000.0  # mm


def listing(guides: Sequence[Guide]) -> dict[str, Any]:
    """Returns the blocks in brief, with what the catalogs left out or could not load."""
    return {
        "models": [_brief(guide) for guide in guides],
        "left_out": [vars(entry).copy() for entry in library.left_out()],
        "problems": library.problems(),
        "warnings": library.warnings(),
        "user_folder": library.user_folder(),
        "templates_folder": library.templates_folder(),
    }


def listing_text(guides: Sequence[Guide]) -> str:
    """Returns the listing as text. Left-out models are named for the series that the listing holds."""
    lines = _table([_HEADINGS, *map(_cells, guides)]) if guides else []
    lines.append(f"{len(guides)} model{'s' if len(guides) != 1 else ''}.")
    lines.append(f"Own catalogs go in {library.user_folder()}")
    lines.append(f"Their templates are in {library.templates_folder()}")
    listed = {(guide.vendor, guide.series.name) for guide in guides}
    left_out = [entry for entry in library.left_out() if (entry.vendor, entry.series) in listed]
    lines += _section("Left out", [f"{entry.vendor} {entry.model}: {entry.reason}" for entry in left_out])
    return "\n".join(lines + _trouble())


def details(guide: Guide) -> dict[str, Any]:
    """Returns everything about one block or rail."""
    found: dict[str, Any] = {"model": guide.model, "vendor": guide.vendor, "block": None}
    for part, record in _parts(guide).items():
        found[part] = {figure.key: figure.value for figure in labelled.figures(record).values()}
        found[part].update(ours=dict(record.ours), note=record.note)
    return {
        **found,
        "options": _options(guide),
        "load_factors": [
            {
                "least": it.least,
                "most": it.most,
                "text": it.text,
                "up_to_speed_m_s": None if it.up_to_speed is None else it.up_to_speed / 1000,
            }
            for it in guide.series.load_factors
        ],
        "order_codes": example_codes(guide),
        "order_spelling_is_ours": guide.series.order_spelling_is_ours,
        "blocks": [] if guide.block_spec else _blocks_on(guide),
        "replacements": [
            {**_brief(it.guide), "same_rail_holes": it.same_rail_holes, "differences": list(it.differences)}
            for it in (replacements(guide) if guide.block_spec else ())
        ],
        "problems": library.problems(),
    }


def details_text(guide: Guide) -> str:
    data = details(guide)
    lines = [library.qualified_name(guide)]
    remarks = []
    for part, record in _parts(guide).items():
        shown = labelled.figures(record).values()
        lines += _section(
            part.capitalize(),
            [
                f"{it.label}: {it.text}{' (ours)' if _is_ours(guide, record, it.field) else ''}"
                for it in shown
            ],
        )
        remarks += [f"{labelled.label(field)}: {how}" for field, how in record.ours.items()]
    lines += _section("Options", [_option_text(option) for option in data["options"]])
    lines += _section("Classes", _class_lines(data["options"]))
    lines += _section(
        "Load factor", [f"{fact.label}: {fact.text}" for fact in classes.load_factor_facts(guide)]
    )
    spelling = ", in our spelling" if guide.series.order_spelling_is_ours else ""
    codes = [
        f"{way}: {code}{'' if way in guide.series.order_codes else ' (in words: the catalog has no code)'}"
        for way, code in data["order_codes"].items()
    ]
    lines += _section(f"Example order codes{spelling}", codes)
    lines += _section("Ours, not the vendor's", remarks)
    lines += _section("Notes", [record.note for record in _parts(guide).values() if record.note])
    lines += _section("Blocks", [", ".join(data["blocks"])] if data["blocks"] else [])
    lines += _replacement_table(guide) if guide.block_spec else []
    return "\n".join(lines + _trouble())


def _parts(guide: Guide) -> dict[str, Spec]:
    parts: dict[str, Spec | None] = {"block": guide.block_spec, "rail": guide.rail, "series": guide.series}
    return {part: record for part, record in parts.items() if record}


def _is_ours(guide: Guide, record: Spec, field: str) -> bool:
    return field in record.ours or field in guide.series.ours


def _blocks_on(rail: Guide) -> list[str]:
    return [
        guide.model
        for guide in library.all_guides()
        if (guide.vendor, guide.rail.model) == (rail.vendor, rail.model)
    ]


def _brief(guide: Guide) -> dict[str, object]:
    block = labelled.figures(guide.block)
    return {
        "model": guide.model,
        "vendor": guide.vendor,
        "series": guide.series.name,
        "rail": guide.rail.model,
        "size": guide.rail.size,
        "special_form": guide.special_form or None,
        "rolling_element": guide.series.rolling_element,
        "rating_basis_km": guide.series.rating_basis_km,
        **{block[field].key: block[field].value for field in _LISTED},
    }


def _options(guide: Guide) -> list[dict[str, Any]]:
    way = SET if guide.block_spec else RAIL
    try:
        defaults = resolve(guide, {}, way)
    except LinearGuideError:
        return []  # It is not sold that way.
    return [
        {
            "name": option.name,
            "label": option.label,
            "default": defaults[option.name],
            "choices": [
                _choice(guide, option.name, choice) for choice in allowed_choices(guide, option.name, {}, way)
            ],
        }
        for option in options_of_part(guide, way)
    ]


def _choice(guide: Guide, option_name: str, choice: Choice) -> dict[str, Any]:
    """Returns one choice as plain data.

    The running parallelism is that of the longest rail that its table has, up to a metre.
    """
    table = guide.rail.running_parallelism.get(choice.name, {})
    length = min(max(map(float, table), default=0.0), _SHOWN_LENGTH)
    facts = classes.class_facts(guide, {option_name: choice.name}, length)
    entry = vars(choice).copy()
    acceleration = entry.pop("max_acceleration")
    return {
        **entry,
        "max_acceleration_m_s2": None if acceleration is None else acceleration / 1000,
        "facts": {fact.label: fact.text for fact in facts},
    }


def _class_lines(options: Sequence[dict[str, Any]]) -> list[str]:
    return [
        f"{option['label']} {choice['name']}: "
        + ". ".join(
            f"{'Suits' if label.endswith('suits') else label} {text}"
            for label, text in choice["facts"].items()
        )
        for option in options
        for choice in option["choices"]
        if choice["facts"]
    ]


def _option_text(option: dict[str, Any]) -> str:
    choices = (
        f"{choice['name']} ({choice['text']}{'; default' if choice['name'] == option['default'] else ''})"
        for choice in option["choices"]
    )
    return f"{option['label']}: {', '.join(choices)}"


def _cells(guide: Guide) -> tuple[str, ...]:
    block, series = guide.block, guide.series
    sizes = (f"{size:g}" for size in (block.height, block.width, block.length))
    ratings = (
        f"{rating:.0f}" for rating in (block.dynamic_rating, block.static_rating, series.rating_basis_km)
    )
    return (
        guide.model,
        guide.vendor,
        series.name,
        f"{guide.rail.size:g}",
        guide.special_form or block.form,
        *sizes,
        *ratings,
        f"{block.mass:g}",
    )


def _replacement_table(guide: Guide) -> list[str]:
    others = [replacement.guide for replacement in replacements(guide)]
    rows = [(*_cells(it), _holes(it.block), _rail_holes(it.rail)) for it in (guide, *others)]
    table = _table([(*_HEADINGS, "Block holes", "Rail W, pitch, hole"), *rows])
    title = "Replacements with the same height and holes, below the block itself"
    return ["", title, *(f"  {line}" for line in table)] if others else []


def _holes(block: BlockSpec) -> str:
    kinds = [block.thread, f"Ø{block.through_hole:g}" if block.through_hole else ""]
    return f"{len(block.hole_positions())} x {' '.join(filter(None, kinds))}"


def _rail_holes(rail: RailSpec) -> str:
    return f"{rail.width:g}, {rail.pitch:g}, {'2 x ' if rail.hole_row_spacing else ''}Ø{rail.hole_diameter:g}"


def _table(rows: Sequence[Sequence[str]]) -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows)]
    return [
        "  ".join(
            cell.ljust(width) if place in _TEXT_COLUMNS else cell.rjust(width)
            for place, (cell, width) in enumerate(zip(row, widths))
        ).rstrip()
        for row in rows
    ]


def _trouble() -> list[str]:
    return _section("Not loaded", library.problems()) + _section("Warnings", library.warnings())


def _section(title: str, entries: Sequence[str]) -> list[str]:
    wrapper = textwrap.TextWrapper(
        _LINE, initial_indent="  ", subsequent_indent="      ", break_long_words=False, break_on_hyphens=False
    )
    return ["", title, *map(wrapper.fill, entries)] if entries else []
