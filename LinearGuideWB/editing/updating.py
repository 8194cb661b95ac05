"""Brings the catalog rows that guides store up to date with a newer catalog."""

from __future__ import annotations

from dataclasses import dataclass

import FreeCAD

from ..assembly import kinds
from ..assembly.kinds import objects_of
from ..catalog import library, storage
from ..catalog.model import Guide
from ..document.guides.guide_proxy import GuideProxy
from ..document.guides.membership import axis_of
from ..document.guides.product import Product, product_of, with_row
from ..document.stored_format import is_newer
from ..errors import LinearGuideError
from .edits import PROXIES, require_kind

_GUIDES = (kinds.AXIS, kinds.RAIL, kinds.BLOCK)
_DAMAGED = "The stored catalog row is damaged; the catalog's takes its place."


@dataclass(frozen=True)
class CatalogUpdate:
    guide: FreeCAD.DocumentObject
    changes: tuple[str, ...]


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
