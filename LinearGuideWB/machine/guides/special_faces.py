"""Where a table is bolted to a block whose holes are not in the middle of its top."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...catalog.model import OPPOSED, SIDE_MOUNTED
from ..recognition.measured_guides import MeasuredGuide, MeasuredRail


def at_bolted_face(guide: MeasuredGuide) -> MeasuredGuide:
    """The same guide, with its frame in the middle of that face and Z pointing out of it."""
    row = guide.ours
    if row is None or isinstance(guide, MeasuredRail) or row.special_form not in (OPPOSED, SIDE_MOUNTED):
        return guide
    step = np.eye(4)
    if row.special_form == OPPOSED:
        step[1, 3] = row.reference_side + guide.width / 2
        return replace(guide, frame=guide.frame @ step)
    step[1:3, 1:] = ((0, -1, row.reference_side), (1, 0, -guide.height / 2))
    return replace(guide, frame=guide.frame @ step, width=guide.height, height=guide.width)
