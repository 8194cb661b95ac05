import random
import re
from dataclasses import replace

import pytest

from LinearGuideWB.catalog import library, options
from LinearGuideWB.catalog.codes import templates
from LinearGuideWB.catalog.codes.parsing import Order, parse
from LinearGuideWB.catalog.model import BLOCK, RAIL, SET
from LinearGuideWB.errors import LinearGuideError

from ..samples import CSV, VENDORS, YAML, changed, mangled, sold_options


def is_sold(guide, way):
    return bool(options.allowed_choices(guide, "accuracy", {}, way))


def random_order(guide, way, rng):
    blocks = rng.choice([1, 1, 2, 2, 3, 4, 6, 12])
    length = round(blocks * guide.block.length) + rng.randint(1, 4000) + rng.choice([0, 0, 0.5, 0.25])
    marks = (rng.random() < 0.3, rng.random() < 0.3)
    return Order(guide, way, sold_options(guide, way, rng), length, blocks, rng.randint(1, 4), *marks)


@pytest.mark.parametrize(
    "text, code, model, blocks, length, rails, preload, accuracy",
    [
        ("HGH25CA2R1600ZAPII", "HGH25CA2R1600ZAPII", "HGH25CA", 2, 1600, 2, "ZA", "P"),
        ("mgn12h 2 r400 z1 p m", "MGN12H2R400Z1PM", "MGN12H", 2, 400, 1, "Z1", "P"),
        ("MGN12H2R400Z1PM", "MGN12H2R400Z1PM", "MGN12H", 2, 400, 1, "Z1", "P"),
        ("TRH20FN-2-1200-N-Z0-II", "TRH20FN-2-1200-N-Z0-II", "TRH20FN", 2, 1200, 2, "Z0", "N"),
        ("trh20fn21200nz0ii", "TRH20FN-2-1200-N-Z0-II", "TRH20FN", 2, 1200, 2, "Z0", "N"),
        ("\ufeffTRH20FN–2–1200–N–Z0–Ⅱ\n", "TRH20FN-2-1200-N-Z0-II", "TRH20FN", 2, 1200, 2, "Z0", "N"),
        ("HIWIN HGW25CA2R1600,5ZAP+RC/DD", "HGW25CA2R1600.5ZAP+DD/RC", "HGW25CA", 2, 1600.5, 1, "ZA", "P"),
        ("SHS25C2SSC1+640L-II", "SHS25C2SSC1+640L-II", "SHS25C", 2, 640, 2, "C1", "normal"),
        ("2SRS12MUUC1+220LPM-II", "2SRS12MUUC1+220LPM-II", "SRS12M", 2, 220, 2, "C1", "P"),
    ],
)
def test_a_pasted_set(text, code, model, blocks, length, rails, preload, accuracy):
    order = parse(text)
    assert (order.sold_as, order.model, order.blocks, order.length) == (SET, model, blocks, length)
    assert (order.rails, order.options["preload"], order.options["accuracy"]) == (rails, preload, accuracy)
    assert str(order) == code


@pytest.mark.parametrize(
    "code, way, model, chosen, length",
    [
        ("HGW25CAZAP+ZZ", BLOCK, "HGW25CA", {"preload": "ZA", "accuracy": "P", "seal": "ZZ"}, None),
        ("HGR25R1200P", RAIL, "HGR25", {"accuracy": "P"}, 1200),
        ("MGN12CZ1PM", BLOCK, "MGN12C", {"preload": "Z1", "accuracy": "P"}, None),
        ("MGNR12R1000PM", RAIL, "MGNR12", {"accuracy": "P"}, 1000),
    ],
)
def test_parts_sold_singly(code, way, model, chosen, length):
    order = Order(library.find(model), way, chosen, length)
    assert (str(order), order.spelling_is_ours) == (code, False)
    assert parse(code) == order


@pytest.mark.parametrize("way", [SET, BLOCK, RAIL])
@pytest.mark.parametrize("vendor", VENDORS)
def test_every_code_that_we_write_parses_back(vendor, way):
    rng = random.Random(vendor + way)
    guides = [guide for guide in library.all_guides() if guide.vendor == vendor and not guide.special_form]
    if way == RAIL:
        guides = {id(guide.rail): guide for guide in guides}.values()
    guides = [guide for guide in guides if is_sold(guide, way)]
    assert guides
    for guide in guides:
        order = random_order(guide, way, rng) if rng.random() < 0.7 else Order(guide, way, {}, 1000, 2)
        text = rng.choice([str, str.lower])(str(order))
        back = parse(text)
        assert str(back) == str(order) and not back.assumed, text
        if way == RAIL and back.guide.series != guide.series:  # they share the rail, but not every option
            order = replace(order, guide=back.guide, options=back.options)
        assert back == order, text
        assert (back.length, back.blocks) == (order.length, order.blocks), text
        apart = {option.name for option in guide.series.options if option.ordered_apart}
        expected = {name: choice for name, choice in order.options.items() if name not in apart}
        if vendor == "IKO" and order.blocks == 1 and expected.get("seal") in ("VV", "ZZ"):
            expected["seal"] = expected["seal"][0]  # IKO keeps the double letter for several blocks.
        assert {name: back.options[name] for name in expected} == expected, text
        if way == SET and guide.series.name == "HRW" and back.options["block_material"] == "stainless":
            guide = library.find(guide.model.rstrip("M") + "M")
        assert back.guide == guide if way != RAIL else back.guide.rail.pitch == guide.rail.pitch, text


