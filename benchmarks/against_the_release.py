"""Times the work on whole machines in this tree and in the last release, by turns."""

from __future__ import annotations

import math
import shutil
import subprocess
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path

from freecad_tests.fresh import PROJECT, User

from .timing import Time, best, call

RELEASE = "2905126"
WORKS = {
    "check": ("Find, adopt and check all axes", 3),
    "input": ("Change an input of a check", 10),
    "far": ("Move a far part", 20),
    "report": ("Report of all axes", 3),
}
_BRACKETS, _ROUNDS = 150, 2


def machines(folder: Path, own: Sequence[str]) -> Iterator[Path]:
    """Copies of the given ones with their folders, and one that FreeCAD 0.20 makes."""
    for number, path in enumerate(map(Path, own)):
        yield Path(shutil.copytree(path.parent, folder / f"machine{number}"), path.name)
    path = folder / "Generated.FCStd"
    script = "import sys; sys.path.insert(0, '.'); from benchmarks import stacks; "
    script += f"stacks.router({str(path)!r}, {_BRACKETS})"
    older = [PROJECT / "scripts" / "with-freecad", "0.20", "freecadcmd", "-c", script]
    subprocess.run(older, cwd=PROJECT, check=True, stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL)
    yield path


def released(folder: Path) -> Path:
    archive = subprocess.run(["git", "archive", RELEASE], cwd=PROJECT, check=True, capture_output=True)
    (folder / RELEASE).mkdir()
    subprocess.run(["tar", "-x", "-C", folder / RELEASE], input=archive.stdout, check=True)
    return folder / RELEASE


def compared(path: Path, release: Path, folder: Path) -> tuple[dict[str, tuple[Time, Time]], int]:
    """For each work this tree's time and the release's, and how many shapes a second command weighs."""
    runs, checked = [], path.with_name("Checked.FCStd")
    for turn in range(_ROUNDS):
        # Each is a new user, who has no stored measures.
        old = User(folder / f"{path.stem} released {turn}", release)
        new = User(folder / f"{path.stem} present {turn}")
        (before, old_masses), (now, masses) = (
            user.run(call, "machine_work.day", str(path), str(checked)) for user in (old, new)
        )
        assert all(math.isclose(*pair, rel_tol=1e-3) for pair in zip(old_masses, masses)), (
            old_masses,
            masses,
        )
        runs.append((now, before))
    times = {name: (best(it[0][name] for it in runs), best(it[1][name] for it in runs)) for name in WORKS}
    stranger = User(folder / f"{path.stem} command line")
    stranger.environment["PYTHONPATH"] = str(PROJECT)
    command = [sys.executable, "-m", "LinearGuideWB", "check", checked]
    done = subprocess.run(command, env=stranger.environment, capture_output=True, text=True, check=False)
    assert done.returncode in (0, 1), done.stderr
    del stranger.environment["PYTHONPATH"]
    return times, stranger.run(call, "machine_work.weighed_again", str(checked))
