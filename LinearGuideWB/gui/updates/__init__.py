"""The panel that takes up a newer catalog."""
