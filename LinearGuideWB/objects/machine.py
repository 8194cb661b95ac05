"""The object that holds what a machine's checks share."""

from __future__ import annotations

import FreeCAD

from ..document.machine_fields import SHARED_FIELDS, MachineInputs, hand_out
from ..observer import watch


class MachineSettings(MachineInputs):
    def changed(self, obj: FreeCAD.DocumentObject, name: str) -> None:
        for check in hand_out(obj, name) if name in SHARED_FIELDS else ():
            if obj.Document.Recomputing:  # an expression has set it, and FreeCAD knows of no tie to the check
                watch.at_the_end(check)
