"""The check panel as a whole: how it starts and ends, and that it never shows an old verdict."""

import FreeCAD
import FreeCADGui
import pytest
from pytest import approx

from LinearGuideWB import api
from LinearGuideWB.gui.widgets import messages
from LinearGuideWB.gui.widgets.qt import Qt, QtGui, QtWidgets

from ... import machines
from ...assembly.build import add
from ...machines import G, assert_settled, life, snapshot
from ..checking import CHECK, HOSTILE, add_load, cells, click_row, icon_of, life_shown, open_page

LIFE = life(100 * G)


def guides_of(panel):
    return [obj for obj, _ in panel.session.check.Guides]


def test_ten_clicks_lead_from_a_bare_machine_to_a_life(window, doc):
    bed = add(doc, "Part::Box", "Bed", Length=1200, Width=400, Height=30)
    table = add(doc, "Part::Box", "Table", Length=400, Width=400, Height=20)
    table.Placement.Base = FreeCAD.Vector(400, 0, 72)
    doc.recompute()

    def choose_model():
        view = window.panel.models.table
        names = [view.model().index(row, 0).data() for row in range(view.model().rowCount())]
        view.setCurrentIndex(view.model().index(names.index("TRH30FE"), 0))
        window.settle()

    clicks = [
        lambda: window.select((bed, "Face6")),
        lambda: window.run("LinearGuide_AddAxis"),
        choose_model,
        window.ok,
        lambda: window.run(CHECK),
        lambda: window.select((table, "Face6")),
        lambda: window.panel.parts.default.showPopup() or window.panel.parts.default.hidePopup(),
        lambda: window.choose(window.panel.parts.default, "Steel"),
        window.ok,
    ]
    for click in clicks:
        click()

    (check,) = api.checks(doc)
    axis = check.Guides[0][0]
    assert len(clicks) <= 10 and window.panel is None
    assert (axis.Model, axis.PlacedOn[0], check.Status) == ("TRH30FE", bed, "pass")
    assert check.MovingMassKg == approx(0.4 * 0.4 * 0.02 * 7900 + 4 * machines.BLOCK_KG)
    assert check.LifeKm > 0 and doc.UndoCount == 2


def test_the_command_needs_a_guide(window, doc):
    add(doc, "Part::Box", "Bed")
    commands = (CHECK, "LinearGuide_BOM", "LinearGuide_Select", "LinearGuide_Report")
    assert [window.is_enabled(command) for command in commands] == [False] * 4
    machines.table_axis(doc)
    assert [window.is_enabled(command) for command in commands] == [True, True, False, False]


def test_it_starts_from_the_selected_block_and_parts_and_is_one_undo_step(window, doc):
    machines.table_axis(doc, label="Other").Placement.Base.z = -500
    axis = machines.table_axis(doc, label="Y")
    table = machines.weight(doc, 400 - 4 * machines.BLOCK_KG, (0, 0, 77), "Table", (800, 500, 100))
    doc.recompute()
    before = snapshot(doc)
    window.select((table, "Face1"), (api.blocks_of(axis)[1], "Face2"))
    panel = window.run(CHECK)
    assert guides_of(panel) == [axis] and life_shown(panel) == approx(life(1.5 * 100 * G), abs=1)
    assert "so it is 10,000 h" in panel.verdict.message.text()
    assert "3 required" in panel.verdict.safety.text()
    window.ok()
    assert (api.checks(doc)[0].Label, doc.UndoNames) == ("Y check", ["Check the guide"])
    assert_settled(doc)
    doc.undo()
    assert snapshot(doc) == before


def test_among_several_axes_it_asks(window, doc):
    axes = [machines.table_axis(doc, label=label) for label in "XY"]
    panel = window.run(CHECK)
    assert panel.parts.pick_guides.isChecked() and not panel.tabs.isTabEnabled(1)
    window.screenshot("check-without-guide", panel.form)
    window.ok()
    assert window.panel is panel and "guide" in panel.error.text()
    window.select(api.rails_of(axes[0])[0])
    assert guides_of(panel) == axes[:1]
    window.choose(panel.parts.guides, "Y")
    assert guides_of(panel) == axes[1:] and panel.tabs.isTabEnabled(1)


