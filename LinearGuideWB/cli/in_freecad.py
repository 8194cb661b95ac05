"""The commands that need FreeCAD. They run in its process, and never save the user's document."""

from __future__ import annotations

import os
import tempfile
from typing import Any, Mapping, Sequence

import FreeCAD

from .. import api, example
from ..assembly import kinds
from ..assembly.files.reading import reading_of
from ..checking.elastic import estimates
from ..checking.result import PASS, Result
from ..document.stored_format import require_known_format
from ..editing import restoring, selecting
from ..errors import LinearGuideError, bad_value
from ..objects.check import renew_checks
from ..output import report
from ..output.bom import export
from ..output.files import checked_path, replace_file
from ..output.report.sections.verdict import worst_status
from . import summaries
from .answer import NOT_PASSED, PASSED, Answer, Stage, refusal
from .recovering import recover
from .scan.checking import check_scanned, require_sound_flags
from .scan.importing import Imported, import_step
from .scan.step_file import is_step
from .summaries import paragraphs, wrote

Request = Mapping[str, Any]
_FILTERS: tuple[str, ...] = (
    "vendor",
    "series",
    "rolling_element",
    "form",
    "max_height",
    "max_width",
    "same_hole_pattern",
)
_FILTERS += ("min_size", "preferred_vendors")
_SHOWN_CANDIDATES = 20


def answer_to(request: Request, stage: Stage) -> Answer:
    commands = {"demo": _demo, "check": _check, "bom": _bom, "select": _select, "recover": recover}
    try:
        if request["command"] == "scan":
            return _scan(request, stage)
        return commands[request["command"]](request)
    except LinearGuideError as error:
        return refusal(str(error))
    except Exception as error:  # FreeCAD's or ours; as a traceback it would read as exit 1, a plain fail
        work = request.get("file", "the example machine")
        return refusal(f"{work} could not be worked on: {type(error).__name__}: {_cause(error)}")


def _demo(request: Request) -> Answer:
    folder = request["output"]
    try:
        os.makedirs(folder, exist_ok=True)
    except OSError as error:
        raise LinearGuideError(f"Cannot make the folder {folder!r}: {error.strerror}.") from None
    names = {"document": "demo.FCStd", "bom": "demo-bom.csv", "report": "demo-report.html"}
    files = {kind: os.path.join(folder, name) for kind, name in names.items()}
    doc = FreeCAD.newDocument("demo")
    check = example.build(doc)
    doc.recompute()
    result, bom = api.evaluate(check), api.bom(doc)
    with tempfile.TemporaryDirectory() as scratch:  # FreeCAD would leave a backup of the last demo
        doc.saveAs(os.path.join(scratch, names["document"]))
        with open(doc.FileName, "rb") as saved:
            replace_file(files["document"], saved.read())
    api.export_bom(bom, files["bom"])
    report.write(doc, [result], files["report"])
    data = {"status": result.status, "checks": [result.to_dict()], "bom": bom.to_dict(), "files": files}
    return Answer(
        PASSED if result.status == PASS and not bom.warnings else NOT_PASSED,
        data,
        paragraphs(summaries.of_result(result), summaries.of_bom(bom), wrote(*files.values())),
    )


def _scan(request: Request, stage: Stage) -> Answer:
    path = request["file"]
    if request["checks"]:
        _require_report_for_its_flags(request)
        require_sound_flags(request)
    if is_step(path):
        imported = import_step(path, stage)
    else:
        stage(f"Opening {os.path.basename(path)}")
        imported = Imported(_open(path), {})
    if request["checks"]:
        return check_scanned(imported, request, stage)
    found = api.find_guides(imported.doc, progress=stage("Finding the guides"))
    axes = list(map(summaries.of_found, found)) or [[f"{path} holds no guide among its plain solids."]]
    return Answer(
        PASSED,
        {
            "file": path,
            "axes": [axis.to_dict() for axis in found],
            "near_misses": [miss.to_dict() for miss in found.near_misses],
        },
        paragraphs(*axes, summaries.of_near_misses(found.near_misses)[1:]),
    )


def _require_report_for_its_flags(request: Request) -> None:
    is_described = request["project"] is not None or request["author"] is not None or request["full"]
    if is_described and request["report"] is None:
        raise LinearGuideError("--full, --project and --author are for the report; give --report too.")


