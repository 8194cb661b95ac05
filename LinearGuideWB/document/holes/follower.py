"""Keeps the stored bolts of mounting holes in line with their guide.

In an assembly a drag, the solver and an axis each move their own things at their own time. Holes there, and
those in another file, therefore look at the guide only once a recompute has ended. Even then, a table that
has moved without its blocks, or the reverse, is no reason to drill it anew.
"""

from __future__ import annotations

from typing import Callable, Sequence

import FreeCAD

from ...errors import LinearGuideError
from ...observer import watch
from ..check_fields import BLOCKS
from ..fields import assign
from ..frames import same_matrix
from ..guides.hole_pattern import Bolt, from_numbers, to_numbers
from ..guides.membership import settle
from . import movement
from .references import Mounting, mounting_of

_SHAPING = frozenset(
    ("ShapeKey", "HoleCount", "Pitch", "EndDistance", "CatalogRow", "BuiltOptions")
    + ("RailCount", "BlocksPerRail", "Label")
)
_GONE = "Their guide is gone, so the holes stay where they were."
_NOT_SAVED = "This file is only partly loaded, so it cannot be saved with these holes. Open it."
_STAY = "so the holes stay where they were. Put that right, or edit the holes and press Drill here."

# This says whether some of the bolts start on the part's surface.
LiesAgainst = Callable[[Sequence[Bolt]], bool]


class Follower:
    """Holds what one object of holes remembers between recomputes. None of it is saved."""

    def __init__(self) -> None:
        self.is_stale = True  # something has changed since the last look at the guide
        self.is_resetting_place = False  # the next look takes the part as it stands
        self.misplacement = ""  # This says why the holes do not follow.
        self.axes: str | None = None  # their labels; None until the machine has been seen
        self._has_shifted = self._is_gone = self._is_unsaved = False
        # This is the part's matrix when it last agreed with its guide.
        self._part_matrix: FreeCAD.Matrix | None = None

    def warnings(self) -> list[str]:
        return ([_GONE] if self._is_gone else []) + ([_NOT_SAVED] if self._is_unsaved else [])

    def restored(self, obj: FreeCAD.DocumentObject) -> None:
        self._is_gone = _GONE in obj.Warnings
        watch.depend(obj, [watch.anything_in(obj.Document)], _matters)

    def needs_new_cut(self, obj: FreeCAD.DocumentObject) -> bool:
        """Tells whether a change that the watcher has seen calls for a new cut.

        A part that moves together with its guide needs none.
        """
        self.is_stale = True
        try:
            mounting = self._look(obj)
            if mounting is None or _waits_for_rest(obj, mounting):
                return False
            if not movement.is_same(mounting.pattern(), from_numbers(obj.Bolts), 1e-5):
                return True
        except LinearGuideError:
            return True
        watch.depend(obj, mounting.sources(), _matters)
        return False

    def follow_in_recompute(self, obj: FreeCAD.DocumentObject) -> None:
        self.is_stale, mounting = True, self._look(obj)
        if mounting is None or _waits_for_rest(obj, mounting):
            return
        for axis in mounting.axes:
            settle(axis)
        mounting = self._look(obj) or mounting
        pattern = mounting.pattern()
        self._is_gone, self.is_stale, self.is_resetting_place, self.misplacement = (
            not pattern,
            False,
            False,
            "",
        )
        if pattern:
            assign(obj, "Bolts", to_numbers(pattern))
            assign(obj, "Seat", movement.middle_of(pattern))
        watch.depend(obj, mounting.sources(), _matters)

    def follow_at_rest(self, obj: FreeCAD.DocumentObject, lies_against: LiesAgainst) -> bool:
        """Returns whether the holes must be built anew."""
        was_gone = self._is_gone
        try:
            mounting = self._look(obj)
            if mounting is None:
                self.misplacement = ""
                return False
            if not mounting.is_settled():
                return False
            self.is_stale = False
            watch.depend(obj, mounting.sources(), _matters)
            if not _waits_for_rest(obj, mounting):  # it may just have left its assembly, or lost its guide
                return not movement.is_same(mounting.pattern(), from_numbers(obj.Bolts)) and not was_gone
            pattern, self.misplacement = mounting.pattern(), ""
            self._is_gone = not pattern
            is_new = bool(pattern) and self._take(obj, mounting, pattern, lies_against)
        except LinearGuideError as error:
            self.misplacement = str(error)
            return False
        if is_new and obj.Document.Partial:
            self._is_unsaved = True
            FreeCAD.Console.PrintWarning(f"{obj.Label} in {obj.Document.Label}: {_NOT_SAVED}\n")
        return is_new or self._is_gone != was_gone

    def _look(self, obj: FreeCAD.DocumentObject) -> Mounting | None:
        mounting = mounting_of(obj)
        if mounting is not None:
            self.axes = ", ".join(sorted(axis.Label for axis in mounting.axes))
        return mounting

    def _take(
        self, obj: FreeCAD.DocumentObject, mounting: Mounting, pattern: list[Bolt], lies_against: LiesAgainst
    ) -> bool:
        is_resetting_place, self.is_resetting_place = self.is_resetting_place, False
        key, is_same = movement.joint_key(mounting), movement.is_same(pattern, from_numbers(obj.Bolts))
        is_meant = is_resetting_place or obj.JointKey not in ("", key)
        if not is_same and movement.is_torn(mounting):
            raise LinearGuideError(
                f"{movement.TORN.format(obj.HolesFor)}, so the holes stay where they were."
            )
        if not is_same and not is_resetting_place:
            if not is_meant:
                self._require_no_shift(obj, mounting, pattern)
            if not lies_against(pattern):
                raise LinearGuideError(f"The part does not lie against its {obj.HolesFor}, {_STAY}")
        self._has_shifted, self._part_matrix = False, mounting.part_matrix
        assign(obj, "JointKey", key)
        if not is_same:
            obj.Bolts = to_numbers(pattern)
        if is_meant:
            assign(obj, "Seat", movement.middle_of(from_numbers(obj.Bolts)))
        return not is_same

    def _require_no_shift(self, obj: FreeCAD.DocumentObject, mounting: Mounting, pattern: list[Bolt]) -> None:
        """Raises if the part and its guide have shifted against each other.

        Rails may move on their bed, as by an offset. Only the bed must not leave them behind.
        """
        has_stayed = self._part_matrix is not None and same_matrix(self._part_matrix, mounting.part_matrix)
        if obj.HolesFor != BLOCKS and (has_stayed or mounting.is_placed_on_a_part()):
            return
        present = from_numbers(obj.Bolts)
        shift = movement.shift(pattern, movement.middle_of(present))
        is_off = min(shift, movement.shift(pattern, obj.Seat)) > movement.SAME
        if is_off and (self._has_shifted or movement.is_same_layout(pattern, present)):
            self._has_shifted = True
            moved = f"have moved {round(shift, 3):g} mm against each other"
            raise LinearGuideError(f"The part and its {obj.HolesFor} {moved}, {_STAY}")


def _waits_for_rest(obj: FreeCAD.DocumentObject, mounting: Mounting) -> bool:
    return bool(obj.MachineTies) or mounting.is_in_assembly()


def _matters(property_name: str) -> bool:
    return property_name in _SHAPING or watch.moves_things(property_name)
