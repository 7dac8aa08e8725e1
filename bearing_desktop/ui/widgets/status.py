"""A status as an icon beside its words."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QLabel, QWidget

from bearing_desktop.core.findings import Status
from bearing_desktop.messages.sentences import status_word
from bearing_desktop.ui.theme import status_icon
from bearing_desktop.ui.widgets.basics import label, row


class StatusIcon(QLabel):
    def __init__(self, size_px: int = 16) -> None:
        super().__init__()
        self.status: Status | None = None
        self._size = QSize(size_px, size_px)
        self.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.setFixedWidth(size_px)

    def show_status(self, status: Status) -> None:
        if status is not self.status:
            self.status = status
            self.setPixmap(status_icon(status).pixmap(self._size, self.devicePixelRatioF()))
            self.setAccessibleName(status_word(status))


class StatusLine(QWidget):
    def __init__(self, text: QLabel | None = None, *, size_px: int = 16) -> None:
        super().__init__()
        self.icon = StatusIcon(size_px)
        self.text = text or label(wrap=True)
        self.setLayout(row(self.icon, self.text, grow=self.text))

    def say(self, status: Status, text: str) -> None:
        """An empty text hides the line."""
        self.icon.show_status(status)
        self.text.setText(text)
        self.setVisible(bool(text))
