"""What the report says of the mounting, of figures without a limit, of its sources and of its author."""

import re
from pathlib import Path

import FreeCAD
import pytest

from LinearGuideWB import api
from LinearGuideWB.catalog import library
from LinearGuideWB.cli import summaries
from LinearGuideWB.output.report.title_block import TitleBlock, store, title_of

from ..cli.running import assert_refused, run, saved
from ..editing.test_shorter_stroke import at_the_start
from ..machines import BARE, free_blocks, refused, weight
from . import machines
from .page import Page, rows, words
from .test_report import HOSTILE
from .test_report_formulas import page_of

FACING, ACROSS, ALONG = "Facing the blocks", "Across the rails", "Along the rails"
UNCHECKED = "not checked by the vendor"


@pytest.mark.parametrize(
    "turn, angle, captions, said",
    [
        ((0, 0, 1), 70, ["From above", ACROSS, ALONG], "horizontal, as on a floor"),
        ((1, 0, 0), 90, [FACING, "From below", ALONG], "horizontal, as on a wall, with the +Y side up"),
        ((1, 0, 0), -90, [FACING, "From above", ALONG], "horizontal, as on a wall, with the −Y side up"),
        ((1, 0, 0), 180, ["From below", ACROSS, ALONG], "horizontal, as under a ceiling"),
        ((0, 1, 0), -90, [FACING, ACROSS, "From above"], "vertical, with +X pointing up"),
        ((0, 1, 0), 90, [FACING, ACROSS, "From below"], "vertical, with +X pointing down"),
        ((1, 0, 0), 30, [FACING, ACROSS, ALONG], "horizontal, tilted 30° about the rails"),
        ((0, 1, 0), 20, [FACING, ACROSS, ALONG], "sloping 20° down toward +X"),
    ],
)
def test_captions_and_text_follow_the_mounting(doc, tmp_path, turn, angle, captions, said):
    axis = api.make_axis(doc, "TRH20FN")
    axis.Placement.Rotation = FreeCAD.Rotation(FreeCAD.Vector(*turn), angle)
    doc.recompute()
    layout = page_of(api.make_check(doc, axis, [weight(doc, 5, (0, 0, 0))]), tmp_path).section("Layout")
    assert [title.text.partition(":")[0] for title in layout.iterfind(".//text[@class='title']")] == captions
    assert f"The axis is {said}" in words(layout)


def unloaded(doc):
    blocks, load = free_blocks(doc, (0, 0, 0)), weight(doc, 5, (0, 0, 0))
    required = {"required_life_km": 20000, "required_safety": 3}
    return api.make_check(doc, blocks, [load], stroke=500, gravity=(-9.8, 0, 0), **required, **BARE)


def test_what_is_unlimited_has_no_unit_and_no_number_follows_from_it(doc, tmp_path):
    check = unloaded(doc)
    page, result = page_of(check, tmp_path), api.evaluate(check)
    assert [row[1:4:2] for row in rows(page.body, "margins")[1:]] == [["unlimited"] * 2] * 2
    assert dict(rows(page.body, "facts"))["Life in time"] == "unlimited; at 90 % reliability"
    assert re.search(r"Life +unlimited; required 20,000 km", "\n".join(summaries.of_result(result)))
    selection = api.select(check, same_hole_pattern=True, series="TR")
    lines = summaries.of_selection(result, selection, 99)
    assert next(line for line in lines if "TRH30FE" in line).split()[-4:] == ["unlimited"] * 4


def sources(page):
    """On the first page, and beside the catalog data."""
    first, beside = page.body[0].find("p[@class='provenance']"), page.section("Catalog")
    assert words(first) in words(beside)
    return words(first)


def test_shipped_figures_are_said_to_be_transcribed_and_unchecked(doc, tmp_path):
    checks = [machines.single_block(doc), machines.failing(doc)]
    text = sources(page_of(checks[0], tmp_path))
    assert "HIWIN MGN12H" in text and "model-transcribed" in text and UNCHECKED in text
    api.write_report(checks, tmp_path / "all.html")
    assert UNCHECKED in words(Page(tmp_path / "all.html").body[0])


