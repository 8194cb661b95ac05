"""The axis object. It stores no shape: its rails and blocks read their model and place from it."""

from __future__ import annotations

from typing import Any, Mapping, Sequence

import FreeCAD

from ..assembly import kinds
from ..assembly.tree.sub_assemblies import SUB_ASSEMBLY
from ..catalog import options
from ..catalog.model import BLOCK, CROSSED, CURVED, RAIL, Guide
from ..document import view_hooks
from ..document.bindings import expression_of
from ..document.fields import HIDDEN, Property, assign
from ..document.frames import NOISE, container_matrix, same_matrix
from ..document.guides import axis_design, drop_downs, placing, whole_axis
from ..document.guides.axis_design import GROUP, AxisDesign, design_for
from ..document.guides.guide_proxy import WARNINGS, GuideProxy
from ..document.guides.membership import has_cross_rails, members_of, name_of_slot, settle, slots_for
from ..document.guides.naming import give_label, name_members
from ..document.guides.product import Product, product_of
from ..document.joints import sub_assemblies
from ..document.joints.linkage import Linkage, linkage_of
from ..document.joints.native import assembly_of
from ..document.recomputing import recompute
from ..document.settings import Settings
from ..errors import LinearGuideError
from ..machine.riding import riders_on, rise_between, step_of
from ..migrations import migrate
from ..observer import watch
from ..sizing.layout.axis_plan import most_overtravel
from ..sizing.layout.rail_plan import end_to_state
from ..sizing.problem import ZERO
from ..units import Vector
from .block import Block
from .rail import Rail

_SAME_POSITION = 1e-6
_MOST_ROUNDS = 5
_SOLVER_NOISE, _DECIMALS = 1e-5, 6  # mm


