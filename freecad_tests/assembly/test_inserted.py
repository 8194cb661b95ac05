"""An inserted assembly weighs what its source does. Each cube here weighs 1 g."""

import os
import time

import FreeCAD
import Mesh
import pytest
from FreeCAD import Vector

from LinearGuideWB import api
from LinearGuideWB.assembly import marks
from LinearGuideWB.machine.inventory import inventory_of

from ..machines import BARE, table_axis
from .build import add, assert_mass, at, cube, group, link, link_array, needs_1_0, part, weigh

pytestmark = needs_1_0


def assembly(doc, name, members):
    return part(doc, name, members, type_id="Assembly::AssemblyObject")


def insert(source, top, placement=None, rigid=True):
    made = top.newObject("Assembly::AssemblyLink", f"In{source.Name}")
    made.LinkedObject, made.Placement = source, placement or at()
    made.recompute()
    top.Document.recompute()
    if not rigid:
        made.Rigid = False
        top.Document.recompute()
    return made


def link_to(original, inserted):
    return next(it for it in inserted.Group if getattr(it, "LinkedObject", None) is original)


def mesh(doc, placement):
    return add(doc, "Mesh::Feature", "Motor", Mesh=Mesh.createBox(10, 10, 10), Placement=placement)


def link_group(doc):
    made = add(doc, "App::LinkGroup", "Pair", Placement=at(30))
    made.setLink([cube(doc, placement=at(-10)), cube(doc, placement=at(10))])
    return [made]


def arrays(doc):
    source = cube(doc)
    return [link_array(doc, source, [at(x), at(x + 10)], expanded=x == 10) for x in (10, 40)]


def stated_array(doc):
    made = link_array(doc, cube(doc), [at(20), at(40)], expanded=True)
    marks.set_mass(made, "7 g")
    return [made]


def scaled_element(doc):
    made = link_array(doc, cube(doc), [at(-10), at(35)], expanded=True)
    made.ElementList[1].Scale = 2
    return [made]


def stated_folder(doc):
    made = group(doc, "Bought", [cube(doc, placement=at(20)), mesh(doc, at(40))])
    marks.set_mass(made, "9 g")
    return [made]


def fusion(doc):
    halves = [cube(doc, placement=at(25)), cube(doc, placement=at(35))]
    return [add(doc, "Part::MultiFuse", "Fused", Shapes=halves), *halves]


# Each gives its objects, and has its center at x = 30.
KINDS = {
    "mesh": (lambda doc: [mesh(doc, at(30))], 1),
    "mesh in a folder": (lambda doc: [group(doc, "Folder", [mesh(doc, at(30))])], 1),
    "link group": (link_group, 2),
    "two like arrays": (arrays, 4),
    "array with a mass": (stated_array, 7),
    "scaled element": (scaled_element, 9),
    "folder with a mass": (stated_folder, 9),
    "fusion": (fusion, 2),
}


@pytest.mark.parametrize("way", ["rigid", "flexible", "nested"])
@pytest.mark.parametrize("kind", KINDS)
def test_each_kind_of_member_has_its_mass_and_place(doc, kind, way):
    make, grams = KINDS[kind]
    head = assembly(doc, "Head", [cube(doc, "Plate"), *make(doc)])
    doc.recompute()
    if way == "nested":
        insert(head, middle := assembly(doc, "Slide", []), at(40))
        inserted = insert(middle, assembly(doc, "Machine", []), at(z=5, turn=90))
        center = 0, 40 + 30 * grams / (grams + 1), 5
    else:
        inserted = insert(head, assembly(doc, "Machine", []), at(z=5, turn=90), way == "rigid")
        center = 0, 30 * grams / (grams + 1), 5
    result = weigh(inserted)
    assert_mass(result, grams + 1, center)
    picks = [member.pick for each in result.parts for member in each.members]
    assert_mass(weigh(*picks), grams + 1, center)
    assert_mass(weigh(inserted, *picks), grams + 1, center)


