"""A greatest deflection and a lowest frequency, judged at the soft end of the band."""

from __future__ import annotations

import itertools
import math
from dataclasses import dataclass
from typing import Callable, Iterator, NamedTuple, Sequence

import numpy as np

from ...errors import LinearGuideError
from ..life import UNLIMITED
from ..loads.load_states import Array
from ..problem import Problem
from .aiming import aim
from .axis_chain import AxisChain, Member
from .block_law import Law
from .modes import Modes
from .response import Response, loosest
from .solver import NOT_SETTLED

SLACK = (
    "Without preload, the weight alone leaves the carriage slack in some direction, so it has no natural "
    "frequency there. Choose a preloaded class."
)
OVERLOADED = "A block is loaded beyond its static rating, where the elastic model no longer holds."
_UNKNOWN_PLAY = "The preload class has play, and the vendor prints no amount. Choose a class without play."
_STATES_PER_BATCH = 20_000


@dataclass(frozen=True)
class Demand:
    """Holds what one check requires."""

    chain: AxisChain
    deflection: float | None = None  # µm
    frequency: float | None = None  # Hz

    @property
    def name(self) -> str:
        return self.chain.members[0].name


class Judged(NamedTuple):
    """Holds the figures at the soft end. They are None where they are not required or cannot be had."""

    demand: Demand
    deflection: float | None = None
    frequency: float | None = None
    doubt: str = ""  # This says why it cannot be judged.

    @property
    def deflection_margin(self) -> float | None:
        """Returns the permitted deflection over the estimated one, or 0 where it cannot be judged."""
        required = self.demand.deflection
        if required is None or self.deflection is None:
            return None if required is None else 0.0
        return required / max(self.deflection, required / UNLIMITED)

    @property
    def frequency_margin(self) -> float | None:
        required = self.demand.frequency
        return (self.frequency or 0.0) / required if required else required

    @property
    def failures(self) -> list[str]:
        demand, found = self.demand, []
        if demand.deflection and self.deflection and self.deflection > demand.deflection:
            found.append(
                f"The tool deflects by up to {rounded(self.deflection, math.ceil)} µm at the soft end of the "
                f"estimate, over the permitted {demand.deflection:g} µm."
            )
        if demand.frequency and self.frequency and self.frequency < demand.frequency:
            found.append(
                f"The lowest natural frequency is {rounded(self.frequency, math.floor)} Hz at the soft end "
                f"of the estimate, under the required {demand.frequency:g} Hz."
            )
        return found


def rounded(figure: float, toward: Callable[[float], int] = round) -> str:
    """Writes a figure to three digits.

    A figure that is judged goes toward its worse side, so that no miss reads as met.
    """
    if abs(figure) < 5e-4:
        return "0"
    decimals = min(max(2 - math.floor(math.log10(abs(figure))), 0), 3)
    return f"{toward(round(figure * 10**decimals, 6)) / 10**decimals + 0.0:.{decimals}f}"


