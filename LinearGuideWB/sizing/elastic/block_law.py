"""How stiff one block is: by the user's figure, else the vendor's, else our estimate."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from ...catalog.model import SIDE_MOUNTED, Guide
from ...errors import LinearGuideError
from ...units import Vector
from ..problem import Block
from ..variants import preload_name, preload_of

ENTERED, PRINTED, ESTIMATED = "entered", "printed", "estimated"
MICRONS = 1000.0  # A mm has this many.
SLICES = tuple(t / 8 for t in range(-7, 8, 2))  # The slices have these places along a row, which ends at ±1.
BALLS, ROLLERS = 3 / 2, 10 / 9
BAND = 2.0  # the real stiffness may be this many times higher or lower
RADIAL_TYPE_BAND = 4.2  # the one such axis with printed figures has 0.24 of its radial stiffness sideways
BALL_COEFFICIENT = 5.6
_RADIAL_TYPE_BELOW = 0.6  # This is a share of C0, sideways or pulled.
_MEAN_POWERS = {e: sum(abs(t) ** (e + 1) for t in SLICES) / len(SLICES) for e in (BALLS, ROLLERS)}


class Entered(NamedTuple):
    """Holds the user's figures, which hold for the models and classes that they were entered for."""

    owners: frozenset[str] = frozenset()
    preload_share: float | None = None
    stiffness: float | None = None  # N/µm


@dataclass(frozen=True)
class Law:
    """Describes how a block yields.

    A row pressed by d takes modulus × d^exponent / 2. With an exponent of 1 it is a plain spring.
    """

    modulus: float
    exponent: float
    preload: float  # N
    arms: Vector  # These are the arms for roll, pitch and yaw.
    source: str = ENTERED
    band: float = BAND
    top_preload: float = 0.0  # This is the top of a class that is printed as "0 to x C".
    loose_modulus: float = 0.0  # This is the modulus at the other end of such a class.
    play: float | None = 0.0  # µm at most; None where it has play and the vendor prints no amount
    lateral_share: float = 1.0  # This is a share of the radial stiffness at rest.

    @property
    def is_linear(self) -> bool:
        return self.exponent == 1

    @property
    def approach(self) -> float:
        """Returns how far the preload presses each row."""
        return (self.preload / self.modulus) ** (1 / self.exponent)

    @property
    def stiffness(self) -> float:
        """Returns the radial stiffness at rest, in N/µm."""
        return 2 * self.exponent * self.modulus * self.approach ** (self.exponent - 1)

    @property
    def lateral_stiffness(self) -> float:
        return self.lateral_share * self.stiffness

    @property
    def lateral_pressing(self) -> float:
        """Returns how far a sideways shift of 1 presses a row. It is the cotangent of the contact angle."""
        return math.sqrt(self.lateral_share)

    @property
    def loosest(self) -> Law:
        return replace(self, modulus=self.loose_modulus, preload=0.0) if self.top_preload else self

    @property
    def tightest(self) -> Law:
        return replace(self, preload=self.top_preload) if self.top_preload else self

    def times(self, factor: float) -> Law:
        """Returns a law that is `factor` times as stiff under every load."""
        return replace(self, modulus=self.modulus * factor**self.exponent)

    def to_dict(self) -> dict[str, Any]:
        return {"source": self.source, "stiffness_N_per_um": self.stiffness, "preload_N": self.preload}


def law_of(block: Block, entered: Entered) -> Law:
    """Returns the block's law of stiffness. It raises where there is no figure."""
    share = _lateral_share(block.guide, block.options.get("preload", ""))
    return replace(_radial_law(block, entered), lateral_share=share)


def _lateral_share(guide: Guide, preload_class: str) -> float:
    """Returns the lateral stiffness as a share of the radial one.

    Where it is not printed, the ratio of the yaw to the pitch rating tells the contact angle.
    """
    spec = guide.block
    if preload_class in spec.lateral_stiffness and preload_class in spec.stiffness:
        return spec.lateral_stiffness[preload_class] / spec.stiffness[preload_class]
    # A radial type is left out, since its wider band already allows for its softness sideways.
    if 0 < spec.yaw_moment < spec.pitch_moment and not is_radial_type(guide):
        return (spec.yaw_moment / spec.pitch_moment) ** 2
    return 1.0


