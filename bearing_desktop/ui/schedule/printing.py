"""A table as a PDF for A4, with its header on every page."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QFont, QPainter, QPdfWriter, QPen

from bearing_desktop.core.progress import Progress
from bearing_desktop.ui.pdf import writing_pdf
from bearing_desktop.ui.schedule.tab import Printout
from bearing_desktop.ui.theme import Tone, colour

_DOTS_PER_INCH = 144
_PAD = 5
_TEXT_PT, _TITLE_PT = 8, 13
_WRAPPED = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignTop | Qt.TextFlag.TextWordWrap


class _Pages:
    def __init__(
        self, writer: QPdfWriter, painter: QPainter, title: str, subtitle: str, table: Printout
    ) -> None:
        self._writer, self._painter, self._title, self._subtitle = writer, painter, title, subtitle
        self._headers = [name.replace("\n", " ") for name, _share in table.columns]
        total = sum(share for _name, share in table.columns)
        self._widths = [writer.width() * share / total for _name, share in table.columns]
        self._rule = QPen(colour(Tone.MUTED, dark=False), 0.6)
        self._ink = colour(Tone.TEXT, dark=False)
        self._number = 0
        self._y = 0.0
        self._begin_page()

    def _set_font(self, size_pt: int, *, bold: bool = False) -> None:
        font = QFont()
        font.setPointSize(size_pt)
        font.setBold(bold)
        self._painter.setFont(font)

    def _begin_page(self) -> None:
        self._number += 1
        self._y = 0.0
        width = self._writer.width()
        self._painter.setPen(self._ink)
        self._set_font(_TEXT_PT)
        self._painter.drawText(QRectF(0, 0, width, 40), Qt.AlignmentFlag.AlignRight, str(self._number))
        for text, size_pt in ((self._title, _TITLE_PT), (self._subtitle, _TEXT_PT + 1)):
            self._set_font(size_pt, bold=size_pt == _TITLE_PT)
            self._y += (
                self._painter.drawText(QRectF(0, self._y, width - 80, 120), _WRAPPED, text).height() + _PAD
            )
        self._set_font(_TEXT_PT, bold=True)
        height = self._height_of(self._headers)
        self._painter.fillRect(QRectF(0, self._y, width, height), colour(Tone.LINE, dark=False).lighter(112))
        self._draw(self._headers, height)
        self._set_font(_TEXT_PT)

    def _height_of(self, cells: Sequence[str]) -> float:
        boxes = (
            self._painter.boundingRect(QRectF(0, 0, width - 2 * _PAD, 0), _WRAPPED, text)
            for text, width in zip(cells, self._widths, strict=True)
        )
        return min(max(box.height() for box in boxes) + 2 * _PAD, 0.7 * self._writer.height())

    def _draw(self, cells: Sequence[str], height: float) -> None:
        x = 0.0
        for text, width in zip(cells, self._widths, strict=True):
            box = QRectF(x, self._y, width, height)
            self._painter.setPen(self._rule)
            self._painter.drawRect(box)
            self._painter.setPen(self._ink)
            self._painter.drawText(box.adjusted(_PAD, _PAD, -_PAD, 0), _WRAPPED, text)
            x += width
        self._y += height

    def add_row(self, cells: Sequence[str]) -> None:
        height = self._height_of(cells)
        if self._y + height > self._writer.height():
            self._writer.newPage()
            self._begin_page()
        self._draw(cells, height)


def write_pdf(target: Path, title: str, subtitle: str, table: Printout, progress: Progress) -> None:
    with writing_pdf(target, title, dots_per_inch=_DOTS_PER_INCH, landscape=True) as (writer, painter):
        pages = _Pages(writer, painter, title, subtitle, table)
        for done, cells in enumerate(table.rows):
            progress(done / table.row_count)
            pages.add_row(cells)
