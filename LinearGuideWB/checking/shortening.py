"""A check's machine with a shorter stroke, which makes room for longer blocks on rails of a fixed length."""

from __future__ import annotations

import math
import re
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING, Iterator

from ..assembly import kinds
from ..document.check_fields import CheckInputs
from ..document.move_fields import move_from
from ..document.settings import Settings
from ..errors import LinearGuideError
from ..sizing.problem import Problem
from ..sizing.variants import slid
from .layout import Layout, read_layout
from .machine import Machine
from .moves_and_loads import Stretch, motions_of, stretches_of

if TYPE_CHECKING:
    from FreeCAD import DocumentObject

_ROUNDING = 1e-6


def checks_sharing(machine: Machine) -> Iterator[tuple[DocumentObject, Settings, Layout]]:
    """The other checks on any of its blocks, however they pick them."""
    layout = machine.layout
    blocks = {block.obj for block in layout.blocks}
    for doc in dict.fromkeys(obj.Document for obj in (machine.check, layout.blocks[0].obj)):
        for check in doc.findObjects("App::FeaturePython"):
            if check is machine.check or kinds.kind_of(check) != kinds.CHECK:
                continue
            with suppress(LinearGuideError):  # that check says why
                settings = CheckInputs.settings(check)
                theirs = read_layout(doc, settings.guides)
                is_same_axis = layout.axis is not None and theirs.axis is layout.axis
                if is_same_axis or not blocks.isdisjoint(block.obj for block in theirs.blocks):
                    yield check, settings, theirs


class Shortening:
    """Both the rating and the edit come from here, so that they cannot disagree."""

    def __init__(self, machine: Machine) -> None:
        self._machine, self._axis = machine, machine.layout.axis
        self.owner: DocumentObject = self._axis or machine.check  # of the Stroke and the Position
        self._position: float = self.owner.Position.Value
        self._bound: dict[str, str] = dict(self.owner.ExpressionEngine)
        self._problems: dict[tuple[float | None, float], Problem] = {}

    def arguments(self, stroke: float | None, block_length: float) -> dict[str, float]:
        """For an edit of the owner. None keeps the stroke. Raises where the machine cannot take it."""
        position = min(self._position, stroke or math.inf, self._free_travel(block_length)[0])
        changes = {"Position": position} if position < self._position - _ROUNDING else {}
        if stroke:
            changes["Stroke"] = stroke - (0.0 if self._axis else self._machine.settings.start)
        for name in changes.keys() & self._bound.keys():
            raise LinearGuideError(f"{name} of {self.owner.Label} is bound to {self._bound[name]}.")
        for name, follower in self._followers if changes else ():
            if name in changes:
                raise LinearGuideError(f"{follower} follows the {name} by an expression.")
        if stroke:
            self._require_no_need_past(stroke)
        return {name.lower(): value for name, value in changes.items()}

    def _require_no_need_past(self, stroke: float) -> None:
        for name, start, end in self._stretches:
            if end is not None and end > stroke + _ROUNDING:
                raise LinearGuideError(f"{name} reaches to {end:g} mm.")
            if start >= stroke:
                raise LinearGuideError(f"{name} starts at {start:g} mm.")

    def way_back(self, stroke: float) -> float:
        """How far an axis's carriage stands past the stroke. Free blocks stay: the stroke shifts instead."""
        return self._position - stroke if self._axis and self._position > stroke + _ROUNDING else 0.0

    def problem(self, stroke: float | None, block_length: float) -> Problem:
        """Still on the present guide. A load's window that is open at its end needs no change."""
        posed = self._machine.problem
        position = self.arguments(stroke, block_length).get("position", self._position)
        if stroke is None:  # a longer block still leaves moving rails less room on either side
            if self._axis or not posed.rail_moves:
                return posed
            position = max(position, self._machine.stroke - self._free_travel(block_length)[1])
            return self._problems.setdefault((None, position), replace(posed, position=position))
        if not posed.rail_moves:
            position = posed.position  # it has no bearing, and so need not split the batches
        elif self._axis:
            position = stroke - position
        else:
            position = max(position, stroke - self._free_travel(block_length)[1])
        if (stroke, position) not in self._problems:
            moves = (
                move_from(name, m, m.stroke or stroke - m.start) for name, m in self._motions if m.weight
            )
            shortened = replace(posed, moves=tuple(moves), position=position)
            self._problems[stroke, position] = slid(shortened, self.way_back(stroke) * posed.rail_moves)
        return self._problems[stroke, position]

    def _free_travel(self, block_length: float) -> tuple[float, float]:
        """Of the moving member, backward and forward. An axis places its blocks by itself."""
        if self._axis:
            return math.inf, math.inf
        behind, ahead = (max(room - block_length / 2, 0.0) for room in self._rail_from_middles)
        return (ahead, behind) if self._machine.problem.rail_moves else (behind, ahead)

    @cached_property
    def _rail_from_middles(self) -> tuple[float, float]:
        return self._machine.layout.free_travel(from_middles=True)

    @cached_property
    def _settings(self) -> Settings:
        """Without an axis, the check's own move is what gets shorter."""
        settings = self._machine.settings
        return settings if self._axis else Settings(**{**vars(settings), "stroke": None})

    @cached_property
    def _motions(self) -> list[tuple[str, Settings]]:
        return motions_of(self._machine.check.Label, self._settings)

    @cached_property
    def _stretches(self) -> list[Stretch]:
        found = stretches_of(self._machine.check.Label, self._settings)
        for check, settings, _ in checks_sharing(self._machine):
            with suppress(LinearGuideError):
                found += stretches_of(check.Label, settings)
        return found

    @cached_property
    def _followers(self) -> list[tuple[str, str]]:
        """What changes with the Stroke or the Position, in a way that no rating can foresee."""
        owner = self.owner
        named = "|".join(map(re.escape, (owner.Name, owner.Label, f"<<{owner.Label}>>")))
        return [
            (name, f"{path.lstrip('.')} of {user.Label}")
            for user in dict.fromkeys((owner, *owner.InList))
            for path, expression in user.ExpressionEngine
            for name in re.findall(
                rf"(?<![\w.>])(?:(?:{named})\.{'|[.]?' * (user is owner)})(Stroke|Position)\b", expression
            )
        ]
