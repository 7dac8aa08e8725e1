"""Reading and writing one plant file."""

from __future__ import annotations

import sqlite3
import uuid
from collections.abc import Mapping
from contextlib import closing
from pathlib import Path

from sqlalchemy import Connection, bindparam, delete, insert, select, update
from sqlalchemy.exc import OperationalError

from bearing_desktop.core.errors import UserError
from bearing_desktop.core.progress import Progress, no_progress
from bearing_desktop.messages.language import _
from bearing_desktop.records.base import Record
from bearing_desktop.records.links import KINDS
from bearing_desktop.records.snapshot import Edits, PlantData
from bearing_desktop.storage import file_format
from bearing_desktop.storage.connection import connect, engine_for, replacing_database, transaction
from bearing_desktop.storage.errors import ChangedElsewhere, DamagedFile, explained
from bearing_desktop.storage.rows import from_rows, to_rows
from bearing_desktop.storage.tables import TABLES, attachments, file_state

_ROWS_PER_BATCH = 2_000


class PlantFile:
    def __init__(self, path: Path) -> None:
        self.path = path.absolute()
        self._engine = engine_for(self.path)
        self._revision = ""

    @classmethod
    def create(cls, path: Path, data: PlantData, photos: Mapping[str, bytes]) -> PlantFile:
        """Write a whole file beside the path and move it there, so that no half-made plant is seen."""
        with (
            explained(path),
            replacing_database(path) as draft,
            transaction(engine_for(draft), write=True) as connection,
        ):
            file_format.create_tables(connection)
            connection.execute(insert(file_state).values(id=1, revision=_fresh(), next_id=data.next_id))
            edits = {(kind, record.id): record for kind in KINDS for record in data.all(kind)}
            _write(connection, edits, photos, no_progress)
        return cls(path)

    @classmethod
    def open(cls, path: Path) -> PlantFile:
        """Open a plant file, upgrading an older one. Any other file is refused, untouched."""
        if not path.exists():
            raise UserError(_("There is no plant file at {file}. Check the name.").format(file=path))
        with explained(path):
            file_format.make_current(path)
        return cls(path)

    def read(self) -> PlantData:
        with explained(self.path):
            try:
                with transaction(self._engine, write=False) as connection:
                    state = connection.execute(select(file_state)).first()
                    records = [record for kind in KINDS for record in _read(connection, kind)]
            except OperationalError as error:
                # The plain SQL error of a missing table or column; the others are the disk's.
                if getattr(error.orig, "sqlite_errorcode", None) != sqlite3.SQLITE_ERROR:
                    raise
                raise DamagedFile(self.path) from error
            except (ValueError, KeyError, TypeError, AttributeError) as error:
                raise DamagedFile(self.path) from error
        if state is None:
            raise DamagedFile(self.path)
        self._revision = state.revision
        return PlantData.of(records, state.next_id)

    def write(self, edits: Edits, next_id: int, photos: Mapping[str, bytes], progress: Progress) -> None:
        """Store edits in one transaction, unless someone else wrote since the last read."""
        revision = _fresh()
        claim = update(file_state).where(file_state.c.revision == self._revision)
        with explained(self.path), transaction(self._engine, write=True) as connection:
            if connection.execute(claim.values(revision=revision, next_id=next_id)).rowcount != 1:
                raise ChangedElsewhere
            _write(connection, edits, photos, progress)
        self._revision = revision

    def changed_elsewhere(self) -> bool:
        """A quick look that never waits: a busy or absent file counts as unchanged for now."""
        try:
            with closing(connect(self.path, timeout_s=0)) as connection:
                row = connection.execute("SELECT revision FROM file_state").fetchone()
        except sqlite3.Error:
            return False
        return bool(row and row[0] != self._revision)

    def photo(self, key: str) -> bytes | None:
        with explained(self.path), transaction(self._engine, write=False) as connection:
            content: bytes | None = connection.scalar(
                select(attachments.c.content).where(attachments.c.key == key)
            )
        return content


def _fresh() -> str:
    return uuid.uuid4().hex


def _read(connection: Connection, kind: type[Record]) -> list[Record]:
    batches = connection.execute(select(TABLES[kind])).partitions(_ROWS_PER_BATCH)
    return list(from_rows(kind, (row for batch in batches for row in batch)))


def _write(connection: Connection, edits: Edits, photos: Mapping[str, bytes], progress: Progress) -> None:
    by_kind: dict[type[Record], list[tuple[int, Record | None]]] = {kind: [] for kind in KINDS}
    for (kind, record_id), record in edits.items():
        by_kind[kind].append((record_id, record))
    written = 0
    for kind, changes in by_kind.items():
        table = TABLES[kind]
        for start in range(0, len(changes), _ROWS_PER_BATCH):
            progress(written / len(edits))
            batch = changes[start : start + _ROWS_PER_BATCH]
            if gone := [{"gone": record_id} for record_id, record in batch if record is None]:
                connection.execute(delete(table).where(table.c.id == bindparam("gone")), gone)
            if rows := to_rows(kind, (record for _id, record in batch if record is not None)):
                connection.execute(insert(table).prefix_with("OR REPLACE"), rows)
            written += len(batch)
    for key, content in photos.items():
        connection.execute(insert(attachments).prefix_with("OR IGNORE").values(key=key, content=content))
