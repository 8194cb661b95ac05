"""Mass and center of mass of picked parts."""

from __future__ import annotations

from typing import Any, Callable, Iterable, Sequence

import FreeCAD

from .. import units
from ..errors import LinearGuideError
from . import marks
from .instance import Instance
from .items import Item
from .picks import Pick, as_picks
from .result import MassProperties, PartMass, listing, summarize
from .roles import Role
from .solids import Solid, box_of, solid_of
from .sources import Sources
from .walk import Walker

__all__ = ["MassProperties", "PartMass", "mass_properties", "summarize"]

_UNSCALED = 1e-6


def mass_properties(
    picks: Iterable[Any],
    default_density: float | None = None,
    *,
    exclude_hidden: bool = False,
    excluded: Sequence[Pick] = (),
    progress: Callable[[int, int], None] | None = None,
) -> MassProperties:
    """`default_density` is in kg/mm³. `progress(done, total)` may raise to cancel."""
    if default_density is not None:
        units.positive("default_density", default_density, units.NUMBER)
    walker = Walker()
    scale = _Scale(walker, default_density)
    found = walker.walk(as_picks("picks", picks))
    left_out = walker.keys(as_picks("excluded", excluded))

    def counts(instance: Instance) -> bool:
        hidden = exclude_hidden and instance.hidden
        return not (hidden or instance.key in left_out or scale.sources.is_excluded(instance))

    picked = {instance.key for instance in found.instances}
    lots: dict[Instance, list[Instance]] = {}
    dropped = []
    for instance in found.instances:
        if counts(instance):
            lots.setdefault(scale.stated_above(instance, picked, counts) or instance, []).append(instance)
        else:
            dropped.append(instance.path)
    parts = []
    for done, (instance, members) in enumerate(lots.items()):
        if progress:
            progress(done, len(lots))
        parts.append(scale.weigh(instance, tuple(members)))
    if progress:
        progress(len(lots), len(lots))

    problems, warnings = [], [*found.warnings, *scale.warnings]
    for at, text in found.faults:
        if at is not None and not counts(at):
            dropped.append(at.path)
        elif at is not None and any(above in lots and scale.is_stated(above) for above in at.upward()):
            warnings.append(f"{text} A stated mass covers it, but the center of mass may be off.")
        else:
            problems.append(text)
    warnings += listing("Excluded", list(dict.fromkeys(dropped)))
    return summarize(parts, problems, warnings, walker.items.visited())


class _Scale:
    def __init__(self, walker: Walker, default_density: float | None) -> None:
        self.sources = Sources(walker.items, default_density)
        self.warnings: list[str] = []
        self._walker = walker
        self._solids: dict[Item, Solid] = {}
        self._whole: dict[str, bool] = {}

    def is_stated(self, instance: Instance) -> bool:
        return self.sources.mass_holder(instance.item) is not None

    def stated_above(
        self, part: Instance, picked: set[str], counts: Callable[[Instance], bool]
    ) -> Instance | None:
        """The outermost container or link with a stated mass whose parts are all picked."""
        for above in reversed([above for above in part.upward() if self.is_stated(above)]):
            if above.key not in self._whole:
                held = self._walker.expand([above], [])
                counted = [member for member in held if counts(member)]
                self._whole[above.key] = bool(held) and all(member.key in picked for member in counted)
                if not self._whole[above.key]:
                    self.warnings.append(
                        f"The mass set on {above.path} is not used, since only some of its parts are picked."
                    )
                elif len(counted) < len(held):
                    self.warnings.append(
                        f"The mass set on {above.path} counts whole, with its excluded parts."
                    )
            if self._whole[above.key]:
                return above
        return None

    def weigh(self, instance: Instance, members: tuple[Instance, ...]) -> PartMass:
        try:
            holder = self.sources.mass_holder(instance.item)
            if holder is not None:
                return self._stated(instance, members, holder)
            return self._catalog(instance) if instance.item.role is Role.GUIDE else self._by_density(instance)
        except LinearGuideError as error:
            center = _point(members[0], box_of(members[0].item).Center)
            return PartMass(instance, members, None, center, "unknown", 0.0, (f"{instance.path}: {error}",))

    def _solid(self, item: Item) -> Solid:
        if item not in self._solids:
            self._solids[item] = solid_of(item)
        return self._solids[item]

    def _by_density(self, part: Instance) -> PartMass:
        solid = self._solid(part.item)
        density = self.sources.density(part)
        volume = solid.volume * abs(part.matrix.determinant())
        problems: tuple[str, ...] = ()
        if solid.problem or not volume > 0:
            what = solid.problem or "is scaled to nothing"
            problems = (f"{part.path} {what}; repair it, set its mass or exclude it.",)
        elif density is None:
            problems = (f"{part.path} has no density; set a material, a density or a mass.",)
        center = _point(part, solid.center)
        if density is None or not volume > 0:
            return PartMass(part, (part,), None, center, "unknown", volume, problems)
        return PartMass(part, (part,), volume * density.value, center, density.source, volume, problems)

    def _catalog(self, guide: Instance) -> PartMass:
        mass = units.positive("CatalogMassKg", guide.item.get("CatalogMassKg"), units.MASS)
        own = units.vector("CatalogCenter", guide.item.get("CatalogCenter"), units.LENGTH)
        center = _point(guide, FreeCAD.Vector(*own))
        return PartMass(guide, (guide,), mass, center, "catalog", 0.0, (), _if_scaled(guide))

    def _stated(self, instance: Instance, members: tuple[Instance, ...], holder: Item) -> PartMass:
        """The center is that of the members' masses, or of their volumes if one has no mass."""
        mass = marks.get_mass(holder.obj)
        inner = [self._inner(member) for member in members]
        weights = [part.mass or 0.0 for part in inner]
        if not all(weights):
            weights = [part.volume for part in inner]
        if not any(weights):
            weights = [1.0] * len(inner)
        total = sum(weights)
        x, y, z = (sum(w / total * part.center[axis] for w, part in zip(weights, inner)) for axis in range(3))
        warnings = _if_scaled(instance)
        open_parts = [
            m.path for m in members if m.item.role is not Role.GUIDE and self._solid(m.item).problem
        ]
        warnings += tuple(listing("Not closed, so the center of mass is estimated", open_parts))
        source = f"mass set on {holder.label}" + (
            f", for all {len(members)} parts" if len(members) > 1 else ""
        )
        volume = sum(part.volume for part in inner)
        return PartMass(instance, members, mass, (x, y, z), source, volume, (), warnings)

    def _inner(self, member: Instance) -> PartMass:
        return self._catalog(member) if member.item.role is Role.GUIDE else self._by_density(member)


def _point(instance: Instance, own: Any) -> units.Vector:
    point = instance.matrix.multVec(own)
    return point.x, point.y, point.z


def _if_scaled(instance: Instance) -> tuple[str, ...]:
    if abs(abs(instance.matrix.determinant()) - 1) < _UNSCALED:
        return ()
    return (f"{instance.path} is scaled, but its stated or catalog mass is not.",)
