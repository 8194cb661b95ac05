"""What rails, blocks and axes share: a product, an attachment, and a shape that is built only when needed."""

from __future__ import annotations

import contextlib
import hashlib
from functools import lru_cache
from typing import TYPE_CHECKING, Any, Callable, ClassVar, Hashable, Mapping

import FreeCAD

from ...catalog.model import Guide
from ...errors import LinearGuideError
from ...observer import watch
from ..fields import HIDDEN, Flag, Property, assign
from ..frames import container_matrix, containers_of, place, shown_by
from ..joints import native_bom
from ..proxy import Proxy
from ..settings import Settings
from . import adoption, drop_downs, placing
from .product import GROUP, Product, ProductField, product_of

if TYPE_CHECKING:
    import Part

ENVELOPE = Flag("Envelope", "envelope", GROUP, "A plain outline without holes, for large assemblies")
GREASE_NIPPLE = Flag("GreaseNipple", "grease_nipple", GROUP, "Show the grease nipple")
WARNINGS = Property("Warnings", "StringList", GROUP, "What to know before ordering")
SOLID_PROPERTIES = (
    WARNINGS,
    Property("CatalogMassKg", "Float", GROUP, "The mass that the catalog gives, in kg"),
    Property("CatalogCenter", "Vector", GROUP, "Where that mass acts, in the part's own frame", HIDDEN),
    Property("ShapeKey", "String", GROUP, "Stands for all that the shape was built from", HIDDEN),
    Property("Axis", "Link", GROUP, "The axis that sets its model and its place", is_output=False),
    Property("AxisRail", "Integer", GROUP, "Which of the axis's rails, from 0", HIDDEN),
)


@lru_cache(maxsize=64)
def _shape_key(inputs: Hashable) -> str:
    return hashlib.sha256(repr(inputs).encode()).hexdigest()[:32]


def require_plain(guide: Guide) -> None:
    """For a guide that stands for a user's solid, whose box must tell where its rail runs."""
    if guide.special_form:
        raise LinearGuideError(
            f"{guide.model} is {guide.special_form}, and cannot stand for a plain solid. Add it as a guide."
        )


def set_shape(obj: FreeCAD.DocumentObject, inputs: Hashable, build: Callable[[], Part.Shape]) -> None:
    """Builds the shape only if its inputs have changed, since FreeCAD also recomputes what was only moved."""
    key = _shape_key(inputs)
    if obj.ShapeKey != key or obj.Shape.isNull():
        shape = build()
        shape.Placement = obj.Placement
        obj.Shape = shape
        assign(obj, "ShapeKey", key)


class GuideProxy(Proxy):
    TYPE_ID = "Part::FeaturePython"
    PRODUCT: ClassVar[ProductField]
    # This is what it was last built from. While that holds, moving the carriage only has to place it.
    _given: object = None

    @classmethod
    def declare(cls, obj: FreeCAD.DocumentObject) -> None:
        if not obj.hasExtension("Part::AttachExtension"):
            obj.addExtension("Part::AttachExtensionPython")
        super().declare(obj)
        native_bom.follow()

    @classmethod
    def parse(cls, obj: FreeCAD.DocumentObject | None, arguments: Mapping[str, object]) -> dict[str, Any]:
        rest = placing.with_alignment(dict(arguments))
        product = cls.PRODUCT.take_arguments(obj, rest)
        return {**super().parse(obj, rest), **product}

    @classmethod
    def write(cls, obj: FreeCAD.DocumentObject, changes: Mapping[str, Any]) -> None:
        super().write(obj, changes)
        if "product" in changes:
            adoption.settle_model(obj)

    def onChanged(self, obj: FreeCAD.DocumentObject, name: str) -> None:
        if name not in ("Placement", "Position", "CarriagePlacement"):
            self._given = None
        super().onChanged(obj, name)

    def changed(self, obj: FreeCAD.DocumentObject, name: str) -> None:
        drop_downs.take_choice(obj, name)
        if name == "OrderCode":
            native_bom.renew_after(obj)
        axis = getattr(obj, "Axis", None) if name == "Placement" else None
        if axis is not None and hasattr(axis.Proxy, "part_moved"):
            axis.Proxy.part_moved(axis)

    def invalidate(self, obj: FreeCAD.DocumentObject) -> None:
        if self._follows_something(obj) or adoption.follows_solids(obj):
            obj.touch()

    def taken_back(self, obj: FreeCAD.DocumentObject) -> None:
        """Cuts the link to the bed when an undo or redo removes the guide.

        FreeCAD 1.0.0 fails to cut this kind of link then, and crashes.
        """
        if getattr(obj, "PlacedOn", None):
            obj.PlacedOn = None

    def restored(self, obj: FreeCAD.DocumentObject) -> None:
        with contextlib.suppress(LinearGuideError):  # A recompute reports a damaged row.
            drop_downs.offer_lists(obj, product_of(obj), self.PRODUCT.sold_as)
        if adoption.follows_solids(obj):
            adoption.await_any_change(obj)
            self._is_behind = len(obj.Document.getDependentDocuments(False)) > 1 or self._is_behind
        elif self._follows_something(obj):
            self._watch_placers(obj)

    def _write_product(self, obj: FreeCAD.DocumentObject, product: Product) -> None:
        self.PRODUCT.write(obj, product)
        if product != self._given:  # It is the same in an axis whose carriage has only moved.
            drop_downs.offer_lists(obj, product, self.PRODUCT.sold_as)

    def _watch_placers(self, obj: FreeCAD.DocumentObject) -> None:
        watch.depend(obj, map(watch.source, self._placers(obj)))

    def _placers(self, obj: FreeCAD.DocumentObject) -> list[FreeCAD.DocumentObject]:
        spot = placing.SPOT.read(obj)
        return [*(shown_by(*(spot.via or (spot.owner, "")))[2] if spot else []), *containers_of(obj), obj]

    def _follows_something(self, obj: FreeCAD.DocumentObject) -> bool:
        return bool(obj.PlacedOn)

    def _lay(
        self, obj: FreeCAD.DocumentObject, site: placing.Site | None, settings: Settings, width: float
    ) -> None:
        if site is None:
            obj.positionBySupport()
            return
        place(obj, placing.placement_on(site, settings, width, container_matrix(obj)))
        self._watch_placers(obj)
