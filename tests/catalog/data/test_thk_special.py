"""THK's special families against catalog 511RU. The figures and codes here are model-transcribed from it."""

from collections import Counter
from dataclasses import replace

import pytest
from pytest import approx

from LinearGuideWB.catalog import library, names, options, storage
from LinearGuideWB.catalog.codes.order import Order, example_codes
from LinearGuideWB.catalog.codes.parsing import parse
from LinearGuideWB.catalog.files import references, validator
from LinearGuideWB.catalog.model import SET
from LinearGuideWB.catalog.search import search
from LinearGuideWB.errors import LinearGuideError

SPECIAL = [guide for guide in library.shipped_guides() if guide.special_form]


def test_every_row_of_the_tables_ships():
    counts = {"HSR-YR": 8, "HSR-M1YR": 5, "JR": 12, "NSR-TBC": 6, "HR": 16, "GSR": 8, "GSR-R": 4}
    counts.update({"SCR": 8, "CSR": 9, "MX": 2, "EPF": 4, "HCR": 20, "HMG": 19})  # HMG: 5 blocks on 19 radii
    assert Counter(guide.series.name for guide in SPECIAL) == counts


@pytest.mark.parametrize(
    "model, sizes, ratings_kn, moments_nm, mass",
    [
        ("HSR45YR", (70, 85.5, 139), (82.2, 101), (1940, 1500, 1500), 2.6),
        ("HSR30M1YR", (45, 59.5, 98.8), (40.5, 53.7), (652, 599, 599), 1.3),
        ("JR35R", (80, 70, 113.6), (53.9, 70.2), (1050, 895, 895), 1.5),
        ("NSR40TBC", (75, 120, 110), (37.1, 62.2), (0, 0, 0), 3.5),
        ("HR3575T", (35, 44.9, 182.5), (64.4, 71.7), (0, 2910 / 2, 2910 / 2), 1.4),
        ("GSR20V", (24, 43, 58.1), (10.5, 10.6), (0, 60, 52), 0.17),
        ("GSR35T-R", (38, 68, 117), (37, 39.1), (0, 485, 419), 1),
        ("SCR30", (82, 105, 131), (54.2, 88.8), (1150, 1150, 1360), 4.6),
        ("CSR25S", (70, 59.5, 83.1), (27.6, 36.4), (324, 324, 324), 1.2),
        ("MX7WM", (14.5, 30.2, 40.8), (2.04, 3.21), (14.7, 14.7, 14.7), 0.051),
        ("EPF12M", (13, 27, 43.7), (2.26, 3.71), (20.8, 15.5, 15.5), 0.074),
        ("HCR15A+60/300R", (24, 47, 55.5), (8.33, 13.5), (84.4, 80.5, 80.5), 0.2),
        ("HMG35A+60/800R", (48, 100, 80.6), (17.7, 11.5), (170, 110, 120), None),
    ],
)
def test_printed_rows(model, sizes, ratings_kn, moments_nm, mass):
    block = library.find(model).block
    assert (block.height, block.width, block.length) == sizes
    assert (block.dynamic_rating / 1000, block.static_rating / 1000) == approx(ratings_kn)
    assert [it / 1000 for it in (block.roll_moment, block.pitch_moment, block.yaw_moment)] == approx(
        moments_nm
    )
    assert mass in (None, block.mass)


@pytest.mark.parametrize(
    "model, factor",
    [("HR918", 0.265), ("HR4085T", 0.0409), ("GSR15V", 0.221), ("CSR15", 0.166), ("JR45", 0.0673)],
)
def test_pitch_ratings_give_the_moment_factors_of_page_49(model, factor):
    block = library.find(f"{model}A" if model.startswith("JR") else model).block
    assert block.static_rating / block.pitch_moment == approx(factor, rel=0.01)


