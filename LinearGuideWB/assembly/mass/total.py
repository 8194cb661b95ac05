"""Mass and center of mass of picked parts."""

from __future__ import annotations

import math
import time
from dataclasses import dataclass, replace
from typing import Callable, Iterable, Mapping, NamedTuple, Sequence

import FreeCAD

from ... import units
from ...collector import collector_paused
from ...findings import MISSING_PART, Finding, coded, continued, naming
from ...observer.memory import Source
from ...progress import Progress
from ..files import measures
from ..files.findings import NOTE_NAME, cautions_about, losses_in
from ..instance import Instance
from ..marks import MASS
from ..picks import Pick, as_picks
from ..shapes.measuring import Tick
from ..shapes.solids import solid_of, validate
from ..tree.items import Item
from ..tree.roles import Role
from ..walk import Fault, Walker
from .densities import Sources
from .one_part import Scale
from .weighed import MassProperties, PartMass, Surplus, summarize

__all__ = ["MassProperties", "PartMass", "mass_properties", "summarize"]

UNREAD_FILE = "unread-file"
_SHARE_TO_VALIDATE = 0.01  # This is a share of the mass, with all instances of the shape.
_FEWEST_TO_VALIDATE = 3
_ROUNDING = 1 + 1e-9
_PATIENCE = 0.1  # seconds between two signs of life within one step


@dataclass(eq=False)
class Picked:
    """Holds the parts under some picks, before they are weighed."""

    # They are listed by their keys. A broken link is among them if it has a stated mass.
    parts: dict[str, Instance]
    left_out: list[Instance]
    broken_links: set[Instance]  # They are listed whether they count or are left out.
    excluded: list[Instance]  # This is all that is excluded by a pick, also where it is not among the parts.
    faults: list[Fault]
    warnings: list[Finding]
    counts: Callable[[Instance], bool]
    documents: set[FreeCAD.Document]
    sources: set[Source]

    def refuse(self, cause: str, sources: set[Source]) -> None:
        self.faults.append(Fault(None, Finding("unread-parts", cause)))
        self.sources |= sources


class Weighing(NamedTuple):
    parts: list[PartMass]
    warnings: list[Finding]
    sources: set[Source]


@collector_paused()
def mass_properties(
    picks: Iterable[object],
    default_density: float | None = None,
    *,
    exclude_hidden: bool = False,
    excluded: Sequence[object] = (),
    progress: Progress | None = None,
) -> MassProperties:
    """Weighs the picked parts.

    `default_density` is in kg/mm³. `progress(done, total)` may raise to cancel.
    """
    if default_density is not None:
        units.positive("default_density", default_density, units.NUMBER)
    walker, left_out = Walker(), as_picks("excluded", excluded)
    picked = parts_under(as_picks("parts", picks), left_out, exclude_hidden, walker=walker)
    weighing = weigh(dict.fromkeys(picked.parts.values(), default_density), [picked], progress, walker)
    problems, warnings = findings_on(picked, weighing.parts)
    return summarize(weighing.parts, problems, warnings + weighing.warnings)


def parts_under(
    picks: Sequence[Pick],
    excluded: Sequence[Pick] = (),
    exclude_hidden: bool = False,
    beside: Sequence[Pick] = (),
    walker: Walker | None = None,
) -> Picked:
    walker = walker or Walker()
    marks = Sources(walker.items, None)
    found = walker.walk(picks, [*excluded, *beside])
    under = walker.expand([start for pick in excluded if (start := walker.resolve(*pick))])
    excluded_parts = [*under.instances, *(at for at, _ in under.faults if at is not None)]
    left_out = {part.key for part in excluded_parts}

    def counts(instance: Instance) -> bool:
        return not (
            (exclude_hidden and instance.hidden) or instance.key in left_out or marks.is_excluded(instance)
        )

    parts, dropped, faults = {}, [], []
    for instance in found.instances:
        if counts(instance):
            parts[instance.key] = instance
        else:
            dropped.append(instance)
    for at, finding in found.faults:
        if at is not None and not counts(at):
            dropped.append(at)
        elif at is not None and finding.code == MISSING_PART and marks.mass_holder(at.item):
            parts[at.key] = at
        else:
            faults.append(Fault(at, finding))
    documents = walker.items.documents()
    notes = {(doc.Name, NOTE_NAME) for doc in documents}  # deleting one accepts it
    dropped = list(dict.fromkeys(dropped))
    broken = {at for at, finding in found.faults if at is not None and finding.code == MISSING_PART}
    sources = walker.sources() | notes
    return Picked(parts, dropped, broken, excluded_parts, faults, found.warnings, counts, documents, sources)


def findings_on(picked: Picked, parts: Sequence[PartMass]) -> tuple[list[Finding], list[Finding]]:
    """Returns the problems and the warnings of the walk, once its parts are weighed."""
    problems, warnings = coded(UNREAD_FILE, losses_in(picked.documents)), list(picked.warnings)
    stated = {part.instance for part in parts if part.shares} if picked.faults else set()
    for at, finding in picked.faults:
        if at is not None and not stated.isdisjoint((at.stands_for or at).upward()):
            warnings.append(continued(finding, "A stated mass covers it, but the center of mass may be off"))
        else:
            problems.append(finding)
    return problems, warnings + naming("excluded-parts", "Excluded", picked.left_out)


