import subprocess
import sys
from pathlib import Path

import pytest

SCRIPT = Path(__file__).parent.parent / "scripts" / "check_imports.py"


def run_on(tmp_path, name, source):
    path = tmp_path / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(source)
    return subprocess.run([sys.executable, SCRIPT, tmp_path], capture_output=True, text=True)


@pytest.mark.parametrize(
    "name, source, culprit",
    [
        ("catalog/a.py", "import FreeCAD", "FreeCAD"),
        ("sizing/a.py", "from ..objects import rail", "objects"),
        ("objects/a.py", "def f():\n    from PySide import QtGui", "PySide"),
        ("output/a.py", "import LinearGuideWB.gui.commands", "gui"),
        ("api.py", "from . import gui", "gui"),
        ("checking/a.py", "from ..objects.check import Check", "objects"),
        ("document/a.py", "from ..checking import layout", "checking"),
        ("objects/a.py", "from ..editing import edits", "editing"),
        ("assembly/a.py", "from .mass.total import mass_properties", "assembly.mass"),
        ("gui/widgets/a.py", "from ...catalog import library", "catalog"),
        ("gui/widgets/a.py", "from ..context import holds", "gui"),
        ("geometry/a.py", "import scipy", "scipy"),
    ],
)
def test_an_import_against_the_flow_fails(tmp_path, name, source, culprit):
    run = run_on(tmp_path, name, source)
    assert run.returncode == 1
    assert f"must not import {culprit}" in run.stdout


def test_an_import_with_the_flow_passes(tmp_path):
    source = (
        "import math\nimport numpy\nfrom . import life\nfrom ..catalog import model\nfrom .. import units"
    )
    assert run_on(tmp_path, "sizing/a.py", source).returncode == 0


@pytest.mark.parametrize("way_back", ["from . import a", "def f():\n    from .a import g"])
def test_a_circle_fails(tmp_path, way_back):
    assert run_on(tmp_path, "sizing/a.py", "from .b import f").returncode == 0
    assert run_on(tmp_path, "sizing/b.py", "from .c import f").returncode == 0
    run = run_on(tmp_path, "sizing/c.py", way_back)
    assert run.returncode == 1 and "circle" in run.stdout and "sizing.b -> sizing.c" in run.stdout
