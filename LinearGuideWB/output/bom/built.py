"""The rails and blocks that would be built, among the parts that a walk has found."""

from __future__ import annotations

import os
from typing import Hashable, Iterable, NamedTuple, Sequence

import FreeCAD

from ...assembly import adopted, kinds
from ...assembly.files.index import Damaged, Index
from ...assembly.instance import Instance
from ...assembly.tree.edges import Edge, Relation
from ...assembly.tree.link_sources import Ways, only_sources
from ...assembly.tree.roles import Role
from ...assembly.walk import Walker, solids_under
from ...observer.memory import memory


class Built(NamedTuple):
    guides: list[Instance]  # an adopted one has the solid that it stands for
    plain: list[Instance]  # These are all other parts.
    sources: list[Instance]  # the guides that are left out, as they are only there to be linked


class _Adoption(NamedTuple):
    guide: Instance
    solid: Instance
    whole: Instance  # the part of which the solid may be one piece


def built_among(
    documents: Sequence[FreeCAD.Document],
    parts: Sequence[Instance],
    picked: Iterable[Instance],
    walker: Walker,
) -> Built:
    """Returns what would be built among the parts.

    The parts come from a walk without adoptions.
    """
    ways, adoptions = Ways(), _adoptions(documents, walker)
    is_only_source = only_sources(documents[0], [ways.to(part) for part in parts], picked)
    shown = {part.obj for part in parts}
    stand_ins = {each.guide.obj for obj in shown & adoptions.keys() for each in adoptions[obj]}
    built = Built([], [], [])
    places: dict[Hashable, list[tuple[Instance, bool]]] = {}
    for part in parts:
        is_built = not is_only_source(ways.to(part))
        if part.item.role is not Role.GUIDE:
            guides = _adopters(part, adoptions.get(part.obj, ()))
            if is_built and not guides:
                built.plain.append(part)
        else:
            guides = [] if part.obj in stand_ins and part.edge.relation is Relation.MEMBER else [part]
        for guide in guides:
            # Its solid was hidden for it to be shown.
            replaces = (
                guide.edge.relation is Relation.MEMBER and guide.item.get("Replaces") and guide.obj.Visibility
            )
            places.setdefault((guide.obj, place_of(guide)), []).append((guide, is_built or bool(replaces)))
    for alike in places.values():
        # A hidden copy in the very place of its original, as a section cut leaves it, is no further part.
        in_view = [guide for guide, is_built in alike if is_built and not (guide.stands_for or guide).hidden]
        first = min((guide for guide, _ in alike), key=lambda guide: len(ways.to(guide).linked))
        if any(is_built for _, is_built in alike):
            built.guides.extend(in_view or [first])
        else:
            built.sources.append(first)
    return built


def place_of(guide: Instance) -> Hashable:
    return tuple(round(value, 2) for value in guide.matrix.A[:12])


def load_adoptions(documents: Sequence[FreeCAD.Document]) -> None:
    """Loads in full the linked files that have adopted guides.

    Of a linked file FreeCAD loads only what the links need, which its adopted guides never are.
    """
    active = FreeCAD.ActiveDocument
    partial = [used for used in with_linked(documents) if used.Partial and used not in documents]
    for path in [used.FileName for used in partial if _lacks_adoptions(used)]:
        FreeCAD.openDocument(path, True)
        if active is not None and active not in partial:
            FreeCAD.setActiveDocument(active.Name)


def _lacks_adoptions(doc: FreeCAD.Document) -> bool:
    def read(_: object) -> bool:
        try:
            names = Index(doc.FileName, tested=False).objects
        except (Damaged, OSError):  # the warning on plain guides then names their solids
            return False
        ours = (adopted.NAME + kind.capitalize() for kind in kinds.GUIDE_KINDS)
        return any(name.startswith(start) and not doc.getObject(name) for start in ours for name in names)

    return memory.remember(((doc.Name, ""), "lacks adoptions"), (), read)


def with_linked(documents: Sequence[FreeCAD.Document]) -> list[FreeCAD.Document]:
    linked = (used for doc in documents for used in doc.getDependentDocuments(False))
    return list(dict.fromkeys([*documents, *linked]))


def _adoptions(
    documents: Sequence[FreeCAD.Document], walker: Walker
) -> dict[FreeCAD.DocumentObject, list[_Adoption]]:
    """Returns the adoptions, also those of linked files, by the object of their solid."""
    found: dict[FreeCAD.DocumentObject, list[_Adoption]] = {}
    for guide in (guide for used in with_linked(documents) for guide in adopted.adopted_in(used)):
        if solid := solids_under(guide).first:
            whole = next(at for at in solid.upward() if not at.item.piece)
            found.setdefault(whole.obj, []).append(
                _Adoption(walker.locate(walker.items[guide]), solid, whole)
            )
    return found


def _adopters(part: Instance, adoptions: Iterable[_Adoption]) -> list[Instance]:
    """Returns the guides that stand for a part.

    Wherever an adopted solid is shown, its guide is meant: of several, the one on the most similar way.
    """

    def kinship(adoption: _Adoption) -> tuple[bool, int]:
        keys = adoption.whole.key, part.key
        return keys[0] == keys[1], len(os.path.commonprefix([key[::-1] for key in keys]))

    guides = []
    for guide, _, whole in {it.solid.item.name: it for it in sorted(adoptions, key=kinship)}.values():
        if whole == part:
            guides.append(Instance(guide.parent, guide.edge))
        else:
            offset = whole.matrix.inverse() * guide.matrix
            guides.append(Instance(part, Edge(guide.item, Relation.SOURCE, guide.item.name, offset)))
        guides[-1].stands_for = part
    return guides
