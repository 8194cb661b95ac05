"""Where the shipped data lies: beside the package in a clone, inside it in a wheel."""

from __future__ import annotations

import os

_PACKAGE = os.path.dirname(os.path.abspath(__file__))


def data_folder(name: str) -> str:
    inside = os.path.join(_PACKAGE, name)
    return inside if os.path.isdir(inside) else os.path.join(os.path.dirname(_PACKAGE), name)


def icon(name: str) -> str:
    return os.path.join(data_folder("icons"), name + ".svg")
