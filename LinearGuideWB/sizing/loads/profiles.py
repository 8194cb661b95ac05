"""How a force rises and falls along the stroke."""

from __future__ import annotations

from typing import Any, Callable, Sequence

import numpy as np
from numpy.typing import NDArray

from ..problem import CONSTANT, Load, Move

# Each maps the share of the way to the share of the force. It is highest at an end or in the middle.
PROFILES: dict[str, Callable[[NDArray[Any]], NDArray[Any]]] = {
    CONSTANT: np.ones_like,
    "rising": lambda way: way,
    "falling": lambda way: 1 - way,
    "half sine": lambda way: np.sin(np.pi * way),
    "full sine": lambda way: (1 - np.cos(2 * np.pi * way)) / 2,
}


def middles_of(loads: Sequence[Load], moves: Sequence[Move]) -> list[float]:
    """Returns the positions at which these loads may peak between their ends."""
    return sorted({sum(_extent(load, moves)) / 2 for load in loads if load.profile != CONSTANT})


def strength_at(load: Load, moves: Sequence[Move], positions: NDArray[Any]) -> NDArray[Any]:
    start, end = _extent(load, moves)
    return PROFILES[load.profile](np.clip((positions - start) / (end - start), 0.0, 1.0))


def _extent(load: Load, moves: Sequence[Move]) -> tuple[float, float]:
    return load.window or (min(it.start for it in moves), max(it.start + it.stroke for it in moves))
