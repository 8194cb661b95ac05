"""Small documents, built in code. At the density UNIT a 10 mm cube weighs 1 g."""

import FreeCAD
import Part
import pytest
from FreeCAD import Placement, Rotation, Vector

from LinearGuideWB.assembly.mass.total import mass_properties

UNIT = 1e-6
GRAM = 1e-3
needs_1_0 = pytest.mark.skipif(int(FreeCAD.Version()[0]) < 1, reason="new in FreeCAD 1.0")


def at(x=0, y=0, z=0, turn=0):
    """A placement, turned about Z."""
    return Placement(Vector(x, y, z), Rotation(Vector(0, 0, 1), turn))


def askew(seed):
    return Placement(Vector(7 * seed, -11, 3 * seed), Rotation(Vector(1, seed, 2), 25 * seed))


def add(doc, type_id, name, **properties):
    obj = doc.addObject(type_id, name)
    for key, value in properties.items():
        setattr(obj, key, value)
    return obj


def declare(obj, **properties):
    """Dynamic properties, each given as (type, value)."""
    for name, (kind, value) in properties.items():
        obj.addProperty(f"App::Property{kind}", name)
        setattr(obj, name, value)
    return obj


def solid(doc, name, shape, placement=None):
    return add(doc, "Part::Feature", name, Shape=shape, Placement=placement or at())


def cube(doc, name="Cube", placement=None, size=10):
    """Centered on its own origin."""
    return solid(doc, name, Part.makeBox(size, size, size, Vector(1, 1, 1) * (-size / 2)), placement)


def brick(doc, name="Brick", placement=None):
    """Off its own origin, so that every turn moves its center."""
    return solid(doc, name, Part.makeBox(10, 20, 30, Vector(1, 2, 3)), placement)


def link(doc, source, name="Link", placement=None, **properties):
    return add(doc, "App::Link", name, LinkedObject=source, Placement=placement or at(), **properties)


def link_array(doc, source, placements, name="Array", expanded=False):
    array = link(doc, source, name, ShowElement=False, ElementCount=len(placements), PlacementList=placements)
    if expanded:
        array.ShowElement = True
    return array


def part(doc, name, members, placement=None, type_id="App::Part"):
    container = add(doc, type_id, name, Placement=placement or at())
    container.addObjects(members)
    return container


def group(doc, name, members):
    folder = doc.addObject("App::DocumentObjectGroup", name)
    folder.addObjects(members)
    return folder


def body(doc, name="Body", placement=None):
    """Two features that make a 10 x 10 x 20 column on its origin's corner."""
    result = add(doc, "PartDesign::Body", name, Placement=placement or at())
    result.newObject("PartDesign::AdditiveBox", f"{name}Low")
    result.newObject("PartDesign::AdditiveBox", f"{name}High").Height = 20
    doc.recompute()
    return result


def ours(doc, kind, name, **properties):
    return declare(doc.addObject("Part::FeaturePython", name), LinearGuideKind=("String", kind), **properties)


def guide(doc, name="Block", placement=None, kind="block", axis=None):
    """Weighs 0.5 kg at (1, 2, 3) of its own frame, whatever its shape says."""
    obj = ours(doc, kind, name, CatalogMassKg=("Float", 0.5), CatalogCenter=("Vector", Vector(1, 2, 3)))
    declare(obj, Axis=("Link", axis))
    obj.Shape = Part.makeBox(40, 30, 20)
    obj.Placement = placement or at()
    return obj


def card(name):
    import Materials

    # 26.3 also has machining cards of the same names, which give no density.
    cards = Materials.MaterialManager().Materials.values()
    [found] = [m for m in cards if m.Name == name and "Density" in m.PhysicalProperties]
    return found


class Changes(list):
    def slotChangedObject(self, obj, name):
        self.append((obj.Name, name))


def weigh(*picks, density=UNIT, **options):
    """Also asserts that weighing changes no property."""
    changes = Changes()
    FreeCAD.addDocumentObserver(changes)
    try:
        result = mass_properties(picks, density, **options)
    finally:
        FreeCAD.removeDocumentObserver(changes)
    assert changes == []
    return result


def paths(instances):
    return [getattr(item, "instance", item).path for item in instances]


def said(texts, *words):
    return any(all(word in text for word in words) for text in texts)


def assert_mass(result, grams, center):
    assert result.problems == []
    assert result.mass == pytest.approx(grams * GRAM)
    assert result.center == pytest.approx(tuple(center), abs=1e-6)


def assert_as_freecad_shows(obj, subname=""):
    """FreeCAD's own placing of the shapes is the reference; it holds where nothing is hidden or grouped."""
    solids = Part.getShape(obj, subname).Solids
    volume = sum(abs(s.Volume) for s in solids)
    center = sum((s.CenterOfMass * abs(s.Volume) for s in solids), Vector()) / volume
    result = weigh((obj, subname))
    assert_mass(result, volume / 1000, center)
    return result


def reopen(*docs, folder):
    """Saves and closes all, and opens the last again."""
    for doc in docs:
        doc.saveAs(doc.FileName or str(folder / f"{doc.Name}.FCStd"))
    name = docs[-1].FileName
    for doc in reversed(docs):
        FreeCAD.closeDocument(doc.Name)
    return FreeCAD.openDocument(name)