@pytest.mark.parametrize(
    "code, model, length, second_length, blocks",
    [
        ("HSR25 YR 2 UU C0 M +1200L P T M -Ⅱ", "HSR25YR", 1200, None, 2),
        ("HSR25 M1 YR 2 UU C0 +1200L P T -Ⅱ", "HSR25M1YR", 1200, None, 2),
        ("JR35 R 2 UU +1000L T", "JR35R", 1000, None, 2),
        ("NSR50TBC 2 UU C1 +1200L P T -Ⅱ", "NSR50TBC", 1200, None, 2),
        ("2 HR2555 UU M +1000L P T M", "HR2555", 1000, None, 2),
        ("2 HR4085T UU +1500L P T", "HR4085T", 1500, None, 2),
        ("GSR25 T 2 UU +1060L H T K", "GSR25T", 1060, None, 2),
        ("GSR25 T UU", "GSR25T", None, None, 0),
        ("GSR25 -1060L H K", "GSR25", 1060, None, 0),
        ("GSR25T 2 UU +5000L H R T", "GSR25T-R", 5000, None, 2),
        ("GSR25-2004L H R", "GSR25-R", 2004, None, 0),
        ("4 SCR25 QZ KKHH C0 +1200/1000L P", "SCR25", 1200, 1000, 4),
        ("4 CSR25 UU C0 +1200/1000L P", "CSR25", 1200, 1000, 4),
        ("4 MX7W M UU C1 +120 / 100L P T M", "MX7WM", 120, 100, 4),
        ("EPF7M 16 +55L P M", "EPF7M", 55, None, 1),
        ("HCR25A 2 UU C1 +60 / 1000R H 6 T", "HCR25A+60/1000R", 6283.19, None, 2),
        ("HMG15A 2 UU C1 +1000L T + 60/150R 6T", "HMG15A+60/150R", 1942.48, 1000, 2),  # its part for one rail
    ],
)
def test_printed_codes(code, model, length, second_length, blocks):
    order = parse(code)
    assert (order.model, order.length, order.second_length, order.blocks) == (
        model,
        length,
        second_length,
        blocks,
    )
    assert names.key(str(order)) == names.key(code) and not order.assumed


def test_a_code_and_a_stored_row_of_each_series_read_back():
    for guide in {guide.series.name: guide for guide in SPECIAL}.values():
        code = example_codes(guide)[SET]
        assert (parse(code).guide, str(parse(code))) == (guide, code)
        assert storage.from_json(storage.to_json(guide)) == guide


def test_what_no_arc_can_be_is_refused():
    with pytest.raises(LinearGuideError, match="at most 6"):
        parse("HCR25A2UU+60/1000R7T")
    with pytest.raises(LinearGuideError, match="does not run on straight"):
        Order(library.find("HCR25A+60/500R"), SET, {}, 1000, 2, second_length=400)


def test_a_form_is_searched_by_its_name():
    assert {guide.series.name for guide in search(form="opposed")} == {"HR", "GSR", "GSR-R"}
    assert {guide.series.name for guide in search("thk curved")} == {"HCR", "HMG"}


@pytest.mark.parametrize(
    "model, part, fields, message",
    [
        ("HSR25A", "rail", {"pitch": 0}, "pitch is 0"),
        ("HSR25A", "block_spec", {"roll_moment": 0}, "roll_moment is 0"),
        ("HSR25A", "rail", {"radius": 500}, "radius needs a special_form"),
        ("HCR25A+60/500R", "rail", {"hole_angle": None}, "hole_angle is missing"),
        ("GSR25T-R", "rail", {"rack_pitch": None}, "go together"),
    ],
)
def test_a_row_has_just_the_fields_of_its_form(model, part, fields, message):
    guide = library.find(model)
    wrong = replace(guide, **{part: replace(getattr(guide, part), **fields)})
    with pytest.raises(LinearGuideError, match=message):
        references.check_rail(wrong)
        references.check_block(wrong)


def test_holes_that_do_not_fill_an_arc_are_refused():
    rail = replace(library.find("HCR25A+60/500R").rail, hole_angle=6)
    assert [finding.refuses for finding in validator.check_rail(rail)] == [True]


@pytest.mark.parametrize(
    "model, chosen, length",
    [
        ("SCR25", {"seal": "KK", "lubricator": "QZ"}, 144.6),
        ("HSR25YR", {"seal": "DD", "lubricator": "QZ"}, 108.9),
        ("JR35B", {"seal": "KK"}, 134),
        ("HCR25A+60/750R", {"seal": "ZZ"}, 86),
    ],
)
def test_lengths_with_seals_and_lubricators(model, chosen, length):
    assert options.block_length(library.find(model), chosen) == length
