"""Profile-rail linear guides for FreeCAD. Scripts use `LinearGuideWB.api`."""

__version__ = "1.0.0"
