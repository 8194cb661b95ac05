"""Fails where a module imports from a layer above its own, or where imports run in a circle."""

from __future__ import annotations

import ast
import sys
from pathlib import Path
from typing import Iterator

import graphlib

PACKAGE = "LinearGuideWB"
BASE = {"__init__", "collector", "errors", "findings", "paths", "progress", "units"}
# From the bottom up. A part may import itself, the base, the standard library and the parts before it.
LAYERS = ("catalog", "sizing", "geometry", "observer", "assembly", "assembly.mass", "document", "machine")
LAYERS += ("checking", "migrations", "objects", "editing", "output", "api", "example")
FREECAD, WINDOW = {"FreeCAD", "Part", "Mesh"}, {"FreeCADGui", "PySide", "pivy"}
ALLOWED = {
    **{name: {*LAYERS[:index], *FREECAD, "numpy"} for index, name in enumerate(LAYERS)},
    **{name: set() for name in BASE},
    # These may use less than their place would let them.
    "catalog": {"yaml"},
    "sizing": {"catalog", "numpy"},
    "geometry": {"catalog", *FREECAD},
    "observer": FREECAD,
    "assembly": {"observer", *FREECAD, "numpy"},
    "assembly.mass": {"observer", "assembly", *FREECAD, "numpy"},
    "checking": {"catalog", "sizing", "machine.model", "numpy"},
    "example": {"api", "document", *FREECAD},
    "gui.widgets": {"document.bindings", "objects.check", *FREECAD, *WINDOW},
    # The front doors.
    "cli": {*LAYERS, *FREECAD, "Import"},
    "__main__": {"cli"},
    "gui": {*LAYERS, *FREECAD, *WINDOW, "gui.widgets"},
}
ALLOWED["output"] |= {"openpyxl", "MeshPart", "PySide"}  # Qt only sets the PDF, without a window


def module_of(path: Path, root: Path) -> str:
    """Without the package's name, as all modules here are."""
    return ".".join(path.relative_to(root).with_suffix("").parts).removesuffix(".__init__")


def part_of(module: str) -> str:
    two = ".".join(module.split(".")[:2])
    return two if two in ALLOWED else module.partition(".")[0]


def imports_in(path: Path, root: Path) -> Iterator[tuple[int, str, bool]]:
    """Each import's line, what it names, and whether that is ours. Those for types alone do not count."""
    package = [PACKAGE, *path.relative_to(root).parts[:-1]]
    tree = ast.parse(path.read_text(encoding="utf-8"))
    tree.body = [it for it in tree.body if not ast.unparse(it).startswith("if TYPE_CHECKING:")]
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            names = [alias.name.split(".") for alias in node.names]
        elif isinstance(node, ast.ImportFrom):
            start = package[: len(package) - node.level + 1] if node.level else []
            module = start + (node.module.split(".") if node.module else [])
            names = [[*module, alias.name] for alias in node.names]
        else:
            continue
        for top, *rest in names:
            if top != PACKAGE:
                yield node.lineno, top, False
            else:
                yield node.lineno, ".".join(rest) or "__init__", True


def violations(root: Path) -> list[str]:
    paths = {module_of(path, root): path for path in sorted(root.rglob("*.py"))}
    found, uses = [], {module: set() for module in paths}
    for module, path in paths.items():
        own = part_of(module)
        if own not in ALLOWED:
            found.append(f"{path}: {own} is no known part of the package")
            continue
        allowed = ALLOWED[own] | BASE | {own}
        for line, name, is_ours in imports_in(path, root):
            used = name if name in paths else name.rpartition(".")[0]
            if is_ours and used in paths:
                uses[module].add(used)
            is_standard = not is_ours and name in sys.stdlib_module_names
            if not (is_standard or part_of(name) in allowed or used in allowed - ALLOWED.keys()):
                found.append(f"{path}:{line}: {own} must not import {part_of(name)}")
    try:
        graphlib.TopologicalSorter(uses).prepare()
    except graphlib.CycleError as error:
        found.append(f"These import each other in a circle: {' -> '.join(reversed(error.args[1]))}")
    return found


if __name__ == "__main__":
    faults = violations(Path(sys.argv[1]) if sys.argv[1:] else Path(__file__).parent.parent / PACKAGE)
    print("\n".join(faults) or "Imports follow the layers, without a circle.")
    sys.exit(bool(faults))
