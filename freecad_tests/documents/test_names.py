"""Objects whose internal names are not ASCII, as FreeCAD allows from 1.1 on."""

import zipfile

import FreeCAD
import pytest

from LinearGuideWB import api
from LinearGuideWB.assembly.files.index import Damaged, Index

from ..assembly.build import said
from ..cli.running import answer
from .machine import box
from .test_half_read import machine, rewrite


@pytest.mark.parametrize("name", ["Träger", "Стол", "工作台"])
def test_such_a_file_is_sound_until_its_shape_is_missing(doc, tmp_path, name):
    axis = api.make_axis(doc, "HGH20CA")
    table = box(doc, name, (300, 300, 20), axis.CarriagePlacement.Base - FreeCAD.Vector(150, 150, 0))
    stated = {"load_factor": 1.5, "required_safety": 3, "required_life_km": 1000}
    api.make_check(doc, axis, [table], 0.5, 2, default_density=2700, include_guide_mass=False, **stated)
    path, internal = tmp_path / "machine.FCStd", table.Name
    doc.saveAs(str(path))
    FreeCAD.closeDocument(doc.Name)
    result = api.evaluate(FreeCAD.openDocument(str(path)).Check)
    assert (result.status, result.mass_kg) == ("pass", pytest.approx(4.86))
    assert answer(0, "check", path)["status"] == "pass" and internal in Index(str(path)).stamps
    with zipfile.ZipFile(path) as whole, zipfile.ZipFile(tmp_path / "cut.FCStd", "w") as cut:
        for member in filter(str.isascii, whole.namelist()):
            if not member.startswith((internal, "PartShape")):
                cut.writestr(member, whole.read(member))
    with pytest.raises(Damaged, match="is missing"):
        Index(str(tmp_path / "cut.FCStd"))


def test_a_freecad_that_renames_such_an_object_has_not_read_the_file_whole(doc, tmp_path):
    path, _ = machine(tmp_path)
    for _ in ("in the list of objects", "with its data"):
        rewrite(path, 'name="Spare"', 'name="Träger"')
    doc = FreeCAD.openDocument(str(path))
    is_renamed = doc.getObject("Träger") is None
    assert is_renamed == (FreeCAD.Version()[:2] in (["0", "20"], ["1", "0"]))
    assert said(api.bom(doc).warnings, "Träger", "loses every link") == is_renamed
