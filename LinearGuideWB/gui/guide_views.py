"""The view providers of rails, blocks, axes and mounting holes. Documents store them by module and name."""

from __future__ import annotations

from typing import TYPE_CHECKING

import FreeCAD

from ..assembly import kinds
from ..assembly.tree.roles import body_of
from ..document.guides.membership import axis_of, members_of
from ..document.joints.linkage import linkage_of
from ..document.proxy import is_replaying
from ..editing import drilling
from ..geometry import block_solid
from .axis_scene import AxisScene
from .dragging import follow_drag
from .holes import other_files
from .view_provider import View
from .widgets.qt import tr

if TYPE_CHECKING:
    from FreeCADGui import ViewProviderDocumentObject
    from pivy import coin

_RAIL, _STEEL, _CAP, _NIPPLE = (0.72, 0.76, 0.80), (0.88, 0.90, 0.93), (0.18, 0.68, 0.38), (0.83, 0.66, 0.22)
_APPEARANCES = ("ShapeColor", "LineColor", "PointColor", "Transparency", "LineWidth", "DisplayMode")


class _GuideView(View):
    def edit(self, obj: FreeCAD.DocumentObject) -> None:
        from .guide.panel import GuidePanel

        whole = obj if self.KIND == kinds.AXIS else axis_of(obj) or obj
        GuidePanel(obj.Document, kinds.kind_of(whole), whole).show()

    def updateData(self, obj: FreeCAD.DocumentObject, name: str) -> None:
        if name == "Axis" and obj.Axis and not is_replaying(obj.Document):
            # The tree asks for an object's children only when a property of it is written.
            obj.Axis.Warnings = obj.Axis.Warnings
        axis = getattr(obj, "Axis", None) if name == "Placement" else None
        view = axis.ViewObject.Proxy if axis is not None and axis.ViewObject else None
        if isinstance(view, AxisView) and view.scene:
            view.scene.place(obj)

    def canDelete(self, linked: FreeCAD.DocumentObject) -> bool:
        return linked is getattr(self.obj, "Axis", None)


class RailView(_GuideView):
    KIND = kinds.RAIL
    ICON = "rail"

    def set_up(self, view: ViewProviderDocumentObject) -> None:
        view.ShapeColor, view.LineWidth, view.PointSize = _RAIL, 1, 1


class BlockView(_GuideView):
    KIND = kinds.BLOCK
    ICON = "block"

    _is_painting = False

    def set_up(self, view: ViewProviderDocumentObject) -> None:
        view.ShapeColor, view.LineWidth, view.PointSize = _STEEL, 1, 1
        if "CapColor" not in view.PropertiesList:
            view.addProperty(
                "App::PropertyColor", "CapColor", "Object Style", tr("The color of the end caps")
            )
        view.CapColor = _CAP
        self._paint(view)

    def updateData(self, obj: FreeCAD.DocumentObject, name: str) -> None:
        super().updateData(obj, name)
        if name == "ShapeKey":  # unlike Shape, it stays as it is when the block moves
            self._paint(obj.ViewObject)

    def onChanged(self, view: ViewProviderDocumentObject, name: str) -> None:
        if name in ("CapColor", "ShapeColor", "ShapeAppearance") and not is_replaying(view.Object.Document):
            self._paint(view)

    def _paint(self, view: ViewProviderDocumentObject) -> None:
        shape = view.Object.Shape
        if self._is_painting or shape.isNull() or "CapColor" not in view.PropertiesList:
            return
        self._is_painting = True
        try:
            colors = {
                block_solid.STEEL: view.ShapeColor,
                block_solid.CAP: view.CapColor,
                block_solid.NIPPLE: _NIPPLE,
            }
            transparency = view.Transparency
            view.DiffuseColor = [colors[role][:3] for role in block_solid.face_roles(shape)]
            if transparency:
                view.Transparency = 0
                view.Transparency = transparency
        finally:
            self._is_painting = False


class AxisView(_GuideView):
    KIND = kinds.AXIS
    ICON = "axis"

    scene: AxisScene | None = None  # FreeCAD adds the display modes only after `attach`

    def getElementPicked(self, point: coin.SoPickedPoint) -> str | None:
        return self.scene.element_at(point) if self.scene else None

    def getDetailPath(self, subname: str, path: coin.SoPath, appends: bool) -> object:
        return self.scene.detail_of(subname, path, appends) if self.scene else False

    def claimChildren(self) -> list[FreeCAD.DocumentObject]:
        return list(members_of(self.obj).values()) if self.obj is not None else []

    def updateData(self, obj: FreeCAD.DocumentObject, name: str) -> None:
        if name in ("Placement", "Warnings") and not obj.Document.Restoring:
            self.show_parts()

    def finishRestoring(self) -> None:
        self.show_parts()

    def show_parts(self) -> None:
        view = self.obj.ViewObject
        if view.SwitchNode.getNumChildren():
            self.scene = self.scene or AxisScene(view)
            self.scene.update()

    def show_drag(self) -> None:
        follow_drag(self.obj)

    def onChanged(self, view: ViewProviderDocumentObject, name: str) -> None:
        if name == "Visibility" and not is_replaying(view.Object.Document):
            for member in members_of(view.Object).values():
                member.Visibility = view.Visibility

    def before_deletion(self, obj: FreeCAD.DocumentObject) -> None:
        """Deletes the axis's rails and blocks with it.

        Holes stay as they are, and a check says what it has lost.
        """
        if linkage := linkage_of(obj):
            linkage.release()
        for member in reversed(members_of(obj).values()):
            member.Document.removeObject(member.Name)


class HolesView(View):
    KIND = kinds.HOLES
    ICON = "holes"

    def attach(self, view: ViewProviderDocumentObject) -> None:
        super().attach(view)
        other_files.load_whole_once_open(view.Object)

    def edit(self, obj: FreeCAD.DocumentObject) -> None:
        from .holes.panel import EditHolesPanel

        EditHolesPanel(obj).show()

    def claimChildren(self) -> list[FreeCAD.DocumentObject]:
        base = getattr(self.obj, "Base", None)
        return [] if base is None else [base]

    def updateData(self, obj: FreeCAD.DocumentObject, name: str) -> None:
        """Gives a new drilled part the look of the part before the holes."""
        is_new = name == "Guides" and obj.Shape.isNull() and not is_replaying(obj.Document)
        source = (body_of(obj) or getattr(obj, "Base", None)) if is_new else None
        if source is not None:
            for appearance in _APPEARANCES:
                setattr(obj.ViewObject, appearance, getattr(source.ViewObject, appearance))

    def before_deletion(self, obj: FreeCAD.DocumentObject) -> None:
        drilling.give_back_part(obj)


VIEWS: list[type[View]] = [RailView, BlockView, AxisView, HolesView]
