"""`scan --check`: checks a machine's axes with the flags' inputs, and writes what is asked for."""

from __future__ import annotations

import math
import os
from typing import Any, Mapping, Sequence

import FreeCAD

from ... import api
from ...assembly.instance import Instance
from ...assembly.picks import Pick
from ...catalog import library
from ...checking.result import PASS
from ...document.check_fields import EXCLUDED_PARTS, MOVING_PARTS
from ...document.machine_fields import machine_of
from ...editing import edits, whole_machine
from ...errors import LinearGuideError, bad_value
from ...machine.contact.scene import pick_of
from ...machine.recognition.found import Found
from ...machine.recognition.near_misses import NearMiss
from ...machine.upright import likeliest_gravity
from ...objects.check import Check
from ...output import report
from ...output.bom import export
from ...output.files import checked_path
from .. import summaries
from ..answer import NOT_PASSED, PASSED, Answer, Stage
from . import summary
from .flags import FLAGS, gravity_of
from .importing import Imported
from .materials import assign_densities, given_density
from .naming import Parts, assignments, axis_name, checks_named, is_axis

Request = Mapping[str, Any]
_TARGETS = {"report": report.SUFFIXES, "bom": export.SUFFIXES, "save": (".fcstd",)}


def require_sound_flags(request: Request) -> None:
    """Raises for a bad flag.

    A slip is told at once, and not after the minutes that a large file takes to read.
    """
    for key, suffixes in _TARGETS.items():
        if (path := request[key]) is not None:
            checked_path(path, suffixes)
            if not os.path.isdir(os.path.dirname(os.path.abspath(path))):
                raise LinearGuideError(f"Cannot write {path}: its folder does not exist.")
    for flag in FLAGS:
        for name, value in assignments(request, flag.key):
            if ("=" not in flag.metavar and name) or (flag.metavar.startswith("PART=") and not name):
                raise bad_value(flag.name, request[flag.key][-1], flag.metavar)
            try:
                Check.parse(None, {flag.keyword: value} if flag.keyword else {})
            except LinearGuideError as error:
                raise LinearGuideError(str(error).replace(flag.keyword, flag.name, 1)) from None
    for _, text in assignments(request, "material"):
        given_density(text)
    for text in request["gravity"]:
        gravity_of(text)


def check_scanned(imported: Imported, request: Request, stage: Stage) -> Answer:
    doc, parts = imported.doc, Parts(imported.doc)
    is_gravity_known = bool(request["gravity"] or api.checks(doc) or machine_of(doc))
    densities = assign_densities(doc, imported.materials, parts, request)
    if imported.lost_materials:
        densities.remarks.append(
            "The file's materials are not used. FreeCAD 1.0 or later is needed for them."
        )
    checks, near_misses = _make_checks(doc, parts, request, stage)
    _give_inputs(checks, densities.default, is_gravity_known, request)
    _add_parts_and_loads(checks, parts, request)
    progress = stage("Checking the axes")
    results = [api.evaluate(check, progress=progress) for check in checks]
    bom = api.bom(doc)
    if request["save"]:
        stage("Saving the document")
        _save(doc, request["save"])
    if request["bom"]:
        api.export_bom(bom, request["bom"], decimal_comma=request["decimal_comma"])
    if request["report"]:
        title, source = (request["project"], request["author"]), os.path.basename(request["file"])
        report.write(
            doc, results, request["report"], *title, stage("Writing the report"), request["full"], source
        )
    questions = [*summary.questions_of(results, densities.plain_steel), *summary.questions_on(near_misses)]
    status = summary.status_of(results, near_misses)
    data = {
        "file": request["file"],
        "status": status,
        "checks": [result.to_dict() for result in results] if request["json"] else [],
        "questions": [question._asdict() for question in questions],
        "near_misses": [miss.to_dict() for miss in near_misses],
        "materials": densities.remarks,
        "bom": bom.to_dict(),
        "files": {key: request[key] for key in _TARGETS},
    }
    text = summaries.paragraphs(
        summary.of_machine(results, questions, near_misses, densities.remarks, bom),
        summaries.wrote(*map(request.get, _TARGETS)),
    )
    return Answer(PASSED if status == PASS else NOT_PASSED, data, text)


def _make_checks(
    doc: FreeCAD.Document, parts: Parts, request: Request, stage: Stage
) -> tuple[list[FreeCAD.DocumentObject], list[NearMiss]]:
    whole_machine.machine_settings(doc)  # New checks then share the inputs of those that are there.
    models = _Models(request)
    known = dict.fromkeys(pick_of(it) for name in request["block"] for it in parts.named("--block", name))
    denied = [it.path for name in request["no_block"] for it in parts.named("--no-block", name)]
    near_misses = whole_machine.check_machine(
        doc, {}, stage("Finding the guides"), model_for=models.choose, renews=False, known=known
    )
    near_misses = [miss for miss in near_misses if not _is_under(miss.paths, denied)]
    checks = api.checks(doc)
    if not checks:
        hints = (f" If {it.paths[0]} is a block, name it with --block. {it.reason}" for it in near_misses)
        raise LinearGuideError(f"No rail guide is found in {request['file']}.{next(hints, '')}")
    models.require_all_used()
    return checks, near_misses


