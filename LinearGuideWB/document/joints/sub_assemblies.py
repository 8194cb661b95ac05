"""An inserted sub-assembly has a link for an axis and for each of its parts, and copies of its joints."""

from __future__ import annotations

import FreeCAD

from ...assembly.kinds import GIVEN_LABEL
from ...assembly.tree.sub_assemblies import axis_behind, source_of
from ..guides.naming import MEMBER_LABEL, give_label
from .native import joints_in

_ONE_POINT = "Vertex1"


def mend(sub_assembly: FreeCAD.DocumentObject) -> None:
    """Corrects a sub-assembly's links and joints, after FreeCAD has brought it up to date."""
    for link in sub_assembly.Group:
        shown = source_of(link)
        if shown is not None and axis_behind(link) is not None and not isinstance(link.LinkedObject, tuple):
            # Its parts have their own links, so it must not show and export them again.
            link.LinkedObject = shown, [_ONE_POINT]
            link.purgeTouched()
        part = link.getLinkedObject(True)
        if part is not link and GIVEN_LABEL in part.PropertiesList and not link.Label.startswith(part.Label):
            give_label(link, part.Label, MEMBER_LABEL)  # FreeCAD copies a label once, with the model in it
    source = source_of(sub_assembly)
    originals = {joint.tag: joint for joint in joints_in(source) if joint.tag} if source is not None else {}
    for copy in joints_in(sub_assembly):
        if original := originals.get(copy.tag):  # FreeCAD does not pass on a detached connector
            for end in (0, 1):
                copy.set_connector(end, original.connector(end))
