"""What the report says, and how it is written."""

import re

import FreeCAD
import pytest
from pytest import approx

from LinearGuideWB import api

from ..machines import BARE, refused, table_axis, weight
from . import machines
from .page import Page, number, rows, words
from .test_report_formulas import page_of

HOSTILE = '</td></svg><script>alert("x")</script><img src=x> & "P_m^{2}" \u202e'


def test_the_verdict_comes_first_and_all_sections_follow(doc, tmp_path):
    page = page_of(machines.demo(doc), tmp_path)
    assert page.body[0][2].get("class") == "verdict pass"
    assert [[words(title).partition(":")[0] for title in article.iter("h2")] for article in page.body] == [
        ["Open findings", "Signatures"],
        [
            "Order codes",
            "Duty cycle",
            "Payloads, forces and static cases",
            "Moving parts",
            "Layout",
            "Block loads",
            "Bolts",
            "Mounting tolerances",
            "Assumptions",
        ],
        [
            "Speed and load over a cycle",
            "Loads in each phase",
            "Life, worked through",
            "Static safety, worked through",
            "Bolt margins",
            "Drive force and relubrication",
            "Stiffness and vibration",
            "Mounting error",
            "Other preloads and spans",
            "Catalog and mounting data",
        ],
    ]
    assert rows(page.body, "codes")[1][:2] == ["2", "TRH20FN-2-1180-N-Z0-II"]
    assert not re.search(r'src=|href=(?!"data:)|url\(|@import|<script|(?<!xlink=")https?:', page.source)


def test_mounting_data_is_the_vendors_and_ours_is_marked(doc, tmp_path):
    page = page_of(machines.demo(doc), tmp_path)
    facts = page.facts("Catalog")
    assert facts["Torque for M5 in steel"] == "8.82 N·m"  # printed as 882 N·cm
    assert facts["Parallelism of two rails"] == "0.025 mm"  # 25 µm at Z0
    assert (facts["Rail shoulder height"], facts["Rail corner radius"]) == ("3.5 mm †", "0.5 mm")
    assert (facts["Grease for a block"], facts["Max speed"]) == ("2.5 cm³", "not given")
    assert "Rail bolts: Not printed" in page.text and "TBI Motion Linear Guide catalog" in page.text
    api.edit(doc.LinearAxis, options={"mounting": "bottom", "preload": "Z2"})
    facts = page_of(doc.Check, tmp_path).facts("Catalog")
    assert (facts["Torque for M6 in steel"], facts["Parallelism of two rails"]) == ("13.7 N·m", "0.018 mm")


def test_a_caution_in_the_row_is_on_the_first_page_and_in_the_notes(doc, tmp_path):
    check = api.make_check(doc, table_axis(doc, "RMB5N"), [weight(doc, 1, (0, 0, 20))])
    page = page_of(check, tmp_path)
    assert "C is printed as 80.6" in words(page.section("Open findings"))
    assert "C is printed as 80.6" in words(page.section("Catalog"))
    assert "This spelling is ours" in words(page.section("Order codes"))


def test_a_fail_cannot_be_mistaken(doc, tmp_path):
    page = page_of(machines.failing(doc), tmp_path)
    assert page.verdicts == ["✗ FAIL"] * 2 and "<title>FAIL: " in page.source
    assert [row[4] for row in rows(page.body, "margins")[1:]] == [
        "NOT MET"
    ] * 5  # the mean load and the bolts too
    assert "do not order" in page.text and "pass" not in page.text.lower()


def test_incomplete_names_the_part_and_claims_no_margin(doc, tmp_path):
    page = page_of(machines.incomplete(doc), tmp_path)
    assert page.verdicts == ["! INCOMPLETE"] * 2 and "Cover" in words(page.section("Open findings"))
    assert [row[4] for row in rows(page.body, "margins")[1:]] == ["not proven"] * 2
    assert "pass" not in page.text.lower()


def test_a_check_that_cannot_be_computed_still_has_a_report(doc, tmp_path):
    check = machines.single_block(doc)
    check.Stroke = 5000
    page = page_of(check, tmp_path)
    assert page.verdicts == ["! INCOMPLETE"] * 2 and "longer than the rails allow" in page.text


def test_it_is_written_from_the_document_as_it_is_now(doc, tmp_path):
    check = api.make_check(doc, table_axis(doc), [weight(doc, 100, (0, 0, 77))], **BARE)
    doc.Weight.Height = 200
    assert rows(page_of(check, tmp_path).body, "parts")[-1][:3] == ["Total", "1", "200.000"]


def test_many_parts_are_all_listed_and_add_up(doc, tmp_path):
    page = page_of(machines.many_parts(doc), tmp_path)
    *brief, total = rows(page.body, "parts")[1:]
    everything = rows(page.section("All moving parts"), "small")[1:]
    assert (len(brief), len(everything)) == (9, 1 + 40 + 1 + 9)
    for listed in (brief, everything, [total]):
        assert sum(int(row[1]) for row in listed) == 350
        assert sum(number(row[2]) for row in listed) == approx(40 + 820 + 300 * 0.004 + 9 * 1.54)


