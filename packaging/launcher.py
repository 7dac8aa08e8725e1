"""The bundled program's entry point."""

import os
import sys
from contextlib import suppress
from pathlib import Path
from typing import TextIO


def _window_log() -> TextIO:
    from bearing_desktop.messages.error_log import log_path

    path = log_path().with_name("window.log")
    with suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True)
        return path.open("w", buffering=1, encoding="utf-8", errors="replace")
    return Path(os.devnull).open("w", encoding="utf-8", errors="replace")


def prepare() -> None:
    # The windowed exe on Windows has no streams.
    if sys.stdout is None or sys.stderr is None:
        sys.stdout = sys.stderr = _window_log()
    # Programs that the window starts, such as the spreadsheet, must not load the bundle's libraries.
    if original := os.environ.pop("LD_LIBRARY_PATH_ORIG", None):
        os.environ["LD_LIBRARY_PATH"] = original
    else:
        os.environ.pop("LD_LIBRARY_PATH", None)


if __name__ == "__main__":
    prepare()

    from bearing_desktop.cli import main

    sys.exit(main())
