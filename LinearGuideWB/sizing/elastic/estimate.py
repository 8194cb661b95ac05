"""One chain worked through to its deflection, stiffness and modes."""

from __future__ import annotations

import math
from typing import Iterator, Sequence

import numpy as np

from ...errors import LinearGuideError
from ...findings import listing
from ...units import Vector
from ..loads.load_states import Array
from ..problem import TYPED
from .aiming import aim
from .axis_chain import AxisChain, Member
from .block_law import is_radial_type, play_note
from .carriage import MOTIONS, inertia_tensor
from .demands import OVERLOADED, SLACK, laws_of, soft_deflection
from .figures import AxisShare, Deflection, Mode, PreloadEnd, RigidMotion, Stiffness
from .modes import Modes
from .response import Response
from .solver import NOT_SETTLED

_NOMINAL, _LOOSEST, _TIGHTEST = range(3)
_RIGID, _LIMP = 1e-12, 1e3  # µm/N
_MIXED = 0.15  # From this share of a mode's energy on, a second motion is named.


def estimate(chain: AxisChain, questions: Sequence[str] = (), notes: Sequence[str] = ()) -> Stiffness:
    """Estimates a chain's deflection, stiffness and modes. It raises where a block has no stiffness figure.

    There are frequencies only where the first member has its spread.
    """
    responses = [_response(chain, member) for member in chain.members]
    own, poses, forces = (
        responses[0],
        chain.poses,
        aim(chain, responses, np.array((0.0, 1.0, -1.0)))[_NOMINAL],
    )
    if not all(response.is_settled.all() for response in responses):
        raise LinearGuideError(NOT_SETTLED)
    vectors = np.sum([response.deflection for response in responses], axis=0)
    sizes = np.linalg.norm(vectors, axis=-1)
    modelled = sum(pose.ends is None for pose in poses)
    compliances = [response.compliance[_NOMINAL] for response in responses]
    compliance = np.sum(compliances, axis=(0, -1))  # [pose, xyz]
    swept = chain.swept
    softest = swept.start + compliance[swept].argmax(axis=0)
    worst = _first_of_the_highest(sizes[_NOMINAL] if chain.has_force else compliance.sum(axis=1), swept)
    total = compliance[softest, range(3)]

    def deflection_at(pose: int) -> Deflection:
        motion = _rigid_motion(chain, pose, [(it, it.motions[_NOMINAL, pose]) for it in responses])
        point, force = (
            chain.tools[poses[pose].tool].point,
            None if chain.by_process else _vector(forces[pose]),
        )
        return Deflection(
            _vector(vectors[_NOMINAL, pose]), chain.positions(poses[pose]), motion, point, force
        )

    def share_of(response: Response, by_motion: Array) -> AxisShare:
        parts = response.levers[_NOMINAL, worst] * response.motions[_NOMINAL, worst]
        shares = by_motion[softest, range(3)] / np.maximum(total, _RIGID)[:, None]
        whole, size = vectors[_NOMINAL, worst], sizes[_NOMINAL, worst]
        along = (
            parts.sum(axis=1) @ whole / size**2
            if size
            else by_motion[worst].sum() / max(compliance[worst].sum(), _RIGID)
        )
        return AxisShare(
            response.member.name,
            list(zip(response.member.problem.blocks, response.laws[_NOMINAL])),
            float(along),
            dict(zip(MOTIONS, map(_vector, parts.T))),
            dict(zip(MOTIONS, map(_vector, shares.T))),
        )

    has_modes = own.member.spread is not None
    lowest = at_the_ends = np.zeros_like(sizes)
    if has_modes:
        modes = Modes(responses)
        lowest, at_the_ends = modes.lowest, Modes(responses, np.array((0.0, 1.0, -1.0))).lowest
    slowest = _first_of_the_highest(-lowest[_NOMINAL], swept)
    first, band = (each[:, swept].min(axis=1).tolist() for each in (lowest, at_the_ends))
    is_vibrant = 0 < first[_NOMINAL] < math.inf
    stiff_end = np.sum([it.deflection[_TIGHTEST] / it.band[0] for it in responses], axis=0)
    has_range = any(law.top_preload for response in responses for law in response.laws[_NOMINAL])
    slowest_modelled = int(lowest[_NOMINAL, :modelled].argmin())
    moments = own.member_loads.moments[_NOMINAL, slowest_modelled]
    return Stiffness(
        is_aimed=bool(chain.tools[poses[worst].tool].spans),
        has_force=chain.has_force,
        worst=deflection_at(worst),
        as_modelled=deflection_at(int(sizes[_NOMINAL, :modelled].argmax())),
        deflection_band_um=(
            float(np.linalg.norm(stiff_end[swept], axis=-1).max()),
            float(np.linalg.norm(soft_deflection(responses)[_LOOSEST, swept], axis=-1).max()),
        ),
        stiffness_n_per_um=tuple(None if c < _RIGID else 0.0 if c > _LIMP else 1 / c for c in total.tolist()),
        axes=list(map(share_of, responses, compliances)),
        modes=_modes(chain, responses, modes, slowest) if is_vibrant else [],
        slowest_positions=chain.positions(poses[slowest]) if is_vibrant else [],
        modes_as_modelled=_modes(chain, responses, modes, slowest_modelled) if is_vibrant else [],
        frequency_band_hz=(band[_LOOSEST], band[_TIGHTEST]) if is_vibrant else None,
        preload_ends=[
            PreloadEnd(float(sizes[end, swept].max()), first[end] if 0 < first[end] < math.inf else None)
            for end in (_LOOSEST, _TIGHTEST)
            if has_range
        ],
        mass_kg=float(moments[0, 0]),
        inertia_kg_m2=(inertia_tensor(moments) / 1e6).tolist() if has_modes else None,
        questions=list(questions),
        notes=list(
            dict.fromkeys(
                [*([SLACK] if has_modes and not first[_NOMINAL] else []), *_notes(chain, responses), *notes]
            )
        ),
    )