class Axis(GuideProxy):
    KIND = kinds.AXIS
    NAME = "LinearAxis"
    PRODUCT = axis_design.PRODUCT
    FIELDS = axis_design.FIELDS
    PROPERTIES = (
        WARNINGS,
        Property("Length", "Distance", GROUP, "The length of each rail"),
        Property(
            "CarriagePlacement",
            "Placement",
            GROUP,
            "The middle of the blocks' top faces. A part whose Placement is bound to it rides along",
        ),
        Property("BellowsRoom", "Distance", GROUP, "The rail that the closed bellows take at each end"),
        Property(
            "PlacedPosition",
            "Float",
            GROUP,
            "The Position as last built, to tell an edit from a drag",
            HIDDEN,
        ),
    )
    # The stroke is new since Position was last set. A Position that is typed past the end is an error.
    _has_new_stroke = False
    # It was made in a drop-down. A script that sets Model as text places the parts itself.
    _has_new_choice = False
    _has_new_model = False
    is_moved = False  # An assembly's solver has moved it, which leaves nothing touched.
    _is_building = False
    # These are the rounds of catching up. Two axes under one carriage, whose strokes do not overlap, would
    # never end.
    _rounds = 0

    @classmethod
    def settings(
        cls, obj: FreeCAD.DocumentObject | None, changes: Mapping[str, object] | None = None
    ) -> Settings:
        settings = super().settings(obj, changes)
        given = changes or {}
        is_new = obj is not None and ("stroke" in given or getattr(obj.Proxy, "_has_new_stroke", False))
        if obj and is_new and "position" not in given and not expression_of(obj, "Position"):
            assert settings.stroke is not None  # Only that of a move may be left open.
            settings.position = min(settings.position, settings.stroke)
        return settings

    @classmethod
    def validate(
        cls, obj: FreeCAD.DocumentObject | None, settings: Settings
    ) -> tuple[AxisDesign, placing.Site | None]:
        site = placing.site_of(settings)
        design = design_for(settings, site)
        design.order_code()
        if obj is not None and linkage_of(obj):
            require_slider_fits(design.product.guide)
        return design, site

    @classmethod
    def parse(cls, obj: FreeCAD.DocumentObject | None, arguments: Mapping[str, object]) -> dict[str, Any]:
        changes = super().parse(obj, arguments)
        if not changes.get("on", obj is not None and obj.PlacedOn):
            changes["take_length"] = False
        if obj is None and "overtravel" in changes:
            changes["overtravel"] = min(changes["overtravel"], most_overtravel(changes["product"].guide))
        if obj is not None and "product" in changes:
            changes = {**_first_hole_on(obj, changes["product"], changes), **changes}
        return changes

    @classmethod
    def declare(cls, obj: FreeCAD.DocumentObject) -> None:
        super().declare(obj)
        watch.follow_type(SUB_ASSEMBLY, sub_assemblies.mend)

    def build(self, obj: FreeCAD.DocumentObject) -> None:
        self.is_moved, self._is_building = False, True
        try:
            self._build(obj, _working_linkage(obj))
        finally:
            self._is_building = False

    def _build(self, obj: FreeCAD.DocumentObject, linkage: Linkage | None) -> None:
        if linkage:
            self.follow_slider(obj)
        if obj.TakeLength and not obj.PlacedOn:  # That part was deleted, and the order must not change.
            self.write(obj, {"take_length": False, "rail_length": obj.Length.Value})
        kept = _first_hole_on(obj, self.PRODUCT.read(obj), {})
        settings = self.settings(obj, kept)
        design, site = self.validate(obj, settings)
        self.write(obj, kept)
        product, plan = design.product, design.plan
        rise = rise_between(product_of(obj), product) if self._has_new_choice else ZERO
        # Longer bellows push the blocks along the rails, also when only the stroke has changed.
        push = plan.bellows_room - obj.BellowsRoom.Value if obj.Length.Value else 0.0
        if any(rise) or push or settings.position < obj.Position.Value - _SAME_POSITION:
            _bring_carriage_to(obj, settings.position, rise, push)
        assign(obj, "BellowsRoom", plan.bellows_room)
        self._has_new_stroke = self._has_new_choice = False
        has_new_length = obj.Length.Value != design.rail_plan.length
        self._write_product(obj, product)
        assign(obj, "OrderCode", design.order_code())
        assign(obj, "Length", design.rail_plan.length)
        assign(
            obj,
            "Warnings",
            design.instructions()
            + design.rail(0).warnings()
            + options.length_warnings(product.guide, product.options),
        )
        width = (plan.rails - 1) * plan.rail_span + (
            product.guide.rail.foot_width or product.guide.rail.width
        )
        if linkage:
            on_bed = placing.placement_on(site, settings, width, container_matrix(obj)) if site else None
            linkage.arrange(design, on_bed)
            self._watch_linkage(obj, linkage)
        else:
            self._lay(obj, site, settings, width)
        assign(obj, "PlacedPosition", settings.position)
        carriage = obj.Placement * design.carriage()
        if not same_matrix(obj.CarriagePlacement.toMatrix(), carriage.toMatrix(), NOISE):
            obj.CarriagePlacement = carriage
        slots = members_of(obj)
        had_cross_rails = any(slot[0] >= plan.rails for slot in slots)
        # An axis that was pasted alone has no parts.
        if not slots or (self._has_new_model and had_cross_rails != design.is_crossed):
            fill_slots(obj)
        name_members(obj, has_new_length or self._has_new_model)
        self._has_new_model = False
        self._given = product

    def mustExecute(self, obj: FreeCAD.DocumentObject) -> bool:
        return self.is_moved or super().mustExecute(obj)

    def getSubObjects(self, obj: FreeCAD.DocumentObject, _reason: int) -> list[str]:
        return whole_axis.sub_objects(obj)

    def getSubObject(
        self,
        obj: FreeCAD.DocumentObject,
        subname: str,
        wanted: int,
        matrix: FreeCAD.Matrix,
        is_placed: bool,
        depth: int,
    ) -> object:
        return whole_axis.sub_object(obj, subname, wanted, matrix, is_placed, depth)

    def follow_slider(self, obj: FreeCAD.DocumentObject) -> None:
        """Sets Position to what a drag has left, unless it was set since or an expression sets it."""
        linkage = linkage_of(obj)
        is_set = abs(obj.Position.Value - obj.PlacedPosition) > _SAME_POSITION or expression_of(
            obj, "Position"
        )
        if linkage and linkage.is_joined and not is_set:
            position = round(min(max(linkage.slid(), 0.0), linkage.stroke), _DECIMALS)
            if abs(position - obj.Position.Value) > _SOLVER_NOISE:
                has_new_stroke = self._has_new_stroke
                obj.Position = obj.PlacedPosition = position
                self._has_new_stroke = has_new_stroke

    def part_moved(self, obj: FreeCAD.DocumentObject) -> None:
        """Reacts when the axis or one of its parts has moved, which an assembly's solver may have done."""
        if not (self.is_moved or self._is_building) and assembly_of(obj) is not None and linkage_of(obj):
            self.is_moved = True
            if obj.Document.Recomputing:
                watch.after_recompute(obj, lambda: self._catch_up(obj))
            view_hooks.show_drag(obj)

    def _catch_up(self, obj: FreeCAD.DocumentObject) -> None:
        """Recomputes the axis after the solver has moved it.

        The solver comes last in a recompute. Mostly it leaves only noise, which ends the matter.
        """
        if not (self.is_moved and obj.isValid()) or self._rounds >= _MOST_ROUNDS:
            self._rounds = 0
            return
        before = _state(obj)
        obj.recompute()
        if all(same_matrix(old, new, _SOLVER_NOISE) for old, new in zip(before, _state(obj))):
            self._rounds = 0
            obj.purgeTouched()
        else:
            self._rounds += 1
            obj.touch()
            recompute(obj.Document)

    def invalidate(self, obj: FreeCAD.DocumentObject) -> None:
        if linkage_of(obj):
            self.part_moved(obj)
        else:
            super().invalidate(obj)

    def restored(self, obj: FreeCAD.DocumentObject) -> None:
        migrate(obj)
        super().restored(obj)
        linkage = linkage_of(obj)
        if linkage and linkage.is_joined:
            self._watch_linkage(obj, linkage)
            self.is_moved = abs(linkage.slid() - obj.PlacedPosition) > _SOLVER_NOISE

    def _watch_linkage(self, obj: FreeCAD.DocumentObject, linkage: Linkage) -> None:
        watch.depend(
            obj, map(watch.source, [*self._placers(obj), *linkage.carriage_connector()]), _moves_or_reshapes
        )

    def changed(self, obj: FreeCAD.DocumentObject, name: str) -> None:
        super().changed(obj, name)
        self._has_new_model |= name == "CatalogRow"
        self._has_new_choice |= drop_downs.is_choice(name)
        if name in ("Stroke", "Position"):
            self._has_new_stroke = name == "Stroke"
        if name in ("RailCount", "BlocksPerRail") and members_of(obj):
            fill_slots(obj)
        if name == "Placement":
            self.part_moved(obj)
        if name == "Label" and obj.CatalogRow and members_of(obj):
            name_members(obj)
            if linkage := linkage_of(obj):
                linkage.name_joints()