def _is_under(paths: Sequence[str], tops: Sequence[str]) -> bool:
    """Tells whether any of the paths is one of the tops, or lies in one."""
    return any(f"{path}/".startswith(f"{top}/") for path in paths for top in tops)


def _give_inputs(
    checks: Sequence[FreeCAD.DocumentObject], density: float | None, is_gravity_known: bool, request: Request
) -> None:
    """Gives the checks the flags' inputs.

    The flags hold for the checks that a document had already too.
    """
    shared: dict[str, object] = {"default_density": density} if density else {}
    if request["gravity"]:
        shared.update(gravity=gravity_of(request["gravity"][-1]), gravity_is_guess=False)
    elif not is_gravity_known:
        shared.update(gravity=likeliest_gravity(checks[0].Document), gravity_is_guess=True)
    inputs = {check: dict(shared) for check in checks}
    for flag in (flag for flag in FLAGS if flag.keyword):
        for name, value in assignments(request, flag.key):
            for check in checks_named(flag.name, name, checks):
                inputs[check][flag.keyword] = value
    for check, own in inputs.items():
        _write(check, own)


def _write(check: FreeCAD.DocumentObject, inputs: Mapping[str, object]) -> None:
    """Writes a check's inputs, without `api.edit`, which would work out all checks after each edit."""
    Check.write(check, edits.checked_edit(check, inputs))
    Check().invalidate(check)


class _Models:
    """Holds the models that the flags name.

    A model that names no axis is for each axis whose blocks it fits.
    """

    def __init__(self, request: Request) -> None:
        self._given = list(assignments(request, "model"))
        self._unused = dict.fromkeys(self._given)
        self._axes: list[str] = []

    def choose(self, found: Found) -> str | None:
        self._axes.append(axis_name(found.name))
        chosen = None
        for name, model in self._given:
            if is_axis(name, found.name) if name else library.find(model) in found.guides:
                self._unused.pop((name, model), None)
                chosen = model
        return chosen

    def require_all_used(self) -> None:
        for name, model in self._unused:
            if name:
                raise bad_value("The axis of --model", name, f"one of plain solids: {', '.join(self._axes)}")
            raise bad_value("--model", model, "one that fits the blocks of an axis, as `scan` lists them")


def _add_parts_and_loads(checks: Sequence[FreeCAD.DocumentObject], parts: Parts, request: Request) -> None:
    def only_check(flag: str, name: str) -> list[FreeCAD.DocumentObject]:
        if not name and checks[1:]:
            axes = ", ".join(axis_name(check.Label) for check in checks)
            raise LinearGuideError(
                f"{flag} needs its axis, as in {flag} {axis_name(checks[0].Label)}=...; they are {axes}."
            )
        return checks_named(flag, name, checks)

    for name, member in assignments(request, "travels"):
        for check in checks_named("--travels", name, checks):
            api.set_travelling_side(check, member.lower())
    for name, part in assignments(request, "moving"):
        for check in only_check("--moving", name):
            _write(
                check, {"moving": [*MOVING_PARTS.read(check), *map(pick_of, parts.named("--moving", part))]}
            )
    for name, part in assignments(request, "exclude"):
        for check in checks_named("--exclude", name, checks):
            picks = map(pick_of, parts.named("--exclude", part))
            _write(check, {"excluded": [*EXCLUDED_PARTS.read(check), *picks]})
    for name, mass in assignments(request, "payload"):
        for check in only_check("--payload", name):
            api.add_payload(check, mass)
    for name, force in assignments(request, "tool"):
        api.add_tool(*_tool_among(parts.named("--tool", name), checks), force)


def _tool_among(
    named: Sequence[Instance], checks: Sequence[FreeCAD.DocumentObject]
) -> tuple[FreeCAD.DocumentObject, Pick]:
    """Returns the topmost axis that moves them, and their solid that is furthest from its blocks."""
    for check in sorted(checks, key=lambda check: api.evaluate(check).mass_kg or 0.0):
        setup = api.evaluate(check).setup
        weighed = setup.mass.parts if setup else ()
        solids = [it for it in weighed if not set(it.instance.upward()).isdisjoint(named)]
        if setup and solids:
            blocks = [tuple(block.origin) for block in setup.layout.blocks]
            furthest = max(solids, key=lambda it: sum(math.dist(it.center, at) for at in blocks))
            return check, pick_of(furthest.instance)
    raise bad_value("The part of --tool", named[0].path, "one that an axis moves")


def _save(doc: FreeCAD.Document, path: str) -> None:
    read = (it.FileName for it in doc.getDependentDocuments(False) if it.FileName)
    if os.path.exists(path) and any(os.path.samefile(path, other) for other in read):
        raise bad_value("--save", path, "another file than those that are scanned")
    doc.recompute()
    try:
        doc.saveAs(os.path.abspath(path))
    except (OSError, RuntimeError, ValueError):
        raise LinearGuideError(f"Cannot write {path}.") from None
