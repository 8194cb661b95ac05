"""The mass and center of mass of the instances that a walk finds."""
