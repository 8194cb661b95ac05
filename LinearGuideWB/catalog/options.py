"""Which choices of preload, accuracy, seal and so on a guide is sold with."""

from __future__ import annotations

from typing import Hashable, Mapping

from ..errors import LinearGuideError, bad_value
from . import names
from .codes.templates import parts_named_by, shown_fields
from .files.references import row_conditions
from .model import BLOCK, RAIL, SET, Choice, Guide, Option

WAYS = {SET: "as a set", BLOCK: "as a single block", RAIL: "as a single rail"}
_MOST_STEPS = 5000


def allowed_choices(
    guide: Guide, option_name: str, chosen: Mapping[str, str], sold_as: str = SET
) -> tuple[Choice, ...]:
    """The choices of one option that are sold together with the other choices made."""
    option = guide.option(option_name)
    if option is None:
        return ()
    others = _known(guide, {name: value for name, value in chosen.items() if name != option_name})
    return _Rules(guide, sold_as).allowed(option, others)


def resolve(guide: Guide, chosen: Mapping[str, str], sold_as: str = SET) -> dict[str, str]:
    """A choice for every option of the series: the one made, or else the default as far as it is sold."""
    rules, fixed = _Rules(guide, sold_as), _known(guide, chosen)
    complete = rules.complete(fixed)
    if complete is None:
        raise _not_sold(guide, rules, fixed, sold_as)
    return complete


def carry_over(guide: Guide, chosen: Mapping[str, str]) -> dict[str, str]:
    """For a change of model: keeps the choices that the new guide is sold with, and defaults the rest."""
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
    """Equal for guides that are sold with the same choices, as long as their catalog stays loaded."""
    row = row_conditions(guide)
    matches = [
        row[name] in listed
        for restriction in guide.series.restrictions
        for name, listed in restriction.when.items()
        if name in row
    ]
    return (id(guide.series), bool(guide.rail.bottom_thread), *matches)


def max_length(guide: Guide, options: Mapping[str, str]) -> float | None:
    """The longest rail in one piece."""
    limits = guide.rail.max_length_with
    if not limits:
        return guide.rail.max_length
    made = {**carry_over(guide, options), **_known(guide, options)}
    pairs = [f"{name}={choice}" for name, choice in made.items()]
    return min((limits[pair] for pair in pairs if pair in limits), default=guide.rail.max_length)


def length_warnings(guide: Guide, options: Mapping[str, str]) -> list[str]:
    """A line for each choice that lengthens the block by an amount that the catalog does not give."""
    return [
        f"{option.label} {choice.name} makes {guide.model} longer by an amount that is not published."
        for option in guide.series.options
        for choice in option.choices
        if choice.lengthens_block
        and choice.name == (options.get(option.name) or option.default)
        and not (option.name == "seal" and choice.name in guide.block.seal_lengths)
    ]


def options_of_part(guide: Guide, sold_as: str) -> tuple[Option, ...]:
    """The options that bear on what is sold that way: a single rail has no seal, for one."""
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
    """The choices that were made, by their names in the catalog."""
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
    return LinearGuideError(message)


class _Rules:
    """The restrictions that hold for one guide sold one way."""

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
        self._steps = 0

    def allowed(self, option: Option, others: Mapping[str, str]) -> tuple[Choice, ...]:
        return tuple(
            choice
            for choice in option.choices
            if self.complete({**others, option.name: choice.name}) is not None
        )

    def complete(self, fixed: Mapping[str, str]) -> dict[str, str] | None:
        """The sold combination with these choices that lies nearest the defaults."""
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
