"""Holds the bolts of a guide to their margins."""

from __future__ import annotations

from typing import Iterator, Sequence

from ...catalog.threads import rail_bolt_diameter
from ..figures import Criterion
from ..life import UNLIMITED, Solution
from ..problem import Block, Problem
from ..wording import rounded_down
from .clamping import ALUMINIUM, NUT_FACTOR, T_SLOT, Fastening, bed_force, bolt_force
from .margins import bolt_margins, is_slotted

LIFT_OFF, SLIP, IN_T_SLOTS, BOLT_TORQUE = "lift-off", "slip", "t-slot", "bolt-torque"
LIFT_OFF_NAME, SLIP_NAME = "safety against lift-off", "safety against slip"
SLOT_SAFETY = 2.0  # the source of a slot's pull names no safety factor
_ROUNDED_UP = 1.05  # times a printed torque
_BREAKING = 2.0  # times the force that a bolt is tightened to: about its tensile strength


def bolt_criteria(variants: Sequence[Problem], solution: Solution) -> Iterator[list[Criterion]]:
    if variants[0].fastening is None:
        yield from ([] for _ in variants)
        return
    least = [it.min(axis=1) for it in bolt_margins(variants, solution)]
    columns = [each.tolist() for it in least for each in (it.min(axis=1), it.argmin(axis=1))]
    for variant, lift_off, lifted, slip, pushed in zip(variants, *columns):
        fastening = variant.fastening
        found: list[Criterion] = []
        assert fastening is not None  # all variants of a problem have one
        if lift_off < UNLIMITED:
            found += _against_lift_off(lift_off, variant.blocks[lifted], fastening)
        if slip < UNLIMITED:
            found.append(_against_slip(slip, variant.blocks[pushed], fastening))
        if fastening.torque and variant.blocks[0].guide.has_plain_bolting:
            found += _against_overtightening(fastening.torque, variant.blocks, fastening)
        yield found


def fastening_in_words(fastening: Fastening, with_shoulder: bool = True) -> str:
    """What is not stated is named as its weak choice."""
    weakest = fastening.weakest()
    beds = {T_SLOT: f"T-slots of {fastening.slot_pull:,.0f} N", ALUMINIUM: "tapped aluminium"}
    bed = beds.get(weakest.bed or ALUMINIUM, weakest.bed)
    torque = f" at {fastening.torque / 1000:g} N·m" if fastening.torque else ""
    side = ", against a shoulder" if weakest.shoulder else ", without a shoulder"
    return f"class {weakest.bolt_class} bolts{torque} in {bed}{side if with_shoulder else ''}"


def _against_lift_off(margin: float, block: Block, fastening: Fastening) -> Iterator[Criterion]:
    is_in_slots, text = margin < SLOT_SAFETY and is_slotted(block, fastening), ""
    if margin < 1:
        how = fastening_in_words(fastening._replace(bed=T_SLOT) if is_in_slots else fastening, False)
        text = f"{block.name} lifts its rail: the estimated margin is {rounded_down(margin, 2)} with {how}."
    yield Criterion(LIFT_OFF, LIFT_OFF_NAME, margin, text)
    if is_in_slots and margin >= 1:
        text = (
            f"In T-slots the margin against lift-off is only {rounded_down(margin, 2)}. Their pull of "
            f"{fastening.slot_pull:,.0f} N has no known safety factor, so {SLOT_SAFETY:g} is advised."
        )
        yield Criterion(IN_T_SLOTS, LIFT_OFF_NAME, margin / SLOT_SAFETY, text, only_warns=True)


def _against_slip(margin: float, block: Block, fastening: Fastening) -> Criterion:
    text = ""
    if margin < 1:
        text = (
            f"The rail slips under {block.name}: the estimated margin is {rounded_down(margin, 2)} with "
            f"{fastening_in_words(fastening)}."
        )
    if fastening.bed == T_SLOT and not block.is_bolted_from_below:
        text += " No source tests that estimate in T-slots. A shoulder or pins would settle it."
        return Criterion(IN_T_SLOTS, SLIP_NAME, margin, text, only_warns=True)
    return Criterion(SLIP, SLIP_NAME, margin, text)


def _against_overtightening(
    torque: float, blocks: Sequence[Block], fastening: Fastening
) -> Iterator[Criterion]:
    """An entered torque may be in the wrong unit, or meant for a larger bolt."""
    diameter = min(rail_bolt_diameter(block.guide, block.is_bolted_from_below) for block in blocks)
    bolt_class, bed, *_ = fastening.weakest()
    assert bolt_class and bed  # the weakest choice leaves nothing open
    printed = NUT_FACTOR * diameter * bed_force(diameter, bed)
    usual = NUT_FACTOR * diameter * bolt_force(diameter, bolt_class)
    if torque > _BREAKING * usual:
        text = (
            f"The entered torque of {torque / 1000:g} N·m would break an M{diameter:g} bolt of class "
            f"{bolt_class}, which takes about {usual / 1000:.3g} N·m. Enter a lower BoltTorqueNm, or none."
        )
        yield Criterion(BOLT_TORQUE, "strength of the bolts", _BREAKING * usual / torque, text)
    elif torque > _ROUNDED_UP * printed:
        text = (
            f"The entered torque of {torque / 1000:g} N·m is over the {printed / 1000:.3g} N·m that is usual "
            f"for M{diameter:g} in {bed}. The margins do not cover a stripped thread."
        )
        yield Criterion(BOLT_TORQUE, "strength of the thread", printed / torque, text, only_warns=True)
