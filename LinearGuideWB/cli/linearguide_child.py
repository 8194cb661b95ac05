"""The script that freecadcmd runs. It imports it by its bare name, so that name is unique."""

from __future__ import annotations

import functools
import importlib
import importlib.util
import json
import os
import sys

_PACKAGE = "LinearGuideWB"


def _run() -> None:
    here = os.path.dirname(os.path.abspath(__file__))
    sys.path[:] = [entry for entry in sys.path if os.path.abspath(entry) != here]
    # The child must use this very copy of the package: not one in FreeCAD's Mod folder, nor the packages that
    # lie beside ours.
    for name in [name for name in sys.modules if name.partition(".")[0] == _PACKAGE]:
        del sys.modules[name]
    spec = importlib.util.spec_from_file_location(
        _PACKAGE, os.path.join(os.path.dirname(here), "__init__.py")
    )
    assert spec and spec.loader
    sys.modules[_PACKAGE] = package = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(package)

    protocol = importlib.import_module(f"{_PACKAGE}.cli.answer")
    message = json.loads(os.environ[protocol.REQUEST_VARIABLE])
    sys.path += message["paths"]
    with open(os.dup(1), "w", encoding="ascii") as pipe:
        version = ".".join(importlib.import_module("FreeCAD").Version()[:3])
        print(f"\n{protocol.VERSION}{version}", file=pipe, flush=True)
        if message["request"]:
            commands = importlib.import_module(f"{_PACKAGE}.cli.in_freecad")
            print(f"\n{protocol.STARTED}", file=pipe, flush=True)
            os.chdir(message["folder"])
            stage = functools.partial(importlib.import_module(f"{_PACKAGE}.cli.stages").begin_stage, pipe)
            print(f"\n{commands.answer_to(message['request'], stage).as_line()}", file=pipe)
    os._exit(0)  # It ends before FreeCAD saves its settings, of which we have changed some.


if not __package__:
    _run()
