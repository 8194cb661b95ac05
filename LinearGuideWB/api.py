"""The scripting interface. docs/scripting.md explains it; all that it names is promised for good.

A quantity is a number in the unit of its default, or a text with a unit. Bad input raises LinearGuideError
and leaves the document as it was. What is made or changed here is recomputed; no undo step is opened.
"""

from __future__ import annotations

from typing import Any, Callable, Iterable

from . import units
from .assembly import kinds, marks
from .assembly.mass import total as _mass
from .assembly.mass.weighed import MassProperties
from .assembly.materials import MATERIALS
from .catalog import library
from .catalog import replacements as _replacements
from .catalog.codes import parsing
from .catalog.codes.order import Order
from .catalog.replacements import Replacement
from .checking import ranking
from .checking.result import Result
from .document.guides import membership
from .editing import candidates, carriage, drilling, edits, from_order, upkeep
from .editing.upkeep import CatalogUpdate
from .errors import LinearGuideError as LinearGuideError
from .objects import check as _check
from .objects.axis import Axis
from .objects.block import Block
from .objects.load import Load
from .objects.move import Move
from .objects.rail import Rail
from .output import report
from .output.bom import export
from .output.bom import tally as _bom
from .output.bom.table import Bom
from .sizing.selection import Candidate, Selection

Progress = Callable[[int, int], None]


def models() -> list[str]:
    """The names of all block models; the vendor's precedes a name that two share."""
    return [library.unique_name(guide) for guide in library.all_guides()]


def materials() -> list[str]:
    return list(MATERIALS)


def replacements(model: str) -> list[Replacement]:
    """Other vendors' blocks with the same height and hole pattern, and what differs."""
    return _replacements.replacements(library.find(model))


def parse_order_code(code: str) -> Order:
    return parsing.parse(code)


def make_rail(
    doc: Any,
    model: str,
    holes: int | None = None,
    length: Any = None,
    *,
    container: Any = None,
    label: str | None = None,
    **more: Any,
) -> Any:
    """`model` names a rail, or a block that runs on it."""
    return edits.make(Rail, doc, {"model": model, "holes": holes, "length": length, **more}, container, label)


def make_block(
    doc: Any,
    model: str,
    rail: Any = None,
    position: Any = None,
    *,
    container: Any = None,
    label: str | None = None,
    **more: Any,
) -> Any:
    """It follows the rail with its middle at `position`. Without a rail it stands free."""
    if rail is not None and container is None:
        edits.require_kind("rail", rail, kinds.RAIL)
        container = rail.getParentGeoFeatureGroup() if rail.Document is doc else None
    return edits.make(
        Block, doc, {"model": model, "rail": rail, "position": position, **more}, container, label
    )


def make_axis(
    doc: Any,
    model: str,
    rails: int = 2,
    rail_span: Any = 200,
    blocks_per_rail: int = 2,
    block_span: Any = 200,
    stroke: Any = 500,
    *,
    container: Any = None,
    label: str | None = None,
    **more: Any,
) -> Any:
    """Spans are between the middles of neighbours."""
    layout = {
        "rails": rails,
        "rail_span": rail_span,
        "blocks_per_rail": blocks_per_rail,
        "block_span": block_span,
    }
    return edits.make(Axis, doc, {"model": model, **layout, "stroke": stroke, **more}, container, label)


def make_from_order_code(
    doc: Any, code: str, *, container: Any = None, label: str | None = None, **more: Any
) -> Any:
    """An axis for a set, or else a rail or a block."""
    proxy, arguments = from_order.recipe_for(parsing.parse(code))
    return edits.make(proxy, doc, {**arguments, **more}, container, label)


def edit(obj: Any, *, label: str | None = None, **changes: Any) -> None:
    """Changes any of our objects, by the keywords that made it."""
    edits.edit(obj, changes, label)


