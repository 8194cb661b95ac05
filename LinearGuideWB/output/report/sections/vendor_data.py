"""The order codes, the catalog row that was used, and the vendor's mounting data."""

from __future__ import annotations

from typing import Iterator, Sequence

from ....catalog import classes, labelled
from ....catalog.labelled import Spec
from ....catalog.model import Guide
from ....checking.result import PASS
from ....document.guides.product import Product
from ....geometry import bolts
from ....machine.guides.layout import Layout
from ...bom.table import Bom, Row
from ..markup import Html, bullets, join, paragraph, section, table, tag
from ..numbers import digits, restated
from .provenance import provenance

_RATINGS = ("dynamic_rating", "static_rating", "roll_moment", "pitch_moment", "yaw_moment")
_PAIR_RATINGS = ("pitch_moment_pair", "yaw_moment_pair")
_SHOULDERS = ("rail_shoulder_height", "rail_corner_radius", "block_shoulder_height", "block_corner_radius")
_LIMITS = ("Max speed", "Max acceleration", "Max temperature")
_CLASSES = ("accuracy", "preload")
_NAMES = ("nipple", "nipple_part")
_NOT_GIVEN = "not given"
_OURS = " †"


def order_codes(bom: Bom, status: str) -> Html:
    def rail(row: Row) -> str:
        if row.length_mm is None or row.end_distance_mm is None or row.far_end_distance_mm is None:
            return ""
        ends = " and ".join(map(digits, (row.end_distance_mm, row.far_end_distance_mm)))
        joints = f"; joints at {'; '.join(map(digits, row.joints_mm))} mm" if row.joints_mm else ""
        return f"{row.hole_count} holes; ends {ends} mm{joints}. "

    rows = (
        [
            row.quantity,
            tag("b", row.order_code, class_="unbroken"),
            [f"{restated(row.description)}. ", rail(row), " ".join(row.notes)],
        ]
        for row in bom
    )
    return section(
        "Order codes",
        status != PASS and paragraph(f"The verdict is {status}: do not order on this report.", style="fail"),
        table(("Quantity", "Order code", "In words"), rows, "><<", style="codes small"),
        bool(bom.warnings) and tag("div", bullets(bom.warnings), class_="warnings small"),
    )


def catalog_data(layout: Layout) -> Iterator[Html]:
    products = {}
    for block, on_rail in zip(layout.blocks, layout.on_rails):
        from_below = bool(on_rail and on_rail.rails[0].product.is_bottom_mounted)
        products[block.product.row, frozenset(block.product.options.items()), from_below] = block.product
    longest = max((rail.obj.Length.Value for rail in layout.rails), default=None)
    for (_, _, from_below), product in products.items():
        yield _sheet(product, from_below, longest)


