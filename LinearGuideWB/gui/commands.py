"""The commands that add, place and move guides."""

from __future__ import annotations

from .command import Command

COMMANDS: list[type[Command]] = []
