"""Each way to install gives the same workbench."""

import os
import shutil
import zipfile

import pytest

from LinearGuideWB import api
from LinearGuideWB.paths import version

from ..conftest import VERSION
from ..documents import survey
from ..fresh import PROJECT, User
from . import in_freecad
from .conftest import ROUTES

every_route = pytest.mark.parametrize("route", ROUTES)


def from_another_route(installs, route):
    return installs[ROUTES[ROUTES.index(route) - 1]]


@every_route
def test_it_runs_the_demo_and_has_all_catalogs(installs, route):
    installed = installs[route]
    assert installed.demo["status"] == "pass"
    assert installed.demo["checks"] == from_another_route(installs, route).demo["checks"]
    assert sorted(path.suffix for path in installed.output.iterdir()) == [".FCStd", ".csv", ".html"]
    source, models, templates = installed.user.run(in_freecad.shipped)
    assert source.startswith(str(installed.user.home))
    assert models == api.models()
    assert templates == sorted(os.listdir(PROJECT / "catalogs" / "templates"))


@every_route
def test_it_reopens_the_document_of_another_route(installs, route):
    other = from_another_route(installs, route)
    seen = installs[route].user.run(survey.reopen, other.output / "demo.FCStd")
    assert not (seen["without proxy"] or seen["unsettled"])
    [check] = other.demo["checks"]
    assert seen["recomputed"][check["name"]]["LifeKm"] == pytest.approx(check["life_km"])


@every_route
def test_the_window_finds_the_workbench_and_its_icons(installs, route):
    user = installs[route].user
    files = user.run(in_freecad.open_in_window, installs[route].output / "demo.FCStd", window=True)
    assert all(file.startswith(str(user.home)) for file in files)
    assert "LinearGuide" not in user.console


def test_the_macro_takes_the_mod_folder_of_this_version(installs):
    """From 1.1 on, FreeCAD keeps a folder for each version."""
    major, minor = map(int, VERSION.split("."))
    versioned = f"v{major}-{minor}" if (major, minor) >= (1, 1) else ""
    home = installs["macro"].user.home
    assert list(home.rglob("InitGui.py")) == [
        home / ".local/share/FreeCAD" / versioned / "Mod/LinearGuideWB/InitGui.py"
    ]


def test_with_two_copies_the_one_in_the_mod_folder_is_used(installs, tmp_path):
    user, cloned = User(tmp_path, add_on=None), installs["clone"]
    shutil.copytree(cloned.folder, tmp_path / "Mod" / "LinearGuideWB")  # 26.3 would resolve a link
    (tmp_path / "AdditionalPythonPackages").symlink_to(installs["git URL"].folder)
    files = user.run(in_freecad.open_in_window, cloned.output / "demo.FCStd", window=True)
    assert all(file.startswith(str(tmp_path / "Mod")) for file in files)
    assert "linearguide" not in user.console.lower()


def test_the_wheel_holds_the_package_its_data_and_its_hook_and_nothing_else(wheel):
    names = zipfile.ZipFile(wheel).namelist()
    tops = {name.partition("/")[0].lower() for name in names}
    assert tops == {"linearguidewb", "freecad", f"linearguidewb-{version()}.dist-info"}
    assert "freecad/__init__.py" not in names  # it would replace FreeCAD's own
    assert any(name.endswith("/LICENSE") for name in names)
    for folder in ("icons", "catalogs"):
        data = {path.relative_to(PROJECT) for path in (PROJECT / folder).rglob("*") if path.is_file()}
        assert {f"LinearGuideWB/{path}" for path in data} <= set(names)
