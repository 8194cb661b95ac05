"""Whether a shape is still the one that was seen, wherever it has been moved since."""

from __future__ import annotations

import Part


class Identity:
    """Recognizes a shape again.

    It keeps the shape, since the place of a freed one in memory may pass to a new one.
    """

    __slots__ = ("shape", "_children")

    def __init__(self, shape: Part.Shape) -> None:
        self.shape = shape
        self._children = _children_of(shape)

    def matches(self, shape: Part.Shape) -> bool:
        return self.shape.isPartner(shape) and self._children == _children_of(shape)


def _children_of(shape: Part.Shape) -> int:
    """Counts the children of a shape.

    A script's `add` grows a compound in place, in every object that has it.
    """
    return 0 if shape.isNull() or shape.ShapeType == "Solid" else shape.countElement("SubShape")
