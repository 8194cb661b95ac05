"""The elastic estimates, on a preloaded axis whose parts have been weighed before."""

from __future__ import annotations

from FreeCAD import DocumentObject

from LinearGuideWB import api

from .machines import checked_table, new_document
from .timing import Time, in_turns, timed


def one_axis() -> Time:
    check = _check()
    assert len(api.stiffness(check).frequencies_hz) == 5
    return in_turns(20, lambda: timed(lambda: api.stiffness(check)))[0]


def selection() -> Time:
    """With both requirements, set so that some models fail on them."""
    check = _check()
    found = api.stiffness(check)
    api.edit(
        check, required_deflection_um=2 * found.worst.size, required_frequency_hz=found.frequencies_hz[0] / 2
    )
    ranked = api.select(check)
    assert ranked and any(candidate.deflection_um for candidate in ranked.failing)
    return in_turns(10, lambda: timed(lambda: api.select(check)))[0]


def _check() -> DocumentObject:
    _, check = checked_table(new_document(), options={"preload": "Z1"})
    api.add_force(check, (300, 500, -800), (0, 50, 300))
    return check
