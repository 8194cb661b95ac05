"""Keeps the shipped catalogs in one pickle, which loads many times faster than their YAML.

The YAML files are the source. One that has changed since is read again, so the copy is never wrong, only
slow. `scripts/compile-catalogs` writes it. It ships with the code, and no user's file is ever unpickled.
"""

from __future__ import annotations

import dataclasses
import os
import pickle
import zlib
from pathlib import Path
from typing import Sequence

from .reader import CatalogFile, read_file

NAME = "compiled.pickle"
_PROTOCOL = 4  # Every Python of a supported FreeCAD reads it.


def read_files(folder: str, paths: Sequence[str]) -> tuple[CatalogFile, ...]:
    try:
        copy: dict[tuple[str, int], CatalogFile] = pickle.loads(Path(folder, NAME).read_bytes())
    except (OSError, EOFError, pickle.UnpicklingError, AttributeError, ImportError):
        copy = {}
    found = {path: copy.get(_key(folder, path)) for path in paths}
    return tuple(_moved(file, path) if file else read_file(path) for path, file in found.items())


def write_files(folder: str, paths: Sequence[str]) -> None:
    copy = {_key(folder, path): _moved(read_file(path), "") for path in paths}
    Path(folder, NAME).write_bytes(pickle.dumps(copy, _PROTOCOL))


def _key(folder: str, path: str) -> tuple[str, int]:
    content = Path(path).read_bytes().replace(b"\r", b"")  # Git may have changed the line ends.
    return os.path.relpath(path, folder).replace(os.sep, "/"), zlib.crc32(content)


def _moved(file: CatalogFile, path: str) -> CatalogFile:
    """Returns a compiled file with the path that it has here.

    Each message begins with the file's path, which differs from one install to the next.
    """
    errors, warnings = (
        [path + text[len(file.path) :] for text in texts] for texts in (file.errors, file.warnings)
    )
    return dataclasses.replace(file, path=path, errors=errors, warnings=warnings)
