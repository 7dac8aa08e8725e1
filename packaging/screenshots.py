"""Make the manual's screenshots from the example plant."""

import os
import tempfile
from datetime import date
from pathlib import Path

from PySide6.QtCore import QSettings
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QLineEdit, QWidget

from bearing_desktop.messages.language import LANGUAGE_VARIABLE
from bearing_desktop.plant.example import example_plant
from bearing_desktop.plant.plant import Plant
from bearing_desktop.plant.register import ordered_positions
from bearing_desktop.ui.shaft.dialog import ShaftDialog
from bearing_desktop.ui.window.application import start_application
from bearing_desktop.ui.window.main_window import MainWindow
from bearing_desktop.ui.window.pages import SCHEDULE

IMAGES = Path(__file__).resolve().parent.parent / "docs" / "images"
TODAY = date(2027, 1, 11)


def save(widget: QWidget, name: str) -> None:
    QTest.qWait(500)
    widget.grab().save(str(IMAGES / f"{name}.png"))


def take_all(folder: Path) -> None:
    window = MainWindow(lambda: TODAY)
    window.showNormal()
    window.resize(1366, 728)
    window.files.start(Plant.create(folder / "example.bearings", example_plant(TODAY)).path)
    window.statusBar().hide()  # it names the temporary folder
    pages = window.pages
    assert pages is not None
    calculate = pages.calculate
    calculate.browser.search_line.setText("6222")
    for key, text in (
        ("radial_kN", "3"),
        ("axial_kN", "3.8"),
        ("speed_rpm", "1483"),
        ("required_h", "40000"),
    ):
        QTest.keyClicks(calculate.form.main.fields[key].findChildren(QLineEdit)[0], text)
    save(window, "calculate")
    helper = ShaftDialog(pages.workspace, window, bearing=pages.workspace.catalog.lookup("2212 K").bearing)
    helper.show()
    helper.resize(1300, 680)
    save(helper, "helper")
    helper.hide()
    pages.workspace.position_requested.emit(ordered_positions(pages.workspace.data)[-2].id)
    pages.plant.position_view.tabs.setCurrentIndex(1)
    save(window, "field-life")
    pages.go_to(SCHEDULE)
    save(window, "schedule")
    window.close()


if __name__ == "__main__":
    os.environ[LANGUAGE_VARIABLE] = "en"
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    application = start_application("Qt cannot start.", 2)
    IMAGES.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory() as temporary:
        QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, temporary)
        take_all(Path(temporary))
