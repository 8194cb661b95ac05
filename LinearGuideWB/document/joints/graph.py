"""Which components of an assembly hang on which."""

from __future__ import annotations

from typing import Callable, Collection, Iterable

import FreeCAD

from .native import FIXED, Joint, all_joints, grounds_in


class Graph:
    """Holds how the components are joined, as if the parts in `without` were not there."""

    def __init__(self, assembly: FreeCAD.DocumentObject, without: Collection[FreeCAD.DocumentObject]) -> None:
        self.joints = [joint for joint in all_joints(assembly) if joint.holds]
        self.grounded = set(grounds_in(assembly))
        self._without = set(without)
        self._neighbours: dict[FreeCAD.DocumentObject, list[tuple[FreeCAD.DocumentObject, Joint]]] = {}
        for joint in self.joints:
            first, second = joint.ends
            assert first is not None and second is not None  # it holds
            self._neighbours.setdefault(first, []).append((second, joint))
            self._neighbours.setdefault(second, []).append((first, joint))
        self.grounded |= {part for part in self._neighbours if _is_datum(part)}
        self.held = self._reached(self.grounded)  # This is what leads to the ground.

    def neighbours(self, part: FreeCAD.DocumentObject) -> list[tuple[FreeCAD.DocumentObject, Joint]]:
        return [pair for pair in self._neighbours.get(part, ()) if pair[0] not in self._without]

    def rigid_with(self, part: FreeCAD.DocumentObject) -> set[FreeCAD.DocumentObject]:
        return self._reached([part], lambda _, joint: joint.kind == FIXED)

    def hanging_on(self, part: FreeCAD.DocumentObject) -> set[FreeCAD.DocumentObject]:
        """Returns the part and all that must move with it, or nothing if it is rigid with the ground."""
        rigid = self.rigid_with(part)
        if not self.grounded.isdisjoint(rigid):
            return set()
        held_otherwise = self._reached(self.grounded, lambda other, _: other not in rigid)
        return self._reached(rigid, lambda other, _: other not in held_otherwise)

    def _reached(
        self,
        starts: Iterable[FreeCAD.DocumentObject],
        passes: Callable[[FreeCAD.DocumentObject, Joint], bool] = lambda *_: True,
    ) -> set[FreeCAD.DocumentObject]:
        found = set(starts) - self._without
        pending = list(found)
        while pending:
            for other, joint in self.neighbours(pending.pop()):
                if other not in found and passes(other, joint):
                    found.add(other)
                    pending.append(other)
        return found


def _is_datum(part: FreeCAD.DocumentObject) -> bool:
    """Tells whether the part is an origin or a datum, which the solver takes as ground."""
    return part.TypeId in (
        "App::Origin",
        "App::Plane",
        "App::Line",
        "App::Point",
        "Part::LocalCoordinateSystem",
    )
