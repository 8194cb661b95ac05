"""Part shapes from catalog rows."""