@pytest.mark.parametrize(
    "code, message",
    [
        (
            "HGH25CAZBP",
            "HIWIN does not sell HGH25CA as a single block with Preload ZB. It sells Preload Z0, ZA.",
        ),
        ("HGR25R1200SP", "as a single rail with Accuracy SP. It sells Accuracy C, H, P."),
        (
            "MGN12H2R400ZFPM",
            "With Accuracy P, it sells Preload Z0, Z1. With Preload ZF, it sells Accuracy C.",
        ),
        ("TRH20FN-2-1200-N-Z3", "With Accuracy N, it sells Preload ZF, Z0, Z1, Z2."),
        ("HSR15A2UUC0+640L", "It sells Radial clearance normal, C1."),
    ],
)
def test_what_is_not_sold_is_refused_with_what_is(code, message):
    with pytest.raises(LinearGuideError, match=re.escape(message)):
        parse(code)


def test_what_is_not_sold_is_not_written():
    guide = library.find("HGH25CA")
    with pytest.raises(LinearGuideError, match="It sells Preload Z0, ZA"):
        str(Order(guide, BLOCK, {"preload": "ZB"}))
    with pytest.raises(LinearGuideError, match="Preload is 'Z9'.*Z0, ZA, ZB"):
        str(Order(guide, SET, {"preload": "Z9"}, 400, 2))


def test_a_code_that_is_not_sold_is_never_read_as_another_guide():
    refused = 0
    for guide in library.all_guides():
        rng = random.Random(guide.model)  # A new row then changes the draws of no other.
        if rng.randrange(3):
            continue  # A third of the rows keeps the test short.
        if templates.options_in_row_texts(guide, SET):
            continue  # a part number has no spelling for what is not sold
        twin = guide.model[:-1] if guide.model.endswith("M") else f"{guide.model}M"
        if guide.vendor == "THK" and library.named(twin):
            continue  # with the other material, the code is rightly that of the twin
        picks = {option.name: rng.choice(option.choices) for option in guide.series.options}
        apart = {
            option.name for option in guide.series.options if option.ordered_apart
        }  # No code shows them.
        try:
            options.resolve(guide, {name: it.name for name, it in picks.items() if name not in apart})
        except LinearGuideError:
            texts = dict.fromkeys(templates.BUILT_IN_FIELDS, "")
            texts.update(templates.row_texts(guide, SET), blocks="2", length="900", rail_pieces="1")
            texts.update({name: choice.code for name, choice in picks.items()})
            with pytest.raises(LinearGuideError, match="does not sell|bolted from below"):
                parse(templates.fill(templates.parts_of(guide.series.order_codes[SET]), texts))
            refused += 1
    assert refused > 100


@pytest.mark.parametrize(
    "text, message",
    [
        ("HGH25XA2R1600ZAPII", "nearest are .*HGH25CA"),
        ("HSR25X2UU+640L", "nearest are .*HSR25A"),
        ("SR120T2UU+640L", "left out of the catalog"),
        ("HGH25CA2R1600Z9P", "must look like 'HGH25CA2R640Z0C'.*Preload: Z0, ZA, ZB"),
        ("TRH20FN-2-1,200-N-Z0", "1,200, which is ambiguous"),
        ("TRH20FN-2-1.200-N-Z0", "1.200, which is ambiguous"),
        ("TRH20FN111000NZ0", "Which one: .*TRH20FN-1-11000-N-Z0.*TRH20FN-11-1000-N-Z0"),
        ("HGH25CA2R0ZAP", "Length is 0"),
        ("", "1 to 200 characters"),
        (None, "1 to 200 characters"),
        ("H" * 201, "1 to 200 characters"),
    ],
)
def test_an_unreadable_code_names_the_cause(text, message):
    with pytest.raises(LinearGuideError, match=message):
        parse(text)


@pytest.mark.parametrize(
    "change, field",
    [
        ({"length": float("nan")}, "Length"),
        ({"length": -1}, "Length"),
        ({"length": "3 kg"}, "Length"),
        ({"blocks": 0}, "Blocks"),
        ({"rails": 1.5}, "Rails"),
        ({"sold_as": ["set"]}, "sold_as"),
        ({"options": None}, "Options"),
    ],
)
def test_a_bad_order_names_the_field(change, field):
    sound = {"guide": library.find("TRH20FN"), "sold_as": SET, "options": {}, "length": 400, "blocks": 2}
    with pytest.raises(LinearGuideError, match=f"{field} is"):
        Order(**{**sound, **change})


