"""The calculation of a full report, with its numbers put in."""
