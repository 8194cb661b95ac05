"""The check of a ball screw or a belt, and of its motor. docs/reference/drive.md has the method."""
