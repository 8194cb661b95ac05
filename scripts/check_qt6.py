"""Fails where gui/ names a Qt class, method or enum value that Qt 6 lacks. FreeCAD 1.1 runs on Qt 6."""

from __future__ import annotations

import ast
import functools
import sys
from pathlib import Path
from typing import Iterator

from PySide6 import QtCore, QtGui, QtWidgets

ROOTS = {"Qt": QtCore.Qt, "QtCore": QtCore, "QtGui": QtGui, "QtWidgets": QtWidgets}


def qt_names(path: Path) -> Iterator[tuple[int, list[str]]]:
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        names: list[str] = []
        while isinstance(node, ast.Attribute):
            names.insert(0, node.attr)
            node = node.value
        if names and isinstance(node, ast.Name) and node.id in ROOTS:
            yield node.lineno, [node.id, *names]


if __name__ == "__main__":
    folder = Path(sys.argv[1]) if sys.argv[1:] else Path(__file__).parent.parent / "LinearGuideWB" / "gui"
    used = [(path, line, names) for path in sorted(folder.rglob("*.py")) for line, names in qt_names(path)]
    faults = []
    for path, line, names in used:
        try:
            functools.reduce(getattr, names[1:], ROOTS[names[0]])
        except AttributeError:
            faults.append(f"{path}:{line}: Qt 6 has no {'.'.join(names)}")
    print("\n".join(faults) or f"Qt {QtCore.qVersion()} has all {len(used)} names that the GUI uses.")
    sys.exit(bool(faults) or not used)
