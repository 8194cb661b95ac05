"""The fields that narrow a selection."""

from __future__ import annotations

from typing import Any, Sequence

from ... import units
from ...catalog import library
from ...catalog.search import FORMS
from ..guide.catalog_table import form_name
from ..widgets.basics import Choice, as_tooltip
from ..widgets.controls import Tick
from ..widgets.figure_field import FigureField
from ..widgets.qt import QtCore, QtWidgets, tr
from .preferred import PreferredVendors

_COLUMNS = 5


class Filters(QtWidgets.QWidget):
    changed = QtCore.Signal()

    def __init__(self) -> None:
        super().__init__()
        self._series = dict.fromkeys((guide.vendor, guide.series.name) for guide in library.all_guides())
        vendors = dict.fromkeys(vendor for vendor, _ in self._series)
        self.vendor = Choice([(None, tr("All vendors")), *((name, name) for name in vendors)])
        self.series = Choice()
        self.element = Choice([(None, tr("Any type")), ("ball", tr("Balls")), ("roller", tr("Rollers"))])
        self.form = Choice(
            [(None, tr("Any form")), *((form, form_name(form).capitalize()) for form in FORMS)]
        )
        self.max_height = FigureField(units.LENGTH, tr("Height up to"))
        self.max_width = FigureField(units.LENGTH, tr("Width up to"))
        self.min_size = FigureField(when_empty=tr("Least size"))
        self.preferred = PreferredVendors()
        self.same_holes = Tick(tr("Same holes"))
        self.shorter_stroke = Tick(tr("Also less stroke"))
        self.shorter_stroke.set_value(True)
        self._offer_series()
        self.vendor.changed.connect(self._offer_series)
        cells: Sequence[tuple[QtWidgets.QWidget, str]] = (
            (self.vendor, tr("The vendor")),
            (self.series, tr("The series")),
            (self.element, tr("The rolling element")),
            (
                self.form,
                tr("The form. A special one, such as opposed or curved, is listed only when it is chosen"),
            ),
            (self.preferred, tr("The vendors whose models are listed first. They are remembered")),
            (self.min_size, tr("The least size, such as 15")),
            (self.max_height, tr("The greatest height, from the rail's base to the block's top")),
            (self.max_width, tr("The greatest width of a block")),
            (self.same_holes, tr("Only blocks whose bolt holes lie as the present ones do")),
            (
                self.shorter_stroke,
                tr("Also models whose longer blocks fit the rails only with a shorter stroke"),
            ),
        )
        grid = QtWidgets.QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(4)
        for index, (field, tooltip) in enumerate(cells):
            field.setToolTip(as_tooltip(tooltip))
            field.changed.connect(self.changed)
            grid.addWidget(field, *divmod(index, _COLUMNS))
            grid.setColumnStretch(index % _COLUMNS, 1)

    def arguments(self) -> dict[str, Any]:
        """Returns the filters as the arguments of `api.select`."""
        vendor, series = self.series.value() or (self.vendor.value(), None)
        return {
            "vendor": vendor,
            "series": series,
            "rolling_element": self.element.value(),
            "form": self.form.value(),
            "max_height": _limit(self.max_height, tr("Greatest height")),
            "max_width": _limit(self.max_width, tr("Greatest width")),
            "min_size": _limit(self.min_size, tr("Least size")),
            "preferred_vendors": self.preferred.value(),
            "same_hole_pattern": self.same_holes.value(),
            "shorter_stroke": self.shorter_stroke.value(),
        }

    def _offer_series(self) -> None:
        chosen = self.vendor.value()
        entries = [
            ((vendor, name), name if chosen else f"{vendor} {name}")
            for vendor, name in self._series
            if chosen in (None, vendor)
        ]
        self.series.offer([(None, tr("All series")), *entries])


def _limit(field: FigureField, name: str) -> float | None:
    value = field.value(name)
    return None if value is None else units.positive(name, value, units.LENGTH)
