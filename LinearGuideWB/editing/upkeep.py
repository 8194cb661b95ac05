"""Restoring objects that were saved without the workbench, and taking up a newer catalog."""

from __future__ import annotations

from dataclasses import dataclass

import FreeCAD

from ..assembly import kinds
from ..assembly.kinds import objects_of
from ..catalog import library, storage
from ..catalog.model import Guide
from ..document import view_hooks
from ..document.guides.guide_proxy import GuideProxy
from ..document.guides.membership import axis_of
from ..document.guides.product import Product, product_of, with_row
from ..document.stored_format import is_newer
from ..errors import LinearGuideError
from ..objects.axis import fill_slots
from .edits import PROXIES, require_kind

_GUIDES = (kinds.AXIS, kinds.RAIL, kinds.BLOCK)
_DAMAGED = "The stored catalog row is damaged; the catalog's takes its place."


@dataclass(frozen=True)
class CatalogUpdate:
    guide: FreeCAD.DocumentObject
    changes: tuple[str, ...]


def restore_proxies(doc: FreeCAD.Document) -> list[FreeCAD.DocumentObject]:
    restored = []
    for obj in objects_of(doc, *PROXIES):
        proxy = PROXIES[kinds.kind_of(obj)]
        if is_newer(obj):
            proxy().onDocumentRestored(obj)  # says why it is left as it is
        elif not isinstance(obj.Proxy, proxy):
            obj.Proxy = proxy()
            obj.Proxy.onDocumentRestored(obj)
            obj.touch()
            restored.append(obj)
    return restored


def restore(doc: FreeCAD.Document) -> list[FreeCAD.DocumentObject]:
    """Gives the objects their behaviour back, and each axis the parts that it lacks."""
    restored = restore_proxies(doc)
    for obj in objects_of(doc, *PROXIES):
        view_hooks.attach_view(obj)
    for axis in objects_of(doc, kinds.AXIS):
        if not is_newer(axis) and (made := fill_slots(axis)):
            restored += made
            axis.touch()  # it names them
    doc.recompute()
    kept = set(doc.Objects)  # an axis whose counts were lowered has dropped parts
    return [obj for obj in restored if obj in kept]


def catalog_updates(doc: FreeCAD.Document) -> list[CatalogUpdate]:
    """Returns the guides whose catalog row has changed.

    A guide whose model is no longer in any catalog has no update.
    """
    updates = []
    for obj in objects_of(doc, *_GUIDES):
        if is_newer(obj) or (kinds.kind_of(obj) != kinds.AXIS and axis_of(obj)):
            continue
        try:
            stored, latest = _stored_row(obj), _updated(obj).guide
        except LinearGuideError:
            continue
        changes = storage.differences(stored, latest) if stored else [_DAMAGED]
        updates += [CatalogUpdate(obj, tuple(changes))] if changes else []
    return updates


def accept_catalog_update(obj: FreeCAD.DocumentObject) -> None:
    proxy = require_kind("guide", obj, *_GUIDES)
    if kinds.kind_of(obj) != kinds.AXIS and (axis := axis_of(obj)):
        accept_catalog_update(axis)
        return
    changes = {"product": _updated(obj)}
    settings = proxy.settings(obj, changes)
    proxy.validate(obj, settings)
    if kinds.kind_of(obj) == kinds.RAIL:  # A standard end distance must follow the new standard.
        changes.update(
            {
                name: getattr(settings, name)
                for name in ("end_distance", "far_end_distance")
                if getattr(settings, name)
            }
        )
    proxy.write(obj, changes)
    obj.touch()
    obj.Document.recompute()


def _updated(obj: FreeCAD.DocumentObject) -> Product:
    present, proxy = product_of(obj), PROXIES[kinds.kind_of(obj)]
    assert issubclass(proxy, GuideProxy)
    stored = _stored_row(obj)
    if stored:
        name = library.qualified_name(stored)
    else:
        name = obj.Model if obj.Model.startswith(f"{obj.Vendor} ") else f"{obj.Vendor} {obj.Model}"
    return with_row(present, library.find(name), proxy.PRODUCT.sold_as)


def _stored_row(obj: FreeCAD.DocumentObject) -> Guide | None:
    try:
        return storage.from_json(obj.CatalogRow)
    except LinearGuideError:
        return None
