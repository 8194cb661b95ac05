"""Writes solids in Open CASCADE's BREP text format, which every FreeCAD document uses.

Booleans and sewing are slow and number faces as they please. Here faces are numbered in the order given,
and edges as those faces first use them. FreeCAD 1.0 and later also get a name for each face, edge and
corner, and follow it where a number has to change. Documents store those names: they never change.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Sequence, Tuple, TypeVar

import Part

Vector = Tuple[float, float, float]
Loop = Sequence[int]  # edges, with the face on their left as seen from outside; negative where run backward

_Record = TypeVar("_Record")
_TOLERANCE = "1e-07"


@dataclass
class Face:
    surface: int
    loops: list[Loop] = field(default_factory=list)  # the outer one first
    hollow: bool = False  # the surface's own normal points into the material
    name: str = ""


def named(faces: Sequence[Face], prefix: str, names: Sequence[str] = ()) -> Sequence[Face]:
    """Gives the faces those names, or numbers, after the prefix."""
    for number, face in enumerate(faces):
        face.name = f"{prefix}{names[number] if names else number + 1}"
    return faces


def cross(a: Vector, b: Vector) -> Vector:
    return (a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0])


def backward(loop: Loop) -> Loop:
    return [-edge for edge in reversed(loop)]


def _text(vector: Vector) -> str:
    return f"{vector[0]:.15g} {vector[1]:.15g} {vector[2]:.15g}"


def _frame(origin: Vector, axis: Vector, zero: Vector) -> str:
    return f"{_text(origin)} {_text(axis)} {_text(zero)} {_text(cross(axis, zero))}"


def _add(table: list[_Record], record: _Record) -> int:
    table.append(record)
    return len(table)


class Brep:
    """Builds a shape's BREP text.

    Each method returns the number, from 1, by which later calls refer to what it made.
    """

    def __init__(self) -> None:
        self._traces: list[str] = []
        self._curves: list[str] = []
        self._surfaces: list[str] = []
        self._shapes: list[tuple[str, Sequence[int]]] = []  # record, children
        self._edge_ends: dict[int, float] = {}
        self._edge_traces: dict[int, str] = {}

    def plane(self, origin: Vector, normal: Vector, zero: Vector) -> int:
        return _add(self._surfaces, f"1 {_frame(origin, normal, zero)}")

    def cylinder(self, origin: Vector, axis: Vector, zero: Vector, radius: float) -> int:
        return _add(self._surfaces, f"2 {_frame(origin, axis, zero)} {radius:.15g}")

    def vertex(self, point: Vector) -> int:
        return _add(self._shapes, (f"Ve\n{_TOLERANCE}\n{_text(point)}\n0 0\n\n0101101\n", ()))

    def line(self, start: int, end: int, origin: Vector, direction: Vector, length: float) -> int:
        return self._edge(start, end, f"1 {_text(origin)} {_text(direction)}", length)

    def arc(
        self, start: int, end: int, center: Vector, axis: Vector, zero: Vector, radius: float, angle: float
    ) -> int:
        return self._edge(start, end, f"2 {_frame(center, axis, zero)} {radius:.15g}", angle)

    def trace(self, edge: int, cylinder: int, *lines: tuple[float, float, int, int]) -> None:
        """Says where an edge runs on a cylinder, as (angle, height, step in each). A seam has two lines."""
        numbers = [_add(self._traces, f"1 {u:.15g} {v:.15g} {du} {dv}") for u, v, du, dv in lines]
        kind = f"2 {numbers[0]}" if len(numbers) == 1 else f"3 {numbers[0]} {numbers[1]}CN"
        self._edge_traces[edge] += f"{kind} {cylinder} 0 0 {self._edge_ends[edge]:.15g}\n"

    def shape(self, solids: Sequence[Sequence[Face]]) -> Part.Shape:
        """Returns one solid, or a compound of several."""
        numbers = [self._solid(faces) for faces in solids]
        if len(numbers) > 1:
            _add(self._shapes, ("Co\n\n1100000\n", numbers))
        shape = Part.Shape()
        shape.importBrepFromString(self._document(), False)
        if hasattr(shape, "ElementMap"):
            shape.ElementMap = self._element_names([face for faces in solids for face in faces])
        return shape

    def _element_names(self, faces: Sequence[Face]) -> dict[str, str]:
        """Names the faces, edges and corners.

        An edge or a corner is named after the faces that meet there. Seams and their ends get no name.
        """
        edges: dict[int, set[str]] = {}
        for face in faces:
            for loop in face.loops:
                for edge in reversed(loop) if face.hollow else loop:
                    edges.setdefault(abs(edge), set()).add(face.name)
        corners: dict[int, set[str]] = {}
        for edge, meeting in edges.items():
            for vertex in self._shapes[edge - 1][1]:
                corners.setdefault(abs(vertex), set()).update(meeting)
        names = {face.name: f"Face{number}" for number, face in enumerate(faces, 1)}
        for kind, elements, fewest in (("Edge", edges, 2), ("Vertex", corners, 3)):
            for number, meeting in enumerate(elements.values(), 1):
                if len(meeting) >= fewest:
                    names["_".join(sorted(meeting))] = f"{kind}{number}"
        return names

    def _edge(self, start: int, end: int, curve: str, last: float) -> int:
        record = f"Ed\n {_TOLERANCE} 1 1 0\n1 {_add(self._curves, curve)} 0 0 {last:.15g}\n"
        edge = _add(self._shapes, (record, (start, -end)))
        self._edge_ends[edge] = last
        self._edge_traces[edge] = ""
        return edge

    def _solid(self, faces: Sequence[Face]) -> int:
        shell = _add(self._shapes, ("Sh\n\n0101100\n", [self._face(face) for face in faces]))
        return _add(self._shapes, ("So\n\n0100000\n", [shell]))

    def _face(self, face: Face) -> int:
        loops = [backward(loop) for loop in face.loops] if face.hollow else face.loops
        wires = [_add(self._shapes, ("Wi\n\n0101100\n", loop)) for loop in loops]
        number = _add(self._shapes, (f"Fa\n0 {_TOLERANCE} {face.surface} 0\n\n0101000\n", wires))
        return -number if face.hollow else number

    def _document(self) -> str:
        lines = ["CASCADE Topology V1, (c) Matra-Datavision", "Locations 0"]
        lines += [f"Curve2ds {len(self._traces)}", *self._traces]
        lines += [f"Curves {len(self._curves)}", *self._curves, "Polygon3D 0", "PolygonOnTriangulations 0"]
        lines += [f"Surfaces {len(self._surfaces)}", *self._surfaces, "Triangulations 0"]
        lines.append(f"\nTShapes {len(self._shapes)}")
        top = len(self._shapes) + 1  # the format counts shapes from the last
        for number, (record, children) in enumerate(self._shapes, 1):
            if number in self._edge_traces:
                record += self._edge_traces[number] + "0\n\n0101000\n"
            uses = [f"+{top - child} 0 " if child > 0 else f"-{top + child} 0 " for child in children]
            lines.append(f"{record}{''.join(uses)}*")
        return "\n".join([*lines, "\n+1 0\n"])
