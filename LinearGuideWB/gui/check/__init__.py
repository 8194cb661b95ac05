"""The check panel, and how checks, loads and moves show in the tree and the 3D view."""
