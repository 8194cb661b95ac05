"""A check's marks as Coin nodes. They are no shapes, so no mass, BOM or export can pick them up."""

from __future__ import annotations

from typing import Sequence

import FreeCAD
from pivy import coin

from .... import units
from ...widgets.figure_field import figure_text
from ...widgets.qt import tr
from . import picture
from .picture import Mark

_COLORS = {
    picture.CENTER: (0.15, 0.15, 0.17),
    picture.GRAVITY: (0.62, 0.47, 0.0),
    picture.DRIVE: (0.05, 0.5, 0.2),
    picture.PAYLOAD: (0.5, 0.22, 0.7),
    picture.FORCE: (0.5, 0.22, 0.7),
    picture.BLOCK: (0.05, 0.35, 0.8),
    picture.WORST_BLOCK: (0.85, 0.33, 0.0),
    picture.FRAME: (0.4, 0.43, 0.47),
}
# As shares of the longest arrow.
_SHAFT_RADIUS, _HEAD_RADIUS, _HEAD_LENGTH, _SPOT_RADIUS = 0.014, 0.04, 0.11, 0.04


def scene_of(
    marks: Sequence[Mark], size: float, container: FreeCAD.Matrix
) -> tuple[coin.SoNode, coin.SoSwitch]:
    """All of it, and the switch for its labels. `container` places what holds the check."""
    root, labels = coin.SoAnnotation(), coin.SoSwitch()  # over the parts, which would hide most of it
    root.addChild(_node(coin.SoPickStyle, style=coin.SoPickStyle.UNPICKABLE))
    # Nothing here is tested for depth, so the far sides must not be drawn.
    hints = coin.SoShapeHints
    root.addChild(_node(hints, vertexOrdering=hints.COUNTERCLOCKWISE, shapeType=hints.SOLID))
    root.addChild(_transform(FreeCAD.Placement(container.inverse())))
    for mark in marks:
        root.addChild(_arrow(mark, size) if mark.arrow.Length else _spot(mark, size))
    labels.addChild(_group(*map(_label, marks)))
    root.addChild(labels)
    return root, labels


def text_of(mark: Mark) -> str:
    name = tr("Drive") if mark.role == picture.DRIVE else mark.name
    if mark.mass is not None:
        return f"{name} {figure_text(mark.mass, units.MASS)}".strip()
    return name if mark.force is None else f"{name} {figure_text(mark.force, units.FORCE)}".strip()


def _arrow(mark: Mark, size: float) -> coin.SoNode:
    length = mark.arrow.Length
    thick = size * (0.5 if mark.role in (picture.FRAME, picture.GRAVITY) else 1)
    head = min(_HEAD_LENGTH * thick, 0.7 * length)
    turn = FreeCAD.Rotation(FreeCAD.Vector(0, 1, 0), mark.arrow)  # Coin's cones point along Y
    return _group(
        _material(mark),
        _transform(FreeCAD.Placement(mark.point, turn)),
        _node(coin.SoTranslation, translation=(0, -(length + head) / 2, 0)),
        _node(coin.SoCylinder, radius=_SHAFT_RADIUS * thick, height=length - head),
        _node(coin.SoTranslation, translation=(0, length / 2, 0)),
        _node(coin.SoCone, bottomRadius=_HEAD_RADIUS * thick, height=head),
    )


def _spot(mark: Mark, size: float) -> coin.SoNode:
    """With a white rim, to be seen on any ground."""
    return _group(
        _node(coin.SoTranslation, translation=tuple(mark.point)),
        _node(coin.SoMaterial, emissiveColor=(1, 1, 1)),
        _node(coin.SoSphere, radius=_SPOT_RADIUS * size),
        _material(mark),
        _node(coin.SoSphere, radius=0.75 * _SPOT_RADIUS * size),
    )


def _label(mark: Mark) -> coin.SoNode:
    label = coin.SoType.fromName("SoFrameLabel").createInstance()
    label.getField("size").setValue(9)
    label.getField("backgroundColor").setValue(_COLORS[mark.role])
    label.getField("string").setValue(text_of(mark))
    # The blocks' figures go below the blocks, as the room above the carriage is crowded.
    is_on_block = mark.role in (picture.BLOCK, picture.WORST_BLOCK)
    side = {picture.CENTER: "RIGHT", picture.PAYLOAD: "LEFT"}.get(mark.role, "CENTER")
    label.getField("horAlignment").set(side)
    label.getField("vertAlignment").set("TOP" if is_on_block or mark.role == picture.GRAVITY else "BOTTOM")
    tail, tip = mark.point - mark.arrow, mark.point
    place = tip if mark.pulls != is_on_block else tail
    return _group(_node(coin.SoTranslation, translation=tuple(place)), label)


def _material(mark: Mark) -> coin.SoNode:
    color = _COLORS[mark.role]
    return _node(coin.SoMaterial, diffuseColor=color, emissiveColor=tuple(0.5 * part for part in color))


def _transform(placement: FreeCAD.Placement) -> coin.SoNode:
    return _node(coin.SoTransform, translation=tuple(placement.Base), rotation=placement.Rotation.Q)


def _group(*children: coin.SoNode) -> coin.SoNode:
    group = coin.SoSeparator()
    for child in children:
        group.addChild(child)
    return group


def _node(kind: type[coin.SoNode], **fields: object) -> coin.SoNode:
    node = kind()
    for name, value in fields.items():
        node.getField(name).setValue(value)
    return node
