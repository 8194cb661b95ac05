"""The mounting holes object: a part with a guide's bolt pattern cut into it.

It links to its guides outside the dependency graph and watches them instead. A guide may therefore depend
on the very part that is cut, by any route, without a cycle.
"""

from __future__ import annotations

from functools import cached_property
from typing import Any, Mapping, Sequence

import FreeCAD

from .. import units
from ..assembly import kinds
from ..assembly.tree.roles import body_of
from ..document.check_fields import BLOCKS, RAILS
from ..document.fields import HIDDEN, Flag, Measure, OneOf, Picks, Property, assign
from ..document.frames import place
from ..document.guides.hole_pattern import Bolt, from_numbers
from ..document.holes import callouts
from ..document.holes.bores import (
    AUTOMATIC,
    CLEARANCE,
    TAP,
    Bore,
    bores_in,
    drilled,
    pattern_numbers,
)
from ..document.holes.callouts import ERROR, SKIP, WARNING
from ..document.holes.feature import is_in_body, undrilled_shape, write_callouts
from ..document.holes.follower import Follower
from ..document.joints.drilled import undrilled
from ..document.proxy import Proxy
from ..document.recomputing import one_by_one
from ..document.stored_format import require_known_format
from ..errors import LinearGuideError
from ..migrations import migrate
from ..observer import watch

