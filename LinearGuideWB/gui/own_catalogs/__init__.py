"""The dialog for the user's own catalogs."""
