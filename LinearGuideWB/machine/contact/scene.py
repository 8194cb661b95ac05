"""Some parts of a machine, and which are near each other."""

from __future__ import annotations

from collections import Counter
from contextlib import contextmanager
from functools import cached_property
from typing import TYPE_CHECKING, Collection, Iterable, Iterator, Sequence

import numpy as np

from ...assembly.instance import Instance
from ...assembly.picks import Pick
from ...assembly.tree.roles import Role
from ...document.frames import nearest_pick
from .parts import NEAR, Contact, PlacedPart, contact_of, gaps_to

if TYPE_CHECKING:
    from .forms import Array

_OUTWARD = np.array((-1, -1, -1, 1, 1, 1))


def pick_of(instance: Instance) -> Pick:
    return nearest_pick(*instance.pick)


class Scene:
    def __init__(self, bodies: Iterable[PlacedPart], faults: Sequence[Instance] = ()) -> None:
        self.bodies, self.faults = list(bodies), faults
        self._recordings: list[list[Array]] = []

    @contextmanager
    def recording(self) -> Iterator[list[Array]]:
        """Collects the boxes in which it is searched meanwhile."""
        self._recordings.append([])
        try:
            yield self._recordings[-1]
        finally:
            boxes = self._recordings.pop()
            for outer in self._recordings[-1:]:
                outer += boxes

    def note(self, box: Array | Sequence[float], gap: float = 0.0) -> None:
        """Notes that what is being read depends on all that lies so close to the box."""
        for boxes in self._recordings[-1:]:
            boxes.append(_OUTWARD * gap + box)

    @cached_property
    def bars(self) -> list[PlacedPart]:
        return [
            part for part in self.bodies if part.form.is_bar and part.instance.item.role is not Role.GUIDE
        ]

    @cached_property
    def by_key(self) -> dict[str, PlacedPart]:
        return {part.instance.key: part for part in self.bodies}

    @cached_property
    def reaches(self) -> Array:
        return np.array([body.reach for body in self.bodies]).reshape(-1, 6)

    @cached_property
    def _sweep(self) -> tuple[Array, Array, Array, float]:
        """Sorts the parts along the longest side, so that one body is held against its surroundings only."""
        lows, highs = self.reaches[:, :3], self.reaches[:, 3:]
        axis = int(np.ptp(lows, axis=0).argmax()) if len(lows) else 0
        order = lows[:, axis].argsort(kind="stable")
        return order, lows[order, axis], np.maximum.accumulate(highs[order, axis]), axis

    def near(self, box: Array | Sequence[float], gap: float = NEAR) -> list[PlacedPart]:
        """Returns the parts whose global boxes come that close to this one."""
        self.note(box, gap)
        order, lows, highs, axis = self._sweep
        first = highs.searchsorted(box[int(axis)] - gap)
        rows = order[first : lows.searchsorted(box[int(axis) + 3] + gap, side="right")]
        return [self.bodies[row] for row in np.sort(rows[gaps_to(self.reaches[rows], box) <= gap])]

    def outermost(self, chosen: Collection[PlacedPart]) -> list[Instance]:
        """Returns the chosen parts in the tree's order.

        A container stands for its parts where all of them are chosen.
        """
        counts = Counter(above.key for body in chosen for above in body.instance.upward())
        tops = (
            next(
                above
                for above in reversed(body.instance.upward())
                if counts[above.key] == len(self._held[above.key]) and not above.is_folder
            )
            for body in self.in_order(chosen)
        )
        return list(dict.fromkeys(tops))

    def faults_among(self, keys: Collection[str]) -> list[Instance]:
        """Returns the faults in a container whose visible parts are all among these.

        Where no other part is in view, that container is the whole machine, and tells nothing.
        """
        parts = [body.instance for body in self.bodies] if self.faults else []
        own = {part.item for part in parts if part.key in keys}
        others = (part for part in parts if not (part.item in own or part.hidden))
        if all(part.item.role is Role.GUIDE and not part.stands_for for part in others):
            return []
        shares: dict[str, set[bool]] = {}
        for part in parts:
            for above in () if part.hidden and part.key not in keys else (part.stands_for or part).upward():
                shares.setdefault(above.key, set()).add(part.key in keys)
        return [
            fault
            for fault in self.faults
            if next((shares[above.key] for above in fault.upward() if above.key in shares), None) == {True}
        ]

    def held_by(self, containers: Iterable[Instance]) -> list[PlacedPart]:
        return self.in_order({part for container in containers for part in self._held[container.key]})

    def is_all_in(self, container: Instance) -> bool:
        """Tells whether it has every part that is in view."""
        shown = (part for part in self.bodies if not part.instance.hidden)
        return set(self._held[container.key]).issuperset(shown)

    def in_order(self, bodies: Iterable[PlacedPart]) -> list[PlacedPart]:
        return sorted(bodies, key=self._rows.__getitem__)

    @cached_property
    def _held(self) -> dict[str, list[PlacedPart]]:
        found: dict[str, list[PlacedPart]] = {}
        for part in self.bodies:
            for above in part.instance.upward():
                found.setdefault(above.key, []).append(part)
        return found

    @cached_property
    def _rows(self) -> dict[PlacedPart, int]:
        return {body: row for row, body in enumerate(self.bodies)}

    def neighbours(self, body: PlacedPart) -> dict[PlacedPart, Contact]:
        """Returns the parts that touch the body, or nearly do."""
        contacts = ((other, contact_of(body, other)) for other in self.near(body.reach) if other is not body)
        return {other: contact for other, contact in contacts if contact.gap <= NEAR}
