"""One look at a document: its guides, whether ours or plain solids, and what rides on each."""

from __future__ import annotations

import itertools
from typing import Iterator, Mapping, Sequence

import FreeCAD
import numpy as np

from ...assembly import kinds
from ...assembly.instance import Instance
from ...assembly.picks import Pick
from ...assembly.tree.roles import Role
from ...assembly.walk import Walker
from ...catalog.model import Guide
from ...collector import collector_paused
from ...document.guides.on_rails import Placed, place_on_rail
from ...errors import LinearGuideError
from ...progress import Progress
from ..contact.forms import FLAT
from ..contact.parts import PlacedPart, gaps_to, moved
from ..contact.scene import Scene, pick_of
from ..inventory import inventory_of
from . import labels
from .block_search import BlockSearch, may_straddle, our_block, our_rail
from .carriages import carriages_of
from .evidence import is_likely_rail
from .found import Found
from .fused import may_hold_guides
from .guide_contacts import GuideContacts
from .linkages import share_linkages
from .measured_guides import MeasuredBlock, MeasuredGuide, bodies_in, rails_of
from .moving import Parting, Proposal
from .near_misses import NearMiss, near_misses, size_of

_SMALLEST_WITH_A_GUIDE = 15.0  # mm across
_SMALLEST_FUSED = 45.0  # mm across
_LARGE, _FEW_PIECES = 150.0, 60  # such a part may hold both sides of an axis
_STEPS = 1000


