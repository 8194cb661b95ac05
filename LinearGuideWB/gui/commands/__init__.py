"""The entries of the menu and the toolbar."""
