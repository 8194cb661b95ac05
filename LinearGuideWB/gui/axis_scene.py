"""What a link to an axis shows: its rails and blocks. In its own place they show themselves."""

from __future__ import annotations

from typing import TYPE_CHECKING

import FreeCAD
import FreeCADGui
from pivy import coin

from ..document.guides import whole_axis
from ..document.guides.membership import members_of

if TYPE_CHECKING:
    from FreeCADGui import ViewProviderDocumentObject


class _Shown:
    """Draws one rail or block a second time from its own scene.

    It shows even where that is hidden.
    """

    def __init__(self, part: FreeCAD.DocumentObject) -> None:
        self.link, self.node, self.transform = FreeCADGui.LinkView(), coin.SoSeparator(), coin.SoTransform()
        self.link.setLink(part)
        self.node.addChild(self.transform)
        self.node.addChild(self.link.RootNode)


class AxisScene:
    """Holds what a link to an axis shows.

    A link always draws the view's display mode. The axis itself is switched to an empty one.
    """

    def __init__(self, view: ViewProviderDocumentObject) -> None:
        self._view = view
        self._shown: dict[FreeCAD.DocumentObject, _Shown] = {}
        self._whole, self._nothing = coin.SoSeparator(), coin.SoSeparator()
        for number in range(view.SwitchNode.getNumChildren()):
            view.SwitchNode.getChild(number).addChild(self._whole)
        view.SwitchNode.addChild(self._nothing)
        self._sensor = coin.SoFieldSensor(lambda *_: self.keep_empty(), None)
        self._sensor.setPriority(0)  # It fires at once, before anything is drawn.
        self._sensor.attach(view.SwitchNode.whichChild)
        self.keep_empty()

    def keep_empty(self) -> None:
        switch = self._view.SwitchNode
        empty = switch.findChild(self._nothing)
        if switch.whichChild.getValue() not in (coin.SO_SWITCH_NONE, empty):
            switch.whichChild = empty

    def update(self) -> None:
        parts = list(members_of(self._view.Object).values())
        if parts != list(self._shown):
            self._shown = {part: _Shown(part) for part in parts}
            self._whole.removeAllChildren()
            for shown in self._shown.values():
                self._whole.addChild(shown.node)
        for part in parts:
            self.place(part)

    def place(self, part: FreeCAD.DocumentObject) -> None:
        if shown := self._shown.get(part):
            own = self._view.Object.Placement.inverse() * part.Placement
            shown.transform.translation.setValue(*own.Base)
            shown.transform.rotation.setValue(*own.Rotation.Q)

    def element_at(self, point: coin.SoPickedPoint) -> str | None:
        """Names the picked element by the numbers of the whole, which are what Assembly's joints look up."""
        for part, shown in self._shown.items():
            if point.getPath().containsNode(shown.node):
                element = (shown.link.getElementPicked(point) or "").rpartition(".")[2]
                return whole_axis.element_of_whole(self._view.Object, part, element)
        return None

    def detail_of(self, subname: str, path: coin.SoPath, appends: bool) -> object:
        axis = self._view.Object
        name, dot, rest = subname.partition(".")
        found = (axis.Document.getObject(name), rest) if dot else whole_axis.element_of_part(axis, subname)
        if appends:
            path.append(self._view.RootNode)
            path.append(self._view.SwitchNode)
        shown = self._shown.get(found[0]) if found and found[0] else None
        if not (found and shown):
            return not subname
        for node in (self._view.SwitchNode.getChild(self._view.DefaultMode), self._whole, shown.node):
            path.append(node)
        return shown.link.getDetailPath(found[1], path) or True
