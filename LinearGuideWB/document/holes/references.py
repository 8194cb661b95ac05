"""Which guides a part's holes are for, and where that part stands among them.

Holes in another file name their machine and its objects as text. A link back would make the two files
depend on each other, and the part's file could not be opened alone.
"""

from __future__ import annotations

import json
import os
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, Sequence

import FreeCAD

from ...assembly import kinds
from ...assembly.picks import Pick, as_picks
from ...assembly.tree.roles import is_assembly
from ...assembly.walk import Walker
from ...errors import LinearGuideError
from ...observer import watch
from ..check_fields import RAILS
from ..fields import assign
from ..frames import container_matrix, containers_of, shown_by
from ..guides.hole_pattern import Bolt, bolts_of
from ..guides.membership import axis_of, is_cross_rail
from ..guides.on_rails import Placed, guides_among


class References(NamedTuple):
    guides: list[Pick]
    via: Pick | None  # the link that shows the part beside them


@dataclass
class Mounting:
    """Holds the guides and the part in their present places."""

    guides: list[Placed]
    part_matrix: FreeCAD.Matrix
    placers: list[FreeCAD.DocumentObject]  # This is all that decides where the part stands.

    @cached_property
    def axes(self) -> set[FreeCAD.DocumentObject]:
        return {axis for guide in self.guides if (axis := axis_of(guide.obj)) is not None}

    def pattern(self) -> list[Bolt]:
        """Returns the bolts in the part's own frame."""
        if not abs(abs(self.part_matrix.determinant()) - 1) < 1e-6:
            raise LinearGuideError(
                "The part is scaled, so holes cut into it would not be of their true size."
            )
        into_part = self.part_matrix.inverse()
        built = (guide for guide in self.guides if not guide.obj.Shape.isNull())
        return [bolt.moved(into_part) for guide in built for bolt in bolts_of(guide)]

    def objects(self) -> set[FreeCAD.DocumentObject]:
        above = (at.obj for guide in self.guides for at in guide.instance.upward())
        return self.axes.union(above, self.placers)

    def sources(self) -> set[watch.Source]:
        return set(map(watch.source, self.objects()))

    def is_settled(self) -> bool:
        guides = self.axes.union(guide.obj for guide in self.guides)
        return not any({"Touched", "Invalid"} & set(guide.State) for guide in guides)

    def is_placed_on_a_part(self) -> bool:
        return any(getattr(obj, "PlacedOn", None) for obj in self.axes.union(g.obj for g in self.guides))

    def is_in_assembly(self) -> bool:
        return any(map(is_assembly, self.objects()))


def placed_guides(picks: Sequence[Pick], holes_for: str) -> list[Placed]:
    """The table of a crossed axis is bolted to its cross rails, so those count as its blocks."""
    found = Walker().walk(picks).instances
    rails = [
        rail for rail in guides_among(found, kinds.RAIL) if is_cross_rail(rail.obj) != (holes_for == RAILS)
    ]
    return rails if holes_for == RAILS else [*guides_among(found, kinds.BLOCK), *rails]


def mounting_of(holes: FreeCAD.DocumentObject) -> Mounting | None:
    """Returns the guides and the part of the holes, or None while the machine's file is not open."""
    references = _references_in_machine(holes) if holes.MachineTies else _own_references(holes)
    if references is None:
        return None
    part = getattr(holes, "Base", None) or holes
    placers = [holes, part, *containers_of(part)]
    matrix = container_matrix(part) * part.Placement.toMatrix()
    if references.via:
        source, linked, through = shown_by(*references.via)
        if source is not None:
            matrix, placers = linked, placers + through
    return Mounting(placed_guides(references.guides, holes.HolesFor), matrix, placers)


def refer_to_machine(holes: FreeCAD.DocumentObject, guides: Sequence[Pick], via: Pick) -> None:
    machine = via[0].Document
    picks = [[obj.Name, obj.ID, subname] for obj, subname in (via, *guides)]
    assign(holes, "MachineFile", _path_between(holes.Document, machine))
    assign(holes, "MachineTies", json.dumps({"uid": machine.Uid, "picks": picks}))


def machine_of(holes: FreeCAD.DocumentObject) -> FreeCAD.Document | None:
    """Returns the open document that holes of another file follow.

    Its Uid outlasts a renaming, and its path the new Uid that FreeCAD gives where a copy is open too.
    """
    uid = _stored(holes)[0]
    others = [doc for doc in FreeCAD.listDocuments().values() if doc is not holes.Document and doc.FileName]
    by_path = [doc for doc in others if _path_between(holes.Document, doc) == holes.MachineFile]
    found = (doc for doc in by_path + [doc for doc in others if doc.Uid == uid] if not doc.Partial)
    return next((doc for doc in found if holes.Document in doc.getDependentDocuments(False)), None)


def _own_references(holes: FreeCAD.DocumentObject) -> References:
    via = (holes.ShownVia[0], "".join(holes.ShownVia[1][:1])) if holes.ShownVia else None
    return References(as_picks("Guides", holes.Guides), via)


def _references_in_machine(holes: FreeCAD.DocumentObject) -> References | None:
    machine = machine_of(holes)
    if machine is None:
        return None
    by_id = {(obj.Name, obj.ID): obj for obj in machine.Objects}
    via, *guides = (
        (by_id[name, number], subname) if (name, number) in by_id else None
        for name, number, subname in _stored(holes)[1]
    )
    shown = shown_by(*via)[0] if via else None
    if shown is None or shown.Document is not holes.Document:
        return References([], None)
    return References([guide for guide in guides if guide], via)


def _stored(holes: FreeCAD.DocumentObject) -> tuple[str, list[tuple[str, int, str]]]:
    """Returns the machine's Uid, then the link and the guides.

    Damaged text names a link that is not there.
    """
    try:
        fields = json.loads(holes.MachineTies)
        picks = [(str(name), int(number), str(subname)) for name, number, subname in fields["picks"]]
        return str(fields["uid"]), [picks[0], *picks[1:]]
    except (ValueError, TypeError, LookupError, OverflowError, RecursionError):
        return "", [("", 0, "")]


def _path_between(part_doc: FreeCAD.Document, machine: FreeCAD.Document) -> str:
    try:
        path = os.path.relpath(machine.FileName, os.path.dirname(part_doc.FileName))
    except ValueError:  # The file is on another drive, or not saved.
        path = machine.FileName
    return path.replace(os.sep, "/")
