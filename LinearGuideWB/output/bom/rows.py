"""The row for one set, rail or block, with what is wrong with ordering it."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace
from typing import Iterator, Mapping, NamedTuple, Sequence

from ...catalog import options
from ...catalog.codes.order import Order
from ...catalog.model import BLOCK, RAIL, SET, Guide
from ...document.guides.axis_design import AxisDesign
from ...document.guides.product import Product
from ...document.guides.rail_design import RailDesign
from ...errors import LinearGuideError
from ...geometry import bolts
from .bolt_lengths import Fit
from .table import ACCESSORY, Row, number_text

_OUR_SPELLING = "This spelling is ours, not the vendor's: send the description too."
_NO_LENGTH = "Choose the length to suit the {}."
_OUR_THREAD = "The size is ours, taken from the hole."


class Line(NamedTuple):
    row: Row
    refusal: str = ""  # This says why the vendor does not sell it so.
    is_matched: bool = False


def block_line(block: Product) -> Line:
    line = _line(Order(block.guide, BLOCK, block.options))
    notes = (*line.row.notes, *options.length_warnings(block.guide, block.options))
    return line._replace(row=replace(line.row, mass_kg=block.guide.block.mass, notes=notes))


def rail_line(rail: RailDesign) -> Line:
    return _with_rail(Order(rail.product.guide, RAIL, rail.product.options, **rail.order()), rail)


def set_line(rail: RailDesign, block: Product, blocks: int, rails: int) -> Line:
    """Returns the line of a set. It raises where the options of rail and block cannot be those of one set."""
    chosen = _options_of_set(rail.product, block)
    return _with_rail(Order(block.guide, SET, chosen, blocks=blocks, rails=rails, **rail.order()), rail)


def bellows_rows(axis: AxisDesign) -> Iterator[Row]:
    """Yields the two bellows of one rail. The one at the far end must also span any spare rail."""
    guide, plan, bellows = axis.product.guide, axis.plan, axis.plan.bellows
    assert bellows is not None  # The caller has seen that the axis has them.
    spare = axis.rail_plan.length - plan.stroke - plan.length_besides_stroke(axis.product.block_length)
    for end, more in (("start", 0.0), ("far end", spare)):
        size = bellows.size_reaching(plan.travel, more)
        description = (
            f"Bellows for rail {guide.rail.model}; closed {size.closed:g} mm, extended {size.extended:g} mm; "
            f"{bellows.width:g} mm wide and {bellows.height:g} mm high"
        )
        notes = [f"One goes on the {end} of each rail."]
        excess = round(size.closed + bellows.frame - plan.bellows_room - more, 2)
        if excess > 0:
            notes.append(f"Closed, it takes {excess:g} mm of the travel at the {end}.")
        if bellows.height > guide.block.height:
            notes.append(f"The block is only {guide.block.height:g} mm high: see that the table clears it.")
        if ours := guide.series.ours.get("bellows"):
            notes.append(ours)
        yield replace(_accessory(bellows.order_code(size), 1, description, *notes), vendor=guide.vendor)


def lubricator_rows(block: Product) -> Iterator[Row]:
    """Yields the two lubricators of one block, where the vendor sells them apart."""
    guide, part = block.guide, block.guide.rail.lubricator_part
    if part and options.has_accessory(guide, block.options, "lubricator"):
        row = _accessory(part, 2, f"Lubricator for each end of a block on {guide.rail.model}")
        yield replace(row, vendor=guide.vendor)


def rail_accessories(rail: RailDesign, fits: Sequence[Fit | None], bolt_class: str) -> Iterator[Row]:
    if not rail.plan.holes:
        return
    guide, from_below = rail.product.guide, rail.product.is_bottom_mounted
    spec, thread = guide.rail, bolts.rail_bolt_thread(guide, from_below)
    count = rail.plan.holes * len(bolts.rail_hole_offsets(guide))
    if from_below:
        depth = f", {spec.bottom_thread_depth:g} mm deep" if spec.bottom_thread_depth else ""
        text = f"Bolt for rail {spec.model}, from below into its thread{depth}; class {bolt_class}"
        yield from _bolts(_accessory(f"Bolt {thread}", count, text), thread, fits, _NO_LENGTH.format("bed"))
        return
    is_ours = not spec.bolt or "bolt" in {*spec.ours, *guide.series.ours}
    text = f"Socket head bolt for rail {spec.model}; class {bolt_class}"
    printed = _accessory(f"Bolt {spec.bolt or thread}", count, text, *([_OUR_THREAD] if is_ours else []))
    yield from _bolts(printed, thread, fits, "" if "x" in spec.bolt.lower() else _NO_LENGTH.format("bed"))
    cap = _accessory(
        spec.cap or f"Cap for {spec.model}",
        count,
        f"Cap for the {spec.counterbore_diameter:g} mm counterbores of rail {spec.model}",
        "Ask whether the caps come with the rail.",
        *([] if spec.cap else [_OUR_SPELLING]),
    )
    yield replace(cap, vendor=guide.vendor, spelling_is_ours=not spec.cap)


def block_accessories(guide: Guide, fits: Sequence[Fit | None], bolt_class: str) -> Iterator[Row]:
    if not guide.block_holes():
        return iter(())
    spec, thread = guide.block, bolts.block_bolt_thread(guide)
    depth = f", {spec.thread_depth:g} mm deep" if spec.thread_depth else ""
    way = f"into its thread{depth}" if spec.thread else "through its flange"
    unmeasured = _accessory(
        f"Bolt {thread}",
        len(bolts.block_hole_positions(guide)),
        f"Bolt for block {spec.model}, {way}; class {bolt_class}",
        *([] if spec.thread else [_OUR_THREAD]),
    )
    return _bolts(unmeasured, thread, fits, _NO_LENGTH.format("table"))


def _bolts(unmeasured: Row, thread: str, fits: Sequence[Fit | None], advice: str) -> Iterator[Row]:
    """Yields a row for each length. `advice` is for the bolts that no part lies against."""
    for fit, count in Counter(fits or [None] * unmeasured.quantity).items():
        notes = tuple(filter(None, (fit.note if fit else advice, *unmeasured.notes)))
        row = replace(unmeasured, quantity=count, notes=notes)
        if fit and fit.length:
            text = f"{row.description}; ISO 4762"
            yield replace(
                row, order_code=f"Bolt {thread}x{fit.length:g}", description=text, length_mm=fit.length
            )
        else:
            yield replace(row, order_code=f"Bolt {thread}") if fit else row


def _accessory(code: str, count: int, description: str, *notes: str) -> Row:
    return Row(code, count, ACCESSORY, "", description, notes=notes)


def _line(order: Order) -> Line:
    guide = order.guide
    try:
        code, words = str(order), order.in_words()
    except LinearGuideError as error:
        chosen = (f"{name} {choice}" for name, choice in order.options.items())
        words = "; ".join([f"{guide.vendor} {order.sold_as} {order.model}", *chosen])
        return Line(Row(f"{order.model} (not sold so)", 1, order.sold_as, guide.vendor, words), str(error))
    ours = order.spelling_is_ours
    spelling = _OUR_SPELLING if ours else guide.series.ours.get("order_codes")
    notes = tuple(filter(None, [*order.instructions(), spelling]))
    return Line(Row(code, 1, order.sold_as, guide.vendor, words, notes=notes, spelling_is_ours=ours))


def _with_rail(order: Order, rail: RailDesign) -> Line:
    line, plan, spec = _line(order), rail.plan, rail.product.guide.rail
    mass, notes = spec.mass_per_metre * plan.length / 1000, [*line.row.notes, *rail.warnings()]
    unit = line.row.unit
    if order.blocks:
        unit = f"rail with {order.blocks} {'block' if order.blocks == 1 else 'blocks'}"
        mass += order.blocks * order.guide.block.mass
        notes += options.length_warnings(order.guide, order.options)
    is_matched = not line.refusal and order.is_matched
    if is_matched:
        notes.append(f"The quantity counts rails, which are matched in groups of {order.rails}.")
    if order.special_ends:
        ends = " and ".join(map(number_text, (plan.first_end, plan.far_end)))
        notes.append(f"State the end distances with the order: {ends} mm.")
    if rail.joints and not spec.radius:
        notes.append("State the joints with the order.")
    if spec.hole_row_spacing:
        notes.append("The rail has two rows of that many holes.")
    row = replace(
        line.row,
        length_mm=round(plan.length, 3),
        hole_count=plan.holes,
        end_distance_mm=round(plan.first_end, 3),
        far_end_distance_mm=round(plan.far_end, 3),
        joints_mm=tuple(round(joint, 3) for joint in rail.joints),
        mass_kg=round(mass, 4),
        notes=tuple(notes),
        unit=unit,
    )
    return line._replace(row=row, is_matched=is_matched)


def _options_of_set(rail: Product, block: Product) -> Mapping[str, str]:
    """Merges the options of a rail and a block.

    The two may come from different series that share the rail, and so have different options.
    """
    chosen = dict(block.options)
    for name, choice in rail.options.items():
        if not block.guide.choice(name, choice):
            if name in rail.special_options or name in block.special_options:
                raise LinearGuideError(f"{block.guide.model} is not sold on a rail with {name} {choice}.")
        elif chosen.setdefault(name, choice) != choice:
            raise LinearGuideError(f"The rail has {name} {choice}, but its blocks have {chosen[name]}.")
    return chosen
