"""Reads a guide as parts lists and shops write it, such as "2x HGR20 1000mm + 4x HGH20CA".

Model, length and counts are taken, and other words are passed over. Where two readings remain, it asks.
"""
