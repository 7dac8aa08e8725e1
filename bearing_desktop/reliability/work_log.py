"""The log of what was done, with the replacements that were recorded in a position's history."""

from collections.abc import Iterable

from bearing_desktop.records.history import Life
from bearing_desktop.records.register import Position
from bearing_desktop.records.snapshot import PlantData
from bearing_desktop.records.work import LogAction, LogEntry, TaskKind


def work_log(data: PlantData, positions: Iterable[Position]) -> list[LogEntry]:
    """Latest first. The history decides which replacements took place; older, imported ones are left out."""
    entries = []
    for position in positions:
        replaced = {}
        for entry in data.where(LogEntry, "position_id", position.id):
            if entry.task is TaskKind.REPLACE and entry.action is LogAction.DONE:
                replaced[entry.day] = entry
            else:
                entries.append(entry)
        for life in data.where(Life, "position_id", position.id):
            if life.removed in replaced:
                entries.append(replaced.pop(life.removed))
            elif life.removed >= position.entered:
                entries.append(_as_entry(life))
    entries.sort(key=lambda entry: (entry.day, entry.id), reverse=True)
    return entries


def _as_entry(life: Life) -> LogEntry:
    return LogEntry(
        id=life.id, position_id=life.position_id, task=TaskKind.REPLACE, day=life.removed, notes=life.notes
    )
