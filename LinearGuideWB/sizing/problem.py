"""What a check asks, as plain data in the carriage frame."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import Mapping

from ..catalog.model import Guide
from ..units import STANDARD_GRAVITY, Vector
from .bolts.clamping import Fastening
from .delta.arms import Arms

ZERO: Vector = (0.0, 0.0, 0.0)
FORWARD, RETURN, BOTH = "forward", "return", "both"
DIRECTIONS = (BOTH, FORWARD, RETURN)
CONSTANT = "constant"  # the plainest of the profiles
AUTOMATIC, IN_CONTACT, APART = "automatic", "in contact", "apart"
CONTACT_MODES = (AUTOMATIC, IN_CONTACT, APART)

# These tell where a load's figures come from.
TYPED, TOOL, PART, BLOCKS, RAILS = "typed", "tool", "part", "blocks", "rails"
OWN = -1  # the axis that is checked, where the number of a carried axis could stand


@dataclass(frozen=True)
class Block:
    name: str
    guide: Guide
    center: Vector  # the load point, at raceway height
    length: float
    up: Vector = (0.0, 0.0, 1.0)  # It points from the rail's base toward the block's top.
    preload: float = 0.0  # share of C
    seal_friction: float | None = None
    options: Mapping[str, str] = field(default_factory=dict)
    is_bolted_from_below: bool = False  # this and the next describe its rail
    bolt_pitch: float | None = None  # where the rail is drilled otherwise than its catalog says


@dataclass(frozen=True)
class Load:
    """Holds a mass, a force and a moment at one point of the moving member."""

    name: str
    point: Vector
    mass: float = 0.0
    force: Vector = ZERO
    moment: Vector = ZERO
    during: str = BOTH
    window: tuple[float, float] | None = None  # the part of the stroke in which it acts
    origin: str = TYPED
    guide: Guide | None = None  # This and the next two describe BLOCKS and RAILS.
    up: Vector = (0.0, 0.0, 1.0)
    guide_of: int | None = None  # their axis
    carriers: tuple[int, ...] = ()  # the carried axes that move it
    spans: tuple[Vector, ...] = ()  # A free force is any mix of these with a sum of squares of 1.
    share: float = 1.0  # It acts for this share of the distance, on each axis that bears it.
    profile: str = CONSTANT  # The force follows it along its window.
    on_effector: bool = False  # it reaches the carriage through the arms of a delta

    @property
    def size(self) -> float:
        """Returns the size of its force, whether that is fixed or free."""
        return math.hypot(*(self.spans[0] if self.spans else self.force))

    @property
    def is_permanent(self) -> bool:
        return self.window is None and self.during == BOTH and self.profile == CONSTANT and self.is_plain

    @property
    def is_plain(self) -> bool:
        """Tells whether the load has one direction, and the cycle alone says when it acts."""
        return self.share == 1 and not self.spans

    def rides_on(self, axis: int) -> bool:
        """Tells whether that axis moves the load, and the load is not one of its own guides."""
        return self.guide_of != axis and (axis == OWN or axis in self.carriers)


@dataclass(frozen=True)
class Move:
    """Describes a motion out and back, made once."""

    name: str
    stroke: float
    speed: float
    acceleration: float | None = None  # None means no ramp.
    deceleration: float | None = None
    dwell: float = 0.0  # It pauses this long at each end.
    weight: float = 1.0  # This is how often it is made in one cycle.
    start: float = 0.0


@dataclass(frozen=True)
class StaticCase:
    """Describes a rare event, on top of the ordinary loads. It counts for static safety only."""

    name: str
    deceleration: float = 0.0
    load: Load | None = None


@dataclass(frozen=True)
class OtherDuty:
    """Holds what one check asks of an axis above or below."""

    name: str
    moves: tuple[Move, ...]
    static_cases: tuple[StaticCase, ...] = ()
    load_sets: tuple[tuple[Load, ...], ...] = ((),)  # These are its payloads and forces that act together.


@dataclass(frozen=True)
class OtherAxis:
    """Describes an axis above or below this one.

    One above carries the loads that name it as a carrier.
    """

    direction: Vector  # Its carriage goes this way as its position grows.
    duties: tuple[OtherDuty, ...]  # it does one at a time, and the worst counts
    stroke: float = 0.0
    position: float = 0.0  # This is the position as modelled.

    @property
    def name(self) -> str:
        return self.duties[0].name

    @property
    def moves(self) -> list[Move]:
        return [move for duty in self.duties for move in duty.moves]

    @property
    def loads(self) -> list[Load]:
        """Returns the payloads and forces of all its duties."""
        sets = (loads for duty in self.duties for loads in duty.load_sets)
        return list({id(load): load for loads in sets for load in loads}.values())


@dataclass(frozen=True)
class Bed:
    """Holds what lies under one rail, with the carriage as it is modelled."""

    rail: str
    line: tuple[float, float]  # the rail's y and z
    # They run from x to x, in rising order. There are none where no bed is modelled.
    stretches: tuple[tuple[float, float], ...]


@dataclass(frozen=True)
class Factors:
    load: float = 1.5
    hardness: float = 1.0
    temperature: float = 1.0
    reliability_percent: int = 90
    is_load_stated: bool = True  # If it is not, the life must hold at the top of the vendor's range too.

    @property
    def derating(self) -> float:
        """Returns the share of the catalog's ratings that is left."""
        return self.hardness * self.temperature


@dataclass(frozen=True)
class Schedule:
    cycles_per_minute: float | None = None  # With None, one cycle follows the other without a pause.
    hours_per_day: float = 8.0
    days_per_year: float = 250.0


@dataclass(frozen=True)
class Requirements:
    life_km: float | None = None
    life_h: float | None = None
    static_safety: float = 1.0  # it is raised to the vendor's least


@dataclass(frozen=True)
class Arc:
    """What only a curved guide needs. Positions are those in the stroke."""

    start: float = -1e6  # where the carriage's middle leaves the straight; far back where there is none
    reach: float = 0.0  # from that middle to the foremost block's end
    spread: tuple[Vector, ...] = (ZERO, ZERO, ZERO)  # the parts' second moment about their own centers
    between: float = 0.0  # the straight that follows each half circle of an oval


@dataclass(frozen=True)
class Problem:
    blocks: tuple[Block, ...]
    loads: tuple[Load, ...]
    moves: tuple[Move, ...]
    gravity: Vector = (0.0, 0.0, -STANDARD_GRAVITY * 1000)
    drive: tuple[float, float] = (0.0, 0.0)
    static_cases: tuple[StaticCase, ...] = ()
    carried: tuple[OtherAxis, ...] = ()
    bases: tuple[OtherAxis, ...] = ()  # they carry this axis, and so accelerate every mass
    arms: Arms | None = None  # They are set where the axis is a tower of a delta.
    rail_moves: bool = False
    position: float = 0.0  # It is as modelled, from the start of the stroke. It matters where the rail moves.
    sense: int = 1  # -1 where the moving member goes along -X as the position grows
    # This is how far another guide on an axis moves what it bears.
    shifts: tuple[tuple[int, Vector], ...] = ()
    beds: tuple[Bed, ...] = ()
    advance: float = 0.0  # This is how far another guide moves the frame along the rails.
    contact: str = AUTOMATIC
    temperature_c: float = 20.0
    factors: Factors = Factors()
    schedule: Schedule = Schedule()
    requirements: Requirements = Requirements()
    arc: Arc = Arc()
    fastening: Fastening | None = None  # None leaves the bolts out

    @property
    def other_axes(self) -> tuple[OtherAxis, ...]:
        return (*self.carried, *self.bases)