def test_a_row_of_ones_own_is_not_with_or_without_its_catalog(doc, tmp_path, monkeypatch):
    monkeypatch.setenv(library.FOLDER_VARIABLE, str(tmp_path))
    catalog = tmp_path / "own.yaml"
    catalog.write_bytes(Path(library.templates_folder(), "own-catalog.yaml").read_bytes())
    check = api.make_check(doc, api.make_axis(doc, "EX20F"), [weight(doc, 5, (0, 0, 50))])
    here = page_of(check, tmp_path)
    catalog.unlink()
    elsewhere = page_of(check, tmp_path)
    assert "come from a user's own catalog" in sources(here)
    assert "in no catalog on this computer" in sources(elsewhere)
    assert "transcribed" not in here.text + elsewhere.text


def test_a_row_that_differs_from_the_shipped_one_is_said_to(doc, tmp_path):
    check = machines.failing(doc)
    doc.LinearAxis.CatalogRow = re.sub(
        r'"dynamic_rating":\d+', '"dynamic_rating":3000', doc.LinearAxis.CatalogRow
    )
    doc.LinearAxis.touch()
    doc.recompute()
    assert "differ from those" in sources(page_of(check, tmp_path))


def named(path):
    page = Page(path)
    return [words(b) for b in page.body[0][1].iter("b")], page.facts("Signatures")["Prepared"]


def test_project_and_author_come_from_the_call_or_else_the_document(doc, tmp_path):
    check, path = machines.single_block(doc), tmp_path / "report.html"
    doc.Label, doc.CreatedBy = "Printer", "Design office"
    api.write_report(check, path)
    assert named(path) == (["Printer", "Design office"], "Design office")
    store(doc, TitleBlock("Line 4", "Test bay"))
    api.write_report(check, path, project=HOSTILE[:-2])
    assert named(path) == ([HOSTILE[:-2], "Test bay"], "Test bay")
    assert doc.Meta == {"LinearGuideProject": "Line 4", "LinearGuideAuthor": "Test bay"}
    with refused(doc, "author", "one printable line"):
        api.write_report(check, tmp_path / "other.html", author="two\nlines")
    assert not (tmp_path / "other.html").exists()


def test_only_a_change_is_stored_and_it_survives_saving(doc, tmp_path):
    doc.Meta, doc.CreatedBy = {"Other": "kept"}, "Design office"
    store(doc, title_of(doc))
    for bad in ("a\tb", "x" * 201, 5, None):
        with pytest.raises(api.LinearGuideError, match="author"):
            store(doc, TitleBlock("Fine", bad))
    assert doc.Meta == {"Other": "kept"}
    title = TitleBlock('Fräse\u3000<"2"> & co', "")
    store(doc, title)
    path = saved(doc, tmp_path)
    FreeCAD.closeDocument(doc.Name)
    reopened = FreeCAD.openDocument(str(path))
    assert (title_of(reopened), reopened.Meta["Other"]) == (title, "kept")


def test_the_command_line_takes_project_author_and_shorter_stroke(doc, tmp_path):
    at_the_start(doc)
    path, report = saved(doc, tmp_path), tmp_path / "report.html"
    run("check", path, "--report", report, "--project", "Fräse", "--author", "Test bay")
    assert named(report) == (["Fräse", "Test bay"], "Test bay")
    assert_refused("--report", "check", path, "--author", "Test bay")
    lines = run("select", path, "--series", "TR", "--limit", 999).stdout.splitlines()
    assert "TRH30VE" not in run("select", path, "--series", "TR", "--whole-stroke", "--limit", 999).stdout
    assert lines[2].endswith("Shorter stroke mm")
    assert next(line for line in lines if "TRH30VE" in line).endswith(" 365")
    assert any("TRH30VE: TRH30FE" in line for line in lines)
