"""Runs a request in FreeCAD, in a process of its own."""

from __future__ import annotations

import importlib.util
import json
import os
import signal
import subprocess
import sys
import time
from typing import Any, Callable, Mapping, Sequence

from ..assembly.files.index import FIRST_YEAR
from ..errors import LinearGuideError
from . import child_process, sandboxes
from .answer import ANSWERED, BAD_INPUT, PROGRESS, REQUEST_VARIABLE, STARTED, VERSION, Answer
from .installs import VARIABLE, Command, installs

_SCRIPT = os.path.join("LinearGuideWB", "cli", "linearguide_child.py")
_ROOT = os.path.dirname(os.path.dirname(os.path.dirname(os.path.abspath(__file__))))
# They are plain Python, so FreeCAD's can use ours where it has none.
_LENT = ("yaml", "openpyxl", "et_xmlfile")
_OF_ANOTHER_PYTHON = ("PYTHONHOME", "PYTHONPATH", "VIRTUAL_ENV", "__PYVENV_LAUNCHER__")
_SECONDS_TO_TELL_THE_VERSION = 60.0


def run_in_freecad(request: Mapping[str, Any], show_progress: Callable[[str], None] | None = None) -> Answer:
    work, seconds = request.get("file", "the example machine"), request.get("timeout")
    deadline = None if seconds is None else time.monotonic() + seconds
    failures = []

    def on_line(line: str) -> None:
        if show_progress and line.startswith(PROGRESS):
            show_progress(json.loads(line[len(PROGRESS) :]))

    for command in _newest_first(list(installs()), deadline):
        try:
            sandboxes.require_in_reach(command, request)
            code, lines = _run(command, request, deadline, on_line)
        except subprocess.TimeoutExpired:
            raise LinearGuideError(
                f"FreeCAD ({command[0]}) was stopped after {seconds:g} s on {work}, as --timeout asks."
            ) from None
        except (OSError, LinearGuideError) as error:
            failures.append(f"{command[0]}: {getattr(error, 'strerror', None) or error}")
            continue
        answer, version = _marked(ANSWERED, lines), _marked(VERSION, lines)
        if answer:
            return _naming(Answer(*json.loads(answer)), version, command)
        if STARTED in lines:
            raise LinearGuideError(
                f"FreeCAD crashed on {work} ({_ending(code)}). {_ran_in(version, command)}"
            )
        causes = [line for line in lines if "Error" in line or "Exception" in line] or lines
        failures.append(f"{command[0]}: {causes[-1] if causes else _ending(code)}")
    cause = f"FreeCAD does not start ({failures[0]})" if failures else "FreeCAD is not found"
    raise LinearGuideError(f"{cause}. Install FreeCAD 0.20 or later, or set {VARIABLE} to its freecadcmd.")


def _newest_first(commands: Sequence[Command], deadline: float | None) -> list[Command]:
    """Sorts the FreeCADs by version. Equals keep their order."""

    def version_of(command: Command) -> list[int]:
        # Each runs our script, since few have their version in their name, and `--version` crashes on 0.20.
        patience = time.monotonic() + _SECONDS_TO_TELL_THE_VERSION
        try:
            _, lines = _run(command, None, min(deadline or patience, patience))
        except (OSError, subprocess.TimeoutExpired):
            return []
        numbers = [int(number) for number in _marked(VERSION, lines).split(".") if number.isdecimal()]
        return [0, 0] if numbers[:1] >= [FIRST_YEAR] else numbers

    unique: dict[Command, Command] = {}
    for command in commands:
        unique.setdefault((os.path.realpath(command[0]), *command[1:]), command)
    found = list(unique.values())
    return sorted(found, key=version_of, reverse=True) if found[1:] else found


def _run(
    command: Command,
    request: Mapping[str, object] | None,
    deadline: float | None,
    on_line: Callable[[str], None] = lambda _: None,
) -> tuple[int, list[str]]:
    """Runs a request in FreeCAD.

    Without a request it only tells its version, and leaves the user's settings and add-ons alone.
    """
    specs = filter(None, map(importlib.util.find_spec, _LENT))
    lent = [os.path.dirname(os.path.dirname(spec.origin)) for spec in specs if spec.origin]
    root, environment, sandbox = _ROOT, _environment(command[0]), sandboxes.folder_of(command)
    with child_process.scratch_folder(sandbox) as scratch:
        if sandbox:
            environment.update(sandboxes.copy_into(scratch, _LENT))
            root, lent = scratch, [scratch]
        environment[REQUEST_VARIABLE] = json.dumps({"request": request, "paths": lent, "folder": os.getcwd()})
        # This is where FreeCAD unpacks, and after a crash leaves things.
        environment["FREECAD_USER_TEMP"] = scratch
        if not request:
            environment["FREECAD_USER_HOME"] = scratch
        seconds = None if deadline is None else max(deadline - time.monotonic(), 0)
        return child_process.run(
            [*command, os.path.join(root, _SCRIPT)], environment, scratch, seconds, on_line
        )


def _marked(mark: str, lines: Sequence[str]) -> str:
    return next((line[len(mark) :] for line in reversed(lines) if line.startswith(mark)), "")


def _naming(answer: Answer, version: str, command: Command) -> Answer:
    data = {**answer.data, "freecad": version, "freecad_program": command[0]}
    gap = " " if answer.code == BAD_INPUT else "\n\n"
    return Answer(answer.code, data, f"{answer.text}{gap}{_ran_in(version, command)}")


def _ran_in(version: str, command: Command) -> str:
    return f"This ran in FreeCAD {version} ({command[0]})."


def _environment(program: str) -> dict[str, str]:
    environment = {name: value for name, value in os.environ.items() if name not in _OF_ANOTHER_PYTHON}
    if sys.platform == "linux":  # In the C locale, as in many containers, FreeCAD finds only ASCII paths.
        environment["LC_ALL"] = "C.UTF-8"
    if os.path.dirname(program):  # an embedded Python takes its library from the first python on the PATH
        environment["PATH"] = os.pathsep.join((os.path.dirname(program), environment.get("PATH", os.defpath)))
    return environment


def _ending(code: int) -> str:
    names = {-member.value: member.name for member in signal.Signals}
    return f"signal {names[code]}" if code in names else f"exit code {code}"
