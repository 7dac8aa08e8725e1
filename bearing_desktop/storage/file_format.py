"""Recognising a plant file, and bringing an older one up to date."""

from contextlib import closing
from datetime import datetime
from pathlib import Path

from sqlalchemy import Connection

from bearing_desktop.core.errors import UserError
from bearing_desktop.messages.language import _
from bearing_desktop.storage import backups
from bearing_desktop.storage.connection import connect, engine_for, transaction
from bearing_desktop.storage.errors import DamagedFile, NotAPlantFile
from bearing_desktop.storage.tables import metadata

APPLICATION_ID = int.from_bytes(b"BRNG")
# Format n is Alembic's revision n, written with four digits.
FORMAT_VERSION = 1
MIGRATIONS = Path(__file__).with_name("migrations")

_SQLITE_MAGIC = b"SQLite format 3\0"
_APPLICATION_ID_BYTES = slice(68, 72)


def create_tables(connection: Connection) -> None:
    """Make the current format directly, since Alembic is slow to load. A test holds the two together."""
    metadata.create_all(connection)
    connection.exec_driver_sql("CREATE TABLE alembic_version (version_num VARCHAR(32) NOT NULL PRIMARY KEY)")
    connection.exec_driver_sql("INSERT INTO alembic_version VALUES (?)", (f"{FORMAT_VERSION:04}",))
    connection.exec_driver_sql(f"PRAGMA application_id = {APPLICATION_ID}")
    connection.exec_driver_sql(f"PRAGMA user_version = {FORMAT_VERSION}")


def make_current(path: Path) -> None:
    """Check that the file is a sound plant file, and migrate it, after a backup, if it is older."""
    _require_plant_header(path)
    with closing(connect(path)) as connection:
        version = connection.execute("PRAGMA user_version").fetchone()[0]
        if version > FORMAT_VERSION:
            text = _(
                "{file} was saved by a newer Bearing Desktop, and was left as it is. Update the program."
            )
            raise UserError(text.format(file=path))
        sound = version > 0 and connection.execute("PRAGMA quick_check(1)").fetchone()[0] == "ok"
        if not sound or connection.execute("PRAGMA foreign_key_check").fetchone():
            raise DamagedFile(path)
    if version < FORMAT_VERSION:
        backups.back_up(path, datetime.now(), backups.Reason.MIGRATION)
        migrate(path)


def _require_plant_header(path: Path) -> None:
    # Read as bytes: SQLite would replay another program's journal on opening its file.
    if not path.is_file():
        raise NotAPlantFile(path)
    with path.open("rb") as file:
        header = file.read(100)
    if int.from_bytes(header[_APPLICATION_ID_BYTES]) == APPLICATION_ID:
        return
    was_a_plant = not header.startswith(_SQLITE_MAGIC) and backups.list_backups(path)
    raise DamagedFile(path) if was_a_plant else NotAPlantFile(path)


def migrate(path: Path) -> None:
    """Run the outstanding migrations in one transaction."""
    from alembic import command
    from alembic.config import Config

    # With foreign keys on, rebuilding a parent table would break or empty its children.
    with transaction(engine_for(path, foreign_keys=False), write=True) as connection:
        config = Config(attributes={"connection": connection})
        config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
        command.upgrade(config, "head")
        if connection.exec_driver_sql("PRAGMA foreign_key_check").first():
            raise DamagedFile(path)
        connection.exec_driver_sql(f"PRAGMA user_version = {FORMAT_VERSION}")