class Search:
    """Searches a document for its guides.

    `told` names the model of some solids, by their picks, or with None only accepts them as blocks. All equal
    solids follow.
    """

    @collector_paused()
    def __init__(
        self,
        doc: FreeCAD.Document,
        told: Mapping[Pick, Guide | None] | None = None,
        progress: Progress | None = None,
    ) -> None:
        self.doc, self._walker, self._progress = doc, Walker(), progress
        shown = inventory_of(doc).in_tree_order(self._stage(0, 200))
        wholes, faults = shown.bodies, shown.faults
        pieces = {whole: self._pieces(whole) for whole in wholes}
        solids = [body for whole in wholes for body in pieces[whole] or [whole]]
        self._spot(solids, told or {}, self._stage(200, 450))
        fused = self._fused_among(solids)
        if fused:
            cut = [body for solid in solids for body in fused.get(solid, [solid])]
            self._spot(cut, told or {}, self._stage(450, 500))
        self._add_ours(self._solids)
        guides = set(bodies_in([*self.plain, *rails_of(self.plain)]))

        for pick, guide in (told or {}).items():
            if guides.isdisjoint(meant := self._solids_at(pick, self._solids)):
                raise LinearGuideError(_why_no_guide(max(meant, key=lambda body: body.bulk), guide))
        fused = {solid: parts for solid, parts in fused.items() if not guides.isdisjoint(parts)}
        self._fused = list(fused.values())

        def parts_of(whole: PlacedPart) -> list[PlacedPart]:
            parts = [body for solid in pieces[whole] or [whole] for body in fused.get(solid, [solid])]
            is_large = len(pieces[whole]) <= _FEW_PIECES and whole.across >= _LARGE
            return parts if is_large or not guides.isdisjoint(parts) else [whole]

        self.scene = Scene((body for whole in wholes for body in parts_of(whole)), faults)
        self.contacts = GuideContacts(doc, self.scene, [*self.plain, *self.ours.values()])

    @collector_paused()
    def found(self) -> list[Found]:
        """Returns the carriages, the bulkiest first, which puts a stack in order from its base."""
        plain = [
            block for block in self.plain if not (block.rail and block.rail.ours and self._is_old(block))
        ]
        plain = [block for block in plain if self._is_in_use(block) and not self._is_stock(block)]
        report = self._stage(500, _STEPS)
        for number, body in enumerate(self.scene.bodies if plain else ()):
            if report:
                report(number, len(self.scene.bodies))
            self.contacts.graph.connections(body)
        carriages = [(blocks, parting.proposal()) for blocks, parting in carriages_of(self.contacts, plain)]
        share_linkages(self.contacts, carriages)
        carriages.sort(key=lambda carriage: -sum(body.bulk for body in carriage[1].moving))
        names = _names([blocks for blocks, _ in carriages])
        return [self._found(name, *carriage) for name, carriage in zip(names, carriages)]

    def near_misses(self) -> list[NearMiss]:
        """Gives the solids that may be blocks, and the hidden ones that are."""
        doubtful = [
            block for block in self._block_search.near_misses() if not block.bodies[0].instance.hidden
        ]
        stock = [block for block in self.plain if self._is_in_use(block) and self._is_stock(block)]
        return near_misses(
            doubtful, stock, lambda block: bool(block.rail or self.contacts.graph.mounts_of(block))
        )

    def turned_round(self, found: Found) -> Found:
        """Returns the carriage with the roles of rails and blocks swapped, so that the others travel."""
        return self._found(
            found.name,
            found.measured_blocks,
            Parting(self.contacts, found.measured_blocks).proposal(not found.rail_moves),
        )

    @collector_paused()
    def riding_on(self, blocks: Sequence[Placed], rail_moves: bool | None = None) -> Proposal:
        measured = [self.ours.get(block.instance.key) for block in blocks]
        if None in measured:
            name = blocks[measured.index(None)].name
            raise LinearGuideError(
                f"{name} is the source of a link; pick the link that places it in the machine."
            )
        proposal = Parting(self.contacts, list(filter(None, measured))).proposal(rail_moves)
        own = {block.rail for block in measured if block}
        old = bodies_in([block for block in self.plain if block.rail in own])
        proposal.moving = [body for body in proposal.moving if body not in old]
        return proposal

    def bodies_at(self, pick: Pick, point: FreeCAD.Vector | None = None) -> list[PlacedPart]:
        """Returns the parts under a pick.

        Of a shape that is taken piece by piece, the global point singles out one.
        """
        found = _under(self._walker.keys([pick]), self.scene)
        return _piece_at(found, point) if point is not None else found

    def solid_at(self, pick: Pick, point: FreeCAD.Vector | None) -> Pick:
        """Returns the pick of the solid at that point, as `told` takes it."""
        found = _under(self._walker.keys([pick]), self._solids)
        pieces = _piece_at(found, point) if point is not None else found
        return pick_of(pieces[0].instance) if len(pieces) < len(found) else pick

    def picks_of(self, bodies: Sequence[PlacedPart], faults: Sequence[Instance] = ()) -> list[Pick]:
        tops = self.scene.outermost({*bodies, *self._blocks_fused_with(bodies)})
        tops += [fault for fault in faults if set(fault.upward()).isdisjoint(tops)]
        return list(dict.fromkeys(map(pick_of, tops)))

    def _found(self, name: str, blocks: list[MeasuredBlock], proposal: Proposal) -> Found:
        guides = [list(map(self._pick_of, each)) for each in (rails_of(blocks), blocks)]
        moving, unsure = self.picks_of(proposal.moving, proposal.missing), self.picks_of(proposal.unsure)
        return Found(self.doc, name, guides[0], guides[1], moving, unsure, blocks, proposal)

    def _pick_of(self, guide: MeasuredGuide) -> Pick:
        """Returns what holds just this guide, or else its main solid."""
        picks = self.picks_of(guide.bodies) if guide.bodies[1:] else []
        return picks[0] if len(picks) == 1 else pick_of(guide.bodies[0].instance)

    def _blocks_fused_with(self, bodies: Sequence[PlacedPart]) -> Iterator[PlacedPart]:
        """Yields the blocks that are fused with these parts.

        With them a fused part is picked as a whole, so that a mass which is set on it covers them.
        """
        chosen, blocks = set(bodies), set(bodies_in(self.plain))
        for parts in self._fused:
            rest = set(parts) - blocks
            if rest and rest <= chosen:
                yield from parts

    def _pieces(self, whole: PlacedPart) -> list[PlacedPart]:
        is_large = whole.instance.item.role is Role.SHAPE and whole.across >= _SMALLEST_WITH_A_GUIDE
        solids = self._walker.pieces(whole.instance) if is_large and whole.pieces != [] else []
        whole.pieces = whole.pieces or list(map(PlacedPart, solids))
        for piece, solid in zip(whole.pieces, solids):
            piece.instance = solid
        return whole.pieces

    def _spot(
        self, solids: Sequence[PlacedPart], told: Mapping[Pick, Guide | None], progress: Progress | None
    ) -> None:
        self._solids = Scene(solids)
        meant = ((_under(self._walker.keys([pick]), self._solids), guide) for pick, guide in told.items())
        self._known = {b.instance.key: guide for bodies, guide in meant for b in _alike(bodies, self._solids)}
        self._block_search = BlockSearch(self._solids, self._known)
        self.plain = self._block_search.blocks(progress)

    def _fused_among(self, solids: Sequence[PlacedPart]) -> dict[PlacedPart, list[PlacedPart]]:
        """Cuts up the solids whose inputs, faces or labels show a guide, then those over a rail."""
        block_search, guides = self._block_search, set(bodies_in([*self.plain, *rails_of(self.plain)]))
        free = {
            body
            for body in solids
            if body not in guides and body.instance.item.role is Role.SHAPE and body.across >= _SMALLEST_FUSED
        }

        def cut(body: PlacedPart) -> list[PlacedPart]:
            return list(map(PlacedPart, self._walker.fused_pieces(body.instance)))

        found = {
            body: cut(body)
            for body in self._solids.in_order(free)
            if may_hold_guides(body.instance.item, block_search.sizes)
            or labels.blocks_named(labels.of_guides(labels.names_of(body.instance)))
        }
        for bar in [*solids, *itertools.chain(*found.values())]:
            sides = list(block_search.as_rail(bar))
            near = (
                free.intersection(self._solids.near(bar.reach, 0.0)).difference([bar], found) if sides else ()
            )
            riders = [body for body in near if may_straddle(body, bar)]
            if riders and any(is_likely_rail(side, block_search.sizes.series) for side in sides):
                found.update((body, cut(body)) for body in riders)
        return {body: parts for body, parts in found.items() if parts}

    def _solids_at(self, pick: Pick, solids: Scene) -> list[PlacedPart]:
        found = _under(self._walker.keys([pick]), solids)
        if not found:
            raise LinearGuideError(f"{pick[0].Label} holds no solid of the machine at {pick[1]!r}.")
        return found

    def _add_ours(self, solids: Scene) -> None:
        guides = {
            body: Placed(body.instance) for body in solids.bodies if body.instance.item.role is Role.GUIDE
        }
        known = {block.rail.bodies[0]: block.rail for block in self.plain if block.rail}
        rails = {b: known.get(b) or our_rail(b) for b in guides if b.kind == kinds.RAIL}
        self.ours: dict[str, MeasuredBlock] = {}
        for body in (body for body in guides if body not in rails):
            near = {guides[other]: rails[other] for other in solids.near(body.reach) if other in rails}
            place = place_on_rail(guides[body], list(near))
            self.ours[body.instance.key] = our_block(body, near[place.rails[0]] if place else None)

    def _is_in_use(self, block: MeasuredBlock) -> bool:
        """Tells whether a block is in use. A block without a rail may be a spare."""
        is_told = block.bodies[0].instance.key in self._known
        return bool(
            block.rail or is_told or self.contacts.graph.mounts_of(block) or self.contacts.tracks[block]
        )

    def _is_stock(self, block: MeasuredBlock) -> bool:
        """Tells whether a block is only kept in stock.

        Such a block is hidden with its rail and with all that it carries, while other parts are in view.
        """
        own = bodies_in([block, *rails_of([block])])
        if not all(body.instance.hidden for body in own) or block.bodies[0].instance.key in self._known:
            return False
        is_bare = all(body.instance.hidden for body in self.contacts.graph.mounts_of(block))
        return is_bare and not all(body.instance.hidden for body in self.scene.bodies)

    def _is_old(self, block: MeasuredBlock) -> bool:
        """Tells whether a block sits on a rail that is not adopted.

        On a rail of ours, only one whose other blocks are adopted may be a carriage of its own.
        """
        return block.rail is not None and kinds.SOLIDS not in block.rail.bodies[0].instance.item.properties

    def _stage(self, start: int, end: int) -> Progress | None:
        progress = self._progress
        if progress is None:
            return None
        return lambda done, total: progress(start + (end - start) * done // total, _STEPS)


def _under(keys: set[str], scene: Scene) -> list[PlacedPart]:
    return [body for body in scene.bodies if any(at.key in keys for at in body.instance.upward()[:3])]


def _piece_at(bodies: list[PlacedPart], point: FreeCAD.Vector) -> list[PlacedPart]:
    def distance(body: PlacedPart) -> tuple[float, float]:
        gap = gaps_to(body.form.skin, np.tile(moved(body.inverse, np.array(tuple(point))), 2)).min()
        return max(float(gap), FLAT), body.bulk

    is_one_shape = all(body.instance.item.piece for body in bodies)
    return [min(bodies, key=distance)] if bodies and is_one_shape else bodies


def _alike(meant: Sequence[PlacedPart], solids: Scene) -> Iterator[PlacedPart]:
    sizes = set(map(size_of, meant))
    return (body for body in solids.bodies if size_of(body) in sizes)


def _why_no_guide(body: PlacedPart, guide: Guide | None) -> str:
    sizes = " × ".join(f"{size:.4g}" for size in sorted(body.size, reverse=True))
    if guide is None:
        return f"{body.instance.path} measures {sizes} mm, which is no known block's size. Say what it is."
    rail, spec = guide.rail, guide.block_spec
    lead = f"{body.instance.path} measures {sizes} mm, so it is no {guide.model}"
    section = f"{rail.width:g} × {rail.height:g} mm in section"
    if spec is None:
        return f"{lead} with a block on it: that rail is {section}."
    block = f"{spec.length:g} × {spec.width:g} × {spec.height - spec.clearance:g} mm"
    return f"{lead}: that block measures {block}, and its rail is {section}."


def _names(carriages: Sequence[Sequence[MeasuredBlock]]) -> Iterator[str]:
    """Names the carriages by the global axis that each runs along, with numbers where several share one."""
    letters = ["XYZ"[abs(blocks[0].along).argmax()] for blocks in carriages]
    numbers = {letter: itertools.count(1) for letter in letters}
    for letter in letters:
        yield f"{letter}{next(numbers[letter]) if letters.count(letter) > 1 else ''} axis"
