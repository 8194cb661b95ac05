"""Whether a row can be a real guide.

What would give a wrong life or an impossible shape refuses the row. What is merely unusual, or is only
advice such as a bolt torque, warns.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Callable, Iterable, Iterator, NamedTuple

from ..model import CROSSED, OPPOSED, SIDE_MOUNTED, BlockSpec, Guide, RailSpec, Series
from .records import thread_diameter

STEEL = 7.85e-6  # kg/mm³
_ROUNDING = 0.11  # mm; width and offsets are each printed to a tenth
_WORST_WIDTH_ERROR = 1.0  # mm
_LONGER = 1.05  # bodies closer in length than this differ in cage or cap, not in rows of balls
_UNHARDENED = 7  # This is how much less than a hardened guide one of austenitic steel carries.
_FASTEST = 20_000.0  # mm/s


class Finding(NamedTuple):
    refuses: bool
    text: str


@dataclass(frozen=True)
class Band:
    """Holds the range of one figure over a yardstick.

    For ratings, moments and masses `possible` spans less than a factor of 9.8. So whatever true value lies
    inside it, that value slipped by 9.8, 10 or 1000 lies outside.
    """

    field: str
    yardstick: str
    measure: Callable[[BlockSpec, RailSpec], float]
    possible: tuple[float, float]
    usual: tuple[float, float]


def _envelope_mass(block: BlockSpec, rail: RailSpec) -> float:
    over_rail = min(rail.width, block.width - block.side_offset)  # an opposed block may run beside its rail
    section = block.width * (block.height - block.clearance) - over_rail * (rail.height - block.clearance)
    return STEEL * section * block.length


BANDS = (
    Band(
        "static_rating",
        "body_length x rail height, in N/mm²",
        lambda b, r: b.body_length * r.height,
        (9, 87),
        (11, 83),
    ),
    Band("dynamic_rating", "static_rating", lambda b, r: b.static_rating, (0.22, 1.9), (0.33, 1.4)),
    Band(
        "roll_moment",
        "static_rating x rail width",
        lambda b, r: b.static_rating * r.width,
        (0.14, 1.1),
        (0.26, 0.77),
    ),
    Band(
        "pitch_moment",
        "static_rating x body_length",
        lambda b, r: b.static_rating * b.body_length,
        (0.05, 0.4),
        (0.075, 0.27),
    ),
    Band(
        "yaw_moment",
        "static_rating x body_length",
        lambda b, r: b.static_rating * b.body_length,
        (0.036, 0.34),
        (0.04, 0.27),
    ),
    Band(
        "pitch_moment_pair",
        "static_rating x length",
        lambda b, r: b.static_rating * b.length,
        (0.16, 1.4),
        (0.3, 0.9),
    ),
    Band(
        "yaw_moment_pair",
        "static_rating x length",
        lambda b, r: b.static_rating * b.length,
        (0.15, 1.4),
        (0.16, 0.9),
    ),
    Band("mass", "the mass of its envelope in steel", _envelope_mass, (0.16, 1.4), (0.28, 1.05)),
)


def check_series(series: Series) -> Iterator[Finding]:
    for thread, torques in series.bolt_torques.items():
        diameter = thread_diameter(thread)
        for bed, torque in torques.items():
            if diameter is None or not 12 <= torque / diameter**3 <= 115:
                yield Finding(
                    False,
                    f"bolt_torques.{thread}.{bed} is {torque / 1000:g} N·m, which does not suit that thread.",
                )
    speeds = [("load_factors.up_to_speed", line.up_to_speed) for line in series.load_factors]
    yield from _too_fast(("max_speed", series.max_speed), *speeds)


def _too_fast(*speeds: tuple[str, float | None]) -> Iterator[Finding]:
    for field, speed in speeds:
        if (speed or 0) > _FASTEST:
            yield Finding(False, f"{field} is above 20 m/s; its unit is m/s.")


def check_rail(rail: RailSpec) -> Iterator[Finding]:
    counterbore = rail.counterbore_diameter
    yield from _each_below(
        ("hole_diameter", rail.hole_diameter, "counterbore_diameter", counterbore),
        ("counterbore_depth", rail.counterbore_depth, "height", rail.height),
        ("counterbore_diameter + hole_row_spacing", counterbore + rail.hole_row_spacing, "width", rail.width),
        ("counterbore_diameter", counterbore, "hole_row_spacing", rail.hole_row_spacing),
        ("counterbore_diameter", counterbore, "pitch", rail.pitch),
        ("half the counterbore_diameter", counterbore / 2, "end_distance", rail.end_distance),
        ("end_distance", rail.end_distance, "pitch", rail.pitch),
        ("bolt", thread_diameter(rail.bolt), "hole_diameter", rail.hole_diameter),
        ("bottom_thread", thread_diameter(rail.bottom_thread), "width", rail.width),
        ("pitch", rail.pitch, "max_length", rail.max_length),
        *(
            ("pitch", rail.pitch, f"max_length_with.{key}", most)
            for key, most in rail.max_length_with.items()
        ),
    )
    yield from _each_below(
        ("min_end_distance", rail.min_end_distance, "end_distance", rail.end_distance),
        ("end_distance", rail.end_distance, "max_end_distance", rail.max_end_distance),
        ("bottom_thread_depth", rail.bottom_thread_depth, "height", rail.height),
        or_equal=True,
    )
    yield from _check_special_rail(rail)
    share = rail.mass_per_metre / (STEEL * (rail.rack_width or rail.width) * rail.height * 1000)
    usual = (0.4, 1.1) if rail.foot_width else (0.6, 1.1)
    yield from _in_band(
        "mass_per_metre", "that of a steel bar of its width and height", share, (0.2, 1.3), usual
    )
    for field, tolerances, most in (
        ("parallelism_tolerance", rail.parallelism_tolerance, 0.3),
        ("level_tolerance", rail.level_tolerance, 3),
    ):
        if not all(0.001 <= tolerance <= most for tolerance in tolerances.values()):
            yield Finding(False, f"{field} is outside 0.001 to {most:g} mm; check units.tolerance.")
    yield from _too_fast(("max_speed_of_size", rail.max_speed_of_size))


def _check_special_rail(rail: RailSpec) -> Iterator[Finding]:
    edge, counterbore = rail.hole_edge_distance, rail.counterbore_diameter
    yield from _each_below(
        ("half the counterbore_diameter", counterbore / 2, "hole_edge_distance", edge),
        (
            "hole_edge_distance + half a counterbore",
            edge + counterbore / 2 if edge else edge,
            "width",
            rail.width,
        ),
        ("width", rail.width, "foot_width", rail.foot_width),
        ("foot_height", rail.foot_height, "a quarter of the height", rail.height / 4),
        ("width", rail.width, "radius", rail.radius),
        ("width + two rack_pitch", rail.width + 2 * (rail.rack_pitch or 0), "rack_width", rail.rack_width),
        ("rack_web_height", rail.rack_web_height, "height", rail.height),
    )
    if rail.arc_angle and rail.hole_angle and rail.end_angle:
        if abs(180 / rail.arc_angle - round(180 / rail.arc_angle)) > 1e-6:
            yield Finding(True, "arc_angle must divide 180 degrees, so that whole arcs make a half circle.")
        steps = (rail.arc_angle - 2 * rail.end_angle) / rail.hole_angle
        if steps < 0 or abs(steps - round(steps)) > 1e-6:
            yield Finding(True, "arc_angle must be two end_angle and a whole number of hole_angle.")


def _as_plain(guide: Guide) -> tuple[BlockSpec, RailSpec]:
    """The yardsticks are those of a plain guide: straight, and with a rail that is all head."""
    block, rail = guide.block, guide.rail
    if block.straight_static_rating:
        factor = block.straight_static_rating / block.static_rating
        rated = ("static_rating", "roll_moment", "pitch_moment", "yaw_moment")
        block = replace(block, **{field: getattr(block, field) * factor for field in rated})
    if rail.foot_width:
        below = 0.8 * block.clearance
        block = replace(block, height=block.height - below, clearance=block.clearance - below)
        rail = replace(rail, height=rail.height - below)
    return block, rail


def check_block(guide: Guide) -> Iterator[Finding]:
    shape = list(_check_shape(guide))
    yield from shape
    if any(finding.refuses for finding in shape):
        return  # the yardsticks below rest on the shape
    block, rail = _as_plain(guide)
    for band in BANDS:
        value = getattr(block, band.field)
        if value:
            value *= _UNHARDENED if guide.series.unhardened_steel and band.field == "static_rating" else 1
            usual = band.possible if guide.special_form else band.usual  # which plain guides have set
            yield from _in_band(
                band.field, band.yardstick, value / band.measure(block, rail), band.possible, usual
            )
    yield from _each_below(
        ("pitch_moment", block.pitch_moment, "pitch_moment_pair", block.pitch_moment_pair),
        ("yaw_moment", block.yaw_moment, "yaw_moment_pair", block.yaw_moment_pair),
    )
    for choice, force in block.preload_forces.items():
        share = force / block.dynamic_rating
        if force:
            yield from _in_band(
                f"preload_forces.{choice}", "dynamic_rating", share, (0.001, 0.3), (0.005, 0.2)
            )
    for choice, stiffness in block.stiffness.items():
        per_length = stiffness / 1000 / block.body_length
        yield from _in_band(
            f"stiffness.{choice}", "body_length, in N/µm per mm", per_length, (0.2, 200), (1, 50)
        )
    for choice, lateral in block.lateral_stiffness.items():
        if choice not in block.stiffness:
            yield Finding(True, f"stiffness.{choice} is missing; lateral_stiffness.{choice} needs it.")
            continue
        share = lateral / block.stiffness[choice]
        yield from _in_band(f"lateral_stiffness.{choice}", "stiffness", share, (0.12, 5), (0.2, 1.5))
    series = guide.series
    few_balls = series.profile == "miniature" or not block.hole_spacing_along
    if not (few_balls or series.unhardened_steel) and block.dynamic_rating > block.static_rating:
        yield Finding(False, "dynamic_rating is above static_rating; check that they are not swapped.")
    seal = guide.option("seal")
    if seal and guide.block_length(seal.default) != block.length:
        yield Finding(False, f"length differs from seal_lengths.{seal.default}, which is the default seal.")


def check_ratings_rise(guides: Iterable[Guide]) -> Iterator[tuple[Guide, Finding]]:
    """Warns of a longer block whose rating is not higher.

    It only warns: nothing says which of the two rows is wrong, and a cage can cost more than length gains.
    """
    by_rail: dict[str, list[Guide]] = {}
    for guide in guides:
        by_rail.setdefault(guide.rail.model, []).append(guide)
    for on_rail in by_rail.values():
        on_rail.sort(key=lambda guide: guide.block.body_length)
        for field in ("dynamic_rating", "static_rating"):
            # `best` has the highest rating among the blocks that are clearly shorter.
            shorter, best = 0, None
            for guide in on_rail:
                while on_rail[shorter].block.body_length * _LONGER < guide.block.body_length:
                    block = on_rail[shorter].block
                    best = block if best is None or getattr(block, field) > getattr(best, field) else best
                    shorter += 1
                if best and getattr(guide.block, field) <= getattr(best, field):
                    yield (
                        guide,
                        Finding(False, f"{field} is no higher than that of the shorter {best.model}."),
                    )


def _check_shape(guide: Guide) -> Iterator[Finding]:
    block, rail, form = guide.block, guide.rail, guide.special_form
    summed = rail.width + 2 * block.side_offset
    if abs(block.width - summed) > _ROUNDING and form not in (SIDE_MOUNTED, OPPOSED):
        yield Finding(
            abs(block.width - summed) > _WORST_WIDTH_ERROR,
            f"width is {block.width:g}, but the rail's width + 2 x side_offset is {summed:g}.",
        )
    hole = max(block.through_hole or 0, thread_diameter(block.thread) or 0)
    if not hole and form != CROSSED:
        yield Finding(True, "thread and through_hole are missing; one of them is needed.")
    thickness = block.height - block.clearance
    along, edge = block.hole_spacing_along, block.hole_edge_distance
    face = thickness if form == SIDE_MOUNTED else block.width
    yield from _each_below(
        ("half a hole", hole / 2, "hole_edge_distance", edge),
        (
            "the reach of the holes",
            edge + block.hole_spacing_across + hole / 2 if edge else edge,
            "their face",
            face,
        ),
        ("far_clearance", block.far_clearance, "height", block.height),
        ("counterbore_depth", block.counterbore_depth, "height - clearance", thickness),
        ("two rails' height", 2 * rail.height if form == CROSSED else None, "height", block.height),
        ("clearance", block.clearance, "the rail's height", rail.height),
        ("the rail's height", rail.height, "height", block.height),
        ("the rail's width", rail.width, "width", block.width),
        ("body_length", block.body_length, "length", block.length),
        ("hole_spacing_across + one hole", block.hole_spacing_across + hole, "width", block.width),
        ("hole_spacing_along + one hole", along + hole, "body_length", block.body_length),
        (
            "middle_hole_spacing + one hole",
            block.middle_hole_spacing + hole,
            "body_length",
            block.body_length,
        ),
        ("one hole", hole, "hole_spacing_across", block.hole_spacing_across),
        ("one hole", hole, "hole_spacing_along", along),
        ("one hole", hole, "middle_hole_spacing", block.middle_hole_spacing),
        *(
            ("body_length", block.body_length, f"seal_lengths.{seal}", it)
            for seal, it in block.seal_lengths.items()
        ),
    )
    yield from _each_below(
        ("thread_depth", block.thread_depth, "height - clearance", thickness),
        ("flange_thickness", block.flange_thickness, "height - clearance", thickness),
        or_equal=True,
    )
    for spacing, count in (("hole_spacing_along", "holes_along"), ("middle_hole_spacing", "middle_holes")):
        span, holes = getattr(block, spacing), getattr(block, count)
        if holes > 1 and span <= (holes - 1) * hole:
            yield Finding(True, f"{spacing} is {span:g}, too little for {count} of {holes}.")
    if block.middle_holes == 1 and block.middle_hole_spacing:
        yield Finding(True, "middle_holes is 1, which leaves no place for a middle_hole_spacing.")
    inner = block.inner_hole_spacing_across
    yield from _each_below(
        ("one hole", hole, "inner_hole_spacing_across", inner),
        (
            "inner_hole_spacing_across + two holes",
            inner + 2 * hole if inner else 0.0,
            "hole_spacing_across",
            block.hole_spacing_across,
        ),
    )


def _each_below(
    *pairs: tuple[str, float | None, str, float | None], or_equal: bool = False
) -> Iterator[Finding]:
    """Yields an error for each figure that is not below its limit.

    A figure that is None or zero is absent, and is not compared.
    """
    for name, value, limit_name, limit in pairs:
        if value and limit and (value > limit + 1e-9 if or_equal else value >= limit):
            bound = "at most" if or_equal else "less than"
            yield Finding(True, f"{name} is {value:g}; it must be {bound} {limit_name}, which is {limit:g}.")


def _in_band(
    field: str, yardstick: str, ratio: float, possible: tuple[float, float], usual: tuple[float, float]
) -> Iterator[Finding]:
    if not usual[0] <= ratio <= usual[1]:
        refuses = not possible[0] <= ratio <= possible[1]
        low, high = possible if refuses else usual
        expected = "it must be" if refuses else "usual is"
        yield Finding(
            refuses,
            f"{field} is {ratio:.3g} times {yardstick}; {expected} {low:g} to {high:g}. "
            "Check the figure and its unit.",
        )
