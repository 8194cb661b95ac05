"""FreeCAD runs this at every start. It restores a document's objects only from a package that it knows."""

import LinearGuideWB  # noqa: F401