def judge(
    demand: Demand, variants: Sequence[Sequence[Problem]], before_batch: Callable[[], None] | None = None
) -> list[Judged]:
    """Judges each variant against the demand. Each variant has a problem for each member of the chain."""
    chain, found = demand.chain, {}
    laws: dict[int, list[list[Law]]] = {}
    for index, problems in enumerate(variants):
        try:
            laws[index] = [loosest(laws_of(chain, *each)) for each in zip(chain.members, problems)]
        except LinearGuideError as error:
            found[index] = Judged(demand, doubt=str(error))
    indexes = sorted(laws, key=lambda index: len(variants[index][0].blocks))
    step = max(_STATES_PER_BATCH // len(chain.poses), 1)
    for _, alike in itertools.groupby(indexes, key=lambda index: len(variants[index][0].blocks)):
        while batch := list(itertools.islice(alike, step)):
            if before_batch:
                before_batch()
            responses = []
            for number, member in enumerate(chain.members):
                rows = batch if len({id(variants[row][number]) for row in batch}) > 1 else batch[:1]
                own_laws = [laws[row][number] for row in rows]
                responses.append(Response(chain, member, [variants[row][number] for row in rows], own_laws))
            judged = list(_judged(demand, responses))
            found.update(zip(batch, itertools.cycle(judged)))
    return [found[index] for index in range(len(variants))]


def laws_of(chain: AxisChain, member: Member, problem: Problem | None = None) -> list[Law]:
    """Returns the law of each block.

    It raises where one has none, and names the axis unless it is the tool's.
    """
    try:
        return member.laws(problem)
    except LinearGuideError as error:
        raise LinearGuideError(_on(chain, member, str(error))) from None


def _on(chain: AxisChain, member: Member, text: str) -> str:
    return text if member is chain.members[0] or not text else f"On the axis of {member.name}: {text}"


def too_soft_elsewhere(demand: Demand, varied: int) -> Iterator[str]:
    """Yields advice to stiffen another axis first.

    Where the other axes alone take most of the permitted deflection, no guide on this one helps much.
    """
    others = [member for index, member in enumerate(demand.chain.members) if index != varied]
    if not (demand.deflection and others):
        return
    responses = [Response(demand.chain, it, [it.problem], [loosest(it.laws())]) for it in others]
    aim(demand.chain, responses, softness=1.0)
    together, *each = (
        float(np.linalg.norm(soft_deflection(some), axis=-1).max())
        for some in (responses, *([response] for response in responses))
    )
    if together > demand.deflection / 2:
        yield (
            f"The other axes alone let the tool deflect by up to {rounded(together, math.ceil)} µm, of the "
            f"permitted {demand.deflection:g} µm. Stiffen that of {others[each.index(max(each))].name} first."
        )


def soft_deflection(responses: Sequence[Response]) -> Array:
    """Returns the deflection at the soft end of the band, indexed [variant, pose, xyz]."""
    return np.sum(np.broadcast_arrays(*(it.deflection * it.band[:, None, None] for it in responses)), axis=0)


def _doubts(response: Response, minds_play: bool) -> list[str]:
    plays = (minds_play and any(law.play is None for law in laws) for laws in response.laws)
    return [_doubt_about(*state) for state in zip(response.is_settled, response.is_overloaded, plays)]


def _doubt_about(is_settled: bool, is_overloaded: bool, has_play: bool) -> str:
    if not is_settled:
        return NOT_SETTLED
    if is_overloaded:
        return OVERLOADED
    return _UNKNOWN_PLAY if has_play else ""


def _judged(demand: Demand, responses: Sequence[Response]) -> Iterator[Judged]:
    chain, count = demand.chain, max(len(response.laws) for response in responses)
    deflections = with_play = frequencies = np.zeros(count)
    if demand.deflection:
        aim(chain, responses, softness=1.0)
        vectors = soft_deflection(responses)
        sizes = np.linalg.norm(vectors, axis=-1)
        directions = vectors / np.maximum(sizes, 1e-30)[..., None]
        plays = sum(response.play_along(directions) for response in responses)
        deflections, with_play = (each[:, chain.swept].max(axis=1) for each in (sizes, sizes + plays))
    if demand.frequency:
        frequencies = Modes(responses, softness=1.0).lowest[:, chain.swept].min(axis=1)
    reasons = (
        [_on(chain, it.member, text) for text in _doubts(it, bool(demand.deflection))]
        * (count // len(it.laws))
        for it in responses
    )
    figures = zip(deflections.tolist(), with_play.tolist(), frequencies.tolist())
    for doubt, (deflection, loose, frequency) in zip(map(max, zip(*reasons)), figures):
        if doubt:
            yield Judged(demand, doubt=doubt)
            continue
        doubts = [SLACK] if demand.frequency and not frequency else []
        if math.isinf(frequency):
            doubts.append("The carriage has no mass.")
        is_lost_to_play = bool(demand.deflection and deflection <= demand.deflection < loose)
        if is_lost_to_play:
            doubts.append(
                f"With the play that the vendor allows, the tool may move by {rounded(loose, math.ceil)} µm, "
                f"over the permitted {demand.deflection:g} µm. Choose a preloaded class."
            )
        yield Judged(
            demand,
            deflection if demand.deflection and not is_lost_to_play else None,
            frequency if 0 < frequency < math.inf else None,
            " ".join(doubts),
        )
