"""Lines of parts lists. Each expected reading is the model, the length, the rails and all blocks."""

import pytest

from LinearGuideWB.catalog.codes.parsing import parse
from LinearGuideWB.errors import LinearGuideError

CLEAR = """
| MGN12H 300mm linear rail | 2 | -> MGN12H 300 2 2
| Rail | MGN9H | 250 mm | 4 | $12.50 | -> MGN9H 250 4 4
| MGN9H rail+block | 280mm | 1 | 14.50 | -> MGN9H 280 1 1
| HGR20 1000mm + 2x HGH20CA | 2 | -> HGH20CA 1000 2 4
| 2 | MGN12H-400 | Y axis | -> MGN12H 400 2 2
MGN9H rail+block\t400mm\t2 -> MGN9H 400 2 2
MGN12H,400,2 -> MGN12H 400 2 2
MGN12H,2,400mm -> MGN12H 400 2 2
MGN12H; 400 mm; 3 pcs; 19,90 € -> MGN12H 400 3 3
3. **MGN15H** rail, 500 mm -> MGN15H 500 1 1
- [x] 2x MGN12H rails 350mm -> MGN12H 350 2 2
[MGN12H 250mm rail](https://example.com/item/100500123.html?x=2) -> MGN12H 250 1 1
MGN9H rail + carriage: 450 mm x2 -> MGN9H 450 2 2
MGN12H 400mm x 2 -> MGN12H 400 2 2
MGN12H 400mmx2 -> MGN12H 400 2 2
MGN12H 2 x 400 mm -> MGN12H 400 2 2
MGN12H 400mm (x3) -> MGN12H 400 3 3
MGN12H 400mm, qty: 3 -> MGN12H 400 3 3
MGN12H 400mm rail, set of 2 -> MGN12H 400 2 2
2 sets MGN12H 400mm -> MGN12H 400 2 2
2x MGN12H linear guide, 400mm -> MGN12H 400 2 2
2x (MGN12H + 400mm rail) -> MGN12H 400 2 2
(HGR20 1000mm + 2x HGH20CA) x2 -> HGH20CA 1000 2 4
3x (2x HGR20 1000mm + 4x HGH20CA) -> HGH20CA 1000 6 12
HGR20 1000mm + HGR20 1000mm + 4x HGH20CA -> HGH20CA 1000 2 4
HGR20 1000mm + HGH20CA + HGH20CA -> HGH20CA 1000 1 2
HGR20 1000mm + HGH20CA x2 -> HGH20CA 1000 1 2
HGR20 (1200mm) x2 + HGH20CA x4 -> HGH20CA 1200 2 4
HGR20 1200mm (x2) + HGH20CA (x4) -> HGH20CA 1200 2 4
| HGR20 | 1000mm | 2 | HGH20CA | 4 | -> HGH20CA 1000 2 4
HGR20 rails, two, 1500 mm, four HGW20CC -> HGW20CC 1500 2 4
350mm MGN12H x 2 -> MGN12H 350 2 2
2x MGN15H rails 500mm @ 25.00 -> MGN15H 500 2 2
MGN12H 400mm rail, 2 required -> MGN12H 400 2 2
HGR20 1000 2x HGH20CA -> HGH20CA 1000 1 2
HGR20 1000mm x2 + HGH20CA x4 -> HGH20CA 1000 2 4
4x HGH20CA on 2x HGR20 1000mm -> HGH20CA 1000 2 4
2pcs HGR20 linear guide rail 1000mm + 4pcs HGH20CA carriage blocks CNC parts -> HGH20CA 1000 2 4
2× HGR15 + 4× HGH15CA 600 mm -> HGH15CA 600 2 4
700mm 2HGR20+4HGW20CC -> HGW20CC 700 2 4
2x MGN12H 400mm rails with 2 blocks each -> MGN12H 400 2 4
2x HGR20 800mm, 2x HGH20CA per rail -> HGH20CA 800 2 4
3x MGN12H rail 300mm with 1 block -> MGN12H 300 3 3
MGN12H 400mm rail w/ two carriages -> MGN12H 400 1 2
MGN12H rail 400mm 2 blocks -> MGN12H 400 1 2
2x MGN12H carriage + 400mm rail -> MGN12H 400 1 2
a pair of 500 mm MGN15H rails -> MGN15H 500 2 2
2 pairs of MGN9H rails, 300 mm -> MGN9H 300 4 4
Y rails: 2x MGN9H rail 330mm -> MGN9H 330 2 2
Linear rail for X axis MGN12H 300mm -> MGN12H 300 1 1
MGN12H rail 400mm for a 350mm printer -> MGN12H 400 1 1
MGN12H 300mm rail for Ender 3 -> MGN12H 300 1 1
Voron 2.4 MGN9H 400mm rail x6 -> MGN9H 400 6 6
MGN12H 12mm miniature rail, 300mm -> MGN12H 300 1 1
MGN12H rail 400mm, 350mm travel -> MGN12H 400 1 1
MGN12H 400mm rail on 2020 extrusion -> MGN12H 400 1 1
MGN12H 400mm rail with 16 M3x8 screws -> MGN12H 400 1 1
MGN12H 12in -> MGN12H 304.8 1 1
2x HGH20CA2R1000Z0C linear guide -> HGH20CA 1000 2 4
| X axis | HSR25A2SS+1000L-II | 2 | -> HSR25A 1000 2 4
2 Stk. Linearführung MGN12H, Länge 400 mm -> MGN12H 400 2 2
Rail MGN12H 300 mm avec 2 chariots -> MGN12H 300 1 2
Рельс MGN12H 400 мм, 2 шт -> MGN12H 400 2 2
直线导轨MGN12H 400mm 2根 -> MGN12H 400 2 2
HGR20 1\u00a0500 mm -> HGR20 1500 1 0
HGR20 1 000 mm -> HGR20 1000 1 0
HGR20 L = 1 500 mm -> HGR20 1500 1 0
HGR20 1,500 mm -> HGR20 1500 1 0
HGR20 1.500mm -> HGR20 1500 1 0
HGR20 1.250 m -> HGR20 1250 1 0
HGR15R 640mm -> HGR15 640 1 0
HGR25 1200 mm $1,130.50 -> HGR25 1200 1 0
HGR20 1000mm for HGH20CA -> HGR20 1000 1 0
MGN12H 300mm, rail only -> MGNR12 300 1 0
MGN12 rail 300mm without carriage -> MGNR12 300 1 0
Rail carriage HGH25CA -> HGH25CA 0 1 0
MGN12H carriage for MGN12 rail -> MGN12H 0 1 0
MGN12H block (no rail) -> MGN12H 0 1 0
"""


