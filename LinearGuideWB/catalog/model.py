"""Catalog rows as plain data, in mm, kg, N, N·mm and s.

Documents store these by field name, so a field is never renamed or removed, and a new one has a default.
docs/reference/catalog-format.md explains each field. None means that the vendor does not print the figure.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from functools import cached_property
from typing import Mapping

from ..errors import LinearGuideError
from .accessories import Bellows, OrderAdvice

SET, BLOCK, RAIL = "set", "block", "rail"  # the ways in which a guide is sold

# docs/reference/special-forms.md describes these. A plain guide has none of them.
SIDE_MOUNTED, STRUCTURAL, SELF_ALIGNING = "side-mounted", "structural", "self-aligning"
OPPOSED, CROSSED, LIMITED_STROKE, CURVED = "opposed", "crossed", "limited-stroke", "curved"
SPECIAL_FORMS = (SIDE_MOUNTED, STRUCTURAL, SELF_ALIGNING, OPPOSED, CROSSED, LIMITED_STROKE, CURVED)


@dataclass(frozen=True)
class LoadRule:
    """Holds how radial and lateral load combine. Ratios are (dynamic, static) shares of the radial rating."""

    smaller_share: float = 1.0
    reverse_ratio: tuple[float, float] = (1.0, 1.0)
    lateral_ratio: tuple[float, float] = (1.0, 1.0)
    reverse_lateral_weight: float | None = None
    radial_lateral_weight: float | None = None
    static_smaller_share: float | None = None  # With None, smaller_share holds for the static load too.
    # They then count in every direction, whatever the rating in that direction.
    moments_count_in_full: bool = False

    @property
    def smaller_shares(self) -> tuple[float, float]:
        static = self.static_smaller_share
        return self.smaller_share, self.smaller_share if static is None else static

    def moment_ratios(self, ratios: tuple[float, float]) -> tuple[float, float]:
        """Returns the dynamic and the static ratio for a moment.

        K = C0/M0 takes the C0 of the direction in which it acts, unless moments count in full.
        """
        return ratios if self.moments_count_in_full else (ratios[1], ratios[1])


@dataclass(frozen=True)
class LoadFactor:
    """Holds one line of a vendor's table of the load factor fw."""

    least: float
    most: float
    text: str = ""
    up_to_speed: float | None = None


@dataclass(frozen=True)
class Tolerances:
    """Holds the tolerances of one accuracy class.

    Ranges are (lower, upper); a variation is that among the blocks of one set.
    """

    height: tuple[float, float]
    side_offset: tuple[float, float]
    height_variation: float | None = None
    side_offset_variation: float | None = None


@dataclass(frozen=True)
class Choice:
    name: str  # This is what a document stores.
    code: str  # The order code shows this. It may be empty.
    text: str
    preload: float | None = None  # share of C; only in the preload option
    lengthens_block: bool = False  # The amount is known only where seal_lengths has it.
    preload_of_c0: float | None = None  # It stands in place of `preload`.
    advice: str = ""  # the machines for which the vendor suggests it
    max_temperature_c: float | None = None
    max_acceleration: float | None = None
    preload_range: tuple[float, float] | None = None  # shares of C, where the vendor prints a range
    has_play: bool = False
    removes_nipple: bool = False


@dataclass(frozen=True)
class Option:
    name: str
    label: str
    default: str
    choices: tuple[Choice, ...]
    ordered_apart: bool = False  # Its parts have rows of their own, and no place in the order code.


@dataclass(frozen=True)
class Restriction:
    """Limits the options in `allow` to the choices listed, where every entry of `when` matches."""

    when: Mapping[str, tuple[str, ...]]
    allow: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    write: Mapping[str, str] = field(default_factory=dict)  # mark or option -> symbol; "" for an unsold mark
    note: str = ""  # It goes with the order, or with the refusal of a choice that `allow` lacks.
    source: str = ""  # This is the page or table that prints the rule.


@dataclass(frozen=True)
class Series:
    vendor: str
    name: str
    edition: str
    rolling_element: str  # "ball" or "roller"
    rating_basis_km: float
    profile: str = "standard"  # It may also be "miniature".
    options: tuple[Option, ...] = ()
    restrictions: tuple[Restriction, ...] = ()
    order_codes: Mapping[str, str] = field(default_factory=dict)  # SET, BLOCK or RAIL -> template
    order_marks: Mapping[str, str] = field(default_factory=dict)
    order_spelling_is_ours: bool = False
    order_advice: OrderAdvice | None = None
    friction_coefficient: float | None = None
    relubrication_km: float | None = None
    relubrication_months: float | None = None
    max_speed: float | None = None
    max_acceleration: float | None = None
    unhardened_steel: bool = False
    min_temperature_c: float | None = None
    max_temperature_c: float | None = None
    load_factors: tuple[LoadFactor, ...] = ()
    unmarked_ends: str = "centered"  # A code without a mark orders these ends. It may also be "standard".
    level_includes_accuracy: bool = False  # the accuracy class's own errors use up the level tolerances
    bolt_torques: Mapping[str, Mapping[str, float]] = field(default_factory=dict)  # thread -> bed -> N·mm
    ours: Mapping[str, str] = field(default_factory=dict)  # field -> how we arrived at it
    note: str = ""
    special_form: str = ""  # one of SPECIAL_FORMS
    rails_per_set: int | None = None  # 2 where the code of a set orders two opposed rails


