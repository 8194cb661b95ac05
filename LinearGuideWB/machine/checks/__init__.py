"""Reads what a check stores, and turns it into the duty of an axis."""
