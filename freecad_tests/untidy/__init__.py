"""Seeded machines of plain solids, modelled as untidily as people share them, and a score for finding them.

`documents.build(seed)` gives a document with the truth about it, and `scoring.score` judges the product.
"""
