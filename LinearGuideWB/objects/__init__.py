"""Document objects: their properties and their recompute."""
