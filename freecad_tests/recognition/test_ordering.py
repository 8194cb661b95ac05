"""What is ordered for adopted solids is what their labels and their holes say."""

import Part
import pytest
from FreeCAD import Vector
from pytest import approx

from LinearGuideWB import api
from LinearGuideWB.catalog import library

from ..assembly.build import askew, at, link, part, reopen, said, solid
from ..machines import assert_settled, step
from .build import ALUMINUM, RAIL_HEIGHT, RAIL_WIDTH, Slide, block_shape, box, centered, named, rail_shape
from .test_adopting import guides_in

DUTY = {"acceleration": 5, "load_factor": 1.5, "required_safety": 2, "required_life_km": 60000}


def drilled(places, length=820, depth=20, counterbore=0):
    """HGR20, drilled from its base."""
    holes = [Part.makeCylinder(2.5 if depth < RAIL_HEIGHT else 3, depth, Vector(x, 0, 0)) for x in places]
    holes += [Part.makeCylinder(4.75, counterbore, Vector(x, 0, 9)) for x in places if counterbore]
    return centered(length, RAIL_WIDTH, RAIL_HEIGHT, x=length / 2).cut(holes)


def tapped():
    return drilled(range(20, 820, 60), depth=10)


def adopted(doc, model=None):
    (found,) = api.find_guides(doc)
    return api.make_check(doc, api.adopt(found, model), found.moving, default_density=ALUMINUM, **DUTY)


def codes(doc):
    return [row.order_code for row in api.bom(doc)]


def doubts(doc):
    """Without the notice that a hidden source of a link is not counted."""
    return [text for text in api.bom(doc).warnings if "only the links to them are counted" not in text]


def ends(doc):
    return [(row.length_mm, row.end_distance_mm, row.far_end_distance_mm) for row in api.bom(doc)]


def redraw(doc, rails, shape):
    with step(doc):
        for rail in rails:
            placement, rail.Shape = rail.Placement, shape
            rail.Placement = placement


@pytest.mark.parametrize("whole", [False, True])
def test_the_labels_give_the_class_and_the_mounting(doc, whole):
    """ZB preloads with up to 0.12 C, so no block lasts over 50 km × (1 / (1.5 × 0.12))³ = 8,573 km."""
    Slide(doc, "HGH20CAZBP", "HGR20T820P", tapped())
    (found,) = api.find_guides(doc)
    assert found.to_dict()["options"] == {"preload": "ZB", "accuracy": "P", "mounting": "bottom"}
    check = api.check_machine(doc, default_density=ALUMINUM, **DUTY)[0] if whole else adopted(doc)
    assert check.Status == "fail" and check.LifeKm < 8574
    assert codes(doc) == ["HGH20CA2T820ZBP"] and not api.bom(doc).warnings


@pytest.mark.parametrize(
    ("model", "block", "rail", "code"),
    [
        ("SHS20V", "SHS20V1SSC1", "SHS20-820LP", "SHS20V2SSC1+820LP"),
        ("SHS20V", "SHS20V2SSC0+820LPK-II", "Rail", "SHS20V2SSC0+820LPK-II"),
        ("TRH20VN", "TRH20VN-P-Z2", "TR20-820-P-K", "TRH20VN-2-820-P-Z2-K"),
        ("LWH20B", "LWH20C2R820BT1P", "Rail", "LWH20C2R820BT1P"),
        ("RBH20F", "RBH20F-UU-G1-H", "Rail", "RBH20F-UU-2-G1-L820"),
        ("BLS55", "R1872 532 10", "Rail", "2 x R1872 532 10 + "),
    ],
)
def test_each_vendors_code_tells_the_model_and_its_options(doc, model, block, rail, code):
    row = library.find(model)
    spec = row.block
    named(
        solid(doc, "Solid", centered(820, row.rail.width, row.rail.height, x=410), at(0, 200)), f"{rail} left"
    )
    named(
        solid(doc, "Solid", centered(820, row.rail.width, row.rail.height, x=410), at(0, -200)),
        f"{rail} right",
    )
    for number, (x, y) in enumerate((x, y) for x in (200, 500) for y in (200, -200)):
        size = (spec.length, spec.width, spec.height - spec.clearance)
        box(doc, f"{block} no{number}", size, (x, y, spec.clearance))
    box(doc, "Table", (500, 600, 10), (350, 0, spec.height))
    adopted(doc)
    assert codes(doc)[0].startswith(code) and not said(api.bom(doc).warnings, "label")


