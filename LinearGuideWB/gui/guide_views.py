"""The view providers of rails, blocks, axes and mounting holes. Documents store them by module and name."""

from __future__ import annotations

from ..assembly import kinds
from .view import View


class RailView(View):
    KIND = kinds.RAIL
    ICON = "rail"


class BlockView(View):
    KIND = kinds.BLOCK
    ICON = "block"


class AxisView(View):
    KIND = kinds.AXIS
    ICON = "axis"


class HolesView(View):
    KIND = kinds.HOLES
    ICON = "holes"


VIEWS: list[type[View]] = [RailView, BlockView, AxisView, HolesView]
