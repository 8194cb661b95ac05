"""The selection panel."""

import FreeCAD
import pytest
from pytest import approx

from LinearGuideWB import api
from LinearGuideWB.catalog import library

from ..machines import HEIGHT, LENGTH, G, assert_settled, snapshot, weight
from .checking import cells, click_row, icon_of

SELECT = "LinearGuide_Select"


def listed(panel):
    return [library.find(row.value) for row in panel.table.rows]


def choose_model(window, panel, model):
    """Its row, and then the model among those alike."""
    alike = next(
        group
        for group in api.select(panel.session.check, shorter_stroke=True).groups
        if model in names(group)
    )
    click_row(
        window, panel.table, next(row.cells[0] for row in panel.table.rows if row.value in names(alike))
    )
    texts = [panel.alike.itemText(index) for index in range(panel.alike.count())]
    if texts[1:]:
        window.choose(panel.alike, next(text for text in texts if f" {model}:" in text))


def names(candidates):
    return [candidate.model for candidate in candidates]


def test_a_candidate_says_what_changes_and_is_applied_in_one_step(window, doc, check):
    axis, before = check.Guides[0][0], snapshot(doc)
    panel = window.run(SELECT)
    sizes = [guide.rail.size for guide in listed(panel)]
    assert sizes == sorted(sizes) and panel.form.width() <= panel.WIDTH
    assert [row.cells[0] for row in panel.table.rows if row.is_bold] == ["TRH30FE"]
    choose_model(window, panel, "HGH25CA")
    guide = library.find("HGH25CA")
    km = 50 * (guide.block.dynamic_rating / (100 * G)) ** 3
    assert cells(panel.table)[panel.table.currentIndex().row()][4] == f"{int(km / 1e5) / 10:.1f}×"
    assert (
        "40 mm high instead of 42" in panel.consequences.text()
        and "holes change" in panel.consequences.text()
    )
    assert snapshot(doc) == before
    window.screenshot("selection", panel.form)
    window.click(panel.use)
    assert (window.panel, axis.Model, doc.UndoNames) == (None, "HGH25CA", ["Select a guide"])
    assert (check.LifeKm, doc.Table.Placement.Base.z) == approx((km, 27 + 40 - HEIGHT))
    assert icon_of(check) == "check-pass.svg"
    assert_settled(doc)
    doc.undo()
    doc.recompute()
    assert (axis.Model, doc.Table.Placement.Base.z) == ("TRH30FE", 27)


def test_the_filters(window, check):
    panel = window.run(SELECT)
    filters = panel.filters
    window.choose(filters.element, "Rollers")
    window.choose(filters.form, "Flanged")
    window.type(filters.max_height, "42")
    window.type(filters.max_width, "7.5 cm")
    guides = listed(panel)
    assert {(g.series.rolling_element, g.block.form) for g in guides} == {("roller", "flanged")}
    assert all(g.block.height <= 42 and g.block.width <= 75 for g in guides)
    assert len({guide.vendor for guide in guides}) > 1
    window.choose(filters.vendor, "THK")
    assert {guide.vendor for guide in listed(panel)} == {"THK"}
    window.choose(filters.series, "HSR")
    assert listed(panel) == [] and "No model" in panel.advice.text() and not panel.use.isEnabled()
    window.cancel()

    panel = window.run(SELECT)
    window.click(panel.filters.same_holes)
    assert {(g.block.hole_spacing_across, g.block.hole_spacing_along) for g in listed(panel)} == {(72, 52)}
    window.type(panel.filters.max_height, "-3")
    assert "Greatest height is -3" in panel.error.text() and listed(panel) == [] and not panel.use.isEnabled()


def test_a_row_stands_for_the_models_that_differ_only_in_name_or_mounting(window, check):
    panel = window.run(SELECT)
    window.choose(panel.filters.vendor, "HIWIN")
    window.choose(panel.filters.series, "HG")
    window.type(panel.filters.min_size, "25")
    assert [row.cells[:3] for row in panel.table.rows[:2]] == [
        ("HGL25CA", "HIWIN", "+4"),
        ("HGL25HA", "HIWIN", "+4"),
    ]
    panel.table.selectRow(0)
    window.choose(panel.alike, "HIWIN HGW25CC: flanged, 36×70×84, M8 on 57×45")
    assert (panel.table.rows[0].value, panel.use.text()) == ("HGW25CC", "Use HGW25CC")
    window.click(panel.use)
    assert check.Guides[0][0].Model == "HGW25CC"


