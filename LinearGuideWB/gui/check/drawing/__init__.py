"""A check's loads in the 3D view."""
