"""What is done once in a process. Nothing of the workbench is imported before it."""

from __future__ import annotations

import runpy
import sys
from pathlib import Path

import FreeCAD

from .timing import Time, timed


def load(folder: Path) -> Time:
    """What FreeCAD does for an add-on at its start, here in a window that has started without it."""

    def work() -> None:
        sys.path.insert(0, str(folder))
        for script in ("Init.py", "InitGui.py"):
            FreeCAD.Metadata(str(folder / "package.xml"))
            runpy.run_path(str(folder / script))

    assert "LinearGuideWB" not in sys.modules
    return timed(work)


def first_search() -> Time:
    def work() -> None:
        from LinearGuideWB.catalog.search import search

        assert search("flanged 20")

    return timed(work)
