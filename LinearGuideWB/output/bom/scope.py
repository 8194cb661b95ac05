"""The rails and blocks that a bill of materials covers, and what may be missing from them."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Iterator, Sequence

import FreeCAD

from ...assembly import kinds
from ...assembly.files.findings import losses_in
from ...assembly.instance import Instance
from ...assembly.kinds import objects_of
from ...assembly.picks import Pick, as_picks
from ...assembly.tree.consumed import tools_of
from ...assembly.tree.edges import Edge, Relation
from ...assembly.tree.roles import CONTAINERS, Role, is_assembly
from ...assembly.walk import Walk, Walker, document_assemblies
from ...document.guides.membership import blocks_following, missing_members
from ...document.guides.on_rails import Placed, guides_among
from ...document.guides.placing import SPOT
from ...document.holes.bolted_parts import is_linked
from ...document.stored_format import is_newer
from ...editing.edits import require_document
from ...errors import bad_value
from ...findings import Finding, continued, grouped, listing
from .built import built_among, load_adoptions, with_linked
from .unlisted import plain_guides


@dataclass
class Scope:
    name: str
    rails: list[Placed]
    blocks: list[Placed]
    plain: list[Instance]  # These are all other parts.
    warnings: list[str]
    documents: list[FreeCAD.Document]  # Its own comes first, and then those that it links.


def scope_of(source: object) -> Scope:
    """Returns what a bill covers.

    A document stands for its assembly, or for all that it holds if it has none.
    """
    if isinstance(source, FreeCAD.Document):
        require_document(source)
        doc, documents, picks = source, [source], []
    else:
        picks = as_picks("doc_or_container", source)
        if not picks:
            raise bad_value("doc_or_container", source, "a document, a container or some parts")
        documents = list(dict.fromkeys(obj.Document for obj, _ in picks))
        doc = documents[0]
    load_adoptions(documents)
    walker = Walker(with_adoptions=False)
    assemblies = [] if picks else document_assemblies(doc)
    name = ", ".join(dict.fromkeys(obj.Label for obj in assemblies or [obj for obj, _ in picks])) or doc.Label
    picks = picks or [(obj, "") for obj in assemblies]
    tops = [] if picks else [(obj, "") for obj in doc.Objects if walker.is_root(walker.items[obj])]
    found = walker.walk([*tops, *picks, *_belonging_to(picks)])
    linked = with_linked(documents)
    guides = {obj for each in linked for obj in objects_of(each, *kinds.GUIDE_KINDS)}
    users = {user for guide in guides for user in guide.InListRecursive}
    features = (at for at in found.instances if at.item.role is Role.SHAPE and at.obj in users)
    inputs = {at: dict(_used_up(walker, at, users)) for at in features}
    machined = [guide for each in inputs.values() for guide, is_tool in each.items() if not is_tool]
    picked = (walker.resolve(*pick) for pick in picks)
    built = built_among(documents, [*found.instances, *machined], filter(None, picked), walker)

    warnings = [
        *losses_in(linked),
        *map(str, grouped(_faults(found, users))),
        *plain_guides(doc, built),
        *_short_axes(walker),
    ]
    for feature, used in inputs.items():
        for cuts, fate in ((False, "are listed as they are sold"), (True, "only cut it, so are not counted")):
            labels = sorted({guide.item.label for guide, is_tool in used.items() if is_tool == cuts})
            warnings += listing(f"These guides are inputs of {feature.item.label}, and {fate}", labels)
    if assemblies:
        counted = {at.obj for at in (*found.instances, *built.guides)}
        left_out = [at.path for at in walker.instances_of(doc, guides - counted)]
        warnings += listing(f"These guides are not in {name}, and are not counted", left_out)
    if len(assemblies) > 1:
        warnings.append(f"The document has several assemblies, and all are counted: {name}.")
    sources = [(at.stands_for or at).path for at in built.sources]
    warnings += listing("These are hidden or set aside, so only the links to them are counted", sources)
    rails, blocks = (guides_among(built.guides, kind) for kind in (kinds.RAIL, kinds.BLOCK))
    return Scope(name, rails, blocks, built.plain, warnings, linked)


def _belonging_to(picks: Sequence[Pick]) -> Iterator[Pick]:
    """Yields the guides that belong to the picked assemblies.

    A guide that lies on a part of an assembly or carries one belongs to it, wherever the tree has it.
    """
    walker = Walker()
    assemblies = {obj for obj, subname in picks if not subname and is_assembly(obj)}

    def leads_inside(parts: Sequence[Pick]) -> bool:
        return any(above.obj in assemblies for at in walker.walk(parts).instances for above in at.upward())

    documents = {assembly.Document for assembly in assemblies}
    for obj in (it for doc in documents for it in objects_of(doc, kinds.AXIS, kinds.RAIL, kinds.CHECK)):
        if is_newer(obj):
            continue
        if kinds.kind_of(obj) == kinds.CHECK:
            guides = as_picks("Guides", obj.Guides)
            if not leads_inside(guides) and leads_inside(as_picks("MovingParts", obj.MovingParts)):
                rails = (at.item.get("Rail") for at in walker.walk(guides).instances if not is_linked(at))
                yield from (*guides, *((rail, "") for rail in rails if rail))
        elif not obj.getParentGeoFeatureGroup() and (spot := SPOT.read(obj)):
            if leads_inside([spot.via or (spot.owner, "")]):
                yield from ((guide, "") for guide in (obj, *blocks_following(obj)))


def _faults(found: Walk, users: set[FreeCAD.DocumentObject]) -> Iterator[Finding]:
    """Yields the walk's faults that may cost a row.

    A fault in a plain part costs no row. Those of the guides themselves go with their rows.
    """
    for at, text in found.faults:
        if at is None or at.item.role in (Role.LINK, *CONTAINERS):
            yield continued(text, "Guides in it may be missing")
        elif at.item.role is Role.SHAPE and at.obj in users and kinds.kind_of(at.obj) != kinds.HOLES:
            yield continued(text, "Guides that it copies may be miscounted")


def _short_axes(walker: Walker) -> list[str]:
    axes = {item.obj for item in walker.items.used if item.role is Role.AXIS and not is_newer(item.obj)}
    return [
        f"{axis.Label} lacks its {', '.join(missing)}: deleted, or in a file that is only partly loaded."
        for axis in sorted(axes, key=lambda axis: axis.Label)
        if (missing := missing_members(axis))
    ]


def _used_up(
    walker: Walker, part: Instance, users: set[FreeCAD.DocumentObject], is_tool: bool = False
) -> Iterator[tuple[Instance, bool]]:
    """Yields the guides that a shape is made from, and whether each only cuts it.

    A notched rail is still bought.
    """
    item = part.item
    if item.role is Role.GUIDE:
        yield part, is_tool
    elif item.obj in users:
        tools = tools_of(item.obj, item.type_id, item.properties)
        for used in walker.items.inputs(item):
            is_axis = used.role is Role.AXIS or used.get("Axis") is not None  # an axis has its parts anyway
            start = Instance(part, Edge(used, Relation.PIECE, used.name, used.placement(), hidden=True))
            for below in walker.expand([start]).instances:
                yield from _used_up(walker, below, users, (is_tool or used.obj in tools) and not is_axis)
