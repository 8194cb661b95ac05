"""The project and the author that a report names, and where a document keeps them."""

from __future__ import annotations

import unicodedata
from typing import TYPE_CHECKING, NamedTuple

from ...errors import bad_value
from ..plain_text import plain

if TYPE_CHECKING:
    from FreeCAD import Document

_KEYS = ("LinearGuideProject", "LinearGuideAuthor")
_LONGEST = 200


class TitleBlock(NamedTuple):
    """Holds a report's project and author. An empty text is left out of the report."""

    project: str
    author: str


def title_of(doc: Document) -> TitleBlock:
    meta = doc.Meta
    return TitleBlock(*(plain(meta.get(key, own)) for key, own in zip(_KEYS, (doc.Label, doc.CreatedBy))))


def title_with(doc: Document, project: str | None, author: str | None) -> TitleBlock:
    """Returns the document's title block, but for what is given."""
    present = title_of(doc)
    return TitleBlock(
        present.project if project is None else _line("project", project),
        present.author if author is None else _line("author", author),
    )


def store(doc: Document, title: TitleBlock) -> None:
    """Stores the title block in the document.

    A field that is not changed is not written, and so goes on following the label or CreatedBy.
    """
    changes = {
        key: _line(field, new)
        for key, field, old, new in zip(_KEYS, TitleBlock._fields, title_of(doc), title)
        if new != old
    }
    if changes:
        doc.Meta = {**doc.Meta, **changes}


def _line(field: str, text: object) -> str:
    # To Python, a no-break or an ideographic space is not printable.
    if (
        isinstance(text, str)
        and len(text) <= _LONGEST
        and all(letter.isprintable() or unicodedata.category(letter) == "Zs" for letter in text)
    ):
        return text
    raise bad_value(field, text, f"one printable line of at most {_LONGEST} characters")
