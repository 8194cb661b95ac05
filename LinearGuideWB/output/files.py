"""Replaces a file only once the new one is complete."""

from __future__ import annotations

import contextlib
import os
import shutil
import stat
import sys
import uuid
from typing import Sequence

from ..errors import LinearGuideError, bad_value


def checked_path(path: object, suffixes: Sequence[str]) -> tuple[str, str]:
    """Returns the path as text, and its suffix in lower case. The suffix keeps an export off a document."""
    text = os.fspath(path) if isinstance(path, os.PathLike) else path
    suffix = os.path.splitext(text)[1].lower() if isinstance(text, str) and "\0" not in text else ""
    if not isinstance(text, str) or suffix not in suffixes:
        raise bad_value("The file", text, f"a path that ends in {' or '.join(suffixes)}")
    return text, suffix


def replace_file(path: str, content: bytes) -> None:
    target = os.path.realpath(path)
    draft = os.path.join(os.path.dirname(target), f".linearguide-{uuid.uuid4().hex}.tmp")
    try:
        obstacle = _obstacle(target)
        if obstacle:
            raise LinearGuideError(f"Cannot write {path}: {obstacle}.")
        with open(draft, "xb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        with contextlib.suppress(OSError):  # a new file, or a drive without modes
            shutil.copymode(target, draft)
        os.replace(draft, target)
    except PermissionError:
        raise LinearGuideError(
            f"Cannot write {path}: it is open in another program, or its folder is read-only."
        ) from None
    except OSError as error:
        raise LinearGuideError(f"Cannot write {path}: {error.strerror or error}.") from None
    finally:
        with contextlib.suppress(OSError):
            os.remove(draft)


def _obstacle(target: str) -> str:
    """Says what keeps a file from being replaced, or returns "".

    A rename would replace a file that is read-only or in use, so both are looked for first.
    """
    folder, name = os.path.split(target)
    if not os.path.isdir(folder):
        return "its folder does not exist"
    if not os.path.exists(target):
        return ""
    if not os.path.isfile(target):
        return "it is a folder or a device, not a file"
    if not (os.access(target, os.W_OK) and os.stat(target).st_mode & (stat.S_IWUSR | stat.S_IWGRP)):
        return "it is read-only"
    for lock in (f".~lock.{name}#", f"~${name}"):  # LibreOffice's and Excel's
        if os.path.exists(os.path.join(folder, lock)):
            return f"it is open in another program. Close it there, or delete the left-over {lock}"
    return "it is locked by another program" if _is_locked(target) else ""


def _is_locked(target: str) -> bool:
    if sys.platform == "win32":  # There the rename itself fails.
        return False
    import fcntl

    with open(target, "r+b") as file:
        for lock in (fcntl.flock, fcntl.lockf):
            try:
                lock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
                lock(file, fcntl.LOCK_UN)
            except OSError as error:  # any other than this one: the drive has no locks
                if isinstance(error, BlockingIOError):
                    return True
    return False
