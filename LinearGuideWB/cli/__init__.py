"""The `linearguide` command. This process never loads FreeCAD: a child does, so that it may crash."""

from __future__ import annotations

import contextlib
import json
import os
import sys
from typing import Any, Sequence, TextIO

from ..errors import LinearGuideError
from ..output.plain_text import plain
from .answer import BAD_INPUT, Answer, refusal
from .arguments import parse
from .child_process import Stopped

_INTERRUPTED = 130


def main(arguments: Sequence[str] | None = None) -> int:
    given = list(sys.argv[1:] if arguments is None else arguments)
    try:
        request = parse(given)
        wants_json, answer = request["json"], _answer(request)
    except LinearGuideError as error:
        wants_json, answer = "--json" in given, refusal(str(error))
    except KeyboardInterrupt:
        return _INTERRUPTED
    except Stopped as stop:
        return stop.exit_code
    if answer.code == BAD_INPUT:
        _print(f"linearguide: {plain(answer.text)}", sys.stderr)
    if wants_json:
        _print(json.dumps(answer.data, indent=2, allow_nan=False), sys.stdout)
    elif answer.code != BAD_INPUT:
        _print("\n".join(map(plain, answer.text.split("\n"))), sys.stdout)
    return answer.code


def _answer(request: dict[str, Any]) -> Answer:
    if request["command"] == "catalog":
        from .catalogs import catalog

        return catalog(request)
    from .document_file import require_sound
    from .launch import run_in_freecad

    if "file" in request:
        require_sound(request["file"], may_be_step=request["command"] == "scan")
    return run_in_freecad(request, _show_progress if request.get("checks") or sys.stderr.isatty() else None)


def _show_progress(text: str) -> None:
    _print(plain(text), sys.stderr)


def _print(text: str, stream: TextIO) -> None:
    encoding = getattr(stream, "encoding", None) or "utf-8"
    try:
        print(text.encode(encoding, "replace").decode(encoding), file=stream, flush=True)
    except BrokenPipeError:
        # That happens with `| head`. Python would complain again when it flushes at exit.
        with contextlib.suppress(OSError):
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
