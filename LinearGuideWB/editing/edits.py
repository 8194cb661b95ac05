"""Makes and changes our objects. All is checked first, so bad input leaves the document as it was."""

from __future__ import annotations

import contextlib
import itertools
from typing import Any, Iterator, Mapping

import FreeCAD

from ..assembly import kinds
from ..assembly.tree.roles import is_assembly
from ..assembly.tree.sub_assemblies import SUB_ASSEMBLY
from ..document.check_fields import MOST_LOADS_OR_MOVES, checks_using
from ..document.fields import assign, checked_label
from ..document.guides.frozen import require_unfrozen
from ..document.guides.membership import axis_of
from ..document.joints.native import path_to
from ..document.proxy import Proxy
from ..document.settings import Spot
from ..document.stored_format import require_known_format
from ..errors import LinearGuideError, bad_value
from ..machine.checks.motions import require_room_for
from ..objects.axis import Axis, fill_slots
from ..objects.block import Block
from ..objects.check import Check, renew_checks
from ..objects.holes import MountingHoles
from ..objects.load import Load
from ..objects.machine import MachineSettings
from ..objects.move import Move
from ..objects.rail import FORMULAS, Rail

PROXIES: dict[str, type[Proxy]] = {
    p.KIND: p for p in (Rail, Block, Axis, Check, Load, Move, MountingHoles, MachineSettings)
}
_DUTIES = (Check, Load, Move, MachineSettings)


def require_document(doc: object) -> None:
    try:
        is_open = isinstance(doc, FreeCAD.Document) and doc.Name in FreeCAD.listDocuments()
    except ReferenceError:
        is_open = False
    if not is_open:
        raise bad_value("doc", type(doc).__name__, "an open FreeCAD document")


def require_kind(field: str, obj: Any, *allowed: str) -> type[Proxy]:
    try:
        is_object = isinstance(obj, FreeCAD.DocumentObject) and bool(obj.Name)
    except (ReferenceError, RuntimeError):
        is_object, obj = False, "a deleted object"
    if not is_object or kinds.kind_of(obj) not in allowed:
        raise bad_value(field, obj.Label if is_object else obj, f"a linear guide {' or '.join(allowed)}")
    require_known_format(obj)
    return PROXIES[kinds.kind_of(obj)]


def require_own_objects(
    doc: FreeCAD.Document,
    obj: FreeCAD.DocumentObject | None,
    proxy: type[Proxy],
    changes: Mapping[str, object],
) -> None:
    """Raises unless all that an object links to is in its document, and does not depend on it."""
    users = set() if obj is None or proxy is MountingHoles else {obj, *obj.InListRecursive}
    for name, value in changes.items():
        for linked in _objects_in(value):
            if obj is not None and linked in users:
                raise bad_value(
                    name, linked.Label, f"something that does not depend on {obj.Label} or hold it"
                )
            is_shown_by_link = isinstance(value, Spot) and value.via and linked is value.owner
            if linked.Document is not doc and not is_shown_by_link:
                raise bad_value(name, linked.Label, f"in {doc.Label}; pick the link that brings it in")


@contextlib.contextmanager
def one_step(doc: FreeCAD.Document, name: str) -> Iterator[None]:
    """Opens an undo step, unless the caller has one open."""
    if doc.HasPendingTransaction or FreeCAD.getActiveTransaction():
        yield
        return
    doc.openTransaction(name)
    try:
        yield
    except BaseException:
        doc.abortTransaction()
        raise
    doc.commitTransaction()


def make(
    proxy: type[Proxy],
    doc: FreeCAD.Document,
    arguments: Mapping[str, object],
    container: FreeCAD.DocumentObject | None,
    label: object,
    renews: bool = True,
) -> FreeCAD.DocumentObject:
    """Makes one of our objects.

    Without `renews`, the checks are left for the caller to bring up to date.
    """
    require_document(doc)
    _require_container(doc, container)
    label, changes = checked_label(label), proxy.parse(None, arguments)
    require_own_objects(doc, None, proxy, changes)
    proxy.validate_in(doc, None, proxy.settings(None, changes))
    container = container or _assembly_under(doc, changes.get("on"))
    obj = proxy.create(doc)
    obj.Label = label or free_label(doc, proxy.NAME, obj)
    proxy.write(obj, changes)
    if container is not None:
        container.addObject(obj)
    if proxy in _DUTIES:
        _bring_up_to_date(obj, renews)
        return obj
    made = [obj, *fill_slots(obj)] if proxy is Axis else [obj]
    doc.recompute(made)
    # Only building a shape shows that a row of the user's own catalog gives none.
    failed = [part.getStatusString() for part in made if not part.isValid()]
    if failed:
        for part in reversed(made):
            doc.removeObject(part.Name)
        raise LinearGuideError(failed[0])
    return obj


