"""Where the parts stand, and how they touch."""
