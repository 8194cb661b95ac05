"""The view providers of checks, loads and moves. Documents store them by module and name."""

from __future__ import annotations

import contextlib
from typing import TYPE_CHECKING

import FreeCAD
from pivy import coin

from ... import paths
from ...assembly import kinds
from ...checking.result import FAIL, INCOMPLETE, PASS, Result
from ...document.check_fields import checks_using
from ...document.frames import container_matrix
from ...document.stored_format import is_newer
from ...errors import LinearGuideError
from ...objects.check import Check, evaluate
from ..view_provider import View
from ..widgets.messages import Cancelled, progress
from ..widgets.qt import QtCore, tr
from .drawing import foreground, picture, scene
from .drawing.labels import Labels
from .load_icons import icon_of_load
from .reopening import renew_when_opened

if TYPE_CHECKING:
    from FreeCADGui import ViewProviderDocumentObject

_MODE = "Loads"
_STATUS_ICONS = {PASS: "check-pass", FAIL: "check-fail", INCOMPLETE: "check-incomplete"}
_LOADING_POLL_MS = 100


class Drawn(View):
    """Gives an object a display mode.

    Without one the tree would show the object as hidden.
    """

    root: coin.SoSeparator | None = None

    def attach(self, view: ViewProviderDocumentObject) -> None:
        super().attach(view)
        self.root = coin.SoSeparator()
        view.addDisplayMode(self.root, _MODE)

    def set_up(self, view: ViewProviderDocumentObject) -> None:
        if self.root is None:
            self.attach(view)
        view.DisplayMode = [_MODE]
        view.DisplayMode = _MODE

    def getDisplayModes(self, view: ViewProviderDocumentObject) -> list[str]:
        return [_MODE]

    def getDefaultDisplayMode(self) -> str:
        return _MODE


class CheckView(Drawn):
    KIND = kinds.CHECK
    ICON = "check"

    _result: Result | None = None
    _shows_frame = False
    _is_muted = False
    _labels: Labels | None = None
    _switch: coin.SoSwitch | None = None

    def attach(self, view: ViewProviderDocumentObject) -> None:
        super().attach(view)
        QtCore.QTimer.singleShot(0, self._draw_loaded)
        if view.Object.Document.Restoring and not view.Object.Document.Importing:
            renew_when_opened(view.Object.Document)

    def set_up(self, view: ViewProviderDocumentObject) -> None:
        super().set_up(view)
        if "Phase" not in view.PropertiesList:
            tooltip = "The phase whose loads are drawn, by its name; empty for the governing one"
            view.addProperty("App::PropertyString", "Phase", "Loads", tooltip)

    def edit(self, obj: FreeCAD.DocumentObject) -> None:
        from .panel import CheckPanel

        CheckPanel(obj.Document, obj).show()

    def show_result(self, result: Result | None) -> None:
        self._result = result
        self._draw()

    def show_frame(self, is_shown: bool) -> None:
        """Shows or hides the carriage frame's axes, in which the panel takes points and forces."""
        self._shows_frame = is_shown
        self._draw()

    def mute(self, is_muted: bool) -> None:
        """Hides the marks while a panel draws something else.

        Hiding the check would change the document.
        """
        self._is_muted = is_muted
        self._draw()

    @property
    def has_marks(self) -> bool:
        return self._labels is not None

    def show_marks(self, is_shown: bool) -> None:
        if self._labels is not None and self._switch is not None:
            self._switch.whichChild = coin.SO_SWITCH_ALL if is_shown else coin.SO_SWITCH_NONE
            self._labels.show(is_shown)

    def getIcon(self) -> str:
        return paths.icon(_STATUS_ICONS.get(getattr(self.obj, "Status", ""), "check-out-of-date"))

    def claimChildren(self) -> list[FreeCAD.DocumentObject]:
        return [*getattr(self.obj, "Moves", ()), *getattr(self.obj, "Loads", ())]

    def canDelete(self, child: FreeCAD.DocumentObject) -> bool:
        return child in self.claimChildren() or super().canDelete(child)

    def before_deletion(self, obj: FreeCAD.DocumentObject) -> None:
        for child in self.claimChildren():
            if set(child.InList) <= {obj, obj.getParentGeoFeatureGroup()}:
                child.Document.removeObject(child.Name)

    def updateData(self, obj: FreeCAD.DocumentObject, name: str) -> None:
        if name == "Status":
            self.show_result(None)
            obj.ViewObject.signalChangeIcon()

    def onChanged(self, view: ViewProviderDocumentObject, name: str) -> None:
        if name == "Phase":
            self._draw()
        elif name == "Visibility":
            foreground.arrange(view.Object.Document)
            if view.Visibility:
                QtCore.QTimer.singleShot(0, self._draw_loaded)

    def _draw(self) -> None:
        if self.root is None:
            return
        self.show_marks(False)
        self.root.removeAllChildren()
        result, self._labels = self._result, None
        if result and result.setup and not self._is_muted:
            marks = picture.marks_of(result, getattr(self.obj.ViewObject, "Phase", ""), self._shows_frame)
            size = picture.size_of(result.setup)
            self._labels = Labels(marks, self.obj.Document.Name)
            self._switch = coin.SoSwitch()
            self.root.addChild(self._switch)
            self._switch.addChild(scene.scene_of(marks, size, container_matrix(self.obj), self._labels.node))
            foreground.arrange(self.obj.Document)

    def _draw_loaded(self) -> None:
        """Works out and draws the loads of a check that was loaded.

        A document stores the verdict, but not the loads behind it.
        """
        obj = self.obj
        if self._result is not None or not _is_in_a_document(obj):
            return
        if FreeCAD.isRestoring() or obj.Document.Recomputing:
            QtCore.QTimer.singleShot(_LOADING_POLL_MS, self._draw_loaded)
        elif obj.Visibility and not (is_newer(obj) or obj.Document.Partial) and obj.Status in _STATUS_ICONS:
            with contextlib.suppress(Cancelled), progress(tr("Weighing the moving parts…")) as report:
                self.show_result(result := evaluate(obj, report))
                if result.status != obj.Status:  # an older version has stored it
                    Check().invalidate(obj)
                    renew_when_opened(obj.Document)


class _ChildView(Drawn):
    def edit(self, obj: FreeCAD.DocumentObject) -> None:
        from .panel import CheckPanel

        checks = checks_using(obj)
        if not checks:
            raise LinearGuideError(
                tr("{name} belongs to no check. Add it to a check's Loads or Moves.").format(name=obj.Label)
            )
        CheckPanel(obj.Document, checks[0], child=obj).show()


class LoadView(_ChildView):
    KIND = kinds.LOAD
    ICON = "force"

    def getIcon(self) -> str:
        is_readable = self.obj is not None and hasattr(self.obj, "Profile") and not is_newer(self.obj)
        return paths.icon(icon_of_load(self.obj) if is_readable else self.ICON)

    def updateData(self, obj: FreeCAD.DocumentObject, name: str) -> None:
        if name in ("StaticOnly", "MassKg", "Parts", "ForceN", "MomentNm", "SizeN"):
            obj.ViewObject.signalChangeIcon()


class MoveView(_ChildView):
    KIND = kinds.MOVE
    ICON = "move"


def _is_in_a_document(obj: FreeCAD.DocumentObject) -> bool:
    try:
        return bool(obj.Name)
    except (ReferenceError, RuntimeError):
        return False


VIEWS: list[type[View]] = [CheckView, LoadView, MoveView]
