"""Real FreeCAD behind the folders and wrappers of its packages for Windows, snap and Flatpak."""

import os
import shutil
from pathlib import Path

import pytest

from LinearGuideWB import paths

from .running import ROOT, answer, assert_refused, saved
from .test_commands import table

REAL = os.environ["LINEARGUIDE_FREECAD"]
START = f'PATH="{os.environ["PATH"]}" "{REAL}"'


def script(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(f"#!/bin/sh\n{text}\n")
    path.chmod(0o755)
    return path


@pytest.mark.parametrize("named", ["", "FreeCADCmd.exe", "FreeCAD.exe", "bin/freecadcmd.exe"])
def test_on_windows_the_program_runs_and_not_its_launcher(doc, tmp_path, named):
    table(doc)
    program = script(tmp_path / "FreeCAD 1.1/bin/freecadcmd.exe", f'{START} "$@"')
    for launcher in ("FreeCADCmd.exe", "FreeCAD.exe"):
        script(tmp_path / "FreeCAD 1.1" / launcher, f'"{program}" "$@"')
    found = answer(0, "bom", saved(doc, tmp_path), LINEARGUIDE_FREECAD=str(tmp_path / "FreeCAD 1.1" / named))
    assert found["freecad_program"] == str(program)


@pytest.fixture(params=["snap", "flatpak"])
def sandbox(request, tmp_path):
    """The options of a command that lies in ~/.local, which the wrapper hides while FreeCAD runs."""
    home, is_snap = tmp_path / "home", request.param == "snap"
    for name in ("LinearGuideWB", "catalogs"):
        shutil.copytree(ROOT / name, home / ".local/lib" / name)
    data = home / ("snap/freecad/current/.local/share" if is_snap else ".var/app/org.freecad.FreeCAD/data")
    wrapper = script(
        tmp_path / "bin" / ("freecad.cmd" if is_snap else "flatpak"),
        f"for last; do :; done\nmv ~/.local ~/.gone\n"
        f'XDG_DATA_HOME="{data}" {START} "$last"\nmv ~/.gone ~/.local',
    )
    return data, {
        "cwd": home,
        "HOME": str(home),
        "XDG_DATA_HOME": "",
        "PYTHONPATH": str(home / ".local/lib"),
        "PATH": f"{wrapper.parent}{os.pathsep}{os.environ['PATH']}",
        "LINEARGUIDE_CATALOGS": "",
        "LINEARGUIDE_FREECAD": str(wrapper) if is_snap else "org.freecad.FreeCAD",
    }


@pytest.mark.parametrize("is_of_the_window", [False, True])
def test_a_sandbox_gets_the_package_and_the_own_catalogs(doc, sandbox, is_of_the_window):
    data, options = sandbox
    home = options["cwd"]
    catalogs = (data if is_of_the_window else home / ".local/share") / "LinearGuideWB/catalogs"
    catalogs.mkdir(parents=True)
    shutil.copy(Path(paths.data_path("catalogs"), "templates/own-catalog.yaml"), catalogs)
    [vendor] = {
        line.split(":")[1].split("#")[0].strip() for line in lines(catalogs) if line.startswith("vendor:")
    }
    table(doc)
    found = answer(0, "select", saved(doc, home), "--vendor", vendor, **options)
    assert {it["vendor"] for it in found["checks"][0]["candidates"]} == {vendor}
    assert answer(0, "catalog", vendor, **options)["models"]
    assert not list(home.rglob("linearguide-*"))


def lines(folder):
    return (folder / "own-catalog.yaml").read_text(encoding="utf-8").splitlines()


@pytest.mark.parametrize("sandbox", ["snap"], indirect=True)
def test_a_snap_is_not_asked_for_what_it_cannot_reach(doc, sandbox, tmp_path):
    _, options = sandbox
    table(doc)
    path = saved(doc, options["cwd"])
    for report in (tmp_path / "report.html", options["cwd"] / ".cache/report.html"):
        assert_refused(f"the snap cannot reach {report}", "check", path, "--report", report, **options)
