"""The expression button of a field. It opens FreeCAD's own expression editor."""

from __future__ import annotations

from typing import Any

import FreeCAD
import FreeCADGui

from ... import units
from ...document import bindings
from ...errors import LinearGuideError
from ...units import Dimension
from .messages import warn
from .qt import Qt, QtCore, QtGui, QtWidgets, tr

_QUANTITIES = ("Distance", "Speed", "Acceleration")  # the ends of the types of properties that have a unit


class Formula(QtCore.QObject):
    """Binds a field to an expression.

    While there is an expression, the field only shows its value.
    """

    opening = QtCore.Signal()
    closed = QtCore.Signal()

    def __init__(self, field: QtWidgets.QWidget, line: QtWidgets.QLineEdit) -> None:
        """`field` is the line itself, or the spin box that holds it."""
        super().__init__(field)
        self.expression: str | None = None
        self._field, self._line = field, line
        self._obj: FreeCAD.DocumentObject | Any = None
        self._path, self._dimension = "", units.NUMBER
        self.action = line.addAction(QtGui.QIcon(), QtWidgets.QLineEdit.ActionPosition.TrailingPosition)
        self.action.triggered.connect(lambda *_: self._open())
        field.installEventFilter(self)
        self.attach(None)

    def attach(
        self, obj: FreeCAD.DocumentObject | None, path: str = "", dimension: Dimension = units.NUMBER
    ) -> None:
        """Attaches the button to a property, or to a component such as "Point.x".

        None takes the button away.
        """
        self._obj, self._path, self._dimension = obj, path, dimension
        self.expression = None if obj is None else bindings.expression_of(obj, path)
        name = "bound-expression" if self.expression else "bound-expression-unset"
        self.action.setIcon(QtGui.QIcon(f":/icons/{name}.svg"))
        self.action.setToolTip(f"= {self.expression}" if self.expression else tr("Enter an expression (=)"))
        self.action.setVisible(obj is not None)
        self._field.setReadOnly(bool(self.expression))
        font = self._line.font()
        font.setItalic(bool(self.expression))
        self._line.setFont(font)

    def eventFilter(self, watched: QtCore.QObject, event: QtCore.QEvent) -> bool:
        is_asked = event.type() == QtCore.QEvent.Type.KeyPress and event.text() == "="
        if is_asked and self._obj is not None:
            self._open()
            return True
        return False

    def _open(self) -> None:
        """Opens the expression editor.

        Only FreeCAD's own spin boxes open the editor, so a hidden one stands in for the field.
        """
        self.opening.emit()
        box = self._stand_in()
        # It also goes with the field, since PySide would miss an earlier deletion.
        box.setParent(self._field)
        box.setGeometry(self._field.rect())
        box.hide()
        box.installEventFilter(_Modality(box))
        self._binding = FreeCADGui.ExpressionBinding(box)
        self._binding.bind(self._obj, self._path)
        key = QtGui.QKeyEvent(
            QtCore.QEvent.Type.KeyPress, Qt.Key.Key_Equal, Qt.KeyboardModifier.NoModifier, "="
        )
        QtWidgets.QApplication.sendEvent(box, key)
        editor = box.findChild(QtWidgets.QDialog)
        room, frame = self._field.screen().availableGeometry(), editor.frameGeometry()
        editor.move(  # FreeCAD lets it run off the screen
            max(min(frame.left(), room.right() - frame.width()), room.left()),
            max(min(frame.top(), room.bottom() - frame.height()), room.top()),
        )
        editor.finished.connect(lambda *_: self._finish())

    def _stand_in(self) -> QtWidgets.QWidget:
        box = FreeCADGui.UiLoader().createWidget("Gui::QuantitySpinBox")
        # With another unit, the editor would show a plain number in FreeCAD's own, such as mN.
        if self._type.endswith(_QUANTITIES) or self._dimension in (units.MASS, units.TIME):
            box.setProperty("unit", self._dimension.plain_unit)
        box.setProperty("minimum", -units.LARGEST_MAGNITUDE)
        box.setProperty("maximum", units.LARGEST_MAGNITUDE)
        return box

    @property
    def _type(self) -> str:
        return self._obj.getTypeIdOfProperty(self._path.partition(".")[0])

    def _finish(self) -> None:
        obj, path, before = self._obj, self._path, self.expression
        entered = bindings.expression_of(obj, path)
        if entered and entered != before and not self._type.endswith(_QUANTITIES):
            try:
                obj.setExpression(path, bindings.in_plain_unit(obj, entered, self._dimension))
            except LinearGuideError as error:
                obj.setExpression(path, before)
                warn(tr("Expression"), str(error))
        self.attach(obj, path, self._dimension)
        self.closed.emit()


class _Modality(QtCore.QObject):
    """Makes the editor modal just before it shows, so that the field keeps its object meanwhile."""

    def eventFilter(self, watched: QtCore.QObject, event: QtCore.QEvent) -> bool:
        if event.type() == QtCore.QEvent.Type.ChildPolished:
            for editor in watched.findChildren(QtWidgets.QDialog):
                editor.setModal(True)
        return False
