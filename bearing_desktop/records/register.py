"""The asset register: areas, machines, their shafts and their bearing positions."""

from dataclasses import dataclass
from datetime import date
from typing import ClassVar

from bearing_desktop.core.schema import within
from bearing_desktop.loads.shaft import Shaft
from bearing_desktop.rating.bearing import Bearing
from bearing_desktop.rating.conditions import Conditions
from bearing_desktop.records.base import Record, require_name

SETTINGS_ID = 0


@dataclass(frozen=True, slots=True, kw_only=True)
class Settings(Record):
    table: ClassVar[str] = "settings"
    id: int = SETTINGS_ID
    plant_name: str = ""
    replace_at_percent: float = within(10, 100, default=80.0)
    next_shutdown: date | None = None


@dataclass(frozen=True, slots=True, kw_only=True)
class OwnBearing(Record):
    """A catalogue row that the user added."""

    table: ClassVar[str] = "own_bearings"
    bearing: Bearing


@dataclass(frozen=True, slots=True, kw_only=True)
class NamedRecord(Record):
    """A part of the register. Retired, it keeps its record and leaves the schedule."""

    name: str
    retired: date | None = None
    notes: str = ""

    def __post_init__(self) -> None:
        Record.__post_init__(self)
        require_name(self.name)


@dataclass(frozen=True, slots=True, kw_only=True)
class Area(NamedRecord):
    table: ClassVar[str] = "areas"


@dataclass(frozen=True, slots=True, kw_only=True)
class Machine(NamedRecord):
    """Its name is unique in the plant, since tables and logs name a machine by it alone."""

    table: ClassVar[str] = "machines"
    area_id: int | None = None
    asset_tag: str = ""
    criticality: str = ""  # in the plant's own scale, such as A, B and C


@dataclass(frozen=True, slots=True, kw_only=True)
class MachineShaft(Record):
    table: ClassVar[str] = "shafts"
    machine_id: int
    name: str
    shaft: Shaft


@dataclass(frozen=True, slots=True, kw_only=True)
class Position(NamedRecord):
    """A place for a bearing, or for a set that is changed together. Its name is unique in its machine."""

    table: ClassVar[str] = "positions"
    machine_id: int
    designation: str  # as the user wrote it
    # A copy of the figures, so that a catalogue update changes nothing unasked. None is "unrated".
    bearing: Bearing | None = None
    # With a shaft, the duty here is not used: see `records.duty.conditions_of`.
    conditions: Conditions = Conditions()  # noqa: RUF009 (frozen)
    shaft_id: int | None = None
    support_index: int = within(0, 1, default=0)
    entered: date  # the day it entered the plant file
    installed: date | None = None
    days_per_week: float = within(0, 7, default=7.0)
    quantity: int = within(1, 1_000_000, default=1)
    group: str = ""
    stock_code: str = ""
    lubricant: str = ""
    fixed_interval_h: float | None = within(1, 1e7, default=None)
    planned_cost: float | None = within(0, 1e15, default=None)
    failure_cost: float | None = within(0, 1e15, default=None)
    record_complete_to: date | None = None
    count_lives_from: date | None = None
    alarm_temperature_C: float | None = within(-60, 300, default=None)
    alarm_vibration_mm_s: float | None = within(0, 1_000, default=None)
