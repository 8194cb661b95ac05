"""Which choices of preload, accuracy, seal and so on a guide is sold with."""

from __future__ import annotations

from typing import Hashable, Iterable, Mapping

from ..errors import LinearGuideError, bad_value
from . import names
from .accessories import Bellows
from .codes.templates import parts_named_by, shown_fields
from .files.references import row_conditions
from .model import BLOCK, RAIL, SET, Choice, Guide, Option

WAYS = {SET: "as a set", BLOCK: "as a single block", RAIL: "as a single rail"}
ACCESSORIES = ("lubricator", "bellows")
_ANY_SEAL = "standard"  # A series without a choice of seals lists its lengths under this name.
_MOST_STEPS = 5000


def allowed_choices(
    guide: Guide, option_name: str, chosen: Mapping[str, str], sold_as: str = SET
) -> tuple[Choice, ...]:
    """Returns the choices of one option that are sold together with the other choices made."""
    option = guide.option(option_name)
    if option is None:
        return ()
    others = _known(guide, {name: value for name, value in chosen.items() if name != option_name})
    return _Rules(guide, sold_as).allowed(option, others)


def resolve(guide: Guide, chosen: Mapping[str, str], sold_as: str = SET) -> dict[str, str]:
    """Returns a choice for every option: the one made, or else the default as far as it is sold."""
    rules, fixed = _Rules(guide, sold_as), _known(guide, chosen)
    complete = rules.complete(fixed)
    if complete is None:
        raise _not_sold(guide, rules, fixed, sold_as)
    return complete


def carry_over(guide: Guide, chosen: Mapping[str, str]) -> dict[str, str]:
    """Keeps the choices that a new model is sold with, and gives the rest their defaults."""
    rules = _Rules(guide, SET)
    kept: dict[str, str] = {}
    offered = [
        option for option in guide.series.options if guide.choice(option.name, chosen.get(option.name, ""))
    ]
    # Where two choices clash, the one that was changed from its default is the one that the user cares for.
    for option in sorted(offered, key=lambda option: chosen[option.name] == option.default):
        trial = {**kept, option.name: chosen[option.name]}
        if rules.complete(trial) is not None:
            kept = trial
    return resolve(guide, kept)


def rules_key(guide: Guide) -> Hashable:
    """Returns a key that is equal for guides sold with the same choices, while their catalog stays loaded."""
    row = row_conditions(guide)
    matches = [
        row[name] in listed
        for restriction in guide.series.restrictions
        for name, listed in restriction.when.items()
        if name in row
    ]
    return (id(guide.series), bool(guide.rail.bottom_thread), bool(guide.rail.bellows), *matches)


def max_length(guide: Guide, options: Mapping[str, str]) -> float | None:
    """Returns the longest rail in one piece."""
    limits = guide.rail.max_length_with
    if not limits:
        return guide.rail.max_length
    made = {**carry_over(guide, options), **_known(guide, options)}
    pairs = [f"{name}={choice}" for name, choice in made.items()]
    return min((limits[pair] for pair in pairs if pair in limits), default=guide.rail.max_length)


def block_length(guide: Guide, options: Mapping[str, str]) -> float:
    """Returns the length with the seal and any lubricator or other part that the choices add.

    Where the vendor prints none for the two together, each adds what it adds alone.
    """
    seal = options.get("seal") or _ANY_SEAL
    length = with_seal = guide.block_length(seal)
    for by_seal in _chosen_lengths(guide, options).values():
        length += by_seal[seal] - with_seal if seal in by_seal else min(by_seal.values()) - guide.block.length
    return round(length, 6)


def _chosen_lengths(guide: Guide, options: Mapping[str, str]) -> dict[str, Mapping[str, float]]:
    """Returns the lengths by seal for each option whose choice has some."""
    found = {}
    for pair, by_seal in guide.block.lengths_with.items():
        name, _, choice = pair.partition("=")
        if options.get(name) == choice:
            found[name] = by_seal
    return found


