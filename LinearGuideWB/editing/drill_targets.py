"""The parts that a guide is bolted to, each once, however often the machine shows it."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, replace
from typing import Sequence

import FreeCAD

from ..assembly import kinds
from ..assembly.picks import Pick
from ..document.frames import nearest_pick, shown_by
from ..document.guides.membership import blocks_following
from ..document.holes.bolted_parts import MachineParts, is_linked
from ..progress import Progress
from . import drilling


@dataclass
class Target:
    source: FreeCAD.DocumentObject
    picks: list[Pick]  # the instances that the guide lies on, links first
    times_shown: int
    guides: list[FreeCAD.DocumentObject]  # an axis, a rail with its blocks, or a free block
    has_a_share: bool = False  # It has a share of the holes, and other parts have the rest.


def targets_of(
    wholes: Sequence[FreeCAD.DocumentObject], holes_for: str, progress: Progress | None = None
) -> list[Target]:
    """Returns the parts that the guides are bolted to.

    A part that two of the axes or rails are bolted to is a target for each.
    """
    parts, found = MachineParts(wholes[0].Document), []
    shown = Counter(part.obj for part in parts.instances)
    for whole in wholes:
        guides = [whole, *blocks_following(whole)]
        met = drilling.parts_met(guides, holes_for, progress, parts)
        targets = {part.obj: Target(part.obj, [], shown[part.obj], guides) for part in met}
        for part in sorted(met, key=is_linked, reverse=True):
            targets[part.obj].picks.append(nearest_pick(*part.pick))
        is_shared = _share_the_pattern(list(targets.values()), holes_for)
        found += [replace(target, has_a_share=is_shared) for target in targets.values()]
    return found


def _share_the_pattern(targets: Sequence[Target], holes_for: str) -> bool:
    picks = ((pick, target.guides) for target in targets for pick in target.picks)
    counts = [drilling.holes_meeting(as_it_is(pick), guides, holes_for) for pick, guides in picks]
    return any(met < total <= sum(other for other, _ in counts) for met, total in counts)


def as_it_is(pick: Pick) -> Pick:
    """Returns the same place, with the holes that have been cut into a Part solid since it was picked."""
    root, path = pick
    while (solid := shown_by(root, path)[0]) is not None:
        users = (user for user in solid.InList if kinds.kind_of(user) == kinds.HOLES)
        holes = next((user for user in users if getattr(user, "Base", None) is solid), None)
        if holes is not None and root is solid:
            root = holes
        elif holes is not None and f".{path}".endswith(f".{solid.Name}."):
            path = f"{path[: -len(solid.Name) - 1]}{holes.Name}."
        else:
            break
    return root, path
