"""Turns the checks of a stack of axes into its duties."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial
from typing import Callable, Iterator, Sequence

import FreeCAD
import numpy as np

from ...assembly.instance import Instance
from ...assembly.mass.inertia import second_moment
from ...assembly.mass.one_part import is_missing
from ...assembly.mass.total import Picked, findings_on
from ...assembly.mass.weighed import CATALOG, MassProperties, PartMass, center_of, summarize
from ...assembly.tree.links import BROKEN
from ...catalog import options
from ...document import deletions
from ...document.check_fields import CheckInputs
from ...document.frames import as_tuple, direction_in, point_in
from ...document.guides.adoption import differences_of, drilled_pitch, fitting_models
from ...document.guides.on_rails import PlaceOnRail
from ...document.settings import Settings
from ...errors import LinearGuideError
from ...findings import (
    INCOMPLETE,
    MISSING_PART,
    NOTHING_RIDES,
    UNPLACED,
    Finding,
    Remark,
    coded,
    graded,
    naming,
)
from ...progress import Progress
from ...sizing import problem
from ...sizing.layout.blocks_in_contact import require_no_overlap
from ...sizing.layout.rail_plan import SAME_HOLE
from ...sizing.loads.samples import Array
from ...units import Vector
from ..allowances import is_unplaced
from ..bodies import Bodies, WeighedBody
from ..contact.forms import as_array
from ..contact.parts import PlacedPart, moved
from ..contact.scene import Scene
from ..guides.bed_material import bed_material_of
from ..guides.layout import Layout
from ..guides.mounting import Mounting
from ..guides.places import Showing
from ..guides.plain_guides import blocks_among
from ..model import BedMaterial, Body, Duty, Motion, Travel, transformed
from ..tree import Node
from . import typed_points
from .entered_figures import entered_for_others
from .errors_upstream import errors_upstream
from .inputs import Child, Inputs
from .motions import has_no_stroke, position_in, read_motions
from .tools import as_tool

_MISSING, _LEFT_OUT = "missing file", "missing file; left out"  # These name the sources of masses.


@dataclass
class Weighed:
    """Holds all of a duty that does not change with the figures of its check."""

    body: Body
    mass: MassProperties
    payloads: list[MassProperties]
    second_moment: Callable[[Progress | None], Array]
    old_blocks: list[tuple[Vector, float, Sequence[Instance]]]
    questions: list[Finding]
    findings: list[Finding]
    known: deletions.Known
    has_parts: bool
    frame: Array  # This is where the carriage frame truly stands.
    beds: tuple[problem.Bed, ...]
    # It is in that frame, and is worked out on demand, since few loads lack a point.
    top: Callable[[], Vector]
    bed_material: BedMaterial = BedMaterial()
    obstructions: Sequence[Finding] = ()


def weighed_for(
    showing: Showing,
    node: Node,
    bodies: Bodies,
    placed: dict[str, PlacedPart],
    mounting: Mounting,
    lifts: tuple[FreeCAD.Vector, FreeCAD.Vector],
) -> Weighed:
    """Puts together the weighed part of a duty.

    `lifts` has how far the frame and the body truly stand from where they are modelled.
    """
    picks, own, layout = showing.picks, bodies.of_check[showing], showing.picks.guides.layout
    loads = [own, *(bodies.of_axis[upper] for upper in bodies.above(node))]
    parts = [part for load in loads for part in load.parts]
    payloads = [_summed(bodies.parts(keys), each) for keys, each in zip(showing.payloads, picks.payloads)]
    problems, warnings = findings_on(picks.moving, bodies.lots)
    rows = _missing_rows(loads, [each for it in (node, *node.above()) for each in it.carriage.showings])
    members = [
        member
        for part in (*parts, *(it for each in payloads for it in each.parts))
        for member in part.members
    ]
    concerning = {above for member in members for above in member.upward()} if bodies.warnings else set()
    warnings += [it for it in bodies.warnings if not it.parts or not concerning.isdisjoint(it.parts)]
    mass = summarize([*parts, *rows], [*problems, *own.unpicked], warnings)

    bounded = {(it.code, part) for load in loads for it in load.body.allowances for part in it.parts}
    bounded |= {(MISSING_PART, part) for load in loads for part in load.body.missing}

    def unbounded(findings: Sequence[Finding]) -> list[Finding]:
        return [
            it for it in findings if not (it.parts and all((it.code, part) in bounded for part in it.parts))
        ]

    questions = unbounded([*problems, *own.unpicked, *(it for each in payloads for it in each.problems)])
    findings = graded(unbounded([it for part in parts for it in part.problems]), INCOMPLETE)
    findings += unbounded([it for each in (mass, *payloads) for it in each.warnings])
    names = [row.instance for row in rows if row.source == _LEFT_OUT]
    findings += naming("left-out-missing-part", "These parts of missing files are left out", names)
    blocks = {block.key for block in showing.blocks}
    blocks.update(rail.instance.key for rail in (layout.cross_rails if layout else ()))
    has_parts = any(member.key not in blocks for part in mass.parts for member in part.members)
    frame = showing.shift * layout.frame if layout else node.carriage.frame
    spread = spread_of(loads, payloads, frame, node.carriage.guides)
    modelled, true = as_array(frame), as_array(frame)
    true[:3, 3] += as_tuple(lifts[0])
    beds, top = mounting.beds(np.linalg.inv(modelled)), partial(_top_of, own.body, showing, true)
    findings += mounting.findings()
    found = Weighed(own.body, mass, payloads, spread, [], questions, findings, {}, has_parts, true, beds, top)
    found.obstructions = mounting.obstructions
    if mounting.under_the_rails:
        found.bed_material = bed_material_of(mounting.under_the_rails, bodies.sources)
    if layout is not None and not showing.is_linked:
        _note_mounting(found, showing, layout, members, placed)
    return found


def duty_of(showing: Showing, inputs: Inputs, weighed: Weighed, extent: float) -> Duty:
    """Returns a check's duty. It raises where the inputs allow no calculation."""
    picks, layout = showing.picks, showing.picks.guides.layout
    if layout is None or inputs.error:
        raise LinearGuideError(inputs.error or picks.guides.error)
    unused = entered_for_others(inputs.settings, inputs.owners, layout.blocks)
    settings = Settings(**{**vars(inputs.settings), **dict.fromkeys(unused)})
    motions, stroke = read_motions(inputs.name, settings, inputs.moves, layout)
    blocks = tuple(map(_on_its_rail, layout.supports(settings.preload_share), layout.on_rails))
    require_no_overlap(blocks)
    travel = Travel(
        weighed.frame,
        stroke,
        position_in(stroke, settings, layout, picks.rail_moves),
        -1 if picks.rail_moves and layout.axis is not None else 1,
        extent if settings.stroke is None and has_no_stroke(layout) else None,
    )
    points = typed_points.points_of(inputs, layout, picks.rail_moves)
    inverse, payloads = (showing.shift * layout.frame).inverse(), iter(weighed.payloads)
    reach = max(move.start + move.stroke for move, _ in motions)
    loads, cases, questions = (
        [],
        [],
        [*layout.questions, *weighed.questions, *_about_the_sides(showing, layout)],
    )
    for child in (child for child in inputs.loads if not child.settings.at):
        load = load_of(
            child, reach, weighed.top() if child.settings.is_on_top else points.get(child.obj.Name)
        )
        if child.settings.parts:
            payload = next(payloads)
            load = replace(
                load, mass=payload.mass, point=point_in(inverse, payload.center), origin=problem.PART
            )
            questions += coded(
                "empty-payload",
                [] if payload.parts else [f"{child.name} has parts, but none of them counts."],
            )
        questions += _outside(load, motions)
        if child.settings.static_only:
            cases.append(problem.StaticCase(child.name, child.settings.deceleration or 0.0, load))
        else:
            loads.append(load)
    tools = _typed_tool(settings.tool_force, points.get(typed_points.TOOL), loads)
    for tool in tools:
        # Without a point it loads the blocks from the top, but that guess is no place to judge a deflection.
        is_placed = typed_points.TOOL in points or any(any(load.force) for load in loads)
        load = tool if is_placed else replace(tool, point=weighed.top())
        if not any(_is_same_force(load, other) for other in loads if other.profile == problem.CONSTANT):
            loads.append(load)
    findings = [*coded("misread-unit", inputs.misread), *coded("other-guides-figure", unused.values())]
    if not (loads or cases or inputs.loads or weighed.has_parts):
        text = "Nothing rides on the guide: pick the moving parts, or add a payload."
        findings.append(Finding(NOTHING_RIDES, text, (), INCOMPLETE))
    return Duty(
        inputs.name,
        picks.check,
        settings,
        layout,
        travel,
        blocks,
        motions,
        tuple(loads),
        tuple(cases),
        points.get(typed_points.TOOL, problem.ZERO),
        as_tuple(direction_in(showing.shift, settings.gravity)),
        weighed.body,
        weighed.mass,
        weighed.payloads,
        weighed.second_moment,
        showing.excluded,
        weighed.old_blocks,
        weighed.beds,
        graded(questions, INCOMPLETE),
        [*findings, *layout.warnings, *weighed.findings],
        weighed.known,
        [it.argument for it in CheckInputs.FIELDS if _is_same(getattr(settings, it.argument), it.default)],
        fitting_models([block.obj for block in layout.blocks]),
        showing.is_linked,
        tools=tools,
        bed_material=weighed.bed_material,
        obstructions=weighed.obstructions,
    )


