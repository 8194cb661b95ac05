"""The loads and limits of the special forms."""
