"""A machine as a whole: its axes, what they share, and a check for each."""

from __future__ import annotations

from typing import Callable, Iterator, Mapping, NamedTuple, Sequence

import FreeCAD

from ..assembly import kinds
from ..assembly.picks import Pick
from ..catalog import library
from ..document.check_fields import AUTOMATIC, BLOCKS, RAILS
from ..document.drive_fields import DRIVE_FIELDS
from ..document.guides.membership import axis_of, blocks_of
from ..document.guides.on_rails import Placed
from ..document.machine_fields import machine_of, take_from_checks
from ..document.recomputing import recompute_edits
from ..errors import bad_value
from ..machine.carriages import Carriage
from ..machine.contact.scene import pick_of
from ..machine.reading import survey_of
from ..machine.recognition import fits
from ..machine.recognition.found import Found
from ..machine.recognition.near_misses import NearMiss
from ..machine.recognition.search import Search
from ..objects.check import Check, renew_checks
from ..objects.machine import MachineSettings
from ..progress import Progress
from . import adopting, edits, finding

# These differ from one axis to the next.
_OF_ONE_AXIS = {"guides", "moving", "stroke", "start", "position", "moving_member", "moves", "loads"}
_OF_ONE_AXIS |= {"drive", "drive_y", "drive_z", "tool_point", "tool_force"}
_OF_ONE_AXIS |= {"preload_share", "block_stiffness"}
_OF_ONE_AXIS |= {field.argument for field in DRIVE_FIELDS}


class _Plan(NamedTuple):
    """Holds what a new check is made of."""

    name: str
    guides: Sequence[object]
    moving: list[Pick]
    rail_moves: bool
    stroke: float | None = None


class Listed(NamedTuple):
    """Stands for one check, or for one axis that has none."""

    name: str
    model: str
    check: FreeCAD.DocumentObject | None
    rides_on: str = ""
    is_plain: bool = False  # Its guides are solids that are not adopted.


def machine_settings(doc: FreeCAD.Document) -> FreeCAD.DocumentObject:
    """Returns the document's machine object. It is made where there is none, which changes no check."""
    if (machine := machine_of(doc)) is None:
        machine = MachineSettings.create(doc)
        machine.Label = edits.free_label(doc, "Machine settings", machine)
        take_from_checks(machine)
        machine.purgeTouched()
    return machine


def set_machine(doc: FreeCAD.Document, shared: Mapping[str, object]) -> FreeCAD.DocumentObject:
    edits.require_document(doc)
    MachineSettings.parse(None, shared)
    machine = machine_settings(doc)
    edits.edit(machine, shared)
    return machine


def listed_axes(doc: FreeCAD.Document, progress: Progress | None = None) -> list[Listed]:
    """Lists the axes stack by stack, and each after those that carry it."""
    survey, checks = survey_of(doc, progress), kinds.objects_of(doc, kinds.CHECK)
    nodes = list(dict.fromkeys(node for check in checks for node in survey.nodes_of(check)))
    stacked = {block.key for node in nodes for block in node.carriage.blocks}
    carriages = {node.carriage: node.below[0].carriage if node.below else None for node in nodes}
    carriages.update({it: None for it in survey.carriages.unchecked if it.blocks[0].key not in stacked})
    found: dict[object, Listed] = {}
    for carriage, lower in carriages.items():
        own = [showing.picks.check for showing in carriage.showings if showing.picks.check in checks]
        model, below = _model_of(carriage), _name_of(lower) if lower else ""
        for check in own:
            found.setdefault(check, Listed(check.Label, model, check, below))
        if not carriage.showings:
            found[carriage] = Listed(_name_of(carriage), model, None, below, not carriage.objects)
    return [*found.values(), *(Listed(it.Label, "?", it) for it in checks if it not in found)]


