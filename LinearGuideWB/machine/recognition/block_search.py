"""Finds the blocks among plain solids: it measures what may be one, and takes what scores well enough."""

from __future__ import annotations

import itertools
import math
from functools import cached_property
from typing import TYPE_CHECKING, Iterator, Mapping, Sequence

import numpy as np

from ...assembly import kinds
from ...assembly.shapes.solids import solid_of
from ...assembly.tree.roles import Role
from ...catalog.model import Guide
from ...document.guides.on_rails import BUTTED, Placed
from ...progress import Progress
from ..contact.flow import reached
from ..contact.forms import FLAT, as_array
from ..contact.parts import PlacedPart, moved
from ..contact.scene import Scene
from . import fits, labels
from .evidence import (
    CERTAIN,
    HEIGHT,
    LIKE_A_BLOCK,
    LIKE_ANOTHER,
    LONGER,
    SHORTER,
    WIDTH,
    WORTH_ASKING,
    hole_fit,
)
from .measured_guides import MeasuredBlock, MeasuredRail, forward, frame_of, nearest_axis

if TYPE_CHECKING:
    from ..contact.forms import Array

_SHORTEST_RAIL, _SLENDER = 20.0, 2.0  # mm, and its length over its width
_ASKEW, _ASIDE = math.cos(math.radians(2)), 2.5  # mm
_SLACK = 0.7  # mm by which a block's small parts may stick out of it
_LOPSIDED = 0.9  # mm between the middles of a block's box and its rail, as a nipple at its side causes
_BULGE = 3.0  # mm
_PARKED = 0.4  # A block's middle may be past its rail's end by this share of its length.
_SMALLEST_BLOCK, _LARGEST_BLOCK = 15.0, 900.0  # mm across
_TOP_HEAVY = 0.015  # A channel shifts the center of mass by more than this share of the height.
_FULL = 0.9  # A solid that fills this share of its box has no channel.


