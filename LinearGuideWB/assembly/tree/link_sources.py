"""Which parts are only there to be linked, and so would not be built."""

from __future__ import annotations

from typing import Callable, Collection, Iterable, NamedTuple

import FreeCAD

from ...observer.memory import Source, source
from .. import kinds
from ..instance import Instance
from .edges import Relation
from .items import Item
from .roles import Role, body_of, is_assembly
from .sub_assemblies import SUB_ASSEMBLY, inserted_by, source_of


class Way(NamedTuple):
    """Holds what the way down to one part tells of which objects are only the sources of links."""

    own: tuple[tuple[Source, bool], ...]  # each object before the first link, and whether it is an assembly
    hidden: tuple[tuple[Source, Source], ...]  # each hidden object, and itself or the container that hides it
    linked: tuple[Source, ...]  # This is what links show.
    copied: tuple[
        tuple[Source, frozenset[Source]], ...
    ]  # This is what the user's own links show, and what holds those.


class Ways:
    """Finds the ways to the parts of one walk, and asks each of its objects once."""

    def __init__(self) -> None:
        self._assemblies: dict[Item, bool] = {}
        self._inserted: dict[Item, bool] = {}
        self._ways: dict[Instance, tuple[Way, Source | None, bool]] = {}

    def to(self, part: Instance) -> Way:
        """Returns the way to a part. An adopted guide is shown by the links that show its solid."""
        way = self._to(part)[0]
        if part.stands_for is None:
            return way
        solid = self._to(part.stands_for)[0]
        return way._replace(linked=way.linked + solid.linked, copied=way.copied + solid.copied)

    def _to(self, at: Instance) -> tuple[Way, Source | None, bool]:
        """Returns the way to a place, what hides it since the last link, and whether no link leads to it."""
        if at in self._ways:
            return self._ways[at]
        way, hider, is_own = self._to(at.parent) if at.parent else (Way((), (), (), ()), None, True)
        own, hidden, linked, copied = way
        here, is_member = (at.item.document, at.item.name), at.edge.relation is Relation.MEMBER
        # An inserted assembly and its links stand for its source's members, and place none a second time.
        is_listed = is_member or (at.parent is not None and self._is_inserted(at.parent.item))
        if not is_member and not at.item.piece:
            is_own, linked = False, (*linked, here)
        if is_listed:
            axis = at.item.get("Axis") if at.item.role is Role.GUIDE else None
            if axis is not None and (at.parent is None or at.parent.obj is not axis):  # it stands beside that
                hider = hider if axis.Visibility or _is_mounted(axis) else source(axis)
                own += ((source(axis), False),) if is_own else ()
                hidden += ((source(axis), hider),) if hider else ()
            is_hidden = at.edge.hidden if is_member else not at.obj.Visibility
            hider = here if is_hidden and not _is_mounted(axis or at.obj) else hider
            own += ((here, self._is_assembly(at.item)),) if is_own else ()
            hidden += ((here, hider),) if hider else ()
        elif not at.item.piece:
            holders = frozenset((above.item.document, above.item.name) for above in at.upward()[1:])
            hider, copied = None, (*copied, (here, holders))
        self._ways[at] = Way(own, hidden, linked, copied), hider, is_own
        return self._ways[at]

    def _is_assembly(self, item: Item) -> bool:
        if item not in self._assemblies:
            self._assemblies[item] = item.role in (Role.PART, Role.LINK_GROUP) and is_assembly(item.obj)
        return self._assemblies[item]

    def _is_inserted(self, item: Item) -> bool:
        if item not in self._inserted:
            is_link = item.type_id == "App::Link" and not item.get("ElementCount")
            self._inserted[item] = (
                inserted_by(item.obj) is not None if is_link else item.type_id == SUB_ASSEMBLY
            )
        return self._inserted[item]


def only_sources(
    doc: FreeCAD.Document, ways: Collection[Way], picked: Iterable[Instance] = ()
) -> Callable[[Way], bool]:
    """Returns a test for the parts that are only the sources of links.

    A link's source is not built where it is hidden without its links, or lies outside the assembly.

    What is picked by itself is meant, and so is all that holds it.
    """
    linked = {each for way in ways for each in way.linked}
    if not linked:
        return lambda way: False
    assembled = {each for way in ways if any(is_top for _, is_top in way.own) for each in way.linked}
    links = doc.findObjects(SUB_ASSEMBLY) if SUB_ASSEMBLY in doc.supportedTypes() else ()
    inserted = set(map(source, filter(None, map(source_of, links))))
    around: dict[Source, frozenset[Source]] = {}  # This is what holds every link to an object.
    for shown, holders in (each for way in ways for each in way.copied):
        around[shown] = around.get(shown, holders) & holders

    meant = {source(above.obj) for start in picked for above in start.upward()}
    assembled, inserted = assembled - meant, inserted - meant
    around = {shown: holders for shown, holders in around.items() if shown not in meant}

    def is_only_source(way: Way) -> bool:
        is_inside = any(is_top and at not in linked for at, is_top in way.own)
        is_aside = any((at in assembled and not is_inside) or at in inserted for at, _ in way.own)
        return is_aside or any(at in around and hider not in around[at] for at, hider in way.hidden)

    return is_only_source


def _is_mounted(obj: FreeCAD.DocumentObject) -> bool:
    """Tells whether this is a guide that was placed on a visible part.

    Such a guide is hidden only to look under it.
    """
    placed_on = getattr(obj, "PlacedOn", None) if kinds.kind_of(obj) else None
    return bool(
        placed_on
        and (obj.PlacedVia[0] if obj.PlacedVia else body_of(placed_on[0]) or placed_on[0]).Visibility
    )