def rails_of(axis: Any) -> list[Any]:
    """From -Y to +Y."""
    edits.require_kind("axis", axis, kinds.AXIS)
    return membership.rails_of(axis)


def blocks_of(axis: Any) -> list[Any]:
    """Rail by rail, each from its start. For a rail, the blocks that follow it."""
    if edits.require_kind("axis", axis, kinds.AXIS, kinds.RAIL) is Rail:
        return sorted(membership.blocks_following(axis), key=lambda block: block.Position.Value)
    return membership.blocks_of(axis)


def move_carriage(axis: Any, position: Any) -> list[str]:
    """Sets Position and takes the moving parts of the axis's checks along. Returns those left behind."""
    return carriage.move_carriage(axis, position)


def cut_holes(
    part: Any, guides: Any, *, holes_for: str | None = None, hole_type: str | None = None, depth: Any = None
) -> Any:
    """Cuts the rails' or the blocks' bolt pattern into a Part solid or a Body; the holes follow the guide."""
    return drilling.cut_holes(
        part, {"guides": guides, "holes_for": holes_for, "hole_type": hole_type, "depth": depth}
    )


def set_mass(part: Any, mass: Any) -> None:
    """On a container, for all that it holds. Here and in the next three, None takes the mark off."""
    marks.set_mass(part, mass)


def set_density(part: Any, density: Any) -> None:
    marks.set_density(part, density)


def set_material(part: Any, material: str | None) -> None:
    marks.set_material(part, material)


def set_fill(part: Any, share: Any) -> None:
    """The share of a printed part's volume that is material."""
    marks.set_fill(part, share)


def set_excluded(part: Any, excluded: bool = True) -> None:
    """Leaves a part out of every check."""
    marks.set_excluded(part, excluded)


def mass_properties(
    parts: Iterable[Any],
    default_density: Any = None,
    *,
    exclude_hidden: bool = False,
    excluded: Iterable[Any] = (),
) -> MassProperties:
    """A part is an object, or (object, subname) for one instance inside it."""
    density = (
        None if default_density is None else units.positive("default_density", default_density, units.DENSITY)
    )
    return _mass.mass_properties(parts, density, exclude_hidden=exclude_hidden, excluded=list(excluded))


def make_check(
    doc: Any,
    guides: Any,
    moving: Iterable[Any] = (),
    speed: Any = 0.5,
    acceleration: Any = None,
    deceleration: Any = None,
    *,
    label: str | None = None,
    **more: Any,
) -> Any:
    """`guides` is an axis, or a list of blocks and then with `stroke`."""
    motion = {"speed": speed, "acceleration": acceleration, "deceleration": deceleration}
    return edits.make(_check.Check, doc, {"guides": guides, "moving": moving, **motion, **more}, None, label)


def add_move(
    check: Any, stroke: Any = None, speed: Any = 0.5, *, label: str | None = None, **more: Any
) -> Any:
    """One more move in the cycle, beside the check's own."""
    return edits.add_to_check(check, Move, {"stroke": stroke, "speed": speed, **more}, label)


def add_payload(
    check: Any,
    mass: Any = None,
    point: Any = (0, 0, 0),
    during: str = "both",
    *,
    label: str | None = None,
    **more: Any,
) -> Any:
    """A mass at a point of the carriage frame, or with `parts` some parts of the model."""
    return edits.add_to_check(
        check, Load, {"mass": mass, "point": point, "during": during, **more}, label or "Payload"
    )


def add_force(
    check: Any,
    force: Any = None,
    point: Any = (0, 0, 0),
    during: str = "both",
    *,
    label: str | None = None,
    **more: Any,
) -> Any:
    """A force in N and, with `moment`, a moment in N·m, both in the carriage frame."""
    return edits.add_to_check(
        check, Load, {"force": force, "point": point, "during": during, **more}, label or "Force"
    )


