"""The one observer of FreeCAD's documents, and what is remembered of them until they change."""
