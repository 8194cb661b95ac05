import Draft
import pytest

from LinearGuideWB.assembly import kinds, marks
from LinearGuideWB.assembly.walk import document_roots, walk

from .build import (
    Vector,
    assert_mass,
    at,
    cube,
    declare,
    group,
    guide,
    link,
    link_array,
    ours,
    part,
    paths,
    said,
    weigh,
)


@pytest.fixture
def axis(doc):
    """Its rail and block weigh 1 kg, at (111, 2, 3) of the container."""
    obj = ours(doc, kinds.AXIS, "Axis")
    obj.Placement = at(100)
    rail = guide(doc, "Rail", at(100), kinds.RAIL, obj)
    declare(guide(doc, "Block", at(120), kinds.BLOCK, obj), Rail=("Link", rail))
    return obj


def test_kind_is_not_read_through_a_link(doc, axis):
    assert [kinds.kind_of(o) for o in (doc.Rail, link(doc, doc.Rail), cube(doc))] == ["rail", "", ""]


def test_an_axis_gives_the_same_instances_as_its_container(doc, axis):
    machine = part(doc, "Machine", [axis, group(doc, "Guides", [doc.Rail, doc.Block])], at(z=10))
    shown = link(doc, machine, placement=at(y=50))
    for by_axis, direct, center in [(axis, machine, (111, 2, 13)), ((shown, "Axis."), shown, (111, 52, 3))]:
        assert walk([by_axis]).instances == walk([direct]).instances
        assert_mass(weigh(by_axis, direct, density=None), 1000, center)
    assert paths(walk([axis]).instances) == ["Machine/Guides/Rail", "Machine/Guides/Block"]


def test_links_to_an_axis_place_its_guides(doc, axis):
    assert_mass(weigh(link(doc, axis, placement=at(y=50, turn=90))), 1000, (-2, 61, 3))
    array = link_array(doc, axis, [at(), at(z=100)])
    assert_mass(weigh(array), 2000, (11, 2, 53))
    for instance in walk([array]).instances:
        assert walk([instance.pick]).instances == [instance]


def test_an_axis_that_an_array_uses_up_takes_its_guides_along(doc, axis):
    array = Draft.make_ortho_array(axis, v_y=Vector(0, 100, 0), n_x=1, n_y=2, n_z=1, use_link=True)
    array.Count, array.PlacementList = 2, [at(100), at(100, 100)]
    assert document_roots(doc) == [(array, "")]
    assert_mass(weigh(array), 2000, (111, 52, 3))


def test_our_links_make_nothing_an_input(doc, axis):
    table = cube(doc)
    declare(doc.Rail, Base=("Link", table))
    ours(doc, kinds.CHECK, "Check", Moving=("LinkList", [table, doc.Block]))
    assert paths(walk(document_roots(doc)).instances) == ["Rail", "Block", "Cube"]


def test_catalog_mass_beats_a_density_and_yields_to_a_stated_mass(doc):
    block = guide(doc)
    marks.set_density(block, 2700)
    assert_mass(weigh(block), 500, (1, 2, 3))
    marks.set_mass(block, 0.7)
    assert_mass(weigh(block), 700, (1, 2, 3))


@pytest.mark.parametrize("mass", [0.0, -1.0, float("nan")])
def test_a_bad_catalog_mass_is_a_problem(doc, mass):
    block = guide(doc)
    block.CatalogMassKg = mass
    assert said(weigh(block).problems, "Block", "CatalogMassKg")


def test_a_scaled_block_keeps_its_mass_with_a_warning(doc):
    result = weigh(link(doc, guide(doc), Scale=2))
    assert_mass(result, 500, (2, 4, 6))
    assert said(result.warnings, "Link", "scaled")
