"""What the window remembers between runs. None of it is in the plant file."""

from pathlib import Path

import platformdirs
from PySide6.QtCore import QByteArray, QSettings
from PySide6.QtWidgets import QSplitter, QWidget

_RECENT_COUNT = 8


def data_folder() -> Path:
    """Where the default plant and the example live."""
    return platformdirs.user_data_path("bearing-desktop", appauthor=False)


def text(key: str) -> str:
    return str(QSettings().value(key) or "")


def remember(key: str, value: str | QByteArray) -> None:
    QSettings().setValue(key, value)


def state(key: str) -> QByteArray:
    value = QSettings().value(key)
    return value if isinstance(value, QByteArray) else QByteArray()


def recent_files() -> list[Path]:
    return [Path(line) for line in text("recent_files").split("\n") if line]


def remember_file(path: Path) -> None:
    paths = [path, *(each for each in recent_files() if each != path)]
    remember("recent_files", "\n".join(map(str, paths[:_RECENT_COUNT])))


def _named_splitters(root: QWidget) -> list[QSplitter]:
    return [each for each in root.findChildren(QSplitter) if each.objectName()]


def save_layout(root: QWidget) -> None:
    for splitter in _named_splitters(root):
        remember(f"splitters/{splitter.objectName()}", splitter.saveState())


def restore_layout(root: QWidget) -> None:
    for splitter in _named_splitters(root):
        splitter.restoreState(state(f"splitters/{splitter.objectName()}"))
