"""The corners of a mesh, and its axes where it was exported askew."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import FreeCAD
import numpy as np

if TYPE_CHECKING:
    import Mesh
    from numpy.typing import NDArray

    Array = NDArray[np.floating[Any]]

MOST_FACETS = 20_000  # Reading more would slow each check, and a guide has fewer.
_SQUARE = 1e-3


def frame_and_corners(placed: Mesh.Mesh) -> tuple[Array, Array]:
    """Returns a mesh's frame and corners.

    The frame is that of its largest facets if its box is smaller there. The corners are in that frame.
    """
    mesh = placed.copy()
    mesh.Placement = FreeCAD.Placement()
    points, facets = mesh.Topology
    corners, frame = np.array([tuple(point) for point in points]), np.identity(4)
    first, second, third = corners[np.array(facets)].transpose(1, 0, 2)
    normals = np.cross(second - first, third - first)
    areas = np.linalg.norm(normals, axis=1)
    order = np.argsort(-areas)[: np.count_nonzero(areas)]
    normals = normals[order] / areas[order, None]
    for across in normals[abs(normals @ normals[:1].T).sum(axis=1) < _SQUARE][:1]:
        along = np.cross(normals[0], across)
        along /= np.linalg.norm(along)
        axes = np.column_stack((along, np.cross(normals[0], along), normals[0]))
        if np.ptp(corners @ axes, axis=0).prod() < 0.999 * np.ptp(corners, axis=0).prod():
            frame[:3, :3], corners = axes, corners @ axes
    return frame, corners
