"""Saving the blank tables."""

from PySide6.QtWidgets import QWidget

from bearing_desktop.messages.language import _
from bearing_desktop.ui.jobs import run_job
from bearing_desktop.ui.widgets.dialogs import choose_target, tell


def save_template(parent: QWidget) -> None:
    from bearing_desktop.exchange.templates import write_templates

    target = choose_target(
        parent, _("Save blank tables"), _("Excel workbook") + " (*.xlsx)", _("Blank tables") + ".xlsx"
    )
    if target is None:
        return
    text = _("{file} has a sheet for each kind of table. Fill one in, save it, and import it.")
    run_job(
        parent,
        _("Saving…"),
        lambda _progress: write_templates(target),
        lambda _result: tell(parent, text.format(file=target.name), problem=False),
    )
