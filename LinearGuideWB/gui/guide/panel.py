"""The panel that adds and edits an axis, a rail or a block."""

from __future__ import annotations

import contextlib
from dataclasses import replace
from typing import Mapping

import FreeCAD
import FreeCADGui

from ...assembly import kinds
from ...catalog import library
from ...catalog.codes import parsing
from ...catalog.model import BLOCK, RAIL, SET, Guide
from ...document.guides.membership import blocks_following
from ...document.guides.product import Product, choose, product_of, same_rail
from ...editing import from_order
from ...errors import LinearGuideError
from ...sizing.limits import caution_on
from ..context import fit_view, selected_picks
from ..widgets.basics import CAUTION, Form, LineEdit, Note
from ..widgets.docked_panel import DockedPanel
from ..widgets.qt import QtWidgets, tr
from ..widgets.scrolling import Scrolling
from .axis_sizes import AxisSizes
from .block_sizes import BlockSizes
from .carriage_box import CarriageBox
from .draft import Draft
from .model_page import ModelPage
from .options_page import OptionsPage
from .placing_box import PlacingBox
from .rail_sizes import RailSizes
from .replacements_page import ReplacementsPage
from .sizes import Sizes

_SIZES: Mapping[str, type[Sizes]] = {sizes.KIND: sizes for sizes in (AxisSizes, RailSizes, BlockSizes)}
_SOLD_AS = {kinds.AXIS: SET, kinds.RAIL: RAIL, kinds.BLOCK: BLOCK}
PREFERENCES = "User parameter:BaseApp/Preferences/Mod/LinearGuideWB"
_FIRST_MODEL = "TRH20FN"
_LONGEST_NAME = 80


