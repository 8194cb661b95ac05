"""How objects get their view providers without this layer knowing the GUI, which registers itself here."""

from __future__ import annotations

from typing import TYPE_CHECKING, Callable

if TYPE_CHECKING:
    import FreeCAD

providers: list[Callable[[FreeCAD.DocumentObject], None]] = []


def attach_view(obj: FreeCAD.DocumentObject) -> None:
    if obj.ViewObject is not None:
        for provide in providers:
            provide(obj)


def show_drag(axis: FreeCAD.DocumentObject) -> None:
    """Lets Position and the checks follow a drag in a window, without a recompute by hand."""
    show = getattr(getattr(axis.ViewObject, "Proxy", None), "show_drag", None)
    if show:
        show()


def show_result(check: FreeCAD.DocumentObject, result: object) -> None:
    """Hands a result to the check's view provider, which would otherwise work it out again."""
    show = getattr(getattr(check.ViewObject, "Proxy", None), "show_result", None)
    if show:
        show(result)
