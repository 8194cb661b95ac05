"""What all view providers share. Documents store each subclass by its module and name."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, ClassVar

import FreeCAD

from .. import paths
from ..assembly import kinds
from ..document.stored_format import require_known_format
from .widgets import model_tree
from .widgets.messages import errors_shown
from .widgets.qt import QtWidgets, icon, tr

if TYPE_CHECKING:
    from FreeCADGui import ViewProviderDocumentObject

_DEFAULT_EDIT_MODE = 0


class View:
    KIND: ClassVar[str]
    ICON: ClassVar[str]

    obj: FreeCAD.DocumentObject | Any = None  # It is None only until it is attached.

    def set_up(self, view: ViewProviderDocumentObject) -> None:
        """Sets up an object that is new or was saved without a window, such as its colors. It runs once."""

    def edit(self, obj: FreeCAD.DocumentObject) -> None:
        """Shows the object's panel."""
        raise NotImplementedError

    def before_deletion(self, obj: FreeCAD.DocumentObject) -> None:
        """Deals with what goes with the object, or takes its place, when the user deletes it."""

    def attach(self, view: ViewProviderDocumentObject) -> None:
        self.obj = view.Object

    def getIcon(self) -> str:
        return paths.icon(self.ICON)

    def doubleClicked(self, view: ViewProviderDocumentObject) -> bool:
        with errors_shown(view.Object.Label):
            require_known_format(view.Object)
            self.edit(view.Object)
        return True

    def setEdit(self, view: ViewProviderDocumentObject, mode: int) -> bool | None:
        """Opens the object's panel.

        Our panels need no edit mode, which would lock the selection. None leaves a mode to FreeCAD.
        """
        return not self.doubleClicked(view) if mode == _DEFAULT_EDIT_MODE else None

    def setupContextMenu(self, view: ViewProviderDocumentObject, menu: QtWidgets.QMenu) -> None:
        action = menu.addAction(icon(self.ICON), tr("Edit…"))
        action.triggered.connect(lambda *_: self.doubleClicked(view))

    def canDelete(self, linked: FreeCAD.DocumentObject) -> bool:
        """Tells whether an object that ours links to may be deleted without a warning."""
        return kinds.kind_of(linked) == kinds.HOLES  # the undrilled part takes their place

    def onDelete(self, view: ViewProviderDocumentObject, _: object) -> bool:
        # FreeCAD 1.0's tree crashes when it takes over a deleted object's children while a row is selected.
        model_tree.unselect_rows()
        self.before_deletion(view.Object)
        return True

    def dumps(self) -> None:
        return None

    def loads(self, state: object) -> None:
        return None

    __getstate__ = dumps  # FreeCAD 0.20 uses these names.
    __setstate__ = loads
