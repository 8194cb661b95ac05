"""What each kind of FreeCAD object holds or shows, as the walk needs to know it."""
