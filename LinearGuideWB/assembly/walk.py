"""The one top-down walk of instances, shared by mass and BOM. It integrates no shape."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Collection, Iterable, NamedTuple, Sequence

import FreeCAD

from ..findings import Finding, Remark
from ..observer.memory import CREATED, MEMBERS, Source, any_object_with, anything_in, memory, source
from .adopted import adopted_in, solids_of
from .instance import Instance
from .kinds import HOLES, SOLIDS, kind_of
from .picks import Pick, as_picks
from .tree.edges import Edge, Relation, member_edge
from .tree.items import Item, reachable
from .tree.roles import CONTAINERS, Role, body_of, is_assembly
from .tree.size_limits import check_count, check_depth
from .tree.structure import Structure
from .tree.sub_assemblies import SUB_ASSEMBLY

__all__ = ["Fault", "Instance", "Walk", "document_assemblies", "document_roots", "global_matrix", "walk"]

_LINK_TYPES = ("App::Link", SUB_ASSEMBLY)


class Fault(NamedTuple):
    instance: Instance | None  # It is None for a pick that leads nowhere.
    finding: Finding


@dataclass
class Walk:
    instances: list[Instance] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)
    warnings: list[Finding] = field(default_factory=list)
    visited: set[tuple[str, str]] = field(default_factory=set)

    @property
    def problems(self) -> list[Finding]:
        return [fault.finding for fault in self.faults]


def walk(picks: Iterable[object]) -> Walk:
    """Returns each physical part under the picks, once, in pick order."""
    walker = Walker()
    found = walker.walk(as_picks("picks", picks))
    found.visited = walker.items.visited()
    return found


def global_matrix(obj: FreeCAD.DocumentObject) -> FreeCAD.Matrix:
    """Returns the matrix from the object's own frame to global coordinates, through its containers."""
    walker = Walker()
    body = body_of(obj)
    instance = walker.locate(walker.items[body or obj])
    return instance.matrix * walker.items[obj].placement() if body else instance.matrix


def document_roots(doc: FreeCAD.Document) -> list[Pick]:
    """Returns the physical things at the top of the document's tree."""
    walker = Walker()
    items = (walker.items[obj] for obj in doc.Objects)
    return [(item.obj, "") for item in items if walker.is_root(item) and walker.size(item)[0]]


def document_assemblies(doc: FreeCAD.Document) -> list[FreeCAD.DocumentObject]:
    """Returns the FreeCAD, Assembly3 and Assembly4 assemblies that no other container or assembly holds."""
    walker = Walker()
    found = [walker.locate(walker.items[obj]) for obj in doc.Objects if is_assembly(obj)]
    outermost = [at.item for at in found if all(above.is_folder for above in at.upward()[1:])]
    used = {below for item in outermost for below in walker.below(item)}
    return [item.obj for item in outermost if item not in used]


