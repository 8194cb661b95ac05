"""The bolts of an axis: their estimated margins, and what a shop needs to fit them."""

from __future__ import annotations

from typing import Iterator

from ....catalog.threads import block_bolt_diameter, rail_bolt_diameter
from ....checking.bolts import has_rated_bolts
from ....checking.result import Result
from ....sizing.bolts.clamping import NUT_FACTOR, T_SLOT, Fastening, thread_depth
from ....sizing.bolts.criteria import fastening_in_words
from ....sizing.bolts.margins import FRICTION, ROLL_ARM, bolt_clamp, is_slotted, joint_of
from ....sizing.problem import Block
from ....sizing.wording import shown
from ..markup import Html, paragraph, section, table
from ..numbers import digits

_METHOD = (
    "The margins are estimates of the first gap or slip, and not of a broken bolt. They take each block in "
    "each load state, without fw or preload. With the pull Q = −R + 2 |My| / b on a body of length b, "
    f"lift-off is F / (Q + (|Mx| + |T| h) / {ROLL_ARM} w), and slip is {FRICTION} (F − Q) / (|T| + 2 |Mz| / "
    "b). F is the clamp force under the block, w the rail's width and h the raceway's height. Blocks that "
    "stand closer than their bolts reach share those, and have less than this F. The model is fitted to "
    "Bosch Rexroth's limits for roller guides on class 8.8 bolts in steel, and is extrapolated to all else."
)


def bolts(result: Result) -> Html:
    assert result.setup  # only a check with figures has this section
    if not has_rated_bolts(result.setup):
        return section("Bolts", paragraph("They are not estimated for this form of guide."))
    stated = result.setup.fastening
    # The class is that of the order, so that the torque goes with the bolts that are bought.
    fastening = stated._replace(bolt_class=result.bolt_class or stated.bolt_class)
    blocks = {(id(it.guide), it.is_bolted_from_below): it for it in result.setup.problem.blocks}.values()
    slip = "none against a shoulder" if stated.shoulder else _margin(result.slip_margin)
    margins = f"lift-off {_margin(result.lift_off_margin)}, slip {slip}; with {fastening_in_words(stated)}"
    rows = [("Estimated margins", margins), *(row for it in blocks for row in _for_the_shop(it, fastening))]
    return section("Bolts", table((), rows, "<", style="facts small", widths=(20, 80)))


def bolt_working(result: Result) -> Html:
    setup, figures = result.setup, result.figures
    assert setup and figures  # only a check with figures has an appendix
    if not has_rated_bolts(setup):
        return Html("")
    rows = []
    for it in figures.blocks:
        joint = joint_of(it.block, setup.fastening)
        sizes = it.block.guide.rail.width, joint.body_length, joint.raceway_height
        margins = _margin(it.lift_off_margin), _margin(it.slip_margin)
        rows.append([it.name, f"{min(joint.pull, joint.block_bolts):,.0f}", *map(digits, sizes), *margins])
    headings = ("Block", "F N", "w mm", "b mm", "h mm", "Lift-off", "Slip")
    return section("Bolt margins", paragraph(_METHOD), table(headings, rows, "<>", style="small"))


def _margin(margin: float | None) -> str:
    return "unlimited" if margin is None else shown(margin, 2)


def _for_the_shop(block: Block, fastening: Fastening) -> Iterator[tuple[str, str]]:
    guide, (bolt_class, bed, *_) = block.guide, fastening.weakest()
    assert bolt_class and bed  # the weakest choice leaves nothing open
    rail, spec = guide.rail, guide.block

    def tightened(diameter: float, is_of_the_rail: bool) -> str:
        force = bolt_clamp(diameter, fastening, is_of_the_rail)
        if is_of_the_rail and bed == T_SLOT and not block.is_bolted_from_below:
            force = min(force, fastening.slot_pull)
        torque = (is_of_the_rail and fastening.torque) or NUT_FACTOR * diameter * force
        return f"M{diameter:g} of class {bolt_class}, tightened to {torque / 1000:.3g} N·m"

    diameter = rail_bolt_diameter(guide, block.is_bolted_from_below)
    if block.is_bolted_from_below:
        thread = f"from below; the depth of the rail's thread is {_printed(rail.bottom_thread_depth)}"
    elif bed == T_SLOT:
        thread = "through the whole thread of a slot nut"
    else:
        thread = f"with at least {thread_depth(diameter, bolt_class, bed):.3g} mm of thread in {bed}"
        if is_slotted(block, fastening) and fastening.slot_pull < bolt_clamp(diameter, fastening):
            thread += f"; in T-slots only to {NUT_FACTOR * diameter * fastening.slot_pull / 1000:.3g} N·m"
    yield (
        f"Rail {rail.model}",
        f"{tightened(diameter, True)}, every {block.bolt_pitch or rail.pitch:g} mm, {thread}",
    )
    thread = f"its thread is {_printed(spec.thread_depth)} deep" if spec.thread else "through its flange"
    if spec.thread and not spec.thread_depth:
        thread = f"its thread goes through the flange, whose thickness is {_printed(spec.flange_thickness)}"
    yield f"Block {spec.model}", f"{tightened(block_bolt_diameter(guide), False)}; {thread}"
    sides = (
        ("rail", rail.rail_shoulder_height, rail.rail_corner_radius),
        ("block", rail.block_shoulder_height, rail.block_corner_radius),
    )
    shoulders = (
        f"at the {name}, height {_printed(height)} and corner radius {_printed(radius)}"
        for name, height, radius in sides
    )
    yield f"{guide.vendor}'s shoulders", "; ".join(shoulders)


def _printed(size: float | None) -> str:
    return "not in the catalog" if size is None else f"{size:g} mm"
