"""Debian's FreeCAD, imported as a library, lacks its workbenches' folders on the path."""

import sys
from pathlib import Path

import FreeCAD
import pytest

pytest.register_assert_rewrite("freecad_tests.assembly.build")

_resources = Path(FreeCAD.getResourceDir())
_folders = [_resources / "Ext", _resources / "Mod", *sorted(_resources.glob("Mod/*"))]
sys.path += [str(folder) for folder in _folders if str(folder) not in sys.path]
