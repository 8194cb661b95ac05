"""What a user's action does to a document."""
