"""A rail as plain values, and how they are written to its object."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from typing import TypedDict

import FreeCAD
import Part

from ...catalog import options, storage
from ...catalog.corrections import lacks_rail_mark
from ...catalog.model import RAIL
from ...geometry.rail_solid import rail_shape
from ...geometry.track import Track, track_of
from ...sizing.layout.rail_plan import RailPlan, advice_on_ends, has_special_ends, joints_of
from ...sizing.special.arc_plan import ArcPlan, arc_plan
from ...units import LENGTH
from ..fields import Measure, assign
from .guide_proxy import set_shape
from .product import Product

STRAIGHT_LENGTH = Measure(
    "StraightLength",
    "straight_length",
    "Special forms",
    "The straight before the arcs, or both straights of an oval; 0 for none",
    LENGTH,
)


class RailOrder(TypedDict):
    length: float
    jointed: bool
    special_ends: bool
    pieces: int
    end_distance: float
    second_length: float | None


@dataclass(frozen=True)
class RailDesign:
    product: Product
    plan: RailPlan
    joints: tuple[float, ...]

    @classmethod
    def jointed(cls, product: Product, plan: RailPlan, offset: int = 0, largest: int = 0) -> RailDesign:
        """The offsets are those of `joints_of`. A curved rail has its joints where its pieces end."""
        if isinstance(plan, ArcPlan):
            return cls(product, plan, tuple(plan.joints))
        return cls(product, plan, tuple(joints_of(plan, max_length(product), offset, largest)))

    @property
    def track(self) -> Track:
        return track_of(self.product.guide.rail.radius, self.plan.length, _straight_of(self.plan))

    def order(self) -> RailOrder:
        """Returns what an order needs beside the product."""
        special = has_special_ends(self.product.guide, self.plan)
        return {
            "length": self.plan.length,
            "jointed": bool(self.joints),
            "special_ends": special,
            "pieces": len(self.joints) + 1,
            "end_distance": self.plan.first_end,
            "second_length": _straight_of(self.plan) or None,
        }

    def instructions(self) -> list[str]:
        return self.product.instructions(RAIL, **self.order())

    def warnings(self) -> list[str]:
        rail = self.product.guide.rail
        found = advice_on_ends(rail, self.plan)
        if rail.standard_length and abs(self.plan.length - rail.standard_length) > 1e-3:
            found.append(f"The standard length is {rail.standard_length:g} mm; ask the vendor for another.")
        if self.track.straight:
            found.append(
                "A straight meets an arc in a tapered joint rail, and a table on several blocks needs a "
                "swivel on each."
            )
        if self.joints and not rail.radius:
            longest = max_length(self.product)
            found.append(
                f"The rail is longer than {longest:g} mm, so it comes in {len(self.joints) + 1} pieces."
            )
        return found + self.corrections()

    def corrections(self) -> list[str]:
        """Returns a notice where an earlier version gave this rail a code that ordered the wrong thing."""
        stored, guide = storage.as_stored(self.product.row), self.product.guide
        if stored is guide:
            return []
        start = "The order code is corrected; do not order by an older one."
        if lacks_rail_mark(stored):
            return [f"{start} It lacked the Y, without which THK sends a rail with smaller holes."]
        if has_special_ends(guide, self.plan) != has_special_ends(stored, self.plan):
            return [
                f"{start} It lacked the mark for ends other than the standard {guide.rail.end_distance:g} mm."
            ]
        return []


def _straight_of(plan: RailPlan) -> float:
    return plan.straight if isinstance(plan, ArcPlan) else 0.0


def max_length(product: Product) -> float | None:
    return _max_length(product.row, tuple(product.options.items()))


def design_of(rail: FreeCAD.DocumentObject, product: Product) -> RailDesign:
    """Returns the rail as it was last built."""
    plan = RailPlan(rail.HoleCount, rail.Pitch.Value, rail.EndDistance.Value, rail.FarEndDistance.Value)
    spec = product.guide.rail
    if spec.radius:
        plan = arc_plan(spec, rail.Length.Value, rail.StraightLength.Value if spec.pitch else None)
    return RailDesign(product, plan, tuple(rail.Joints))


def write_design(obj: FreeCAD.DocumentObject, design: RailDesign, envelope: bool) -> None:
    product, plan = design.product, design.plan
    spec = product.guide.rail
    inputs = (product.row, plan, design.joints, product.is_bottom_mounted, envelope)
    set_shape(obj, inputs, lambda: Part.Shape(_shape(*inputs)))
    assign(obj, "HoleCount", plan.holes)
    assign(obj, "Pitch", plan.pitch)
    assign(obj, "EndDistance", plan.first_end)
    assign(obj, "FarEndDistance", plan.far_end)
    assign(obj, "StandardEndDistance", spec.end_distance)
    # The expression has run before the recompute, with the pitch of the model before.
    if abs(obj.Length.Value - plan.length) > 1e-6:
        obj.Length = plan.length
    assign(obj, "Joints", list(design.joints))
    assign(obj, "CatalogMassKg", spec.mass_per_metre * plan.length / 1000)
    assign(obj, "CatalogCenter", FreeCAD.Vector(*design.track.center_of(plan.length), spec.height / 2))
    assign(obj, "StraightLength", _straight_of(plan))
    assign(obj, "OrderCode", product.order_code(RAIL, **design.order()))
    assign(obj, "Warnings", design.instructions() + design.warnings())


@lru_cache(maxsize=64)
def _max_length(row: str, chosen: tuple[tuple[str, str], ...]) -> float | None:
    return options.max_length(storage.from_json(row), dict(chosen))


@lru_cache(maxsize=4)  # The rails of one axis share a result.
def _shape(
    row: str, plan: RailPlan, joints: tuple[float, ...], bottom_mounted: bool, envelope: bool
) -> Part.Shape:
    guide, holes = storage.from_json(row), plan.hole_positions
    return rail_shape(
        guide,
        plan.length,
        holes,
        bottom_mounted=bottom_mounted,
        joints=joints,
        envelope=envelope,
        straight=_straight_of(plan),
    )
