"""The workshop's side: recurring routines, and the log of what was done or moved."""

from dataclasses import dataclass
from datetime import date
from enum import StrEnum
from typing import ClassVar

from bearing_desktop.core.schema import within
from bearing_desktop.records.base import Record


class TaskKind(StrEnum):
    REPLACE = "replace"
    RELUBRICATE = "relubricate"
    INSPECT = "inspect"
    INVESTIGATE = "investigate"


class IntervalUnit(StrEnum):
    DAYS = "days"
    WEEKS = "weeks"
    MONTHS = "months"
    RUNNING_HOURS = "running_hours"


class StandardRoutine(StrEnum):
    """The routines of a new plant. They are stored by code so that their titles follow the language."""

    LOOK_AND_LISTEN = "look_and_listen"
    CLEAN = "clean"
    MEASURE = "measure"


@dataclass(frozen=True, slots=True, kw_only=True)
class Routine(Record):
    """A recurring task for one position, one machine's positions, or with neither, every position."""

    table: ClassVar[str] = "routines"
    title: str = ""
    standard: StandardRoutine | None = None
    task: TaskKind = TaskKind.INSPECT
    every: int = within(1, 1_000_000)
    unit: IntervalUnit
    machine_id: int | None = None
    position_id: int | None = None


class LogAction(StrEnum):
    DONE = "done"
    POSTPONED = "postponed"
    BROUGHT_FORWARD = "brought_forward"


@dataclass(frozen=True, slots=True, kw_only=True)
class LogEntry(Record):
    table: ClassVar[str] = "task_log"
    position_id: int
    task: TaskKind
    routine_id: int | None = None
    title: str = ""  # as it then read, since the routine may go
    action: LogAction = LogAction.DONE
    day: date
    moved_to: date | None = None
    by: str = ""
    work_order: str = ""
    notes: str = ""


def standard_routines(first_id: int) -> tuple[Routine, ...]:
    intervals = (
        (StandardRoutine.LOOK_AND_LISTEN, 2, IntervalUnit.WEEKS),
        (StandardRoutine.CLEAN, 1, IntervalUnit.MONTHS),
        (StandardRoutine.MEASURE, 3, IntervalUnit.MONTHS),
    )
    return tuple(
        Routine(id=first_id + offset, standard=standard, every=every, unit=unit)
        for offset, (standard, every, unit) in enumerate(intervals)
    )
