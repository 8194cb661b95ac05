"""The weighed parts, and their sum with what a reader should know about it."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Any, Iterable, NamedTuple, Sequence, Tuple

from ...findings import UNMEASURED, Finding, grouped, naming
from ...units import Vector, weight_text
from ..instance import Instance
from ..shapes.solids import box_of
from .unmeasured_pieces import MOST_OF_THE_MASS, Unmeasured, negligible_among

Bounds = Tuple[float, float, float, float, float, float]

CATALOG = "catalog"  # This names the source of a mass.
_MOST_OF_THE_MASS = 0.5
_FEWEST_PARTS_TO_COMPARE = 3
_NEGLIGIBLE = "negligible"


class Surplus(NamedTuple):
    """Holds mass that a part may have beyond what is counted."""

    mass: float  # kg
    center: Vector  # global


@dataclass(frozen=True)
class PartMass:
    instance: Instance  # a part, or a container with a stated mass
    members: tuple[Instance, ...]
    mass: float | None  # kg
    center: Vector  # global
    source: str
    volume: float  # mm³; 0 for a rail or block, whose shape is not measured
    problems: tuple[Finding, ...] = ()
    warnings: tuple[Finding, ...] = ()
    unmeasured: Unmeasured | None = None  # A sum makes it a problem, unless it is negligible there.
    shares: tuple[PartMass, ...] = ()  # A stated mass lists each member with its part of it.
    surplus: tuple[Surplus, ...] = ()

    @property
    def bounds(self) -> Bounds:
        """Returns a global box around the part: the least x, y and z, then the greatest."""
        boxes = [box_of(member.item).transformed(member.matrix) for member in self.members]
        box = boxes[0]
        for other in boxes[1:]:
            box.add(other)
        return box.XMin, box.YMin, box.ZMin, box.XMax, box.YMax, box.ZMax


@dataclass(frozen=True)
class MassProperties:
    parts: list[PartMass]
    mass: float  # kg, of the parts whose mass is known
    center: Vector  # global; the origin if there is no mass
    problems: list[Finding]
    warnings: list[Finding]

    @property
    def complete(self) -> bool:
        return not self.problems

    def to_dict(self) -> dict[str, Any]:
        return {
            "complete": self.complete,
            "mass_kg": self.mass,
            "center_of_mass_mm": list(self.center),
            "parts": [
                {
                    "path": part.instance.path,
                    "mass_kg": part.mass,
                    "source": part.source,
                    "hidden": part.instance.hidden,
                }
                for part in self.parts
            ],
            "warnings": list(map(str, self.problems + self.warnings)),
        }


def summarize(
    parts: Iterable[PartMass], problems: Iterable[Finding] = (), warnings: Iterable[Finding] = ()
) -> MassProperties:
    """Sums the parts, each counted once, with their own problems and warnings after those given."""
    unique = _each_once(parts)
    mass, center = center_of(unique)
    unmeasured = [(part.instance, part.unmeasured) for part in unique if part.unmeasured]
    negligible = negligible_among(unmeasured, MOST_OF_THE_MASS * mass)
    small = {part for group in negligible for part in group.parts}
    unique = [_judged(part, part.instance in small) if part.unmeasured else part for part in unique]
    bound = weight_text(sum(group.mass for group in negligible))
    all_warnings = [
        *warnings,
        *(finding for part in unique for finding in part.warnings),
        *naming(
            UNMEASURED,
            f"Loose faces or broken solids could add {bound} at most. They are in",
            [part.instance for part in unique if part.instance in small] if small else [],
        ),
        *_hidden(unique),
        *_stacked(unique),
        *_dominant(unique, mass),
    ]
    all_problems = [*problems, *(finding for part in unique for finding in part.problems)]
    return MassProperties(unique, mass, center, grouped(all_problems), grouped(all_warnings))


def center_of(parts: Iterable[PartMass]) -> tuple[float, Vector]:
    """Returns the total mass of the parts whose mass is known, and its center."""
    weighed = [(part.mass, part.center) for part in parts if part.mass]
    mass = math.fsum(share for share, _ in weighed)
    x, y, z = (math.fsum(share / mass * center[axis] for share, center in weighed) for axis in range(3))
    return mass, (x, y, z)


def _judged(part: PartMass, is_negligible: bool) -> PartMass:
    """Judges a part's unmeasured pieces anew for each sum, since they may be negligible in only some."""
    assert part.unmeasured
    problem = part.unmeasured.problem
    others = tuple(text for text in part.problems if text != problem)
    problems = others if is_negligible else (problem, *others)
    if part.volume:
        return replace(part, problems=problems)
    return replace(
        part,
        problems=problems,
        mass=0.0 if is_negligible else None,
        source=_NEGLIGIBLE if is_negligible else "unknown",
    )


def _each_once(parts: Iterable[PartMass]) -> list[PartMass]:
    by_key: dict[str, PartMass] = {}
    for part in parts:
        by_key.setdefault(part.instance.key, part)
    stated = {key for key, part in by_key.items() if part.members[0].key != key}
    if not stated:
        return list(by_key.values())
    return [
        part
        for key, part in by_key.items()
        if not any(above.key in stated and above.key != key for above in part.instance.upward())
    ]


def _stacked(parts: Sequence[PartMass]) -> list[Finding]:
    """Reports parts of the same size whose centers agree to 0.01 mm."""
    places: dict[tuple[float, float, float, str], list[Instance]] = {}
    for part in parts:
        if part.source == _NEGLIGIBLE or not (part.mass or part.volume):
            continue
        x, y, z = part.center
        # The odd offset keeps round coordinates away from the edge between two cells.
        cell = (x * 100 + 0.37) // 1, (y * 100 + 0.37) // 1, (z * 100 + 0.37) // 1
        places.setdefault((*cell, f"{part.volume or part.mass or 0:.5g}"), []).append(part.instance)
    stacks = [stack for stack in places.values() if stack[1:]]
    pairs = [f"{stack[0].path} = {other.path}" for stack in stacks for other in stack[1:]]
    return naming(
        "coincident-parts",
        "Stacked in one place, and each counted",
        [at for stack in stacks for at in stack],
        pairs,
    )


def _hidden(parts: Sequence[PartMass]) -> list[Finding]:
    """Reports the hidden parts that are counted. A hidden container is named once, for all that it holds."""
    hidden = [member for part in parts for member in part.members if member.hidden]
    by_top: dict[Instance, list[Instance]] = {}
    for member in hidden:
        by_top.setdefault([above for above in member.upward() if above.hidden][-1], []).append(member)
    names = [f"{top.path} ({len(held)} parts)" if held[1:] else held[0].path for top, held in by_top.items()]
    return naming("hidden-parts", "Hidden, and counted", hidden, names)


def _dominant(parts: Sequence[PartMass], total: float) -> list[Finding]:
    if sum(part.source != CATALOG for part in parts) < _FEWEST_PARTS_TO_COMPARE:
        return []
    return [
        Finding(
            "dominant-part",
            f"{part.instance.path} is {part.mass / total:.0%} of the mass ({part.source}); "
            "check that figure.",
            [part.instance],
        )
        for part in parts
        if part.mass and not part.problems and part.mass > total * _MOST_OF_THE_MASS
    ]
