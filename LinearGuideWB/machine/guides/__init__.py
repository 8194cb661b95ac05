"""Where a carriage's rails and blocks stand, and what they are bolted to."""