def test_the_elements_of_an_inserted_array_count_once_however_they_are_picked(doc):
    head = assembly(doc, "Head", stated_array(doc))
    inserted = insert(head, assembly(doc, "Machine", []))
    [array] = inserted.Group
    assert_mass(weigh(inserted, array, *array.ElementList), 7, (30, 0, 0))


def test_a_mass_on_a_link_of_the_middle_assembly_reaches_the_top(doc):
    plate = cube(doc, "Plate")
    inner = insert(assembly(doc, "Head", [plate]), middle := assembly(doc, "Slide", []))
    marks.set_mass(link_to(plate, inner), "5 g")
    assert_mass(weigh(insert(middle, assembly(doc, "Machine", []), at(7))), 5, (7, 0, 0))


def test_in_a_flexible_assembly_a_mesh_goes_with_the_part_that_it_sits_on(doc):
    bed, table = cube(doc, "Bed"), cube(doc, "Table", at(z=10))
    head = assembly(doc, "Head", [bed, table, mesh(doc, at(z=20))])
    inserted = insert(head, assembly(doc, "Machine", []), rigid=False)
    link_to(table, inserted).Placement = at(300, z=10)
    assert_mass(weigh(inserted), 3, (200, 0, 10))


def test_what_changed_while_the_top_file_was_closed_counts(doc, tmp_path):
    top = FreeCAD.newDocument()
    head = assembly(doc, "Head", [cube(doc, "Plate"), link(doc, cube(doc, "Spare"))])
    doc.saveAs(str(tmp_path / "head.FCStd"))
    top.saveAs(path := str(tmp_path / "top.FCStd"))
    insert(head, assembly(top, "Machine", []), at(z=5))
    top.save()
    FreeCAD.closeDocument(top.Name)
    doc.Plate.Placement = at(30)
    head.addObject(cube(doc, "Added", at(60)))
    doc.recompute()
    doc.save()
    os.utime(doc.FileName, (time.time() + 5,) * 2)
    FreeCAD.closeDocument(doc.Name)
    assert_mass(weigh(FreeCAD.openDocument(path).InHead), 3, (30, 0, 5))


def test_an_axis_without_links_counts_once(doc):
    head = assembly(doc, "Head", [cube(doc, "Plate")])
    inserted = insert(head, assembly(doc, "Machine", []))
    axis = api.make_axis(doc, "MGN12H", container=head)
    for made in [it for it in inserted.Group if it.LinkedObject is not doc.Plate]:
        doc.removeObject(made.Name)
    guides = [*api.rails_of(axis), *api.blocks_of(axis)]
    assert len(inserted.Group) == 1
    assert weigh(inserted).mass == pytest.approx(0.001 + sum(it.CatalogMassKg for it in guides))


def test_a_check_and_the_inventory_follow_a_mesh_in_the_source(doc):
    head = assembly(doc, "Head", [cube(doc, "Plate")])
    inserted = insert(head, assembly(doc, "Machine", []), at(z=100))
    check = api.make_check(doc, table_axis(doc), [inserted], **BARE, default_density=1000)
    doc.recompute()

    def shown():
        inventory_of(doc).update()
        parts = (it.instance for it in inventory_of(doc).scene.bodies)
        return [it.matrix.multVec(Vector()) for it in parts if it.item.type_id == "Mesh::Feature"]

    motor = mesh(doc, at(30))
    for change, grams, places in (
        (lambda: head.addObject(motor), 2, [Vector(30, 0, 100)]),
        (lambda: marks.set_mass(motor, "4 g"), 5, [Vector(30, 0, 100)]),
        (lambda: setattr(motor, "Placement", at(50)), 5, [Vector(50, 0, 100)]),
        (lambda: doc.removeObject(motor.Name), 1, []),
    ):
        change()
        doc.recompute()
        assert check.MovingMassKg == pytest.approx(grams / 1000) and shown() == places
