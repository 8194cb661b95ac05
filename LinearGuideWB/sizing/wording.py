"""Lives and safeties as people read them."""

from __future__ import annotations

from .life import UNLIMITED


def is_limited(figure: float) -> bool:
    """Tells whether a life in km or a safety is a real figure, and not one that stands for unlimited."""
    return figure < UNLIMITED / 1000


def shown(figure: float, decimals: int = 0, unit: str = "", *, of: float | None = None) -> str:
    """Writes a life or a safety for people.

    It is rounded down, so that a near miss never reads as enough. Hours, years and margins are unlimited just
    where the life or safety that they are `of` is.
    """
    return rounded_down(figure, decimals, unit) if is_limited(figure if of is None else of) else "unlimited"


def rounded_down(figure: float, decimals: int = 0, unit: str = "") -> str:
    decimals = max(decimals, 1 if figure < 10 else 0)
    return f"{int(figure * 10**decimals + 1e-9) / 10**decimals:,.{decimals}f} {unit}".rstrip()


def life_and_safety(life_km: float, safety: float) -> str:
    return f"the life is {shown(life_km, unit='km')} and the static safety {shown(safety, 2)}"


def capitalized(name: str) -> str:
    """Raises the first letter alone, where `str.capitalize` would lower the rest."""
    return name[:1].upper() + name[1:]
