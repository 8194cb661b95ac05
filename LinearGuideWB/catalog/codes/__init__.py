"""Writes and parses order codes."""
