"""The mass and center of one part, or of the parts that one stated mass covers."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import NamedTuple, Sequence

import FreeCAD

from ... import units
from ...errors import LinearGuideError
from ...findings import MISSING_PART, NO_DENSITY, UNMEASURED, UNPLACED, Finding, Remark
from .. import kinds, marks
from ..instance import Instance
from ..left_out import LeftOut, left_out_of
from ..shapes.measuring import Tick
from ..shapes.solids import box_of, solid_of
from ..tree.edges import Edge, Relation
from ..tree.items import Item
from ..tree.links import original_of_variant
from ..tree.roles import Role
from ..walk import Walker
from .densities import Sources
from .resizing import Member, Share, masses_now, recorded_shares
from .unmeasured_pieces import Unmeasured
from .weighed import CATALOG, PartMass, Surplus, center_of

_UNSCALED = 1e-6
# These are shares of the stated mass; holes and chamfers that are added later take nothing off it.
_SAME_SIZE = 0.95, 1.001
_GRAMS_PER_CM3 = 1000  # in kg/m³
LIKELY_DENSITIES = 25e-9, 23000e-9  # kg/mm³; a figure in g/cm³ taken for kg/m³ falls below
_NO_DENSITY = Remark(NO_DENSITY, "has no density; set a material, a density or a mass")
_NOT_FINITE = Remark("not-finite", "has a placement or scale that is not a finite number")
_NO_SIZE = Remark("no-size", "is scaled to nothing; repair it, set its mass or exclude it")
_NOT_CLOSED = Remark("not-closed", "is not closed, so its center of mass is estimated")
_SCALED = Remark("scaled", "is scaled, but its catalog mass is not")
_NO_PLACE = Remark(UNPLACED, "is a broken link, so its stated mass is taken to lie at its origin")


class _Resized(NamedTuple):
    mass: float
    most: float
    by_key: dict[str, float]  # the mass of each part, where the sum is not the stated one


class Scale:
    def __init__(self, sources: Sources, tick: Tick) -> None:
        self._walker = Walker(with_adoptions=False)
        self._lacking: dict[Item, list[LeftOut]] = {}
        self._resized: dict[Instance, _Resized] = {}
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
        surplus = self._left_out(part, density.value)
        if density.value < LIKELY_DENSITIES[0]:
            surplus += (Surplus(volume * density.value * (_GRAMS_PER_CM3 - 1), center),)
        if not LIKELY_DENSITIES[0] <= density.value <= LIKELY_DENSITIES[1]:
            shown = units.in_plain_unit(density.value, units.DENSITY)
            text = f"{shown:g} kg/m³ is an unlikely density ({density.source}); check its unit."
            warnings += (Finding("unlikely-density", text),)
        mass = volume * density.value
        return PartMass(
            part, (part,), mass, center, density.source, volume, problems, warnings, rest, (), surplus
        )

    def _left_out(self, part: Instance, density: float) -> tuple[Surplus, ...]:
        """Weighs what the shape leaves out, by its own mass if it has one, else by the part's density."""
        if part.item.role is not Role.SHAPE or part.item.piece > 1:
            return ()
        whole = part.parent if part.item.piece and part.parent else part
        if whole.item not in self._lacking:
            self._lacking[whole.item] = left_out_of(whole.item, self._sources.items)
        found = []
        for item, matrix, is_later_state in self._lacking[whole.item]:
            place = whole.matrix * (FreeCAD.Matrix() if matrix is None else matrix)
            other, own = Instance(None, Edge(item, Relation.MEMBER, item.name, place)), solid_of(whole.item)
            if is_later_state:
                later = solid_of(item, self._tick)
                more = later.volume - own.volume
                if more <= _UNSCALED * own.volume:
                    continue
                moment = (
                    place.multVec(later.center) * later.volume - whole.matrix.multVec(own.center) * own.volume
                )
                x, y, z = moment / more
                found.append(Surplus(more * _scale_of(other) * density, (x, y, z)))
            elif held := self._held_by(other):
                is_stated = self._sources.mass_holder(item) is not None
                for it in [self.weigh(other, held)] if is_stated else [self.weigh(at, (at,)) for at in held]:
                    center = _point(whole, own.center) if matrix is None else it.center
                    found.append(Surplus(it.mass or it.volume * density, center))
        return tuple(it for it in found if it.mass > 0)

    def _stated(self, instance: Instance, members: tuple[Instance, ...], holder: Item) -> PartMass:
        stated, inner = marks.get_mass(holder.obj) or 0.0, self._weigh_inside(instance, members)
        mass, most, by_key = self.stated_now(instance, members, holder)
        source = f"mass set on {holder.label}" + (", for its new size" if mass != stated else "")
        shared = self._shared_out(mass, inner, members != (instance,))
        if by_key.keys() == {part.instance.key for part, _ in shared}:
            shared = [(part, by_key[part.instance.key]) for part, _ in shared]
        shares = [
            replace(part, mass=kg, source=f"its share of the {source}", problems=(), unmeasured=None)
            if kg != part.mass
            else part
            for part, kg in shared
        ]
        solids = (it for it in members if it.item.role in (Role.SHAPE, Role.MESH))
        warnings = (
            *([_resized(stated, mass).about(instance)] if stated != mass or most > mass else []),
            *(_NOT_CLOSED.about(member) for member in solids if solid_of(member.item).problem),
            *(_NO_PLACE.about(member) for member in members if is_missing(member)),
        )
        if len(members) > 1:
            source += f", for all {len(members)} parts"
        elif _is_link_to(instance, members[0]):
            instance = members[0]
        volume, center = sum(part.volume for part in inner), center_of(shares)[1]
        surplus = (Surplus(most - mass, center),) if most > mass else ()
        return PartMass(
            instance, members, mass, center, source, volume, (), warnings, None, tuple(shares), surplus
        )

    def stated_now(self, instance: Instance, members: tuple[Instance, ...], holder: Item) -> _Resized:
        """Adjusts a stated mass to the present sizes of its parts.

        A part that is left out is still among those that the mass was stated for.
        """
        if instance not in self._resized:
            stated = marks.get_mass(holder.obj) or 0.0
            shares = recorded_shares(holder) or self.shares_of_original(holder)
            if shares is None and not math.isclose(_scale_of(instance), 1, rel_tol=_UNSCALED):
                shares = self.shares_for(instance)
            self._resized[instance] = (
                self._resize(instance, members, stated, shares) if shares else _Resized(stated, stated, {})
            )
        return self._resized[instance]

    def shares_for(self, stated: Instance) -> list[Share]:
        """Returns how a stated mass is shared among its parts, without the scale of any link to it."""
        holder, scale = self._sources.mass_holder(stated.item), _scale_of(stated)
        held = self._held_by(stated)
        if holder is None or all(map(is_missing, held)) or not 0 < scale < math.inf:
            return []
        inner = self._weigh_inside(stated, held)
        shared = self._shared_out(marks.get_mass(holder.obj) or 0.0, inner, held != (stated,))
        return [Share(_size_of(part) / scale, kg) for part, kg in shared]

    def shares_of_original(self, holder: Item) -> list[Share] | None:
        """Returns the shares of a variant's source, if it was copied before its mass had a record."""
        original = original_of_variant(holder, self._walker.items)
        if original is None or original.get(marks.MASS) != holder.get(marks.MASS):
            return None
        return recorded_shares(original) or self.shares_for(self._walker.locate(original))

    def _held_by(self, stated: Instance) -> tuple[Instance, ...]:
        """Returns the parts under a stated mass as modelled, whether picked, adopted or taken in pieces."""
        walk = self._walker.expand([stated])
        broken = (at for at, finding in walk.faults if at is not None and finding.code == MISSING_PART)
        return (*walk.instances, *broken)

    def _resize(
        self, instance: Instance, members: tuple[Instance, ...], stated: float, shares: Sequence[Share]
    ) -> _Resized:
        held = self._held_by(instance)
        holds = held != (instance,)
        leaves = [
            (each, holds and bool(part.shares or part.source == CATALOG))
            for part in self._weigh_inside(instance, held)
            for each in part.shares or [part]
        ]
        now = [Member(_size_of(part), part.mass, is_known) for part, is_known in leaves]
        masses = masses_now(shares, now)
        counted = {at.key for member in members for at in (member.stands_for or member).upward()}
        old = {share.mass for share in shares}
        weighed = [
            (part, kg) for (part, _), kg in zip(leaves, masses) if kg in old or part.instance.key in counted
        ]
        mass = math.fsum(kg for _, kg in weighed)
        # Among several parts, one that seems resized may have been replaced by something denser.
        denser = (max((part.mass or 0.0) - kg, 0.0) for part, kg in weighed if kg not in old and shares[1:])
        most = max(stated, mass + math.fsum(denser))
        if kinds.kind_of(instance.obj) == kinds.HOLES or not all(it.size for it in now):
            mass = max(mass, stated)
        if _SAME_SIZE[0] <= mass / stated <= _SAME_SIZE[1]:
            return _Resized(stated, most if most > stated * _SAME_SIZE[1] else stated, {})
        return _Resized(mass, most, {part.instance.key: kg for part, kg in weighed})

    def _shared_out(
        self, mass: float, inner: Sequence[PartMass], holds: bool
    ) -> list[tuple[PartMass, float]]:
        """Shares a stated mass out among the parts that it covers.

        Stated and catalog masses stay as they are, and so do those by density while they leave some over.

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
        """Sums the masses that are set on what a container holds, and those of its guides."""
        if members == (stated,) or (len(members) == 1 and _is_link_to(stated, members[0])):
            return 0.0
        known = (it for it in members if it.item.role is Role.GUIDE or self._stated_below(stated, it))
        return sum(part.mass or 0.0 for part in self._weigh_inside(stated, tuple(known)))

    def _stated_below(self, stated: Instance, member: Instance) -> list[Instance]:
        """Returns the stated masses between `stated` and its member.

        A link's mass overrules that of its source, which is no part inside it.
        """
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
    """Tells whether the part is a broken link, the only thing that is weighed and has no shape."""
    return part.item.role not in (Role.SHAPE, Role.MESH, Role.GUIDE)


def _fraction(share: PartMass, whole: PartMass) -> float:
    return (share.mass or 0.0) / whole.mass if whole.shares and whole.mass else 1.0


def _from_catalog(guide: Instance) -> PartMass:
    mass = units.positive("CatalogMassKg", guide.item.get("CatalogMassKg"), units.MASS)
    own = units.vector("CatalogCenter", guide.item.get("CatalogCenter"), units.LENGTH)
    center = _point(guide, FreeCAD.Vector(*own))
    is_scaled = not math.isclose(_scale_of(guide), 1, rel_tol=_UNSCALED)
    warnings = (_SCALED.about(guide),) if is_scaled else ()
    return PartMass(guide, (guide,), mass, center, CATALOG, 0.0, (), warnings)


def _is_link_to(link: Instance, part: Instance) -> bool:
    while part != link and part.edge.relation is Relation.SOURCE and part.parent is not None:
        part = part.parent
    return part == link


def _point(instance: Instance, own: FreeCAD.Vector) -> units.Vector:
    point = instance.matrix.multVec(own)
    return point.x, point.y, point.z


def _scale_of(instance: Instance) -> float:
    return abs(instance.matrix.determinant())


def _size_of(part: PartMass) -> float:
    """Returns the size by which a part is recognized. What has no volume is known by its box."""
    item = part.instance.item
    if item.role is Role.GUIDE:
        return -float(item.get("CatalogMassKg", 0.0)) * _scale_of(part.instance)
    if part.volume:
        return part.volume
    box = box_of(item)
    return box.XLength * box.YLength * box.ZLength * _scale_of(part.instance)


def _resized(stated: float, mass: float) -> Remark:
    text = "has changed in size since its mass was set, and is weighed with {}; set its mass again"
    return Remark("resized", text, f"{mass:.4g} kg for the stated {stated:.4g}", "a mass that follows it")
