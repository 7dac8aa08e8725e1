"""What all imports share: finding or making machines and positions, and taking each record once."""

from collections.abc import Hashable, Iterator, Sequence
from datetime import date
from functools import cached_property, lru_cache
from typing import Any, TypeVar

from bearing_desktop.catalog.catalog import Match
from bearing_desktop.core.findings import Note
from bearing_desktop.core.progress import Progress
from bearing_desktop.exchange.reading.body import row_list
from bearing_desktop.exchange.reading.cells import text_of
from bearing_desktop.exchange.reading.table import Table
from bearing_desktop.plant.own_bearings import catalog_of
from bearing_desktop.records.base import name_key
from bearing_desktop.records.change import Change
from bearing_desktop.records.register import Area, Machine, Position

T = TypeVar("T")
Values = dict[str, Any]

_TYPED_PUNCTUATION = str.maketrans("‘’´`“”‐‑–—−", "''''\"\"-----")
_ITEMS_PER_STEP = 200
_NAMES_LISTED = 10


@lru_cache(maxsize=16_384)
def match_key(name: str) -> str:
    """A name without what editors change by themselves: case, spacing, curly quotes and dashes."""
    return name_key(text_of(name)).translate(_TYPED_PUNCTUATION)


class Merge:
    """One table on its way into one change."""

    def __init__(
        self, table: Table, change: Change, today: date, progress: Progress, *, create: bool
    ) -> None:
        self.table, self.change, self.today, self.progress, self.create = (
            table,
            change,
            today,
            progress,
            create,
        )
        self.data = change.base
        self.matched: set[int] = set()  # the plant's records that the table gives again
        self._matches: dict[str, Match] = {}
        self._firsts: dict[Hashable, tuple[int, Values]] = {}
        self._repeats: list[int] = []

    def paced(self, items: Sequence[T]) -> Iterator[T]:
        for done, item in enumerate(items):
            if not done % _ITEMS_PER_STEP:
                self.progress(done / len(items))
            yield item

    def is_first(self, identity: Hashable, row: int, values: Values, key: str) -> bool:
        """False for a second row about the same thing, which is a problem unless it says the same."""
        first_row, first = self._firsts.setdefault(identity, (row, values))
        if first is values:
            return True
        differing = [name for name in (*first, *values) if first.get(name) != values.get(name)]
        if all(name in ("machine", "position", "designation", "maker") for name in differing):
            self._repeats.append(row)
        else:
            self.table.refuse(Note("row_conflicts", other=str(first_row)), row, key)
        return False

    def note_rows(self, note: Note) -> None:
        """Say something about the rows that the note lists, if it lists any."""
        if note.figures["rows"]:
            self.table.say(note)

    def finish(self) -> None:
        self.note_rows(Note("row_repeated", rows=row_list(self._repeats)))
        if unknown := [text for text, match in self._matches.items() if match.bearing is None]:
            more = ("…",) if len(unknown) > _NAMES_LISTED else ()
            self.table.say(Note("positions_unrated", bearings=(*unknown[:_NAMES_LISTED], *more)))
        for text, match in self._matches.items():
            for note in match.notes:
                self.table.say(Note("bearing_matched", bearing=text, note=note))

    def bearing_for(self, designation: str) -> Match:
        """The catalogue's answer for a position that takes these figures. It is reported at the end."""
        if designation not in self._matches:
            self._matches[designation] = catalog_of(self.data).find(designation)
        return self._matches[designation]

    @cached_property
    def _machines(self) -> dict[str, Machine]:
        machines = list(self.data.all(Machine))
        return {key(each.name): each for key in (match_key, name_key) for each in machines}

    @cached_property
    def _tagged(self) -> dict[str, list[Machine]]:
        found: dict[str, list[Machine]] = {}
        for machine in self.data.all(Machine):
            found.setdefault(match_key(machine.asset_tag), []).append(machine)
        return found

    @cached_property
    def _areas(self) -> dict[str, int]:
        return {match_key(area.name): area.id for area in self.data.all(Area)}

    def find_machine(self, values: Values, *, by_tag: bool = True) -> Machine | None:
        """By its name, or else by an asset tag that only one machine has."""
        name = machine_name(values)
        found = self._machines.get(name_key(name)) or self._machines.get(match_key(name))
        if found is None and (by_tag or "machine" not in values):
            tagged = self._tagged.get(match_key(values.get("asset_tag", name)), [])
            return tagged[0] if len(tagged) == 1 else None
        return found

    def keep_machine(self, machine: Machine) -> Machine:
        for key in (name_key(machine.name), match_key(machine.name)):
            if self._machines.get(key, machine).id == machine.id:
                self._machines[key] = machine
        return self.change.put(machine)

    def new_machine(self, values: Values) -> Machine:
        return self.keep_machine(
            Machine(
                id=self.change.new_id(),
                name=machine_name(values),
                area_id=self.area_id(values.get("area")),
                asset_tag=values.get("asset_tag", ""),
            )
        )

    def area_id(self, name: str | None) -> int | None:
        if name and match_key(name) not in self._areas:
            self._areas[match_key(name)] = self.change.put(Area(id=self.change.new_id(), name=name)).id
        return self._areas[match_key(name)] if name else None

    def find_position(self, machine: Machine | None, name: str) -> Position | None:
        own = self.data.where(Position, "machine_id", machine.id) if machine else ()
        alike = [each for each in own if match_key(each.name) == match_key(name)]
        return next(
            (each for each in alike if name_key(each.name) == name_key(name)), next(iter(alike), None)
        )


def machine_name(values: Values) -> str:
    return str(values.get("machine") or values["asset_tag"])
