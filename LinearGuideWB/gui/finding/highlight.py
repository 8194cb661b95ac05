"""Colors parts in the 3D view, through whatever stands before them, without touching the document."""

from __future__ import annotations

import contextlib
from typing import Iterable, Sequence

import FreeCAD
import FreeCADGui
from pivy import coin

from ...machine.contact.forms import as_matrix
from ...machine.contact.parts import PlacedPart

_MOST_DRAWN = 3000


class Highlight:
    def __init__(self, doc: FreeCAD.Document) -> None:
        self._root = coin.SoAnnotation()
        self._links: dict[FreeCAD.DocumentObject, FreeCADGui.LinkView] = {}
        views = FreeCADGui.getDocument(doc.Name).mdiViewsOfType("Gui::View3DInventor")
        self._graphs = [view.getSceneGraph() for view in views]
        for graph in self._graphs:
            graph.ref()  # the view may close first
            graph.insertChild(self._root, 0)  # It is drawn under the labels of a check.

    def show(self, layers: Iterable[tuple[Sequence[PlacedPart], str, float]]) -> None:
        """Draws the layers.

        Each has its bodies, its color as "r, g, b", and its transparency. The last lies on top.
        """
        self._root.removeAllChildren()
        style, binding = coin.SoPickStyle(), coin.SoMaterialBinding()
        style.style, binding.value = coin.SoPickStyle.UNPICKABLE, coin.SoMaterialBinding.OVERALL
        for node in (style, binding):
            node.setOverride(True)
            self._root.addChild(node)
        for bodies, color, transparency in layers:
            layer, material = coin.SoSeparator(), coin.SoMaterial()
            material.diffuseColor.setValue(*(int(part) / 255 for part in color.split(",")))
            material.emissiveColor.setValue(*(int(part) / 600 for part in color.split(",")))
            material.transparency = transparency
            material.setOverride(True)
            layer.addChild(material)
            for body in sorted(bodies, key=lambda body: -body.bulk)[:_MOST_DRAWN]:
                layer.addChild(self._node_of(body))
            self._root.addChild(layer)

    def remove(self) -> None:
        self._root.removeAllChildren()
        self._links.clear()
        for graph in self._graphs:
            graph.removeChild(self._root)
            graph.unref()
        self._graphs = []

    def _node_of(self, body: PlacedPart) -> coin.SoNode:
        """Returns the node that draws a part.

        FreeCAD cannot draw one solid of a shape alone, so its box stands for it.
        """
        shape = None if body.instance.item.piece else self._drawing_of(body.instance.obj)
        matrix = body.instance.matrix
        if shape is None:
            low, high = body.form.limits.reshape(2, 3)
            shape, middle = coin.SoCube(), FreeCAD.Vector(*(low + high) / 2)
            shape.width, shape.height, shape.depth = map(float, high - low)
            matrix = as_matrix(body.matrix) * FreeCAD.Placement(middle, FreeCAD.Rotation()).toMatrix()
        node, transform = coin.SoSeparator(), coin.SoMatrixTransform()
        transform.matrix.setValue(
            coin.SbMatrix(*(matrix.A[4 * row + at] for at in range(4) for row in range(4)))
        )
        node.addChild(transform)
        node.addChild(shape)
        return node

    def _drawing_of(self, obj: FreeCAD.DocumentObject) -> coin.SoNode | None:
        if obj not in self._links:
            with contextlib.suppress(ReferenceError, RuntimeError):  # Its file is loaded without a view.
                link = FreeCADGui.LinkView()
                link.setLink(obj)
                self._links[obj] = link
        return self._links[obj].RootNode if obj in self._links else None