def with_tool(duty: Duty, tool: Child, placing: Array) -> Duty:
    """Returns the duty with a further tool.

    `placing` leads from the tool's own document to where it truly stands in this one.
    """
    reach = max(move.start + move.stroke for move in duty.moves)
    load = transformed(as_tool(load_of(tool, reach), tool), np.linalg.inv(duty.travel.frame) @ placing)
    questions = [*duty.questions, *graded(_outside(load, duty.motions), INCOMPLETE)]
    return replace(duty, loads=(*duty.loads, load), tools=(*duty.tools, load), questions=questions)


def load_of(child: Child, reach: float, point: Vector | None = None) -> problem.Load:
    """Returns a stored load as the solver takes it. `reach` is where the moves end."""
    given = child.settings
    window = (given.start, given.end or reach) if given.start or given.end else None
    point = point or given.point
    figures = given.mass or 0.0, given.force, given.moment
    return problem.Load(child.name, point, *figures, given.during, window, profile=given.profile)


def _on_its_rail(block: problem.Block, on_rail: PlaceOnRail | None) -> problem.Block:
    """The rail under a block tells which bolts are really fitted."""
    if on_rail is None:
        return block
    pitch = max(drilled_pitch(rail.obj) or rail.product.guide.rail.pitch for rail in on_rail.rails)
    return replace(
        block,
        is_bolted_from_below=all(rail.product.is_bottom_mounted for rail in on_rail.rails),
        bolt_pitch=pitch if abs(pitch - block.guide.rail.pitch) > SAME_HOLE else None,
    )


