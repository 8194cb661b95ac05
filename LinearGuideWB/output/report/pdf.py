"""Sets the report's markup on A4 pages, with the Qt that FreeCAD ships. It needs no display."""

from __future__ import annotations

import functools
import locale
import math
import os
import sys
from typing import Iterator, Sequence
from xml.etree import ElementTree

import FreeCAD

from .markup import XLINK, Article
from .style import DRAWINGS, INKS, PAPER

# Debian's FreeCAD, imported as a library, lacks the folder of its PySide on the path.
sys.path.append(os.path.join(FreeCAD.getResourceDir(), "Ext"))

from PySide import QtCore, QtGui, QtSvg

# These are in the pixels of the style sheet, of which a page is 800 wide.
_PAGE, _LEFT, _TOP, _WIDTH, _HEIGHT = 800, 62, 44, 700, 1026
_LEAST_UNDER_A_HEADING = 70
_SHRINKING = (1.0, 0.95, 0.9, 0.85, 0.8)
_FONTS = ["Arial", "Liberation Sans", "Helvetica", "DejaVu Sans"]
# Qt knows no tags of HTML 5, and takes no size for a heading.
_TAGS = {"article": "div", "section": "div", "header": "div", "h1": "h2", "h2": "h3", "h3": "h4"}
ElementTree.register_namespace("xlink", XLINK)  # Qt goes by the prefix


def pdf_of(title: str, origin: str, articles: Sequence[Article]) -> bytes:
    if QtCore.QCoreApplication.instance() is None:
        _start_qt()
    buffer = QtCore.QBuffer()
    buffer.open(QtCore.QIODevice.OpenModeFlag.WriteOnly)
    writer = QtGui.QPdfWriter(buffer)
    writer.setTitle(title)
    writer.setCreator(origin)
    a4, upright = QtGui.QPageSize(QtGui.QPageSize.PageSizeId.A4), QtGui.QPageLayout.Orientation.Portrait
    writer.setPageLayout(QtGui.QPageLayout(a4, upright, QtCore.QMarginsF()))
    pages = [(text, page) for text in map(_Text, articles) for page in range(text.document.pageCount())]
    painter = QtGui.QPainter(writer)
    try:
        painter.scale(writer.width() / _PAGE, writer.width() / _PAGE)
        painter.setRenderHint(QtGui.QPainter.RenderHint.LosslessImageRendering)
        painter.translate(_LEFT, _TOP)
        for number, (text, page) in enumerate(pages, 1):
            if number > 1:
                writer.newPage()
            text.paint(painter, page)
            _paint_foot(painter, text.article, f"{origin} · page {number} of {len(pages)}")
    finally:
        painter.end()
    return bytes(buffer.data().data())


@functools.lru_cache(maxsize=1)  # The cache keeps the application alive.
def _start_qt() -> object:
    """Starts a Qt application.

    Qt has fonts only in an application. Windows and macOS need no display for one.
    """
    before = locale.setlocale(locale.LC_ALL)
    application = QtGui.QGuiApplication(
        ["", *(["-platform", "offscreen"] if sys.platform == "linux" else [])]
    )
    locale.setlocale(locale.LC_ALL, before)  # Qt takes the user's, whose decimal comma FreeCAD would misread
    return application


