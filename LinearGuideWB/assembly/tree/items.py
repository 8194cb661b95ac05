"""What one walk has read from the documents: each object is asked once, however often it is linked."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, Callable, Iterable

import FreeCAD

from .. import kinds
from ..files.cards import Card, own_card
from ..marks import EXCLUDED, MARK_PROPERTIES, MASS
from .consumed import inputs_of
from .roles import Role, body_of, role_of
from .size_limits import check_depth

if TYPE_CHECKING:
    import Part

_STAND_INS = ("Assembly::AssemblyLink", "PartDesign::")


class Item:
    """Holds what a walk has read from one document object."""

    __slots__ = (
        "obj",
        "document",
        "name",
        "label",
        "type_id",
        "properties",
        "role",
        "marked",
        "may_stand_in",
        "may_overrule",
        "piece",
        "solid",
        "_shape",
    )

    def __init__(self, obj: FreeCAD.DocumentObject, properties: frozenset[str]) -> None:
        self.obj = obj
        full_name: str = obj.FullName
        self.document, _, self.name = full_name.partition("#")
        self.label: str = obj.Label
        if kinds.GIVEN_LABEL in properties and self.label == getattr(obj, kinds.GIVEN_LABEL):
            self.label = self.label.rpartition(" (")[0] or self.label  # This drops the model that we added.
        self.type_id = type_id = str(obj.TypeId)
        self.properties = properties
        self.role = role_of(obj, type_id, properties)
        self.marked = not MARK_PROPERTIES.isdisjoint(properties)
        if self.marked and self.role is Role.NONE and MASS in properties:
            self.role = Role.BARE_MASS
        self.may_stand_in = kinds.KIND_PROPERTY in properties or type_id.startswith(_STAND_INS)
        # Only such an item can state the mass of what it holds, or exclude that.
        self.may_overrule = self.may_stand_in or MASS in properties or EXCLUDED in properties
        self.piece = 0  # It counts from 1, for one solid of the object.
        self.solid: Any = None  # These are its measures, once they are known.
        self._shape: Part.Shape | None = None

    def get(self, name: str, default: Any = None) -> Any:
        """Returns the object's own property, never that of a link's source."""
        return getattr(self.obj, name) if name in self.properties else default

    @property
    def shape(self) -> Part.Shape:
        if self._shape is None:
            self._shape = self.obj.Shape
        return self._shape

    def placement(self) -> FreeCAD.Matrix:
        if "Placement" not in self.properties or self.role is Role.GROUP:
            return FreeCAD.Matrix()
        return self.obj.Placement.toMatrix()

    def card(self) -> Card | None:
        """Returns the object's FreeCAD material, unless that is Default."""
        return own_card(self.obj) if "ShapeMaterial" in self.properties else None


