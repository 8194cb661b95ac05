"""The panel that ranks the catalogs' models for a check."""
