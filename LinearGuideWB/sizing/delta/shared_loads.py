"""Tells which loads of a parallel axis a check lacks. People enter a shared load in one check or in each."""

from __future__ import annotations

import math
from collections import Counter
from dataclasses import replace
from typing import Callable, Iterable, Sequence, Tuple, Union

from ..problem import BOTH, CONSTANT, Load, StaticCase

Entry = Union[Load, StaticCase]
Check = Tuple[Sequence[Entry], Callable[[Load], Load]]  # with what brings its loads into the own frame


def lacking(own: Sequence[Entry], others: Iterable[Check]) -> tuple[list[Load], list[StaticCase]]:
    """Returns the other checks' loads and static cases that this one lacks.

    Entries of the same size are taken to be the same one, wherever each check puts it.
    """
    loads: list[Load] = []
    cases: list[StaticCase] = []
    for entries, into_frame in others:
        known = Counter(map(_sizes, [*own, *loads, *cases]))
        for entry in entries:
            known[_sizes(entry)] -= 1
            if known[_sizes(entry)] >= 0:
                continue
            if isinstance(entry, StaticCase):
                cases.append(replace(entry, load=into_frame(entry.load) if entry.load else None))
            else:  # the stroke of one axis tells nothing of another's, so the load acts all the time
                loads.append(replace(into_frame(entry), during=BOTH, window=None, profile=CONSTANT))
    return loads, cases


def _sizes(entry: Entry) -> tuple[float, ...]:
    if isinstance(entry, StaticCase):
        return (entry.deceleration, *(_sizes(entry.load) if entry.load else ()))
    return tuple(round(it, 6) for it in (entry.mass, entry.size, math.hypot(*entry.moment), entry.share))