def _top_of(body: Body, showing: Showing, frame: Array) -> Vector:
    """Returns the middle of the moving parts' side away from the guide, or else the guide's own."""
    layout, is_below = showing.picks.guides.layout, showing.picks.rail_moves
    if body.corners() or layout is None:
        corners = moved(np.linalg.inv(frame), np.array(body.corners()).reshape(-1, 3))
        (x, y, _), z = corners.mean(axis=0), corners[:, 2].min() if is_below else corners[:, 2].max()
    else:
        tops, bases = typed_points.anchors_of(layout)
        x, y, z = (0.0, *bases[1:]) if is_below else tops
    x, y, z = (round(float(part), 6) + 0.0 for part in (x, y, z))
    return x, y, z


def _typed_tool(
    force: Vector, point: Vector | None, loads: Sequence[problem.Load]
) -> tuple[problem.Load, ...]:
    """Returns the check's own ToolForceN and ToolPoint as a tool with one direction."""
    forces = [load for load in loads if any(load.force)]
    if not any(force):
        return ()
    point = point or (max(forces, key=lambda load: load.size).point if forces else problem.ZERO)
    return (problem.Load("Tool force", point, force=force, origin=problem.TOOL),)


def _is_same_force(first: problem.Load, second: problem.Load) -> bool:
    return _is_same((*first.force, *first.point), (*second.force, *second.point))


def _is_same(value: object, default: object) -> bool:
    if isinstance(value, tuple) and isinstance(default, tuple):
        return all(abs(a - b) < 1e-6 for a, b in zip(value, default))
    return value == default


def _outside(load: problem.Load, motions: Sequence[Motion]) -> list[Finding]:
    window = load.window
    if window is None or any(window[0] < it.start + it.stroke and window[1] > it.start for it, _ in motions):
        return []
    text = f"{load.name} acts only outside the moves, so it is left out. See to its Start and End."
    return [Finding("load-outside-moves", text)]


