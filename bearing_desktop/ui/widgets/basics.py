"""Labels, buttons and layouts with the program's spacing. Users' text stays text in all of them."""

import html
from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import (
    QBoxLayout,
    QFrame,
    QHBoxLayout,
    QLabel,
    QLayout,
    QPushButton,
    QScrollArea,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from bearing_desktop.ui.theme import SPACING_PX, Tone, colour, icon

_FOLD_INDENT_PX = 22

STRETCH = None
Part = QWidget | QLayout | None


def label(text: str = "", *, tone: Tone | None = None, wrap: bool = False) -> QLabel:
    made = QLabel()
    made.setTextFormat(Qt.TextFormat.PlainText)
    made.setText(text)
    made.setWordWrap(wrap)
    if tone:
        set_tone(made, tone)
    return made


def heading(text: str = "", *, scale: float = 1.15, wrap: bool = False) -> QLabel:
    made = label(text, wrap=wrap)
    font = made.font()
    font.setBold(True)
    font.setPointSizeF(font.pointSizeF() * scale)
    made.setFont(font)
    return made


def set_tone(widget: QWidget, tone: Tone) -> None:
    palette = widget.palette()
    palette.setColor(QPalette.ColorRole.WindowText, colour(tone))
    widget.setPalette(palette)


def tooltip(text: str) -> str:
    """Text made safe for a tooltip, which would otherwise guess that it is HTML."""
    return "<qt>{}</qt>".format(html.escape(text).replace("\n", "<br>")) if text else ""


def literal(text: str) -> str:
    """Users' text for a button, tab or menu, where & would mark a shortcut."""
    return text.replace("&", "&&")


def button(text: str, on_click: Callable[[], object], icon_name: str = "", *, tip: str = "") -> QPushButton:
    made = QPushButton(text)
    made.setAutoDefault(False)
    if icon_name:
        made.setIcon(icon(icon_name))
    made.setToolTip(tooltip(tip))
    made.clicked.connect(lambda: on_click())
    return made


def icon_button(icon_name: str, name: str, on_click: Callable[[], object]) -> QToolButton:
    made = QToolButton()
    made.setIcon(icon(icon_name))
    made.setToolTip(tooltip(name))
    made.setAccessibleName(name)
    made.clicked.connect(lambda: on_click())
    return made


def _filled(layout: QBoxLayout, parts: tuple[Part, ...], grow: Part, margin_px: int) -> None:
    layout.setContentsMargins(margin_px, margin_px, margin_px, margin_px)
    layout.setSpacing(SPACING_PX)
    for part in parts:
        if part is STRETCH:
            layout.addStretch(1)
        elif isinstance(part, QWidget):
            layout.addWidget(part, int(part is grow))
        else:
            layout.addLayout(part, int(part is grow))


def row(*parts: Part, grow: Part = None, margin_px: int = 0) -> QHBoxLayout:
    """Parts side by side; `grow` is the one that takes the spare room."""
    layout = QHBoxLayout()
    _filled(layout, parts, grow, margin_px)
    return layout


def column(*parts: Part, grow: Part = None, margin_px: int = 0) -> QVBoxLayout:
    layout = QVBoxLayout()
    _filled(layout, parts, grow, margin_px)
    return layout


def panel(layout: QLayout) -> QWidget:
    made = QWidget()
    made.setLayout(layout)
    return made


def scrolling(content: QWidget) -> QScrollArea:
    area = QScrollArea()
    area.setWidgetResizable(True)
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    area.setWidget(content)
    return area


class Fold(QWidget):
    """A titled section that stays folded away until wanted."""

    def __init__(self, title: str, content: QWidget) -> None:
        super().__init__()
        self._content = content
        self.header = QToolButton()
        self.header.setText(title)
        self.header.setAutoRaise(True)
        self.header.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.header.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.header.clicked.connect(lambda: self.set_open(content.isHidden()))
        self.summary = label(tone=Tone.ACCENT, wrap=True)
        self.summary.setIndent(_FOLD_INDENT_PX)
        self.setLayout(column(self.header, self.summary, content))
        self.set_open(False)

    def set_open(self, is_open: bool) -> None:
        self._content.setVisible(is_open)
        self.header.setIcon(icon("unfolded" if is_open else "folded"))
        self.summarise(self.summary.text())

    def summarise(self, text: str) -> None:
        """What the section holds, shown while it is folded, so that no value acts unseen."""
        self.summary.setText(text)
        self.summary.setVisible(bool(text) and self._content.isHidden())
