"""The carriage's outline in the 3D view, moved far more than it really is. It is no part of the document."""

from __future__ import annotations

import math
import time
from typing import Hashable, Sequence

import FreeCAD
import FreeCADGui
from pivy import coin

from ...assembly import kinds
from ...checking.posing import Setup
from ...document.frames import direction_in
from ...sizing.elastic.block_law import MICRONS
from ...sizing.elastic.figures import RigidMotion, Stiffness
from ...sizing.problem import ZERO
from ..check.drawing import picture
from ..check.drawing.labels import Labels
from ..check.drawing.picture import Mark
from ..check.drawing.scene import group_of, node_of, scene_of, transform_of
from ..widgets.qt import QtCore, tr
from .outline import outline_of, stamp_of

_COLOR, _LINE_WIDTH = (0.95, 0.35, 0.0), 1.3
_REACH = 0.07  # The outline's furthest point is moved by at most this share of its size.
_PERIOD, _FRAME_MS = 1.6, 50


class MovedOutline:
    def __init__(self, doc: FreeCAD.Document) -> None:
        self._document = doc.Name
        self.root, self.moved = coin.SoAnnotation(), coin.SoTransform()
        self._scenes: list[coin.SoGroup] = []
        self._labels: Labels | None = None
        self._stamp: Hashable = None
        self._box = FreeCAD.BoundBox()
        self._lines = coin.SoSeparator()
        self._motion, self._times = RigidMotion(ZERO, ZERO), 0.0
        self._timer = QtCore.QTimer()
        self._timer.timeout.connect(lambda: self._move(math.sin(2 * math.pi * time.monotonic() / _PERIOD)))

    def show_deflection(self, setup: Setup, found: Stiffness) -> float | None:
        """Shows the deflection, and returns how many times it is enlarged, or None where nothing moves."""
        frame, size, shown = setup.layout.frame, picture.size_of(setup), found.as_modelled
        tool, force = frame.multVec(FreeCAD.Vector(*shown.point)), direction_in(frame, shown.force or ZERO)
        marks = [Mark(picture.PAYLOAD, tool, FreeCAD.Vector(), tr("Tool"))]
        if force.Length:
            marks.append(Mark(picture.FORCE, tool, force * (0.6 * size / force.Length), force=force.Length))
        self._show(setup, shown.motion, marks, shown.point)
        return self._times or None

    def show_mode(self, setup: Setup, shape: RigidMotion, swings: bool) -> None:
        self._show(setup, shape, [], ZERO)
        if swings:
            self._timer.start(_FRAME_MS)

    def hide(self) -> None:
        self._timer.stop()
        self.root.removeAllChildren()
        if self._labels:
            self._labels.show(False)

    def close(self) -> None:
        self.hide()
        for scene in self._scenes:
            scene.removeChild(self.root)
        self._scenes = []
        self._mute_checks(False)

    def _show(self, setup: Setup, motion: RigidMotion, marks: Sequence[Mark], tool: Sequence[float]) -> None:
        self.hide()
        if not self._scenes:
            views = FreeCADGui.getDocument(self._document).mdiViewsOfType("Gui::View3DInventor")
            self._scenes = [view.getSceneGraph() for view in views]
            for scene in self._scenes:
                scene.addChild(self.root)
            self._mute_checks(True)
        self._trace(setup)
        self._motion, self._times = motion, _exaggeration(motion, self._box, FreeCAD.Vector(*tool))
        self._move(1.0)
        if self._times:
            self.root.addChild(
                group_of(
                    node_of(coin.SoPickStyle, style=coin.SoPickStyle.UNPICKABLE),
                    node_of(coin.SoLightModel, model=coin.SoLightModel.BASE_COLOR),
                    node_of(coin.SoBaseColor, rgb=_COLOR),
                    node_of(coin.SoDrawStyle, lineWidth=_LINE_WIDTH),
                    transform_of(FreeCAD.Placement(setup.layout.frame)),
                    self.moved,
                    self._lines,
                )
            )
        size = picture.size_of(setup)
        marks = [*picture.frame_marks(setup, size), *marks]
        self._labels = Labels(marks, self._document)
        self.root.addChild(scene_of(marks, size, FreeCAD.Matrix(), self._labels.node))
        self._labels.show(True)

    def _trace(self, setup: Setup) -> None:
        stamp = stamp_of(setup)
        if stamp != self._stamp:
            lines = outline_of(setup)
            corners = [point for line in lines for point in line]
            self._stamp, self._box = stamp, FreeCAD.BoundBox(0, 0, 0, 0, 0, 0)
            for point in corners:
                self._box.add(point)
            points, counts = coin.SoCoordinate3(), coin.SoLineSet()
            points.point.setValues(0, len(corners), list(map(tuple, corners)))
            counts.numVertices.setValues(0, len(lines), list(map(len, lines)))
            self._lines = group_of(points, counts)

    def _move(self, share: float) -> None:
        shift, turn = (FreeCAD.Vector(*part) * (share * self._times / MICRONS) for part in self._motion)
        rotation = FreeCAD.Rotation(turn, math.degrees(turn.Length)) if turn.Length else FreeCAD.Rotation()
        self.moved.translation.setValue(tuple(shift))
        self.moved.rotation.setValue(rotation.Q)

    def _mute_checks(self, is_muted: bool) -> None:
        doc = FreeCAD.listDocuments().get(self._document)
        for check in kinds.objects_of(doc, kinds.CHECK) if doc else ():
            if hasattr(check.ViewObject.Proxy, "mute"):
                check.ViewObject.Proxy.mute(is_muted)


def _exaggeration(motion: RigidMotion, box: FreeCAD.BoundBox, tool: FreeCAD.Vector) -> float:
    """Returns a round factor to enlarge the motion by, or 0 where nothing moves."""
    shift, turn = (FreeCAD.Vector(*part) * (1 / MICRONS) for part in motion)
    furthest = max((shift + turn.cross(point)).Length for point in (tool, *map(box.getPoint, range(8))))
    if furthest < 1e-9 or not box.DiagonalLength:
        return 0.0
    most = _REACH * box.DiagonalLength / furthest
    decade = 10.0 ** math.floor(math.log10(most))
    return max(factor * decade for factor in (1, 1.5, 2, 3, 5, 7) if factor == 1 or factor * decade <= most)
