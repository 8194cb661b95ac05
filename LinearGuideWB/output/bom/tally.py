"""The bill of materials. It reads each guide's own copy of its row, and never a catalog."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any, Callable, Hashable, Iterable, Mapping, Sequence

import FreeCAD

from ...assembly import kinds
from ...catalog.model import BLOCK, RAIL, SET
from ...collector import collector_paused
from ...document.guides.adoption import differences_of
from ...document.guides.axis_design import built_design
from ...document.guides.frozen import asked_of
from ...document.guides.membership import axis_of
from ...document.guides.on_rails import Placed, guides_among
from ...document.guides.product import Product, product_of
from ...document.guides.rail_design import RailDesign, design_of
from ...document.stored_format import require_known_format
from ...errors import LinearGuideError, bad_value
from ...findings import Finding, Remark, coded, grouped
from ...machine.guides.layout import Layout, trouble_with
from ...machine.reading import survey_of
from ..report.title_block import title_of
from . import rows as bom_rows
from .bolt_classes import STRONGEST, bolt_classes_in
from .bolt_lengths import Fit, fits_of
from .built import place_of
from .hole_tables import hole_tables
from .rail_sets import matched_counts, rail_sets_of
from .remarks import Remarks
from .scope import scope_of
from .special_sets import require_own_code, take_whole_sets
from .table import ACCESSORY, Bom, Row, merged
from .verdicts import objections_in

_KINDS = (SET, RAIL, BLOCK, ACCESSORY)
# These are the codes of the warnings. The last two are for an adopted rail or block that differs from its
# model.
_BY_GRAVITY = ("not-sold", "behind", "last-code", "no-set", "butted", "scaled", kinds.RAIL, kinds.BLOCK)
_NOT_SOLD, _BEHIND, _LAST_CODE, _NO_SET, _BUTTED, _SCALED = _BY_GRAVITY[:-2]
_STACKED = "Some of these stand in the very same place; see that none is a stray copy."


@collector_paused()
def bom_of(source: object, matched_sets: bool = True, accessories: bool = False) -> Bom:
    for name, value in (("matched_sets", matched_sets), ("accessories", accessories)):
        if not isinstance(value, bool):
            raise bad_value(name, value, "True or False")
    scope = scope_of(source)
    verdicts, remarks = objections_in(scope.documents), Remarks(scope.documents[0])
    classes = bolt_classes_in(scope.documents if accessories else ())
    purchase = _Purchase(scope.rails, scope.blocks, matched_sets, accessories, verdicts, remarks, classes)
    bom = purchase.bom(scope.name, scope.warnings, lambda guide: True)
    bom.project = title_of(scope.documents[0]).project
    if accessories:
        bom.hole_tables, warnings = hole_tables(scope.plain)
        bom.warnings += warnings
    return bom


def bom_of_layout(doc: FreeCAD.Document, *layouts: Layout) -> Bom:
    """Returns the rows that hold the guides of checks. Their rails may carry more blocks than the checks'."""
    own_rails = [rail for layout in layouts for rail in layout.rails]
    own_blocks = [block for layout in layouts for block in layout.blocks]
    shown = [part.instance for part in survey_of(doc).inventory.built_guides()]
    rails, blocks = (
        list({guide.instance.key: guide for guide in (*guides_among(shown, kind), *guides)}.values())
        for kind, guides in ((kinds.RAIL, own_rails), (kinds.BLOCK, own_blocks))
    )
    own = {guide.instance.key for guide in (*own_rails, *own_blocks)}
    return _Purchase(rails, blocks, True, False, {}, Remarks(doc), {}).bom(
        doc.Label, [], lambda guide: guide.instance.key in own
    )


