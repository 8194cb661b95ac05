"""The bolts of rails and blocks: what they hold, and whether they can be put in."""
