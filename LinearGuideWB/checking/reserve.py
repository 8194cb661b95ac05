"""How much more mass a check can take."""

from __future__ import annotations

from ..machine.model import Weight
from ..sizing.wording import rounded_down
from .trial import Trial
from .unknown_masses import adding, places_on

MOST_RESERVE = 1e6  # kg; where even this passes, nothing pulls on a mass
_AIM, _NEAR = 1 - 1e-4, 1e-4  # the usage that is sought, and how closely
_MOST_STEPS = 40


def reserve_of(trial: Trial) -> float:
    """Returns the further mass in kg that still passes.

    It lies at the worst corner of the box around the moving parts and payloads, in the worst variant.
    """
    setup = trial.setup
    open_places = [(choice, *place) for choice in trial.worst for place in places_on(setup)]
    low, at_low = 0.0, max(max(each.usage) for each in trial.rate([(choice, None) for choice in trial.worst]))
    if at_low >= _AIM:
        return 0.0
    high = at_high = None
    mass = (1 + sum(load.mass for load in setup.problem.loads)) / max(at_low, 1e-3)
    for step in range(_MOST_STEPS):
        rated = trial.rate(
            [(choice, adding([(at, Weight(mass, point))])) for choice, at, point in open_places]
        )
        usages = [max(each.usage) for each in rated]
        usage = max(usages)
        if abs(usage - _AIM) <= _NEAR or (usage < 1 and mass >= MOST_RESERVE):
            return mass
        if usage > _AIM:  # a place that passes with this much cannot govern a smaller mass
            open_places = [place for place, each in zip(open_places, usages) if each > _AIM]
            high, at_high = mass, usage
        else:
            low, at_low = mass, usage
        if high is None or at_high is None:
            mass = min(2 * mass / max(usage, 0.1), MOST_RESERVE)
        elif high - low <= _NEAR * high:
            break
        else:  # the usage is nearly linear in the mass, but for a stiffness that can no longer be judged
            share = (_AIM - at_low) / (at_high - at_low)
            mass = low + (high - low) * (share if step < 6 and at_high < 1e6 else 0.5)
    return low


def shown_reserve(kg: float) -> str:
    """Writes a reserve rounded down to about three figures, so that the mass shown still passes."""
    return rounded_down(kg, 0 if kg >= 100 else 1 if kg >= 10 else 2)


def reserve_in_words(kg: float | None) -> str:
    if not kg:
        return "none"
    return "no limit" if kg >= MOST_RESERVE else f"{shown_reserve(kg)} kg more, at the worst corner"
