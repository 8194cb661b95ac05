"""A shaded picture of the machine, in which each axis has its number and its color."""

from __future__ import annotations

import base64
from typing import Iterator, Sequence

import FreeCAD
import MeshPart
import numpy as np
import Part

from ...assembly.instance import Instance
from ...assembly.pieces import without_names
from ...assembly.tree.copies import unplaced
from ...assembly.tree.roles import Role
from ...checking.posing import Setup
from ...document.frames import corners_of
from ...machine.contact.forms import as_array
from ...machine.contact.parts import PlacedPart, moved
from ...machine.reading import survey_of
from ...sizing.loads.samples import Array
from .markup import XLINK, Html, tag
from .raster import nearest, png

_COLORS = ("#0072b2", "#d55e00", "#009e73", "#b0508a", "#a87400", "#5b4fc4")
_WIDTH, _HEIGHT, _MARGIN = 700, 290, 8
_SHARPNESS = 3  # pixels of the image to one of the page
_GREY, _TINT, _SHOWING_THROUGH = 225.0, 0.25, 0.3
_SMALLEST = 3.0  # pixels of the page
_MOST_FACES, _MOST_PARTS = 6000, 600  # a more intricate part is drawn as its box
_FEW_FACES, _PIXELS_OF_A_FACE = 12, 2.5
_LIGHT = np.array([-0.35, -0.75, 0.56])
_BOX = [(0, 1, 3), (0, 3, 2), (4, 6, 7), (4, 7, 5), (0, 4, 5), (0, 5, 1)]
_BOX += [(2, 3, 7), (2, 7, 6), (0, 2, 6), (0, 6, 4), (1, 5, 7), (1, 7, 3)]


def color_of(number: int) -> str:
    return _COLORS[(number - 1) % len(_COLORS)]


def picture(doc: FreeCAD.Document, setups: dict[int, Setup]) -> Html:
    """Returns the picture of the machine.

    `setups` are those of the checks by their numbers, the lowest axis first.
    """
    colors: dict[str, Array] = {}
    guides: dict[str, PlacedPart] = {}
    for number, setup in setups.items():
        for member in (member for part in setup.mass.parts for member in part.members):
            colors[member.key] = 255 - (255 - _channels(number)) * _TINT
    for number, setup in reversed(setups.items()):
        for guide in (*setup.layout.rails, *setup.layout.blocks):
            guides[guide.instance.key] = PlacedPart(guide.instance)
            colors[guide.instance.key] = _channels(number)
    parts = _in_view(doc, guides)
    view = _View(next(iter(setups.values())).duty.gravity, [*guides.values(), *parts])
    parts = [part for part in parts if part.across * view.scale > _SMALLEST]
    (front, depths), (of_guides, guide_depths) = (
        view.shaded(it, colors) for it in (parts, list(guides.values()))
    )
    # The guides are what the report is about, so they show through what covers them.
    share = np.where(guide_depths > depths - 1, 1.0, _SHOWING_THROUGH) * np.isfinite(guide_depths)
    encoded = base64.b64encode(png(front + (of_guides - front) * share[..., None])).decode()
    image = tag(
        "image",
        x=view.left,
        width=view.width,
        height=_HEIGHT,
        **{"xlink:href": f"data:image/png;base64,{encoded}"},
    )
    drawing = tag(
        "svg",
        image,
        _balloons(view, setups),
        viewBox=f"0 0 {_WIDTH} {_HEIGHT}",
        role="img",
        aria_label="The machine",
        **{"xmlns:xlink": XLINK},
    )
    return tag("figure", drawing, class_="machine")


def _channels(number: int) -> Array:
    return np.array(list(bytes.fromhex(color_of(number)[1:])), dtype=float)


def _in_view(doc: FreeCAD.Document, guides: dict[str, PlacedPart]) -> list[PlacedPart]:
    """Returns the largest parts that are shown, without those that lie far from all that is checked."""
    checked = np.array([part.reach for part in guides.values()])
    low, high = checked[:, :3].min(axis=0), checked[:, 3:].max(axis=0)
    reach = np.linalg.norm(high - low)
    near = (
        part
        for part in survey_of(doc).inventory.scene.bodies
        if not part.instance.hidden and part.instance.key not in guides
        if (part.reach[:3] < high + reach).all() and (part.reach[3:] > low - reach).all()
        if 0 < part.across < 10 * reach
    )
    return sorted(near, key=lambda part: -part.across)[:_MOST_PARTS]


