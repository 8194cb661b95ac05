"""What rides on one carriage beside the parts that are picked. The search goes outward, as far as it must."""

from __future__ import annotations

import heapq
import itertools
import math
from dataclasses import dataclass
from typing import TYPE_CHECKING, Callable, Collection, Iterable, Mapping, NamedTuple, Sequence

import numpy as np

from ..assembly.instance import Instance
from ..assembly.picks import Pick
from .contact.flow import reached, source_side
from .contact.parts import CLOSE, NEAR, PlacedPart, boxes_moved, contact_of, gaps_to
from .contact.scene import Scene, pick_of
from .graph import FIRM, MOUNTED, ContactGraph, hold_of, is_drive, length_along
from .recognition.measured_guides import MeasuredGuide

if TYPE_CHECKING:
    from .contact.forms import Array

_IN_DOUBT = 2.0  # a part may travel unless the frame holds it so many times as firmly as the carriage does
_CARRIAGE = "carriage"  # the node that stands for all that is known to travel


class Rider(NamedTuple):
    key: str
    pick: Pick
    is_sure: bool  # the carriage holds it, and the frame holds it less
    offset: float = 0.0  # This is how far along the travel the carriage has to go to come under it.


class Riders(NamedTuple):
    parts: tuple[Rider, ...] = ()
    guides: Mapping[str, float] = {}  # the keys of other guides on the carriage, and how firmly it holds each


@dataclass(frozen=True)
class Slide:
    """Holds the guides of one carriage, and how far it goes."""

    travelling: Sequence[MeasuredGuide]
    standing: Sequence[MeasuredGuide]
    frame: Array  # Its X is the travel.
    room: tuple[float, float]  # backward and forward
    long: float  # mm along the travel, from which a part may reach over all of it
    below: Sequence[MeasuredGuide] = ()  # the standing guides of the axes that carry it


def riders_on(
    graph: ContactGraph,
    slide: Slide,
    picked: Collection[PlacedPart],
    travels: Callable[[MeasuredGuide], bool],
) -> Riders:
    """Returns what rides on a carriage.

    `travels` tells the guides with which other carriages move. What they bear is theirs.
    """
    return _Search(graph, slide, picked, travels).riders()


