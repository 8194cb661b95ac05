"""How one person models and shares a machine. The seed decides it."""

from __future__ import annotations

import random
from typing import NamedTuple

KINDS = ("router", "corexy", "delta", "bed_slinger")


class Habits(NamedTuple):
    kind: str
    names: str = "telling"  # or loose, generic, blank, shuffled
    tree: str = "by motion"  # or by kind, by axis, flat, compound
    frame: str = "whole"  # or beams, rails, X alone
    blocks: str = "one solid"  # or with caps, relieved, undrilled
    rails: str = "drilled"  # or grooved, undrilled
    sloppy: str = ""  # or short, long, wide holes, off the rail
    fused: str = ""  # or blocks, rails
    fasteners: bool = False
    jig: bool = False
    hidden_stock: bool = False
    y_up: bool = False
    step: bool = False

    def __str__(self) -> str:
        """Names only what differs from a tidy machine."""
        untidy = [
            name if value is True else f"{name}={value}"
            for name, value in self._asdict().items()
            if value != self._field_defaults.get(name, value)
        ]
        return ", ".join([self.kind, *untidy])


def habits_of(seed: int) -> Habits:
    chance = random.Random(f"habits {seed}")

    def one_of(weights: dict[str, int]) -> str:
        return chance.choices(list(weights), list(weights.values()))[0]

    names = one_of({"telling": 3, "loose": 3, "generic": 1, "blank": 2, "shuffled": 1})
    # Nobody could tell a guide that has neither holes nor a name.
    undrilled = 1 if names in ("telling", "loose") else 0
    step = chance.random() < 0.55
    return Habits(
        kind=KINDS[seed % len(KINDS)],
        names=names,
        tree=one_of({"by motion": 3, "by kind": 2, "by axis": 2, "flat": 3, "compound": 1}),
        frame=one_of({"whole": 13, "beams": 3, "rails": 2, "X alone": 2}),
        blocks=one_of({"one solid": 4, "with caps": 3, "relieved": 2, "undrilled": undrilled}),
        rails=one_of({"drilled": 4, "grooved": 4, "undrilled": undrilled}),
        sloppy=one_of({"": 10, "short": 2, "long": 1, "wide holes": 2, "off the rail": 1}),
        fused=one_of({"": 12, "blocks": 1, "rails": 1}),
        fasteners=chance.random() < 0.6,
        jig=chance.random() < 0.3,
        hidden_stock=chance.random() < 0.25 and not step,
        y_up=chance.random() < (0.6 if step else 0.1),
        step=step,
    )
