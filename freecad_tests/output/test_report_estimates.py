"""The report's sections on stiffness and mounting error."""

import pytest
from pytest import approx

from LinearGuideWB import api

from ..machines import table_axis, weight
from .page import formulas, rows, words
from .test_report_formulas import page_of

TOOL = {"tool_point": (0, 0, 400), "tool_force": (0, 1000, 0)}


def checked(doc, model, preload, **inputs):
    axis = table_axis(doc, model, options={"preload": preload})
    return api.make_check(doc, axis, [weight(doc, 400, (0, 0, 100))], **TOOL, **inputs)


@pytest.mark.parametrize(
    ("model", "preload", "entered", "source", "name", "expected"),
    [
        ("TRH20FN", "Z2", None, "our estimate", "A", 5.6 * 54 / 20**0.5),
        ("HGH25CA", "ZA", None, "the vendor's figure", "w0", 3 * 0.06 * 34900 / 630),
        ("TRH20FN", "Z0", 700, "your figure", "A", 350),
    ],
)
def test_the_blocks_law_can_be_repeated(doc, tmp_path, model, preload, entered, source, name, expected):
    section = page_of(checked(doc, model, preload, block_stiffness=entered), tmp_path).section("Stiffness")
    lines = formulas(section)
    assert [line.value for line in lines] == approx([line.result for line in lines], rel=5e-4)
    assert {line.name: line.result for line in lines}[name] == approx(expected, rel=1e-4)
    assert f"by {source}" in words(section) and "not validated" in words(section)


def test_requirements_stand_with_the_verdict_and_the_plots_mark_the_vendors_figure(doc, tmp_path):
    required = {"required_deflection_um": 1, "required_frequency_hz": 50, "required_life_km": 1e4}
    page = page_of(checked(doc, "HGH25CA", "ZA", parallelism_error=0.01, **required), tmp_path)
    margins = {row[0]: row[4] for row in rows(page.body, "margins")}
    assert (margins["Deflection"], margins["Lowest frequency"], page.verdicts) == (
        "NOT MET",
        "met",
        ["✗ FAIL"] * 2,
    )
    assert "Vendor permits" in words(page.section("Mounting tolerances"))
    mounting = page.section("Mounting error")
    assert words(mounting).count("Vendor permits") == 4 and "worst case of a rigid frame" in words(mounting)
    assert [len(list(page.section(it).iter("figure"))) for it in ("Mounting error", "Other preloads")] == [
        6,
        4,
    ]


def test_a_guide_without_a_figure_says_why(doc, tmp_path):
    page = page_of(checked(doc, "RGH25CA", "ZA"), tmp_path)
    for title in ("Stiffness", "Mounting error"):
        assert "There is no estimate. HIWIN RGH25CA is a roller guide" in words(page.section(title))
