"""Where a part may weigh more than is counted, a check passes only if it holds with that too."""

import FreeCAD
import pytest
from FreeCAD import Vector

from LinearGuideWB import api

from ...checking.test_untidy_models import attach, fail
from ...machines import C0, G, table_axis
from ..build import add, at, body, cube, part, reopen, said, weigh

HEAVY = 1e7  # kg/m³, so that a cube of 10 mm weighs 10 kg


def status(doc, parts, kg):
    """Of a check that holds for so many kg over the middle of its four blocks."""
    check = api.make_check(
        doc,
        table_axis(doc),
        parts,
        speed=0.01,
        acceleration=1e-3,
        load_factor=1,
        required_safety=C0 / (kg * G / 4),
        required_life_km=1,
        include_guide_mass=False,
        default_density=HEAVY,
    )
    return api.evaluate(check).status


def shrunk(doc):
    made = add(doc, "Part::Box", "Motor", Height=50)
    api.set_mass(made, 50)
    made.Height = 10
    return [made]


def tip_set_back(doc):
    made = body(doc)
    doc.BodyHigh.Height = 50
    doc.recompute()
    made.Tip = doc.BodyLow
    return [made]


def shown_tool(doc):
    motor = add(doc, "Part::Box", "Motor", Height=40, Placement=at(z=10))
    made = add(doc, "Part::Cut", "Plate", Base=add(doc, "Part::Box", "Blank"), Tool=motor)
    doc.recompute()
    doc.Blank.Visibility, motor.Visibility = False, True
    return [made]


def stated_input(doc):
    motor = cube(doc, "Motor", at(z=5.5), size=1)
    api.set_mass(motor, 40)
    made = add(doc, "Part::MultiFuse", "Head", Shapes=[cube(doc), motor])
    api.set_density(made, HEAVY)
    return [made]


def hidden_in_a_fused_container(doc):
    holder = part(doc, "Holder", [cube(doc), add(doc, "Part::Box", "Cover", Height=40, Placement=at(z=5))])
    doc.Cover.Visibility = False
    return [add(doc, "Part::Cut", "Head", Base=holder, Tool=cube(doc, "Tool", at(z=-99)))]


def grams_per_cm3(doc):
    made = add(doc, "Part::Box", "Table", Length=250, Width=200, Height=200, Placement=at(-125, -100))
    api.set_density(made, 5)
    return [made]


def half_picked(doc):
    head = part(doc, "Head", [cube(doc, "Motor"), cube(doc, "Plate", at(z=500))])
    api.set_mass(head, 100)
    return [doc.Motor]


def edited_input_behind_a_datum(doc):
    column = body(doc)
    column.newObject("PartDesign::Plane", "Datum")
    other = add(doc, "Part::Box", "Other", Height=1, Placement=at(z=20))
    made = add(doc, "Part::Fuse", "Head", Base=column, Tool=other)
    doc.recompute()
    fail(doc.Datum)
    other.Height = 30
    return [made]


MAY_WEIGH_50_KG = (
    shrunk,
    tip_set_back,
    shown_tool,
    stated_input,
    hidden_in_a_fused_container,
    grams_per_cm3,
    half_picked,
    edited_input_behind_a_datum,
)


@pytest.mark.parametrize("kg, expected", [(48, "incomplete"), (54, "pass")])
@pytest.mark.parametrize("make", MAY_WEIGH_50_KG)
def test_the_verdict_turns_at_the_bound(doc, make, kg, expected):
    parts = make(doc)
    doc.recompute()
    assert status(doc, parts, kg) == expected


@pytest.fixture
def on_a_failed_datum(doc):
    """A Body of 20 kg."""
    column = body(doc)
    column.newObject("PartDesign::Plane", "Datum")
    attach(doc.BodyHigh, (doc.Datum, ""))
    doc.recompute()
    fail(doc.Datum)
    return doc


def test_an_edit_that_was_saved_while_it_waited_still_blocks(on_a_failed_datum, tmp_path):
    doc = on_a_failed_datum
    doc.BodyHigh.Height = 5000
    doc.recompute()
    for _ in range(2):
        doc = reopen(doc, folder=tmp_path)
        assert said(weigh(doc.Body).problems, "Body", "error in Datum")
    assert status(doc, [doc.Body], 400) == "incomplete"


def test_a_feature_that_only_an_opening_has_touched_passes_after_each_saving(on_a_failed_datum, tmp_path):
    doc = reopen(on_a_failed_datum, folder=tmp_path)
    doc.BodyHigh.touch()  # as FreeCAD does to the features of an older file
    for _ in range(3):
        doc.recompute()
        assert "Touched" in doc.BodyHigh.State
        doc = reopen(doc, folder=tmp_path)
    assert status(doc, [doc.Body], 40) == "pass"


def test_an_edit_that_has_reached_the_tip_is_bounded_by_it(doc, tmp_path):
    body(doc).newObject("PartDesign::Plane", "Datum")
    add(doc, "Part::Mirroring", "Mirror", Source=doc.Body, Normal=Vector(1, 0, 0))
    doc.recompute()
    fail(doc.Datum)
    doc.BodyHigh.Height = 500
    doc.recompute()
    path = reopen(doc, folder=tmp_path).FileName
    for kg, expected in ((480, "incomplete"), (560, "pass")):
        doc = FreeCAD.openDocument(path)
        assert status(doc, [doc.Mirror], kg) == expected
        FreeCAD.closeDocument(doc.Name)
