"""Holds the stubs in typings/, and the attributes of Settings, to what is really there."""

import FreeCAD
import Import
import Mesh
import MeshPart
import Part
import pytest

from LinearGuideWB import api, example
from LinearGuideWB.assembly import kinds
from LinearGuideWB.document.fields import Count, Flag, Measure, Picks, Triple
from LinearGuideWB.document.guides import adoption
from LinearGuideWB.document.settings import Settings
from LinearGuideWB.editing.edits import PROXIES

from .assembly.build import add, declare, link
from .stubs import TYPINGS, classes_in, declared, faults

MODULES = {
    "FreeCAD/__init__": FreeCAD,
    "FreeCAD/Base": FreeCAD.Base,
    "FreeCAD/Console": FreeCAD.Console,
    "FreeCAD/Qt": FreeCAD.Qt,
    "FreeCAD/Units": FreeCAD.Units,
    "Import": Import,
    "Mesh": Mesh,
    "MeshPart": MeshPart,
    "Part": Part,
}
MAJOR = int(FreeCAD.Version()[0])
IS_OLD = MAJOR < 1
SINCE = {"ShapeMaterial": 1, "ElementMap": 1, "clearUndo": 1, "getBookedTransactionID": 26}
SINCE["RootObjectsIgnoreLinks"] = 1
PROPERTY_TYPES = {
    "str": ("String", "Enumeration"),
    "int": ("Integer",),
    "float": ("Float",),
    "bool": ("Bool",),
    "_Quantity": ("Distance", "Speed", "Acceleration"),
    "Vector": ("Vector", "VectorDistance"),
    "list[Vector]": ("VectorList",),
    "Matrix": ("Matrix",),
    "_Placement": ("Placement",),
    "dict[str, str]": ("Map",),
    "list[str]": ("StringList",),
    "list[float]": ("FloatList",),
    "_Link": ("Link", "LinkGlobal"),
    "list[DocumentObject]": ("LinkList",),
    "_SubLink | None": ("XLinkSub", "LinkSubHidden"),
    "list[_SubLink]": ("LinkSubListGlobal", "LinkSubListHidden"),
}


def samples_in(doc):
    """Real objects for each class of each stub."""
    example.build(doc)
    types = ("PartDesign::Body", "Part::Mirroring", "Part::Compound", "Mesh::Feature", "Spreadsheet::Sheet")
    for type_id in (*types, "App::TextDocument"):
        add(doc, type_id, "Sample")
    link(doc, doc.Bed)
    # As Draft's clones and arrays have them.
    declare(add(doc, "Part::FeaturePython", "Copy"), Objects=("LinkList", []), Fuse=("Bool", False))
    declare(doc.Copy, Scale=("Vector", FreeCAD.Vector(1, 1, 1)))
    for declared_property in adoption.PROPERTIES:
        declared_property.add_to(api.make_block(doc, "TRH20FN"))
    solid, quantity = Part.makeCylinder(1, 2), FreeCAD.Units.Quantity("1 mm")
    return {
        "FreeCAD/__init__": {
            "Document": [doc],
            "DocumentObject": [doc.Bed],
            "_OfSomeTypes": doc.Objects,
            "_OfTheWorkbench": [*doc.Objects, api.add_move(api.checks(doc)[0], 100, 1)],
            "_Material": [] if IS_OLD else [doc.Bed.ShapeMaterial],
            "_Parameters": [FreeCAD.ParamGet("User parameter:BaseApp")],
            "Metadata": [FreeCAD.Metadata(str(TYPINGS.parent / "package.xml"))],
        },
        "FreeCAD/Base": {
            **{name: [getattr(FreeCAD, name)()] for name in ("Vector", "Matrix", "Rotation", "Placement")},
            "BoundBox": [solid.BoundBox],
        },
        "FreeCAD/Units": {"Quantity": [quantity], "Unit": [quantity.Unit]},
        "Mesh": {"Mesh": [Mesh.createBox(1, 1, 1)]},
        "Part": {
            "Shape": [Part.Shape(solid)],
            "_OfSomeTypes": [solid.Vertexes[0], solid.Edges[0], solid.Faces[0], solid.Shells[0]],
            "Solid": [solid],
            "Plane": [Part.Plane()],
            "Circle": [Part.Circle()],
            "Cylinder": [Part.Cylinder()],
            "Sphere": [Part.Sphere()],
            "GeometrySurface": [Part.Plane()],
        },
    }


def test_every_stub_is_tested():
    stubs = {path.relative_to(TYPINGS).with_suffix("").as_posix() for path in TYPINGS.rglob("*.pyi")}
    assert stubs == {*MODULES, "FreeCADGui"}  # that one in gui/test_typings.py


@pytest.mark.parametrize("stub", MODULES)
def test_the_modules_have_what_their_stubs_declare(stub):
    assert declared(stub) and faults(declared(stub), [MODULES[stub]]) == {}


def test_the_classes_have_what_their_stubs_declare(doc):
    samples = samples_in(doc)
    found = {
        f"{stub}: {name}.{member}": real_types
        for stub in MODULES
        for name in classes_in(stub)
        if not (IS_OLD and name == "_Material")
        for member, real_types in faults(declared(stub, name), samples[stub][name]).items()
        if SINCE.get(member, 0) <= MAJOR
    }
    assert found == {}


def test_a_wrong_stub_would_be_noticed(doc):
    box = add(doc, "Part::Box", "Box")
    members = {"Lenght": "_Quantity", "Width": "float", "Height": "_Quantity", "Label": None, "touch": None}
    assert faults(members, [box]) == {"Lenght": [], "Width": ["Quantity"], "Label": ["str"]}


def test_the_stub_has_exactly_our_properties_with_their_types(doc):
    annotations = {f"App::Property{kind}": text for text, own in PROPERTY_TYPES.items() for kind in own}
    real = set()
    for proxy in PROXIES.values():
        bare, ours = doc.addObject(proxy.TYPE_ID, "Bare"), proxy.create(doc)
        if proxy.KIND in (kinds.AXIS, *kinds.GUIDE_KINDS):
            bare.addExtension("Part::AttachExtensionPython")
        for declared_property in adoption.PROPERTIES if proxy.KIND in kinds.GUIDE_KINDS else ():
            declared_property.add_to(ours)
        for name in set(ours.PropertiesList) - set(bare.PropertiesList):
            real.add((name, annotations[ours.getTypeIdOfProperty(name)]))
    assert set(declared("FreeCAD/__init__", "_OfTheWorkbench").items()) == real


def test_settings_has_exactly_the_fields_with_their_types():
    fields = [field for proxy in PROXIES.values() for field in proxy.FIELDS]
    annotations = Settings.__annotations__
    assert set(annotations) == {field.argument for field in fields}
    plain = {Measure: "float", Count: "int", Flag: "bool", Triple: "Vector", Picks: "list[Pick]"}
    for field in (field for field in fields if type(field) in plain):
        allowed = annotations[field.argument].split(" | ")
        assert allowed[0] == plain[type(field)], field.argument
        assert field.default is not None or "None" in allowed, field.argument
