"""Works out what the counts in a line count: rails, blocks or whole kits."""

from __future__ import annotations

from .phrases import Phrase, Question
from .tokens import Kind, Token

_CONFLICT = "Its counts do not go together. How many rails, and how many blocks?"


def counts_of(phrases: list[Phrase]) -> tuple[int, int | None]:
    """Returns the number of rails, and that of the blocks on each if the line gives it."""
    if any(it.all(Kind.SPARE) for it in phrases):
        raise Question("How many blocks are on each rail? Order spare parts in a line of their own.")
    counts: dict[Kind, int] = {}
    for place, phrase in enumerate(phrases):
        for kind, count in _counts_in(phrase, phrases, place):
            if phrase.opener is Kind.PLUS and phrase.name and kind is not Kind.KIT:
                counts[kind] = counts.get(kind, 0) + count
            elif counts.setdefault(kind, count) != count:
                raise Question(_CONFLICT)
    if 0 in counts.values():
        raise Question(_CONFLICT)
    kits, rails, blocks = counts.get(Kind.KIT, 1), counts.get(Kind.RAIL, 1), counts.get(Kind.BLOCK)
    is_bracketed = any(it.opener is Kind.OPEN and it.name for it in phrases)
    if kits == rails > 1 and not is_bracketed and blocks is None:
        raise Question(f"Are there {rails} rails, or {kits} kits of {rails}? Give one count.")
    if blocks in (None, 1) or any(it.all(Kind.EACH) for it in phrases):
        return kits * rails, blocks
    assert blocks is not None
    says_sets = kits > rails == 1 and blocks % kits == 0 and _counts_sets(phrases[0]) and not is_bracketed
    if says_sets or (blocks == rails and _is_one_rail_with_blocks(phrases)):
        raise Question(f"Are the {blocks} blocks on each rail, or in all? Write how many are on each.")
    if blocks % rails:
        raise Question(f"{blocks} blocks cannot be shared by {rails} rails. How many are on each rail?")
    return kits * rails, blocks // rails


def _counts_in(phrase: Phrase, phrases: list[Phrase], place: int) -> list[tuple[Kind, int]]:
    stated = [(_counted(token, phrases, place), int(token.value)) for token in phrase.all(Kind.COUNT)]
    if stated or not phrase.name:
        return stated
    # A part that is listed twice, as in "HGR20 1000 + HGR20 1000", counts twice.
    figures = bool(phrase.all(Kind.LENGTH))
    twice = [it for it in phrases if it.name == phrase.name and bool(it.all(Kind.LENGTH)) == figures]
    if len(twice) > 1 and all(it.opener is Kind.PLUS for it in twice[1:]):
        return [(Kind.BLOCK if phrase.names_block and not figures else Kind.RAIL, 1)]
    return []


def _counted(count: Token, phrases: list[Phrase], place: int) -> Kind:
    phrase, others = phrases[place], [*phrases[:place], *phrases[place + 1 :]]
    kinds = [it.kind for it in phrase.tokens if it.kind is not Kind.FILLER]
    index = [it for it in phrase.tokens if it.kind is not Kind.FILLER].index(count)
    before, after = kinds[index - 1 : index] if index else [], kinds[index + 1 : index + 2]
    has_length, has_block_word = Kind.LENGTH in kinds, Kind.BLOCK in kinds
    is_per_rail = (Kind.EACH, Kind.RAIL) in zip(kinds, kinds[1:])
    has_rail_word = Kind.RAIL in kinds and not is_per_rail and (has_length or not has_block_word)
    if phrase.name and phrase.name.code and not has_block_word:
        return Kind.RAIL
    if _counts_sets(phrase):
        return Kind.KIT
    if set(kinds) <= {Kind.COUNT, Kind.EACH} and not phrase.is_added:
        return _counted_alone(phrases, place)
    ends_a_kit = (
        before == [Kind.LENGTH] if has_block_word else phrase.names_block and not _has_own_rail(others)
    )
    if has_length and not after and ends_a_kit:
        return Kind.KIT
    # A bare number between a block's name and a length counts blocks in some vendors' codes.
    is_like_a_code = phrase.names_block and before == [Kind.NAME] and count.text.isdigit()
    if (after == [Kind.LENGTH] and not is_like_a_code) or (after == [Kind.RAIL] and has_rail_word):
        return Kind.RAIL
    if has_block_word and not has_rail_word and (not has_length or _has_own_rail(others)):
        return Kind.BLOCK
    if not phrase.names_block and (phrase.name or has_length or has_rail_word):
        return Kind.RAIL
    if phrase.names_block:
        if _has_own_rail(others) and not has_rail_word:
            return Kind.BLOCK
        is_rail = has_rail_word or any(it.all(Kind.RAIL, Kind.BLOCK) for it in others if has_length)
        if is_rail or (not has_block_word and phrase.all(Kind.GUIDE, Kind.KIT)):
            return Kind.RAIL
    if count.value == 1:
        return Kind.KIT
    number = int(count.value)
    raise Question(
        f"Does {number} count blocks or rails? Write '{number} blocks' or '{number} rails' after the length."
    )


def _counted_alone(phrases: list[Phrase], place: int) -> Kind:
    """Returns what a count that stands alone counts.

    A count in a cell or in brackets is that of kits, unless rail and block each have one.
    """
    named = [index for index, it in enumerate(phrases[:place]) if it.name]
    if not named:
        return Kind.KIT
    item, earlier = phrases[named[-1]], phrases[: named[-1]]
    is_block = item.names_block and _has_own_rail([it for it in phrases if it is not item])
    if any(it.name for it in phrases[place:]):
        return Kind.BLOCK if is_block else Kind.RAIL
    is_its_own = phrases[place].opener is Kind.OPEN or any(it.all(Kind.COUNT) for it in earlier)
    return Kind.BLOCK if is_block and is_its_own and not item.all(Kind.COUNT) else Kind.KIT


def _counts_sets(phrase: Phrase) -> bool:
    kinds = [it.kind for it in phrase.tokens if it.kind is not Kind.FILLER]
    pairs = set(zip(kinds, [*kinds[1:], None]))
    return (Kind.COUNT, Kind.KIT) in pairs or kinds[-2:] == [Kind.KIT, Kind.COUNT]


def _has_own_rail(phrases: list[Phrase]) -> bool:
    """Tells whether the rail is an item of its own, so that a block's name stands for the block alone."""
    is_sum = any(it.is_added for it in phrases)
    return any(
        (it.name and not it.names_block)
        or (it.all(Kind.RAIL) and it.all(Kind.COUNT, Kind.LENGTH))
        or (is_sum and it.all(Kind.LENGTH))
        for it in phrases
    )


def _is_one_rail_with_blocks(phrases: list[Phrase]) -> bool:
    """Tells whether the count of blocks may be that of one rail.

    In "2x MGN12H rail with 2 blocks", the blocks may be those of one rail.
    """
    is_singular = any(
        it.names_block and it.all(Kind.COUNT) and it.all(Kind.LENGTH) for it in phrases
    ) and not any(word.text.endswith("S") for it in phrases for word in it.all(Kind.RAIL))
    return is_singular and any(it.opener is not Kind.PLUS and it.all(Kind.BLOCK) for it in phrases)
