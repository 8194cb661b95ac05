"""HTML and SVG from parts. Whatever is not marked as Html is text, and is escaped."""

from __future__ import annotations

import html
import itertools
import re
from typing import Any, Iterable, NamedTuple, Sequence

from ..plain_text import plain

XLINK = "http://www.w3.org/1999/xlink"
_NOT_IN_XML = re.compile("[\ufffe\uffff]")
_MOST_ROWS_KEPT_TOGETHER = 12  # This many are kept on one printed page.


class Html(str):
    """Marks a text as markup.

    Joined with + or in an f-string it turns into text again, which is the safe side.
    """


class Article(NamedTuple):
    """Holds one article of the report.

    It starts on a new page. Each of its pages has the verdict at the foot.
    """

    name: str
    status: str
    content: Html
    most_pages: int = 0  # it is set smaller if that makes it fit


def join(*parts: object) -> Html:
    """Joins texts, markup and iterables of them. None and False give nothing."""
    return Html("".join(map(_markup, parts)))


def tag(name: str, *children: object, **attributes: object) -> Html:
    """Returns an element. `class_` stands for class, and `text_anchor` for text-anchor."""
    written = "".join(
        f' {key.strip("_").replace("_", "-")}="{_attribute(value)}"'
        for key, value in attributes.items()
        if value is not None
    )
    return Html(f"<{name}{written}>{join(children)}</{name}>")


def section(title: str, *children: object) -> Html:
    return join(tag("section", tag("h2", title), children), Html("\n"))


def paragraph(*children: object, style: str | None = None) -> Html:
    return tag("p", children, class_=style)


def lines(entries: Iterable[object]) -> Html:
    return Html("<br/>".join(map(join, filter(None, entries))))


def bullets(entries: Iterable[object]) -> Html:
    return tag("ul", (tag("li", entry) for entry in entries))


def table(
    headings: Sequence[object],
    rows: Iterable[Sequence[object]],
    alignment: str,
    total: Sequence[object] = (),
    style: str | None = None,
    widths: Sequence[int] = (),
) -> Html:
    """Returns a table.

    `alignment` has a < or > for each column; its last one goes on for the rest. `widths` are percents.
    """

    def line(cell: str, values: Sequence[object], kind: str | None = None) -> Html:
        sides = alignment.ljust(len(values), alignment[-1])
        shares = itertools.chain((f"{width}%" for width in widths), itertools.repeat(None))
        cells = (
            tag(cell, value, class_="n" if side == ">" else None, width=share)
            for value, side, share in zip(values, sides, shares)
        )
        return join(tag("tr", cells, class_=kind), Html("\n"))

    body = [line("td", row) for row in rows]
    if total:
        body.append(line("td", total, "total"))
    if len(body) <= _MOST_ROWS_KEPT_TOGETHER:
        style = f"{style or ''} keep".strip()
    return tag(
        "table", bool(headings) and tag("thead", line("th", headings)), tag("tbody", body), class_=style
    )


def _attribute(value: object) -> str:
    return f"{value:.1f}" if isinstance(value, float) else html.escape(plain(str(value)))


def _markup(part: Any) -> str:
    if isinstance(part, Html):
        return part
    if isinstance(part, str):
        return html.escape(_NOT_IN_XML.sub(" ", plain(part)), quote=False)
    if part is None or isinstance(part, bool):
        return ""
    return str(part) if isinstance(part, int) else join(*part)
