"""A pyqtgraph plot in the program's style. pyqtgraph is slow to load: import this when a plot is shown."""

import html
import math
from collections.abc import Sequence
from typing import Any

import pyqtgraph as pg
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QWidget

from bearing_desktop.messages import formats
from bearing_desktop.ui.theme import Tone, colour
from bearing_desktop.ui.widgets.basics import column, label

_TICK_ROOM_PX = 24


class _Axis(pg.AxisItem):  # type: ignore[misc]
    """An axis whose numbers follow the locale."""

    def logTickValues(
        self, low: float, high: float, length_px: float, _usual: object
    ) -> list[tuple[float, list[float]]]:
        """Ticks at 1, 2 and 5, at whole decades, or at every few: as many as have room for a label."""
        room = length_px / (_TICK_ROOM_PX if self.orientation == "left" else 3 * _TICK_ROOM_PX)
        per_decade = room / max(high - low, 1e-9)
        digits = range(1, 10) if per_decade > 18 else (1, 2, 5) if per_decade > 3.3 else (1,)
        stride = math.ceil(1 / max(per_decade, 0.01))
        decades = range(math.floor(low / stride) * stride, math.ceil(high) + 1, stride)
        ticks = [
            tick
            for decade in decades
            for digit in digits
            if low <= (tick := decade + math.log10(digit)) <= high
        ]
        return [
            (stride, ticks if len(ticks) > 1 else [low + (high - low) * share for share in (0.1, 0.5, 0.9)])
        ]

    def tickStrings(self, values: Sequence[float], scale: float, spacing: float | None) -> list[str]:
        if not self.logMode:
            return [formats.number(round(value, 12), 6) for value in values]
        return [formats.number(10**value, in_full_below=1e6).removeprefix("1 × ") for value in values]


class Plot(QWidget):
    """Everything is given in real values, also on log axes. The line below shows those under the cursor."""

    def __init__(
        self, x_title: str, y_title: str, *, log_x: bool = False, log_y: bool = False, for_paper: bool = False
    ) -> None:
        super().__init__()
        self._titles, self._logs = (x_title, y_title), (log_x, log_y)
        self._dark = False if for_paper else None
        self.view = pg.PlotWidget(
            background=self.colour(Tone.PAPER), axisItems={"bottom": _Axis("bottom"), "left": _Axis("left")}
        )
        self.item = self.view.getPlotItem()
        for side, title in (("bottom", x_title), ("left", y_title)):
            axis = self.item.getAxis(side)
            axis.enableAutoSIPrefix(False)
            axis.setPen(self.colour(Tone.MUTED))
            axis.setTextPen(self.colour(Tone.TEXT))
            axis.setLabel(html.escape(title), color=self.colour(Tone.TEXT).name())
            axis.setStyle(maxTickLevel=1)
        self.item.getAxis("left").setWidth(
            self.fontMetrics().horizontalAdvance("000,000") + 2 * self.fontMetrics().height()
        )
        self.item.setLogMode(log_x, log_y)
        self.item.showGrid(True, True, 0.12)
        self.item.setMenuEnabled(False)
        self.item.setMouseEnabled(False, False)
        self.item.hideButtons()
        self.item.layout.setContentsMargins(4, 10, 14, 4)
        self.legend = self.item.addLegend(offset=(-8, 4), labelTextColor=self.colour(Tone.TEXT))
        self.view.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.view.setAccessibleName(f"{y_title} / {x_title}")
        self.view.scene().sigMouseMoved.connect(self._show_cursor)
        self.readout = label(" ", tone=Tone.MUTED)
        self.setLayout(column(self.view, self.readout, grow=self.view))

    def colour(self, tone: Tone) -> Any:
        return colour(tone, dark=self._dark)

    def clear(self) -> None:
        self.item.clear()
        self.readout.setText(" ")

    def curve(
        self, xs: Sequence[float], ys: Sequence[float], tone: Tone, name: str = "", *, dashed: bool = False
    ) -> Any:
        pen = pg.mkPen(self.colour(tone), width=2, style=Qt.PenStyle.DashLine if dashed else None)
        return self.item.plot(list(xs), list(ys), pen=pen, name=html.escape(name) or None, antialias=True)

    def points(self, xs: Sequence[float], ys: Sequence[float], tone: Tone, name: str = "") -> Any:
        return self.item.plot(
            list(xs),
            list(ys),
            pen=None,
            symbol="o",
            symbolSize=9,
            symbolBrush=self.colour(tone),
            symbolPen=self.colour(Tone.PAPER),
            name=html.escape(name) or None,
        )

    def line(
        self, value: float, tone: Tone, text: str = "", *, vertical: bool = True, at: float = 0.9
    ) -> Any:
        """A dashed line across the plot, with its text `at` that share of its length."""
        line = pg.InfiniteLine(
            self._placed(value, axis=0 if vertical else 1),
            angle=90 if vertical else 0,
            pen=pg.mkPen(self.colour(tone), style=Qt.PenStyle.DashLine),
            label=text.replace("{", "{{").replace("}", "}}") or None,
            labelOpts={"position": at, "color": self.colour(tone)},
        )
        self.item.addItem(line)
        return line

    def band(self, low_x: float, high_x: float, tone: Tone) -> Any:
        """Shade a range of x."""
        fill = self.colour(tone)
        fill.setAlpha(40)
        edges = (self._placed(low_x, axis=0), self._placed(high_x, axis=0))
        band = pg.LinearRegionItem(edges, brush=fill, pen=pg.mkPen(None), movable=False)
        self.item.addItem(band, ignoreBounds=True)
        return band

    def _placed(self, value: float, *, axis: int) -> float:
        return math.log10(value) if self._logs[axis] else value

    def cursor_text(self, x: float, y: float) -> str:
        return f"{self._titles[0]}: {formats.number(x)}     {self._titles[1]}: {formats.number(y)}"

    def _show_cursor(self, where: QPointF) -> None:
        if self.item.vb.sceneBoundingRect().contains(where):
            point = self.item.vb.mapSceneToView(where)
            x, y = (10**v if log else v for v, log in zip((point.x(), point.y()), self._logs, strict=True))
            self.readout.setText(self.cursor_text(x, y))

    def image(self, width_px: int, height_px: int) -> QImage:
        """The plot at twice that size, for a report."""
        self.view.setFixedSize(width_px, height_px)
        self.view.grab()  # a hidden widget takes its size only when drawn
        self.view.grab()  # and its axes theirs only after that
        # pyqtgraph's own exporter would leave the legend at half size.
        image = QImage(2 * width_px, 2 * height_px, QImage.Format.Format_RGB32)
        image.setDevicePixelRatio(2)
        QWidget.render(self.view, image)
        image.setDevicePixelRatio(1)
        return image
