"""Drop-down lists for a guide's model and options in the property view.

Documents and scripts hold these as free text, since an enumeration would refuse other spellings and the
models of a missing catalog. So each text property is hidden behind a list that writes to it. The lists'
entries are not saved.
"""

from __future__ import annotations

import re
from functools import lru_cache
from typing import Iterator, NamedTuple

import FreeCAD

from ...catalog import library, options, storage
from ...catalog.model import BLOCK, RAIL, SET
from ..fields import EDITABLE, HIDDEN, READ_ONLY, assign, set_modes
from .product import GROUP, OPTION_PROPERTIES, Product, product_of, same_rail

_PREFIX = f"{GROUP}_"  # the property view leaves a group's name off
_MODEL, _MORE = "Model", "MoreOptions"
_TEXTS = (_MODEL, *OPTION_PROPERTIES.values())
_TRANSIENT = 2
_being_filled: list[str] = []  # filling a list is no choice of the user's


class _List(NamedTuple):
    entries: tuple[str, ...]
    chosen: str
    tooltip: str


def offer_lists(obj: FreeCAD.DocumentObject, product: Product, sold_as: str) -> None:
    """Puts drop-down lists in place of a guide's text properties.

    A text that is bound to an expression stays in sight, and an axis's parts only show theirs.
    """
    is_own = getattr(obj, "Axis", None) is None
    bound = {path.lstrip(".").partition(".")[0] for path, _ in obj.ExpressionEngine}
    lists = dict(_lists(obj, product, sold_as, bound)) if is_own else {}
    present = {name for name in obj.PropertiesList if name.startswith(_PREFIX)}
    shown = set()
    for text, listed in lists.items():
        name = _PREFIX + text
        if name not in present:
            obj.addProperty("App::PropertyEnumeration", name, GROUP, "", _TRANSIENT)
        if (obj.getEnumerationsOfProperty(name), getattr(obj, name)) != (list(listed.entries), listed.chosen):
            _fill(obj, name, listed)
        if (text if text in _TEXTS else _MORE) not in bound:
            shown.add(name)
    set_modes(obj, EDITABLE, sorted(shown))
    set_modes(obj, HIDDEN, sorted({*present, *(_PREFIX + text for text in lists)} - shown))
    for text in (*_TEXTS, _MORE):
        has_value = bool(getattr(obj, text))
        mode = EDITABLE if text in bound else READ_ONLY if has_value and not is_own else HIDDEN
        set_modes(obj, mode, [text])


def is_choice(name: str) -> bool:
    """Tells whether a change of that property is a choice in a list."""
    return name.startswith(_PREFIX) and not _being_filled


def take_choice(obj: FreeCAD.DocumentObject, name: str) -> None:
    """Writes what was chosen in a list to its text. Other properties' names are ignored."""
    chosen = getattr(obj, name) if is_choice(name) else None
    if chosen is None:
        return
    text = name[len(_PREFIX) :]
    if text in _TEXTS:
        assign(obj, text, chosen)
        return
    for option in obj.BuiltOptions:
        if _text_for(option) == text:
            assign(obj, _MORE, {**obj.MoreOptions, option: chosen})


def _fill(obj: FreeCAD.DocumentObject, name: str, listed: _List) -> None:
    _being_filled.append(name)
    try:
        setattr(obj, name, (list(listed.entries), listed.entries.index(listed.chosen)))
    finally:
        _being_filled.pop()
    obj.setDocumentationOfProperty(name, listed.tooltip)


def _lists(
    obj: FreeCAD.DocumentObject, product: Product, sold_as: str, bound: set[str]
) -> Iterator[tuple[str, _List]]:
    # Without a window, an opened document has no reason to read the catalogs.
    wants_all = FreeCAD.GuiUp or library.is_read() or _PREFIX + _MODEL in bound
    models = _models(obj, sold_as) if wants_all else ()
    models = models if product.name in models else (product.name, *models)
    yield _MODEL, _List(models, product.name, "A model of the catalog. In the open list, type its name")
    for option, (entries, tooltip) in _choices(product.row, sold_as).items():
        if product.options.get(option) in entries:
            yield _text_for(option), _List(entries, product.options[option], tooltip)


def _models(obj: FreeCAD.DocumentObject, sold_as: str) -> tuple[str, ...]:
    """Returns the models that a guide's list offers.

    A rail lists blocks too, since one of those takes the rail's blocks along.
    """
    blocks, rails = library.unique_names()
    if sold_as == RAIL:
        return (*rails, *blocks)
    if sold_as == BLOCK and obj.Rail is not None:
        rail = product_of(obj.Rail).guide
        return tuple(library.unique_name(guide) for guide in library.all_guides() if same_rail(guide, rail))
    return blocks


@lru_cache(maxsize=64)
def _choices(row: str, sold_as: str) -> dict[str, tuple[tuple[str, ...], str]]:
    """Returns for each option the names of the choices that are sold, and what they mean."""
    guide, found = storage.from_json(row), {}
    for option in options.options_of_part(guide, sold_as):
        sold = options.allowed_choices(guide, option.name, {}, SET if guide.block_spec else RAIL)
        meanings = "; ".join(f"{choice.name}: {choice.text}" for choice in sold)
        found[option.name] = tuple(choice.name for choice in sold), f"{option.label}. {meanings}"
    return found


def _text_for(option: str) -> str:
    """Returns the name of the text property for an option.

    A property's name has only ASCII letters and digits, and a user's own option may have others.
    """
    words = (re.sub("[^A-Za-z0-9]", lambda odd: str(ord(odd[0])), word) for word in option.split("_"))
    text = "".join(map(str.capitalize, words))
    return OPTION_PROPERTIES.get(option) or (f"{text}Option" if text in _TEXTS else text)