@pytest.mark.parametrize("is_picked", [False, True])
def test_once_there_is_a_guide_a_click_picks_a_part_and_the_check_has_its_name(window, doc, is_picked):
    first, _ = (machines.table_axis(doc, label=label) for label in "XY")
    table = machines.weight(doc, 400, (0, 0, 77), "Table")
    add(doc, "App::DocumentObjectGroup", "Notes").Label = "X check"
    panel = window.run(CHECK)
    if is_picked:
        window.select(api.rails_of(first)[0])
    else:
        window.choose(panel.parts.guides, "X")
    window.select((table, "Face6"))
    check = panel.session.check
    assert (panel.error.text(), [obj for obj, _ in check.MovingParts]) == ("", [table])
    assert (check.Label, check.Status) == ("X check 2", "pass")


def test_blocks_without_an_axis_get_the_stroke_that_their_rail_allows(window, doc):
    rail = api.make_rail(doc, "TRH30FE", length=1000)
    blocks = [api.make_block(doc, "TRH30FE", rail, position) for position in (100, 400)]
    panel = window.run(CHECK)
    assert set(guides_of(panel)) == set(blocks)
    assert panel.session.check.Stroke.Value == 1000 - 300 - machines.LENGTH


def test_an_axis_in_a_linked_part_is_checked_where_the_link_has_it(window, doc):
    unit = add(doc, "App::Part", "Unit")
    axis = api.make_axis(doc, "TRH30FE", container=unit)
    link = add(doc, "App::Link", "Copy", LinkedObject=unit)
    doc.recompute()
    window.select((link, f"{api.blocks_of(axis)[0].Name}.Face1"))
    assert window.run(CHECK).session.check.Guides == [(link, (f"{axis.Name}.",))]


def test_with_nothing_selected_the_command_opens_the_only_check(window, check):
    assert window.run(CHECK).session.check is check


def test_a_load_or_a_move_opens_its_checks_panel(window, check):
    loads = [api.add_payload(check, mass) for mass in (1, 2)]
    move = api.add_move(check, 100)
    for child, name in ((loads[1], "loads"), (move, "motion")):
        panel = window.double_click(child)
        page = getattr(panel, name)
        assert panel.session.check is check and page.isVisible() and page.inputs.obj is child
        window.cancel()
    check.Loads = []
    assert window.double_click(loads[0]) is None and "belongs to no check" in window.messages()[0]


def test_cancel_leaves_no_trace(window, doc, check):
    old = api.add_payload(check, 5)
    doc.recompute()
    before = snapshot(doc)
    panel, parts = open_page(window, check, "parts")
    click_row(window, parts.table, "Table")
    window.choose(parts.marks.material, "Aluminum")
    window.type(parts.marks.fill, "40")
    panel.show_page(panel.loads)
    window.click(panel.loads.remove)
    add_load(window, panel.loads, "Force")
    window.choose(panel.phase, "return")
    assert doc.Table.LinearGuideMaterial == "Aluminum" and len(check.Loads) == 1 and old not in check.Loads
    window.cancel()
    assert snapshot(doc) == before
    assert (doc.UndoNames, doc.RedoNames, check.ViewObject.Phase, icon_of(check)) == (
        [],
        [],
        "",
        "check-pass.svg",
    )
    assert_settled(doc)


@pytest.mark.parametrize(
    ("page", "argument", "bad", "good", "words"),
    [
        ("required", "load_factor", "0.5", "1", "Load factor fw is 0.5; it must be from 1 to 10"),
        ("required", "required_life_km", "nan", "1000", "Life in travel is 'nan'"),
        ("required", "hours_per_day", "", "8", "Hours a day is ''"),
        ("motion", "acceleration", "5 kg", "", "Acceleration is '5 kg'"),
        ("motion", "speed", "-1 m/s", "1 m/s", "Speed is -1; it must be greater than zero"),
        ("motion", "speed", "2 m", "2 m/s", "Speed is '2 m'"),
        ("motion", "speed", "fast", "1 m/s", "Speed is 'fast'"),
    ],
)
def test_bad_input_takes_the_pass_away_until_it_is_mended(window, check, page, argument, bad, good, words):
    panel, page = open_page(window, check, page)
    field = page.inputs.widgets[argument]
    window.type(field, bad, leave=False)
    assert words in panel.error.text() and panel.error.isVisible()
    assert (panel.verdict.title.text(), icon_of(check)) == ("Out of date", "check-out-of-date.svg")
    assert not panel.verdict.life.isVisible() and cells(panel.details.blocks) == []
    window.screenshot("check-bad-input", panel.form)
    window.type(field, good)
    assert (panel.verdict.title.text(), panel.error.text()) == ("Pass", "")


