"""The base of widgets that show the plant."""

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget

from bearing_desktop.ui.workspace import Workspace


class Page(QWidget):
    """Calls `refresh` after each change while visible. Hidden, it waits, so an edit costs one page's work."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self.workspace = workspace
        self._stale = True
        workspace.changed.connect(self.invalidate)

    def refresh(self) -> None:
        raise NotImplementedError

    def invalidate(self) -> None:
        self._stale = not self.isVisible()
        if not self._stale:
            self.refresh()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if self._stale:
            self._stale = False
            self.refresh()
