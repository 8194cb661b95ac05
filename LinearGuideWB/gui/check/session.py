"""What the pages of the check panel share: the check, and the edits that wait to be written."""

from __future__ import annotations

from typing import Any, Callable, Hashable, Mapping

import FreeCAD

from ...assembly import kinds
from ...checking.result import Result
from ...editing import edits
from ...errors import LinearGuideError
from ..widgets.qt import QtWidgets
from .picking import Picker


def write(obj: FreeCAD.DocumentObject, arguments: Mapping[str, object]) -> None:
    """Works like `api.edit`, but without its recompute, which could not be cancelled."""
    changes = edits.checked_edit(obj, arguments)
    edits.PROXIES[kinds.kind_of(obj)].write(obj, changes)


class Session:
    def __init__(
        self,
        doc: FreeCAD.Document,
        check: FreeCAD.DocumentObject | None,
        schedule: Callable[[], None],
        act: Callable[[Callable[[], object]], None],
    ) -> None:
        """`schedule` asks for an update, and `act` makes a change at once and then updates."""
        self.check: FreeCAD.DocumentObject | Any = check  # It is None only until the first calculation.
        self.act = act
        self.is_new = check is None
        self.turn_to: Callable[[FreeCAD.DocumentObject], None] = (
            lambda _: None
        )  # gives up a new check for that one
        self.picker = Picker(doc, act)
        self._schedule = schedule
        self._waiting: dict[Hashable, Callable[[], None]] = {}

    def defer(self, key: Hashable, change: Callable[[], None]) -> None:
        """Keeps a typed change for the next update.

        A change that fails is tried again at each update, until it is replaced.
        """
        self._waiting[key] = change
        self._schedule()

    @property
    def has_waiting(self) -> bool:
        return bool(self._waiting)

    def is_waiting(self, key: Hashable) -> bool:
        return key in self._waiting

    def flush(self) -> None:
        """Writes the waiting changes, before a form turns to another object."""
        if self._waiting:
            self.act(lambda: None)

    def drop(self, key: Hashable) -> None:
        if self._waiting.pop(key, None):
            self._schedule()

    def write_waiting(self) -> None:
        """Writes the waiting changes, and raises the first error after all else is written."""
        errors = []
        for key, change in list(self._waiting.items()):
            try:
                change()
                del self._waiting[key]
            except LinearGuideError as error:
                errors.append(error)
        if errors:
            raise errors[0]


class Page(QtWidgets.QWidget):
    """Each tab of the panel is one page."""

    def __init__(self, session: Session, title: str) -> None:
        super().__init__()
        self.session, self.title = session, title
        self.column = QtWidgets.QVBoxLayout(self)
        self.column.setContentsMargins(6, 4, 6, 4)
        self.column.setSpacing(4)

    def refresh(self, result: Result) -> None:
        """Shows the check in its present state."""
        raise NotImplementedError