_GROUP = "Holes"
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
        Flag("Counterbore", "counterbore", _GROUP, "Sink the heads of bolts that go through this part"),
        OneOf(
            "OutsideMaterial",
            "outside_material",
            _GROUP,
            "What comes of holes that leave the part. Skip misses where the guide lies on several parts",
            (ERROR, SKIP, WARNING),
        ),
    )
    PROPERTIES = (
        Property("Thread", "String", _GROUP, "The thread of the bolts"),
        Property("Callouts", "StringList", _GROUP, "What a shop is to make"),
        Property("Warnings", "StringList", _GROUP, "What is wrong with the holes"),
        Property("MachineFile", "String", _GROUP, "The file that has their guide, if it is not this one"),
        Property("Errors", "StringList", _GROUP, "Those warnings that are errors", HIDDEN),
        Property("Pattern", "FloatList", _GROUP, "Each hole's start, direction, diameter and depth", HIDDEN),
        Property("Bolts", "FloatList", _GROUP, "The bolts that the holes are cut for", HIDDEN),
        Property("ShownVia", "LinkSubHidden", _GROUP, "The link that puts the part beside the guide", HIDDEN),
        Property("MachineTies", "String", _GROUP, "That link and the guides, in the machine's file", HIDDEN),
        Property("Seat", "Vector", _GROUP, "The middle of the pattern where it was put on purpose", HIDDEN),
        Property("JointKey", "String", _GROUP, "Tells whether the part's joints have changed", HIDDEN),
        Property(
            "GivenLabel", "String", _GROUP, "The label follows thread and axis while it is this", HIDDEN
        ),
    )

    _is_only_marking = False

    @cached_property
    def follower(self) -> Follower:
        return Follower()

    @classmethod
    def declare(cls, obj: FreeCAD.DocumentObject) -> None:
        super().declare(obj)
        if not is_in_body(obj) and _BASE.name not in obj.PropertiesList:
            _BASE.add_to(obj)

    @classmethod
    def parse(cls, obj: FreeCAD.DocumentObject | None, arguments: Mapping[str, object]) -> dict[str, Any]:
        changes = super().parse(obj, arguments)
        if "guides" in changes and not changes["guides"]:
            raise LinearGuideError("guides is empty; it must be an axis, or rails or blocks.")
        return changes

    @classmethod
    def bores(cls, obj: FreeCAD.DocumentObject) -> list[Bore]:
        """Returns the holes as they are cut, in the part's own frame."""
        require_known_format(obj)
        return bores_in(undrilled_shape(obj), from_numbers(obj.Bolts), cls.settings(obj))

    def execute(self, obj: FreeCAD.DocumentObject) -> None:
        if not self._is_only_marking:
            super().execute(obj)
        elif error := self._error(obj):
            try:
                raise LinearGuideError(error)
            except LinearGuideError as raised:
                raised.__traceback__ = None  # Otherwise FreeCAD would print it.
                raise

    def build(self, obj: FreeCAD.DocumentObject) -> None:
        shape, settings = undrilled_shape(obj), self.settings(obj)
        self.follower.follow_in_recompute(obj)
        bores = bores_in(shape, from_numbers(obj.Bolts), settings)
        result = drilled(shape, [b for b in bores if b.thickness or settings.outside_material != SKIP])
        errors, warnings = callouts.findings(result, bores, settings.outside_material)
        warnings += callouts.cautions(bores, settings.counterbore)
        if not is_in_body(obj):
            assert obj.Base is not None  # Otherwise there would be no shape.
            place(obj, obj.Base.Placement)
            result.Placement = obj.Placement
        obj.Shape = result
        assign(obj, "Pattern", pattern_numbers(bores))
        assign(obj, "Errors", errors)
        assign(obj, "Warnings", self.follower.warnings() + warnings)
        write_callouts(obj, bores)
        self._name(obj)
        watch.at_rest(obj)

    def invalidate(self, obj: FreeCAD.DocumentObject) -> None:
        if self.follower.needs_new_cut(obj):
            obj.touch()
        watch.at_rest(obj)

    def at_rest(self, obj: FreeCAD.DocumentObject) -> None:
        """Lets the holes follow their guide once a recompute has ended, with all that follows it."""

        def lies_against(pattern: Sequence[Bolt]) -> bool:
            return any(
                bore.is_on_surface for bore in bores_in(undrilled_shape(obj), pattern, self.settings(obj))
            )

        if "Touched" not in obj.State and not getattr(obj, "Suppressed", False):
            if self.follower.is_stale and self.follower.follow_at_rest(obj, lies_against):
                obj.touch()
                if not obj.recompute():
                    return
                obj.purgeTouched()
                _recompute(obj.InListRecursive)
            self._name(obj)
            self._mark(obj)
        if self.follower.is_stale or self._error(obj):
            watch.at_rest(obj)

    def restored(self, obj: FreeCAD.DocumentObject) -> None:
        migrate(obj)
        self.follower.restored(obj)
        watch.at_rest(obj)

    def changed(self, obj: FreeCAD.DocumentObject, name: str) -> None:
        """Moving the drilled part moves the part before the holes, and so all that is placed on that."""
        self.follower.is_resetting_place |= name in ("Guides", "HolesFor")
        is_moved = name == "Placement" and "Recompute" not in obj.State and not is_in_body(obj)
        if is_moved and (base := getattr(obj, "Base", None)) is not None:
            place(base, obj.Placement)

    def _name(self, obj: FreeCAD.DocumentObject) -> None:
        if obj.Label == obj.GivenLabel and self.follower.axes is not None:
            label = callouts.label_for(undrilled(body_of(obj) or obj).Label, obj.Thread, self.follower.axes)
            if obj.Label.rstrip("0123456789") != label:
                obj.Label = label
                obj.GivenLabel = obj.Label
                if not obj.Document.Recomputing:
                    obj.purgeTouched()

    def _error(self, obj: FreeCAD.DocumentObject) -> str:
        return " ".join(filter(None, [self.follower.misplacement, *obj.Errors]))

    def _mark(self, obj: FreeCAD.DocumentObject) -> None:
        """Sets or clears the object's error after the recompute.

        Raised during the recompute, the error would stop the Body, its links and Assembly's solver.
        """
        error, was_valid = self._error(obj), obj.isValid()
        if error == obj.getStatusString() if error else was_valid:
            return
        self._is_only_marking = True
        try:
            obj.recompute()
        finally:
            self._is_only_marking = False
        obj.purgeTouched()
        if obj.isValid() != was_valid:
            _recompute([user for user in obj.InListRecursive if kinds.kind_of(user) == kinds.CHECK])


def _recompute(objects: Sequence[FreeCAD.DocumentObject]) -> None:
    for obj in objects:
        obj.touch()
    one_by_one(objects)
