"""What mounting errors cost in load and life, and which ones the required life leaves room for."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Iterator, Mapping, NamedTuple, Sequence

import numpy as np

from ...errors import LinearGuideError
from ..figures import HIGHEST_MEAN_LOAD, LIFE, MEAN_LOAD, SAFETY, Figures
from ..layout.blocks_in_contact import rail_lines
from ..layout.spans import BLOCK_SPAN, RAIL_SPAN, spans_of
from ..loads.load_states import Array
from .axis_chain import Member
from .demands import OVERLOADED
from .misalignment import KINDS, LEVEL, PARALLELISM, TWIST, Misalignment, Wear
from .permitted import excesses, notes_on_accuracy, permitted_errors

RIGID_FRAME = (
    "Without the frame's stiffness this is the worst case of a rigid frame and carriage. A real frame gives, "
    "and loses less life."
)
# These two are ours. Vendors call their permitted errors harmless, which even this frame is too stiff for.
_FRAME_PER_SIZE = 4.0  # N/µm at one block for each mm of the guide's size, since stiffness grows with length
_FINEST_GRINDING = 0.005  # mm, and as much on each metre of a longer stroke
_DRAWING_STEPS = (1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8)
WIDEST_TOLERANCE = 1.0  # mm; none is sought beyond it
_FINEST_TOLERANCE = 1e-4
_SHARES = np.geomspace(_FINEST_TOLERANCE / WIDEST_TOLERANCE, 1, 513)  # They are 1.8 % apart.
_MOST_GUESSES = 7
_CURVE_POINTS = 13
_USUAL_ERRORS = {PARALLELISM: 0.025, LEVEL: 0.1, TWIST: 0.025}  # set a curve's reach, where none is printed


class AddedLoad(NamedTuple):
    name: str
    radial: float  # positive toward the rail
    lateral: float
    row_load: float  # the highest in the cycle, with the errors


@dataclass(frozen=True)
class MountingError:
    errors_mm: Mapping[str, float]
    frame_stiffness: float | None
    life_factor: float
    # It holds the factors with blocks at the stiff and at the soft end.
    life_factor_band: tuple[float, float]
    life_km: float | None  # the catalog method's times the factor; None for an incomplete check
    blocks: Sequence[AddedLoad]
    added_row_load_n: float  # the most on any block; unlike the forces, it holds the blocks' own moments
    permitted_mm: Mapping[str, float | None]
    source: str
    questions: Sequence[str]
    notes: Sequence[str]

    @property
    def added_load_n(self) -> float:
        return max(math.hypot(block.radial, block.lateral) for block in self.blocks)

    @property
    def warnings(self) -> list[str]:
        return [*self.questions, *self.notes]

    def to_dict(self) -> dict[str, Any]:
        return {
            "complete": not self.questions,
            "source": self.source,
            **{f"{kind}_mm": size for kind, size in self.errors_mm.items()},
            "frame_stiffness_N_per_um": self.frame_stiffness,
            "life_factor": self.life_factor,
            "life_factor_band": list(self.life_factor_band),
            "life_km": self.life_km,
            "added_load_N": self.added_load_n,
            "added_row_load_N": self.added_row_load_n,
            "blocks": [
                {"name": name, "added_radial_N": radial, "added_lateral_N": lateral, "row_load_N": row_load}
                for name, radial, lateral, row_load in self.blocks
            ],
            "permitted_mm": dict(self.permitted_mm),
            "warnings": self.warnings,
        }


@dataclass(frozen=True)
class MountingTolerances:
    """Holds the tolerances in mm, with blocks at the stiff end of the band.

    An error that this layout cannot have is None.
    """

    alone_mm: Mapping[str, float | None]  # Each holds with the others at zero.
    together_mm: Mapping[
        str, float | None
    ]  # all at once, and none over the vendor's, rounded for the drawing
    permitted_mm: Mapping[str, float | None]
    # This names the limit of each error alone, or is "" where the widest one that is sought still holds.
    limited_by: Mapping[str, str]
    frame_stiffness: float
    is_frame_assumed: bool
    finest_mm: float  # This is the finest tolerance that grinding holds.

    @property
    def beyond_grinding(self) -> list[str]:
        return [kind for kind, size in self.together_mm.items() if size is not None and size < self.finest_mm]

    @property
    def warnings(self) -> list[str]:
        found = []
        if self.beyond_grinding:
            is_vendors = any(
                size is not None and size < self.finest_mm for size in self.permitted_mm.values()
            )
            advice = (
                "The vendor permits no more; choose a lighter preload, a finer accuracy class or wider spans."
                if is_vendors
                else "Choose a larger guide or a lighter preload, or require less."
            )
            found.append(
                f"This design needs {' and '.join(self.beyond_grinding)} finer than the "
                f"{self.finest_mm * 1000:g} µm that grinding holds. {advice}"
            )
        if self.is_frame_assumed:
            found.append(
                f"The tolerances assume a frame of {self.frame_stiffness:g} N/µm at one block. "
                "A stiffer one needs finer tolerances, so enter its FrameStiffness."
            )
        return found

    def to_dict(self) -> dict[str, Any]:
        return {
            "alone_mm": dict(self.alone_mm),
            "together_mm": dict(self.together_mm),
            "permitted_mm": dict(self.permitted_mm),
            "limited_by": dict(self.limited_by),
            "frame_stiffness_N_per_um": self.frame_stiffness,
            "beyond_grinding": self.beyond_grinding,
            "warnings": self.warnings,
        }


class Curve(NamedTuple):
    errors_mm: Sequence[float]
    life_factors: Sequence[float]
    added_row_loads: Sequence[float]


class _ShareSearch:
    """Seeks the last of the shares that breaks no limit. Each trial solves a whole cycle, so they are few."""

    def __init__(self) -> None:
        self.share, self.reason = 0.0, ""
        self._holds, self._breaks = 0, len(_SHARES)
        self._tried: list[tuple[int, float]] = []  # Each has its step, and the logarithm of its usage.

    @property
    def is_open(self) -> bool:
        return self._breaks - self._holds > 1

    def next_step(self) -> int:
        """Returns the step to try next.

        A load grows about as a power of the error, so the last two trials point to the limit.
        """
        if not self._tried:
            return len(_SHARES) - 1
        step, usage = self._tried[-1]
        slope = math.log(_SHARES[1] / _SHARES[0])
        if self._tried[1:]:
            slope = (usage - self._tried[-2][1]) / (step - self._tried[-2][0])
        if slope <= 0 or len(self._tried) > _MOST_GUESSES:
            return (self._holds + self._breaks) // 2
        return min(max(math.floor(step - usage / slope), self._holds + 1), self._breaks - 1)

    def note(self, step: int, usage: float, reason: str) -> None:
        self._tried.append((step, math.log(max(usage, 1e-12))))
        if reason:
            self._breaks, self.reason = step, reason
        else:
            self._holds, self.share = step, float(_SHARES[step])


class Mounting:
    """Works out what mounting errors cost one axis. It raises where the blocks have no stiffness figure."""

    def __init__(
        self, member: Member, figures: Figures, frame_stiffness: float | None, questions: Sequence[str] = ()
    ) -> None:
        self.frame_stiffness, self.figures, self.questions = frame_stiffness, figures, questions
        self._member, self._problem, self._laws = member, member.problem, member.laws()
        self.permitted, spans = permitted_errors(member.problem), spans_of(member.problem)
        self.kinds = [PARALLELISM, LEVEL] if RAIL_SPAN in spans else []
        if BLOCK_SPAN in spans:
            self.kinds.append(TWIST)

    def on_a_rigid_frame(self) -> Mounting:
        return Mounting(self._member, self.figures, None, self.questions)

    def on_a_real_frame(self) -> Mounting:
        """Returns the same axis on the stated frame, or else on a usual one."""
        usual = _FRAME_PER_SIZE * max(block.guide.rail.size for block in self._problem.blocks)
        return self if self.frame_stiffness else Mounting(self._member, self.figures, usual, self.questions)

    def _misalignment(self, power: int) -> Misalignment:
        """Models the blocks at the band's soft end for -1, at its middle for 0 and at its stiff end for 1."""
        laws = [(it.loosest, it, it.tightest)[power + 1].times(it.band**power) for it in self._laws]
        return Misalignment(self._problem, laws, self.frame_stiffness)

    @cached_property
    def _nominal(self) -> Misalignment:
        return self._misalignment(0)

    @cached_property
    def _stiff(self) -> Misalignment:
        return self._misalignment(1)

    def cost(self, errors: Mapping[str, float]) -> MountingError:
        sizes = np.array([[errors[kind] for kind in KINDS]])
        wear = self._nominal.wear(sizes)
        factor = float(wear.life_factor[0])
        ends = (
            [float(it.wear(sizes).life_factor[0]) for it in (self._stiff, self._misalignment(-1))]
            if sizes.any()
            else []
        )
        blocks = [
            AddedLoad(block.name, -up + 0.0, side + 0.0, peak)
            for block, (side, up), peak in zip(
                self._problem.blocks, wear.added_forces[0].tolist(), wear.peak_load[0].tolist()
            )
        ]
        return MountingError(
            dict(errors),
            self.frame_stiffness,
            factor,
            (min([factor, *ends]), max([factor, *ends])),
            None if self.questions else self.figures.life_km * factor,
            blocks,
            float(self._added_row_loads(wear)[0]),
            self.permitted,
            " and ".join(dict.fromkeys(law.source for law in self._laws)),
            self.questions,
            list(self._notes(errors, blocks)),
        )

    def curve(self, kind: str, given: float = 0.0) -> Curve:
        """Returns the curve of one error alone, out to twice the vendor's figure, and past the given one."""
        sizes = np.zeros((_CURVE_POINTS, len(KINDS)))
        reach = max(2 * (self.permitted[kind] or _USUAL_ERRORS[kind]), 1.25 * given)
        sizes[:, KINDS.index(kind)] = reach * np.linspace(0, 1, _CURVE_POINTS) ** 1.5  # it is steep at first
        wear = self._nominal.wear(sizes)
        added = self._added_row_loads(wear)
        return Curve(sizes.max(axis=1).tolist(), wear.life_factor.tolist(), added.tolist())

    def tolerances(self) -> MountingTolerances:
        """Returns the mounting tolerances. It raises where the check gives nothing to go by."""
        if self.questions:
            raise LinearGuideError(f"The check is incomplete, so it gives no tolerance: {self.questions[0]}")
        if not self.figures.margins.passes:
            raise LinearGuideError("The guide fails with true seats, so there is no room for an error.")
        if self.frame_stiffness is None:
            return replace(self.on_a_real_frame().tolerances(), is_frame_assumed=True)
        stroke = max(move.start + move.stroke for move in self._problem.moves)
        finest = _for_a_drawing(_FINEST_GRINDING * max(stroke / 1000, 1))
        alone: dict[str, float] = {}
        together: dict[str, float] = {}
        limits: dict[str, str] = {}
        if self.kinds:
            units = np.eye(len(KINDS))[[KINDS.index(kind) for kind in self.kinds]]
            shares, reasons = self._largest_shares(units * WIDEST_TOLERANCE)
            alone, limits = (
                dict(zip(self.kinds, (shares * WIDEST_TOLERANCE).tolist())),
                dict(zip(self.kinds, reasons)),
            )
            printed = {kind: size for kind, size in self.permitted.items() if size is not None}
            wanted = np.array([min(alone[kind], printed.get(kind, math.inf)) for kind in self.kinds])
            # Each first gets what grinding holds, so that a wide one does not take a fine one's room.
            least = np.minimum(wanted, finest)
            if self._usage_by((least @ units)[None])[0][1]:
                wanted, least = least, 0 * least
            share = self._largest_shares(((wanted - least) @ units)[None], least @ units)[0]
            together = dict(zip(self.kinds, map(_for_a_drawing, (least + share * (wanted - least)).tolist())))
        return MountingTolerances(
            {kind: alone.get(kind) for kind in KINDS},
            {kind: together.get(kind) for kind in KINDS},
            self.permitted,
            {kind: limits.get(kind, "") for kind in KINDS},
            self.frame_stiffness,
            False,
            finest,
        )

    def _added_row_loads(self, wear: Wear) -> Array:
        return np.maximum(wear.peak_load - self._nominal.true.peak_load, 0.0).max(axis=1)

    def _largest_shares(self, errors: Array, base: Array | float = 0.0) -> tuple[Array, list[str]]:
        """Returns the share of each case of errors that may come on top of the base, and what limits it."""
        searches = [_ShareSearch() for _ in errors]
        while cases := [case for case, search in enumerate(searches) if search.is_open]:
            steps = [searches[case].next_step() for case in cases]
            tried = self._usage_by(base + errors[cases] * _SHARES[steps, None])
            for case, step, (usage, reason) in zip(cases, steps, tried):
                searches[case].note(step, usage, reason)
        return np.array([search.share for search in searches]), [search.reason for search in searches]

    def _usage_by(self, errors: Array) -> list[tuple[float, str]]:
        """Returns each case's greatest load as a share of its limit, and the limit that it breaks.

        A long life leaves room for errors that would dent the raceways, so the loads are limited too.
        """
        figures, wear, true = self.figures, self._stiff.wear(errors), self._stiff.true
        means, ratings = np.array(
            [(it.mean_load, it.block.guide.block.dynamic_rating) for it in figures.blocks]
        ).T
        lives = np.maximum(figures.life_km * wear.life_factor, 1e-12)
        usages = {
            LIFE: np.cbrt((figures.required_life_km or 0.0) / lives),
            SAFETY: figures.required_safety / wear.static_safety,
            MEAN_LOAD: ((means + wear.mean_load - true.mean_load) / (HIGHEST_MEAN_LOAD * ratings)).max(
                axis=1
            ),
        }
        return [
            (max(own), next((limit for limit, usage in zip(usages, own) if usage > 1), ""))
            for own in zip(*usages.values())
        ]

    def _notes(self, errors: Mapping[str, float], blocks: Sequence[AddedLoad]) -> Iterator[str]:
        if self.frame_stiffness is None:
            yield RIGID_FRAME
        if len(rail_lines(self._problem.blocks)) == 1 and (errors[PARALLELISM] or errors[LEVEL]):
            yield "The blocks run on one rail, so errors of parallelism and level do not load them."
        yield from excesses(self._problem, errors)
        yield from dict.fromkeys(notes_on_accuracy(self._problem))
        ratings = (block.guide.block.static_rating for block in self._problem.blocks)
        if any(block.row_load > rating for block, rating in zip(blocks, ratings)):
            yield OVERLOADED
        if any(law.play is None or law.play for law in self._laws):
            yield "The blocks may have play, which takes up some of the error and is not counted."


def _for_a_drawing(size: float) -> float:
    """Rounds a size down to a usual step, and to nothing under 1 µm."""
    steps = (round(step * 10.0**power, 4) for power in range(-3, 1) for step in _DRAWING_STEPS)
    return max((step for step in steps if step <= size * (1 + 1e-9)), default=0.0)