def require_slider_fits(guide: Guide) -> None:
    if guide.special_form in (CROSSED, CURVED):
        raise LinearGuideError(
            f"{guide.model} is {guide.special_form}, so one slider cannot hold its axis in an assembly."
        )


def _first_hole_on(
    axis: FreeCAD.DocumentObject, new: Product, given: Mapping[str, object]
) -> dict[str, float | None]:
    """Returns the end distance for another model.

    The bed is tapped for the present rails, so another model keeps their first hole where it can.
    """
    is_fixed, length = axis.TakeLength or axis.RailLength.Value, axis.Length.Value
    wanted = given.get("rail_length", axis.RailLength.Value) or 0
    is_resized = not axis.TakeLength and wanted != (length if is_fixed else 0)
    stated = axis.EndDistance.Value or None
    if new.row == axis.CatalogRow or (is_resized and not stated) or expression_of(axis, "EndDistance"):
        return {}
    end = end_to_state(product_of(axis).guide.rail, new.guide.rail, stated, length if is_fixed else None)
    return {} if end == stated else {"end_distance": end}


def _working_linkage(axis: FreeCAD.DocumentObject) -> Linkage | None:
    """Returns the axis's linkage, if it still has its slider.

    An axis whose slider was deleted places its parts itself again, so its other joints go too.
    """
    linkage = linkage_of(axis)
    if linkage and not linkage.is_joined:
        linkage.release()
        return None
    return linkage


