"""Which models are one guide under another name or with another mounting, and whose come first."""

from __future__ import annotations

from typing import Hashable, Iterable, Sequence

from ..catalog import library, names
from ..catalog.model import Guide
from ..errors import bad_value


def likeness(guide: Guide) -> Hashable:
    """Returns a key that is equal for blocks with the same C, C0 and load rule on rails of the same width."""
    series, block = guide.series, guide.block
    ratings = (block.dynamic_rating, block.static_rating, block.load_rule)
    return (guide.rail.width, series.rolling_element, series.rating_basis_km, *ratings)


def weakest_of(guides: Sequence[Guide]) -> list[Guide]:
    """Returns for each rating and direction the first of the guides that have the least."""

    def ratings(guide: Guide) -> list[float]:
        block, rule = guide.block, guide.block.load_rule
        shares = ((1.0, 1.0), rule.reverse_ratio, rule.lateral_ratio)
        forces = [rating * share for pair in shares for rating, share in zip(strength(guide), pair)]
        return [*forces, block.roll_moment, block.pitch_moment, block.yaw_moment]

    columns = zip(*map(ratings, guides))
    return [guides[row] for row in sorted({column.index(min(column)) for column in columns})]


def strength(guide: Guide) -> tuple[float, float]:
    """Returns the dynamic rating for 50 km, and the static one."""
    exponent = 10 / 3 if guide.series.rolling_element == "roller" else 3
    factor: float = (guide.series.rating_basis_km / 50) ** (1 / exponent)
    return guide.block.dynamic_rating * factor, guide.block.static_rating


def vendor_names() -> list[str]:
    return list(dict.fromkeys(guide.vendor for guide in library.all_rails()))


def vendors_named(wanted: str | Sequence[str]) -> set[str]:
    """Returns the catalogs' own names for the wanted vendors."""
    listed: Iterable[object] = wanted if isinstance(wanted, (list, tuple, set, frozenset)) else [wanted]
    known, found = vendor_names(), set()
    for name in listed:
        meant = [it for it in known if isinstance(name, str) and names.key(name) in names.vendor_keys(it)]
        if not meant:
            raise bad_value("A preferred vendor", name, f"one of {', '.join(known)}")
        found.update(meant)
    return found
