"""The object that the guide panel works on, and how its edits reach the document."""

from __future__ import annotations

from typing import Any, Callable, Mapping

import FreeCAD

from ... import api
from ...assembly import kinds
from ...catalog import library
from ...document.frames import X, container_matrix, direction_in
from ...document.guides.membership import blocks_following, members_of
from ...document.guides.product import Product, product_of, same_rail
from ...document.joints.linkage import linkage_of
from ...document.recomputing import recompute
from ...editing import carriage
from ...editing.edits import free_label
from ...errors import LinearGuideError
from ..context import active_container
from ..widgets.qt import tr
from .sizes import ENDS

_MAKERS: Mapping[str, Callable[..., FreeCAD.DocumentObject]] = {
    kinds.AXIS: api.make_axis,
    kinds.RAIL: api.make_rail,
    kinds.BLOCK: api.make_block,
}
_NAMES = {kinds.AXIS: tr("Axis"), kinds.RAIL: tr("Rail"), kinds.BLOCK: tr("Block")}


class Draft:
    """Holds the guide that is being edited.

    Only what the user has changed is written, so a guide keeps its own catalog row and its expressions.
    """

    def __init__(self, doc: FreeCAD.Document, kind: str, obj: FreeCAD.DocumentObject | None) -> None:
        self.doc, self.kind = doc, kind
        self.obj: FreeCAD.DocumentObject | Any = obj  # It is None only until it is first written.
        self.written: dict[str, object] = {}
        self._container = active_container(doc)
        self._first_label = obj.Label if obj else ""
        self._left_behind: list[str] = []
        self._changed_rail: FreeCAD.DocumentObject | None = None

    def write(self, arguments: Mapping[str, Any], product: Product) -> None:
        changes = {k: v for k, v in arguments.items() if k not in self.written or self.written[k] != v}
        if "model" in changes:
            changes.update({name: arguments[name] for name in arguments.keys() & {"options", *ENDS}})
        if "on" in changes:
            changes["alignment"] = arguments["alignment"]
        if "rail" in changes:
            changes.update({name: arguments[name] for name in arguments.keys() & {"position"}})
        rail = arguments.get("rail")
        if rail and "rail" not in changes and not same_rail(product.guide, product_of(rail).guide):
            api.edit(rail, model=library.unique_name(product.guide))  # The rail takes its blocks along.
            self._changed_rail = rail
        if self.obj is None:
            label = free_label(self.doc, _NAMES[self.kind])
            self.obj = _MAKERS[self.kind](self.doc, **arguments, container=self._container, label=label)
        elif changes and self.kind == kinds.AXIS:
            self._left_behind = carriage.change_axis(self.obj, changes) or self._left_behind
        elif changes:
            api.edit(self.obj, **changes)
        if self.kind == kinds.RAIL and "model" in changes and product.guide.block_spec:
            for block in blocks_following(self.obj):
                api.edit(block, model=library.unique_name(product.guide))
        self.written = dict(arguments)
        if not self.obj.isValid():
            raise LinearGuideError(self.obj.getStatusString())
        if "Touched" in self.obj.State:
            for failed in (used for used in self.obj.OutListRecursive if not used.isValid()):
                text = tr("The guide cannot be built while {part} has an error: {error}")
                raise LinearGuideError(text.format(part=failed.Label, error=failed.getStatusString()))

    def name(self, typed: str) -> None:
        """Labels the guide.

        Without a name, a guide keeps the one that it had, and a new axis is named for its direction.
        """
        wanted = typed.strip() or self._default_name()
        if self.obj.Label not in (wanted, label := free_label(self.doc, wanted, self.obj)):
            self.obj.Label = label
            recompute(self.doc)

    def _default_name(self) -> str:
        if self._first_label or self.kind != kinds.AXIS:
            return self._first_label or _NAMES[self.kind]
        along = direction_in(container_matrix(self.obj) * self.obj.Placement.toMatrix(), X)
        return tr("{letter} axis").format(letter=max(zip("XYZ", along), key=lambda it: abs(it[1]))[0])

    def cautions(self) -> list[str]:
        """Returns the guide's own warnings, and what the edit has done to the objects that depend on it."""
        found = list(self.obj.Warnings)
        if self._changed_rail:
            text = tr("{rail} is now {model}, with all its blocks.")
            found.append(text.format(rail=self._changed_rail.Label, model=self._changed_rail.Model))
        users = (self._changed_rail or self.obj).InListRecursive
        found += [f"{user.Label}: {user.getStatusString()}" for user in users if not user.isValid()]
        if self._left_behind:
            found.append(
                tr("These moving parts stay behind: {parts}").format(parts=", ".join(self._left_behind))
            )
        return found

    def discard(self) -> None:
        if self.obj is not None:
            if self.kind == kinds.AXIS and (linkage := linkage_of(self.obj)):
                linkage.release()
            members = members_of(self.obj).values() if self.kind == kinds.AXIS else ()
            for obj in reversed([self.obj, *members]):
                self.doc.removeObject(obj.Name)
