"""Holds what `api.check_machine` makes of an untidy machine to the truth about it."""

from __future__ import annotations

from typing import NamedTuple, Sequence

import FreeCAD
from FreeCAD import Vector

from LinearGuideWB import api
from LinearGuideWB.assembly import kinds
from LinearGuideWB.catalog import library

from .documents import Machine, TrueAxis, TrueSolid, build

DENSITY = 2700
# The duty is light, so that only a doubt keeps an axis from passing.
_DUTY = {"speed": 0.1, "acceleration": 1, "load_factor": 1.2, "required_life_km": 50, "required_safety": 1.2}
_SAME_BLOCK = 6  # mm
_BLOCKS_MIDDLE = 30  # mm at most from the rail's base
_SAME_MASS, _SAME_CENTER = 0.05, 0.05  # as shares of the mass, and of the moving parts' reach


class Score(NamedTuple):
    axes: int = 0
    found: int = 0  # One check has all of the axis's blocks, and no other.
    right: int = 0  # It also has the mass and the centroid of the moving parts.
    questions: int = 0  # It is found, and its verdict is incomplete.
    false_finds: int = 0  # A check has a block where there is none.
    wrong_passes: int = 0  # A check passes without being right.
    misses: tuple[str, ...] = ()


def total(scores: Sequence[Score]) -> Score:
    return Score(*(sum(values, start) for start, *values in zip(Score(), *scores)))


def score_seed(seed: int, **habits: object) -> Score:
    machine = build(seed, **habits)
    try:
        return score(machine)
    finally:
        FreeCAD.closeDocument(machine.doc.Name)


def score(machine: Machine) -> Score:
    gravity = tuple(machine.gravity * 9.81)
    try:
        checks = api.check_machine(machine.doc, gravity=gravity, default_density=DENSITY, **_DUTY)
    except Exception as error:  # One machine's crash is a miss, and must not end a run over many.
        return Score(len(machine.axes), misses=(f"{type(error).__name__}: {error}",))
    return judged(machine.axes, [(blocks_of(check), api.evaluate(check).to_dict()) for check in checks])


def blocks_of(check: FreeCAD.DocumentObject) -> list[Vector]:
    guides = [entry[0] if isinstance(entry, tuple) else entry for entry in check.Guides]
    return [guide.Placement.Base for guide in guides if kinds.kind_of(guide) == kinds.BLOCK]


def judged(axes: Sequence[TrueAxis], checks: Sequence[tuple[list[Vector], dict]]) -> Score:
    """Each check is given as the places of its blocks and its result."""
    axes = [_with_the_models_taken(axis, checks) for axis in axes]
    scores, unfound = [Score(len(axes))], {axis.name: axis for axis in axes}
    for blocks, result in checks:
        owners = [next((axis.name for axis in axes if _is_among(at, axis.blocks)), None) for at in blocks]
        axis = unfound.get(owners[0]) if owners else None
        if not owners or None in owners:
            fault, counts = f"{result['name']} is a false find", Score(false_finds=1)
        elif axis is None or owners != [axis.name] * len(axis.blocks):
            fault, counts = f"{result['name']} has the blocks {' '.join(owners)}", Score()
        else:
            fault = _fault_in_the_parts(unfound.pop(axis.name), result)
            counts = Score(found=1, right=int(not fault), questions=int(result["status"] == "incomplete"))
        asked = ", ".join(it["code"] for it in result["findings"] if it["severity"] == "incomplete")
        if fault and result["status"] == "pass":
            counts = counts._replace(wrong_passes=1, misses=(f"WRONG PASS: {fault}",))
        elif fault:
            counts = counts._replace(misses=(f"{fault} ({asked or result['status']})",))
        elif asked:
            counts = counts._replace(misses=(f"{axis.name} is right, but asks: {asked}",))
        scores.append(counts)
    missed = tuple(
        f"{axis.name} ({len(axis.blocks)} x {axis.model}) is not found" for axis in unfound.values()
    )
    return total([*scores, Score(misses=missed)])


def _with_the_models_taken(axis: TrueAxis, checks: Sequence[tuple[list[Vector], dict]]) -> TrueAxis:
    """Weighs each block as the model that its check took. Without a label, that may rightly be another."""
    taken = [
        (at, library.find(result["blocks"][0]["model"]).block.mass)
        for blocks, result in checks
        for at in blocks
        if result.get("blocks")
    ]

    def reweighed(solid: TrueSolid) -> TrueSolid:
        near = [((at - solid.centroid).Length, mass) for at, mass in taken if mass]
        if solid.name != "Block" or not near or min(near)[0] > _BLOCKS_MIDDLE:
            return solid
        return solid._replace(catalog_mass=min(near)[1])

    return axis._replace(moving=list(map(reweighed, axis.moving)))


def mass_of(solid: TrueSolid) -> float:
    return _by_volume(solid) if solid.catalog_mass is None else solid.catalog_mass


def _by_volume(solid: TrueSolid) -> float:
    return solid.volume * DENSITY * 1e-9


def _is_among(point: Vector, points: Sequence[Vector]) -> bool:
    return any((point - other).Length < _SAME_BLOCK for other in points)


def _fault_in_the_parts(axis: TrueAxis, result: dict) -> str:
    """A part that partly moves may count or not. A fused guide may count by volume, by catalog or by both."""
    mass = sum(map(mass_of, axis.moving))
    center = sum((solid.centroid * (mass_of(solid) / mass) for solid in axis.moving), Vector())
    fused = [solid for solid in axis.moving if solid.is_fused]
    less = [(max(mass_of(solid) - _by_volume(solid), 0), solid.centroid) for solid in fused]
    more = [(_by_volume(solid), solid.centroid) for solid in (*fused, *axis.partly_moving)]
    least, most = mass - sum(kg for kg, _ in less), mass + sum(kg for kg, _ in more)
    got = result["mass_kg"] or 0
    if not (1 - _SAME_MASS) * least <= got <= (1 + _SAME_MASS) * most:
        return f"{axis.name} weighs {got:.3f} kg for {mass:.3f}"
    reach = max((solid.centroid - center).Length for solid in axis.moving)
    shift = sum(kg * (at - center).Length for kg, at in (*less, *more)) / least
    off = (Vector(*result["center_of_mass_mm"]) - center).Length
    return f"{axis.name} has its centroid {off:.0f} mm off" if off > _SAME_CENTER * reach + shift else ""
