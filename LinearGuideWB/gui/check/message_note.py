"""A result's messages. A click on one that is about parts selects those."""

from __future__ import annotations

import html
from typing import Callable, Iterable, Sequence

from ...assembly.picks import Pick
from ...findings import Finding, Part
from ..widgets.basics import Note
from ..widgets.controls import listed
from ..widgets.qt import Qt, QtGui, tr


class MessageNote(Note):
    def __init__(self, select: Callable[[Sequence[Pick]], None], tint: str = "") -> None:
        super().__init__(tint)
        self._messages: list[str] = []
        flags = Qt.TextInteractionFlag
        self.setTextInteractionFlags(flags.TextSelectableByMouse | flags.LinksAccessibleByMouse)
        self._select = select
        self.linkActivated.connect(self._clicked)

    def tell(self, messages: Iterable[str]) -> None:
        self._messages = list(messages)
        has_links = any(map(_parts_of, self._messages))
        self.setText("")
        self.setTextFormat(Qt.TextFormat.RichText if has_links else Qt.TextFormat.PlainText)
        self.say(self._as_markup() if has_links else self.text())

    def text(self) -> str:
        return listed(self._messages)

    def _clicked(self, number: str) -> None:
        self.clearFocus()  # Otherwise each line of the message would keep a dotted frame.
        self._select([part.pick for part in _parts_of(self._messages[int(number)])])

    def _as_markup(self) -> str:
        self.ensurePolished()
        color = self.palette().color(QtGui.QPalette.ColorRole.WindowText).name()

        def line(number: int, message: str) -> str:
            text = html.escape(message)
            if not _parts_of(message):
                return text
            link = f'<a href="{number}" style="color: {color}; text-decoration: '
            return f'{link}none">{text} </a>{link}underline">{html.escape(tr("Select"))}</a>'

        return listed(line(*each) for each in enumerate(self._messages)).replace("\n", "<br>")


def _parts_of(message: str) -> Sequence[Part]:
    return message.parts if isinstance(message, Finding) else ()
