"""What all commands share."""

from __future__ import annotations

from typing import Any, ClassVar

import FreeCAD

from ... import paths
from ..widgets.messages import errors_shown
from ..widgets.panel import is_task_open


def _active_document() -> FreeCAD.Document | Any:
    """Returns the active document.

    None reaches only the commands that need no document, and they do not look at it.
    """
    return FreeCAD.ActiveDocument


class Command:
    NAME: ClassVar[str]  # users' toolbars and macros store it
    ICON: ClassVar[str]
    TEXT: ClassVar[str]
    TOOLTIP: ClassVar[str]
    IN_TOOLBAR: ClassVar[bool] = True
    NEEDS_DOCUMENT: ClassVar[bool] = True

    def applies(self, doc: FreeCAD.Document) -> bool:
        """Tells whether the command is available.

        FreeCAD asks after every change of the selection, so it must not look through the document.
        """
        return True

    def run(self, doc: FreeCAD.Document) -> None:
        """Shows a panel, or changes the document within `transaction`."""
        raise NotImplementedError

    def GetResources(self) -> dict[str, str]:
        return {"Pixmap": paths.icon(self.ICON), "MenuText": self.TEXT, "ToolTip": self.TOOLTIP}

    def IsActive(self) -> bool:
        doc = _active_document()
        if is_task_open() or (doc is None and self.NEEDS_DOCUMENT):
            return False
        return self.applies(doc)

    def Activated(self) -> None:
        with errors_shown(self.TEXT):
            self.run(_active_document())
