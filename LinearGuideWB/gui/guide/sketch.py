"""A dimensioned sketch of a catalog row: from the front, and from above."""

from __future__ import annotations

from typing import Sequence

from ...catalog.model import Guide
from ...errors import LinearGuideError
from ...geometry import bolts, sections
from ...geometry.special import outlines
from ..widgets.qt import Qt, QtCore, QtGui, QtWidgets, tr
from ..widgets.quantities import number_text

_STEEL, _RAIL, _CAP, _OUTLINE = "#c3ccd4", "#8d99a4", "#35a060", "#39434c"
_GAP = 7  # pixels from a part to its dimension line
_LINES_HIGH = 8


class Sketch(QtWidgets.QLabel):
    """Shows the sketch. It is a label, because style sheets give those the theme's text color."""

    def __init__(self) -> None:
        super().__init__()
        self.guide: Guide | None = None
        self._block_length = 0.0
        self.setFixedHeight(_LINES_HIGH * self.fontMetrics().height())
        self.setToolTip(tr("From the front and from above, in mm"))

    def show_guide(self, guide: Guide, block_length: float) -> None:
        self.guide, self._block_length = guide, block_length
        self.update()

    def paintEvent(self, _: QtGui.QPaintEvent) -> None:
        if self.guide is None:
            return
        painter = QtGui.QPainter(self)
        painter.setRenderHint(QtGui.QPainter.RenderHint.Antialiasing)
        sheet = _Sheet(painter, self.palette().color(self.foregroundRole()), self.width(), self.height())
        try:
            if self.guide.block_spec and self.guide.special_form:
                _draw_special_block(sheet, self.guide, self._block_length)
            elif self.guide.block_spec:
                _draw_block(sheet, self.guide, self._block_length)
            else:
                _draw_rail(sheet, self.guide)
        except LinearGuideError:
            pass  # a row that gives no shape; the panel says why
        finally:
            painter.end()


class _Sheet:
    """Holds two views side by side, each with its origin in its middle and its Y up."""

    def __init__(self, painter: QtGui.QPainter, ink: QtGui.QColor, width: int, height: int) -> None:
        self._painter, self._ink, self._width, self._height = painter, ink, width, height
        self._line = painter.fontMetrics().height()
        self._x, self._scale = 0.0, 1.0

    def view(self, start: float, end: float, width: float, height: float) -> None:
        """Fits a part of that size between these shares of the sheet's width."""
        margin = 2 * (self._line + _GAP + 3)
        self._x = self._width * (start + end) / 2
        self._scale = max(
            min((self._width * (end - start) - margin) / width, (self._height - margin) / height), 0.01
        )

    def shape(self, points: Sequence[tuple[float, float]], color: str) -> None:
        self._fill(color)
        self._painter.drawPolygon(QtGui.QPolygonF([self._at(x, y) for x, y in points]))

    def box(self, width: float, height: float, color: str) -> None:
        self.shape([(x * width / 2, y * height / 2) for x, y in ((-1, -1), (1, -1), (1, 1), (-1, 1))], color)

    def hole(self, x: float, y: float, diameter: float, color: str = _OUTLINE) -> None:
        self._fill(color)
        self._painter.drawEllipse(self._at(x, y), diameter * self._scale / 2, diameter * self._scale / 2)

    def across(self, name: str, start: float, end: float, y: float) -> None:
        """Draws a level dimension, outside the part's edge at y."""
        self._dimension(name, end - start, self._at((start + end) / 2, y), 0, y > 0)

    def upright(self, name: str, start: float, end: float, x: float) -> None:
        self._dimension(name, end - start, self._at(x, (start + end) / 2), -90, x < 0)

    def _dimension(self, name: str, size: float, middle: QtCore.QPointF, turn: int, is_above: bool) -> None:
        if size <= 0:
            return
        painter, half, out = self._painter, size * self._scale / 2, -_GAP if is_above else _GAP
        painter.save()
        painter.translate(middle)
        painter.rotate(turn)
        painter.setPen(QtGui.QPen(self._ink, 0.8))
        painter.drawLine(QtCore.QLineF(-half, out, half, out))
        for end in (-half, half):
            painter.drawLine(QtCore.QLineF(end, out * 0.3, end, out * 1.4))
        room = QtCore.QRectF(-100, out - self._line - 1 if is_above else out + 2, 200, self._line)
        option = QtGui.QTextOption(Qt.AlignmentFlag.AlignCenter)
        painter.drawText(room, f"{name} {number_text(size)}".strip(), option)
        painter.restore()

    def _fill(self, color: str) -> None:
        self._painter.setPen(QtGui.QPen(QtGui.QColor(_OUTLINE), 1))
        self._painter.setBrush(QtGui.QColor(color))

    def _at(self, x: float, y: float) -> QtCore.QPointF:
        return QtCore.QPointF(self._x + x * self._scale, self._height / 2 - y * self._scale)


