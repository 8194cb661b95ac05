"""A rail's length, holes and joints: L = (n - 1) F + 2 G."""

from __future__ import annotations

import math
from contextlib import suppress
from dataclasses import dataclass

from ...catalog.model import Guide, RailSpec
from ...errors import LinearGuideError, bad_value

MOST_HOLES = 2000
SAME_HOLE = 0.3  # mm
_LONGEST_WITHOUT_HOLES, _STEP_WITHOUT_HOLES = 200_000, 10  # mm
_THINNEST_WALL = 0.05  # mm between a counterbore and the rail's end
_SOUND_WALL = 2.0  # mm; the least that HIWIN's limits leave, for vendors who print none
_ROUNDING, _NOISE = 1e-6, 0.05  # mm


@dataclass(frozen=True)
class RailPlan:
    holes: int
    pitch: float
    first_end: float
    far_end: float

    @property
    def length(self) -> float:
        return round((self.holes - 1) * self.pitch + self.first_end + self.far_end, 6)

    @property
    def hole_positions(self) -> list[float]:
        return [self.first_end + index * self.pitch for index in range(self.holes)]

    def has_hole_at(self, x: float) -> bool:
        if not self.holes:
            return False
        index = min(max(round((x - self.first_end) / self.pitch), 0), self.holes - 1)
        return abs(self.first_end + index * self.pitch - x) < SAME_HOLE

    @property
    def has_equal_ends(self) -> bool:
        return abs(self.first_end - self.far_end) < _ROUNDING


def shortest_end(rail: RailSpec) -> float:
    return max(rail.min_end_distance or 0.0, rail.counterbore_diameter / 2 + _THINNEST_WALL)


def shortest_advised_end(rail: RailSpec) -> float:
    sound = min(rail.counterbore_diameter / 2 + _SOUND_WALL, rail.end_distance)
    return max(rail.min_end_distance or sound, shortest_end(rail))


def longest_advised_end(rail: RailSpec) -> float:
    return rail.max_end_distance or max(rail.pitch / 2, rail.end_distance)


def plan_from_holes(rail: RailSpec, holes: int, first_end: float, far_end: float | None = None) -> RailPlan:
    if not 1 <= holes <= MOST_HOLES:
        raise bad_value("HoleCount", holes, f"from 1 to {MOST_HOLES} holes")
    _check_end(rail, "EndDistance", first_end)
    if far_end is not None:
        _check_end(rail, "FarEndDistance", far_end)
    return RailPlan(holes, rail.pitch, first_end, first_end if far_end is None else far_end)


def plan_from_length(rail: RailSpec, length: float, first_end: float | None = None) -> RailPlan:
    """Plans a rail with as many holes as fit: centered, or starting at `first_end`."""
    if not rail.pitch:
        return _plan_without_holes(rail, length)
    shortest = shortest_end(rail)
    if first_end is not None:
        _check_end(rail, "EndDistance", first_end)
    ends = shortest + (first_end or shortest)
    longest = MOST_HOLES * rail.pitch
    if not ends <= length <= longest:
        raise bad_value("Length", length, f"from {ends:g} mm (one hole) to {longest:g} mm for {rail.model}")
    gaps = math.floor((length - ends) / rail.pitch + _ROUNDING)
    rest = length - gaps * rail.pitch
    if first_end is not None:
        return RailPlan(gaps + 1, rail.pitch, first_end, round(rest - first_end, 6))
    return RailPlan(gaps + 1, rail.pitch, rest / 2, rest / 2)


def _plan_without_holes(rail: RailSpec, length: float) -> RailPlan:
    if not rail.width <= length <= _LONGEST_WITHOUT_HOLES:
        raise bad_value(
            "Length", length, f"from {rail.width:g} to {_LONGEST_WITHOUT_HOLES} mm for {rail.model}"
        )
    return RailPlan(0, 0.0, length / 2, length / 2)


def plan_near(rail: RailSpec, length: float, first_end: float | None) -> RailPlan:
    """Plans a rail with that first hole if the vendor cuts it, and else centered.

    Noise makes no special ends.
    """
    centered = plan_from_length(rail, length)
    if first_end is not None and abs(first_end - centered.first_end) > _NOISE:
        with suppress(LinearGuideError):
            return plan_from_length(rail, length, first_end)
    return centered


def is_centered(rail: RailSpec, plan: RailPlan) -> bool:
    """Tells whether the rail's length alone gives this plan.

    Equal ends may also leave room for one more hole.
    """
    return plan.has_equal_ends and plan.holes == plan_from_length(rail, plan.length).holes


def keeps_first_hole(old: RailSpec, new: RailSpec, first_end: float) -> bool:
    """Tells whether the new rail can be had with its holes where the old one has them."""
    if not (old.has_even_holes and new.has_even_holes):
        return False
    was_too_long = first_end > (old.max_end_distance or math.inf) + _ROUNDING
    longest = math.inf if was_too_long else new.max_end_distance or math.inf
    return old.pitch == new.pitch and _can_end(new, first_end) and first_end <= longest + _ROUNDING