def _check(request: Request) -> Answer:
    path = request["report"]
    if path is not None:
        checked_path(path, report.SUFFIXES)
    _require_report_for_its_flags(request)
    doc = _open(request["file"])
    results = _results(doc, request)
    if path:
        report.write(doc, results, path, request["project"], request["author"], full=request["full"])
    status, checks = worst_status(results), [result.to_dict() for result in results]
    for found, result in zip(checks, results) if request["json"] else ():
        found["estimates"] = estimates.to_dict(result)
    return Answer(
        PASSED if status == PASS else NOT_PASSED,
        {"file": request["file"], "status": status, "checks": checks, "report": path},
        paragraphs(*map(summaries.of_result, results), summaries.of_all(results), wrote(path)),
    )


def _bom(request: Request) -> Answer:
    path, name = request["output"], request["container"]
    if path is not None:
        checked_path(path, export.SUFFIXES)
    doc = _open(request["file"])
    renew_checks(doc)
    source = doc if name is None else _named("--container", name, doc.Objects)
    bom = api.bom(source, matched_sets=not request["single_parts"], accessories=request["accessories"])
    if not bom and not bom.warnings:
        raise LinearGuideError(f"{name or request['file']} holds no rail or block of this workbench.")
    if path:
        api.export_bom(bom, path, decimal_comma=request["decimal_comma"])
    return Answer(
        NOT_PASSED if bom.warnings else PASSED,
        {"file": request["file"], **bom.to_dict(), "output": path},
        paragraphs(summaries.of_bom(bom), wrote(path)),
    )


def _select(request: Request) -> Answer:
    checks, texts, limit = [], [], request["limit"]
    for result in _results(_open(request["file"]), request):
        found: dict[str, Any] = {"candidates": [], "failing": 0, "unfit": 0, "fit_shorter": 0, "advice": []}
        if result.blocking or result.trial is None:
            texts.append(summaries.of_no_selection(result))
        else:
            filters = {name: request[name] for name in _FILTERS}
            selection = selecting.select(result, filters, shorter_stroke=request["shorter_stroke"])
            found = selection.to_dict()
            texts.append(summaries.of_selection(result, selection, limit or _SHOWN_CANDIDATES))
        found.update(passing=len(found["candidates"]), candidates=found["candidates"][:limit])
        checks.append({"name": result.name, "status": result.status, **found, "warnings": result.warnings})
    code = PASSED if all(check["passing"] for check in checks) else NOT_PASSED
    return Answer(code, {"file": request["file"], "checks": checks}, paragraphs(*texts))


def _results(doc: FreeCAD.Document, request: Request) -> list[Result]:
    checks = api.checks(doc)
    if not checks:
        raise LinearGuideError(f"{request['file']} has no linear guide check.")
    if request["check"] is not None:
        checks = [_named("--check", request["check"], checks)]
    return [api.evaluate(check) for check in checks]


def _open(path: str) -> FreeCAD.Document:
    # A linked file that is loaded in part lacks an axis's rails and blocks, and the checks of carried axes.
    FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Document").SetBool("NoPartialLoading", True)
    try:
        doc = FreeCAD.openDocument(os.path.abspath(path))
    except (OSError, RuntimeError) as error:
        version = ".".join(FreeCAD.Version()[:2])
        raise LinearGuideError(f"FreeCAD {version} cannot open {path}: {_cause(error)}") from None
    losses = reading_of(doc).losses  # whole checks and axes may be among them
    if losses:
        raise LinearGuideError(" ".join(losses))
    for used in doc.getDependentDocuments(False):
        for obj in filter(kinds.kind_of, used.Objects):
            require_known_format(obj)
        restoring.restore_proxies(used)
    return doc


def _cause(error: Exception) -> str:
    """Returns an error's message.

    FreeCAD's own errors hold a dictionary of where they were raised.
    """
    details = error.args[0] if error.args else None
    return str(details.get("sErrMsg", details) if isinstance(details, dict) else error)


def _named(flag: str, name: str, objects: Sequence[FreeCAD.DocumentObject]) -> FreeCAD.DocumentObject:
    found = [obj for obj in objects if obj.Label == name] or [obj for obj in objects if obj.Name == name]
    if len(found) == 1:
        return found[0]
    if found:
        raise bad_value(flag, name, f"a name, as several have that label: {', '.join(o.Name for o in found)}")
    labels = ", ".join(repr(obj.Label) for obj in objects[:10]) + (" and so on" if len(objects) > 10 else "")
    raise bad_value(flag, name, f"a label or name in the document: {labels}")
