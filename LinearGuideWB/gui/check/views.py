"""The view providers of checks, loads and moves. Documents store them by module and name."""

from __future__ import annotations

from ..view import View

VIEWS: list[type[View]] = []
