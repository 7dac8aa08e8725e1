"""Backups of a plant file, and the way back to one."""

import shutil
from contextlib import suppress
from datetime import datetime, timedelta
from pathlib import Path

from bearing_desktop.core.errors import UserError
from bearing_desktop.plant.plant import Plant
from bearing_desktop.storage import backups
from bearing_desktop.storage.backups import Backup, Reason, list_backups, record_counts
from bearing_desktop.storage.errors import DamagedFile, NotAPlantFile, explained

__all__ = ["Backup", "DamagedFile", "Reason", "back_up_if_due", "list_backups", "record_counts", "restore"]


def back_up_if_due(path: Path, *, at_once: bool = False) -> UserError | None:
    """Make the routine backup. A backup that fails must not stop the work, so the reason is returned."""
    try:
        backups.back_up_if_due(path, datetime.now(), timedelta(0) if at_once else backups.BACKUP_EVERY)
    except UserError as error:
        return error
    return None


def restore(path: Path, backup: Backup) -> Plant:
    """Put a backup in the plant file's place. What was there is kept among the backups."""
    Plant.open(backup.path)  # a damaged backup is refused before anything is touched
    try:
        Plant.open(path)
    except (DamagedFile, NotAPlantFile):
        with explained(path):
            kept = backups.backup_path(path, datetime.now(), Reason.DAMAGED)
            shutil.copyfile(path, kept)
            with suppress(FileNotFoundError):
                Path(f"{path}-journal").replace(f"{kept}-journal")
        backups.copy_database(backup.path, path)
    except UserError:
        if path.exists():
            raise
        backups.copy_database(backup.path, path)
    else:
        backups.back_up(path, datetime.now(), Reason.RESTORE)
        with explained(path):
            backups.overwrite_database(backup.path, path)
    return Plant.open(path)
