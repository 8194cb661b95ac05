"""Holes in the Bodies that an assembly links, in its own file and in another.

HGH20CA is 30 high, with M5 threads on 32 x 36; HGH25CA is 40 high, with M6 threads on 35 x 35.
"""

import os
import shutil

import FreeCAD
import pytest
from FreeCAD import Vector

from LinearGuideWB import api
from LinearGuideWB.editing import drilling

from ..assembly.build import at, link, needs_1_0, part, said
from ..conftest import VERSION
from ..machines import assert_settled, new_document, refused, snapshot
from .test_assembly_joints import FIXED, join
from .test_holes import bores, plate

ASSEMBLY = "Assembly::AssemblyObject" if int(FreeCAD.Version()[0]) >= 1 else "App::Part"


class Machine:
    """The table is 400 x 300, with the middle of the carriage under its own."""

    def __init__(self, folder, in_other_file=True, in_body=True):
        self.doc = doc = new_document("Machine", folder)
        self.parts = parts = new_document("Parts", folder) if in_other_file else doc
        doc.UndoMode = parts.UndoMode = 1
        self.bed_source, self.slab = plate(parts, "Bed", (1000, 300, 30), (0, 0, 0), in_body)
        self.source, self.plate = plate(parts, "Table", (400, 300, 20), (0, 0, 0), in_body)
        self.bed, self.table = link(doc, self.bed_source, "BedLink"), link(doc, self.source, "TableLink")
        self.top = part(doc, "Top", [self.bed, self.table], type_id=ASSEMBLY)
        self.top.Type = "Assembly"
        self.bed_source.Visibility = self.source.Visibility = False
        doc.recompute()
        on = (self.top, "BedLink.Face6")
        self.axis = api.make_axis(doc, "HGH20CA", stroke=400, position=100, on=on, container=self.top)
        self.seat_table()

    def drill(self, **more):
        self.bed_holes = api.cut_holes(self.bed, self.axis, other_file=True)
        self.holes = api.cut_holes(self.table, self.axis, other_file=True, **{"counterbore": False, **more})
        return self

    def seat_table(self):
        self.table.Placement = at(*(self.axis.CarriagePlacement.Base - Vector(200, 150, 0)))
        self.doc.recompute()

    def move_table(self, *step):
        self.table.Placement.Base += Vector(*step)

    def save(self):
        self.parts.save()
        self.doc.save()
        paths = self.doc.FileName, self.parts.FileName
        close_all()
        return paths


class Cuts:
    """Every shape that the holes get."""

    def __init__(self, holes):
        self.holes, self.measured_blocks = holes, []

    def __enter__(self):
        FreeCAD.addDocumentObserver(self)
        return self.measured_blocks

    def __exit__(self, *_):
        FreeCAD.removeDocumentObserver(self)

    def slotChangedObject(self, obj, name):
        if obj is self.holes and name == "Shape":
            self.measured_blocks.append(bores(obj))


def close_all():
    for name in list(FreeCAD.listDocuments()):
        FreeCAD.closeDocument(name)


def in_table(along=(-100, 100), across=(-100, 100), block=(18, 16), diameter=5.5, middle=(200, 150)):
    return sorted(
        (middle[0] + x + dx, middle[1] + y + dy, diameter, 20)
        for x in along
        for y in across
        for dx in (-block[0], block[0])
        for dy in (-block[1], block[1])
    )


@pytest.fixture(params=[False, True], ids=["one file", "two files"])
def machine(doc, tmp_path, request):
    return Machine(tmp_path, request.param).drill()


@pytest.mark.parametrize("table_first", [False, True])
@pytest.mark.parametrize("recompute_between", [False, True])
def test_travel_never_drills_anew(machine, table_first, recompute_between):
    steps = [lambda: setattr(machine.axis, "Position", 130), lambda: machine.move_table(30, 0, 0)]
    with Cuts(machine.holes) as cuts:
        steps.pop(table_first)()
        if recompute_between:
            machine.doc.recompute()
            assert "30 mm" in machine.holes.getStatusString()
        steps.pop()()
        machine.doc.recompute()
    assert all(cut == in_table() for cut in cuts) and bores(machine.source) == in_table()
    assert_settled(machine.doc)
    assert_settled(machine.parts)


def test_a_drag_of_table_and_blocks_cuts_nothing(machine):
    with Cuts(machine.holes) as cuts:
        for _ in range(5):
            for dragged in (machine.table, *api.blocks_of(machine.axis)):
                dragged.Placement.Base += Vector(10, 0, 0)
                dragged.purgeTouched()
        machine.axis.Position = 150
        machine.doc.recompute()
    assert cuts == [] and machine.holes.isValid()


