"""Tells the command's process how far FreeCAD's has come."""

from __future__ import annotations

import json
import time
from typing import TextIO

from ..progress import Progress
from .answer import PROGRESS

_QUIET_SECONDS = 3.0


def begin_stage(pipe: TextIO, name: str) -> Progress:
    """Announces a stage, and returns what its work reports to.

    Long work also gives its percentage, but seldom enough for a log file.
    """
    last = 0.0

    def tell(text: str) -> None:
        nonlocal last
        last = time.monotonic()
        print(f"\n{PROGRESS}{json.dumps(text)}", file=pipe, flush=True)

    def report(done: int, total: int) -> None:
        if time.monotonic() - last > _QUIET_SECONDS:
            tell(f"{name}: {done / max(total, 1):.0%}")

    tell(name)
    return report
