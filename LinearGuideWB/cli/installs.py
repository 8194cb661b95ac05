"""Finds FreeCAD's console program, as a command that runs a Python script.

A plain Python that imports FreeCAD will not do: on Debian it cannot restore FreeCAD's own scripted objects,
and a Draft array would keep its old shape through a recompute.
"""

from __future__ import annotations

import glob
import importlib.util
import os
import re
import shutil
import sys
from typing import Iterator, Tuple

from ..errors import LinearGuideError
from ..paths import FLATPAKS
from .sandboxes import SNAP

Command = Tuple[str, ...]
VARIABLE = "LINEARGUIDE_FREECAD"
_CONSOLES = ("freecadcmd", "FreeCADCmd", "freecadcmd.exe", "FreeCADCmd.exe", "freecadcmd-python3", SNAP)
# bin comes first: on Windows, the FreeCADCmd.exe above it only launches the one in there.
_BIN_FOLDERS = ("bin", "", "../bin", "Library/bin", "usr/bin", "Contents/Resources/bin", "Contents/MacOS")
_PLACES = {
    "win32": (r"%ProgramFiles%\FreeCAD*", r"%LOCALAPPDATA%\Programs\FreeCAD*"),
    "darwin": ("/Applications/FreeCAD*.app", "~/Applications/FreeCAD*.app"),
    "linux": (
        "/usr/bin",
        "/snap/bin",
        "/opt/[Ff]ree[Cc][Aa][Dd]*",
        "~/Applications/FreeCAD*.AppImage",
        "~/.local/bin/FreeCAD*.AppImage",
    ),
}


def installs() -> Iterator[Command]:
    """Yields the installed FreeCADs, the likeliest first.

    A FreeCAD that the user names is the only one.
    """
    named = os.environ.get(VARIABLE)
    if named:
        found = (
            [_flatpak(named)] if named in FLATPAKS else _at(shutil.which(named) or os.path.expanduser(named))
        )
        if not found:
            raise LinearGuideError(
                f"{VARIABLE} is {named!r}; it must be FreeCAD's freecadcmd, its AppImage, "
                "its Flatpak's name, or the folder that it is installed in."
            )
        yield from found
        return
    importable = importlib.util.find_spec("FreeCAD") if "FreeCAD" not in sys.modules else None
    if importable and importable.origin:
        yield from _at(os.path.dirname(importable.origin))
    yield from _at(os.path.dirname(sys.executable))
    for folder in filter(None, os.get_exec_path()):
        paths = (shutil.which(name, path=folder) for name in _CONSOLES)
        yield from _at(next(filter(None, paths), ""))
    for pattern in _PLACES.get(sys.platform, _PLACES["linux"]):
        for place in sorted(glob.glob(os.path.expandvars(os.path.expanduser(pattern))), key=_age):
            yield from _at(place)
    for name in FLATPAKS:
        stores = ("/var/lib/flatpak", os.path.expanduser("~/.local/share/flatpak"))
        if any(os.path.isdir(f"{store}/app/{name}") for store in stores):
            yield _flatpak(name)


def _flatpak(name: str) -> Command:
    """Returns the command for a Flatpak. Its access to the host leaves out /tmp."""
    options = ("--die-with-parent", "--filesystem=host", "--filesystem=/tmp", "--command=FreeCADCmd")
    return ("flatpak", "run", *options, name)


def _at(place: str) -> list[Command]:
    if os.path.isdir(place):
        paths = (os.path.join(place, folder, name) for folder in _BIN_FOLDERS for name in _CONSOLES)
        console = next(filter(os.path.isfile, map(os.path.abspath, paths)), None)
        return [(console,)] if console else []
    name = os.path.basename(place).lower()
    if not os.path.isfile(place):
        return []
    # The console lies beside these, or in the bin folder beside them.
    if name.startswith("python") or name in ("freecad", "freecad.exe", "freecadcmd.exe"):
        return _at(os.path.dirname(os.path.abspath(place)))
    return [(place, "freecadcmd") if name.endswith(".appimage") else (place,)]


def _age(place: str) -> list[int]:
    """Sorts the highest version first."""
    return [-int(number) for number in re.findall(r"\d+", os.path.basename(place))]
