"""The mounting errors that the vendor permits, for the spans of a layout."""

from __future__ import annotations

from typing import Iterator, Mapping

from ..layout.spans import BLOCK_SPAN, RAIL_SPAN, spans_of
from ..problem import Block, Problem
from .misalignment import KINDS, LEVEL, PARALLELISM, TWIST, directions_of


def permitted_errors(problem: Problem) -> dict[str, float | None]:
    """Returns the errors that the vendor permits, in mm.

    The vendors' figures are for rails that lie side by side, so other layouts have none.
    """
    _, level = directions_of(problem)
    is_flat = all(abs(level @ block.up) > 0.99 for block in problem.blocks)
    spans = spans_of(problem)
    printed = [each for block in problem.blocks if is_flat for each in _printed(block, spans)]
    return {kind: min((max(size, 0.0) for of, size in printed if of == kind), default=None) for kind in KINDS}


def excesses(problem: Problem, errors: Mapping[str, float]) -> Iterator[str]:
    for kind, permitted in permitted_errors(problem).items():
        if permitted is not None and errors[kind] > permitted * (1 + 1e-9):
            yield (
                f"The {kind} error of {errors[kind] * 1000:.4g} µm is over the {permitted * 1000:.4g} µm "
                "that the vendor permits."
            )


def notes_on_accuracy(problem: Problem) -> Iterator[str]:
    for block in problem.blocks:
        across, along = _used_by_accuracy(block)
        if across:
            yield (
                f"As {block.guide.vendor} asks, the accuracy class {block.options['accuracy']} is taken off "
                f"its permitted figures: {across * 1000:g} µm of level and {along * 1000:g} µm of twist."
            )


def _printed(block: Block, spans: Mapping[str, float]) -> Iterator[tuple[str, float]]:
    rail, name = block.guide.rail, block.options.get("preload", "")
    across, along = _used_by_accuracy(block)
    if RAIL_SPAN in spans and name in rail.parallelism_tolerance:
        yield PARALLELISM, rail.parallelism_tolerance[name]
    if RAIL_SPAN in spans and name in rail.level_tolerance:
        scale = spans[RAIL_SPAN] / (rail.level_tolerance_span or spans[RAIL_SPAN])
        yield LEVEL, rail.level_tolerance[name] * scale - across
    if BLOCK_SPAN in spans and block.guide.block.level_tolerance_along:
        yield TWIST, block.guide.block.level_tolerance_along * spans[BLOCK_SPAN] / 1000 - along


def _used_by_accuracy(block: Block) -> tuple[float, float]:
    """Returns the tolerance of the height, and its variation on one rail."""
    own = block.guide.rail.tolerances.get(block.options.get("accuracy", ""))
    if own is None or not block.guide.series.level_includes_accuracy:
        return 0.0, 0.0
    return max(map(abs, own.height)), own.height_variation or 0.0
