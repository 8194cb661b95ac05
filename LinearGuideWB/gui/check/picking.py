"""Takes parts, points and directions from what the user clicks in the tree or the 3D view."""

from __future__ import annotations

from typing import Callable, Sequence

import FreeCAD
import FreeCADGui
import Part

from ...assembly.picks import Pick
from ...assembly.pieces import whole_of
from ...document.frames import container_matrix, direction_in
from ...document.picked_geometry import shape_of
from ...errors import LinearGuideError
from ..context import selected_picks
from ..widgets.basics import as_tooltip
from ..widgets.qt import QtWidgets, tr

Handler = Callable[[Sequence[Pick]], None]
_MOST_HIGHLIGHTED, _MOST_SELECTED = 50, 1000


class Picker:
    """Hands the user's clicks to a form.

    Of its buttons, one at a time is down and gets the clicks.
    """

    def __init__(self, doc: FreeCAD.Document, act: Callable[[Callable[[], object]], None]) -> None:
        self._doc = doc
        self._highlighted: list[Pick] = []
        self.on_hint: Callable[[str], None] = lambda text: None
        self._act = act
        self._uses: dict[QtWidgets.QToolButton, tuple[Handler, str, bool]] = {}
        self._armed: QtWidgets.QToolButton | None = None

    def button(
        self, text: str, hint: str, handler: Handler, stays_down: bool = False
    ) -> QtWidgets.QToolButton:
        """Returns a button that takes clicks. The hint says what to click."""
        button = QtWidgets.QToolButton()
        button.setText(text)
        button.setToolTip(as_tooltip(hint))
        button.setCheckable(True)
        button.clicked.connect(lambda *_: self._clicked(button))
        self._uses[button] = handler, hint, stays_down
        return button

    def arm(self, button: QtWidgets.QToolButton | None) -> None:
        """Presses a button, so that it gets the clicks.

        None lets go of the button that is down. What was selected before is not taken.
        """
        FreeCADGui.Selection.clearSelection()
        self._press(button)

    def hand_over(self, button: QtWidgets.QToolButton) -> None:
        """Passes the clicks to the button that they were meant for, which then stays down."""
        self._press(button)
        self._uses[button][0](selected_picks(self._doc))

    def highlight(self, picks: Sequence[Pick]) -> None:
        """Shows the user which parts these are, unless a button waits for clicks."""
        if self._armed is None and len(picks) <= _MOST_HIGHLIGHTED:
            self.show(picks)

    def show(self, picks: Sequence[Pick]) -> None:
        """Selects the parts, as the user has asked for. No button takes them for a click."""
        self.arm(None)
        for obj, subname in list(dict.fromkeys(picks))[:_MOST_SELECTED]:
            FreeCADGui.Selection.addSelection(obj.Document.Name, obj.Name, whole_of(subname))
        self._highlighted = selected_picks(self._doc)

    def take_selection(self) -> None:
        picks = selected_picks(self._doc) if self._armed is not None else []
        if not picks:
            return
        handler, _, stays_down = self._uses[self._armed]

        def use() -> None:
            handler(picks)
            if not stays_down:
                self.arm(None)

        self._act(use)

    def _clicked(self, button: QtWidgets.QToolButton) -> None:
        """Reacts to a press of a button. The user may select first and press then."""
        if not button.isChecked():
            self.arm(None)
        elif self._armed is not None or selected_picks(self._doc) == self._highlighted:
            self.arm(button)
        else:
            self._press(button)
            self.take_selection()

    def _press(self, button: QtWidgets.QToolButton | None) -> None:
        self._armed, self._highlighted = button, []
        for other in self._uses:
            other.setChecked(other is button)
        self.on_hint("" if button is None else self._uses[button][1])


def direction_of(pick: Pick) -> FreeCAD.Vector:
    """Returns a global unit vector: into a flat face, along a straight edge, or the axis of what is round."""
    shape = shape_of(pick)
    form = shape.Curve if shape.ShapeType == "Edge" else shape.Surface if shape.ShapeType == "Face" else None
    if isinstance(form, (Part.Circle, Part.Cylinder)):
        direction = form.Axis
    elif isinstance(form, (Part.Line, Part.LineSegment)):
        direction = shape.tangentAt(shape.FirstParameter)
    elif shape.ShapeType == "Face" and shape.findPlane() is not None:
        direction = -shape.normalAt(*shape.ParameterRange[::2])
    else:
        raise LinearGuideError(tr("That gives no direction. Click a flat or round face, or an edge."))
    return direction_in(container_matrix(pick[0]), direction).normalize()


def tidy(vector: FreeCAD.Vector) -> tuple[float, ...]:
    """Returns the vector without the noise that turning into another frame leaves."""
    return tuple(round(part, 6) or 0.0 for part in vector)
