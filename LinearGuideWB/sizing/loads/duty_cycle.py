"""The duty cycle, cut into phases of constant acceleration and constant loads."""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right
from collections import Counter
from itertools import compress
from typing import Iterator, NamedTuple, Sequence

from ..problem import BOTH, CONSTANT, FORWARD, RETURN, Load, Move, Problem, StaticCase
from ..special.course import arc_edges
from .profiles import middles_of

MOVING, DWELL, STATIC = "moving", "dwell", "static"
_SHORTEST_PHASE = 1e-9


class Phase(NamedTuple):
    name: str
    kind: str
    move: Move
    direction: int  # +1 forward, -1 on the return
    start: float  # positions in the stroke
    end: float
    start_speed: float  # magnitudes
    end_speed: float
    acceleration: float  # It is along +X.
    duration: float
    active: tuple[bool, ...]  # There is a flag for each of the problem's loads.
    case: StaticCase | None = None

    @property
    def distance(self) -> float:
        """Returns the distance that is travelled in this phase in one cycle."""
        return abs(self.end - self.start) * self.move.weight if self.kind == MOVING else 0.0

    @property
    def sliding_direction(self) -> int:
        """Returns the direction that friction opposes, which is 0 at rest."""
        return self.direction if self.kind == MOVING else 0

    @property
    def time(self) -> float:
        """Returns the time that is spent in this phase in one cycle."""
        return self.duration * self.move.weight


class _Windows:
    """Knows which loads act where. The ends of their windows cut the stroke into stretches."""

    def __init__(self, loads: Sequence[Load], moves: Sequence[Move], edges: Sequence[float]) -> None:
        self._loads = loads
        self.edges = sorted(
            {edge for load in loads for edge in load.window or ()}.union(middles_of(loads, moves), edges)
        )
        self._known: dict[tuple[str, int], tuple[bool, ...]] = {}
        self._distinct: dict[tuple[bool, ...], tuple[bool, ...]] = {}

    def active(self, way: str, position: float) -> tuple[bool, ...]:
        """Tells for each load whether it acts at the position.

        Equal answers are the same object, so that they can be told apart without comparing them.
        """
        key = way, bisect_left(self.edges, position)
        if key not in self._known:
            active = tuple(_acts(load, way, position) for load in self._loads)
            self._known[key] = self._distinct.setdefault(active, active)
        return self._known[key]


def phases_of(problem: Problem) -> tuple[Phase, ...]:
    cycle = _cycle(problem.moves, problem.loads, problem.sense, arc_edges(problem))
    middles = sorted([*middles_of(problem.loads, problem.moves), *arc_edges(problem)])
    return _with_unique_names([*cycle, *_static_phases(problem.static_cases, cycle, middles)])


def load_sets_of(moves: Sequence[Move], loads: Sequence[Load], sense: int) -> tuple[tuple[Load, ...], ...]:
    """Returns the loads that act together at some time."""
    return tuple(tuple(compress(loads, active)) for active in active_sets_of(moves, loads, sense))


def active_sets_of(moves: Sequence[Move], loads: Sequence[Load], sense: int) -> list[tuple[bool, ...]]:
    """Returns each set of loads that act together, as one flag for each load.

    A force that comes and goes may relieve the others, so the sets without it are among them.
    """
    sets = {id(phase.active): phase.active for phase in _cycle(moves, loads, sense) if phase.kind == MOVING}
    fading = {n for n, it in enumerate(loads) if not it.spans and (it.profile != CONSTANT or it.share < 1)}
    absent = (
        [set(), fading, *({it} for it in fading), *(fading - {it} for it in fading)] if fading else [fading]
    )
    found = (
        tuple(acts and number not in gone for number, acts in enumerate(active))
        for active in sets.values()
        for gone in absent
    )
    return list(dict.fromkeys(found))


def _cycle(
    moves: Sequence[Move], loads: Sequence[Load], sense: int, edges: Sequence[float] = ()
) -> list[Phase]:
    windows, named = _Windows(loads, moves, edges), len(moves) > 1
    return [
        phase for move in moves for way in (1, -1) for phase in _one_way(move, way, sense, windows, named)
    ]


def top_speed(move: Move) -> float:
    """Returns the set speed, or the peak of the triangle where the stroke is too short to reach it."""
    ramps = _ramp_length(1.0, move.acceleration) + _ramp_length(1.0, move.deceleration)
    return min(move.speed, math.sqrt(move.stroke / ramps)) if ramps else move.speed


