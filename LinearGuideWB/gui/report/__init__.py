"""The panel that writes a report."""
