"""Help: the manual, read from the packaged pages."""

import re

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QImage, QTextCursor, QTextDocument, QTextFrameFormat, QTextTable
from PySide6.QtWidgets import QDialog, QListWidget, QTextBrowser, QWidget

from bearing_desktop.core.assets import asset_folder
from bearing_desktop.messages.language import _
from bearing_desktop.ui.theme import MARGIN_PX, Tone, colour
from bearing_desktop.ui.widgets.basics import row

_INDEX = "README.md"
_PAGE_LINK = re.compile(r"\[([^\]]+)\]\(([\w-]+\.md)\)")
_IMAGE_WIDTH_PX = 780


class _Reader(QTextBrowser):
    def loadResource(self, kind: int, name: QUrl | str) -> object:
        if kind != QTextDocument.ResourceType.ImageResource.value:
            return super().loadResource(kind, name)
        image = QImage(str(asset_folder("docs") / "images" / QUrl(name).fileName()))
        ratio = self.devicePixelRatioF()
        image = image.scaledToWidth(
            round(ratio * _IMAGE_WIDTH_PX), Qt.TransformationMode.SmoothTransformation
        )
        image.setDevicePixelRatio(ratio)
        return image


class Manual(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(_("Manual (in English)"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        index = (asset_folder("docs") / _INDEX).read_text(encoding="utf-8")
        self._pages = {name: title for title, name in _PAGE_LINK.findall(index)}
        self.contents = QListWidget()
        self.contents.setAccessibleName(_("Contents"))
        self.contents.addItems(list(self._pages.values()))
        self.contents.setFixedWidth(self.contents.sizeHintForColumn(0) + 2 * MARGIN_PX)
        self.reader = _Reader(openLinks=False)
        self.reader.setAccessibleName(self.windowTitle())
        self.setLayout(row(self.contents, self.reader, grow=self.reader, margin_px=MARGIN_PX))
        self.resize(1100, 660)
        self.contents.currentRowChanged.connect(self._show_page)
        self.reader.anchorClicked.connect(self._follow)
        self.contents.setCurrentRow(0)

    def _show_page(self, index: int) -> None:
        self.reader.setMarkdown((asset_folder("docs") / list(self._pages)[index]).read_text(encoding="utf-8"))
        document = self.reader.document()
        block = document.begin()
        while block.isValid():
            form = block.blockFormat()
            if form.headingLevel() and block.blockNumber():
                form.setTopMargin(16)
                form.setBottomMargin(6)
                QTextCursor(block).setBlockFormat(form)
            block = block.next()
        for table in document.rootFrame().childFrames():
            if isinstance(table, QTextTable):
                look = table.format()
                look.setBorder(1)
                look.setBorderCollapse(True)
                look.setBorderStyle(QTextFrameFormat.BorderStyle.BorderStyle_Solid)
                look.setBorderBrush(colour(Tone.LINE))
                look.setCellPadding(4)
                table.setFormat(look)

    def _follow(self, link: QUrl) -> None:
        """Only links between pages lead anywhere: the program never touches the network."""
        if link.isRelative() and link.fileName() in self._pages:
            self.contents.setCurrentRow(list(self._pages).index(link.fileName()))