class BlockSearch:
    """Finds blocks among plain solids.

    `told` has the user's word on some solids, by their keys. None says only that one is a block.
    """

    def __init__(self, scene: Scene, told: Mapping[str, Guide | None] | None = None) -> None:
        self._scene, self._told = scene, told or {}
        self._taken: set[PlacedPart] = set()
        self._rails: dict[PlacedPart, MeasuredRail] = {}
        self._blocks: list[MeasuredBlock] = []
        self._doubtful: list[MeasuredBlock] = []

    @cached_property
    def sizes(self) -> fits.Sizes:
        return fits.catalog_sizes()

    def blocks(self, progress: Progress | None = None) -> list[MeasuredBlock]:
        bodies, found = self._scene.bodies, []
        for number, body in enumerate(bodies):
            if progress:
                progress(number, len(bodies))
            found += self.blocks_on(list(self.as_rail(body)))
        found += self._backed_by(found)
        self._butt(dict(self._rails))
        plain = (body for body in bodies if body.instance.item.role is not Role.GUIDE)
        # What was judged on a bar gets no second try by itself, unless the bar is all that is wrong.
        on_a_bar = {
            block.bodies[0]
            for block in self._doubtful
            if block.score >= WORTH_ASKING or not labels.has_code(block.names, self.sizes.series)
        }
        loose = (self._alone(body) for body in plain if body not in self._taken and body not in on_a_bar)
        found += self._accepted(list(filter(None, loose)))
        return found + self._backed_by(found)

    def near_misses(self) -> list[MeasuredBlock]:
        """Gives the solids that `blocks` has only just turned down, the likeliest first."""
        found, used = [], set(self._taken)
        for block in sorted(self._doubtful, key=lambda block: -block.score):
            if (
                block.score >= WORTH_ASKING
                and used.isdisjoint(block.bodies)
                and not self._is_around_a_block(block)
            ):
                found.append(block)
                used.update(block.bodies)
        return found

    def blocks_on(self, sides: Sequence[MeasuredRail]) -> list[MeasuredBlock]:
        """Returns the blocks on a bar.

        `sides` are one bar with each face up that may be. Without counterbores, only a block tells.
        """
        if not sides or sides[0].bodies[0] in self._taken:
            return []
        bar = sides[0].bodies[0]
        around = [body for body in self._scene.near(bar.reach, 0.5) if body is not bar]
        riders = [body for body in around if body.instance.item.role is not Role.GUIDE]
        seeds = ((body, rail) for rail in sides for body in riders if straddles(body, rail))
        blocks = self._accepted(list(filter(None, itertools.starmap(self._block, seeds))))
        return sorted(blocks, key=lambda block: float(block.origin @ sides[0].along))

    def _accepted(self, candidates: Sequence[MeasuredBlock]) -> list[MeasuredBlock]:
        """Returns the candidates that count as blocks.

        The likeliest takes its solids first, so an end cap or a bracket cannot take a block's place.
        """
        found = []
        for block in sorted(candidates, key=lambda block: (-block.score, -block.bodies[0].bulk)):
            if block.score < CERTAIN and block.bodies[0].instance.key not in self._told and not block.is_told:
                self._doubtful.append(block)
            elif self._take(block):
                found.append(block)
        return sorted(found, key=candidates.index)

    def _backed_by(self, found: Sequence[MeasuredBlock]) -> list[MeasuredBlock]:
        """Returns the doubtful blocks that count after all. Blocks come in sets, so equals back them."""
        doubtful = [block for block in self._doubtful if block.score >= WORTH_ASKING]
        seated = [block for block in doubtful if block.rail]

        def backing(block: MeasuredBlock) -> float:
            if any(_are_alike(block, other) for other in found):
                return LIKE_A_BLOCK
            others = (other for other in seated if other.bodies[0] is not block.bodies[0])
            return LIKE_ANOTHER if block.rail and any(_are_alike(block, it) for it in others) else 0.0

        backed = [block for block in doubtful if block.score + backing(block) >= CERTAIN]
        return [block for block in backed if self._take(block)]

    def _take(self, block: MeasuredBlock) -> bool:
        """Claims a block's solids, and tells whether that worked.

        It fails where another block has the solid, or has the rail with another face up.
        """
        rail, seed = block.rail, block.bodies[0]
        if seed in self._taken or (rail is None and self._lies_on_a_block(block)):
            return False
        if rail is not None and self._rails.get(rail.bodies[0], rail) is not rail:
            return False
        if self._is_around_a_block(block):
            return False
        self._blocks.append(block)
        block.bodies = [body for body in block.bodies if body not in self._taken]
        self._taken.update(block.bodies)
        if rail is not None and rail.bodies[0] not in self._rails:
            self._rails[rail.bodies[0]] = rail
            if rail.ours is None:
                rail.bodies += self._fittings(rail)
                self._taken.update(rail.bodies)
        return True

    def _is_around_a_block(self, block: MeasuredBlock) -> bool:
        """Tells whether the solid wraps another block.

        A printed carriage may wrap its block, with the same holes and the same name.
        """
        halves = np.array((block.length, block.width, block.height)) / 2
        inner = (other.bodies[0].center for other in self._blocks if other.width + _SLACK < block.width)
        return any((abs(moved(block.inverse, it) + (0, 0, halves[2])) < halves).all() for it in inner)

    def _lies_on_a_block(self, block: MeasuredBlock) -> bool:
        """Tells whether the solid is a spacer on a block.

        A spacer has the outline and the holes of the block under it, and often its name.
        """
        seed = block.bodies[0]
        if block.is_told or seed.form.fill < _FULL:
            return False
        blocks = {other.bodies[0] for other in self._blocks}
        return any(other in blocks or other.kind == kinds.BLOCK for other in self._scene.neighbours(seed))

    def as_rail(self, body: PlacedPart) -> Iterator[MeasuredRail]:
        if body.instance.item.role is Role.GUIDE:
            if body.instance.item.get(kinds.KIND_PROPERTY) == kinds.RAIL:
                yield our_rail(body)
            return
        if body.across < _SHORTEST_RAIL:
            return
        first, second, long = body.size.argsort()
        if body.size[long] < _SLENDER * body.size[first]:
            return
        for (side, top), sense in itertools.product(((second, first), (first, second)), (1, -1)):
            width, height, length = map(float, body.size[[side, top, long]])
            if self.sizes.is_section(width, height):
                along, up = forward(body.axes[long]), body.axes[top] * sense
                origin = body.center - along * length / 2 - up * height / 2
                yield MeasuredRail([body], frame_of(origin, along, up), length, width, height)

    def _butt(self, rails: dict[PlacedPart, MeasuredRail]) -> None:
        def next_to(rail: MeasuredRail) -> Iterator[MeasuredRail]:
            for body in self._scene.near(rail.bodies[0].reach, BUTTED):
                for other in [rails[body]] if body in rails else self.as_rail(body):
                    if _goes_on(rail, other):
                        self._taken.add(body)
                        yield rails.setdefault(body, other)

        for rail in list(rails.values()):
            rail.butted = sorted(
                reached([rail], next_to) - {rail}, key=lambda other: other.origin @ rail.along
            )

    def _block(self, seed: PlacedPart, rail: MeasuredRail) -> MeasuredBlock | None:
        if seed in self._taken:
            return None
        block = self._measured(seed, nearest_axis(seed, rail.along), nearest_axis(seed, rail.up), rail)
        near = self.sizes.near(block.width, block.top or 0.0, rail)
        if rail.ours is not None:
            own = rail.ours
            near = [g for g in near if (g.vendor, g.rail.model) == (own.vendor, own.rail.model)] or near
        told = self._told.get(seed.instance.key) or self._told.get(rail.bodies[0].instance.key)
        return self._judged(block, near, told)

    def _alone(self, body: PlacedPart) -> MeasuredBlock | None:
        """Returns the solid as a block without a rail, or None.

        A block whose rail is missing needs a label or its holes. Sizes sift the solids first.
        """
        if not _SMALLEST_BLOCK <= body.across <= _LARGEST_BLOCK:
            return None
        told = self._told.get(body.instance.key)
        names = labels.names_of(body.instance)
        is_named = body.instance.key in self._told or labels.has_code(names, self.sizes.series)
        slack, found = HEIGHT.rough if is_named else HEIGHT.true, []
        for order in itertools.permutations(range(3)):
            size = body.size[list(order)].tolist()
            if size[2] > size[1] + slack:
                continue  # No block is higher than it is wide.
            near = self.sizes.of_outline(size, slack) if self.sizes.is_outline(size, slack) else []
            if told is not None and told.block_spec is not None:
                spec = told.block
                if max(abs(size[1] - spec.width), abs(size[2] - spec.height + spec.clearance)) > slack:
                    continue
            elif not near:
                continue
            along, up = forward(body.axes[order[0]]), body.axes[order[2]]
            block = self._measured(body, along, up, None)
            if is_named or (len(block.holes) and any(hole_fit(block, guide) for guide in near)):
                block = self._measured(body, along, up * self._top_side(block), None)
                found.append(self._judged(block, near, told))
        return max(filter(None, found), key=lambda block: block.score, default=None)

    def _top_side(self, block: MeasuredBlock) -> float:
        """Returns 1 if the block's top faces up in its frame, and else -1.

        The channel shifts its weight to the top. A plain box has its holes there, or a part on it.
        """
        body, up = block.bodies[0], block.up
        solid = solid_of(body.instance.item)
        shift = float((np.array(tuple(body.instance.matrix.multVec(solid.center))) - body.center) @ up)
        if solid.volume and abs(shift) > _TOP_HEAVY * block.height:
            return math.copysign(1.0, shift)
        corners = moved(block.inverse @ body.matrix, body.form.corners)
        distances = abs(corners[:, None, :2] - block.holes).max(axis=2).min(axis=1, initial=np.inf)
        is_inner = abs(corners[:, 1]) < block.width / 2 - FLAT
        levels = corners[is_inner & (distances < block.width / 10), 2]
        opens = [bool((abs(levels - face) < FLAT).any()) for face in (0.0, -block.height)]
        if opens[0] != opens[1]:
            return 1.0 if opens[0] else -1.0
        lying = max(self._scene.neighbours(body).items(), key=lambda pair: pair[1].area, default=None)
        return math.copysign(1.0, up @ (lying[0].center - body.center) if lying else up[2])

    def _judged(
        self, block: MeasuredBlock, near: Sequence[Guide], told: Guide | None
    ) -> MeasuredBlock | None:
        if told is not None and told.block_spec is not None:
            near = [*near, told] if fits.may_be(block, told) else []
        elif told is not None:
            near = [guide for guide in near if guide.rail == told.rail]
        if not near:
            return None
        self._gather(block, near)
        fits.judge(block, near)
        if told is not None and told.block_spec is not None:
            block.fits = [told, *(guide for guide in block.fits if guide is not told)]
            block.best, block.doubts, block.is_told = told, [], True
        elif told is not None:
            block.score += CERTAIN - WORTH_ASKING  # The user vouches for its rail.
        if fit := hole_fit(block, block.fits[0]):  # Seals and nipples make a block's ends unequal.
            block.shift(block.along * fit.middle)
        return block

    def _measured(
        self, seed: PlacedPart, along: Array, up: Array, rail: MeasuredRail | None
    ) -> MeasuredBlock:
        """Measures a solid as a block. Its sizes leave out a nipple at its side or at its end."""
        frame = frame_of(seed.center, along, up)
        halves = seed.extent(frame[:3, :3].T) / 2
        corners = moved(np.linalg.inv(frame) @ seed.matrix, seed.form.corners)
        low, high = corners.min(axis=0), corners.max(axis=0)
        # The box of a spline is too large, so corners count unless the solid is round and has few.
        is_round = np.maximum(halves + low, halves - high) > _BULGE
        low, high = np.where(is_round, -halves, low), np.where(is_round, halves, high)
        if rail is not None and abs(moved(rail.inverse, seed.center)[1]) > _LOPSIDED:
            top = corners[corners[:, 2] > corners[:, 2].max() - 0.1, 1]
            if abs(middle := (top.max() + top.min()) / 2) > 0.5:
                half = min(high[1] - middle, middle - low[1])
                low[1], high[1] = middle - half, middle + half
        wide = corners[abs(corners[:, 1] - (low[1] + high[1]) / 2) > (high[1] - low[1]) / 4, 0]
        if len(wide) > 1 and np.ptp(wide) > (high[0] - low[0]) / 3:
            low[0], high[0] = wide.min(), wide.max()
        frame[:3, 3] = moved(frame, np.append((low[:2] + high[:2]) / 2, high[2]))
        length, width, height = map(float, high - low)
        return MeasuredBlock([seed], frame, length, width, height, rail=rail)

    def _gather(self, block: MeasuredBlock, near: Sequence[Guide]) -> None:
        """Takes a block's end caps, seals and nipple, and measures its length over them."""
        seed = block.bodies[0]
        ends, body = [-block.length / 2, block.length / 2], block.length
        as_wide = [guide for guide in near if abs(guide.block.width - block.width) <= WIDTH.rough]
        steel = min(
            as_wide or near,
            key=lambda guide: min(abs(guide.block.body_length - body), abs(guide.block.length - body)),
        )
        half = max(steel.block.length + LONGER, body) / 2
        far, side = half + fits.NIPPLE * block.width, block.width / 2 + _SLACK
        for other in self._scene.near(seed.reach, far):
            is_foreign = other.instance.item.piece and other.instance.parent != seed.instance.parent
            if other is seed or is_foreign or other in self._taken or other.instance.item.role is Role.GUIDE:
                continue
            x0, y0, z0, x1, y1, z1 = other.limits_in(block.inverse)
            is_cap = y1 - y0 > block.width / 2
            is_within = max(-y0, y1) <= side and z1 <= _SLACK and z0 >= -block.height - 2 * _SLACK
            is_at_end = max(-x0, x1) <= half or (not is_cap and max(-x0, x1) <= far and max(x0, -x1) <= half)
            is_over_rail = (
                is_cap
                or block.rail is None
                or moved(block.rail.inverse, other.center)[2]
                > (block.rail.height if max(-y0, y1) < block.rail.width / 2 else 0.0)
            )
            if is_within and is_at_end and is_over_rail:
                block.bodies.append(other)
                ends = [min(ends[0], x0), max(ends[1], x1)] if is_cap else ends
        block.length = ends[1] - ends[0]
        block.shift(block.along * sum(ends) / 2)

    def _fittings(self, rail: MeasuredRail) -> list[PlacedPart]:
        """Gives the caps and strips that came in one shape with the rail."""
        around = (body for body in self._scene.near(rail.bodies[0].reach, 0.5) if body is not rail.bodies[0])
        whole = rail.bodies[0].instance.parent if rail.bodies[0].instance.item.piece else None
        room = np.array((0, -rail.width / 2, 0, rail.length, rail.width / 2, rail.height))
        room += np.repeat((-_SLACK, _SLACK), 3)
        siblings = (body for body in around if whole and body.instance.parent == whole)
        return [
            body
            for body in siblings
            if body not in self._taken
            and ((limits := body.limits_in(rail.inverse))[:3] >= room[:3]).all()
            and (limits[3:] <= room[3:]).all()
        ]


