"""Gives found solids guides of ours that stand for them, and later shows those in their place."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Sequence

import FreeCAD
import numpy as np

from ..assembly import adopted, kinds
from ..assembly.instance import Instance
from ..assembly.picks import Pick, as_picks
from ..assembly.tree.edges import Relation
from ..assembly.walk import Walker
from ..catalog import library
from ..catalog.model import BLOCK, RAIL, Guide
from ..document.guides import adoption
from ..document.guides.guessed_side import note_guess
from ..document.guides.on_rails import NOISY_ANGLE, NOISY_OFFSET
from ..document.guides.product import choose, product_of, same_rail
from ..document.proxy import Proxy
from ..errors import LinearGuideError, bad_value
from ..findings import named
from ..machine.contact.forms import as_matrix, form_of, limits_of
from ..machine.contact.parts import moved
from ..machine.contact.scene import pick_of
from ..machine.guides.layout import read_layout
from ..machine.recognition import differences, fits
from ..machine.recognition.choices import Choices
from ..machine.recognition.found import Found
from ..machine.recognition.measured_guides import (
    MeasuredBlock,
    MeasuredGuide,
    MeasuredRail,
    frame_of,
    rails_of,
)
from ..objects.block import Block
from ..objects.check import renew_checks
from ..objects.rail import Rail, sizes_of
from . import edits

if TYPE_CHECKING:
    from ..machine.contact.forms import Array

_SAME_BOX = 0.5  # mm. A recompute makes a new shape, whose box may differ a little


def adopt(
    found: Found, model: str | None = None, renews: bool = True, is_guessed: bool = False
) -> list[FreeCAD.DocumentObject]:
    """Adopts a carriage's solids, and returns its blocks.

    All is checked first, and solids that are adopted already keep their guides.
    """
    if not isinstance(found, Found):
        raise bad_value("found", type(found).__name__, "one of those that find_guides gives")
    edits.require_document(found.doc)
    rows = _rows_for(found, model)
    rails = {rail: row for block, row in rows.items() for rail in rails_of([block])}
    walker = Walker()
    picks = {measured: _picks_of(measured, walker) for measured in (*rails, *rows) if measured.ours is None}
    present = {measured: _guide_at(measured, picks.get(measured), walker) for measured in (*rails, *rows)}
    sizes = {
        rail: sizes_of(row.rail, rail.plan(row.rail)) for rail, row in rails.items() if rail.ours is None
    }
    choices = {
        id(row): Choices([it for it in rows if same_rail(rows[it], row)], row) for row in rows.values()
    }
    products = {
        part: choose(kind, library.unique_name(row), choices[id(row)].of_part(part))
        for kind, parts in ((RAIL, rails), (BLOCK, rows))
        for part, row in parts.items()
    }
    is_guessed = is_guessed or (model is None and found.is_guess)
    for block, row in rows.items():
        _require_own_rail(block, row, rails, present, rows)
    with edits.one_step(found.doc, "Adopt guides"):
        made = dict(present)
        group = None if all(present.values()) else _new_group(found)
        for number, rail in enumerate(rails, 1):
            if rail.ours is None:
                made[rail] = guide = present[rail] or _new_guide(Rail, found.doc, group, f"rail {number}")
                Rail.write(guide, {"product": products[rail], **sizes[rail]})
                _tie(guide, rail, picks[rail], rail.frame, [])  # it notes its differences as it follows
        for number, (block, row) in enumerate(rows.items(), 1):
            made[block] = guide = present[block] or _new_guide(Block, found.doc, group, f"block {number}")
            Block.write(guide, {"product": products[block]})
            guide.Rail = made[block.rail] if block.rail else None
            notes = differences.of_block(block, row, products[block].options)
            _tie(guide, block, picks[block], _block_frame(block, row), notes)
            guide.FittingModels = found.fitting_models(block, is_guessed)
        guides = list(filter(None, made.values()))
        note_guess(filter(None, map(made.get, rows)), found.proposal.guessed_member)
        found.doc.recompute([*guides, *filter(None, [group])])
        if renews:
            renew_checks(found.doc)
    return [guide for guide in guides if kinds.kind_of(guide) == kinds.BLOCK]


def replace(guides: object) -> list[str]:
    """Shows the guides and hides their solids. Returns those that cannot be hidden by themselves."""
    picks = as_picks("guides", guides)
    if not picks:
        raise bad_value("guides", guides, "the blocks that adopt gives")
    doc = picks[0][0].Document
    layout = read_layout(doc, picks)
    own = [guide.obj for guide in (*layout.rails, *layout.blocks) if adoption.is_stand_in(guide.obj)]
    if not any(adopted.is_adopted(block.obj) for block in layout.blocks):
        raise LinearGuideError(f"{layout.blocks[0].name} is not adopted, so it has no solids to replace.")
    with edits.one_step(doc, "Replace with parametric guides"):
        left = take_places(own)
        doc.recompute()
    return left


def take_places(guides: Sequence[FreeCAD.DocumentObject]) -> list[str]:
    """Shows the guides in place of their solids, without a recompute.

    The solids stay, so that joints to them hold, and the guides go on following.
    """
    left = []
    for guide in guides:
        # This comes first, since FreeCAD starts no undo step for a mere change of visibility.
        guide.Replaces = True
        for solid in filter(None, (Walker().resolve(*pick) for pick in adopted.solids_of(guide))):
            if not _hide(solid, guide):
                left.append(solid.path)
        guide.Visibility = True
        if (group := guide.getParentGroup()) is not None and not group.Visibility:
            group.Visibility = True
    return left


def _hide(solid: Instance, guide: FreeCAD.DocumentObject) -> bool:
    """Hides a solid by the outermost object that shows nothing else, and only in the guide's own file.

    It tells whether the solid is hidden afterwards.
    """
    walker = Walker()
    for above in reversed(solid.upward()):
        is_own = above.obj.Document is guide.Document and all(
            at.edge.relation is Relation.MEMBER for at in above.upward()
        )
        if is_own and all(part.obj is guide for part in walker.expand([above]).instances):
            holder = above.parent.obj if above.parent else None
            if holder is None or holder.setElementVisible(above.obj.Name, False) < 0:
                above.obj.Visibility = False
            return True
    return solid.hidden


def _rows_for(found: Found, model: str | None) -> dict[MeasuredBlock, Guide]:
    main = found.guide if model is None else library.find(model)
    if main is None:
        raise LinearGuideError(
            f"The blocks of {found.name} fit several models, whose ratings differ by up to "
            f"{fits.spread(found.guides):.0%}. Say which it is: {named(found.models)}."
        )
    rows = {}
    for block in found.measured_blocks:
        same_series = [row for row in block.fits if same_rail(row, main) and row.series == main.series]
        other = block.best or min(same_series, key=fits.strength, default=None)
        row = main if block in found.alike else other
        if row is None:
            raise LinearGuideError(f"{block.name} is another model than the rest; say which it is.")
        spec = row.block
        if not fits.may_be(block, row):
            on_rail = f" on a rail of {block.rail.width:.4g} mm" if block.rail else ""
            raise LinearGuideError(
                f"{block.name} is {block.width:.4g} mm wide{on_rail}, so it is no {row.model}, which is "
                f"{spec.width:g} mm wide on a rail of {row.rail.width:g} mm."
            )
        rows[block] = row
    return rows


def _require_own_rail(
    block: MeasuredBlock,
    row: Guide,
    rails: dict[MeasuredRail, Guide],
    present: dict[MeasuredGuide, FreeCAD.DocumentObject | None],
    rows: dict[MeasuredBlock, Guide],
) -> None:
    """Raises if a rail that carries other blocks too would have to change its model."""
    if block.rail is None:
        return
    guide = present[block.rail]
    own = {present[each] for each in rows}
    others = (
        [user for user in guide.InList if kinds.kind_of(user) == kinds.BLOCK and user not in own]
        if guide
        else []
    )
    rail = product_of(guide).guide if guide and (others or block.rail.ours) else rails[block.rail]
    if not same_rail(row, rail):
        raise LinearGuideError(
            f"{row.model} runs on {row.vendor} {row.rail.model}, but {block.rail.name} is "
            f"{rail.vendor} {rail.rail.model} for its other blocks."
        )


def _picks_of(measured: MeasuredGuide, walker: Walker) -> list[Pick]:
    try:
        picks = [pick_of(body.instance) for body in measured.bodies]
        solid = walker.one_solid(picks[0])
    except (ReferenceError, RuntimeError, AttributeError):
        solid = None
    then = limits_of(measured.bodies[0].form.plain_box)
    if solid is None or math.dist(limits_of(form_of(solid.item).plain_box), then) > _SAME_BOX:
        raise LinearGuideError(f"{measured.name} has changed since it was found; find the guides again.")
    return picks


def _guide_at(
    measured: MeasuredGuide, picks: Sequence[Pick] | None, walker: Walker
) -> FreeCAD.DocumentObject | None:
    if picks is None:
        return measured.bodies[0].instance.obj
    shown = walker.walk(picks[:1]).instances[0]
    return shown.obj if shown.stands_for else None


def _block_frame(block: MeasuredBlock, row: Guide) -> Array:
    """Returns the frame of our block.

    Where the solid is further off its rail than noise, it is put onto the rail.
    """
    origin, rail = block.origin - block.up * row.block.height, block.rail
    if rail is None:
        return frame_of(origin, block.along, block.up)
    x, y, z = moved(rail.inverse, origin)
    turn = max(np.linalg.norm(np.cross(block.along, rail.along)), np.linalg.norm(block.up - rail.up))
    if np.hypot(y, z) < 0.9 * NOISY_OFFSET and turn < 0.9 * NOISY_ANGLE:
        return frame_of(origin, block.along, block.up)
    return frame_of(rail.origin + rail.along * x, rail.along, rail.up)


def _new_group(found: Found) -> FreeCAD.DocumentObject:
    label = edits.free_label(found.doc, found.name)
    group = found.doc.addObject("App::DocumentObjectGroup", "Guides")
    group.Label = label
    return group


def _new_guide(
    proxy: type[Proxy], doc: FreeCAD.Document, group: FreeCAD.DocumentObject | None, name: str
) -> FreeCAD.DocumentObject:
    assert group is not None  # there is one whenever a guide is new
    guide = proxy.create(doc, prefix=adopted.NAME)
    guide.Label = f"{group.Label.replace(' axis', '')} {name}"
    group.addObject(guide)
    guide.Visibility = False
    return guide


def _tie(
    guide: FreeCAD.DocumentObject,
    measured: MeasuredGuide,
    picks: Sequence[Pick],
    frame: Array,
    notes: Sequence[str],
) -> None:
    adoption.attach_to_solids(guide, picks, measured.bodies[0].instance.matrix.inverse() * as_matrix(frame))
    adoption.note_differences(guide, notes)
