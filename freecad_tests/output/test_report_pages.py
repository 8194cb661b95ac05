"""The page that is signed, the length of the report, and the PDF as poppler reads it."""

import base64
import os
import re
import subprocess
import zlib

import numpy as np
import pytest

from LinearGuideWB import api
from LinearGuideWB.output.report.raster import nearest

from ..assembly.build import add, at
from ..cli.running import assert_refused, run, saved
from ..machines import BARE, C0, G, refused, table_axis, weight
from . import machines
from .page import Page, rows, words
from .test_report import HOSTILE


def pages_of(path):
    text = subprocess.run(["pdftotext", "-layout", path, "-"], capture_output=True, check=True).stdout
    return [" ".join(page.split()) for page in text.decode().split("\f")[:-1]]


def pdf_of(checks, folder, **options):
    api.write_report(checks, folder / "report.pdf", **options)
    return pages_of(folder / "report.pdf")


def first_page(checks, folder):
    api.write_report(checks, folder / "report.html")
    return Page(folder / "report.html").body[0]


def test_page_one_has_the_axes_in_the_order_of_their_stack_and_each_axis_two_pages_at_most(doc, tmp_path):
    first, *others = pdf_of(machines.router(doc), tmp_path)
    assert re.findall(r"(\d) (\w) check (HGH\d+CA)2R", first) == [
        ("1", "Y", "HGH25CA"),
        ("2", "X", "HGH20CA"),
        ("3", "Z", "HGH15CA"),
    ]
    assert all(row.order_code in first for row in api.bom(doc))
    assert first.count("Life 20,000 h") == first.count("Static safety 3 (default)") == 3
    assert "Signatures" in first and "Deflection at the tool" in first
    assert not re.search("Signature|Deflection|worked through", " ".join(others))
    assert [re.search(r"(?:PASS|FAIL): (\d)\.", page)[1] for page in others] == list("112233")


@pytest.mark.parametrize("words_in_a_label", range(0, 240, 30))
def test_an_axis_keeps_to_two_pages_wherever_they_break(doc, tmp_path, words_in_a_label):
    check = machines.incomplete(doc)
    doc.Cover.Label = "Cover" + " side" * words_in_a_label
    pages = pdf_of(check, tmp_path)
    assert len(pages) == 3 and "Assumptions" in pages[2]


def test_the_row_of_an_axis_by_hand(doc, tmp_path):
    """TRH20FN, with 1,000 kg amid its four blocks."""
    load = weight(doc, 1000, (0, 0, 77))
    check = api.make_check(doc, table_axis(doc), [load], required_life_km=50, required_safety=8, **BARE)
    (row,) = rows(first_page(check, tmp_path), "axes")[1:]
    safety = C0 / (1000 * G / 4)
    assert row[3] == "Life 50 kmStatic safety 8" and row[4].endswith(f"km{int(safety * 100) / 100:.2f}")
    assert row[5:] == [f"{int(safety / 8 * 100) / 100:.2f} ×static safety", "PASS"]


def test_a_further_criterion_governs_on_page_one(doc, tmp_path):
    """A stroke of 50 mm wears as one of two block lengths, which leaves a third of the life."""
    load = weight(doc, 1000, (0, 0, 77))
    check = api.make_check(doc, table_axis(doc, stroke=50), [load], **BARE)
    api.edit(check, required_life_km=check.LifeKm / 2)
    page = first_page(check, tmp_path)
    assert rows(page, "axes")[1][5].endswith("×life over a short stroke")
    assert rows(page, "axes")[1][6] == "INCOMPLETE" and "Do not order" in words(page)


def test_page_one_names_what_it_leaves_out_and_orders_nothing_twice(doc, tmp_path):
    top, *lower = machines.router(doc)
    assert "This report leaves out Z check." in words(first_page(lower, tmp_path))
    second = api.make_check(doc, lower[0].Guides, lower[0].MovingParts, default_density=2700, label="Rapid")
    page = first_page([top, *lower, second], tmp_path)
    assert "leaves out" not in words(page) and words(page).count("HGH25CA2R") == 1
    assert rows(page, "axes")[2][2] == "The guides of 1"


