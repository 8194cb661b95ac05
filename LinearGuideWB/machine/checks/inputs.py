"""One check as it is stored: its inputs, its guides, and the parts that it picks."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import Iterator, NamedTuple, Sequence

import FreeCAD

from ...assembly import kinds
from ...assembly.mass.total import Picked, parts_under
from ...assembly.picks import Pick
from ...assembly.pieces import whole_of
from ...assembly.walk import Walker
from ...document.bindings import misread_units
from ...document.check_fields import AUTOMATIC, EXCLUDED_PARTS, GUIDES, MOVING_PARTS, RAILS, CheckInputs
from ...document.guides.on_rails import Placed, guides_among
from ...document.load_fields import LoadInputs
from ...document.move_fields import MoveInputs
from ...document.proxy import Proxy
from ...document.settings import Settings
from ...document.stored_format import require_known_format
from ...errors import LinearGuideError
from ...observer.memory import Source, anything_in, memory, source
from ..guides.layout import Layout, read_layout
from ..inventory import inventory_of


class Child(NamedTuple):
    """Holds a load or a move."""

    obj: FreeCAD.DocumentObject
    name: str
    settings: Settings


@dataclass
class Inputs:
    name: str
    settings: Settings  # Where they cannot be read, these are the defaults with the picks.
    moves: list[Child]
    loads: list[Child]
    anchors: str = field(compare=False)  # Noting them anew moves no point.
    owners: tuple[str, str]  # These are the owners of the entered preload and stiffness.
    misread: list[str]
    error: str
    sources: set[Source]

    @cached_property
    def pieces(self) -> list[Pick]:
        """Returns the check's picks of single solids."""
        picks = (*self.settings.moving, *self.settings.excluded)
        return [pick for pick in picks if whole_of(pick[1]) != pick[1]]


@dataclass(eq=False)
class Guides:
    layout: Layout | None
    blocks: list[Placed]
    rails: list[Placed]
    error: str
    sources: set[Source]


@dataclass(eq=False)
class Picks:
    """Holds all of a check that does not change with its figures."""

    check: FreeCAD.DocumentObject
    guides: Guides
    moving: Picked
    payloads: list[Picked]  # There is one for each load that has parts.
    rail_moves: bool
    picks_both: bool  # rails and blocks
    counts_guides: bool
    density: float | None


def inputs_of(check: FreeCAD.DocumentObject) -> Inputs:
    return memory.remember((source(check), "inputs"), (), partial(_read_inputs, check))


def picks_of(check: FreeCAD.DocumentObject, inputs: Inputs, pieces: Sequence[Pick]) -> Picks:
    """Returns what a check picks.

    Call it once the inventory of the check's document is up to date.
    """
    owner, settings = source(check), inputs.settings

    def picked(name: str, picks: Sequence[Pick]) -> Picked:
        def walk(sources: set[Source]) -> Picked:
            try:
                found = parts_under(picks, settings.excluded, settings.exclude_hidden, pieces)
            except LinearGuideError as error:  # too many parts, or links in a circle
                found = parts_under(())
                found.refuse(
                    str(error), {anything_in(it) for it in check.Document.getDependentDocuments(False)}
                )
            sources |= found.sources
            return found

        return memory.remember(
            (owner, name), (picks, settings.excluded, settings.exclude_hidden, pieces), walk
        )

    read_guides = partial(_read_guides, check.Document, settings.guides)
    guides = inventory_of(check.Document).remember((owner, "guides"), settings.guides, read_guides)
    cross_rails = guides.layout.cross_rails if guides.layout and settings.include_guide_mass else ()
    moving = picked("moving", [*settings.moving, *(rail.instance.pick for rail in cross_rails)])
    payloads = [picked(f"of {it.obj.Name}", it.settings.parts) for it in inputs.loads if it.settings.parts]
    choices = settings.moving_member, settings.include_guide_mass, settings.default_density

    def decide(_: set[Source]) -> Picks:
        has_rails = any(rail.instance.key in moving.parts for rail in guides.rails)
        everything = {*moving.parts, *(part.key for part in moving.left_out)} if has_rails else set()
        has_both = any(block.instance.key in everything for block in guides.blocks)
        is_open = settings.moving_member == AUTOMATIC
        rail_moves = has_rails and not has_both if is_open else settings.moving_member == RAILS
        return Picks(check, guides, moving, payloads, rail_moves, is_open and has_both, *choices[1:])

    return memory.remember((owner, "picks"), (guides, moving, payloads, choices), decide)


def known_layout(check: FreeCAD.DocumentObject, picks: Sequence[Pick]) -> Layout | None:
    """Returns the layout of the last reading, if it still holds and is of these guides."""
    guides: Guides | None = memory.recall((source(check), "guides"), picks)
    return guides.layout if guides else None


def children(proxy: type[Proxy], objects: Sequence[FreeCAD.DocumentObject]) -> Iterator[Child]:
    for obj in objects:
        yield memory.remember((source(obj), "inputs"), (), partial(_read_child, proxy, obj))


def _read_child(proxy: type[Proxy], obj: FreeCAD.DocumentObject, sources: set[Source]) -> Child:
    sources.add(source(obj))
    require_known_format(obj)
    try:
        settings = proxy.settings(obj)
        proxy.validate(obj, settings)
    except LinearGuideError as error:
        raise LinearGuideError(f"{obj.Label}: {error}") from None
    return Child(obj, obj.Label, settings)


def _read_inputs(check: FreeCAD.DocumentObject, sources: set[Source]) -> Inputs:
    sources.update(map(source, (check, *getattr(check, "Moves", ()), *getattr(check, "Loads", ()))))
    try:
        require_known_format(check)
        settings = CheckInputs.settings(check)
        moves, loads = list(children(MoveInputs, settings.moves)), list(children(LoadInputs, settings.loads))
        misread = [
            *misread_units(check, CheckInputs.FIELDS),
            *(text for move in settings.moves for text in misread_units(move, MoveInputs.FIELDS)),
            *(text for load in settings.loads for text in misread_units(load, LoadInputs.FIELDS)),
        ]
    except LinearGuideError as error:
        return Inputs(check.Label, _only_picks(check), [], [], "", ("", ""), [], str(error), sources)
    owners = check.PreloadShareFor, check.BlockStiffnessFor
    return Inputs(check.Label, settings, moves, loads, check.PointAnchors, owners, misread, "", sources)


def _only_picks(check: FreeCAD.DocumentObject) -> Settings:
    """Reads only the picks of a check that cannot be read, since they still tell which axes bear on it."""
    try:
        picks = {each.argument: each.read(check) for each in (GUIDES, MOVING_PARTS, EXCLUDED_PARTS)}
    except (LinearGuideError, AttributeError):  # a newer format may have other properties
        picks = {}
    return CheckInputs.settings(None, picks)


def _read_guides(doc: FreeCAD.Document, picks: Sequence[Pick], sources: set[Source]) -> Guides:
    try:
        layout = read_layout(doc, picks)
    except LinearGuideError as error:
        sources.update(map(anything_in, doc.getDependentDocuments(False)))
        try:
            found = Walker().walk(picks).instances
        except LinearGuideError:
            found = []
        return Guides(
            None, guides_among(found, kinds.BLOCK), guides_among(found, kinds.RAIL), str(error), sources
        )
    sources |= layout.sources
    return Guides(layout, layout.blocks, layout.rails, "", sources)