def _response(chain: AxisChain, member: Member) -> Response:
    laws = laws_of(chain, member)
    ends = [laws, [law.loosest for law in laws], [law.tightest for law in laws]]
    return Response(chain, member, [member.problem] * len(ends), ends)


def _first_of_the_highest(values: Array, among: slice) -> int:
    """Returns the index of the first of the highest values, so that rounding does not choose among equals."""
    highest = values[among].max()
    first = (values[among] >= highest - 1e-9 * abs(highest)).argmax() if np.isfinite(highest) else 0
    return int(among.start + first)


def _vector(values: Array) -> Vector:
    x, y, z = (value + 0.0 for value in values.tolist())
    return x, y, z


def _rigid_motion(chain: AxisChain, pose: int, motions: Sequence[tuple[Response, Array]]) -> RigidMotion:
    """Returns the motion of the tool's carriage, from the motions of each axis."""
    shift, turn = np.zeros((2, 3))
    for response, own in motions:
        back = response.member.placing[:3, :3].T
        turn += np.linalg.det(back) * back @ own[2:]
        shift += response.levers[_NOMINAL, pose] @ own
    return RigidMotion(
        _vector(shift - np.cross(turn, chain.tools[chain.poses[pose].tool].point)), _vector(turn)
    )


def _modes(chain: AxisChain, responses: Sequence[Response], modes: Modes, pose: int) -> list[Mode]:
    """Returns the five lowest modes."""
    frequencies, shapes = modes.frequencies[_NOMINAL, pose, : len(MOTIONS)], modes.shapes[_NOMINAL, pose]
    found = []
    for frequency, shape in zip(frequencies.tolist(), shapes.T):
        if frequency < math.inf:
            by_motion = np.diag(modes.mass[_NOMINAL, pose]) * shape**2
            ranked = [it for it in np.argsort(-by_motion) if by_motion[it] >= _MIXED * by_motion.sum()]
            ranked = ranked or [by_motion.argmax()]
            each = zip(responses, (shape / shape[ranked[0]]).reshape(len(responses), -1))
            name = _mode_name(chain, ranked[:2])
            found.append(Mode(frequency, name, _rigid_motion(chain, pose, list(each))))
    return found


def _mode_name(chain: AxisChain, motions: Sequence[int]) -> str:
    """Names a mode after its motions. A motion of an axis below is named with that axis."""
    by_member: dict[int, list[str]] = {}
    for member, motion in (divmod(index, len(MOTIONS)) for index in motions):
        by_member.setdefault(member, []).append(MOTIONS[motion])
    owners = ["", *(f" of {member.name}" for member in chain.members[1:])]
    return ", with ".join(" with ".join(names) + owners[member] for member, names in by_member.items())


def _notes(chain: AxisChain, responses: Sequence[Response]) -> Iterator[str]:
    if any(response.is_overloaded[_NOMINAL] for response in responses):
        yield OVERLOADED
    for response in responses:
        for block, law in zip(response.member.problem.blocks, response.laws[_NOMINAL]):
            guide = block.guide
            name = f"{guide.model} {block.options.get('preload', '')}".strip()
            if law.top_preload:
                yield f"{name} may come with no preload at all, which the soft end of the band allows for."
            if law.is_linear:
                yield f"No preload is counted for {name}, so its stiffness is taken to hold under every load."
            if play := play_note(name, law):
                yield play
            elif not (law.preload or law.is_linear):
                yield f"{name} has no preload, so only its load stiffens it, and play is not counted."
            if is_radial_type(guide):
                yield f"{guide.model} is a radial type and far softer sideways, so its band is wider."
            if guide.series.profile == "miniature":
                yield f"{guide.model} is a miniature guide; the model was compared with sizes 15 and up only."
    yield from notes_on_frequency(chain.members[0])


def notes_on_frequency(own: Member) -> Iterator[str]:
    if own.spread is not None:
        carried = (load for axis in own.problem.carried for load in axis.loads)
        points = [load.name for load in (*own.problem.loads, *carried) if load.origin == TYPED and load.mass]
        heading = "These count as point masses, whose own inertia would lower the frequencies"
        yield from listing(heading, list(dict.fromkeys(points)))
