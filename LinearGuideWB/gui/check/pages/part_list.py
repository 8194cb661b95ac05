"""Every part under a check's picks, with its mass or the reason why it has none."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Iterator, Sequence

import FreeCAD

from ....assembly import marks
from ....assembly.instance import Instance
from ....assembly.mass.weighed import PartMass
from ....assembly.picks import Pick, as_picks
from ....assembly.tree.edges import Relation
from ....assembly.walk import Walker
from ....checking.result import Result
from ....document.frames import nearest_pick
from ....errors import LinearGuideError
from ....findings import FORGOTTEN, NO_DENSITY
from ...widgets.qt import tr
from ..guide_picks import is_container, leaf_of, without_elements


@dataclass(frozen=True)
class Entry:
    name: str
    pick: Pick  # selects just this
    holder: FreeCAD.DocumentObject  # the object that takes its material or mass
    mass: float | None
    source: str
    problem: str = ""
    counts: bool | None = None  # It is None where the user cannot change that here.
    came_with: Pick | None = None  # the one of the check's moving parts that it is, or is in
    is_group: bool = False
    is_inside: bool = False
    is_forgotten: bool = False  # it rides on the carriage, but is not picked
    own_name: str = ""  # It is without the containers above it.
    code: str = ""  # This is the code of its problem.


def part_picks(picks: Sequence[Pick], present: Sequence[Pick] = ()) -> list[Pick]:
    """Returns the parts that the picks add.

    A face stands for its part, and a feature for its Body. What adds no part is left out.
    """
    walker, found = Walker(), []
    known = walker.keys(present)
    for pick in without_elements(picks):
        walk = walker.walk([pick])
        if not walk.faults and all(instance.key in known for instance in walk.instances):
            continue
        if len(walk.instances) == 1 and not is_container(pick):
            found.append(nearest_pick(*walk.instances[0].pick))
        else:
            found.append(pick)
    return found


def entries_of(check: FreeCAD.DocumentObject, result: Result) -> list[Entry]:
    try:
        return list(_Lister(check, result).entries())
    except LinearGuideError as error:  # too many parts, and the user must be able to take them off
        return [
            Entry(leaf_of(pick).Label, pick, leaf_of(pick), None, "", str(error), came_with=pick)
            for pick in as_picks("MovingParts", check.MovingParts)
        ]


def rows_to_mend(entries: Sequence[Entry]) -> tuple[str, list[Entry]]:
    """Returns the rows that one action mends together, with the text of the button that selects them.

    What is missing may be removed, so a part that is there is never among those.
    """
    bare = [entry for entry in entries if entry.code == NO_DENSITY]
    missing = [entry for entry in entries if entry.problem and not entry.mass and entry.code != NO_DENSITY]
    text = tr("Select {count} missing") if missing else tr("Select {count} without material")
    return text.format(count=len(missing or bare)), missing or bare


def exclusions_after(check: FreeCAD.DocumentObject, pick: Pick, counts: bool) -> list[Pick]:
    """Returns the excluded picks after a part is ticked or unticked.

    An excluded container gives way to its other parts when one of them is to count again.
    """
    excluded = as_picks("ExcludedParts", check.ExcludedParts)
    if not counts:
        return [*excluded, pick]
    walker, kept = Walker(), []
    wanted = walker.keys([pick])
    for other in excluded:
        if wanted.isdisjoint(walker.keys([other])):
            kept.append(other)
        else:
            kept += [part.pick for part in walker.walk([other]).instances if part.key not in wanted]
    return kept


class _Lister:
    def __init__(self, check: FreeCAD.DocumentObject, result: Result) -> None:
        self._check, self._walker = check, Walker()
        setup = result.setup
        masses = [setup.mass, *setup.as_modelled.payloads] if setup else []
        self._is_weighed = setup is not None
        self._parts = [part for mass in masses for part in mass.parts]
        self._by_member = {member.key: part for part in self._parts for member in part.members}
        self._excluded = self._walker.keys(as_picks("ExcludedParts", check.ExcludedParts))
        self._listed: set[str] = set()
        allowances = setup.as_modelled.body.allowances if setup else ()
        forgotten = (part for it in allowances if it.code == FORGOTTEN for part in it.parts)
        self._forgotten = [part for part in forgotten if isinstance(part, Instance)]

    def entries(self) -> Iterator[Entry]:
        for pick in as_picks("MovingParts", self._check.MovingParts):
            yield from self._under(pick)
        for part in self._parts:  # the guide's own, payloads, and those of carried axes
            if part.instance.key not in self._listed:
                yield self._weighed(part, None, False)
        for forgotten in self._forgotten:
            pick = nearest_pick(*forgotten.pick)
            entry = self._left_out(forgotten, pick, False)
            if entry.source == tr("not counted"):
                yield replace(entry, source=tr("forgotten?"), counts=False, is_forgotten=True)

    def _under(self, pick: Pick) -> Iterator[Entry]:
        walk = self._walker.walk([pick])
        is_group = len(walk.instances) != 1 or is_container(pick)
        inner = []
        faults = {at: finding for at, finding in walk.faults if at}
        for instance in dict.fromkeys((*walk.instances, *faults)):
            part = self._by_member.get(instance.key)
            key = part.instance.key if part else instance.key
            if key not in self._listed or not is_group:
                self._listed.add(key)
                entry = (
                    self._weighed(part, pick, is_group) if part else self._left_out(instance, pick, is_group)
                )
                if instance in faults and not part and entry.counts is not False:
                    entry = replace(entry, problem=faults[instance], code=faults[instance].code, counts=True)
                inner.append(entry)
        if is_group and not (len(inner) == 1 and inner[0].pick == pick):
            leaf = leaf_of(pick)
            yield Entry(
                leaf.Label,
                pick,
                leaf,
                sum(entry.mass or 0.0 for entry in inner) or None,
                tr("{count} parts").format(count=len(walk.instances)),
                " ".join([finding for at, finding in walk.faults if at is None][:3]),
                any(entry.counts is not False for entry in inner),
                pick,
                is_group=True,
            )
        yield from inner

    def _weighed(self, part: PartMass, came_with: Pick | None, is_inside: bool) -> Entry:
        instance, holder = part.instance, self._holder(part.instance)
        pick = nearest_pick(*instance.pick)
        source = part.source.replace(f" set on {holder.Label}", "", 1)
        source = source.replace("default density", tr("default"), 1)
        if source == "mass" or source.startswith("mass,"):
            source = tr("stated mass") + source[4:]
        if instance.hidden:
            source = tr("{source}; hidden").format(source=source)
        counts = None if came_with is None else instance.key not in self._excluded
        problem = " ".join(part.problems)
        is_inside = is_inside and pick != came_with
        entry = Entry(instance.path, pick, holder, part.mass, source, problem, counts, came_with)
        code = part.problems[0].code if part.problems else ""
        return replace(entry, is_inside=is_inside, own_name=_own_name(instance), code=code)

    def _left_out(self, instance: Instance, came_with: Pick, is_inside: bool) -> Entry:
        holder, counts = self._holder(instance), None
        marked = next((above.obj for above in instance.upward() if marks.get_excluded(above.obj)), None)
        if instance.key in self._excluded or marked is holder:
            source, counts = tr("excluded"), False
        elif marked is not None:
            source = tr("excluded on {name}").format(name=marked.Label)
        elif instance.hidden and self._check.ExcludeHidden:
            source = tr("hidden")
        else:
            source = tr("not counted") if self._is_weighed else ""
        pick = nearest_pick(*instance.pick)
        entry = Entry(instance.path, pick, holder, None, source, "", counts, came_with)
        return replace(entry, is_inside=is_inside, own_name=_own_name(instance))

    def _holder(self, instance: Instance) -> FreeCAD.DocumentObject:
        """Returns the object that takes a part's material or mass.

        That is the part itself, unless a link to it overrules it, or the part is in another file.
        """
        stand_ins = [instance]
        while stand_ins[0].edge.relation is Relation.SOURCE and stand_ins[0].parent is not None:
            stand_ins.insert(0, stand_ins[0].parent)
        # Mounting holes stand for the part that they are cut into.
        items = [*(at.item for at in stand_ins), *self._walker.items.stands_for(instance.item)[1:]]
        marked = [item.obj for item in items if item.marked]
        here = [item.obj for item in items if item.obj.Document is self._check.Document]
        if marked and (marked[0] in here or not here):
            return marked[0]
        return here[-1] if here else items[-1].obj


def _own_name(instance: Instance) -> str:
    holders = (f"{above.path}/" for above in instance.upward())
    return instance.path[len(next(filter(instance.path.startswith, holders), "")) :]
