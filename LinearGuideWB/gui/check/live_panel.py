"""A panel whose figures follow a check, and are taken away whenever they may no longer hold."""

from __future__ import annotations

import FreeCAD

from ...checking.result import OUT_OF_DATE
from ...objects.check import Check
from ..widgets.docked_panel import DockedPanel
from .session import Session


class LivePanel(DockedPanel):
    def __init__(
        self, doc: FreeCAD.Document, check: FreeCAD.DocumentObject | None, title: str, icon_name: str
    ) -> None:
        super().__init__(doc, title, icon_name)
        self.session = Session(doc, check, self.schedule, self.act)
        self._watcher = _Watcher(self)
        self._is_working = False

    def calculate(self) -> None:
        """Shows the figures for the check in its present state."""
        raise NotImplementedError

    def forget(self, error: Exception | None) -> None:
        """Takes the figures away: for an error, or else until the next update."""
        raise NotImplementedError

    def follows(self, obj: FreeCAD.DocumentObject) -> bool:
        """Tells whether it shows the figures of that check."""
        return obj is self.session.check

    def show(self) -> None:
        FreeCAD.addDocumentObserver(self._watcher)
        super().show()

    def closed(self) -> None:
        FreeCAD.removeDocumentObserver(self._watcher)

    def schedule(self, *_: object) -> None:
        if self.is_open and not self._is_working:
            self.forget(None)
            super().schedule()

    def apply(self) -> None:
        self._is_working = True
        try:
            self.session.write_waiting()
            self.calculate()
        except Exception as error:
            self.forget(error)
            if self.session.has_waiting and self.session.check is not None:
                Check().invalidate(self.session.check)  # the tree would show the verdict on other inputs
            raise
        finally:
            self._is_working = False


class _Watcher:
    """Watches for changes that are made beside the panel, as in the property view."""

    def __init__(self, panel: LivePanel) -> None:
        self._panel = panel

    def slotChangedObject(self, obj: FreeCAD.DocumentObject, name: str) -> None:
        if name == "Status" and self._panel.follows(obj) and obj.Status == OUT_OF_DATE:
            self._panel.schedule()

    def slotDeletedObject(self, obj: FreeCAD.DocumentObject) -> None:
        if obj is self._panel.session.check:
            self._panel._abandon()
