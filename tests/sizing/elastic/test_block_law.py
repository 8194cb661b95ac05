"""Where a block's stiffness comes from, and how our estimate stands to the printed figures."""

import csv
from dataclasses import replace
from pathlib import Path

import pytest
from pytest import approx

from LinearGuideWB.catalog import library, options
from LinearGuideWB.errors import LinearGuideError
from LinearGuideWB.sizing.elastic.estimate import estimate

from ..builders import mass
from .rigs import CORNERS, HGH25CA, WEIGHTLESS, C, bare, member, rig

_LINES = Path(__file__).with_name("printed_stiffness.csv").read_text().splitlines()
PRINTED = list(csv.DictReader(line for line in _LINES if not line.startswith("#")))
HIWIN = [row for row in PRINTED if row["vendor"] == "HIWIN"]
HSR35_MODULUS = 5.6 * 80.4 / 35**0.5  # N/µm^1.5


def law(model, preload_class, **entered):
    return member(guide=library.find(model), options={"preload": preload_class}, **entered).laws()[0]


def block_of(row, preload):
    guide = bare(body_length=float(row["body_length_mm"]), dynamic_rating=float(row["C_N"]))
    guide = replace(guide, rail=replace(guide.rail, size=float(row["size"])))
    return member([(0, 0, 0)], guide=guide, preload=preload)


def share_of_printed(row):
    preload = (float(row["preload_share_min"]) + float(row["preload_share_max"])) / 2
    return block_of(row, preload).laws()[0].stiffness / float(row["stiffness_N_per_um"])


def test_each_share_is_that_of_the_closed_form_and_within_the_band_of_hiwins_figure():
    assert len(HIWIN) == 69
    for row in HIWIN:
        preload = (float(row["preload_share_min"]) + float(row["preload_share_max"])) / 2 * float(row["C_N"])
        modulus = 5.6 * float(row["body_length_mm"]) / float(row["size"]) ** 0.5
        at_rest = 3 * modulus ** (2 / 3) * preload ** (1 / 3)
        assert share_of_printed(row) == approx(at_rest / float(row["stiffness_N_per_um"]))
        assert 0.5 < share_of_printed(row) < 2


def shares_of_thks_two_deflections():
    """The first block has no preload, and the second has that of its negative clearance."""
    shares = []
    for row in (row for row in PRINTED if row["load_N"]):
        preload = HSR35_MODULUS * (-float(row["clearance_um"]) / 2) ** 1.5 / float(row["C_N"])
        found = estimate(rig(block_of(row, preload or None), force=(0, 0, -float(row["load_N"]))))
        shares.append(float(row["load_N"]) / found.worst.size / float(row["stiffness_N_per_um"]))
    return shares


def test_the_estimate_beside_thks_two_deflections():
    """THK prints 9 µm and 2 µm under 2450 N. Ours must satisfy Hertz's law for two pairs of rows."""
    shares = shares_of_thks_two_deflections()
    loose, tight = 2450 / 272 / shares[0], 2450 / 1225 / shares[1]
    assert HSR35_MODULUS * loose**1.5 == approx(2450)
    assert HSR35_MODULUS * ((15 + tight) ** 1.5 - (15 - tight) ** 1.5) == approx(2450)
    assert all(0.5 < share < 2 for share in shares)


def test_the_other_printed_figures_are_of_radial_types_which_get_no_estimate():
    rows = [row for row in PRINTED if row not in HIWIN and not row["load_N"]]
    assert len(rows) == 6
    for row in rows:
        with pytest.raises(LinearGuideError, match="radial type"):
            law(row["model"], "C0", preload=float(row["preload_share_max"]))
        radial = max(float(it["stiffness_N_per_um"]) for it in rows if it["model"] == row["model"])
        assert radial / float(row["stiffness_N_per_um"]) < law(row["model"], "C0", stiffness=2000).band


def test_the_catalog_holds_hiwins_figures():
    for row in HIWIN:
        series, size, length = row["model"][:2], row["model"][2:4], row["model"][4]
        for model in (f"{series}H{size}{length}A", f"{series}W{size}{length}A"):
            assert library.find(model).block.body_length == float(row["body_length_mm"])
            found = law(model, row["preload_class"])
            middle = (float(row["preload_share_min"]) + float(row["preload_share_max"])) / 2
            assert (found.source, found.stiffness) == ("printed", approx(float(row["stiffness_N_per_um"])))
            assert found.preload == approx(middle * library.find(model).block.dynamic_rating)


def test_the_users_figure_comes_before_the_printed_one_and_that_before_ours():
    entered = law("HGH25CA", "ZA", stiffness=700)
    assert (entered.source, entered.stiffness, entered.preload) == ("entered", approx(700), approx(0.06 * C))
    assert law("QHH25CA", "ZA").source == "estimated"
    outside_its_class = law("HGH25CA", "Z0", preload=0.06)
    assert (outside_its_class.source, outside_its_class.stiffness) == ("estimated", approx(620.22, abs=0.01))


@pytest.mark.parametrize(
    ("model", "preload_class", "words"),
    [
        ("RGH25CA", "ZA", "roller guide"),
        ("SSR25XW", "normal", "radial type"),
        ("SHS25C", "C1", "hints at 0.0"),
    ],
)
def test_some_blocks_have_no_figure_until_one_is_entered(model, preload_class, words):
    with pytest.raises(LinearGuideError, match=words):
        law(model, preload_class)
    assert law(model, preload_class, stiffness=900).stiffness == approx(900)


def test_a_class_from_no_preload_up_shows_both_ends():
    axis = member([(0, 0, 0)], guide=HGH25CA, options={"preload": "Z0"}, gravity=WEIGHTLESS)
    found = estimate(rig(axis, force=(0, 0, -5000)))
    loose, tight = found.preload_ends
    assert loose.deflection_um == approx(18.095, abs=1e-3)
    assert tight.deflection_um < found.worst.size < loose.deflection_um
    assert found.deflection_band_um == approx((tight.deflection_um / 2, 2 * loose.deflection_um))


def test_without_preload_and_load_there_is_no_stiffness_and_no_frequency():
    found = estimate(rig(member(CORNERS, mass(50, 0, 0, 0), gravity=(-9810, 0, 0))))
    assert found.stiffness_n_per_um == (None, 0, 0) and found.frequencies_hz == []
    assert found.frequency_band_hz is None and "slack" in found.warnings[0]


def test_every_shipped_class_has_a_law_or_says_why_not():
    with_law = 0
    for guide in library.all_guides():
        for choice in options.allowed_choices(guide, "preload", {}):
            try:
                found = member([(0, 0, 0)], guide=guide, options={"preload": choice.name}).laws()[0]
            except LinearGuideError as error:
                assert "BlockStiffness" in str(error)
            else:
                with_law += 1
                assert guide.series.rolling_element == "ball" and 0 <= found.stiffness < 4000
    assert with_law > 3000
