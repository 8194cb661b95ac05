"""Shows parametric guides in place of the adopted solids that the user means."""

from __future__ import annotations

import FreeCAD

from ... import api
from ...assembly import adopted, kinds
from ...assembly.picks import as_picks
from ...assembly.walk import Walker
from ...document.guides.adoption import is_stand_in
from ...errors import LinearGuideError
from ...findings import listing
from ..context import selected_objects, selected_picks
from ..widgets.messages import inform
from ..widgets.qt import tr
from ..widgets.transactions import transaction


def replace_selected(doc: FreeCAD.Document, title: str) -> None:
    """Replaces the selected adopted solids by guides.

    A guide, its solid or its check stands for its whole carriage. Nothing selected stands for all.
    """
    guides = [guide for guide in adopted.adopted_in(doc) if is_stand_in(guide)]
    picks = as_picks("The selection", selected_picks(doc))
    picks += [
        pick for check in selected_objects(doc, kinds.CHECK) for pick in as_picks("Guides", check.Guides)
    ]
    meant = {part.obj for part in Walker().walk(picks).instances} if picks else set(guides)
    carriages = [
        blocks
        for blocks in adopted.carriages_in(doc).values()
        if any(guide in meant and guide in guides for block in blocks for guide in (block, block.Rail))
    ]
    if not carriages:
        raise LinearGuideError(tr("No adopted solid is left to replace here. Find guides adopts them."))
    with transaction(doc, title):
        left = [name for blocks in carriages for name in api.replace_adopted(blocks)]
    heading = tr("These are in another file or part of a larger shape, so hide them there yourself")
    for text in listing(heading, left):
        inform(title, text)