def test_preferred_vendors_come_first_and_are_remembered(window, check):
    panel = window.run(SELECT)
    try:
        for vendor in ("THK", "NBS"):
            panel.filters.preferred.ticks[vendor].trigger()
        window.settle()
        window.cancel()
        panel = window.run(SELECT)
        is_preferred = [guide.vendor in ("THK", "NBS") for guide in listed(panel) if guide.model != "TRH30FE"]
        assert is_preferred == sorted(is_preferred, reverse=True) and is_preferred[0] > is_preferred[-1]
        assert panel.filters.preferred.text() == "2 preferred"
    finally:
        FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/LinearGuideWB/PreferredVendors").Clear()


def test_where_nothing_passes_it_tells_what_would(window, doc, check):
    api.add_force(check, moment=(0, 250000, 0))
    before = snapshot(doc)
    panel = window.run(SELECT)
    window.type(panel.required.widgets["required_life_km"], "100000")
    assert "life governs" in panel.advice.text() and "would pass with a block span of" in panel.advice.text()
    assert not panel.use.isEnabled()
    panel.table.selectRow(0)
    assert "though it fails" in panel.use.text()
    window.screenshot("selection-none", panel.form)
    window.cancel()
    assert snapshot(doc) == before and doc.UndoNames == []


def test_the_ranking_follows_the_machine(window, doc, check):
    panel = window.run(SELECT)
    smallest = listed(panel)[0].rail.size
    doc.Table.Height = 300
    assert listed(panel) == [] and not panel.use.isEnabled()
    window.settle()
    assert listed(panel)[0].rail.size > smallest


def test_an_incomplete_check_gets_no_candidates(window, doc, check):
    api.edit(check, moving=[doc.Table, doc.addObject("Part::Feature", "Cover")])
    panel = window.run(SELECT)
    assert "Cover has no shape" in panel.error.text() and listed(panel) == [] and not panel.use.isEnabled()


@pytest.mark.parametrize("is_selected", [False, True])
def test_among_several_checks_it_takes_the_selected_one_or_asks(window, doc, check, is_selected):
    other = api.make_check(doc, check.Guides, [doc.Table], label="Second")
    if is_selected:
        window.select(other)
    else:
        window.on_dialog = lambda dialog: (dialog.setTextValue("Second"), dialog.accept())
    assert window.run(SELECT).session.check is other


def test_limits_in_inches(window, check, inches):
    panel = window.run(SELECT)
    window.type(panel.filters.max_height, "1.5")
    assert 30 < max(guide.block.height for guide in listed(panel)) <= 38.1


def test_longer_blocks_are_offered_with_the_stroke_that_fits(window, doc):
    """On 1000 mm of rail, blocks 200 apart and 20 of overtravel leave 780 less one block's length."""
    axis = api.make_axis(doc, "TRH20FN", rail_length=1000, stroke=700, position=700)
    api.make_check(doc, axis, [weight(doc, 50, (900, 0, 80))])
    panel = window.run(SELECT)
    assert panel.chosen.stroke is None
    choose_model(window, panel, "TRH30FE")
    stroke = float(cells(panel.table)[panel.table.currentIndex().row()][7].split()[0])
    assert 780 - LENGTH - 10 < stroke <= 780 - LENGTH and f"{stroke:g} mm" in panel.consequences.text()
    window.click(panel.filters.shorter_stroke)
    assert {row[7] for row in cells(panel.table)} == {""}
    window.click(panel.filters.shorter_stroke)
    choose_model(window, panel, "TRH30FE")
    window.click(panel.use)
    assert (axis.Model, axis.Stroke, axis.Position, axis.Length) == ("TRH30FE", stroke, stroke, 1000)
    assert_settled(doc)


def test_it_names_the_axis_whole_models_their_preload_and_what_it_applies(window, doc):
    axis = api.make_axis(doc, "HGH25CA", rail_length=900, options={"preload": "ZA"}, label="Portal axis")
    check = api.make_check(doc, axis, [weight(doc, 50, (200, 0, 80))], 0.1, 1, cycles_per_minute=5)
    api.edit(check, required_frequency_hz=20)
    panel = window.run(SELECT)
    # Five times a minute, 500 mm out and back.
    assert panel.subject.text() == (
        "Portal axis now has HGH25CA with preload ZA. It needs 10000 h (3000 km) and a static safety of 3."
    )
    assert panel.required.widgets["required_life_h"].placeholderText() == "10000 h"
    assert panel.table.columnWidth(0) >= panel.table.sizeHintForColumn(0)
    window.screenshot("selection-named")
    choose_model(window, panel, "HGH25CA")
    assert cells(panel.table)[panel.table.currentIndex().row()][9] == "ZA"
    window.type(panel.required.widgets["required_life_km"], "6000")
    assert "20000 h (6000 km)" in panel.subject.text()
