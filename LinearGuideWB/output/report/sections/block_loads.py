"""Every block's result, and its load in every phase."""

from __future__ import annotations

from typing import Iterator

from ....sizing.figures import Figures
from ....sizing.wording import shown
from ..formula import typeset
from ..markup import Html, lines, paragraph, section, table
from ..numbers import fixed

_BLOCKS_IN_A_TABLE = 4


def block_loads(figures: Figures) -> Html:
    rows = [
        [
            number,
            block.name,
            *map(fixed, block.block.center),
            f"{block.contact_factor:.3g}",
            fixed(block.mean_load),
            fixed(block.max_load),
            shown(block.life_km),
            shown(block.static_safety, 2),
        ]
        for number, block in enumerate(figures.blocks, 1)
    ]
    headings = ("", "Block", "x mm", "y mm", "z mm", "f_c", "Mean N", "Highest N", "Life km", "Static safety")
    return section(
        "Block loads",
        table([typeset(text) for text in headings], rows, "<<>", style="small blocks"),
    )


def loads_by_phase(figures: Figures, has_carried_axes: bool) -> Html:
    return section(
        "Loads in each phase",
        paragraph(
            typeset(
                "In N, at the worst instant of each phase: R is the radial load, positive toward "
                "the rail; T the lateral load; P_0 the static equivalent load, with moments and preload. "
            ),
            "The carried axes stand where that block's life is shortest." if has_carried_axes else "",
        ),
        _by_phase(figures),
    )


def _by_phase(figures: Figures) -> Iterator[Html]:
    for first in range(0, len(figures.blocks), _BLOCKS_IN_A_TABLE):
        blocks = figures.blocks[first : first + _BLOCKS_IN_A_TABLE]
        headings = [
            lines([name == "R" and f"Block\N{NO-BREAK SPACE}{number}", typeset(name)])
            for number in range(first + 1, first + len(blocks) + 1)
            for name in ("R", "T", "P_0")
        ]
        largest = max(load.peak for block in blocks for load in block.phases)
        rows = (
            [
                phase.name,
                *(
                    fixed(value, 1 if largest < 1000 else 0)
                    for load in (block.phases[index] for block in blocks)
                    for value in (load.radial, load.lateral, load.peak)
                ),
            ]
            for index, phase in enumerate(figures.phases)
        )
        yield table(["Phase", *headings], rows, "<>", style="small phases")
