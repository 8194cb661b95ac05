"""The move object."""

from ..document.move_fields import MoveInputs


class Move(MoveInputs):
    """Stands for one more motion in a check's duty cycle."""
