"""What the rails are bolted into, by the material of the parts under them."""

from __future__ import annotations

from typing import Sequence

from ...assembly.instance import Instance
from ...assembly.mass.densities import Sources
from ...assembly.picks import Pick
from ...assembly.tree.items import Item
from ...assembly.walk import Walker
from ...errors import LinearGuideError
from ...observer.memory import Source
from ...sizing.bolts.clamping import ALUMINIUM, BEDS, CAST_IRON, STEEL
from ...units import DENSITY, in_plain_unit
from ..model import BedMaterial

# Cards have many names, so the density in kg/m³ tells the kind.
_DENSITIES = {STEEL: (7500, 8100), CAST_IRON: (6900, 7500), ALUMINIUM: (2600, 2900)}


class _SolidDensities(Sources):
    """A hollow part is still of its material."""

    def _fill(self, items: tuple[Item, ...]) -> float | None:
        return None


def bed_material_of(picks: Sequence[Pick], sources: set[Source]) -> BedMaterial:
    """The weakest of the parts counts. The default density is no part's own, and so tells nothing."""
    walker = Walker()
    densities = _SolidDensities(walker.items, None)
    kinds: list[str | None] = []
    soft: list[Instance] = []
    try:
        for part in walker.walk(picks).instances:
            density = densities.density(part)
            kinds.append(_kind_of(density.value) if density else None)
            if density and in_plain_unit(density.value, DENSITY) < _DENSITIES[ALUMINIUM][0]:
                soft.append(part)
    except LinearGuideError:  # a material that cannot be read is not known
        kinds.append(None)
    sources |= walker.sources()
    known = [kind for kind in kinds if kind]
    return BedMaterial(max(known, key=BEDS.index) if known and all(kinds) else None, tuple(soft))


def _kind_of(density: float) -> str | None:
    value = in_plain_unit(density, DENSITY)
    return next((kind for kind, (low, high) in _DENSITIES.items() if low <= value <= high), None)
