"""An axis without its frame: both sides are tried until someone says which travels."""

import FreeCAD
import Part
import pytest
from FreeCAD import Placement, Rotation, Vector
from pytest import approx

from LinearGuideWB import api
from LinearGuideWB.errors import LinearGuideError

from ..assembly.build import at, part, solid
from .build import Slide, box, centered, labels, named
from .test_moving_parts import TOP, add_cross_slide, add_drive
from .test_printers import add_guide

ON_A_WALL = Placement(Vector(), Rotation(Vector(1, 0, 0), 90))
DUTY = {"speed": 0.3, "acceleration": 3, "default_density": 7850, "required_life_km": 20000}
MGN12H_KG, RAIL_KG = 0.054, 0.65 * 0.3  # as HIWIN prints them
BEAM_KG = 330 * 20 * 20 * 7.85e-6


def bare_axis(doc, head=(100, 150, 100), beam="Body", label="Body"):
    """A rail of 300 mm on a beam, and a lump on its block."""
    top = add_guide(doc, ON_A_WALL, 300, 150, beam)
    named(solid(doc, "Lump", centered(*head), top * at(0, -head[1] / 2 + 15)), label)
    doc.recompute()


def checked(doc, **more):
    (found,) = api.find_guides(doc)
    return api.make_check(doc, api.adopt(found), found.moving, **{**DUTY, **more})


def severity(check, code="travelling-side"):
    return next((it.severity for it in api.evaluate(check).findings if it.code == code), None)


def long_beam_with_a_light_head(doc):
    """If the rails travel, 5.5 kg hang on one small block."""
    bare_axis(doc, (60, 60, 60))
    solid(doc, "Body", centered(330, 40, 45, -65, 150), ON_A_WALL)
    solid(doc, "Body", centered(600, 30, 5, 60, 150), ON_A_WALL * at(0, 0, 13))
    solid(doc, "Body", centered(20, 500, 5, 65, 150), ON_A_WALL * at(0, 0, 13))
    doc.recompute()


def test_a_heavy_head_is_no_pass_and_a_click_makes_it_a_fail(doc):
    bare_axis(doc)
    check = checked(doc)
    assert (check.Status, severity(check)) == ("incomplete", "incomplete")
    assert check.MovingMassKg == approx(1.5 * 7.85 + MGN12H_KG)
    api.set_travelling_side(check, "blocks")
    assert (check.Status, severity(check)) == ("fail", None)


def test_the_other_side_gets_its_own_parts_in_one_undo_step(doc):
    bare_axis(doc)
    check = checked(doc)
    doc.UndoMode = 1
    api.set_travelling_side(check, "rails")
    assert (check.Status, severity(check)) == ("pass", None)
    assert check.MovingMassKg == approx(BEAM_KG + RAIL_KG, rel=0.01)
    doc.undo()
    assert severity(check) == "incomplete"


def test_it_passes_where_both_sides_do(doc):
    bare_axis(doc)
    check = checked(doc, default_density=500)
    assert (check.Status, severity(check)) == ("pass", "warning")


@pytest.mark.parametrize("position", [150, 60])
def test_the_variant_is_the_check_of_the_other_side(doc, position):
    solid(doc, "Body", centered(100, 150, 100), add_guide(doc, ON_A_WALL, 300, position, "Body"))
    check = checked(doc, stroke=200)
    trial = api.evaluate(check).trial
    choice = tuple(int(it.code == "travelling-side") for it in trial.uncertainties)
    _, tried = trial.rate([(trial.as_given, None), (choice, None)])
    api.set_travelling_side(check, "rails")
    assert (tried.rating.life_km, tried.rating.static_safety) == approx((check.LifeKm, check.StaticSafety))


def test_a_light_guess_does_not_pass_in_a_check_a_machine_or_a_selection(doc):
    long_beam_with_a_light_head(doc)
    (check,) = api.check_machine(doc, **DUTY)
    assert (check.Status, severity(check)) == ("incomplete", "incomplete")

    def passes():
        return any(it.passes and it.model == "MGN12H" for it in api.select(check))

    assert not passes()
    api.set_travelling_side(check, "blocks")
    assert check.Status == "pass" and passes()


