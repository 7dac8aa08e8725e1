"""Attaching a photo to a replacement, and looking at it."""

from pathlib import Path

from PySide6.QtCore import QBuffer, QSize, Qt
from PySide6.QtGui import QImageReader, QImageWriter, QPixmap
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QLabel, QWidget

from bearing_desktop.core.errors import UserError
from bearing_desktop.messages.language import _
from bearing_desktop.ui.theme import MARGIN_PX
from bearing_desktop.ui.widgets.basics import button, column, icon_button
from bearing_desktop.ui.widgets.dialogs import choose_file
from bearing_desktop.ui.widgets.fields import Field

# Enough to judge a raceway by, while years of photos still fit in a plant file and its backups.
_STORED_SIZE = QSize(1600, 1600)
_JPEG_QUALITY = 85
_THUMBNAIL_SIZE = QSize(64, 40)
_VIEW_SIZE = QSize(1000, 600)


def read_photo(path: Path) -> bytes:
    """The picture in a file, upright and made small enough to store, as JPEG."""
    reader = QImageReader(str(path))
    reader.setAutoTransform(True)
    reader.setDecideFormatFromContent(True)
    if reader.size().boundedTo(_STORED_SIZE) != reader.size():
        reader.setScaledSize(reader.size().scaled(_STORED_SIZE, Qt.AspectRatioMode.KeepAspectRatio))
    buffer = QBuffer()
    writer = QImageWriter(buffer, b"jpeg")
    writer.setQuality(_JPEG_QUALITY)
    image = reader.read()
    if image.isNull() or not writer.write(image):
        raise UserError(
            _("{file} cannot be read as a picture. Choose a JPEG or PNG file.").format(file=path.name)
        )
    return bytes(buffer.data().data())


def pixmap_of(content: bytes, largest: QSize) -> QPixmap:
    pixmap = QPixmap()
    if not pixmap.loadFromData(content):
        return pixmap
    size = pixmap.size().boundedTo(largest)
    return pixmap.scaled(size, Qt.AspectRatioMode.KeepAspectRatio, Qt.TransformationMode.SmoothTransformation)


def show_photo(parent: QWidget, content: bytes) -> None:
    dialog = QDialog(parent)
    dialog.setWindowTitle(_("Photo"))
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    picture = QLabel(alignment=Qt.AlignmentFlag.AlignCenter)
    picture.setPixmap(pixmap_of(content, _VIEW_SIZE))
    buttons = QDialogButtonBox()
    buttons.addButton(_("Close"), QDialogButtonBox.ButtonRole.RejectRole)
    buttons.rejected.connect(dialog.reject)
    dialog.setLayout(column(picture, buttons, margin_px=MARGIN_PX))
    dialog.open()


class PhotoField(Field):
    """Its value is the picture's bytes, or None."""

    def __init__(self) -> None:
        self._thumbnail = QLabel()
        self.remove = icon_button("delete", _("Remove the photo"), lambda: self.set_value(None))
        super().__init__(button(_("Choose a photo…"), self._choose, "photo"), self._thumbnail, self.remove)
        self.set_value(None)

    def value(self) -> bytes | None:
        return self._content

    def set_value(self, value: bytes | None) -> None:
        self._content = value
        self._thumbnail.setPixmap(pixmap_of(value, _THUMBNAIL_SIZE) if value else QPixmap())
        self._thumbnail.setVisible(value is not None)
        self.remove.setVisible(value is not None)
        self.say("")

    def take_file(self, path: Path) -> None:
        try:
            self.set_value(read_photo(path))
        except UserError as error:
            self.say(str(error))

    def _choose(self) -> None:
        if path := choose_file(self, _("Choose a photo"), _("Pictures") + " (*.jpg *.jpeg *.png *.bmp)"):
            self.take_file(path)
