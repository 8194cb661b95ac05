"""The tab with each block's figures, all warnings, and the assumptions."""

from __future__ import annotations

from typing import Iterator

from .... import units
from ....checking.result import Result
from ....sizing.figures import HIGHEST_MEAN_LOAD, Figures
from ...result_texts import life_text, result_text
from ...widgets.basics import CAUTION, ERROR, Note
from ...widgets.controls import heading, listed
from ...widgets.figure_field import figure_text
from ...widgets.qt import tr
from ...widgets.scrolling import Scrolling
from ...widgets.table import Row, Table
from ..bolt_fields import bolts_text
from ..message_note import MessageNote
from ..session import Page, Session


class ResultPage(Page):
    def __init__(self, session: Session) -> None:
        super().__init__(session, tr("Details"))
        self.faults, self.warnings = (MessageNote(session.picker.show, tint) for tint in (ERROR, CAUTION))
        self.more, self.assumptions = Note(), Note()
        self.blocks = Table((tr("Block"), tr("Peak load"), tr("Life, km"), tr("Safety")), "wnnn")
        self._assumed = heading(tr("Assumptions"))
        parts = (self.blocks, self.faults, self.warnings, self.more, self._assumed, self.assumptions)
        self.column.addWidget(Scrolling(*parts))

    def refresh(self, result: Result) -> None:
        figures = result.figures if result.has_sound_figures else None
        self.faults.tell(result.questions or result.failures)
        self.warnings.tell(result.notes)
        self.blocks.setVisible(figures is not None)
        self.blocks.fill(list(_block_rows(figures)) if figures else [])
        self.blocks.setFixedHeight(self.blocks.height_for(len(self.blocks.rows)))
        self.more.say(listed([bolts_text(result), *_more_figures(figures)]) if figures else "")
        self._assumed.setVisible(bool(result.assumptions))
        self.assumptions.say(listed(result.assumptions))

    def clear(self) -> None:
        self.refresh(Result("", []))


def _block_rows(figures: Figures) -> Iterator[Row]:
    for number, block in enumerate(figures.blocks):
        peak, mean = (figure_text(load, units.FORCE) for load in (block.max_load, block.mean_load))
        tooltip = tr("{name}\nPeak load {peak}: {phase}\nMean load {mean}").format(
            name=block.name, peak=peak, phase=block.max_load_phase, mean=mean
        )
        fails = (
            block.life_km < (figures.required_life_km or 0) or block.static_safety < figures.required_safety
        )
        fails |= block.mean_load_share > HIGHEST_MEAN_LOAD
        cells = (block.name, peak, result_text(block.life_km), result_text(block.static_safety, 1))
        yield Row(number, cells, tooltip, ERROR if fails else "", is_bold=block is figures.life_block)


def _more_figures(figures: Figures) -> Iterator[str]:
    if any(block.preload_force for block in figures.blocks):
        yield tr("Without preload the life would be {life}.").format(
            life=life_text(figures.life_without_preload_km)
        )
    if figures.as_modelled.positions:
        yield tr(
            "With the carried axes as modelled, the life is {life} at a static safety of {safety}."
        ).format(
            life=life_text(figures.as_modelled.life_km),
            safety=result_text(figures.as_modelled.static_safety, 1),
        )
    if figures.relubrication_km:
        yield tr("Relubricate every {km} km, which is {hours} h.").format(
            km=result_text(figures.relubrication_km),
            hours=result_text(figures.timing.hours(figures.relubrication_km)),
        )
