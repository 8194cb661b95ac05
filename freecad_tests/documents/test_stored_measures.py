"""Measures from an earlier opening save the work, and never stand for a shape that has changed."""

import os
import shutil
import zipfile
from pathlib import Path

import FreeCAD
import Part
import pytest
from FreeCAD import Vector

from LinearGuideWB import api
from LinearGuideWB.assembly.files import measures
from LinearGuideWB.assembly.shapes import solids

from ..assembly.build import add, assert_mass, at, cube, link, part, reopen, said, solid, weigh
from . import survey


def bar(length):
    """A gram for each 10 mm. Those from 10 to 99 mm are stored in as many bytes."""
    return Part.makeBox(length, 10, 10)


def close_all():
    for name in list(FreeCAD.listDocuments()):
        FreeCAD.closeDocument(name)


def opened(path):
    close_all()
    return FreeCAD.openDocument(str(path))


def swap_shape(path, name, shape):
    """As no FreeCAD would: the date inside stays, and so do the file's own time and size."""
    before = os.stat(path)
    with zipfile.ZipFile(path) as archive:
        members = {member: archive.read(member) for member in archive.namelist()}
    [member] = [it for it in members if it in (f"{name}.Shape.brp", "PartShape.brp")]
    members[member] = shape.exportBrepToString().encode()
    with zipfile.ZipFile(path, "w") as archive:
        for member, content in members.items():
            archive.writestr(member, content)
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))


@pytest.fixture
def path(doc, tmp_path, measured):
    """A file whose bar of 20 mm was weighed before it was saved."""
    weigh(solid(doc, "Bar", bar(20)))
    doc.recompute()
    doc.saveAs(str(tmp_path / "bar.FCStd"))
    measured.clear()
    return tmp_path / "bar.FCStd"


def test_an_unchanged_file_is_not_measured_again_also_in_another_folder(path, tmp_path, measured):
    (tmp_path / "moved").mkdir()
    for place in (path, shutil.copy(path, tmp_path / "moved")):
        assert_mass(weigh(opened(place).Bar), 2, (10, 5, 5))
    assert not measured


def test_parts_that_were_weighed_after_saving_or_opening_are_kept_too(doc, tmp_path, measured):
    solid(doc, "Bar", bar(20)), solid(doc, "Other", bar(40))
    doc.saveAs(str(tmp_path / "two.FCStd"))
    weigh(doc.Bar)
    weigh(opened(tmp_path / "two.FCStd").Other)
    doc = opened(tmp_path / "two.FCStd")
    assert_mass(weigh(doc.Bar, doc.Other), 6, (100 / 6, 5, 5))
    assert len(measured) == 2


def test_place_scale_and_density_are_read_anew(path, measured):
    doc = opened(path)
    doc.Bar.Placement = at(100, turn=90)
    api.set_density(doc.Bar, 3000)
    doc.recompute()
    assert_mass(weigh(doc.Bar), 6, (95, 10, 5))
    link(doc, doc.Bar, ScaleVector=Vector(2, 1, 3))
    doc = reopen(doc, folder=None)
    assert_mass(weigh(doc.Bar), 6, (95, 10, 5))
    assert_mass(weigh(doc.Link), 36, (20, 5, 15))
    assert not measured


def test_an_edit_counts_at_once_and_so_do_its_undo_and_redo(path):
    doc = opened(path)
    doc.UndoMode = 1
    doc.openTransaction("Longer")
    doc.Bar.Shape = bar(30)
    doc.commitTransaction()
    assert_mass(weigh(doc.Bar), 3, (15, 5, 5))
    doc.save()
    doc.undo()
    assert_mass(weigh(doc.Bar), 2, (10, 5, 5))
    doc = opened(path)
    assert_mass(weigh(doc.Bar), 3, (15, 5, 5))


@pytest.mark.parametrize("weighs_first", [False, True])
def test_an_edit_that_was_saved_unweighed_is_measured(path, weighs_first):
    doc = opened(path)
    if weighs_first:
        weigh(doc.Bar)
    doc.Bar.Shape = bar(30)
    assert_mass(weigh(reopen(doc, folder=None).Bar), 3, (15, 5, 5))


@pytest.mark.parametrize("how", ["close", "revert", "copy"])
def test_an_edit_that_was_weighed_but_not_saved_leaves_no_trace(path, tmp_path, how):
    doc = opened(path)
    doc.Bar.Shape = bar(30)
    weigh(doc.Bar)
    if how == "copy":
        doc.saveCopy(str(tmp_path / "copy.FCStd"))
    if how == "revert":
        doc.restore()
        assert_mass(weigh(doc.getObject("Bar")), 2, (10, 5, 5))
    assert_mass(weigh(opened(path).Bar), 2, (10, 5, 5))


def test_a_new_part_under_an_old_name_is_measured(path):
    doc = opened(path)
    doc.removeObject("Bar")
    assert_mass(weigh(solid(doc, "Bar", bar(30))), 3, (15, 5, 5))


@pytest.mark.parametrize("assigns", [False, True])
def test_a_compound_that_grows_in_place_is_measured(doc, tmp_path, assigns):
    bars = Part.makeCompound([bar(20)])
    weigh(solid(doc, "Bar", bars))
    bars.add(bar(20).translated(Vector(0, 20, 0)))
    if assigns:
        doc.Bar.Shape = bars
        assert_mass(weigh(doc.Bar), 4, (10, 15, 5))
    assert_mass(weigh(reopen(doc, folder=tmp_path).Bar), 4, (10, 15, 5))


