"""Catalog rows as plain data, in mm, kg, N, N·mm and s.

Documents store these by field name, so a field is never renamed or removed, and a new one has a default.
docs/reference/catalog-format.md explains each field. None means that the vendor does not print the figure.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Mapping

from ..errors import LinearGuideError

SET, BLOCK, RAIL = "set", "block", "rail"  # the ways in which a guide is sold


@dataclass(frozen=True)
class LoadRule:
    """How radial and lateral load combine. Ratios are (dynamic, static) shares of the radial rating."""

    smaller_share: float = 1.0
    reverse_ratio: tuple[float, float] = (1.0, 1.0)
    lateral_ratio: tuple[float, float] = (1.0, 1.0)
    reverse_lateral_weight: float | None = None


@dataclass(frozen=True)
class Choice:
    name: str  # what a document stores
    code: str  # what the order code shows; may be empty
    text: str
    preload: float | None = None  # share of C; only in the preload option
    lengthens_block: bool = False  # by an amount that is known only where seal_lengths has it


@dataclass(frozen=True)
class Option:
    name: str
    label: str
    default: str
    choices: tuple[Choice, ...]


@dataclass(frozen=True)
class Restriction:
    """Where every entry of `when` matches, the options in `allow` have only the choices listed."""

    when: Mapping[str, tuple[str, ...]]
    allow: Mapping[str, tuple[str, ...]]


@dataclass(frozen=True)
class Series:
    vendor: str
    name: str
    edition: str
    rolling_element: str  # "ball" or "roller"
    rating_basis_km: float
    profile: str = "standard"  # or "miniature"
    options: tuple[Option, ...] = ()
    restrictions: tuple[Restriction, ...] = ()
    order_codes: Mapping[str, str] = field(default_factory=dict)  # SET, BLOCK or RAIL -> template
    order_marks: Mapping[str, str] = field(default_factory=dict)
    order_spelling_is_ours: bool = False
    friction_coefficient: float | None = None
    relubrication_km: float | None = None
    relubrication_months: float | None = None
    max_speed: float | None = None
    max_acceleration: float | None = None
    bolt_torques: Mapping[str, Mapping[str, float]] = field(default_factory=dict)  # thread -> bed -> N·mm
    ours: Mapping[str, str] = field(default_factory=dict)  # field -> how we arrived at it
    note: str = ""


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
    bottom_thread: str = ""
    bottom_thread_depth: float | None = None
    rail_shoulder_height: float | None = None
    block_shoulder_height: float | None = None
    rail_corner_radius: float | None = None
    block_corner_radius: float | None = None
    parallelism_tolerance: Mapping[str, float] = field(default_factory=dict)  # preload choice -> mm
    level_tolerance: Mapping[str, float] = field(default_factory=dict)  # preload choice -> mm
    level_tolerance_span: float | None = None  # the rail span for which level_tolerance is printed
    code_fields: Mapping[str, str] = field(default_factory=dict)
    ours: Mapping[str, str] = field(default_factory=dict)
    note: str = ""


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
    middle_hole_spacing: float = 0.0  # along the rail, of a third pair on the center line
    holes_along: int = 0  # 3 where each side has a hole at mid length too; otherwise 0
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
    seal_friction: Mapping[str, float] = field(default_factory=dict)  # seal choice -> N per block
    grease_cm3: float | None = None
    oil_cm3_per_hour: float | None = None
    code_fields: Mapping[str, str] = field(default_factory=dict)
    ours: Mapping[str, str] = field(default_factory=dict)
    note: str = ""


@dataclass(frozen=True)
class Guide:
    """One catalog row: a rail, and the block on it unless the row names a rail alone."""

    series: Series
    rail: RailSpec
    block_spec: BlockSpec | None = None

    @property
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
    def raceway_height(self) -> float:
        """Where loads act: halfway between the block's underside and the rail's top."""
        return (self.block.clearance + self.rail.height) / 2

    @property
    def block_center_height(self) -> float:
        """Where the block's catalog mass is taken to act."""
        return (self.block.clearance + self.block.height) / 2

    def block_length(self, seal: str) -> float:
        """The length with that seal choice; the standard length where the vendor prints no other."""
        return self.block.seal_lengths.get(seal, self.block.length)

    def option(self, name: str) -> Option | None:
        return next((option for option in self.series.options if option.name == name), None)

    def choice(self, option_name: str, choice_name: str) -> Choice | None:
        option = self.option(option_name)
        return next((c for c in option.choices if c.name == choice_name), None) if option else None