def test_a_block_that_is_torn_off_with_the_table_drills_nothing(machine):
    for dragged in (machine.table, api.blocks_of(machine.axis)[0]):
        dragged.Placement.Base += Vector(10, 0, 0)
        dragged.purgeTouched()
    machine.doc.recompute()
    assert bores(machine.source) == in_table() and "not where" in machine.holes.getStatusString()
    api.reseat_holes(machine.holes)
    assert bores(machine.source) == in_table()
    with refused(machine.parts, "not where", "Table"):
        api.cut_holes(machine.table, machine.axis, other_file=True)


def test_bed_model_spans_and_counts_carry_through(machine):
    axis, larger = machine.axis, {"block": (17.5, 17.5), "diameter": 6.6}
    with Cuts(machine.holes) as cuts:
        machine.slab.Height = 50
        machine.doc.recompute()
        assert "does not lie against" in machine.holes.getStatusString()
        machine.seat_table()
        assert machine.holes.isValid() and all(cut == in_table() for cut in cuts)
    for name, value, expected in [
        ("Model", "HGH25CA", in_table(**larger)),
        ("RailSpan", 160, in_table(across=(-80, 80), **larger)),
        ("BlockSpan", 120, in_table((-60, 60), (-80, 80), **larger)),
        ("BlocksPerRail", 3, in_table((-120, 0, 120), (-80, 80), **larger)),
    ]:
        setattr(axis, name, value)
        machine.doc.recompute()
        machine.seat_table()
        assert bores(machine.source) == expected, name
        assert_settled(machine.doc)
        assert_settled(machine.parts)
    assert {bore[1:] for bore in bores(machine.bed_source)} == {(70, 5, 15), (230, 5, 15)}
    assert machine.holes.Label == "Table with M6 holes (LinearAxis)"


def test_a_table_that_is_moved_on_purpose(machine):
    machine.move_table(20, 10, 0)
    check = api.make_check(machine.doc, machine.axis, [machine.table])
    machine.doc.recompute()
    assert (machine.holes.isValid(), check.Status) == (False, "incomplete")
    api.reseat_holes(machine.holes)
    assert (bores(machine.source), check.Status) == (in_table(middle=(180, 140)), "pass")
    assert_settled(machine.doc)


def test_an_axis_that_is_carried_sideways_before_its_table(machine):
    with Cuts(machine.holes) as cuts:
        for carried in (machine.bed, machine.table):
            carried.Placement.Base += Vector(0, 25, 0)
            machine.doc.recompute()
    assert all(cut == in_table() for cut in cuts) and machine.holes.isValid() and machine.bed_holes.isValid()


def test_rails_move_on_their_bed_but_a_bed_does_not_leave_them(machine):
    def rows():
        return {bore[1] for bore in bores(machine.bed_source)}

    api.edit(machine.axis, offset=(0, 5, 0))
    assert rows() == {55, 255}
    api.edit(machine.axis, on=None)
    machine.axis.Placement.Base += Vector(0, 5, 0)
    machine.doc.recompute()
    assert rows() == {60, 260}
    machine.bed.Placement.Base += Vector(0, 20, 0)
    machine.doc.recompute()
    assert rows() == {60, 260} and "20 mm" in machine.bed_holes.getStatusString()


@needs_1_0
@pytest.mark.parametrize("in_other_file", [False, True])
def test_a_joint_on_a_face_of_the_table_outlasts_the_holes(doc, tmp_path, in_other_file):
    import JointObject

    machine = Machine(tmp_path, in_other_file)
    block, joints = api.blocks_of(machine.axis)[0], machine.top.newObject("Assembly::JointGroup", "Joints")
    JointObject.GroundedJoint(joints.newObject("App::FeaturePython", "Ground"), block)
    joint = join(machine.top, FIXED, block, machine.table, (at(100, 100, 50), at()))
    top_face = "TableLink.Face6" if VERSION == "1.0" else "Face6"
    joint.Reference2 = (joint.Reference2[0], [top_face] * 2)
    machine.doc.recompute()
    machine.doc.recompute()
    start = machine.table.Placement
    machine.drill(counterbore=True)
    assert machine.table.Placement.isSame(start, 1e-6) and machine.holes.isValid()
    machine.holes.Counterbore = False
    machine.doc.recompute()
    machine.doc.recompute()
    assert (
        machine.table.Placement.Base.z == pytest.approx(60) and machine.table.Placement.Rotation.Angle < 1e-6
    )
    assert machine.holes.isValid()


