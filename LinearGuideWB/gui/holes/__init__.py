"""The panels for mounting holes."""
