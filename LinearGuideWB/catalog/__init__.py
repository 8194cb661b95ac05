"""Vendor catalogs and order codes. Needs no FreeCAD."""
