"""The rails and blocks that a bill of materials covers, and what may be missing from them."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Iterator, Sequence

import FreeCAD

from ...assembly import kinds
from ...assembly.files.findings import losses_in
from ...assembly.items import Item, reachable
from ...assembly.kinds import objects_of
from ...assembly.picks import Pick, as_picks
from ...assembly.roles import CONTAINERS, Role, is_assembly
from ...assembly.walk import Walk, Walker, document_assemblies
from ...document.guides.membership import blocks_following, missing_members
from ...document.guides.placing import SPOT
from ...document.guides.seating import Placed, guides_among
from ...document.stored_format import is_newer
from ...editing.edits import require_document
from ...errors import bad_value
from ...findings import Finding, continued, grouped, listing
from ...machine.inventory import inventory_of


@dataclass
class Scope:
    name: str
    rails: list[Placed]
    blocks: list[Placed]
    warnings: list[str]


def scope_of(source: object) -> Scope:
    """A document stands for its assembly, or for all that it holds if it has none."""
    walker, assemblies = Walker(), []
    if isinstance(source, FreeCAD.Document):
        require_document(source)
        assemblies = document_assemblies(source)
        tops = assemblies or [obj for obj in source.Objects if walker.is_root(walker.items[obj])]
        picks, name = [(obj, "") for obj in tops], ", ".join(obj.Label for obj in assemblies) or source.Label
        documents = [source]
    else:
        picks = as_picks("doc_or_container", source)
        if not picks:
            raise bad_value("doc_or_container", source, "a document, a container or some parts")
        name = ", ".join(dict.fromkeys(obj.Label for obj, _ in picks))
        documents = [obj.Document for obj, _ in picks]
    found = walker.walk([*picks, *_placed_on(picks)])
    linked = {used for doc in set(documents) for used in doc.getDependentDocuments(False)}
    guides = [obj for doc in linked for obj in objects_of(doc, *kinds.GUIDE_KINDS)]
    users = {user for guide in guides for user in guide.InListRecursive}
    warnings = losses_in(linked)
    warnings += [
        *map(str, grouped(_faults(found, users))),
        *_short_axes(walker),
        *_used_up(walker, found, users),
    ]
    if assemblies:
        warnings += _outside(walker, found, documents[0], name)
    if len(assemblies) > 1:
        warnings.append(f"The document has several assemblies, and all are counted: {name}.")
    sources = _only_sources(source, found) if isinstance(source, FreeCAD.Document) else {}
    warnings += listing(
        "These are hidden and shown by links, so only the links are counted", list(sources.values())
    )
    built = [instance for instance in found.instances if instance.key not in sources]
    return Scope(name, guides_among(built, kinds.RAIL), guides_among(built, kinds.BLOCK), warnings)


def _only_sources(doc: FreeCAD.Document, found: Walk) -> dict[str, str]:
    """The paths, by their keys, of the guides that are no part of the machine which the checks see."""
    hidden = [at for at in found.instances if at.hidden and at.item.role is Role.GUIDE and not at.stands_for]
    if not hidden:
        return {}
    inventory = inventory_of(doc)
    inventory.update()
    return {
        at.key: at.path for at in hidden if at.key in inventory.parts and at.key not in inventory.scene.by_key
    }


def _placed_on(picks: Sequence[Pick]) -> Iterator[Pick]:
    """A guide that lies on a part of an assembly belongs to it, wherever the tree has it."""
    walker = Walker()
    assemblies = {obj for obj, subname in picks if not subname and is_assembly(obj)}
    for guide in (
        g for doc in {a.Document for a in assemblies} for g in objects_of(doc, kinds.AXIS, kinds.RAIL)
    ):
        spot = None if is_newer(guide) or guide.getParentGeoFeatureGroup() else SPOT.read(guide)
        beds = walker.walk([spot.via or (spot.owner, "")]).instances if spot else []
        if any(above.obj in assemblies for bed in beds for above in bed.upward()):
            yield from ((obj, "") for obj in (guide, *blocks_following(guide)))


def _faults(found: Walk, users: set[FreeCAD.DocumentObject]) -> Iterator[Finding]:
    """A fault in a plain part costs no row. Those of the guides themselves go with their rows."""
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


def _used_up(walker: Walker, found: Walk, users: set[FreeCAD.DocumentObject]) -> Iterator[str]:
    """Whether the input of a boolean is a part to buy or only a tool, the model does not tell."""

    def made_from(item: Item) -> list[Item]:
        return [*walker.items.inputs(item), *walker.below(item)]

    for item in dict.fromkeys(at.item for at in found.instances if at.item.role is Role.SHAPE):
        if item.obj in users:
            inside = sorted(it.label for it in reachable(item, made_from) if it.role is Role.GUIDE)
            yield from listing(f"These guides are inputs of {item.label}, and are not counted there", inside)


def _outside(walker: Walker, found: Walk, doc: FreeCAD.Document, name: str) -> list[str]:
    counted = {at.obj for at in found.instances}
    guides = {
        obj for used in doc.getDependentDocuments(False) for obj in objects_of(used, *kinds.GUIDE_KINDS)
    }
    left_out = [at.path for at in walker.instances_of(doc, guides - counted)]
    return listing(f"These guides are not in {name}, and are not counted", left_out)
