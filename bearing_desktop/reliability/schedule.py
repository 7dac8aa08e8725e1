"""The next time each of a position's tasks is due."""

from datetime import date
from typing import NamedTuple

from bearing_desktop.records.snapshot import PlantData
from bearing_desktop.reliability.assessment import Assessment


class Task(NamedTuple):
    position_id: int


def tasks_of(data: PlantData, assessment: Assessment, today: date) -> tuple[Task, ...]:
    return ()
