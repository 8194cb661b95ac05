"""Mass and center of mass of picked parts."""

from __future__ import annotations

from typing import Callable, Iterable, Sequence

from ... import units
from ...progress import Progress
from ...sentences import listing
from ..collector import collector_paused
from ..instance import Instance
from ..picks import as_picks
from ..walk import Walker
from .densities import Sources
from .one_part import Scale
from .weighed import MassProperties, PartMass, summarize

__all__ = ["MassProperties", "PartMass", "mass_properties", "summarize"]


@collector_paused()
def mass_properties(
    picks: Iterable[object],
    default_density: float | None = None,
    *,
    exclude_hidden: bool = False,
    excluded: Sequence[object] = (),
    progress: Progress | None = None,
) -> MassProperties:
    """`default_density` is in kg/mm³. `progress(done, total)` may raise to cancel."""
    if default_density is not None:
        units.positive("default_density", default_density, units.NUMBER)
    walker = Walker()
    sources = Sources(walker.items, default_density)
    found = walker.walk(as_picks("parts", picks))
    left_out = walker.keys(as_picks("excluded", excluded))

    def counts(instance: Instance) -> bool:
        return not (
            (exclude_hidden and instance.hidden) or instance.key in left_out or sources.is_excluded(instance)
        )

    counted: dict[str, Instance] = {}
    dropped = []
    for instance in found.instances:
        if counts(instance):
            counted[instance.key] = instance
        else:
            dropped.append(instance.path)
    lots, warnings = _into_lots(counted, walker, sources, counts)
    scale = Scale(sources)
    parts: list[PartMass] = []
    for instance, members in lots.items():
        if progress:
            progress(len(parts), len(lots))
        parts.append(scale.weigh(instance, tuple(members)))
    if progress:
        progress(len(parts), len(lots))

    problems = []
    for at, text in found.faults:
        if at is not None and not counts(at):
            dropped.append(at.path)
        elif at is not None and any(above in lots for above in sources.stated_above(at)):
            warnings.append(f"{text} A stated mass covers it, but the center of mass may be off.")
        else:
            problems.append(text)
    warnings += listing("Excluded", list(dict.fromkeys(dropped)))
    return summarize(parts, problems, found.warnings + warnings, walker.items.visited())


def _into_lots(
    parts: dict[str, Instance], walker: Walker, sources: Sources, counts: Callable[[Instance], bool]
) -> tuple[dict[Instance, list[Instance]], list[str]]:
    """Puts each part under the outermost stated mass whose parts are all picked, or else by itself."""
    warnings = []
    usable: dict[Instance, bool] = {}

    def is_usable(stated: Instance) -> bool:
        if stated not in usable:
            held = walker.expand([stated]).instances
            counted = [part for part in held if counts(part)]
            usable[stated] = bool(held) and all(part.key in parts for part in counted)
            if not usable[stated]:
                warnings.append(
                    f"The mass set on {stated.path} is not used: only some of its parts are picked."
                )
            elif len(counted) < len(held):
                warnings.append(f"The mass set on {stated.path} counts whole, with its excluded parts.")
        return usable[stated]

    lots: dict[Instance, list[Instance]] = {}
    for part in parts.values():
        lots.setdefault(next(filter(is_usable, sources.stated_above(part)), part), []).append(part)
    return lots, warnings
