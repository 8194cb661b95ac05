"""Where the shipped data and the user's own catalogs lie."""

from __future__ import annotations

import functools
import os
import sys
from xml.etree import ElementTree

CATALOGS_VARIABLE = "LINEARGUIDE_CATALOGS"
FLATPAKS = ("org.freecad.FreeCAD", "org.freecadweb.FreeCAD")
_PACKAGE = os.path.dirname(os.path.abspath(__file__))


def data_path(name: str) -> str:
    """Returns the path of shipped data, which lies beside the package in a clone and inside it in a wheel."""
    inside = os.path.join(_PACKAGE, name)
    return inside if os.path.exists(inside) else os.path.join(os.path.dirname(_PACKAGE), name)


@functools.lru_cache(maxsize=1)
def version() -> str:
    """Reads the version from package.xml, its only place, where FreeCAD's Addon Manager needs it."""
    return ElementTree.parse(data_path("package.xml")).findtext("{*}version", "")


def icon(name: str) -> str:
    return os.path.join(data_path("icons"), name + ".svg")


def own_catalogs() -> str:
    """Returns the folder of the user's catalogs. It lies outside Mod, so that updates leave it alone.

    A snap and a Flatpak each have a data folder of their own. So that window and command line share their
    catalogs, the first folder that exists counts.
    """
    chosen = os.environ.get(CATALOGS_VARIABLE)
    if chosen:
        return os.path.abspath(os.path.expanduser(chosen))
    if sys.platform == "win32":
        bases = [os.environ.get("APPDATA") or r"~\AppData\Roaming"]
    elif sys.platform == "darwin":
        bases = ["~/Library/Application Support"]
    else:
        bases = [os.environ.get("XDG_DATA_HOME") or "~/.local/share"]
        if "FLATPAK_ID" in os.environ:
            bases.append(os.environ.get("HOST_XDG_DATA_HOME") or "~/.local/share")
        bases += ["~/snap/freecad/current/.local/share", *(f"~/.var/app/{name}/data" for name in FLATPAKS)]
    folders = [os.path.join(os.path.expanduser(base), "LinearGuideWB", "catalogs") for base in bases]
    return next(filter(os.path.isdir, folders), folders[0])