def _sheet(product: Product, from_below: bool, rail_length: float | None) -> Html:
    guide, sheet = product.guide, _Sheet(product.guide)
    series, block, rail = guide.series, guide.block, guide.rail
    preload = product.options.get("preload", "")
    drag = block.seal_friction.get(product.options.get("seal", ""))
    ratings = [
        *(sheet.row(block, field) for field in _RATINGS),
        *(sheet.row(block, field) for field in _PAIR_RATINGS if getattr(block, field)),
        sheet.row(series, "rating_basis_km"),
        sheet.line("Equivalent load", _rule(guide), block, "load_rule"),
        sheet.line(f"Preload {preload}", _preload(guide, preload), series, "preload"),
        sheet.line("Block length, as ordered", f"{product.block_length:g} mm", block, _length_field(product)),
        sheet.row(block, "mass", "Block mass"),
        sheet.row(rail, "mass_per_metre", "Rail mass per metre"),
        sheet.row(series, "friction_coefficient"),
        sheet.line("Seal drag of a block", f"{drag:.3g} N" if drag else _NOT_GIVEN, block, "seal_friction"),
    ]
    limits = {fact.label: fact for fact in classes.limit_facts(guide, product.options)}
    ratings += [[label, _NOT_GIVEN] for label in _LIMITS if label not in limits]
    ratings += [sheet.line(label, text, rail, field) for label, text, field in limits.values()]
    chosen = " and ".join(f"{it} {product.options[it]}" for it in _CLASSES if it in product.options)
    facts = {
        f"With {chosen or 'these options'}": classes.class_facts(guide, product.options, rail_length),
        "The vendor's load factors": classes.load_factor_facts(guide),
    }
    lists = {title: [sheet.line(it.label, it.text, rail, it.field) for it in facts[title]] for title in facts}
    thread = bolts.rail_bolt_thread(guide, from_below)
    torques = labelled.figures(series).get("bolt_torques")
    by_bed = torques.value.get(thread, {}) if torques else {}
    span = f" per {rail.level_tolerance_span:g} mm of span" if rail.level_tolerance_span else ""
    mounting = [
        sheet.row(rail, "bottom_thread", "Rail bolts, from below")
        if from_below
        else sheet.row(rail, "bolt", "Rail bolts"),
        *(
            sheet.line(f"Torque for {thread} in {bed}", f"{torque:.3g} N·m", series, "bolt_torques")
            for bed, torque in by_bed.items()
        ),
        *([] if by_bed else [[f"Torque for {thread}", _NOT_GIVEN]]),
        sheet.row(block, "thread", "Block thread"),
        sheet.row(block, "thread_depth", "Its depth"),
        *(sheet.row(rail, field) for field in _SHOULDERS),
        sheet.row(rail, "parallelism_tolerance", "Parallelism of two rails", preload),
        sheet.row(rail, "level_tolerance", f"Height difference of two rails{span}", preload),
        sheet.row(series, "relubrication_km"),
        sheet.row(series, "relubrication_months"),
        sheet.row(block, "grease_cm3", "Grease for a block"),
        sheet.row(block, "oil_cm3_per_hour", "Oil for a block"),
    ]
    if product.has_nipple:
        mounting.append(sheet.row(block, "nipple", "Grease nipple"))
        mounting.append(sheet.row(block, "nipple_part", "Its part number, with standard seals"))
    else:
        mounting.append(["Grease nipple", "none, with this lubricator"])
    notes = [
        f"{name}: {record.note}"
        for name, record in ((block.model, block), (rail.model, rail), (f"Series {series.name}", series))
        if record.note
    ]
    return section(
        f"Catalog and mounting data: {guide.vendor} {guide.model} on {rail.model}",
        paragraph(
            f"Edition: {series.edition}. These figures are the document's own copy of the catalog row; "
            "for those that it does not give, see the vendor's catalog."
        ),
        provenance([guide]),
        tag(
            "div",
            table(("Ratings", ""), ratings, "<", style="small"),
            table(("Mounting and lubrication", ""), mounting, "<", style="small"),
            class_="pair keep",
        ),
        [table((title, ""), rows, "<<", style="small keep") for title, rows in lists.items() if rows],
        _remarks("† Ours, not printed so by the vendor", list(sheet.ours)),
        _remarks("Notes on the row", notes),
    )


class _Sheet:
    """Marks each figure that is ours, and collects how we arrived at it."""

    def __init__(self, guide: Guide) -> None:
        self._series = guide.series
        self.ours: dict[str, None] = {}

    def row(self, record: Spec, field: str, label: str = "", choice: str | None = None) -> list[str]:
        figure = labelled.figures(record).get(field)
        if figure and choice is not None:
            figure = figure._replace(value=figure.value[choice]) if choice in figure.value else None
        return self.line(label or labelled.label(field), figure.text if figure else _NOT_GIVEN, record, field)

    def line(self, label: str, text: str, record: Spec, field: str) -> list[str]:
        text = text if field in _NAMES else restated(text)
        reason = {**self._series.ours, **record.ours}.get(field)
        if not reason or text == _NOT_GIVEN:
            return [label, text]
        self.ours[f"{label}: {reason}"] = None
        return [label, text + _OURS]


def _length_field(product: Product) -> str:
    """Names the field that gives the block's length, so that a length of ours is marked."""
    with_seal = product.guide.block_length(product.options.get("seal", ""))
    if product.block_length != with_seal:
        return "lengths_with"
    return "length" if with_seal == product.guide.block.length else "seal_lengths"


def _rule(guide: Guide) -> str:
    rule = guide.block.load_rule
    words = {1.0: "radial + lateral", 0.0: "the larger of radial and lateral"}
    by_direction = (
        min(*rule.reverse_ratio, *rule.lateral_ratio) != 1
        or max(*rule.reverse_ratio, *rule.lateral_ratio) != 1
    )
    dynamic, static = (
        words.get(share, f"the larger + {share:g} × the smaller") for share in rule.smaller_shares
    )
    combined = dynamic if static == dynamic else f"{dynamic}; static: {static}"
    return f"{combined}, rated by direction" if by_direction else combined


def _preload(guide: Guide, name: str) -> str:
    choice = guide.choice("preload", name)
    if name in guide.block.preload_forces:
        return f"{guide.block.preload_forces[name]:g} N"
    shares = {"C0": choice.preload_of_c0, "C": choice.preload} if choice else {}
    for rating, share in shares.items():
        if share is not None:
            return f"{share:g} × {rating}" if share else "none"
    return _NOT_GIVEN


def _remarks(title: str, entries: Sequence[str]) -> Html:
    return tag("div", tag("h3", title), bullets(entries), class_="small") if entries else join()
