"""How work is timed, and what a benchmark returns."""

from __future__ import annotations

import ctypes
import gc
import importlib
import re
import time
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any, NamedTuple


class Time(NamedTuple):
    cpu: float  # seconds, over all threads
    clock: float


def timed(work: Callable[[], object], repeats: int = 1) -> Time:
    """The mean of the repeats."""
    gc.collect()
    cpu, clock = time.process_time(), time.perf_counter()
    for _ in range(repeats):
        work()
    return Time((time.process_time() - cpu) / repeats, (time.perf_counter() - clock) / repeats)


def best(times: Iterable[Time]) -> Time:
    return Time(*map(min, zip(*times)))


def in_turns(rounds: int, *steps: Callable[[], Time]) -> list[Time]:
    """The best Time of each step. They take turns, so that a busy spell of the machine hits all alike."""
    return [best(times) for times in zip(*([step() for step in steps] for _ in range(rounds)))]


def call(name: str, *arguments: object) -> Any:
    """Runs `module.function` of this package, which only a process with FreeCAD can import."""
    module, function = name.split(".")
    return getattr(importlib.import_module(f"{__package__}.{module}"), function)(*arguments)


def since_the_start() -> float:
    return time.process_time()


def reset_peak() -> float:
    """Hands free memory back first, or the smaller machine would fit into it unseen."""
    gc.collect()
    ctypes.CDLL(None).malloc_trim(0)
    Path("/proc/self/clear_refs").write_text("5")
    return peak_megabytes()


def peak_megabytes() -> float:
    return int(re.search(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())[1]) / 1024
