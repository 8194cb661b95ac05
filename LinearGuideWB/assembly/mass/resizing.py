"""Adjusts a stated mass when its parts have been resized, added or removed since it was stated."""

from __future__ import annotations

import json
import math
from collections import defaultdict, deque
from typing import NamedTuple, Sequence

from .. import marks
from ..materials import density_of
from ..tree.items import Item

_STEEL = density_of("Steel")


class Share(NamedTuple):
    """Holds one part's share of a stated mass.

    A part is known by its size alone, since a copy of a container renames all that it holds.
    """

    size: float  # mm³; for a rail or block, its catalog mass with a minus sign
    mass: float  # kg


class Member(NamedTuple):
    size: float
    mass: float | None  # This is the part's mass by itself.
    is_known: bool  # Its mass is stated or from the catalog.


def as_text(mass: float, shares: Sequence[Share]) -> str:
    return json.dumps([mass, shares], separators=(",", ":"))


def recorded_shares(holder: Item) -> list[Share] | None:
    """Returns the recorded shares, or None if none are recorded for the mass that is stated."""
    try:
        mass, rows = json.loads(holder.get(marks.STATED_FOR, ""))
        shares = [Share(float(size), float(kg)) for size, kg in rows]
        is_sound = all(math.isfinite(it.size) and it.mass >= 0 for it in shares)
        is_sound = is_sound and math.isclose(math.fsum(it.mass for it in shares), mass)
        return shares if is_sound and math.isclose(mass, holder.get(marks.MASS)) else None
    except (ValueError, TypeError, OverflowError, RecursionError):
        return None


def masses_now(shares: Sequence[Share], members: Sequence[Member]) -> list[float]:
    """Returns the present mass of each member.

    A part keeps its share while it keeps its size, and a resized one keeps its density.

    A new part weighs what its like does, or else what it would weigh outside the container.
    """
    by_size: dict[str, deque[int]] = defaultdict(deque)
    for number, share in enumerate(shares):
        by_size[_rounded(share.size)].append(number)
    kept = [alike.popleft() if (alike := by_size[_rounded(it.size)]) else None for it in members]
    left = [shares[number] for number in sorted(set(range(len(shares))).difference(kept))]
    gone = {
        is_guide: deque(it for it in left if it.size and (it.size < 0) == is_guide)
        for is_guide in (False, True)
    }
    like = {_rounded(share.size): share.mass for share in shares}
    solids = [share for share in shares if share.size > 0]
    mean = sum(it.mass for it in solids) / sum(it.size for it in solids) if solids else 0.0
    masses = []
    for member, same in zip(members, kept):
        key, earlier = _rounded(member.size), gone[member.size < 0]
        if same is not None:
            masses.append(shares[same].mass)
            continue
        if earlier:
            former = earlier.popleft()
            like[key] = former.mass * member.size / former.size
        own = member.mass or member.size * max(mean, _STEEL)
        masses.append(own if member.is_known else like.get(key, own))
    return masses


def _rounded(size: float) -> str:
    return f"{size:.6g}"
