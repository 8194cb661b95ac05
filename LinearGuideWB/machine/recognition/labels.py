"""What the names on and above a solid say of its model. People write them loosely."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import Iterator, NamedTuple, Sequence

from ...assembly.instance import Instance
from ...assembly.pieces import FusedPiece
from ...assembly.tree.consumed import inputs_of
from ...assembly.tree.copies import is_compound
from ...assembly.tree.edges import Relation
from ...assembly.tree.items import Item
from ...catalog import library, names
from ...catalog.codes.in_labels import code_size
from ...catalog.model import BLOCK, SET, Guide
from ...catalog.model import RAIL as RAIL_ALONE

# These are the points for what a name may tell.
MODEL, SERIES_AND_SIZE, RAIL, FAMILY, VENDOR = 3.0, 2.0, 1.5, 1.2, 0.5
OWN, ABOVE = 1.0, 0.8  # These say how much that counts, by whose name it is.
_LEVELS_ABOVE, _MOST_INPUTS = 3, 8
_CODE = re.compile(r"(?=(?<![A-Z])([A-Z]{2,})[ _-]?([0-9]{1,3})(?![0-9])[ _-]?([A-Z]*))")
_MODEL = re.compile(r"([A-Z]+)([0-9]+)(.*)")
_WORD_START = re.compile(r"(?<=[a-z]{3})(?=[A-Z])")
# Such parts are often named after the guide that they go with.
_NO_GUIDE = re.compile(
    "BRACKET|HOLDER|MOUNT|PLATE|ADAPT|SPACER|SHIM|CLAMP|COVER|STOP|JIG|TOOL|ALIGN|SUPPORT|EXTRUSION|HALTER"
    "|V.?SLOT|WHEEL|PULLEY|IDLER|TENSION|(?<![A-Z])(LM[EFKH]?|SCS?|SBR)[0-9]+L?UU"
)
_BLOCK_WORD = re.compile("BLOCK|CARRIAGE|SLIDER|WAGEN|PATIN|CHARIOT|КАРЕТКА|滑块")
_RAIL_WORD = re.compile("RAIL|GUIDE|SCHIENE|РЕЛЬС|导轨")


class Name(NamedTuple):
    text: str
    weight: float


def names_of(solid: Instance) -> list[Name]:
    """Gives a solid's own names, with those of its links and inputs, then its containers' and file's."""
    way = solid.upward()
    own = 1
    while own < len(way) and (
        way[own - 1].edge.relation is not Relation.MEMBER or way[own].item.get("ElementCount")
    ):
        own += 1
    found = [Name(at.item.label, OWN) for at in way[:own]]
    if isinstance(solid.item, FusedPiece):
        found[1:] = [Name(name.text, ABOVE) for name in found[1:]]  # They name the whole fusion.
    else:
        found += [
            Name(label, OWN) for label in _inputs(way[1 if solid.item.piece else 0].item, solid.item.piece)
        ]
    found += [Name(at.item.label, ABOVE) for at in way[own : own + _LEVELS_ABOVE]]
    if solid.item.document != way[-1].item.document:
        found.append(Name(solid.obj.Document.Label, ABOVE))
    return found


def denies(given: Sequence[Name]) -> bool:
    """Tells whether a solid's own name calls it something else."""
    return bool(given and _NO_GUIDE.search(given[0].text.upper()))


def of_guides(given: Sequence[Name]) -> list[Name]:
    """Returns the names that do not call the solid something else.

    A container such as "MGN12H bracket" may tell a block's model, but not that a solid is one.
    """
    return [name for name in given if not denies([name])]


def says_block(given: Sequence[Name]) -> bool:
    return any(_BLOCK_WORD.search(name.text.upper()) for name in given[:2])


def says_rail(given: Sequence[Name]) -> bool:
    return any(_RAIL_WORD.search(name.text.upper()) for name in given[:2])


def series_of(guides: Sequence[Guide]) -> frozenset[str]:
    """Gives the letters with which the names of these blocks and their rails begin."""
    models = {model for guide in guides for model in (guide.model, guide.rail.model)}
    return frozenset(match[1] for model in models if (match := _MODEL.fullmatch(names.key(model))))


def has_code(given: Sequence[Name], series: frozenset[str]) -> bool:
    """Tells quickly whether any name has one of these series with a size."""
    return any(_is_among(letters, series) for name in of_guides(given) for letters, _, _ in _codes(name.text))


@lru_cache(maxsize=1024)
def _is_among(letters: str, series: frozenset[str]) -> bool:
    return any(_is_like(letters, each) for each in series)


