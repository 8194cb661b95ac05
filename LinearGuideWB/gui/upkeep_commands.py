"""The commands for the example, the catalogs and the upkeep of documents."""

from __future__ import annotations

from .command import Command

COMMANDS: list[type[Command]] = []
