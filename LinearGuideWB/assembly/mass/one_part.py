"""The mass and center of one part, or of the parts that one stated mass covers."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Sequence

import FreeCAD

from ... import units
from ...errors import LinearGuideError
from ...findings import NO_DENSITY, UNMEASURED, UNPLACED, Finding, Remark
from .. import marks
from ..edges import Tie
from ..instance import Instance
from ..items import Item
from ..roles import Role
from ..shapes.measuring import Tick
from ..solids import box_of, solid_of
from .densities import Sources
from .specks import Unmeasured
from .weighed import CATALOG, PartMass, center_of

_UNSCALED = 1e-6
LIKELY_DENSITIES = 25e-9, 23000e-9  # kg/mm³; a figure in g/cm³ taken for kg/m³ falls below
_NO_DENSITY = Remark(NO_DENSITY, "has no density; set a material, a density or a mass")
_NOT_FINITE = Remark("not-finite", "has a placement or scale that is not a finite number")
_NO_SIZE = Remark("no-size", "is scaled to nothing; repair it, set its mass or exclude it")
_NOT_CLOSED = Remark("not-closed", "is not closed, so its center of mass is estimated")
_SCALED = Remark("scaled", "is scaled, but its stated or catalog mass is not")
_NO_PLACE = Remark(UNPLACED, "is a broken link, so its stated mass is taken to lie at its origin")


class Scale:
    def __init__(self, sources: Sources, tick: Tick) -> None:
        self._tick = tick
        self._sources = sources

    def weigh(self, instance: Instance, members: tuple[Instance, ...]) -> PartMass:
        for member in members:
            if not math.isfinite(sum(member.matrix.A)):
                problem = _NOT_FINITE.about(instance)
                return PartMass(instance, members, None, (0.0, 0.0, 0.0), "unknown", 0.0, (problem,))
        try:
            holder = self._sources.mass_holder(instance.item)
            return self._stated(instance, members, holder) if holder else self._unstated(instance)
        except LinearGuideError as error:
            center = _point(members[0], box_of(members[0].item).Center)
            problem = Remark("not-weighed", f"cannot be weighed: {str(error).rstrip('.')}").about(instance)
            return PartMass(instance, members, None, center, "unknown", 0.0, (problem,))

    def _unstated(self, part: Instance) -> PartMass:
        if part.item.role is Role.GUIDE:
            return _from_catalog(part)
        if is_missing(part):
            origin = _point(part, FreeCAD.Vector())
            return PartMass(part, (part,), None, origin, "unknown", 0.0, (), (_NO_PLACE.about(part),))
        solid = solid_of(part.item, self._tick)
        density = self._sources.density(part)
        volume = solid.volume * abs(part.matrix.determinant())
        center = _point(part, solid.center)
        problems: tuple[Finding, ...] = ()
        rest = None
        if solid.problem:
            problem = Remark(UNMEASURED, f"{solid.problem}; repair it, set its mass or exclude it").about(
                part
            )
            rest = Unmeasured(problem, density.value if density else LIKELY_DENSITIES[1])
        elif not volume:
            problems = (_NO_SIZE.about(part),)
        if volume and density is None:
            problems = (_NO_DENSITY.about(part),)
        if density is None or not volume:
            return PartMass(part, (part,), None, center, "unknown", volume, problems, (), rest)
        warnings = tuple(remark.about(part) for remark in (solid.repair, density.doubt) if remark)
        if not LIKELY_DENSITIES[0] <= density.value <= LIKELY_DENSITIES[1]:
            shown = units.in_plain_unit(density.value, units.DENSITY)
            text = f"{shown:g} kg/m³ is an unlikely density ({density.source}); check its unit."
            warnings += (Finding("unlikely-density", text),)
        return PartMass(
            part, (part,), volume * density.value, center, density.source, volume, problems, warnings, rest
        )

    def _stated(self, instance: Instance, members: tuple[Instance, ...], holder: Item) -> PartMass:
        mass, inner = marks.get_mass(holder.obj) or 0.0, self._weigh_inside(instance, members)
        source = f"mass set on {holder.label}"
        shares = [
            replace(part, mass=kg, source=f"its share of the {source}", problems=(), unmeasured=None)
            if kg != part.mass
            else part
            for part, kg in self._shared_out(mass, inner, members != (instance,))
        ]
        solids = (it for it in members if it.item.role in (Role.SHAPE, Role.MESH))
        warnings = (
            *_if_scaled(instance),
            *(_NOT_CLOSED.about(member) for member in solids if solid_of(member.item).problem),
            *(_NO_PLACE.about(member) for member in members if is_missing(member)),
        )
        if len(members) > 1:
            source += f", for all {len(members)} parts"
        elif _is_link_to(instance, members[0]):
            instance = members[0]
        volume, center = sum(part.volume for part in inner), center_of(shares)[1]
        return PartMass(instance, members, mass, center, source, volume, (), warnings, shares=tuple(shares))

    def _shared_out(
        self, mass: float, inner: Sequence[PartMass], holds: bool
    ) -> list[tuple[PartMass, float]]:
        """Stated and catalog masses stay as they are, and so do those by density while they leave some over.

        The other parts share the rest by their own masses, or by their volumes if one has no mass.
        """
        stated = {part.instance for part in inner if holds and (part.shares or part.source == CATALOG)}
        for kept in ({part.instance for part in inner if part.mass}, stated, set()):
            others = [part for part in inner if part.instance not in kept]
            rest = mass - sum(part.mass or 0.0 for part in inner if part.instance in kept)
            if others and rest >= 0:
                break
        weights = [part.mass or 0.0 for part in others]
        weights = weights if all(weights) else [part.volume for part in others]
        weights = weights if any(weights) else [1.0] * len(others)
        masses = {part.instance: rest * weight / sum(weights) for part, weight in zip(others, weights)}
        return [
            (each, masses.get(part.instance, part.mass or 0.0) * _fraction(each, part))
            for part in inner
            for each in part.shares or [part]
        ]

    def stated_inside(self, stated: Instance, members: tuple[Instance, ...]) -> float:
        """The sum of the masses that are set on what a container holds, and of those of its guides."""
        if members == (stated,) or (len(members) == 1 and _is_link_to(stated, members[0])):
            return 0.0
        known = (it for it in members if it.item.role is Role.GUIDE or self._stated_below(stated, it))
        return sum(part.mass or 0.0 for part in self._weigh_inside(stated, tuple(known)))

    def _stated_below(self, stated: Instance, member: Instance) -> list[Instance]:
        """A link's mass overrules that of its source, which is no part inside it."""
        above = self._sources.stated_above(member)
        return [it for it in above[above.index(stated) + 1 :] if not _is_link_to(stated, it)]

    def _weigh_inside(self, stated: Instance, members: tuple[Instance, ...]) -> list[PartMass]:
        if members == (stated,):
            return [self._unstated(stated)]
        lots: dict[Instance, list[Instance]] = {}
        for member in members:
            lots.setdefault(next(iter(self._stated_below(stated, member)), member), []).append(member)
        return [
            self._unstated(instance) if _is_link_to(stated, instance) else self.weigh(instance, tuple(lot))
            for instance, lot in lots.items()
        ]


