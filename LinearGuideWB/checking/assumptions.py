"""Every default that a result rests on, in words."""

from __future__ import annotations

from typing import Iterator

from ..sizing.analysis import ASSUMED_FRICTION
from ..sizing.life import load_factor_range
from ..sizing.limits import has_our_pair_rating
from ..sizing.loads.duty_cycle import top_speed
from ..sizing.problem import AUTOMATIC
from ..units import DENSITY, in_plain_unit
from .posing import Setup

_DEFAULTS = {
    "gravity": "Gravity is 9.80665 m/s² along global -Z.",
    "speed": "The speed is 0.5 m/s.",
    "hardness_factor": "The raceways have full hardness (fh = 1).",
    "temperature_factor": "Heat does not lower the ratings (ft = 1).",
    "temperature_c": "The guide runs at 20 °C.",
    "reliability_percent": "Life is the nominal one, which 90 % of the blocks reach.",
    "cycles_per_minute": "For hours, one cycle follows the other without a pause.",
    "hours_per_day": "For years, a day has 8 hours of work.",
    "days_per_year": "For years, a year has 250 days of work.",
}


def assumptions_of(setup: Setup) -> list[str]:
    defaults = set(setup.duty.defaults) - ({"gravity"} if setup.settings.gravity_is_guess else set())
    used = [text for name, text in _DEFAULTS.items() if name in defaults]
    return [*used, *_about_the_machine(setup), *_about_the_guides(setup)]


def _about_the_machine(setup: Setup) -> Iterator[str]:
    settings, posed = setup.settings, setup.problem
    if settings.acceleration and not settings.deceleration:
        yield "It brakes as hard as it accelerates."
    if posed.drive == (0, 0):
        yield "The drive acts through the carriage frame's origin."
    if not posed.factors.is_load_stated:
        _, most = load_factor_range(max(map(top_speed, posed.moves)), (it.guide for it in posed.blocks))
        more = f", and the required life must hold at {most:g} too" if most > posed.factors.load else ""
        yield f"The load factor fw is {posed.factors.load:g}{more}."
    by_default = sum(part.source.startswith("default density") for part in setup.mass.parts)
    if by_default and settings.default_density:
        density = in_plain_unit(settings.default_density, DENSITY)
        yield f"The default density of {density:g} kg/m³ is used for {by_default} of the parts."
    if not settings.include_guide_mass:
        yield "The guide's own mass is not added."
    if posed.rail_moves:
        yield "The blocks are fixed and the rails move."
        if setup.layout.axis is None:
            yield f"As modelled, the rails stand {posed.position:g} mm from the start of the stroke."
    for base in posed.bases:
        yield f"It rides on the axis of {base.name}, whose acceleration acts on all that it carries."
    for axis, number in zip(posed.carried, setup.carried):
        yield f"The axis of {axis.name} may stand anywhere in its {axis.stroke:g} mm for all of the life."
        layout = setup.machine.axes[number].duties[0].layout
        if layout is None or layout.axis is None:
            yield f"As modelled, it stands {axis.position:g} mm from the start of its stroke."


def _about_the_guides(setup: Setup) -> Iterator[str]:
    blocks = setup.problem.blocks
    yield "The carriage is rigid, the blocks are equally stiff, and the mounting faces are true."
    if not any(bed.stretches for bed in setup.problem.beds):
        yield "The rails are supported over their whole length."
    if not setup.problem.bases:
        yield "What the guide is mounted on stands still."
    if setup.settings.contact == AUTOMATIC and len(blocks) > 1:
        yield "Blocks count as partly in contact where their gap is under half their length."
    if has_our_pair_rating(setup.problem):
        yield "The vendor prints no moment rating for two such blocks in contact; ours is a cautious one."
    if not any(block.preload for block in blocks):
        yield "The preload class adds no load."
    if any(block.guide.series.friction_coefficient is None for block in blocks):
        yield f"The friction coefficient is {ASSUMED_FRICTION}; the vendor prints none."
    if any(block.seal_friction is None for block in blocks):
        yield "The drive force leaves out the seals' drag; the vendor prints none."
