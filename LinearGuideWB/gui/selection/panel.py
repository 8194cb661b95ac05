"""The panel that answers "which guide do I need?"."""

from __future__ import annotations

from typing import Mapping

import FreeCAD

from ... import api, units
from ...assembly.picks import as_picks
from ...checking.result import Result
from ...document.stored_format import require_known_format
from ...errors import LinearGuideError
from ...objects.check import Check, evaluate
from ...sizing.selection import Candidate, Selection, groups_of
from ..check.guide_picks import leaf_of
from ..check.live_panel import LivePanel
from ..check.property_form import Inputs
from ..check.safety_proposal import SafetyProposal
from ..guide.catalog_table import form_text
from ..result_texts import life_text, result_text
from ..widgets.basics import CAUTION, ERROR, GOOD, Choice, Note, as_tooltip
from ..widgets.controls import line_of, listed
from ..widgets.figure_field import FigureField, figure_text
from ..widgets.messages import progress
from ..widgets.panel import CANCEL
from ..widgets.qt import QtGui, QtWidgets, tr
from ..widgets.quantities import number_text
from ..widgets.table import Row, Table
from .filters import Filters

_MOST_FAILING_SHOWN = 20
_LARGEST_MARGIN_SHOWN = 999
_STROKE_COLUMN, _STIFFNESS_COLUMN = 7, 8
_BESIDE_A_NAME = 32  # pixels for the triangle and the margins


