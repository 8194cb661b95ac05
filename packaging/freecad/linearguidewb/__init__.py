"""FreeCAD imports each `freecad.*` package at its start, and so finds the workbench that pip has installed.

It restores a document's objects only from a package that it knows.
"""

import LinearGuideWB  # noqa: F401
