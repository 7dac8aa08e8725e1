"""No command: open the window."""

import argparse
import os
import sys
from pathlib import Path

from bearing_desktop.commands.common import EXIT_BAD_INPUT
from bearing_desktop.core.errors import UserError
from bearing_desktop.messages.language import _


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "plant", metavar="PLANT", type=Path, nargs="?", help=_("the plant file; by default the last one")
    )


def run(arguments: argparse.Namespace) -> None:
    no_display = _(
        "There is no display, so the window cannot open. These commands work without one: "
        "rate, select, loads, fit, import, list, export and report. See bearing-desktop --help."
    )
    if sys.platform == "linux" and not any(
        map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"))
    ):
        raise UserError(no_display)
    require_qt()
    from bearing_desktop.ui.window.application import run_window, start_application

    run_window(start_application(no_display, EXIT_BAD_INPUT), arguments.plant)


def require_qt() -> None:
    try:
        import bearing_desktop.ui.theme  # noqa: F401
    except ImportError as error:
        text = _(
            "Qt cannot be loaded ({reason}). "
            "Install its system libraries, as the manual's page on installing says."
        )
        raise UserError(text.format(reason=error)) from error
