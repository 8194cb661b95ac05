"""How FreeCAD is found and run."""

import os
import venv

import Draft
import pytest
from FreeCAD import Vector

from LinearGuideWB import api

from ..conftest import INSTALLED_IN
from .running import ROOT, answer, assert_refused, saved
from .test_commands import CODE, table


@pytest.fixture
def machine(doc, tmp_path):
    table(doc)
    return saved(doc, tmp_path)


def home_with(folder, name, files):
    """A FreeCAD user folder with one add-on."""
    (folder / "Mod" / name).mkdir(parents=True)
    for path, text in files.items():
        (folder / "Mod" / name / path).parent.mkdir(exist_ok=True)
        (folder / "Mod" / name / path).write_text(text)
    return str(folder)


@pytest.mark.parametrize(
    "freecad", ["", "freecadcmd", str(INSTALLED_IN / "lib")], ids=["found", "name", "folder"]
)
def test_from_an_active_venv_that_has_neither_freecad_nor_numpy(machine, tmp_path, freecad):
    venv.create(tmp_path / "venv", symlinks=True)
    folder = tmp_path / "venv" / "bin"
    active = {"PATH": f"{folder}{os.pathsep}{os.environ['PATH']}", "VIRTUAL_ENV": str(folder.parent)}
    found = answer(0, "bom", machine, python=folder / "python3", LINEARGUIDE_FREECAD=freecad, **active)
    assert found["rows"][0]["order_code"] == CODE


def test_neither_chatter_nor_another_copy_of_the_workbench_gets_in(machine, tmp_path):
    start = "import os, LinearGuideWB\nprint('chatter', end='', flush=True)\nos.write(2, b'\\xff noise')\n"
    other = {"Init.py": start, "LinearGuideWB/__init__.py": ""}
    home = home_with(tmp_path / "home", "LinearGuideWB", other)
    assert answer(0, "check", machine, FREECAD_USER_HOME=home)["status"] == "pass"


def test_freecads_own_scripted_objects_recompute(doc, tmp_path):
    check = table(doc)
    array = Draft.make_ortho_array(doc.Weight, v_z=Vector(0, 0, 100), n_x=1, n_y=1, n_z=2, use_link=False)
    api.edit(check, moving=[array])
    array.NumberZ = 3  # saved without a recompute
    found = answer(0, "check", saved(doc, tmp_path))
    assert found["checks"][0]["mass_kg"] == pytest.approx(1200)


@pytest.mark.parametrize("locale", ["C", "de_DE.UTF-8"])
def test_paths_beyond_ascii_in_any_locale(machine, tmp_path, locale):
    clone = tmp_path / "Jürgen's add-ons"
    clone.symlink_to(ROOT)
    report = tmp_path / "Prüfung.html"
    answer(0, "check", machine, "--report", report, cwd=tmp_path, PYTHONPATH=str(clone), LC_ALL=locale)
    assert "machine ä 1.FCStd" in report.read_text(encoding="utf-8")


def test_a_crash_is_one_line_and_leaves_nothing_behind(machine, tmp_path):
    start = (
        "import FreeCAD\n"
        "class Crash:\n"
        "    def slotCreatedObject(self, obj):\n"
        "        import os\n"
        "        os.abort()\n"
        "FreeCAD.addDocumentObserver(Crash())\n"
    )
    home, scratch = home_with(tmp_path / "home", "Crash", {"Init.py": start}), tmp_path / "scratch"
    scratch.mkdir()
    assert_refused(
        f"FreeCAD crashed on {machine}", "check", machine, FREECAD_USER_HOME=home, TMPDIR=str(scratch)
    )
    assert os.listdir(scratch) == [] and list(tmp_path.rglob("FreeCAD_Doc*")) == []
