"""The tabs of the check panel."""