def ramps_of(moves: Sequence[Move]) -> tuple[float, float]:
    """Returns the highest acceleration, and the share of the time in motion that is spent on ramps."""
    phases = [phase for phase in _cycle(moves, (), 1) if phase.kind == MOVING]
    on_ramps = sum(phase.time for phase in phases if phase.acceleration)
    return max(abs(phase.acceleration) for phase in phases), on_ramps / sum(phase.time for phase in phases)


def least_ramp(move: Move) -> float:
    """Returns the lowest acceleration that reaches the speed within the stroke, where the move names none."""
    braking = _ramp_length(move.speed, move.deceleration) if move.deceleration else move.stroke / 2
    return move.speed**2 / (2 * (move.stroke - min(braking, move.stroke / 2)))


def _ramp_length(speed: float, acceleration: float | None) -> float:
    return speed**2 / (2 * acceleration) if acceleration else 0.0


def _one_way(move: Move, direction: int, sense: int, windows: _Windows, named: bool) -> Iterator[Phase]:
    speed = top_speed(move)
    way = FORWARD if direction > 0 else RETURN
    prefix = f"{move.name}, {way}" if named else way
    step = direction * sense
    origin = move.start if step > 0 else move.start + move.stroke
    cruise_start = _ramp_length(speed, move.acceleration)
    cruise_end = move.stroke - _ramp_length(speed, move.deceleration)
    edges = [(edge - origin) * step for edge in windows.edges[::step]]
    stretches = (
        ("accelerating", 0.0, cruise_start, 0.0, move.acceleration or 0.0),
        ("constant speed", cruise_start, cruise_end, speed, 0.0),
        ("braking", cruise_end, move.stroke, speed, -(move.deceleration or 0.0)),
    )
    last = None
    for label, begin, finish, first_speed, rate in stretches:
        cuts = [begin, *edges[bisect_right(edges, begin) : bisect_left(edges, finish)], finish]
        name, v1 = f"{prefix}, {label}", first_speed
        for near, far in zip(cuts, cuts[1:]):
            # A ramp stays however short it is: it may hold the highest load.
            if far <= near or (not rate and far - near < _SHORTEST_PHASE * move.stroke):
                continue
            v0, v1 = v1, math.sqrt(max(first_speed**2 + 2 * rate * (far - begin), 0.0)) if rate else v1
            start, end = origin + step * near, origin + step * far
            active = windows.active(way, (start + end) / 2)
            duration = 2 * (far - near) / (v0 + v1) if v0 + v1 else 0.0
            last = Phase(
                name, MOVING, move, direction, start, end, v0, v1, direction * rate, duration, active
            )
            yield last
    if move.dwell and last:
        yield last._replace(
            name=f"{prefix}, dwell",
            kind=DWELL,
            start=last.end,
            start_speed=0.0,
            end_speed=0.0,
            acceleration=0.0,
            duration=move.dwell,
        )


def _acts(load: Load, way: str, position: float) -> bool:
    return load.during in (BOTH, way) and (
        load.window is None or load.window[0] <= position <= load.window[1]
    )


def _static_phases(
    cases: Sequence[StaticCase], cycle: Sequence[Phase], middles: Sequence[float]
) -> Iterator[Phase]:
    """Yields the phases of the static cases.

    A case can strike anywhere, so it comes once for each direction and each set of loads, over their whole
    reach.
    """
    alike: dict[tuple[int, int, int], list[Phase]] = {}
    for phase in cycle if cases else ():
        side = bisect_left(middles, (phase.start + phase.end) / 2)
        alike.setdefault((phase.direction, id(phase.active), side), []).append(phase)
    reaches = [sorted(at for phase in phases for at in (phase.start, phase.end)) for phases in alike.values()]
    fastest = max(phase.end_speed for phase in cycle) if cases else 0.0
    for case in cases:
        for first, reach in zip((phases[0] for phases in alike.values()), reaches):
            yield first._replace(
                name=f"{case.name}, {FORWARD if first.direction > 0 else RETURN}",
                kind=STATIC,
                start=reach[0],
                end=reach[-1],
                start_speed=fastest,
                end_speed=fastest,
                acceleration=-first.direction * case.deceleration,
                duration=0.0,
                case=case,
            )


def _with_unique_names(phases: Sequence[Phase]) -> tuple[Phase, ...]:
    counts = Counter(phase.name for phase in phases)
    numbers = dict.fromkeys(counts, 0)

    def numbered(phase: Phase) -> Phase:
        numbers[phase.name] += 1
        return Phase(f"{phase.name} ({numbers[phase.name]})", *phase[1:])

    return tuple(numbered(phase) if counts[phase.name] > 1 else phase for phase in phases)
