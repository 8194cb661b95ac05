"""Where a part's mass or density comes from: the marks and materials on it and above it."""

from __future__ import annotations

from typing import NamedTuple

from ...units import DENSITY, in_plain_unit
from .. import marks
from ..copies import copied_objects
from ..edges import Tie
from ..instance import Instance
from ..items import Item, Items
from ..materials import density_of
from ..roles import CONTAINERS, Role


class Density(NamedTuple):
    value: float  # kg/mm³
    source: str


class Sources:
    """A mark that holds a bad value raises LinearGuideError when it is needed."""

    def __init__(self, items: Items, default_density: float | None) -> None:
        self._items = items
        self._default = Density(default_density, "default density") if default_density else None
        self._marked: dict[Item, list[Item]] = {}
        self._materials: dict[Item, Density | None] = {}
        self._around: dict[tuple[Item, ...], tuple[Density | None, float | None]] = {}
        self._densities: dict[tuple[tuple[Item, ...], tuple[Item, ...]], Density | None] = {}

    def marked(self, item: Item) -> list[Item]:
        """Those that carry marks, of the item and what it stands for."""
        if not item.may_stand_in:
            return [item] if item.marked else []
        found = self._marked.get(item)
        if found is None:
            found = self._marked[item] = [origin for origin in self._items.stands_for(item) if origin.marked]
        return found

    def is_excluded(self, instance: Instance) -> bool:
        """Like visibility, the mark stays where it is set: links to an excluded part still count."""
        return instance.may_be_overruled and any(
            above.item.marked and above.edge.tie in (Tie.MEMBER, Tie.PIECE) and marks.get_excluded(above.obj)
            for above in instance.upward()
        )

    def mass_holder(self, item: Item) -> Item | None:
        for origin in self.marked(item) if item.may_overrule else ():
            if marks.MASS in origin.properties:
                return origin
        return None

    def stated_above(self, instance: Instance) -> list[Instance]:
        """Those with a stated mass, of the instance and all above it, outermost first."""
        if not instance.may_be_overruled:
            return []
        return [above for above in reversed(instance.upward()) if self.mass_holder(above.item)]

    def density(self, part: Instance) -> Density | None:
        """With the fill factor applied."""
        # A link, array, mirror, clone or compound stands for what it shows, and so comes before it.
        own: list[Item] = []
        around: list[Item] = []
        level, start = own, 0
        for instance in part.upward():
            item = instance.item
            if item.role in CONTAINERS:
                level, start = around, len(around)
            if item.role is Role.SHAPE or "ShapeMaterial" in item.properties or self.marked(item):
                level.insert(start, item)
            if instance.edge.via:
                around += [passed for passed in reversed(instance.edge.via) if self.marked(passed)]
        key = tuple(own), tuple(around)
        if key not in self._densities:
            self._densities[key] = self._decide(*key)
        return self._densities[key]

    def _decide(self, own: tuple[Item, ...], around: tuple[Item, ...]) -> Density | None:
        density = self._set_density(own) or self._own_material(own)
        fill = self._fill(own)
        if density is None:
            # A container's fill is for the parts that take its density, not for the screws among them.
            if around not in self._around:
                found = self._set_density(around) or self._own_material(around) or self._default
                self._around[around] = found, self._fill(around)
            density, fill_around = self._around[around]
            fill = fill or fill_around
        if density is None or fill is None or fill == 1:
            return density
        return Density(density.value * fill, f"{density.source}, {fill:.0%} filled")

    def _set_density(self, items: tuple[Item, ...]) -> Density | None:
        for item in items:
            for origin in self.marked(item):
                value = marks.DENSITY in origin.properties and marks.get_density(origin.obj)
                if value:
                    return Density(
                        value, f"density {in_plain_unit(value, DENSITY):g} kg/m³ set on {origin.label}"
                    )
                name = marks.MATERIAL in origin.properties and marks.get_material(origin.obj)
                if name:
                    return Density(density_of(name), f"{name} set on {origin.label}")
        return None

    def _fill(self, items: tuple[Item, ...]) -> float | None:
        for item in items:
            for origin in self.marked(item):
                if marks.FILL in origin.properties:
                    return marks.get_fill(origin.obj)
        return None

    def _own_material(self, items: tuple[Item, ...]) -> Density | None:
        """FreeCAD gives a compound its first input's material, which must not override the others'."""
        handed_on = None
        for item in items:
            material = self._material(item)
            if material is None:
                continue
            sources = copied_objects(item)
            if not sources or material != self._material(self._items[sources[0].getLinkedObject(True)]):
                return material
            handed_on = material
        return handed_on

    def _material(self, item: Item) -> Density | None:
        if item not in self._materials:
            self._materials[item] = None
            for origin in self._items.stands_for(item) if "ShapeMaterial" in item.properties else ():
                found = origin.material()
                if found is None and origin.type_id == "PartDesign::Body" and origin.obj.Tip is not None:
                    found = self._items[origin.obj.Tip].material()
                if found:
                    self._materials[item] = Density(found[1], f"material {found[0]}")
                    break
        return self._materials[item]
