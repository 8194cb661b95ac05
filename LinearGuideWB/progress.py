"""How long work tells of its progress."""

from typing import Callable

Progress = Callable[[int, int], None]  # is called with the steps done, and their total
