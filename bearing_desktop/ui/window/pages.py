"""The three pages of an open plant, and the ways from one to another."""

from collections.abc import Callable
from functools import cached_property
from typing import TYPE_CHECKING, TypeVar

from PySide6.QtWidgets import QTabWidget, QWidget

from bearing_desktop.messages import formats
from bearing_desktop.messages.language import _, ngettext
from bearing_desktop.records.register import Position
from bearing_desktop.ui.calculate.page import CalculatePage
from bearing_desktop.ui.theme import Tone, colour, icon
from bearing_desktop.ui.widgets.basics import column, panel
from bearing_desktop.ui.window import preferences
from bearing_desktop.ui.workspace import Workspace

if TYPE_CHECKING:
    from bearing_desktop.ui.plant.page import PlantPage
    from bearing_desktop.ui.schedule.page import SchedulePage

W = TypeVar("W", bound=QWidget)

CALCULATE, PLANT, SCHEDULE = range(3)


class Pages(QTabWidget):
    """The Plant and Schedule pages are built when first wanted, which keeps the start quick."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self.workspace = workspace
        self.setDocumentMode(True)
        self.setAccessibleName(_("Pages"))
        self.tabBar().setDrawBase(False)
        accent, paper = colour(Tone.ACCENT).name(), colour(Tone.PAPER).name()
        self.tabBar().setStyleSheet(
            "QTabBar::tab {padding: 6px 16px; border: 0; border-bottom: 3px solid transparent}"
            f"QTabBar::tab:selected {{border-bottom-color: {accent}}}"
            f"QTabBar::tab:hover, QTabBar::tab:selected:focus {{background: {paper}}}"
        )
        self._holders = [column() for _page in range(3)]
        titles = (("calculate", _("Calculate")), ("plant", _("Plant")), ("calendar", _("Schedule")))
        for holder, (icon_name, title) in zip(self._holders, titles, strict=True):
            self.addTab(panel(holder), icon(icon_name), title)
        self.calculate = self._placed(CALCULATE, CalculatePage)
        self.currentChanged.connect(self._page)
        workspace.changed.connect(self._count_overdue)
        workspace.calculate_requested.connect(self._open_in_load_form)
        workspace.position_requested.connect(self._show_position)
        self._count_overdue()

    def _placed(self, index: int, make: Callable[[Workspace], W]) -> W:
        page = make(self.workspace)
        preferences.restore_layout(page)
        self._holders[index].addWidget(page)
        return page

    @cached_property
    def plant(self) -> "PlantPage":
        from bearing_desktop.ui.plant.page import PlantPage

        return self._placed(PLANT, PlantPage)

    @cached_property
    def schedule(self) -> "SchedulePage":
        from bearing_desktop.ui.schedule.page import SchedulePage

        return self._placed(SCHEDULE, SchedulePage)

    def _page(self, index: int) -> QWidget:
        page: QWidget = getattr(self, ("calculate", "plant", "schedule")[index])
        if self.currentIndex() == index:
            page.show()
        return page

    def go_to(self, index: int) -> None:
        self.setCurrentIndex(index)
        self._page(index).setFocus()

    def focus_search(self) -> None:
        if self.currentIndex() == PLANT:
            self.plant.search_line.setFocus()
        elif self.currentIndex() == SCHEDULE:
            self.schedule.filters.fields["text"].setFocus()
        else:
            self.calculate.browser.search_line.setFocus()
            self.calculate.browser.search_line.selectAll()

    def start_calculation(self) -> None:
        self.setCurrentIndex(CALCULATE)
        self.calculate.start_new()

    def save_calculation(self) -> None:
        if self.currentIndex() == CALCULATE:
            self.calculate.save()
        else:
            self.workspace.announced.emit(_("Changes on this page are saved as you make them."))

    def position_in_view(self) -> Position | None:
        record = self.plant.tree.current() if self.currentIndex() == PLANT else self.calculate.position
        return record if isinstance(record, Position) and self.currentIndex() != SCHEDULE else None

    def _open_in_load_form(self, position_id: int) -> None:
        self.setCurrentIndex(CALCULATE)
        self.calculate.open_position(position_id)
        self.calculate.focus_loads()

    def _show_position(self, position_id: int) -> None:
        self.go_to(PLANT)
        self.plant.show_record(position_id)

    def _count_overdue(self) -> None:
        outlook = self.workspace.outlook
        count = outlook.overdue_count() if outlook else 0
        text = ngettext("Schedule ({count} overdue)", "Schedule ({count} overdue)", count)
        self.setTabText(SCHEDULE, text.format(count=formats.whole(count)) if count else _("Schedule"))
