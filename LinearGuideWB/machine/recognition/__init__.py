"""Which solids of a document are guides, and what rides on them. It changes nothing."""
