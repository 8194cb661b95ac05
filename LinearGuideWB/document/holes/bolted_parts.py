"""The parts of a machine that a guide's bolts may go into."""

from __future__ import annotations

from typing import Iterable, Iterator

import FreeCAD

from ...assembly.instance import Instance
from ...assembly.tree.copies import unplaced
from ...assembly.tree.edges import Relation
from ...assembly.tree.link_sources import Ways, only_sources
from ...assembly.tree.roles import Role
from ...assembly.walk import document_roots, walk
from ..guides.hole_pattern import Bolt


class MachineParts:
    """Holds a machine's solid parts, without the sources that are only there to be linked."""

    def __init__(self, doc: FreeCAD.Document) -> None:
        parts, ways = walk(document_roots(doc)).instances, Ways()
        is_only_source = only_sources(doc, [ways.to(part) for part in parts])
        self.instances = [
            it for it in parts if it.item.role is Role.SHAPE and not is_only_source(ways.to(it))
        ]
        self._boxes = [_box_of(part) for part in self.instances]

    def near(self, pattern: Iterable[Bolt], reach: float) -> Iterator[Instance]:
        """Yields the parts that bolts of this length may meet."""
        around = FreeCAD.BoundBox()
        for bolt in pattern:
            around.add(bolt.start)
            around.add(bolt.start + bolt.direction * reach)
        if around.isValid():
            yield from (p for p, box in zip(self.instances, self._boxes) if box and box.intersect(around))


def is_linked(part: Instance) -> bool:
    return any(at.edge.relation is not Relation.MEMBER for at in part.upward())


def _box_of(part: Instance) -> FreeCAD.BoundBox | None:
    """Returns a part's global box, or None if it has no shape or is not of its true size."""
    shape = part.item.shape
    if shape.isNull() or not abs(abs(part.matrix.determinant()) - 1) < 1e-6:
        return None
    return unplaced(shape).BoundBox.transformed(part.matrix)