class Items:
    """Holds the items of one walk, and how they refer to each other."""

    def __init__(self) -> None:
        self.used: set[Item] = set()  # The result depends on these items.
        self._items: dict[FreeCAD.DocumentObject, Item] = {}
        self._property_sets: dict[tuple[str, ...], frozenset[str]] = {}
        self._lists: dict[Item, dict[FreeCAD.DocumentObject, int]] = {}
        self._members: dict[Item, dict[Item, int]] = {}
        self._inputs: dict[Item, dict[Item, None]] = {}
        self._consumers: dict[Item, list[Item]] = {}
        self._uses_up: dict[Item, bool] = {}

    def __getitem__(self, obj: FreeCAD.DocumentObject) -> Item:
        item = self._items.get(obj)
        if item is None:
            names = tuple(obj.PropertiesList)
            properties = self._property_sets.get(names)
            if properties is None:
                properties = self._property_sets[names] = frozenset(names)
            item = self._items[obj] = Item(obj, properties)
        return item

    def visited(self) -> set[tuple[str, str]]:
        return {(item.document, item.name) for item in self.used if item.role is not Role.NONE}

    def documents(self) -> set[FreeCAD.Document]:
        """Returns the documents of all that was looked at, since an unread object may look like nothing."""
        return {item.obj.Document for item in {it.document: it for it in self._items.values()}.values()}

    def members(self, item: Item) -> dict[Item, int]:
        """Returns what a container or an array lists, each with its index."""
        if item not in self._members:
            self._members[item] = {self[obj]: index for obj, index in self._listed(item).items()}
        return self._members[item]

    def holder(self, item: Item) -> Item | None:
        """Returns the container that the object is directly in."""
        # An App::Part also lists what is in the groups and link groups inside it.
        holders = [
            user
            for user in self._users(item, _may_hold)
            if user.role in _HOLDER_RANK and item.obj in self._listed(user)
        ]
        return min(holders, key=lambda it: (self.holds_variants(it), _HOLDER_RANK[it.role]), default=None)

    def holds_variants(self, item: Item) -> bool:
        """Tells whether the item is the link group in which a link keeps its variants.

        A link that varies its source lists all its copies in a link group, also those in a container.
        """
        users = item.obj.InList if item.role is Role.LINK_GROUP else ()
        return any(self[user].get("LinkCopyOnChangeGroup") is item.obj for user in users)

    def inputs(self, item: Item) -> dict[Item, None]:
        if item not in self._inputs:
            self._inputs[item] = {
                self[obj]: None for obj in inputs_of(item.obj, item.type_id, item.properties)
            }
        return self._inputs[item]

    def consumers(self, item: Item) -> list[Item]:
        """Returns the features that use the object up. A Body stands in for its features."""
        found = self._consumers.get(item)
        if found is None:
            found = self._consumers[item] = [
                self[body_of(user.obj) or user.obj]
                for user in self._users(item, _may_consume)
                if item in self.inputs(user) and self._replaces_inputs(user)
            ]
            axis = item.get("Axis") if item.role is Role.GUIDE else None
            if axis is not None and kinds.kind_of(axis) == kinds.AXIS:
                found += self.consumers(self[axis])
        return found

    def guides_of(self, axis: Item) -> list[Item]:
        users = self._users(axis, lambda obj: kinds.kind_of(obj) in kinds.GUIDE_KINDS)
        return sorted((user for user in users if user.get("Axis") is axis.obj), key=lambda user: user.obj.ID)

    def stands_for(self, item: Item) -> list[Item]:
        """Returns the item, then those whose mass, density and material it takes when it has none."""
        found = [item]
        if not item.may_stand_in:
            self.used.add(item)
            return found
        while True:
            check_depth(item.label, len(found))
            last = found[-1]
            if last.type_id == "Assembly::AssemblyLink":
                origin = last.get("LinkedObject")
            elif last.type_id.startswith("PartDesign::"):
                origin = body_of(last.obj)
            else:
                origin = last.get("Base") if last.get(kinds.KIND_PROPERTY) == kinds.HOLES else None
            if origin is None and last.role is Role.LINK and last is not item:
                origin = last.obj.getLinkedObject(False)
            if not isinstance(origin, FreeCAD.DocumentObject) or origin is last.obj:
                self.used.update(found)
                return found
            found.append(self[origin])

    def _listed(self, item: Item) -> dict[FreeCAD.DocumentObject, int]:
        if item not in self._lists:
            listed = item.get("ElementList") or (item.role is not Role.LINK and item.get("Group")) or ()
            self._lists[item] = {obj: index for index, obj in enumerate(listed) if obj is not None}
        return self._lists[item]

    def _users(self, item: Item, wanted: Callable[[FreeCAD.DocumentObject], bool]) -> list[Item]:
        return [self[obj] for obj in dict.fromkeys(item.obj.InList) if wanted(obj)]

    def _replaces_inputs(self, user: Item) -> bool:
        """Tells whether a feature uses up its inputs.

        A section, or a boolean that gives nothing, leaves its inputs as they are.
        """
        if user not in self._uses_up:
            has_result = user.role is Role.SHAPE and not user.shape.isNull()
            self._uses_up[user] = not has_result or user.shape.countElement("Face") > 0
        return self._uses_up[user]


def reachable(item: Item, step: Callable[[Item], Iterable[Item]]) -> list[Item]:
    """Returns all that one or more steps lead to, nearest first."""
    found, seen = [item], {item}
    for last in found:
        new = [other for other in dict.fromkeys(step(last)) if other not in seen]
        seen.update(new)
        found += new
    return found[1:]


_HOLDER_RANK = {Role.LINK: 0, Role.LINK_GROUP: 1, Role.GROUP: 2, Role.PART: 3}


def _may_hold(obj: FreeCAD.DocumentObject) -> bool:
    if obj.TypeId == "App::Link":
        return bool(obj.ElementCount)
    return obj.hasExtension("App::GroupExtension") or obj.hasExtension("App::LinkBaseExtension")


def _may_consume(obj: FreeCAD.DocumentObject) -> bool:
    return obj.TypeId.startswith(("Part::", "PartDesign::", "Mesh::", "Surface::"))
