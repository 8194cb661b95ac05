"""Which source decides a mass, and what the result says."""

import json

import Draft
import pytest

from LinearGuideWB.assembly import marks
from LinearGuideWB.assembly.mass.weighed import summarize
from LinearGuideWB.errors import LinearGuideError

from ..build import (
    GRAM,
    add,
    assert_mass,
    at,
    body,
    card,
    cube,
    group,
    link,
    link_array,
    needs_1_0,
    part,
    paths,
    said,
    weigh,
)


def test_without_a_density_the_part_is_named(doc):
    """On FreeCAD 1.0 the cube has the material Default, of 1 kg/m³."""
    result = weigh(cube(doc), density=None)
    assert not result.complete and result.parts[0].mass is None and result.mass == 0
    assert said(result.to_dict()["warnings"], "Cube", "no density")


def test_each_source_beats_those_before_it(doc):
    source = cube(doc)
    shown = link(doc, source)
    inner = group(doc, "Inner", [shown])
    outer = part(doc, "Outer", [inner])
    for setter, obj, value, grams in [
        (marks.set_density, outer, 2000, 2),
        (marks.set_density, inner, 3000, 3),
        (marks.set_material, source, "Steel", 7.9),
        (marks.set_density, shown, 4000, 4),
        (marks.set_mass, source, "5 g", 5),
        (marks.set_mass, shown, "6 g", 6),
        (marks.set_mass, inner, "7 g", 7),
        (marks.set_mass, outer, "8 g", 8),
    ]:
        setter(obj, value)
        (found,) = weigh(shown).parts
        assert found.mass == pytest.approx(grams * GRAM) and obj.Label in found.source
        assert (found.members == (found.instance,)) == (grams not in (7, 8))


def test_a_link_to_a_container_overrides_the_container_but_not_its_parts(doc):
    holder = part(doc, "Holder", [cube(doc, "Plain"), cube(doc, "Own")])
    shown, inside = link(doc, holder), link(doc, (holder, "Plain."))
    marks.set_density(holder, 2000)
    marks.set_density(doc.Own, 5000)
    marks.set_density(shown, 3000)
    assert [p.mass / GRAM for p in weigh(shown, inside).parts] == pytest.approx([3, 5, 2])


@needs_1_0
def test_a_real_material_comes_between_the_part_and_its_container(doc):
    column = body(doc)
    holder = part(doc, "Holder", [link(doc, column)])
    marks.set_density(holder, 2000)
    column.ShapeMaterial = card("Steel-Generic")
    assert weigh(holder).mass == pytest.approx(2 * 7.9 * GRAM)
    marks.set_density(column, 3000)
    assert weigh(holder).mass == pytest.approx(2 * 3 * GRAM)


@needs_1_0
def test_a_compound_does_not_spread_its_first_material(doc):
    light, heavy = cube(doc, "Light"), cube(doc, "Heavy", at(20))
    light.ShapeMaterial, heavy.ShapeMaterial = card("Aluminum-Generic"), card("Steel-Generic")
    both = add(doc, "Part::Compound", "Both", Links=[light, heavy], ShapeMaterial=light.ShapeMaterial)
    doc.recompute()
    assert weigh(both).mass == pytest.approx((2.7 + 7.9) * GRAM)
    both.ShapeMaterial = card("Copper-Generic")
    assert weigh(both).mass == pytest.approx(2 * 8.96 * GRAM)


@needs_1_0
def test_a_material_on_a_draft_link_array(doc):
    array = Draft.make_polar_array(cube(doc, placement=at(50)), 3, use_link=True)
    doc.recompute()
    array.ShapeMaterial = card("Steel-Generic")
    assert_mass(weigh(array), 3 * 7.9, (0, 0, 0))


def test_a_containers_fill_spares_parts_with_their_own_density(doc):
    printed = part(doc, "Printed", [cube(doc, "Shell"), cube(doc, "Screw"), cube(doc, "Cap")])
    marks.set_material(printed, "PLA")
    marks.set_fill(printed, 0.25)
    marks.set_material(doc.Screw, "Steel")
    marks.set_fill(doc.Cap, 0.5)
    assert [p.mass / GRAM for p in weigh(printed).parts] == pytest.approx([0.31, 7.9, 0.62])


