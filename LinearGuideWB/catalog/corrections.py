"""Faults in the order codes of rows that documents already hold, put right whenever such a row is read.

The document's text stays as it is. Only a row that predates its series' restrictions needs the catalog.
"""

from __future__ import annotations

from dataclasses import replace

from . import later_restrictions
from .model import SET, Guide

_THK_Y_RAILS = {"SSR15": 4.5, "SSR25": 7.0, "SR25": 7.0}  # Each has the diameter of its holes.
_THK_BEFORE, _THK_AFTER = "+{length}L{accuracy}", "+{length}L{rail_holes}{accuracy}"
_MARKS_EVERY_OTHER_END = ("Tretter Linear Motion Guide, 10/2020", "Mecaline Linear motion system, undated")


def corrected(guide: Guide) -> Guide:
    """Returns the row with its faults put right, or the very same object where nothing is wrong with it."""
    guide = later_restrictions.added_to(guide)
    series, rail = guide.series, guide.rail
    if lacks_rail_mark(guide):
        codes = {**series.order_codes, SET: series.order_codes[SET].replace(_THK_BEFORE, _THK_AFTER)}
        marked = replace(rail, code_fields={**rail.code_fields, "rail_holes": "Y"})
        return replace(guide, series=replace(series, order_codes=codes), rail=marked)
    if series.edition in _MARKS_EVERY_OTHER_END and series.unmarked_ends != "standard":
        return replace(guide, series=replace(series, unmarked_ends="standard"))
    return guide


def lacks_rail_mark(guide: Guide) -> bool:
    return (
        guide.series.edition == "THK 511RU"
        and _THK_Y_RAILS.get(guide.rail.model) == guide.rail.hole_diameter
        and _THK_BEFORE in guide.series.order_codes.get(SET, "")
    )