def check_machine(
    doc: FreeCAD.Document,
    shared: Mapping[str, object],
    progress: Progress | None,
    adopts: bool = True,
    model_for: Callable[[Found], str | None] = lambda _: None,
    renews: bool = True,
    known: object = None,
) -> list[NearMiss]:
    """Returns the solids that may be blocks too, and are not checked.

    `model_for` may name an axis's model. Without `renews`, the checks are left out of date.
    """
    edits.require_document(doc)
    for name in shared.keys() & _OF_ONE_AXIS:
        raise bad_value(
            "An argument for the machine", name, "one that all axes share; give this one to a check"
        )
    Check.parse(None, shared)
    recompute_edits(doc)
    search = finding.search(doc, known, progress)
    near_misses = search.near_misses() if adopts else []
    ours = [it for it in survey_of(doc, progress).carriages.unchecked if it.objects] if search.ours else []
    with edits.one_step(doc, "Check machine"):
        plans = [_plan_for(carriage, search) for carriage in _once_each(ours)]
        for found in search.found() if adopts else ():
            told = model_for(found)
            # Where no label tells the model, the weakest that fits is the only one that cannot flatter.
            model = told or found.model or library.unique_name(min(found.guides, key=fits.strength))
            blocks = adopting.adopt(found, model, renews=False, is_guessed=found.is_guess and not told)
            name = (blocks[0].getParentGroup() or blocks[0]).Label
            plans.append(_Plan(name, blocks, found.moving, found.rail_moves))
        for plan in plans:
            own = {"guides": plan.guides, "moving": plan.moving, "stroke": plan.stroke}
            check = Check.create(doc)
            check.Label = edits.free_label(doc, f"{plan.name} check")
            member = RAILS if plan.rail_moves else BLOCKS
            member = AUTOMATIC if finding.is_side_guessed(plan.guides, member) else member
            Check.write(check, Check.parse(check, {**shared, **own, "moving_member": member}))
            Check().invalidate(check)
        if renews:
            renew_checks(doc, progress)
    return near_misses


def _name_of(carriage: Carriage) -> str:
    return carriage.showings[0].picks.check.Label if carriage.showings else carriage.name


def _model_of(carriage: Carriage) -> str:
    models = [block.item.get("Model") for block in carriage.blocks] if carriage.objects else []
    return ", ".join(f"{models.count(it)} × {it}" for it in dict.fromkeys(models)) or "plain solids"


def _once_each(carriages: Sequence[Carriage]) -> Iterator[Carriage]:
    """Yields each carriage only once.

    One check serves an axis wherever links show it, if it is made where the axis is modelled.
    """
    seen: set[frozenset[FreeCAD.DocumentObject]] = set()
    for carriage in sorted(carriages, key=lambda it: not _is_as_modelled(it)):
        if frozenset(carriage.objects) not in seen:
            yield carriage
        if _is_as_modelled(carriage):
            seen.add(frozenset(carriage.objects))


def _is_as_modelled(carriage: Carriage) -> bool:
    return all(pick_of(block) == (block.obj, "") for block in carriage.blocks)


def _plan_for(carriage: Carriage, search: Search) -> _Plan:
    """Plans a check for guides of ours.

    Blocks that are neither an axis's nor adopted get their rails' whole stroke.
    """
    first, blocks = carriage.blocks[0], list(map(Placed, carriage.blocks))
    axis, proposal = axis_of(first.obj), search.riding_on(blocks)
    is_whole = axis is not None and _is_as_modelled(carriage) and len(blocks) == len(blocks_of(axis))
    guides: Sequence[object] = (
        [axis] if is_whole else [pick_of(it) for it in (*carriage.blocks, *(carriage.rails if axis else ()))]
    )
    finding.note_side(list(map(pick_of, carriage.blocks)), proposal)
    stroke = None if axis or first.stands_for else sum(carriage.room) or None
    return _Plan(
        carriage.name, guides, search.picks_of(proposal.moving, proposal.missing), proposal.rail_moves, stroke
    )
