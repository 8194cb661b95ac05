"""`linearguide catalog`. It needs no FreeCAD."""

from __future__ import annotations

from typing import Any, Mapping, Sequence

from ..catalog.files.reader import read_file
from ..catalog.lookup import look_up
from ..errors import LinearGuideError
from ..output.plain_text import plain
from .answer import NOT_PASSED, PASSED, Answer


def catalog(request: Mapping[str, Any]) -> Answer:
    if request["validate"] and request["text"]:
        raise LinearGuideError("Give a search text or --validate, not both.")
    if request["validate"]:
        return _validate(request["validate"])
    found = look_up(" ".join(request["text"]))
    return Answer(PASSED, found.data, found.text)


def _validate(paths: Sequence[str]) -> Answer:
    files, lines = [], []
    for path in paths:
        found = read_file(path)
        counts = {"blocks": len(found.guides), "rails": len(found.rails)}
        files.append({"file": path, **counts, "errors": list(found.errors), "warnings": list(found.warnings)})
        lines += [f"error: {text}" for text in found.errors] + [f"warning: {text}" for text in found.warnings]
        lines.append(
            f"{path}: {len(found.guides)} blocks, {len(found.rails)} rails, "
            f"{len(found.errors)} errors, {len(found.warnings)} warnings"
        )
    failed = any(file["errors"] for file in files)
    return Answer(NOT_PASSED if failed else PASSED, {"files": files}, "\n".join(map(plain, lines)))