class Walker:
    """Serves several walks over documents that do not change meanwhile."""

    def __init__(self, with_adoptions: bool = True) -> None:
        self._with_adoptions = with_adoptions
        self._structure = Structure()
        self.items = self._structure.items
        self._located: dict[Item, Instance] = {}
        self._picked: set[Instance] = set()
        self._sizes: dict[Item, tuple[int, int]] = {}
        self._split: set[str] = set()  # the keys of parts that are taken piece by piece
        self._adoptions: dict[str, _Adoptions] = {}  # The keys are document names.

    def walk(self, picks: Sequence[Pick], beside: Sequence[Pick] = ()) -> Walk:
        """Returns the parts under the picks.

        `beside` are picks to compare with. A part of which any of them takes a piece comes in pieces.
        """
        for pick in beside:
            self.resolve(*pick)
        resolved = {pick: self.resolve(*pick) for pick in picks}
        starts = [start for start in resolved.values() if start]
        self._picked = set(starts)
        found = self.expand(starts)
        warnings = self._picked_sources(starts)
        for (obj, subname), start in resolved.items():
            if start is None:
                found.faults.append(
                    Fault(
                        None,
                        Finding("lost-pick", f"{obj.Label} has no {subname} any more; pick that part again."),
                    )
                )
            elif not self.size(start.item)[0] and not kind_of(start.obj):
                warnings.append(Remark("empty-pick", "is picked, but holds no part").about(start))
        documents = sorted({start.key.partition("#")[0] for start in starts})
        if len(documents) > 1:
            text = (
                f"Parts are picked in several documents ({', '.join(documents)}), each in its own "
                "coordinates. Pick the links that place them in the machine."
            )
            warnings.append(Finding("several-documents", text))
        found.warnings += warnings
        return found

    def one_solid(self, pick: Pick) -> Instance | None:
        """Returns the one solid that a pick shows, and not the guide that stands for it."""
        parts = [part.stands_for or part for part in self.walk([pick]).instances]
        return parts[0] if len(parts) == 1 and parts[0].item.role in (Role.SHAPE, Role.MESH) else None

    def keys(self, picks: Sequence[Pick]) -> set[str]:
        """Returns the keys of the parts and faults under the picks."""
        found = self.expand([start for pick in picks if (start := self.resolve(*pick))])
        return {part.key for part in found.instances} | {at.key for at, _ in found.faults if at}

    def expand(self, starts: Sequence[Instance]) -> Walk:
        """Returns the parts at and below the starts.

        It leaves out the inputs of what is there or in the last walk's picks.
        """
        self._refuse_too_many(starts)
        for name in {start.key.partition("#")[0] for start in starts} - self._adoptions.keys():
            if self._with_adoptions:
                self._adoptions[name] = adoptions_in(FreeCAD.getDocument(name))
        adoptions = [each for each in self._adoptions.values() if each.guides]
        picked = self._picked.union(starts)
        found = Walk()
        seen = set()
        pending = list(reversed(starts))
        while pending:
            instance = pending.pop()
            if instance.key in seen:
                continue
            seen.add(instance.key)
            if instance.edge.relation is Relation.MEMBER and self.items.consumers(instance.item):
                results = self._made_of(instance)
                if any(not picked.isdisjoint(result.upward()) for result in results):
                    continue
                found.warnings += _count_input(instance, results)
            edges, is_part, problem, warning = self._structure.content(instance.item)
            if problem:
                found.faults.append(Fault(instance, problem.about(instance)))
            if warning:
                found.warnings.append(warning.about(instance))
            key = instance.key
            if is_part and (key in self._split or (adoptions and any(key in it.split for it in adoptions))):
                pending += reversed(self.pieces(instance) or self.fused_pieces(instance))
            elif (
                is_part and adoptions and (guides := [it.guides[key] for it in adoptions if key in it.guides])
            ):
                pending.append(self._adopter_of(instance, guides[0]))
            elif is_part:
                found.instances.append(instance)
            else:
                # Empty branches are left out: nested arrays of nothing pass the count, yet never end.
                pending += [self._below(instance, e) for e in reversed(edges) if self.size(e.child)[0]]
        return found

    def resolve(self, obj: FreeCAD.DocumentObject, subname: str) -> Instance | None:
        """Returns the one place that a pick names."""
        body = body_of(obj)
        start = self.locate(self.items[body or obj])
        route = [] if body else self._structure.routes.along(start.item, subname)
        if route is None:
            return None
        found = self._along(start, route)
        self._split.update(_wholes_above(found))
        return found

    def pieces(self, part: Instance) -> list[Instance]:
        """Returns the pieces of a part with several solids. Any other part has none."""
        return [Instance(part, edge) for edge in self._structure.routes.pieces(part.item).values()]

    def fused_pieces(self, part: Instance) -> list[Instance]:
        """Gives the guides that are fused into a single solid, and its rest. This may take booleans."""
        return [Instance(part, edge) for edge in self._structure.routes.fused_pieces(part.item).values()]

    def instances_of(
        self, doc: FreeCAD.Document, objects: Collection[FreeCAD.DocumentObject]
    ) -> list[Instance]:
        """Returns each place where the document shows one of these parts.

        Only what leads to them is walked.
        """
        # A rail links to its axis, and yet the axis holds the rail.
        axes = filter(None, (self.items[obj].get("Axis") for obj in objects))
        leading = {user for obj in {*objects, *axes} for user in (obj, *obj.InListRecursive)}
        tops = (self.items[obj] for obj in sorted(leading, key=lambda obj: obj.ID) if obj.Document is doc)
        pending = [(self.locate(item), 0) for item in tops if self.is_root(item)]
        found: dict[Instance, None] = {}
        for count, (instance, depth) in enumerate(pending):  # it grows as it goes
            check_count(doc.Label, count)
            check_depth(instance.item.label, depth)
            if instance.obj in objects:
                found[instance] = None
                continue
            edges = self._structure.content(instance.item).edges
            pending += [(self._below(instance, e), depth + 1) for e in edges if e.child.obj in leading]
        return [
            i for i in found if i.edge.relation is not Relation.MEMBER or not self.items.consumers(i.item)
        ]

    def sources(self) -> set[Source]:
        """Returns all whose change could alter what the walker has found so far."""
        opened = (item for item in self._structure.opened() if item.role in CONTAINERS)
        return self.items.visited() | {(item.document, item.name + MEMBERS) for item in opened}

    def is_root(self, item: Item) -> bool:
        is_used = self.items.holder(item) or self.items.consumers(item) or body_of(item.obj)
        return item.role is not Role.NONE and not is_used and not self.items.holds_variants(item)

    def locate(self, item: Item, depth: int = 0) -> Instance:
        """Returns the instance of a bare object, placed by the containers that it is in."""
        if item not in self._located:
            check_depth(item.label, depth)
            self.items.used.add(item)
            holder = self.items.holder(item)
            parent = self.locate(holder, depth + 1) if holder else None
            # Only arrays and link groups have their own steps and visibility. Reading the content of any
            # other container would make one pick as slow as the whole machine.
            owners = [above.item for above in parent.upward() if not above.is_folder] if parent else []
            is_plain = not owners or owners[0].role is Role.PART
            is_inserted = any(owner.type_id == SUB_ASSEMBLY for owner in owners)
            route = self._structure.routes.along(owners[0], f"{item.name}.") if is_inserted else None
            if parent and route and not parent.is_folder:
                self._located[item] = self._along(parent, route)
            else:
                edge = member_edge(item) if is_plain else self._structure.routes.to_member(holder, item)
                self._located[item] = Instance(parent, edge)
        return self._located[item]

    def size(self, item: Item, depth: int = 0) -> tuple[int, int]:
        """Returns how many parts and faults the item holds, and how many levels, without listing them."""
        size = self._sizes.get(item)
        if size is None:
            check_depth(item.label, depth)
            edges, is_part, problem, _ = self._structure.content(item)
            count, levels = int(is_part or bool(problem)), 0
            for edge in edges:
                inner_count, inner_levels = self.size(edge.child, depth + 1)
                count += inner_count
                levels = max(levels, inner_levels + 1)
            check_depth(item.label, levels)
            size = self._sizes[item] = count, levels
        return size

    def below(self, item: Item) -> set[Item]:
        """Returns all that the item holds or shows."""

        def held(holder: Item) -> list[Item]:
            children = [edge.child for edge in self._structure.content(holder).edges]
            return children + self.items.stands_for(holder)[1:]

        return set(reachable(item, held))

    def _refuse_too_many(self, starts: Sequence[Instance]) -> None:
        unique = dict.fromkeys(starts)
        outermost = (start for start in unique if not any(above in unique for above in start.upward()[1:]))
        total = sum(self.size(start.item)[0] for start in outermost)
        check_count(starts[0].path if len(unique) == 1 else "The selection", total)

    def shown_by(self, instance: Instance) -> Instance:
        """Returns the instance that a link shows, since the pick of a linked part ends at its link."""
        self.size(instance.item)  # This refuses links that run in a circle.
        while (
            len(edges := self._structure.content(instance.item).edges) == 1
            and edges[0].relation is Relation.SOURCE
        ):
            instance = self._below(instance, edges[0])
        return instance

    def _adopter_of(self, solid: Instance, adopter: FreeCAD.DocumentObject) -> Instance:
        located = self.locate(self.items[adopter])
        guide = Instance(located.parent, located.edge)
        guide.stands_for = solid
        return guide

    def _along(self, instance: Instance, route: Iterable[Edge]) -> Instance:
        for edge in route:
            instance = self._below(instance, edge)
        return instance

    def _below(self, instance: Instance, edge: Edge) -> Instance:
        """Returns the instance at the end of an edge.

        An axis's rails and blocks are the very instances that the axis's container holds.
        """
        # In a sub-assembly, links stand for both.
        is_axis = instance.item.role is Role.AXIS or (
            edge.relation is Relation.MEMBER and instance.item.type_id == edge.child.type_id == "App::Link"
        )
        if is_axis and instance.edge.relation is Relation.MEMBER:
            return self._beside(instance, edge.child) or Instance(instance, edge)
        return Instance(instance, edge)

    def _beside(self, instance: Instance, other: Item) -> Instance | None:
        """Returns the instance of another object, if the link that shows this one shows that too."""
        shown = next(
            (above for above in instance.upward() if above.edge.relation is not Relation.MEMBER), None
        )
        located = self.locate(other)
        if shown is None:
            return located
        upward = located.upward()
        depth = next((depth for depth, above in enumerate(upward) if above.item is shown.item), None)
        return None if depth is None else self._along(shown, (at.edge for at in reversed(upward[:depth])))

    def _made_of(self, instance: Instance) -> list[Instance]:
        """Returns what the instance is an input of, and what those are inputs of."""
        results = reachable(instance.item, self.items.consumers)
        self.items.used.update(results)
        return [found for result in results if (found := self._beside(instance, result))]

    def _picked_sources(self, starts: Sequence[Instance]) -> list[Finding]:
        """Warns of picked parts that an assembly links.

        Such a part is not where the assembly has it.
        """
        warnings: list[Finding] = []
        walked = set(self.items.used)
        for start in dict.fromkeys(starts):
            users = [self.items[obj] for obj in start.obj.InList if obj.TypeId in _LINK_TYPES]
            links = [user for user in users if user.get("LinkedObject") is start.obj]
            if not links or not walked.isdisjoint(links) or _in_assembly(start):
                continue
            placed = next(filter(_in_assembly, map(self.locate, links)), None)
            if placed:
                text = "counts where it is modelled. If you meant {}, pick that link"
                warnings.append(
                    Remark("picked-source", text, placed.path, "the assembly's link to it").about(start)
                )
        return warnings


