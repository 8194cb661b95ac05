"""Assembly's own bill of materials lists an axis beside its rails and blocks. Only those are ordered."""

from __future__ import annotations

from collections import Counter, defaultdict
from typing import Iterator, Sequence

import FreeCAD

from ...assembly import kinds
from ...assembly.tree.sub_assemblies import SUB_ASSEMBLY, source_of
from ...observer import watch
from ..guides.membership import axis_of, members_of

_TYPE, _ASSEMBLY = "Assembly::BomObject", "Assembly::AssemblyObject"
_ORDER = "Order: "  # marks a description as ours, which the user's own never loses to
_LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"


def follow() -> None:
    watch.follow_type(_TYPE, _mend)
    watch.follow_type(_ASSEMBLY, renew_after)  # a file that it links may have changed while it was closed


def renew_after(obj: FreeCAD.DocumentObject) -> None:
    """Renews the bills after the object's recompute.

    A bill depends on none of its parts, so FreeCAD would leave it with their old codes.
    """
    watch.after_recompute(obj, _renew_all)


def _renew_all() -> None:
    for doc in FreeCAD.listDocuments().values():
        for sheet in doc.findObjects(_TYPE) if _TYPE in doc.supportedTypes() else ():
            if "Touched" not in sheet.State and _is_outdated(sheet):
                sheet.recompute()


def _is_outdated(sheet: FreeCAD.DocumentObject) -> bool:
    """Tells whether the sheet names a guide that is gone, lacks one, or has another code for one."""
    rows = list(_rows(sheet, _columns(sheet)))
    guides = list(filter(_is_guide, _listed(sheet)))
    now = {(obj.Label, _description(obj)) for obj in guides}
    written = {(_text(row["Name"]), _text(row.get("Description", ""))) for row in rows}
    single = {obj.Label for obj in guides if kinds.kind_of(obj) != kinds.AXIS}
    is_lacking = bool(rows) and not single <= {name for name, _ in written}
    return is_lacking or any(text.startswith(_ORDER) for _, text in written - now)


def _mend(sheet: FreeCAD.DocumentObject) -> None:
    """Corrects the sheet's lines for our guides, after FreeCAD has filled it anew."""
    columns = _columns(sheet)
    rows = list(_rows(sheet, columns))
    listed = _guides_in(rows, _listed(sheet))
    kept = [
        pair for index, pair in enumerate(zip(rows, listed)) if not _is_listed_in_parts(index, rows, listed)
    ]
    if not any(listed) and not any(_text(row.get("Description", "")).startswith(_ORDER) for row in rows):
        return
    numbers: list[int] = []
    for row, obj in kept:
        if "Description" in row and _is_ours(row["Description"]):  # FreeCAD passes it on by the label
            row["Description"] = "" if obj is None else f"'{_description(obj)}"
        if "Index" in row:
            level = row["Index"].count(".")
            numbers = [*numbers[:level], (numbers[level] if level < len(numbers) else 0) + 1]
            row["Index"] = "'" + ".".join(map(str, numbers))
    for index in range(len(rows)):
        for name, letter in columns.items():
            cell = f"{letter}{index + 2}"
            sheet.set(cell, kept[index][0][name] if index < len(kept) else "")
            sheet.recomputeCells(cell)  # a recompute of the sheet would fill it anew
    sheet.purgeTouched()


