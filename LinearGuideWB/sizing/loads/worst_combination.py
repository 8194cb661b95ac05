"""Finds the worst combination of several choices, without trying all of them where they are many."""

from __future__ import annotations

import itertools
import math
from typing import Callable, Sequence, Tuple

import numpy as np

from .samples import Array

Choice = Tuple[int, ...]  # the number of one option for each factor

_MOST_TRIED_IN_FULL = 64
_MOST_ROUNDS = 4
_LEADERS = 3  # The search goes on from this many of the best choices of each target.


def climb(sizes: Sequence[int], scores: Callable[[Sequence[Choice]], Array]) -> list[Choice]:
    """Returns the choice with the highest score for each target. `scores` gives an array [choice, target].

    It changes one factor at a time, which is exact for a score that is a sum over the factors. Each target
    goes on from its few best choices and from those of the others, so that it does not stay on a lesser peak.
    """
    if math.prod(sizes) <= _MOST_TRIED_IN_FULL:
        choices = list(itertools.product(*map(range, sizes)))
        return [choices[row] for row in scores(choices).argmax(axis=0)]
    choices = list(dict.fromkeys([(0,) * len(sizes), tuple(size - 1 for size in sizes)]))
    table, tried = scores(choices), set(choices)
    for _ in range(_MOST_ROUNDS):
        before = table.max(axis=0)
        for factor, size in enumerate(sizes):
            best = np.argsort(-table[:, np.ptp(table, axis=0) > 0], axis=0, kind="stable")[:_LEADERS]
            leaders = [choices[row] for row in np.union1d(best, [0])]
            near = ((*at[:factor], option, *at[factor + 1 :]) for at in leaders for option in range(size))
            if new := [choice for choice in dict.fromkeys(near) if choice not in tried]:
                tried.update(new)
                choices, table = choices + new, np.concatenate((table, scores(new)))
        if (table.max(axis=0) <= before).all():
            break
    return [choices[row] for row in table.argmax(axis=0)]
