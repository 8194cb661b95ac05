"""What a command answers, and how that passes from FreeCAD's process to the command's."""

from __future__ import annotations

import json
import math
from typing import Any, Callable, NamedTuple

from ..progress import Progress

PASSED, NOT_PASSED, BAD_INPUT = 0, 1, 2
REQUEST_VARIABLE = "LINEARGUIDE_REQUEST"
# FreeCAD and its add-ons print to the same pipe, so our lines are marked.
STARTED, ANSWERED = "\x1elinearguide started", "\x1elinearguide answered "
VERSION, PROGRESS = "\x1elinearguide runs in ", "\x1elinearguide is at "

Stage = Callable[[str], Progress]  # It announces the next piece of work, and returns what that reports to.


class Answer(NamedTuple):
    code: int
    data: dict[str, Any]  # This is the answer for --json.
    text: str

    def as_line(self) -> str:
        return ANSWERED + json.dumps([self.code, _finite(self.data), self.text])


def refusal(message: str) -> Answer:
    return Answer(BAD_INPUT, {"error": message}, message)


def _finite(value: object) -> object:
    """Replaces NaN and infinity by None, since JSON has neither."""
    if isinstance(value, dict):
        return {name: _finite(entry) for name, entry in value.items()}
    if isinstance(value, (list, tuple)):
        return [_finite(entry) for entry in value]
    return None if isinstance(value, float) and not math.isfinite(value) else value
