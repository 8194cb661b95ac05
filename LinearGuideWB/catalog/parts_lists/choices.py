"""Finds the options among the other words of a line."""

from __future__ import annotations

import re
from typing import Sequence

from .. import library, names
from ..model import Guide, Option
from ..options import options_of_part
from .phrases import Phrase, Question
from .tokens import Kind

# These words name an option without choosing, as "accuracy class" does.
_HEADINGS = {
    "preload": "PRELOAD(?:ED)?|CLEARANCE|VORSPANNUNG|ПРЕДНАТЯГ",
    "accuracy": "ACCURACY|CLASS|GRADE|PRECISION|GENAUIGKEIT",
    "mounting": "MOUNT(?:ED|ING)?|TAPPED|BOLTED",
    "seal": "SEALS?",
}
_NEEDS_A_CHOICE = re.compile("PRELOAD(?:ED)?|VORSPANNUNG|ПРЕДНАТЯГ|TAPPED")
# These are choices of some vendor, and far more often plain words or the names of axes.
_PLAIN_WORDS = frozenset({"X", "Y", "Z", "UN", "DU", "SU", "US", "UP", "TOP", "STANDARD", "NORMAL", "NONE"})
_AXIS = re.compile("AX[IE]S|ACHSE|AXE|EJE|ОСЬ|GANTRY")


class UnknownWord(Exception):
    """Reports a word that looks like a model, an option or a length, and is none that we know."""

    def __init__(self, guide: Guide, word: str) -> None:
        super().__init__(word)
        self.guide, self.word = guide, word


def choices_in(phrases: list[Phrase], guide: Guide, sold_as: str) -> tuple[dict[str, str], list[str]]:
    """Returns the choices by their options, and the words that were passed over."""
    words = [token.text for phrase in phrases for token in phrase.all(Kind.WORD)]
    own_vendor = {*names.words(guide.vendor), *names.vendor_keys(guide.vendor)}
    options = options_of_part(guide, sold_as)
    chosen: dict[str, str] = {}
    passed = []
    for before, word, after in zip(["", *words], words, [*words[1:], ""]):
        if word in own_vendor or _heads(word) or (before, word) == ("STAINLESS", "STEEL"):
            continue
        meant = [] if _AXIS.fullmatch(after) else _meanings(word, options)
        headed = [it for it in meant if it[0].name in (_heads(before), _heads(after))]
        if not headed and (word in _PLAIN_WORDS or not meant):
            if not (word in _PLAIN_WORDS or _AXIS.fullmatch(after)):
                _require_harmless(word, guide, bool(own_vendor.intersection(words)))
            passed.append(word)
            continue
        if word == "BOTTOM" and not headed:
            raise Question("Is the rail bolted from below? Write 'bottom mounting', or leave that word out.")
        if not headed and re.fullmatch(r"[XYZ]\d", word) and _leads(word, phrases):
            raise Question(f"Is {word} an axis or an option? Write '{word} axis', or put it after the model.")
        meant = headed or meant
        if len(meant) > 1 and word.lower() not in {name for _, name in meant}:
            raise Question(f"Is {word} the {' or the '.join(it.label.lower() for it, _ in meant)}?")
        for option, name in meant:
            if chosen.setdefault(option.name, name) != name:
                raise Question(f"Which {option.label.lower()} is meant: {chosen[option.name]} or {name}?")
    for option in options:
        if option.name not in chosen and any(
            _heads(word) == option.name and _NEEDS_A_CHOICE.fullmatch(word) for word in words
        ):
            offered = ", ".join(choice.name for choice in option.choices)
            raise Question(f"Which {option.label.lower()} is meant: {offered}?")
    return chosen, passed


def _leads(word: str, phrases: list[Phrase]) -> bool:
    tokens = (token for phrase in phrases for token in phrase.tokens)
    return next(it for it in tokens if it.text == word or it.kind is Kind.NAME).text == word


def _heads(word: str) -> str | None:
    return next((name for name, words in _HEADINGS.items() if re.fullmatch(words, word)), None)


def _meanings(word: str, options: Sequence[Option]) -> list[tuple[Option, str]]:
    return [
        (option, choice.name)
        for option in options
        for choice in option.choices
        if word in (names.key(choice.name), names.key(choice.code))
    ]


def _require_harmless(word: str, guide: Guide, names_own_vendor: bool) -> None:
    """Raises for a word that may change the order, and so must not be passed over."""
    rails = library.all_rails()
    if not names_own_vendor and any(word in names.vendor_keys(it.vendor) for it in rails):
        raise Question(f"The catalogs have {guide.model} from {guide.vendor} only; leave {word} out.")
    series = {id(it.series): it.series for it in rails}.values()
    is_choice = len(word) > 1 and word != "STEEL" and any(_meanings(word, it.options) for it in series)
    codes = [choice.code for option in guide.series.options for choice in option.choices]
    is_like_a_code = (
        len(word) == 2 and word[1].isdigit() and any(it[:1] == word[0] and it[1:] for it in codes)
    )
    letters = re.match(r"\d*([A-Z]{2,})\d", word)
    is_like_a_model = letters and any(
        it.model.startswith(letters[1]) for it in (*library.all_guides(), *rails)
    )
    if (
        is_choice
        or is_like_a_code
        or is_like_a_model
        or re.fullmatch(r"[\d.]+(?:FT|FEET|MMS|MTRS?)|FT|FEET", word)
    ):
        raise UnknownWord(guide, word)