def end_to_state(old: RailSpec, new: RailSpec, stated: float | None, length: float | None) -> float | None:
    """Returns an axis's EndDistance on the new rail.

    `stated` is the present one, and `length` any that is fixed.
    """
    if not (old.has_even_holes and new.has_even_holes):
        return None
    if stated:
        return stated if _can_end(new, stated) else None
    was, usual = (plan_from_length(it, length).first_end if length else it.end_distance for it in (old, new))
    return was if abs(was - usual) > _ROUNDING and keeps_first_hole(old, new, was) else None


def plan_covering(rail: RailSpec, needed: float, end: float) -> RailPlan:
    """Returns the shortest rail with these ends that is at least `needed` long."""
    if not rail.pitch:
        return _plan_without_holes(rail, math.ceil(needed / _STEP_WITHOUT_HOLES) * _STEP_WITHOUT_HOLES)
    gaps = max(math.ceil((needed - 2 * end) / rail.pitch - _ROUNDING), 0)
    if gaps >= MOST_HOLES:
        raise LinearGuideError(
            f"Stroke and BlockSpan need a rail of {needed:g} mm, over the limit of {MOST_HOLES} holes."
        )
    return plan_from_holes(rail, gaps + 1, end)


def has_special_ends(guide: Guide, plan: RailPlan) -> bool:
    """Tells whether the vendor must be told the ends, since the length alone would order others."""
    rail = guide.rail
    if not rail.has_even_holes:
        return False
    if not plan.has_equal_ends:
        return True
    is_standard = abs(plan.first_end - rail.end_distance) < _ROUNDING
    if is_standard or guide.series.unmarked_ends == "standard":
        return not is_standard
    return plan_from_length(rail, plan.length).holes != plan.holes


def advice_on_ends(rail: RailSpec, plan: RailPlan) -> list[str]:
    if not rail.has_even_holes:
        return []
    short, long = sorted((plan.first_end, plan.far_end))
    least, most = shortest_advised_end(rail), longest_advised_end(rail)

    def nearest(gaps: int) -> str:
        shorter, longer = gaps * plan.pitch + 2 * most, (gaps + 1) * plan.pitch + 2 * least
        if gaps < 0:
            return f"With equal ends, the shortest length that keeps to it is {longer:g} mm."
        return f"With equal ends, the nearest lengths that keep to it are {shorter:g} and {longer:g} mm."

    advice = []
    if short < least - _ROUNDING:
        wall = short - rail.counterbore_diameter / 2
        advice.append(
            f"The end distance of {short:g} mm leaves a wall of only {wall:g} mm "
            f"beside the counterbore; we advise at least {least:g} mm. {nearest(plan.holes - 2)}"
        )
    if long > most + _ROUNDING:
        advice.append(
            f"The end distance of {long:g} mm is over the advised {most:g} mm. {nearest(plan.holes - 1)}"
        )
    return advice


def joints_of(
    plan: RailPlan, max_length: float | None, offset: int = 0, largest_offset: int = 0
) -> list[float]:
    """Returns where an overlong rail is split into even pieces.

    Each joint lies midway between two holes, so that the pitch runs on. `offset` moves the joints by that
    many holes. Parallel rails share one `largest_offset`, and so one number of pieces, which keeps all their
    joints apart.
    """
    if max_length is None or plan.length <= max_length + _ROUNDING:
        return []
    if not plan.holes:
        count = math.ceil(plan.length / max_length)
        return [plan.length * piece / count for piece in range(1, count)]
    long_end = max(plan.first_end, plan.far_end, plan.pitch / 2)
    most_holes = math.floor((max_length - long_end + plan.pitch / 2) / plan.pitch + _ROUNDING)
    reach = max(offset, largest_offset)
    if offset < 0 or reach > most_holes // 4:
        raise bad_value("JointOffset", offset, f"from 0 to {most_holes // 4} holes")
    pieces = max(math.ceil(plan.holes / max(most_holes - reach, 1)), 2)
    before = (math.floor(piece * plan.holes / pieces) + offset for piece in range(1, pieces))
    return [plan.first_end + (holes - 0.5) * plan.pitch for holes in before]


def joint_stagger(plan: RailPlan, max_length: float | None) -> int:
    """Returns the offset, in holes, between the joints of neighbouring rails of an axis."""
    return 1 if max_length is None or not plan.pitch else min(max(int(max_length / plan.pitch) // 16, 1), 4)


def _can_end(rail: RailSpec, end: float) -> bool:
    return -_ROUNDING <= end - shortest_end(rail) <= rail.pitch


def _check_end(rail: RailSpec, field: str, end: float) -> None:
    shortest = shortest_end(rail)
    if not _can_end(rail, end):
        raise bad_value(
            field,
            end,
            f"from {shortest:g} to {rail.pitch + shortest:g} mm for {rail.model}, "
            "so that no hole breaks through the end and none is missing",
        )
