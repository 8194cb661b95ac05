"""The block object."""

from __future__ import annotations

from functools import lru_cache
from typing import Any, Mapping

import FreeCAD
import Part

from .. import units
from ..assembly import kinds
from ..catalog import options, storage
from ..catalog.model import BLOCK
from ..document.fields import EDITABLE, HIDDEN, READ_ONLY, Field, Measure, Property, assign, set_modes
from ..document.frames import container_matrix, containers_of, place
from ..document.guides import adoption
from ..document.guides.axis_design import built_design
from ..document.guides.guide_proxy import (
    ENVELOPE,
    GREASE_NIPPLE,
    SOLID_PROPERTIES,
    GuideProxy,
    require_plain,
    set_shape,
)
from ..document.guides.membership import axis_of, leave_if_copy
from ..document.guides.product import Product, ProductField, choose, product_of, same_rail, with_row
from ..document.guides.rail_design import design_of
from ..document.settings import Settings
from ..errors import LinearGuideError, bad_value
from ..geometry.block_solid import block_shape
from ..geometry.special.sweeps import placement_at
from ..machine.recognition import fused  # noqa: F401  Its solid may have to be cut out of a fusion.
from ..migrations import migrate
from ..observer import watch
from ..units import LENGTH

_GROUP = "Block"
_SET_BY_AXIS = ("Rail", "Position", "Envelope", "GreaseNipple")


class _RailField(Field):
    type = "LinkGlobal"

    def _checked(self, field: str, value: object) -> FreeCAD.DocumentObject | None:
        if value is None or (
            isinstance(value, FreeCAD.DocumentObject) and kinds.kind_of(value) == kinds.RAIL
        ):
            return value
        shown = value.Label if isinstance(value, FreeCAD.DocumentObject) else value
        raise bad_value(field, shown, "a rail of this workbench")


