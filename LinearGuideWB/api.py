"""The scripting interface. docs/reference/scripting.md explains it; all that it names is promised for good.

An Amount is a number in the unit that the function names, a text with a unit, or a FreeCAD quantity. A
Part is an object, or (object, subname) for one instance inside it. Bad input raises LinearGuideError and
leaves the document as it was. What is made or changed here is recomputed. Only a join, an adoption, a
replacement, `check_machine` and `set_travelling_side` open an undo step.
"""

from __future__ import annotations

from typing import Iterable, Mapping, NoReturn, Sequence

import FreeCAD

from . import units
from .assembly import kinds, marks
from .assembly import pending_edits as _waiting
from .assembly.files import saving as _saving
from .assembly.files.reading import reading_of as _reading_of
from .assembly.mass import stating as _stating
from .assembly.mass import total as _mass
from .assembly.mass.weighed import MassProperties
from .assembly.materials import MATERIALS
from .assembly.picks import Pick
from .catalog import library
from .catalog import replacements as _replacements
from .catalog.codes import parsing
from .catalog.codes.order import Order
from .catalog.replacements import Replacement
from .checking.elastic import estimates as _estimates
from .checking.result import Result
from .document.check_fields import mounting_inputs as _mounting_inputs
from .document.guides import membership
from .editing import (
    adopting,
    candidates,
    carriage,
    drilling,
    edits,
    finding,
    from_order,
    joining,
    restoring,
    selecting,
    updating,
    whole_machine,
)
from .editing import drive as _drive
from .editing.arguments import Amount, Amounts, Part, Parts, Path, for_fields, starts_from_the_machine
from .editing.updating import CatalogUpdate
from .errors import LinearGuideError as LinearGuideError
from .machine.recognition.found import Found
from .machine.recognition.near_misses import Axes
from .objects import check as _check
from .objects.axis import Axis
from .objects.block import Block
from .objects.load import Load
from .objects.move import Move
from .objects.rail import Rail
from .output import report
from .output.bom import export, remarks
from .output.bom import tally as _bom
from .output.bom.table import Bom
from .progress import Progress
from .sizing.drive import components as _components
from .sizing.drive.screw_table import screw_rows as _screw_rows
from .sizing.elastic.comparisons import PreloadClass, SpanStudy
from .sizing.elastic.figures import Stiffness
from .sizing.elastic.mounting import MountingError, MountingTolerances
from .sizing.selection import Candidate, Selection

_saving.start()
_stating.start()
_waiting.start()


def models() -> list[str]:
    """Returns the names of all block models.

    A name that two vendors share has the vendor's name before it.
    """
    return [library.unique_name(guide) for guide in library.all_guides()]


def materials() -> list[str]:
    """Returns the names that `set_material` takes."""
    return list(MATERIALS)


def replacements(model: str) -> list[Replacement]:
    """Returns other vendors' blocks with the same height and hole pattern, and what differs."""
    return _replacements.replacements(library.find(model))


def parse_order_code(code: str) -> Order:
    """Returns what a vendor's code orders. `str()` of the result gives the code in its usual spelling."""
    return parsing.parse(code)


def make_rail(
    doc: FreeCAD.Document,
    model: str,
    holes: int | None = None,
    length: Amount | None = None,
    *,
    options: Mapping[str, str] | None = None,
    end_distance: Amount | None = None,
    far_end_distance: Amount | None = None,
    equal_ends: bool | None = None,
    length_mode: str | None = None,
    joint_offset: int = 0,
    straight_length: Amount | None = None,
    envelope: bool = False,
    on: Part | None = None,
    alignment: str | None = None,
    take_length: bool = False,
    reverse: bool = False,
    offset: Amounts = (0, 0, 0),
    container: FreeCAD.DocumentObject | None = None,
    label: str | None = None,
    **unknown: NoReturn,
) -> FreeCAD.DocumentObject:
    """Makes one rail, by its number of holes (10 unless given) or by its length. Lengths are in mm.

    model: the name of a rail, or of a block that runs on it.
    options: choices by the option's name, such as {"accuracy": "H"}.
    end_distance, far_end_distance: from each end to its nearest hole; the vendor's standard unless given.
    equal_ends, length_mode ("Holes" or "Length"): unless given, they follow from the sizes that are.
    joint_offset: moves the joints of an overlong rail by this many holes.
    straight_length: the part of a curved rail before its arcs.
    envelope: a plain outline without holes.
    on, alignment, take_length, reverse, offset: its place, as in `make_axis`.
    container: the Part, assembly or group that it goes into.
    """
    return edits.make(Rail, doc, for_fields(locals()), container, label)


