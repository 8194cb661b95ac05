"""A check notices what its user forgot, and passes only if that could not make it fail."""

import pytest
from pytest import approx

from LinearGuideWB import api

from ..assembly.build import add, needs_1_0, part, said
from ..joints.build import assembly, ground, joint
from ..machines import G, step
from .build import ALUMINUM, HEIGHT, LENGTH, C, Slide, box
from .test_moving_parts import TOP, add_cross_slide, add_drive

# A block then lasts 50 × (C / load)³ km up to this mass on the middle of four.
REQUIRED_KM, MOST_KG = 50 * (C / (500 * G)) ** 3, 2000


@pytest.fixture
def axis(doc):
    made = api.make_axis(doc, "HGH20CA", rail_span=200, block_span=100, stroke=600)
    api.edit(made, position=300 - made.CarriagePlacement.Base.x)
    box(doc, "Bed", (900, 320, 30), (410, 0, -30))
    return made


def check_of(doc, guides, *moving, **more):
    settings = {"default_density": ALUMINUM, "load_factor": 1, "required_life_km": REQUIRED_KM, **more}
    return api.make_check(doc, guides, list(moving), 0.5, 1, **settings)


def table_on(doc, size=(300, 260, 10)):
    return box(doc, "Table", size, (300, 0, HEIGHT))


@pytest.mark.parametrize("share, status", [(0.5, "pass"), (1.1, "incomplete")])
def test_a_part_that_rests_only_on_the_carriage(doc, axis, share, status):
    table, vise = table_on(doc), box(doc, "Vise", (100, 100, 60), (300, 0, TOP))
    api.set_mass(box(doc, "Work", (50, 50, 50), (300, 0, TOP + 60)), share * MOST_KG)
    check = check_of(doc, axis, table)
    assert check.Status == status and said(check.Messages, "seem to ride", "Vise, Work")
    assert check.MovingMassKg == approx(0.78 * 2.7 + 1.2)
    api.edit(check, excluded=[vise, doc.getObjectsByLabel("Work")[0]])
    assert check.Status == "pass" and not said(check.Messages, "seem to ride")


@pytest.mark.parametrize("kg, status", [(0.5, "pass"), (200, "incomplete")])
def test_a_forgotten_part_that_only_the_required_frequency_minds(doc, axis, kg, status):
    """On 2000 N/µm, 200 kg bounce at 503 Hz and the table alone at 3900 Hz."""
    api.edit(axis, options={"preload": "ZA"})
    table = table_on(doc)
    api.set_mass(box(doc, "Work", (50, 50, 50), (300, 0, TOP)), kg)
    check = check_of(doc, axis, table, block_stiffness=500)
    assert check.Status == "pass"
    api.edit(check, required_frequency_hz=600)
    assert check.Status == status and said(check.Messages, "seem to ride", "Work")


def test_a_forgotten_part_is_called_hidden_where_it_is(doc, axis):
    table = table_on(doc)
    box(doc, "Spare", (50, 50, 50), (300, 0, TOP)).Visibility = False
    assert said(check_of(doc, axis, table).Messages, "These hidden parts seem to ride", "Spare")


def test_a_part_that_is_added_later_renews_the_stored_verdict(doc, axis):
    check = check_of(doc, axis, table_on(doc))
    assert check.Status == "pass"
    with step(doc):
        work = box(doc, "Work", (50, 50, 50), (300, 0, TOP))
    assert check.Status == "pass" and said(check.Messages, "Work")
    with step(doc):
        api.set_mass(work, 2 * MOST_KG)
    assert check.Status == "incomplete"
    with step(doc):
        work.Placement.Base.z += 100
    assert check.Status == "pass" and not said(check.Messages, "Work")


def test_one_forgotten_part_does_not_hide_behind_its_counterweight(doc, axis):
    table = table_on(doc, (1300, 260, 10))
    for x in (-300, 900):
        api.set_mass(box(doc, "Weight", (50, 50, 50), (x, 0, TOP)), 0.2 * MOST_KG)
    assert check_of(doc, axis, table).Status == "incomplete"


def test_a_part_without_a_density_is_taken_as_steel(doc, axis):
    table = table_on(doc)
    api.set_material(table, "Aluminum")
    box(doc, "Billet", (700, 700, 700), (300, 0, TOP))  # 926 kg of aluminum, or 2693 kg of steel
    check = check_of(doc, axis, table)
    assert check.Status == "pass"
    api.edit(check, default_density=None)
    assert check.Status == "incomplete"


def test_the_bed_and_the_screw_are_not_named_but_the_nut_is(doc, axis):
    table = table_on(doc)
    add_drive(doc)
    box(doc, "Stop", (20, 20, 60), (460, 50, 0))
    box(doc, "Cover", (20, 200, 5), (460, 0, 60))
    box(doc, "Wiper", (20, 20, 25), (440, 0, TOP))
    check = check_of(doc, axis, table)
    (finding,) = (it for it in api.evaluate(check).findings if it.code == "forgotten-part")
    assert {"Nut", "Wiper"} <= {part.path for part in finding.parts} <= {"Nut", "Wiper", "Stop", "Cover"}


