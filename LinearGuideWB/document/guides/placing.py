"""Lays a rail or an axis on a face or along an edge of another part, and keeps it there.

FreeCAD's own attachment cannot do this, since it neither crosses containers nor follows links.
"""

from __future__ import annotations

from typing import Any, NamedTuple, Sequence

import FreeCAD
import Part

from ... import units
from ...assembly import kinds
from ...assembly.picks import as_picks, split_element
from ...assembly.tree.copies import unplaced
from ...errors import LinearGuideError, bad_value
from ..fields import EDITABLE, HIDDEN, Field, Flag, OneOf, Property, Triple, assign
from ..frames import X, Y, Z, direction_in, frame_at, nearest_pick, shown_by
from ..settings import Settings, Spot

CENTERED, AT_EDGE = "Centered", "At edge"
_GROUP = "Placing"
_TOLERANCE = 1e-4
_ALLOWED = "(object, element) for a flat face, a straight edge, or both of one part"


class Site(NamedTuple):
    frame: FreeCAD.Matrix  # global; at the start, in the middle of the face or on the edge
    length: float
    inward: float  # 1 or -1: the side of the edge, in Y, that the face lies on; 0 without an edge to keep to


class SpotField(Field):
    """Holds the face or edge that a guide is placed on.

    The link goes to the feature, not to its Body or a link, so holes cut later cannot move the guide.
    """

    def add_to(self, obj: FreeCAD.DocumentObject) -> None:
        Property(self.name, "XLinkSub", self.group, self.tooltip, EDITABLE, is_output=False).add_to(obj)
        tooltip = "The link through which that part is shown"
        Property("PlacedVia", "LinkSubHidden", self.group, tooltip, HIDDEN, is_output=False).add_to(obj)

    def parse(self, value: object) -> Spot | None:
        return None if value is None else _spot_of(value)

    def read(self, obj: FreeCAD.DocumentObject) -> Spot | None:
        if not obj.PlacedOn:
            return None
        owner, subnames = obj.PlacedOn
        via = (obj.PlacedVia[0], "".join(obj.PlacedVia[1][:1])) if obj.PlacedVia else None
        return Spot(owner, tuple(split_element(subname)[1] for subname in subnames), via)

    def write(self, obj: FreeCAD.DocumentObject, value: Spot | None) -> None:
        obj.PlacedOn = (value.owner, list(value.elements)) if value else None
        obj.PlacedVia = (value.via[0], [value.via[1]]) if value and value.via else None
        if value:
            assign(obj, "MapMode", "Deactivated")


SPOT = SpotField("PlacedOn", "on", _GROUP, "The face that it lies on, and the edge that it runs along")
FIELDS = (
    SPOT,
    OneOf(
        "Alignment",
        "alignment",
        _GROUP,
        "In the middle of the face, or flush with the edge",
        (CENTERED, AT_EDGE),
    ),
    Flag("TakeLength", "take_length", _GROUP, "Make the rail as long as that face or edge"),
    Flag("Reversed", "reverse", _GROUP, "Start at the other end of the face or edge"),
    Triple(
        "PlacingOffset", "offset", _GROUP, "A shift from there, in the guide's own directions", units.LENGTH
    ),
)


def with_alignment(arguments: dict[str, object]) -> dict[str, object]:
    """Returns the arguments with a default alignment: at the edge where one is picked, and else centered."""
    if arguments.get("on") is None or "alignment" in arguments:
        return arguments
    picks_edge = any(element.startswith("Edge") for _, _, element in _picked(arguments["on"]))
    return {**arguments, "alignment": AT_EDGE if picks_edge else CENTERED}