def make_block(
    doc: FreeCAD.Document,
    model: str,
    rail: FreeCAD.DocumentObject | None = None,
    position: Amount | None = None,
    *,
    options: Mapping[str, str] | None = None,
    grease_nipple: bool = False,
    envelope: bool = False,
    container: FreeCAD.DocumentObject | None = None,
    label: str | None = None,
    **unknown: NoReturn,
) -> FreeCAD.DocumentObject:
    """Makes one block. It follows the rail, and without one it stands free.

    position: mm from the rail's start to the block's middle; the rail's middle unless given.
    options: choices by the option's name, such as {"preload": "Z1"}.
    grease_nipple, envelope: show the nipple; a plain outline without holes.
    container: the Part, assembly or group that it goes into; the rail's unless given.
    """
    fields = for_fields(locals())
    if rail is not None and container is None:
        edits.require_kind("rail", rail, kinds.RAIL)
        container = rail.getParentGeoFeatureGroup() if rail.Document is doc else None
    return edits.make(Block, doc, fields, container, label)


def make_axis(
    doc: FreeCAD.Document,
    model: str,
    rails: int = 2,
    rail_span: Amount = 200,
    blocks_per_rail: int = 2,
    block_span: Amount = 200,
    stroke: Amount = 500,
    *,
    options: Mapping[str, str] | None = None,
    position: Amount = 0,
    overtravel: Amount = 10,
    rail_length: Amount | None = None,
    end_distance: Amount | None = None,
    cross_rail_length: Amount | None = None,
    straight_length: Amount | None = None,
    grease_nipple: bool = False,
    envelope: bool = False,
    on: Part | None = None,
    alignment: str | None = None,
    take_length: bool = False,
    reverse: bool = False,
    offset: Amounts = (0, 0, 0),
    container: FreeCAD.DocumentObject | None = None,
    label: str | None = None,
    **unknown: NoReturn,
) -> FreeCAD.DocumentObject:
    """Makes rails with their blocks. Lengths are in mm, and spans are between the middles of neighbours.

    options: choices by the option's name, such as {"preload": "Z1", "accuracy": "H"}.
    position: where the carriage stands, from the start of the stroke.
    overtravel: spare rail past each end of the stroke.
    rail_length: a fixed length; the shortest that fits unless given.
    end_distance: from a rail's start to its first hole; equal ends unless given.
    cross_rail_length, straight_length: of a crossed guide's upper rails; before a curved one's arcs.
    grease_nipple, envelope: show the nipples; plain outlines without holes.
    on: (part, "Face6"), (part, "Edge2"), or (part, [face, edge]), which it lies on and follows.
    alignment: "Centered" or "At edge"; the latter where `on` has an edge, unless given.
    take_length: makes the rails as long as that face or edge.
    reverse: starts at its other end.
    offset: a shift from there, along, across and off the face.
    container: the Part, assembly or group that it goes into.
    """
    return edits.make(Axis, doc, for_fields(locals()), container, label)


def make_from_order_code(
    doc: FreeCAD.Document,
    code: str,
    *,
    container: FreeCAD.DocumentObject | None = None,
    label: str | None = None,
    **keywords: object,
) -> FreeCAD.DocumentObject:
    """Makes an axis for the code of a set, or else a rail or a block.

    It takes the keywords of `make_axis`, `make_rail` or `make_block`, whichever applies, and they overrule
    the code. A code tells no spans, so a set gets ones that leave half of the spare rail or more as stroke.
    """
    order = parsing.parse(code)
    proxy, coded = from_order.recipe_for(order)
    made = edits.make(proxy, doc, {**coded, **for_fields(keywords)}, container, label)
    if said := from_order.remarks_on(order):
        FreeCAD.Console.PrintMessage(f"{made.Label}: {said}\n")
    return made


def edit(obj: FreeCAD.DocumentObject, *, label: str | None = None, **changes: object) -> None:
    """Changes any of our objects, by the keywords that made it."""
    edits.edit(obj, changes, label)


def rails_of(axis: FreeCAD.DocumentObject) -> list[FreeCAD.DocumentObject]:
    """Returns the axis's rails in order from -Y to +Y."""
    edits.require_kind("axis", axis, kinds.AXIS)
    return membership.rails_of(axis)