def has_accessory(guide: Guide, options: Mapping[str, str], name: str) -> bool:
    """Says whether one of ACCESSORIES is chosen. The default choice of such an option is none."""
    option = guide.option(name)
    return option is not None and options.get(name, option.default) != option.default


def bellows_of(guide: Guide, options: Mapping[str, str]) -> Bellows | None:
    return guide.rail.bellows if guide.rail.bellows and has_accessory(guide, options, "bellows") else None


def accessories_like(guide: Guide, wanted: Iterable[str]) -> dict[str, str]:
    """Returns this guide's first choice of each wanted accessory, whatever its vendor calls it."""
    offered = (option for option in map(guide.option, wanted) if option)
    return {
        option.name: choice.name
        for option in offered
        for choice in reversed(option.choices)
        if choice.name != option.default
    }


def lost_accessories(
    old: Guide, old_options: Mapping[str, str], new: Guide, new_options: Mapping[str, str]
) -> list[str]:
    """Returns a line for each accessory that another model would come without."""
    return [
        f"The catalog has no {name} for {new.model}, so it comes without."
        for name in ACCESSORIES
        if has_accessory(old, old_options, name) and not has_accessory(new, new_options, name)
    ]


def length_warnings(guide: Guide, options: Mapping[str, str]) -> list[str]:
    """Returns a line for each choice that lengthens the block by an amount that the catalog does not give."""
    seal = options.get("seal") or _ANY_SEAL
    printed = {name for name, by_seal in _chosen_lengths(guide, options).items() if seal in by_seal}
    if printed or seal in guide.block.seal_lengths:
        printed.add("seal")
    return [
        f"{option.label} {choice.name} makes {guide.model} longer by an amount that is not published."
        for option in guide.series.options
        for choice in option.choices
        if choice.lengthens_block
        and choice.name == (options.get(option.name) or option.default)
        and option.name not in printed
    ]


def options_of_part(guide: Guide, sold_as: str) -> tuple[Option, ...]:
    """Returns the options that bear on what is sold that way: a single rail has no seal, for one."""
    if sold_as not in WAYS:
        raise bad_value("sold_as", sold_as, " or ".join(WAYS))
    if sold_as == SET:
        return guide.series.options
    here = shown_fields(guide.series, sold_as)
    spec = guide.rail if sold_as == RAIL else guide.block_spec
    here |= {key.partition("=")[0] for key in spec.code_fields_with} if spec else set()
    elsewhere = shown_fields(guide.series, RAIL if sold_as == BLOCK else BLOCK)
    return tuple(
        option
        for option in guide.series.options
        if option.name in here
        or sold_as in (parts_named_by(option.name) or (() if option.name in elsewhere else WAYS))
    )


def _known(guide: Guide, chosen: Mapping[str, str]) -> dict[str, str]:
    """Returns the choices that were made, by their names in the catalog."""
    fixed = {}
    for name, value in chosen.items():
        if value is None or value == "":
            continue
        option = guide.option(name)
        if option is None:
            offered = ", ".join(option.name for option in guide.series.options)
            raise bad_value("Option", name, f"one that {guide.model} has: {offered or 'it has none'}")
        fixed[name] = (guide.choice(name, value) or _loosely_named(guide, option, value)).name
    return fixed


def _loosely_named(guide: Guide, option: Option, value: object) -> Choice:
    if isinstance(value, str):
        for choice in option.choices:
            if names.key(choice.name) == names.key(value):
                return choice
    sold = ", ".join(choice.name for choice in _Rules(guide, SET).allowed(option, {}))
    raise bad_value(option.label, value, f"one that {guide.model} is sold with: {sold}")


