"""The pieces of one shape fill their common space once, and a loose cavity is empty."""

import math

import numpy as np
import Part
import pytest
from FreeCAD import Vector

from LinearGuideWB.assembly.mass.inertia import second_moment

from ..build import add, assert_mass, at, cube, part, solid, weigh


def box(size, x=0.0, y=0.0, z=0.0):
    return Part.makeBox(size, size, size, Vector(x, y, z))


def bag(doc, *shapes):
    return solid(doc, "Import", Part.makeCompound(shapes))


def test_three_solids_that_overlap_make_one_bar(doc):
    assert_mass(weigh(bag(doc, box(10), box(10, 3), box(10, 6))), 1.6, (8, 5, 5))


def test_a_compound_of_objects_and_a_reversed_double(doc):
    both = add(doc, "Part::Compound", "Both", Links=[cube(doc), cube(doc, placement=at(5))])
    doc.recompute()
    assert_mass(weigh(both), 1.5, (2.5, 0, 0))
    assert_mass(weigh(bag(doc, box(10), box(10).reversed())), 1, (5, 5, 5))


def test_a_shaft_without_its_bore_adds_what_sticks_out(doc):
    out = math.pi * 4 * 20 / 1000
    shape = bag(doc, box(10, -5, -5), Part.makeCylinder(2, 30))
    assert_mass(weigh(shape), 1 + out, (0, 0, (5 + 20 * out) / (1 + out)))


def test_a_shaft_in_its_bore_loses_nothing(doc):
    shaft = Part.makeCylinder(2, 10)
    assert_mass(weigh(bag(doc, box(10, -5, -5).cut(shaft), shaft)), 1, (0, 0, 5))


@pytest.mark.parametrize("is_inverted", [False, True])
def test_the_cavity_of_loose_shells_is_empty_but_for_what_lies_in_it(doc, is_inverted):
    shells = [it.reversed() if is_inverted else it for it in box(30).cut(box(20, 2, 5, 5)).Shells]
    assert_mass(weigh(bag(doc, *shells)), 19, ((27 * 15 - 8 * 12) / 19, 15, 15))
    assert_mass(weigh(bag(doc, *shells, box(10, 7, 10, 10))), 20, ((27 * 15 - 7 * 12) / 20, 15, 15))


def test_a_shell_that_faces_outward_is_no_cavity(doc):
    assert_mass(weigh(bag(doc, box(30).Shells[0], box(10, 2, 2, 2).Shells[0])), 27, (15, 15, 15))


def test_a_hollow_shape_has_its_mass_at_the_walls(doc):
    result = weigh(bag(doc, *box(30).cut(box(20, 5, 5, 5)).Shells))
    expected = (0.027 * 30**2 - 0.008 * 20**2) / 12
    assert second_moment(result.parts, (15, 15, 15)) == pytest.approx(expected * np.eye(3), abs=1e-9)


def test_separate_parts_are_each_built_and_count_in_full(doc):
    assert_mass(weigh(part(doc, "Both", [cube(doc), cube(doc, placement=at(5))])), 2, (2.5, 0, 0))
