"""Fails where a part of the package imports against the one direction in which data flows."""

from __future__ import annotations

import ast
import sys
from pathlib import Path
from typing import Iterator

PACKAGE = "LinearGuideWB"
BASE = {"errors", "paths", "units", "__init__"}
MODEL = {"catalog", "sizing", "geometry", "assembly", "numpy", "FreeCAD", "Part"}
BELOW_THE_DOORS = MODEL | {"objects", "output", "api", "example"}
# Beside the base and the standard library, a part may import itself and these.
ALLOWED = {
    **{name: set() for name in BASE},
    "catalog": {"yaml"},
    "sizing": {"catalog", "numpy"},
    "geometry": {"catalog", "FreeCAD", "Part"},
    "assembly": {"FreeCAD", "Part", "numpy"},
    "objects": MODEL,
    "output": MODEL | {"objects", "openpyxl"},
    "api": MODEL | {"objects", "output"},
    "example": {"api", "FreeCAD", "Part"},
    "cli": BELOW_THE_DOORS,
    "__main__": {"cli"},
    "gui": BELOW_THE_DOORS | {"FreeCADGui", "PySide", "pivy"},
}


def imported_parts(path: Path, root: Path) -> Iterator[tuple[int, str]]:
    """Each import's line, and the part of the package or the outside module that it names."""
    package = [PACKAGE, *path.relative_to(root).parts[:-1]]
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            names = [alias.name.split(".") for alias in node.names]
        elif isinstance(node, ast.ImportFrom):
            start = package[: len(package) - node.level + 1] if node.level else []
            module = start + (node.module.split(".") if node.module else [])
            names = [[*module, alias.name] for alias in node.names]
        else:
            continue
        for name in names:
            part = name[0] if name[0] != PACKAGE else name[1] if name[1:] else "__init__"
            yield node.lineno, "__init__" if part == "__version__" else part


def violations(root: Path) -> list[str]:
    found = []
    for path in sorted(root.rglob("*.py")):
        own = Path(path.relative_to(root).parts[0]).stem
        if own not in ALLOWED:
            found.append(f"{path}: {own} is no known part of the package")
            continue
        allowed = ALLOWED[own] | BASE | {own} | sys.stdlib_module_names
        found += [
            f"{path}:{line}: {own} must not import {part}"
            for line, part in imported_parts(path, root)
            if part not in allowed
        ]
    return found


if __name__ == "__main__":
    faults = violations(Path(sys.argv[1]) if sys.argv[1:] else Path(__file__).parent.parent / PACKAGE)
    print("\n".join(faults) or "Imports follow the layers.")
    sys.exit(bool(faults))
