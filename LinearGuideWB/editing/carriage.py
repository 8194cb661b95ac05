"""Changes an axis so that the moving parts of its checks stay on the blocks."""

from __future__ import annotations

from typing import Mapping

import FreeCAD

from ..assembly import kinds
from ..document.guides.product import product_of
from ..machine.riding import riders_on, rise_between, step_of
from ..objects.axis import Axis
from . import edits


def move_carriage(axis: FreeCAD.DocumentObject, position: object) -> list[str]:
    return change_axis(axis, {"position": position})


def change_axis(axis: FreeCAD.DocumentObject, arguments: Mapping[str, object]) -> list[str]:
    """Edits an axis, and takes the moving parts along to a new position or model.

    It returns the parts that had to stay behind.
    """
    edits.require_kind("axis", axis, kinds.AXIS)
    changes = edits.checked_edit(axis, arguments)
    old = product_of(axis)
    rise = rise_between(old, changes.get("product", old))
    changes["position"] = Axis.settings(axis, changes).position  # a shorter stroke may change it
    travel = changes["position"] - axis.Position.Value
    riders = riders_on(axis)
    riders.shift(axis.Document, step_of(riders, axis, travel, rise), lambda: Axis.write(axis, changes))
    return riders.stuck
