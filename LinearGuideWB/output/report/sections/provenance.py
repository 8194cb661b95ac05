"""Where a catalog row's figures come from, and who has not checked them."""

from __future__ import annotations

from typing import Iterable

from ....catalog import library
from ....catalog.model import Guide
from ..markup import Html, join, paragraph

_SHIPPED = (
    "model-transcribed (an AI model copied them from the vendor's catalog) and not checked by the vendor"
)


def provenance(guides: Iterable[Guide]) -> Html:
    alike: dict[str, dict[str, None]] = {}
    for guide in {id(guide): guide for guide in guides}.values():
        alike.setdefault(_origin(guide), {})[library.qualified_name(guide)] = None
    return join(
        paragraph(
            f"The catalog figures of {', '.join(names)} {origin}. "
            "Compare them with the vendor's current catalog before you order.",
            style="provenance",
        )
        for origin, names in alike.items()
    )


def _origin(guide: Guide) -> str:
    """Says where a row's figures come from.

    A document keeps the row but not its source, so the row is compared with those at hand.
    """
    name = library.qualified_name(guide)
    shipped = [row for row in library.shipped_guides() if library.qualified_name(row) == name]
    if guide in shipped:
        return f"ship with LinearGuideWB. They are {_SHIPPED}"
    if guide in library.all_guides():
        return "come from a user's own catalog. LinearGuideWB has not checked them against the vendor's"
    if shipped:
        return (
            "differ from those that this version of LinearGuideWB ships under that name. Unless a user "
            f"gave them, they are another version's, and so {_SHIPPED}"
        )
    return (
        "are in no catalog on this computer, and this version of LinearGuideWB does not ship that model. "
        "They are the document's copy of a row from elsewhere, such as a user's own catalog, "
        "and who checked them is not known"
    )
