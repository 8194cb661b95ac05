"""The checked values of an object's fields, by their argument names."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

import FreeCAD

from ..assembly.picks import Pick
from ..units import Vector

if TYPE_CHECKING:
    from .guides.product import Product

    class _Namespace:  # a SimpleNamespace would let every name pass
        def __init__(self, **values: object) -> None: ...

else:
    from types import SimpleNamespace as _Namespace


class Spot(NamedTuple):
    """Holds the elements that a guide is placed on.

    `owner` is the feature whose elements they are. `via` is the pick that shows it through a link.
    """

    owner: FreeCAD.DocumentObject
    elements: tuple[str, ...]
    via: Pick | None


class Settings(_Namespace):
    """Holds the values of an object's fields.

    Each kind of object has those of its own fields only. None stands for a measure that is not set.
    """

    # Axes, rails and blocks
    product: Product
    envelope: bool
    grease_nipple: bool
    position: float
    on: Spot | None
    alignment: str
    take_length: bool
    reverse: bool
    offset: Vector
    rails: int
    blocks_per_rail: int
    rail_span: float
    block_span: float
    overtravel: float
    rail_length: float | None
    cross_rail_length: float | None
    straight_length: float | None
    length_mode: str
    equal_ends: bool
    holes: int | None  # a rail leaves out whichever of these four follow from the others
    length: float | None
    end_distance: float | None
    far_end_distance: float | None
    joint_offset: int
    rail: FreeCAD.DocumentObject | None

    # Moves, and a check's own
    stroke: float | None
    start: float
    speed: float
    acceleration: float | None
    deceleration: float | None
    dwell: float
    weight: float

    # Checks
    guides: list[Pick]
    gravity: Vector
    other_gravity: bool
    gravity_is_guess: bool
    drive_y: float
    drive_z: float
    moving_member: str
    contact: str
    moving: list[Pick]
    excluded: list[Pick]
    exclude_hidden: bool
    include_guide_mass: bool
    default_density: float | None
    missing_mass: float | None
    moves: list[FreeCAD.DocumentObject]
    loads: list[FreeCAD.DocumentObject]
    cycles_per_minute: float | None
    hours_per_day: float
    days_per_year: float
    load_factor: float | None
    hardness_factor: float
    temperature_factor: float
    temperature_c: float
    reliability_percent: int
    preload_share: float | None
    required_life_km: float | None
    required_life_h: float | None
    required_safety: float | None
    required_deflection_um: float | None
    required_frequency_hz: float | None
    bolt_class: str | None
    bed: str | None
    shoulder: bool | None
    bolt_torque: float | None
    slot_pull: float
    block_stiffness: float | None
    tool_point: Vector
    tool_force: Vector
    parallelism_error: float
    level_error: float
    twist_error: float
    frame_stiffness: float | None

    # A check's drive
    drive_type: str
    drive_count: int
    drive_at: list[Pick]
    screw_model: str
    screw_lead: float | None
    screw_diameter: float | None
    screw_root_diameter: float | None
    screw_dynamic_rating: float | None
    screw_static_rating: float | None
    screw_unsupported_length: float | None
    screw_length: float | None
    screw_ends: str
    screw_preload: float | None
    screw_ball_circle: float | None
    screw_dn_limit: float | None
    screw_buckling_factor: float | None
    belt_pitch: float | None
    belt_pulley_teeth: float | None
    belt_permitted_tension: float | None
    belt_tooth_force: float | None
    belt_pretension: float | None
    belt_teeth_in_mesh: float | None
    belt_mass: float | None
    belt_pulley_inertia: float | None
    motor_type: str
    motor_rotor_inertia: float | None
    motor_peak_torque: float | None
    motor_rated_torque: float | None
    motor_torque_at_speed: float | None
    motor_rated_speed: float | None
    motor_gear_ratio: float
    motor_coupling_inertia: float | None
    motor_idle_torque: float | None
    motor_efficiency: float
    motor_shared: bool
    motor_brake: bool

    # Loads
    mass: float | None
    parts: list[Pick]
    force: Vector
    moment: Vector
    point: Vector
    is_on_top: bool
    at: Pick | None
    size: float | None
    plane: Vector
    direction: Vector
    share: float
    profile: str
    during: str
    end: float | None
    static_only: bool

    # Mounting holes
    holes_for: str
    hole_type: str
    depth: float | None
    counterbore: bool
    outside_material: str
