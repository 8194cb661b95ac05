"""The one top-down walk of instances, shared by mass and BOM. It integrates no shape."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Iterable, NamedTuple, Sequence

from .instance import Instance
from .items import Item
from .limits import check_count, check_depth
from .picks import Pick, as_picks
from .roles import Role, body_of, is_assembly
from .structure import Edge, Structure, Tie

__all__ = ["Fault", "Instance", "Walk", "document_assemblies", "document_roots", "global_matrix", "walk"]


class Fault(NamedTuple):
    instance: Instance | None  # None for a pick that leads nowhere
    text: str


@dataclass(frozen=True)
class Walk:
    instances: list[Instance]
    faults: list[Fault]
    warnings: list[str]
    visited: set[tuple[str, str]]

    @property
    def problems(self) -> list[str]:
        return [fault.text for fault in self.faults]


def walk(picks: Iterable[Any]) -> Walk:
    """Each physical part under the picks, once, in pick order."""
    return Walker().walk(as_picks("picks", picks))


def global_matrix(obj: Any) -> Any:
    """From the object's own frame to global coordinates, through the containers that it is in."""
    walker = Walker()
    body = body_of(obj)
    item = walker.items[obj]
    return walker.locate(walker.items[body]).matrix * item.placement() if body else walker.locate(item).matrix


def document_roots(doc: Any) -> list[Pick]:
    """The physical things at the top of the document's tree."""
    walker = Walker()
    return [(item.obj, "") for item in walker.top_level(doc) if walker.size(item, 0)[0]]


def document_assemblies(doc: Any) -> list[Any]:
    """The FreeCAD, Assembly3 and Assembly4 assemblies that no other container or assembly holds."""
    walker = Walker()
    items = [walker.items[obj] for obj in doc.Objects if is_assembly(obj)]
    outermost = [i for i in items if all(above.is_folder for above in list(walker.locate(i).upward())[1:])]
    used = {below for item in outermost for below in walker.below(item)}
    return [item.obj for item in outermost if item not in used]