def test_a_shape_that_was_swapped_inside_the_file_is_measured(path):
    close_all()
    swap_shape(path, "Bar", bar(30))
    assert_mass(weigh(opened(path).Bar), 3, (15, 5, 5))


def test_a_file_that_is_replaced_while_it_is_open_is_not_taken_for_the_open_one(path, tmp_path):
    doc = opened(path)
    doc.Bar.Shape = bar(30)
    doc.saveCopy(str(tmp_path / "longer.FCStd"))
    doc = opened(path)
    shutil.copyfile(tmp_path / "longer.FCStd", path)
    assert_mass(weigh(doc.Bar), 2, (10, 5, 5))
    assert_mass(weigh(opened(path).Bar), 3, (15, 5, 5))


class Rebuilt:
    """As an add-on that builds its shape anew on opening, from something outside the file."""

    length = 20

    def slotChangedObject(self, obj, name):
        if name == "Shape" and obj.Document.Restoring and "Restore" not in obj.State and self.length:
            length, self.length = self.length, 0
            obj.Shape = bar(length)


@pytest.mark.parametrize("stored", [bar(10), Part.Shape()], ids=["a shape", "no shape"])
def test_a_shape_that_is_rebuilt_on_opening_is_measured(doc, tmp_path, stored):
    solid(doc, "Bar", stored)
    doc.saveAs(str(tmp_path / "bar.FCStd"))
    for length in (20, 30):
        add_on = Rebuilt()
        add_on.length = length
        FreeCAD.addDocumentObserver(add_on)
        try:
            doc = opened(tmp_path / "bar.FCStd")
        finally:
            FreeCAD.removeDocumentObserver(add_on)
        if add_on.length:  # FreeCAD 0.20 tells nothing of an empty shape
            doc.Bar.Shape = bar(length)
        assert_mass(weigh(doc.Bar), length / 10, (length / 2, 5, 5))


def test_what_is_wrong_with_a_shape_is_kept_with_its_measures(doc, tmp_path, measured):
    cover = solid(doc, "Cover", Part.Shell(Part.makeBox(50, 50, 50).Faces[:5]))
    letter = solid(doc, "Letter", Part.makePlane(1, 1), at(z=100))
    before = weigh(part(doc, "All", [cube(doc), cover, letter])).to_dict()
    after = weigh(reopen(doc, folder=tmp_path).All).to_dict()
    assert after == before and len(measured) == 3
    assert said(after["warnings"], "Cover", "open shell") and said(after["warnings"], "Letter", "0.001 g")


@pytest.mark.parametrize("harm", [lambda data: data[:-9], lambda data: data[:20] + b"?" + data[21:], bytes])
def test_a_damaged_store_only_costs_time(path, measured, harm):
    store = Path(measures._path_for(opened(path)))
    store.write_bytes(b"" if harm is bytes else harm(store.read_bytes()))
    assert_mass(weigh(opened(path).Bar), 2, (10, 5, 5))
    assert len(measured) == 1


def test_without_a_cache_folder_all_is_weighed_alike(doc, tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setattr(FreeCAD, "getUserCachePath", lambda: str(tmp_path / "file" / "cache"))
    weigh(part(doc, "All", [solid(doc, "Bar", bar(20), at(y=20 * n)) for n in range(3)]))
    assert_mass(weigh(reopen(doc, folder=tmp_path).All), 6, (10, 25, 5))


def test_the_oldest_stores_go(doc, tmp_path, monkeypatch):
    monkeypatch.setattr(measures, "MOST_FILES", 2)
    weigh(cube(doc))
    for number in range(4):
        doc.saveAs(str(tmp_path / f"{number}.FCStd"))
    assert len(os.listdir(measures.folder())) == 2 and os.path.exists(measures._path_for(doc))


def save_a_linked_machine(folder):
    parts, doc = FreeCAD.newDocument("parts"), FreeCAD.newDocument("machine")
    solid(parts, "Bar", bar(20)), add(parts, "Part::Box", "Box")
    parts.recompute()
    for each in (parts, doc):
        each.saveAs(str(folder / f"{each.Name}.FCStd"))
    moving = [link(doc, parts.Bar), link(doc, parts.Box)]
    api.make_check(doc, api.make_axis(doc, "MGN12H"), moving, default_density=1000, include_guide_mass=False)
    doc.save()


def check_it(folder):
    """Returns the grams, and how many shapes were measured for them."""
    shapes, measure = [], solids.measure
    solids.measure = lambda shape, *more: shapes.append(shape) or measure(shape, *more)
    [check] = api.checks(FreeCAD.openDocument(str(folder / "machine.FCStd")))
    return round(api.evaluate(check).mass_kg * 1000, 6), len(shapes)


def test_a_new_freecad_measures_only_the_linked_part_that_was_edited_without_the_add_on(
    user, stranger, tmp_path
):
    user.run(save_a_linked_machine, tmp_path)
    assert user.run(check_it, tmp_path) == (3, 0)
    stranger.run(survey.lengthen_the_box, tmp_path / "parts.FCStd")
    assert user.run(check_it, tmp_path) == (7, 1)
