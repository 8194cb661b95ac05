"""The uncertainties of mass. A block's load is convex in a mass and its place, so extremes bound it."""

from __future__ import annotations

import itertools
from dataclasses import replace
from functools import partial
from typing import Iterator, Sequence, Tuple

import numpy as np

from ..findings import (
    FAILED_DATUM,
    FORGOTTEN,
    MAY_WEIGH_MORE,
    MISSING_PART,
    NO_DENSITY,
    UNMEASURED,
    UNPLACED,
    Part,
    named,
)
from ..machine.model import Allowance, Weight
from ..sizing.loads.samples import Array
from ..sizing.problem import ZERO, Problem
from ..units import Vector, weight_text
from .posing import EFFECTOR, Change, Setup, moved
from .uncertainties import Uncertainty

Place = Tuple[int, Vector]  # the number of an axis, and a global point on its body

_TEXTS = {
    NO_DENSITY: (
        "These have no density, so they are taken as steel and also tried as other materials: {names}.",
        "Set a material, a density or a mass for them, or a default material for the check.",
    ),
    FORGOTTEN: (
        "These {hidden}seem to ride on the carriage and weigh up to {mass}, but are not among its moving "
        "parts: {names}.",
        "Add them, or exclude them if they do not travel.",
    ),
    UNMEASURED: (
        "Loose faces or broken solids could add {mass} at most. They are in: {names}.",
        "Repair these parts, set their mass or exclude them.",
    ),
    FAILED_DATUM: (
        "These may not have followed their features, since a datum has an error, and are also tried as "
        "all that they are made from, which is {mass}: {names}.",
        "Mend that datum, or set their mass.",
    ),
    MAY_WEIGH_MORE: (
        "These may weigh up to {mass} more than is counted: {names}.",
        "Settle their warnings, show what is hidden in their inputs, or set their mass.",
    ),
    UNPLACED: (
        "These broken links have a stated mass, which is tried at each corner of the moving parts: {names}.",
        "Mend the links, or exclude them and add a payload where they are.",
    ),
}


def unknown_masses(setup: Setup, scope: Setup) -> Iterator[Uncertainty]:
    """Yields the uncertain masses of all bodies that `scope` moves.

    `scope` is the setup itself, or that of an axis below.
    """
    groups: dict[str, list[tuple[int, Allowance]]] = {}
    effector = {EFFECTOR: setup.duty.effector.body} if setup.duty.effector else {}
    for number, body in {**scope.bodies, **setup.bodies, **effector}.items():
        for allowance in (it for it in body.allowances if it.key not in setup.duty.dismissed):
            groups.setdefault(allowance.code, []).append((number, allowance))
    for code, group in groups.items():
        parts = list(dict.fromkeys(part for _, allowance in group for part in allowance.parts))
        statement, question = _TEXTS[code]
        text = statement.format(
            names=named([part.path for part in parts]),
            mass=weight_text(sum(max(allowance.most, 0.0) for _, allowance in group)),
            hidden="hidden parts " if all(getattr(part, "hidden", False) for part in parts) else "",
        )
        yield Uncertainty(code, text, question, _extremes(scope, group), parts)
    parts, bound = missing_parts(scope), missing_mass(setup, scope)
    if parts and bound is not None:
        text = f"{_missing_text(parts)} They are tried with {bound:g} kg, at each corner of the moving parts."
        variants = [adding([(number, Weight(bound, point))]) for number, point in places_on(scope)]
        yield Uncertainty(
            MISSING_PART, text, "Mend the links, or give each of them its mass.", variants, parts
        )


def missing_parts(setup: Setup) -> list[Part]:
    return list(dict.fromkeys(part for body in setup.bodies.values() for part in body.missing))


def missing_mass(setup: Setup, scope: Setup) -> float | None:
    """Returns the check's own bound on the mass of missing parts.

    Without one, that of a check which moves all the same broken links serves.
    """
    machine, parts = setup.machine, set(missing_parts(scope))
    if setup.settings.missing_mass is not None:
        return setup.settings.missing_mass
    bounds = []
    for number in (*setup.bodies, *setup.axis.below):
        moved = {part for it in (number, *machine.above(number)) for part in machine.axes[it].body.missing}
        bounds += [duty.settings.missing_mass for duty in machine.axes[number].duties if parts <= moved]
    return min(filter(None, bounds), default=None)