def _radial_law(block: Block, entered: Entered) -> Law:
    guide, spec, name = block.guide, block.guide.block, block.options.get("preload", "")
    if guide.special_form not in ("", SIDE_MOUNTED):
        raise LinearGuideError(
            f"{guide.model} is {guide.special_form}, and we have no model of its stiffness."
        )
    if not (entered.owners and preload_name(guide, block.options) in entered.owners):
        entered = Entered()
    choice, listed = guide.choice("preload", name), preload_of(guide, block.options)
    low, high = choice.preload_range if choice and choice.preload_range else (listed or 0.0, listed or 0.0)
    share = entered.preload_share or (low + high) / 2
    preload = share * spec.dynamic_rating
    exponent, lever = _exponent(guide), spec.static_rating * mean_power(guide)
    arms = (spec.roll_moment / spec.static_rating, spec.pitch_moment / lever, spec.yaw_moment / lever)
    band = RADIAL_TYPE_BAND if is_radial_type(guide) else BAND
    is_preloaded = bool(entered.preload_share or low)
    play = 0.0 if is_preloaded else _play(guide, name)

    def at_rest(stiffness: float) -> float:
        return preload / (2 * exponent * preload / stiffness) ** exponent

    if entered.stiffness:
        if is_preloaded:
            return Law(at_rest(entered.stiffness), exponent, preload, arms, ENTERED, band)
        return Law(entered.stiffness / 2, 1.0, 0.0, arms, ENTERED, band, play=play)
    if listed is None and not entered.preload_share:
        raise LinearGuideError(_unknown_preload(guide, name))
    estimate = estimated_modulus(guide)
    printed = spec.stiffness.get(name) if low <= share <= high else None
    if printed and not preload:
        return Law(printed / MICRONS / 2, 1.0, 0.0, arms, PRINTED, band, play=play)
    modulus = at_rest(printed / MICRONS) if printed else estimate
    if modulus is None:
        kind = "a roller guide" if exponent == ROLLERS else "a radial type"
        raise LinearGuideError(
            f"{guide.vendor} {guide.model} is {kind}, for which we have no estimate of the stiffness. "
            "Ask the vendor for that of one block in N/µm, and enter it as BlockStiffness."
        )
    top = 0.0 if is_preloaded else high * spec.dynamic_rating
    source = PRINTED if printed else ESTIMATED
    return Law(modulus, exponent, preload, arms, source, band, top, min(modulus, estimate or modulus), play)


def mean_power(guide: Guide) -> float:
    """Returns the factor with which C0 and a pitch or yaw rating press a row's end alike."""
    return _MEAN_POWERS[_exponent(guide)]


def _exponent(guide: Guide) -> float:
    return ROLLERS if guide.series.rolling_element == "roller" else BALLS


def estimated_modulus(guide: Guide) -> float | None:
    """Returns our estimate of the modulus in N/µm^1.5, or None for rollers and radial types."""
    if guide.series.rolling_element == "roller" or is_radial_type(guide):
        return None
    return BALL_COEFFICIENT * guide.block.body_length / math.sqrt(guide.rail.size)


def is_radial_type(guide: Guide) -> bool:
    rule = guide.block.load_rule
    return min(rule.reverse_ratio[1], rule.lateral_ratio[1]) < _RADIAL_TYPE_BELOW


def play_note(name: str, law: Law) -> str:
    if law.play == 0:
        return ""
    amount = f" of up to {law.play:g} µm in a block" if law.play else ""
    return f"{name} has play{amount}, which adds to the deflection."


def _play(guide: Guide, name: str) -> float | None:
    if name in guide.rail.radial_clearance:
        return max(guide.rail.radial_clearance[name][1], 0.0) * MICRONS
    choice = guide.choice("preload", name)
    return None if choice and choice.has_play else 0.0


def _unknown_preload(guide: Guide, name: str) -> str:
    text = (
        f"The stiffness of {guide.vendor} {guide.model} depends on the force of the preload {name}, which is "
        "not published. Enter it as PreloadShare, or the block's stiffness as BlockStiffness."
    )
    modulus, clearance = estimated_modulus(guide), sum(guide.rail.radial_clearance.get(name, ())) / 2
    if modulus and clearance < 0:
        share = modulus * (-clearance * MICRONS / 2) ** BALLS / guide.block.dynamic_rating
        text += f" Its radial clearance hints at {share:.2g} C, within a factor of 3."
    return text
