"""A machine as frozen data: rigid bodies, joined by linear axes, on a frame that stands still.

Nothing here needs FreeCAD. Points and directions are global, unless they are said to be in a carriage frame.
"""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING, Callable, Collection, NamedTuple, Sequence

import numpy as np

from ..catalog.model import Guide
from ..findings import Finding, Part
from ..progress import Progress
from ..sizing.delta.arms import Arms
from ..sizing.loads.samples import Array
from ..sizing.problem import Bed, Block, Load, Move, StaticCase
from ..units import Vector

if TYPE_CHECKING:
    from FreeCAD import DocumentObject

    from ..assembly.instance import Instance
    from ..assembly.mass.weighed import MassProperties
    from ..document.deletions import Known
    from ..document.settings import Settings
    from ..observer.memory import Source
    from .guides.layout import Layout

COVERED_BOLT, MERGED_HOLES = "covered-bolt", "merged-holes"


def transformed(load: Load, matrix: Array) -> Load:
    """Returns the same load in another frame, which may be mirrored."""
    turn = matrix[:3, :3]
    point, force, moment, *spans = np.array([load.point, load.force, load.moment, *load.spans]) @ turn.T
    point, moment = point + matrix[:3, 3], moment * np.sign(np.linalg.det(turn))
    vectors = [(x, y, z) for x, y, z in np.array([point, force, moment, *spans]).tolist()]
    return replace(load, point=vectors[0], force=vectors[1], moment=vectors[2], spans=tuple(vectors[3:]))


class Effector(NamedTuple):
    """Holds what hangs on the arms of a delta, as one of its towers sees it."""

    body: Body
    arms: Arms


class Weight(NamedTuple):
    mass: float
    center: Vector


class GuideWeight(NamedTuple):
    """Holds the weight of a rail or a block, which changes with the model."""

    name: str
    weight: Weight
    axis: int
    is_block: bool
    guide: Guide
    up: Vector


class Allowance(NamedTuple):
    """Holds the mass that a body may have beyond what is counted, or lack."""

    code: str
    parts: Sequence[Part]
    least: float
    most: float
    # This is its center, or the corners of the box that it lies in. None at all stand for the body's box.
    points: Sequence[Vector]
    key: str = ""  # By this a check can say that it does not count.


@dataclass(frozen=True, eq=False)
class Body:
    """Holds what moves as one with a carriage. The axes on it have bodies of their own."""

    weight: Weight  # This is the weight of all but the guides.
    guides: Sequence[GuideWeight]
    allowances: Sequence[Allowance]
    missing: Sequence[Part]  # broken links, of which not even the place is known
    # They bound its parts, and are worked out on demand, since few checks ask.
    corners: Callable[[], Sequence[Vector]]


class OtherSide(NamedTuple):
    """What is taken to stand, though it may be what travels."""

    bodies: Sequence[Body]  # one for each extreme place of the axes on it
    parts: Sequence[Part]


class BedMaterial(NamedTuple):
    """What the materials of the parts under the rails tell."""

    bed: str | None = None
    soft_parts: Sequence[Part] = ()  # those of plastic or wood


class Motion(NamedTuple):
    move: Move
    is_open: bool  # it goes to the end of the stroke, wherever that is


@dataclass(frozen=True)
class Travel:
    """Holds a carriage frame, and where the carriage stands in its stroke."""

    frame: Array = field(compare=False)
    stroke: float
    position: float
    sense: int = 1  # -1 where the moving member goes along -X as the position grows
    # Where the stroke is only assumed, this is the most that it may be, either way.
    bound: float | None = None

    @property
    def direction(self) -> Array:
        return self.frame[:3, 0] * self.sense


@dataclass(frozen=True, eq=False)
class Duty:
    """Holds what one check asks of an axis. An axis without a check has one that is assumed."""

    name: str
    check: DocumentObject | None
    settings: Settings
    layout: Layout | None  # It is None for guides that are plain solids.
    travel: Travel
    blocks: tuple[Block, ...]  # These and the loads are in the carriage frame.
    motions: Sequence[Motion]
    loads: tuple[Load, ...]
    static_cases: tuple[StaticCase, ...]
    tool_point: Vector
    gravity: Vector
    body: Body  # This is the body as this check has picked it.
    mass: MassProperties  # This is the mass of that body and all above it.
    payloads: Sequence[MassProperties]  # These are those that are parts of the model.
    # This is the second moment of all those parts, less that of their point masses.
    second_moment: Callable[[Progress | None], Array]
    dismissed: frozenset[str] = frozenset()  # the keys of the parts that it excludes
    old_blocks: Sequence[tuple[Vector, float, Sequence[Instance]]] = ()  # the user's own on its rails
    beds: tuple[Bed, ...] = ()
    questions: Sequence[Finding] = ()  # The checks below have these open questions too.
    findings: Sequence[Finding] = ()  # These are all others.
    known: Known = field(default_factory=dict)
    defaults: Collection[str] = ()  # the arguments that are left as they were
    fitting_models: Sequence[Sequence[Guide]] = ()  # what each adopted block may be, where no label tells
    is_linked: bool = False  # a link shows its axis here, away from where it is modelled
    is_foreign: bool = False  # Its check is in another file, and cannot see this machine.
    drive_line: tuple[float, float] | None = None  # It is picked in the model, and replaces the typed one.
    other_side: OtherSide | None = None  # where no one has said which side travels
    tools: tuple[Load, ...] = ()  # the forces that deflect its carriage. They are among the loads too
    effector: Effector | None = None  # its mass is then no part of the body
    bed_material: BedMaterial = BedMaterial()
    obstructions: Sequence[Finding] = ()  # These keep bolts from being put in. Another model may end that.

    @cached_property
    def moves(self) -> tuple[Move, ...]:
        return tuple(motion.move for motion in self.motions)


@dataclass(frozen=True, eq=False)
class Axis:
    name: str
    travel: Travel  # It reaches over the strokes of all its duties.
    rail_moves: bool
    guides: Sequence[Instance]
    body: Body  # This is all that any check counts on it.
    duties: tuple[Duty, ...]
    below: tuple[int, ...] = ()  # the axes that carry it, the nearest first
    # These are those that carry the same body, as the other side of a gantry does.
    fellows: tuple[int, ...] = ()
    unread: Sequence[tuple[str, Sequence[Finding]]] = ()  # the names of checks that give no duty, and why

    @property
    def is_checked(self) -> bool:
        return self.duties[0].check is not None


@dataclass(frozen=True, eq=False)
class Machine:
    """Holds axes that bear on each other. A document has several machines where its axes do not."""

    axes: tuple[Axis, ...]  # each comes after those that carry it
    spare_loads: Sequence[Load | StaticCase | Move]  # They belong to no check. A tool among them is global.
    sources: frozenset[Source]
    unread: dict[DocumentObject, Sequence[Finding]]

    def above(self, index: int) -> list[int]:
        return [number for number, axis in enumerate(self.axes) if index in axis.below]

    def way_up(self, lower: int, upper: int) -> list[int]:
        """Returns the axes that move the body of `upper` against that of `lower`, the lowest first."""
        if upper == lower:
            return []
        under = next(it for it in self.axes[upper].below if it == lower or lower in self.axes[it].below)
        return [*self.way_up(lower, under), upper]

    def duties_of(self, check: object) -> list[tuple[int, Duty]]:
        """Returns a duty for each place where the document shows the check's axis, the modelled one first."""
        found = [
            (index, it) for index, axis in enumerate(self.axes) for it in axis.duties if it.check is check
        ]
        return sorted(found, key=lambda each: each[1].is_linked)
