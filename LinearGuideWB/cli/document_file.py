"""Refuses a damaged document. FreeCAD would open as much of it as it can, and say little."""

from __future__ import annotations

import os
import zipfile
import zlib
from xml.parsers import expat

from ..errors import LinearGuideError

LARGEST_CONTENT = 16 * 2**30  # bytes, unpacked
_INDEX = "Document.xml"


def require_sound(path: str) -> None:
    if not os.path.isfile(path):
        raise LinearGuideError(f"{path} {'is not a file' if os.path.exists(path) else 'does not exist'}.")
    try:
        with zipfile.ZipFile(path) as archive:
            fault = _fault_in(archive)
    except PermissionError:
        raise LinearGuideError(f"{path} cannot be read: permission is denied.") from None
    except expat.ExpatError as error:
        fault = f"its {_INDEX} is broken at line {error.lineno}"
    except (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, ValueError, LookupError):
        fault = "it cannot be unpacked"
    if fault:
        raise LinearGuideError(f"{path} is damaged, or is no FreeCAD document: {fault}.")


def _fault_in(archive: zipfile.ZipFile) -> str:
    if _INDEX not in archive.namelist():
        return f"it has no {_INDEX}"
    if sum(member.file_size for member in archive.infolist()) > LARGEST_CONTENT:
        return f"it unpacks to over {LARGEST_CONTENT // 2**30} GiB"
    broken = archive.testzip()
    if broken:
        return f"its {broken} fails the checksum"
    shapes = set()
    parser = expat.ParserCreate()
    parser.StartElementHandler = lambda tag, values: shapes.add(
        tag in ("Part", "Mesh") and values.get("file")
    )
    with archive.open(_INDEX) as index:
        parser.ParseFile(index)
    missing = sorted(str(name) for name in shapes.difference(archive.namelist()) if name)
    return f"its {missing[0]} is missing" if missing else ""
