"""Turns a design into the document that its designer would share, and says what is true of it."""

from __future__ import annotations

import random
import tempfile
from pathlib import Path
from typing import NamedTuple

import FreeCAD
import Import
import Part
from FreeCAD import Placement, Rotation, Vector

from LinearGuideWB.catalog import library

from . import layouts, shapes
from .design import BELT, FRAME, LINKAGE, LOOSE, Axis, Design, Solid
from .habits import Habits, habits_of
from .shapes import X, Z


class TrueSolid(NamedTuple):
    """Names may be shuffled, so a solid is known by its volume and its global centroid."""

    name: str  # as it was before any shuffling
    volume: float
    centroid: Vector
    catalog_mass: float | None  # kg, for a rail or a block
    is_fused: bool


class TrueAxis(NamedTuple):
    name: str
    model: str
    direction: Vector
    blocks: list[Vector]  # the point of the rail's base under the middle of each
    rails_move: bool
    moving: list[TrueSolid]  # with its own blocks or rails, and the axes that it carries
    partly_moving: list[TrueSolid]  # the belts, and a delta's arms and effector


class Machine(NamedTuple):
    doc: FreeCAD.Document
    axes: list[TrueAxis]
    gravity: Vector  # a unit vector
    habits: Habits


def build(seed: int, **habits: object) -> Machine:
    """The keywords overrule the seed's habits, as in `build(7, step=False)`, to show which causes a miss."""
    design = design_of(seed, habits_of(seed)._replace(**habits))
    doc = _document_of(design)
    if design.habits.step:
        with tempfile.TemporaryDirectory() as folder:
            path = export(doc, Path(folder, "machine.step"))
            FreeCAD.closeDocument(doc.Name)
            doc = _imported(path)
    axes = [_truth_of(axis, design) for axis in design.axes.values()]
    return Machine(doc, axes, Vector(0, -1, 0) if design.habits.y_up else -Z, design.habits)


def export(doc: FreeCAD.Document, path: Path) -> Path:
    Import.export([obj for obj in doc.RootObjects if obj.Visibility], str(path))
    return path


def design_of(seed: int, habits: Habits) -> Design:
    design = Design(habits, random.Random(f"design {seed}"))
    getattr(layouts, habits.kind)(design)
    _drop_the_frame(design)
    if habits.jig:
        design.jig()
    turn = Rotation(X, -90 if habits.y_up else 0) * Rotation(Z, design.chance.choice((0, 0, 90, 180)))
    place = Placement(Vector(*(design.chance.randrange(-300, 300) for _ in range(3))), turn)
    for solid in design.solids:
        solid.placement = place * solid.placement
    for axis in design.axes.values():
        axis.direction = turn.multVec(axis.direction)
    return design


def _drop_the_frame(design: Design) -> None:
    frame, axes = design.habits.frame, design.axes
    if frame == "whole":
        return
    if frame == "X alone" and "X" in axes:
        design.axes = axes = {name: axis for name, axis in axes.items() if design.moves_with(name, "X")}
        kept = {solid for solid in design.solids if design.moves_with(solid.body, "X")}
    else:
        kept = {solid for solid in design.solids if solid.body not in (FRAME, BELT)}
    rails = [rail for axis in axes.values() for rail in axis.rails]
    kept.update(rails, (rail.bolted_to for rail in rails if frame != "rails"))
    design.solids = [solid for solid in design.solids if solid in kept]


def _truth_of(axis: Axis, design: Design) -> TrueAxis:
    def true(solid: Solid) -> TrueSolid:
        centroid = solid.placement.multVec(solid.shape.Solids[0].CenterOfMass)
        return TrueSolid(solid.name, solid.shape.Volume, centroid, solid.catalog_mass, solid.is_fused)

    return TrueAxis(
        axis.name,
        axis.model,
        axis.direction,
        [block.placement.Base for block in axis.blocks],
        axis.rails_move,
        [true(solid) for solid in design.solids if design.moves_with(solid.body, axis.name)],
        [true(solid) for solid in design.solids if solid.body in (BELT, LINKAGE)],
    )


def _labels_of(design: Design, chance: random.Random) -> dict[Solid, str]:
    names, labels = design.habits.names, {}
    pattern = chance.choice(("Body{}", "Component{}:1", "Solid{}"))
    for number, solid in enumerate(design.solids, 1):
        label = solid.name
        if names == "blank" or (solid.model and names == "shuffled"):
            label = pattern.format(number)
        elif solid.model and names == "generic":
            label = "Linear rail" if solid.kind == "Rails" else "Slider"
        elif solid.model:
            rail, length = library.find(solid.model).rail.model, solid.shape.BoundBox.XLength
            label = (
                f"{rail.replace('MGNR', 'MGN')} rail {length:.0f}mm" if solid.kind == "Rails" else solid.model
            )
        if names == "loose":
            label = f"{solid.axis}_{label} v{chance.randrange(1, 9)}:1".lower().replace(" ", "_", 1)
        labels[solid] = label
    if names == "shuffled":
        labels = dict(zip(labels, chance.sample(list(labels.values()), len(labels))))
    return labels


