"""What `scan` makes of a STEP file and of its flags before FreeCAD reads anything."""

import gzip
import zipfile
from pathlib import Path

import pytest

from LinearGuideWB.cli.arguments import parse
from LinearGuideWB.cli.scan.flags import gravity_of
from LinearGuideWB.cli.scan.step_file import is_step, plain_step
from LinearGuideWB.cli.scan.step_records import Records
from LinearGuideWB.errors import LinearGuideError

from .step_samples import FUSION, IN_POUNDS, INVENTOR, step_text
from .test_without_freecad import archive, assert_refused

TEXT = step_text()


def records_of(tmp_path, text):
    (tmp_path / "m.step").write_text(text, encoding="utf-8")
    return Records(str(tmp_path / "m.step"))


@pytest.mark.parametrize(
    ("material", "density", "is_chosen"),
    [
        (("Aluminum 6061", 2700, FUSION), 2700, True),
        (("Brass", 8.47, INVENTOR), 8470, True),
        (("6061-T6", 0.0975, IN_POUNDS), 2699, True),
        (("Steel", 7850, FUSION), 7850, False),
        (("Acier", 7.85, INVENTOR), 7850, False),
        (("Steel, Mild", 7.85, INVENTOR), 7850, True),
        (("Generic", 1, INVENTOR), 1000, False),
        (("Unobtainium", 2700, INVENTOR), None, False),
        (("Aluminium 6082", None, FUSION), 2700, True),
        (("Plaster", None, FUSION), None, False),
    ],
)
def test_densities_in_any_unit_and_the_programs_defaults(tmp_path, material, density, is_chosen):
    found = records_of(tmp_path, step_text(("Plate", *material))).materials()["Plate"]
    assert (found.density and round(found.density), found.is_chosen) == (density, is_chosen)


def test_names_as_writers_escape_and_break_them(tmp_path):
    names = (r"Geh\X2\00E4\X0\use", "Bob''s; #1", "Long na\r\nme", "")
    materials = records_of(tmp_path, step_text(*((name, "ABS", 1060, FUSION) for name in names))).materials()
    assert {name: it.density for name, it in materials.items()} == dict.fromkeys(
        ("Gehäuse", "Bob's; #1", "Long name", "P-104"), 1060
    )


def test_products_of_one_name_never_get_the_lighter_material(tmp_path):
    products = [("A", "ABS", 1060), ("A", "Glass", 2500), ("B", "ABS", 1060), ("B", "Brass", 8500)]
    materials = records_of(tmp_path, step_text(*((*it, FUSION) for it in products))).materials()
    assert not materials["A"].is_chosen and materials["B"].density == 8500


def test_the_files_that_an_assembly_needs(tmp_path):
    text = "#5=DOCUMENT_FILE('arm.STP','',$,#4,'',$);#6=DOCUMENT_FILE('arm.pdf','',$,#4,'',$);"
    assert records_of(tmp_path, text).other_files() == ["arm.STP"]


def test_each_kind_of_archive_gives_the_same_text(tmp_path):
    (tmp_path / "gzip.stpZ").write_bytes(gzip.compress(TEXT.encode()))
    litter = {"__MACOSX/a/._m.STEP": "x", "._m.STEP": "x", "read me.txt": "x"}
    paths = [
        str(tmp_path / "gzip.stpZ"),
        archive(tmp_path / "zip.STPZ", {"m.stp": TEXT}),
        archive(tmp_path / "m.ZIP", {**litter, "a/m.STEP": TEXT}),
        archive(tmp_path / "twice.zip", {"m.stpZ": gzip.compress(TEXT.encode())}),
    ]
    for path in paths:
        assert is_step(path) and Path(plain_step(path, str(tmp_path))).read_text() == TEXT


@pytest.mark.parametrize(
    ("members", "cause"),
    [
        ({"m.stl": "", "__MACOSX/._m.step": ""}, "holds no STEP file"),
        ({"a.step": TEXT, "b/c.stp": TEXT}, "holds 2 STEP files: a.step, b/c.stp"),
        ({"m.step": TEXT[:-10]}, "m.zip is damaged: its end is missing"),
    ],
)
def test_a_zip_without_one_whole_step_file(tmp_path, members, cause):
    with pytest.raises(LinearGuideError, match=cause):
        plain_step(archive(tmp_path / "m.zip", members), str(tmp_path))


def test_an_archive_that_is_cut_off(tmp_path):
    with zipfile.ZipFile(tmp_path / "m.zip", "w") as file:
        file.writestr("m.step", TEXT)
    for content in ((tmp_path / "m.zip").read_bytes()[:-30], gzip.compress(TEXT.encode())[:-12]):
        (tmp_path / "m.stpz").write_bytes(content)
        with pytest.raises(LinearGuideError, match="is damaged"):
            plain_step(str(tmp_path / "m.stpz"), str(tmp_path))


@pytest.mark.parametrize(
    "typed", [["-Y"], ["y up"], ["Y-UP"], ["0,-1,0"], ["0", "-9.81", "0"], ["(0, -9.81, 0)"]]
)
def test_gravity_as_people_type_it(typed):
    request = parse(["scan", "--gravity", *typed, "m.step", "--check"])
    assert gravity_of(*request["gravity"]) == pytest.approx((0, -9.81, 0), rel=1e-3)


def test_a_flag_of_the_check_is_not_passed_over_in_a_plain_scan(capsys):
    assert_refused(capsys, ["scan", "m.step", "--report", "r.pdf"], "give --check too")