def test_one_label_speaks_for_the_copies_and_a_container_for_its_parts(doc):
    slide = Slide(doc)
    slide.blocks[2].Label = "HGH20CA ZA"
    part(doc, "Machine", slide.parts).Label = "Set HGH20CA2R820Z0H"
    adopted(doc)
    assert {block.Accuracy for block in guides_in(doc, "Block")} == {"H"}
    assert sorted(block.Preload for block in guides_in(doc, "Block")) == ["Z0", "Z0", "Z0", "ZA"]
    assert said(api.bom(doc).warnings, "differ in model or options")


def test_a_sister_model_keeps_the_labelled_class(doc):
    Slide(doc, "HGH20CAZBP")
    adopted(doc, "QHH20CA")
    assert codes(doc) == ["QHH20CA2R820ZBP"]


@pytest.mark.parametrize("placement", [at(), askew(3)])
@pytest.mark.parametrize(
    ("shape", "label", "mounting", "words"),
    [
        (tapped, "HGR20", "T", None),
        (tapped, "HGR20R820C", "T", "labelled with rail mounting top"),
        (rail_shape, "HGR20T820C", "T", "drilled from above"),
        (lambda: drilled(range(20, 820, 60), depth=9, counterbore=7), "HGR20", "R", None),  # under caps
        (lambda: rail_shape(pitch=0), "HGR20T", "T", None),
        (rail_shape, "HGR20R1000C", "R", "labelled 1000 mm long"),
    ],
)
def test_the_holes_tell_the_mounting(doc, placement, shape, label, mounting, words):
    source = part(doc, "Machine", Slide(doc, rail_label=label, rail=shape()).parts)
    link(doc, source, "Shown", placement)
    source.Visibility = False
    doc.recompute()
    (found,) = api.find_guides(doc)
    api.adopt(found)
    assert codes(doc) == [f"HGH20CA2{mounting}820Z0C"]
    for texts in (found.differences(), doubts(doc)):
        assert said(texts, words) if words else not texts


@pytest.mark.parametrize(
    ("length", "label", "seal", "words"),
    [
        (87.5, "HGH20CA", "+KK", None),
        (82.5, "HGH20CAZ0C+DD", "+DD", None),
        (82.5, "HGH20CA", "+ZZ", "ZZ or DD"),
        (77.5, "HGH20CAZ0C+KK", "+KK", "77.5 mm long for 87.5"),
        (80, "HGH20CA", "", "80 mm long for 77.5"),
    ],
)
def test_the_length_tells_the_seals(doc, length, label, seal, words):
    """HIWIN prints 82.5 mm for HGH20CA with ZZ or DD, and 87.5 mm with KK."""
    Slide(doc, label, block=block_shape(length))
    check = adopted(doc, "HGH20CA")
    warnings = api.bom(doc).warnings
    assert codes(doc) == [f"HGH20CA2R820Z0C{seal}"] and (said(warnings, words) if words else not warnings)
    assert api.evaluate(check).setup.stroke == approx(720 - {"": 77.5, "+KK": 87.5}.get(seal, 82.5))


@pytest.mark.parametrize("whole", [False, True])
def test_a_guessed_model_is_not_ordered_silently(doc, whole):
    Slide(doc, "Carriage", "HGR20")
    api.check_machine(doc, **DUTY) if whole else adopted(doc)
    assert said(api.bom(doc).warnings, "Say which it is")


