"""How FreeCAD is found and run."""

import os
import shutil
import sys
import venv

import pytest

from .running import answer, assert_refused, saved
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


@pytest.mark.parametrize("freecad", ["", "freecadcmd", "/usr", sys.executable])
def test_from_an_active_venv_that_has_neither_freecad_nor_numpy(machine, tmp_path, freecad):
    venv.create(tmp_path / "venv", symlinks=True)
    folder = tmp_path / "venv" / "bin"
    active = {"PATH": f"{folder}{os.pathsep}{os.environ['PATH']}", "VIRTUAL_ENV": str(folder.parent)}
    found = answer(0, "bom", machine, python=folder / "python3", LINEARGUIDE_FREECAD=freecad, **active)
    assert found["rows"][0]["order_code"] == CODE


@pytest.mark.parametrize("freecad", ["", shutil.which("freecadcmd")])
def test_neither_chatter_nor_another_copy_of_the_workbench_gets_in(machine, tmp_path, freecad):
    start = "import os, LinearGuideWB\nprint('chatter', end='', flush=True)\nos.write(2, b'\\xff noise')\n"
    other = {"Init.py": start, "LinearGuideWB/__init__.py": ""}
    home = home_with(tmp_path / "home", "LinearGuideWB", other)
    assert (
        answer(0, "check", machine, FREECAD_USER_HOME=home, LINEARGUIDE_FREECAD=freecad)["status"] == "pass"
    )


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