class _Text:
    """Lays out one article.

    Qt leaves room for each drawing, which is then painted there as vectors.
    """

    def __init__(self, article: Article) -> None:
        self.article = article
        self._drawings: list[bytes] = []
        root = ElementTree.fromstring(article.content)
        self._adapt(root, _WIDTH)
        markup = ElementTree.tostring(root, encoding="unicode", method="html")
        for self._scale in (*_SHRINKING, 1.0) if article.most_pages else (1.0,):
            self.document = _document(markup, len(self._drawings), self._scale)
            self._keep_headings_with_their_text()
            if self.document.pageCount() <= article.most_pages:
                break

    def paint(self, painter: QtGui.QPainter, page: int) -> None:
        size, layout = self.document.pageSize(), self.document.documentLayout()
        context = QtGui.QAbstractTextDocumentLayout.PaintContext()
        context.clip = QtCore.QRectF(-2, page * size.height(), size.width() + 4, size.height())
        palette = QtGui.QPalette()  # a dark theme's text would be white
        palette.setColor(QtGui.QPalette.ColorRole.Text, QtGui.QColor("#111"))
        context.palette = palette
        painter.save()
        painter.scale(self._scale, self._scale)
        painter.translate(0, -context.clip.top())
        painter.setClipRect(context.clip)
        layout.draw(painter, context)
        for drawing, place in self._places:
            if context.clip.contains(place.center()):
                QtSvg.QSvgRenderer(QtCore.QByteArray(drawing)).render(painter, place)
        painter.restore()

    def _adapt(self, element: ElementTree.Element, width: float) -> None:
        """Adapts an element to the part of HTML that Qt knows."""
        element.tag = _TAGS.get(element.tag, element.tag)
        if element.tag == "figure":
            drawing = element[0]
            _, _, wide, high = map(float, drawing.attrib["viewBox"].split())
            drawing.insert(0, ElementTree.fromstring(f"<style type='text/css'>{DRAWINGS}</style>"))
            drawing.attrib.update({"font-family": _FONTS[0], "font-size": "11"})
            self._drawings.append(ElementTree.tostring(drawing))
            element.clear()
            element.tag, element.attrib["align"] = "p", "center"
            size = {"width": str(math.floor(width)), "height": str(round(width * high / wide))}
            ElementTree.SubElement(element, "img", size, src=str(len(self._drawings) - 1))
            return
        is_pair = "pair" in element.get("class", "").split()
        for child in element:
            self._adapt(child, width / len(element) - 8 if is_pair else width)
        if is_pair:
            row = ElementTree.Element("tr")
            for child in element:
                ElementTree.SubElement(
                    row, "td", {"class": "half", "width": f"{100 // len(element)}%"}
                ).append(child)
            element.tag, element[:] = "table", [row]
        if element.tag == "table":
            element.attrib.update(width="100%", cellspacing="0")
        if element.get("class") == "n":
            element.attrib["align"] = "right"

    def _blocks(self) -> Iterator[QtGui.QTextBlock]:
        return map(self.document.findBlockByNumber, range(self.document.blockCount()))

    def _box(self, block: QtGui.QTextBlock) -> QtCore.QRectF:
        """Returns the box of a block of text.

        Its lines may have gone on to the next page. Qt crashes if asked for one that is not laid out.
        """
        self.document.pageCount()  # This finishes the layout.
        box = self.document.documentLayout().blockBoundingRect(block)
        return box.translated(0, block.layout().boundingRect().top())

    def _keep_headings_with_their_text(self) -> None:
        height = self.document.pageSize().height()
        for block in (block for block in self._blocks() if block.blockFormat().headingLevel()):
            top, following = self._box(block).top(), self._box(block.next()).top()
            if max(following, top + _LEAST_UNDER_A_HEADING) // height > top // height:
                broken = block.blockFormat()
                broken.setPageBreakPolicy(QtGui.QTextFormat.PageBreakFlag.PageBreak_AlwaysBefore)
                QtGui.QTextCursor(block).setBlockFormat(broken)

    @functools.cached_property
    def _places(self) -> list[tuple[bytes, QtCore.QRectF]]:
        places = []
        for block in (block for block in self._blocks() if block.text() == "\ufffc"):
            image = block.begin().fragment().charFormat().toImageFormat()
            if image.isValid():
                box, width = self._box(block), image.width()
                place = QtCore.QRectF(box.center().x() - width / 2, box.top(), width, image.height())
                places.append((self._drawings[int(image.name())], place))
        return places


def _document(markup: str, drawings: int, scale: float) -> QtGui.QTextDocument:
    document, blank = QtGui.QTextDocument(), QtGui.QPixmap(1, 1)
    blank.fill(QtGui.QColor("white"))
    for number in range(drawings):
        document.addResource(QtGui.QTextDocument.ResourceType.ImageResource, QtCore.QUrl(str(number)), blank)
    document.setDefaultFont(_font(12))
    document.setUseDesignMetrics(True)
    document.setDocumentMargin(0)
    document.setDefaultStyleSheet(PAPER)
    document.setHtml(markup)
    document.setPageSize(QtCore.QSizeF(_WIDTH / scale, round(_HEIGHT / scale)))
    return document


def _paint_foot(painter: QtGui.QPainter, article: Article, origin: str) -> None:
    """Paints the verdict at a page's foot, so that no loose page passes for more than it is."""
    painter.setFont(_font(10))
    metrics, base = QtGui.QFontMetricsF(_font(10)), _HEIGHT + 24
    start = _WIDTH - metrics.horizontalAdvance(origin)
    painter.setPen(QtGui.QColor("#444"))
    painter.drawText(QtCore.QPointF(start, base), origin)
    verdict = f"{article.status.upper()}: {article.name}"
    painter.setPen(QtGui.QColor(INKS[article.status]))
    painter.drawText(
        QtCore.QPointF(0, base), metrics.elidedText(verdict, QtCore.Qt.TextElideMode.ElideRight, start - 20)
    )


def _font(pixels: int) -> QtGui.QFont:
    font = QtGui.QFont(_FONTS[0])
    font.setFamilies(_FONTS)
    font.setPixelSize(pixels)
    font.setHintingPreference(QtGui.QFont.HintingPreference.PreferNoHinting)
    return font
