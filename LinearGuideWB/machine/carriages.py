"""Each carriage that a document shows, whether or not it has a check."""

from __future__ import annotations

import math
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Callable, Hashable, Iterable, Iterator, Sequence

import FreeCAD
import numpy as np

from ..assembly import kinds
from ..assembly.instance import Instance
from ..assembly.tree.roles import Role
from ..document.check_fields import AUTOMATIC, BLOCKS, RAILS
from ..document.frames import X, as_tuple, direction_in, frame_at
from ..document.guides.guessed_side import is_guessed
from ..document.guides.membership import axis_of
from ..document.guides.on_rails import Placed, place_on_rail
from ..errors import LinearGuideError
from ..observer.memory import Source, memory, source
from ..sizing.loads.samples import Array
from .checks.inputs import Picks
from .contact.flow import reached
from .contact.forms import as_array
from .contact.parts import NEAR, PlacedPart
from .delta.loop import Delta, delta_of, parallel_to
from .graph import LONG, ContactGraph, are_parallel, joints_in
from .guides.mounting import Mounting, mounting_of
from .guides.places import Showing, showings_of
from .guides.plain_guides import plain_blocks
from .inventory import Inventory
from .model import OtherSide
from .other_side import weighed_side
from .recognition.block_search import our_block, our_rail
from .recognition.guide_contacts import GuideContacts
from .recognition.measured_guides import MeasuredBlock, MeasuredGuide, MeasuredRail, rails_of
from .recognition.moving import Parting
from .riders import Riders, Slide, riders_on

_UPRIGHT = 0.9  # the upward share of a block's own up
_RAIL_WITHOUT_ONE = 6  # block lengths


@dataclass(eq=False)
class Carriage:
    """Holds one carriage. It stays the same object for as long as its guides and picks do."""

    blocks: list[Instance]
    rails: list[Instance]
    frame: FreeCAD.Matrix  # Its X is the travel.
    room: tuple[float, float]  # This is the room for the blocks on their rails, backward and forward.
    rail_moves: bool
    showings: Sequence[Showing] = ()  # Each of its checks has one.

    @cached_property
    def key(self) -> Hashable:
        return tuple(sorted(block.key for block in self.blocks)), self.rail_moves

    @property
    def name(self) -> str:
        """Returns the label of its axis, or else of the group of adopted guides or of its first block."""
        block = self.blocks[0]
        owner = block.item.get("Axis") or (block.obj.getParentGroup() if block.stands_for else None)
        return block.path if owner is None else owner.Label

    @cached_property
    def travelling(self) -> frozenset[str]:
        return frozenset(guide.key for guide in (self.rails if self.rail_moves else self.blocks))

    @cached_property
    def standing(self) -> frozenset[str]:
        return frozenset(guide.key for guide in (self.blocks if self.rail_moves else self.rails))

    @cached_property
    def guides(self) -> frozenset[str]:
        return self.travelling | self.standing

    @cached_property
    def objects(self) -> set[FreeCAD.DocumentObject]:
        """Returns our rails and blocks among its guides.

        Another model on one of them changes this carriage.
        """
        return {guide.obj for guide in (*self.blocks, *self.rails) if guide.item.role is Role.GUIDE}

    @cached_property
    def picked(self) -> frozenset[str]:
        """Returns the keys of the parts that any of its checks picks, without its own guides."""
        return frozenset(key for showing in self.showings for key in showing.parts) - self.guides

    @cached_property
    def excluded(self) -> frozenset[str]:
        """Returns the keys of the parts that all of its checks exclude."""
        return (
            frozenset.intersection(*(it.excluded for it in self.showings)) if self.showings else frozenset()
        )

    @cached_property
    def along(self) -> Array:
        return np.array(as_tuple(direction_in(self.frame, X)))

    @cached_property
    def turned_round(self) -> Carriage:
        """Returns the carriage with the roles of rails and blocks swapped, so that the others travel."""
        return Carriage(self.blocks, self.rails, self.frame, self.room, not self.rail_moves)


