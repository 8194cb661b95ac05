"""Copies of a solid are integrated once, and no other solid is taken for one of them."""

import FreeCAD
import Part
import pytest
from FreeCAD import Vector

from LinearGuideWB.assembly.mass import total
from LinearGuideWB.assembly.shapes import closed_solids, solids

from ..build import askew, assert_as_freecad_shows, assert_mass, at, part, solid, weigh


@pytest.fixture
def integrated(monkeypatch):
    solids.clear_cache()
    shapes, measures = [], closed_solids._measures
    monkeypatch.setattr(closed_solids, "_measures", lambda shape: shapes.append(shape) or measures(shape))
    return shapes


def drilled(radius=2, depth=5, x=20):
    """Its first face is the same whatever the hole."""
    return Part.makeBox(30, 20, 10).cut(Part.makeCylinder(radius, depth, Vector(x, 8, 0))).Solids[0]


def placed(shape, placement):
    copy = shape.copy()
    copy.Placement = placement
    return copy


def test_copies_as_objects_and_in_a_compound_are_integrated_once(doc, integrated):
    shape = drilled()
    copies = [solid(doc, "Copy", shape.copy(), askew(seed)) for seed in range(1, 5)]
    bag = solid(doc, "Bag", Part.makeCompound([placed(shape, askew(seed)) for seed in (5, 16, 27)]), askew(8))
    assert_as_freecad_shows(part(doc, "All", [*copies, bag], askew(9)))
    assert len(integrated) == 1


def test_compounds_are_twins_only_with_their_solids_in_the_same_places(doc, integrated):
    bags = [Part.makeCompound([placed(drilled(), at(z=z)) for z in (1, top)]) for top in (20, 20, 30)]
    parts = [solid(doc, "Bag", bag, askew(seed)) for seed, bag in enumerate(bags, 1)]
    found = assert_as_freecad_shows(part(doc, "All", parts))
    first, twin, other = (solids.solid_of(each.instance.item) for each in found.parts)
    assert first is twin and first is not other and len(integrated) == 1


def test_look_alikes_are_each_integrated(doc, integrated):
    shapes = [drilled(), drilled(radius=2.00001), drilled(depth=6), drilled(x=21)]
    assert_as_freecad_shows(part(doc, "All", [solid(doc, "Like", shape) for shape in shapes]))
    assert len(integrated) == 4


def test_mirrored_scaled_and_reversed_copies_have_their_own_measures(doc):
    shape, twice = drilled(), FreeCAD.Matrix()
    twice.scale(2, 2, 2)
    copies = [
        shape,
        shape.mirror(Vector(), Vector(1, 0, 0)),
        placed(shape, at(z=20)).transformed(twice, True),
        placed(shape, at(z=-20)).reversed(),
    ]
    assert_as_freecad_shows(solid(doc, "Bag", Part.makeCompound(copies), askew(1)))


def test_a_copy_stays_right_when_its_twin_changes_or_goes(doc):
    first, second, third = (solid(doc, "Copy", Part.makeBox(10, 10, 10), at(x)) for x in (0, 20, 40))
    weigh(first, second, third)
    first.Shape = Part.makeBox(10, 10, 30)
    doc.removeObject(second.Name)
    assert_mass(weigh(first, third), 4, (15, 5, 12.5))


def test_one_part_with_many_solids_shows_progress_and_can_be_cancelled(doc, integrated, monkeypatch):
    monkeypatch.setattr(total, "_PATIENCE", -1)
    bars = [Part.makeBox(10 * n, 10, 10, Vector(0, 20 * n, 0)) for n in range(1, 11)]
    machine = solid(doc, "Machine", Part.makeCompound(bars))

    def cancel(done, total):
        assert (done, total) == (0, 1)
        if len(integrated) == 3:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        weigh(machine, progress=cancel)
    assert len(integrated) == 3
    assert weigh(machine).mass == pytest.approx(0.055)
