"""One place in the tree of instances: an object, and the way that leads to it."""

from __future__ import annotations

import FreeCAD

from .picks import Pick
from .tree.edges import Edge, Relation
from .tree.roles import Role, is_assembly3


class Instance:
    """Stands for a physical part, or a container or link above one.

    `matrix` leads from the own frame of `obj` (its shape without its Placement) to global coordinates.
    `key` is the same text for the same instance, by whichever way it was picked.
    """

    __slots__ = (
        "parent",
        "edge",
        "item",
        "obj",
        "key",
        "path",
        "matrix",
        "hidden",
        "may_be_overruled",
        "stands_for",
        "_prefix",
    )

    def __init__(self, parent: Instance | None, edge: Edge) -> None:
        item = edge.child
        self.parent = parent
        self.edge = edge
        self.item = item
        self.obj: FreeCAD.DocumentObject = item.obj
        if parent is None:
            prefix, path, matrix, hidden = f"{item.document}#", item.label, edge.matrix, edge.hidden
        else:
            prefix, path = parent._prefix, parent.path
            matrix, hidden = parent.matrix * edge.matrix, parent.hidden or edge.hidden
            if edge.relation is Relation.ELEMENT:
                path = f"{path}[{edge.step}]"
            elif edge.relation is not Relation.SOURCE and not is_assembly3(parent.item.properties):
                path = f"{path}/{item.label}"  # an Assembly3 assembly would only add its folder "Parts"
        self.key: str = f"{prefix}{edge.step}."
        self.path: str = path
        self.matrix: FreeCAD.Matrix = matrix
        self.hidden: bool = hidden
        self.may_be_overruled: bool = item.may_overrule or (parent is not None and parent.may_be_overruled)
        self.stands_for: Instance | None = None  # the solid at which a walk has met an adopted guide
        self._prefix: str = prefix if self.is_folder else self.key

    def __repr__(self) -> str:
        return f"<Instance {self.path}>"

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Instance) and self.key == other.key

    def __hash__(self) -> int:
        return hash(self.key)

    @property
    def is_folder(self) -> bool:
        """Tells whether this is a plain group.

        A plain group sorts parts without placing them, so keys and picks leave it out.
        """
        return self.item.role is Role.GROUP and self.edge.relation is Relation.MEMBER

    @property
    def chain(self) -> tuple[FreeCAD.DocumentObject, ...]:
        """Returns the containers and links above it, outermost first."""
        return tuple(above.obj for above in self.upward()[:0:-1])

    @property
    def pick(self) -> Pick:
        """Returns the pick that selects only this instance, from its top-level root."""
        root, *below = [i for i in self.upward() if i is self or not i.is_folder][::-1]
        return root.obj, "".join(f"{i.edge.step}." for i in below if i.edge.step)

    def upward(self) -> list[Instance]:
        """Returns this instance, then all that is above it."""
        found = [self]
        above = self.parent
        while above is not None:
            found.append(above)
            above = above.parent
        return found