def blocks_of(axis: FreeCAD.DocumentObject) -> list[FreeCAD.DocumentObject]:
    """Returns an axis's blocks rail by rail, each from its start, or the blocks that follow a rail."""
    if edits.require_kind("axis", axis, kinds.AXIS, kinds.RAIL) is Rail:
        return sorted(membership.blocks_following(axis), key=lambda block: block.Position.Value)
    return membership.blocks_of(axis)


def move_carriage(axis: FreeCAD.DocumentObject, position: Amount) -> list[str]:
    """Sets Position and takes the moving parts of the axis's checks along. Returns those left behind."""
    return carriage.move_carriage(axis, position)


def join_to_assembly(axis: FreeCAD.DocumentObject, carriage: Part | None = None) -> None:
    """Makes the axis a mechanism of FreeCAD's Assembly, with one slider. It is one undo step.

    carriage: the component that is fixed to the blocks, where it stands. Given as (component, "Face5"), it
    is first put onto their middle, unless it lies on them.
    """
    edits.require_kind("axis", axis, kinds.AXIS)
    with edits.one_step(axis.Document, "Join to assembly"):
        joining.join(axis, carriage)


def find_guides(
    doc: FreeCAD.Document, *, known: Mapping[Part, str | None] | None = None, progress: Progress | None = None
) -> Axes:
    """Returns one axis for each carriage whose guides are plain solids and not adopted yet.

    It changes nothing.

    known: the model of solids that are not recognized, such as {part: "HGH20CA"}. Equal solids follow.
    The list's `near_misses` may be blocks too, and {miss.pick: None} accepts one.
    """
    search = finding.search(doc, known, progress)
    return Axes(search.found(), search.near_misses())


def adopt(found: Found, model: str | None = None) -> list[FreeCAD.DocumentObject]:
    """Makes guides that follow those solids and count for them. Returns the blocks, for `make_check`.

    model: needed where `found.model` is None.
    """
    return adopting.adopt(found, model)


def replace_adopted(guides: Parts) -> list[str]:
    """Shows parametric guides in place of the adopted solids. Returns those that could not be hidden."""
    return adopting.replace(guides)


def find_moving_parts(guides: Parts, *, progress: Progress | None = None) -> list[Pick]:
    """Returns what rides on an axis or on blocks, for `make_check`. Doubts are printed as warnings."""
    picks, proposal = finding.moving_parts(guides, None, progress)
    for doubt in proposal.doubts:
        FreeCAD.Console.PrintWarning(f"{doubt}\n")
    return picks


def set_travelling_side(check: FreeCAD.DocumentObject, member: str) -> None:
    """Says that the "blocks" or the "rails" travel. A check that turns round gets that side's parts."""
    finding.set_travelling_side(check, member)


def cut_holes(
    part: Part,
    guides: Parts,
    *,
    holes_for: str | None = None,
    hole_type: str | None = None,
    depth: Amount | None = None,
    counterbore: bool = True,
    outside_material: str | None = None,
    other_file: bool = False,
) -> FreeCAD.DocumentObject:
    """Cuts the rails' or the blocks' bolt pattern into a Part solid or a Body; the holes follow the guide.

    `counterbore` sinks the heads that lie on the part. `other_file` allows a link's source in another file.
    """
    arguments = {"guides": guides, "holes_for": holes_for, "hole_type": hole_type, "depth": depth}
    more = {"counterbore": counterbore, "outside_material": outside_material}
    return drilling.cut_holes(part, {**arguments, **more}, other_file)


def reseat_holes(holes: FreeCAD.DocumentObject) -> None:
    """Drills a part of an assembly at its present place, after it was moved against its guide on purpose."""
    drilling.reseat(holes)


def set_mass(part: FreeCAD.DocumentObject, mass: Amount | None) -> None:
    """States a part's mass in kg. On a container it covers all that the container holds. None removes it."""
    marks.set_mass(part, mass)


def set_density(part: FreeCAD.DocumentObject, density: Amount | None) -> None:
    """Sets a part's density in kg/m³, in place of any material. None removes it."""
    marks.set_density(part, density)


def set_material(part: FreeCAD.DocumentObject, material: str | None) -> None:
    """Sets a part's material to one of `materials()`, in place of any density. None removes it."""
    marks.set_material(part, material)


