"""Marks and choices that go together. Expected codes follow IKO's CAT-1578E and THK's 511RU."""

import json
from dataclasses import replace

import pytest

from LinearGuideWB.catalog import library, storage
from LinearGuideWB.catalog.codes.order import Order
from LinearGuideWB.catalog.codes.parsing import parse
from LinearGuideWB.catalog.files.reader import read_file
from LinearGuideWB.catalog.model import RAIL, SET
from LinearGuideWB.errors import LinearGuideError

from ..samples import YAML

ENDS = {"special_ends": True, "end_distance": 30}
JOINTED = {"jointed": True}
PAIR = {"rails": 2}
S1 = {"interchangeable": "S1"}


def order_of(model, options, layout, blocks=2):
    return Order(library.find(model), SET, options, 4600, blocks, **layout)


@pytest.mark.parametrize(
    ("model", "options", "layout", "code", "words"),
    [
        ("ME25", {}, {**ENDS, **PAIR}, "ME25C2R4600/E30", "2 rails run side by side"),
        ("ME25", {}, {**ENDS, **JOINTED, **PAIR}, "ME25C2R4600/AW2", "end distance of 30 mm"),
        ("ME25", {"rail_reference": "D"}, {**ENDS, **PAIR}, "ME25C2R4600/DW2", "end distance of 30 mm"),
        ("ME25", S1, PAIR, "ME25C2R4600S1", "side by side"),
        ("ME25", S1, {**JOINTED, **ENDS}, "ME25C2R4600S1/E30T", "each piece"),
        ("MHT12", S1, JOINTED, "MHT12C2R4600HS1", "supply 4600 mm"),
        ("MHT12", {}, JOINTED, "MHT12C2R4600H", "supply 4600 mm"),
        ("MHT12", {"material": "stainless"}, JOINTED, "MHT12C2R4600SLH/A", "pieces"),
        ("ML12", S1, JOINTED, "ML12C2R4600HS1", "supply 4600 mm"),
        ("LWE25Q", {}, {**JOINTED, **ENDS}, "LWE25C2R4600Q/E30", "supply 4600 mm"),
        ("LRX85", {"accuracy": "SP"}, PAIR, "LRX85C2R4600SP", "side by side"),
        ("LRXG100", {}, PAIR, "LRXG100C2R4600H", "side by side"),
    ],
)
def test_a_mark_that_is_not_sold_gives_way_to_words(model, options, layout, code, words):
    order = order_of(model, options, layout)
    assert str(order) == code
    assert words in " ".join(order.instructions())


def test_a_code_that_is_sold_needs_no_words():
    order = order_of("LRX85", {"accuracy": "P", "rail_reference": "D"}, PAIR)
    assert (str(order), order.instructions()) == ("LRX85C2R4600P/DW2", [])


def test_one_block_takes_the_single_letter():
    assert str(order_of("ME25", {"seal": "VV"}, {}, blocks=1)) == "ME25C1R4600/V"


def test_a_single_rail_is_jointed_with_t():
    order = Order(library.find("ME25"), RAIL, S1, 4600, jointed=True)
    assert str(order) == "LWE25R4600S1/T"
    assert parse("LWE25R4600S1/T").jointed


@pytest.mark.parametrize(
    ("pasted", "code"),
    [("ME25C2R1000T1H/E30W2", "ME25C2R1000T1H/E30"), ("ME25C2R4600S1/A", "ME25C2R4600S1/T")],
)
def test_a_pasted_code_that_is_not_sold_says_so(pasted, code):
    order = parse(pasted)
    assert str(order) == code and "IKO" in order.assumptions


@pytest.mark.parametrize(
    ("model", "options"),
    [
        ("LWE25Q", {"block_under_seal": "U"}),
        ("SHS25C", {"lubricator": "QZ", "seal": "none"}),
        ("SSR20XTB", {"block_material": "stainless"}),
        ("HRW50CR", {"block_material": "stainless"}),
    ],
)
def test_a_choice_that_the_model_lacks_is_refused(model, options):
    with pytest.raises(LinearGuideError, match="does not sell"):
        str(order_of(model, options, {}))


def test_thk_sells_hrw27cr_in_stainless_steel():
    options = {"preload": "C1", "accuracy": "P", "block_material": "stainless"}
    order = Order(library.find("HRW27CR"), SET, options, 820, 2, jointed=True)
    assert str(order) == "HRW27CR2UUC1M+820LPTM"


def test_a_refusal_names_the_model_to_take():
    with pytest.raises(LinearGuideError, match="RSR9WVM"):
        str(order_of("RSR9WV", {"rail_material": "stainless"}, {}))


def test_every_shipped_restriction_names_its_source():
    lacking = {
        guide.series.name
        for guide in library.all_guides()
        if not all(rule.source for rule in guide.series.restrictions)
    }
    assert lacking == set()


def stored_without_sources(model):
    """Returns the row as the last release stored it, with none of the restrictions that came later."""
    guide = library.find(model)
    return storage.from_json(
        storage.to_json(replace(guide, series=replace(guide.series, restrictions=(), order_advice=None)))
    )


def test_an_old_row_drops_the_unsold_mark():
    order = Order(stored_without_sources("ME25"), SET, {}, 1000, 2, **ENDS, **PAIR)
    assert str(order) == "ME25C2R1000/E30" and "IKO does not sell" in order.instructions()[0]


def test_an_old_row_keeps_an_unsold_choice_and_says_so():
    guide = stored_without_sources("LWE25Q")
    order = Order(guide, SET, {"block_under_seal": "U"}, 1000, 2)
    assert str(order) == "LWE25C2R1000Q/U" and "Under seals U" in order.instructions()[0]
    assert storage.from_json(storage.to_json(guide)) == guide


@pytest.mark.parametrize(
    ("rule", "message"),
    [
        ({"when": {"layout": ["bent"]}, "note": "x"}, "one of jointed"),
        ({"when": {"layout": ["jointed"]}, "allow": {"preload": ["Z0"]}}, "not allow"),
        ({"when": {}, "write": {"colour": "X"}}, "restrictions.write"),
        ({"when": {}}, "allow is missing"),
    ],
)
def test_a_faulty_rule_is_named(tmp_path, rule, message):
    path = tmp_path / "ex.yaml"
    path.write_text(f"{YAML}\nrestrictions: {json.dumps([rule])}\n")
    assert message in " ".join(read_file(path).errors)