class Walker:
    """Several walks over documents that do not change meanwhile."""

    def __init__(self) -> None:
        self.structure = Structure()
        self.items = self.structure.items
        self._located: dict[Item, Instance] = {}
        self._sizes: dict[Item, tuple[int, int]] = {}

    def walk(self, picks: Sequence[Pick]) -> Walk:
        starts, faults = [], []
        for obj, subname in picks:
            start = self._resolve(obj, subname)
            if start is None:
                faults.append(Fault(None, f"{obj.Label} has no {subname} any more; pick that part again."))
            else:
                starts.append(start)
        starts, warnings = self._without_used_inputs(starts)
        instances = self.expand(starts, faults)
        documents = sorted({start.key.partition("#")[0] for start in starts})
        if len(documents) > 1:
            warnings.append(
                f"Parts are picked in several documents ({', '.join(documents)}), each in its own "
                "coordinates. Pick the links that place them in the machine."
            )
        return Walk(instances, faults, warnings, self.items.visited())

    def keys(self, picks: Sequence[Pick]) -> set[str]:
        """The keys of the parts and faults under the picks."""
        faults: list[Fault] = []
        starts = [start for pick in picks if (start := self._resolve(*pick))]
        parts = self.expand(starts, faults)
        return {part.key for part in parts} | {at.key for at, _ in faults if at}

    def expand(self, starts: Sequence[Instance], faults: list[Fault]) -> list[Instance]:
        """The parts at and below the starts. What is wrong there is added to `faults`."""
        keys = {start.key for start in starts}
        total = 0
        for start in dict.fromkeys(starts):
            above = list(start.upward())[1:]
            if not any(instance.key in keys for instance in above):
                total += self.size(start.item, len(above))[0]
                check_count(start.path if len(starts) == 1 else "The selection", total)
        parts = []
        seen = set()
        pending = list(reversed(starts))
        while pending:
            instance = pending.pop()
            if instance.key in seen:
                continue
            seen.add(instance.key)
            edges, is_part, problem = self.structure.content(instance.item)
            if problem:
                faults.append(Fault(instance, f"{instance.path} {problem}."))
            if is_part:
                parts.append(instance)
            elif instance.item.role is Role.AXIS and instance.edge.tie is Tie.MEMBER:
                pending += [self._beside(instance, edge) for edge in reversed(edges)]
            else:
                pending += [Instance(instance, edge) for edge in reversed(edges)]
        return parts

    def locate(self, item: Item, depth: int = 0) -> Instance:
        """The instance of a bare object, placed by the containers that it is in."""
        if item not in self._located:
            check_depth(item.label, depth)
            holder = self.items.holder(item)
            parent = self.locate(holder, depth + 1) if holder else None
            self._located[item] = Instance(parent, self.structure.member_edge(holder, item))
        return self._located[item]

    def size(self, item: Item, depth: int) -> tuple[int, int]:
        """How many parts and faults the item holds, and how many levels, without listing them."""
        if item not in self._sizes:
            check_depth(item.label, depth)
            edges, is_part, problem = self.structure.content(item)
            count, levels = int(is_part or bool(problem)), 0
            for edge in edges:
                inner_count, inner_levels = self.size(edge.child, depth + 1)
                count += inner_count
                levels = max(levels, inner_levels + 1)
            self._sizes[item] = count, levels
        check_depth(item.label, depth + self._sizes[item][1])
        return self._sizes[item]

    def below(self, item: Item) -> set[Item]:
        found: set[Item] = set()
        pending = [item]
        while pending:
            last = pending.pop()
            children = {edge.child for edge in self.structure.content(last).edges}
            new = children.union(self.items.stands_for(last)[1:]) - found
            found |= new
            pending += new
        return found

    def top_level(self, doc: Any) -> list[Item]:
        items = (self.items[obj] for obj in doc.Objects)
        return [
            item
            for item in items
            if item.role is not Role.NONE
            and not (self.items.holder(item) or self.items.consumer(item) or body_of(item.obj))
        ]

    def _resolve(self, obj: Any, subname: str) -> Instance | None:
        body = body_of(obj) if self.items[obj].role is not Role.NONE else None
        start = self.locate(self.items[body or obj])
        route = [] if body else self.structure.route(start.item, subname)
        return None if route is None else self._along(start, route)

    def _along(self, instance: Instance, route: Iterable[Edge]) -> Instance:
        for edge in route:
            is_axis = instance.item.role is Role.AXIS and instance.edge.tie is Tie.MEMBER
            instance = self._beside(instance, edge) if is_axis else Instance(instance, edge)
        return instance

    def _beside(self, axis: Instance, guide: Edge) -> Instance:
        """An axis's rail or block, as the instance that its container holds."""
        if all(above.edge.tie is Tie.MEMBER for above in axis.upward()):
            return self.locate(guide.child)
        container = next(above for above in list(axis.upward())[1:] if not above.is_folder)
        route = self.structure.route(container.item, f"{guide.step}.")
        return self._along(container, route) if route else Instance(axis, guide)

    def _without_used_inputs(self, starts: list[Instance]) -> tuple[list[Instance], list[str]]:
        """A picked input counts, unless the feature that is made of it is picked too."""
        keys = {start.key for start in starts}
        kept, warnings = [], []
        for start in starts:
            result = self._made_of(start)
            if result is None:
                kept.append(start)
            elif not any(above.key in keys for above in result.upward()):
                kept.append(start)
                warnings.append(f"{start.path} is only an input of {result.path}, which is not picked.")
        return kept, warnings

    def _made_of(self, start: Instance) -> Instance | None:
        """The finished part that the instance is an input of."""
        item, steps = start.item, 0
        while start.edge.tie is Tie.MEMBER and (consumer := self.items.consumer(item)):
            item = self.items[body_of(consumer.obj) or consumer.obj]
            steps += 1
            check_depth(item.label, steps // 100)  # a long history is no deep nesting, but a cycle must end
        if item is start.item:
            return None
        return self._beside(start, self.structure.member_edge(None, item))
