"""Codes, lengths and advice on orders. Each expected value is from the vendor's page that is named."""

import pytest

from LinearGuideWB.catalog import library, options
from LinearGuideWB.catalog.codes.order import Order
from LinearGuideWB.catalog.codes.parsing import parse
from LinearGuideWB.catalog.model import SET
from LinearGuideWB.errors import LinearGuideError

SEALS = ("UU", "SS", "DD", "ZZ", "KK", "SSHH", "DDHH", "ZZHH", "KKHH")


@pytest.mark.parametrize(
    "code",
    [
        "LLMHS12TAR2T0-700P1W1",  # SKF, p. 8
        "LLMHS12TAR2T0-700P1W2",
        "LLMHR12-700P1W1",
        "LLMHC12TART0",
        "LLMHC12TART0P1",
        "HR2555UU+600L",  # THK, p. A1-526
        "2HR2555UU+600L",
        "HSR25A2SS+1000LZ",  # p. A1-458, note 6
        "HSR25YR2SS+1000LPZT",
        "SSR20XW2UU+1000LZ",  # p. A1-459
        "SR70T2UU+1500LZ",
        "SRG25C2SS+1000LPZ",  # p. A1-461, note 17
        "SSR20XW2GGC1+600LP-II",  # p. A1-469
        "NSR20TBC2SS+600L",  # p. A1-460
        "QHW25CA2R1600ZAPII+KK/RC/E2",  # HIWIN, p. 92
        "CGH25CA2R1600ZAPII+DD/E2/CS",  # p. 129
        "CGR25R1200P+RC",
        "LRWX25C2R840BH/V",  # IKO, p. II-223
    ],
)
def test_a_sold_code_is_written_as_the_vendor_spells_it(code):
    assert str(parse(code)) == code


@pytest.mark.parametrize(
    "code",
    [
        "HSR25YR2QZ+600L",  # THK, p. A1-487
        "2SCR25QZ+600/600LP",
        "HSR120HA2SS+1500LZ",  # p. A1-458, note 6
        "SR85T2UU+1500LZ",  # p. A1-459
        "SRG30C2SS+1000LPZ",  # p. A1-461, note 17
        "SRG35C2GG+1000LP",  # p. A1-461
        "CGR25R1200P+CS",  # HIWIN, p. 129
        "LRWX35C2R840BH/V",  # IKO, p. II-223
    ],
)
def test_an_unsold_code_is_refused(code):
    with pytest.raises(LinearGuideError, match="does not sell"):
        parse(code)


@pytest.mark.parametrize("code", ["SHS25C2UU+1000LZK", "HSR25A2UU+1000LZK", "HGH25CA2T1000Z0C+RC"])
def test_a_rail_bolted_from_below_takes_no_tape_or_caps(code):
    with pytest.raises(LinearGuideError, match="no holes on top"):
        parse(code)


@pytest.mark.parametrize(
    ("model", "lengths"),
    [  # THK, p. A1-490 to A1-493
        ("HSR35YR", (129, 129, 138.8, 135.8, 145.6, 151.4, 161.2, 153.8, 163.6)),
        ("HSR65YR", (221.4, 221.4, 233.8, 226.6, 239, 257, 269.4, 260.2, 272.6)),
        ("SCR15S", (84.4, 84.4, 89.8, 86.8, 92.2, 100.4, 105.4, 101.4, 106.9)),
        ("SCR20S", (99, 99, 105.4, 103, 109.4, 115.5, 122, 118, 124.5)),
        ("SCR20", (118, 118, 124.4, 122, 128.4, 134.5, 141, 137, 143.5)),
        ("SCR25", (131.4, 131.4, 138.6, 137.4, 144.6, 149, 156.2, 151.4, 158.6)),
        ("SCR30", (152.4, 152.4, 161, 158.8, 167.4, 174.4, 183, 176.8, 185.4)),
        ("SCR35", (175, 175, 184.8, 182.4, 192.2, 198, 207.8, 200.4, 210.2)),
        ("SCR45", (207, 207, 216.8, 215.2, 225, 233, 242.8, 236.2, 246)),
        ("SCR65", (307.2, 307.2, 319.6, 317.2, 329.6, 339, 351.4, 342.2, 354.6)),
    ],
)
def test_lengths_with_a_lubricator(model, lengths):
    guide = library.find(model)
    assert tuple(options.block_length(guide, {"lubricator": "QZ", "seal": it}) for it in SEALS) == lengths


