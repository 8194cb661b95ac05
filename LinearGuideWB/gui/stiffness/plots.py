"""Paints charts one below the other, with one key for all."""

from __future__ import annotations

from typing import Sequence

from ...output.charts import GRID, MARK, PENS, Chart, Stroke, Text, drawn
from ..widgets.qt import Qt, QtCore, QtGui, QtWidgets
from ..widgets.quantities import number_text

_CHART_HEIGHT, _KEY_HEIGHT, _KEY_LINE, _FONT_PIXELS = 160, 18, 26, 11
_CURVE_WIDTH = 1.8


class Plots(QtWidgets.QWidget):
    """Paints charts on white in any theme, as in the report."""

    def __init__(self) -> None:
        super().__init__()
        self.charts: Sequence[Chart] = ()

    def show_charts(self, charts: Sequence[Chart]) -> None:
        self.charts = charts
        self.setFixedHeight(_KEY_HEIGHT + _CHART_HEIGHT * len(charts))
        self.update()

    def paintEvent(self, event: QtGui.QPaintEvent) -> None:
        painter = QtGui.QPainter(self)
        try:
            painter.fillRect(self.rect(), QtGui.QColor("white"))
            painter.setRenderHint(QtGui.QPainter.RenderHint.Antialiasing)
            painter.translate(4, 2)
            if self.charts:
                _paint_key(painter, max(self.charts, key=lambda chart: len(chart.curves)))
            painter.translate(0, _KEY_HEIGHT - 2)
            for chart in self.charts:
                for part in drawn(chart, self.width() - 8, _CHART_HEIGHT, lambda it: number_text(it, 4)):
                    if isinstance(part, Text):
                        _write(painter, part)
                    else:
                        _stroke(painter, part)
                painter.translate(0, _CHART_HEIGHT)
        finally:
            painter.end()


def _paint_key(painter: QtGui.QPainter, chart: Chart) -> None:
    left = 0.0
    for pen, curve in enumerate(chart.curves):
        _stroke(painter, Stroke([(left, 7), (left + _KEY_LINE, 7)], pen))
        left += _write(painter, Text(curve.name, left + _KEY_LINE + 4, 11)) + 2 * _KEY_LINE


def _stroke(painter: QtGui.QPainter, stroke: Stroke) -> None:
    if isinstance(stroke.style, str):
        color, dashes = {GRID: ("#dddddd", ()), MARK: ("#333333", (3, 3))}.get(stroke.style, ("#555555", ()))
        pen = QtGui.QPen(QtGui.QColor(color), 1)
    else:
        color, dashes = PENS[stroke.style]
        pen = QtGui.QPen(QtGui.QColor(color), _CURVE_WIDTH)
    pen.setCapStyle(Qt.PenCapStyle.FlatCap)
    if dashes:
        pen.setDashPattern([dash / pen.widthF() for dash in dashes])
    painter.setPen(pen)
    painter.drawPolyline(QtGui.QPolygonF([QtCore.QPointF(x, y) for x, y in stroke.points]))


def _write(painter: QtGui.QPainter, text: Text) -> float:
    """Paints a text, and returns its width."""
    font = painter.font()
    font.setPixelSize(_FONT_PIXELS)
    font.setBold(text.style == "title")
    painter.setFont(font)
    painter.setPen(QtGui.QColor("#111111"))
    width = float(painter.fontMetrics().horizontalAdvance(text.text))
    left = text.x - width * {"middle": 0.5, "end": 1.0}.get(text.anchor, 0.0)
    painter.drawText(QtCore.QPointF(left, text.y), text.text)
    return width
