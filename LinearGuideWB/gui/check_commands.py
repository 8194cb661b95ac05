"""The commands that check a guide, select one and export the results."""

from __future__ import annotations

from .command import Command

COMMANDS: list[type[Command]] = []
