"""Splits a line of a parts list into names, lengths, counts and words."""

from __future__ import annotations

import enum
import re
import unicodedata
from typing import Callable, Iterator, NamedTuple

from .. import library, names
from ..codes.order import Order
from ..model import Guide


class Kind(enum.Enum):
    NAME = enum.auto()
    LENGTH = enum.auto()
    COUNT = enum.auto()
    NUMBER = enum.auto()  # Nothing in it says whether it is a length or a count.
    SPACED = enum.auto()  # "2 400 mm" is one length, or a count and a length.
    CELL = enum.auto()
    PLUS = enum.auto()
    WITH = enum.auto()
    FOR = enum.auto()
    OPEN = enum.auto()
    CLOSE = enum.auto()
    RAIL = enum.auto()
    BLOCK = enum.auto()
    GUIDE = enum.auto()
    KIT = enum.auto()
    EACH = enum.auto()
    ONLY = enum.auto()
    WITHOUT = enum.auto()
    SPARE = enum.auto()
    OTHER_SIZE = enum.auto()
    HARDWARE = enum.auto()
    FILLER = enum.auto()
    WORD = enum.auto()


class Token(NamedTuple):
    kind: Kind
    text: str
    value: float = 0.0
    guide: Guide | None = None  # A name without one is the start of several names, as MGN12 is.
    code: Order | None = None  # The name is a whole order code.


