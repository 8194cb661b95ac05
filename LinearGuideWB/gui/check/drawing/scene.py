"""A check's marks as Coin nodes. They are no shapes, so no mass, BOM or export can pick them up."""

from __future__ import annotations

from typing import Sequence

import FreeCAD
from pivy import coin

from . import picture
from .picture import Mark

# These are shares of the longest arrow.
_SHAFT_RADIUS, _HEAD_RADIUS, _HEAD_LENGTH, _DOT_RADIUS = 0.014, 0.04, 0.11, 0.04


def scene_of(
    marks: Sequence[Mark], size: float, container: FreeCAD.Matrix, labels: coin.SoNode
) -> coin.SoNode:
    """Builds the nodes for the marks. `container` places what holds the check."""
    root = coin.SoAnnotation()  # It is drawn over the parts, which would hide most of it.
    root.addChild(node_of(coin.SoPickStyle, style=coin.SoPickStyle.UNPICKABLE))
    # Nothing here is tested for depth, so the far sides must not be drawn.
    hints = coin.SoShapeHints
    root.addChild(node_of(hints, vertexOrdering=hints.COUNTERCLOCKWISE, shapeType=hints.SOLID))
    root.addChild(transform_of(FreeCAD.Placement(container.inverse())))
    for mark in marks:
        root.addChild(_arrow(mark, size) if mark.arrow.Length else _dot(mark, size))
    root.addChild(labels)
    return root


def _arrow(mark: Mark, size: float) -> coin.SoNode:
    length = mark.arrow.Length
    thick = size * (0.5 if mark.role in (picture.FRAME, picture.GRAVITY) else 1)
    head = min(_HEAD_LENGTH * thick, 0.7 * length)
    turn = FreeCAD.Rotation(FreeCAD.Vector(0, 1, 0), mark.arrow)  # Coin's cones point along Y
    return group_of(
        _material(mark),
        transform_of(FreeCAD.Placement(mark.point, turn)),
        node_of(coin.SoTranslation, translation=(0, -(length + head) / 2, 0)),
        node_of(coin.SoCylinder, radius=_SHAFT_RADIUS * thick, height=length - head),
        node_of(coin.SoTranslation, translation=(0, length / 2, 0)),
        node_of(coin.SoCone, bottomRadius=_HEAD_RADIUS * thick, height=head),
    )


def _dot(mark: Mark, size: float) -> coin.SoNode:
    """Draws a spot with a white rim, to be seen on any ground."""
    return group_of(
        node_of(coin.SoTranslation, translation=tuple(mark.point)),
        node_of(coin.SoMaterial, emissiveColor=(1, 1, 1)),
        node_of(coin.SoSphere, radius=_DOT_RADIUS * size),
        _material(mark),
        node_of(coin.SoSphere, radius=0.75 * _DOT_RADIUS * size),
    )


def _material(mark: Mark) -> coin.SoNode:
    color = picture.COLORS[mark.role]
    return node_of(coin.SoMaterial, diffuseColor=color, emissiveColor=tuple(0.5 * part for part in color))


def transform_of(placement: FreeCAD.Placement) -> coin.SoNode:
    return node_of(coin.SoTransform, translation=tuple(placement.Base), rotation=placement.Rotation.Q)


def group_of(*children: coin.SoNode) -> coin.SoNode:
    group = coin.SoSeparator()
    for child in children:
        group.addChild(child)
    return group


def node_of(kind: type[coin.SoNode], **fields: object) -> coin.SoNode:
    node = kind()
    for name, value in fields.items():
        node.getField(name).setValue(value)
    return node