def set_fill(part: FreeCAD.DocumentObject, share: float | None) -> None:
    """Sets the share of a printed part's volume that is material, up to 1. None removes it."""
    marks.set_fill(part, share)


def set_excluded(part: FreeCAD.DocumentObject, excluded: bool = True) -> None:
    """Leaves a part out of every check."""
    marks.set_excluded(part, excluded)


def mass_properties(
    parts: Iterable[Part],
    default_density: Amount | None = None,
    *,
    exclude_hidden: bool = False,
    excluded: Iterable[Part] = (),
    progress: Progress | None = None,
) -> MassProperties:
    """Returns the mass and center of mass of the parts.

    A part is an object, or (object, subname) for one instance inside it.
    """
    density = (
        None if default_density is None else units.positive("default_density", default_density, units.DENSITY)
    )
    return _mass.mass_properties(
        parts, density, exclude_hidden=exclude_hidden, excluded=list(excluded), progress=progress
    )


@starts_from_the_machine
def make_check(
    doc: FreeCAD.Document,
    guides: Parts,
    moving: Parts | None = (),
    speed: Amount = 0.5,
    acceleration: Amount | None = None,
    deceleration: Amount | None = None,
    *,
    stroke: Amount | None = None,
    start: Amount = 0,
    dwell: Amount = 0,
    weight: float = 1,
    gravity: Amounts = (0, 0, -units.STANDARD_GRAVITY),
    other_gravity: bool = False,
    gravity_is_guess: bool = False,
    drive: Sequence[Amount] = (0, 0),
    moving_member: str = "automatic",
    contact: str = "automatic",
    position: Amount = 0,
    default_density: Amount | None = None,
    missing_mass: Amount | None = None,
    excluded: Parts | None = (),
    exclude_hidden: bool = False,
    include_guide_mass: bool = True,
    cycles_per_minute: float | None = None,
    hours_per_day: float = 8,
    days_per_year: float = 250,
    load_factor: float | None = None,
    hardness_factor: float = 1,
    temperature_factor: float = 1,
    temperature_c: float = 20,
    reliability_percent: int = 90,
    preload_share: float | None = None,
    required_life_km: Amount | None = None,
    required_life_h: Amount | None = None,
    required_safety: float | None = None,
    required_deflection_um: Amount | None = None,
    required_frequency_hz: Amount | None = None,
    bolt_class: str | float | None = None,
    bed: str | None = None,
    shoulder: bool | None = None,
    bolt_torque: Amount | None = None,
    slot_pull: Amount = 1000,
    block_stiffness: Amount | None = None,
    tool_point: Amounts = (0, 0, 0),
    tool_force: Amounts = (0, 0, 0),
    parallelism_error: Amount = 0,
    level_error: Amount = 0,
    twist_error: Amount = 0,
    frame_stiffness: Amount | None = None,
    moves: Sequence[FreeCAD.DocumentObject] = (),
    loads: Sequence[FreeCAD.DocumentObject] = (),
    label: str | None = None,
    **unknown: NoReturn,
) -> FreeCAD.DocumentObject:
    """Makes a check of block loads, life and static safety. `evaluate` gives its result.

    What `set_machine` has set stands in for the defaults.

    guides: an axis, or a list of blocks and then with `stroke`, unless they are adopted.
    moving: the parts and containers that ride on them; `excluded` are those among them that do not count.
    speed, acceleration, deceleration, stroke, start, dwell, weight: its own move, as in `add_move`.
    gravity: in m/s², in global directions. Its size must be Earth's, unless other_gravity is True.
    gravity_is_guess: the verdict must hold with both Z and Y up.
    drive: the drive's line as (y, z) in mm in the carriage frame.
    moving_member: "blocks", "rails", or "automatic" for the rails if they are among the moving parts.
    contact: "in contact", "apart" or "automatic", for the blocks on one rail.
    position: where blocks without an axis stand, in mm from the start of the stroke.
    default_density: in kg/m³, for parts without a material, density or mass.
    missing_mass: in kg, the most that the parts of missing files weigh together.
    exclude_hidden, include_guide_mass: leave out hidden parts; count the blocks, or the rails that move.
    cycles_per_minute, hours_per_day, days_per_year: turn travel into hours and years.
    load_factor, hardness_factor, temperature_factor: fw, fh and ft. Unless fw is given, the life must
    hold over the vendor's range for the speed.
    reliability_percent: 90, or 95 to 99.
    preload_share: the preload force as a share of C; the catalog's unless given.
    required_life_km, required_life_h, required_safety: each that is given must be met. Unless given, they
    are 10,000 h and the vendor's usual safety, and a miss of those is incomplete.
    required_deflection_um, required_frequency_hz: likewise, at the soft end of the estimate's band.
    bolt_class, bed, shoulder: "8.8", "10.9", "12.9" or "A2-70"; "steel", "cast iron", "aluminium" or
    "T-slot"; whether rails and blocks lie against one. What is not given is tried from weak to best.
    bolt_torque, slot_pull: on the rails' bolts, in N·m; what one nut takes in a T-slot, in N.
    block_stiffness: of one block at rest, in N/µm; the vendor's unless given, and else our estimate.
    tool_point, tool_force: what `stiffness` takes unless it is given others, and what is judged. The force
    counts for life and static safety too.
    parallelism_error, level_error, twist_error, frame_stiffness: as in `mounting_error`. The required
    life and static safety must hold with them.
    moves, loads: those of another check, to share them. `add_move` and the like make new ones.
    """
    return edits.make(_check.Check, doc, for_fields(locals()), None, label)


