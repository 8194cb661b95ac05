"""Finds FreeCAD, as commands that run a Python script in it."""

from __future__ import annotations

import glob
import importlib.util
import os
import re
import shutil
import sys
from typing import Iterator, NamedTuple

from ..errors import LinearGuideError

VARIABLE = "LINEARGUIDE_FREECAD"
_CONSOLES = ("freecadcmd", "FreeCADCmd", "freecadcmd.exe", "FreeCADCmd.exe")
_BIN_FOLDERS = ("", "bin", "usr/bin", "Contents/Resources/bin", "Contents/MacOS")
_SYSTEM_PYTHON = "/usr/bin/python3"
_SYSTEM_LIBRARIES = ("/usr/lib/freecad/lib", "/usr/lib64/freecad/lib64", "/usr/lib64/freecad/lib")
_FLATPAKS = ("org.freecad.FreeCAD", "org.freecadweb.FreeCAD")
_PLACES = {
    "win32": (r"%ProgramFiles%\FreeCAD*", r"%LOCALAPPDATA%\Programs\FreeCAD*"),
    "darwin": ("/Applications/FreeCAD*.app", "~/Applications/FreeCAD*.app"),
    "linux": (
        "/opt/[Ff]ree[Cc][Aa][Dd]*",
        "~/Applications/FreeCAD*.AppImage",
        "~/.local/bin/FreeCAD*.AppImage",
    ),
}


class Install(NamedTuple):
    command: tuple[str, ...]  # the script follows
    library: str = ""  # where a plain Python finds the FreeCAD module


def installs() -> Iterator[Install]:
    """The likeliest first. A FreeCAD that the user names is the only one."""
    named = os.environ.get(VARIABLE)
    if named:
        found = list(_at(shutil.which(named) or os.path.expanduser(named)))
        if not found:
            raise LinearGuideError(
                f"{VARIABLE} is {named!r}; it must be FreeCAD's freecadcmd, its Python, its AppImage, "
                "or the folder that it is installed in."
            )
        yield from found
        return
    own = importlib.util.find_spec("FreeCAD") if "FreeCAD" not in sys.modules else None
    if own and own.origin:
        yield Install((sys.executable,), os.path.dirname(own.origin))
    for folder in _SYSTEM_LIBRARIES:
        yield from _at(folder)
    yield from _consoles_in(os.path.dirname(sys.executable))
    yield from (Install((path,)) for name in (*_CONSOLES, "freecad.cmd") if (path := shutil.which(name)))
    for pattern in _PLACES.get(sys.platform, _PLACES["linux"]):
        for place in sorted(glob.glob(os.path.expandvars(os.path.expanduser(pattern))), key=_age):
            yield from _at(place)
    for name in _FLATPAKS:
        stores = ("/var/lib/flatpak", os.path.expanduser("~/.local/share/flatpak"))
        if any(os.path.isdir(f"{store}/app/{name}") for store in stores):
            yield Install(("flatpak", "run", "--filesystem=host", "--command=FreeCADCmd", name))


def _at(place: str) -> Iterator[Install]:
    if os.path.isfile(place):
        name = os.path.basename(place).lower()
        if name.endswith(".appimage"):
            yield Install((place, "freecadcmd"))
        elif name.startswith("python"):
            libraries = [os.path.join(os.path.dirname(place), "..", "lib"), *_SYSTEM_LIBRARIES]
            yield Install((place,), next(filter(_has_module, libraries), ""))
        elif name in ("freecad", "freecad.exe"):  # it would open a window
            yield from _consoles_in(os.path.dirname(place))
        else:
            yield Install((place,))
    elif _has_module(place):
        yield from (Install((python,), place) for python in dict.fromkeys((_SYSTEM_PYTHON, sys.executable)))
    else:
        for folder in _BIN_FOLDERS:
            yield from _consoles_in(os.path.join(place, folder))


def _consoles_in(folder: str) -> list[Install]:
    paths = (os.path.join(folder, name) for name in _CONSOLES)
    return [Install((path,)) for path in paths if os.path.isfile(path)][:1]


def _has_module(folder: str) -> bool:
    return os.path.isfile(os.path.join(folder, "FreeCAD.so"))


def _age(place: str) -> list[int]:
    """Sorts the highest version first."""
    return [-int(number) for number in re.findall(r"\d+", os.path.basename(place))]
