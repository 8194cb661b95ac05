"""Where a user's rails and blocks differ from the catalog's."""

from __future__ import annotations

from ...catalog.model import Guide
from . import fits
from .seen import SeenBlock, SeenRail

_NOTABLE, _NOTABLE_LENGTH = 0.25, 1.0  # mm


def of_rail(rail: SeenRail, guide: Guide) -> list[str]:
    """Each completes a sentence that starts with the rail's name."""
    spec, pitch = guide.rail, rail.pitch
    found = []
    if pitch is not None and abs(pitch - spec.pitch) > _NOTABLE / 5:
        found.append(
            f"is drilled at a pitch of {pitch:.4g} mm, but {spec.model} has {spec.pitch:g} mm, "
            "so holes that follow the model will not fit the rail that is ordered"
        )
    if max(abs(rail.width - spec.width), abs(rail.height - spec.height)) > _NOTABLE:
        found.append(
            f"is {rail.width:.4g} × {rail.height:.4g} mm in section, "
            f"but {spec.model} has {spec.width:g} × {spec.height:g} mm"
        )
    return found


def of_block(block: SeenBlock, guide: Guide) -> list[str]:
    spec = guide.block
    lengths = (spec.length, spec.body_length, *spec.seal_lengths.values())
    sizes = [
        f"{measured:.4g} mm {word} for {printed:g}"
        for word, measured, printed, is_notable in (
            ("wide", block.width, spec.width, abs(block.width - spec.width) > _NOTABLE),
            (
                "long",
                block.length,
                spec.length,
                min(abs(block.length - x) for x in lengths) > _NOTABLE_LENGTH,
            ),
            ("high", block.top, spec.height, abs((block.top or spec.height) - spec.height) > _NOTABLE),
        )
        if is_notable
    ]
    found = [f"differs from {spec.model}: it is {' and '.join(sizes)}"] if sizes else []
    if len(block.holes) and fits.hole_middle(block, guide) is None:
        spacing = f"{spec.hole_spacing_across:g} × {spec.hole_spacing_along:g} mm"
        found.append(f"lacks the holes of {spec.model}, which are {spacing} apart")
    return found
