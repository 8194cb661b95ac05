"""After any edit, undo or reopening, each check shows what a fresh reading of the document gives."""

import contextlib
import random

import FreeCAD
import pytest
from FreeCAD import Vector

from LinearGuideWB import api
from LinearGuideWB.assembly import kinds
from LinearGuideWB.objects.check import evaluate
from LinearGuideWB.observer.memory import memory

from ..recognition.build import Slide
from .build import DUTY, SEEDS, axis_upon, box, on_blocks, slide, upon

STEPS = 40


def machine(doc):
    """Two stacked axes of ours with parts in and out of containers, and an adopted one beside them."""
    lower, table = slide(doc, "HGH20CA", (320, 420, 12), stroke=400)
    upper = axis_upon(table)
    plate = on_blocks(upper, "Plate", (200, 200, 10))
    head = doc.addObject("App::Part", "Head")
    head.addObjects([plate, upon(plate, "Motor", (60, 60, 120))])
    upon(table, "Sensor", (20, 20, 20), offset=(140, 0))
    plain = Slide(doc)
    doc.addObject("App::Part", "Station").addObjects(plain.parts)
    doc.Station.Placement.Base.y = 1500
    doc.recompute()
    api.make_check(doc, upper, [head], required_life_km=2e6, **DUTY)
    api.make_check(doc, lower, [table], required_life_km=2e6, **DUTY)
    api.check_machine(doc, **DUTY)


class User:
    """Each method is one thing that a user may do."""

    def __init__(self, doc, seed):
        self.doc, self.dice = doc, random.Random(seed)

    def any(self, *kinds_of_object):
        found = [obj for obj in self.doc.Objects if obj.TypeId in kinds_of_object and not kinds.kind_of(obj)]
        return self.dice.choice(found)

    def ours(self, kind):
        return self.dice.choice(kinds.objects_of(self.doc, kind))

    def move_a_part(self):
        step = self.dice.choice([(0, 0, 1), (0, 0, -1), (30, 0, 0), (0, 0, 400), (0, 0, -400)])
        self.any("Part::Box", "App::Link", "App::Part").Placement.Base += Vector(*step)

    def resize_a_part(self):
        self.any("Part::Box").Height = self.dice.choice([10, 12, 200])

    def add_a_part(self):
        upon(self.any("Part::Box"), "New", (50, 50, 50), self.dice.choice([0, 1, 60]))

    def link_a_part(self):
        link, source = self.doc.addObject("App::Link", "Copy"), self.any("Part::Box")
        link.LinkedObject, link.Placement = source, source.Placement
        link.Placement.Base += Vector(0, 0, source.Height.Value)

    def delete_a_part(self):
        self.doc.removeObject(self.any("Part::Box").Name)

    def delete_a_block(self):
        self.doc.removeObject(self.ours(kinds.BLOCK).Name)

    def hide_or_show(self):
        part = self.any("Part::Box")
        part.Visibility = not part.Visibility

    def rename(self):
        self.any("Part::Box", "App::Part").Label = f"Name {self.dice.randrange(1000)}"

    def regroup(self):
        part, holder = self.any("Part::Box"), self.any("App::Part")
        if (old := part.getParentGeoFeatureGroup()) is not None:
            old.removeObject(part)
        else:
            holder.addObject(part)

    def mark(self):
        part = self.any("Part::Box", "App::Part")
        mark, value = self.dice.choice([(api.set_mass, 40), (api.set_mass, None), (api.set_density, 2700)])
        mark(part, value)

    def jog(self):
        api.move_carriage(self.ours(kinds.AXIS), self.dice.choice([0, 60, 130]))

    def move_an_axis(self):
        self.ours(kinds.AXIS).Placement.Base += Vector(0, 0, self.dice.choice([-500, -1, 1, 500]))

    def change_the_model(self):
        api.edit(self.ours(kinds.AXIS), model=self.dice.choice(["HGH15CA", "HGH20CA", "HGH25CA"]))

    def change_an_input(self):
        changes = [{"acceleration": 20}, {"acceleration": None}, {"default_density": None}]
        changes += [{"exclude_hidden": True}, {"default_density": 2700}, {"missing_mass": 3}]
        api.edit(self.ours(kinds.CHECK), **self.dice.choice(changes))

    def type_a_property(self):
        self.ours(kinds.CHECK).LoadFactor = self.dice.choice([1.2, 2.0])

    def pick_a_part(self):
        check, name = self.ours(kinds.CHECK), self.dice.choice(["MovingParts", "ExcludedParts"])
        setattr(check, name, [*getattr(check, name), (self.any("Part::Box", "App::Link"), "")])

    def add_a_load(self):
        api.add_payload(self.ours(kinds.CHECK), self.dice.choice([2, 80]), (20, 0, 100))

    def add_a_check(self):
        api.make_check(self.doc, self.ours(kinds.AXIS), [self.any("Part::Box")], **DUTY)

    def delete_a_check(self):
        self.doc.removeObject(self.ours(kinds.CHECK).Name)

    def add_a_far_part(self):
        box(self.doc, "Far", (10, 10, 10), (5000, 0, 0))


EDITS = [name for name in vars(User) if not name.startswith("_") and name not in ("any", "ours")]


@contextlib.contextmanager
def without_memory():
    """What was remembered comes back afterwards, so that a fault in it can still build up."""
    kept = dict(vars(memory))
    vars(memory).update({name: {} for name, value in kept.items() if isinstance(value, dict)})
    try:
        yield
    finally:
        vars(memory).update(kept)


def assert_fresh(doc, story):
    with without_memory():
        fresh = {check: evaluate(check) for check in api.checks(doc)}
    for check, result in fresh.items():
        figures = (result.life_km or 0, result.static_safety or 0, result.mass_kg or 0)
        assert (check.Status, check.LifeKm, check.StaticSafety, check.MovingMassKg) == pytest.approx(
            (result.status, *figures)
        ), (check.Label, story)
        assert check.Messages == [*result.questions, *result.failures, *result.notes], (check.Label, story)


@pytest.mark.parametrize("seed", SEEDS)
def test_no_result_is_ever_stale(doc, tmp_path, seed):
    machine(doc)
    user, story = User(doc, seed), []
    for _ in range(STEPS):
        story.append(name := user.dice.choice([*EDITS, *["undo"] * 5, "redo", "redo", "reopen"]))
        if name == "reopen":
            doc.saveAs(path := str(tmp_path / "machine.FCStd"))
            FreeCAD.closeDocument(doc.Name)
            doc = user.doc = FreeCAD.openDocument(path)
            doc.UndoMode = 1
        elif name in ("undo", "redo"):
            # FreeCAD 1.0.0 crashes where an undo removes one of its own links.
            if "link_a_part" not in story or FreeCAD.Version()[:2] != ["1", "0"]:
                getattr(doc, name)()
        else:
            doc.openTransaction(name)
            with contextlib.suppress(api.LinearGuideError, IndexError):  # refused, or nothing is left to edit
                getattr(user, name)()
            doc.recompute()
            doc.commitTransaction()
        doc.recompute()
        assert_fresh(doc, " ".join(story[-8:]))
