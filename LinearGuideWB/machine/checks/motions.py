"""A check's moves, the stroke that they lie in, and where the carriage stands in that."""

from __future__ import annotations

from typing import Sequence

import FreeCAD

from ...assembly.adopted import is_adopted
from ...document.check_fields import CheckInputs
from ...document.move_fields import MoveInputs, move_from
from ...document.settings import Settings
from ...errors import LinearGuideError, bad_value
from ...sizing.layout.blocks_in_contact import require_no_overlap
from ...sizing.layout.stroke import stroke_too_long
from ..guides.layout import Layout, read_layout
from ..model import Motion
from .inputs import Child, children

ASSUMED_STROKE = 200.0  # mm, where no rails tell one
_ROUNDING = 1e-6
_LEAST_STROKE = 1.0  # mm. Rails that leave less are stubs, and not the real ones


def check_inputs(label: str, settings: Settings, layout: Layout) -> None:
    """Raises for whatever can be found wrong without weighing anything."""
    require_no_overlap(layout.supports())
    read_motions(label, settings, list(children(MoveInputs, settings.moves)), layout)


def require_room_for(check: FreeCAD.DocumentObject, motion: Settings) -> None:
    """Raises where a move does not fit the check's rails."""
    settings = CheckInputs.settings(check)
    layout = read_layout(check.Document, settings.guides)
    move = _fitted("the move", motion, _whole_stroke(settings, layout), layout).move
    _require_travel(move.start + move.stroke, layout)


def read_motions(
    label: str, settings: Settings, moves: Sequence[Child], layout: Layout
) -> tuple[list[Motion], float]:
    """Returns the check's moves, with the whole stroke that they lie in."""
    whole = _whole_stroke(settings, layout)
    named = [(label, settings), *((move.name, move.settings) for move in moves)]
    motions = [it for name, motion in named if (it := _fitted(name, motion, whole, layout)).move.weight]
    if not motions:
        raise bad_value("Weight", 0, "above zero for at least one move")
    stroke = max(whole, *(move.start + move.stroke for move, _ in motions))
    _require_travel(stroke, layout)
    return motions, stroke


def position_in(stroke: float, settings: Settings, layout: Layout, rail_moves: bool) -> float:
    """Returns where the carriage stands as modelled.

    On an axis that is its Position, whichever member moves.
    """
    if layout.axis is not None:
        return layout.position
    if has_no_stroke(layout):
        return settings.position if settings.stroke else stroke / 2
    behind, ahead = layout.free_travel()[:: -1 if rail_moves else 1]
    if settings.position > min(behind, stroke) + _ROUNDING:
        raise bad_value("Position", settings.position, f"at most {max(min(behind, stroke), 0):.6g} mm")
    return max(settings.position, stroke - ahead)


def has_no_stroke(layout: Layout) -> bool:
    """Blocks may lack rails, and adopted rails may be stubs that do not tell how far they go."""
    if not any(layout.on_rails):
        return layout.axis is None
    return is_adopted(layout.blocks[0].obj) and sum(layout.free_travel()) < _LEAST_STROKE


def _fitted(name: str, motion: Settings, whole: float, layout: Layout) -> Motion:
    stroke = motion.stroke or whole - motion.start
    if stroke <= 0 or (layout.axis is not None and motion.start + stroke > whole + _ROUNDING):
        raise LinearGuideError(
            f"The Stroke of {name} ends at {motion.start + max(stroke, 0):g} mm, longer than the rails "
            f"allow: the whole stroke is {whole:g} mm."
        )
    return Motion(move_from(name, motion, stroke), not motion.stroke)


def _require_travel(stroke: float, layout: Layout) -> None:
    travel = sum(layout.free_travel())
    if layout.axis is None and stroke > travel + _ROUNDING and not has_no_stroke(layout):
        raise stroke_too_long(
            f"Stroke is {stroke:g} mm, longer than the rails allow: the blocks can travel {travel:.6g} mm.",
            travel,
        )


def _whole_stroke(settings: Settings, layout: Layout) -> float:
    if layout.axis is not None:
        return layout.axis.Stroke.Value
    if settings.stroke is not None:
        return settings.start + settings.stroke
    if not (is_adopted(layout.blocks[0].obj) or has_no_stroke(layout)):
        raise LinearGuideError("Stroke is not set; blocks that belong to no axis need a stroke.")
    return settings.start + ASSUMED_STROKE if has_no_stroke(layout) else sum(layout.free_travel())
