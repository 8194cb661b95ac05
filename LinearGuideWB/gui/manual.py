"""Shows the manual that ships with the add-on. Few computers have a program that opens Markdown as pages."""

from __future__ import annotations

import functools
import re

import FreeCADGui

from .. import paths
from .widgets.controls import button, line_of
from .widgets.qt import QtCore, QtGui, QtWidgets, tr

_WIDTH, _HEIGHT = 900, 640
_WIDEST_PICTURE = 820


class _Pages(QtWidgets.QTextBrowser):
    def __init__(self) -> None:
        super().__init__()
        self.setOpenExternalLinks(True)
        self.sourceChanged.connect(self._go_to_heading)

    def loadResource(self, kind: int, url: QtCore.QUrl) -> object:
        """Loads a picture no wider than the page.

        Qt would show a picture at its full size, which is wider than the page.
        """
        place = self.source().resolved(url)
        if place.path().endswith(".png"):
            picture = QtGui.QImage(place.toLocalFile())
            if picture.isNull():  # Qt asks once more for a picture of the page that is being left.
                return None
            smooth = QtCore.Qt.TransformationMode.SmoothTransformation
            return picture.scaledToWidth(min(picture.width(), _WIDEST_PICTURE), smooth)
        return super().loadResource(kind, url)

    def _go_to_heading(self, url: QtCore.QUrl) -> None:
        """Scrolls to the heading that a link names. Qt gives Markdown's headings no anchors."""
        block = self.document().begin()
        while url.fragment() and block.isValid():
            anchor = re.sub(r"[^\w -]", "", block.text().lower()).replace(" ", "-")
            if block.blockFormat().headingLevel() and anchor == url.fragment():
                top = self.document().documentLayout().blockBoundingRect(block).top()
                self.verticalScrollBar().setValue(round(top))
                return
            block = block.next()


class Manual(QtWidgets.QDialog):
    """Shows the manual. It is not modal, so that its steps can be followed beside it."""

    def __init__(self) -> None:
        super().__init__(FreeCADGui.getMainWindow())
        self.setWindowTitle(tr("Linear Guides manual"))
        self.resize(_WIDTH, _HEIGHT)
        self.pages = _Pages()
        self.back = button(tr("Back"), tr("To the page before"), self.pages.backward)
        self.contents = button(tr("Contents"), tr("The list of all pages"), self.show_contents)
        self.pages.backwardAvailable.connect(self.back.setEnabled)
        layout = QtWidgets.QVBoxLayout(self)
        layout.addWidget(line_of(self.back, self.contents, None))
        layout.addWidget(self.pages)

    def show_contents(self) -> None:
        url = QtCore.QUrl.fromLocalFile(paths.data_path("README.md"))
        url.setFragment("manual")
        self.show()
        self.raise_()
        self.pages.setSource(url)


@functools.lru_cache(maxsize=1)
def manual() -> Manual:
    return Manual()