def missing_question(parts: Sequence[Part], reserve: str) -> str:
    room = f" The check passes while they weigh under {reserve} kg together." if reserve else ""
    question = "Enter the most that they weigh as the missing mass, or give each its mass."
    return f"{_missing_text(parts)}{room} {question}"


def places_on(setup: Setup, number: int | None = None) -> list[Place]:
    """Returns the corners of the box around the moving parts and payloads, of that body or of each."""
    frame, found = setup.duty.travel.frame, []
    for own in setup.bodies if number is None else [number]:
        numbers = [it for it in (own, *setup.machine.above(own)) if it in setup.bodies]
        points = [corner for it in numbers for corner in setup.bodies[it].corners()]
        for duty in (
            duty for it in numbers for duty in ([setup.duty] if it == setup.index else setup.duties_of(it))
        ):
            points += [
                moved(duty.travel.frame, load.point)
                for load in duty.loads
                if load.mass and not load.on_effector
            ]
        points = points or [moved(setup.machine.axes[own].travel.frame, ZERO)]
        inside = (np.array(points) - frame[:3, 3]) @ setup.into_frame[:3, :3].T
        found += [(own, corner) for corner in _corners(inside, frame)]
    if effector := setup.duty.effector:
        found += [(EFFECTOR, corner) for corner in effector.body.corners() or [effector.body.weight.center]]
    return found


def adding(weights: Sequence[tuple[int, Weight]]) -> Change:
    """Returns a change that adds each weight to the body of its axis."""
    return partial(_added, weights)


def _added(weights: Sequence[tuple[int, Weight]], setup: Setup, problem: Problem) -> Problem:
    numbers = {*setup.bodies, EFFECTOR} if setup.duty.effector else setup.bodies
    loads = (setup.load_of("Unknown", weight, number) for number, weight in weights if number in numbers)
    return replace(problem, loads=(*problem.loads, *loads))


def _missing_text(parts: Sequence[Part]) -> str:
    return f"These are broken links, so their mass is missing: {named([part.path for part in parts])}."


def _corners(points: Array, frame: Array) -> list[Vector]:
    """Returns the corners of the box around points in the frame, as global points."""
    corners = np.array(list(itertools.product(*map(sorted, map(set, zip(points.min(0), points.max(0)))))))
    return list(map(tuple, (corners @ frame[:3, :3].T + frame[:3, 3]).tolist()))


def _extremes(setup: Setup, group: Sequence[tuple[int, Allowance]]) -> list[Change]:
    """Returns the variants with all masses at their most, all at their least, and one side at its most.

    Parts may balance each other, so the sides are tried apart. Those without a center go together to each
    corner of the box that they lie in.
    """
    placed = [(number, it) for number, it in group if len(it.points) == 1]
    boxed = [(number, it) for number, it in group if len(it.points) != 1]
    centers = np.array([it.points[0] for _, it in placed]).reshape(-1, 3)
    least, most = np.array([(it.least, it.most) for _, it in placed]).reshape(-1, 2).T
    sides: list[Array] = [np.ones(len(placed), dtype=bool), np.zeros(len(placed), dtype=bool)]
    if placed[1:]:
        inside = centers @ setup.into_frame[:3, :3].T + setup.into_frame[:3, 3]
        sides += [way * inside[:, axis] > 0 for axis in range(3) for way in (1, -1)]
    numbers, variants = np.array([number for number, _ in placed]), []
    for masses in dict.fromkeys(tuple(np.where(side, most, least).tolist()) for side in sides):
        signed = np.array(masses)
        lots = (
            (it, (numbers == it) & (sign * signed > 0)) for it in set(numbers.tolist()) for sign in (1, -1)
        )
        variants.append(
            [
                (it, Weight(signed[at].sum(), np.average(centers[at], 0, signed[at])))
                for it, at in lots
                if at.any()
            ]
        )
    if boxed:
        total, frame, places = sum(it.most for _, it in boxed), setup.duty.travel.frame, []
        for number in dict.fromkeys(number for number, _ in boxed):
            own = [it.points for at, it in boxed if at == number]
            inside = np.array([point for points in own for point in points]).reshape(-1, 3) - frame[:3, 3]
            corners = _corners(inside @ setup.into_frame[:3, :3].T, frame) if len(inside) else []
            places += [(number, corner) for corner in corners] + (
                [] if all(own) else places_on(setup, number)
            )
        variants = [[*each, (number, Weight(total, point))] for each in variants for number, point in places]
    return [adding(weights) for weights in variants if weights]
