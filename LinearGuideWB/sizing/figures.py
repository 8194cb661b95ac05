"""What a solved problem tells: per block, per phase and for the axis."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property
from typing import Callable, NamedTuple

from ..units import Vector
from .loads.duty_cycle import Phase
from .problem import Block

HIGHEST_MEAN_LOAD = 0.5  # share of C; the life formula holds up to there
LIFE, SAFETY, MEAN_LOAD = "life", "static safety", "mean load"
DEFLECTION, FREQUENCY = "deflection", "natural frequency"


class Criterion(NamedTuple):
    """Holds one more thing that a guide must meet."""

    code: str  # This is the code of the finding where it is missed.
    name: str
    margin: float
    text: str  # This says why it is missed.
    is_certain: bool = True  # If it is not, a miss rests on the worst that is possible, and asks a question.
    power: float = 1.0  # The margin falls by this power of the load.
    only_warns: bool = False  # a miss then leaves the verdict alone


class PhaseLoad(NamedTuple):
    """Holds the load on one block in one phase.

    The parts of the load are those at the phase's worst instant.
    """

    radial: float  # positive toward the rail
    lateral: float  # It is along up × X.
    moments: Vector  # roll, pitch and yaw that the block takes itself
    corners: tuple[float, ...]  # radial load at its four corners
    peak: float  # static equivalent load, with preload
    mean: float  # dynamic equivalent load, with preload; the power mean over the phase
    curve: tuple[tuple[float, float], ...]  # (position, dynamic equivalent load) along the phase


@dataclass(frozen=True)
class BlockFigures:
    """Holds a block's worst figures over all positions of the carried axes.

    `phases` are those of the shortest life.
    """

    block: Block
    contact_factor: float
    exponent: float
    preload_force: float
    max_load: float
    max_load_phase: str
    mean_load: float
    life_km: float
    life_without_preload_km: float
    static_safety: float
    lift_off_margin: float | None  # these two are None where nothing pulls on the bolts or pushes them aside
    slip_margin: float | None
    # The phases are worked out on demand, since a long cycle has many, and a verdict needs none.
    _phases: Callable[[], tuple[PhaseLoad, ...]] = field(repr=False, compare=False)

    @cached_property
    def phases(self) -> tuple[PhaseLoad, ...]:
        """Returns the block's load in each of Figures.phases."""
        return self._phases()

    @property
    def name(self) -> str:
        return self.block.name

    @property
    def mean_load_share(self) -> float:
        return self.mean_load / self.block.guide.block.dynamic_rating


@dataclass(frozen=True)
class PositionResult:
    """Holds the axis's result with the carried axes at given positions."""

    positions: tuple[float, ...]  # They come in the order of Problem.carried.
    duties: tuple[str, ...]  # the name of the check of each that is worst there
    life_km: float
    static_safety: float


@dataclass(frozen=True)
class Drive:
    peak_force: float
    rms_force: float
    friction_coefficient: float
    phase_forces: tuple[float, ...]  # Each is the largest force along +X in one of Figures.phases.


@dataclass(frozen=True)
class Timing:
    cycle_distance: float
    shortest_cycle_time: float  # motion and dwell alone
    cycle_time: float
    hours_per_year: float

    def hours(self, km: float) -> float:
        return km * 1e6 / self.cycle_distance * self.cycle_time / 3600

    def years(self, km: float) -> float:
        return self.hours(km) / self.hours_per_year


@dataclass(frozen=True)
class Figures:
    phases: tuple[Phase, ...]
    blocks: tuple[BlockFigures, ...]
    timing: Timing
    drive: Drive
    as_modelled: PositionResult
    worst_for_life: PositionResult
    worst_for_safety: PositionResult
    required_life_km: float | None  # the stricter of the required distance and the required hours
    required_safety: float
    load_factor_range: tuple[float, float]
    relubrication_km: float | None
    relubrication_months: float | None
    criteria: tuple[Criterion, ...]

    @property
    def life_block(self) -> BlockFigures:
        return min(self.blocks, key=lambda block: block.life_km)

    @property
    def safety_block(self) -> BlockFigures:
        return min(self.blocks, key=lambda block: block.static_safety)

    @property
    def life_km(self) -> float:
        return self.life_block.life_km

    @property
    def life_without_preload_km(self) -> float:
        return min(block.life_without_preload_km for block in self.blocks)

    @property
    def static_safety(self) -> float:
        return self.safety_block.static_safety

    @property
    def lift_off_margin(self) -> float | None:
        return min((it.lift_off_margin for it in self.blocks if it.lift_off_margin is not None), default=None)

    @property
    def slip_margin(self) -> float | None:
        return min((it.slip_margin for it in self.blocks if it.slip_margin is not None), default=None)

    @property
    def most_loaded_block(self) -> BlockFigures:
        return max(self.blocks, key=lambda block: block.mean_load_share)

    @property
    def rating(self) -> Rating:
        required = self.required_life_km, self.required_safety, self.criteria
        return Rating(self.life_km, self.static_safety, self.most_loaded_block.mean_load_share, *required)

    @property
    def margins(self) -> Margins:
        return self.rating.margins


@dataclass(frozen=True)
class Rating:
    """Holds what decides a verdict, and what is required of it."""

    life_km: float
    static_safety: float
    mean_load_share: float  # This is a share of C, on the most loaded block.
    required_life_km: float | None
    required_safety: float
    criteria: tuple[Criterion, ...] = ()

    @property
    def margins(self) -> Margins:
        return Margins(
            self.life_km / self.required_life_km if self.required_life_km else None,
            self.static_safety / self.required_safety,
            HIGHEST_MEAN_LOAD / self.mean_load_share if self.mean_load_share > HIGHEST_MEAN_LOAD else None,
            criteria=tuple(it for it in self.criteria if not it.only_warns),
        )


@dataclass(frozen=True)
class Margins:
    """Holds each figure divided by what is required of it."""

    life: float | None
    safety: float
    mean_load: float | None = None  # It is set only where it is past the range of the life formula.
    deflection: float | None = None  # these two are 0 where they are required and cannot be judged
    frequency: float | None = None
    criteria: tuple[Criterion, ...] = ()

    @property
    def stiffness(self) -> float | None:
        return min(
            (margin for margin in (self.deflection, self.frequency) if margin is not None), default=None
        )

    @property
    def least(self) -> float:
        margins = (self.safety, self.life, self.mean_load, self.deflection, self.frequency)
        return min([it for it in margins if it is not None] + [it.margin for it in self.criteria])

    @property
    def nearness(self) -> tuple[bool, float]:
        """Returns how near the model is to passing.

        Stiffness is judged only where life and safety pass, so such a model is the nearer.
        """
        return bool(self.stiffness), self.least

    @property
    def passes(self) -> bool:
        return self.least >= 1

    @property
    def governing(self) -> str:
        """Returns the name of the margin that governs.

        Where life or safety is missed, that governs, since the criteria only doubt them further.
        """
        names = (SAFETY, LIFE, MEAN_LOAD, DEFLECTION, FREQUENCY)
        margins = (self.safety, self.life, self.mean_load, self.deflection, self.frequency)
        named = [(margin, name) for margin, name in zip(margins, names) if margin is not None]
        if all(margin >= 1 for margin, _ in named):
            named += [(criterion.margin, criterion.name) for criterion in self.criteria]
        return min(named, key=lambda each: each[0])[1]
