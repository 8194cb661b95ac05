"""Profile-rail linear guides for FreeCAD. Scripts use `LinearGuideWB.api`."""
