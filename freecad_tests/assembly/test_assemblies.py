"""Each add-on's objects are built with the properties that it saves, and without its code."""

import Part
import pytest

from LinearGuideWB.assembly import marks
from LinearGuideWB.assembly.walk import document_assemblies, document_roots, walk

from .build import (
    add,
    assert_mass,
    at,
    body,
    cube,
    declare,
    group,
    link,
    needs_1_0,
    part,
    paths,
    reopen,
    said,
    weigh,
)


def scripted_link(doc, name, type_id="Part::FeaturePython", **properties):
    obj = doc.addObject(type_id, name)
    obj.addExtension("App::LinkBaseExtensionPython")
    return declare(obj, **properties)


def assembly3(doc, name, members, shown, placement):
    def container(label, held, flags, type_id="Part::FeaturePython"):
        listed = {
            "Group": ("LinkList", held),
            "VisibilityList": ("BoolList", flags),
            "GroupMode": ("Integer", 0),
        }
        for obj in held:
            obj.Visibility = False  # Assembly3 hides by its lists alone
        return scripted_link(doc, label, type_id, **listed)

    element = scripted_link(
        doc, "Element", LinkedObject=("XLink", (members[0], "Face1")), _Parent=("LinkHidden", None)
    )
    element.Shape = Part.makePlane(5, 5)
    groups = [
        container("Constraints", [], [], "App::FeaturePython"),
        container("Elements", [element], [False], "App::FeaturePython"),
        container("Parts", members, shown),
    ]
    assembly = declare(container(name, groups, [True] * 3), SolverType=("String", "SolveSpace"))
    assembly.Placement = placement
    return assembly


def test_assembly3(doc, tmp_path):
    workplane = declare(
        doc.addObject("Part::FeaturePython", "Workplane"), Length=("Length", 10), Width=("Length", 10)
    )
    workplane.Shape = Part.makePlane(10, 10)
    spindle = assembly3(doc, "Spindle", [cube(doc, "Motor", at(10)), workplane], [True, True], at(y=100))
    spare = link(doc, spindle, "Spare", at(y=300))
    assembly3(doc, "Carriage", [spindle, spare], [True, False], at(z=7))
    doc = reopen(doc, folder=tmp_path)
    assert document_roots(doc) == [(doc.Carriage, "")] and document_assemblies(doc) == [doc.Carriage]
    result = weigh(doc.Carriage, doc.Motor)
    assert_mass(result, 2, (10, 200, 7))
    assert paths(result.parts) == ["Carriage/Spindle/Motor", "Carriage/Spare/Motor"]
    assert_mass(weigh(doc.Carriage, exclude_hidden=True), 1, (10, 100, 7))
    assert_mass(weigh(result.parts[1].instance.pick), 1, (10, 300, 7))


def test_assembly4(doc, tmp_path):
    source = part(doc, "Bracket", [cube(doc), add(doc, "PartDesign::CoordinateSystem", "LCS")], at(999))
    group(doc, "Parts", [source])
    arrayed = link(doc, source, "Arrayed")
    array = doc.addObject("Part::FeaturePython", "Array")
    declare(array, SourceObject=("Link", arrayed), ShowElement=("Bool", False), Count=("Integer", 2))
    array.addExtension("App::LinkExtensionPython")
    array.PlacementList = [at(100), at(200)]
    variables = add(doc, "App::FeaturePython", "Variables")
    part(doc, "Assembly", [variables, link(doc, source), arrayed, array], at(z=7)).Type = "Assembly"
    doc = reopen(doc, folder=tmp_path)
    assert document_assemblies(doc) == [doc.Assembly]
    assert_mass(weigh(doc.Assembly), 3, (100, 0, 7))


def test_an_assembly4_variant_link_needs_its_add_on(doc):
    variant = doc.addObject("Part::FeaturePython", "Variant")
    declare(variant, SourceObject=("XLink", cube(doc)), LinkedObject=("XLink", None))
    variant.addExtension("App::LinkExtensionPython")
    found = walk(document_roots(doc))
    assert paths(found.instances) == ["Cube"] and said(found.problems, "Variant", "broken")


def test_a2plus_with_an_old_draft_array(doc):
    def imported(name, placement):
        obj = declare(doc.addObject("Part::FeaturePython", name), sourceFile=("File", "./part.FCStd"))
        obj.Shape, obj.Placement = Part.makeBox(10, 10, 10), placement
        return obj

    plate, tooth = imported("Plate", at(100)), imported("Tooth", at())
    declare(add(doc, "App::FeaturePython", "circularEdge"), ParentTreeObject=("Link", plate))
    path = add(doc, "Sketcher::SketchObject", "Path")
    belt = declare(doc.addObject("Part::FeaturePython", "Belt"), Base=("Link", tooth), PathObj=("Link", path))
    belt.Shape = Part.makeCompound([tooth.Shape.translated(at(x).Base) for x in (20, 60)])
    assert_mass(weigh(*document_roots(doc)), 3, (65, 5, 5))
    marks.set_mass(tooth, "2 g")
    assert_mass(weigh(*document_roots(doc)), 5, (57, 5, 5))


@needs_1_0
@pytest.mark.parametrize("rigid", [True, False])
def test_an_assembly_with_a_sub_assembly(doc, rigid):
    column = body(doc, placement=at(999))
    slide = part(doc, "Slide", [link(doc, column, "Column", at(10))], at(y=999), "Assembly::AssemblyObject")
    machine = part(doc, "Machine", [], at(z=100), "Assembly::AssemblyObject")
    machine.newObject("Assembly::JointGroup", "Joints").newObject("App::FeaturePython", "Joint")
    inserted = machine.newObject("Assembly::AssemblyLink", "Inserted")
    inserted.LinkedObject, inserted.Rigid = slide, rigid
    doc.recompute()
    (copy,) = [obj for obj in inserted.Group if obj.TypeId == "App::Link"]
    (inserted if rigid else copy).Placement = at(50 if rigid else 60)
    assert document_assemblies(doc) == [machine]
    assert_mass(weigh(machine, copy), 2, (65, 5, 110))
    marks.set_mass(slide, "9 g")
    assert_mass(weigh(machine), 9, (65, 5, 110))
