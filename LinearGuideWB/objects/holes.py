"""The mounting holes object: a part with a guide's bolt pattern cut into it.

It links to its guides outside the dependency graph and watches them instead. A guide may therefore depend
on the very part that is cut, by any route, without a cycle.
"""

from __future__ import annotations

from typing import Any, Mapping, Sequence

import FreeCAD

from .. import units
from ..assembly import kinds
from ..assembly.copies import unplaced
from ..assembly.walk import Walker
from ..document import watch
from ..document.check_fields import BLOCKS, RAILS
from ..document.fields import HIDDEN, Measure, OneOf, Picks, Property, assign
from ..document.frames import container_matrix, containers_of, place, shown_by
from ..document.guides.hole_pattern import (
    AUTOMATIC,
    CLEARANCE,
    TAP,
    Hole,
    count_entering,
    drilled,
    from_numbers,
    holes_for,
)
from ..document.guides.membership import axis_of, settle
from ..document.guides.seating import guides_among
from ..document.proxy import Proxy
from ..document.settings import Settings
from ..errors import LinearGuideError

_GROUP = "Holes"
_SHAPING = frozenset(
    (
        "ShapeKey",
        "HoleCount",
        "Pitch",
        "EndDistance",
        "CatalogRow",
        "BuiltOptions",
        "RailCount",
        "BlocksPerRail",
    )
)
_BASE = Property("Base", "Link", _GROUP, "The part before the holes", is_output=False)


class _HiddenPicks(Picks):
    type = "LinkSubListHidden"


class MountingHoles(Proxy):
    KIND = kinds.HOLES
    TYPE_ID = "Part::FeaturePython"
    NAME = "MountingHoles"
    FIELDS = (
        _HiddenPicks("Guides", "guides", _GROUP, "The axes, rails or blocks whose holes are cut"),
        OneOf("HolesFor", "holes_for", _GROUP, "Whose pattern it is", (RAILS, BLOCKS)),
        OneOf(
            "HoleType",
            "hole_type",
            _GROUP,
            "Automatic: tapped, unless the guide has the thread",
            (AUTOMATIC, TAP, CLEARANCE),
        ),
        Measure(
            "Depth",
            "depth",
            _GROUP,
            "0: tap holes 2.5 diameters deep, and clearance holes through all",
            units.LENGTH,
        ),
    )
    PROPERTIES = (
        Property("Warnings", "StringList", _GROUP, "Holes that miss the part"),
        Property("Pattern", "FloatList", _GROUP, "Each hole's start, direction, diameter and depth", HIDDEN),
        Property("ShownVia", "LinkSubHidden", _GROUP, "The link that puts the part beside the guide", HIDDEN),
    )

    @classmethod
    def declare(cls, obj: FreeCAD.DocumentObject) -> None:
        super().declare(obj)
        if not _is_in_body(obj) and _BASE.name not in obj.PropertiesList:
            _BASE.add_to(obj)

    @classmethod
    def parse(cls, obj: FreeCAD.DocumentObject | None, arguments: Mapping[str, object]) -> dict[str, Any]:
        changes = super().parse(obj, arguments)
        if "guides" in changes and not changes["guides"]:
            raise LinearGuideError("guides is empty; it must be an axis, or rails or blocks.")
        return changes

    def build(self, obj: FreeCAD.DocumentObject) -> None:
        base = obj.BaseFeature if _is_in_body(obj) else obj.Base
        if base is None or not base.isDerivedFrom("Part::Feature") or not base.Shape.Solids:
            raise LinearGuideError("The holes have no solid to be cut into.")
        shape = base.Shape if _is_in_body(obj) else unplaced(base.Shape)
        pattern, sources = self._pattern(obj, settling=True)
        warnings = []
        if not pattern:
            pattern = from_numbers(obj.Pattern)
            warnings.append("Their guide is gone, so the holes stay where they were.")
        missing = len(pattern) - count_entering(shape, pattern)
        if missing:
            warnings.append(f"{missing} of the {len(pattern)} holes do not start on the part's surface.")
        result = drilled(shape, pattern)
        if not _is_in_body(obj):
            place(obj, base.Placement)
            result.Placement = obj.Placement
        obj.Shape = result
        assign(obj, "Pattern", _numbers(pattern))
        assign(obj, "Warnings", warnings)
        watch.depend(obj, sources, _matters)

    def invalidate(self, obj: FreeCAD.DocumentObject) -> None:
        """A part that moves together with its guide needs no new cut."""
        try:
            pattern, sources = self._pattern(obj, settling=False)
        except LinearGuideError:
            pattern, sources = [], set()
        now = _numbers(pattern)
        if len(now) == len(obj.Pattern) and all(abs(a - b) < 1e-5 for a, b in zip(now, obj.Pattern)):
            watch.depend(obj, sources, _matters)
        else:
            obj.touch()

    def restored(self, obj: FreeCAD.DocumentObject) -> None:
        watch.depend(obj, [watch.anything_in(obj.Document)], _matters)

    def changed(self, obj: FreeCAD.DocumentObject, name: str) -> None:
        """Moving the drilled part moves the part before the holes, and so all that is placed on that."""
        is_moved = name == "Placement" and "Recompute" not in obj.State and not _is_in_body(obj)
        if is_moved and (base := getattr(obj, "Base", None)) is not None:
            place(base, obj.Placement)

    def _pattern(self, obj: FreeCAD.DocumentObject, settling: bool) -> tuple[list[Hole], set[watch.Source]]:
        part = obj if _is_in_body(obj) or obj.Base is None else obj.Base
        placers = [obj, part, *containers_of(part)]
        matrix = container_matrix(part) * part.Placement.toMatrix()
        if obj.ShownVia:
            source, linked, through = shown_by(obj.ShownVia[0], "".join(obj.ShownVia[1][:1]))
            if source is not None:
                matrix, placers = linked, placers + through
        pattern, sources = pattern_in(matrix, self.settings(obj), settling)
        return pattern, sources.union(map(watch.source, placers))


def pattern_in(
    part_matrix: FreeCAD.Matrix, settings: Settings, settling: bool = False
) -> tuple[list[Hole], set[watch.Source]]:
    """The holes in the own frame of a part that has this global matrix, and what they depend on."""
    if not abs(abs(part_matrix.determinant()) - 1) < 1e-6:
        raise LinearGuideError("The part is scaled, so holes cut into it would not be of their true size.")
    kind = kinds.RAIL if settings.holes_for == RAILS else kinds.BLOCK
    guides = guides_among(Walker().walk(settings.guides).instances, kind)
    axes = {axis for guide in guides if (axis := axis_of(guide.obj)) is not None}
    if settling and axes:
        for axis in axes:
            settle(axis)
        return pattern_in(part_matrix, settings)
    into_part = part_matrix.inverse()
    pattern = [
        hole
        for guide in guides
        if not guide.obj.Shape.isNull()
        for hole in holes_for(guide, into_part, settings.hole_type, settings.depth)
    ]
    return pattern, set(map(watch.source, axes.union(at.obj for g in guides for at in g.instance.upward())))


def _is_in_body(obj: FreeCAD.DocumentObject) -> bool:
    return obj.isDerivedFrom("PartDesign::Feature")


def _numbers(pattern: Sequence[Hole]) -> list[float]:
    return [number for hole in pattern for number in hole.numbers()]


def _matters(property_name: str) -> bool:
    return property_name in _SHAPING or watch.moves_things(property_name)
