"""Seeded nests of containers, links, arrays and copies, against FreeCAD's own placing of the shapes.

Part.getShape misplaces two kinds of array, which are left to test_links.py.
"""

import random

import Draft
import pytest

from LinearGuideWB.assembly import marks
from LinearGuideWB.assembly.walk import walk

from .build import Vector, add, askew, assert_as_freecad_shows, body, brick, link, link_array, part, reopen


def nest(doc, rng, depth):
    def inner():
        return nest(doc, rng, depth - 1)

    def somewhere():
        place = askew(rng.uniform(1, 9))
        place.Base = place.Base * 50  # so that no two solids of one shape overlap
        return place

    def link_group():
        members = add(doc, "App::LinkGroup", "Members")
        members.setLink([inner(), inner()])
        return members

    def link_into():
        member = inner()
        holder = part(doc, "Holder", [], somewhere())
        holder.Group = [member]
        return link(doc, (holder, f"{member.Name}."), LinkTransform=rng.random() < 0.5)

    def draft_array():
        source = inner()
        use_link = source.TypeId != "App::Link" and rng.random() < 0.5
        return Draft.make_polar_array(source, 2, 100, Vector(50, 0, 0), use_link=use_link)

    makers = [
        lambda: add(doc, "App::Part", "Part", Group=[inner(), inner()]),
        lambda: link(doc, inner(), LinkTransform=rng.random() < 0.5, Scale=rng.choice([1, 1, 2])),
        lambda: add(doc, "Part::Compound", "Compound", Links=[inner(), inner()]),
        lambda: link_array(doc, inner(), [somewhere(), somewhere()], expanded=rng.random() < 0.5),
        link_group,
        link_into,
        draft_array,
    ]
    obj = rng.choice(makers)() if depth else rng.choice([brick, body])(doc)
    obj.Placement = somewhere()
    if not depth and rng.random() < 0.5:
        marks.set_density(obj, 1000)  # the default's figure, but it makes the walk take copies apart
    doc.recompute()
    return obj


@pytest.mark.parametrize("seed", range(40))
def test_mass_is_where_freecad_shows_it(doc, tmp_path, seed):
    name = nest(doc, random.Random(seed), 3).Name
    assert_as_freecad_shows(doc.getObject(name))
    result = assert_as_freecad_shows(reopen(doc, folder=tmp_path).getObject(name))
    instances = [found.instance for found in result.parts]
    assert [walk([instance.pick]).instances for instance in instances] == [[i] for i in instances]
