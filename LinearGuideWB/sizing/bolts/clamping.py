"""How a rail is fastened, and the force with which one bolt clamps it."""

from __future__ import annotations

import itertools
from typing import NamedTuple

STEEL, CAST_IRON, ALUMINIUM, T_SLOT = BEDS = "steel", "cast iron", "aluminium", "T-slot"  # strongest first
# The stress of a tightened bolt in N/mm², fitted to the low end of the torques of Bosch Rexroth and IKO.
CLASS_STRESSES = {"8.8": 400.0, "10.9": 440.0, "12.9": 530.0, "A2-70": 345.0}
USUAL_CLASSES = "8.8", "10.9", "12.9"
LIGHT_SLOT_PULL = 1000.0  # N on one nut in the slot of a 20 mm profile
NUT_FACTOR = 0.2  # torque / (clamp force × diameter)

# By diameter: the stress area in mm², and THK's torques in N·mm for steel, cast iron and aluminium.
# THK prints none for M2.5, so those are HIWIN's.
_THREADS: dict[float, tuple[float, float, float, float]] = {
    2: (2.073, 588, 392, 294),
    2.3: (2.910, 784, 539, 392),
    2.5: (3.391, 1180, 784, 588),
    2.6: (3.725, 1180, 784, 588),
    3: (5.031, 1960, 1270, 980),
    4: (8.779, 4120, 2740, 2060),
    5: (14.183, 8820, 5880, 4410),
    6: (20.123, 13_700, 9210, 6860),
    8: (36.608, 30_400, 20_100, 14_700),
    10: (57.989, 67_600, 45_100, 33_300),
    12: (84.266, 118_000, 78_400, 58_800),
    14: (115.439, 157_000, 105_000, 78_400),
    16: (156.668, 196_000, 131_000, 98_000),
    20: (244.794, 382_000, 255_000, 191_000),
    22: (303.399, 519_000, 348_000, 260_000),
    24: (352.503, 657_000, 441_000, 328_000),
    30: (560.586, 1_300_000, 872_000, 652_000),
}
_SMALLEST = min(_THREADS)


class Fastening(NamedTuple):
    """None stands for what is not stated, which counts as its weak choice."""

    bolt_class: str | None = None
    bed: str | None = None
    shoulder: bool | None = None  # whether rail and block are both pinned or clamped against one
    torque: float | None = None  # N·mm on the rail's bolts; None takes THK's for the bed
    slot_pull: float = LIGHT_SLOT_PULL
    may_be_slotted: bool = True  # whether a miniature rail on this bed may sit in T-slots

    def weakest(self) -> Fastening:
        """The choices that count for what is not stated. A miniature rail may still sit in T-slots."""
        return self.choices()[0]._replace(may_be_slotted=self.may_be_slotted)

    def best(self) -> Fastening:
        return self.choices()[-1]

    def choices(self) -> list[Fastening]:
        """Each way to settle what is not stated, from the weakest to the best."""
        classes = [self.bolt_class] if self.bolt_class else USUAL_CLASSES
        beds = [self.bed] if self.bed else [ALUMINIUM, CAST_IRON, STEEL]
        shoulders = [False, True] if self.shoulder is None else [self.shoulder]
        return [
            Fastening(bolt_class, bed, shoulder, self.torque, self.slot_pull, may_be_slotted=False)
            for shoulder, bed, bolt_class in itertools.product(shoulders, beds, classes)
        ]


def bolt_force(diameter: float, bolt_class: str) -> float:
    """This is the most that a bolt of that class is tightened to, in N."""
    return CLASS_STRESSES[bolt_class] * _row(diameter)[0]


def bed_force(diameter: float, bed: str) -> float:
    """This is what THK's torque for that bed clamps with, in N. A T-slot counts as aluminium."""
    return _row(diameter)[1 + BEDS.index(ALUMINIUM if bed == T_SLOT else bed)]


def clamp_force(diameter: float, bolt_class: str, bed: str, torque: float | None = None) -> float:
    tightened = torque / (NUT_FACTOR * diameter) if torque else bed_force(diameter, bed)
    return min(bolt_force(diameter, bolt_class), tightened)


def thread_depth(diameter: float, bolt_class: str, bed: str) -> float:
    """Bossard advises this much thread, in mm, so that the bolt breaks before the thread strips."""
    return diameter * (2.0 if bed == ALUMINIUM else {"10.9": 1.25, "12.9": 1.4}.get(bolt_class, 1.0))


def _row(diameter: float) -> list[float]:
    """A missing thread takes the next smaller one. Under M2 the forces fall faster than the stress area."""
    size = max((it for it in _THREADS if it <= diameter), default=_SMALLEST)
    area, *torques = _THREADS[size]
    share = min(diameter / size, 1.0) ** 3
    return [share * area, *(share * torque / (NUT_FACTOR * size) for torque in torques)]
