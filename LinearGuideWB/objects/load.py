"""The load object."""

from ..document.load_fields import LoadInputs


class Load(LoadInputs):
    """Stands for a payload, a process force or a rare static case on a check's carriage."""
