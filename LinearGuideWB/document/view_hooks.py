"""How objects get their view providers without this layer knowing the GUI, which registers itself here."""

from __future__ import annotations

from typing import Any, Callable

providers: list[Callable[[Any], None]] = []


def dress(obj: Any) -> None:
    if obj.ViewObject is not None:
        for provide in providers:
            provide(obj)


def show_result(check: Any, result: object) -> None:
    """Hands a result to the check's view provider, which would otherwise work it out again."""
    show = getattr(getattr(check.ViewObject, "Proxy", None), "show_result", None)
    if show:
        show(result)