def set_machine(doc: FreeCAD.Document, **shared: object) -> FreeCAD.DocumentObject:
    """Sets inputs for new checks, and for each check that has not overridden them. Returns their holder.

    It takes gravity, other_gravity, default_density, missing_mass, speed, acceleration, hours_per_day,
    days_per_year, required_life_km, required_life_h, required_safety, bolt_class, bed, shoulder, bolt_torque
    and slot_pull, as `make_check` does.
    """
    return whole_machine.set_machine(doc, shared)


def check_machine(
    doc: FreeCAD.Document, *, progress: Progress | None = None, **shared: object
) -> list[FreeCAD.DocumentObject]:
    """Finds, adopts and checks each axis that has no check, and returns all checks. It is one undo step.

    It takes the keywords of `make_check` that the axes of a machine share, such as speed and default_density.
    """
    whole_machine.check_machine(doc, shared, progress)
    return checks(doc)


def add_move(
    check: FreeCAD.DocumentObject,
    stroke: Amount | None = None,
    speed: Amount = 0.5,
    *,
    acceleration: Amount | None = None,
    deceleration: Amount | None = None,
    start: Amount = 0,
    dwell: Amount = 0,
    weight: float = 1,
    label: str | None = None,
    **unknown: NoReturn,
) -> FreeCAD.DocumentObject:
    """Adds one more move to the cycle, out and back, beside the check's own.

    stroke, start: in mm; from the start to the end of the axis's stroke unless given.
    speed: the top speed in m/s.
    acceleration, deceleration: in m/s². Without the first, a hard ramp is tried; the second defaults to it.
    dwell: the pause at each end, in s.
    weight: how often it is made in one cycle.
    """
    return edits.add_to_check(check, Move, for_fields(locals()), label, "Move")


def add_payload(
    check: FreeCAD.DocumentObject,
    mass: Amount | None = None,
    point: Amounts | None = None,
    during: str = "both",
    *,
    parts: Parts | None = (),
    start: Amount = 0,
    end: Amount | None = None,
    label: str | None = None,
    **unknown: NoReturn,
) -> FreeCAD.DocumentObject:
    """Adds a mass in kg at a point of the carriage frame, in mm.

    point: the middle of the top of the moving parts unless given, also as they change.
    during: "both", "forward" or "return".
    parts: instead of a mass and a point, parts of the model, which are weighed where they stand.
    start, end: the part of the stroke in which it rides, in mm.
    """
    return edits.add_to_check(check, Load, for_fields(locals()), label, "Payload")


def add_force(
    check: FreeCAD.DocumentObject,
    force: Amounts | None = None,
    point: Amounts | None = None,
    during: str = "both",
    *,
    moment: Amounts | None = None,
    start: Amount = 0,
    end: Amount | None = None,
    profile: str = "constant",
    label: str | None = None,
    **unknown: NoReturn,
) -> FreeCAD.DocumentObject:
    """Adds a force in N at a point in mm, and a moment in N·m, all in the carriage frame.

    point: as in `add_payload` unless given.
    during: "both", "forward" or "return".
    start, end: the part of the stroke in which it acts, in mm.
    profile: how it changes over that part: "constant", "rising", "falling", "half sine" or "full sine".
    """
    return edits.add_to_check(check, Load, for_fields(locals()), label, "Force")


