"""Takes a STEP file out of its archive, and refuses one that is not whole."""

from __future__ import annotations

import gzip
import os
import posixpath
import zipfile
import zlib
from typing import IO

from ...assembly.files.index import LARGEST_CONTENT
from ...errors import LinearGuideError
from ...findings import named

_STEP, _ARCHIVES = (".step", ".stp", ".stpz", ".stepz"), (".zip", ".step.gz", ".stp.gz")
_START, _END = b"ISO-10303-21;", b"END-ISO-10303-21;"
_GZIP, _ZIP = b"\x1f\x8b", b"PK"
_ENDS, _CHUNK = 4096, 2**20  # bytes
_MOST_LAYERS = 2  # A zip may hold a .stpZ.


def is_step(path: str) -> bool:
    return path.lower().endswith((*_STEP, *_ARCHIVES))


def plain_step(path: str, folder: str) -> str:
    """Returns the path of the STEP text, which is unpacked into the folder where the file is an archive."""
    current = path
    for layer in range(_MOST_LAYERS):
        with open(current, "rb") as file:
            signature = file.read(2)
        if signature not in (_GZIP, _ZIP):  # Programs disagree on which of the two a .stpZ is.
            break
        packed, current = current, os.path.join(folder, f"unpacked{layer}.step")
        try:
            with _content_of(packed, signature, path) as content:
                _copy(content, current, path)
        except (zipfile.BadZipFile, gzip.BadGzipFile, zlib.error, EOFError) as error:
            raise LinearGuideError(f"{path} is damaged: {error}.") from None
        except RuntimeError:
            raise LinearGuideError(
                f"{path} has a password or an unusual compression. Unpack it, and give the STEP file."
            ) from None
    _require_whole(current, path)
    return current


def _content_of(packed: str, signature: bytes, name: str) -> IO[bytes] | gzip.GzipFile:
    if signature == _GZIP:
        return gzip.open(packed)
    with zipfile.ZipFile(packed) as archive:
        # macOS adds a hidden file of the same name and suffix for each file.
        members = [
            member
            for member in archive.namelist()
            if member.lower().endswith(_STEP) and not posixpath.basename(member).startswith("._")
            if "__MACOSX" not in member.split("/")
        ]
        if not members:
            raise LinearGuideError(f"{name} holds no STEP file.")
        if members[1:]:
            raise LinearGuideError(
                f"{name} holds {len(members)} STEP files: {named(members)}. "
                "Unpack it, and give that of the whole machine."
            )
        return archive.open(members[0])


def _copy(content: IO[bytes] | gzip.GzipFile, target: str, name: str) -> None:
    with open(target, "wb") as file:
        while chunk := content.read(_CHUNK):
            file.write(chunk)
            if file.tell() > LARGEST_CONTENT:
                raise LinearGuideError(f"{name} unpacks to over {LARGEST_CONTENT // 2**30} GiB.")


def _require_whole(path: str, name: str) -> None:
    """Raises for a STEP file that is cut off. FreeCAD would read what it can of one, and say nothing."""
    with open(path, "rb") as file:
        start = file.read(_ENDS)
        file.seek(max(os.path.getsize(path) - _ENDS, 0))
        end = file.read()
    if _START not in start:
        raise LinearGuideError(f"{name} is no {'zip' if name.lower().endswith('.zip') else 'STEP'} file.")
    if _END not in end:
        raise LinearGuideError(f"{name} is damaged: its end is missing.")
