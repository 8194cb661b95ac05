"""The least static safety that vendors ask for, by the kind of machine."""

from __future__ import annotations

from typing import NamedTuple

SOURCE = "TBI Motion's catalog, table 1.3.1"


class SafetyAdvice(NamedTuple):
    is_machine_tool: bool
    has_shocks: bool
    low: float
    high: float  # This is what is proposed, since the range is that of a lower limit.


ADVICE = (
    SafetyAdvice(is_machine_tool=False, has_shocks=False, low=1.0, high=1.3),
    SafetyAdvice(is_machine_tool=False, has_shocks=True, low=2.0, high=3.0),
    SafetyAdvice(is_machine_tool=True, has_shocks=False, low=1.0, high=1.5),
    SafetyAdvice(is_machine_tool=True, has_shocks=True, low=2.5, high=7.0),
)
