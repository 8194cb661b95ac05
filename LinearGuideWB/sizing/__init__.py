"""Block loads, life and selection, on plain data. Needs numpy and no FreeCAD."""
