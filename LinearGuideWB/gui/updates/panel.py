"""The panel that shows what a newer catalog would change, and takes it up."""

from __future__ import annotations

from typing import Sequence

import FreeCAD

from ... import api
from ...editing.updating import CatalogUpdate
from ...errors import LinearGuideError
from ..widgets.basics import PLAIN, Note
from ..widgets.panel import Panel
from ..widgets.qt import QtWidgets, tr


class UpdatesPanel(Panel):
    def __init__(self, doc: FreeCAD.Document, updates: Sequence[CatalogUpdate]) -> None:
        super().__init__(doc, tr("Update from the catalog"), "catalog-update")
        self.layout.addWidget(Note(text=tr("OK rebuilds the ticked guides from the catalog as it is now.")))
        self.ticks: dict[QtWidgets.QCheckBox, FreeCAD.DocumentObject] = {}
        for update in updates:
            tick = QtWidgets.QCheckBox(f"{update.guide.Label} ({update.guide.Model})".replace("&", "&&"))
            tick.setToolTip(tr("Without the tick it keeps the figures that it has"))
            tick.setChecked(True)
            self.ticks[tick] = update.guide
            self.layout.addWidget(tick)
            self.layout.addWidget(Note(PLAIN, "\n".join(update.changes)))

    def finish(self) -> None:
        for tick, guide in self.ticks.items():
            try:
                if tick.isChecked():
                    api.accept_catalog_update(guide)
            except LinearGuideError as error:
                raise LinearGuideError(f"{guide.Label}: {error}") from None
