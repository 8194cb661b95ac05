"""What the 3D view shows of a result, as plain arrows and spots in global coordinates."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Iterator

import FreeCAD

from ....checking.posing import Setup
from ....checking.result import Result
from ....document.frames import X, direction_in
from ....sizing.figures import SAFETY, BlockFigures, Figures
from ....sizing.loads.duty_cycle import MOVING, Phase

CENTER, GRAVITY, DRIVE, PAYLOAD, FORCE, BLOCK, WORST_BLOCK, FRAME = range(8)
COLORS = {
    CENTER: (0.15, 0.15, 0.17),
    GRAVITY: (0.62, 0.47, 0.0),
    DRIVE: (0.05, 0.5, 0.2),
    PAYLOAD: (0.5, 0.22, 0.7),
    FORCE: (0.5, 0.22, 0.7),
    BLOCK: (0.05, 0.35, 0.8),
    WORST_BLOCK: (0.85, 0.33, 0.0),
    FRAME: (0.4, 0.43, 0.47),
}

# This is a share of the longest arrow, so that a small load still shows its direction.
_SHORTEST_SHARE = 0.12
_NO_LOAD = 1e-3  # N


@dataclass(frozen=True)
class Mark:
    """Describes an arrow that ends at `point`, or a spot there if `arrow` is zero."""

    role: int
    point: FreeCAD.Vector
    arrow: FreeCAD.Vector
    name: str = ""
    force: float | None = None  # N
    mass: float | None = None  # kg
    pulls: bool = False  # This says whether it starts, and not ends, at what it acts on.


def governing_block(figures: Figures) -> BlockFigures:
    """Returns the block that is nearest to its limit."""
    return figures.safety_block if figures.margins.governing == SAFETY else figures.life_block


def governing_phase(figures: Figures) -> str:
    """Returns the phase in which the governing block's load is highest.

    A static case or a pause has no part in life.
    """
    block = governing_block(figures)
    if figures.margins.governing == SAFETY:
        return block.max_load_phase
    moving = [(load.mean, phase) for load, phase in zip(block.phases, figures.phases) if phase.kind == MOVING]
    return max(moving, key=lambda entry: entry[0])[1].name


def phase_index(figures: Figures, name: str) -> int:
    """Returns the index of the phase with that name, or else of the governing one."""
    names = [phase.name for phase in figures.phases]
    return names.index(name if name in names else governing_phase(figures))


def size_of(setup: Setup) -> float:
    """Returns the length of the longest arrow."""
    blocks = setup.problem.blocks
    reach = max(FreeCAD.Vector(*block.center).Length for block in blocks)
    return max(1.3 * reach, 2 * blocks[0].length)


def marks_of(result: Result, phase_name: str, with_frame: bool = False) -> list[Mark]:
    setup, figures = result.setup, result.figures
    if setup is None or figures is None:
        return []
    index, size = phase_index(figures, phase_name), size_of(setup)
    return [
        *(frame_marks(setup, size) if with_frame else ()),
        *_weight(result, setup, size),
        _drive(setup, figures.drive.phase_forces[index], size),
        *_applied(setup, figures.phases[index], size),
        # Loads that leave mass out would be too small.
        *(_on_blocks(setup, figures, index, size) if result.has_sound_figures else ()),
    ]


def frame_marks(setup: Setup, size: float) -> Iterator[Mark]:
    frame = setup.layout.frame
    for name, axis in zip("XYZ", ((1, 0, 0), (0, 1, 0), (0, 0, 1))):
        arrow = direction_in(frame, axis) * (0.35 * size)
        yield Mark(FRAME, frame.multVec(FreeCAD.Vector()) + arrow, arrow, name, pulls=True)


def _weight(result: Result, setup: Setup, size: float) -> Iterator[Mark]:
    center = setup.layout.frame.multVec(FreeCAD.Vector())
    if result.center_of_mass_mm:
        center = FreeCAD.Vector(*result.center_of_mass_mm)
        yield Mark(CENTER, center, FreeCAD.Vector(), mass=result.mass_kg)
    gravity = FreeCAD.Vector(*setup.settings.gravity)
    if gravity.Length:
        arrow = gravity.normalize() * (0.6 * size)
        yield Mark(GRAVITY, center + arrow, arrow, "g", pulls=True)


def _drive(setup: Setup, force: float, size: float) -> Mark:
    frame, blocks = setup.layout.frame, setup.problem.blocks
    way = -1 if force < 0 else 1
    behind = max(-way * block.center[0] + block.length / 2 for block in blocks)
    point = frame.multVec(FreeCAD.Vector(-way * behind, *setup.problem.drive))
    return Mark(DRIVE, point, direction_in(frame, X) * (way * 0.7 * size), force=abs(force))


def _applied(setup: Setup, phase: Phase, size: float) -> Iterator[Mark]:
    frame = setup.layout.frame
    # The check's own loads come first among the problem's.
    loads = [load for load, acts in zip(setup.duty.loads, phase.active) if acts]
    for load in loads + ([phase.case.load] if phase.case and phase.case.load else []):
        point, force = frame.multVec(FreeCAD.Vector(*load.point)), direction_in(frame, load.force)
        if load.mass:
            yield Mark(PAYLOAD, point, FreeCAD.Vector(), load.name, mass=load.mass)
        if load.spans:
            yield Mark(FORCE, point, FreeCAD.Vector(), load.name, load.size)
        if force.Length:
            yield Mark(FORCE, point, force * (0.6 * size / force.Length), load.name, force.Length)


def _on_blocks(setup: Setup, figures: Figures, index: int, size: float) -> Iterator[Mark]:
    """Yields the arrows on the blocks.

    One scale serves all phases, so that they can be compared. The figure is the equivalent load.
    """
    frame = setup.layout.frame
    highest = max(abs(complex(load.radial, load.lateral)) for b in figures.blocks for load in b.phases)
    worst = max(figures.blocks, key=lambda block: block.phases[index].peak)
    for block in figures.blocks:
        load, up = block.phases[index], FreeCAD.Vector(*block.block.up)
        force = direction_in(frame, up.cross(X) * load.lateral - up * load.radial)
        point, arrow = frame.multVec(FreeCAD.Vector(*block.block.center)), FreeCAD.Vector()
        if force.Length > _NO_LOAD:
            arrow = force * (size * max(force.Length / highest, _SHORTEST_SHARE) / force.Length)
        # A lifting load starts at the block, so that every arrow stands on the carriage's side.
        pulls, role = load.radial < 0, WORST_BLOCK if block is worst else BLOCK
        yield Mark(role, point + arrow if pulls else point, arrow, force=load.peak, pulls=pulls)
