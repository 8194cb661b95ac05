"""Solids that may be blocks, for the user to accept."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Callable, Iterable, List, Sequence

from ...assembly.picks import Pick
from ...catalog import library
from ..contact.parts import PlacedPart
from ..contact.scene import pick_of
from .evidence import Evidence
from .measured_guides import MeasuredBlock

if TYPE_CHECKING:
    from .found import Found


@dataclass(eq=False)
class NearMiss:
    """Describes a solid that may be a block, and stands for all equal solids.

    `known={miss.pick: None}` accepts them in the next search.
    """

    pick: Pick = field(repr=False)
    paths: list[str]
    models: list[str] = field(repr=False)  # the likeliest first
    reason: str
    is_mounted: bool = False  # It sits on a rail or bears a part, so it may belong to an axis.

    def to_dict(self) -> dict[str, Any]:
        return {"paths": self.paths, "models": self.models, "reason": self.reason}


class Axes(List["Found"]):
    """Holds the carriages that a search has found, with what it has only just turned down."""

    def __init__(self, found: Iterable[Found], near_misses: list[NearMiss]) -> None:
        super().__init__(found)
        self.near_misses = near_misses


def near_misses(
    doubtful: Sequence[MeasuredBlock],
    hidden: Sequence[MeasuredBlock],
    is_mounted: Callable[[MeasuredBlock], bool],
) -> list[NearMiss]:
    found: dict[tuple[float, ...], NearMiss] = {}
    for block in (*doubtful, *hidden):
        size = size_of(block.bodies[0])
        if size not in found:
            objections = ["is hidden"] if block in hidden else Evidence(block).objections(block.fits[0])
            models = list(map(library.unique_name, block.fits))
            *others, last = objections or ["has too little that tells a block"]
            reason = f"It {', '.join(others)} and {last}." if others else f"It {last}."
            found[size] = NearMiss(pick_of(block.bodies[0].instance), [], models, reason)
        found[size].paths.append(block.name)
        found[size].is_mounted |= block not in hidden and is_mounted(block)
    return list(found.values())


def size_of(body: PlacedPart) -> tuple[float, ...]:
    """Returns a solid's size. The user's word on one solid holds for all of that size."""
    return tuple(sorted(body.size.round(1).tolist()))
