"""The bill of materials and the report."""
