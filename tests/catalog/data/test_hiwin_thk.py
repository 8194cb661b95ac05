"""The HIWIN and THK files against figures read from the vendors' catalogs."""

from collections import Counter

import pytest

from LinearGuideWB.catalog import library, options
from LinearGuideWB.catalog.codes import parsing
from LinearGuideWB.catalog.codes.order import Order
from LinearGuideWB.catalog.model import SET, LoadRule
from LinearGuideWB.errors import LinearGuideError

VENDORS = ("HIWIN", "THK")


def guides():
    return [guide for guide in library.all_guides() if guide.vendor in VENDORS]


def test_every_row_of_the_tables_is_shipped_or_left_out():
    counts = Counter(guide.series.name for guide in guides())
    hiwin = {"HG": 71, "EG": 30, "MGN": 8, "MGW": 8, "RG": 43, "QR": 27, "QH": 44, "QE": 30, "CG": 33}
    hiwin.update({"WE": 10, "QW": 8, "MGN-O": 10, "MGW-O": 9})
    thk = {"SHS": 43, "SSR": 11, "SRS": 56, "HSR": 95, "SR": 27, "SRG": 40, "SVR": 36, "SVS": 36, "SHW": 15}
    thk.update({"NR": 18, "NRS": 18, "NR-X": 24, "NRS-X": 24, "HRW": 21, "SRN": 14, "SRW": 5, "SR-M1": 20})
    thk.update({"HSR-M1": 27, "HSR-M2": 3, "HSR-M1VV": 1, "RSR-M1": 14, "RSR-W": 1})
    thk.update({"SNR": 38, "SNS": 38, "RSR": 21, "RSR-Z": 8, "RSH": 3, "RSH-Z": 8})
    assert counts == {**hiwin, **thk}
    left_out = {row.model for row in library.left_out() if row.vendor in VENDORS}
    assert left_out > {"SRS5WM", "SR120T", "SR150T", "RSR3M", "MGN5HL-O"}


@pytest.mark.parametrize(
    ("model", "envelope", "holes", "ratings_kn", "roll_pitch_yaw_nm", "mass"),
    [
        ("HIWIN HGH25CA", (40, 48, 84), (35, 35), (34.9, 52.82), (420, 330, 330), 0.51),
        ("HIWIN HGL45HA", (60, 86, 171.2), (60, 80), (125.3, 191.85), (2630, 2680, 2680), 2.75),
        ("HIWIN EGH15SA", (24, 34, 40.1), (26, 0), (5.35, 9.4), (80, 40, 40), 0.09),
        ("HIWIN EGW30CB", (42, 90, 98.1), (72, 40), (23.7, 47.46), (680, 550, 550), 1.04),
        ("HIWIN MGN12H", (13, 27, 45.4), (20, 20), (3.72, 5.88), (38.22, 36.26, 36.26), 0.054),
        ("HIWIN MGW9H", (12, 30, 50.7), (23, 24), (3.43, 5.89), (54.54, 34, 34), 0.057),
        ("HIWIN RGH35CA", (55, 70, 124), (50, 50), (57.9, 105.2), (2170, 1440, 1440), 1.57),
        ("HIWIN WEW27CC", (27, 80, 72.8), (70, 40), (12.4, 21.6), (420, 170, 170), 0.43),
        ("HIWIN QHH25CA", (40, 48, 83.4), (35, 35), (41.9, 48.75), (390, 310, 310), 0.5),
        ("THK SRW130LR", (130, 260, 350), (220, 140), (497, 990), (74200, 45300, 45300), 41.7),
        ("THK SHS25C", (36, 70, 92), (57, 45), (31.7, 52.4), (563, 566, 566), 0.72),
        ("THK SSR20XV", (28, 42, 47.7), (32, 0), (13.4, 14.4), (111, 52.3, 32.6), 0.14),
        ("THK SRS9XN", (10, 20, 40.8), (15, 16), (3.48, 3.98), (18.3, 18.7, 21.6), 0.024),
        ("THK HSR25A", (36, 70, 83.1), (57, 45), (27.6, 36.4), (366, 324, 324), 0.59),
        ("THK SR55TB", (68, 140, 156), (116, 75), (136, 179), (3330, 2610, 1600), 4.2),
        ("THK SRG45LR", (70, 86, 190), (60, 80), (115, 256), (6640, 6130, 6130), 4.1),
    ],
)
def test_block_figures(model, envelope, holes, ratings_kn, roll_pitch_yaw_nm, mass):
    block = library.find(model).block
    assert (block.height, block.width, block.length) == envelope
    assert (block.hole_spacing_across, block.hole_spacing_along) == holes
    assert (block.dynamic_rating / 1000, block.static_rating / 1000) == pytest.approx(ratings_kn)
    moments = (block.roll_moment, block.pitch_moment, block.yaw_moment)
    assert [moment / 1000 for moment in moments] == pytest.approx(roll_pitch_yaw_nm)
    assert block.mass == mass


