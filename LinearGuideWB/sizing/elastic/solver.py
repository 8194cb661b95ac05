"""Where a rigid carriage comes to rest on elastic blocks, for many variants and load states at once.

A block has four rows, each cut into slices. Its strain is its displacement against the rail, sideways
and up, and its three rotations times their arms. The energy is convex, so Newton steps find its one minimum.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple, Sequence

import numpy as np

from ..loads.load_states import Array
from .block_law import BALLS, SLICES, Law

NOT_SETTLED = "The elastic model found no equilibrium for these loads, so there is no figure."
MOST_STEPS = 60
# This says how far each part of a block's strain presses each slice.
PRESSING = np.array(
    [(sy, sz, sy * sz, -sz * t, sy * t) for sy in (1, -1) for sz in (1, -1) for t in SLICES], dtype=float
)
_PAIRS = (PRESSING[:, :, None] * PRESSING[:, None, :]).reshape(len(PRESSING), -1)
_SLICE_SHARE = 1 / (2 * len(SLICES))
# This is a share of the load. A small force on a heavy carriage is the difference of two results.
_ACCURACY = 1e-9
_NOISE = 1e-4  # This times the accuracy is a share of the forces within the blocks.
_MOST_HALVINGS = 40
_VALUES_PER_BATCH = 2000  # So few stay in the cache, and start none of numpy's threads.


@dataclass(frozen=True)
class Springs:
    """Holds the blocks as springs, indexed [variant, block].

    The unknowns are scaled so that with all slices engaged, K is 1.
    """

    modulus: Array
    exponent: Array
    approach: Array
    coupling: Array  # [variant, block, strain, unknown]
    engaged: Array  # the stiffness of one slice in that state
    basis: Array  # [variant, displacement, unknown]
    linear: Array  # [variant, unknown, unknown]: the stiffness of any plain springs
    shift_scales: Array  # [variant, block, strain]: a sideways shift counts by the contact angle


class Settled(NamedTuple):
    """Holds the states at rest, indexed [variant, state]."""

    displacement: Array
    strain: Array  # [..., block, strain]
    tangent: Array  # It is in the scaled unknowns.
    is_settled: Array


def springs_of(laws: Sequence[Sequence[Law]], coupling: Array, linear: Array | None = None) -> Springs:
    """Builds the blocks' springs.

    `coupling` leads from the displacements to each block's own five, before its arms.
    """
    rows = {id(law): law for each in laws for law in each}
    places = {key: place for place, key in enumerate(rows)}
    table = np.array(
        [
            (law.modulus, law.exponent, law.approach, law.lateral_pressing, 1, *law.arms)
            for law in rows.values()
        ]
    )
    table = table[np.array([[places[id(law)] for law in each] for each in laws])]
    modulus, exponent, approach = table[..., 0], table[..., 1], table[..., 2]
    coupling = coupling * table[..., 3:, None]
    engaged = _SLICE_SHARE * exponent * modulus * np.maximum(approach, 1.0) ** (exponent - 1)
    plain = np.zeros((coupling.shape[-1],) * 2) if linear is None else linear
    whole = _assembled(coupling, engaged[..., None, None] * (PRESSING.T @ PRESSING)) + plain
    basis = transposed(np.linalg.inv(np.linalg.cholesky(whole)))
    scaled = transposed(basis) @ plain @ basis
    shift_scales = np.where(np.arange(5) == 0, table[..., 3:], 1.0)
    return Springs(
        modulus, exponent, approach, coupling @ basis[:, None], engaged, basis, scaled, shift_scales
    )


def settle(springs: Springs, loads: Array, offsets: Array | None = None) -> Settled:
    """Finds where the carriage comes to rest.

    `loads` are indexed [variant, state, displacement], and the misalignments like the strain.
    """
    variants, blocks, _, size = springs.coupling.shape
    offsets = (
        np.zeros((*loads.shape[:2], blocks, 5))
        if offsets is None
        else offsets * springs.shift_scales[:, None]
    )
    firsts, places = _distinct_states(loads, offsets)
    forces = (loads[:, firsts] @ springs.basis).reshape(-1, size)
    errors, owners = offsets[:, firsts].reshape(-1, blocks, 5), np.repeat(np.arange(variants), len(firsts))
    step = max(_VALUES_PER_BATCH // (blocks * size), 1)
    batches = (slice(start, start + step) for start in range(0, len(owners), step))
    with np.errstate(all="ignore"):  # What overflows does not settle.
        found = zip(*(_Batch(springs, owners[at], forces[at], errors[at]).solve() for at in batches))
    unknowns, strain, tangent, is_settled = (
        whole.reshape(variants, len(firsts), *whole.shape[1:])[:, places]
        for whole in map(np.concatenate, found)
    )
    return Settled(unknowns @ transposed(springs.basis), strain, tangent, is_settled)


def block_forces(springs: Springs, strain: Array) -> Array:
    """Returns what each block takes along each part of its strain: [variant, state, block, strain]."""
    return _slice_forces(springs, strain) @ PRESSING * springs.shift_scales[:, None]


def row_loads(springs: Springs, strain: Array, life_exponent: Array) -> Array:
    """Returns for each block the radial load that wears it as its worst row does: [variant, state, block]."""
    forces = np.maximum(_slice_forces(springs, strain), 0.0) / _SLICE_SHARE
    powers = (forces ** life_exponent[:, None]).reshape(*forces.shape[:-1], -1, len(SLICES))
    # A plain spring pulls with the opposite row, where a real block presses twice as hard with this one.
    doubled = np.where(springs.exponent == 1, 2.0, 1.0)[:, None]
    return doubled * powers.mean(axis=-1).max(axis=-1) ** (1 / life_exponent)


def peak_loads(springs: Springs, strain: Array) -> Array:
    """Returns a bound on the radial load that presses a row's end as hard: [variant, state, block]."""
    modulus = springs.modulus * np.where(springs.exponent == 1, 2.0, 1.0)
    return (
        modulus[:, None]
        * (springs.approach[:, None] + np.abs(strain).sum(axis=-1)) ** springs.exponent[:, None]
    )