@needs_1_0
def test_a_part_that_is_jointed_to_the_carriage(doc, axis):
    top, table = assembly(doc), table_on(doc)
    motor, lamp = (box(doc, name, (50, 50, 50), (300, y, 300)) for name, y in (("Motor", 0), ("Lamp", 200)))
    bed = doc.getObjectsByLabel("Bed")[0]
    top.addObjects([bed, table, motor, lamp])
    ground(top, bed)
    for first, second in ((bed, table), (table, motor), (bed, lamp)):
        joint(top, "Fixed", first, second)
    api.set_mass(motor, 1.1 * MOST_KG)
    check = check_of(doc, axis, table)
    assert check.Status == "incomplete" and said(check.Messages, "seem to ride", "Motor")
    assert not said(check.Messages, "Lamp") and not said(check.Messages, "Bed")


def test_a_broken_link_among_parts_that_all_ride(doc, axis):
    table, motor = table_on(doc), add(doc, "App::Link", "Motor")
    part(
        doc,
        "Machine",
        [part(doc, "Carriage", [table, motor]), add(doc, "App::Link", "Foot"), *doc.getObjectsByLabel("Bed")],
    )
    box(doc, "Vise", (50, 50, 50), (300, 0, TOP))
    check = check_of(doc, axis, table)
    assert check.Status == "incomplete" and said(check.Messages, "broken links", "Motor")
    assert said(check.Messages, "seem to ride", "Vise") and not said(check.Messages, "Foot")
    api.edit(check, excluded=[motor])
    assert check.Status == "pass"


def test_a_proposal_keeps_a_broken_link_with_its_fellows(doc):
    slide = Slide(doc)
    part(doc, "Carriage", [slide.table, *slide.blocks, add(doc, "App::Link", "Motor")])
    (found,) = api.find_guides(doc)
    assert [obj.Label for obj, _ in found.moving] == ["Table", "Motor"]
    check = check_of(doc, api.adopt(found), *found.moving)
    assert check.Status == "incomplete" and sum("Motor" in text for text in check.Messages) == 1


def test_a_part_in_the_way_of_a_block_does_not_rest_on_it(doc, axis):
    table = table_on(doc, (150, 260, 10))
    box(doc, "Sensor", (20, 10, 10), (350 + LENGTH / 2 + 10, 118, 15))
    assert not said(check_of(doc, axis, table).Messages, "Sensor")
    assert said(check_of(doc, axis, doc.getObjectsByLabel("Sensor")[0]).Messages, "seem to ride", "Table")


def carriage_with_old_blocks(doc, x, label="HGH20CA", size=(LENGTH, 44, 25.4)):
    old = [box(doc, label, size, (x + end, y, 4.6)) for end in (-50, 50) for y in (-100, 100)]
    return part(doc, "Carriage", [table_on(doc, (900, 260, 10)), *old]), old


def test_old_blocks_under_ours(doc, axis):
    carriage, old = carriage_with_old_blocks(doc, 300)
    check = check_of(doc, axis, carriage)
    assert check.Status == "pass" and said(check.Messages, "HGH20CA", "counted beside")
    api.edit(check, excluded=old)
    assert not said(check.Messages, "counted beside")


@pytest.mark.parametrize("old", [{}, {"label": "HGH15CA", "size": (61.4, 34, 23.7)}])
@pytest.mark.parametrize("share, status", [(0.05, "pass"), (0.5, "incomplete")])
def test_ours_stand_elsewhere_than_the_old_blocks(doc, axis, old, share, status):
    """On the old ones, 250 mm further, the nearer pair bears 3 times the whole weight."""
    carriage, _ = carriage_with_old_blocks(doc, 550, **old)
    head = box(doc, "Head", (50, 50, 50), (300, 0, TOP))
    api.set_mass(head, share * MOST_KG)
    check = check_of(doc, axis, carriage, head)
    assert check.Status == status and said(check.Messages, "stand elsewhere")


@pytest.mark.parametrize("share, status", [(0.3, "pass"), (0.6, "fail")])
def test_a_plain_axis_that_rides_along(doc, share, status):
    """At the end of its rail the head is 71 mm off the middle, and so loads one side 1.71 times."""
    Slide(doc, span=120)
    api.set_mass(add_cross_slide(doc), share * MOST_KG)
    lower, upper = api.find_guides(doc)
    check = check_of(doc, api.adopt(lower), *lower.moving, shoulder=True)
    assert check.Status == status and said(check.Messages, "Use Find guides")
    check_of(doc, api.adopt(upper), *upper.moving)
    assert check.Status == status
    assert not said(check.Messages, "has no check")


def test_broken_links_on_a_carried_axis_are_named_once(doc):
    Slide(doc)
    add_cross_slide(doc)
    lower, upper = api.find_guides(doc)
    motor, cable, lamp = (add(doc, "App::Link", name) for name in ("Motor", "Cable", "Lamp"))
    check = check_of(doc, api.adopt(lower), *lower.moving, motor, cable, lamp)
    check_of(doc, api.adopt(upper), *upper.moving, motor, cable)
    assert check.Status == "incomplete" and sum("Motor" in text for text in check.Messages) == 1
