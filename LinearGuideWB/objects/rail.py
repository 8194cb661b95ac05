"""The rail object."""

from __future__ import annotations

from typing import Any, Mapping, Sequence

import FreeCAD

from .. import units
from ..assembly import kinds
from ..assembly.instance import Instance
from ..catalog import options
from ..catalog.model import RAIL, RailSpec
from ..document.fields import (
    EDITABLE,
    HIDDEN,
    READ_ONLY,
    Count,
    Flag,
    Measure,
    OneOf,
    Property,
    assign,
    set_modes,
)
from ..document.frames import container_matrix, place
from ..document.guides import adoption, placing, product
from ..document.guides.axis_design import built_design
from ..document.guides.guide_proxy import ENVELOPE, SOLID_PROPERTIES, GuideProxy, require_plain
from ..document.guides.membership import axis_of, leave_if_copy, slot_of
from ..document.guides.rail_design import STRAIGHT_LENGTH, RailDesign, design_of, write_design
from ..document.settings import Settings
from ..errors import LinearGuideError
from ..machine.contact.forms import as_array
from ..machine.contact.parts import PlacedPart
from ..machine.recognition import differences
from ..machine.recognition.measured_guides import MeasuredRail
from ..migrations import migrate
from ..sizing.layout.rail_plan import (
    MOST_HOLES,
    RailPlan,
    is_centered,
    keeps_first_hole,
    plan_from_holes,
    plan_near,
)
from ..sizing.special.arc_plan import plan_of_length
from ..units import LENGTH

BY_HOLES, BY_LENGTH = "Holes", "Length"
FORMULAS = {
    True: "(HoleCount - 1) * Pitch + 2 * EndDistance",
    False: "(HoleCount - 1) * Pitch + EndDistance + FarEndDistance",
}
_BY_LENGTH_ALONE = {"length_mode": BY_LENGTH, "equal_ends": True}
_GROUP = "Rail"
_SIZES = ("HoleCount", "Length", "EndDistance", "FarEndDistance")
_SET_BY_AXIS = ("LengthMode", "EqualEnds", "JointOffset", "Envelope", "StraightLength")
_USUAL_LENGTH = 1000.0  # mm, of a new rail without holes


