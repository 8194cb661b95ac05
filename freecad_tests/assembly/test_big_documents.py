"""The cache, progress and limits."""

import gc

import FreeCAD
import pytest

from LinearGuideWB.assembly.shapes import solids
from LinearGuideWB.assembly.tree import size_limits
from LinearGuideWB.assembly.walk import walk
from LinearGuideWB.errors import LinearGuideError

from .build import add, assert_mass, at, cube, link, link_array, part, weigh


def test_only_an_edited_shape_is_measured_again(doc, measured):
    box = add(doc, "Part::Box", "Box")
    machine = part(doc, "Machine", [box, cube(doc)])
    array = link_array(doc, machine, [at(), at(z=100)])
    doc.recompute()
    walk([array])
    assert not measured
    assert_mass(weigh(array), 4, (2.5, 2.5, 52.5))
    box.Length, doc.Cube.Placement = 30, at(-45)
    doc.recompute()
    assert_mass(weigh(array), 8, (0, 3.75, 53.75))
    assert len(measured) == 3


def test_the_cache_is_bounded_and_lets_go_of_deleted_parts_and_closed_documents(doc, monkeypatch):
    monkeypatch.setattr(solids, "MOST_CACHED_SHAPES", 3)
    assert_mass(weigh(*(cube(doc) for _ in range(5))), 5, (0, 0, 0))
    assert solids.cached_shapes() == 3
    doc.removeObject(doc.Objects[-1].Name)
    assert solids.cached_shapes() == 2
    FreeCAD.closeDocument(doc.Name)
    assert solids.cached_shapes() == 0


def test_progress_counts_up_and_can_cancel(doc, measured):
    cubes = [cube(doc) for _ in range(3)]

    def cancel(done, total):
        if done == 1:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        weigh(*cubes, progress=cancel)
    assert len(measured) == 1 and gc.isenabled()
    calls = []
    weigh(*cubes, progress=lambda *call: calls.append(call))
    assert calls == [(0, 3), (1, 3), (2, 3), (3, 3)]


def nested_arrays(doc, obj):
    for _ in range(6):
        obj = link_array(doc, obj, [at()] * 100)
    return obj


def test_a_trillion_instances_are_refused_without_listing_them(doc):
    with pytest.raises(LinearGuideError, match=f"limit is {size_limits.MOST_INSTANCES}"):
        walk([nested_arrays(doc, cube(doc))])


def test_a_trillion_empty_containers_are_not_listed(doc):
    machine = part(doc, "Machine", [nested_arrays(doc, part(doc, "Empty", [])), cube(doc)])
    assert len(walk([machine]).instances) == 1


def test_nesting_up_to_the_limit_and_no_further(doc):
    outer = inner = cube(doc)
    for _ in range(size_limits.DEEPEST_NESTING):
        outer = add(doc, "App::Part", "Level", Group=[outer], Placement=at(1))
    for pick in (outer, inner):
        assert_mass(weigh(pick), 1, (size_limits.DEEPEST_NESTING, 0, 0))
    outer = add(doc, "App::Part", "Level", Group=[outer])
    for pick in (outer, inner):
        with pytest.raises(LinearGuideError, match="nested"):
            walk([pick])


def test_a_container_that_holds_itself_is_refused(doc):
    shown = link(doc, None)
    holder = part(doc, "Holder", [shown])
    shown.LinkedObject = holder
    with pytest.raises(LinearGuideError, match="holds itself"):
        walk([holder])
