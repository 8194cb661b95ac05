"""The panel that adds and edits an axis, a rail or a block."""
