"""Worked through: from the forces and moments on a block to its equivalent load."""

from __future__ import annotations

from typing import Iterator

import numpy as np

from ....sizing import equivalent
from ....sizing.equivalent import DYNAMIC, PRELOAD_RELEASE, REVERSE_ONSET, STATIC
from ..formula import formula, put, typeset
from ..markup import Html, join, paragraph
from .intermediate_figures import State
from .sharing import MOMENTS

PRELOAD_RULE = "F_pr · ({} / P_pr + 1)^{{1.5}}"
_NEGLIGIBLE = 1e-6  # N·mm


def worked_equivalent(state: State, kind: int) -> Html:
    """Works through the dynamic load P and with preload P_e, or the static ones P_0 and P_0e."""
    solution = state.working.solution
    arms, ratings = solution.supports.arms, solution.ratings
    pressed, _, lifted, _ = equivalent.corner_loads(solution.loads, arms, ratings, kind)
    own_arms = arms[0, state.block_index]
    rule = state.block.guide.block.load_rule
    lateral = abs(state.of(solution.loads.lateral))
    lateral += rule.moment_ratios(rule.lateral_ratio)[kind] * abs(state.moments[2]) / own_arms[2]
    on_each = np.full(len(state.working.problem.blocks), lateral)
    at_pressed, at_lifted = (
        state.of(equivalent.combined(corner, on_each, ratings, kind)) for corner in (pressed, lifted)
    )
    is_lifted = at_lifted > at_pressed
    radial, load = state.of(lifted if is_lifted else pressed), max(at_pressed, at_lifted)
    takes_moments = max(map(abs, state.moments)) > _NEGLIGIBLE
    name = "P" if kind == DYNAMIC else "P_0"
    return join(
        takes_moments and _moments_as_load(state, kind, is_lifted, radial, lateral),
        _combination(state, kind, name, "′" if takes_moments else "", radial, lateral, load),
        _preload(
            state, name, load, state.of(solution.dynamic_load if kind == DYNAMIC else solution.static_load)
        ),
    )


def _moments_as_load(
    state: State, kind: int, is_lifted: bool, radial: float, lateral: float
) -> Iterator[Html]:
    solution, spec = state.working.solution, state.block.guide.block
    arms, rule = solution.supports.arms[0, state.block_index], spec.load_rule
    is_pair = not np.allclose(arms[1:] * spec.static_rating, (spec.pitch_moment, spec.yaw_moment))
    yield paragraph(
        typeset("A moment on the block becomes a load through K = C_0 / M_0. "),
        "Two blocks in contact each have half the pair's pitch and yaw rating. " if is_pair else "",
        f"The corner that the moments {'lift' if is_lifted else 'press'} governs.",
    )
    terms = []
    for name, arm, moment in zip(MOMENTS, arms, state.moments):
        factor = name.replace("M", "K")
        terms.append((f"{factor} · |{name}|", f"{put(1 / arm)} × {put(abs(moment))}"))
        if abs(moment) > _NEGLIGIBLE:
            rating = f"{put(spec.static_rating)} / {put(arm * spec.static_rating)}"
            yield formula(factor, f"C_0 / M_{{0,{name[2:]}}}", rating, 1 / arm, "/mm")
    symbols, numbers = (" + ".join(parts) for parts in zip(*terms[:2]))
    own = put(state.of(solution.loads.radial))
    zero = "0" if kind == STATIC or not rule.moments_count_in_full else ""
    if is_lifted:
        reverse = put(rule.moment_ratios(rule.reverse_ratio)[kind])
        yield formula("R′", f"R − k_{zero}L · ({symbols})", f"{own} − {reverse} × ({numbers})", radial, "N")
    else:
        yield formula("R′", f"R + {symbols}", f"{own} + {numbers}", radial, "N")
    sideways = (
        f"{put(abs(state.of(solution.loads.lateral)))} + {put(rule.moment_ratios(rule.lateral_ratio)[kind])}"
    )
    yield formula("T′", f"|T| + k_{zero}T · {terms[2][0]}", f"{sideways} × {terms[2][1]}", lateral, "N")


def _combination(
    state: State, kind: int, name: str, prime: str, radial: float, lateral: float, load: float
) -> Html:
    rule, zero = state.block.guide.block.load_rule, ("0" if kind == STATIC else "")
    reverse, across = rule.reverse_ratio[kind], rule.lateral_ratio[kind]

    def over(symbol: str, value: float, ratio_name: str, ratio: float) -> tuple[str, str]:
        text = f"|{symbol}{prime}|", put(abs(value))
        return text if ratio == 1 else (f"{text[0]} / k_{zero}{ratio_name}", f"{text[1]} / {put(ratio)}")

    vertical, sideways = over("R", radial, "L", reverse if radial < 0 else 1), over("T", lateral, "T", across)
    weight, share = rule.reverse_lateral_weight, rule.smaller_shares[kind]
    weighted = pressed = sideways
    if rule.radial_lateral_weight and (radial >= 0 or weight):
        weighted = pressed = f"Y_R · |T{prime}|", f"{put(rule.radial_lateral_weight)} × {put(lateral)}"
    if weight and radial < 0:
        symbols, numbers = over("T", lateral, "L", reverse)
        weighted = f"Y · {symbols}", f"{put(weight)} × {numbers}"
        if -radial < REVERSE_ONSET * lateral:  # the rule for reverse load is still setting in
            onset = -radial / (REVERSE_ONSET * lateral)
            weighted = (
                f"{put(onset)} · {weighted[0]} + {put(1 - onset)} · {pressed[0]}",
                f"{put(onset)} × {weighted[1]} + {put(1 - onset)} × {pressed[1]}",
            )

    def written(part: int, times: str) -> str:
        both = f"{vertical[part]}; {weighted[part]}"
        total = f"max({both})" + (f" + {put(share)} {times} min({both})" if share else "")
        total = both.replace("; ", " + ") if share == 1 else total
        return total if weighted is sideways else f"max({total}; {sideways[part]})"

    return formula(name, written(0, "·"), written(1, "×"), load, "N")


def _preload(state: State, name: str, load: float, effective: float) -> Html:
    force = state.working.figures.blocks[state.block_index].preload_force
    if not force:
        return join()
    raised = "P_e" if name == "P" else "P_0e"
    release = PRELOAD_RELEASE * force
    limit = formula("P_pr", f"{PRELOAD_RELEASE} · F_pr", f"{PRELOAD_RELEASE} × {put(force)}", release, "N")
    if load >= release:
        return join(
            limit, paragraph(typeset(f"{name} is over P_pr, so the preload adds nothing: {raised} = {name}."))
        )
    numbers = f"{put(force)} × ({put(load)} / {put(release)} + 1)^{{1.5}}"
    return join(limit, formula(raised, PRELOAD_RULE.format(name), numbers, effective, "N"))
