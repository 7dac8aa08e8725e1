"""Connections to a plant file."""

import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import quote

from bearing_desktop.core.files import replacing

BUSY_TIMEOUT_S = 5.0


def connect(path: Path, *, timeout_s: float = BUSY_TIMEOUT_S) -> sqlite3.Connection:
    """Open an existing file. It keeps the rollback journal, since WAL fails on network shares."""
    # The empty authority keeps a Windows share's server name from being taken for one.
    location = quote(path.absolute().as_posix())
    uri = f"file://{location if location.startswith('/') else '/' + location}?mode=rw"
    return sqlite3.connect(uri, uri=True, timeout=timeout_s, isolation_level=None)


@contextmanager
def replacing_database(target: Path) -> Iterator[Path]:
    """As `replacing`. A journal left by an earlier file of that name would be played into the new one."""
    with replacing(target) as draft:
        yield draft
        Path(f"{target}-journal").unlink(missing_ok=True)
