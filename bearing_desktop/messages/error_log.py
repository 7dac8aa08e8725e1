"""The log file that takes tracebacks, so that users are spared them."""

import traceback
from contextlib import suppress
from datetime import datetime
from pathlib import Path

import platformdirs

from bearing_desktop import __version__
from bearing_desktop.messages.language import _

_MAX_BYTES = 1_000_000


def log_path() -> Path:
    return platformdirs.user_log_path("bearing-desktop", appauthor=False) / "errors.log"


def log_unexpected(error: BaseException) -> str:
    """Log a bug, and give the plain words to show for it."""
    path = log_path()
    with suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True)
        if path.exists() and path.stat().st_size > _MAX_BYTES:
            path.replace(path.with_suffix(".old.log"))
        with path.open("a", encoding="utf-8", errors="replace") as log:
            log.write(f"\n{datetime.now():%Y-%m-%d %H:%M:%S} Bearing Desktop {__version__}\n")
            traceback.print_exception(error, file=log)
    return _(
        "Something went wrong inside the program, and the last action was not finished. "
        "What was already saved is safe. The details are in {file}."
    ).format(file=path)
