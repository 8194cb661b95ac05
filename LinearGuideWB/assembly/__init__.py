"""The instances in a document, and their mass."""
