"""How objects get their view providers without this layer knowing the GUI, which registers itself here."""

from __future__ import annotations

from typing import Any, Callable

providers: list[Callable[[Any], None]] = []


def dress(obj: Any) -> None:
    if obj.ViewObject is not None:
        for provide in providers:
            provide(obj)