class Rail(GuideProxy):
    KIND = kinds.RAIL
    NAME = "Rail"
    PRODUCT = product.ProductField(RAIL)
    FIELDS = (
        PRODUCT,
        OneOf(
            "LengthMode",
            "length_mode",
            _GROUP,
            "Holes: the length follows from the holes. Length: the holes follow from the length",
            (BY_HOLES, BY_LENGTH),
        ),
        Flag("EqualEnds", "equal_ends", _GROUP, "Both ends are as far from their nearest hole", True),
        Count("HoleCount", "holes", _GROUP, "The number of holes in a row, n", 10, 1, MOST_HOLES),
        Measure("Length", "length", _GROUP, "The length L = (n - 1) F + 2 G", LENGTH, 500),
        Measure("EndDistance", "end_distance", _GROUP, "From the start to the first hole, G", LENGTH, 20),
        Measure(
            "FarEndDistance", "far_end_distance", _GROUP, "From the last hole to the far end", LENGTH, 20
        ),
        Count(
            "JointOffset",
            "joint_offset",
            _GROUP,
            "Moves the joints of an overlong rail by this many holes",
            0,
            0,
            MOST_HOLES,
        ),
        STRAIGHT_LENGTH,
        ENVELOPE,
        *placing.FIELDS,
    )
    PROPERTIES = (
        *SOLID_PROPERTIES,
        Property("Pitch", "Distance", _GROUP, "From one hole to the next, F"),
        Property("Joints", "FloatList", _GROUP, "Where an overlong rail is split, in mm from its start"),
        Property("StandardEndDistance", "Distance", _GROUP, "The model's standard end distance", HIDDEN),
    )

    @classmethod
    def create(cls, doc: FreeCAD.Document, type_id: str = "", prefix: str = "") -> FreeCAD.DocumentObject:
        obj = super().create(doc, type_id, prefix)
        _bind_length(obj)
        return obj

    @classmethod
    def parse(cls, obj: FreeCAD.DocumentObject | None, arguments: Mapping[str, object]) -> dict[str, Any]:
        """Validates a rail's arguments.

        `holes` and `length` set the mode, and the end distances that are given say whether they differ.
        """
        given = {k: v for k, v in arguments.items() if v is not None or k in ("model", "on")}
        if obj is not None and adoption.is_stand_in(obj) and given.keys() & {"holes", "length", "on"}:
            raise LinearGuideError(f"{obj.Label} follows a solid of yours. Change that, or replace it first.")
        changes = super().parse(obj, given)
        if "holes" in changes and ("length" in changes or changes.get("take_length")):
            raise LinearGuideError("Give holes or a length, not both: each follows from the other.")
        chosen = changes.get("product") or (product.product_of(obj) if obj else None)
        if chosen and not chosen.guide.rail.has_even_holes:
            return {**_sized_by_length(obj, chosen.guide.rail, changes), **changes, **_BY_LENGTH_ALONE}
        if obj is None and chosen and chosen.guide.rail.standard_length and "holes" not in changes:
            changes.setdefault("length", chosen.guide.rail.standard_length)
        if "holes" in changes or "length" in changes:
            changes.setdefault("take_length", False)
        if "holes" in changes:
            changes["length_mode"] = BY_HOLES
        elif "length" in changes or changes.get("take_length"):
            changes["length_mode"] = BY_LENGTH
        by_length = changes.get("length_mode", obj.LengthMode if obj else BY_HOLES) == BY_LENGTH
        if by_length and "far_end_distance" in changes:
            raise LinearGuideError("Give far_end_distance with holes only: it follows from a length.")
        if "far_end_distance" in changes or (by_length and "end_distance" in changes):
            changes.setdefault("equal_ends", False)
        if "product" in changes:
            spec = changes["product"].guide.rail
            standard = dict.fromkeys(("end_distance", "far_end_distance"), spec.end_distance)
            changes = {**(standard if obj is None else _ends_on(obj, spec, changes)), **changes}
        return changes

    @classmethod
    def settings(
        cls, obj: FreeCAD.DocumentObject | None, changes: Mapping[str, object] | None = None
    ) -> Settings:
        """Returns the rail's values as they would be with the changes.

        What follows from the other values is not read: it may be left over from a bad input.
        """
        given = dict(changes or {})
        if obj is not None:
            by_length = given.get("length_mode", obj.LengthMode) == BY_LENGTH
            equal = bool(given.get("equal_ends", obj.EqualEnds))
            unread = ["holes", "far_end_distance"] if by_length else ["length"]
            if equal:
                unread.append("end_distance" if by_length else "far_end_distance")
            given = {**dict.fromkeys(unread), **given}
        return super().settings(obj, given)

    @classmethod
    def write(cls, obj: FreeCAD.DocumentObject, changes: Mapping[str, Any]) -> None:
        super().write(obj, changes)
        if "product" in changes:
            assign(obj, "StandardEndDistance", changes["product"].guide.rail.end_distance)

    @classmethod
    def validate(
        cls, obj: FreeCAD.DocumentObject | None, settings: Settings
    ) -> tuple[RailDesign, placing.Site | None]:
        site, spec = placing.site_of(settings), settings.product.guide.rail
        takes_length = site is not None and settings.take_length
        if settings.length_mode == BY_LENGTH:
            length = (
                site.length if site and takes_length else units.positive("Length", settings.length, LENGTH)
            )
            first_end = None if settings.equal_ends else settings.end_distance
            plan = plan_of_length(spec, length, first_end, settings.straight_length if spec.pitch else None)
        elif takes_length:
            raise LinearGuideError(f"TakeLength is on, so LengthMode must be {BY_LENGTH}.")
        else:
            far_end = None if settings.equal_ends else settings.far_end_distance
            assert settings.holes is not None and settings.end_distance is not None  # read in this mode
            plan = plan_from_holes(spec, settings.holes, settings.end_distance, far_end)
        return RailDesign.jointed(settings.product, plan, settings.joint_offset), site

    def build(self, obj: FreeCAD.DocumentObject) -> None:
        if self._given is None:
            leave_if_copy(obj)
        axis, given = axis_of(obj), None
        if axis is not None:
            whole = built_design(axis)
            given = design, envelope = whole.rail(obj.AxisRail), axis.Envelope
            place(obj, axis.Placement * whole.place_of(slot_of(obj)))
            if given == self._given:
                return
            mode = BY_HOLES if design.product.guide.rail.has_even_holes else BY_LENGTH
            self.write(
                obj, {"length_mode": mode, "equal_ends": design.plan.has_equal_ends, "envelope": envelope}
            )
        else:
            is_following = adoption.follows_solids(obj)
            followed = adoption.follow(obj) if is_following else None
            solid = _seen(obj, *followed) if followed and adoption.is_stand_in(obj) else None
            typed = self.PRODUCT.read(obj)
            changes = _ends_on(obj, typed.guide.rail, {}) if typed.row != obj.CatalogRow else {}
            if not typed.guide.rail.has_even_holes:
                changes = dict(_BY_LENGTH_ALONE)
            if is_following:
                require_plain(typed.guide)
            holes = _holes_of(solid, typed.guide.rail) if solid else {}
            if solid:
                changes.update(_taken_from(obj, solid, typed, holes))
            settings = self.settings(obj, changes)
            (design, site), envelope = self.validate(obj, settings), settings.envelope
            self.write(obj, changes)
            if solid:
                chosen = design.product
                notes = differences.of_rail(solid, chosen.guide, chosen.options, design.plan)
                assign(obj, "Differences", notes)
                assign(obj, "SolidHoles", holes)
            if settings.length_mode == BY_HOLES and _expression(obj) not in (None, *FORMULAS.values()):
                raise LinearGuideError(
                    f"Length has an expression of its own, so LengthMode must be {BY_LENGTH}."
                )
            if not is_following:
                self._lay(obj, site, settings, design.product.guide.rail.width)
        write_design(obj, design, envelope)
        self._write_product(obj, design.product)
        _bind_length(obj)
        self._given = given

    def restored(self, obj: FreeCAD.DocumentObject) -> None:
        migrate(obj)
        super().restored(obj)

    def changed(self, obj: FreeCAD.DocumentObject, name: str) -> None:
        super().changed(obj, name)
        if name == "TakeLength" and obj.TakeLength:
            assign(obj, "LengthMode", BY_LENGTH)
        if name == "LengthMode" and obj.LengthMode == BY_HOLES:
            obj.setExpression("Length", None)
            assign(obj, "TakeLength", False)
        if name in ("LengthMode", "EqualEnds"):
            _bind_length(obj)