def _about_the_sides(showing: Showing, layout: Layout) -> Iterator[Finding]:
    picks = showing.picks
    if picks.picks_both:
        text = (
            "Both the rails and the blocks are among the moving parts. Pick only what travels, "
            "or set MovingMember to blocks or rails."
        )
        yield Finding("both-sides-move", text)
    if picks.rail_moves and picks.counts_guides and not all(layout.on_rails):
        yield Finding("no-rails", "The rails move, but the model has none, so their mass is missing.")


def _summed(parts: Sequence[PartMass], picked: Picked) -> MassProperties:
    return summarize(parts, *findings_on(picked, parts))


def _missing_rows(loads: Sequence[WeighedBody], showings: Sequence[Showing]) -> list[PartMass]:
    """Returns a row for each broken link that it carries, also where a check of the stack leaves that out."""
    walks = (showing.picks.moving for showing in showings)
    left_out = (part for walk in walks for part in walk.left_out if part in walk.broken_links)
    sources = dict.fromkeys(left_out, _LEFT_OUT)
    sources.update(
        {part: _MISSING for load in loads for part in load.body.missing if isinstance(part, Instance)}
    )
    origin = problem.ZERO
    rows = [PartMass(it, (it,), None, point_in(it.matrix, origin), text, 0.0) for it, text in sources.items()]
    return [
        replace(it, problems=(BROKEN.about(it.instance),)) if it.source == _MISSING else it for it in rows
    ]


def spread_of(
    loads: Sequence[WeighedBody],
    payloads: Sequence[MassProperties],
    frame: FreeCAD.Matrix,
    own: frozenset[str],
) -> Callable[[Progress | None], Array]:
    """Returns a function for what the parts' second moment has beyond that of their point masses."""
    found: list[Array] = []

    def spread(progress: Progress | None) -> Array:
        if not found:
            plain = [
                [it for it in load.parts if it.source != CATALOG and not is_unplaced(it)] for load in loads
            ]
            guides = [
                [it]
                for each in loads
                for it in each.parts
                if it.source == CATALOG and it.instance.key not in own
            ]
            groups = (*plain, *guides, *(payload.parts for payload in payloads))
            total = sum(second_moment(group, center_of(group)[1], progress) for group in groups)
            turn = as_array(frame)[:3, :3]
            found.append(turn.T @ total @ turn)
        return found[0]

    return spread


def _note_mounting(
    found: Weighed,
    showing: Showing,
    layout: Layout,
    members: Sequence[Instance],
    placed: dict[str, PlacedPart],
) -> None:
    picks, guides = showing.picks, [*showing.blocks, *showing.rails]
    check, own = picks.check, {guide.key for guide in guides}
    parts = [
        placed.get(it.key) or PlacedPart(it) for it in members if it.key not in own and not is_missing(it)
    ]
    if not picks.rail_moves:
        inverse = layout.frame.inverse()
        found.old_blocks = [
            (point_in(inverse, tuple(block.origin)), block.length, [it.instance for it in block.bodies])
            for block in blocks_among(parts, showing.rails)
        ]
    # Parts may float above the blocks where the table is not drawn, and then count where they stand.
    travelling, scene = showing.rails if picks.rail_moves else showing.blocks, Scene(parts)
    told = {part for finding in found.findings if finding.severity == INCOMPLETE for part in finding.parts}
    if free := [it for it in travelling if parts and it not in told and not scene.near(PlacedPart(it).reach)]:
        text = (
            f"No moving part touches {', '.join(guide.path for guide in free)}. "
            "See that the parts stand where they ride, and that none is missing."
        )
        found.findings.append(Finding("untouched-guide", text, free))
    for product in {
        (it.product.row, *it.product.options.items()): it.product for it in layout.blocks
    }.values():
        found.findings += coded("block-length", options.length_warnings(product.guide, product.options))
    for guide in (*layout.rails, *layout.blocks):
        remarks = (Remark("differs-from-catalog", text) for text in differences_of(guide.obj))
        found.findings += [remark.about(guide.instance) for remark in remarks]
    named = [*found.mass.problems, *found.questions, *layout.questions]
    named += [warning for warning in found.mass.warnings if warning.code == UNPLACED]
    found.findings += errors_upstream(check, [*guides, *members], named)
    walks = (picks.moving, *picks.payloads)
    objects = [obj for name in ("Guides", "MovingParts") for obj, _ in getattr(check, name)]
    objects += [obj for load in check.Loads for obj, _ in getattr(load, "Parts", ())]
    counted = [part for walk in walks for part in walk.parts.values()]
    found.known = deletions.known_parts(check, [*counted, *guides], objects)
