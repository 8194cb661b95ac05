"""The types of the API's arguments, and how its keywords reach an object's fields."""

from __future__ import annotations

import functools
import inspect
import os
from typing import Any, Callable, Iterable, Mapping, Sequence, Tuple, TypeVar, Union, cast

import FreeCAD

from ..document.machine_fields import shared_arguments
from ..errors import bad_value
from . import edits

Amount = Union[float, str, FreeCAD.Units.Quantity]  # 0.5, "500 mm/s", or FreeCAD's own
Amounts = Union[Sequence[Amount], FreeCAD.Vector]
Part = Union[FreeCAD.DocumentObject, Tuple[FreeCAD.DocumentObject, Union[str, Sequence[str]]]]
Parts = Union[Part, Iterable[Part]]
Path = Union[str, "os.PathLike[str]"]

_NO_FIELDS = ("doc", "check", "container", "label", "unknown")
_Function = TypeVar("_Function", bound=Callable[..., object])


def starts_from_the_machine(function: _Function) -> _Function:
    """Makes a function take what its caller leaves out from the document's machine, and only then default."""
    signature = inspect.signature(function)

    @functools.wraps(function)
    def completed(*arguments: object, **keywords: object) -> object:
        given = signature.bind(*arguments, **keywords).arguments
        edits.require_document(given["doc"])
        unknown = given.pop("unknown", {})
        return function(**{**shared_arguments(given["doc"]), **given}, **unknown)

    return cast(_Function, completed)


def for_fields(parameters: Mapping[str, Any]) -> dict[str, object]:
    """Picks those of a function's parameters that stand for properties. An unknown keyword is bad input."""
    known = {name: value for name, value in parameters.items() if name not in _NO_FIELDS}
    for name in parameters.get("unknown", ()):
        raise bad_value("A keyword", name, f"one of these: {', '.join(known)}")
    if known.get("alignment") is None:  # the place then decides
        known.pop("alignment", None)
    return known