class _Adoptions(NamedTuple):
    guides: dict[str, FreeCAD.DocumentObject]  # Each is listed by the key of each solid that it stands for.
    split: set[str]  # the keys of the parts of which those are pieces
    picked: set[tuple[str, Source]]  # each such key, with the object that its pick starts from


def adoptions_in(doc: FreeCAD.Document) -> _Adoptions:
    """Returns the document's adoptions. A new adoption changes no solid, so this reports it to the memory."""
    kept: list[_Adoptions] = memory.remember(((doc.Name, ""), "last adoptions"), (), lambda _: [])

    def read(sources: set[Source]) -> _Adoptions:
        found = _Adoptions({}, set(), set())
        sources.update((any_object_with(doc, SOLIDS), any_object_with(doc, CREATED)))
        for guide in adopted_in(doc):
            solids = solids_under(guide)
            sources.update(solids.sources, [source(guide)])
            for key, wholes, start in solids.keys:
                found.guides.setdefault(key, guide)
                found.split.update(wholes)
                found.picked.add((key, start))
        for _, start in found.picked ^ kept.pop().picked if kept else ():
            memory.note(start, SOLIDS)
        kept.append(found)
        return found

    return memory.remember(((doc.Name, ""), "adoptions"), (), read)


class Solids(NamedTuple):
    """Holds the solids that a guide stands for."""

    first: Instance | None  # It is None if its pick no longer shows one solid.
    # Each has its own key, the keys of what it is a piece of, and its pick's start.
    keys: list[tuple[str, list[str], Source]]
    sources: set[Source]


