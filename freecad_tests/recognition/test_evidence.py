"""Guides that are drawn by hand, the near misses, and what only looks like a guide."""

import Mesh
import Part
import pytest
from FreeCAD import Placement, Rotation, Vector

from LinearGuideWB import api
from LinearGuideWB.catalog import library

from ..assembly.build import askew, at, part, solid
from ..cli.running import answer, saved
from ..machines import refused
from .build import (
    BLOCK_KG,
    CLEARANCE,
    HEIGHT,
    LENGTH,
    WIDTH,
    C,
    Slide,
    block_shape,
    box,
    centered,
    labels,
    named,
    rail_shape,
    saddle,
    summary,
)

BOX = centered(LENGTH, WIDTH, HEIGHT - CLEARANCE, CLEARANCE)


def drilled(shape, along=36, across=32, top=HEIGHT):
    corners = [Vector(x * along / 2, y * across / 2, top - 6) for x in (-1, 1) for y in (-1, 1)]
    return shape.cut([Part.makeCylinder(2.1, 7, corner) for corner in corners])


def rough_slide(doc):
    return Slide(doc, "Thing", rail=rail_shape(pitch=0), block=centered(76, 45, 24, 6))


ONE_MISS = {
    "short": lambda: {"block": block_shape(72.5)},
    "long": lambda: {"block": block_shape(85)},
    "wide": lambda: {"block": drilled(saddle(LENGTH, width=45.2))},
    "holes apart": lambda: {"block": block_shape(holes=(36.8, 31.4))},
    "no holes": lambda: {"block": saddle(LENGTH)},
    "no channel": lambda: {"block": drilled(BOX)},
    "down to the bed": lambda: {"block": drilled(centered(LENGTH, WIDTH, HEIGHT - 0.5, 0.5))},
    "splines": lambda: {"block": block_shape().toNurbs()},
    "plain rail": lambda: {"rail": rail_shape(pitch=0)},
    "wrong pitch": lambda: {"rail": rail_shape(pitch=50)},
    "narrow rail": lambda: {"rail": rail_shape().common(centered(2000, 19.4, 17))},
}


@pytest.mark.parametrize("miss", ONE_MISS)
def test_no_single_miss_drops_a_nameless_block(doc, miss):
    Slide(doc, "Body1", "COMPOUND023", **ONE_MISS[miss]())
    (found,) = api.find_guides(doc)
    assert (len(found.rails), len(found.blocks)) == (2, 4) and "HGH20CA" in found.models
    assert found.model is None or library.find(found.model).block.dynamic_rating <= C


def test_holes_that_are_off_are_told(doc):
    Slide(doc, block=block_shape(holes=(36.4, 32)))
    (found,) = api.find_guides(doc)
    assert found.model == "HGH20CA" and "32 × 36.4 mm apart" in found.differences()[0]


def test_a_length_between_two_models_does_not_give_the_longer(doc):
    """HGH20HA is 92.2 mm long. Only the series is named, and no holes tell."""
    Slide(doc, "HGH20", block=saddle(88))
    (found,) = api.find_guides(doc)
    assert found.model == "HGH20CA" and found.is_guess


def test_a_rough_block_gains_from_its_equals(doc):
    slide = Slide(doc, "Body1", rail=rail_shape(pitch=0), block=centered(LENGTH, WIDTH, 24, 6))
    assert api.find_guides(doc) == []
    slide.blocks[0].Label = "HGH20CA"
    assert summary(api.find_guides(doc)) == [("HGH20CA", 2, 4)]


@pytest.mark.parametrize(
    ("label", "shape"),
    [
        ("HGH20CA v3:1", lambda: block_shape().cut(centered(90, 21, 1, HEIGHT - 0.5))),
        ("hgh20ca-carriage-x", lambda: saddle(LENGTH - 3.5)),
        ("HGH20CA", lambda: drilled(BOX)),
        ("Body1", block_shape),
    ],
)
def test_a_block_without_a_rail_has_its_top_up(doc, label, shape):
    block = named(solid(doc, "Solid", shape().copy().transformShape(askew(1).toMatrix(), True).copy()), label)
    block.Placement = askew(2)
    solid(doc, "Table", centered(100, 100, 10, HEIGHT), askew(2) * askew(1))
    (found,) = api.find_guides(doc)
    top = (askew(2) * askew(1)).multVec(Vector(0, 0, HEIGHT))
    assert found.to_dict()["blocks"][0]["top_mm"] == pytest.approx(tuple(top), abs=0.01)
    assert "HGH20CA" in found.models and labels(found.moving) == ["Table"]


@pytest.mark.parametrize("past", [4, 50])
def test_a_block_past_the_end_of_its_rail_is_checked(doc, past):
    solid(doc, "HGR20", rail_shape())
    solid(doc, "HGH20CA", block_shape(), at(820 - LENGTH / 2 + past))
    box(doc, "Table", (60, 60, 10), (820 - LENGTH / 2 + past, 0, HEIGHT))
    (found,) = api.find_guides(doc)
    result = api.evaluate(api.make_check(doc, api.adopt(found), found.moving, default_density=2700))
    assert result.status == "pass" and result.setup.stroke == pytest.approx(820 - LENGTH)
    assert f"{past} mm past the end" in " ".join(result.to_dict()["warnings"])


