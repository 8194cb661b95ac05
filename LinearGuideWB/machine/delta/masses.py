"""Divides what the check of one tower moves between its carriage and the effector."""

from __future__ import annotations

from typing import Iterator, NamedTuple, Sequence

import numpy as np

from ...assembly.mass.weighed import PartMass
from ...units import Vector
from ..model import Allowance, Weight
from .loop import Delta, Share


class Portion(NamedTuple):
    """Holds what rests on the carriage, or on the effector."""

    weight: Weight
    allowances: list[Allowance]
    parts: list[PartMass]  # These are on it alone.


def portion_of(
    delta: Delta, on_effector: bool, parts: Sequence[PartMass], allowances: Sequence[Allowance], lift: Vector
) -> Portion:
    """Returns what rests on the effector, or on the carriage.

    The points of the allowances, and those of the result, are moved by `lift` from the model's.
    """

    def shares(point: Vector) -> list[Share]:
        own = (it for it in delta.shares_of(point) if it.on_effector == on_effector)
        return [it._replace(point=tuple(np.add(it.point, lift))) for it in own]

    def allowances_here(allowance: Allowance) -> Iterator[Allowance]:
        middle = np.mean(allowance.points, axis=0) - lift if allowance.points else delta.joints[0, 0, 0]
        for share in shares(tuple(middle)):
            points = [share.point] if len(allowance.points) == 1 else allowance.points
            least, most = allowance.least * share.fraction, allowance.most * share.fraction
            yield allowance._replace(least=least, most=most, points=points)

    placed = [(it, share) for part in parts for it in _pieces(delta, part) for share in shares(it.center)]
    masses = [(part.mass or 0.0) * share.fraction for part, share in placed]
    center = np.average([share.point for _, share in placed], 0, masses) if any(masses) else np.zeros(3)
    return Portion(
        Weight(sum(masses), tuple(center.tolist())),
        [it for allowance in allowances for it in allowances_here(allowance)],
        [part for part, share in placed if not share.is_on_a_rod],
    )


def _pieces(delta: Delta, part: PartMass) -> Sequence[PartMass]:
    """Splits a weighed part by the bodies that it is on.

    A stated mass stays whole unless its parts are on several bodies.
    """
    return part.shares if len({delta.body_at(it.center) for it in part.shares}) > 1 else [part]
