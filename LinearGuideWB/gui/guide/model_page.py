"""The page on which a model is found and chosen."""

from __future__ import annotations

from typing import Any, Callable, Sequence

from ...catalog import library, names, search
from ...catalog.model import Guide
from ...document.guides.product import Product, same_rail
from ...geometry import bolts
from ...sizing.limits import caution_on
from ..widgets.basics import Choice, LineEdit, Note, as_tooltip
from ..widgets.qt import QtCore, QtWidgets, tr
from ..widgets.quantities import number_text
from .catalog_table import BLOCK_COLUMNS, RAIL_COLUMNS, CatalogTable, form_text
from .sketch import Sketch

_FILTERS: Sequence[tuple[str, str, Callable[[Guide], Any]]] = (
    (tr("Vendor"), tr("Only this vendor's models"), lambda guide: guide.vendor),
    (tr("Series"), tr("Only this series"), lambda guide: guide.series.name),
    (tr("Size"), tr("Only this size"), lambda guide: guide.rail.size),
    (tr("Form"), tr("Only blocks of this form"), form_text),
)


class ModelPage(QtWidgets.QWidget):
    chosen = QtCore.Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self._lists_rails = False
        self._rail: Guide | None = None
        self._present: Guide | None = None
        self.search = LineEdit(tr("Search: HGH25, thk 20 flanged, roller…"), search.LONGEST_TEXT)
        self.search.setToolTip(
            as_tooltip(tr("Part of a model's name, or its vendor, series, size, form or rolling element"))
        )
        self.filters = [Choice() for _ in _FILTERS]
        self.only_fitting = QtWidgets.QCheckBox(tr("Only blocks that run on its rail"))
        self.only_fitting.setToolTip(
            as_tooltip(
                tr("With another model, a new block stands free, and an edited one takes its rail along")
            )
        )
        self.only_fitting.setChecked(True)
        self.table, self.sketch, self.facts, self._nothing = CatalogTable(), Sketch(), Note(), Note()
        row = QtWidgets.QHBoxLayout()
        for (heading, tooltip, _), choice in zip(_FILTERS, self.filters):
            choice.setToolTip(tooltip)
            choice.setMinimumWidth(60)
            choice.changed.connect(self._narrow)
            row.addWidget(choice, len(heading) + 5)
        layout = QtWidgets.QVBoxLayout(self)
        layout.setContentsMargins(4, 4, 4, 2)
        layout.setSpacing(4)
        layout.addWidget(self.search)
        layout.addLayout(row)
        for widget in (self.only_fitting, self.table, self._nothing, self.sketch, self.facts):
            layout.addWidget(widget, int(widget is self.table))
        self.search.textChanged.connect(self._narrow)
        self.only_fitting.toggled.connect(self._narrow)
        self.table.chosen.connect(self.chosen)

    def offer(self, lists_rails: bool, rail: Guide | None) -> None:
        """Lists the blocks or the rails. `rail` is the one that a block must fit, if any."""
        self._lists_rails, self._rail = lists_rails, rail
        self.only_fitting.setVisible(rail is not None)
        self.filters[-1].setVisible(not lists_rails)
        self._fill()

    def show_product(self, product: Product) -> None:
        guide = product.guide
        self._present = guide = Guide(guide.series, guide.rail) if self._lists_rails else guide
        self.table.mark(library.qualified_name(guide))
        self.sketch.show_guide(guide, product.block_length if guide.block_spec else 0.0)
        self.facts.say(_facts(guide))

    def _fill(self) -> list[Guide]:
        """Fills the table, and returns the models that it lists.

        Each filter offers only what the search and the filters before it have left.
        """
        guides = search.search(self.search.text())
        if self._rail is not None and self.only_fitting.isChecked():
            guides = [guide for guide in guides if same_rail(guide, self._rail)]
        for (heading, _, value_of), choice in zip(_FILTERS, self.filters[: 3 if self._lists_rails else 4]):
            values = sorted({value_of(guide) for guide in guides})
            choice.offer(
                [(None, heading), *((v, v if isinstance(v, str) else number_text(v)) for v in values)]
            )
            guides = [guide for guide in guides if choice.value() in (None, value_of(guide))]
        if self._lists_rails:
            rails = {
                (guide.vendor, guide.rail.model): Guide(guide.series, guide.rail) for guide in guides[::-1]
            }
            guides = [
                rails[key] for key in dict.fromkeys((guide.vendor, guide.rail.model) for guide in guides)
            ]
        self.table.fill(RAIL_COLUMNS if self._lists_rails else BLOCK_COLUMNS, guides)
        self._nothing.say(
            "" if guides else tr("No model fits. An order code goes into the field at the top.")
        )
        return guides

    def _narrow(self, *_: object) -> None:
        """Narrows the list.

        The chosen model is always one of those listed: the one named, or else the most like the last.
        """
        guides, present = self._fill(), self._present
        if guides and present is not None:
            typed = names.key(self.search.text())
            best = min(
                guides, key=lambda guide: (names.key(guide.model) != typed, *_unlikeness(guide, present))
            )
            if library.qualified_name(best) != library.qualified_name(present):
                self.chosen.emit(best)


def _unlikeness(guide: Guide, other: Guide) -> tuple[float, ...]:
    rail = (
        library.qualified_name(guide) != library.qualified_name(other),
        abs(guide.rail.size - other.rail.size),
    )
    if not (guide.block_spec and other.block_spec):
        return rail
    one, two = guide.block, other.block
    is_other_form = guide.special_form != other.special_form
    return (
        rail[0],
        is_other_form,
        rail[1],
        one.form != two.form,
        abs(one.height - two.height),
        abs(one.length - two.length),
    )


def _facts(guide: Guide) -> str:
    rail, name = guide.rail, library.qualified_name(guide)
    if not guide.block_spec:
        text = tr("{name}: holes Ø{hole} mm, {mass} kg/m.")
        return text.format(
            name=name, hole=number_text(rail.hole_diameter), mass=number_text(rail.mass_per_metre)
        )
    block = guide.block
    text = tr("{name}, {element}: C {dynamic} kN for {basis} km, C0 {static} kN, {mass} kg, {holes}.").format(
        name=name,
        element=tr("rollers") if guide.series.rolling_element == "roller" else tr("balls"),
        dynamic=number_text(block.dynamic_rating / 1000),
        basis=number_text(guide.series.rating_basis_km),
        static=number_text(block.static_rating / 1000),
        mass=number_text(block.mass, 3),
        holes=f"{len(bolts.block_hole_positions(guide))} × "
        + (block.thread or f"Ø{number_text(block.through_hole or 0)}")
        if guide.block_holes()
        else form_text(guide),
    )
    return text if caution_on(guide) else f"{text} {block.note}".strip()