def _state(axis: FreeCAD.DocumentObject) -> list[FreeCAD.Matrix]:
    linkage = linkage_of(axis)
    parts = [axis, *members_of(axis).values(), *filter(None, [linkage.carriage if linkage else None])]
    return [
        placement.toMatrix() for placement in (axis.CarriagePlacement, *(part.Placement for part in parts))
    ]


def _moves_or_reshapes(name: str) -> bool:
    return watch.moves_things(name) or name in ("Shape", "Offset1", "Offset2")


def _bring_carriage_to(axis: FreeCAD.DocumentObject, position: float, rise: Vector, push: float) -> None:
    """Sets the position during a recompute, which moves the blocks.

    The moving parts follow once it has ended.
    """
    riders = riders_on(axis)
    step = step_of(riders, axis, position - axis.Position.Value + push, rise)
    follow = riders.before_change(axis.Document, step)
    axis.Position = position
    watch.after_recompute(axis, follow)
    if riders.stuck:
        FreeCAD.Console.PrintWarning(f"{axis.Label}: these stay behind: {', '.join(riders.stuck)}.\n")


def fill_slots(axis: FreeCAD.DocumentObject) -> list[FreeCAD.DocumentObject]:
    """Makes the rails and blocks that the axis lacks, and removes those past its counts."""
    try:
        slots = slots_for(axis_design.RAILS.read(axis), axis_design.BLOCKS.read(axis), has_cross_rails(axis))
    except LinearGuideError:
        return []  # the recompute names the fault, and no part is lost over it
    doc, members = axis.Document, members_of(axis)
    spare = [members[slot] for slot in sorted(members.keys() - set(slots), reverse=True)]
    if spare and (linkage := linkage_of(axis)):
        for slot in members.keys() - set(slots):
            linkage.remove(name_of_slot(slot))
    # FreeCAD queues a removal during a recompute by name, and repeats it on the next object of that name.
    for member in () if doc.Recomputing else spare:
        doc.removeObject(member.Name)
    made = [members.setdefault(slot, _new_member(axis, slot)) for slot in slots if slot not in members]
    for slot in slots:
        if len(slot) == 2:
            assign(members[slot], "Rail", members[slot[:1]])
    holder = axis.getParentGroup() or axis.getParentGeoFeatureGroup()
    for member in made:  # addObjects would list each one many times, as they link to another
        if holder is not None and member not in holder.Group:
            holder.addObject(member)
    if doc.Recomputing and (made or spare):  # A running recompute does not take up new objects.
        watch.after_recompute(axis, lambda: _finish_members(axis, spare))
    return made


def _finish_members(axis: FreeCAD.DocumentObject, spare: Sequence[FreeCAD.DocumentObject]) -> None:
    for member in spare:
        if member in members_of(axis).values():  # a recompute may have asked twice
            axis.Document.removeObject(member.Name)
    settle(axis)
    for member in members_of(axis).values():
        if member.isValid() and not member.Shape.isNull():
            member.purgeTouched()


def _new_member(axis: FreeCAD.DocumentObject, slot: tuple[int, ...]) -> FreeCAD.DocumentObject:
    proxy, sold_as = (Rail, RAIL) if len(slot) == 1 else (Block, BLOCK)
    member = proxy.create(axis.Document)
    proxy.PRODUCT.write(member, product_of(axis).part(sold_as))
    give_label(member, f"{axis.Label} {name_of_slot(slot)}")
    member.AxisRail = slot[0]
    if sold_as == BLOCK:
        member.AxisBlock = slot[1]
    member.Axis = axis
    return member
