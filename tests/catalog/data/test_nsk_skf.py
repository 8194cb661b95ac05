"""The NSK and SKF files, and THK's six-hole and large blocks, against rows as the catalogs print them."""

import pytest
from pytest import approx

from LinearGuideWB.catalog import library
from LinearGuideWB.catalog.codes.order import Order
from LinearGuideWB.catalog.codes.parsing import parse
from LinearGuideWB.catalog.model import BLOCK, RAIL, SET
from LinearGuideWB.errors import LinearGuideError


@pytest.mark.parametrize(
    ("model", "height_width_length_body", "holes", "ratings_kn", "roll_pitch_yaw_nm", "mass", "basis"),
    [
        ("NH30AN", (45, 60, 85.6, 59), (4, 40, 40), (41, 51.5), (490, 350, 292), 0.77, 50),
        ("NH30EM", (42, 90, 98.6, 72), (4, 72, 52), (47, 63), (600, 505, 425), 1.2, 50),
        ("NH55BL", (70, 100, 201, 164), (4, 75, 95), (193, 264), (4850, 5150, 4350), 4.7, 50),
        ("NS15CL", (24, 34, 40.4, 23.6), (2, 26, 0), (7.25, 9.1), (45.5, 24.5, 20.5), 0.14, 50),
        ("NS35EM", (48, 100, 108, 80), (4, 82, 50), (52.5, 74.5), (865, 695, 580), 1.7, 50),
        ("LLMHS7TA", (8, 17, 23.5, 16), (4, 12, 8), (0.86, 1.67), (5.2, 4.9, 4.9), 0.01, 100),
        ("LLMWS9LA", (12, 30, 50.5, 40), (4, 23, 24), (2.82, 5.68), (45.1, 30.2, 30.2), 0.06, 100),
        ("LLMWS15LA", (16, 60, 74.5, 61.1), (4, 45, 35), (5.83, 10.6), (225, 94, 94), 0.22, 100),
        ("HSR25CA", (36, 70, 83.1, 59.5), (6, 57, 45), (27.6, 36.4), (366, 324, 324), 0.59, 50),
        ("HSR65HB", (90, 170, 245.5, 206.5), (6, 142, 110), (249, 323), (8790, 9810, 9810), 10.7, 50),
        ("HSR120HA", (130, 290, 365, 287), (9, 250, 210), (540, 653), (33300, 27500, 27500), 43, 50),
        ("HSR150HR", (145, 266, 396, 314), (6, 180, 230), (518, 728), (45200, 33600, 33600), 62, 50),
        ("SRG100LC", (120, 250, 395, 280.2), (9, 220, 200), (601, 1170), (72300, 60000, 60000), 37.6, 100),
    ],
)
def test_printed_rows(model, height_width_length_body, holes, ratings_kn, roll_pitch_yaw_nm, mass, basis):
    guide = library.find(model)
    block = guide.block
    assert (block.height, block.width, block.length, block.body_length) == height_width_length_body
    assert (len(block.hole_positions()), block.hole_spacing_across, block.hole_spacing_along) == holes
    assert (block.dynamic_rating / 1000, block.static_rating / 1000) == approx(ratings_kn)
    moments = (block.roll_moment, block.pitch_moment, block.yaw_moment)
    assert [moment / 1000 for moment in moments] == approx(roll_pitch_yaw_nm)
    assert (block.mass, guide.series.rating_basis_km) == (mass, basis)


@pytest.mark.parametrize("model", ["NH25AN", "NS25AL", "LLMHS12TA"])
def test_a_load_rule_that_is_not_printed_is_marked_as_ours(model):
    guide = library.find(model)
    assert "load_rule" in guide.series.ours and guide.block.load_rule.smaller_shares == (1, 1)


@pytest.mark.parametrize(
    ("options", "codes"),
    [
        ({"preload": "ZT"}, ("NH25 640 EMC2-**PCT", "NAH25EM", "N1H25 640 LCN-**PCT")),
        (
            {"preload": "ZH", "lubricator": "K1"},
            ("NH25 640 EMC2-**KCH", "NAH25EMH-K", "N1H25 640 LCN-**PCZ, for preload ZH"),
        ),
        ({"accuracy": "PH"}, ("NH25 640 EMC2-**PHZ", "NAH25EMZ, class PH", "N1H25 640 LCN-**PHZ")),
        (
            {"preload": "ZZ", "material": "stainless"},
            ("NH25 640 EMK2-**PCZ", "NAH25EMSZ", "N1H25 640 LKN-**PCZ"),
        ),
        (
            {"preload": "ZZ", "material": "coated"},
            ("NH25 640 EMD2-**PCZ", "NAH25EMZ-F", "N1H25 640 LDN-**PCZ"),
        ),
    ],
)
def test_nsk_spells_one_choice_differently_for_a_set_a_block_and_a_rail(options, codes):
    guide = library.find("NH25EM")
    assert tuple(str(Order(guide, way, options, 640, 2)) for way in (SET, BLOCK, RAIL)) == codes
    assert tuple(str(parse(code)) for code in codes) == codes


@pytest.mark.parametrize(
    "code",
    [
        "NH30 1200 ANC2-**PN3",
        "NH30 1200 ANC2-**P5Z",
        "NH30 1200 ANC2-**PHT",
        "NH35 1200 ANK2-**PN1",
        "NH45 1200 ANC2-**FN1",
        "NAS30ALSH",
        "HSR45CA2UUM+1200LM",
        "HSR100HA2DD+1340L",
        "SRG85LC2UU+1530LH",
    ],
)
def test_combinations_that_are_not_sold(code):
    with pytest.raises(LinearGuideError, match="does not sell"):
        parse(code)


@pytest.mark.parametrize("text", ["NH250640ANC2-**PCZ", "NH250640ANC2-01PCZ", "NH25 640 ANC2 PCZ"])
def test_nsks_serial_number_may_be_filled_in_or_missing(text):
    assert str(parse(text)) == "NH25 640 ANC2-**PCZ"


def test_skfs_mark_for_a_single_rail_is_read():
    order = parse("LLMWS 9 LA 1 T2 - 300 P5 W1")
    assert (order.rails, order.blocks, order.length, order.options["seal"]) == (1, 1, 300, "none")