def _folders_of(solid: Solid, design: Design) -> tuple[str, ...]:
    tree = design.habits.tree
    if tree in ("flat", "compound"):
        return ()
    if solid.body == LOOSE:
        return ("Machine", LOOSE)
    if tree == "by kind":
        return ("Machine", solid.kind)
    if tree == "by axis":  # A vendor's model has the rail and its blocks in one sub-assembly.
        guides = ("Linear guide",) if solid.kind in ("Rails", "Blocks") else ()
        return (
            ("Machine", "Fasteners")
            if solid.kind == "Fasteners"
            else ("Machine", f"{solid.axis} axis", *guides)
        )
    return ("Machine", f"{solid.body} assembly")


def _fusions_of(design: Design) -> dict[Solid, list[Solid]]:
    """The guides of one axis are fused with the parts that they are bolted to."""
    fusions: dict[Solid, list[Solid]] = {}
    axis = list(design.axes)[-1]
    for solid in design.solids:
        host = solid.bolted_to
        if solid.axis == axis and solid.kind.lower() == design.habits.fused and host in design.solids:
            fusions.setdefault(host, []).append(solid)
            solid.is_fused = True
    return fusions


def _document_of(design: Design) -> FreeCAD.Document:
    doc, habits, chance = FreeCAD.newDocument("Untidy"), design.habits, random.Random(design.chance.random())
    labels, fusions, folders = _labels_of(design, chance), _fusions_of(design), {}

    def folder(path: tuple[str, ...]) -> FreeCAD.DocumentObject:
        if path not in folders:
            folders[path] = made = doc.addObject("App::Part", "Part")
            made.Label = f"Component{900 + len(folders)}:1" if habits.names == "blank" else path[-1]
            members.setdefault(path[:-1], []).append(made)
            if path[:-1]:
                folder(path[:-1])
        return folders[path]

    def feature(label: str, shape: Part.Shape, placement: Placement) -> FreeCAD.DocumentObject:
        made = doc.addObject("Part::Feature", "Solid")
        made.Shape, made.Label, made.Placement = shape, label, placement
        return made

    def fused(solids: list[Solid]) -> Part.Shape:
        first, *others = (solid.placed for solid in solids)
        return first.fuse(others).removeSplitter() if others else first

    members: dict[tuple[str, ...], list[FreeCAD.DocumentObject]] = {}
    shown = [[solid, *fusions.get(solid, ())] for solid in design.solids if not solid.is_fused]
    chance.shuffle(shown)
    has_history = not habits.step and chance.random() < 0.6
    if habits.tree == "compound":
        feature("Machine", Part.makeCompound(list(map(fused, shown))), Placement())
        shown = []
    for solids in shown:
        if len(solids) > 1 and not has_history:
            made = [feature(labels[solids[0]], fused(solids), Placement())]
        else:
            made = [feature(labels[solid], solid.shape, solid.placement) for solid in solids]
        if len(made) > 1:
            fusion = doc.addObject("Part::MultiFuse", "Fusion")
            fusion.Shapes = made
            for obj in made:
                obj.Visibility = False
            made.append(fusion)
        members.setdefault(_folders_of(solids[0], design), []).extend(made)
    for path in filter(None, list(members)):
        folder(path)
    for path, container in folders.items():
        container.addObjects(members[path])
    if habits.hidden_stock:
        stock = doc.addObject("App::DocumentObjectGroup", "Stock")
        spare = {
            "MGN12 rail": shapes.rail("MGN12H", 250, "drilled"),
            "MGN12H": shapes.block("MGN12H", habits)[0],
        }
        stock.addObjects([feature(label, shape, Placement()) for label, shape in spare.items()])
        for obj in (stock, *stock.Group):
            obj.Visibility = False
    doc.recompute()
    return doc


def _imported(path: Path) -> FreeCAD.Document:
    doc = FreeCAD.newDocument("Untidy")
    if FreeCAD.Version()[0] == "0":  # Its importer crashes on many files.
        doc.addObject("Part::Feature", "Machine").Shape = Part.read(str(path))
    else:
        Import.insert(str(path), doc.Name)
    doc.recompute()
    return doc