def test_stacked_axes_show_the_modelled_and_the_worst_position(doc, tmp_path):
    page = page_of(machines.stacked(doc), tmp_path)
    _, modelled, worst, _ = rows(page.section("Carried axes"), "keep")
    assert (modelled[1], worst[1]) == ("150", "600")
    assert number(worst[2]) < number(modelled[2])
    assert rows(page.body, "margins")[1][1] == f"{worst[2]} km"


def test_the_drawing_puts_the_center_of_mass_between_the_blocks_to_scale(doc, tmp_path):
    check = api.make_check(doc, table_axis(doc), [weight(doc, 10, (150, -100, 77))], **BARE)
    above = page_of(check, tmp_path).section("Layout").find(".//svg/g")
    blocks = {
        mark.text: (float(mark.get("x")), float(mark.get("y")) - 4)
        for mark in above.iterfind("text[@class='mark']")
    }
    center = above.find("circle[@class='center']")
    (left, low), (right, high) = blocks["1"], blocks["4"]  # at (-300, -200) and (300, 200)
    shares = (float(center.get("cx")) - left) / (right - left), (float(center.get("cy")) - low) / (high - low)
    assert shares == approx((0.75, 0.25), abs=0.005)
    assert (right - left) / (low - high) == approx(1.5, abs=0.01)


def test_the_plots_follow_the_speed_and_the_load(doc, tmp_path):
    """100 kg at 200 mm: ramps of 0.2 s add and take 500 N × 200 / 1200 on each block."""
    check = api.make_check(doc, table_axis(doc), [weight(doc, 100, (0, 0, 200))], 1, 5, **BARE)
    speed, loads = (figure[0] for figure in page_of(check, tmp_path).section("Speed and load").iter("figure"))

    def curve(plot):
        zero = float(re.split("[ ,]", plot.find("path[@class='zero']").get("d"))[1])
        points = [
            tuple(map(float, point.split(","))) for point in plot.find("polyline").get("points").split()
        ]
        return [((x - points[0][0]) / (points[-1][0] - points[0][0]) * 2.4, zero - y) for x, y in points]

    times, heights = zip(*curve(speed))
    assert times[:6] == approx((0, 0.2, 0.2, 1, 1, 1.2), abs=0.002)
    assert [h / heights[1] for h in heights] == approx([0, 1, 1, 1, 1, 0, 0, -1, -1, -1, -1, 0], abs=0.01)
    heights = [height for _, height in curve(loads)][::2]
    assert [h / heights[1] * 245.17 for h in heights[:3]] == approx([328.5, 245.17, 161.83], abs=0.5)
    assert len(loads.findall("polyline")) == 4


def test_labels_stay_text_everywhere(doc, tmp_path):
    check = machines.stacked(doc)
    plain = page_of(check, tmp_path)
    doc.Label = HOSTILE
    for index, obj in enumerate(doc.Objects):
        obj.Label = f"{HOSTILE}{index}x"
    page = page_of(check, tmp_path)
    assert [element.tag for element in page.body.iter()] == [element.tag for element in plain.body.iter()]
    assert "<script" not in page.source and "\u202e" not in page.source
    assert words(page.body[1][0]).startswith(f"1. {HOSTILE[:-1]}")


def test_the_order_code_counts_blocks_that_are_not_the_checks(doc, tmp_path):
    check = machines.single_block(doc)
    api.make_block(doc, "MGN12H", doc.Rail, 360)
    api.make_axis(doc, "TRH20FN").Placement.Base.y = 900
    assert [row[:2] for row in rows(page_of(check, tmp_path).body, "codes")[1:]] == [["1", "MGN12H2R400Z0CM"]]


def test_several_checks_lead_with_the_worst(doc, tmp_path):
    checks = [machines.single_block(doc), machines.failing(doc)]
    api.write_report(checks, tmp_path / "all.html")
    assert Page(tmp_path / "all.html").verdicts == ["✗ FAIL", "✓ PASS", "✗ FAIL"]
    with pytest.raises(api.LinearGuideError, match="one document"):
        api.write_report([checks[0], machines.failing(FreeCAD.newDocument())], tmp_path / "all.html")


def test_bad_arguments_write_nothing(doc, tmp_path):
    check = machines.single_block(doc)
    doc.saveAs(str(tmp_path / "machine.FCStd"))
    with refused(doc, ".html"):
        api.write_report(check, doc.FileName)
    for not_a_check in (doc.Rail, [], None):
        with refused(doc, "check"):
            api.write_report(not_a_check, tmp_path / "report.html")
    assert [path.name for path in tmp_path.iterdir()] == ["machine.FCStd"]
