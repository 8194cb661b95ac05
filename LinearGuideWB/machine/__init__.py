"""Reads a document once, into frozen machines. It changes no part of the user's."""
