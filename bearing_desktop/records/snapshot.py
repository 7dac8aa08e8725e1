"""A whole plant at one moment. It never changes, so any thread may read it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from typing import Any, TypeVar, cast

from bearing_desktop.records.base import Record
from bearing_desktop.records.links import KINDS
from bearing_desktop.records.register import SETTINGS_ID, Area, Machine, Position, Settings

R = TypeVar("R", bound=Record)

Tables = dict[type[Record], dict[int, Record]]
# For each touched record: what it becomes, or None where it is deleted.
Edits = Mapping[tuple[type[Record], int], Record | None]
_Index = dict[Any, tuple[Record, ...]]


class PlantData:
    def __init__(self, tables: Tables, next_id: int) -> None:
        self._tables = tables
        self._indexes: dict[tuple[type[Record], str], _Index] = {}
        self.next_id = next_id
        # A stand-in for the snapshot that this one was made from, which must be free to go.
        self._token = object()
        self._lineage: tuple[object, list[Record]] = (None, [])

    @classmethod
    def of(cls, records: Iterable[Record] = (), next_id: int = 1) -> PlantData:
        tables: Tables = {kind: {} for kind in KINDS}
        tables[Settings][SETTINGS_ID] = Settings()
        for record in records:
            tables[type(record)][record.id] = record
        return cls(tables, max(next_id, *(max(table, default=0) + 1 for table in tables.values())))

    def table(self, kind: type[R]) -> Mapping[int, R]:
        """The records of one kind, by id, in no promised order."""
        return cast("Mapping[int, R]", self._tables[kind])

    def all(self, kind: type[R]) -> Iterable[R]:
        return self.table(kind).values()

    def get(self, kind: type[R], record_id: int) -> R:
        return self.table(kind)[record_id]

    def where(self, kind: type[R], field: str, value: object) -> tuple[R, ...]:
        """The records whose field has that value, oldest id first, from an index built on first use."""
        return cast("tuple[R, ...]", self._index(kind, field).get(value, ()))

    def values_of(self, kind: type[Record], field: str) -> list[Any]:
        """The different values that a field has."""
        return [value for value, records in self._index(kind, field).items() if records]

    def _index(self, kind: type[Record], field: str) -> _Index:
        index = self._indexes.get((kind, field))
        if index is None:
            index = self._indexes[kind, field] = _grouped(self._tables[kind].values(), field)
        return index

    @property
    def settings(self) -> Settings:
        return self.get(Settings, SETTINGS_ID)

    def machine_of(self, position: Position) -> Machine:
        return self.get(Machine, position.machine_id)

    def area_of(self, machine: Machine) -> Area | None:
        return None if machine.area_id is None else self.get(Area, machine.area_id)

    def area_name(self, machine: Machine) -> str:
        area = self.area_of(machine)
        return area.name if area else ""

    def in_service(self, position: Position) -> bool:
        """False once the position, its machine or its area is retired."""
        machine = self.machine_of(position)
        area = self.area_of(machine)
        return not (position.retired or machine.retired or (area and area.retired))

    def after(self, edits: Edits, next_id: int) -> PlantData:
        """The plant with the edits made. It shares whatever they do not touch."""
        touched: dict[type[Record], dict[int, Record | None]] = {}
        for (kind, record_id), record in edits.items():
            touched.setdefault(kind, {})[record_id] = record
        later = PlantData(dict(self._tables), max(next_id, self.next_id))
        versions = (each for (kind, key), new in edits.items() for each in (self._tables[kind].get(key), new))
        later._lineage = self._token, [record for record in versions if record is not None]
        for kind, changes in touched.items():
            table = later._tables[kind] = dict(self._tables[kind])
            for record_id, record in changes.items():
                if record is None:
                    table.pop(record_id, None)
                else:
                    table[record_id] = record
        for (kind, field), index in list(self._indexes.items()):
            later._indexes[kind, field] = (
                _reindexed(index, field, self._tables[kind], touched[kind]) if kind in touched else index
            )
        return later

    def differences(self, other: PlantData) -> Iterator[Record]:
        """Both versions of every record that the two snapshots do not share."""
        if self._lineage[0] is other._token:
            yield from self._lineage[1]
            return
        for kind, ours in self._tables.items():
            theirs = other._tables[kind]
            if ours is not theirs:
                yield from [record for key, record in ours.items() if theirs.get(key) is not record]
                yield from [record for key, record in theirs.items() if ours.get(key) is not record]


def _grouped(records: Iterable[Record], field: str) -> _Index:
    groups: dict[Any, list[Record]] = {}
    for record in sorted(records, key=lambda record: record.id):
        groups.setdefault(getattr(record, field), []).append(record)
    return {value: tuple(group) for value, group in groups.items()}


def _reindexed(
    index: _Index, field: str, before: dict[int, Record], changes: dict[int, Record | None]
) -> _Index:
    added = [record for record in changes.values() if record is not None]
    values = {
        getattr(record, field) for record in (*added, *(before[key] for key in changes if key in before))
    }
    kept = [record for value in values for record in index.get(value, ()) if record.id not in changes]
    return index | dict.fromkeys(values, ()) | _grouped(kept + added, field)