@pytest.mark.parametrize("line", CLEAR.strip().split("\n"))
def test_a_clear_line_is_read(line):
    text, expected = line.split(" -> ")
    order = parse(text)
    assert f"{order.model} {order.length or 0:g} {order.rails} {order.rails * order.blocks}" == expected


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("MGN12H 400mm rail (Z1 preload)", "MGN12H1R400Z1CM"),
        ("MGN12H 400mm stainless steel rail, Z1 axis", "MGN12H1R400Z0CM"),
        ("HGH25CA block, ZA preload, accuracy class H", "HGH25CAZAH"),
        ("HGR20 1000mm, bottom mounting", "HGR20T1000C"),
        ("HGR20T 1000mm", "HGR20T1000C"),
        ("HGR20 1000mm for the bottom gantry", "HGR20R1000C"),
        ("High precision HGR20 1000mm, pick up", "HGR20R1000C"),
    ],
)
def test_an_option_is_told_from_a_plain_word(text, code):
    assert str(parse(text)) == code


def test_it_names_the_words_that_it_passed_over():
    assert "no meaning in genuine, blue" in parse("Genuine MGN12H 350mm blue").assumptions


@pytest.mark.parametrize(
    ("text", "question"),
    [
        ("HGR20 1 500 mm", "Is that 1500 mm, or 1 × 500 mm"),
        ("| 5 | MGN9H 280mm | 2 |", "counts do not go together"),
        ("Ender 3 MGN12H rail 300mm", "Is the 3 after ENDER a count"),
        ("MGN12H 400mm, 2 vagnar", "Does 2 count blocks or rails"),
        ("2x MGN12H, 400mm", "Does 2 count blocks or rails"),
        ("2x MGN12H 400mm rail with 2 blocks", "on each rail, or in all"),
        ("2 sets HGR20 1000mm + 4 HGH20CA", "on each rail, or in all"),
        ("MGN12H rail, 300mm stroke", "How long is the rail"),
        ("Z1 rail: MGN12H 300 mm", "an axis or an option"),
        ("2x MGN12H 400mm rails + 2 extra carriages", "spare parts"),
        ("MGN12H 300-400mm", "300 mm or 400 mm"),
        ("MGN12H or MGN12C, 300mm", "MGN12H or MGN12C"),
        ("HGH20CA block, heavy preload", "Which preload is meant: Z0, ZA, ZB"),
        ("HGH20CA block, stainless", "'STAINLESS' is none of these"),
        ("HGH20CA block Z9", "'Z9' is none of these"),
        ("HGR20 1000mm + 2x HGH20XY", "'HGH20XY' is none of these"),
        ("HGR20 1000mm bottom", "bolted from below"),
        ("MGN12H mounting bracket", "or its bracket"),
        ("HGH20CA2R1000Z0C with 3 blocks", "differ from those in its code"),
    ],
)
def test_two_readings_give_a_question(text, question):
    with pytest.raises(LinearGuideError, match=question):
        parse(text)
