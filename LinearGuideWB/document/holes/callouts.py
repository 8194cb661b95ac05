"""Holes in words: what a shop makes, and what is wrong with them."""

from __future__ import annotations

from collections import Counter
from typing import Iterator, Sequence

import Part

from ...findings import named
from ...geometry import bolt_sizes, bolts
from ...geometry.counterbores import break_ins
from .bores import Bore, breaking_out

# This says what comes of holes outside the material.
ERROR, SKIP, WARNING = "error", "skip misses", "warning"


def threads(bores: Sequence[Bore]) -> str:
    return " and ".join(dict.fromkeys(bore.bolt.thread for bore in bores))


def label_for(part: str, thread: str, axes: str) -> str:
    """Returns the label of a part with holes.

    It ends in no digit, since FreeCAD renumbers the last digits of a label that is taken.
    """
    return " ".join(filter(None, [part, "with", thread, "holes", f"({axes})" if axes else ""]))


def callouts(bores: Sequence[Bore]) -> list[str]:
    counts = Counter(callout(bore) for bore in bores if bore.thickness)
    return [f"{count} × {text}" for text, count in counts.items()]


def findings(result: Part.Shape, bores: Sequence[Bore], outside: str) -> tuple[list[str], list[str]]:
    """Returns the errors, and then all messages, which include the errors."""

    def some(count: int, text: str) -> list[str]:
        return [f"{count} of the {len(bores)} holes {text}."] if count else []

    misses = some(sum(not bore.thickness for bore in bores), "do not start on the part's surface")
    faults = some(len(breaking_out(result, bores)), "break out of the material at their side")
    errors = {ERROR: misses + faults, SKIP: faults, WARNING: []}[outside]
    if outside == SKIP and not any(bore.thickness for bore in bores):
        errors = misses
    return errors, misses + faults + list(_merged(result, bores))


def _merged(result: Part.Shape, bores: Sequence[Bore]) -> Iterator[str]:
    """A hole that goes on through a tube's far wall meets the tube's own bore, which is no fault."""
    cut = [bore for bore in bores if bore.thickness and not bore.passes_walls]
    diameters = [bolts.thread_diameter(bore.bolt.thread) for bore in cut]
    found = break_ins(result, [bore.bolt.ray for bore in cut], diameters)
    for is_counterbore, what in ((True, "A counterbore"), (False, "A hole")):
        places = [
            f"Ø{it.diameter:.4g} at ({', '.join(f'{round(x, 1) + 0.0:g}' for x in it.point)})"
            for it in found
            if it.is_counterbore == is_counterbore
        ]
        if places:
            yield f"{what} breaks into another hole: {named(places)}, in the part's own coordinates."


def cautions(bores: Sequence[Bore], wants_counterbores: bool) -> Iterator[str]:
    met = [bore for bore in bores if bore.thickness]
    if buried := [b for b in met if not b.is_on_surface]:
        yield f"The guide stands in the part at {len(buried)} of the holes, which start under its surface."
    if wants_counterbores and (thin := [b for b in met if b.takes_head and not b.counterbore]):
        yield f"The part is too thin for a counterbore at {len(thin)} of the holes; the heads stand out."
    if blind := [b for b in met if not b.is_tapped and not b.is_through]:
        yield f"No bolt gets into {len(blind)} of the clearance holes, which do not go through."
    if short := [b for b in met if b.is_tapped and _thread_depth(b) < bolts.thread_diameter(b.bolt.thread)]:
        yield f"In {len(short)} of the holes the thread is shorter than its diameter, and may strip."


def callout(bore: Bore) -> str:
    thread, drill = bore.bolt.thread, f"Ø{bore.diameter:g}"
    if bore.is_tapped and bore.is_through:
        return f"{thread} through, tap drill {drill}"
    if bore.is_tapped:
        return f"{thread}, {_mm(_thread_depth(bore))} deep, tap drill {drill} × {_mm(bore.depth)}"
    text = f"{drill} {'through' if bore.is_through else f'× {_mm(bore.depth)}'} for {thread}"
    if bore.counterbore:
        text += f", counterbore Ø{bore.counterbore.diameter:g} × {_mm(bore.counterbore.depth)}"
    if bore.passes_walls:
        size = bore.counterbore.diameter if bore.counterbore else bore.diameter
        text += f", Ø{size:g} on through the wall behind"
    return text


def _thread_depth(bore: Bore) -> float:
    lead = bolt_sizes.TAP_LEAD * bolts.thread_diameter(bore.bolt.thread)
    return round(bore.thickness if bore.is_through else max(bore.depth - lead, 0.0), 3)


def _mm(length: float) -> str:
    return f"{round(length, 2):g} mm"
