"""Bounds on the mass that is not known for sure."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Iterator, Sequence

import FreeCAD

from ..assembly.history import most_matter_of
from ..assembly.mass.one_part import LIKELY_DENSITIES, is_missing
from ..assembly.mass.unmeasured_pieces import negligible_among
from ..assembly.mass.weighed import PartMass
from ..assembly.materials import density_of
from ..assembly.shapes.solids import solid_of
from ..assembly.tree.items import Items
from ..document.frames import as_tuple, corners_of
from ..findings import (
    CARD_WITHOUT_DENSITY,
    FAILED_DATUM,
    FORGOTTEN,
    MAY_WEIGH_MORE,
    NO_DENSITY,
    UNMEASURED,
    UNPLACED,
)
from ..units import Vector
from .model import Allowance

ASSUMED = "no density, so taken as steel"  # This names the source of a mass.
_STEEL, _PLASTIC, _DENSEST = density_of("Steel"), density_of("ABS"), LIKELY_DENSITIES[1]


def with_assumed_density(part: PartMass) -> PartMass:
    """Weighs a part without a density as steel, which is what a check's figures are for."""
    if part.mass is None and part.volume and any(problem.code == NO_DENSITY for problem in part.problems):
        return replace(part, mass=part.volume * _STEEL, source=ASSUMED)
    return part


def allowances_for(
    parts: Sequence[PartMass], payloads: Sequence[PartMass], lift: FreeCAD.Vector
) -> Iterator[Allowance]:
    """Yields the bounds on the mass of these parts.

    A payload is not always there, so nothing is taken off for it.
    """
    for part, may_lack in (*((part, True) for part in parts), *((part, False) for part in payloads)):
        mass, center = part.mass or 0.0, [_lifted(part.center, lift)]
        # A card without a density names a material, which may be brass or lead.
        has_card = part.instance.item.card() if part.source == ASSUMED else None
        if has_card or any(warning.code == CARD_WITHOUT_DENSITY for warning in part.warnings):
            most = part.volume * _DENSEST - mass
        else:
            most = 0.0
        if most or part.source == ASSUMED:
            least = min(part.volume * _PLASTIC - mass, 0.0) if may_lack else 0.0
            yield Allowance(NO_DENSITY, [part.instance], least, most, center)
        for more, at in part.surplus:
            yield Allowance(MAY_WEIGH_MORE, [part.instance], 0.0, more, [_lifted(at, lift)])
        if is_unplaced(part):  # it is taken from the origin of its link, and may lie anywhere on the body
            yield Allowance(UNPLACED, [part.instance], -mass, -mass, center)
            yield Allowance(UNPLACED, [part.instance], mass, mass, ())
    unmeasured = [(part.instance, part.unmeasured) for part in (*parts, *payloads) if part.unmeasured]
    for group in negligible_among(unmeasured, math.inf):
        corners = corners_of(group.box)
        if group.mass < math.inf:
            yield Allowance(UNMEASURED, group.parts, 0.0, group.mass, [_lifted(at, lift) for at in corners])


def for_stale_part(part: PartMass, lift: FreeCAD.Vector) -> Iterator[Allowance]:
    """Yields the bounds on the mass of a part whose shape may be out of date.

    It is also tried as all that it is made from, with nothing cut away.
    """
    mass, at = part.mass or 0.0, part.instance
    yield Allowance(FAILED_DATUM, [at], -mass, -mass, [_lifted(part.center, lift)])
    for item, own in most_matter_of(at.item, Items()) if part.volume else ():
        solid, matrix = solid_of(item), at.matrix * own
        most = mass * solid.volume * abs(matrix.determinant()) / part.volume
        yield Allowance(FAILED_DATUM, [at], most, most, [as_tuple(matrix.multVec(solid.center) + lift)])


def in_doubt(part: PartMass, lift: FreeCAD.Vector) -> Allowance:
    """Returns the bounds for a part that may ride on the carriage.

    What cannot be weighed counts as its box full of steel.
    """
    mass, center = with_assumed_density(part).mass or 0.0, part.center
    if part.unmeasured or (part.mass is None and not part.volume):
        low, high = part.bounds[:3], part.bounds[3:]
        mass = max(mass, _STEEL * math.prod(far - near for near, far in zip(low, high)))
    points = () if is_unplaced(part) else [_lifted(center, lift)]
    return Allowance(
        FORGOTTEN, part.members, 0.0, mass if mass < math.inf else 0.0, points, part.members[0].key
    )


def is_unplaced(part: PartMass) -> bool:
    """Tells whether the part has no known place.

    A broken link can have a stated mass, but nothing tells where that lies.
    """
    return all(map(is_missing, part.members))


def _lifted(point: Vector, lift: FreeCAD.Vector) -> Vector:
    return as_tuple(FreeCAD.Vector(*point) + lift)