def add_to_check(
    check: FreeCAD.DocumentObject,
    proxy: type[Proxy],
    arguments: Mapping[str, object],
    label: object,
    name: str,
) -> FreeCAD.DocumentObject:
    """Adds a load or a move. Without a label it takes `name`, with a number if that is in use."""
    require_kind("check", check, kinds.CHECK)
    doc, listed = check.Document, "Moves" if proxy is Move else "Loads"
    if len(getattr(check, listed)) >= MOST_LOADS_OR_MOVES:
        raise LinearGuideError(f"{listed} of {check.Label} is full: the limit is {MOST_LOADS_OR_MOVES}.")
    changes = proxy.parse(None, arguments)
    require_own_objects(doc, check, proxy, changes)
    if proxy is Move:
        require_room_for(check, proxy.settings(None, changes))
    label = label or free_label(doc, name)
    child = make(proxy, doc, arguments, check.getParentGeoFeatureGroup(), label, renews=False)
    setattr(check, listed, [*getattr(check, listed), child])
    _bring_up_to_date(check)
    return child


def _bring_up_to_date(obj: FreeCAD.DocumentObject, renews: bool = True) -> None:
    """Brings a check or one of its inputs up to date.

    FreeCAD's recompute would also rebuild all parts that they link to.
    """
    if kinds.kind_of(obj) != kinds.CHECK and obj.isValid():
        obj.purgeTouched()
    elif not obj.isValid():  # Only a recompute takes an error back.
        obj.recompute()
    for check in [obj] if kinds.kind_of(obj) == kinds.CHECK else checks_using(obj):
        Check().invalidate(check)
    if renews:
        renew_checks(obj.Document)


def checked_edit(obj: FreeCAD.DocumentObject, arguments: Mapping[str, object]) -> dict[str, Any]:
    """Validates an edit, and returns the changes as they will be written."""
    proxy = require_kind("The object", obj, *PROXIES)
    if proxy in (Rail, Block) and (axis := axis_of(obj)) is not None and arguments:
        raise LinearGuideError(f"{obj.Label} belongs to {axis.Label}; change that instead.")
    require_unfrozen(obj)
    changes = proxy.parse(obj, arguments)
    require_own_objects(obj.Document, obj, proxy, changes)
    bound = dict(obj.ExpressionEngine)
    for field in proxy.FIELDS:
        expression = bound.get(field.name)
        if field.argument in changes and expression not in (None, *FORMULAS.values()):
            raise LinearGuideError(f"{field.name} of {obj.Label} is bound to {expression}; change it there.")
    settings = proxy.settings(obj, changes)
    proxy.validate_in(obj.Document, obj, settings)
    if proxy is Move:
        for check in (user for user in obj.InList if kinds.kind_of(user) == kinds.CHECK):
            require_room_for(check, settings)
    return changes


def edit(obj: FreeCAD.DocumentObject, arguments: Mapping[str, object], label: object = None) -> None:
    label, changes = checked_label(label), checked_edit(obj, arguments)
    proxy = PROXIES[kinds.kind_of(obj)]
    proxy.write(obj, changes)
    assign(obj, "Label", label or obj.Label)
    if proxy in _DUTIES:
        _bring_up_to_date(obj)
    else:
        obj.touch()
        obj.Document.recompute()


def _assembly_under(doc: FreeCAD.Document, spot: Spot | None) -> FreeCAD.DocumentObject | None:
    """Returns the assembly of the part that a guide is placed on, since the guide belongs to it."""
    path = path_to(*(spot.via or (spot.owner, ""))) if spot else []
    own = itertools.takewhile(lambda step: step.Document is doc and not step.isDerivedFrom("App::Link"), path)
    return next(
        (step for step in reversed(list(own)) if step.isDerivedFrom("App::Part") and _is_assembly(step)), None
    )


def _is_assembly(obj: FreeCAD.DocumentObject) -> bool:
    return is_assembly(obj) and obj.TypeId != SUB_ASSEMBLY


def _require_container(doc: FreeCAD.Document, container: FreeCAD.DocumentObject | None) -> None:
    is_object = isinstance(container, FreeCAD.DocumentObject)
    if container is not None and not (
        is_object
        and container.Document is doc
        and (container.isDerivedFrom("App::Part") or container.isDerivedFrom("App::DocumentObjectGroup"))
    ):
        raise bad_value(
            "container",
            container.Label if is_object else container,
            "a Part, assembly or group of the document",
        )


def _objects_in(value: object) -> Iterator[FreeCAD.DocumentObject]:
    if isinstance(value, FreeCAD.DocumentObject):
        yield value
    elif isinstance(value, (list, tuple)):
        for item in value:
            yield from _objects_in(item)


def free_label(doc: FreeCAD.Document, name: str, own: FreeCAD.DocumentObject | None = None) -> str:
    """Gives "Payload", then "Payload 2", where FreeCAD would make "Payload001". `own` may have it already."""
    labels = (name if number == 1 else f"{name} {number}" for number in itertools.count(1))
    return next(label for label in labels if doc.getObjectsByLabel(label) in ([], [own]))
