"""Weighs what stands by a check's picks, where the model leaves open whether that is what travels."""

from __future__ import annotations

import itertools
from typing import Sequence

import FreeCAD
import numpy as np

from ..assembly.instance import Instance
from ..assembly.mass.total import parts_under, weigh
from ..assembly.mass.weighed import PartMass
from ..document.frames import as_tuple
from ..document.guides.on_rails import Placed
from ..observer.memory import Source
from ..sizing.loads.samples import Array
from .allowances import in_doubt
from .contact.scene import pick_of
from .model import Body, GuideWeight, OtherSide, Weight


def weighed_side(
    parts: Sequence[Instance],
    guides: Sequence[Instance],
    travels: Sequence[Array],
    density: float | None,
    are_blocks: bool,
    sources: set[Source],
) -> OtherSide:
    """`guides` are its own rails or blocks. `travels` has the two ends of each further axis that is on it."""
    found = parts_under([pick_of(part) for part in (*parts, *guides)])
    weighing = weigh(dict.fromkeys(found.parts.values(), density), [found])
    sources |= found.sources | weighing.sources
    own = {guide.key for guide in guides}
    bounds = [in_doubt(it, FreeCAD.Vector()) for it in weighing.parts if it.instance.key not in own]
    bounds = [it for it in bounds if it.most and it.points]
    masses = [it.most for it in bounds]
    center = np.average([it.points[0] for it in bounds], 0, masses) if bounds else np.zeros(3)
    weights = [_guide_weight(it, are_blocks) for it in weighing.parts if it.instance.key in own]
    # To move all of it by each of those axes is more than they can do, and so bounds them.
    centers = (center + sum(steps) for steps in itertools.product(*travels))
    bodies = [Body(Weight(sum(masses), (x, y, z)), weights, (), (), tuple) for x, y, z in centers]
    return OtherSide(bodies, parts)


def _guide_weight(part: PartMass, is_block: bool) -> GuideWeight:
    guide, weight = Placed(part.instance), Weight(part.mass or 0.0, part.center)
    return GuideWeight(guide.name, weight, 0, is_block, guide.product.guide, as_tuple(guide.up))
