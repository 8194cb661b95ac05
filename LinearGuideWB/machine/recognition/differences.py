"""Where a user's rails and blocks differ from what is ordered for them, or from their own labels."""

from __future__ import annotations

import math
from typing import Iterator, Mapping

from ...catalog.model import Guide
from ...catalog.options import block_length
from ...findings import named
from ...sizing.layout.rail_plan import RailPlan
from . import choices
from .evidence import hole_fit
from .measured_guides import MeasuredBlock, MeasuredRail

_NOTABLE, _NOTABLE_LENGTH = 0.25, 1.0  # mm
_MOST_COPIES = 10  # FreeCAD counts up the number at the end of a copy's label
_DRILLED = {"top": "drilled from above", "bottom": "tapped from below"}


def of_rail(rail: MeasuredRail, guide: Guide, chosen: Mapping[str, str], plan: RailPlan) -> list[str]:
    """Returns how a rail differs from its model.

    Each completes a sentence that starts with the rail's name.
    """
    spec, said = guide.rail, choices.labelled(rail, guide)
    found = list(_about_holes(rail, guide, plan))
    if max(abs(rail.width - spec.width), abs(rail.height - spec.height)) > _NOTABLE:
        found.append(
            f"is {rail.width:.4g} × {rail.height:.4g} mm in section, "
            f"but {spec.model} has {spec.width:g} × {spec.height:g} mm"
        )
    side, ordered = rail.bolted_from(spec), chosen.get("mounting", "top")
    if side not in (None, ordered):
        cause = ", as a label says" if said.stated.get("mounting") == ordered else ""
        found.append(f"is {_DRILLED[side or '']}, but the rail that is ordered is {_DRILLED[ordered]}{cause}")
    if said.length and not -_NOTABLE_LENGTH < said.length - rail.length < _MOST_COPIES:
        found.append(
            f"is labelled {said.length:g} mm long, but is drawn and ordered {rail.length:.6g} mm long"
        )
    return [*found, *_about_label(guide, said.stated, chosen)]


def of_block(block: MeasuredBlock, guide: Guide, chosen: Mapping[str, str]) -> list[str]:
    spec, seal = guide.block, chosen.get("seal", "")
    length, stated = block_length(guide, chosen), choices.labelled(block, guide).stated
    off = min(abs(block.length - length), abs(block.length - spec.body_length))
    sizes = [
        f"{measured:.4g} mm {word} for {printed:g}"
        for word, measured, printed, is_notable in (
            ("wide", block.width, spec.width, abs(block.width - spec.width) > _NOTABLE),
            ("long", block.length, length, off > _NOTABLE_LENGTH),
            ("high", block.top, spec.height, abs((block.top or spec.height) - spec.height) > _NOTABLE),
        )
        if is_notable
    ]
    model = spec.model + (f" with seal {seal}" if length != spec.length else "")
    found = [f"differs from {model}: it is {' and '.join(sizes)}"] if sizes else []
    fit = hole_fit(block, guide)
    spacing = f"{spec.hole_spacing_across:g} × {spec.hole_spacing_along:g} mm"
    if len(block.holes) and fit is None:
        found.append(f"lacks the holes of {spec.model}, which are {spacing} apart")
    elif fit and math.dist(fit.spacing, (spec.hole_spacing_across, spec.hole_spacing_along)) > _NOTABLE:
        across, along = fit.spacing
        found.append(f"has its holes {across:.4g} × {along:.4g} mm apart, but {spec.model} has {spacing}")
    seals = choices.drawn(block, guide).get("seal", [])
    if seals[1:] and seal in seals and length != spec.length and "seal" not in stated:
        found.append(f"is as long as with seal {' or '.join(seals)}, and its label does not say which")
    return [*found, *_about_label(guide, stated, chosen)]


def _about_holes(rail: MeasuredRail, guide: Guide, plan: RailPlan) -> Iterator[str]:
    spec, holes = guide.rail, rail.hole_positions
    if rail.pitch is not None and rail.first_hole(spec) is None:
        yield (
            f"is drilled at a pitch of {rail.pitch:.4g} mm, but {spec.model} has {spec.pitch:g} mm, "
            "so holes that follow the model will not fit the rail that is ordered"
        )
    elif odd := [f"{x:.6g}" for x in holes if not plan.has_hole_at(x)]:
        yield f"has holes that the rail which is ordered lacks, at {named(odd)} mm from its start"
    elif holes and len(holes) < plan.holes:
        yield f"has {len(holes)} of the {plan.holes} holes of the rail that is ordered"


def _about_label(guide: Guide, stated: Mapping[str, str], chosen: Mapping[str, str]) -> Iterator[str]:
    if lost := {name: choice for name, choice in stated.items() if chosen.get(name, choice) != choice}:
        taken = choices.in_words(guide, {name: chosen[name] for name in lost})
        yield f"is labelled with {choices.in_words(guide, lost)}, but is adopted with {taken}"