@pytest.mark.parametrize(
    ("model", "seal", "length"),
    [  # THK, p. A1-480, and IKO, p. II-223
        ("SSR15XV", "GG", 48.7),
        ("SSR25XTB", "PP", 90.6),
        ("SSR35XW", "GG", 121.7),
        ("SRG15V", "PP", 77),
        ("LRWX25B", "V", 118),
    ],
)
def test_lengths_with_other_seals(model, seal, length):
    assert options.block_length(library.find(model), {"seal": seal}) == length


@pytest.mark.parametrize(
    ("model", "longest", "pieces"),
    [  # IKO, p. II-9 to II-12
        ("ML5", 915, 5),
        ("LWL7B", 1905, 7),
        ("ML9", 1660, 2),
        ("ML12", 1925, 2),
        ("ML15", 1880, 2),
        ("ML25", 1740, 2),
        ("MLF10", 1840, 7),
        ("MLF14", 1950, 8),
        ("MLF18", 1920, 3),
        ("LWLF42B", 1840, 3),
    ],
)
def test_a_jointed_miniature_rail_names_its_limit(model, longest, pieces):
    guide = library.find(model)
    jointed = Order(guide, SET, {}, 2500, 2, jointed=True)
    assert f"up to {longest} mm, from at most {pieces} pieces" in jointed.assumptions
    assert Order(guide, SET, {}, 200, 2).instructions() == []


@pytest.mark.parametrize(
    ("model", "chosen", "words"),
    [
        ("GSR25T-R", {}, "1500 and 2004 mm"),  # THK, p. A1-284
        ("GSR30T-R", {}, "1504 and 2000 mm"),
        ("GSR35T-R", {}, "1500 and 2000 mm"),
        ("GSR25T", {"mounting": "bottom"}, "Ask THK"),
        ("HMG15A+60/150R", {}, "a drawing"),  # p. A1-526
        ("NSR30TBC", {"seal": "SS"}, "Ask THK"),
        ("SVR25R", {"seal": "ZZHH"}, "Ask THK for the block's length"),  # p. A1-477
        ("NRS25RX", {"seal": "KKHH"}, "Ask THK for the block's length"),
        ("SRW100LR", {"seal": "ZZHH", "lubricator": "QZ"}, "Ask THK for its length"),
        ("CSR15", {"seal": "ZZ"}, "grease nipple"),  # p. A1-460, note 14
        ("MH25", {"bellows": "fitted"}, "do not hold with /J"),
    ],
)
def test_a_doubtful_order_says_what_to_ask(model, chosen, words):
    assert words in Order(library.find(model), SET, chosen, 600, 2).assumptions


def test_every_thk_series_has_its_advice_torques_and_sources():
    for series in {id(it.series): it.series for it in library.all_guides() if it.vendor == "THK"}.values():
        assert series.order_advice.orientations["wall"] == "K", series.name
        assert (series.relubrication_km, series.relubrication_months) == (100, 3), series.name
        assert all(rule.source for rule in series.restrictions), series.name
        assert bool(series.bolt_torques) == (series.name != "JR"), series.name  # JR's rail has no holes.


@pytest.mark.parametrize(
    ("model", "thread", "newton_metres"),
    [("HR918", "M2.6", 1.18), ("GSR35T", "M10", 67.6), ("HSR55YR", "M14", 157), ("HSR85A", "M22", 519)],
)
def test_printed_torques(model, thread, newton_metres):  # THK, p. B1-101
    assert library.find(model).series.bolt_torques[thread]["steel"] == pytest.approx(1000 * newton_metres)