def _listed(sheet: FreeCAD.DocumentObject) -> list[FreeCAD.DocumentObject]:
    """Returns the objects of the sheet's lines, in FreeCAD's own order. The sheet has only their labels."""
    found: list[FreeCAD.DocumentObject] = []
    merges, only_parts = "Quantity" in _columns(sheet), sheet.getPropertyByName("onlyParts")
    has_parts, has_assemblies = map(sheet.getPropertyByName, ("detailParts", "detailSubAssemblies"))

    def add(children: Sequence[FreeCAD.DocumentObject]) -> None:
        first = len(found)
        for child in map(_shown_by, children):
            is_part = child.isDerivedFrom("App::Part")
            is_solid = child.isDerivedFrom("Part::Feature") and not only_parts
            if (is_part or is_solid) and not (merges and child in found[first:]):
                found.append(child)
                if is_part and (has_parts or (has_assemblies and child.TypeId == _ASSEMBLY)):
                    add(child.OutList)

    top = next((user for user in sheet.InList if user.TypeId == _ASSEMBLY), None)
    add(sheet.Document.RootObjectsIgnoreLinks if top is None else top.OutList)
    return found


def _shown_by(child: FreeCAD.DocumentObject) -> FreeCAD.DocumentObject:
    while child.TypeId == SUB_ASSEMBLY and (inserted := source_of(child)) is not None:
        child = inserted
    return child.getLinkedObject(True) if child.isDerivedFrom("App::Link") else child


def _guides_in(
    rows: Sequence[dict[str, str]], objects: Sequence[FreeCAD.DocumentObject]
) -> list[FreeCAD.DocumentObject | None]:
    """Returns the guide of each line, or None for other lines.

    Objects of different files may have one label, and then come in turn.
    """
    names, alike = [_text(row["Name"]) for row in rows], defaultdict(list)
    for obj in objects:
        alike[obj.Label].append(obj if _is_guide(obj) else None)
    for name, count in Counter(names).items():
        if (
            len(alike[name]) != count
        ):  # this FreeCAD merges other lines, so only a code that all share is sure
            is_sure = len({_description(obj) if obj else None for obj in alike[name]}) == 1
            alike[name] = [alike[name][0] if is_sure else None] * count
    return [alike[name].pop(0) for name in names]


def _is_guide(obj: FreeCAD.DocumentObject) -> bool:
    return kinds.kind_of(obj) in (kinds.AXIS, *kinds.GUIDE_KINDS)


def _columns(sheet: FreeCAD.DocumentObject) -> dict[str, str]:
    names = sheet.getPropertyByName("columnsNames")
    return dict(zip(names if isinstance(names, list) else (), _LETTERS))


def _text(contents: str) -> str:
    return contents.lstrip("'")


def _rows(sheet: FreeCAD.DocumentObject, columns: dict[str, str]) -> Iterator[dict[str, str]]:
    number = 2
    while "Name" in columns and sheet.getContents(f"{columns['Name']}{number}"):
        yield {name: sheet.getContents(f"{letter}{number}") for name, letter in columns.items()}
        number += 1


def _is_listed_in_parts(
    index: int, rows: list[dict[str, str]], listed: list[FreeCAD.DocumentObject | None]
) -> bool:
    """Tells whether a line is an axis whose parts have their own lines.

    An axis that is inserted by itself keeps its line.
    """
    axis = listed[index]
    if axis is None or kinds.kind_of(axis) != kinds.AXIS:
        return False
    parts, parent = members_of(axis).values(), _parent(rows[index])
    quantities = [
        row.get("Quantity") for row, obj in zip(rows, listed) if obj in parts and _parent(row) == parent
    ]
    return rows[index].get("Quantity") in quantities


def _parent(row: dict[str, str]) -> str:
    return row.get("Index", "").rpartition(".")[0]


def _is_ours(description: str) -> bool:
    return not description or _text(description).startswith(_ORDER)


def _description(obj: FreeCAD.DocumentObject) -> str:
    return _ORDER + _how_to_order(obj)


def _how_to_order(obj: FreeCAD.DocumentObject) -> str:
    if kinds.kind_of(obj) == kinds.AXIS:
        return f"{obj.RailCount} × {obj.OrderCode} for each"
    axis = axis_of(obj)
    if axis is None:
        return obj.OrderCode
    return f"{axis.OrderCode}, with its blocks" if kinds.kind_of(obj) == kinds.RAIL else "comes with its rail"
