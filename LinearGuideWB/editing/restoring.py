"""Restores objects that were saved without the workbench."""

from __future__ import annotations

import FreeCAD

from ..assembly import kinds
from ..assembly.kinds import objects_of
from ..document import view_hooks
from ..document.stored_format import is_newer
from ..objects.axis import fill_slots
from .edits import PROXIES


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
