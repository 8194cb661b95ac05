"""What a snap or a Flatpak of FreeCAD cannot see is copied to where it can.

A snap sees the home folder without its hidden entries, and removable media. A Flatpak sees all but the
system's folders. Each has a /tmp of its own.
"""

from __future__ import annotations

import importlib.util
import os
import shutil
import sys
from pathlib import Path
from typing import Any, Mapping, Sequence

from .. import paths
from ..errors import LinearGuideError

SNAP = "freecad.cmd"
_OPEN_TO_A_SNAP = ("/media", "/run/media", "/mnt")
_PATH_KEYS = ("file", "report", "output", "bom", "save")


def folder_of(command: Sequence[str]) -> str | None:
    """Returns the sandbox's own folder, which has the same path inside and outside, or None without one."""
    if _is_snap(command):
        return os.path.expanduser("~/snap/freecad/common")
    return os.path.expanduser(f"~/.var/app/{command[-1]}/cache") if command[0] == "flatpak" else None


def require_in_reach(command: Sequence[str], request: Mapping[str, Any]) -> None:
    """Raises for a path that a snap cannot reach.

    A snap would otherwise write a report into its own /tmp, where the user never finds it.
    """
    if not _is_snap(command):
        return
    home = Path.home().resolve()
    for given in filter(None, (*map(request.get, _PATH_KEYS), os.getcwd())):
        path = Path(given).resolve()
        is_at_home = home in (path, *path.parents) and not "".join(path.relative_to(home).parts).startswith(
            "."
        )
        if not is_at_home and not any(Path(top) in (path, *path.parents) for top in _OPEN_TO_A_SNAP):
            raise LinearGuideError(
                f"the snap cannot reach {path}, but only your home folder without its hidden folders, "
                f"and {', '.join(_OPEN_TO_A_SNAP)}"
            )


def copy_into(folder: str, lent: Sequence[str]) -> dict[str, str]:
    """Copies this package, the lent ones and the user's catalogs. Returns what to add to the environment."""
    package = os.path.join(folder, "LinearGuideWB")
    sources = {package: os.path.dirname(paths.__file__)}
    sources[os.path.join(package, "catalogs")] = paths.data_path("catalogs")
    for spec in filter(None, map(importlib.util.find_spec, lent)):
        sources[os.path.join(folder, spec.name)] = os.path.dirname(str(spec.origin))
    environment = {"PYTHONDONTWRITEBYTECODE": "1"}  # the snap would keep that of each copy for good
    if os.path.isdir(paths.own_catalogs()):
        environment[paths.CATALOGS_VARIABLE] = os.path.join(folder, "catalogs")
        sources[environment[paths.CATALOGS_VARIABLE]] = paths.own_catalogs()
    for target, source in sources.items():
        shutil.copytree(
            source, target, ignore=shutil.ignore_patterns("__pycache__", ".*"), dirs_exist_ok=True
        )
    shutil.copy(paths.data_path("package.xml"), package)
    return environment


def _is_snap(command: Sequence[str]) -> bool:
    return sys.platform == "linux" and os.path.basename(command[0]) == SNAP
