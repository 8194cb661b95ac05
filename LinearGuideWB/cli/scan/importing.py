"""Makes a document of a STEP file."""

from __future__ import annotations

import os
import tempfile
from typing import Callable, NamedTuple

import FreeCAD
import Import
import Part

from ...errors import LinearGuideError
from ...findings import named
from .step_file import plain_step
from .step_records import Material, Records

# The user's own settings could merge all parts into one, or name them otherwise. They are never saved here.
_SETTINGS = {
    ("Mod/Import/hSTEP", "ReadShapeCompoundMode"): False,
    ("Mod/Import", "UseLinkGroup"): False,
    ("Mod/Import", "UseBaseName"): True,
    ("Mod/Import", "ExpandCompound"): False,
    ("Mod/Import", "ReduceObjects"): False,
    ("Mod/Import", "ShowProgress"): False,
    ("Document", "DuplicateLabels"): True,  # Each part then has its product's very name.
}


class Imported(NamedTuple):
    doc: FreeCAD.Document
    materials: dict[FreeCAD.DocumentObject, Material]
    lost_materials: bool = False  # The file names some that no part could be given.


def import_step(path: str, announce: Callable[[str], object]) -> Imported:
    with tempfile.TemporaryDirectory(dir=os.environ.get("FREECAD_USER_TEMP")) as folder:
        plain = os.path.abspath(plain_step(path, folder))
        records = Records(plain)
        beside = os.path.dirname(plain)
        if missing := [it for it in records.other_files() if not os.path.isfile(os.path.join(beside, it))]:
            raise LinearGuideError(f"{path} keeps parts in files that are not beside it: {named(missing)}.")
        announce(f"Reading {os.path.basename(path)}")
        doc = FreeCAD.newDocument("Scan")
        doc.Label = os.path.splitext(os.path.basename(path))[0]
        _insert(plain, doc)
    doc.recompute()
    parts = doc.findObjects("Part::Feature")
    if not any(part.Shape.countElement("Face") for part in parts):
        raise LinearGuideError(f"FreeCAD finds no shape in {path}.")
    # A container gets no material, since it would hand that on to parts whose own is not known.
    materials = records.materials()
    given = {part: materials[part.Label] for part in parts if part.Label in materials}
    return Imported(doc, given, not given and any(material.is_chosen for material in materials.values()))


def _insert(path: str, doc: FreeCAD.Document) -> None:
    if FreeCAD.Version()[0] == "0":  # Its importer crashes on many files, so the names are done without.
        doc.addObject("Part::Feature", "Solids").Shape = Part.read(path)
        return
    for (group, name), value in _SETTINGS.items():
        FreeCAD.ParamGet(f"User parameter:BaseApp/Preferences/{group}").SetBool(name, value)
    Import.insert(path, doc.Name)
