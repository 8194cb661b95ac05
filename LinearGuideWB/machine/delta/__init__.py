"""Reads three towers, their arms and their effector as one closed loop."""