def score(given: Sequence[Name], guide: Guide) -> float:
    """Tells how clearly the names speak of this model."""
    models = (guide.model, *(guide.block_spec.also_named if guide.block_spec else ()))
    told = [
        name.weight
        * max(
            _coded(name.text, guide),
            *(_told(name.text, it, guide.rail.model, guide.rail.size) for it in models),
        )
        for name in given
    ]
    vendors = names.vendor_keys(guide.vendor)
    words = {word for name in given for word in re.findall("[A-Z]+", name.text.upper())}
    return max(told, default=0.0) + (0.0 if words.isdisjoint(vendors) else VENDOR)


def blocks_named(given: Sequence[Name]) -> list[Guide]:
    """Gives the blocks whose whole name is in one of a solid's own names."""
    found: list[Guide] = []
    for letters, number, ending in (
        code for name in given if name.weight == OWN for code in _codes(name.text)
    ):
        keys = (letters + number + ending[:length] for length in range(len(ending), -1, -1))
        found += next(filter(None, map(library.named, keys)), ())
    return [guide for guide in found if guide.block_spec]


def _coded(text: str, guide: Guide) -> float:
    """Scores a text as an order code that breaks up the model's name, or has a number in its place."""
    spec = guide.block_spec
    if not (spec and spec.code_fields and any(map(str.isdigit, text))):
        return 0.0
    if size := max(code_size(text, guide, way) for way in (SET, BLOCK)):
        return MODEL + (size - 0.5) / 100  # a name in full wins against a code of its length
    return RAIL if code_size(text, guide, RAIL_ALONE) else 0.0


@lru_cache(maxsize=1024)
def _codes(text: str) -> tuple[tuple[str, str, str], ...]:
    return tuple(_CODE.findall(_WORD_START.sub(" ", text).upper()))


@lru_cache(maxsize=1024)
def _told(text: str, model: str, rail: str, size: float) -> float:
    if not _codes(text) and not any(map(str.isdigit, text)):
        return 0.0
    key = names.key(model)
    whole = "[ _-]?".join(map(re.escape, key))
    # A longer name that the label has in full says more than its own beginning does.
    if len(key) > 4 and (found := re.search(f"{whole}(?P<rest>.?)", text.upper())):
        rest = found["rest"]
        if not (rest.isdigit() and key[-1].isdigit() and rest != "0"):
            is_whole = found.start() == 0 or not text.upper()[found.start() - 1].isalpha()
            return MODEL + len(key) / 100 - (0.0 if is_whole else 0.3)
    parts, rail_parts = _MODEL.fullmatch(key), _MODEL.fullmatch(names.key(rail))
    return max((_told_by(code, parts, rail_parts, size) for code in _codes(text)), default=0.0)


def _told_by(
    code: tuple[str, str, str], model: re.Match[str] | None, rail: re.Match[str] | None, size: float
) -> float:
    letters, number, ending = code
    is_renumbered = len(number) == 3 and number[0] == "0"  # FreeCAD makes MGN013 of a second MGN12
    if model is None or not (is_renumbered or number.lstrip("0") in (model[2], f"{size:g}")):
        return 0.0
    doubt = (0.2 if is_renumbered else 0.0) + len(model[3]) / 100  # between equals, the plainest model
    if _is_like(letters, model[1]):
        is_model = not is_renumbered and model[3] and sorted(ending[: len(model[3])]) == sorted(model[3])
        return (MODEL - 0.4 if is_model else SERIES_AND_SIZE) - doubt
    shared = next((n for n, pair in enumerate(zip(letters, model[1])) if pair[0] != pair[1]), 3)
    is_family = min(shared, len(letters), len(model[1])) >= 2
    if rail and _is_like(letters, rail[1]):
        return RAIL + (0.2 if is_family else 0.0) - doubt
    return FAMILY - doubt if is_family and len(letters) <= len(model[1]) + 1 else 0.0


def _is_like(written: str, meant: str) -> bool:
    """Tells whether letters match, also with two of them swapped, or at the end of a longer word."""
    swapped = (meant[:i] + meant[i + 1] + meant[i] + meant[i + 2 :] for i in range(len(meant) - 1))
    is_long = len(meant) > 2
    return written == meant or (is_long and (written in swapped or written[3:].endswith(meant)))


def _inputs(item: Item, piece: int) -> Iterator[str]:
    """Yields the labels of what the item is made from. Of a compound's inputs, only this piece's counts."""
    obj = item.obj
    for _ in range(_MOST_INPUTS):
        inputs = inputs_of(obj, obj.TypeId, obj.PropertiesList)
        while piece and is_compound(item) and obj.TypeId == item.type_id and inputs:
            shape = getattr(inputs[0], "Shape", None)
            count = shape.countElement("Solid") if shape else 0
            if not count or piece <= count:
                inputs = inputs[:1] if count else []
                break
            piece, inputs = piece - count, inputs[1:]
        if not inputs or (inputs[1:] and not hasattr(obj, "Tool")):
            return
        obj = inputs[0]
        yield obj.Label
