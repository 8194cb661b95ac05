"""Finds what was worked out for a shape of the very same geometry. An import keeps each copy apart."""

from __future__ import annotations

from typing import Callable, Generic, Hashable, TypeVar
from weakref import WeakKeyDictionary, WeakValueDictionary

import Part

from .digest import digest

_Result = TypeVar("_Result")


class EqualShapes(Generic[_Result]):
    """Shares one result among equal shapes, for as long as something else holds that result."""

    def __init__(self) -> None:
        self._by_outline: WeakValueDictionary[Hashable, _Result] = WeakValueDictionary()
        self._by_digest: WeakValueDictionary[Hashable, _Result] = WeakValueDictionary()
        self._undigested: WeakKeyDictionary[_Result, Part.Shape] = WeakKeyDictionary()

    def find(self, shape: Part.Shape, outline: Hashable, work_out: Callable[[], _Result]) -> _Result:
        """Returns the result of an equal shape, or else works it out.

        The outline is quick and only tells shapes apart. Only the digest proves that two are equal.
        """
        first = self._by_outline.get(outline)
        if first is None:
            first = self._by_outline[outline] = work_out()
            self._undigested[first] = shape
            return first
        if first in self._undigested:
            self._by_digest.setdefault((outline, digest(self._undigested.pop(first))), first)
        key = outline, digest(shape)
        return self._by_digest.get(key) or self._by_digest.setdefault(key, work_out())

    def clear(self) -> None:
        self._by_outline.clear()
        self._by_digest.clear()
        self._undigested.clear()
