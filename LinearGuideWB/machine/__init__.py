"""Reads a document once, into frozen machines. It changes nothing."""