class Carriages:
    """Finds the carriages of one document in its present state."""

    def __init__(self, doc: FreeCAD.Document, inventory: Inventory, picks: Sequence[Picks]) -> None:
        self._doc, self._inventory, self._joints = doc, inventory, joints_in(doc)
        self._owner: Source = doc.Name, ""
        groups: dict[Hashable, list[Showing]] = {}
        for showing in (
            it for each in picks if each.guides.blocks for it in showings_of(each, doc, inventory)
        ):
            groups.setdefault(showing.key, []).append(showing)
        self.checked = [
            memory.remember((source(group[0].picks.check), key), group, partial(_checked, group))
            for key, group in groups.items()
        ]
        self._plain = plain_blocks(inventory)
        plain = (*self._plain, *rails_of(self._plain))
        self._guide_of: dict[PlacedPart, MeasuredGuide | None] = {
            part: it for it in plain for part in it.bodies
        }
        self._travelling = {key for carriage in self.checked for key in carriage.travelling}
        self._note_roles()
        self.unchecked = list(self._unchecked())

    def graph(self) -> ContactGraph:
        """Returns a new contact graph for each reading, since the inventory must see all that it looks at."""
        return ContactGraph(self._inventory.scene, self._joints, self.guide_of, self._inventory.parts_of)

    def guide_of(self, part: PlacedPart) -> MeasuredGuide | None:
        if part not in self._guide_of:
            self._guide_of[part] = _seen(part)
        return self._guide_of[part]

    def mounts_of(self, guides: Iterable[Instance], reach: float = NEAR) -> list[Instance]:
        """Returns the parts that these rails and blocks are bolted to."""
        graph = self.graph()
        measured = self._guides(guide.key for guide in guides)
        return [part.instance for guide in measured for part in graph.mounts_of(guide, reach)]

    def riders(self, carriage: Carriage, below: frozenset[str] = frozenset()) -> Riders:
        """Returns what rides on the carriage.

        `below` has the keys of the standing guides of the axes that are known to carry it.
        """

        def read(_: set[Source]) -> Riders:
            parts = self._inventory.scene.by_key
            travelling, standing = (self._guides(keys) for keys in (carriage.travelling, carriage.standing))
            if not travelling:  # it is only the source of links, or has no rails that could move
                return Riders()
            rails = [guide.length for guide in (*travelling, *standing) if isinstance(guide, MeasuredRail)]
            long = LONG * max(
                rails, default=max(sum(carriage.room), _RAIL_WITHOUT_ONE * travelling[0].length)
            )
            room = carriage.room[::-1] if carriage.rail_moves else carriage.room
            slide = Slide(travelling, standing, as_array(carriage.frame), room, long, self._guides(below))
            payloads = (key for showing in carriage.showings for each in showing.payloads for key in each)
            picked = [parts[key] for key in (*carriage.picked, *payloads) if key in parts]
            return riders_on(
                self.graph(), slide, picked, lambda it: it.bodies[0].instance.key in self._travelling
            )

        inputs = carriage, below, self._joints, carriage.blocks[0].key in self._inventory.scene.by_key
        return self._inventory.remember((self._owner, ("riders", carriage.key, bool(below))), inputs, read)

    def mounting(self, carriage: Carriage, riders: Riders) -> Mounting:
        def read(_: set[Source]) -> Mounting:
            scene = self._inventory.scene
            keys = {*carriage.picked, *(rider.key for rider in riders.parts if rider.is_sure)}
            moving = scene.in_order(scene.by_key[key] for key in keys if key in scene.by_key)
            for part in moving:
                scene.note(part.reach)
            sides = map(self._guides, (carriage.travelling, carriage.standing))
            return mounting_of(scene, next(sides), next(sides), moving, self.guide_of)

        if not carriage.showings:
            return Mounting()
        return self._inventory.remember((self._owner, ("mounting", carriage.key)), (carriage, riders), read)

    def other_side(self, carriage: Carriage) -> OtherSide | None:
        """Returns what stands by its checks' picks, unless it is known that it does."""
        picks = [showing.picks for showing in carriage.showings]
        is_said = all(it.check.MovingMember != AUTOMATIC for it in picks)
        blocks = (block.obj for block in carriage.blocks)
        if is_said or not is_guessed(blocks, RAILS if carriage.rail_moves else BLOCKS):
            return None
        density = max((it.density for it in picks if it.density), default=None)
        further = [
            it for it in (*self.checked, *self.unchecked) if not are_parallel(it.along, carriage.along)
        ]

        def read(sources: set[Source]) -> OtherSide | None:
            scene, own = self._inventory.scene, self._guides(block.key for block in carriage.blocks)
            on_rails = (self._on_its_rail(block.bodies[0], None, sources) for block in own)
            measured = [
                it[0] if it else block for it, block in zip(on_rails, own) if isinstance(block, MeasuredBlock)
            ]
            if not measured:  # it is only the source of links
                return None
            moving = (
                Parting(GuideContacts(self._doc, scene, measured), measured)
                .proposal(not carriage.rail_moves)
                .moving
            )
            parts = [it.instance for it in moving if it.instance.key not in carriage.guides]
            keys = {part.key for part in parts}
            travels = [np.outer((-it.room[0], it.room[1]), it.along) for it in further if it.guides <= keys]
            guides = carriage.blocks if carriage.rail_moves else carriage.rails
            return weighed_side(parts, guides, travels, density, carriage.rail_moves, sources)

        inputs = carriage, density, further, self._joints
        return self._inventory.remember((self._owner, ("other side", carriage.key)), inputs, read)

    def delta(self, carriage: Carriage) -> Delta | None:
        others = parallel_to(carriage, (*self.checked, *self.unchecked)) if carriage.showings else []
        if not (carriage.showings and len(others) + len(carriage.blocks) >= 3):
            return None
        slot, scene = (self._owner, ("delta", carriage.key)), self._inventory.scene
        return self._inventory.remember(slot, (carriage, others), lambda _: delta_of(carriage, others, scene))

    def _guides(self, keys: Iterable[str]) -> list[MeasuredGuide]:
        parts = self._inventory.scene.by_key
        return list(filter(None, (self.guide_of(parts[key]) for key in sorted(keys) if key in parts)))

    def _note_roles(self) -> None:
        """Has the surroundings read again of each guide whose role has changed.

        What was read around a guide depends on whether it is known as one, and whether it travels.
        """
        roles = {*self._travelling, *(part.instance.key for part in self._guide_of)}
        before: set[str] = memory.remember((self._owner, "roles"), (), lambda _: set())
        parts = self._inventory.scene.by_key
        self._inventory.disturb([parts[key] for key in roles ^ before if key in parts])
        before.symmetric_difference_update(roles ^ before)

    def _unchecked(self) -> Iterator[Carriage]:
        """Yields the carriages without a check.

        Blocks go together if they belong to one axis, or run in one direction under one part.
        """
        checked = {block.key for carriage in self.checked for block in carriage.blocks}
        free = (it for it in self._inventory.built_guides() if it.instance.key not in checked)
        ours = [part for part in free if part.kind == kinds.BLOCK]
        plain = {block.bodies[0]: block for block in self._plain}
        bonds_by_block = {}
        for part in (*ours, *plain):
            read = partial(self._on_its_rail, part, plain.get(part))
            slot = self._owner, ("place on rail", part.instance.key)
            if found := self._inventory.remember(slot, (part, plain.get(part)), read):
                bonds_by_block[found[0]] = found[1]
        by_bond: dict[Hashable, list[MeasuredBlock]] = {}
        for block, bonds in bonds_by_block.items():
            for bond in bonds:
                by_bond.setdefault(bond, []).append(block)

        def on_same_carriage(block: MeasuredBlock) -> list[MeasuredBlock]:
            return [
                it
                for bond in bonds_by_block[block]
                for it in by_bond[bond]
                if are_parallel(it.along, block.along)
            ]

        left = dict.fromkeys(bonds_by_block)
        while left:
            group = sorted(
                reached([next(iter(left))], on_same_carriage), key=lambda it: it.bodies[0].instance.key
            )
            for block in group:
                left.pop(block, None)
            slot = self._owner, ("unchecked", group[0].bodies[0].instance.key)
            yield self._inventory.remember(slot, group, partial(self._carriage_of, group))

    def _on_its_rail(
        self, part: PlacedPart, block: MeasuredBlock | None, _: set[Source]
    ) -> tuple[MeasuredBlock, list[Hashable]] | None:
        """Returns a block with its rail, and what ties it to other blocks.

        Without a rail it does not travel.
        """
        near = self._inventory.scene.near(part.reach)
        if block is None:
            rails = {Placed(it.instance): self.guide_of(it) for it in near if it.kind == kinds.RAIL}
            with suppress(LinearGuideError):  # Its row is damaged, which is an error of its own.
                on_rail = place_on_rail(Placed(part.instance), list(rails))
                rail = rails[on_rail.rails[0]] if on_rail else None
                block = our_block(part, rail) if isinstance(rail, MeasuredRail) else None
        if block is None or block.rail is None:
            return None
        axis, holder = axis_of(part.instance.obj) if block.ours else None, part.instance.parent
        if axis is not None:
            is_linked = holder is not None and holder.obj.getLinkedObject(True) is part.instance.obj
            holder = holder.parent if holder and is_linked else holder
            return block, [(axis, holder)]
        return block, [*self.graph().mounts_of(block)] or [block.rail.bodies[0]]

    def _carriage_of(self, blocks: Sequence[MeasuredBlock], _: set[Source]) -> Carriage:
        first, rails = blocks[0], {rail.bodies[0]: rail for rail in rails_of(blocks)}
        behind, ahead = math.inf, math.inf
        for block in blocks:
            ends = [
                float((rail.origin + rail.along * share * rail.length - block.origin) @ first.along)
                for rail in rails_of([block])
                for share in (0, 1)
            ]
            behind, ahead = (
                min(behind, -min(ends) - block.length / 2),
                min(ahead, max(ends) - block.length / 2),
            )
        origin, along, up = (FreeCAD.Vector(*each) for each in (first.origin, first.along, first.up))
        return Carriage(
            [block.bodies[0].instance for block in blocks],
            [part.instance for part in rails],
            frame_at(origin, along, up),
            (max(behind, 0.0), max(ahead, 0.0)),
            self._rails_move(blocks, list(rails.values())),
        )

    def _rails_move(self, blocks: Sequence[MeasuredBlock], rails: Sequence[MeasuredRail]) -> bool:
        """Tells whether the rails travel rather than the blocks.

        Only a look at the whole machine tells, so it is taken just where there is reason to doubt.
        """
        graph, scene = self.graph(), self._inventory.scene
        is_doubtful = blocks[0].up[2] < _UPRIGHT or bool(self._joints.grounded)
        if not (is_doubtful and graph.mounts_of(blocks[0]) and any(map(graph.mounts_of, rails))):
            return False
        return Parting(GuideContacts(self._doc, scene, blocks), blocks).rails_move


def _checked(showings: Sequence[Showing], _: set[Source]) -> Carriage:
    first = showings[0]
    layout, room = first.picks.guides.layout, (0.0, 0.0)
    if layout is not None and any(layout.on_rails):
        room = layout.free_travel()
    frame = first.blocks[0].matrix if layout is None else first.shift * layout.frame
    return Carriage(first.blocks, first.rails, frame, room, first.picks.rail_moves, showings)


def _seen(part: PlacedPart) -> MeasuredGuide | None:
    makers: dict[str | None, Callable[[], MeasuredGuide]] = {
        kinds.RAIL: lambda: our_rail(part),
        kinds.BLOCK: lambda: our_block(part, None),
    }
    with suppress(LinearGuideError):  # Its row is damaged, which is an error of its own.
        return makers[part.kind]() if part.kind in makers else None
    return None
