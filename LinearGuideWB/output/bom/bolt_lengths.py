"""The length of each guide's bolts, from the parts as they are modelled, whoever has drilled them."""

from __future__ import annotations

from typing import NamedTuple, Sequence

import FreeCAD
import Part

from ...assembly.instance import Instance
from ...assembly.tree.copies import unplaced
from ...document.frames import X, Y, direction_in
from ...document.guides.hole_pattern import Bolt, bolts_of
from ...document.guides.on_rails import Placed
from ...document.holes.bolted_parts import MachineParts
from ...document.holes.bores import WIDEST_GAP
from ...errors import LinearGuideError
from ...geometry import bolt_sizes, bolts
from ...geometry.bolt_sizes import Engagement
from ...geometry.probing import Ray, Runs, runs_along

# These are distances from the bolt's axis, in diameters: one between a thread and a clearance hole, and one
# under the head.
_THREAD, _HEAD = 0.52, 0.72
_WEAKEST = 0.5  # diameters of engagement, below which no length is proposed
_SHORT = "The thread of {} is shorter than its diameter."


class Fit(NamedTuple):
    length: float | None  # It is None where no standard bolt fits, or none can be told.
    note: str


class _Layer(NamedTuple):
    """Holds what one part has around one bolt."""

    label: str
    middle: Runs
    thread: Runs
    head: Runs


def fits_of(guides: Sequence[Placed]) -> dict[Placed, list[Fit | None]]:
    """Returns the fit of each bolt of each guide, or None for a bolt that no part lies against."""
    machines: dict[FreeCAD.Document, MachineParts | None] = {}
    patterns = {guide: list(bolts_of(guide)) for guide in guides}
    patterns = {guide: pattern for guide, pattern in patterns.items() if pattern}
    guides = list(patterns)
    near: dict[Instance, list[Placed]] = {}
    for guide, pattern in patterns.items():
        doc = guide.instance.pick[0].Document
        if doc not in machines:
            machines[doc] = _parts_of(doc)
        parts, longest = machines[doc], bolt_sizes.standard_lengths(pattern[0].thread, overlong=True)[-1]
        for part in parts.near(pattern, longest) if parts else ():
            near.setdefault(part, []).append(guide)
    layers: dict[Placed, list[list[_Layer]]] = {guide: [[] for _ in patterns[guide]] for guide in guides}
    for part, beside in near.items():
        into_part = part.matrix.inverse()
        rays = [
            ray
            for guide in beside
            for bolt in patterns[guide]
            for ray in _rays(bolt.moved(into_part), into_part * guide.instance.matrix)
        ]
        try:
            runs = iter(runs_along(unplaced(part.item.shape), rays))
        except (Part.OCCError, ValueError):  # a broken solid tells no thickness
            continue
        for found in (found for guide in beside for found in layers[guide]):
            found.append(_Layer(part.item.label, next(runs), next(runs), next(runs)))
    return {guide: list(map(_fit, patterns[guide], layers[guide])) for guide in guides}


def _parts_of(doc: FreeCAD.Document) -> MachineParts | None:
    """Returns the machine's parts, or None where the document is too large to walk.

    A bill of one of its axes need not be too large.
    """
    try:
        return MachineParts(doc)
    except LinearGuideError:
        return None


def _rays(bolt: Bolt, guide_matrix: FreeCAD.Matrix) -> list[Ray]:
    """Returns the rays that probe around a bolt, off to a corner to miss a slot along or across the rail."""
    aside = direction_in(guide_matrix, X + Y).normalize() * bolts.thread_diameter(bolt.thread)
    return [Ray(bolt.start + aside * share, bolt.direction) for share in (0.0, _THREAD, _HEAD)]


def _fit(bolt: Bolt, layers: Sequence[_Layer]) -> Fit | None:
    stack = _stack(layers)
    if not stack:
        return None
    fit = _into_guide(bolt, stack) if bolt.guide_has_thread else _into_part(bolt, stack)
    if fit.length and fit.length not in bolt_sizes.standard_lengths(bolt.thread):
        return fit._replace(
            note=f"{fit.note} That is longer than ISO 4762 lists: ask whether it is in stock."
        )
    return fit


def _length_for(bolt: Bolt, grip: float, engagement: Engagement) -> float | None:
    standard = bolt_sizes.length_for(bolt.thread, grip, engagement)
    return standard or bolt_sizes.length_for(bolt.thread, grip, engagement, overlong=True)


