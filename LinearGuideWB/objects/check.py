"""The check object: it keeps its result in properties, and says so when that is out of date."""

from __future__ import annotations

from functools import partial
from typing import Any, Callable, Mapping

import FreeCAD

from ..assembly import kinds
from ..assembly.files.findings import may_weigh_otherwise
from ..checking.assessment import assess
from ..checking.result import INCOMPLETE, OUT_OF_DATE, Result
from ..collector import collector_paused
from ..document import deletions, machine_fields, view_hooks
from ..document.check_fields import CheckInputs
from ..document.fields import assign
from ..document.frames import containers_of
from ..document.recomputing import is_behind, recompute_edits
from ..document.settings import Settings
from ..document.stored_format import FORMAT, FORMAT_PROPERTY, is_newer, require_known_format
from ..errors import LinearGuideError
from ..machine.checks import typed_points
from ..machine.checks.entered_figures import OWNED, note_owner
from ..machine.checks.inputs import known_layout
from ..machine.checks.motions import check_inputs
from ..machine.guides.layout import read_layout
from ..machine.model import Machine
from ..machine.reading import survey_of
from ..migrations import migrate
from ..observer import watch
from ..observer.memory import memory
from ..progress import Progress
from ..sizing.life import UNLIMITED

_RESULTS = frozenset(declared.name for declared in CheckInputs.PROPERTIES)
_VISIBILITY = frozenset(("Visibility", "VisibilityList"))
watch.ignore(_RESULTS - {"PreloadShareFor", "BlockStiffnessFor", "KnownParts", "PointAnchors"})


class Check(CheckInputs):
    @classmethod
    def create(cls, doc: FreeCAD.Document, type_id: str = "", prefix: str = "") -> FreeCAD.DocumentObject:
        """Makes a check that starts from what its machine shares."""
        check = super().create(doc, type_id, prefix)
        machine_fields.drop_overrides(check)
        machine_fields.note_shared(check)
        return check

    def mustExecute(self, obj: FreeCAD.DocumentObject) -> bool:
        return (self._is_behind or obj.Status == OUT_OF_DATE) and not is_newer(obj)

    @classmethod
    def validate_in(
        cls, doc: FreeCAD.Document, obj: FreeCAD.DocumentObject | None, settings: Settings
    ) -> None:
        layout = known_layout(obj, settings.guides) if obj and obj.Status != OUT_OF_DATE else None
        check_inputs(obj.Label if obj else "the check", settings, layout or read_layout(doc, settings.guides))

    @classmethod
    def write(cls, obj: FreeCAD.DocumentObject, changes: Mapping[str, Any]) -> None:
        super().write(obj, changes)
        for name, argument in OWNED.items():
            if argument in changes and getattr(obj, f"{name}For"):  # the same figure, for the present guide
                setattr(obj, f"{name}For", "")
                obj.touch()

    def changed(self, obj: FreeCAD.DocumentObject, name: str) -> None:
        if name in OWNED and hasattr(obj, f"{name}For"):
            assign(obj, f"{name}For", "")
        if name == "Gravity" and hasattr(obj, "GravityIsGuess"):
            assign(obj, "GravityIsGuess", False)
        if name in machine_fields.SHARED_FIELDS and hasattr(obj, "FromMachine"):
            machine_fields.note_shared(obj, name)

    def build(self, obj: FreeCAD.DocumentObject) -> None:
        """Evaluates the check at the end of the recompute, when all stands still.

        Where something reads its result, it does so at once.
        """
        if obj.Document.Recomputing and not any(map(_reads_results, obj.InList)):
            assign(obj, "Status", OUT_OF_DATE)
        else:
            refresh(obj)
        watch.at_the_end(obj)

    def invalidate(self, obj: FreeCAD.DocumentObject) -> None:
        if not is_newer(obj):
            assign(obj, "Status", OUT_OF_DATE)
            obj.touch()

    def catch_up(self, obj: FreeCAD.DocumentObject) -> None:
        if obj.Status == OUT_OF_DATE and not is_newer(obj):
            renew(obj)

    def restored(self, obj: FreeCAD.DocumentObject) -> None:
        """Brings a loaded or pasted check up to date.

        Until it has weighed its parts again, any change may be one of theirs.
        """
        self._is_behind = getattr(obj, FORMAT_PROPERTY) < FORMAT  # Its verdict follows older rules.
        migrate(obj)
        if obj.Document.Importing:  # Its machine may have stayed behind.
            machine_fields.note_shared(obj)
        matters, changes = _matters(obj), set()

        def note(name: str) -> bool:
            changes.add(name)
            return matters(name)

        # A change of visibility rarely counts, so it waits for the next recompute.
        watch.depend(obj, [watch.anything_in(obj.Document)], note, lambda: _VISIBILITY.isdisjoint(changes))
        if deletions.settle_after_loading(obj) or may_weigh_otherwise(obj.Document):
            assign(obj, "Status", OUT_OF_DATE)


