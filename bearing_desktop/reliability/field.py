"""The lives of a position, or of a group of like positions, and their fit."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

from bearing_desktop.records.register import Position
from bearing_desktop.records.snapshot import PlantData


@dataclass(frozen=True, slots=True)
class FieldRecord:
    pass


def field_record(data: PlantData, members: Sequence[Position], today: date) -> FieldRecord:
    return FieldRecord()