@dataclass(frozen=True)
class RailSpec:
    model: str
    size: float
    width: float
    height: float
    pitch: float
    end_distance: float
    hole_diameter: float
    counterbore_diameter: float
    counterbore_depth: float
    mass_per_metre: float
    hole_row_spacing: float = 0.0  # 0: one row
    min_end_distance: float | None = None
    max_end_distance: float | None = None
    max_length: float | None = None
    max_length_with: Mapping[str, float] = field(default_factory=dict)  # "option=choice" -> length
    bolt: str = ""
    cap: str = ""
    bellows: Bellows | None = None
    lubricator_part: str = ""  # It is ordered apart, one for each end of a block.
    bottom_thread: str = ""
    bottom_thread_depth: float | None = None
    rail_shoulder_height: float | None = None
    block_shoulder_height: float | None = None
    rail_corner_radius: float | None = None
    block_corner_radius: float | None = None
    parallelism_tolerance: Mapping[str, float] = field(default_factory=dict)  # preload choice -> mm
    level_tolerance: Mapping[str, float] = field(default_factory=dict)  # preload choice -> mm
    level_tolerance_span: float | None = None  # the rail span for which level_tolerance is printed
    max_speed_of_size: float | None = None
    # The keys are preload choices.
    radial_clearance: Mapping[str, tuple[float, float]] = field(default_factory=dict)
    tolerances: Mapping[str, Tolerances] = field(default_factory=dict)  # The keys are accuracy choices.
    # This maps an accuracy choice and a longest rail to a tolerance in mm.
    running_parallelism: Mapping[str, Mapping[str, float]] = field(default_factory=dict)
    code_fields: Mapping[str, str] = field(default_factory=dict)
    # The keys are "option=choice".
    code_fields_with: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    ours: Mapping[str, str] = field(default_factory=dict)
    note: str = ""
    # Only special forms have these.
    hole_edge_distance: float | None = None  # from the +Y side, where the holes are not on the center line
    foot_width: float | None = None
    foot_height: float | None = None
    standard_length: float | None = None
    radius: float | None = None
    arc_angle: float | None = None  # in degrees, as are the next two
    hole_angle: float | None = None
    end_angle: float | None = None
    rack_width: float | None = None  # from the -Y side to the tips of the teeth
    rack_web_height: float | None = None
    rack_pitch: float | None = None
    pinion_forces: Mapping[str, float] = field(default_factory=dict)  # pinion -> permitted force in N

    @property
    def has_even_holes(self) -> bool:
        """Whether one pitch runs from end to end, so that the holes can give the length."""
        return bool(self.pitch) and not self.radius

    @property
    def arc_length(self) -> float:
        """The length of one curved piece along its center line."""
        return (self.radius or 0.0) * math.radians(self.arc_angle or 0.0)