def our_rail(body: PlacedPart) -> MeasuredRail:
    guide = Placed(body.instance).product.guide
    spec = guide.rail
    return MeasuredRail(
        [body], _our_frame(body), body.instance.obj.Length.Value, spec.width, spec.height, guide
    )


def our_block(body: PlacedPart, rail: MeasuredRail | None) -> MeasuredBlock:
    guide, frame = Placed(body.instance).product.guide, _our_frame(body)
    spec = guide.block
    frame[:3, 3] += frame[:3, 2] * spec.height
    return MeasuredBlock([body], frame, spec.length, spec.width, spec.height - spec.clearance, guide, rail)


def _our_frame(body: PlacedPart) -> Array:
    matrix = as_array(body.instance.matrix)
    along, up = (matrix[:3, index] / np.linalg.norm(matrix[:3, index]) for index in (0, 2))
    return frame_of(matrix[:3, 3], along, up)


def _are_alike(block: MeasuredBlock, other: MeasuredBlock) -> bool:
    is_section = max(abs(block.width - other.width), abs(block.height - other.height)) < _SLACK
    return is_section and abs(block.length - other.length) < SHORTER


def _goes_on(rail: MeasuredRail, other: MeasuredRail) -> bool:
    start, aside, above = moved(rail.inverse, other.origin)
    offsets = aside, above, other.width - rail.width, other.height - rail.height
    is_in_line = (
        max(map(abs, offsets)) < BUTTED / 2 and min(other.along @ rail.along, other.up @ rail.up) > _ASKEW
    )
    return bool(is_in_line and min(abs(start - rail.length), abs(start + other.length)) <= BUTTED)


def straddles(body: PlacedPart, rail: MeasuredRail) -> bool:
    if not may_straddle(body, rail.bodies[0]):
        return False
    x, y, z = moved(rail.inverse, body.center)
    if not (abs(y) <= _ASIDE + 0.2 * rail.width and rail.height / 2 < z):
        return False
    if min(abs(body.axes @ rail.along).max(), abs(body.axes @ rail.up).max()) < _ASKEW:
        return False
    length, width, height = body.extent(np.array([nearest_axis(body, way) for way in rail.frame[:3, :3].T]))
    is_around = width > rail.width + 2 and -1 < z - height / 2 < rail.height - 0.5 < z + height / 2 - 0.5
    is_over = -_PARKED * length <= x <= rail.length + _PARKED * length
    return bool(is_around and is_over and length > 0.3 * width)


def may_straddle(body: PlacedPart, bar: PlacedPart) -> bool:
    """Tells quickly, by plain boxes, whether part and bar overlap and the part is wider than the bar."""
    ours, theirs = body.reach, bar.reach
    if any(ours[axis] >= theirs[axis + 3] or theirs[axis] >= ours[axis + 3] for axis in range(3)):
        return False
    return body.across > min(bar.size) + 2
