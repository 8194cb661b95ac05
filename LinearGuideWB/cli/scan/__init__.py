"""`linearguide scan`: from a STEP file or a document to its guides, and on request to their verdicts."""