def site_of(settings: Settings) -> Site | None:
    spot: Spot | None = settings.on
    if spot is None:
        return None
    shape = unplaced(spot.owner.Shape)
    source, matrix, _ = shown_by(*(spot.via or (spot.owner, "")))
    if source is None:
        raise LinearGuideError(f"PlacedOn names {spot.owner.Label}, which its link no longer shows.")
    face, edge = _face_and_edge(spot.owner, shape, spot.elements)
    first, last = (matrix.multVec(vertex.Point) for vertex in _ordered(edge))
    along = (first - last if settings.reverse else last - first).normalize()
    normal = normal_of(face) if face else next(axis for axis in (Z, Y) if _is_across(axis, edge))
    up = direction_in(matrix, normal)
    up = (up - along * up.dot(along)).normalize()
    frame = frame_at(last if settings.reverse else first, along, up)
    if face is None:
        return Site(frame, round(first.distanceToPoint(last), 6), 0.0)
    if settings.alignment == AT_EDGE:
        return Site(frame, round(first.distanceToPoint(last), 6), _inward(face, edge, matrix, frame))
    into_frame, box = frame.inverse() * matrix, FreeCAD.BoundBox()
    for side in face.OuterWire.Edges:
        for point in side.discretize(Deflection=0.01):
            box.add(into_frame.multVec(point))
    start = frame.multVec(FreeCAD.Vector(box.XMin, box.Center.y, 0))
    return Site(frame_at(start, along, up), round(box.XLength, 6), 0.0)


def placement_on(
    site: Site, settings: Settings, width: float, container: FreeCAD.Matrix
) -> FreeCAD.Placement:
    """Returns the placement of a guide whose rails take up `width`. `container` is its containers' matrix."""
    shift = FreeCAD.Vector(*settings.offset) + Y * (site.inward * width / 2)
    return FreeCAD.Placement(container.inverse() * site.frame) * FreeCAD.Placement(shift, FreeCAD.Rotation())


def face_before_holes(obj: FreeCAD.DocumentObject, subname: str) -> str:
    """Returns a subname of the same face that mounting holes do not renumber, if the object shows one."""
    try:
        spot = _spot_of((obj, subname))
    except LinearGuideError:  # The face may be round, for example.
        return subname
    path = split_element(subname)[0]
    shown = shown_by(obj, path)[0]
    if shown is not None and shown.isDerivedFrom("PartDesign::Body"):
        path += f"{spot.owner.Name}."
    elif shown is not None and shown.isDerivedFrom("PartDesign::Feature"):
        path = f"{path[: -len(shown.Name) - 1]}{spot.owner.Name}."
    return path + spot.elements[0] if shown_by(obj, path)[0] is spot.owner else subname


def _picked(value: Any) -> list[tuple[FreeCAD.DocumentObject, str, str]]:
    is_pair = isinstance(value, (tuple, list)) and len(value) == 2
    subnames = ([value[1]] if isinstance(value[1], str) else value[1]) if is_pair else None
    if not isinstance(subnames, (tuple, list)) or not subnames:
        raise bad_value("on", value, _ALLOWED)
    as_picks("on", value)
    return [(value[0], *split_element(subname)) for subname in subnames]


def _spot_of(value: object) -> Spot:
    picked = _picked(value)
    places = {nearest_pick(obj, path) for obj, path, _ in picked}
    root, path = places.pop()
    owner, matrix, placers = shown_by(root, path)
    if owner is not None and owner.isDerivedFrom("PartDesign::Body") and owner.Tip is not None:
        path += f"{owner.Tip.Name}."
        owner, matrix, placers = shown_by(root, path)
    if places or owner is None or not owner.isDerivedFrom("Part::Feature"):
        raise bad_value("on", [path + element for _, path, element in picked], _ALLOWED)
    face, edge = _completed(owner, unplaced(owner.Shape), [element for _, _, element in picked], matrix)
    is_linked = any(step.getLinkedObject(False) is not step for step in placers)
    while kinds.kind_of(owner) == kinds.HOLES:
        # Holes renumber a part's faces, so the guide keeps to the shape before them.
        is_in_body = owner.isDerivedFrom("PartDesign::Feature")
        before = owner.BaseFeature if is_in_body else owner.Base
        if before is None:
            raise LinearGuideError(f"{owner.Label} has lost its part, so no guide can be placed on it.")
        if is_in_body:
            path = path.replace(f"{owner.Name}.", f"{before.Name}.")
            back = before.Placement.inverse().toMatrix()
            face, edge = (face.transformed(back) if face else None), edge.transformed(back)
        owner = before
    shape = unplaced(owner.Shape)
    elements = [_name_in(shape.Faces, "Face", face)] if face else []
    return Spot(owner, (*elements, _name_in(shape.Edges, "Edge", edge)), (root, path) if is_linked else None)