class _Search:
    def __init__(
        self,
        graph: ContactGraph,
        slide: Slide,
        picked: Collection[PlacedPart],
        travels: Callable[[MeasuredGuide], bool],
    ) -> None:
        self._graph, self._slide, self._travels = graph, slide, travels
        self._along, self._inverse = slide.frame[:3, 0], np.linalg.inv(slide.frame)
        self._below = {part for guide in slide.below for part in guide.bodies}
        self._standing = self._below.union(*(guide.bodies for guide in slide.standing))
        self._known = set(picked).union(*(guide.bodies for guide in slide.travelling)) - self._standing
        self._carriage = Scene(_in_order(self._known))
        self._mounts = {part for guide in slide.travelling for part in graph.mounts_of(guide)}
        self._housings = {
            **{at.key: True for part in self._standing for at in _containers_of(part)},
            **{
                at.key: False
                for part in self._known
                if not graph.guide_of(part)
                for at in _containers_of(part)
            },
        }
        self._anchored: dict[PlacedPart, float] = {}

    def riders(self) -> Riders:
        swept = self._swept(boxes_moved(self._inverse, self._carriage.reaches))
        hull = np.concatenate((swept[:, :3].min(axis=0), swept[:, 3:].max(axis=0)))
        near = self._graph.scene.near(boxes_moved(self._slide.frame, hull[None])[0], CLOSE)
        around = _in_order(set(near) - self._known - self._standing)
        firm, possible = self._connections_of_the_carriage(around)
        sure, all_of_them = self._cut(firm), self._cut(possible)
        offsets = self._adrift([part for part in around if part not in all_of_them], all_of_them)
        found = _in_order({*sure, *all_of_them, *offsets})
        guides = {part for part in found if self._graph.guide_of(part)}
        grips = self._grips(possible, all_of_them) if guides else {}
        resting = reached(
            (part for part, hold in possible.items() if hold >= FIRM and part in sure),
            lambda part: sure.intersection(self._connections(part)),
        )
        return Riders(
            tuple(
                Rider(part.instance.key, pick_of(part.instance), part in resting, offsets.get(part, 0.0))
                for part in found
                if part not in guides
            ),
            {part.instance.key: grips.get(part, 0.0) for part in guides},
        )

    def _grips(self, holds: dict[PlacedPart, float], riding: set[PlacedPart]) -> dict[PlacedPart, float]:
        """Returns the weakest hold on the firmest way from the carriage to each part."""
        order, found = itertools.count(), {}
        pending = sorted((-hold, next(order), part) for part, hold in holds.items() if part in riding)
        while pending:
            weakest, _, part = heapq.heappop(pending)
            if part not in found:
                found[part] = -weakest
                for other, hold in self._connections(part).items():
                    if other in riding:
                        heapq.heappush(pending, (max(weakest, -hold), next(order), other))
        return found

    def _connections_of_the_carriage(
        self, around: Sequence[PlacedPart]
    ) -> tuple[dict[PlacedPart, float], dict[PlacedPart, float]]:
        """Returns the carriage's holds on the other parts, as modelled and at their most."""
        graph = self._graph
        firm: dict[PlacedPart, float] = {}
        for part in self._carriage.bodies:
            for other, hold in graph.far_connections(part).items():
                firm[other] = firm.get(other, 0.0) + hold
        possible = {part: _IN_DOUBT * hold for part, hold in firm.items()}
        for part in around:
            guide = graph.guide_of(part)
            if guide is not None:  # it may stand on spacers that are not drawn
                is_mounted = not self._known.isdisjoint(graph.mounts_of(guide, CLOSE))
                firm[part] = possible[part] = MOUNTED if is_mounted else 0.0
                continue
            for own in self._carriage.near(part.reach):
                bearing = graph.guide_of(own)
                contact = contact_of(own, part)
                if bearing is not None:  # a guide holds only what is bolted to it; others stand in its way
                    hold = most = MOUNTED if part in graph.mounts_of(bearing) else 0.0
                else:
                    hold = most = hold_of(contact) if contact.gap <= NEAR else 0.0
                    most = max(most, 0.0 if self._is_long(part) else contact.facing)
                firm[part] = firm.get(part, 0.0) + hold
                possible[part] = possible.get(part, 0.0) + _IN_DOUBT * most
        return firm, possible

    def _cut(self, holds: dict[PlacedPart, float]) -> set[PlacedPart]:
        first = {part: holds[part] for part in _in_order(holds) if part not in self._known}

        def connections(node: PlacedPart | str) -> dict[PlacedPart | str, float]:
            return dict((first if isinstance(node, str) else self._connections(node)).items())

        def anchoring(node: PlacedPart | str) -> float:
            return 0.0 if isinstance(node, str) else self._anchoring(node)

        sources: list[PlacedPart | str] = [_CARRIAGE]
        return {it for it in source_side(connections, sources, (), {}, anchoring) if not isinstance(it, str)}

    def _connections(self, part: PlacedPart) -> dict[PlacedPart, float]:
        """Returns the part's holds on all but the carriage.

        Nothing holds through a guide, from its blocks to its rails.
        """
        graph, is_guide = self._graph, self._graph.guide_of(part) is not None
        bolted = graph.bolted_to(part)
        holds = dict.fromkeys(bolted, MOUNTED) if is_guide else graph.connections(part)
        free = (it for it in _in_order(holds) if it not in self._known)
        return {other: holds[other] for other in free if other in bolted or graph.guide_of(other) is None}

    def _anchoring(self, part: PlacedPart) -> float:
        """Returns how firmly the part is known not to travel with this carriage."""
        if part not in self._anchored:
            graph, guide = self._graph, self._graph.guide_of(part)
            if part in self._mounts:
                hold = 0.0
            elif part in self._standing or graph.is_grounded(part) or (guide and self._travels(guide)):
                hold = math.inf
            elif guide is not None:
                hold = 0.0
            elif self._is_a_bed(part):
                hold = math.inf
            else:
                hold = (
                    length_along(part, self._along) if is_drive(part, self._along, self._slide.long) else 0.0
                )
                hold += FIRM if self._is_housed_with_the_rails(part) else 0.0
                rails = self._below.intersection(graph.scene.near(part.reach)) if self._below else ()
                hold += sum(hold_of(contact_of(rail, part)) for rail in _in_order(rails))
            self._anchored[part] = hold
        return self._anchored[part]

    def _is_housed_with_the_rails(self, part: PlacedPart) -> bool:
        """Tells whether the nearest container with any clue has standing guides, and no moving parts."""
        return next(
            (self._housings[at.key] for at in _containers_of(part) if at.key in self._housings), False
        )

    def _is_a_bed(self, part: PlacedPart) -> bool:
        """Tells whether the part bears our rails, or another carriage bears it.

        Without rails, only its length tells.
        """
        guides = filter(None, map(self._graph.guide_of, self._graph.bolted_to(part)))
        if any(guide.bodies[0] in self._standing or self._travels(guide) for guide in guides):
            return True
        return not self._slide.standing and self._is_long(part)

    def _adrift(self, around: Sequence[PlacedPart], riding: set[PlacedPart]) -> dict[PlacedPart, float]:
        """Returns the parts that nothing holds, close to the carriage's way.

        It may have driven off from under them.
        """
        moving = Scene(_in_order(part for part in (*self._known, *riding) if not self._graph.guide_of(part)))
        swept = self._swept(boxes_moved(self._inverse, moving.reaches))
        found: dict[PlacedPart, float] = {}
        held: set[PlacedPart] = set()
        for part in around:
            if part in found or part in held or self._graph.guide_of(part):
                continue
            box = part.limits_in(self._inverse)
            near = (moving.bodies[row] for row in np.flatnonzero(gaps_to(swept, box) <= CLOSE))
            skins = np.concatenate([np.zeros((0, 6)), *(own.skin_in(self._inverse) for own in near)])
            gaps = gaps_to(self._swept(skins), box)
            gap = max(gaps.min(initial=math.inf), 0.0)
            cluster = self._cluster(part, held) if gap <= CLOSE else []
            if cluster and gap <= self._gap_to_others(cluster, riding):
                ends = skins[gaps <= CLOSE]
                start, end, middle = ends[:, 0].min(), ends[:, 3].max(), (box[0] + box[3]) / 2
                is_away = box[0] > end + CLOSE or box[3] < start - CLOSE
                offset = round(float(middle - (start + end) / 2), 6) if is_away else 0.0
                found.update(dict.fromkeys(cluster, offset))
        return found

    def _cluster(self, start: PlacedPart, held: set[PlacedPart]) -> list[PlacedPart]:
        """Returns what holds together with the start, unless any of that stands.

        A frame is large, so the large parts go first.
        """
        order, graph = itertools.count(), self._graph
        cluster: dict[PlacedPart, None] = {}
        pending = [(False, 0.0, next(order), start, start)]
        while pending:
            *_, before, part = heapq.heappop(pending)
            if part in cluster or (part is not start and contact_of(before, part).gap > NEAR):
                continue
            if part in held or graph.guide_of(part) or self._is_long(part) or self._anchoring(part):
                held.update(cluster)
                return []
            cluster[part] = None
            if graph.far_connections(part):
                held.update(cluster)
                return []
            for other in _in_order(set(graph.scene.near(part.reach)) - self._known):
                heapq.heappush(pending, (other not in held, -other.bulk, next(order), part, other))
        return list(cluster)

    def _gap_to_others(self, cluster: Sequence[PlacedPart], riding: set[PlacedPart]) -> float:
        own = {*cluster, *riding, *self._known}
        pairs = ((part, other) for part in cluster for other in self._graph.scene.near(part.reach, CLOSE))
        gaps = (
            gaps_to(it.form.skin, part.limits_in(it.inverse)).min() for part, it in pairs if it not in own
        )
        return max(min(gaps, default=math.inf), 0.0)

    def _swept(self, boxes: Array) -> Array:
        behind, ahead = self._slide.room
        return boxes + (-behind, 0, 0, ahead, 0, 0)

    def _is_long(self, part: PlacedPart) -> bool:
        return length_along(part, self._along) >= self._slide.long


def _in_order(parts: Iterable[PlacedPart]) -> list[PlacedPart]:
    """Sorts the parts by key, so that nothing depends on the order of picks or edits."""
    return sorted(parts, key=lambda part: part.instance.key)


def _containers_of(part: PlacedPart) -> list[Instance]:
    return (part.instance.stands_for or part.instance).upward()[1:]
