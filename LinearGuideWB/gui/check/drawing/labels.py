"""The labels of a check's marks. They step aside where they would cover each other on the screen."""

from __future__ import annotations

import itertools
from typing import NamedTuple, Sequence

import FreeCAD
import FreeCADGui
from pivy import coin

from .... import units
from ...widgets.figure_field import figure_text
from ...widgets.qt import QtCore, QtGui, tr
from . import picture
from .picture import Mark

_FONT, _POINTS, _PADDING = "Helvetica", 9, 10  # SoFrameLabel draws with these.
_POLL_MS = 200  # a view tells nobody that its camera has moved
_STEPS = sorted(itertools.product(range(-72, 73, 6), repeat=2), key=lambda step: abs(complex(*step)))
# The blocks' figures keep their places, and the frame's letters give way first.
_PRECEDENCE = (
    picture.WORST_BLOCK,
    picture.BLOCK,
    picture.FORCE,
    picture.PAYLOAD,
    picture.CENTER,
    picture.DRIVE,
    picture.GRAVITY,
    picture.FRAME,
)


class _Label(NamedTuple):
    anchor: FreeCAD.Vector
    shift: coin.SoTranslation
    box: QtCore.QRect  # It is in pixels from the anchor, with Y up.


class Labels:
    def __init__(self, marks: Sequence[Mark], document: str) -> None:
        self.node, self._document = coin.SoSwitch(), document
        self._labels = [self._add(mark) for mark in sorted(marks, key=lambda m: _PRECEDENCE.index(m.role))]
        self._seen: object = None
        self._timer = QtCore.QTimer()
        self._timer.timeout.connect(self._spread)

    def show(self, is_shown: bool) -> None:
        if is_shown != self._timer.isActive():
            self.node.whichChild = coin.SO_SWITCH_ALL if is_shown else coin.SO_SWITCH_NONE
            if is_shown:
                self._timer.start(_POLL_MS)
                self._spread()
            else:
                self._timer.stop()

    def _add(self, mark: Mark) -> _Label:
        text, label = text_of(mark), coin.SoType.fromName("SoFrameLabel").createInstance()
        label.getField("size").setValue(_POINTS)
        label.getField("backgroundColor").setValue(picture.COLORS[mark.role])
        label.getField("string").setValue(text)
        # The blocks' figures go below the blocks, as the room above the carriage is crowded.
        is_on_block = mark.role in (picture.BLOCK, picture.WORST_BLOCK)
        hangs = is_on_block or mark.role == picture.GRAVITY
        side, share = {picture.CENTER: ("RIGHT", 1), picture.PAYLOAD: ("LEFT", 0)}.get(
            mark.role, ("CENTER", 0.5)
        )
        label.getField("horAlignment").set(side)
        label.getField("vertAlignment").set("TOP" if hangs else "BOTTOM")
        anchor = mark.point if mark.pulls != is_on_block else mark.point - mark.arrow
        group, shift = coin.SoSeparator(), coin.SoTranslation()
        shift.translation.setValue(tuple(anchor))
        group.addChild(shift)
        group.addChild(label)
        self.node.addChild(group)
        metrics = QtGui.QFontMetrics(QtGui.QFont(_FONT, _POINTS))
        width, height = metrics.horizontalAdvance(text) + _PADDING, metrics.height() + _PADDING
        return _Label(
            anchor, shift, QtCore.QRect(-round(share * width), -height if hangs else 0, width, height)
        )

    def _spread(self) -> None:
        if not self._labels or self._document not in FreeCAD.listDocuments():
            self._timer.stop()
            return
        view = FreeCADGui.getDocument(self._document).ActiveView
        if not hasattr(view, "getPointOnScreen"):  # a spreadsheet or a drawing is in front
            return
        points = [view.getPointOnScreen(label.anchor) for label in self._labels]
        seen = [(x - points[0][0], y - points[0][1]) for x, y in points]
        if seen == self._seen:
            return
        self._seen, turn = seen, view.getCameraOrientation()
        reach = max((label.anchor - self._labels[0].anchor).Length for label in self._labels)
        taken: list[QtCore.QRect] = []
        for label, point in zip(self._labels, points):
            box = label.box.translated(*point)
            free = (step for step in _STEPS if not any(map(box.translated(*step).intersects, taken)))
            right, up = next(free, (0, 0))
            taken.append(box.translated(right, up))
            pixels = (
                view.getPointOnScreen(label.anchor + turn.multVec(FreeCAD.Vector(0, reach, 0)))[1] - point[1]
            )
            aside = turn.multVec(FreeCAD.Vector(right, up, 0)) * (reach / pixels if pixels else 0.0)
            label.shift.translation.setValue(tuple(label.anchor + aside))


def text_of(mark: Mark) -> str:
    name = tr("Drive") if mark.role == picture.DRIVE else mark.name
    if mark.mass is not None:
        return f"{name} {figure_text(mark.mass, units.MASS)}".strip()
    return name if mark.force is None else f"{name} {figure_text(mark.force, units.FORCE)}".strip()