def weigh(
    densities: Mapping[Instance, float | None],
    picked: Sequence[Picked],
    progress: Progress | None = None,
    walker: Walker | None = None,
) -> Weighing:
    """Weighs each part with its default density. `picked` tells which others are left out on purpose."""
    walker, report = walker or Walker(), progress or (lambda done, total: None)
    parts: list[PartMass] = []
    told = time.monotonic()

    def tick() -> None:
        """Reports progress within a step.

        One part may be a whole machine, and the last step holds the vetting.
        """
        nonlocal told
        if time.monotonic() - told > _PATIENCE:
            report(min(len(parts), len(lots) - 1), len(lots))
            told = time.monotonic()

    sources = {density: Sources(walker.items, density) for density in {None, *densities.values()}}
    scales = {density: Scale(each, tick) for density, each in sources.items()}
    lots: dict[Instance, list[Instance]] = {}
    shares: dict[Instance, PartMass] = {}
    documents = {doc for each in picked for doc in each.documents}
    try:
        warnings = _into_lots(lots, shares, densities, picked, walker, sources[None], scales[None])
        for instance, members in lots.items():
            report(len(parts), len(lots))
            told = time.monotonic()
            parts.append(scales[densities[members[0]]].weigh(instance, tuple(members)))
        wrong = _wrongly_measured(parts, sources[None], tick)
        parts = [
            scales[densities[it.members[0]]].weigh(it.instance, it.members)
            if it.instance.item in wrong
            else it
            for it in parts
        ]
        parts = [_up_to(shares[it.instance], it) if it.instance in shares else it for it in parts]
        report(len(parts), len(lots))
    finally:
        measures.flush(doc.Name for doc in documents)
    cautions = cautions_about(documents, {card for each in sources.values() for card in each.cards})
    return Weighing(parts, warnings + coded("file-caution", cautions), walker.sources())


def _up_to(share: PartMass, part: PartMass) -> PartMass:
    """Lets the part weigh up to its share of a stated mass that is not used."""
    more = (share.mass or 0.0) - (part.mass or 0.0)
    return replace(part, surplus=(*part.surplus, Surplus(more, part.center))) if more > 0 else part


def _wrongly_measured(parts: Sequence[PartMass], sources: Sources, tick: Tick) -> set[Item]:
    """Vets the shapes that matter most, and all if one of those is wrong: faults come in families."""
    masses: dict[int, float] = {}
    alike: dict[int, dict[Item, None]] = {}
    for part in parts:
        item = part.instance.item
        if item.role is Role.SHAPE and part.mass and not sources.mass_holder(item):
            family = solid_of(item).family
            masses[family] = masses.get(family, 0.0) + part.mass
            alike.setdefault(family, {})[item] = None
    ranked = sorted(masses, key=masses.__getitem__, reverse=True)
    least = _SHARE_TO_VALIDATE * sum(masses.values())
    first = (
        family for rank, family in enumerate(ranked) if rank < _FEWEST_TO_VALIDATE or masses[family] >= least
    )
    if not any(validate(item, tick) for family in first for item in alike[family]):
        return set()
    return {item for family in ranked for item in alike[family] if validate(item, tick)}


def _into_lots(
    lots: dict[Instance, list[Instance]],
    shares: dict[Instance, PartMass],
    parts: Mapping[Instance, object],
    picked: Sequence[Picked],
    walker: Walker,
    sources: Sources,
    scale: Scale,
) -> list[Finding]:
    """Puts each part under the outermost stated mass that can be used, or else by itself.

    `shares` gets those of the stated masses whose parts are not all picked.
    """
    warnings = []
    usable: dict[Instance, bool] = {}

    def is_usable(stated: Instance) -> bool:
        if stated not in usable:
            usable[stated], remark = judged(stated)
            text = f"The mass set on {stated.path} {remark}."
            warnings.extend([Finding("stated-mass", text, [stated])] if remark else [])
        return usable[stated]

    def judged(stated: Instance) -> tuple[bool, str]:
        walk = walker.expand([stated])
        held = [*walk.instances, *(at for at, _ in walk.faults if at is not None and at in parts)]
        counted = tuple(part for part in held if part in parts)
        if not counted or any(all(it.counts(part) for it in picked) for part in held if part not in parts):
            shares.update((it.instance, it) for it in scale.weigh(stated, tuple(held)).shares if counted)
            return False, "is not used: only some of its parts are picked"
        holder = sources.mass_holder(stated.item)
        inside = scale.stated_inside(stated, counted)
        is_set = holder is not None and 0 < holder.get(MASS) < math.inf
        if (
            holder
            and is_set
            and inside
            and inside > scale.stated_now(stated, counted, holder).mass * _ROUNDING
        ):
            return False, f"is not used: the parts in it whose mass is known already weigh {inside:.4g} kg"
        return True, "counts whole, with its excluded parts" if len(counted) < len(held) else ""

    for part in parts:
        lots.setdefault(next(filter(is_usable, sources.stated_above(part)), part), []).append(part)
    return warnings
