"""The panel for the bill of materials."""
