"""How much attention a position needs, in one word."""

from collections.abc import Sequence
from enum import IntEnum

from bearing_desktop.core.findings import Status
from bearing_desktop.records.work import TaskKind
from bearing_desktop.reliability.assessment import Assessment
from bearing_desktop.reliability.schedule import Task, TaskStatus


class Attention(IntEnum):
    """The most pressing first."""

    REPLACEMENT_OVERDUE = 0
    CHECK_FAILS = 1
    TO_INVESTIGATE = 2
    UNRATED = 3
    NO_LIFE = 4
    NONE = 5
    RETIRED = 6

    @property
    def status(self) -> Status:
        if self <= Attention.CHECK_FAILS:
            return Status.FAIL
        if self is Attention.TO_INVESTIGATE:
            return Status.WARN
        return Status.NOT_CHECKED if self <= Attention.NO_LIFE else Status.PASS


def replacement_of(tasks: Sequence[Task]) -> Task | None:
    return next((task for task in tasks if task.kind is TaskKind.REPLACE and task.routine is None), None)


def attention_of(assessment: Assessment, tasks: Sequence[Task]) -> Attention:
    replacement = replacement_of(tasks)
    if replacement is None:
        return Attention.RETIRED
    if replacement.status is TaskStatus.OVERDUE:
        return Attention.REPLACEMENT_OVERDUE
    if assessment.rating and assessment.rating.failed_checks:
        return Attention.CHECK_FAILS
    if any(task.kind is TaskKind.INVESTIGATE for task in tasks):
        return Attention.TO_INVESTIGATE
    if assessment.rating is None:
        return Attention.UNRATED
    return Attention.NO_LIFE if replacement.status is TaskStatus.UNKNOWN else Attention.NONE