def solids_under(guide: FreeCAD.DocumentObject) -> Solids:
    picks = solids_of(guide)

    def read(sources: set[Source]) -> Solids:
        walker, keys = Walker(with_adoptions=False), []
        first = walker.one_solid(picks[0]) if picks else None
        for obj, subname in picks:
            if solid := walker.resolve(obj, subname):
                solid = walker.shown_by(solid)
                keys.append((solid.key, _wholes_above(solid), source(obj)))
        sources |= walker.sources() - {source(guide)}
        sources.update(() if first else map(anything_in, guide.Document.getDependentDocuments(False)))
        return Solids(first, keys, sources)

    return memory.remember((source(guide), "solids"), picks, read)


def _wholes_above(part: Instance) -> list[str]:
    """Gives the keys of what it is a piece of. A fused guide may be in one solid of a compound."""
    return [at.parent.key for at in part.upward()[:2] if at.item.piece and at.parent is not None]


def _count_input(instance: Instance, results: Sequence[Instance]) -> list[Finding]:
    """Counts a picked input, and warns of it where needed.

    FreeCAD hides an input, but it stands for its results, which are not picked.
    """
    instance.hidden = instance.hidden and all(result.hidden for result in results)
    if all(kind_of(result.obj) == HOLES and not result.item.marked for result in results):
        return []
    text = "counts as a part: it is an input of {}, which is not picked"
    return [Remark("picked-input", text, results[-1].path, "a feature").about(instance)]


def _in_assembly(instance: Instance) -> bool:
    return any(is_assembly(above.obj) for above in instance.upward()[1:])
