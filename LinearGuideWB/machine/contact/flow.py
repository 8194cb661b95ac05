"""The weakest place at which a graph parts in two."""

from __future__ import annotations

from typing import Callable, Hashable, Iterable, Mapping, TypeVar

Node = TypeVar("Node", bound=Hashable)
_NONE_LEFT = 1e-9


def source_side(
    connections: Callable[[Node], Mapping[Node, float]],
    sources: Iterable[Node],
    sinks: Iterable[Node],
    pulls: Mapping[Node, float],
    anchoring: Callable[[Node], float] = lambda node: 0.0,
) -> set[Node]:
    """Returns what stays with the sources when the weakest ties that part them from the sinks are cut.

    `pulls` tie single nodes to the sources where positive, and to the sinks where negative.
    `anchoring` ties any other node to the sinks. The search goes no further than to the nearest of those.
    """
    spare = {**pulls, **dict.fromkeys(sinks, -float("inf")), **dict.fromkeys(sources, float("inf"))}
    room: dict[Node, dict[Node, float]] = {}

    def room_at(node: Node) -> dict[Node, float]:
        if node not in room:
            room[node] = dict(connections(node))
        return room[node]

    while True:
        came_from: dict[Node, Node | None] = {node: None for node, left in spare.items() if left > _NONE_LEFT}
        level = list(came_from)
        ends: list[Node] = []
        while level and not ends:
            further = (
                (it, node) for node in level for it, left in room_at(node).items() if left > _NONE_LEFT
            )
            new = {other: node for other, node in further if other not in came_from}
            came_from.update(new)
            spare.update({node: -anchoring(node) for node in new if node not in spare})
            level, ends = list(new), [node for node in new if spare[node] < -_NONE_LEFT]
        if not ends:
            return set(came_from)
        for end in ends:
            path = [end]
            while (before := came_from[path[-1]]) is not None:
                path.append(before)
            steps = list(zip(path[1:], path))
            flow = min(spare[path[-1]], -spare[end], *(room[a][b] for a, b in steps))
            spare[path[-1]] -= flow
            spare[end] += flow
            for a, b in steps:
                room[a][b] -= flow
                if spare[b] > -float("inf"):  # nothing goes on from a sink, so its ties are not needed
                    room_at(b)[a] = room_at(b).get(a, 0.0) + flow


def steps_to(starts: Iterable[Node], step: Callable[[Node], Iterable[Node]]) -> dict[Node, int]:
    """Returns the fewest steps that lead to each node."""
    found = dict.fromkeys(starts, 0)
    pending = list(found)
    for node in pending:  # it grows as it goes
        new = {other: found[node] + 1 for other in step(node) if other not in found}
        found.update(new)
        pending += new
    return found


def reached(starts: Iterable[Node], step: Callable[[Node], Iterable[Node]]) -> set[Node]:
    return set(steps_to(starts, step))