def test_bad_input_on_one_tab_outlasts_edits_on_another_and_blocks_ok(window, check):
    panel, required = open_page(window, check, "required")
    window.type(required.inputs.widgets["load_factor"], "0.5")
    panel.show_page(panel.motion)
    window.type(panel.motion.inputs.widgets["dwell"], "2")
    window.ok()
    assert window.panel is panel and panel.verdict.title.text() == "Out of date"
    assert required.inputs.widgets["load_factor"].text() == "0.5"


def test_the_verdict_goes_with_the_first_key(window, check):
    panel, required = open_page(window, check, "required")
    window.key(required.inputs.widgets["required_life_km"], Qt.Key.Key_9, "9")
    assert (panel.verdict.title.text(), panel.verdict.life.text()) == ("Out of date", "–")
    window.settle()
    assert panel.verdict.title.text() == "Fail" and "under the required" in panel.verdict.message.text()


def test_a_guide_without_load_has_no_figure_for_its_life(window, check):
    api.edit(check, gravity=(0, 0, 0))
    assert window.double_click(check).verdict.life.text() == "unlimited"


def test_it_follows_a_change_made_beside_it(window, doc, check):
    panel = window.double_click(check)
    assert life_shown(panel) == approx(LIFE, abs=1)
    doc.Table.Height = 200
    assert panel.verdict.title.text() == "Out of date"
    window.settle()
    assert (panel.verdict.title.text(), life_shown(panel)) == ("Fail", approx(LIFE / 8, abs=1))


def test_a_deleted_part_must_be_accepted(window, doc, check):
    api.edit(check, moving=[doc.Table, machines.weight(doc, 900, (0, 0, 200), "Vise")])
    assert check.Status == "fail"
    doc.removeObject("Vise")
    panel = window.double_click(check)
    assert panel.verdict.title.text() == "Incomplete" and "Vise" in panel.verdict.message.text()
    window.screenshot("check-deleted", panel.form)
    window.click(panel.accept_deletions)
    assert life_shown(panel) == approx(LIFE, abs=1) and not panel.accept_deletions.isVisible()


def test_deleting_the_check_closes_its_panel(window, doc, check):
    window.double_click(check)
    doc.removeObject(check.Name)
    window.settle()
    assert window.panel is None and not FreeCADGui.Control.activeDialog()


def test_weighing_can_be_cancelled_and_taken_up_again(window, check, monkeypatch):
    panel = window.double_click(check)
    with monkeypatch.context() as patch:
        patch.setattr(messages, "_PATIENCE", 0)
        patch.setattr(QtWidgets.QProgressDialog, "wasCanceled", lambda dialog: True)
        window.click(panel.parts.options.widgets["exclude_hidden"])
    assert (panel.verdict.title.text(), check.Status) == ("Out of date", "out of date")
    window.click(panel.again)
    assert life_shown(panel) == approx(LIFE, abs=1)


def test_a_value_bound_to_an_expression_cannot_be_typed_over(window, check):
    check.setExpression("LoadFactor", "1 + 1")
    field = open_page(window, check, "required")[1].inputs.widgets["load_factor"]
    window.type(field, "3")
    assert (field.text(), check.LoadFactor) == ("2", 2)


def as_rendered(label):
    source, document = label.property("text"), QtGui.QTextDocument()
    (document.setPlainText if label.textFormat() == Qt.TextFormat.PlainText else document.setHtml)(source)
    return document.toPlainText()


def test_labels_stay_text_and_nothing_is_wider_than_the_panel(window, doc, check):
    load = api.add_static_case(check, 30)
    api.add_move(check, 100)
    for obj in (doc.Table, load, check, *api.blocks_of(check.Guides[0][0])):
        obj.Label = HOSTILE + obj.Name * 12
    api.set_density(doc.Table, None)
    panel = window.double_click(check)
    for has_density in (False, True):
        for page in panel.pages:
            panel.show_page(page)
            window.wait()
            assert page.width() < panel.form.width() <= panel.WIDTH, page.title
        labels = [label for label in panel.form.findChildren(QtWidgets.QLabel) if "<b>x" in label.text()]
        assert labels and all(HOSTILE in as_rendered(label) for label in labels)
        tooltip = panel.parts.table.model().index(0, 0).data(Qt.ItemDataRole.ToolTipRole)
        assert "&lt;b&gt;x" in tooltip and ("no density" in tooltip) != has_density
        api.set_material(doc.Table, "Aluminum")
        window.settle()
