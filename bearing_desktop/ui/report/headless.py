"""Drawing a report with no display."""

import sys

from PySide6.QtWidgets import QApplication

from bearing_desktop.ui.theme import apply_palette


def start_without_display() -> None:
    if QApplication.instance():
        return
    # Windows always has a desktop, and its offscreen platform finds no fonts.
    platform = [] if sys.platform == "win32" else ["-platform", "offscreen"]
    QApplication(["bearing-desktop", *platform]).setStyle("Fusion")
    apply_palette(dark=False)
