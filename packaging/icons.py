"""The program's icon in the forms that Windows and Linux want, drawn from its SVG."""

import struct
from pathlib import Path

from PySide6.QtCore import QBuffer, Qt
from PySide6.QtGui import QImage, QImageWriter, QPainter
from PySide6.QtSvg import QSvgRenderer

from bearing_desktop.core.assets import asset_folder

SVG = asset_folder("resources") / "icons" / "app.svg"
SIZES_PX = (16, 24, 32, 48, 64, 256)


def png(size_px: int) -> bytes:
    image = QImage(size_px, size_px, QImage.Format.Format_ARGB32)
    image.fill(Qt.GlobalColor.transparent)
    with QPainter(image) as painter:
        QSvgRenderer(str(SVG)).render(painter)
    buffer = QBuffer()
    QImageWriter(buffer, b"png").write(image)
    return bytes(buffer.data().data())


def write_ico(path: Path) -> None:
    """An ICO file is a table of contents and one PNG for each size. Qt writes only one size."""
    images = [png(size_px) for size_px in SIZES_PX]
    table = struct.pack("<3H", 0, 1, len(images))
    offset = len(table) + 16 * len(images)
    for size_px, image in zip(SIZES_PX, images, strict=True):
        side = size_px % 256  # 0 stands for 256
        table += struct.pack("<4B2H2I", side, side, 0, 0, 1, 32, len(image), offset)
        offset += len(image)
    path.write_bytes(table + b"".join(images))
