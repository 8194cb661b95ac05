"""Reads a document into its machines. Each step is remembered, so a change costs only what it touches."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Iterator, Sequence

import FreeCAD
import numpy as np

from ..assembly import kinds
from ..assembly.files.findings import losses_in
from ..assembly.mass.total import UNREAD_FILE
from ..assembly.picks import Pick
from ..collector import collector_paused
from ..document import deletions
from ..document.guides import adoption
from ..document.load_fields import LoadInputs
from ..document.move_fields import MoveInputs, move_from
from ..document.stored_format import is_newer
from ..errors import LinearGuideError
from ..findings import INCOMPLETE, Finding, coded, graded
from ..observer import watch
from ..observer.memory import CREATED, DELETED, Slot, Source, any_object_with, memory, source
from ..progress import Progress
from ..sizing import problem
from . import tree
from .carriages import Carriages
from .checks.drive_line import drive_places
from .checks.duties import Weighed, load_of
from .checks.inputs import Inputs, Picks, children, inputs_of, picks_of
from .checks.motions import ASSUMED_STROKE
from .checks.tools import as_tool, place_of
from .inventory import inventory_of
from .model import Machine
from .stack import Stack
from .tree import Node


def survey_of(doc: FreeCAD.Document, progress: Progress | None = None) -> Survey:
    """Returns the survey of a document and of the files that it links."""
    memory.remember(((doc.Name, ""), "caught up"), memory.revision, lambda _: adoption.catch_up(doc))
    slot = (doc.Name, ""), "survey"
    survey: Survey = memory.remember(slot, memory.revision, lambda _: Survey(doc, progress))
    return survey


class Survey:
    """Knows which axes of a document bear on each other. A stack is weighed only when it is asked for."""

    @collector_paused()
    def __init__(self, doc: FreeCAD.Document, progress: Progress | None) -> None:
        self._doc, self.inventory = doc, inventory_of(doc)
        self._errors = watch.note_errors(doc)
        self.inputs: dict[FreeCAD.DocumentObject, Inputs] = {}
        self.picks: dict[FreeCAD.DocumentObject, Picks] = {}
        self._pieces: list[Pick] = []
        for used in (doc, *(other for other in doc.getDependentDocuments(False) if other is not doc)):
            inputs = {check: inputs_of(check) for check in _ours_in(used)[kinds.CHECK]}
            pieces = [pick for each in inputs.values() for pick in each.pieces]
            if inputs or used is doc:
                inventory_of(used).update(pieces, progress)
            self._pieces = pieces if used is doc else self._pieces
            self.inputs.update(inputs)
            self.picks.update({check: picks_of(check, each, pieces) for check, each in inputs.items()})
        self.carriages = Carriages(doc, self.inventory, list(self.picks.values()))
        self._stacks = {
            showing.picks.check: stack
            for stack in tree.stacks_of(self.carriages, self.inventory.parts)
            for node in stack
            for showing in node.carriage.showings
        }
        self._spare = list(self._spare_loads())
        self._machines: dict[Node, Machine] = {}

    def nodes_of(self, check: FreeCAD.DocumentObject) -> list[Node]:
        """Returns all nodes of the stack that the check's axis is in."""
        return self._stacks.get(check, [])

    @collector_paused()
    def machine_of(self, check: FreeCAD.DocumentObject, progress: Progress | None = None) -> Machine | None:
        """Returns the check's machine, or None for a check without blocks."""
        nodes = self.nodes_of(check)
        if nodes and nodes[0] not in self._machines:
            self._machines[nodes[0]] = self._machine(nodes, progress)
        return self._machines[nodes[0]] if nodes else None

    def weighed(self, check: FreeCAD.DocumentObject, progress: Progress | None) -> Weighed | None:
        """Returns the check's weighed duty where its axis is modelled, or None where it cannot be read."""
        nodes = self.nodes_of(check)
        weighed = self._stack(nodes, progress).weighed.items() if nodes else ()
        found = next((each for it, each in weighed if it.picks.check is check and not it.is_linked), None)
        return None if self.inputs[check].error else found

    def why_unread(self, check: FreeCAD.DocumentObject, cause: str = "") -> list[Finding]:
        cause = self.inputs[check].error or self.picks[check].guides.error or cause
        losses = coded(UNREAD_FILE, losses_in(check.Document.getDependentDocuments(False)))
        return graded([*losses, Finding("bad-input", cause), *_deleted(check, {})], INCOMPLETE)

    def _stack(self, nodes: Sequence[Node], progress: Progress | None) -> Stack:
        def weigh(sources: set[Source]) -> Stack:
            stack = Stack(nodes, self.carriages, self.inventory, self._pieces, progress)
            sources |= stack.own_sources
            return stack

        faults = self.inventory.revision if self.inventory.scene.faults else 0
        mountings = [self.carriages.mounting(node.carriage, node.riders) for node in nodes]
        places = [(node.signature(), node.delta) for node in nodes], mountings, faults, self._errors
        return memory.remember(self._slot(nodes, "stack"), places, weigh)

    def _slot(self, nodes: Sequence[Node], name: str) -> Slot:
        first = next(showing for node in nodes for showing in node.carriage.showings)
        return source(first.picks.check), (name, self._doc.Name)

    def _machine(self, nodes: Sequence[Node], progress: Progress | None) -> Machine:
        scene, stack = self.inventory.scene, self._stack(nodes, progress)
        showings = list(stack.weighed)
        inputs = [self.inputs[showing.picks.check] for showing in showings]
        deleted = [
            [] if it.is_linked else _deleted(it.picks.check, stack.weighed[it].known) for it in showings
        ]
        needs_extent = any(each.settings.stroke is None for each in inputs) and stack.has_no_stroke
        extent = float(np.linalg.norm(np.ptp(scene.reaches.reshape(-1, 3), axis=0))) if needs_extent else 0.0
        tools = [place_of(load) for each in inputs for load in each.loads if load.settings.at]
        tools += [
            at for it, each in zip(showings, inputs) for at in drive_places(it.picks.check, each.settings)
        ]
        return memory.remember(
            self._slot(nodes, "machine"),
            (stack, inputs, tools, deleted, self._spare, extent),
            partial(
                stack.machine,
                self.inputs,
                dict(zip(showings, deleted)),
                self.why_unread,
                self._doc,
                extent,
                self._spare,
            ),
        )

    def _spare_loads(self) -> Iterator[problem.Load | problem.StaticCase | problem.Move]:
        """Yields the loads and moves that belong to no check, as Edit > Duplicate leaves them."""
        ours, used = _ours_in(self._doc), {each for inputs in self.inputs.values() for each in inputs.sources}
        for proxy in (LoadInputs, MoveInputs):
            for obj in (obj for obj, at in ours[proxy.KIND].items() if at not in used):
                try:
                    (child,) = children(proxy, [obj])
                except LinearGuideError:  # it says so itself, and has no figures to try
                    continue
                if proxy is MoveInputs:
                    yield move_from(child.name, child.settings, child.settings.stroke or ASSUMED_STROKE)
                elif child.settings.static_only:
                    yield problem.StaticCase(
                        child.name, child.settings.deceleration or 0.0, load_of(child, 0.0)
                    )
                else:
                    load = replace(load_of(child, 0.0), window=None, during=problem.BOTH)
                    yield as_tool(load, child) if child.settings.at else load


def _ours_in(doc: FreeCAD.Document) -> dict[str, dict[FreeCAD.DocumentObject, Source]]:
    """Returns the document's checks, loads and moves."""

    def read(sources: set[Source]) -> dict[str, dict[FreeCAD.DocumentObject, Source]]:
        sources.update(any_object_with(doc, name) for name in (kinds.KIND_PROPERTY, CREATED, DELETED))
        found: dict[str, dict[FreeCAD.DocumentObject, Source]] = {
            kinds.CHECK: {},
            kinds.LOAD: {},
            kinds.MOVE: {},
        }
        for obj in doc.findObjects("App::FeaturePython"):
            found.get(kinds.kind_of(obj), {})[obj] = source(obj)
        return found

    return memory.remember(((doc.Name, ""), "checks"), (), read)


def _deleted(check: FreeCAD.DocumentObject, present: deletions.Known) -> list[Finding]:
    if is_newer(check):
        return []
    return coded(
        "deleted-part", deletions.questions_from(check, deletions.deleted_parts(check, present)), INCOMPLETE
    )