def _draw_block(sheet: _Sheet, guide: Guide, length: float) -> None:
    block, rail = guide.block, guide.rail
    diameter = block.through_hole or bolts.tap_drill(block.thread)
    side, top = block.width / 2, block.height / 2
    body = sections.around_channel(
        sections.body_half(guide, diameter), sections.channel_half(guide, sections.running_gap(guide))
    )
    sheet.view(0, 0.45, block.width, block.height)
    sheet.shape([(c.y, c.z - top) for c in sections.whole(sections.rail_half(guide))], _RAIL)
    sheet.shape([(c.y, c.z - top) for c in body], _STEEL)
    sheet.across("W", -side, side, top)
    sheet.across("", -rail.width / 2, rail.width / 2, -top)
    sheet.upright("H", -top, top, -side)
    sheet.upright("", -top, rail.height - top, side)

    along, across = block.hole_spacing_along / 2, block.hole_spacing_across / 2
    sheet.view(0.45, 1, length, block.width)
    sheet.box(length, 2 * sections.cap_half(guide, sections.body_half(guide, diameter))[0].y, _CAP)
    sheet.box(block.body_length, block.width, _STEEL)
    for x, y in bolts.block_hole_positions(guide):
        sheet.hole(x, y, diameter)
    sheet.across("L", -length / 2, length / 2, side)
    sheet.across("", -along, along, -side)
    sheet.upright("", -across, across, length / 2)


def _draw_special_block(sheet: _Sheet, guide: Guide, length: float) -> None:
    block, left = guide.block, guide.reference_side
    side, top = block.width / 2, block.height / 2
    rail, rack = outlines.rail_outline(guide), outlines.rack_outline(guide)
    right = max(left + block.width, *(corner.y for corner in (*rail, *rack)))
    middle = (left + right) / 2

    sheet.view(0, 0.45, right - left, block.height)
    of_the_rail = ((outline, _RAIL) for outline in (rail, outlines.web_outline(guide), rack))
    for outline, color in ((outlines.block_outline(guide), _STEEL), *of_the_rail):
        sheet.shape([(c.y - middle, c.z - top) for c in outline], color)
    sheet.across("W", left - middle, left + block.width - middle, top)
    sheet.upright("H", -top, top, left - middle)

    sheet.view(0.45, 1, length, block.width)
    sheet.box(length, 0.9 * block.width, _CAP)
    sheet.box(block.body_length, block.width, _STEEL)
    for x, y, z in guide.block_holes():
        if z == block.height:
            sheet.hole(x, y - left - side, outlines.hole_diameter(guide))
    sheet.across("L", -length / 2, length / 2, side)
    sheet.across("", -block.hole_spacing_along / 2, block.hole_spacing_along / 2, -side)


def _draw_rail(sheet: _Sheet, guide: Guide) -> None:
    rail = guide.rail
    side, top = rail.width / 2, rail.height / 2
    sheet.view(0, 0.35 if rail.has_even_holes else 1, rail.foot_width or rail.width, rail.height)
    sheet.shape([(c.y, c.z - top) for c in outlines.rail_outline(guide)], _RAIL)
    sheet.across("W", -side, side, top)
    sheet.upright("H", -top, top, -(rail.foot_width or rail.width) / 2)
    if not rail.has_even_holes:
        return

    half = rail.pitch / 2 + rail.end_distance
    sheet.view(0.35, 1, 2 * half, rail.width)
    sheet.box(2 * half, rail.width, _RAIL)
    for x in (-rail.pitch / 2, rail.pitch / 2):
        for y in bolts.rail_hole_offsets(guide):
            sheet.hole(x, y, rail.counterbore_diameter, _STEEL)
            sheet.hole(x, y, rail.hole_diameter)
    sheet.across("F", -rail.pitch / 2, rail.pitch / 2, side)
    sheet.across("G", -half, -rail.pitch / 2, -side)
    sheet.upright("", -rail.hole_row_spacing / 2, rail.hole_row_spacing / 2, half)