def test_many_findings_leave_page_one_whole_and_are_all_on_later_pages(doc, tmp_path):
    checks = []
    for number in range(5):
        axis = table_axis(doc, "MGN12H", rail_span=150, block_span=120, stroke=300)
        axis.Placement = at(0, 400 * number) * axis.Placement
        load = weight(doc, 400, (0, 400 * number, 100), size=(200, 200, 100))
        cover = add(doc, "Part::Feature", "Cover")
        cover.Label = f"Cover {number} " + "of the long side " * 20
        checks.append(api.make_check(doc, axis, [load, cover], required_safety=5, **machines.RAMPS))
    first, *others = pdf_of(checks, tmp_path)
    assert "Signatures" in first and re.search(r"pages have \d+ more, none of them graver", first)
    assert all(f"Cover {number}" in " ".join(others) for number in range(5))


def test_the_whole_working_is_an_appendix_with_one_stiffness_and_one_number_format(doc, tmp_path):
    api.write_report(machines.router(doc), tmp_path / "report.html", full=True)
    page = Page(tmp_path / "report.html")
    assert page.text.count("Life, worked through") == 3 and page.text.count("Stiffness and vibration") == 1
    figures = [it for it in page.body.iter() if it.get("class") in ("n", "put", "got")]
    assert len(figures) > 1000
    assert not re.findall(
        r"(?<![\d.])\d{4}|-\d|\de[-+]\d", " ".join(text for it in figures for text in it.itertext())
    )
    with refused(doc, "full"):
        api.write_report(doc.Check, tmp_path / "other.pdf", full="no")


@pytest.mark.parametrize("label", ["Фрезер ось", "龙门铣床", HOSTILE[:-2]])
def test_labels_stay_text_in_the_pdf(doc, tmp_path, label):
    check = machines.single_block(doc)
    check.Label = label
    first, second, *_ = pdf_of(check, tmp_path, project=label)
    assert f"Project: {label}" in first and f"1. {label}" in second


def test_a_check_that_cannot_be_computed_has_a_pdf(doc, tmp_path):
    check = machines.single_block(doc)
    check.Stroke = 5000
    assert re.search("INCOMPLETE.*longer than the rails allow", pdf_of(check, tmp_path)[0])


def test_the_command_line_writes_a_pdf_without_a_display(doc, tmp_path, monkeypatch):
    machines.single_block(doc)
    path = saved(doc, tmp_path)
    for name in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"):
        monkeypatch.delitem(os.environ, name, raising=False)
    run("check", path, "--report", tmp_path / "short.pdf")
    run("check", path, "--report", tmp_path / "full.pdf", "--full")
    short, full = (" ".join(pages_of(tmp_path / name)) for name in ("short.pdf", "full.pdf"))
    assert "Signatures" in short and "worked through" not in short and "worked through" in full
    assert_refused("--report", "check", path, "--full")


def test_the_picture_shows_the_parts_and_changes_none(doc, tmp_path):
    def grey_pixels():
        image = first_page(check, tmp_path).find(".//image")
        png = base64.b64decode(image.get("{http://www.w3.org/1999/xlink}href").partition(",")[2])
        lines = np.frombuffer(zlib.decompress(png[41:-16]), np.uint8).reshape(
            int.from_bytes(png[20:24], "big"), -1
        )
        pixels = lines[:, 1:].reshape(-1, 3)
        return ((np.ptp(pixels, axis=1) == 0) & (pixels[:, 0] < 250)).mean()

    check = api.make_check(doc, table_axis(doc), [weight(doc, 10, (0, 0, 77))], **BARE)
    column = add(doc, "Part::Cylinder", "Column", Radius=150, Height=500, Placement=at(0, 600))
    doc.recompute()
    box = str(column.Shape.BoundBox)
    assert grey_pixels() > 0.05 and str(column.Shape.BoundBox) == box
    column.Visibility = False
    assert grey_pixels() < 0.001


def test_the_nearest_triangle_has_the_pixel():
    """The second rises through the first at column 4.5."""
    level, rising = [(0, 0, 4.5), (10, 0, 4.5), (0, 10, 4.5)], [(0, 0, 0), (10, 0, 10), (0, 10, 0)]
    indices, depths = nearest(np.array([level, rising], dtype=float), 10, 10)
    assert indices[2].tolist() == [0] * 5 + [1] * 3 + [-1] * 2 and depths[2, 7] == pytest.approx(7)
    assert (indices >= 0).sum() == 55