# English comes first, then German, French, Spanish, Italian, Polish, Russian and Chinese.
_VOCABULARY = {
    Kind.PLUS: "AND|PLUS|ON|UND|ET|И",
    Kind.WITH: "WITH|INCL(?:UDES|UDING)?|MIT|INKL(?:USIVE)?|AVEC|CON|С|带|配",
    Kind.FOR: "FOR|FITS|FÜR|POUR|PARA|DLA|ДЛЯ",
    Kind.RAIL: r"\w*RAILS?|\w*SCHIENEN?|RIEL(?:ES)?|CARRIL(?:ES)?|ROTAI[AE]|SZYN[AY]|РЕЛЬС\w*|\w*导轨",
    Kind.BLOCK: r"(?:BLOCK|CARRIAGE|SLIDER|RUNNER|CAR|CART|TRUCK|CHARIOT|PATIN|CARRO)S?|\w*WAGEN|\w*SCHLITTEN"
    r"|BLÖCKE|PATINES|CARRELL[OI]|PATTIN[OI]|WÓZ(?:EK|KI|KIEM)|КАРЕТ\w*|滑块",
    Kind.GUIDE: r"GUIDE(?:WAY)?S?|\w*FÜHRUNG(?:EN)?|GU[IÍ]AS?|GUIDA|PROWADNIC[AE]|НАПРАВЛЯЮЩ\w*",
    Kind.KIT: r"(?:KIT|SET|PACK)S?|SATZ|SÄTZE|КОМПЛЕКТ\w*|套",
    Kind.EACH: "EACH|PER|JE|JEWEILS|PRO|CHACUN|ПО",
    Kind.ONLY: "ONLY|ALONE|NUR|SEUL|SOLO|ТОЛЬКО",
    Kind.WITHOUT: "WITHOUT|NO|OHNE|SANS|SIN|SENZA|BEZ|БЕЗ",
    Kind.SPARE: "EXTRA|SPARE|ADDITIONAL|ZUSÄTZLICHE?R?|ERSATZ",
    Kind.OTHER_SIZE: "STROKE|TRAVEL|PITCH|SPACING|WID(?:E|TH)|HEIGHT|HUB|BREITE|COURSE|ХОД",
    Kind.HARDWARE: "(?:SCREW|BOLT|NUT|WASHER|CAP|PLUG|(?:END)?STOP|STOPPER|BRACKET|HOLDER|ADAPTER|SPACER|JIG"
    "|PLATE|NIPPLE|HOLE)S?|SCHRAUBEN?|HALTER",
    Kind.FILLER: "LINEAR|MOTION|MINI(?:ATURE)?|PROFILED?|BEARINGS?|SLIDES?|LONG|LENGTH|OF|A|AN|THE|TYPE|OR|X"
    "|REQUIRED|NEEDED|TOTAL",
}
_COUNT_WORDS = {
    **dict(zip(["ONE", "TWO", "THREE", "FOUR", "FIVE", "SIX", "SEVEN", "EIGHT"], range(1, 9))),
    "SINGLE": 1,
    "DUAL": 2,
    "DOUBLE": 2,
    "TWIN": 2,
    "PAIR": 2,
    "PAIRS": 2,
    "ZWEI": 2,
    "DREI": 3,
    "VIER": 4,
    "PAAR": 2,
    "DEUX": 2,
    "TROIS": 3,
    "QUATRE": 4,
    "ДВЕ": 2,
    "ДВА": 2,
}
_MM_PER_UNIT = {"IN": 25.4, "MM": 1, "ММ": 1, "CM": 10, "СМ": 10, "M": 1000, "М": 1000, "L": 1, "": 1}
_MM_PER_UNIT.update(dict.fromkeys(("INCH", "INCHES", '"'), 25.4))
_NUMBER = r"\d{1,7}(?:[.,]\d{1,3})?"
_UNIT = r'\s*(?:MM|CM|M|ММ|СМ|М|INCH(?:ES)?|")|IN|L'
_END = r"(?:(?=X\d)|(?![A-ZА-Я0-9]|[.,]\d))"
_PIECES = r"(?:PCS?|PIECES?|UNITS?|OFF|EA|STK|ST|STÜCK|PZ|SZT|ШТ|根|条|个|件)(?![A-ZА-Я])\.?"
_PRICE = r"(?:[$€£¥₽]|\b(?:USD|EUR|GBP|РУБ)\b)"
LINK = re.compile(r"(?:https?://|www\.)[^\s|)\]]+", re.IGNORECASE)
# Prices, a list's own numbers, and sections such as 20x40 say nothing of the guide.
_NOISE = re.compile(
    rf"\d[\d.,]*{_PRICE}|{_PRICE} ?\d[\d.,]*|\d[\d.,]* {_PRICE}|^\W*\d+[.)] |#\d+|\*\*|\b\d\dX\d\d(?:X\d+)?\b"
)
_TOKEN = re.compile(
    rf"""(?P<LENGTH>(?:LENGTH|LÄNGE|LONGUEUR|ДЛИНА|L|R)\ ?[=:]?\ ?(?:\d\ (?=\d{{3}}\b))?{_NUMBER}(?:{_UNIT})?
        | (?:[X*]\ ?)?{_NUMBER}(?:{_UNIT})){_END}
    | (?P<COUNT>\d\d?\ ?(?:[X*](?!\ ?\d\d?{_END}(?!{_UNIT}))|{_PIECES})
        | (?:[X*]|QTY|QUANTITY|ANZAHL|MENGE)[\ :.=]*\d\d?{_END}(?:\ ?{_PIECES})?)
    | (?P<SPACED>\d\ [1-9]\d\d(?:{_UNIT})?){_END}
    | (?:[X*]\ ?)?(?P<NUMBER>{_NUMBER}){_END}
    | (?P<CELL>[|;,\t\n]) | (?P<PLUS>[+&]) | (?P<WITHOUT>W/O\b) | (?P<WITH>W/) | (?P<OPEN>\() | (?P<CLOSE>\))
    | (?P<WORD>[A-Z0-9À-ž]+(?:\.\d+)*|[^\W\dA-Z_]+)""",
    re.VERBOSE,
)
_MOST_WORDS_IN_A_NAME = 5
_SHORTEST_CODE = 9


def tokens_of(text: str, read_code: Callable[[str], Order | None]) -> list[Token]:
    """Splits a line into tokens. `read_code` gives the order for a text that is a whole code of a vendor."""
    line = _plain(text)
    vendors = {key for guide in library.all_rails() for key in names.vendor_keys(guide.vendor)}
    vendor = next((word for word in re.findall(r"\w+", line) if word in vendors), "")
    found: list[Token] = []
    start = 0
    for chunk in re.finditer(rf"[A-Z][A-Z0-9+/.-]{{{_SHORTEST_CODE - 2},}}[A-Z0-9]", line):
        code = None if library.named(chunk[0]) else read_code(f"{vendor} {chunk[0]}")
        if code and code.length:
            found += _with_names(_split(line[start : chunk.start()]), vendor)
            found.append(Token(Kind.NAME, chunk[0], code.length, code.guide, code))
            start = chunk.end()
    return [*found, *_with_names(_split(line[start:]), vendor)]


