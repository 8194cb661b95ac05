"""What an estimate of stiffness tells. Vectors are in the carriage frame of the axis that bears the tool."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any, Mapping, NamedTuple, Sequence, Tuple

from ...units import Vector
from ..problem import Block
from .block_law import Law

Positions = Sequence[Tuple[str, float]]  # each check's name, and mm from the start of its stroke

LIMITS = (
    "These are estimates. The real stiffness may be twice or half as high, and a frequency 1.4 times.",
    "They hold the guides' share only. Plates, frame and drive give too, so the machine deflects more and "
    "its frequencies are lower.",
    "Only the radial stiffness of preloaded ball blocks was compared with printed figures. Lateral, reverse "
    "and moment stiffness are not validated, and are probably too high.",
    "Rated life and static safety come from the catalog method, and do not depend on these estimates.",
)


class RigidMotion(NamedTuple):
    shift: Vector  # This is the shift of the frame's origin, in µm.
    turn: Vector  # in µm/mm


class Deflection(NamedTuple):
    vector: Vector  # µm at the tool, beyond that under the weight alone
    positions: Positions
    motion: RigidMotion
    point: Vector
    force: Vector | None  # None stands for the process forces.

    @property
    def size(self) -> float:
        return math.hypot(*self.vector)


class Mode(NamedTuple):
    frequency_hz: float
    name: str
    shape: RigidMotion  # Its size is arbitrary.


class PreloadEnd(NamedTuple):
    deflection_um: float
    lowest_frequency_hz: float | None


@dataclass(frozen=True)
class AxisShare:
    """Holds one axis's share of the deflection. The motions are named as that axis has them."""

    name: str
    blocks: Sequence[tuple[Block, Law]]
    share: float  # This is a share of the deflection, or without a force of the compliance.
    parts_um: Mapping[str, Vector]  # These are the parts of the deflection, by motion.
    # These are shares of the whole compliance along X, Y and Z, by motion.
    compliance_shares: Mapping[str, Vector]

    @property
    def deflection_um(self) -> Vector:
        x, y, z = map(sum, zip(*self.parts_um.values()))
        return x, y, z

    @property
    def kinds_of_block(self) -> list[tuple[Block, Law]]:
        return list({(block.guide.model, law): (block, law) for block, law in self.blocks}.values())

    def to_dict(self) -> dict[str, Any]:
        return {
            "check": self.name,
            "share": self.share,
            "deflection_um": list(self.deflection_um),
            "deflection_parts_um": {motion: list(part) for motion, part in self.parts_um.items()},
            "compliance_shares": {motion: list(part) for motion, part in self.compliance_shares.items()},
            "blocks": [{"name": b.name, "model": b.guide.model, **law.to_dict()} for b, law in self.blocks],
        }


@dataclass(frozen=True)
class Stiffness:
    is_aimed: bool  # the force is free, and has its worst direction
    has_force: bool
    worst: Deflection
    as_modelled: Deflection
    deflection_band_um: tuple[float, float]  # This is the band of the deflection's size.
    stiffness_n_per_um: Sequence[float | None]  # the least along X, Y and Z; None where only the drive gives
    axes: Sequence[AxisShare]  # the tool's own first
    modes: Sequence[Mode]  # They hold in the pose with the lowest frequency.
    slowest_positions: Positions
    modes_as_modelled: Sequence[Mode]
    frequency_band_hz: tuple[float, float] | None  # This is the band of the lowest frequency.
    # A class of "0 to x C" has two: one without preload, and one with all of it.
    preload_ends: Sequence[PreloadEnd]
    mass_kg: float  # This and the inertia about its center are those of `modes_as_modelled`.
    inertia_kg_m2: Sequence[Sequence[float]] | None
    questions: Sequence[str]  # These open questions say what the model lacks.
    notes: Sequence[str]

    @property
    def point(self) -> Vector:
        return self.worst.point

    @property
    def force(self) -> Vector | None:
        return self.worst.force

    @property
    def deflection_um(self) -> Vector:
        return self.worst.vector

    @property
    def frequencies_hz(self) -> list[float]:
        return [mode.frequency_hz for mode in self.modes]

    @property
    def softest_axis(self) -> str:
        return max(self.axes, key=lambda axis: axis.share).name

    def compliance_share(self, motion: str, direction: int) -> float:
        """Returns the share of the compliance along X, Y or Z that comes from that motion of any axis."""
        return sum(axis.compliance_shares[motion][direction] for axis in self.axes)

    @property
    def source(self) -> str:
        """Returns the source of the stiffness figure of the blocks that bear the tool."""
        return " and ".join(dict.fromkeys(law.source for _, law in self.axes[0].blocks))

    @property
    def warnings(self) -> list[str]:
        return [*self.questions, *self.notes]

    def to_dict(self) -> dict[str, Any]:
        return {
            "complete": not self.questions,
            "source": self.source,
            "point_mm": list(self.point),
            "force_N": list(self.force) if self.force else None,
            "deflection_um": list(self.deflection_um),
            "deflection_size_um": self.worst.size,
            "deflection_band_um": list(self.deflection_band_um),
            "rotation_mrad": list(self.worst.motion.turn),
            "positions": _positions(self.worst.positions),
            "stiffness_N_per_um": list(self.stiffness_n_per_um),
            "axes": [axis.to_dict() for axis in self.axes],
            "softest_axis": self.softest_axis,
            "frequencies_hz": self.frequencies_hz,
            "mode_names": [mode.name for mode in self.modes],
            "frequency_band_hz": list(self.frequency_band_hz) if self.frequency_band_hz else None,
            "frequency_positions": _positions(self.slowest_positions),
            "as_modelled": {
                "deflection_um": list(self.as_modelled.vector),
                "frequencies_hz": [mode.frequency_hz for mode in self.modes_as_modelled],
            },
            "preload_ends": [end._asdict() for end in self.preload_ends],
            "mass_kg": self.mass_kg,
            "inertia_kg_m2": self.inertia_kg_m2,
            "warnings": self.warnings,
            "limits": list(LIMITS),
        }


def _positions(positions: Positions) -> list[dict[str, object]]:
    return [{"check": name, "position_mm": position} for name, position in positions]