class Block(GuideProxy):
    KIND = kinds.BLOCK
    NAME = "Block"
    PRODUCT = ProductField(BLOCK)
    FIELDS = (
        PRODUCT,
        _RailField("Rail", "rail", _GROUP, "The rail that it follows; without one it stands free"),
        Measure(
            "Position",
            "position",
            _GROUP,
            "From the rail's start to the block's middle",
            LENGTH,
            0,
            units.not_negative,
        ),
        ENVELOPE,
        GREASE_NIPPLE,
    )
    PROPERTIES = (
        *SOLID_PROPERTIES,
        Property("AxisBlock", "Integer", _GROUP, "Which of the blocks on that rail, from 0", HIDDEN),
        Property(
            "Snug",
            "Bool",
            _GROUP,
            "Its channel touches the rail, for exact joints",
            EDITABLE,
            is_output=False,
        ),
    )

    @classmethod
    def create(cls, doc: FreeCAD.Document, type_id: str = "", prefix: str = "") -> FreeCAD.DocumentObject:
        """Makes a block that touches its rail.

        A block that was stored without Snug keeps its gap, which its user's joints may allow for.
        """
        block = super().create(doc, type_id, prefix)
        block.Snug = True
        return block

    @classmethod
    def parse(cls, obj: FreeCAD.DocumentObject | None, arguments: Mapping[str, object]) -> dict[str, Any]:
        """Validates a block's arguments.

        On a new rail it stands in the middle, and a new block takes the rail's accuracy class.
        """
        given = {name: value for name, value in arguments.items() if name != "position" or value is not None}
        changes = super().parse(obj, given)
        rail = changes.get("rail")
        if obj is not None and adoption.follows_solids(obj) and "position" in changes:
            raise LinearGuideError(f"{obj.Label} follows a solid of yours; move that.")
        if rail is not None:
            changes.setdefault("position", rail.Length.Value / 2)
            if obj is None and same_rail(changes["product"].guide, product_of(rail).guide):
                changes["product"] = choose(
                    BLOCK, given["model"], given.get("options") or {}, _as_other_model(rail)
                )
        elif "position" in changes and (obj is None or obj.Rail is None):
            raise bad_value("position", arguments["position"], "left out for a block that has no rail")
        return changes

    @classmethod
    def validate(cls, obj: FreeCAD.DocumentObject | None, settings: Settings) -> Product:
        product: Product = settings.product
        if obj is not None and adoption.follows_solids(obj):
            require_plain(product.guide)
        if settings.rail is None:
            return product
        rail = product_of(settings.rail)
        if not same_rail(product.guide, rail.guide):
            is_unchanged = obj is not None and product.row == obj.CatalogRow
            if not (is_unchanged and rail.guide.block_spec):
                raise LinearGuideError(
                    f"Model is {product.name!r}, which runs on {product.rail_name}, "
                    f"but {settings.rail.Label} is {rail.rail_name}."
                )
            product = _block_named_on(rail, product)
        if obj is not None and adoption.follows_solids(obj):
            return product  # a check says where the solid has left its rail
        half, length = product.block_length / 2, settings.rail.Length.Value
        if not half - 1e-6 <= settings.position <= length - half + 1e-6:
            allowed = f"from {half:g} to {length - half:g} mm, or the block leaves {settings.rail.Label}"
            if length < 2 * half:
                allowed = (
                    f"on a rail of at least {2 * half:g} mm, but {settings.rail.Label} has {length:g} mm"
                )
            raise bad_value("Position", settings.position, allowed)
        return product

    def restored(self, obj: FreeCAD.DocumentObject) -> None:
        migrate(obj)
        super().restored(obj)

    def build(self, obj: FreeCAD.DocumentObject) -> None:
        if self._given is None:
            leave_if_copy(obj)
        axis, given = axis_of(obj), None
        if axis is not None:
            design = built_design(axis)
            product = design.product.part(BLOCK)
            assign(obj, "Position", design.station(obj.AxisBlock, obj.AxisRail))
            place(obj, axis.Placement * design.place_of((obj.AxisRail, obj.AxisBlock)))
            given = product, axis.Envelope, axis.GreaseNipple
            if given == self._given:
                return
            self.write(obj, {"envelope": axis.Envelope, "grease_nipple": axis.GreaseNipple})
        else:
            product = self.validate(obj, self.settings(obj))
            self._follow_rail(obj)
        self._write_solid(obj, product)
        set_modes(obj, EDITABLE if axis is None else READ_ONLY, _SET_BY_AXIS)
        self._given = given

    def _follows_something(self, obj: FreeCAD.DocumentObject) -> bool:
        return obj.Rail is not None and obj.Axis is None

    def _follow_rail(self, obj: FreeCAD.DocumentObject) -> None:
        rail = obj.Rail
        if adoption.follows_solids(obj):
            adoption.follow(obj)
            if rail is not None:
                here = (container_matrix(rail) * rail.Placement.toMatrix()).inverse() * container_matrix(obj)
                assign(obj, "Position", round(max(here.multVec(obj.Placement.Base).x, 0.0), 6))
            if rail is not None and obj.Replaces:  # the solid may have been lifted with its carriage
                self._put_on(obj, rail)
            return
        if rail is None:
            obj.positionBySupport()
            return
        self._put_on(obj, rail)
        self._watch_placers(obj)

    def _put_on(self, obj: FreeCAD.DocumentObject, rail: FreeCAD.DocumentObject) -> None:
        between = FreeCAD.Placement(container_matrix(obj).inverse() * container_matrix(rail))
        track = design_of(rail, product_of(rail)).track
        place(obj, between * rail.Placement * placement_at(track, obj.Position.Value))

    def _watch_placers(self, obj: FreeCAD.DocumentObject) -> None:
        assert obj.Rail is not None  # Only a block on a rail follows something.
        watch.depend(obj, map(watch.source, [*containers_of(obj.Rail), *containers_of(obj), obj.Rail, obj]))

    def _write_solid(self, obj: FreeCAD.DocumentObject, product: Product) -> None:
        guide = product.guide
        appearance: dict[str, Any] = {
            "length": product.block_length,
            "nipple": obj.GreaseNipple and product.has_nipple,
            "envelope": obj.Envelope,
        }
        inputs = (product.row, *appearance.items(), *(["snug"] if obj.Snug else []))
        set_shape(obj, inputs, lambda: Part.Shape(_shape(product.row, **appearance, snug=obj.Snug)))
        self._write_product(obj, product)
        assign(obj, "CatalogMassKg", guide.block.mass)
        beside = guide.reference_side + guide.block.width / 2 if guide.special_form else 0.0
        assign(obj, "CatalogCenter", FreeCAD.Vector(0, beside, guide.block_center_height))
        assign(obj, "OrderCode", product.order_code(BLOCK))
        assign(obj, "Warnings", product.instructions(BLOCK) + options.length_warnings(guide, product.options))


@lru_cache(maxsize=4)  # the blocks of one axis
def _shape(row: str, **appearance: Any) -> Part.Shape:
    return block_shape(storage.from_json(row), **appearance)


def _as_other_model(rail: FreeCAD.DocumentObject) -> Product:
    """Returns the rail's product under no name, so that only its options carry over."""
    product = product_of(rail)
    return Product(product.row, "", product.options)


def _block_named_on(rail: Product, present: Product) -> Product:
    """Returns the block that a rail's Model names.

    A rail that is given a block's model takes its blocks along.
    """
    is_qualified = rail.name != rail.guide.rail.model
    name = f"{rail.guide.vendor} {rail.guide.model}" if is_qualified else rail.guide.model
    return with_row(Product(present.row, name, present.special_options), rail.guide, BLOCK)
