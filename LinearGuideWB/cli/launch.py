"""Runs a request in FreeCAD, in a process of its own."""

from __future__ import annotations

import importlib.util
import json
import os
import signal
import subprocess
import sys
import tempfile
from typing import Mapping

from ..errors import LinearGuideError
from .answer import ANSWERED, REQUEST_VARIABLE, STARTED, Answer
from .installs import VARIABLE, Command, installs

_SCRIPT = os.path.join(os.path.dirname(os.path.abspath(__file__)), "linearguide_child.py")
_LENT = ("yaml", "openpyxl")  # they are plain Python, so FreeCAD's can use ours where it has none
_OF_ANOTHER_PYTHON = ("PYTHONHOME", "PYTHONPATH", "VIRTUAL_ENV", "__PYVENV_LAUNCHER__")


def run_in_freecad(request: Mapping[str, object]) -> Answer:
    failures = []
    for command in dict.fromkeys(installs()):
        try:
            code, lines = _run(command, request)
        except OSError as error:
            failures.append(f"{command[0]}: {error.strerror}")
            continue
        answers = [line[len(ANSWERED) :] for line in lines if line.startswith(ANSWERED)]
        if answers:
            return Answer(*json.loads(answers[-1]))
        if STARTED in lines:
            work = request.get("file", "the example machine")
            raise LinearGuideError(f"FreeCAD crashed on {work} ({_ending(code)}).")
        causes = [line for line in lines if "Error" in line or "Exception" in line] or lines
        failures.append(f"{command[0]}: {causes[-1] if causes else _ending(code)}")
    cause = f"FreeCAD does not start ({failures[0]})" if failures else "FreeCAD is not found"
    raise LinearGuideError(f"{cause}. Install FreeCAD 0.20 or later, or set {VARIABLE} to its freecadcmd.")


def _run(command: Command, request: Mapping[str, object]) -> tuple[int, list[str]]:
    """The exit code, and all that was printed."""
    specs = filter(None, map(importlib.util.find_spec, _LENT))
    lent = [os.path.dirname(os.path.dirname(spec.origin)) for spec in specs if spec.origin]
    message = {"request": request, "paths": lent, "folder": os.getcwd()}
    with tempfile.TemporaryDirectory(prefix="linearguide-") as scratch:
        environment = {**_environment(command[0]), REQUEST_VARIABLE: json.dumps(message)}
        environment["FREECAD_USER_TEMP"] = scratch  # where FreeCAD unpacks, and after a crash leaves things
        done = subprocess.run(
            [*command, _SCRIPT],
            env=environment,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
        )
    lines = (line.rstrip() for line in done.stdout.decode("utf-8", "replace").split("\n"))
    return done.returncode, list(filter(None, lines))


def _environment(program: str) -> dict[str, str]:
    environment = {name: value for name, value in os.environ.items() if name not in _OF_ANOTHER_PYTHON}
    if sys.platform == "linux":  # in the C locale, as in many containers, FreeCAD finds only ASCII paths
        environment["LC_ALL"] = "C.UTF-8"
    if os.path.dirname(program):  # an embedded Python takes its library from the first python on the PATH
        environment["PATH"] = os.pathsep.join((os.path.dirname(program), environment.get("PATH", os.defpath)))
    return environment


def _ending(code: int) -> str:
    names = {-member.value: member.name for member in signal.Signals}
    return f"signal {names[code]}" if code in names else f"exit code {code}"
