"""Reads the stubs in typings/, and compares them with real objects."""

import ast
import re
from pathlib import Path

TYPINGS = Path(__file__).parent.parent / "typings"
# The names of the real types that an annotation allows, where it does not name them itself.
_REAL_TYPES = {
    "Link": {"DocumentObject", "NoneType"},
    "SubLink": {"tuple"},
    "Color": {"tuple"},
    "Sequence": {"list", "tuple"},
    "None": {"NoneType"},
    "Mesh": {"Mesh", "MeshObject"},
    # Python cannot name the classes of these.
    **dict.fromkeys(("Any", "Material", "View", "Control", "Selection", "GeometrySurface"), {"object"}),
}


def declared(stub, class_name=None):
    """Each public member of a stub, or of one of its classes, with its annotation if it has one."""
    source = (TYPINGS / f"{stub}.pyi").read_text(encoding="utf-8")
    body = ast.parse(source).body
    if class_name:
        (body,) = (node.body for node in body if getattr(node, "name", None) == class_name)
    found = {}
    for node in body:
        if isinstance(node, ast.AnnAssign):
            found[node.target.id] = ast.get_source_segment(source, node.annotation)
        elif isinstance(node, (ast.FunctionDef, ast.ClassDef)) and not _is_for_mypy_only(node):
            found[node.name] = None
    return {name: annotation for name, annotation in found.items() if not name.startswith("_")}


def classes_in(stub):
    """Those that have public members."""
    body = ast.parse((TYPINGS / f"{stub}.pyi").read_text(encoding="utf-8")).body
    return {node.name for node in body if isinstance(node, ast.ClassDef) and declared(stub, node.name)}


def faults(members, samples):
    """The members that no sample has, or that none has with the annotated type."""
    found = {}
    for name, annotation in members.items():
        values = [getattr(sample, name) for sample in samples if hasattr(sample, name)]
        if not any(callable(value) if annotation is None else _fits(value, annotation) for value in values):
            found[name] = sorted({type(value).__name__ for value in values})
    return found


def _fits(value, annotation):
    outer = re.sub(r"\[.*\]", "", annotation).split(" | ")
    names = [name.rpartition(".")[2].lstrip("_") for name in outer]
    allowed = {real for name in names for real in _REAL_TYPES.get(name, {name})}
    return any(kind.__name__ in allowed for kind in type(value).__mro__)


def _is_for_mypy_only(node):
    return any(getattr(decorator, "id", "") == "type_check_only" for decorator in node.decorator_list)
