"""The workbench. This is imported at every start of FreeCAD, so all else is imported when it is needed."""

from __future__ import annotations

import FreeCAD
import FreeCADGui

from .. import paths
from ..document import view_hooks

_SEPARATOR = "Separator"


class LinearGuideWorkbench(FreeCADGui.Workbench):
    MenuText = FreeCAD.Qt.translate("Workbench", "Linear Guides")
    ToolTip = FreeCAD.Qt.translate("Workbench", "Place profile-rail guides, check their life, and order them")
    Icon = paths.icon("workbench")

    def Initialize(self) -> None:
        from .commands import for_checks, for_guides, for_workbench
        from .widgets.qt import tr

        toolbar: list[str] = []
        menu: list[str] = []
        for group in (for_guides.COMMANDS, for_checks.COMMANDS, for_workbench.COMMANDS):
            for command in group:
                FreeCADGui.addCommand(command.NAME, command())
            toolbar += [_SEPARATOR, *(command.NAME for command in group if command.IN_TOOLBAR)]
            menu += [_SEPARATOR, *(command.NAME for command in group)]
        self.appendToolbar("Linear Guides", toolbar[1:])  # the name under which FreeCAD stores its place
        self.appendMenu(tr("Linear &Guides"), menu[1:])

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"


def register() -> None:
    FreeCADGui.addWorkbench(LinearGuideWorkbench())
    view_hooks.providers.append(_attach_view)
    FreeCAD.addDocumentObserver(_Opening())


class _Opening:
    """Watches every document, since in one that is half read, none of our objects may have come to life."""

    def slotCreatedDocument(self, doc: FreeCAD.Document) -> None:
        from . import property_view
        from .half_read import check_when_opened

        property_view.start()
        check_when_opened(doc)


def _attach_view(obj: FreeCAD.DocumentObject) -> None:
    from .attaching_views import attach_view

    attach_view(obj)