def sizes_of(spec: RailSpec, plan: RailPlan) -> dict[str, Any]:
    """Returns the arguments that set a rail to that length and first hole."""
    ends: dict[str, object] = (
        {"equal_ends": True}
        if is_centered(spec, plan)
        else {"equal_ends": False, "end_distance": plan.first_end}
    )
    return {"length_mode": BY_LENGTH, "length": plan.length, **ends}


def _sized_by_length(
    obj: FreeCAD.DocumentObject | None, spec: RailSpec, given: Mapping[str, Any]
) -> dict[str, Any]:
    """For a rail without one pitch from end to end, whose holes cannot give its length."""
    for name in given.keys() & {"holes", "end_distance", "far_end_distance"}:
        raise LinearGuideError(f"Give a length and no {name}: {spec.model} has no even row of holes.")
    if "length" in given:
        return {"take_length": False}
    straight = given.get("straight_length") or 0.0
    return {} if obj else {"length": straight + spec.arc_length or _USUAL_LENGTH}


def _ends_on(obj: FreeCAD.DocumentObject, spec: RailSpec, given: Mapping[str, object]) -> dict[str, Any]:
    now = {"length_mode": obj.LengthMode, "length": obj.Length.Value, "equal_ends": obj.EqualEnds, **given}
    return ends_after(design_of(obj, product.product_of(obj)), spec, now)


