"""How one axis of a chain gives under its loads, in every pose and for many variants at once."""

from __future__ import annotations

from functools import cached_property
from typing import Callable, NamedTuple, Sequence

import numpy as np

from ..loads.load_states import Array
from ..problem import Problem
from .axis_chain import AxisChain, Member, member_loads_of
from .block_law import Law
from .carriage import coupling_of, flexibility_root, jacobian
from .solver import PRESSING, peak_loads, settle, springs_of, transposed

_FIRM = 1e-9 * np.eye(5)  # This keeps the tangent of a slack carriage regular.


class Pushed(NamedTuple):
    """Holds an axis's state under forces at the tool. Arrays are indexed [variant, try, pose]."""

    motions: Array
    deflection: Array
    give: Callable[[Array], Array]  # the further deflection under a small further force


class Response:
    """Holds how one axis yields.

    Arrays are indexed [variant, pose]. What is at the tool has the directions of the tool's carriage.
    """

    def __init__(
        self, chain: AxisChain, member: Member, variants: Sequence[Problem], laws: Sequence[Sequence[Law]]
    ) -> None:
        self.member, self.laws, self._variants = member, laws, variants
        self.member_loads = member_loads = member_loads_of(chain, member, variants)
        self._springs = springs_of(laws, coupling_of(variants))
        self._settled = settle(
            self._springs, np.hstack([member_loads.weight, member_loads.weight + member_loads.process])
        )
        self._poses = poses = len(chain.poses)
        self.motions: Array = self._settled.displacement[:, poses:] - self._settled.displacement[:, :poses]
        self.levers: Array = member.placing[:3, :3].T @ jacobian(member_loads.tool, member.problem.drive)
        self.deflection: Array = (self.levers @ self.motions[..., None])[..., 0]
        self.is_settled: Array = np.asarray(self._settled.is_settled.all(axis=1))  # [variant]
        self.band: Array = np.array([max(law.band for law in each) for each in laws])
        self.is_overloaded = self._overloads(self._settled.strain)  # [variant]

    def under(self, forces: Array) -> Pushed:
        """Returns the state under each of these forces at the tool.

        One variant of this axis may serve many of another.
        """
        levers, basis, own = self.levers[:, None], self._springs.basis[:, None, None], len(self.laws)
        loads = self.member_loads.weight[:, None] + (forces[..., None, :] @ levers)[..., 0, :]
        settled = settle(self._springs, loads.reshape(own, -1, loads.shape[-1]))
        self.is_settled = self.is_settled & settled.is_settled.all(axis=1)
        self.is_overloaded = self.is_overloaded | self._overloads(settled.strain)
        motions = (
            settled.displacement.reshape(loads.shape) - self._settled.displacement[:, None, : self._poses]
        )
        tangent, reach = settled.tangent.reshape(*loads.shape, -1) + _FIRM, levers @ basis

        def give(force: Array) -> Array:
            return (reach @ np.linalg.solve(tangent, transposed(reach) @ force[..., None]))[..., 0]

        return Pushed(motions, (levers @ motions[..., None])[..., 0], give)

    def take(self, forces: Array) -> None:
        """Makes these forces, which hold one try, the ones that deflect the tool."""
        pushed = self.under(forces)
        self.motions, self.deflection = pushed.motions[:, 0], pushed.deflection[:, 0]

    def _overloads(self, strain: Array) -> Array:
        """Tells for each variant whether a block is loaded beyond C0, where it is no longer elastic."""
        ratings = np.array(
            [[block.guide.block.static_rating for block in it.blocks] for it in self._variants]
        )
        return (peak_loads(self._springs, strain) / ratings[:, None]).max(axis=(1, 2)) > 1

    @cached_property
    def _flexibility(self) -> tuple[Array, Array]:
        return flexibility_root(self._springs.basis, self._settled.tangent[:, : self._poses])

    @property
    def is_slack(self) -> Array:
        """Tells whether the weight alone leaves some motion without stiffness."""
        return self._flexibility[1]

    @property
    def compliance(self) -> Array:
        """Returns the compliance in µm/N under the weight, by direction and motion: [..., xyz, motion]."""
        root = self._flexibility[0]
        return self.levers * (self.levers @ root @ np.swapaxes(root, -1, -2))

    @property
    def flexibility_root(self) -> Array:
        """Returns R with R Rᵀ = K⁻¹, under the weight."""
        return self._flexibility[0]

    def play_along(self, directions: Array) -> Array:
        """Returns the most that printed clearance can add at the tool, with each gap on its worse side."""
        springs = self._springs
        plays = np.array([[law.play or 0.0 for law in each] for each in self.laws])
        if not plays.any():
            return np.zeros(self.deflection.shape[:2])
        pull = (directions[..., None, :] @ self.levers)[..., 0, :] @ springs.basis
        pressed = (springs.coupling[:, None] @ pull[:, :, None, :, None])[..., 0] @ PRESSING.T
        return (np.abs(pressed).sum(axis=-1) * (plays * springs.engaged)[:, None]).sum(axis=-1)


def loosest(laws: Sequence[Law]) -> list[Law]:
    """Returns each law at the loose end of its preload class. Blocks that share a law go on sharing one."""
    changed = {key: law.loosest for key, law in {id(law): law for law in laws}.items()}
    return [changed[id(law)] for law in laws]