class SelectionPanel(LivePanel):
    BUTTONS = CANCEL
    WIDTH = 700

    def __init__(self, check: FreeCAD.DocumentObject) -> None:
        require_known_format(check)
        super().__init__(check.Document, check, tr("Select a guide"), "select-guide")
        self._candidates: dict[str, Candidate] = {}
        self._groups: list[list[Candidate]] = []
        self._present: set[str] = set()
        self._chosen_name = ""
        self.subject = Note()
        self.required = Inputs(self.session, Check)
        life, safety = tr("Required life"), tr("Required static safety")
        self.machine_kind = SafetyProposal(self.required)
        required = line_of(
            QtWidgets.QLabel(life),
            self.required.follow("required_life_km", FigureField(units.TRAVEL, tr("none")), life),
            self.required.follow("required_life_h", FigureField(units.HOURS, tr("none")), life),
            QtWidgets.QLabel(tr("Static safety")),
            self.required.follow("required_safety", FigureField(when_empty=tr("usual")), safety),
            self.machine_kind,
        )
        for place, share in ((1, 3), (2, 3), (4, 2), (5, 6)):
            required.layout().setStretch(place, share)
        deflection, frequency = tr("Greatest deflection"), tr("Lowest frequency")
        stiffness = line_of(
            QtWidgets.QLabel(deflection),
            self.required.follow(
                "required_deflection_um", FigureField(units.DEFLECTION, tr("none")), deflection
            ),
            QtWidgets.QLabel(frequency),
            self.required.follow(
                "required_frequency_hz", FigureField(units.FREQUENCY, tr("none")), frequency
            ),
        )
        for place in (1, 3):
            stiffness.layout().setStretch(place, 1)
        self.required.show(check)
        self.filters = Filters()
        self.filters.changed.connect(self.schedule)
        self.summary, self.advice = Note(), Note(CAUTION)
        headings = (
            tr("Model"),
            tr("Vendor"),
            tr("Alike"),
            tr("H × W"),
            tr("Life"),
            tr("Safety"),
            tr("Life, km"),
        )
        self.table = Table((*headings, tr("Max stroke"), tr("Stiffness"), tr("Preload")), "twnnnnnnnt")
        self.table.horizontalHeader().setSectionResizeMode(0, QtWidgets.QHeaderView.ResizeMode.Fixed)
        self.table.selected.connect(self._row_selected)
        self.alike = Choice()
        self.alike.setToolTip(as_tooltip(tr("The models of this row, which differ only in name or mounting")))
        self.alike.changed.connect(lambda: self.choose(self.alike.value()))
        alike = line_of(QtWidgets.QLabel(tr("With the same ratings")), self.alike)
        alike.layout().setStretch(1, 1)
        self.figures, self.consequences, self.warnings = Note(), Note(CAUTION), Note(CAUTION)
        self.use = QtWidgets.QPushButton()
        self.use.setToolTip(as_tooltip(tr("Change the guide to this model. Undo takes it back")))
        self.use.setAutoDefault(False)
        self.use.clicked.connect(lambda *_: self.accept())
        for widget in (self.subject, required, stiffness, self.filters, self.table, alike):
            self.layout.addWidget(widget, int(widget is self.table))
        self.messages.add(self.advice, self.figures, self.consequences, self.warnings)
        self.footer.insertWidget(0, self.summary, 1)
        self.footer.insertWidget(1, self.use)

    @property
    def chosen(self) -> Candidate | None:
        return self._candidates.get(self._chosen_name)

    def choose(self, model: str) -> None:
        """Selects a model, which then stands for its row."""
        self._chosen_name = model
        leads = [min(group, key=self._rank_in_row) for group in self._groups]
        self.table.fill(
            [
                _row(lead, len(group) - 1, lead.model in self._present)
                for lead, group in zip(leads, self._groups)
            ]
        )
        self.table.fill_selection(lambda name: name == model)
        self._show_chosen()

    def _rank_in_row(self, candidate: Candidate) -> tuple[bool, bool]:
        return candidate.model != self._chosen_name, candidate.model not in self._present

    def calculate(self) -> None:
        check = self.session.check
        with progress(tr("Trying each model in this machine…")) as report:
            selection = api.select(check, progress=report, **self.filters.arguments())
        self.required.show(check)
        self.machine_kind.show_required()
        self._show_applied(evaluate(check))
        nearest = sorted(selection.failing, key=lambda candidate: candidate.margins.nearness, reverse=True)
        self._groups = selection.groups or groups_of(nearest)[:_MOST_FAILING_SHOWN]
        self._candidates = {candidate.model: candidate for group in self._groups for candidate in group}
        is_judged = any(it.margins.stiffness is not None for it in self._candidates.values())
        is_shortened = any(it.stroke is not None for it in self._candidates.values())
        self.table.setColumnHidden(_STIFFNESS_COLUMN, not is_judged)
        self.table.setColumnHidden(_STROKE_COLUMN, not is_shortened)
        self._fit_names()
        self.summary.say(_summary(selection, bool(self.filters.preferred.value())))
        present = {leaf_of(pick).getLinkedObject(True) for pick in as_picks("Guides", check.Guides)}
        self._present = {getattr(guide, "Model", "") for guide in present}
        advice = list(selection.advice)
        if selection.fit_shorter:  # the last line speaks of the API
            advice[-1] = tr("With less stroke, {count} more would fit.").format(count=selection.fit_shorter)
        self.advice.say("\n".join(advice), CAUTION if selection else ERROR)
        if self.chosen is None and selection:
            at_full_stroke = (candidate for candidate in selection if candidate.stroke is None)
            self._chosen_name = next(at_full_stroke, selection[0]).model
        self.choose(self._chosen_name)

    def _fit_names(self) -> None:
        """Fits the first column to all names, since Qt would measure only the first rows."""
        font = self.table.font()
        font.setBold(True)
        metrics, names = QtGui.QFontMetrics(font), (it.guide.model for it in self._candidates.values())
        self.table.setColumnWidth(0, max(map(metrics.horizontalAdvance, names), default=0) + _BESIDE_A_NAME)

    def _show_applied(self, result: Result) -> None:
        """Shows the requirements that were applied.

        An empty field shows in grey what follows from the others, or is assumed.
        """
        figures = result.figures
        if figures is None or not figures.required_life_km:
            return
        km, block = figures.required_life_km, figures.life_block.block
        applied = {
            "required_life_km": figure_text(km, units.TRAVEL),
            "required_life_h": figure_text(figures.timing.hours(km), units.HOURS),
            "required_safety": number_text(figures.required_safety),
        }
        for argument, text in applied.items():
            self.required.widgets[argument].setPlaceholderText(text)
        text = tr(
            "{name} now has {model}. It needs {required_life_h} ({required_life_km}) and "
            "a static safety of {required_safety}."
        )
        axis = result.setup.layout.axis if result.setup else None
        self.subject.say(
            text.format(
                name=axis.Label if axis else result.name,
                model=_with_preload(block.guide.model, block.options),
                **applied,
            )
        )

    def forget(self, error: Exception | None) -> None:
        self._candidates, self._groups = {}, []
        self.table.fill([])
        self.summary.say("" if error else tr("Working…"))
        self.advice.say("")
        self._show_chosen()

    def finish(self) -> None:
        if self.chosen is None:
            raise LinearGuideError(tr("Select a model in the table first."))
        api.apply_candidate(self.session.check, self.chosen)

    def _row_selected(self) -> None:
        self._chosen_name = next(iter(self.table.selected_values()), "")
        self._show_chosen()

    def _show_chosen(self) -> None:
        candidate = self.chosen
        group = next((it for it in self._groups if any(each is candidate for each in it)), [])
        self.alike.offer((each.model, _mounting(each)) for each in group)
        self.alike.set_value(self._chosen_name)
        self.alike.setEnabled(len(group) > 1)
        self.use.setEnabled(False)
        self.use.setText(tr("Use the selected model"))
        self.figures.say(_figures(candidate) if candidate else "")
        self.warnings.say(listed(candidate.shared_warnings) if candidate else "")
        if candidate is None:
            self.consequences.say("")
            return
        try:
            changes = api.consequences(self.session.check, candidate)
        except LinearGuideError as error:
            self.consequences.say(str(error), ERROR)
            return
        # The caution comes first, where it needs no scrolling.
        changes.sort(key=lambda text: text != candidate.own_caution)
        self.consequences.say(
            listed(changes) or tr("All that fits now will still fit."), CAUTION if changes else GOOD
        )
        text = tr("Use {model}") if candidate.passes else tr("Use {model}, though it fails")
        self.use.setText(text.format(model=candidate.model.replace("&", "&&")))
        self.use.setEnabled(True)


