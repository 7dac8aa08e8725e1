"""Why a task is due when it is."""

from enum import Enum, auto

from bearing_desktop.core.findings import Note
from bearing_desktop.rating.conditions import LubricantKind
from bearing_desktop.rating.result import LONG_LIFE_YEARS
from bearing_desktop.records.work import IntervalUnit, LogAction, TaskKind
from bearing_desktop.reliability.assessment import Basis
from bearing_desktop.reliability.schedule import Task

_FINDINGS_ON_PAPER = 2


class Detail(Enum):
    """How much of an investigation's diagnosis is given. It is slow and long."""

    NONE = auto()
    LIKELIEST = auto()
    ALL = auto()


def reasons(task: Task, detail: Detail) -> list[Note]:
    notes = []
    if task.moved and task.moved.action is LogAction.POSTPONED:
        notes.append(Note("task_postponed", day=task.moved.day, reason=task.moved.notes.rstrip(".")))
    elif task.moved:
        notes.append(Note("task_brought_forward", day=task.moved.day, reason=task.moved.notes.rstrip(".")))
    if task.doubtful:
        notes.append(Note("task_doubtful"))
    if task.kind is TaskKind.REPLACE:
        return notes + _replacement(task)
    if task.kind is TaskKind.INVESTIGATE:
        return notes + [note for item in task.evidence for note in item.notes] + _diagnosis(task, detail)
    if task.kind is TaskKind.RELUBRICATE:
        return notes + _regreasing(task)
    return notes + _timing(task)


def _diagnosis(task: Task, detail: Detail) -> list[Note]:
    notes = [] if detail is Detail.NONE else list(task.assessment.diagnosis)
    if detail is Detail.LIKELIEST and len(notes) > _FINDINGS_ON_PAPER:
        return [*notes[:_FINDINGS_ON_PAPER], Note("task_more_in_diagnosis")]
    return notes


def _replacement(task: Task) -> list[Note]:
    assessment = task.assessment
    life_h, rating = assessment.governing_life_h, assessment.rating
    notes = [assessment.why]
    if assessment.fitted is None:
        notes.insert(0, Note("task_needs_fitting_date"))
    elif task.due is None and task.interval:
        notes.insert(0, _no_date(task))
    elif task.interval and assessment.basis is Basis.FIXED:
        notes.append(Note("task_at_fixed_interval", fitted=assessment.fitted))
    elif task.interval and life_h:
        running_h = task.interval.every
        percent = 100 * running_h / life_h
        notes.append(Note("task_at_share", percent=percent, running_h=running_h, fitted=assessment.fitted))
    if rating and rating.lubricant_kind is LubricantKind.SEALED and not rating.conditions.lubrication.kind:
        notes.append(Note("task_taken_as_sealed"))
    return notes


def _regreasing(task: Task) -> list[Note]:
    rating = task.assessment.rating
    if task.interval:
        notes = _timing(task)
    elif rating and rating.mean_speed_rpm:
        notes = [Note("task_regreasing_out_of_range")]
    else:
        notes = [Note("task_regreasing_needs_data")]
    if rating and rating.conditions.lubrication.kind is None:
        notes.append(Note("task_taken_as_greased"))
    if rating and task.interval and not task.routine and rating.conditions.lubrication.temperature_C is None:
        notes.append(Note("task_temperature_assumed"))
    return notes


def _timing(task: Task) -> list[Note]:
    if task.interval is None:
        return [Note("task_once")]
    if task.due is None:
        return [_no_date(task)]
    if task.since:
        return [Note("task_counted_from", day=task.since)]
    return [Note("task_first_time")]


def _no_date(task: Task) -> Note:
    by_hours = task.interval and task.interval.unit is IntervalUnit.RUNNING_HOURS
    if by_hours and task.assessment.usage.hours_per_calendar_day == 0:
        return Note("task_standby")
    return Note("task_far_off", years=LONG_LIFE_YEARS)