def add_tool(
    check: FreeCAD.DocumentObject,
    at: Part,
    force: Amount,
    share: float = 1,
    *,
    plane: str | Amounts | None = None,
    direction: Amounts | None = None,
    during: str = "both",
    start: Amount = 0,
    end: Amount | None = None,
    profile: str = "constant",
    label: str | None = None,
    **unknown: NoReturn,
) -> FreeCAD.DocumentObject:
    """Adds a tool: a force of the given size in N, in whichever direction is worst.

    It serves life, safety and deflection.

    at: (part, "Vertex1"), or an edge, a face or a part for its middle. The tool follows it, and loads the
    axis that moves it and all those below.
    share: of the distance, for which it works.
    plane: "XY", "XZ", "YZ" or a normal, if it acts only in that global plane.
    direction: a global one, if it acts only along that.
    during, start, end, profile: as in `add_force`.
    """
    fields = for_fields(locals())
    return edits.add_to_check(check, Load, {"size": fields.pop("force"), **fields}, label, "Tool")


def add_static_case(
    check: FreeCAD.DocumentObject,
    deceleration: Amount | None = None,
    *,
    mass: Amount | None = None,
    parts: Parts | None = (),
    force: Amounts | None = None,
    moment: Amounts | None = None,
    point: Amounts | None = None,
    label: str | None = None,
    **unknown: NoReturn,
) -> FreeCAD.DocumentObject:
    """Adds a rare event on top of the ordinary loads. It counts for static safety only.

    deceleration: its braking in m/s², as in an emergency stop.
    mass, parts, force, moment, point: as in `add_payload` and `add_force`.
    """
    fields = {**for_fields(locals()), "static_only": True}
    return edits.add_to_check(check, Load, fields, label, "Static case")


def screws() -> list[str]:
    """Returns the names of the ball screws that `set_screw` takes as its model."""
    return [row.name for row in _screw_rows()]


def set_screw(
    check: FreeCAD.DocumentObject,
    model: str | None = None,
    *,
    lead: Amount | None = None,
    diameter: Amount | None = None,
    root_diameter: Amount | None = None,
    dynamic_rating: Amount | None = None,
    static_rating: Amount | None = None,
    unsupported_length: Amount | None = None,
    length: Amount | None = None,
    ends: str = "fixed, supported",
    preload: Amount | None = None,
    dn_limit: float | None = None,
    ball_circle: Amount | None = None,
    buckling_factor: float | None = None,
    count: int = 1,
    at: Part | list[Part] | None = None,
    **unknown: NoReturn,
) -> None:
    """Gives the check a ball screw, in place of the screw or belt that it had. Figures are in mm and N.

    model: one of `screws()`, which gives the diameters, lead, ratings and DN limit that are left out.
    unsupported_length, length: the longest span from a bearing to the nut, and the whole length.
    ends: "fixed, free", "supported, supported", "fixed, supported" or "fixed, fixed".
    dn_limit, ball_circle: the most rpm times that diameter; 50,000 and the nominal one unless given.
    buckling_factor: another k than that of the ends.
    count: how many screws share the force.
    at: the screw in the model, or (part, "Face1"), or a list with one for each. The drive's line follows.
    """
    _drive.set_transmission(check, _components.SCREW, for_fields(locals()))


def set_belt(
    check: FreeCAD.DocumentObject,
    *,
    pitch: Amount | None = None,
    pulley_teeth: int | None = None,
    permitted_tension: Amount | None = None,
    tooth_force: Amount | None = None,
    pretension: Amount | None = None,
    teeth_in_mesh: int | None = None,
    mass: Amount | None = None,
    pulley_inertia: Amount | None = None,
    count: int = 1,
    at: Part | list[Part] | None = None,
    **unknown: NoReturn,
) -> None:
    """Gives the check a toothed belt, in place of the screw or belt that it had. Figures are in mm and N.

    permitted_tension, tooth_force: the most that the belt and one of its teeth may carry, at its width.
    pretension, teeth_in_mesh: the least that is needed, and half of the pulley's, unless given.
    mass, pulley_inertia: of one belt in kg, and of its pulleys together in kg·m².
    count, at: as in `set_screw`.
    """
    _drive.set_transmission(check, _components.BELT, for_fields(locals()))


