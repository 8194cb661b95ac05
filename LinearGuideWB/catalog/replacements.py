"""Other vendors' blocks that bolt to the same carriage at the same height."""

from __future__ import annotations

from dataclasses import dataclass

from . import labelled, library, names
from .model import Guide

_SAME = 0.05  # mm
_BLOCK_FIELDS = (
    *("form", "width", "length", "clearance", "mass"),
    *("thread", "thread_depth", "through_hole", "middle_hole_spacing", "holes_along"),
    *("middle_holes", "inner_hole_spacing_across"),
    *("dynamic_rating", "static_rating", "roll_moment", "pitch_moment", "yaw_moment", "load_rule"),
)
_RAIL_FIELDS = ("width", "height", "pitch", "hole_diameter", "hole_row_spacing")
_SERIES_FIELDS = ("rolling_element", "rating_basis_km")
_LIFE_EXPONENTS = {"ball": 3, "roller": 10 / 3}


@dataclass(frozen=True)
class Replacement:
    guide: Guide
    same_rail_holes: bool  # Its rail fits the holes and the shoulder of the bed too.
    differences: tuple[str, ...]


def same_hole_pattern(first: Guide, second: Guide) -> bool:
    """Tells whether all mounting holes of the two blocks lie at the same places."""
    one, other = first.block.hole_positions(), second.block.hole_positions()
    return len(one) == len(other) and all(
        _same(2 * a, 2 * b) for here, there in zip(one, other) for a, b in zip(here, there)
    )


def replacements(guide: Guide) -> list[Replacement]:
    """Returns the other vendors' blocks that fit, the closest first.

    Holes that only one of two blocks has between its corners count as a difference.
    """
    found = [
        Replacement(other, _same_rail_holes(guide, other), _differences(guide, other))
        for other in library.all_guides()
        if other.special_form == guide.special_form
        and _same(guide.block.height, other.block.height)
        and _same_corner_holes(guide, other)
        and names.key(other.vendor) != names.key(guide.vendor)
    ]
    return sorted(
        found,
        key=lambda it: (
            not it.same_rail_holes,
            not same_hole_pattern(guide, it.guide),
            it.guide.block.thread != guide.block.thread,
            abs(it.guide.block.length - guide.block.length),
        ),
    )


def _same(first: float, second: float) -> bool:
    return abs(first - second) <= _SAME


def _same_corner_holes(first: Guide, second: Guide) -> bool:
    one, other = first.block, second.block
    return _same(one.hole_spacing_across, other.hole_spacing_across) and _same(
        one.hole_spacing_along, other.hole_spacing_along
    )


def _same_rail_holes(first: Guide, second: Guide) -> bool:
    fields = ("width", "pitch", "hole_diameter", "hole_row_spacing")
    return all(_same(getattr(first.rail, field), getattr(second.rail, field)) for field in fields)


def _differences(guide: Guide, other: Guide) -> tuple[str, ...]:
    lines = [
        f"{labelled.label(field, part)}: {theirs} instead of {ours}"
        for part, one, two, fields in (
            ("", guide.block, other.block, _BLOCK_FIELDS),
            ("Rail", guide.rail, other.rail, _RAIL_FIELDS),
            ("", guide.series, other.series, _SERIES_FIELDS),
        )
        for field, ours, theirs in labelled.changes(one, two)
        if field in fields
    ]
    basis, series = guide.series.rating_basis_km, other.series
    if series.rating_basis_km != basis:
        factor = (series.rating_basis_km / basis) ** (1 / _LIFE_EXPONENTS[series.rolling_element])
        lines.append(f"Its dynamic rating C for {basis:g} km: {other.block.dynamic_rating * factor:.0f} N")
    return tuple(lines)