@collector_paused()
def evaluate(check: FreeCAD.DocumentObject, progress: Progress | None = None) -> Result:
    """Returns a check's result for the document as it stands, which it does not change.

    Bad input gives an incomplete result.
    """
    machine = _machine_of(check, progress)
    causes = machine.unread.get(check) if machine else survey_of(check.Document).why_unread(check)
    if machine is None or causes:
        return Result(check.Label, causes or ())
    return memory.remember(
        (watch.source(check), "result"), machine, lambda _: assess(machine, check, progress)
    )


def refresh(check: FreeCAD.DocumentObject, progress: Progress | None = None) -> Result:
    """Evaluates the check and writes the result to its properties."""
    require_known_format(check)
    watch.suspend(check)
    try:
        _note_what_was_read(check, progress)
        result, machine = evaluate(check, progress), _machine_of(check)
    except BaseException:
        assign(check, "Status", OUT_OF_DATE if progress else INCOMPLETE)  # cancelled, or a fault of ours
        raise
    assign(check, "LifeKm", result.life_km or 0.0)
    assign(check, "LifeH", result.life_h or 0.0)
    assign(check, "LifeYears", result.life_years or 0.0)
    assign(check, "StaticSafety", result.static_safety or 0.0)
    for name, margin in (("LiftOffMargin", result.lift_off_margin), ("SlipMargin", result.slip_margin)):
        assign(check, name, UNLIMITED if margin is None and result.figures else margin or 0.0)
    assign(check, "GoverningBlock", result.figures.life_block.name if result.figures else "")
    assign(check, "MovingMassKg", result.mass_kg or 0.0)
    assign(check, "CenterOfMass", FreeCAD.Vector(*result.center_of_mass_mm or ()))
    assign(check, "Messages", [*result.questions, *result.failures, *result.notes])
    assign(check, "Status", result.status)

    everything = map(watch.anything_in, check.Document.getDependentDocuments(False))
    sources = set(machine.sources if machine and result.setup else everything)
    sources.update(map(watch.source, containers_of(check)))  # Its arrows are drawn in their frame.
    watch.depend(check, sources, _matters(check), partial(_still_has, check, machine))
    watch.review()
    view_hooks.show_result(check, result)
    return result


def renew(check: FreeCAD.DocumentObject, progress: Progress | None = None) -> Result:
    """Renews a check as FreeCAD's recompute would, but without recomputing all that it links to."""
    was_behind = is_behind(check)
    result = refresh(check, progress)
    for child in (*check.Loads, *check.Moves) if was_behind and result.setup else ():
        child.purgeTouched()
    if was_behind:
        check.purgeTouched()
    for user in filter(_reads_results, check.InList if was_behind else ()):
        user.touch()
    return result


def current_result(check: FreeCAD.DocumentObject, progress: Progress | None = None) -> Result:
    require_known_format(check)
    recompute_edits(check.Document)
    return renew(check, progress)


def renew_checks(doc: FreeCAD.Document, progress: Progress | None = None, after_undo: bool = False) -> None:
    """Recomputes what was edited, and then all checks that are out of date."""
    recompute_edits(doc, after_undo)
    watch.review()
    ours = (obj for obj in doc.findObjects("App::FeaturePython") if kinds.kind_of(obj) == kinds.CHECK)
    checks = [check for check in ours if not is_newer(check)]
    # What one check notes is an input of the others in its machine, so all note theirs first.
    for check in (check for check in checks if check.Status == OUT_OF_DATE):
        _note_what_was_read(check, progress)
    watch.review()
    for check in (check for check in checks if check.Status == OUT_OF_DATE):
        renew(check, progress)


def accept_deletions(check: FreeCAD.DocumentObject) -> None:
    require_known_format(check)
    check.KnownParts = ""
    Check().invalidate(check)


def _machine_of(check: FreeCAD.DocumentObject, progress: Progress | None = None) -> Machine | None:
    return survey_of(check.Document, progress).machine_of(check, progress)


def _note_what_was_read(check: FreeCAD.DocumentObject, progress: Progress | None) -> None:
    """Notes a check's parts, its points and whose figures it has, so that a later reading sees a change."""
    survey = survey_of(check.Document, progress)
    inputs, picks, weighed = survey.inputs[check], survey.picks[check], survey.weighed(check, progress)
    known = weighed.known if weighed and weighed.known else None
    deleted = deletions.deleted_parts(check, known or {})
    assign(check, "KnownParts", deletions.record_text(check, known, deleted))
    if picks.guides.layout is not None and not inputs.error:
        typed_points.follow_body(check, inputs, picks.guides.layout, picks.rail_moves)
        if weighed:
            typed_points.follow_top(check, inputs, weighed.top)
    note_owner(check)


def _still_has(check: FreeCAD.DocumentObject, machine: Machine | None) -> bool:
    """Tells whether the check still has this machine.

    A part or an axis may come to lie on the carriage, or under it, and nothing that was read changes.
    """
    try:
        return _machine_of(check) is machine
    except LinearGuideError:
        return False


def _reads_results(user: FreeCAD.DocumentObject) -> bool:
    return not user.hasExtension("App::GroupExtension")


def _matters(check: FreeCAD.DocumentObject) -> Callable[[str], bool]:
    ignored = _RESULTS if check.ExcludeHidden else _RESULTS | _VISIBILITY
    return lambda name: name not in ignored