@pytest.mark.parametrize(
    ("model", "section", "pitch_and_end", "hole", "row_spacing"),
    [
        ("HIWIN HGW45CC", (45, 38), (105, 22.5), (14, 20, 17), 0),
        ("HIWIN EGH15CA", (15, 12.5), (60, 20), (3.5, 6, 4.5), 0),
        ("HIWIN MGN9C", (9, 6.5), (20, 7.5), (3.5, 6, 3.5), 0),
        ("HIWIN MGW15C", (42, 9.5), (40, 15), (4.5, 8, 4.5), 23),
        ("THK SHS55V", (53, 38), (120, 30), (16, 23, 20), 0),
        ("THK SSR15XW", (15, 12.5), (60, 20), (4.5, 7.5, 5.3), 0),
        ("THK SR15W", (15, 12.5), (60, 20), (3.5, 6, 4.5), 0),
        ("THK SRS15M", (15, 9.5), (40, 15), (3.5, 6, 4.5), 0),
        ("THK SRS15WM", (42, 9.5), (40, 15), (4.5, 8, 4.5), 23),
        ("THK HSR85R", (85, 65), (180, 45), (24, 35, 28), 0),
        ("THK SRG45C", (45, 37), (52.5, 22.5), (14, 20, 17), 0),
    ],
)
def test_rail_figures(model, section, pitch_and_end, hole, row_spacing):
    rail = library.find(model).rail
    assert (rail.width, rail.height) == section
    assert (rail.pitch, rail.end_distance) == pitch_and_end
    assert (rail.hole_diameter, rail.counterbore_diameter, rail.counterbore_depth) == hole
    assert rail.hole_row_spacing == row_spacing


@pytest.mark.parametrize(
    ("model", "form", "thread", "through_hole", "middle_hole_spacing"),
    [
        ("HIWIN HGW25CA", "flanged", "M8", None, 0),
        ("HIWIN HGW25CB", "flanged", "", 7, 0),
        ("HIWIN MGW12C", "square", "M3", None, 0),
        ("THK SHS20C", "flanged", "M6", 5.4, 0),
        ("THK SR20SB", "flanged", "", 5.5, 0),
        ("THK SR70T", "square", "M16", None, 0),
        ("THK SRG15A", "flanged", "M5", None, 26),
        ("THK SRG25C", "flanged", "M8", 6.8, 40),
    ],
)
def test_block_holes(model, form, thread, through_hole, middle_hole_spacing):
    block = library.find(model).block
    assert (block.form, block.thread, block.through_hole) == (form, thread, through_hole)
    assert block.middle_hole_spacing == middle_hole_spacing


def test_two_block_moments():
    block = library.find("THK SSR25XW").block
    assert (block.pitch_moment_pair, block.yaw_moment_pair) == pytest.approx((1420e3, 884e3))


def printed_load_rule(series, size):
    family = series.split("-")[0]
    if family in ("MGN", "MGW"):
        return LoadRule(smaller_share=0.5)
    if series == "SSR":
        return LoadRule(1, (0.50, 0.50), (0.53, 0.43), 1.155)
    if family == "SR" and size <= 70:
        return LoadRule(1, (0.62, 0.50), (0.56, 0.43), 1.155)
    if series == "SR" or (series == "HRW" and size <= 14):
        return LoadRule(1, (0.78, 0.71), (0.48, 0.35), 2)
    if series == "SRS" and size in (5, 7, 9, 20):
        return LoadRule(lateral_ratio=(1.19, 1.19))
    if family in ("RSR", "RSH") and size >= 12:
        return LoadRule(1, (0.78, 0.70), (0.78, 0.71), 0.99, 0.83)
    return {
        **dict.fromkeys(("SVR", "NR-X", "SNR"), LoadRule(1, (0.64, 0.64), (0.47, 0.38), 1.678)),
        **dict.fromkeys(("SVS", "NRS-X"), LoadRule(1, (0.84, 0.84), (0.92, 0.85), 1.02, 0.935)),
        "SNS": LoadRule(1, (0.84, 0.84), (0.84, 0.84), 1.02, 0.935),
        "NR": LoadRule(1, (0.78, 0.71), (0.48, 0.45), 2),
    }.get(series, LoadRule())


def test_load_rule_and_rating_basis_of_every_block():
    for guide in guides():
        series = guide.series
        assert guide.block.load_rule == printed_load_rule(series.name, guide.rail.size), guide.model
        rated = ("roller", 100) if series.name in ("SRG", "SRN", "SRW", "RG", "QR") else ("ball", 50)
        assert (series.rolling_element, series.rating_basis_km) == rated


@pytest.mark.parametrize(
    ("model", "preloads"),
    [
        ("HIWIN HGH20CA", {"Z0": 0, "ZA": 0.07, "ZB": 0.12}),
        ("HIWIN EGH20CA", {"Z0": 0, "ZA": 0.05, "ZB": 0.08}),
        ("HIWIN MGN12H", {"ZF": 0, "Z0": 0, "Z1": 0.02}),
        ("THK SHS25C", {"normal": 0, "C1": None, "C0": None}),
        ("THK SSR25XW", {"normal": 0, "C1": None}),
    ],
)
def test_preloads(model, preloads):
    assert {c.name: c.preload for c in library.find(model).option("preload").choices} == preloads


