"""The tab for what mounting errors cost, and for the tolerances on the drawing."""

from __future__ import annotations

from ... import units
from ...checking.elastic import estimates
from ...checking.result import Result
from ...errors import LinearGuideError
from ...output.estimate_views import mounting_charts, tolerance_rows
from ...progress import Progress
from ...sizing.elastic.block_law import MICRONS
from ...sizing.elastic.misalignment import LEVEL, PARALLELISM, TWIST
from ...sizing.elastic.mounting import RIGID_FRAME, MountingError
from ..check.session import Session
from ..result_texts import estimate_text, in_locale, life_text
from ..widgets.basics import CAUTION, Choice, Note
from ..widgets.controls import line_of
from ..widgets.figure_field import FigureField, figure_text
from ..widgets.qt import QtWidgets, tr
from ..widgets.table import Row, Table
from .page import EstimatePage, fill_whole, headline
from .plots import Plots


class MicronField(FigureField):
    """Shows a length in µm, whose value is in mm.

    FreeCAD's own field would show 22 µm as 0.02 mm.
    """

    def __init__(self) -> None:
        super().__init__(units.DEFLECTION, tr("none"))

    def value(self, name: str = "") -> float:
        return (super().value(name) or 0.0) / MICRONS

    def set_value(self, value: float | None) -> None:
        super().set_value(value * MICRONS if value else None)


class MountingPage(EstimatePage):
    def __init__(self, session: Session) -> None:
        super().__init__(session, tr("Mounting"))
        self._names = {PARALLELISM: tr("Parallelism"), LEVEL: tr("Level"), TWIST: tr("Twist")}
        errors = line_of(
            *(
                widget
                for kind, name in self._names.items()
                for widget in (
                    QtWidgets.QLabel(name),
                    self.inputs.follow(f"{kind}_error", MicronField(), name),
                )
            )
        )
        for place in (1, 3, 5):
            errors.layout().setStretch(place, 1)
        self.inputs.add("errors", "", errors)
        self.inputs.figure("frame_stiffness", tr("Frame at one block"), tr("not known"))
        self.cost, self.rigid, self.remarks = headline(), Note(CAUTION), Note(CAUTION)
        self.tolerances = Table(
            (tr("Tolerance, µm"), tr("Vendor"), tr("Alone"), tr("For the drawing"), tr("Limit")), "wnnnt"
        )
        self.kind, self.plots = Choice(), Plots()
        chooser = self.plot_chooser(self.kind)
        self.add_figures(self.rigid, self.cost, self.tolerances, self.remarks, chooser, self.plots)

    def estimate(self, result: Result, progress: Progress) -> None:
        mounting = estimates.mounting(result)
        if not mounting.kinds:
            raise LinearGuideError(
                tr("One block alone follows its mounting face, so no mounting error loads it.")
            )
        cost = estimates.mounting_error(result)
        self.cost.say(_cost_text(cost))
        self.kind.offer((kind, self._names[kind]) for kind in mounting.kinds)
        self.plots.show_charts(
            mounting_charts(mounting, self.kind.value(), cost.errors_mm[self.kind.value()])
        )
        self.warn(text for text in cost.warnings if text != RIGID_FRAME)
        tooltip = tr(
            "These keep the required life and static safety, with blocks at the stiff end of the band. "
            "Those for the drawing may all occur at once."
        )
        try:
            found = mounting.tolerances()
            rows, remark = list(tolerance_rows(found)), "\n".join(found.warnings)
        except LinearGuideError as error:
            rows, remark = [], str(error)
        fill_whole(self.tolerances, [Row(row[0], list(map(in_locale, row)), tooltip) for row in rows])
        self.remarks.say(remark)
        is_worst_case = cost.frame_stiffness is None and any(cost.errors_mm.values())
        self.rigid.say(tr("This cost is the worst case of a rigid frame.") if is_worst_case else "")


def _cost_text(cost: MountingError) -> str:
    if not any(cost.errors_mm.values()):
        return tr("Type the errors that you expect, for their cost.")
    factor, least, most = (estimate_text(100 * it) for it in (cost.life_factor, *cost.life_factor_band))
    text = tr("{factor} % of the life is left ({least} to {most} %){life}, and a row takes {load} more")
    return text.format(
        factor=factor,
        least=least,
        most=most,
        life="" if cost.life_km is None else f": {life_text(cost.life_km)}",
        load=figure_text(cost.added_row_load_n, units.FORCE),
    )
