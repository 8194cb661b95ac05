"""Assesses a machine: from its frozen data to results and rankings. It never imports FreeCAD."""