def ends_after(built: RailDesign, spec: RailSpec, now: Mapping[str, object]) -> dict[str, Any]:
    """Returns a rail's ends for another model.

    Another model keeps the holes where the bed has them. If it cannot, standard ends stay standard.
    """
    if not (built.product.guide.rail.has_even_holes and spec.has_even_holes):
        return {}
    plan, first = built.plan, built.plan.first_end
    ends = {"end_distance": first, "far_end_distance": plan.far_end}
    is_kept = keeps_first_hole(built.product.guide.rail, spec, first)
    changes: dict[str, Any] = {
        name: spec.end_distance
        for name, end in ends.items()
        if end == built.product.guide.rail.end_distance != spec.end_distance
        and not (is_kept and keeps_first_hole(built.product.guide.rail, spec, end))
    }
    was_centered = (now["length_mode"], now["length"], now["equal_ends"]) == (BY_LENGTH, plan.length, True)
    if is_kept and was_centered and not is_centered(spec, plan_near(spec, plan.length, first)):
        changes["equal_ends"] = False
    return changes


def _seen(obj: FreeCAD.DocumentObject, solid: Instance, sizes: Sequence[float]) -> MeasuredRail:
    length, width, height = sizes
    frame = as_array(container_matrix(obj) * obj.Placement.toMatrix())
    return MeasuredRail([PlacedPart(solid)], frame, length, width, height)


def _holes_of(solid: MeasuredRail, spec: RailSpec) -> dict[str, str]:
    holes = solid.hole_positions
    pitch = max((after - before for before, after in zip(holes, holes[1:])), default=0.0)
    return {"first": str(solid.first_hole(spec)), "side": str(solid.bolted_from(spec)), "pitch": f"{pitch:g}"}


def _taken_from(
    obj: FreeCAD.DocumentObject, solid: MeasuredRail, present: product.Product, holes: Mapping[str, str]
) -> dict[str, Any]:
    """Returns what an adopted rail takes from its solid.

    Ends and a mounting that were typed stand until the solid's own change.
    """
    before, guide = obj.SolidHoles, present.guide
    sizes = sizes_of(guide.rail, solid.plan(guide.rail))
    is_new = before.get("first", holes["first"]) != holes["first"] or solid.length != obj.Length.Value
    is_new |= not before and obj.EqualEnds  # A rail of an earlier release may have lost its holes.
    has_holes = solid.first_hole(guide.rail) is not None
    changes = sizes if is_new and has_holes else {"length_mode": BY_LENGTH, "length": solid.length}
    side, sold = holes["side"], options.allowed_choices(guide, "mounting", present.options)
    if before.get("side", side) != side and side in (choice.name for choice in sold):
        changes["product"] = product.choose(RAIL, present.name, {"mounting": side}, present)
    return changes


def _expression(obj: FreeCAD.DocumentObject) -> str | None:
    return dict(obj.ExpressionEngine).get("Length")


def _bind_length(obj: FreeCAD.DocumentObject) -> None:
    by_holes, equal, present = obj.LengthMode == BY_HOLES, obj.EqualEnds, _expression(obj)
    wanted = FORMULAS[equal] if by_holes else None
    if present != wanted and present in (None, *FORMULAS.values()):
        obj.setExpression("Length", wanted)
    in_axis = obj.Axis is not None
    is_measured = adoption.is_stand_in(obj)
    typed = ["HoleCount", "EndDistance"] if by_holes else ["Length"]
    if not equal:
        typed.append("FarEndDistance" if by_holes else "EndDistance")
    if is_measured:
        del typed[0]  # The adopted solid gives the length.
    set_modes(obj, READ_ONLY, [name for name in _SIZES if in_axis or name not in typed])
    set_modes(obj, EDITABLE, () if in_axis else typed)
    set_modes(obj, READ_ONLY if in_axis else EDITABLE, _SET_BY_AXIS)
