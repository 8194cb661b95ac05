"""Volume and center of a closed mesh. FreeCAD's own center of a mesh is only the mean of its points."""

from __future__ import annotations

from typing import TYPE_CHECKING

import FreeCAD
import numpy

if TYPE_CHECKING:
    import Mesh


def fingerprint(mesh: Mesh.Mesh) -> tuple[float, ...]:
    """Returns figures that change when a mesh is edited. Unlike a shape, a mesh is changed in place."""
    sizes = mesh.CountPoints, mesh.CountFacets, mesh.Area, mesh.Volume
    return (*sizes, *mesh.CenterOfGravity, *mesh.Placement.toMatrix().A) if mesh.CountFacets else sizes


def measure_mesh(placed: Mesh.Mesh) -> tuple[Mesh.Mesh, list[tuple[float, FreeCAD.Vector]], str]:
    """Returns the mesh in its own frame, the volume and center of each closed piece, and what is wrong."""
    mesh = placed.copy()
    mesh.Placement = FreeCAD.Placement()
    pieces = []
    problem = ""
    for piece in mesh.getSeparateComponents():
        if not piece.isSolid():
            problem = "is an open mesh, whose volume is unknown"
            continue
        if piece.hasNonUniformOrientedFacets():
            piece.harmonizeNormals()
        pieces.append((*_integrate(piece), piece.BoundBox))
    return mesh, [(_material(volume, box, pieces), center) for volume, center, box in pieces], problem


def _material(
    volume: float, box: FreeCAD.BoundBox, pieces: list[tuple[float, FreeCAD.Vector, FreeCAD.BoundBox]]
) -> float:
    """Returns the volume of a piece, which is negative for a cavity.

    A piece is a cavity if it faces the other way than the largest piece around it.
    """
    around = (other for other, _, other_box in pieces if other_box.isInside(box))
    return -abs(volume) if max(around, key=abs, default=volume) * volume < 0 else abs(volume)


def _integrate(mesh: Mesh.Mesh) -> tuple[float, FreeCAD.Vector]:
    """Returns the volume and center, from the tetrahedra between each facet and one point."""
    points, facets = mesh.Topology
    apex = mesh.BoundBox.Center
    corners = (numpy.array([(p.x, p.y, p.z) for p in points]) - tuple(apex))[numpy.array(facets)]
    volumes = numpy.linalg.det(corners) / 6
    volume = float(volumes.sum())
    if not volume:
        return 0.0, apex
    return volume, apex + FreeCAD.Vector(*(volumes @ corners.sum(axis=1) / (4 * volume)))
