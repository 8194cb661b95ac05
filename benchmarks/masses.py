"""Weighing, and checking again."""

from __future__ import annotations

import itertools
import math

import Part
from FreeCAD import DocumentObject, Vector

from LinearGuideWB import api
from LinearGuideWB.assembly.shapes.solids import clear_cache
from LinearGuideWB.observer.memory import memory

from .machines import SHAPES, STEEL, carriage_of, checked_axis, edit, links, new_document, solids
from .timing import Time, in_turns, timed


def linked(shapes: str) -> list[Time]:
    doc = new_document()
    return _weigh(carriage_of(doc, links(doc, solids(doc, shapes, 50), 2000)), rounds=3)


def different(shapes: str) -> list[Time]:
    doc = new_document()
    return _weigh(carriage_of(doc, solids(doc, shapes, 500)), rounds=7)


def again(shapes: str) -> list[Time]:
    doc = new_document()
    parts, numbers = solids(doc, shapes, 500), itertools.count(1000)
    _, check = checked_axis(doc, [carriage_of(doc, parts)])

    def after_an_edit() -> Time:
        shape, before = SHAPES[shapes](next(numbers)), check.LifeKm
        shape.Placement = parts[250].Placement
        took = timed(lambda: edit(doc, parts[250], "Shape", shape))
        assert check.LifeKm != before
        return took

    def from_scratch() -> Time:
        before = check.LifeKm, check.StaticSafety, check.MovingMassKg, check.Messages
        clear_cache()
        memory.clear()
        check.touch()
        took = timed(doc.recompute)
        assert (check.LifeKm, check.StaticSafety, check.MovingMassKg, check.Messages) == before
        return took

    return in_turns(5, after_an_edit, from_scratch)


def _weigh(carriage: DocumentObject, rounds: int) -> list[Time]:
    found = {}

    def ours() -> None:
        weighed = api.mass_properties([carriage])
        found["ours"] = weighed.mass, *weighed.center

    def with_nothing_cached() -> Time:
        clear_cache()
        return timed(ours)

    def solid_by_solid() -> None:
        volume, moment = 0.0, Vector()
        for solid in Part.getShape(carriage).Solids:
            share = solid.Volume
            volume += share
            moment += solid.CenterOfMass * share
        found["baseline"] = volume * STEEL * 1e-9, *(moment / volume)

    times = in_turns(rounds, with_nothing_cached, lambda: timed(solid_by_solid))
    assert all(math.isclose(*pair, rel_tol=1e-7) for pair in zip(found["ours"], found["baseline"]))
    return times
