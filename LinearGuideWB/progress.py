"""The type of the callback by which long work reports its progress."""

from typing import Callable

Progress = Callable[[int, int], None]  # is called with the steps done, and their total
