"""What changes between two versions of a catalog row, in words."""

from __future__ import annotations

from typing import Iterator

from . import labelled
from .labelled import Spec
from .model import Choice, Guide, Series


def differences(old: Guide, new: Guide) -> list[str]:
    """Returns a line for each difference. The list is empty exactly where the two rows are equal."""
    lines: list[str] = []
    if old.block_spec and new.block_spec:
        lines += _record_changes("Block", old.block_spec, new.block_spec)
    elif old.block_spec or new.block_spec:
        lines.append(f"Model: {old.model} -> {new.model}")
    lines += _record_changes("Rail", old.rail, new.rail)
    lines += _record_changes("", old.series, new.series)
    lines += _sale_changes(old.series, new.series)
    if old.rail.bellows != new.rail.bellows:
        lines.append("The bellows differ.")
    return lines or (["Minor details of the row differ."] if old != new else [])


def _record_changes(part: str, old: Spec, new: Spec) -> Iterator[str]:
    for field, was, now in labelled.changes(old, new):
        yield f"{labelled.label(field, part)}: {was} -> {now}"
    for field in labelled.TABLES:
        before, after = getattr(old, field, None), getattr(new, field, None)
        if before != after:
            change = "changed" if before and after else "now given" if after else "no longer given"
            yield f"{labelled.label(field)}: {change}"
    if (old.note, old.ours) != (new.note, new.ours):
        yield f"The notes on the {part.lower() or 'series'} differ."
    if (
        not isinstance(old, Series)
        and not isinstance(new, Series)
        and (old.code_fields, old.code_fields_with) != (new.code_fields, new.code_fields_with)
    ):
        yield f"The {part.lower()}'s spelling in order codes differs."


def _sale_changes(old: Series, new: Series) -> Iterator[str]:
    before, after = _offers(old), _offers(new)
    for what in {**before, **after}:
        if before.get(what) != after.get(what):
            yield f"{what}: {before.get(what, 'not sold')} -> {after.get(what, 'not sold')}"
    if old.order_advice != new.order_advice:
        yield "What goes with an order differs."
    if old.restrictions != new.restrictions:
        yield "The combinations of options that are sold differ."


def _offers(series: Series) -> dict[str, str]:
    offers = {f"Order code of a {way}": template for way, template in series.order_codes.items()}
    offers.update({f"Order mark {mark}": text for mark, text in series.order_marks.items()})
    for option in series.options:
        offers[f"{option.label} by default"] = option.default
        offers.update({f"{option.label} {choice.name}": _choice_text(choice) for choice in option.choices})
    return offers


def _choice_text(choice: Choice) -> str:
    code = f", code {choice.code!r}" if choice.code != choice.name else ""
    force = "" if choice.preload is None else f", {choice.preload:g} C"
    force += "" if choice.preload_of_c0 is None else f", {choice.preload_of_c0:g} C0"
    force += ", from {:g} to {:g} C".format(*choice.preload_range) if choice.preload_range else ""
    limit = "" if choice.max_temperature_c is None else f", up to {choice.max_temperature_c:g} °C"
    limit += f", up to {choice.max_acceleration / 1000:g} m/s²" if choice.max_acceleration else ""
    traits = {
        ", with play": choice.has_play,
        limit: True,
        ", lengthens the block": choice.lengthens_block,
        ", without a nipple": choice.removes_nipple,
    }
    return choice.text + code + force + "".join(words for words, holds in traits.items() if holds)
