"""An entered PreloadShare or BlockStiffness belongs to the guide and class that it was entered for."""

from __future__ import annotations

from typing import Iterable, Sequence

import FreeCAD

from ...assembly import kinds
from ...assembly.walk import Walker
from ...document.check_fields import GUIDES
from ...document.fields import assign
from ...document.guides.on_rails import Placed, guides_among
from ...document.settings import Settings
from ...errors import LinearGuideError
from ...sizing.elastic.block_law import MICRONS
from ...sizing.variants import preload_name

# This maps each property to its argument. Each has a property of the same name with "For", which names its
# owner.
OWNED = {"PreloadShare": "preload_share", "BlockStiffness": "block_stiffness"}


def owner_among(blocks: Iterable[Placed]) -> str:
    return ", ".join(sorted({preload_name(block.product.guide, block.product.options) for block in blocks}))


def note_owner(check: FreeCAD.DocumentObject) -> None:
    """Notes the guide and class that a figure belongs to, where the figure is new or has no owner yet."""
    for name in OWNED:
        if getattr(check, name) and not getattr(check, f"{name}For"):
            try:
                owner = owner_among(guides_among(Walker().walk(GUIDES.read(check)).instances, kinds.BLOCK))
            except LinearGuideError:
                return  # the check says why
            assign(check, f"{name}For", owner)


def entered_for_others(settings: Settings, owners: Sequence[str], blocks: Sequence[Placed]) -> dict[str, str]:
    """Returns the arguments that were entered for other blocks than these, each with its warning."""
    stiffness = None if settings.block_stiffness is None else settings.block_stiffness / MICRONS
    shown = settings.preload_share, stiffness
    return {
        argument: f"The {name} of {value:g} was entered for {owner}, so it is not used. "
        "Clear it, or enter that of the present guide."
        for (name, argument), value, owner in zip(OWNED.items(), shown, owners)
        if value and owner not in ("", owner_among(blocks))
    }
