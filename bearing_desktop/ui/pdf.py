"""Writing a PDF for A4."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from PySide6.QtCore import QBuffer, QMarginsF
from PySide6.QtGui import QPageLayout, QPageSize, QPainter, QPdfWriter

from bearing_desktop.exchange.saving import saving

_MARGIN_MM = 12


@contextmanager
def writing_pdf(
    target: Path, title: str, *, dots_per_inch: int, landscape: bool = False
) -> Iterator[tuple[QPdfWriter, QPainter]]:
    """If the block fails or is cancelled, the target stays as it was."""
    with saving(target) as draft:
        # Drawn into memory, since QPdfWriter says nothing when a file cannot be written.
        buffer = QBuffer()
        buffer.open(QBuffer.OpenModeFlag.WriteOnly)
        writer = QPdfWriter(buffer)
        writer.setTitle(title)
        writer.setResolution(dots_per_inch)
        writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
        writer.setPageOrientation(
            QPageLayout.Orientation.Landscape if landscape else QPageLayout.Orientation.Portrait
        )
        writer.setPageMargins(QMarginsF(*[_MARGIN_MM] * 4), QPageLayout.Unit.Millimeter)
        with QPainter(writer) as painter:
            yield writer, painter
        draft.write_bytes(buffer.data().data())
