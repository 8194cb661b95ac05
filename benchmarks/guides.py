"""Rails, carriages, and the selection of a guide."""

from __future__ import annotations

import itertools
import math

import FreeCAD
import Part
from FreeCAD import Vector

from LinearGuideWB import api
from LinearGuideWB.catalog import library
from LinearGuideWB.document.guides.product import product_of
from LinearGuideWB.geometry import block_solid
from LinearGuideWB.geometry.rail_solid import START_FACE

from .machines import MODEL, checked_table, edit, new_document
from .timing import Time, in_turns, timed


def version() -> str:
    return ".".join(FreeCAD.Version()[:3])


def rail() -> list[Time]:
    doc = new_document()
    obj = api.make_rail(doc, MODEL, length=4000)
    lengths = itertools.count(3999, -1)  # never the same, so no cache helps

    def boolean_cut() -> Time:
        spec, tools = product_of(obj).guide.rail, []
        for hole in range(obj.HoleCount):
            x = obj.EndDistance.Value + hole * spec.pitch
            seat, bore, head = (
                spec.height - spec.counterbore_depth,
                spec.hole_diameter,
                spec.counterbore_diameter,
            )
            steps = [
                (0, -1),
                (bore, -1),
                (bore, seat),
                (head, seat),
                (head, spec.height + 1),
                (0, spec.height + 1),
            ]
            outline = Part.makePolygon([Vector(x + diameter / 2, 0, z) for diameter, z in [*steps, steps[0]]])
            tools.append(Part.Face(outline).revolve(Vector(x, 0, 0), Vector(0, 0, 1), 360))
        bar = obj.Shape.getElement(START_FACE).extrude(Vector(obj.Length.Value, 0, 0))
        tool, cut = Part.makeCompound(tools), []
        took = timed(lambda: cut.append(bar.cut(tool)))
        assert math.isclose(cut[0].Volume, obj.Shape.Volume, rel_tol=1e-6)
        return took

    return in_turns(10, lambda: timed(lambda: edit(doc, obj, "Length", next(lengths))), boolean_cut)


def carriage() -> list[Time]:
    doc = new_document()
    axis = api.make_axis(doc, MODEL)
    parts, steps = [*api.rails_of(axis), *api.blocks_of(axis)], 10

    def drag() -> Time:
        shapes, before = [part.Shape for part in parts], parts[-1].Placement.Base.x
        took = timed(lambda: edit(doc, axis, "Position", axis.Position.Value + 1), steps)
        assert all(part.Shape.isPartner(shape) for part, shape in zip(parts, shapes))
        assert math.isclose(parts[-1].Placement.Base.x, before + steps)
        return took

    def build_blocks() -> Time:
        other = new_document()
        took = timed(lambda: [_new_block(other) for _ in parts[2:]])
        FreeCAD.closeDocument(other.Name)
        return took

    return in_turns(30, drag, build_blocks)


def _new_block(doc: FreeCAD.Document) -> None:
    block_solid._build.cache_clear()
    api.make_block(doc, MODEL)


def selection() -> tuple[Time, Time]:
    axis, check = checked_table(new_document())
    [ranking] = in_turns(10, lambda: timed(lambda: api.select(check)))
    ranked, checked = api.select(check), []

    def check_each_model() -> None:
        for candidate in [*ranked, *ranked.failing]:
            api.edit(axis, model=candidate.model)
            checked.append(check.LifeKm)

    one_by_one = timed(check_each_model)
    assert all(checked) and len(checked) + len(ranked.unfit) == sum(
        not guide.special_form for guide in library.all_guides()
    )
    return ranking, one_by_one
