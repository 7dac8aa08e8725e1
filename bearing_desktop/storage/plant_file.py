"""One plant file, and the revision of it that this program last saw."""

from __future__ import annotations

import sqlite3
from collections.abc import Mapping
from contextlib import closing
from pathlib import Path

from bearing_desktop.core.errors import UserError
from bearing_desktop.core.progress import Progress
from bearing_desktop.messages.language import _
from bearing_desktop.records.links import KINDS
from bearing_desktop.records.snapshot import Edits, PlantData
from bearing_desktop.storage import file_format
from bearing_desktop.storage.connection import connect, replacing_database
from bearing_desktop.storage.errors import DamagedFile, explained
from bearing_desktop.storage.rows import read_records


class PlantFile:
    def __init__(self, path: Path) -> None:
        self.path = path.absolute()
        self._revision = ""

    @classmethod
    def create(cls, path: Path, data: PlantData, photos: Mapping[str, bytes]) -> PlantFile:
        """Write a whole file beside the path and move it there, so that no half-made plant is seen."""
        from bearing_desktop.storage import writing

        with explained(path), replacing_database(path) as draft:
            writing.create(draft, data, photos)
        return cls(path)

    @classmethod
    def open(cls, path: Path) -> PlantFile:
        """Open a plant file, upgrading an older one. Any other file is refused, untouched."""
        with explained(path):
            if not path.exists():
                raise UserError(_("There is no plant file at {file}. Check the name.").format(file=path))
            file_format.make_current(path)
        return cls(path)

    def read(self) -> PlantData:
        with explained(self.path), closing(connect(self.path)) as connection:
            try:
                connection.execute("BEGIN")
                file_format.refuse_newer(self.path, connection.execute("PRAGMA user_version").fetchone()[0])
                revision, next_id = connection.execute("SELECT revision, next_id FROM file_state").fetchone()
                data = PlantData.of(
                    (record for kind in KINDS for record in read_records(connection, kind)), next_id
                )
            except sqlite3.OperationalError as error:
                # A missing table or column, or text that cannot be decoded. The others are the disk's.
                if getattr(error, "sqlite_errorcode", sqlite3.SQLITE_ERROR) != sqlite3.SQLITE_ERROR:
                    raise
                raise DamagedFile(self.path) from error
            except (ValueError, KeyError, TypeError, AttributeError) as error:
                raise DamagedFile(self.path) from error
        self._revision = revision
        return data

    def write(self, edits: Edits, next_id: int, photos: Mapping[str, bytes], progress: Progress) -> None:
        """Store edits in one transaction, unless someone else wrote since the last read."""
        from bearing_desktop.storage import writing

        with explained(self.path):
            self._revision = writing.write(self.path, self._revision, edits, next_id, photos, progress)

    @staticmethod
    def prepare_to_write() -> None:
        """Load what writing needs ahead of time, so that the first save is as quick as the rest."""
        from bearing_desktop.storage import writing  # noqa: F401

    def changed_elsewhere(self) -> bool:
        """A quick look that never waits: a busy or absent file counts as unchanged for now."""
        try:
            with closing(connect(self.path, timeout_s=0)) as connection:
                row = connection.execute("SELECT revision FROM file_state").fetchone()
        except sqlite3.Error:
            return False
        return bool(row and row[0] != self._revision)

    def photo(self, key: str) -> bytes | None:
        with explained(self.path), closing(connect(self.path)) as connection:
            row = connection.execute('SELECT content FROM attachments WHERE "key" = ?', (key,)).fetchone()
        return bytes(row[0]) if row else None
