"""Measuring shapes, and making rows that no catalog has."""

from dataclasses import replace

import Part
import pytest

from LinearGuideWB.geometry.rail_solid import rail_shape


def near(expected):
    return pytest.approx(expected, abs=0.001)


def box(shape):
    """(x from, x to, y from, y to, z from, z to)"""
    b = shape.BoundBox
    return (b.XMin, b.XMax, b.YMin, b.YMax, b.ZMin, b.ZMax)


def bores(shape):
    """(x, y, diameter, z from, z to) of each upright cylinder, in the order of the faces."""
    found = []
    for face in shape.Faces:
        surface = face.Surface
        if isinstance(surface, Part.Cylinder) and abs(surface.Axis.z) > 0.999:
            found.append((surface.Center.x, surface.Center.y, 2 * surface.Radius, *box(face)[4:]))
    return found


def assert_flat(shape, name, normal, offset):
    """The face looks along `normal` and lies at `offset` along it."""
    face = shape.getElement(name)
    assert tuple(face.normalAt(0, 0)) == near(normal), name
    for vertex in face.Vertexes:
        assert sum(p * n for p, n in zip(vertex.Point, normal)) == near(offset), name


def assert_sound(shape, solids=1):
    assert shape.ShapeType == ("Solid" if solids == 1 else "Compound")
    assert len(shape.Solids) == solids
    assert shape.isValid()
    assert all(solid.Volume > 0 for solid in shape.Solids)


def stations(guide, holes):
    return [guide.rail.pitch * (index + 0.5) for index in range(holes)]


def rail_of(guide, holes, **options):
    """A whole number of pitches long."""
    return rail_shape(guide, holes * guide.rail.pitch, stations(guide, holes), **options)


def with_rail(guide, **fields):
    return replace(guide, rail=replace(guide.rail, **fields))


def with_block(guide, **fields):
    return replace(guide, block_spec=replace(guide.block, **fields))