class GuidePanel(DockedPanel):
    def __init__(self, doc: FreeCAD.Document, kind: str, obj: FreeCAD.DocumentObject | None = None) -> None:
        """Opens the panel for an object, or adds one if none is given."""
        super().__init__(doc, tr("Edit a guide") if obj else tr("Add a guide"), kind)
        self._edited, self._is_first_part = obj, not doc.Objects
        self._pasted = self._formed = self._assumed = ""
        self.code = LineEdit(tr("Paste a code, such as HGH25CA2R1600ZAPII"), parsing.LONGEST_CODE)
        self.name = LineEdit("", _LONGEST_NAME)
        self.summary, self.cautions = Note(), Note(CAUTION)
        self.models, self.options, self.replacements = ModelPage(), OptionsPage(), ReplacementsPage()
        self.placing = PlacingBox(None if kind == kinds.BLOCK else obj)
        self.carriage = CarriageBox(obj is None)
        self._has_asked_for_carriage = obj is not None
        self._build()
        if obj is not None:
            self.options.envelope.setChecked(obj.Envelope)
            self.options.grease_nipple.setChecked(getattr(obj, "GreaseNipple", False))
        self.placing.take(selected_picks(doc), obj)
        self._set_kind(kind)
        self._set_product(_product_of(obj) if obj else self._first_product())
        self._follow_expressions()
        self.sizes.fit(self.product, self.placing.room())
        if obj is not None and obj.isValid():
            self.draft.written = self._arguments()

    def apply(self) -> None:
        if self._pasted:
            self._take_code()
        self._follow_expressions()
        self.sizes.fit(self.product, self.placing.room())
        self._show_code("")
        self.summary.say("")
        self.cautions.say(self.placing.problem)
        self.draft.write(self._arguments(), self.product)
        self._follow_expressions()
        obj = self.draft.obj
        self._show_code(obj.OrderCode)
        self.options.show_rail_length(None if self.draft.kind == kinds.BLOCK else obj.Length.Value)
        if self.draft.kind == kinds.AXIS:
            self._apply_carriage(obj)
        self.draft.name(self.name.text())
        self.name.setPlaceholderText(obj.Label)
        is_unplaced = self.placing.isEnabled() and self.placing.spot is None and self._edited is None
        hint = tr("Click a face or an edge to place it.") if is_unplaced else ""
        if self.carriage.picking.isChecked() and not self.carriage.has_carriage:
            hint = tr("Click the table, to put it on the blocks.")
        self.summary.say(f"{self.sizes.show_built(obj)} {hint}".strip())
        doubt = "" if self.draft.kind == kinds.RAIL else caution_on(self.product.guide)
        cautions = [self._assumed, self.placing.problem, self.carriage.problem, doubt, *self.draft.cautions()]
        self.cautions.say("\n".join(filter(None, cautions)))
        if self._is_first_part:
            self._is_first_part = False
            fit_view(self.doc)

    def selection_changed(self) -> None:
        picks, obj = selected_picks(self.doc), self.draft.obj
        is_carriage = obj is not None and self.draft.kind == kinds.AXIS and self.carriage.take(picks, obj)
        if self.placing.isEnabled() and not is_carriage:
            self.placing.take(picks, obj)

    def _pick_bed(self, *_: object) -> None:
        """Turns from picking the carriage to picking the bed, which any part may then be."""
        if self.carriage.picking.isChecked():
            self.carriage.picking.setChecked(False)
            self.placing.picking.setChecked(True)

    def _apply_carriage(self, axis: FreeCAD.DocumentObject) -> None:
        """Writes the carriage.

        Once a new axis has its bed, a click on another part is meant for the carriage.
        """
        self.carriage.apply(axis)
        if self.carriage.is_offered and axis.PlacedOn and not self._has_asked_for_carriage:
            self._has_asked_for_carriage = True
            self.carriage.picking.setChecked(True)

    def finish(self) -> None:
        """Leaves the guide selected, for the check, the holes or a block."""
        if self.draft.kind == kinds.AXIS:
            self.carriage.finish(self.draft.obj)
        if self.product.guide.block_spec:
            FreeCAD.ParamGet(PREFERENCES).SetString("LastModel", library.qualified_name(self.product.guide))
        FreeCADGui.Selection.clearSelection()
        FreeCADGui.Selection.addSelection(self.draft.obj)

    def _build(self) -> None:
        head = Form()
        head.add(tr("Name"), self.name, tr("Its rails, blocks, joints and holes are named after it"))
        head.add(
            tr("Order code"), self.code, tr("It forms as you choose. Paste a code here to get that guide")
        )
        self.layout.addLayout(head)
        self.tabs = QtWidgets.QTabWidget()
        self.layout.addWidget(self.tabs, 1)
        self.messages.add(self.cautions, self.summary)
        self._sizes_page, self._placing_page = Scrolling(), Scrolling(self.placing, self.carriage)
        self.tabs.addTab(self.models, tr("Model"))
        self.tabs.addTab(self._sizes_page, tr("Layout"))
        self.tabs.addTab(self._placing_page, tr("Place"))
        self.tabs.addTab(Scrolling(self.options), tr("Options"))
        self.tabs.addTab(self.replacements, tr("Replace"))
        self.name.textEdited.connect(self.schedule)
        self.code.textEdited.connect(self._code_edited)
        self.code.editingFinished.connect(self._code_left)
        self.models.chosen.connect(self._choose_model)
        self.replacements.chosen.connect(self._choose_model)
        self.options.chosen.connect(self._set_product)
        self.options.changed.connect(self._changed)
        self.placing.changed.connect(self._changed)
        self.carriage.changed.connect(self._changed)
        self.placing.picking.clicked.connect(self._pick_bed)
        self.placing.rebound.connect(self._rebound)

    def _set_kind(self, kind: str) -> None:
        self.draft = Draft(self.doc, kind, self._edited)
        self.sizes = _SIZES[kind](self.doc, self._edited)
        self._sizes_page.add(self.sizes)
        self.sizes.rebound.connect(self._rebound)
        self.sizes.changed.connect(self._changed)
        if kind == kinds.BLOCK:
            self.sizes.fields["rail"].changed.connect(self._rail_changed)
        self.placing.setEnabled(kind != kinds.BLOCK)
        self.tabs.setTabEnabled(self.tabs.indexOf(self._placing_page), kind != kinds.BLOCK)
        # A rail's blocks change with it, so then it is chosen by them.
        lists_rails = kind == kinds.RAIL and not (self._edited and blocks_following(self._edited))
        self.tabs.setTabEnabled(self.tabs.indexOf(self.replacements), not lists_rails)
        self.models.offer(lists_rails, self._rail_row())

    def _rail_row(self) -> Guide | None:
        rail = self.sizes.rail if isinstance(self.sizes, BlockSizes) else None
        return product_of(rail).guide if rail else None

    def _rail_changed(self) -> None:
        self.models.offer(False, self._rail_row())
        self._set_product(self._on_rail(self.product))

    def _first_product(self) -> Product:
        sold_as = _SOLD_AS[self.draft.kind]
        try:
            product = choose(sold_as, FreeCAD.ParamGet(PREFERENCES).GetString("LastModel", _FIRST_MODEL), {})
        except LinearGuideError:
            product = choose(sold_as, _FIRST_MODEL, {})
        return self._on_rail(product)

    def _on_rail(self, product: Product) -> Product:
        """Returns a block that runs on the chosen rail: as those on it, or else the first in the catalog."""
        row = self._rail_row()
        if row is None or not isinstance(self.sizes, BlockSizes) or self.sizes.rail is None:
            return product
        there = [product_of(block) for block in blocks_following(self.sizes.rail)]
        if there or same_rail(product.guide, row):
            return there[0] if there else product
        fitting = next((guide for guide in library.all_guides() if same_rail(guide, row)), product.guide)
        return choose(BLOCK, library.unique_name(fitting), {}, product)

    def _choose_model(self, guide: Guide) -> None:
        with self.changing():
            self._set_product(choose(_SOLD_AS[self.draft.kind], library.unique_name(guide), {}, self.product))

    def _set_product(self, product: Product) -> None:
        self.product = product
        self.models.show_product(product)
        self.options.show_product(product, _SOLD_AS[self.draft.kind])
        self.replacements.show_guide(product.guide)
        self._changed()

    def _follow_expressions(self) -> None:
        self.sizes.follow(self.draft.obj)
        self.placing.follow(self.draft.obj)

    def _rebound(self) -> None:
        """Updates the panel after an expression was set or taken off."""
        with self.changing():
            self.doc.recompute()
        self._follow_expressions()
        self._changed()

    def _changed(self) -> None:
        self._pasted = self._assumed = ""
        self.schedule()

    def _arguments(self) -> dict[str, object]:
        guide = self.product.guide
        is_rail_by_block = self.draft.kind == kinds.RAIL and guide.block_spec
        arguments = {
            "model": library.unique_name(guide) if is_rail_by_block else self.product.name,
            "options": dict(self.product.options),
            **self.options.arguments(),
            **self.sizes.arguments(),
            **(self.placing.arguments() if self.placing.isEnabled() else {}),
        }
        return {name: value for name, value in arguments.items() if name not in self.sizes.bound}

    def _code_edited(self, text: str) -> None:
        self._pasted = text.strip()
        self.schedule()

    def _code_left(self) -> None:
        self.code.setModified(False)
        if not self._pasted:
            self._show_code(self._formed)

    def _show_code(self, code: str) -> None:
        """Shows the order code.

        Half a code can be a code too, so what the user is typing stays.
        """
        self._formed = code
        if not (self.code.hasFocus() and self.code.isModified()):
            self.code.setText(code)

    def _take_code(self) -> None:
        """Takes a pasted order code.

        A new guide becomes what the code is for. One that is there takes as much as applies to it.
        """
        with contextlib.suppress(LinearGuideError):
            named = library.find(self._pasted)
            if named.block_spec or self.draft.kind == kinds.RAIL:
                self._choose_model(named)
                return
        order = parsing.parse(self._pasted)
        proxy, arguments = from_order.recipe_for(order)
        kind = proxy.KIND
        if self._edited is None and kind != self.draft.kind:
            self.draft.discard()
            self.sizes.hide()
            self.sizes.deleteLater()
            self._set_kind(kind)
        sold_as = _SOLD_AS[self.draft.kind]
        product = choose(_SOLD_AS[kind], arguments["model"], arguments["options"])
        if sold_as != RAIL and not product.guide.block_spec:
            raise LinearGuideError(tr("That is the code of a rail; a block or a set is needed here."))
        if kind in (kinds.AXIS, self.draft.kind):
            self.sizes.take(arguments)
        self._set_product(choose(sold_as, arguments["model"], product.part(sold_as).options))
        self._assumed = from_order.remarks_on(order)


def _product_of(obj: FreeCAD.DocumentObject) -> Product:
    """Returns the guide's product as it was last built, whatever has been typed into its Model since."""
    product = product_of(obj)
    blocks = blocks_following(obj)
    if blocks:
        return replace(product, row=blocks[0].CatalogRow)
    return product if obj.isValid() else replace(product, name=library.unique_name(product.guide))