def is_missing(part: Instance) -> bool:
    """Of all that is weighed, only a broken link has no shape."""
    return part.item.role not in (Role.SHAPE, Role.MESH, Role.GUIDE)


def _fraction(share: PartMass, whole: PartMass) -> float:
    return (share.mass or 0.0) / whole.mass if whole.shares and whole.mass else 1.0


def _from_catalog(guide: Instance) -> PartMass:
    mass = units.positive("CatalogMassKg", guide.item.get("CatalogMassKg"), units.MASS)
    own = units.vector("CatalogCenter", guide.item.get("CatalogCenter"), units.LENGTH)
    center = _point(guide, FreeCAD.Vector(*own))
    return PartMass(guide, (guide,), mass, center, CATALOG, 0.0, (), _if_scaled(guide))


def _is_link_to(link: Instance, part: Instance) -> bool:
    while part != link and part.edge.tie is Tie.SOURCE and part.parent is not None:
        part = part.parent
    return part == link


def _point(instance: Instance, own: FreeCAD.Vector) -> units.Vector:
    point = instance.matrix.multVec(own)
    return point.x, point.y, point.z


def _if_scaled(instance: Instance) -> tuple[Finding, ...]:
    if abs(abs(instance.matrix.determinant()) - 1) < _UNSCALED:
        return ()
    return (_SCALED.about(instance),)
