"""Codes as the vendors print them, and as parts lists and shops write them."""

import re
from pathlib import Path

import pytest

from LinearGuideWB.catalog import names
from LinearGuideWB.catalog.codes.parsing import parse
from LinearGuideWB.catalog.model import BLOCK, RAIL, SET
from LinearGuideWB.errors import LinearGuideError

PRINTED = [
    (vendor, code)
    for vendor, codes in re.findall(
        r"(?m)^\[(.+)\]\n([^[]+)", Path(__file__).with_name("printed_codes.txt").read_text(encoding="utf-8")
    )
    for code in codes.splitlines()
]


@pytest.mark.parametrize(("vendor", "code"), PRINTED)
def test_a_printed_code_is_read_whole(vendor, code):
    order = parse(code)
    # THK's samples for SR30M1 have a Y, though its table has no such rail in that size.
    printed = names.key(code).replace("LY", "L") if code.startswith("SR30 M1") else names.key(code)
    assert (order.guide.vendor, sorted(names.key(str(order)))) == (vendor, sorted(printed))


@pytest.mark.parametrize(
    ("text", "way", "model", "length", "blocks", "rails"),
    [
        ("MGN12H 350mm", SET, "MGN12H", 350, 1, 1),
        ("MGN12H-350", SET, "MGN12H", 350, 1, 1),
        ("MGN12H350", SET, "MGN12H", 350, 1, 1),
        ("hiwin mgn12h 35 cm", SET, "MGN12H", 350, 1, 1),
        ("MGN12C L300", SET, "MGN12C", 300, 1, 1),
        ("MGN7H x 200mm", SET, "MGN7H", 200, 1, 1),
        ("Linear Rail MGN9H 400mm", SET, "MGN9H", 400, 1, 1),
        ("MGN12H linear rail 300mm x2", SET, "MGN12H", 300, 1, 2),
        ("MGW12H 300 mm, 2 blocks", SET, "MGW12H", 300, 2, 1),
        ("HGR20 1000mm + 2x HGH20CA", SET, "HGH20CA", 1000, 2, 1),
        ("2 x HGR20 1500mm + 4 x HGH20CA", SET, "HGH20CA", 1500, 2, 2),
        ("HGR15-400mm with 2pcs HGW15CC blocks", SET, "HGW15CC", 400, 2, 1),
        ("HGH20CA2R1000", SET, "HGH20CA", 1000, 2, 1),
        ("TRH20FN-2-1000", SET, "TRH20FN", 1000, 2, 1),
        ("HSR25A+1000L", SET, "HSR25A", 1000, 1, 1),
        ("HGR20-1000", RAIL, "HGR20", 1000, 0, 1),
        ("HGR20R1000", RAIL, "HGR20", 1000, 0, 1),
        ("HGR20 L=1000", RAIL, "HGR20", 1000, 0, 1),
        ("HGR20 1.5m", RAIL, "HGR20", 1500, 0, 1),
        ("HGH20CA 4 pcs", BLOCK, "HGH20CA", None, 0, 1),
    ],
)
def test_what_is_clear_is_taken(text, way, model, length, blocks, rails):
    order = parse(text)
    assert (order.sold_as, order.model, order.length) == (way, model, length)
    assert (order.blocks, order.rails) == (blocks, rails) and order.assumed


def test_it_says_what_it_filled_in_and_no_more():
    order = parse("mgn15h 500 mm Z1")
    assert order.assumptions == "Assumed: 1 block on each rail; accuracy C; material stainless."
    assert str(order) == "MGN15H1R500Z1CM" and parse(str(order)).assumptions == ""


def test_the_letter_o_may_stand_for_a_zero():
    assert str(parse("SHS25C2SSCO+1000LP")) == "SHS25C2SSC0+1000LP"


def test_a_thk_code_without_its_y_gives_our_rail_and_says_so():
    order = parse("SSR15XW2UU+640L")
    assert str(order) == "SSR15XW2UU+640LY" and "other holes" in order.assumptions


@pytest.mark.parametrize(
    ("text", "question"),
    [
        ("MGN12 300mm", "Which block is meant: MGN12C, MGN12H, .* For the rail alone, write MGNR12"),
        ("2x MGN12H 350mm", "Does 2 count blocks or rails"),
        ("MGN12H 350mm 400mm", "350 mm or 400 mm"),
        ("MGN12H 0mm", "How long is the rail"),
        ("HGR20", "How long is the rail"),
        ("HGR20 1000mm + 2x HGH25CA", "HGH25CA runs on HGR25, not on HGR20"),
        ("2 x HGR20 1000mm + 3 x HGH20CA", "3 blocks cannot be shared by 2 rails"),
        ("THK MGN12H 350mm", "from HIWIN only"),
        ("MGN12H 350mm ZA", "for MGN12H it must look like .* 'ZA' is none of these"),
        ("MGN12H 2ft", "'2FT' is none of these"),
    ],
)
def test_what_is_not_clear_is_asked(text, question):
    with pytest.raises(LinearGuideError, match=question):
        parse(text)
