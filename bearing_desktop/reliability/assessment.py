"""All that is derived for one position: its rating, its field life, the life that governs, and why."""

from dataclasses import dataclass
from datetime import date
from enum import StrEnum

from bearing_desktop.core.findings import Note
from bearing_desktop.rating.result import Rating
from bearing_desktop.records.register import Position
from bearing_desktop.records.snapshot import PlantData
from bearing_desktop.reliability.field import FieldRecord
from bearing_desktop.reliability.usage import Usage


class Basis(StrEnum):
    FATIGUE = "fatigue"
    GREASE = "grease"
    FIELD = "field"
    FIXED = "fixed"


@dataclass(frozen=True, slots=True, kw_only=True)
class Assessment:
    position: Position
    rating: Rating | None  # None while the bearing is unknown
    field: FieldRecord
    usage: Usage
    fitted: date | None  # the later of `installed` and the last removal
    governing_life_h: float | None
    basis: Basis | None
    why: Note  # why this life governs or, with none, what to enter
    diagnosis: tuple[Note, ...]  # most likely reason first
    # The day of the latest failure that calls for an investigation, by the one-third rule.
    early_failure: date | None


def assess(data: PlantData, position: Position, field: FieldRecord, today: date) -> Assessment:
    raise NotImplementedError