@pytest.fixture
def motor(doc):
    obj = part(doc, "Motor", [cube(doc, "Case", size=20), cube(doc, "Shaft", at(90))])
    marks.set_mass(obj, "1.2 kg")
    return obj


def test_a_stated_mass_covers_all_that_a_container_holds(doc, motor):
    for picks in ([motor], [doc.Case, doc.Shaft]):
        result = weigh(*picks, density=None)
        assert_mass(result, 1200, (10, 0, 0))
        assert paths(result.parts) == ["Motor"] and paths(result.parts[0].members) == [
            "Motor/Case",
            "Motor/Shaft",
        ]
    assert result.parts[0].bounds == pytest.approx((-10, -10, -10, 95, 10, 10))
    assert_mass(weigh(link_array(doc, motor, [at(), at(y=100)])), 2400, (10, 50, 0))
    marks.set_mass(doc.Shaft, "8 g")
    assert_mass(weigh(motor), 1200, (8 * 90 / 1200, 0, 0))


def test_a_stated_mass_is_not_split(doc, motor):
    alone = weigh(doc.Shaft)
    assert_mass(alone, 1, (90, 0, 0))
    assert said(alone.warnings, "Motor", "not used")
    without = weigh(motor, excluded=[doc.Shaft])
    assert without.mass == 1.2 and said(without.warnings, "Motor", "counts whole")


def test_a_stated_mass_covers_a_broken_link(doc, motor):
    motor.addObject(link(doc, None))
    result = weigh(motor)
    assert result.complete and said(result.warnings, "Motor/Link", "broken", "center")


def test_merged_lists_count_each_part_once(doc, motor):
    other = cube(doc, "Other", at(10))
    merged = summarize([*weigh(doc.Shaft, other).parts, *weigh(motor, other).parts])
    assert_mass(merged, 1201, (10, 0, 0))
    assert not summarize(weigh(other, density=None).parts).complete


def test_hiding_changes_nothing_unless_hidden_parts_are_excluded(doc):
    covers = part(doc, "Covers", [cube(doc, "Cover", at(100))])
    machine = part(doc, "Machine", [cube(doc), covers])
    covers.Visibility = False
    assert_mass(weigh(machine), 2, (50, 0, 0))
    assert said(weigh(machine).warnings, "Hidden", "Machine/Covers/Cover")
    shown = weigh(machine, exclude_hidden=True)
    assert_mass(shown, 1, (0, 0, 0))
    assert said(shown.warnings, "Excluded", "Machine/Covers/Cover")


def test_exclusion_stays_where_it_is_set(doc):
    holder = part(doc, "Holder", [cube(doc, "Dummy"), cube(doc, "Real", at(20))])
    array = link_array(doc, holder, [at(y=100), at(y=200)])
    marks.set_excluded(doc.Dummy, True)
    result = weigh(holder, array, link(doc, doc.Dummy), excluded=[(array, "0.")])
    assert paths(result.parts) == ["Holder/Real", "Array[1]/Real", "Link"]
    marks.set_excluded(doc.Dummy, False)
    assert len(weigh(holder).parts) == 2


def test_stacked_and_dominant_parts_are_flagged(doc):
    source = cube(doc)
    parts = [source, link(doc, source, "Twin", at(0.001)), link(doc, source, "Apart", at(11))]
    assert weigh(*parts).warnings == ["Stacked in one place, and each counted: Cube = Twin."]
    assert said(weigh(*parts, cube(doc, "Big", size=30)).warnings, "Big is 90%")


def test_a_density_in_the_wrong_unit_is_flagged(doc):
    marks.set_density(cube(doc), 7.85)
    assert said(weigh(doc.Cube).warnings, "7.85 kg/m³", "Cube")
    with pytest.raises(LinearGuideError, match="default_density"):
        weigh(doc.Cube, density=float("nan"))


def test_the_dictionary(doc):
    marks.set_mass(cube(doc, placement=at(1, 2, 3)), 2)
    assert json.loads(json.dumps(weigh(doc.Cube).to_dict())) == {
        "complete": True,
        "mass_kg": 2,
        "center_of_mass_mm": pytest.approx([1, 2, 3]),
        "parts": [{"path": "Cube", "mass_kg": 2, "source": "mass set on Cube", "hidden": False}],
        "warnings": [],
    }