class _Purchase:
    """Works out each object and each kind of row once, however many instances there are."""

    def __init__(
        self,
        rails: Sequence[Placed],
        blocks: Sequence[Placed],
        matched_sets: bool,
        accessories: bool,
        verdicts: Mapping[FreeCAD.DocumentObject, Sequence[str]],
        remarks: Remarks,
        bolt_classes: Mapping[FreeCAD.DocumentObject, str],
    ) -> None:
        self._verdicts, self._remarks = verdicts, remarks
        self._entries: list[tuple[Row, Sequence[Placed], Sequence[Finding]]] = []
        self._lines: dict[Hashable, bom_rows.Line] = {}
        guides = (*rails, *blocks)
        objects = dict.fromkeys(guide.obj for guide in guides)
        self._troubles = {obj: _trouble(obj) for obj in objects}
        self._differences = {obj: differences_of(obj) for obj in objects}
        self._built = {obj: built for obj in objects if (built := _as_built(obj))}
        self._stacked = _stacked(guides)
        usable = {guide for guide in guides if guide.obj in self._built and _is_true_to_size(guide)}
        rail_sets = rail_sets_of(
            [rail for rail in rails if rail in usable], [b for b in blocks if b in usable]
        )
        matched = matched_counts(rail_sets.on_rail)
        for line, members in take_whole_sets(rail_sets.on_rail, self._built) if matched_sets else ():
            self._add(line, members, [])
        for rail, riders in rail_sets.on_rail.items():
            warnings = (
                [Finding(_BUTTED, _butted(rail, rail_sets.butted[rail]))] if rail in rail_sets.butted else []
            )
            if riders and matched_sets:
                try:
                    self._add(self._set_line(rail, riders, matched[rail]), [rail, *riders], warnings)
                    continue
                except LinearGuideError as error:
                    text = f"is listed apart from its blocks, not as a set. {str(error).rstrip('.')}"
                    warnings.append(Remark(_NO_SET, text).about(rail.instance))
            for guide in (rail, *riders):
                self._add(self._single_line(guide), [guide], warnings)
        for block, cause in rail_sets.loose.items():
            self._add(self._single_line(block), [block], [], cause if matched_sets else "")
        for guide in (guide for guide in guides if guide not in usable):
            cause = Remark(_SCALED, "is scaled, and is listed in its true size").about(guide.instance)
            self._add(self._single_line(guide), [guide], [] if _is_true_to_size(guide) else [cause])
        for guide in guides:
            self._add_chosen_parts(guide)
        fits = fits_of([guide for guide in guides if guide in usable]) if accessories else {}
        for guide in guides if accessories else ():
            self._add_accessories(guide, fits.get(guide, ()), bolt_classes.get(guide.obj, STRONGEST))

    def bom(self, name: str, warnings: Sequence[str], wanted: Callable[[Placed], bool]) -> Bom:
        entries = [entry for entry in self._entries if any(map(wanted, entry[1]))]
        rows = sorted(merged(row for row, _, _ in entries), key=lambda row: _KINDS.index(row.kind))
        found = [finding for _, _, findings in entries for finding in findings]
        found.sort(key=lambda finding: _BY_GRAVITY.index(finding.code.partition(":")[0]))
        return Bom(name, rows, [*warnings, *map(str, grouped(found))])

    def _add(
        self, line: bom_rows.Line, guides: Sequence[Placed], warnings: list[Finding], note: str = ""
    ) -> None:
        first = guides[0]
        found = [*coded(_BEHIND, (self._troubles[guide.obj] for guide in guides)), *warnings]
        found += [
            Remark(f"{kinds.kind_of(guide.obj)}:{text}", text).about(guide.instance)
            for guide in guides
            for text in self._differences[guide.obj]
        ]
        if line.refusal:
            text = f"cannot be ordered. {line.refusal.rstrip('.')}"
            found.append(Remark(_NOT_SOLD, text).about(first.instance))
        if first.obj not in self._built:
            text = "is listed by the code that it had last, without its sizes"
            found.append(Remark(_LAST_CODE, text).about(first.instance))
        doubt = "See the warnings before ordering." if found else ""
        stacked = _STACKED if first in self._stacked else ""
        notes = tuple(filter(None, (doubt, *line.row.notes, note, stacked)))
        verdicts = tuple(text for guide in guides for text in self._verdicts.get(guide.obj, ()))
        row = replace(line.row, where_used=(first.name,), notes=notes, verdicts=verdicts)
        if built := self._built.get(guides[-1].obj):
            product = built.product if isinstance(built, RailDesign) else built
            row = self._remarks.added_to(row, first, product, line.is_matched)
        self._entries.append((row, guides, found))

    def _add_chosen_parts(self, guide: Placed) -> None:
        """Adds the rows of bellows and lubricators.

        They were chosen as options, so they are listed even without accessories.
        """
        built = self._built.get(guide.obj)
        rows: Iterable[Row] = bom_rows.lubricator_rows(built) if isinstance(built, Product) else ()
        if isinstance(built, RailDesign) and built.product.bellows:
            rows = _bellows_of(guide.obj, built)
        self._entries += [(replace(row, where_used=(guide.name,)), [guide], []) for row in rows]

    def _set_line(self, rail: Placed, riders: Sequence[Placed], rails: int) -> bom_rows.Line:
        require_own_code(rail)
        products = {_identity(self._built[block.obj]): self._built[block.obj] for block in riders}
        if len(products) > 1:
            codes = ", ".join(dict.fromkeys(block.obj.OrderCode for block in riders))
            raise LinearGuideError(f"The blocks differ in model or options ({codes}).")
        ((identity, block),) = products.items()
        key = (rail.obj, identity, len(riders), rails)
        if key not in self._lines:
            self._lines[key] = bom_rows.set_line(self._built[rail.obj], block, len(riders), rails)
        return self._lines[key]

    def _single_line(self, guide: Placed) -> bom_rows.Line:
        obj, built = guide.obj, self._built.get(guide.obj)
        if obj not in self._lines:
            if isinstance(built, RailDesign):
                self._lines[obj] = bom_rows.rail_line(built)
            elif built:
                self._lines[obj] = bom_rows.block_line(built)
            else:
                code, vendor = (str(getattr(obj, name, "")) for name in ("OrderCode", "Vendor"))
                self._lines[obj] = bom_rows.Line(Row(code, 1, kinds.kind_of(obj), vendor, obj.Label))
        return self._lines[obj]

    def _add_accessories(self, guide: Placed, fits: Sequence[Fit | None], bolt_class: str) -> None:
        built = self._built.get(guide.obj)
        rows: Iterable[Row] = ()
        if isinstance(built, RailDesign):
            rows = bom_rows.rail_accessories(built, fits, bolt_class)
        elif built:
            rows = bom_rows.block_accessories(built.guide, fits, bolt_class)
        self._entries += [(replace(row, where_used=(guide.name,)), [guide], []) for row in rows]