@pytest.mark.parametrize("with_rail", [True, False])
def test_named_meshes(doc, with_rail):
    for label, shape in [("hgh20ca", block_shape()), ("hgr20", rail_shape())][: 1 + with_rail]:
        mesh = doc.addObject("Mesh::Feature", label)
        mesh.Mesh = Mesh.Mesh(shape.copy().tessellate(0.5))
        turned = mesh.Mesh.copy()
        turned.transform((askew(1) * at(300 if label == "hgh20ca" else 0)).toMatrix())
        mesh.Mesh = turned
    solid(doc, "Table", centered(100, 100, 10, HEIGHT, 300), askew(1))
    (found,) = api.find_guides(doc)
    assert summary([found]) == [("HGH20CA", int(with_rail), 1)]
    check = api.make_check(doc, api.adopt(found), found.moving, stroke=300, default_density=2700)
    assert check.Status == "pass" and check.MovingMassKg == pytest.approx(0.27 + BLOCK_KG)


@pytest.mark.parametrize("as_splines", [False, True])
def test_a_long_rail_that_is_turned_about_its_holes(doc, as_splines):
    """Nearly all its faces are holes, which tell nothing of the turn."""
    turn = Placement(Vector(), Rotation(Vector(0, 0, 1), 30)).toMatrix()
    for shape in (rail_shape(2500), block_shape().translated(Vector(300, 0, 0))):
        shape = shape.toNurbs() if as_splines else shape
        solid(doc, "Body", Part.makeCompound([shape.transformed(turn, True)]))
    assert summary(api.find_guides(doc)) == [(None, 1, 1)]


def test_what_sits_on_or_beside_a_real_guide_is_no_block(doc):
    slide = Slide(doc, rail_label="HGR20")
    for x in (20, 800):
        named(solid(doc, "Solid", saddle(20), at(x, 100)), "Body1")
    named(solid(doc, "Solid", saddle(50.5), at(600, 100)), "Body2")
    shell = drilled(centered(80, 50, 29, CLEARANCE), top=33.6).cut(centered(90, WIDTH, HEIGHT))
    named(solid(doc, "Solid", shell, slide.blocks[0].Placement), "HGH20CA carriage")
    spacer = named(solid(doc, "Solid", drilled(BOX), at(350, 100, HEIGHT - CLEARANCE)), "Body3")
    named(part(doc, "Product", [spacer]), "HGH20CA")
    found = api.find_guides(doc)
    assert {obj for axis in found for obj, _ in axis.blocks} == set(slide.blocks)


def test_rods_and_extrusions_under_a_block_shaped_part_are_no_rails(doc):
    rod = Part.makeCylinder(10, 820, Vector(0, 0, 10), Vector(1, 0, 0))
    bored = centered(820, 20, 20, x=410).cut(Part.makeCylinder(2.5, 820, Vector(0, 0, 10), Vector(1, 0, 0)))
    for y, bar in ((0, rod), (200, bored)):
        named(solid(doc, "Solid", bar, at(0, y)), "Guide")
        for x in (200, 400):
            named(
                solid(doc, "Solid", drilled(BOX).cut(bar.translated(Vector(-200, 0, 0))), at(x, y)), "Block"
            )
    box(doc, "Table", (300, 300, 10), (300, 100, HEIGHT))
    found = api.find_guides(doc)
    assert found == [] and found.near_misses == []


def test_a_near_miss_is_listed_and_can_be_accepted(doc):
    slide = rough_slide(doc)
    found = api.find_guides(doc)
    (miss,) = found.near_misses
    assert found == [] and sorted(miss.paths) == [block.Label for block in slide.blocks]
    assert "HGH20CA" in miss.models and "lacks the model's holes" in miss.reason
    found = api.find_guides(doc, known={miss.pick: None})
    assert summary(found) == [(None, 2, 4)] and found.near_misses == []
    check = api.make_check(doc, api.adopt(found[0], "HGH20CA"), found[0].moving, default_density=1000)
    assert check.Status == "pass" and check.MovingMassKg == pytest.approx(0.78 + 4 * BLOCK_KG)
    with refused(doc, "Table", "no known block"):
        api.find_guides(doc, known={slide.table: None})


def test_scan_lists_near_misses(doc, tmp_path):
    rough_slide(doc)
    data = answer(0, "scan", saved(doc, tmp_path))
    assert data["axes"] == [] and [len(miss["paths"]) for miss in data["near_misses"]] == [4]


def test_hidden_stock_is_only_a_near_miss(doc):
    slide = Slide(doc)
    for obj in (*slide.rails, *slide.blocks):
        obj.Visibility = False
    assert summary(api.find_guides(doc)) == [("HGH20CA", 2, 4)]  # They still carry a table in view.
    slide.table.Visibility = False
    found = api.find_guides(doc)
    assert found == [] and [miss.reason for miss in found.near_misses] == ["It is hidden."]
    assert summary(api.find_guides(doc, known={found.near_misses[0].pick: None})) == [("HGH20CA", 2, 4)]