def _stack(layers: Sequence[_Layer]) -> list[tuple[_Layer, float, float]]:
    """Returns the parts that lie one on another from the guide on, each with where it starts and ends."""
    stack: list[tuple[_Layer, float, float]] = []
    reached = 0.0
    while found := [(it, reached, end) for it in layers if (end := _end_at(it.head, reached))]:
        drilled = (entry for entry in found if not _end_at(entry[0].middle, reached))
        stack.append(next(drilled, found[0]))
        reached = stack[-1][2]
    return stack


def _end_at(runs: Runs, depth: float) -> float:
    """Returns where the material that is at this depth ends, or 0 if none is there."""
    return next((far for near, far in runs if near <= depth + WIDEST_GAP < far), 0.0)


def _into_guide(bolt: Bolt, stack: Sequence[tuple[_Layer, float, float]]) -> Fit:
    """Fits a bolt whose thread is in the guide.

    The head lies on the last of the parts that have a hole for the bolt.
    """
    first, _, grip = stack[0]
    labels = [first.label]
    for layer, start, end in stack[1:]:
        if _end_at(layer.thread, start):
            break
        labels.append(layer.label)
        grip = end
    way = f"Through {_mm(grip)} of {' and '.join(labels)}"
    if not bolt.in_guide:
        return Fit(None, f"{way}. The vendor prints no depth for the thread, so choose the length.")
    is_drilled = not _end_at(first.middle, 0.0)
    if is_drilled and any(near < grip - WIDEST_GAP for near, _ in first.thread):
        return Fit(None, f"The hole in {first.label} does not let the bolt through.")
    fit = _chosen(bolt, grip, bolt_sizes.in_guide(bolt.thread, bolt.in_guide), way, "the guide")
    return fit if is_drilled else fit._replace(note=f"{fit.note} {first.label} is not drilled yet.")


def _into_part(bolt: Bolt, stack: Sequence[tuple[_Layer, float, float]]) -> Fit:
    """Fits a bolt that passes through the guide.

    The thread is in the first part that has no clearance hole.
    """
    if not bolt.in_guide:
        return Fit(None, "The vendor prints no thickness for the flange, so choose the length.")
    tapped = ((layer, near, far) for layer, _, end in stack for near, far in layer.thread if near < end)
    layer, start, end = next(tapped, (None, 0.0, 0.0))
    if layer is None:
        return Fit(None, f"Through {_mm(bolt.in_guide + stack[-1][2])} to a nut: choose the length for that.")
    start, diameter = max(start, 0.0), bolts.thread_diameter(bolt.thread)
    is_drilled = not _end_at(layer.middle, start)
    bottom = next((near for near, _ in layer.middle if start < near < end), None) if is_drilled else None
    depth = (end if bottom is None else bottom - bolt_sizes.TAP_LEAD * diameter) - start
    grip, engagement = bolt.in_guide + start, bolt_sizes.in_part(bolt.thread, depth)
    way = f"Through {_mm(grip)}"
    fit = _chosen(bolt, grip, engagement, way, layer.label)
    if bottom is None and not _length_for(bolt, grip, engagement):
        # An open thread lets a longer one stand out.
        lengths = bolt_sizes.standard_lengths(bolt.thread, overlong=True)
        longer = [length for length in lengths if length > grip + depth]
        if longer and (past := longer[0] - grip - depth) <= bolt_sizes.THREAD_DEPTH * diameter:
            note = f"{way} and {_mm(depth)} of thread in {layer.label}; it stands out {_mm(past)}."
            fit = Fit(longer[0], f"{note} {_SHORT.format(layer.label)}" if depth < diameter else note)
    return fit if is_drilled else fit._replace(note=f"{fit.note} {layer.label} is not drilled yet.")


def _chosen(bolt: Bolt, grip: float, engagement: Engagement, way: str, tapped: str) -> Fit:
    length = _length_for(bolt, grip, engagement)
    if length is not None:
        return Fit(length, f"{way}, and {_mm(length - grip)} into the thread of {tapped}.")
    span = f"{_mm(grip + engagement.least)} to {_mm(grip + engagement.most)}"
    advice = f"It needs {span}, and no standard length is that."
    if engagement.most < engagement.least:
        advice = _SHORT.format(tapped)
    weak = engagement._replace(least=_WEAKEST * bolts.thread_diameter(bolt.thread))
    length = _length_for(bolt, grip, weak)
    if length is None:
        return Fit(None, f"{way}. {advice}")
    return Fit(length, f"{way}, and only {_mm(length - grip)} into the thread of {tapped}. {advice}")


def _mm(length: float) -> str:
    return f"{round(length, 1):g} mm"
