"""The catalog command, and all that is refused before FreeCAD starts."""

import json
import os
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from LinearGuideWB.catalog import library
from LinearGuideWB.cli import installs, main
from LinearGuideWB.cli.answer import ANSWERED, Answer

from ..catalog.samples import YAML, changed

ROOT = Path(__file__).parents[2]
INDEX = '<Document><Part file="Box.brp"/></Document>'


@pytest.fixture(autouse=True)
def no_own_catalogs(tmp_path, monkeypatch):
    monkeypatch.setenv(library.FOLDER_VARIABLE, str(tmp_path / "catalogs"))


def assert_refused(capsys, arguments, cause):
    assert main(arguments) == 2
    out, err = capsys.readouterr()
    assert (out, err.count("\n")) == ("", 1) and cause in err, err
    assert main([*arguments, "--json"]) == 2
    assert "error" in json.loads(capsys.readouterr().out)


def archive(path, members):
    with zipfile.ZipFile(path, "w") as file:
        for name, text in members.items():
            file.writestr(name, text)
    return str(path)


def test_catalog_searches_shows_and_reads_codes(capsys):
    assert main(["catalog", "hiwin", "20", "flanged"]) == 0
    listing = capsys.readouterr().out
    assert "HGW20CC" in listing and "HGH20CA" not in listing
    assert main(["catalog", "--json", "HGH25CA"]) == 0
    assert json.loads(capsys.readouterr().out)["block"]["dynamic_rating_N"] == 34900
    assert main(["catalog", *["mgn12h", "2", "r400", "z1", "p", "m"], "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["order"]["code"] == "MGN12H2R400Z1PM"
    assert_refused(capsys, ["catalog", "HGH25XA"], "HGH25CA")


def test_validate_exits_with_1_for_an_error(tmp_path, capsys):
    path = tmp_path / "ex.yaml"
    path.write_text(YAML)
    assert main(["catalog", "--validate", str(path)]) == 0
    assert "2 blocks, 1 rails, 0 errors" in capsys.readouterr().out
    path.write_text(changed(YAML, "width: 63", "width: 66"))
    assert main(["catalog", "--validate", str(path), "--json"]) == 1
    assert "(EX20F): width is 66" in json.loads(capsys.readouterr().out)["files"][0]["errors"][0]


def test_an_ascii_terminal_and_a_closed_pipe_are_no_errors():
    command = [sys.executable, "-m", "LinearGuideWB", "catalog", "HGH25CA"]
    done = subprocess.run(
        command, cwd=ROOT, env={**os.environ, "PYTHONIOENCODING": "ascii"}, capture_output=True
    )
    assert (done.returncode, done.stderr) == (0, b"") and b"420 N?m" in done.stdout
    with subprocess.Popen(command, cwd=ROOT, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ([], "COMMAND"),
        (["weigh"], "invalid choice"),
        (["check"], "FILE"),
        (["select", "m.FCStd", "--limit", "0"], "above zero"),
        (["catalog", "x", "--validate", "y"], "not both"),
        (["check", "no\x1b[2J\nsuch.FCStd"], "no [2J such.FCStd does not exist"),
        (["bom", "."], "not a file"),
    ],
)
def test_bad_arguments(capsys, arguments, cause):
    assert_refused(capsys, arguments, cause)


@pytest.mark.parametrize(
    ("members", "cause"),
    [
        ({"other.txt": ""}, "no Document.xml"),
        ({"Document.xml": INDEX[:-5], "Box.brp": ""}, "broken at line 1"),
        ({"Document.xml": INDEX}, "Box.brp is missing"),
    ],
)
def test_a_damaged_archive(tmp_path, capsys, members, cause):
    assert_refused(capsys, ["check", archive(tmp_path / "m.FCStd", members)], cause)


def test_damaged_bytes(tmp_path, capsys):
    path = tmp_path / "m.FCStd"
    archive(path, {"Document.xml": INDEX, "Box.brp": "shape data"})
    whole = path.read_bytes()
    for content in (b"", b"text", whole[:-40], whole.replace(b"shape data", b"shape dada")):
        path.write_bytes(content)
        assert_refused(capsys, ["check", str(path)], "is damaged")


def test_a_named_freecad_that_is_none(tmp_path, monkeypatch, capsys):
    monkeypatch.setenv(installs.VARIABLE, str(tmp_path / "nowhere"))
    assert_refused(capsys, ["demo"], f"{installs.VARIABLE} is")
    (tmp_path / "nowhere").write_text("not a program")
    assert_refused(capsys, ["demo"], "FreeCAD does not start")


@pytest.mark.parametrize(
    ("program", "named", "more"),
    [
        ("FreeCAD 1.0/bin/FreeCADCmd.exe", "FreeCAD 1.0", ()),
        ("FreeCAD.app/Contents/Resources/bin/freecadcmd", "FreeCAD.app", ()),
        ("FreeCAD_1.0.AppImage", "FreeCAD_1.0.AppImage", ("freecadcmd",)),
        ("bin/freecadcmd", "bin/freecad", ()),
        ("bin/FreeCADCmd.exe", "bin/python.exe", ()),
    ],
)
def test_the_console_program_is_found_in_each_kind_of_install(tmp_path, monkeypatch, program, named, more):
    (tmp_path / program).parent.mkdir(parents=True, exist_ok=True)
    (tmp_path / program).touch()
    (tmp_path / named).touch()
    monkeypatch.setenv(installs.VARIABLE, str(tmp_path / named))
    assert list(installs.installs()) == [(str(tmp_path / program), *more)]


def test_the_newest_of_the_usual_places_comes_first(tmp_path, monkeypatch):
    (tmp_path / "Applications").mkdir()
    for version in ("0.21.2", "1.10.0", "1.2.0"):
        (tmp_path / "Applications" / f"FreeCAD_{version}.AppImage").touch()
    monkeypatch.setenv("HOME", str(tmp_path))
    monkeypatch.delenv(installs.VARIABLE, raising=False)
    images = [Path(found[0]).stem for found in installs.installs() if str(tmp_path) in found[0]]
    assert images == ["FreeCAD_1.10.0", "FreeCAD_1.2.0", "FreeCAD_0.21.2"]


def test_json_has_no_nan_or_infinity():
    line = Answer(0, {"a": [float("nan"), {"b": (float("inf"), 1.5)}]}, "").as_line()
    assert line == ANSWERED + '[0, {"a": [null, {"b": [null, 1.5]}]}, ""]'
