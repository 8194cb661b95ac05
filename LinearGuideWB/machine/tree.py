"""Which carriage rides on which."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Callable, Iterable, Iterator, Sequence, TypeVar

from ..findings import ASSUMPTION, INCOMPLETE, Finding
from .carriages import Carriage, Carriages
from .contact.flow import reached
from .contact.parts import NEAR, PlacedPart
from .contact.scene import Scene
from .delta.loop import Delta
from .graph import are_parallel
from .model import OtherSide
from .riders import Riders

_Key = TypeVar("_Key")


@dataclass(eq=False)
class Node:
    carriage: Carriage
    riders: Riders
    delta: Delta | None = None  # It is set where it is one of three towers.
    # Each has its reason, which is "" where it is picked.
    carries: dict[Node, str] = field(default_factory=dict)
    below: list[Node] = field(default_factory=list)  # the nearest first
    fellows: list[Node] = field(default_factory=list)
    # These also move the part that has this key, and it is not known how.
    conflicts: dict[Node, str] = field(default_factory=dict)
    # They are related in any of these ways, or by a part or a guide.
    related: list[Node] = field(default_factory=list)
    is_in_a_circle: bool = False
    other_side: OtherSide | None = None

    def above(self) -> set[Node]:
        return reached(self.carries, lambda node: node.carries)

    def signature(self) -> tuple[object, ...]:
        """It stays equal for as long as its place in the machine stays."""
        reasons = [
            (node.carriage, reason) for node, reason in (*self.carries.items(), *self.conflicts.items())
        ]
        fellows = [node.carriage for node in self.fellows]
        return self.carriage, self.riders, reasons, fellows, self.is_in_a_circle, self.other_side


def stacks_of(carriages: Carriages, parts: dict[str, PlacedPart]) -> list[list[Node]]:
    """Groups the axes that bear on each other and have a check. Each comes after those that carry it."""
    nodes = [Node(it, carriages.riders(it), carriages.delta(it)) for it in carriages.checked]
    carriers = _index(nodes, lambda node: node.riders.guides)
    for found in carriages.unchecked:
        carriage = _as_it_hangs(found, {node for key in found.guides for node in carriers.get(key, ())})
        nodes.append(Node(carriage, carriages.riders(carriage)))
    _stack(nodes, parts)
    # A frame that a nozzle or a cable touches seems to ride, until it is known to bear the axes below.
    anew = [Node(node.carriage, _riders_above_the_frame(node, carriages), node.delta) for node in nodes]
    if any(first.riders != second.riders for first, second in zip(nodes, anew)):
        nodes = anew
        _stack(nodes, parts)
    for node in nodes:
        node.other_side = carriages.other_side(node.carriage)
    stacks, order = [], {node: number for number, node in enumerate(nodes)}
    left = dict.fromkeys(node for node in nodes if node.carriage.showings)
    while left:
        stack = reached([next(iter(left))], lambda node: node.related)
        stacks.append(sorted(stack, key=lambda node: (len(node.below), order[node])))
        for node in stack:
            left.pop(node, None)
    return stacks


def _riders_above_the_frame(node: Node, carriages: Carriages) -> Riders:
    if not (node.below and any(node.riders)):
        return node.riders
    return carriages.riders(node.carriage, frozenset().union(*(it.carriage.standing for it in node.below)))


def _as_it_hangs(carriage: Carriage, carriers: Iterable[Node]) -> Carriage:
    """Returns the carriage with the side that travels put right.

    Of an axis without a check, that side stands which is mounted across a carriage as a whole.
    """
    for carrier in carriers:
        mounted, is_across = (
            set(carrier.riders.guides),
            not are_parallel(carrier.carriage.along, carriage.along),
        )
        if is_across and carriage.travelling <= mounted and mounted.isdisjoint(carriage.standing):
            return carriage.turned_round
    return carriage


def _stack(nodes: Sequence[Node], parts: dict[str, PlacedPart]) -> None:
    """Works out which node carries which.

    The surest evidence comes first, and weaker evidence never turns a stack round.
    """
    by_guide = _index(nodes, lambda node: node.carriage.guides)

    def others(node: Node, keys: Iterable[str]) -> Iterator[Node]:
        found = {other for key in by_guide.keys() & keys for other in by_guide[key]} if nodes[1:] else set()
        for other in sorted(found, key=lambda other: str(other.carriage.key)):
            own, theirs = node.carriage, other.carriage
            if own.guides.isdisjoint(theirs.guides) and own.excluded.isdisjoint(theirs.standing):
                yield other

    for tower in (node for node in nodes if node.delta):
        for other in (it for it in nodes if _is_tower_of(tower, it)):
            _relate(tower, other)
    for lower in nodes:
        for upper in others(lower, lower.carriage.picked):
            if _is_picked(lower, upper):
                _put(lower, upper, "")
    grips = {
        (lower, upper): max(lower.riders.guides.get(key, -1.0) for key in upper.carriage.standing)
        for lower in nodes
        for upper in others(lower, lower.riders.guides)
        if upper.carriage.standing
    }
    for (lower, upper), grip in sorted(grips.items(), key=lambda each: -each[1]):
        if grip >= 0 and not _are_stacked(lower, upper):
            _put(lower, upper, "it is mounted on the carriage")
    by_part = _index(nodes, _moved_by) if nodes[1:] else {}
    pairs = {(a, b): key for key, each in by_part.items() for a in each for b in each if a is not b}
    pairs = {
        pair: key
        for pair, key in pairs.items()
        if pair[0].carriage.guides.isdisjoint(pair[1].carriage.guides)
    }
    for lower, upper in pairs:
        if not _are_stacked(lower, upper) and _is_above(upper.carriage, lower.carriage, parts):
            _put(lower, upper, "the checks of both move the same parts")
    for (first, second), key in pairs.items():
        if not _are_stacked(first, second) and _are_parallel(first, second):
            first.fellows.append(second)
        elif not _are_stacked(first, second) and first.carriage.showings and second.carriage.showings:
            first.conflicts[second] = key
    by_object = _index(nodes, lambda node: node.carriage.objects)
    for group in (*by_object.values(), *by_part.values()):
        for first, second in zip(group, group[1:]):
            _relate(first, second)
    for lower in nodes:
        for upper in lower.above():
            upper.below.append(lower)
    for node in nodes:
        node.below.sort(key=lambda lower: -len(lower.below))


def _index(nodes: Sequence[Node], keys_of: Callable[[Node], Iterable[_Key]]) -> dict[_Key, list[Node]]:
    found: dict[_Key, list[Node]] = {}
    for node in nodes:
        for key in keys_of(node):
            found.setdefault(key, []).append(node)
    return found


def _moved_by(node: Node) -> Iterable[str]:
    return (
        sorted(node.carriage.picked)
        if node.carriage.showings
        else [it.key for it in node.riders.parts if it.is_sure]
    )


def _is_picked(lower: Node, upper: Node) -> bool:
    """Tells whether the upper node's picked guides really ride on the lower one.

    Blocks that run alongside on rails that stand are the other side of the same carriage.
    """
    own, theirs = lower.carriage, upper.carriage
    if not _are_parallel(lower, upper) or not own.picked.isdisjoint(theirs.standing):
        return True
    return bool(theirs.showings) and theirs.picked.isdisjoint(own.travelling)


def _put(lower: Node, upper: Node, reason: str) -> None:
    if _is_tower_of(lower, upper) or _is_tower_of(upper, lower):
        return  # the arms lead from each tower to the others, but none rides on another
    if lower in upper.above():
        lower.is_in_a_circle = upper.is_in_a_circle = True
    else:
        lower.carries[upper] = reason
    _relate(lower, upper)


def _is_tower_of(node: Node, other: Node) -> bool:
    return bool(node.delta and node.delta.arms and other.carriage in node.delta.towers[1:])


def _relate(first: Node, second: Node) -> None:
    first.related.append(second)
    second.related.append(first)


def _are_stacked(first: Node, second: Node) -> bool:
    return first in second.above() or second in first.above()


def _are_parallel(first: Node, second: Node) -> bool:
    return are_parallel(first.carriage.along, second.carriage.along)


def _is_above(upper: Carriage, lower: Carriage, parts: dict[str, PlacedPart]) -> bool:
    """The checks of both move the same parts. Parallel ones may be the two sides of one gantry."""
    shared = upper.picked & lower.picked
    common = Scene(parts[key] for key in shared if key in parts)
    on_upper, on_lower = (
        any(common.near(parts[key].reach, NEAR) for key in each.travelling if key in parts)
        for each in (upper, lower)
    )
    has_more = len(shared) < len(lower.picked)
    if not shared or are_parallel(upper.along, lower.along):
        return on_upper and not on_lower and has_more
    return on_upper if on_upper != on_lower else has_more and len(shared) == len(upper.picked)


def findings_on(
    node: Node, name_of: Callable[[Node], str], path_of: Callable[[str], str]
) -> Iterator[Finding]:
    for upper, reason in node.carries.items():
        if reason:
            text = f"The axis of {name_of(upper)} rides along, since {reason}."
            yield Finding("rides-along", text, severity=ASSUMPTION)
    for other, key in node.conflicts.items():
        text = (
            f"{name_of(other)} moves {path_of(key)} too, in another direction, but neither axis lies on the "
            "other. Pick the upper axis among the lower's moving parts, or take the part out of one check."
        )
        yield Finding("crossed-axes", text, severity=INCOMPLETE)
    if node.is_in_a_circle:
        text = f"The axis of {name_of(node)} carries itself. Take the lower axis out of the upper's parts."
        yield Finding("circle-of-axes", text, severity=INCOMPLETE)