@pytest.mark.parametrize("reopened", [False, True])
@pytest.mark.parametrize(
    ("length", "places", "expected", "words"),
    [
        (850, range(20, 850, 60), (850, 20, 50), None),
        (820, range(10, 820, 60), (820, 10, 30), None),
        (900, range(30, 900, 60), (900, 30, 30), None),
        (794, range(37, 760, 60), (794, 37, 37), None),  # centered holes would start at 7 mm
        (820, range(75, 820, 120), (820, 15, 25), "7 of the 14 holes"),
        (820, range(4, 820, 60), (820, 64, 36), "at 4 mm"),
        (820, range(12, 820, 50), (820, 20, 20), "pitch of 50 mm"),
    ],
)
def test_the_ends_follow_the_holes(doc, tmp_path, reopened, length, places, expected, words):
    names = [rail.Name for rail in Slide(doc).rails]
    adopted(doc)
    doc = reopen(doc, folder=tmp_path) if reopened else doc
    doc.UndoMode = 1
    redraw(doc, map(doc.getObject, names), drilled(places, length))
    warnings = api.bom(doc).warnings
    assert ends(doc) == [expected] and (said(warnings, words) if words else not warnings)
    is_special = expected[1:] not in ((20, 20), (30, 30))
    assert codes(doc) == [f"HGH20CA2R{length}{'E' * is_special}Z0C"]
    assert_settled(doc)
    doc.undo()
    doc.recompute()
    assert ends(doc) == [(820, 20, 20)] and not api.bom(doc).warnings


def test_a_rail_that_is_lengthened_at_its_start(doc):
    slide = Slide(doc)
    adopted(doc)
    redraw(
        doc, slide.rails, Part.makeCompound([drilled(range(45, 845, 60), 845).translated(Vector(-25, 0, 0))])
    )
    assert ends(doc) == [(845, 45, 20)]


def test_the_mounting_follows_a_rail_that_is_tapped_anew(doc):
    slide = Slide(doc)
    adopted(doc)
    redraw(doc, slide.rails, tapped())
    assert codes(doc) == ["HGH20CA2T820Z0C"]


def test_typed_ends_stand_with_a_warning(doc):
    slide = Slide(doc)
    adopted(doc)
    for rail in guides_in(doc, "Rail"):
        api.edit(rail, end_distance=10)
    redraw(doc, slide.rails, rail_shape().copy())
    assert ends(doc) == [(820, 10, 30)] and said(api.bom(doc).warnings, "has holes", "20, 80")


def test_a_rail_of_an_earlier_release_regains_its_holes(doc, tmp_path):
    Slide(doc, rail=rail_shape(first=12))
    adopted(doc)
    for rail in guides_in(doc, "Rail"):
        api.edit(rail, equal_ends=True)
        rail.removeProperty("SolidHoles")
    doc = reopen(doc, folder=tmp_path)
    for rail in guides_in(doc, "Rail"):
        rail.touch()
    doc.recompute()
    assert ends(doc) == [(820, 12, 28)]


@pytest.mark.parametrize("is_linked", [False, True])
def test_a_rail_that_is_drilled_by_a_later_cut(doc, is_linked):
    slide = Slide(doc, rail_label="HGR20", rail=rail_shape(pitch=0))
    machine = part(doc, "Machine", slide.parts)
    if is_linked:
        link(doc, machine, "Shown", at(0, 1000, 0, 90))
        machine.Visibility = False
    doc.recompute()
    check = adopted(doc)
    drills = Part.makeCompound([Part.makeCylinder(3, 20, Vector(x, 0, 0)) for x in range(10, 820, 60)])
    with step(doc):
        cuts = [machine.newObject("Part::Cut", "Cut") for _ in slide.rails]
        for rail, cut in zip(slide.rails, cuts):
            tool = solid(doc, "Drills", drills, rail.Placement)
            machine.addObject(tool)
            cut.Base, cut.Tool = rail, tool
            rail.Visibility = tool.Visibility = False
    assert ends(doc) == [(820, 10, 30)] and not doubts(doc) and check.Status == "pass"
    assert_settled(doc)
    with step(doc):
        for cut in cuts:
            cut.Tool.Placement.move(Vector(5, 0, 0))
    assert ends(doc) == [(820, 15, 25)] and api.find_guides(doc) == []
    doc.undo()
    doc.undo()
    doc.recompute()
    assert ends(doc) == [(820, 20, 20)] and check.Status == "pass"
