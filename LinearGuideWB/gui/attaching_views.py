"""Gives each of our objects its view provider."""

from __future__ import annotations

import FreeCAD

from ..assembly import kinds
from . import after_undo, guide_views, windowless
from .check import views as check_views
from .machine import views as machine_views

_VIEWS = {view.KIND: view for view in (*guide_views.VIEWS, *check_views.VIEWS, *machine_views.VIEWS)}


def attach_view(obj: FreeCAD.DocumentObject) -> None:
    view, provider = obj.ViewObject, _VIEWS.get(kinds.kind_of(obj))
    after_undo.start()
    if provider is not None and not isinstance(view.Proxy, provider):
        proxy = provider()
        proxy.obj = obj  # FreeCAD does not attach a second time
        view.Proxy = proxy
        proxy.set_up(view)
        if obj.Document.Restoring and not obj.Document.Importing:
            windowless.show_as_saved(obj.Document)
