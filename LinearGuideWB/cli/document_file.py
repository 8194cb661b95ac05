"""Refuses a damaged document before FreeCAD starts."""

from __future__ import annotations

import os

from ..assembly.files.index import Damaged, Index
from ..errors import LinearGuideError
from .scan.step_file import is_step


def require_sound(path: str, may_be_step: bool = False) -> None:
    if not os.path.isfile(path):
        raise LinearGuideError(f"{path} {'is not a file' if os.path.exists(path) else 'does not exist'}.")
    try:
        if may_be_step and is_step(path):
            open(path, "rb").close()  # FreeCAD's process unpacks and tests it.
        else:
            Index(path)
    except PermissionError:
        raise LinearGuideError(f"{path} cannot be read: permission is denied.") from None
    except OSError as error:
        raise LinearGuideError(f"{path} cannot be read: {error.strerror}.") from None
    except Damaged as fault:
        raise LinearGuideError(f"{path} is damaged, or is no FreeCAD document: {fault}.") from None
