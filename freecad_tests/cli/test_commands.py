"""demo, check, bom and select."""

import os

import FreeCAD
from pytest import approx

from LinearGuideWB import api

from ..assembly.build import add, at, link
from ..machines import BARE, C0, G, life, new_document, table_axis, weight
from ..output import machines
from ..output.page import Page
from .running import answer, assert_refused, run, saved

LOAD = 400 * G / 4
CODE = "TRH30FE-2-1800-N-Z0-II"  # 1000 + 600 + 132 + 2 × 10 mm need 23 holes: 22 × 80 + 2 × 20


def table(doc, **more):
    load = weight(doc, 400, (0, 0, 77), size=(700, 500, 100))
    return api.make_check(doc, table_axis(doc), [load], **{**BARE, "required_life_km": 20000, **more})


def test_demo_writes_three_files_and_no_backup(tmp_path):
    folder = tmp_path / "new" / "out"
    done = run("demo", "--output", folder)
    assert done.returncode == 0 and done.stdout.startswith("X axis check: PASS\n")
    first = answer(0, "demo", "--output", folder)["checks"][0]
    assert sorted(os.listdir(folder)) == ["demo-bom.csv", "demo-report.html", "demo.FCStd"]
    assert "TRH20FN-2-1180-N-Z0-II,2," in (folder / "demo-bom.csv").read_text()
    assert Page(folder / "demo-report.html").verdicts == ["✓ PASS"] * 2
    assert answer(0, "check", folder / "demo.FCStd")["checks"][0]["life_km"] == approx(first["life_km"])
    assert_refused("Cannot make the folder", "demo", "--output", folder / "demo.FCStd")


def test_check_recomputes_and_leaves_the_file_alone(doc, tmp_path):
    table(doc)
    doc.Weight.Height = 200  # saved without a recompute
    path = saved(doc, tmp_path)
    before = path.read_bytes(), path.stat().st_mtime_ns
    found = answer(0, "check", path.name, "--report", "r.html", cwd=tmp_path)
    assert (found["status"], found["report"]) == ("pass", "r.html")
    assert (found["checks"][0]["life_km"], found["checks"][0]["static_safety"]) == approx(
        (life(2 * LOAD), C0 / 2 / LOAD)
    )
    assert (path.read_bytes(), path.stat().st_mtime_ns) == before
    assert sorted(os.listdir(tmp_path)) == [path.name, "r.html"]
    assert_refused(".html", "check", path, "--report", path)


def test_check_gives_the_estimates_or_why_there_are_none(doc, tmp_path):
    table(
        doc, block_stiffness=500, tool_point=(0, 0, 100), tool_force=(0, 0, -1000), required_deflection_um=0.9
    )
    api.make_check(doc, table_axis(doc, "RGH30CA"), [doc.Weight])
    path = saved(doc, tmp_path)
    balls, rollers = answer(1, "check", path)["checks"]
    assert (balls["status"], balls["judged_deflection_um"]) == ("fail", approx(2 * 1000 / 2000))
    assert balls["estimates"]["stiffness"]["deflection_um"] == approx([0, 0, -1000 / 2000], abs=1e-6)
    assert balls["estimates"]["not_estimated"] == {} and len(balls["estimates"]["span_studies"]) == 2
    assert rollers["estimates"]["stiffness"] is None
    assert "roller guide" in rollers["estimates"]["not_estimated"]["stiffness"]
    assert "1.00 µm at the soft end; required at most 0.9 µm" in run("check", path).stdout


def test_one_bad_check_among_several_gives_exit_1(doc, tmp_path):
    table(doc, label="Good")
    machines.incomplete(doc).Label = "Open\x9b2J\nGood: PASS"
    path = saved(doc, tmp_path)
    done = run("check", path, "--report", tmp_path / "r.html")
    assert done.returncode == 1 and "\x9b" not in done.stdout
    assert done.stdout.split("\n").count("Good: PASS") == 1
    assert "INCOMPLETE: 1 of 2 checks pass" in done.stdout and "Cover has no" in done.stdout
    assert Page(tmp_path / "r.html").verdicts == ["! INCOMPLETE", "✓ PASS", "! INCOMPLETE"]
    assert [check["name"] for check in answer(0, "check", path, "--check", "Good")["checks"]] == ["Good"]
    assert_refused("'Good'", "check", path, "--check", "Other")


def test_a_fail_gives_exit_1(doc, tmp_path):
    table(doc, required_life_km=life(LOAD) * 1.001)
    done = run("check", saved(doc, tmp_path))
    assert done.returncode == 1 and done.stdout.startswith("Check: FAIL\n\nFails\n")