@dataclass(frozen=True)
class BlockSpec:
    model: str
    rail: str
    form: str  # "square" or "flanged"
    height: float
    width: float
    length: float
    body_length: float
    clearance: float
    side_offset: float
    hole_spacing_across: float
    dynamic_rating: float
    static_rating: float
    roll_moment: float
    pitch_moment: float
    yaw_moment: float
    mass: float
    hole_spacing_along: float = 0.0  # 0: one pair of holes
    middle_hole_spacing: float = 0.0  # This is the spacing along the rail of a third pair on the center line.
    holes_along: int = 0  # 3 or 4, evenly spaced on each side; otherwise 0
    thread: str = ""
    thread_depth: float | None = None
    through_hole: float | None = None
    flange_thickness: float | None = None
    nipple: str = ""
    nipple_length: float | None = None
    pitch_moment_pair: float | None = None
    yaw_moment_pair: float | None = None
    load_rule: LoadRule = LoadRule()
    seal_lengths: Mapping[str, float] = field(default_factory=dict)  # seal choice -> block length
    # This maps "option=choice" and a seal choice to the block's length.
    lengths_with: Mapping[str, Mapping[str, float]] = field(default_factory=dict)
    seal_friction: Mapping[str, float] = field(default_factory=dict)  # seal choice -> N per block
    grease_cm3: float | None = None
    oil_cm3_per_hour: float | None = None
    middle_holes: int = 0  # 1 or 3 on the center line; otherwise 0
    inner_hole_spacing_across: float = 0.0  # This is the spacing of a second pair in each row.
    nipple_part: str = ""
    preload_forces: Mapping[str, float] = field(default_factory=dict)  # preload choice -> N
    stiffness: Mapping[str, float] = field(default_factory=dict)  # preload choice -> N/mm, radial
    lateral_stiffness: Mapping[str, float] = field(default_factory=dict)
    level_tolerance_along: float | None = None  # between two blocks on one rail, per metre of their span
    also_named: tuple[str, ...] = ()
    code_fields: Mapping[str, str] = field(default_factory=dict)
    # The keys are "option=choice".
    code_fields_with: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    ours: Mapping[str, str] = field(default_factory=dict)
    note: str = ""
    # Only special forms have these.
    hole_edge_distance: float | None = None  # from the reference side, or from the top for holes in the side
    far_clearance: float | None = None  # under the +Y side
    center_hole: float | None = None
    counterbore_diameter: float | None = None  # in the underside
    counterbore_depth: float | None = None
    max_stroke: float | None = None
    straight_static_rating: float | None = None  # where static_rating is the lower one on an arc

    def hole_positions(self) -> list[tuple[float, float]]:
        """Returns each hole's (x, y) from the center.

        Faces are numbered in this order, so further kinds of hole go last.
        """
        if not (self.thread or self.through_hole):
            return []
        rows = _spread(self.hole_spacing_along, self.holes_along or 2)
        positions = [(x, y) for x in rows for y in _spread(self.hole_spacing_across, 2)]
        positions.sort(key=lambda position: position[0] not in (rows[0], rows[-1]))
        if self.middle_hole_spacing or self.middle_holes:
            positions += [(x, 0.0) for x in _spread(self.middle_hole_spacing, self.middle_holes or 2)]
        if self.inner_hole_spacing_across:
            positions += [(x, y) for x in rows for y in _spread(self.inner_hole_spacing_across, 2)]
        return positions


def _spread(span: float, count: int) -> list[float]:
    return [span * (place / (count - 1) - 0.5) for place in range(count)] if span and count > 1 else [0.0]


@dataclass(frozen=True)
class Guide:
    """Holds one catalog row: a rail, and the block on it unless the row names a rail alone."""

    series: Series
    rail: RailSpec
    block_spec: BlockSpec | None = None

    @cached_property  # a selection asks some 100,000 times
    def block(self) -> BlockSpec:
        if self.block_spec is None:
            raise LinearGuideError(f"Model is {self.rail.model!r}, a rail; a block model is needed here.")
        return self.block_spec

    @property
    def model(self) -> str:
        return (self.block_spec or self.rail).model

    @property
    def vendor(self) -> str:
        return self.series.vendor

    @property
    def special_form(self) -> str:
        return self.series.special_form

    @property
    def has_plain_bolting(self) -> bool:
        """Whether the block straddles a straight, bolted rail and carries a table on its top."""
        return self.special_form in ("", SELF_ALIGNING, LIMITED_STROKE)

    @property
    def reference_side(self) -> float:
        """The y of the block's -Y side, from the rail's center line."""
        return -self.rail.width / 2 - self.block.side_offset

    def block_holes(self) -> list[tuple[float, float, float]]:
        """The mouths of the mounting holes, in the block's frame."""
        block = self.block
        middle = (block.hole_edge_distance or 0.0) + block.hole_spacing_across / 2
        if self.special_form == SIDE_MOUNTED:
            return [(x, self.reference_side, block.height - middle + y) for x, y in block.hole_positions()]
        shift = self.reference_side + middle if block.hole_edge_distance else 0.0
        return [(x, y + shift, block.height) for x, y in block.hole_positions()]

    @cached_property
    def raceway_height(self) -> float:
        """Returns where loads act: halfway between the block's underside and the rail's top."""
        return (self.block.clearance + self.rail.height) / 2

    @cached_property
    def block_center_height(self) -> float:
        """Returns where the block's catalog mass is taken to act."""
        if self.special_form == CROSSED:  # its height reaches to the base of the upper rail
            return self.block.height / 2
        return (self.block.clearance + self.block.height) / 2

    def block_length(self, seal: str) -> float:
        """Returns the length with that seal choice, or the standard one where the vendor prints no other."""
        return self.block.seal_lengths.get(seal, self.block.length)

    def preload_share(self, choice_name: str) -> float | None:
        """Returns the force of that class as a share of C, however it is printed.

        It is None where it is not published.
        """
        choice, block = self.choice("preload", choice_name), self.block
        if choice is None:
            return 0.0
        if choice_name in block.preload_forces:
            return block.preload_forces[choice_name] / block.dynamic_rating
        if choice.preload_of_c0 is not None:
            return choice.preload_of_c0 * block.static_rating / block.dynamic_rating
        return choice.preload

    def option(self, name: str) -> Option | None:
        for option in self.series.options:
            if option.name == name:
                return option
        return None

    def choice(self, option_name: str, choice_name: str) -> Choice | None:
        option = self.option(option_name)
        for choice in option.choices if option else ():
            if choice.name == choice_name:
                return choice
        return None
