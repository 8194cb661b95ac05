"""A formula in symbols, with its numbers put in, and its result."""

from __future__ import annotations

import re

from .markup import Html, join, tag
from .numbers import digits

_SCRIPT = re.compile(r"([_^])(?:\{([^}]*)\}|(\w+))", re.ASCII)


def formula(name: str, symbols: str, numbers: str, result: float | str, unit: str = "") -> Html:
    """Sets a formula with its numbers and its result.

    The result is always the solver's own, never worked out here. No user's text belongs in a formula.
    """
    got = result if isinstance(result, str) else digits(result)
    return tag(
        "div",
        tag("span", typeset(name), class_="name"),
        " ",
        tag(
            "span",
            join("= ", typeset(symbols), " ") if symbols else "",
            "= ",
            tag("span", typeset(numbers), class_="put"),
            " ",
            tag("b", "= ", tag("span", got, class_="got"), f" {unit}".rstrip(), class_="unbroken"),
        ),
        class_="formula",
    )


def typeset(text: str) -> Html:
    """Sets the subscripts and superscripts of a text such as `P_m^{1/p}`."""
    parts, done = [], 0
    for match in _SCRIPT.finditer(text):
        parts += [text[done : match.start()], tag("sub" if match[1] == "_" else "sup", match[2] or match[3])]
        done = match.end()
    return join(parts, text[done:])


def put(value: float) -> str:
    text = digits(value)
    return f"({text})" if text.startswith("−") else text
