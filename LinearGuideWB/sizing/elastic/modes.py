"""The natural modes of a tool's carriage together with the carriages that bear it."""

from __future__ import annotations

from typing import Sequence

import numpy as np

from ..loads.load_states import Array
from .carriage import MOTIONS, levers, natural_modes
from .response import Response
from .solver import transposed


class Modes:
    """Holds the natural modes of a chain.

    Each carriage has its five motions against the one below. Arrays are indexed [variant, pose].

    The responses go from the tool's own axis downward, so each carries all the mass of those before it.
    `softness` is the power of its band by which each axis gives more than estimated: 1 at the soft end.
    """

    def __init__(self, responses: Sequence[Response], softness: float | Array = 0.0) -> None:
        count = len(MOTIONS)
        shape = np.broadcast_shapes(*(it.member_loads.tool.shape[:2] for it in responses))
        self.mass, root = np.zeros((2, *shape, count * len(responses), count * len(responses)))
        arms, moments = zip(*map(_about_the_tool, responses))
        places = [slice(count * index, count * (index + 1)) for index in range(len(responses))]
        is_slack = np.zeros(shape, dtype=bool)
        for upper, response in enumerate(responses):
            give = np.sqrt(response.band**softness)[:, None, None, None]
            root[..., places[upper], places[upper]] = response.flexibility_root * give
            is_slack |= response.is_slack
            weighted = (moments[upper] @ arms[upper]).reshape(*arms[upper].shape[:2], -1, count)
            for lower in range(upper, len(responses)):
                block = transposed(weighted) @ arms[lower].reshape(*arms[lower].shape[:2], -1, count)
                self.mass[..., places[upper], places[lower]] = block
                self.mass[..., places[lower], places[upper]] = transposed(block)
        self.frequencies, self.shapes = natural_modes(root, self.mass)
        self.lowest: Array = np.where(is_slack, 0.0, self.frequencies[..., 0])  # 0 where one is slack


def _about_the_tool(response: Response) -> tuple[Array, Array]:
    """Returns one carriage's levers and moments of mass, from the tool point, in the tool's directions."""
    turn, tool = response.member.placing[:3, :3], response.member_loads.tool
    into_own = np.zeros((*tool.shape[:2], 4, 4))
    into_own[..., 0, 0], into_own[..., 1:, 0], into_own[..., 1:, 1:] = 1.0, tool, turn
    arms = (turn.T @ levers(response.member.problem.drive)).reshape(4, -1)
    back = np.linalg.inv(into_own)
    return transposed(into_own) @ arms, back @ response.member_loads.moments @ transposed(back)
