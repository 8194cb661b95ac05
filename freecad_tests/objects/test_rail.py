"""TR20 is 20 x 16.5 with F 60, G 20, counterbores of 9.5 and 2.28 kg/m; TR30 is 28 x 23 with F 80."""

import random

import pytest
from pytest import approx

from LinearGuideWB import api

from ..assembly.build import add, said
from ..machines import assert_settled, box_of, refused, step


def hole_positions(rail, radius=4.75):
    faces = [f.Surface for f in rail.Shape.Faces if f.Surface.TypeId == "Part::GeomCylinder"]
    return sorted({round(s.Center.x, 6) for s in faces if abs(s.Axis.z) > 0.99 and s.Radius == radius})


def test_length_is_an_expression_of_holes_and_end_distance(doc):
    rail = api.make_rail(doc, "TRH20FN", holes=11)
    assert dict(rail.ExpressionEngine) == {"Length": "(HoleCount - 1) * Pitch + 2 * EndDistance"}
    assert box_of(rail) == approx((0, 640, -10, 10, 0, 16.5), abs=1e-6)
    assert rail.CatalogMassKg == approx(2.28 * 0.64)
    rail.HoleCount, rail.EndDistance = 4, 25
    doc.recompute()
    assert (rail.Length.Value, rail.Shape.BoundBox.XMax) == approx((230, 230))
    assert hole_positions(rail) == [25, 85, 145, 205]
    assert "230" in rail.OrderCode
    assert_settled(doc)


def test_another_part_follows_the_length_in_the_same_recompute(doc):
    rail = api.make_rail(doc, "TR20", holes=11)
    bed = add(doc, "Part::Box", "Bed")
    bed.setExpression("Length", f"{rail.Name}.Length")
    rail.Model = "TR30"
    doc.recompute()
    assert bed.Length.Value == rail.Length.Value == 840
    assert box_of(rail) == approx((0, 840, -14, 14, 0, 23), abs=1e-6)
    assert_settled(doc)


def test_length_mode_derives_holes_and_ends(doc):
    rail = api.make_rail(doc, "TRH20FN", length=1000)
    assert (rail.LengthMode, rail.HoleCount, rail.EndDistance.Value) == ("Length", 17, 20)
    assert rail.ExpressionEngine == []
    for length in random.Random(1).sample(range(40, 900), 25):
        rail.Length = length
        doc.recompute()
        end = rail.EndDistance.Value
        assert (rail.HoleCount - 1) * 60 + 2 * end == approx(length)
        assert end > 4.75 and rail.Shape.isValid()
        # Where one more hole would break through the end, the longer end is named.
        assert end <= 30 or said(rail.Warnings, "end distance")
    assert_settled(doc)


def test_switching_the_mode_keeps_the_rail(doc):
    rail = api.make_rail(doc, "TRH20FN", length=650)
    for mode in ("Holes", "Length", "Holes"):
        rail.LengthMode = mode
        doc.recompute()
        assert (rail.Length.Value, rail.HoleCount, rail.EndDistance.Value) == (650, 11, 25)
        assert bool(rail.ExpressionEngine) == (mode == "Holes")


def test_unequal_ends(doc):
    by_holes = api.make_rail(doc, "TR20", holes=3, end_distance=10, far_end_distance=30)
    by_length = api.make_rail(doc, "TR20", length="16 cm", end_distance=10)
    for rail in (by_holes, by_length):
        assert (rail.Length.Value, rail.FarEndDistance.Value) == (160, 30)
        assert hole_positions(rail) == [10, 70, 130]


def test_a_users_expression_drives_the_length(doc):
    rail = api.make_rail(doc, "TR20", length=100)
    bed = add(doc, "Part::Box", "Bed", Length=400)
    rail.setExpression("Length", "Bed.Length")
    doc.recompute()
    bed.Length = 460
    doc.recompute()
    assert (rail.HoleCount, rail.Shape.BoundBox.XMax) == approx((8, 460))
    with refused(doc, "Length", "Bed.Length"):
        api.edit(rail, length=300)


def test_an_overlong_rail_is_split_between_two_holes(doc):
    rail = api.make_rail(doc, "TR20", holes=100)
    pieces = sorted(solid.BoundBox.XLength for solid in rail.Shape.Solids)
    assert sum(pieces) == approx(5980) and len(pieces) == 2 and pieces[-1] <= 4000
    assert (rail.Joints[0] - 20) % 60 == 30
    assert hole_positions(rail) == [20 + 60 * index for index in range(100)]


def test_undo_and_redo(doc):
    rail = api.make_rail(doc, "TR20", holes=5)
    with step(doc):
        rail.Model, rail.LengthMode, rail.Length = "TR30", "Length", 440
    for action, expected in ((doc.undo, (280, 10, "Holes")), (doc.redo, (440, 14, "Length"))):
        action()
        doc.recompute()
        assert (*box_of(rail)[1:4:2], rail.LengthMode) == approx(expected)
        assert bool(rail.ExpressionEngine) == (rail.LengthMode == "Holes")
        assert_settled(doc)


@pytest.mark.parametrize(
    "arguments, words",
    [
        ({"model": "TRH20FM"}, ["TRH20FM", "TRH20FN"]),
        ({"model": None}, ["Model", "None"]),
        ({"holes": 0}, ["holes", "0"]),
        ({"holes": 2.5}, ["holes", "2.5"]),
        ({"holes": 10**9}, ["holes", "2000"]),
        ({"length": -5}, ["length", "-5"]),
        ({"length": float("nan")}, ["length", "nan"]),
        ({"length": "3 kg"}, ["length", "3 kg"]),
        ({"length": 6}, ["Length", "one hole"]),
        ({"holes": 3, "length": 160}, ["not both"]),
        ({"end_distance": 3}, ["EndDistance", "breaks through"]),
        ({"options": {"accuracy": "X"}}, ["X"]),
        ({"colour": "red"}, ["colour"]),
        ({"container": 5}, ["container"]),
    ],
)
def test_bad_arguments(doc, arguments, words):
    with refused(doc, *words):
        api.make_rail(doc, **{"model": "TRH20FN", **arguments})


@pytest.mark.parametrize(
    "name, value",
    [
        ("HoleCount", 0),
        ("HoleCount", -3),
        ("HoleCount", 2**31 - 1),
        ("EndDistance", -1),
        ("EndDistance", float("nan")),
        ("EndDistance", float("inf")),
        ("Model", "TR21"),
        ("Accuracy", "X"),
    ],
)
def test_a_bad_property_keeps_the_last_good_shape(doc, name, value):
    rail = api.make_rail(doc, "TR20", holes=5)
    good, code = getattr(rail, name), rail.OrderCode
    setattr(rail, name, value)
    doc.recompute()
    assert not rail.isValid() and name.lower() in rail.getStatusString().lower()
    assert rail.Shape.BoundBox.XMax == approx(280) and rail.OrderCode == code
    setattr(rail, name, good)
    doc.recompute()
    assert rail.Length.Value == 280
    assert_settled(doc)