def _element(owner: FreeCAD.DocumentObject, shape: Part.Shape, name: str) -> Part.Shape:
    try:
        element = shape.getElement(name) if name.startswith(("Face", "Edge")) else None
    except (Part.OCCError, ValueError, IndexError, RuntimeError):
        element = None
    if element is None:
        raise LinearGuideError(
            f"PlacedOn names {name or 'no element'} of {owner.Label}; pick a face or an edge."
        )
    if not (_is_straight(element) if name.startswith("Edge") else element.findPlane()):
        raise LinearGuideError(f"PlacedOn names {name} of {owner.Label}; it must be flat or straight.")
    return element


def _face_and_edge(
    owner: FreeCAD.DocumentObject, shape: Part.Shape, names: Sequence[str]
) -> tuple[Part.Shape | None, Part.Shape]:
    elements = {name[:4]: _element(owner, shape, name) for name in names or [""]}
    face = elements.get("Face")
    edge = elements.get("Edge")
    if len(elements) < len(names):
        raise bad_value("PlacedOn", list(names), "one face, one edge, or one of each")
    if edge is None:
        assert face is not None  # there is at least one element
        straight = [edge for edge in face.OuterWire.Edges if _is_straight(edge)]
        if not straight:
            raise LinearGuideError(f"The face of {owner.Label} has no straight edge to run along.")
        edge = max(straight, key=lambda edge: (round(edge.Length, 3), abs(_direction(edge).dot(X))))
    elif face is not None and any(
        abs(v.Point.distanceToPlane(face.CenterOfMass, normal_of(face))) > _TOLERANCE for v in edge.Vertexes
    ):
        raise LinearGuideError(f"PlacedOn names an edge of {owner.Label} that does not lie in the face.")
    return face, edge


def _completed(
    owner: FreeCAD.DocumentObject, shape: Part.Shape, names: list[str], matrix: FreeCAD.Matrix
) -> tuple[Part.Shape | None, Part.Shape]:
    """Returns the picked face and edge.

    An edge alone takes the flat face beside it that looks up the most, or else the larger one.
    """
    face, edge = _face_and_edge(owner, shape, names)
    if face is None:
        beside = [face for face in shape.ancestorsOfType(edge, Part.Face) if face.findPlane()]
        face = max(
            beside,
            key=lambda face: (round(direction_in(matrix, normal_of(face)).z, 3), face.Area),
            default=None,
        )
    return face, edge


def _name_in(elements: Sequence[Part.Shape], kind: str, like: Part.Shape) -> str:
    """Returns the name of the element that is, or that holds, the given one."""
    corners = [Part.Vertex(vertex.Point) for vertex in like.Vertexes]
    same = (index for index, element in enumerate(elements, 1) if element.isSame(like))
    holding = (
        index
        for index, element in enumerate(elements, 1)
        if all(element.distToShape(corner)[0] < _TOLERANCE for corner in corners)
    )
    index = next(same, None) or next(holding, None)
    if index is None:
        raise bad_value("on", f"a mounting hole's {kind.lower()}", "a face or an edge of the part itself")
    return f"{kind}{index}"


def _is_straight(edge: Part.Shape) -> bool:
    ends = [vertex.Point for vertex in edge.Vertexes]
    return len(ends) == 2 and abs(ends[0].distanceToPoint(ends[1]) - edge.Length) < _TOLERANCE**2 * 10


def _direction(edge: Part.Shape) -> FreeCAD.Vector:
    first, last = _ordered(edge)
    return (last.Point - first.Point).normalize()


def _ordered(edge: Part.Shape) -> list[Part.Vertex]:
    """Returns the edge's ends, so that it points along the positive side of the part's nearest axis."""
    step = edge.Vertexes[1].Point - edge.Vertexes[0].Point
    return edge.Vertexes[:: 1 if max(step, key=lambda part: round(abs(part), 6)) > 0 else -1]


def _is_across(axis: FreeCAD.Vector, edge: Part.Shape) -> bool:
    return axis.cross(_direction(edge)).Length > _TOLERANCE


def normal_of(face: Part.Shape) -> FreeCAD.Vector:
    return face.normalAt(*face.Surface.parameter(face.Vertexes[0].Point))


def _inward(face: Part.Shape, edge: Part.Shape, matrix: FreeCAD.Matrix, frame: FreeCAD.Matrix) -> float:
    middle = edge.CenterOfMass
    side = direction_in(matrix.inverse() * frame, Y)
    left, right = (face.distToShape(Part.Vertex(middle + side * step))[0] for step in (0.1, -0.1))
    return 1.0 if left <= right else -1.0
