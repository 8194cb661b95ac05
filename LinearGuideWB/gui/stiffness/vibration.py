"""The tab for the natural frequencies. The 3D view swings in the mode that is selected."""

from __future__ import annotations

from typing import Sequence

from ...checking.elastic import estimates
from ...checking.elastic.chains import tool_carrier
from ...checking.posing import Setup
from ...checking.result import Result
from ...errors import LinearGuideError
from ...output.estimate_views import band_texts, positions_text
from ...progress import Progress
from ...sizing.elastic.figures import Mode, Stiffness
from ...sizing.wording import capitalized
from ..check.session import Session
from ..result_texts import estimate_text, in_locale
from ..widgets.basics import Note
from ..widgets.controls import Tick
from ..widgets.qt import tr
from ..widgets.table import Row, Table
from .moved_outline import MovedOutline
from .page import EstimatePage, fill_whole, headline


class VibrationPage(EstimatePage):
    def __init__(self, session: Session, moved_outline: MovedOutline) -> None:
        super().__init__(session, tr("Vibration"))
        self._moved_outline = moved_outline
        self._machine: Setup | None = None
        self._modes: Sequence[Mode] = ()
        self.inputs.figure("required_frequency_hz", tr("Lowest frequency"), tr("none"))
        self.lowest, self.remarks = headline(), Note()
        self.table = Table((tr("Mode, as modelled"), tr("Hz")), "wn")
        self.table.selected.connect(self._show_mode)
        self.swings = Tick(tr("Swing the selected mode in the 3D view"), tr("Off: it stands at one end"))
        self.swings.set_value(True)
        self.swings.changed.connect(self._show_mode)
        self.add_figures(self.lowest, self.table, self.swings, self.remarks)

    def estimate(self, result: Result, progress: Progress) -> None:
        found = estimates.stiffness(result, progress=progress, with_tool=False)
        if not found.frequency_band_hz:
            why = found.questions[:1] or found.notes[:1] or [tr("The carriage has no mass.")]
            raise LinearGuideError(tr("There are no frequencies. {why}").format(why=why[0]))
        assert result.setup
        self._machine, self._modes = tool_carrier(result.setup), found.modes_as_modelled
        least, most = map(in_locale, band_texts(found.frequency_band_hz))
        self.lowest.say(
            tr("The lowest is {lowest} Hz, with a band of {least} to {most} Hz").format(
                lowest=estimate_text(found.frequencies_hz[0]), least=least, most=most
            )
        )
        rows = [
            Row(n, (capitalized(it.name), estimate_text(it.frequency_hz))) for n, it in enumerate(self._modes)
        ]
        fill_whole(self.table, rows)
        if not self.table.selected_values():
            self.table.fill_selection(lambda number: number == 0)
        self.remarks.say(_remarks(found))
        self.warn(found.warnings)
        self._show_mode()

    def _show_mode(self) -> None:
        self._moved_outline.hide()
        chosen = self.table.selected_values()
        if chosen and self._machine:
            self._moved_outline.show_mode(self._machine, self._modes[chosen[0]].shape, self.swings.value())


def _remarks(found: Stiffness) -> str:
    inertias = " / ".join(estimate_text(row[index]) for index, row in enumerate(found.inertia_kg_m2 or ()))
    body = tr("The carriage has {mass} kg, and {inertias} kg·m² about X, Y and Z through its center of mass.")
    lowest = tr("The lowest frequency is that with {positions}.")
    text = body.format(mass=estimate_text(found.mass_kg), inertias=inertias)
    if not found.slowest_positions:
        return text
    return f"{lowest.format(positions=positions_text(found.slowest_positions))} {text}"
