"""One carriage on plain-solid guides, as a search of the document gives it."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, Iterator

import FreeCAD

from ...assembly.picks import Pick
from ...assembly.walk import Walker
from ...catalog import library, options
from ...catalog.model import Guide
from ...document.guides.product import same_rail
from . import differences, fits
from .choices import Choices, in_words
from .measured_guides import MeasuredBlock, MeasuredRail, rails_of
from .moving import Proposal


@dataclass(eq=False)
class Found:
    """Describes a carriage that was found. It holds for the document as it was searched."""

    doc: FreeCAD.Document = field(repr=False)
    name: str
    rails: list[Pick]
    blocks: list[Pick]
    moving: list[Pick] = field(repr=False)
    unsure: list[Pick] = field(repr=False)  # the parts that `doubts` name
    measured_blocks: list[MeasuredBlock] = field(repr=False)
    proposal: Proposal = field(repr=False)

    @property
    def rail_moves(self) -> bool:
        return self.proposal.rail_moves

    @property
    def is_side_open(self) -> bool:
        """Where the model leaves open which side travels, a check tries both."""
        return self.proposal.is_side_open

    @property
    def moving_names(self) -> list[str]:
        walker = Walker()
        return [part.path for pick in self.moving if (part := walker.resolve(*pick))]

    @property
    def measured_rails(self) -> list[MeasuredRail]:
        return rails_of(self.measured_blocks)

    @property
    def alike(self) -> list[MeasuredBlock]:
        """Returns the blocks that `model` is for.

        On a carriage with two kinds, they are those of the commoner.
        """
        kinds = (
            [b for b in self.measured_blocks if _share_a_model(block, b)] for block in self.measured_blocks
        )
        return max(kinds, key=len)

    @property
    def guides(self) -> list[Guide]:
        """Returns the rows that fit, the likeliest first."""
        blocks = sorted(self.alike, key=lambda block: (block.best is None, bool(block.doubts)))
        common = [guide for guide in blocks[0].fits if all(guide in block.fits for block in blocks)]
        # A named block of another length tells whose rails these are.
        named = [
            it.best
            for it in self.measured_blocks
            if it not in blocks and it.best and it.rail in rails_of(blocks)
        ]
        common = [guide for guide in common if all(same_rail(guide, other) for other in named)] or common
        return sorted(common or blocks[0].fits, key=lambda guide: guide is not self.guide)

    @property
    def guide(self) -> Guide | None:
        """Returns the likeliest model, if any.

        A block with a clear label speaks for its fellows. Of two such that differ, the weaker does.
        """
        guessed = [block for block in self.alike if block.best is not None]
        told = [block.best for block in ([b for b in guessed if not b.doubts] or guessed) if block.best]
        return min(told, key=fits.strength, default=None)

    @property
    def model(self) -> str | None:
        return library.unique_name(self.guide) if self.guide else None

    @property
    def models(self) -> list[str]:
        return list(map(library.unique_name, self.guides))

    @property
    def doubts(self) -> list[str]:
        """Returns what the user should look at before trusting a check."""
        return list(dict.fromkeys([*self._about_the_model(), *self.proposal.doubts]))

    def options(self, model: str | None = None) -> dict[str, str]:
        """Returns the special choices that the labels and the solids call for, on the first rail."""
        guide = self._guide_named(model)
        if guide is None:
            return {}
        chosen, standard = Choices(self.alike, guide).of_set(self.alike[0]), options.carry_over(guide, {})
        return {name: choice for name, choice in chosen.items() if choice != standard[name]}

    def options_text(self, model: str | None = None) -> str:
        guide = self._guide_named(model)
        return in_words(guide, self.options(model)) if guide else ""

    def differences(self, model: str | None = None) -> list[str]:
        """Returns where the solids differ from that model, or from the best guess."""
        guide = self._guide_named(model)
        if guide is None:
            return []
        chosen = Choices(self.alike, guide)
        sets = {part: chosen.of_set(part) for part in (*self.alike, *rails_of(self.alike))}
        rails = [
            text
            for rail in rails_of(self.alike)
            for text in differences.of_rail(rail, guide, chosen.of_part(rail), rail.plan(guide.rail))
        ]
        blocks = [text for it in self.alike for text in differences.of_block(it, guide, chosen.of_part(it))]
        unlike = [
            f"The guides differ in {option.label.lower()}: {' and '.join(taken)}. Each keeps its own."
            for option in guide.series.options
            if len(taken := dict.fromkeys(each[option.name] for each in sets.values())) > 1
        ]
        return unlike + [
            f"{'Each' if texts.count(text) == count > 1 else 'The' if count == 1 else 'A'} {kind} {text}."
            for kind, texts, count in (("rail", rails, len(self.rails)), ("block", blocks, len(self.alike)))
            for text in dict.fromkeys(texts)
        ]

    def to_dict(self) -> dict[str, Any]:
        return {
            "name": self.name,
            "model": self.model,
            "models": self.models,
            "options": self.options(),
            "direction": [round(float(part), 6) + 0.0 for part in self.measured_blocks[0].along],
            "rails": [
                {
                    "path": rail.name,
                    "length_mm": round(rail.length, 3),
                    "pitch_mm": None if rail.pitch is None else round(rail.pitch, 3),
                }
                for rail in self.measured_rails
            ],
            "blocks": [
                {"path": block.name, "top_mm": [round(float(part), 3) + 0.0 for part in block.origin]}
                for block in self.measured_blocks
            ],
            "moving_member": "rails" if self.rail_moves else "blocks",
            "is_side_open": self.is_side_open,
            "moving": [body.instance.path for body in self.proposal.moving],
            "differences": self.differences(),
            "doubts": self.doubts,
        }

    @property
    def is_guess(self) -> bool:
        """Tells whether the labels and the solids leave the model open, or contradict each other about it."""
        return any(self._about_the_choice())

    def fitting_models(self, block: MeasuredBlock, is_guessed: bool) -> list[str]:
        """Returns what a check must try it as. `is_guessed` is for the blocks that `model` is for."""
        if block in self.alike:
            return self.models if is_guessed else []
        return list(map(library.unique_name, block.fits)) if block.best is None or block.doubts else []

    def _guide_named(self, model: str | None) -> Guide | None:
        return self.guide if model is None else library.find(model)

    def _about_the_choice(self) -> Iterator[str]:
        alike = self.alike
        if self.guide is None or all(block.doubts or block.best is None for block in alike):
            yield from (text for block in alike for text in block.doubts)
        if self.guide is None:
            yield (
                f"{len(self.guides)} models fit these blocks, and their ratings differ by up to "
                f"{fits.spread(self.guides):.0%}. Say which it is."
            )
        if len({id(block.best) for block in alike if block.best and not block.doubts}) > 1:
            yield f"The blocks' labels name different models; the weakest, {self.model}, is taken."

    def _about_the_model(self) -> Iterator[str]:
        alike = self.alike
        yield from self._about_the_choice()
        for block in (block for block in self.measured_blocks if block not in alike):
            like = (block.best or block.fits[0]).model
            yield f"{block.name} is another model than the rest: {like} or its like."
        if not all(block.rail for block in self.measured_blocks):
            yield "No rail is found under these blocks, so their stroke is not known, and no rail is ordered."


def _share_a_model(first: MeasuredBlock, second: MeasuredBlock) -> bool:
    return not set(map(id, first.fits)).isdisjoint(map(id, second.fits))
