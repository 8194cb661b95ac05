"""The view provider of a machine's settings. Documents store it by module and name."""

from __future__ import annotations

import FreeCAD

from ...assembly import kinds
from ..check.views import Drawn
from ..view_provider import View


class MachineView(Drawn):
    KIND = kinds.MACHINE
    ICON = "machine"

    def edit(self, obj: FreeCAD.DocumentObject) -> None:
        from .panel import MachinePanel

        MachinePanel(obj.Document).show()


VIEWS: list[type[View]] = [MachineView]
