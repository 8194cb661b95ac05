"""The tutorial, step by step, with its figures worked out by hand."""

import re
from pathlib import Path

from pytest import approx

from LinearGuideWB import api

from ..machines import G, assert_settled, life
from .checking import CHECK, add_load, cells, life_shown
from .test_export import save_as

TUTORIAL = (Path(__file__).parents[2] / "docs" / "doing" / "tutorial.md").read_text(encoding="utf-8")


def by_hand():
    """TRH20FN: C 2050 kgf, C0 3696 kgf, 0.39 kg, from 4.6 to 30 high, and its raceway at 10.55."""
    table, blocks = 0.4 * 0.4 * 0.02 * 7900, 4 * 0.39
    at_rest = (200 + table + blocks) * G / 4 + table * G * (200 - 177.8) / 520
    on_ramps = 10 * (200 * 150 + table * (40 - 10.55) + blocks * (17.3 - 10.55)) / 520
    cubes = 1400 * at_rest**3 + 100 * (at_rest + on_ramps) ** 3 + 100 * abs(at_rest - on_ramps) ** 3
    return life((cubes / 1600) ** (1 / 3), 2050 * G / 1.5), 3696 * G / (at_rest + on_ramps)


def test_the_tutorial(window, doc, tmp_path):
    window.report_text()
    exec(re.search(r"(?s)```python\n(.*?)```", TUTORIAL)[1], {})  # noqa: S102
    window.select((doc.Bed, "Face6"))
    panel = window.run("LinearGuide_AddAxis")
    models = panel.models.table.model()
    row = next(row for row in range(models.rowCount()) if models.index(row, 0).data() == "TRH20FN")
    panel.models.table.setCurrentIndex(models.index(row, 0))
    panel.tabs.setCurrentIndex(1)
    for name, text in (("stroke", "800"), ("rail_span", "300"), ("block_span", "260"), ("position", "0")):
        window.type(panel.sizes.fields[name], text)
    window.ok()
    assert f"`{doc.LinearAxis.OrderCode}`" in TUTORIAL

    panel = window.run(CHECK)
    window.select((doc.Table, "Face6"))
    assert "taken as steel" in panel.verdict.message.text()
    window.choose(panel.parts.default, "Steel")
    panel.show_page(panel.motion)
    window.type(panel.motion.inputs.widgets["speed"], "1 m/s")
    window.type(panel.motion.inputs.widgets["acceleration"], "10 m/s^2")
    panel.show_page(panel.loads)
    add_load(window, panel.loads, "Payload")
    window.type(panel.loads.inputs.widgets["mass"], "200")
    for field, text in zip(panel.loads.inputs.widgets["point"].fields, ("0", "0", "150")):
        window.type(field, text)
    panel.show_page(panel.required)
    window.type(panel.required.inputs.widgets["required_life_km"], "20000")
    km, safety = by_hand()
    assert life_shown(panel) == approx(km, abs=1)
    window.ok()
    assert (doc.Check.Status, doc.Check.StaticSafety) == ("pass", approx(safety))
    assert f"{int(km):,} km and a static safety of {int(safety * 100) / 100}" in TUTORIAL

    panel = window.run("LinearGuide_Select")
    panel.table.selectRow(0)
    window.settle()
    assert f"**{panel.use.text()}**" in TUTORIAL
    window.click(panel.use)
    assert doc.Check.Status == "pass" and doc.Table.Placement.Base.z < 60

    window.run("LinearGuide_MountingHoles")
    window.ok()
    assert [holes.Warnings for holes in doc.findObjects(Name="MountingHoles")] == [[], []]
    assert cells(window.run("LinearGuide_BOM").table)[0][:2] == ("2", doc.LinearAxis.OrderCode)
    window.cancel()
    assert f"their order code is `{doc.LinearAxis.OrderCode}`" in TUTORIAL

    save_as(window, tmp_path / "report.html")
    window.type(window.run("LinearGuide_Report").project, "First axis")
    window.ok()
    assert str(tmp_path / "report.html") in window.messages()[0]
    report = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "First axis" in report and doc.LinearAxis.OrderCode in report
    assert api.evaluate(doc.Check).status == "pass"
    assert_settled(doc)
    assert window.report_text() == ""
