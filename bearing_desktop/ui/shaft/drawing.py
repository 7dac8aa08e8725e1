"""The shaft's drawing: live in the helper, and as an image for reports."""

from PySide6.QtCore import QSizeF, Qt, Signal
from PySide6.QtGui import QFont, QFontMetricsF, QImage, QKeyEvent, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QApplication, QWidget

from bearing_desktop.core.errors import InputError
from bearing_desktop.loads.result import Solution
from bearing_desktop.loads.shaft import Shaft
from bearing_desktop.loads.statics import solve
from bearing_desktop.messages.language import _
from bearing_desktop.messages.sentences import sentence
from bearing_desktop.ui.shaft.figure import Figure, round_step
from bearing_desktop.ui.shaft.painting import FigurePainter
from bearing_desktop.ui.theme import Tone, colour, is_dark
from bearing_desktop.ui.widgets.basics import tooltip

_SMALLEST = QSizeF(440, 330)
_CENTRED = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
_REPORT_FONT_PX = 11


def shaft_image(shaft: Shaft, width_px: int, height_px: int) -> QImage:
    """The drawing in light colours. A larger image is the same drawing, sharper."""
    image = QImage(width_px, height_px, QImage.Format.Format_RGB32)
    image.fill(colour(Tone.PAPER, dark=False))
    zoom = min(width_px / _SMALLEST.width(), height_px / _SMALLEST.height())
    font = QFont(QApplication.font())
    font.setPixelSize(_REPORT_FONT_PX)
    with QPainter(image) as painter:
        painter.setFont(font)
        try:
            figure = Figure(shaft, solve(shaft), QSizeF(width_px, height_px) / zoom, QFontMetricsF(font))
        except InputError as error:
            painter.drawText(image.rect(), _CENTRED, sentence(error.note))
        else:
            painter.scale(zoom, zoom)
            FigurePainter(painter, figure, dark=False).paint()
    return image


class ShaftDrawing(QWidget):
    load_picked = Signal(int)
    load_moved = Signal(int, float)  # its index and its new x in mm

    def __init__(self) -> None:
        super().__init__()
        font = self.font()
        font.setPointSizeF(font.pointSizeF() * 0.92)
        self.setFont(font)
        self.setMinimumSize(round(_SMALLEST.width()), max(300, min(24 * self.fontMetrics().height(), 370)))
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAccessibleName(_("Drawing of the shaft"))
        tip = _(
            "Drag a load along the shaft, or move the chosen one with the arrow keys. Loads are above the "
            "shaft, the bearings' reactions below. A bearing with a solid ball takes the thrust."
        )
        self.setToolTip(tooltip(tip))
        self._solved: tuple[Shaft, Solution] | None = None
        self._message = ""
        self._selected: int | None = None
        # The figure, pointer and load place when a drag began: the scale holds still until it ends.
        self._drag: tuple[Figure, float, float] | None = None
        self._moved = False

    def show_shaft(self, shaft: Shaft, solution: Solution) -> None:
        self._solved = shaft, solution
        self.update()

    def show_message(self, text: str) -> None:
        self._solved, self._message = None, text
        self.update()

    def select(self, index: int | None) -> None:
        self._selected = index
        self.update()

    def figure(self) -> Figure | None:
        if self._solved is None:
            return None
        range_mm = self._drag[0].range_mm if self._drag else None
        return Figure(*self._solved, QSizeF(self.size()), QFontMetricsF(self.font()), range_mm)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setPen(colour(Tone.ACCENT if self.hasFocus() else Tone.LINE))
            painter.setBrush(colour(Tone.PAPER))
            painter.drawRect(self.rect().adjusted(0, 0, -1, -1))
            if figure := self.figure():
                FigurePainter(painter, figure, dark=is_dark(), selected=self._selected).paint()
            else:
                painter.setPen(colour(Tone.MUTED))
                painter.drawText(self.rect().adjusted(30, 10, -30, -10), _CENTRED, self._message)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        figure = self.figure()
        index = figure.load_at(event.position(), self._selected) if figure else None
        if figure and index is not None and event.button() == Qt.MouseButton.LeftButton:
            self._selected, self._moved = index, False
            self._drag = figure, event.position().x(), figure.shaft.loads[index].x_mm
            self.load_picked.emit(index)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._drag is None:
            figure = self.figure()
            over_load = figure is not None and figure.load_at(event.position()) is not None
            self.setCursor(Qt.CursorShape.SizeHorCursor if over_load else Qt.CursorShape.ArrowCursor)
            return
        figure, start_px, start_mm = self._drag
        moved_px = min(max(event.position().x(), 0), self.width()) - start_px
        # A click with an unsteady hand must not move a typed place.
        self._moved = self._moved or abs(moved_px) > 4
        if self._moved:
            self._move_to(figure, start_mm + moved_px / figure.px_per_mm)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._drag = None
        self.update()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        way = {int(Qt.Key.Key_Left): -1, int(Qt.Key.Key_Right): 1}.get(event.key())
        figure = self.figure()
        if way and figure and self._selected is not None:
            self._move_to(figure, figure.shaft.loads[self._selected].x_mm + way * _snap_mm(figure))
        else:
            super().keyPressEvent(event)

    def _move_to(self, figure: Figure, x_mm: float) -> None:
        self.load_moved.emit(self._selected, round(round(x_mm / _snap_mm(figure)) * _snap_mm(figure), 6))


def _snap_mm(figure: Figure) -> float:
    return round_step(2 / figure.px_per_mm)
