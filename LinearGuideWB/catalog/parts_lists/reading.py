"""Puts a line's model, length, counts and options together into an order."""

from __future__ import annotations

import dataclasses
from typing import Callable

from ...errors import LinearGuideError
from .. import library
from ..codes.order import Order, defaults_taken
from ..model import BLOCK, RAIL, SET, Guide
from ..options import resolve
from .choices import choices_in
from .counts import counts_of
from .phrases import Phrase, Question, phrases_of
from .tokens import Kind, Token, starting_with, tokens_of

PASSED_OVER = "no meaning in"


def read(text: str, read_code: Callable[[str], Order | None]) -> Order | None:
    """Reads a line of a parts list as an order.

    It returns None where the text names no part. It raises UnknownWord, or a question for the user.
    """
    tokens = tokens_of(text, read_code)
    if not any(token.kind is Kind.NAME for token in tokens):
        return None
    try:
        return _order(phrases_of(tokens))
    except Question as question:
        raise LinearGuideError(f"Order code is {text!r}. {question}") from None


def _order(phrases: list[Phrase]) -> Order:
    tokens = [token for phrase in phrases for token in phrase.tokens]
    code = next((token.code for token in tokens if token.code), None)
    only = _only_part(phrases)
    guide = _guide(tokens, only)
    lengths = {it.value for it in tokens if it.code or it.kind is Kind.LENGTH}
    if len(lengths) > 1:
        raise Question(f"Which length is meant: {' or '.join(f'{it:g} mm' for it in sorted(lengths))}?")
    length = None if only is Kind.BLOCK else next(iter(lengths), None)
    if length == 0 or (length is None and only is not Kind.BLOCK and _wants_rail(phrases, guide)):
        raise Question(f"How long is the rail? Write it as in '{guide.model} 1000mm'.")
    sold_as = RAIL if not guide.block_spec else SET if length else BLOCK
    chosen, passed = choices_in(phrases, guide, sold_as)
    coded = code if code and code.sold_as == sold_as else None
    if coded and not chosen.items() <= coded.options.items():
        raise Question("Its words and its code name different options. Which are meant?")
    blocks, rails, assumed = _counts(phrases, sold_as, coded)
    remark = [f"{PASSED_OVER} {', '.join(word.lower() for word in passed)}"] if passed else []
    if coded:
        return dataclasses.replace(coded, blocks=blocks, rails=rails, assumed=(*assumed, *remark))
    options = resolve(guide, chosen, sold_as)
    assumed += defaults_taken(guide, sold_as, options, options.keys() - chosen.keys())
    return Order(guide, sold_as, options, length, blocks, rails, assumed=(*assumed, *remark))


def _only_part(phrases: list[Phrase]) -> Kind | None:
    """Tells whether the line says "rail only", "without rail" or the like."""
    other = {Kind.RAIL: Kind.BLOCK, Kind.BLOCK: Kind.RAIL}
    for phrase in phrases:
        kinds = [it.kind for it in phrase.all(Kind.RAIL, Kind.BLOCK, Kind.ONLY, Kind.WITHOUT, Kind.WORD)]
        for first, second in zip(kinds, kinds[1:]):
            if first is Kind.WITHOUT and second in other:
                return other[second]
            if Kind.ONLY in (first, second) and other.keys() & {first, second}:
                return first if first in other else second
    return None


def _wants_rail(phrases: list[Phrase], guide: Guide) -> bool:
    """Tells whether the line asks for a rail. A "rail carriage" is a block."""
    return not guide.block_spec or any(
        (it.name and it.name.guide and not it.names_block) or (it.all(Kind.RAIL) and not it.all(Kind.BLOCK))
        for it in phrases
    )


def _guide(tokens: list[Token], only: Kind | None) -> Guide:
    named = {id(it.guide): it.guide for it in tokens if it.guide}.values()
    blocks, rails = ([it for it in named if bool(it.block_spec) == wanted] for wanted in (True, False))
    for several in (blocks, rails):
        if len({(it.vendor, it.model) for it in several}) > 1:
            raise Question(f"Which one is meant: {' or '.join(it.model for it in several)}?")
    stems = [it.text for it in tokens if it.kind is Kind.NAME and not it.guide]
    if blocks:
        block = blocks[0]
        others = [it.model for it in rails if (it.vendor, it.model) != (block.vendor, block.rail.model)]
        others += [it for it in stems if not any(block.rail.model == g.rail.model for g in starting_with(it))]
        if others:
            raise Question(f"{block.model} runs on {block.rail.model}, not on {others[0]}. Which is meant?")
        return Guide(block.series, block.rail) if only is Kind.RAIL else block
    wants_block = only is not Kind.RAIL and any(it.kind is Kind.BLOCK for it in tokens)
    if rails and not wants_block and not stems:
        return rails[0]
    fitting = starting_with(stems[0]) if stems else list(library.all_guides())
    fitting = [it for it in fitting if all((it.vendor, it.rail.model) == (r.vendor, r.model) for r in rails)]
    alone = [] if wants_block else list(dict.fromkeys(guide.rail.model for guide in fitting))
    if only is Kind.RAIL and len(alone) == 1:
        return Guide(fitting[0].series, fitting[0].rail)
    if len(fitting) == 1:
        return fitting[0]
    which = [library.unique_name(guide) for guide in fitting]
    question = f"Which block is meant: {', '.join(which[:12])}{' or another' if which[12:] else ''}?"
    raise Question(f"{question} For the rail alone, write {' or '.join(alone[:3])}." if alone else question)


def _counts(phrases: list[Phrase], sold_as: str, coded: Order | None) -> tuple[int, int, list[str]]:
    """Returns the blocks on each rail, the rails, and what was assumed for them."""
    if sold_as != SET:
        has_several = any(count.value > 1 for phrase in phrases for count in phrase.all(Kind.COUNT))
        return 0, coded.rails if coded else 1, [f"the code is that of one {sold_as}"] if has_several else []
    rails, blocks = counts_of(phrases)
    if coded:
        if blocks not in (None, coded.blocks) or (coded.rails > 1 and rails not in (1, coded.rails)):
            raise Question("Its counts differ from those in its code. Which are meant?")
        rails, blocks = max(rails, coded.rails), coded.blocks
    assumed = [] if blocks else ["1 block on each rail"]
    if rails > 1:
        assumed.append(f"{rails} matched rails" + (f" with {blocks} of the blocks on each" if blocks else ""))
    return blocks or 1, rails, assumed