def _summary(selection: Selection, has_preferred: bool) -> str:
    text = tr("{passing} pass, {failing} fail, {unfit} do not fit.").format(
        passing=len(selection), failing=len(selection.failing), unfit=len(selection.unfit)
    )
    first = tr("Preferred vendors first.") if has_preferred else tr("Smallest first.")
    order = first if selection else tr("The nearest are listed.") if selection.failing else ""
    return f"{text} {order}".strip()


def _with_preload(model: str, options: Mapping[str, str]) -> str:
    preload = options.get("preload")
    return tr("{model} with preload {preload}").format(model=model, preload=preload) if preload else model


def _by(*lengths: float) -> str:
    return "×".join(figure_text(length, units.LENGTH).partition(" ")[0] for length in lengths)


def _mounting(candidate: Candidate) -> str:
    guide, block = candidate.guide, candidate.guide.block
    return tr("{vendor} {model}: {form}, {size}, {bolt} on {holes}").format(
        vendor=guide.vendor,
        model=guide.model,
        form=form_text(candidate.guide),
        size=_by(block.height, block.width, candidate.block_length),
        bolt=block.thread or f"Ø{block.through_hole:g}",
        holes=_by(*filter(None, (block.hole_spacing_across, block.hole_spacing_along))),
    )


def _row(candidate: Candidate, alike: int, is_present: bool) -> Row:
    block, margins = candidate.guide.block, candidate.margins
    size, more = _by(block.height, block.width), (f"+{alike}" if alike else "")
    life = _margin(margins.life) if margins.life is not None else "–"
    stroke = "" if candidate.stroke is None else figure_text(candidate.stroke, units.LENGTH)
    km = result_text(candidate.life_km)
    vendor = candidate.vendor.split()[0]  # the text below the table has its whole name
    cells = (candidate.guide.model, vendor, more, size, life, _margin(margins.safety), km, stroke)
    stiffness = _margin(margins.stiffness) if margins.stiffness else "–"
    tint = ERROR if not candidate.passes else CAUTION if candidate.own_caution else ""
    tooltip = "\n".join(filter(None, (_figures(candidate), candidate.own_caution)))
    return Row(
        candidate.model,
        (*cells, stiffness, candidate.options.get("preload", "–")),
        tooltip,
        tint,
        "check-incomplete" if candidate.own_caution else "",
        is_present,
    )


def _margin(times: float) -> str:
    if times > _LARGEST_MARGIN_SHOWN:
        return f">{_LARGEST_MARGIN_SHOWN}×"
    return f"{result_text(times, 2 if times < 2 else 0)}×"


def _figures(candidate: Candidate) -> str:
    guide = candidate.guide
    judged = ((candidate.deflection_um, units.DEFLECTION), (candidate.frequency_hz, units.FREQUENCY))
    soft = ", ".join(figure_text(figure, unit) for figure, unit in judged if figure is not None)
    return tr("{vendor} {model}: life {life}; static safety {safety}; {soft}{mass} a block.").format(
        soft=tr("{figures} at the soft end; ").format(figures=soft) if soft else "",
        vendor=guide.vendor,
        model=_with_preload(guide.model, candidate.options),
        life=life_text(candidate.life_km, candidate.life_h),
        safety=result_text(candidate.static_safety, 2),
        mass=figure_text(guide.block.mass, units.MASS),
    )
