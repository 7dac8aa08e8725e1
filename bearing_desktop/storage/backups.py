"""Automatic backups, kept in a folder beside the plant file."""

import sqlite3
from collections.abc import Callable, Hashable, Sequence
from contextlib import closing, suppress
from datetime import datetime, timedelta
from enum import StrEnum
from pathlib import Path
from typing import NamedTuple

from bearing_desktop.storage.connection import connect, replacing_database
from bearing_desktop.storage.errors import explained

BACKUP_EVERY = timedelta(hours=1)

_CLOCK_SLACK = timedelta(minutes=1)
_STAMP = "%Y-%m-%d_%H%M%S"
# The newest backup of each of the last so many hours, days, weeks and months that have one.
_KEPT: tuple[tuple[int, Callable[[datetime], Hashable]], ...] = (
    (6, lambda moment: (moment.date(), moment.hour)),
    (7, lambda moment: moment.date()),
    (5, lambda moment: moment.isocalendar()[:2]),
    (24, lambda moment: (moment.year, moment.month)),
)


class Reason(StrEnum):
    ROUTINE = "auto"
    MIGRATION = "before-upgrade"
    RESTORE = "before-restore"
    DAMAGED = "damaged"


class Backup(NamedTuple):
    made: datetime
    reason: Reason
    path: Path


def backup_path(plant_path: Path, now: datetime, reason: Reason) -> Path:
    """A name that no backup has yet, in a folder that exists."""
    folder = _folder_of(plant_path)
    folder.mkdir(exist_ok=True)
    while (path := folder / f"{now.strftime(_STAMP)}.{reason}.bearings").exists():
        now += timedelta(seconds=1)
    return path


def _folder_of(plant_path: Path) -> Path:
    return plant_path.absolute().with_name(f"{plant_path.name}.backups")


def list_backups(plant_path: Path) -> list[Backup]:
    """Those that can be restored, newest first."""
    found = []
    for path in _folder_of(plant_path).glob("*.bearings"):
        stamp, _, reason = path.stem.partition(".")
        with suppress(ValueError):  # a file that the user put there
            found.append(Backup(datetime.strptime(stamp, _STAMP), Reason(reason), path))
    return sorted((backup for backup in found if backup.reason is not Reason.DAMAGED), reverse=True)


def record_counts(backup: Backup) -> tuple[int, int] | None:
    """How many positions and recorded replacements a backup holds, or None if it cannot be read."""
    with suppress(sqlite3.Error), closing(connect(backup.path)) as connection:
        positions, lives = connection.execute(
            "SELECT count(*), (SELECT count(*) FROM lives) FROM positions"
        ).fetchone()
        return positions, lives
    return None


def copy_database(source: Path, target: Path) -> None:
    """Copy through SQLite, which gives a consistent state even while another program writes."""
    with explained(target), replacing_database(target) as draft:
        overwrite_database(source, draft)


def overwrite_database(source: Path, target: Path) -> None:
    """Make the target's content the source's, as one transaction of the target."""
    with closing(connect(source)) as reading, closing(connect(target)) as writing:
        # backup() would retry a locked file for ever; these wait for the timeout, then raise.
        writing.executescript("BEGIN EXCLUSIVE; ROLLBACK")
        reading.execute("BEGIN")
        reading.execute("SELECT count(*) FROM sqlite_master")
        reading.backup(writing)


def back_up(plant_path: Path, now: datetime, reason: Reason) -> Path:
    with explained(_folder_of(plant_path)):
        target = backup_path(plant_path, now, reason)
    copy_database(plant_path, target)
    return target


def back_up_if_due(plant_path: Path, now: datetime, at_least: timedelta) -> None:
    """Back up a file that changed since its last backup, if that is old enough, and thin the rest."""
    with explained(plant_path):
        routine = _routine_backups(plant_path, now)
        if routine:
            unchanged = plant_path.stat().st_mtime_ns < routine[0].path.stat().st_mtime_ns
            if unchanged or max(now - routine[0].made, timedelta(0)) < at_least:
                return
        back_up(plant_path, now, Reason.ROUTINE)
        for backup in surplus(_routine_backups(plant_path, now)):
            backup.path.unlink(missing_ok=True)


def _routine_backups(plant_path: Path, now: datetime) -> list[Backup]:
    """Less those of a clock that ran ahead: as the newest, they would stop or displace every later one."""
    latest = now + _CLOCK_SLACK
    return [
        each for each in list_backups(plant_path) if each.reason is Reason.ROUTINE and each.made <= latest
    ]


def surplus(newest_first: Sequence[Backup]) -> list[Backup]:
    """The backups that no hour, day, week or month needs."""
    kept: set[Backup] = set()
    for count, period_of in _KEPT:
        newest_of_period: dict[Hashable, Backup] = {}
        for backup in newest_first:
            newest_of_period.setdefault(period_of(backup.made), backup)
        kept.update(list(newest_of_period.values())[:count])
    return [backup for backup in newest_first if backup not in kept]