def _plain(text: str) -> str:
    # Only a mark for thousands is a fixed space, or is followed by a zero.
    line = re.sub(
        "(?<!\\w)(\\d)(?:[\u00a0\u2009\u202f'’]| (?=0))(?=\\d{3}(?!\\d))", r"\1", LINK.sub("", text)
    )
    line = _NOISE.sub(" ", unicodedata.normalize("NFKC", line).upper().replace("×", "X"))
    line = re.sub(r"(?<=\d)Х|Х(?= ?\d)", "X", line)  # Russian has a letter of its own for it.
    if re.search(r"[A-Z],\S|\S,[A-Z]", line):  # It is a row of a CSV file.
        line = line.replace(",", "|")
    return re.sub(r"(?<![\w.,])(\d\d?)[.,](\d{3})(?= ?MM)", r"\1\2", line)


def _split(line: str) -> list[Token]:
    return [_token(Kind[match.lastgroup or ""], match[0]) for match in _TOKEN.finditer(line)]


def _token(kind: Kind, text: str) -> Token:
    if kind is Kind.WORD:
        if text in _COUNT_WORDS:
            return Token(Kind.COUNT, text, _COUNT_WORDS[text])
        return Token(next((it for it, words in _VOCABULARY.items() if re.fullmatch(words, text)), kind), text)
    number = re.search(rf"((?:\d )?{_NUMBER})\s*(\D*)$", text)
    value = float(number[1].replace(",", ".").replace(" ", "")) if number else 0.0
    return Token(kind, text, value * _MM_PER_UNIT[number[2]] if number and kind is Kind.LENGTH else value)


def _with_names(tokens: list[Token], vendor: str) -> Iterator[Token]:
    while tokens:
        is_word = tokens[0].kind in (Kind.WORD, Kind.FILLER)
        tokens = (_named(tokens, vendor) if is_word else None) or tokens
        yield tokens[0]
        tokens = tokens[1:]


def _named(tokens: list[Token], vendor: str) -> list[Token] | None:
    """Makes a name of the longest run of words that is one. A count, length or option may cling to it."""
    word, rest = tokens[0].text, tokens[1:]
    runs = [
        ("".join(token.text for token in tokens[:count]), tokens[count:])
        for count in range(min(len(tokens), _MOST_WORDS_IN_A_NAME), 0, -1)
    ]
    runs += [(word[:end], [*_split(word[end:]), *rest]) for end in range(len(word) - 1, 2, -1)]
    runs = [(name, after) for name, after in runs if name.isalnum() and not _cuts_a_number(word, name)]
    for name, after in runs:
        if found := library.named(vendor + name) or library.named(name):
            guide = found[0] if len(found) == 1 else library.find(name)
            if len(name) >= len(word) or _may_cling(after[0], guide):
                return [Token(Kind.NAME, name, guide=guide), *after]
    for name, after in runs:
        is_whole = len(name) >= len(word) or _may_cling(after[0], None)
        if is_whole and re.fullmatch(r"[A-Z]{2,}\d{1,3}", name) and starting_with(name):
            return [Token(Kind.NAME, name), *after]
    counted = re.fullmatch(r"(\d\d?)([A-Z].*)", word)
    named = _named([Token(Kind.WORD, counted[2]), *rest], vendor) if counted else None
    return [Token(Kind.COUNT, counted[1], int(counted[1])), *named] if counted and named else None


def _cuts_a_number(word: str, name: str) -> bool:
    return len(name) < len(word) and word[len(name) - 1 : len(name) + 1].isdigit()


def _may_cling(token: Token, guide: Guide | None) -> bool:
    codes = {choice.code for option in guide.series.options for choice in option.choices} if guide else ()
    return token.kind in (Kind.LENGTH, Kind.NUMBER, Kind.COUNT) or token.text in codes


def starting_with(stem: str) -> list[Guide]:
    def starts(model: str) -> bool:
        return model.startswith(stem) and not model[len(stem) : len(stem) + 1].isdigit()

    return [guide for guide in library.all_guides() if starts(names.key(guide.model))]
