"""The note on bolts that cannot be put in, which both panels have."""

from __future__ import annotations

from typing import Collection

import FreeCAD

from ...machine.guides.bolt_access import obstructions_of
from ...machine.reading import survey_of
from ..widgets.basics import CAUTION, Note


class ObstructionNote(Note):
    def __init__(self) -> None:
        super().__init__(CAUTION)

    def show_for(self, doc: FreeCAD.Document, chosen: Collection[FreeCAD.DocumentObject]) -> None:
        """An axis stands for its rails and blocks, and a rail for the blocks that follow it."""
        survey, wanted = survey_of(doc), {obj.getLinkedObject(True) for obj in chosen}
        guides = [
            survey.carriages.guide_of(part)
            for part in survey.inventory.built_guides()
            if wanted & {part.instance.obj, part.instance.item.get("Axis"), part.instance.item.get("Rail")}
        ]
        scene, guide_of = survey.inventory.scene, survey.carriages.guide_of
        self.say("\n".join(obstructions_of(scene, list(filter(None, guides)), guide_of)))
