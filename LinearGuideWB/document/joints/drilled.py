"""Mounting holes stand in for a Part solid. In an assembly both are components, so a joint makes them one."""

from __future__ import annotations

import FreeCAD

from ...assembly import kinds
from . import native


def undrilled(component: FreeCAD.DocumentObject) -> FreeCAD.DocumentObject:
    """Returns the component before any mounting holes. Our joints hold that one, and so outlast the holes."""
    while kinds.kind_of(component) == kinds.HOLES and (base := getattr(component, "Base", None)) is not None:
        component = base
    return component


def hold_holes(assembly: FreeCAD.DocumentObject) -> None:
    joined = {frozenset(joint.ends) for joint in native.joints_in(assembly)}
    for holes in assembly.Group:
        base = undrilled(holes)
        if base is not holes and native.assembly_of(base) is assembly and {base, holes} not in joined:
            joint = native.add_joint(assembly, native.FIXED, (base, holes), (FreeCAD.Placement(),) * 2)
            joint.keep_out_of_tree()


def release_holes(holes: FreeCAD.DocumentObject) -> None:
    assembly = native.assembly_of(holes)
    for joint in native.joints_in(assembly) if assembly is not None else ():
        if joint.ends == (undrilled(holes), holes):
            holes.Document.removeObject(joint.obj.Name)
