"""Where rails and blocks stand: lengths, holes, spans and the stroke."""
