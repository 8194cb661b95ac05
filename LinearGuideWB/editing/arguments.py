"""The types of the API's arguments, and how its keywords reach an object's fields."""

from __future__ import annotations

import functools
import inspect
import os
from typing import Any, Callable, Iterable, Mapping, Sequence, Tuple, TypeVar, Union, cast

import FreeCAD

from ..document.machine_fields import shared_arguments
from ..document.proxy import Proxy
from ..errors import bad_value
from . import edits

Amount = Union[float, str, FreeCAD.Units.Quantity]  # 0.5, "500 mm/s", or FreeCAD's own
Amounts = Union[Sequence[Amount], FreeCAD.Vector]
Part = Union[FreeCAD.DocumentObject, Tuple[FreeCAD.DocumentObject, Union[str, Sequence[str]]]]
Parts = Union[Part, Iterable[Part]]
Path = Union[str, "os.PathLike[str]"]

_Function = TypeVar("_Function", bound=Callable[..., object])


class _FromCode:
    def __repr__(self) -> str:
        return "<from the code>"


FROM_CODE: Any = _FromCode()  # stands for a default of any type, where None has a meaning of its own


def names_its_keywords(*proxies: type[Proxy]) -> Callable[[_Function], _Function]:
    """An unknown keyword is bad input like any other, and the message lists the real ones."""

    def decorate(function: _Function) -> _Function:
        known = inspect.signature(function).parameters
        kind = " or ".join(proxy.KIND for proxy in proxies)
        real = dict.fromkeys(word for proxy in proxies for field in proxy.FIELDS for word in field.keywords)

        @functools.wraps(function)
        def checked(*arguments: object, **keywords: object) -> object:
            for name in keywords.keys() - known.keys():
                raise bad_value(f"An argument for the {kind}", name, f"one of these: {', '.join(real)}")
            return function(*arguments, **keywords)

        return cast(_Function, checked)

    return decorate


def starts_from_the_machine(function: _Function) -> _Function:
    """What the caller does not give is what the document's machine shares, and only then the default."""
    signature = inspect.signature(function)

    @functools.wraps(function)
    def completed(*arguments: object, **keywords: object) -> object:
        given = signature.bind(*arguments, **keywords).arguments
        edits.require_document(given["doc"])
        return function(**{**shared_arguments(given["doc"]), **given})

    return cast(_Function, completed)


def for_fields(parameters: Mapping[str, object]) -> dict[str, object]:
    """Those of a function's parameters that stand for properties, but for the ones that are left open."""
    is_open = {"alignment": None, "drive": None}
    return {
        name: value
        for name, value in parameters.items()
        if name not in ("doc", "check", "code", "container", "label")
        and value is not is_open.get(name, FROM_CODE)
        and value is not FROM_CODE
    }