def test_the_question_and_its_answer_are_saved(doc, tmp_path):
    bare_axis(doc)
    name, path = checked(doc).Name, str(tmp_path / "axis.FCStd")
    for answer, expected in ((None, "incomplete"), ("blocks", None)):
        if answer:
            api.set_travelling_side(doc.getObject(name), answer)
        doc.saveCopy(path)
        copy = FreeCAD.openDocument(path)
        assert severity(copy.getObject(name)) == expected
        FreeCAD.closeDocument(copy.Name)


def test_a_stated_member_settles_it_and_a_wrong_one_is_refused(doc):
    bare_axis(doc)
    check = checked(doc, moving_member="blocks")
    assert (check.Status, severity(check)) == ("fail", None)
    with pytest.raises(LinearGuideError, match="blocks"):
        api.set_travelling_side(check, "head")


@pytest.mark.parametrize("frame, head", [("Rahmen", "Druckkopf"), ("рама", "Каретка X"), ("机架", "喷头")])
def test_labels_tell(doc, frame, head):
    bare_axis(doc, beam=frame, label=head)
    (found,) = api.find_guides(doc)
    assert not (found.is_side_open or found.rail_moves)


@pytest.mark.parametrize("turn", [0, -90])
def test_a_whole_machine_is_not_asked_whichever_axis_is_up(doc, turn):
    Slide(doc)
    add_drive(doc)
    add_cross_slide(doc)
    box(doc, "Lump", (100, 100, 200), (210, 0, TOP))
    for obj in doc.Objects:
        obj.Label = "HGH20CA" if obj.Label.startswith("HGH") else "Body"
    part(doc, "Machine", doc.Objects, Placement(Vector(), Rotation(Vector(1, 0, 0), turn)))
    assert [(it.is_side_open, it.rail_moves) for it in api.find_guides(doc)] == [(False, False)] * 2


def test_two_beams_that_nothing_joins_cannot_travel(doc):
    for y in (0, 400):
        add_guide(doc, at(0, y), 300, 150, "Body")
    solid(doc, "Body", centered(80, 460, 80), at(150, 200, 13))
    (found,) = api.find_guides(doc)
    assert not (found.is_side_open or found.rail_moves)


def test_a_ram_on_a_carriage_travels_with_its_rail(doc):
    Slide(doc)
    upright = at(300, 0, TOP - 5) * Placement(Vector(0, -170, 0), Rotation(Vector(0, 1, 0), -90))
    top = add_guide(doc, upright, 300, 60, "Ram")
    solid(doc, "Body", centered(110, 200, 10), top * at(0, 80))
    solid(doc, "Tool", Part.makeCylinder(15, 100, Vector(0, 0, -35), Vector(1, 0, 0)), upright)
    ram = api.find_guides(doc)[1]
    assert (ram.rail_moves, ram.is_side_open, labels(ram.moving)) == (True, False, ["Rail", "Ram", "Tool"])


def test_an_axis_of_ours_on_a_bare_beam_is_tried_both_ways_too(doc):
    axis = api.make_axis(doc, "HGH20CA", rails=1, blocks_per_rail=1, stroke=200)
    api.edit(axis, position=50)
    x = axis.CarriagePlacement.Base.x
    closed_solid = box(doc, "Body", (200, 200, 300), (x, 0, 30))
    beam = box(doc, "Body", (330, 40, 40), (150, 0, -40))
    part(doc, "Machine", [axis, closed_solid, beam], ON_A_WALL)
    (check,) = api.check_machine(doc, **DUTY)
    trial = api.evaluate(check).trial
    assert severity(check) == "incomplete"
    (tried,) = trial.rate([(tuple(int(it.code == "travelling-side") for it in trial.uncertainties), None)])
    api.set_travelling_side(check, "rails")
    assert (tried.rating.life_km, tried.rating.static_safety) == approx((check.LifeKm, check.StaticSafety))


@pytest.mark.parametrize("section", [(40, 40), (80, 80), (200, 15)])
def test_a_large_head_never_makes_it_sure_that_a_stout_beam_travels(doc, section):
    bare_axis(doc, (250, 250, 300))
    solid(doc, "Body", centered(330, *section, -20 - section[1], 150), ON_A_WALL)
    assert api.find_guides(doc)[0].is_side_open
