"""The bill of materials and the report, from the window."""
