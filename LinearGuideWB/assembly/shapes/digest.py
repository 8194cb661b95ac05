"""Tells whether two shapes that share nothing in memory are the same, by all of their geometry."""

from __future__ import annotations

import contextlib
import hashlib
import os
import uuid

import FreeCAD
import Part


def digest(shape: Part.Shape) -> str:
    """Returns a hash of all of the shape's geometry, with its placement."""
    return hashlib.sha256(_in_binary(shape) or shape.exportBrepToString().encode()).hexdigest()


def _in_binary(shape: Part.Shape) -> bytes:
    """Returns the shape in binary form, or nothing where that fails.

    That is several times quicker than the text form, but FreeCAD writes it only to a file.
    """
    path = os.path.join(FreeCAD.getUserCachePath(), f"linearguide-{uuid.uuid4().hex}.bin")
    try:
        shape.exportBinary(path)
        with open(path, "r+b", buffering=0) as file:
            written = file.read()
            # On a full disk FreeCAD writes what fits without a word, and two shapes may start alike.
            file.write(b".")
        return written
    except (OSError, RuntimeError):
        return b""
    finally:
        with contextlib.suppress(OSError):
            os.remove(path)