def test_a_file_saved_without_the_workbench_is_revived(doc, tmp_path):
    table(doc)
    for obj in doc.Objects:
        if hasattr(obj, "LinearGuideKind"):
            obj.Proxy = None
    doc.LinearAxis.Stroke = 1080
    doc.recompute()
    path = saved(doc, tmp_path)
    assert answer(0, "check", path)["checks"][0]["life_km"] == approx(life(LOAD))
    assert answer(0, "bom", path)["rows"][0]["order_code"] == CODE.replace("1800", "1880")


def test_no_check_no_guide_and_a_newer_format(doc, tmp_path):
    add(doc, "Part::Box", "Box")
    path = saved(doc, tmp_path)
    for command, cause in (("check", "no linear guide check"), ("bom", "no rail or block")):
        assert_refused(cause, command, path)
    table(doc)
    doc.Rail.LinearGuideFormat = 99
    assert_refused("format 99", "check", saved(doc, tmp_path))


def test_bom_with_its_options(doc, tmp_path):
    table(doc)
    api.make_rail(doc, "TRH20FN", length=640.5, label="Spare").Placement = at(0, 900)
    path = saved(doc, tmp_path)
    done = run("bom", path, "--output", tmp_path / "b.csv", "--decimal-comma")
    assert done.returncode == 0 and f"2  {CODE}" in done.stdout
    assert ";640,5;" in (tmp_path / "b.csv").read_text()
    found = answer(0, "bom", path, "--container", "LinearAxis", "--single-parts", "--accessories")
    assert [(row["kind"], row["quantity"]) for row in found["rows"]] == [
        ("rail", 2),
        ("block", 4),
        *[("accessory", count) for count in (46, 46, 16)],
    ]
    (tmp_path / "b.csv").chmod(0o444)
    assert_refused("read-only", "bom", path, "--output", tmp_path / "b.csv")


def test_linked_files_are_read_whole_and_a_missing_one_gives_exit_1(doc, tmp_path):
    inner = new_document("Inner", tmp_path)
    axis = table_axis(inner)
    inner.save()
    saved(doc, tmp_path)
    api.make_check(doc, link(doc, axis, placement=axis.Placement), [weight(doc, 400, (0, 0, 77))], **BARE)
    path = saved(doc, tmp_path)
    settings = FreeCAD.ConfigGet("UserParameter")
    found = answer(0, "bom", path)
    assert [(row["order_code"], row["quantity"]) for row in found["rows"]] == [(CODE, 2)]
    assert answer(0, "check", path)["checks"][0]["life_km"] == approx(life(LOAD))
    if os.path.exists(settings):
        with open(settings) as file:
            assert "NoPartialLoading" not in file.read()
    os.remove(inner.FileName)
    assert "broken link" in answer(1, "bom", path)["warnings"][0]
    assert answer(1, "check", path)["status"] == "incomplete"


def test_files_that_link_to_each_other(doc, tmp_path):
    """FreeCAD refuses to sort such files by their dependencies."""
    other = new_document("Other", tmp_path)
    load = weight(other, 400, (0, 0, 77))
    saved(doc, tmp_path)
    link(other, add(doc, "Part::Box", "Master"))
    check = api.make_check(doc, table_axis(doc), [link(doc, load, placement=load.Placement)], **BARE)
    assert api.evaluate(check).life_km == approx(life(LOAD))
    other.save()
    path = saved(doc, tmp_path)
    assert answer(0, "check", path, "--report", tmp_path / "r.html")["checks"][0]["life_km"] == approx(
        life(LOAD)
    )


def test_select_gives_what_the_candidate_then_does(doc, tmp_path):
    check = table(doc)
    path = saved(doc, tmp_path)
    (found,) = answer(0, "select", path, "--vendor", "hiwin", "--max-height", "1.2 in", "--limit", 3)[
        "checks"
    ]
    assert len(found["candidates"]) == 3 < found["passing"]
    assert all(c["vendor"] == "HIWIN" and c["height_mm"] <= 30.48 for c in found["candidates"])
    best = found["candidates"][0]
    api.apply_candidate(check, next(c for c in api.select(check) if c.model == best["model"]))
    assert (check.Status, check.LifeKm) == ("pass", approx(best["life_km"]))
    assert_refused("TBI Motion", "select", path, "--vendor", "Nobody")
    done = run("select", path, "--series", "MGN", "--max-height", 8)
    assert done.returncode == 1 and "Nothing passes" in done.stdout


def test_select_chooses_nothing_for_an_incomplete_check(doc, tmp_path):
    machines.incomplete(doc)
    (found,) = answer(1, "select", saved(doc, tmp_path))["checks"]
    assert (found["status"], found["candidates"]) == ("incomplete", []) and "Cover" in found["warnings"][0]
