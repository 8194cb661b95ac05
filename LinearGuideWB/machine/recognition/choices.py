"""The options that the labels and the solids of a carriage's guides call for."""

from __future__ import annotations

from collections import ChainMap
from typing import Mapping, Sequence, TypeVar

from ...catalog import options
from ...catalog.codes.in_labels import Labelled, read_label
from ...catalog.model import BLOCK, RAIL, Guide
from ...document.guides.on_rails import Placed
from . import labels
from .measured_guides import MeasuredBlock, MeasuredGuide, MeasuredRail, rails_of

_SAME_LENGTH = 0.3  # mm. Vendors' files are up to 4.5 mm off, so only an exact length tells a seal
_Value = TypeVar("_Value")


class Choices:
    """Finds the options for the blocks of one carriage and their rails, taken as that model."""

    def __init__(self, blocks: Sequence[MeasuredBlock], guide: Guide) -> None:
        self._blocks, self._guide = blocks, guide
        self._said = {part: labelled(part, guide) for part in (*blocks, *rails_of(blocks))}

    def of_set(self, part: MeasuredGuide) -> dict[str, str]:
        """Returns the options of the set that a rail or block is in.

        Its own label counts first, then those of its set, and then those of the other rails and blocks. A
        special choice prevails over the standard, which is what remains where nobody took care.
        """
        rail = part.rail if isinstance(part, MeasuredBlock) else part
        blocks = [block for block in self._blocks if rail is not None and block.rail is rail]
        own_set = [it for it in (part, rail, *blocks) if it is not None]
        near = _first_of([self._said[it].stated for it in own_set])
        said = [self._said[it] for it in (*own_set, *self._said)]
        wanted = _first_of([*(it.stated for it in said), *(it.implied for it in said)])
        defaults = options.carry_over(self._guide, {})
        for name, fitting in _first_of([drawn(it, self._guide) for it in own_set]).items():
            is_special = near.get(name) not in (None, defaults.get(name))
            if wanted.get(name) not in fitting and not is_special:
                wanted[name] = fitting[0]
        return options.carry_over(self._guide, wanted)

    def of_part(self, part: MeasuredGuide) -> dict[str, str]:
        chosen = self.of_set(part)
        return {
            option.name: chosen[option.name] for option in options.options_of_part(self._guide, _kind(part))
        }


def labelled(part: MeasuredGuide, guide: Guide) -> Labelled:
    """Returns the options that a part's labels state.

    The nearest name counts. It may name another of the vendor's models, whose symbols are the same.
    """
    if part.ours is not None:
        return Labelled(Placed(part.bodies[0].instance).product.special_options, {}, None)
    sisters = [it for it in part.fits if it.vendor == guide.vendor] if isinstance(part, MeasuredBlock) else []
    said = []
    for name in part.names:
        meant = max((guide, *sisters), key=lambda it: labels.score([name], it))
        if labels.score([name], meant) >= name.weight:
            said.append(read_label(name.text, meant))
    stated = {k: v for k, v in _first_of([it.stated for it in said]).items() if guide.choice(k, v)}
    length = next((it.length for it in said if it.length), None)
    return Labelled(stated, _first_of([it.implied for it in said]), length)


def drawn(part: MeasuredGuide, guide: Guide) -> dict[str, list[str]]:
    """Returns the choices that look like the part's solid, for each option that the solid shows.

    The standard comes first.
    """
    if isinstance(part, MeasuredRail):
        side = None if part.ours else part.bolted_from(guide.rail)
        return {"mounting": [side]} if side else {}
    sold = options.allowed_choices(guide, "seal", {}) if guide.block.seal_lengths else ()
    default = options.carry_over(guide, {}).get("seal")
    known = (it.name for it in sold if not it.lengthens_block or it.name in guide.block.seal_lengths)
    seals = [name for name in known if abs(guide.block_length(name) - part.length) <= _SAME_LENGTH]
    # A block that is drawn short is more likely rough than without seals.
    seals = [name for name in seals if guide.block_length(name) >= guide.block.length]
    return {"seal": sorted(seals, key=lambda name: name != default)} if seals else {}


def in_words(guide: Guide, chosen: Mapping[str, str]) -> str:
    return ", ".join(
        f"{it.label.lower()} {chosen[it.name]}" for it in guide.series.options if it.name in chosen
    )


def _kind(part: MeasuredGuide) -> str:
    return RAIL if isinstance(part, MeasuredRail) else BLOCK


def _first_of(mappings: Sequence[Mapping[str, _Value]]) -> dict[str, _Value]:
    return dict(ChainMap(*map(dict, mappings)))
