"""The parts that a report's pages are made of."""
