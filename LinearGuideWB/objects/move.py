"""The move object."""

from ..document.move_fields import MoveInputs


class Move(MoveInputs):
    """One more motion in a check's duty cycle."""
