"""What another model on an axis does to the rest of the machine: to other carriages, and to the stroke.

Both the rating and the edit come from here, so that they cannot disagree.
"""

from __future__ import annotations

import math
import re
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING, Iterator

from ..catalog.model import CROSSED, Guide
from ..document.guides.axis_design import built_design
from ..document.guides.product import same_rail
from ..errors import LinearGuideError
from ..sizing.variants import Room
from .checks.inputs import inputs_of
from .checks.motions import has_no_stroke
from .guides.special_layout import require_support
from .model import Duty, Machine, Motion

if TYPE_CHECKING:
    from FreeCAD import DocumentObject

_ROUNDING = 1e-6


class Refitting:
    def __init__(self, machine: Machine, index: int, duty: Duty) -> None:
        assert duty.check is not None and duty.layout is not None  # Only a check asks for another model.
        self._machine, self._index, self._duty, self._layout = machine, index, duty, duty.layout
        self._axis = duty.layout.axis
        self.owner: DocumentObject = self._axis or duty.check  # It has the Stroke and the Position.
        self._position: float = self.owner.Position.Value
        self._bound: dict[str, str] = dict(self.owner.ExpressionEngine)
        self._machines: dict[float, Machine] = {}
        self._rooms: dict[tuple[int, float | None], Room] = {}
        blocks, rails = ({guide.obj for guide in side} for side in (self._layout.blocks, self._layout.rails))
        objects = [{guide.obj for guide in axis.guides} for axis in machine.axes]
        ours = [number for number, axis in enumerate(machine.axes) if axis.duties[0].layout is not None]
        self.with_the_blocks = [number for number in ours if not objects[number].isdisjoint(blocks)]
        self._on_the_rails = [it for it in ours if it not in self.with_the_blocks and objects[it] & rails]
        self.axes = [*self.with_the_blocks, *self._on_the_rails]  # This is all that a model may change.

    @property
    def options(self) -> dict[str, str]:
        """Returns the options that differ from the defaults.

        A candidate of the same series keeps them.
        """
        guides = (*self._layout.rails[:1], self._layout.blocks[0])
        return {name: choice for guide in guides for name, choice in guide.product.special_options.items()}

    @cached_property
    def follows_the_rails(self) -> bool:
        """Tells whether the stroke is whatever the rails leave."""
        return self._axis is None and self._duty.settings.stroke is None and not has_no_stroke(self._layout)

    def axes_changed_by(self, guide: Guide) -> list[int]:
        """Other blocks on its rails keep their model for as long as those do. Raises for a misfit form."""
        if guide.special_form or self._duty.blocks[0].guide.special_form:
            self._require_same_motion(guide)
        stays = not self._on_the_rails or same_rail(guide, self._duty.blocks[0].guide)
        return self.with_the_blocks if stays else self.axes

    def _require_same_motion(self, guide: Guide) -> None:
        present = self._duty.blocks[0].guide
        if guide.rail.radius != present.rail.radius:
            raise LinearGuideError(f"{guide.model} runs on another path than {present.model}.")
        forms = {guide.special_form, present.special_form}
        if CROSSED in forms and len(forms) > 1:
            raise LinearGuideError(
                "Crossed blocks carry rails, and others a table, so the machine would change."
            )
        require_support(self._layout.blocks, self._layout.on_rails, guide, can_turn=self._axis is not None)

    def room(self, number: int, stroke: float | None) -> Room:
        if (number, stroke) not in self._rooms:
            duty = self._duty if number == self._index else self._machine.axes[number].duties[0]
            room = _room_of(duty)
            is_shortened = stroke and number in self.with_the_blocks
            self._rooms[number, stroke] = room.with_stroke(stroke) if stroke and is_shortened else room
        return self._rooms[number, stroke]

    def arguments(self, stroke: float | None, block_length: float) -> dict[str, float]:
        """Returns the arguments for an edit of the owner. A stroke of None keeps the present one.

        It raises where the machine cannot take them.
        """
        position = min(self._position, stroke or math.inf, self._free_travel(block_length)[0])
        changes = {"Position": position} if position < self._position - _ROUNDING else {}
        is_shorter = block_length < self._duty.blocks[0].length - _ROUNDING
        # Otherwise shorter blocks would lengthen the stroke.
        if stroke or (self.follows_the_rails and is_shorter):
            start = 0.0 if self._axis else self._duty.settings.start
            changes["Stroke"] = (stroke or self._duty.travel.stroke) - start
        for name in changes.keys() & self._bound.keys():
            raise LinearGuideError(f"{name} of {self.owner.Label} is bound to {self._bound[name]}.")
        for name, follower in self._followers if changes else ():
            if name in changes:
                raise LinearGuideError(f"{follower} follows the {name} by an expression.")
        for name, start, end in self._stretches if stroke else ():
            if stroke and end is not None and end > stroke + _ROUNDING:
                raise LinearGuideError(f"{name} reaches to {end:g} mm.")
            if stroke and start >= stroke:
                raise LinearGuideError(f"{name} starts at {start:g} mm.")
        return {name.lower(): value for name, value in changes.items()}

    def slide(self, number: int, stroke: float | None, block_length: float) -> float:
        """Returns how far the stroke shifts against blocks without an axis, which stay where they are."""
        if number not in self.with_the_blocks:
            return 0.0
        position = self.arguments(stroke, block_length).get("position", self._position)
        if self._axis or has_no_stroke(self._layout):
            return 0.0
        travel = self._duty.travel
        return travel.position - max(position, (stroke or travel.stroke) - self._free_travel(block_length)[1])

    def way_back(self, stroke: float) -> float:
        """Returns how far an axis's carriage stands past the stroke."""
        return self._position - stroke if self._axis and self._position > stroke + _ROUNDING else 0.0

    def machine(self, stroke: float) -> Machine:
        """Returns the machine with that stroke, still on the present guide.

        An open window needs no change.
        """

        def shortened(duty: Duty) -> Duty:
            is_own = duty.check is self.owner  # Without an axis, the check's own move is what gets shorter.
            motions = [
                Motion(replace(move, stroke=stroke - move.start), is_open)
                if is_open or (is_own and not number and duty.settings.weight)
                else Motion(move, is_open)
                for number, (move, is_open) in enumerate(duty.motions)
            ]
            return replace(duty, travel=replace(duty.travel, stroke=stroke), motions=motions)

        if stroke not in self._machines:
            axes = list(self._machine.axes)
            for number in self.with_the_blocks:
                travel, duties = (
                    replace(axes[number].travel, stroke=stroke),
                    map(shortened, axes[number].duties),
                )
                axes[number] = replace(axes[number], travel=travel, duties=tuple(duties))
            self._machines[stroke] = replace(self._machine, axes=tuple(axes))
        return self._machines[stroke]

    def _free_travel(self, block_length: float) -> tuple[float, float]:
        """Returns the free travel of the moving member, backward and forward.

        An axis places its blocks by itself, so its travel is unlimited.
        """
        if self._axis or has_no_stroke(self._layout):
            return math.inf, math.inf
        behind, ahead = (max(room - block_length / 2, 0.0) for room in self._rail_from_middles)
        return (ahead, behind) if self._machine.axes[self._index].rail_moves else (behind, ahead)

    @cached_property
    def _rail_from_middles(self) -> tuple[float, float]:
        return self._layout.free_travel(from_middles=True)

    @cached_property
    def _stretches(self) -> list[tuple[str, float, float | None]]:
        """Returns the parts of the stroke that moves and loads ask for. None is wherever the stroke ends."""
        duties = (duty for number in self.with_the_blocks for duty in self._machine.axes[number].duties)
        checks = dict.fromkeys(duty.check for duty in duties if duty.check is not None)
        return [stretch for check in checks for stretch in _stretches_of(check, check is self.owner)]

    @cached_property
    def _followers(self) -> list[tuple[str, str]]:
        """Returns what changes with the Stroke or the Position, in a way that no rating can foresee."""
        owner = self.owner
        named = "|".join(map(re.escape, (owner.Name, owner.Label, f"<<{owner.Label}>>")))
        return [
            (name, f"{path.lstrip('.')} of {user.Label}")
            for user in dict.fromkeys((owner, *owner.InList))
            for path, expression in user.ExpressionEngine
            for name in re.findall(
                rf"(?<![\w.>])(?:(?:{named})\.{'|[.]?' if user is owner else ''})(Stroke|Position)\b",
                expression,
            )
        ]


def _end_of(start: float, stroke: float | None) -> float | None:
    return start + stroke if stroke else stroke


def _stretches_of(check: DocumentObject, is_shortened: bool) -> Iterator[tuple[str, float, float | None]]:
    inputs = inputs_of(check)
    own = inputs.settings
    yield (
        f"The move of {inputs.name}",
        own.start,
        None if is_shortened else _end_of(own.start, own.stroke),
    )
    yield from ((name, it.start, _end_of(it.start, it.stroke)) for _, name, it in inputs.moves)
    yield from ((name, load.start, load.end) for _, name, load in inputs.loads)


def _room_of(duty: Duty) -> Room:
    layout = duty.layout
    assert layout is not None  # plain guides get no other model
    if layout.axis is not None:
        design = built_design(layout.axis)
        return Room(design.plan, (design.rail_plan.length,))
    lengths = tuple(dict.fromkeys(rail.obj.Length.Value for rail in layout.rails))
    has_travel = layout.rails and not has_no_stroke(layout)
    return Room(
        None, lengths, layout.free_travel() if has_travel else None, duty.travel.stroke if duty.check else 0.0
    )