def _bellows_of(rail: FreeCAD.DocumentObject, built: RailDesign) -> Iterable[Row]:
    axis, guide = axis_of(rail), built.product.guide
    if axis is not None and not _trouble(rail):
        return bom_rows.bellows_rows(built_design(axis))
    advice = "Only an axis that is up to date gives their length. Tell the vendor the stroke."
    return [Row(f"Bellows for {guide.rail.model}", 2, ACCESSORY, guide.vendor, "Bellows", notes=(advice,))]


def _trouble(obj: FreeCAD.DocumentObject) -> str:
    """Says why the object, or the axis that sets it, may not be what the user has asked for."""
    axis = axis_of(obj) if hasattr(obj, "Axis") else None
    for part in filter(None, (axis, obj)):
        try:
            require_known_format(part)
        except LinearGuideError as error:
            return str(error)
        if trouble := trouble_with(part):
            return trouble
        if "Touched" in part.State:
            return f"{part.Label} is out of date; recompute the document."
    return ""


def _as_built(obj: FreeCAD.DocumentObject) -> Any:
    """Returns a block's product or a rail's design, or None where what has been typed since hides it."""
    try:
        require_known_format(obj)
        if asked := asked_of(obj):
            return asked
        product = product_of(obj)
        if kinds.kind_of(obj) == kinds.BLOCK:
            return product if product.guide.block_spec else None
        design = design_of(obj, product)
        mass = product.guide.rail.mass_per_metre * design.plan.length / 1000
        is_built = math.isclose(mass, obj.CatalogMassKg) and abs(design.plan.length - obj.Length.Value) < 1e-3
        return design if is_built else None
    except LinearGuideError:
        return None


def _identity(product: Product) -> Hashable:
    return product.guide.vendor, product.guide.model, frozenset(product.options.items())


def _is_true_to_size(guide: Placed) -> bool:
    return not guide.is_scaled and math.isfinite(guide.origin.Length)


def _butted(rail: Placed, other: Placed) -> str:
    first, second = sorted((rail.name, other.name))
    return (
        f"{first} and {second} butt together, but are listed as two rails, which the vendor will not match. "
        "Model them as one long rail to order a jointed one."
    )


def _stacked(guides: Sequence[Placed]) -> set[Placed]:
    places: dict[Hashable, list[Placed]] = {}
    for guide in guides:
        place = place_of(guide.instance)
        places.setdefault((guide.instance.item.get(kinds.KIND_PROPERTY), place), []).append(guide)
    return {guide for group in places.values() if group[1:] for guide in group}
