"""Real FreeCAD for every test here. Where it is missing, the import fails and so does the run."""

import os
import shutil
import sys
import tempfile
from pathlib import Path

import pytest

from .fresh import VERSION_VARIABLE

# Keeps the tests away from the user's own settings, add-ons and catalogs.
_home = tempfile.TemporaryDirectory(prefix="linearguide-tests-")
os.environ["FREECAD_USER_HOME"] = _home.name
os.environ["LINEARGUIDE_CATALOGS"] = os.path.join(_home.name, "catalogs")
sys.path.append("/usr/lib/freecad/lib")

import FreeCAD  # noqa: E402

# scripts/with-freecad sets the version. Each FreeCAD that a test starts inherits it, and is held to it too.
VERSION = ".".join(FreeCAD.Version()[:2])
if os.environ.setdefault(VERSION_VARIABLE, VERSION) != VERSION:
    raise ImportError(f"FreeCAD {os.environ[VERSION_VARIABLE]} is to be tested, but this is {VERSION}.")
# The command line would pass over a FreeCAD that does not start, and take another.
os.environ["LINEARGUIDE_FREECAD"] = shutil.which("freecadcmd") or "freecadcmd"
INSTALLED_IN = Path(os.environ["LINEARGUIDE_FREECAD"]).resolve().parents[1]

# Debian's FreeCAD, imported as a library, lacks its workbenches' folders on the path.
_resources = Path(FreeCAD.getResourceDir())
_folders = [_resources / "Ext", _resources / "Mod", *sorted(_resources.glob("Mod/*"))]
sys.path += [str(folder) for folder in _folders if str(folder) not in sys.path]

pytest.register_assert_rewrite(
    "freecad_tests.assembly.build", "freecad_tests.machines", "freecad_tests.joints.build"
)


@pytest.fixture
def doc():
    document = FreeCAD.newDocument("Test")
    document.UndoMode = 1
    yield document
    for name in list(FreeCAD.listDocuments()):
        FreeCAD.closeDocument(name)


@pytest.fixture
def measured(monkeypatch):
    """The shapes of the parts that were measured."""
    from LinearGuideWB.assembly.shapes import solids

    shapes, measure = [], solids.measure
    monkeypatch.setattr(solids, "measure", lambda shape, *more: shapes.append(shape) or measure(shape, *more))
    return shapes
