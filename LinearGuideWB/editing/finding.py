"""The arguments of a search for guides or for moving parts, checked and resolved."""

from __future__ import annotations

from typing import Mapping

import FreeCAD

from ..assembly.files.findings import losses_in
from ..assembly.picks import Pick, as_picks
from ..catalog import library
from ..errors import LinearGuideError, bad_value
from ..machine.layout import read_layout
from ..machine.recognition.moving import Proposal
from ..machine.recognition.search import Search
from ..progress import Progress
from . import edits


def search(doc: FreeCAD.Document, known: object = None, progress: Progress | None = None) -> Search:
    edits.require_document(doc)
    if not isinstance(known or {}, Mapping):
        raise bad_value("known", known, 'a mapping such as {part: "HGH20CA"}')
    if losses := losses_in(doc.getDependentDocuments(False)):  # whole carriages may be missing
        raise LinearGuideError(" ".join(losses))
    entries = known.items() if isinstance(known, Mapping) else ()
    told = {
        pick: None if model is None else library.find(model)
        for part, model in entries
        for pick in as_picks("known", [part])
    }
    for obj, _ in told:
        if obj.Document is not doc:
            raise bad_value("known", obj.Label, f"in {doc.Label}; pick the link that brings it in")
    return Search(doc, told, progress)


def moving_parts(
    guides: object, rail_moves: bool | None = None, progress: Progress | None = None
) -> tuple[list[Pick], Proposal]:
    picks = as_picks("guides", guides)
    if not picks:
        raise bad_value("guides", guides, "an axis, or a list of blocks")
    doc = picks[0][0].Document
    blocks = read_layout(doc, picks).blocks
    machine = search(doc, None, progress)
    proposal = machine.riding_on(blocks, rail_moves)
    return machine.picks_of(proposal.moving, proposal.missing), proposal