@needs_1_0
def test_the_solver_moves_the_table_and_an_edited_joint_moves_the_holes(machine):
    import JointObject

    block, joints = api.blocks_of(machine.axis)[0], machine.top.newObject("Assembly::JointGroup", "Joints")
    JointObject.GroundedJoint(joints.newObject("App::FeaturePython", "Ground"), block)
    joint = join(machine.top, FIXED, block, machine.table, (at(-100, -50, 30), at()))
    machine.doc.recompute()
    assert bores(machine.source) == in_table() and machine.holes.isValid()
    joint.Offset1 = at(-80, -50, 30)
    machine.doc.recompute()
    assert bores(machine.source) == in_table(middle=(180, 150)) and machine.holes.isValid()


def test_another_file_is_drilled_only_when_allowed_and_writable(doc, tmp_path):
    machine = Machine(tmp_path)
    with refused(machine.parts, "Parts.FCStd", "other_file=True"):
        api.cut_holes(machine.table, machine.axis)
    os.chmod(machine.parts.FileName, 0o444)
    with refused(machine.parts, "Parts.FCStd", "cannot be written"):
        api.cut_holes(machine.table, machine.axis, other_file=True)


@pytest.mark.parametrize("in_body", [False, True], ids=["Part", "Body"])
def test_the_other_file_opens_alone_and_follows_again_with_its_machine(doc, tmp_path, in_body):
    machine = Machine(tmp_path, in_body=in_body).drill()
    name = machine.holes.Name
    assert machine.parts.getDependentDocuments(False) == [machine.parts]
    machine_path, parts_path = machine.save()

    parts = FreeCAD.openDocument(parts_path)
    holes = parts.getObject(name)
    (parts.TableBox if in_body else parts.Table).Height = 25
    parts.recompute()
    assert list(FreeCAD.listDocuments()) == [parts.Name] and holes.Warnings == []
    assert bores(holes) == [(*bore[:3], 25) for bore in in_table()]
    assert_settled(parts)

    again = FreeCAD.openDocument(shutil.move(machine_path, str(tmp_path / "Renamed.FCStd")))
    again.LinearAxis.RailSpan = 160
    again.recompute()
    assert bores(holes) == [(*bore[:3], 25) for bore in in_table(across=(-80, 80))]
    assert_settled(again)


def test_another_machine_with_the_same_names_leaves_the_holes_alone(doc, tmp_path):
    _, parts_path = Machine(tmp_path).drill().save()
    parts, other = FreeCAD.openDocument(parts_path), new_document("Other", tmp_path)
    link(other, parts.Bed, "BedLink"), link(other, parts.Table, "TableLink", at(0, 0, 30))
    parts.recompute()
    before = snapshot(parts)
    api.make_axis(other, "HGH20CA", rail_span=100)
    other.recompute()
    assert snapshot(parts) == before


def test_a_partly_loaded_file_is_not_drilled_and_says_that_it_cannot_be_saved(doc, tmp_path):
    machine = Machine(tmp_path)
    api.cut_holes(machine.table, machine.axis, other_file=True, counterbore=False)
    plate(machine.parts, "Unused", (1, 1, 1), (0, 0, 0), False)
    again = FreeCAD.openDocument(machine.save()[0])
    table = again.TableLink.LinkedObject
    with refused(again, "partly loaded"):
        api.cut_holes(again.BedLink, again.LinearAxis, other_file=True)
    again.LinearAxis.RailSpan = 160
    again.recompute()
    assert bores(table) == in_table(across=(-80, 80)) and said(table.Tip.Warnings, "partly loaded")


def test_a_deleted_axis_leaves_the_holes_and_a_new_one_does_not_take_them(doc, tmp_path):
    machine = Machine(tmp_path).drill()
    for obj in (*api.blocks_of(machine.axis), *api.rails_of(machine.axis), machine.axis):
        machine.doc.removeObject(obj.Name)
    api.make_axis(machine.doc, "HGH20CA", container=machine.top)
    machine.doc.recompute()
    assert bores(machine.source) == in_table() and said(machine.holes.Warnings, "gone")


def test_a_check_does_not_miss_holes_that_are_taken_out_of_another_file(doc, tmp_path):
    machine = Machine(tmp_path, in_body=False)
    check = api.make_check(machine.doc, machine.axis, [machine.table])
    holes = machine.drill().holes
    drilling.give_back_part(holes)
    machine.parts.removeObject(holes.Name)
    machine.doc.recompute()
    assert (machine.table.LinkedObject, check.Status) == (machine.source, "pass")