def transposed(matrices: Array) -> Array:
    return np.swapaxes(matrices, -1, -2)


def _slice_forces(springs: Springs, strain: Array) -> Array:
    pressed = springs.approach[:, None, :, None] + strain @ PRESSING.T
    return pressed * _secants(springs.modulus[:, None], springs.exponent[:, None], pressed)


def _secants(modulus: Array, exponent: Array, pressed: Array) -> Array:
    """Returns each slice's force divided by what it is pressed by."""
    touching = np.maximum(pressed, 0.0)
    # The root is several times as quick as the power. For a plain spring the power is 1, pressed or not.
    powers = np.sqrt(touching) if (exponent == BALLS).all() else touching ** (exponent[..., None] - 1)
    return (_SLICE_SHARE * modulus)[..., None] * powers


def _assembled(coupling: Array, per_block: Array) -> Array:
    flat = (len(coupling), -1, coupling.shape[-1])
    return transposed(coupling.reshape(flat)) @ (per_block @ coupling).reshape(flat)


def _distinct_states(loads: Array, offsets: Array) -> tuple[list[int], list[int]]:
    """Returns the first state of each kind, and each state's place among those."""
    keys = [loads[:, state].tobytes() + offsets[:, state].tobytes() for state in range(loads.shape[1])]
    firsts: dict[bytes, int] = {}
    for state, key in enumerate(keys):
        firsts.setdefault(key, state)
    places = {key: place for place, key in enumerate(firsts)}
    return list(firsts.values()), [places[key] for key in keys]