def test_a_part_for_which_the_vendor_prints_no_code_is_given_in_words():
    guide = library.find("HSR25A")
    chosen = {"preload": "C1", "accuracy": "P", "lubricator": "QZ", "rail_material": "stainless"}
    block, rail = Order(guide, BLOCK, chosen), Order(guide, RAIL, chosen, 4200, jointed=True)
    assert str(block) == "HSR25A block only, preload C1, accuracy P, seal UU, lubricator QZ"
    assert str(rail) == "HSR25 rail only, 4200 mm, accuracy P, rail material M, jointed"
    assert block.spelling_is_ours and rail.spelling_is_ours
    assert not Order(guide, SET, chosen, 640, 2).spelling_is_ours


def test_the_code_in_words_gives_each_field():
    order = parse("TWH20F-SS-2-G1-L1000-P-II")
    assert order.spelling_is_ours
    for part in (
        "Tretter block TWH20F",
        "2 on each rail",
        "1000 mm",
        "2 matched rails",
        "light preload (G1)",
    ):
        assert part in order.in_words()


@pytest.mark.parametrize(
    "name, text, code",
    [
        ("ex.yaml", YAML, "EX20F-2-400-Z0-II"),
        ("ex.csv", CSV, "EX20F-2-L400-II"),
        (
            "ex.yaml",
            re.sub("  set: .*\n", "", YAML),
            "EX20F set, 2 on each rail, 400 mm, 2 matched rails, preload Z0",
        ),
    ],
)
def test_codes_of_own_catalogs(own_folder, name, text, code):
    (own_folder / name).write_text(text)
    guide, rng = library.find("EX20F"), random.Random(2)
    assert str(Order(guide, SET, {}, 400, 2, 2)) == code
    for way in (SET, BLOCK, RAIL) * 5:
        order = random_order(guide, way, rng)
        assert parse(str(order)) == order


def test_a_choice_that_the_code_cannot_show_is_refused(own_folder):
    (own_folder / "ex.yaml").write_text(changed(YAML, '"{model}-{preload}"', '"{model}"'))
    with pytest.raises(LinearGuideError, match="no code for EX20F as a single block with Preload Z1"):
        str(Order(library.find("EX20F"), BLOCK, {"preload": "Z1"}))


def test_a_catalog_can_say_that_a_part_is_not_sold_singly(own_folder):
    rule = "restrictions: [{when: {sold_as: [block]}, allow: {preload: []}}]"
    (own_folder / "ex.yaml").write_text(YAML + rule)
    with pytest.raises(LinearGuideError, match="Example does not sell EX20F as a single block.$"):
        str(Order(library.find("EX20F"), BLOCK, {}))


def test_a_change_of_model_keeps_the_choices_that_are_still_sold():
    kept = options.carry_over(library.find("HSR15A"), {"preload": "C0", "accuracy": "P", "finish": "N1"})
    assert (kept["preload"], kept["accuracy"], "finish" in kept) == ("normal", "P", False)


def test_the_default_gives_way_to_a_choice_that_rules_it_out():
    assert options.resolve(library.find("TRH20FN"), {"preload": "z3"})["accuracy"] == "H"


def test_the_longest_rail_follows_the_material():
    guide = library.find("HSR20A")
    assert [options.max_length(guide, it) for it in ({}, {"rail_material": "stainless"})] == [3000, 1480]


def test_a_choice_of_unpublished_length_warns():
    guide = library.find("HGH25CA")
    assert options.length_warnings(guide, {"seal": "ZZ"}) == []
    assert (
        "E2 makes CGH25CA longer" in options.length_warnings(library.find("CGH25CA"), {"lubricator": "E2"})[0]
    )
    assert "ZZ makes SNR25R longer" in options.length_warnings(library.find("SNR25R"), {"seal": "ZZ"})[0]


@pytest.mark.parametrize("seed", range(4))
def test_any_text_gives_an_order_that_parses_back_or_a_message(seed):
    rng, read = random.Random(seed), 0
    pieces = [
        *"0123456789-+/., IVXRLZPMHNß²٣İ\0\n{}[]\\\ud800",
        "THK",
        "1e9",
        "00",
        "9" * 20,
        "II",
        "block only",
    ]
    for _ in range(200):
        guide, way = rng.choice(library.all_guides()), rng.choice([SET, BLOCK, RAIL])
        if guide.rail.radius:  # a random length is more than a circle
            continue
        order = random_order(guide, way if is_sold(guide, way) else SET, rng)
        text = mangled(str(order), rng, pieces)
        try:
            order = parse(text)
        except LinearGuideError:
            continue
        assert parse(str(order)) == order, text
        read += 1
    assert 5 < read < 195
