"""Painting a laid-out figure."""

import math

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen, QPolygonF

from bearing_desktop.loads.kinds import DriveWheel, ShaftWeight, Weight
from bearing_desktop.messages import formats
from bearing_desktop.messages.language import _
from bearing_desktop.ui.shaft.figure import BEARING_PX, Arrow, Figure, Plane, round_step, shaft_ends_mm
from bearing_desktop.ui.shaft.labels import GAP_PX, Label
from bearing_desktop.ui.theme import Tone, colour

_HEAD_PX = 7
_TICKS_APART_PX = 56


class FigurePainter:
    def __init__(self, painter: QPainter, figure: Figure, *, dark: bool, selected: int | None = None) -> None:
        self._painter, self._figure, self._dark, self._selected = painter, figure, dark, selected

    def paint(self) -> None:
        self._painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for plane in self._figure.planes:
            self._title(plane)
            self._shaft(plane.axis_y)
        for label in self._figure.labels:
            self._label(label)
        for arrow in self._figure.arrows:
            self._arrow(arrow)
        self._ruler()

    def _colour(self, tone: Tone, alpha: int = 255) -> QColor:
        made = colour(tone, dark=self._dark)
        made.setAlpha(alpha)
        return made

    def _use(self, tone: Tone, width_px: float = 1, fill: Tone | None = None) -> None:
        self._painter.setPen(QPen(self._colour(tone), width_px))
        self._painter.setBrush(self._colour(fill) if fill else Qt.BrushStyle.NoBrush)

    def _title(self, plane: Plane) -> None:
        painter, figure = self._painter, self._figure
        self._use(Tone.LINE)
        if plane is not figure.planes[0]:
            painter.drawLine(QLineF(plane.box.topLeft(), plane.box.topRight()).translated(0, -1))
        self._use(Tone.MUTED)
        painter.drawText(plane.box, Qt.AlignmentFlag.AlignLeft, plane.title)
        if plane is figure.planes[0]:
            shock = formats.plain(figure.shaft.shock_factor)
            key = (
                _("with shock factor {factor}").format(factor=shock) if figure.shaft.shock_factor > 1 else ""
            )
        else:
            key = _("± is a rotating load") if any(arrow.rotating for arrow in figure.arrows) else ""
        if figure.metrics.horizontalAdvance(plane.title + key) + GAP_PX < plane.box.width():
            painter.drawText(plane.box, Qt.AlignmentFlag.AlignRight, key)

    def _shaft(self, axis_y: float) -> None:
        painter, figure, radius_px = self._painter, self._figure, self._figure.radius_px
        left_px, right_px = map(figure.x_px, shaft_ends_mm(figure.shaft))
        self._use(Tone.MUTED, fill=Tone.LINE)
        painter.drawRect(QRectF(left_px - 8, axis_y - radius_px, right_px - left_px + 16, 2 * radius_px))
        self._use(Tone.MUTED, fill=Tone.WINDOW)
        for load in figure.shaft.loads:
            if isinstance(load, DriveWheel | Weight):
                half_px = radius_px + (10 if isinstance(load, DriveWheel) else 5)
                hub = QRectF(figure.x_px(load.x_mm) - 6, axis_y - half_px, 12, 2 * half_px)
                painter.drawRoundedRect(hub, 2, 2)
        for support, load_on in zip(figure.shaft.supports, figure.solution.supports, strict=True):
            holds = support.locating or bool(figure.shaft.opposed_pair)
            self._bearing(figure.x_px(support.x_mm), figure.x_px(load_on.x_mm), axis_y, holds=holds)
        for index, load in enumerate(figure.shaft.loads):
            chosen = index == self._selected
            self._use(Tone.ACCENT, 1.3, Tone.ACCENT if chosen else Tone.PAPER)
            if chosen and isinstance(load, ShaftWeight):
                half_px = load.length_mm * figure.px_per_mm / 2
                painter.drawLine(QLineF(-half_px, 0, half_px, 0).translated(figure.x_px(load.x_mm), axis_y))
            if chosen or self._selected is None or load.x_mm != figure.shaft.loads[self._selected].x_mm:
                painter.drawEllipse(QPointF(figure.x_px(load.x_mm), axis_y), 3.5, 3.5)

    def _bearing(self, x_px: float, centre_px: float, axis_y: float, *, holds: bool) -> None:
        """A bearing that holds the shaft axially has a solid ball; a floating one, a hollow ball."""
        for side in (-1, 1):
            middle = QPointF(x_px, axis_y + side * (self._figure.radius_px + BEARING_PX / 2))
            self._use(Tone.TEXT, fill=Tone.PAPER)
            self._painter.drawRect(QRectF(-7, -BEARING_PX / 2, 14, BEARING_PX).translated(middle))
            self._use(Tone.TEXT, fill=Tone.TEXT if holds else Tone.PAPER)
            self._painter.drawEllipse(middle, 2.8, 2.8)
            if centre_px != x_px:
                self._painter.drawLine(middle, QPointF(centre_px, axis_y))

    def _label(self, label: Label) -> None:
        painter, anchor = self._painter, label.caption.anchor
        edge_y = label.box.bottom() if anchor.y() > label.box.bottom() else label.box.top()
        edge_x = min(max(anchor.x(), label.box.left() + 4), label.box.right() - 4)
        painter.setPen(QPen(self._colour(label.caption.tone, 130), 1, Qt.PenStyle.DotLine))
        painter.drawLine(QPointF(edge_x, edge_y), anchor)
        if self._selected is not None and label.caption.load_index == self._selected:
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(self._colour(Tone.ACCENT, 40))
            painter.drawRoundedRect(label.box.adjusted(-3, 0, 3, 0), 3, 3)
        self._use(label.caption.tone)
        painter.drawText(label.box, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextDontClip, label.text)

    def _arrow(self, arrow: Arrow) -> None:
        line = arrow.line
        along = (line.p2() - line.p1()) / line.length()
        across = QPointF(-along.y(), along.x())
        head_px = _HEAD_PX * (0.7 if arrow.rotating else 1)
        self._use(arrow.tone, 1.2 if arrow.rotating else 2)
        self._painter.drawLine(line.p1() + along, line.p2() - along * head_px)
        self._use(arrow.tone, 0.5, arrow.tone)
        for tip, way in [(line.p2(), 1), (line.p1(), -1)][: 1 + arrow.rotating]:
            base = tip - along * (way * head_px)
            self._painter.drawPolygon(
                QPolygonF([tip, base + across * head_px / 2, base - across * head_px / 2])
            )

    def _ruler(self) -> None:
        painter, figure = self._painter, self._figure
        low_mm, high_mm = figure.range_mm
        widest_px = max(
            figure.metrics.horizontalAdvance(formats.plain(round(end))) for end in figure.range_mm
        )
        step_mm = round_step(max(_TICKS_APART_PX, widest_px + 3 * GAP_PX) / figure.px_per_mm)
        self._use(Tone.MUTED)
        painter.drawLine(QLineF(figure.x_px(low_mm), figure.ruler_y, figure.x_px(high_mm), figure.ruler_y))
        line = QRectF(0, figure.ruler_y + 5, figure.size.width() - 4, figure.metrics.height())
        for count in range(math.ceil(low_mm / step_mm), math.floor(high_mm / step_mm) + 1):
            x_px = figure.x_px(count * step_mm)
            painter.drawLine(QLineF(x_px, figure.ruler_y, x_px, figure.ruler_y + 4))
            box = QRectF(x_px - 50, line.top(), 100, line.height())
            painter.drawText(box, Qt.AlignmentFlag.AlignCenter, formats.plain(count * step_mm))
        painter.drawText(line, Qt.AlignmentFlag.AlignRight, "mm")
