"""Turns a free force at the tool into the direction that deflects it most, in each pose and variant."""

from __future__ import annotations

from typing import Sequence

import numpy as np

from ..loads.load_states import Array
from .axis_chain import AxisChain
from .response import Response

_CLIMBS, _ROUNDS = 3, 3
# These lie along the principal directions of a linear estimate, the softest first.
_HALF = np.array([(1, 0, 0), (0, 1, 0), (0.8, 0.6, 0), (0.8, -0.6, 0)])
_STARTS = np.vstack([_HALF, -_HALF])


def aim(chain: AxisChain, responses: Sequence[Response], softness: Array | float = 0.0) -> Array:
    """Loads the responses with that force, and returns it: [variant, pose, xyz].

    A softness of 1 has each axis at the soft end of its band. Blocks stiffen and lift off under load, so the
    soft directions of a first, linear estimate are only where the climbs start. On 360 random carriages,
    the result was at most 0.4 % under the worst of 300 fixed directions.
    """
    count = max(len(response.laws) for response in responses)
    tools = [chain.tools[pose.tool] for pose in chain.poses]
    fixed = np.broadcast_to([tool.force for tool in tools], (count, len(tools), 3))
    if not any(tool.spans for tool in tools):
        return fixed
    spans = np.array([[*tool.spans, *np.zeros((3 - len(tool.spans), 3))] for tool in tools])
    scales = [np.reshape(response.band**softness, (-1, 1, 1, 1)) for response in responses]
    tried: list[tuple[Array, Array]] = []

    def push(mixes: Array) -> tuple[Array, Array]:
        """Returns deflections for mixes of spans [variant, try, pose, span], and mixes that go further."""
        forces = fixed[:, None] + np.einsum("vkps,psx->vkpx", mixes, spans)
        states = [response.under(forces) for response in responses]
        deflections = np.sum([scale * it.deflection for scale, it in zip(scales, states)], axis=0)
        tried.append((forces, np.linalg.norm(deflections, axis=-1)))
        slopes = np.sum([scale * it.give(deflections) for scale, it in zip(scales, states)], axis=0)
        further = np.einsum("vkpx,psx->vkps", slopes, spans)
        return deflections, further / np.maximum(np.linalg.norm(further, axis=-1, keepdims=True), 1e-30)

    def best(values: Array, sizes: Array, how_many: int) -> Array:
        return np.take_along_axis(values, np.argsort(-sizes, axis=1)[:, :how_many, :, None], axis=1)

    units = np.broadcast_to(np.vstack([np.eye(3), -np.eye(3)])[:, None], (count, 6, len(tools), 3))
    deflections = push(units)[0]
    linear = np.moveaxis(deflections[:, :3] - deflections[:, 3:], 1, -1)
    further = push(np.einsum("ka,vpas->vkps", _STARTS, np.linalg.svd(linear)[2]))[1]
    mixes = best(further, tried[-1][1], _CLIMBS)
    for _ in range(_ROUNDS):
        mixes = push(mixes)[1]
    forces, sizes = (np.concatenate(each, axis=1) for each in zip(*tried))
    worst = best(forces, sizes, 1)
    for response in responses:
        response.take(worst)
    return worst[:, 0]