def add_static_case(check: Any, deceleration: Any = None, *, label: str | None = None, **more: Any) -> Any:
    """A rare event on top of the ordinary loads. It counts for static safety only."""
    arguments = {"deceleration": deceleration, **more, "static_only": True}
    return edits.add_to_check(check, Load, arguments, label or "Static case")


def checks(doc: Any) -> list[Any]:
    edits.require_document(doc)
    return kinds.objects_of(doc, kinds.CHECK)


def evaluate(check: Any, *, progress: Progress | None = None) -> Result:
    """Always from the document as it is now. `progress(done, total)` may raise to cancel."""
    edits.require_kind("check", check, kinds.CHECK)
    return _check.current_result(check, progress)


def accept_deletions(check: Any) -> None:
    """Lets the check go on without the parts that were deleted."""
    edits.require_kind("check", check, kinds.CHECK)
    _check.accept_deletions(check)
    _check.current_result(check)


def select(
    check: Any,
    *,
    vendor: str | None = None,
    series: str | None = None,
    rolling_element: str | None = None,
    form: str | None = None,
    max_height: Any = None,
    max_width: Any = None,
    same_hole_pattern: bool = False,
    shorter_stroke: bool = False,
    progress: Progress | None = None,
) -> Selection:
    """The models that pass in this machine, smallest and lightest first.

    With `shorter_stroke`, also those whose blocks leave less stroke on rails of a fixed length.
    """
    filters = {
        "vendor": vendor,
        "series": series,
        "rolling_element": rolling_element,
        "form": form,
        "max_height": max_height,
        "max_width": max_width,
        "same_hole_pattern": same_hole_pattern,
    }
    return ranking.select(evaluate(check, progress=progress), filters, progress, shorter_stroke)


def consequences(check: Any, candidate: Candidate) -> list[str]:
    """What will no longer fit if the candidate is applied."""
    return candidates.consequences(evaluate(check), candidate)


def apply_candidate(check: Any, candidate: Candidate) -> None:
    """Changes the check's guides to the candidate, and keeps the moving parts on the blocks."""
    candidates.apply(evaluate(check), candidate)


def bom(doc_or_container: Any, *, matched_sets: bool = True, accessories: bool = False) -> Bom:
    """The rows to order, and `.warnings` where one may be wrong or missing. It recomputes nothing."""
    return _bom.bom_of(doc_or_container, matched_sets, accessories)


def export_bom(bom: Bom, path: Any, *, decimal_comma: bool = False) -> None:
    """CSV, JSON or XLSX, by the suffix. `decimal_comma` writes a CSV with that and with semicolons."""
    export.export(bom, path, decimal_comma)


def bom_to_spreadsheet(bom: Bom, doc: Any) -> Any:
    """Adds a new spreadsheet to the document."""
    edits.require_document(doc)
    return export.to_spreadsheet(bom, doc)


def write_report(
    check: Any,
    path: Any,
    *,
    project: str | None = None,
    author: str | None = None,
    progress: Progress | None = None,
) -> None:
    """One HTML file, from the document as it is now. `check` may be a list of one document's checks.

    `project` and `author` are the document's unless given, and are not stored.
    """
    listed = list(check) if isinstance(check, (list, tuple)) and check else [check]
    results = [evaluate(each, progress=progress) for each in listed]
    if any(each.Document is not listed[0].Document for each in listed):
        raise LinearGuideError("The checks of one report must be in one document.")
    report.write(listed[0].Document, results, path, project, author)


def restore(doc: Any) -> list[Any]:
    """Revives objects that were saved without the workbench, and gives axes the parts that they lack."""
    edits.require_document(doc)
    return upkeep.restore(doc)


def catalog_updates(doc: Any) -> list[CatalogUpdate]:
    """The guides whose catalog row differs from their own copy, each with `.guide` and `.changes`."""
    edits.require_document(doc)
    return upkeep.catalog_updates(doc)


def accept_catalog_update(guide: Any) -> None:
    upkeep.accept_catalog_update(guide)