def set_motor(
    check: FreeCAD.DocumentObject,
    kind: str | None = None,
    *,
    rotor_inertia: Amount | None = None,
    peak_torque: Amount | None = None,
    rated_torque: Amount | None = None,
    torque_at_speed: Amount | None = None,
    rated_speed: Amount | None = None,
    gear_ratio: float = 1,
    coupling_inertia: Amount | None = None,
    idle_torque: Amount | None = None,
    efficiency: float = _components.USUAL_EFFICIENCY,
    shared: bool = False,
    brake: bool = False,
    **unknown: NoReturn,
) -> None:
    """Gives the check's screw or belt a motor, in place of the one that it had: in kg·m², N·m and rpm.

    kind: "servo", which has peak_torque and rated_torque, or "stepper", which has torque_at_speed.
    rated_speed: the speed up to which the motor has that torque.
    gear_ratio: the motor's turns for one of the screw or pulley.
    coupling_inertia, idle_torque: of coupling, gears, preload and bearings, as the motor sees them.
    shared, brake: one motor turns all the screws or belts; a brake holds the axis without power.
    """
    _drive.set_motor(check, for_fields(locals()))


def remove_drive(check: FreeCAD.DocumentObject, motor_only: bool = False) -> None:
    """Takes the screw or belt and the motor out of the check. The drive's line stays."""
    _drive.remove_drive(check, motor_only)


def checks(doc: FreeCAD.Document) -> list[FreeCAD.DocumentObject]:
    """Returns all checks of the document."""
    edits.require_document(doc)
    found, losses = kinds.objects_of(doc, kinds.CHECK), _reading_of(doc).losses
    if losses and not found:  # Otherwise a script would find that none fails.
        raise LinearGuideError(" ".join(losses))
    return found


def evaluate(check: FreeCAD.DocumentObject, *, progress: Progress | None = None) -> Result:
    """Returns the check's result, always for the document in its present state.

    `progress(done, total)` may raise to cancel.
    """
    edits.require_kind("check", check, kinds.CHECK)
    return _check.current_result(check, progress)


def stiffness(
    check: FreeCAD.DocumentObject,
    point: Amounts | None = None,
    force: Amounts | None = None,
    *,
    progress: Progress | None = None,
) -> Stiffness:
    """Estimates the deflection and stiffness at the machine's tool, and the natural frequencies.

    Each check under the tool gives the same. Without a tool, the process forces count. The deflection is in
    µm in the frame of the tool's carriage, beyond that under the weight, with each axis's share, and at the
    worst position.

    point, force: others than the tool's, in mm and N on this check's carriage, as in `add_force`.
    """
    point = None if point is None else units.vector("point", point, units.LENGTH)
    force = None if force is None else units.vector("force", force, units.FORCE)
    return _estimates.stiffness(evaluate(check, progress=progress), point, force, progress)


def mounting_error(
    check: FreeCAD.DocumentObject,
    parallelism: Amount | None = None,
    level: Amount | None = None,
    twist: Amount | None = None,
    frame_stiffness: Amount | None = None,
) -> MountingError:
    """Returns an estimate of what mounting errors in mm cost, with their worst signs.

    Each is the check's unless given.

    parallelism: how much the distance between the rails changes from the start to the end of the stroke.
    level, twist: how much higher one rail lies, and the mounting face of one block.
    frame_stiffness: of bed and carriage at one block, in N/µm. Without it both are rigid, the worst case.
    """
    given = _mounting_inputs(
        parallelism=parallelism, level=level, twist=twist, frame_stiffness=frame_stiffness
    )
    return _estimates.mounting_error(evaluate(check), given)


def mounting_tolerances(
    check: FreeCAD.DocumentObject, frame_stiffness: Amount | None = None
) -> MountingTolerances:
    """Returns the largest mounting errors, in mm, that keep the required life and static safety.

    frame_stiffness: as in `mounting_error`, but a usual frame unless it is given here or in the check.
    """
    given = _mounting_inputs(frame_stiffness=frame_stiffness)
    return _estimates.mounting(evaluate(check), given).tolerances()


def preload_classes(check: FreeCAD.DocumentObject) -> list[PreloadClass]:
    """Compares the check's model in each of its preload classes: stiffness, deflection, life and friction."""
    return _estimates.preload_classes(evaluate(check))


def span_studies(check: FreeCAD.DocumentObject) -> list[SpanStudy]:
    """Studies life and deflection over block span and rail span, for the check's model and the next size."""
    return _estimates.span_studies(evaluate(check))


