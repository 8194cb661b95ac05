"""Searches for guides or for moving parts with checked arguments, and settles which side travels."""

from __future__ import annotations

from typing import Mapping, Sequence

import FreeCAD

from ..assembly import kinds
from ..assembly.files.findings import losses_in
from ..assembly.picks import Pick, as_picks
from ..assembly.walk import Walker
from ..catalog import library
from ..document.check_fields import BLOCKS, RAILS
from ..document.guides.guessed_side import is_guessed, note_guess
from ..document.guides.on_rails import guides_among
from ..errors import LinearGuideError, bad_value
from ..machine.guides.layout import read_layout
from ..machine.reading import survey_of
from ..machine.recognition.moving import Proposal
from ..machine.recognition.search import Search
from ..objects.check import Check, renew_checks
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


def note_side(guides: Sequence[Pick], proposal: Proposal) -> None:
    """Has the checks of these guides try both sides, if the proposal only guesses which travels."""
    doc = guides[0][0].Document
    note_guess((block for block in _blocks_among(guides) if block.Document is doc), proposal.guessed_member)


def is_side_guessed(guides: object, member: str) -> bool:
    """A check of these guides must then leave its moving member automatic, or that settles it."""
    return is_guessed(_blocks_among(as_picks("guides", guides)), member)


def set_travelling_side(
    check: FreeCAD.DocumentObject, member: object, progress: Progress | None = None
) -> None:
    """Settles it for all checks of those blocks. Where it is the other side, they get that one's parts."""
    if not isinstance(check, FreeCAD.DocumentObject) or kinds.kind_of(check) != kinds.CHECK:
        raise bad_value("check", getattr(check, "Label", check), "a check")
    if member not in (BLOCKS, RAILS):
        raise bad_value("member", member, f'"{BLOCKS}" or "{RAILS}"')
    doc = check.Document
    blocks = _blocks_among(as_picks("Guides", check.Guides))
    picks = survey_of(doc, progress).picks
    alike = [
        it
        for it in kinds.objects_of(doc, kinds.CHECK)
        if _blocks_among(as_picks("Guides", it.Guides)) == blocks
    ]
    changes: dict[FreeCAD.DocumentObject, dict[str, object]] = {it: {"moving_member": member} for it in alike}
    if turned := [it for it in alike if picks[it].rail_moves != (member == RAILS)]:
        moving, _ = moving_parts(as_picks("Guides", check.Guides), member == RAILS, progress)
        for each in turned:
            changes[each].update(moving=moving, excluded=())
    with edits.one_step(doc, "Say which side travels"):
        note_guess((block for block in blocks if block.Document is doc), "")
        for each, arguments in changes.items():
            Check.write(each, Check.parse(each, arguments))
            Check().invalidate(each)
        renew_checks(doc, progress)


def _blocks_among(picks: Sequence[Pick]) -> set[FreeCAD.DocumentObject]:
    return {block.obj for block in guides_among(Walker().walk(picks).instances, kinds.BLOCK)}