def _not_sold(guide: Guide, rules: _Rules, fixed: dict[str, str], sold_as: str) -> LinearGuideError:
    clash = dict(fixed)
    for name in fixed:
        fewer = {other: value for other, value in clash.items() if other != name}
        if rules.complete(fewer) is None:
            clash = fewer
    involved = [option for option in guide.series.options if option.name in clash]
    if clash == {"mounting": "bottom"} and not guide.rail.bottom_thread:
        return LinearGuideError(
            f"Rail mounting is 'bottom'; it must be top, since the catalog gives no thread for "
            f"{guide.rail.model} bolted from below."
        )
    start = f"{guide.vendor} does not sell {guide.model} {WAYS[sold_as]}"
    if not involved:
        return LinearGuideError(f"{start}.")
    message = f"{start} with {' and '.join(f'{option.label} {clash[option.name]}' for option in involved)}."
    for option in involved:
        others = {name: value for name, value in clash.items() if name != option.name}
        sold = ", ".join(choice.name for choice in rules.allowed(option, others))
        given = " and ".join(
            f"{other.label} {clash[other.name]}" for other in involved if other is not option
        )
        message += f" {f'With {given}, it' if given else 'It'} sells {option.label} {sold}."
    return LinearGuideError(" ".join([message, *_notes_on(guide, clash, sold_as)]))


def _notes_on(guide: Guide, clash: Mapping[str, str], sold_as: str) -> list[str]:
    """Returns the notes of the restrictions that these choices break, such as the model to take instead."""
    facts = {**row_conditions(guide), "sold_as": sold_as, **clash}
    return [
        rule.note
        for rule in guide.series.restrictions
        if rule.note and all(facts.get(name) in listed for name, listed in rule.when.items())
        if any(name in clash and clash[name] not in sold for name, sold in rule.allow.items())
    ]


class _Rules:
    """Holds the restrictions that hold for one guide sold one way."""

    def __init__(self, guide: Guide, sold_as: str) -> None:
        self._guide = guide
        bearing = {option.name for option in options_of_part(guide, sold_as)}
        self._rules: list[tuple[dict[str, tuple[str, ...]], str, tuple[str, ...]]] = []
        part = Guide(guide.series, guide.rail) if sold_as == RAIL else guide
        row = {**row_conditions(part), "sold_as": sold_as}
        for restriction in guide.series.restrictions:
            when = {name: listed for name, listed in restriction.when.items() if name not in row}
            matches = all(row[name] in listed for name, listed in restriction.when.items() if name in row)
            if matches and bearing.issuperset(when):
                self._rules += [
                    (when, name, sold) for name, sold in restriction.allow.items() if name in bearing
                ]
        if "mounting" in bearing and not guide.rail.bottom_thread:
            self._rules.append(({}, "mounting", ("top",)))
        bellows = guide.option("bellows")
        if bellows and not guide.rail.bellows:
            self._rules.append(({}, "bellows", (bellows.default,)))
        self._steps = 0

    def allowed(self, option: Option, others: Mapping[str, str]) -> tuple[Choice, ...]:
        return tuple(
            choice
            for choice in option.choices
            if self.complete({**others, option.name: choice.name}) is not None
        )

    def complete(self, fixed: Mapping[str, str]) -> dict[str, str] | None:
        """Returns the sold combination with these choices that lies nearest the defaults."""
        self._steps = 0
        options = self._guide.series.options
        restricted = {name for when, target, _ in self._rules for name in (*when, target)}
        found = self._search(
            dict(fixed), [o for o in options if o.name in restricted and o.name not in fixed]
        )
        return None if found is None else {o.name: found.get(o.name, o.default) for o in options}

    def _search(self, made: dict[str, str], open_options: list[Option]) -> dict[str, str] | None:
        self._steps += 1
        if self._steps > _MOST_STEPS:
            raise LinearGuideError(f"The restrictions of {self._guide.series.name} are too tangled to solve.")
        left = {option.name: [choice.name for choice in option.choices] for option in open_options}
        for when, name, sold in self._rules:
            if all(made.get(other) in listed for other, listed in when.items()):
                left[name] = [choice for choice in left.get(name) or [made[name]] if choice in sold]
                if not left[name]:
                    return None
        if not open_options:
            return made
        option = open_options[0]
        for choice in sorted(left[option.name], key=lambda choice: choice != option.default):
            found = self._search({**made, option.name: choice}, open_options[1:])
            if found is not None:
                return found
        return None
