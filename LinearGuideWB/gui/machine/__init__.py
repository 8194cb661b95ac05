"""The panel of a whole machine: what its axes share, and the verdict of each."""