class _Batch:
    def __init__(self, springs: Springs, owners: Array, forces: Array, offsets: Array) -> None:
        self._forces, self._offsets = forces, offsets
        self._coupling, self._linear = springs.coupling[owners], springs.linear[owners]
        self._modulus, self._exponent = springs.modulus[owners], springs.exponent[owners]
        self._approach, self._engaged = springs.approach[owners], springs.engaged[owners]

    def solve(self) -> tuple[Array, Array, Array, Array]:
        count, size = self._forces.shape
        every = np.arange(count)
        forced = self._engaged[..., None] * (self._offsets @ (PRESSING.T @ PRESSING))
        unknowns = self._forces + self._gathered(every, forced)
        within = np.abs(self._offsets).sum(axis=-1) + self._approach
        scale = _norms(unknowns) + _NOISE * _norms(within * np.sqrt(len(PRESSING) * self._engaged))
        energy, residual, strain, slopes = self._state(every, unknowns)
        active = every
        for _ in range(MOST_STEPS):
            active = active[_norms(residual[active]) > _ACCURACY * scale[active]]
            if not len(active):
                break
            # Rows that have lifted off leave directions without stiffness.
            damping = np.clip(0.01 * _norms(residual[active]) / scale[active], 1e-10, 0.01)
            matrix = self._tangent(active, slopes[active]) + damping[:, None, None] * np.eye(size)
            step, pending = np.linalg.solve(matrix, residual[active, :, None])[..., 0], active
            for _ in range(_MOST_HALVINGS):
                tried = unknowns[pending] + step
                found = self._state(pending, tried)
                # Near the minimum the energy drowns in rounding, and the residual has to tell.
                is_better = (found[0] < energy[pending]) | (
                    _norms(found[1]) < 0.9 * _norms(residual[pending])
                )
                for kept, new in zip((unknowns, energy, residual, strain, slopes), (tried, *found)):
                    kept[pending[is_better]] = new[is_better]
                pending, step = pending[~is_better], step[~is_better] / 2
                if not len(pending):
                    break
            active = np.setdiff1d(active, pending, assume_unique=True)
        is_settled = _norms(residual) <= 1000 * _ACCURACY * scale
        tangent = np.where(is_settled[:, None, None], self._tangent(every, slopes), np.eye(size))
        return np.nan_to_num(unknowns), np.nan_to_num(strain), tangent, is_settled

    def _state(self, at: Array, unknowns: Array) -> tuple[Array, Array, Array, Array]:
        """Returns the energy, the force that is out of balance, the strain, and each slice's stiffness."""
        exponent, offsets = self._exponent[at], self._offsets[at]
        flat = self._coupling[at].reshape(len(at), -1, unknowns.shape[-1])
        strain = (flat @ unknowns[..., None]).reshape(offsets.shape) - offsets
        pressed = self._approach[at, :, None] + _times(strain, PRESSING.T)
        secants = _secants(self._modulus[at], exponent, pressed)
        forces = secants * pressed
        plain = (self._linear[at] @ unknowns[..., None])[..., 0]
        energy = (np.einsum("kbs,kbs->kb", forces, pressed) / (exponent + 1)).sum(axis=-1)
        energy += ((plain / 2 - self._forces[at]) * unknowns).sum(axis=-1)
        residual = self._forces[at] - plain - self._gathered(at, _times(forces, PRESSING))
        return energy, residual, strain, secants * exponent[..., None]

    def _gathered(self, at: Array, per_block: Array) -> Array:
        flat = self._coupling[at].reshape(len(at), -1, self._coupling.shape[-1])
        return (per_block.reshape(len(at), 1, -1) @ flat)[:, 0]

    def _tangent(self, at: Array, slopes: Array) -> Array:
        per_block = _times(slopes, _PAIRS).reshape(len(at), -1, 5, 5)
        return _assembled(self._coupling[at], per_block) + self._linear[at]


def _times(rows: Array, matrix: Array) -> Array:
    """Multiplies all rows in one product, where @ would make one for each state."""
    return (rows.reshape(-1, rows.shape[-1]) @ matrix).reshape(*rows.shape[:-1], -1)


def _norms(vectors: Array) -> Array:
    return np.sqrt((vectors**2).sum(axis=-1))
