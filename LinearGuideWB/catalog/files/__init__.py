"""Reads and validates catalog files: YAML and CSV."""