class _View:
    """Looks at the machine from above, the front and the right, with gravity pointing down."""

    def __init__(self, gravity: Sequence[float], parts: Sequence[PlacedPart]) -> None:
        up = -np.array(gravity) / np.linalg.norm(gravity) if any(gravity) else np.array([0.0, 0.0, 1.0])
        front = np.cross([1.0, 0.0, 0.0] if abs(up[0]) < 0.9 else [0.0, 1.0, 0.0], up)
        front /= np.linalg.norm(front)
        toward = 0.72 * front + 0.52 * np.cross(up, front) + 0.46 * up
        right = np.cross(up, toward)
        turn = np.array([right, np.cross(right, toward), toward])
        turn /= np.linalg.norm(turn, axis=1, keepdims=True)
        points = np.concatenate([moved(as_array(it.instance.matrix), _corners(it)) for it in parts]) @ turn.T
        size, middle = np.ptp(points, axis=0), (points.min(axis=0) + points.max(axis=0)) / 2
        self.scale = float(min((_WIDTH - 120) / size[0], (_HEIGHT - 2 * _MARGIN) / size[1]))
        self.width = round(size[0] * self.scale) + 2 * _MARGIN
        self.left = (_WIDTH - self.width) // 2
        self.matrix = np.identity(4)  # It leads from global coordinates to the image, in pixels of the page.
        self.matrix[:3, :3] = turn * self.scale
        self.matrix[:3, 3] = (self.width / 2, _HEIGHT / 2, 0) - middle * self.scale

    def shaded(self, parts: Sequence[PlacedPart], colors: dict[str, Array]) -> tuple[Array, Array]:
        """Returns the color and the depth of each pixel."""
        forms = {id(part.form): part for part in parts}
        meshes = {key: _triangles(part, self.scale) for key, part in forms.items()}
        placed = [moved(self.matrix @ as_array(it.instance.matrix), meshes[id(it.form)]) for it in parts]
        triangles = np.concatenate([np.zeros((0, 3, 3)), *placed]) * _SHARPNESS
        indices, depths = nearest(triangles, self.width * _SHARPNESS, _HEIGHT * _SHARPNESS)
        normals = np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0])
        normals /= np.copysign(np.linalg.norm(normals, axis=1) + 1e-12, normals[:, 2])[:, None]
        owners = np.repeat(np.arange(len(parts)), [len(each) for each in placed]).astype(int)
        tints = np.array([colors.get(it.instance.key, [_GREY] * 3) for it in parts]).reshape(-1, 3)
        lit = tints[owners] * (0.74 + 0.26 * normals @ _LIGHT)[:, None]
        # The last entry of each is the paper's, which the index -1 takes.
        pixels = np.vstack([lit, [255.0] * 3])[indices]
        owners, normals = np.append(owners, -1), np.vstack([normals, [0.0, 0.0, 1.0]])
        is_edge = np.zeros(indices.shape, dtype=bool)
        for side in (0, 1):
            beside = np.roll(indices, 1, side)
            at = np.nonzero(indices != beside)  # Only where two triangles meet can there be an edge.
            one, other = indices[at], beside[at]
            is_edge[at] |= (owners[one] != owners[other]) | (
                (normals[one] * normals[other]).sum(axis=1) < 0.6
            )
        pixels[is_edge] *= 0.55
        return pixels, depths / _SHARPNESS


def _balloons(view: _View, setups: dict[int, Setup]) -> Iterator[Html]:
    """Yields the balloons with the axes' numbers.

    Each stands beside the picture, and points at its axis's block that is nearest to that side.
    """
    for side, sign in enumerate((-1, 1)):
        ends = []
        for number in list(setups)[side::2]:
            blocks = np.array([tuple(block.origin) for block in setups[number].layout.blocks])
            x, y, _ = max(moved(view.matrix, blocks).tolist(), key=lambda at: sign * at[0])
            ends.append((y, x + view.left, number))
        across, height = _WIDTH / 2 + sign * (view.width / 2 + 24), -10.0
        for rank, (y, x, number) in enumerate(sorted(ends)):
            height, color = (
                min(max(y - 20, height + 22), _HEIGHT - 22.0 * (len(ends) - rank)),
                color_of(number),
            )
            yield tag("path", d=f"M{across:.1f} {height:.1f}L{x:.1f} {y:.1f}", stroke=color)
            yield tag("circle", cx=x, cy=y, r=2, fill=color)
            yield tag("circle", cx=across, cy=height, r=9, fill=color)
            yield tag(
                "text", number, x=across, y=height + 4, text_anchor="middle", fill="#fff", class_="title"
            )


def _corners(part: PlacedPart) -> Array:
    return np.array(corners_of(part.form.plain_box))


def _triangles(part: PlacedPart, scale: float) -> Array:
    """Returns a part's triangles in its own frame.

    One with more faces than its pixels can show is drawn as its box.
    """
    most_faces = min(max((part.across * scale / _PIXELS_OF_A_FACE) ** 2, _FEW_FACES), _MOST_FACES)
    points, facets = _mesh(part.instance, 0.5 / scale, most_faces)
    triangles: Array = (
        np.array(list(map(tuple, points)))[np.array(facets)] if facets else _corners(part)[np.array(_BOX)]
    )
    return triangles


def _mesh(
    instance: Instance, tolerance: float, most_faces: float
) -> tuple[Sequence[FreeCAD.Vector], Sequence[Sequence[int]]]:
    item = instance.item
    if item.role is Role.MESH:
        points, facets = item.obj.Mesh.Topology
        back = item.obj.Mesh.Placement.inverse()
        return list(map(back.multVec, points)), facets
    if item.role not in (Role.SHAPE, Role.GUIDE) or not 0 < item.shape.countElement("Face") <= most_faces:
        return [], []
    # Meshing the shape itself would change its box, and what the window shows.
    copy = without_names(unplaced(item.shape)).copy()
    try:
        return MeshPart.meshFromShape(Shape=copy, LinearDeflection=tolerance, AngularDeflection=0.9).Topology
    except (Part.OCCError, RuntimeError):  # a broken shape is no reason to have no report
        return [], []