@pytest.mark.parametrize(
    ("model", "chosen", "longest"),
    [
        ("HIWIN MGN9H", {}, 1200),
        ("HIWIN MGN9H", {"material": "carbon"}, 1000),
        ("HIWIN MGW7C", {"material": "carbon"}, 2000),
        ("THK HSR20A", {}, 3000),
        ("THK HSR20A", {"rail_material": "stainless"}, 1480),
        ("THK HSR10RM", {}, 995),
    ],
)
def test_longest_rail(model, chosen, longest):
    assert options.max_length(library.find(model), chosen) == longest


def test_a_seal_of_printed_length_is_flagged_as_lengthening():
    for guide in guides():
        for seal, length in guide.block.seal_lengths.items():
            is_longer = length > guide.block.length + 1
            assert guide.choice("seal", seal).lengthens_block or not is_longer, (guide.model, seal)


def test_figures_that_the_vendor_does_not_print_are_marked():
    assert set(library.find("THK SRG20V").block.ours) == {"thread_depth"}
    assert "friction_coefficient" in library.find("THK SR15W").series.ours
    assert "load_rule" in library.find("CGH25CA").series.ours


def test_columns_read_without_the_drawing_are_marked():
    for guide in guides():
        for field in ("flange_thickness", "nipple_length", "middle_hole_spacing"):
            assert not getattr(guide.block, field) or field in guide.series.ours, (guide.model, field)


@pytest.mark.parametrize(
    ("model", "mark"), [("SSR15XW", "Y"), ("SSR20XW", ""), ("SR25W", "Y"), ("SR15W", "")]
)
def test_thk_marks_the_rails_with_the_larger_holes(model, mark):
    assert str(Order(library.find(model), SET, {}, 640, 2)) == f"{model}2UU+640L{mark}"


@pytest.mark.parametrize(
    ("model", "other_edition"),
    [("HIWIN HGH25CA", "26.48 kN"), ("THK HSR25A", "19.9 kN"), ("THK SR15W", "9.51 kN")],
)
def test_lower_ratings_of_other_editions_are_noted(model, other_edition):
    assert other_edition in library.find(model).series.note


@pytest.mark.parametrize(
    ("model", "field", "printed_nm"),
    [
        ("HIWIN MGN12H", "pitch_moment", 36.26),
        ("THK SRS7GM", "roll_moment", 6.57),
        ("THK SRS7WGM", "roll_moment", 20.3),
    ],
)
def test_moments_above_their_series_stay_as_printed_with_a_note(model, field, printed_nm):
    block = library.find(model).block
    assert getattr(block, field) == pytest.approx(printed_nm * 1000)
    assert "as printed" in block.note


@pytest.mark.parametrize(
    ("code", "model", "blocks", "length", "rails"),
    [
        ("HGW25CA2R1600ZAPII+DD/E2/RC", "HGW25CA", 2, 1600, 2),
        ("HGH25CA2R1600ZAPII", "HGH25CA", 2, 1600, 2),
        ("EGH20CA2R1600EZAPII", "EGH20CA", 2, 1600, 2),
        ("HGW25CAZAP+ZZ", "HGW25CA", 0, None, 1),
        ("HGR25R1200P", "HGR25", 0, 1200, 1),
        ("MGN12C2R1600Z1PMII+U/RC", "MGN12C", 2, 1600, 2),
        ("MGN12H2R400Z1PM", "MGN12H", 2, 400, 1),
        ("MGN12CZ1PM", "MGN12C", 0, None, 1),
        ("MGNR12R1000PM", "MGNR12", 0, 1000, 1),
        ("SHS25C2SSC1+640L-II", "SHS25C", 2, 640, 2),
        ("HSR25A2QZUUC0M+1200LPTM-II", "HSR25A", 2, 1200, 2),
        ("HSR12R2UUC1M+670LHM", "HSR12RM", 2, 670, 1),
        ("2SRS12MUUC1+220LPM-II", "SRS12M", 2, 220, 2),
    ],
)
def test_order_codes_read_and_print_back(code, model, blocks, length, rails):
    order = parsing.parse(code)
    assert (order.model, order.blocks, order.length, order.rails) == (model, blocks, length, rails)
    assert str(order) == code


@pytest.mark.parametrize(
    "code",
    [
        "HGH25CAZBP",
        "EGR20R1000SP",
        "MGN12H2R400ZFPM",
        "MGN7C1R100Z0CM+U",
        "SHS15C2SSC0+640L",
        "HSR15A2UUC0+640L",
        "SR15W2UUC0+640L",
        "HSR12R2UUM+670LUPM",
        "HSR45A2UUM+1200LM",
    ],
)
def test_combinations_that_are_not_sold(code):
    with pytest.raises(LinearGuideError, match="does not sell"):
        parsing.parse(code)


@pytest.mark.parametrize("model", ["SRN65LC", "SRN65LR"])
def test_the_clearance_of_srn65_is_its_height_less_column_k(model):
    block = library.find(model).block
    assert block.clearance == 75 - 65
    assert "11.5" in block.note