def accept_deletions(check: FreeCAD.DocumentObject) -> None:
    """Lets the check go on without the parts that were deleted."""
    edits.require_kind("check", check, kinds.CHECK)
    _check.accept_deletions(check)
    _check.current_result(check)


def select(
    check: FreeCAD.DocumentObject,
    *,
    vendor: str | None = None,
    series: str | None = None,
    rolling_element: str | None = None,
    form: str | None = None,
    max_height: Amount | None = None,
    max_width: Amount | None = None,
    min_size: Amount | None = None,
    preferred_vendors: Sequence[str] = (),
    same_hole_pattern: bool = False,
    shorter_stroke: bool = True,
    progress: Progress | None = None,
) -> Selection:
    """Returns the models that pass in this machine, smallest and lightest first.

    Those of preferred vendors come before the others. `shorter_stroke` admits those whose blocks leave less
    stroke on rails of a fixed length.
    """
    filters = {
        "vendor": vendor,
        "series": series,
        "rolling_element": rolling_element,
        "form": form,
        "max_height": max_height,
        "max_width": max_width,
        "min_size": min_size,
        "preferred_vendors": preferred_vendors,
        "same_hole_pattern": same_hole_pattern,
    }
    return selecting.select(evaluate(check, progress=progress), filters, progress, shorter_stroke)


def consequences(check: FreeCAD.DocumentObject, candidate: Candidate) -> list[str]:
    """Returns a sentence for each thing that will no longer fit if the candidate is applied."""
    return candidates.consequences(evaluate(check), candidate)


def apply_candidate(check: FreeCAD.DocumentObject, candidate: Candidate) -> None:
    """Changes the check's guides to the candidate, and keeps the moving parts on the blocks."""
    candidates.apply(evaluate(check), candidate)


def bom(
    doc_or_container: FreeCAD.Document | Parts, *, matched_sets: bool = True, accessories: bool = False
) -> Bom:
    """Returns the rows to order, and `.warnings` where one may be wrong or missing. It recomputes nothing."""
    return _bom.bom_of(doc_or_container, matched_sets, accessories)


def set_surroundings(doc: FreeCAD.Document, surroundings: str) -> None:
    """States where the machine works, such as "clean room". The BOM and the report then name a lubricant."""
    edits.require_document(doc)
    remarks.set_surroundings(doc, surroundings)


def export_bom(bom: Bom, path: Path, *, decimal_comma: bool = False) -> None:
    """Writes the bill of materials as CSV, JSON or XLSX, by the path's suffix.

    `decimal_comma` writes a CSV with that and with semicolons.
    """
    export.export(bom, path, decimal_comma)


def bom_to_spreadsheet(bom: Bom, doc: FreeCAD.Document) -> FreeCAD.DocumentObject:
    """Adds a new spreadsheet with the bill of materials to the document, and returns it."""
    edits.require_document(doc)
    return export.to_spreadsheet(bom, doc)


def write_report(
    check: FreeCAD.DocumentObject | Sequence[FreeCAD.DocumentObject],
    path: Path,
    *,
    full: bool = False,
    project: str | None = None,
    author: str | None = None,
    progress: Progress | None = None,
) -> None:
    """Writes a report as a PDF or HTML file, from the document in its present state.

    `check` may be a list of one document's checks.

    `full` adds the whole working. `project` and `author` are the document's unless given, and not stored.
    """
    listed = list(check) if isinstance(check, (list, tuple)) and check else [check]
    results = [evaluate(each, progress=progress) for each in listed]
    if any(each.Document is not listed[0].Document for each in listed):
        raise LinearGuideError("The checks of one report must be in one document.")
    report.write(listed[0].Document, results, path, project, author, progress, full)


def restore(doc: FreeCAD.Document) -> list[FreeCAD.DocumentObject]:
    """Revives objects that were saved without the workbench, and gives axes the parts that they lack."""
    edits.require_document(doc)
    return restoring.restore(doc)


def catalog_updates(doc: FreeCAD.Document) -> list[CatalogUpdate]:
    """Returns the guides whose catalog row differs from their own copy, each with `.guide` and `.changes`."""
    edits.require_document(doc)
    return updating.catalog_updates(doc)


def accept_catalog_update(guide: FreeCAD.DocumentObject) -> None:
    """Rebuilds a guide from the catalog's current row."""
    updating.accept_catalog_update(guide)
