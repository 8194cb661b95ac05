"""One found axis as the user has corrected it, and the objects that the panel has made for it."""

from __future__ import annotations

from typing import Mapping, NamedTuple, Sequence

import FreeCAD

from ...assembly import adopted
from ...assembly.instance import Instance
from ...checking.result import Result
from ...editing import adopting
from ...editing.edits import free_label
from ...errors import LinearGuideError
from ...machine.contact.parts import PlacedPart
from ...machine.recognition.found import Found
from ...machine.recognition.measured_guides import bodies_in
from ...machine.recognition.search import Search
from ...objects.check import Check
from ...output.bom.tally import bom_of_layout
from ..widgets.qt import tr


class Entry(NamedTuple):
    top: Instance
    bodies: list[PlacedPart]  # A broken link has none.
    moves: bool


class Draft:
    found: Found
    moving: set[PlacedPart]
    _proposed: set[PlacedPart]
    _offered: set[PlacedPart]  # This is all that the list of parts shows.

    def __init__(self, search: Search, found: Found, left_out: set[Instance]) -> None:
        """Starts from what the search has found.

        `left_out` are broken links that the user does without. All axes share that set.
        """
        self._search, self._left_out = search, left_out
        self.model, self.is_wanted, self.is_confirmed = found.model, True, False
        self.check: FreeCAD.DocumentObject | None = None
        self.result: Result | None = None
        self.problem = ""  # This says why it cannot be adopted.
        self._made: list[FreeCAD.DocumentObject] = []
        self._is_side_said = False
        self._adopted_as: tuple[str | None, bool, bool] | None = None
        self._guides: list[FreeCAD.DocumentObject] = []
        self._take(found)

    @property
    def doubts(self) -> Sequence[str]:
        return self.found.proposal.doubts if self.is_confirmed else self.found.doubts

    @property
    def options(self) -> str:
        return (self.found.options_text(self.model) or tr("The vendor's standard")) if self.model else ""

    @property
    def order_codes(self) -> list[str]:
        setup = self.result.setup if self.result else None
        rows = bom_of_layout(self.found.doc, setup.layout) if setup else []
        return [f"{row.quantity} × {row.order_code}" for row in rows]

    def take_over(self, old: Draft) -> None:
        """Keeps the user's corrections to the same axis in an earlier search."""
        self.is_wanted = old.is_wanted
        if old.is_confirmed and old.model in self.found.models and not self.found.measured_blocks[0].is_told:
            self.model, self.is_confirmed = old.model, True
        if old._is_side_said:
            self.settle_side(old.found.rail_moves)
        changed = {body.instance.key: body in old.moving for body in old.moving ^ old._proposed}
        for body in (body for body in self._search.scene.bodies if body.instance.key in changed):
            (self.moving.add if changed[body.instance.key] else self.moving.discard)(body)
            self._offered.add(body)

    def settle_side(self, rail_moves: bool) -> None:
        """The user's corrections to the parts stay, unless it is the other side that travels."""
        self._is_side_said = True
        if rail_moves != self.found.rail_moves:
            self._take(self._search.turned_round(self.found))
        self.found.proposal.settle_side()

    def toggle(self, bodies: Sequence[PlacedPart]) -> None:
        """Takes the parts off the carriage if they all move, and else adds them."""
        own = set(bodies_in([*self.found.measured_blocks, *self.found.measured_rails]))
        chosen = set(bodies) - own
        if not chosen:
            raise LinearGuideError(tr("That is a guide of this axis. Click a part that rides on it."))
        self.moving = self.moving - chosen if chosen <= self.moving else self.moving | chosen
        self._offered |= chosen

    def tick(self, entry: Entry) -> None:
        if entry.bodies:
            self.toggle(entry.bodies)
        else:
            self._left_out ^= {entry.top}

    def entries(self) -> list[Entry]:
        """Lists what cannot be weighed, and then, by size, the parts that move and those that might."""
        scene, found = self._search.scene, []
        for bodies, moves in ((self.moving, True), (self._offered - self.moving, False)):
            tops: dict[Instance, list[PlacedPart]] = {top: [] for top in scene.outermost(bodies)}
            for body in scene.in_order(bodies):
                next(tops[above] for above in body.instance.upward() if above in tops).append(body)
            found += [Entry(top, held, moves) for top, held in tops.items()]
        found.sort(key=lambda entry: -max(body.bulk for body in entry.bodies))
        return [Entry(at, [], at not in self._left_out) for at in self.found.proposal.missing] + found

    @property
    def unsure(self) -> list[PlacedPart]:
        return [
            body for body in self.found.proposal.unsure if (body in self.moving) == (body in self._proposed)
        ]

    @property
    def taken_off(self) -> list[PlacedPart]:
        return list(self._offered - self.moving - set(self.unsure))

    def write(self, shared: Mapping[str, object]) -> None:
        """Brings the document in line. `shared` are the arguments that all checks have."""
        self.problem, self.result = "", None
        if not self.is_wanted or self.model is None:
            self.withdraw()
            return
        try:
            self._write_check(self._blocks(), shared)
        except LinearGuideError as error:
            self.problem = str(error)

    def withdraw(self) -> None:
        """Removes the objects that were made for this axis.

        A rail stays while the blocks of another carriage are on it.
        """
        doc = self.found.doc
        for obj in [*filter(None, [self.check]), *reversed(self._made)]:
            is_used = any(getattr(user, "Rail", None) is obj for user in obj.InList) or getattr(
                obj, "Group", None
            )
            if obj is self.check or not is_used:
                self._made = [other for other in self._made if other is not obj]
                doc.removeObject(obj.Name)
        self.check = self._adopted_as = self.result = None

    def _take(self, found: Found) -> None:
        self.found, self._proposed = found, set(found.proposal.moving)
        self.moving = set(self._proposed)
        self._offered = self.moving | set(found.proposal.unsure)

    def _blocks(self) -> list[FreeCAD.DocumentObject]:
        doc = self.found.doc
        wanted = self.model, self.found.is_guess and not self.is_confirmed, self.found.is_side_open
        if self._adopted_as != wanted:
            before = set(adopted.adopted_in(doc))
            try:
                self._guides = adopting.adopt(self.found, self.model, renews=False, is_guessed=wanted[1])
            except LinearGuideError:
                self.withdraw()  # Otherwise the figures of the last model would stand for this one.
                raise
            new = [obj for obj in adopted.adopted_in(doc) if obj not in before]
            self._made += [*filter(None, {obj.getParentGroup() for obj in new}), *new]
            self._adopted_as = wanted
        return self._guides

    def _write_check(self, blocks: Sequence[FreeCAD.DocumentObject], shared: Mapping[str, object]) -> None:
        """Makes or changes the axis's check.

        Its inputs are not validated: the result says what is wrong with them.
        """
        doc, picks_of = self.found.doc, self._search.picks_of
        missing = self.found.proposal.missing
        arguments = {
            **shared,
            "moving": picks_of(list(self.moving), [at for at in missing if at not in self._left_out]),
            "excluded": picks_of(self.taken_off, [at for at in missing if at in self._left_out]),
        }
        if self.check is None:
            self.check = Check.create(doc)
            name = (blocks[0].getParentGroup() or blocks[0]).Label
            self.check.Label = free_label(doc, tr("{name} check").format(name=name), self.check)
            arguments["guides"] = list(blocks)
        Check.write(self.check, Check.parse(self.check, arguments))
