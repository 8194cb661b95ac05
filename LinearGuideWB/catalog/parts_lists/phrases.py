"""Groups a line's tokens into phrases about one part each, and drops what is about something else."""

from __future__ import annotations

from dataclasses import dataclass, field

from ...errors import LinearGuideError
from .tokens import Kind, Token

_MOST_COUNTED = 20  # A bare number above this is a length.
_BREAKS = (Kind.CELL, Kind.PLUS, Kind.WITH, Kind.OPEN, Kind.CLOSE)
_FIGURES = (Kind.LENGTH, Kind.NUMBER, Kind.SPACED, Kind.COUNT)
_PARTS = (Kind.RAIL, Kind.BLOCK, Kind.GUIDE, Kind.KIT)
_EDGE = Token(Kind.CELL, "")


class Question(LinearGuideError):
    """Reports a line that has two readings."""


@dataclass
class Phrase:
    opener: Kind  # This is the break before it.
    tokens: list[Token] = field(default_factory=list)

    def all(self, *kinds: Kind) -> list[Token]:
        return [token for token in self.tokens if token.kind in kinds]

    @property
    def name(self) -> Token | None:
        return next(iter(self.all(Kind.NAME)), None)

    @property
    def names_block(self) -> bool:
        return bool(self.name and self.name.guide and self.name.guide.block_spec)

    @property
    def is_added(self) -> bool:
        return self.opener in (Kind.PLUS, Kind.WITH)


def phrases_of(tokens: list[Token]) -> list[Phrase]:
    tokens = _without_purposes(_without_other_sizes(tokens))
    phrases = [Phrase(Kind.CELL)]
    for before, token, after in _with_neighbours(tokens):
        if token.kind in (Kind.NUMBER, Kind.SPACED):
            token = _settled(before, token, after, tokens)
        last = phrases[-1]
        if token.kind in _BREAKS:
            phrases.append(Phrase(token.kind))
        elif token.kind is Kind.NAME and last.name:
            # In "HGR20 1000 2x HGH20CA" the count, which comes after the length, is the block's.
            leads = last.tokens[-1].kind is Kind.COUNT and before.text[0].isdigit()
            phrases.append(Phrase(Kind.PLUS, [last.tokens.pop(), token] if leads else [token]))
        elif token.kind is Kind.COUNT and token.text.startswith("PAIR") and before.kind in _FIGURES[1:]:
            last.tokens[-1] = last.tokens[-1]._replace(value=last.tokens[-1].value * token.value)
        elif token.kind is Kind.COUNT and last.all(Kind.COUNT) and last.all(Kind.LENGTH, *_PARTS):
            phrases.append(Phrase(Kind.PLUS, [token]))
        elif token.kind is Kind.COUNT and after.kind is Kind.BLOCK and last.all(Kind.LENGTH, Kind.RAIL):
            phrases.append(Phrase(Kind.WITH, [token]))
        else:
            last.tokens.append(token)
    return [_without_hardware(phrase) for phrase in phrases]


def _with_neighbours(tokens: list[Token]) -> list[tuple[Token, Token, Token]]:
    return list(zip([_EDGE, *tokens], tokens, [*tokens[1:], _EDGE]))


def _without_other_sizes(tokens: list[Token]) -> list[Token]:
    """Drops a stroke, a pitch or the rail's width, since none of them is the rail's length."""
    dropped = set()
    for place, (before, token, after) in enumerate(_with_neighbours(tokens)):
        sides = [side for side, it in ((-1, before), (1, after)) if it.kind in _FIGURES[:3]]
        if token.kind is Kind.OTHER_SIZE and len(sides) == 1:
            dropped.add(place + sides[0])
    widths = {size for it in tokens if it.guide for size in (it.guide.rail.size, it.guide.rail.width)}
    return [
        token
        for place, token in enumerate(tokens)
        if place not in dropped and not (token.kind is Kind.LENGTH and token.value in widths)
    ]


def _without_purposes(tokens: list[Token]) -> list[Token]:
    """Drops "for the Y gantry", "for a 350 mm printer" and "for HGR20 rails", but keeps a last figure."""
    kept: list[Token] = []
    is_purpose = names_other_part = False
    for _, token, after in _with_neighbours(tokens):
        if token.kind is Kind.FOR or token.kind in _BREAKS:
            is_purpose, names_other_part = token.kind is Kind.FOR, False
        elif is_purpose and token.kind is Kind.NAME:
            is_purpose = names_other_part = any(it.kind is Kind.NAME for it in kept)
        is_figure = token.kind in (Kind.LENGTH, Kind.COUNT) and after.kind is not Kind.WORD
        if not is_purpose or (is_figure and not names_other_part):
            kept.append(token)
    return kept


def _settled(before: Token, token: Token, after: Token, tokens: list[Token]) -> Token:
    """Makes a length, a count or a mere word of a number that has no unit."""
    if token.kind is Kind.SPACED:
        if before.kind is Kind.COUNT or any(it.kind is Kind.COUNT for it in tokens[:1]):
            return token._replace(kind=Kind.LENGTH)
        count, length = divmod(int(token.value), 1000)
        raise Question(f"Is that {token.value:g} mm, or {count} × {length} mm? Write it so.")
    is_whole = token.text.lstrip("X* ").isdigit()
    if is_whole and token.value <= _MOST_COUNTED:
        if before.kind is Kind.WORD and token.value > 1 and after.kind not in (*_PARTS, Kind.HARDWARE):
            raise Question(f"Is the {token.text} after {before.text} a count? Write '{token.text}x' if so.")
        return token._replace(kind=Kind.COUNT)
    # A price, a version or a printer's size stands beside a length that has its unit.
    has_length = any(it.kind is Kind.LENGTH for it in tokens)
    is_described = Kind.WORD in (before.kind, after.kind) or after.kind is Kind.HARDWARE
    if token.value < _MOST_COUNTED or (has_length and (is_described or not is_whole)):
        return token._replace(kind=Kind.FILLER)
    return token._replace(kind=Kind.LENGTH)


def _without_hardware(phrase: Phrase) -> Phrase:
    """Empties a phrase that is only about hardware.

    Bolts may come with a guide, but a bracket that is named after one is no guide.
    """
    hardware = phrase.all(Kind.HARDWARE)
    if hardware and phrase.name and not phrase.all(Kind.LENGTH):
        raise Question(f"Is the guide meant, or its {hardware[0].text.lower()}? Name the guide alone.")
    return Phrase(phrase.opener) if hardware and not phrase.all(Kind.NAME, *_PARTS) else phrase
