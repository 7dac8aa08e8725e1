"""The working, step by step, with a button that copies it as text."""

import html
from collections.abc import Sequence

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QApplication, QTextBrowser, QWidget

from bearing_desktop.core.findings import Step
from bearing_desktop.messages.language import _
from bearing_desktop.messages.working import working_line, working_text
from bearing_desktop.ui.theme import Tone, colour
from bearing_desktop.ui.widgets.basics import STRETCH, button, column, row


class WorkingView(QWidget):
    """`preface` goes before the steps in the copied text."""

    def __init__(self) -> None:
        super().__init__()
        self.preface = ""
        self._steps: Sequence[Step] = ()
        self.text = QTextBrowser()
        self.text.setAccessibleName(_("Working"))
        self.text.setPlaceholderText(_("Each step of the calculation is shown here."))
        self.text.setTabChangesFocus(True)
        self.copy_button = button(_("Copy as text"), self.copy, "copy")
        self.setLayout(column(self.text, row(STRETCH, self.copy_button), grow=self.text))

    def show_steps(self, steps: Sequence[Step]) -> None:
        self._steps = steps
        self.copy_button.setEnabled(bool(steps))
        if self.isVisible():
            self._draw()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._draw()

    def _draw(self) -> None:
        muted, escape = colour(Tone.MUTED).name(), html.escape
        blocks = [
            f'<p style="margin: 0 0 5px 0"><span style="color: {muted}">{escape(line.title)} '
            f"[{escape(line.source)}]</span><br>{escape(line.equation.removesuffix(line.result))}"
            f"<b>{escape(line.result)}</b></p>"
            for line in map(working_line, self._steps)
        ]
        scrolled = self.text.verticalScrollBar().value()
        self.text.setHtml("".join(blocks))
        self.text.verticalScrollBar().setValue(scrolled)

    def copy(self) -> None:
        QApplication.clipboard().setText(f"{self.preface}\n\n{working_text(self._steps)}".strip())
