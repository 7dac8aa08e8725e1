"""A replacement history, as pairs of dates or as a log of changes."""

from collections import defaultdict
from dataclasses import dataclass, field, replace
from datetime import date
from itertools import pairwise

from bearing_desktop.core.errors import InputError
from bearing_desktop.core.findings import Note
from bearing_desktop.exchange.reading.cells import long_text
from bearing_desktop.exchange.reading.columns import Column
from bearing_desktop.exchange.reading.listing import row_list
from bearing_desktop.exchange.reading.numbers import NumberReader
from bearing_desktop.exchange.reading.reader import require
from bearing_desktop.exchange.reading.table import Table
from bearing_desktop.exchange.reading.words import RUNNING
from bearing_desktop.messages.language import _
from bearing_desktop.plant.importing.lives import Entry, LifeMerge
from bearing_desktop.plant.importing.merging import Merge, Values, machine_name
from bearing_desktop.records.history import Life, RootCause
from bearing_desktop.records.register import Machine, Position
from bearing_desktop.reliability.history_rules import check_not_future

_MOST_CAUSE_CODES = 6  # so few different texts are codes, whose meanings the user may wish to give


@dataclass
class _Place:
    """The rows about one position, which the plant may lack."""

    machine: Machine | None
    position: Position | None
    rows: list[tuple[int, Values]] = field(default_factory=list)
    has_bad_row: bool = False


def import_history(merge: Merge) -> None:
    table = merge.table
    require(table, "machine", "asset_tag")
    require(table, "position")
    has_nameless_rows = any(problem.note.code == "cell_blank" for problem in table.problems)
    for column in table.columns_of("running_h"):
        NumberReader(table).read(column)
    _join_notes(table)
    is_log = not (table.column("installed") and table.column("removed"))
    if is_log:
        table.say(Note("log_read"))
        if len(table.columns_of("changed")) < 2:
            require(table, "removed", "changed")
        if table.options.skip_bad_rows and has_nameless_rows:
            table.say(Note("log_row_skipped"))
    lives = LifeMerge(merge)
    index_of = {number: index for index, number in enumerate(table.row_numbers)}
    for place in merge.paced(_places(merge)):
        if not (place.rows and _can_take(merge, place, is_log=is_log)):
            continue
        if is_log:
            entries, fitted = _log_entries(merge, lives, place, index_of)
        else:
            entries, fitted = _pair_entries(merge, lives, place)
        position_id = place.position.id if place.position else merge.change.new_id()
        accepted = lives.sound(position_id, entries)
        if is_log and any(number in table.bad_rows for number, _values in place.rows):
            _refuse_log(table, place)
        elif accepted or fitted:
            _keep_position(merge, place, position_id, fitted)
            lives.keep(accepted)
    lives.finish()
    merge.finish()


def _join_notes(table: Table) -> None:
    columns = table.columns_of("notes")
    if len(columns) > 1:
        parts = zip(*(table.values[column.index] for column in columns), strict=True)
        table.values[columns[-1].index] = ["; ".join(filter(None, each)) or None for each in parts]


def _move_free_causes(table: Table, rows: dict[int, Values]) -> None:
    """A cause in the log's own words is none of the program's few, so it joins the notes."""
    free = {
        number: values.pop("root_cause")
        for number, values in rows.items()
        if "root_cause" in values and not isinstance(values["root_cause"], RootCause)
    }
    for number, cause in free.items():
        rows[number]["notes"] = "; ".join(filter(None, (rows[number].get("notes"), cause)))
    table.say(Note("cause_kept_as_note", rows=row_list(free)))
    if len(set(free.values())) <= _MOST_CAUSE_CODES:
        table.asked_words |= dict.fromkeys(free.values(), "root_cause")


def _places(merge: Merge) -> list[_Place]:
    table = merge.table
    sound = dict(table.records())
    _move_free_causes(table, sound)
    places: dict[tuple[str, str], _Place] = {}
    by_spelling: dict[tuple[str | None, ...], _Place] = {}
    names = zip(*map(table.values_of, ("machine", "asset_tag", "position")), strict=True)
    for number, spelling in zip(table.row_numbers, names, strict=True):
        place = by_spelling.get(spelling)
        if place is None:
            named = {key: name for key, name in zip(("machine", "asset_tag"), spelling, strict=False) if name}
            if not named:
                continue
            machine, name = merge.find_machine(named), spelling[2] or ""
            position = merge.find_position(machine, name)
            machine_key = merge.identity(machine, machine_name(named))
            identity = machine_key, merge.identity(position, name, machine_key)
            place = by_spelling[spelling] = places.setdefault(identity, _Place(machine, position))
        if number in sound:
            place.rows.append((number, sound[number]))
        else:
            place.has_bad_row = True
    return list(places.values())


def _can_take(merge: Merge, place: _Place, *, is_log: bool) -> bool:
    table, first = merge.table, place.rows[0][1]
    note = None
    if not table.column("position"):
        table.say(Note("position_assumed"))
        own = merge.data.where(Position, "machine_id", place.machine.id) if place.machine else ()
        place.position = own[0] if own else None
        note = Note("position_unclear", machine=machine_name(first)) if len(own) > 1 else None
    if not (place.position or merge.create):
        note = Note("position_unknown", machine=machine_name(first), position=_position_name(first))
    if note:
        for number, _values in place.rows:
            table.refuse(note, number, table.column("position") or table.column("machine"))
    if is_log and place.has_bad_row:
        _refuse_log(table, place)
    return note is None and not (is_log and place.has_bad_row)


def _refuse_log(table: Table, place: _Place) -> None:
    """Skipping one date of a log would join two lives into a long one."""
    if table.options.skip_bad_rows and not table.has_questions:
        for number, _values in place.rows:
            if number not in table.bad_rows:
                table.refuse(Note("log_incomplete"), number, None)


def _position_name(values: Values) -> str:
    return str(values.get("position") or _("Bearing"))


def _keep_position(merge: Merge, place: _Place, position_id: int, fitted: date | None) -> None:
    position = place.position
    if position is None:
        first = place.rows[0][1]
        machine = merge.find_machine(first) or merge.new_machine(first)
        rows = sorted((values for _number, values in place.rows), key=_last_day, reverse=True)
        designation = next(
            (each[key] for each in rows for key in ("fitted_bearing", "bearing") if key in each), ""
        )
        position = Position(
            id=position_id,
            machine_id=machine.id,
            name=_position_name(first),
            designation=designation,
            bearing=merge.bearing_for(designation).bearing if designation else None,
            entered=merge.today,
        )
    if fitted and fitted > (position.installed or date.min):
        position = replace(position, installed=fitted)
    merge.change.put(position)


def _last_day(values: Values) -> date:
    day: date = values.get("removed") or values.get("changed") or values.get("installed") or date.min
    return day


def _pair_entries(merge: Merge, lives: LifeMerge, place: _Place) -> tuple[list[Entry], date | None]:
    """The lives, and the day when a bearing that is still running went in."""
    table, entries, fitted = merge.table, [], None
    for number, values in place.rows:
        installed, removed = values.get("installed"), values.get("removed")
        if values.get("outcome") == RUNNING and installed and not removed:
            if _is_past(merge, number, installed, "installed"):
                fitted = max(installed, fitted or installed)
                lives.running_rows.append(number)
        elif not removed:
            table.refuse(Note("removal_blank"), number, "removed")
        elif not (installed or "running_h" in values or "hours_source" in values):
            table.refuse(Note("cell_blank"), number, "installed")
        elif merge.is_first((id(place), installed, removed), number, values, "removed"):
            entries.append(
                Entry(number, installed, removed, _of_bearing(values, values.get("fitted_bearing")))
            )
    return entries, fitted


def _of_bearing(values: Values, fitted_bearing: str | None) -> Values:
    """A life is that of the bearing which was fitted at its start, unless its row names another."""
    return {"bearing": fitted_bearing} | values if fitted_bearing else values


def _is_past(merge: Merge, number: int, day: date, where: Column | str) -> bool:
    try:
        check_not_future(day, merge.today, "")
    except InputError as error:
        merge.table.refuse(error.note, number, where)
        return False
    return True


def _log_entries(
    merge: Merge, lives: LifeMerge, place: _Place, index_of: dict[int, int]
) -> tuple[list[Entry], date | None]:
    """Each change ends the life that the one before began. A lone change gives only a day of fitting."""
    table = merge.table
    columns = table.columns_of("removed", "changed")
    changes: dict[date, list[tuple[int, Values]]] = defaultdict(list)
    for number, values in place.rows:
        cells = [(column, table.values[column.index][index_of[number]]) for column in columns]
        for column, day in cells:
            if day and day > merge.today:
                _is_past(merge, number, day, column)
            elif day:
                changes[day].append((number, values))
        across = [day for _column, day in cells if day]
        if across != sorted(across):
            lives.unordered_rows.append(number)
        if (
            any(not before and after for (_one, before), (_next, after) in pairwise(cells))
            and len(across) > 1
        ):
            lives.gap_rows.append(number)
    if not changes:
        return [], None
    days = sorted(changes)
    previous = _known_start(merge, place.position, days[0])
    entries, fitted_bearing = [], None
    for day in days:
        number, values = changes[day][0]
        for other, repeated in changes[day][1:]:
            lives.same_day_rows.append(other)
            notes = dict.fromkeys(long_text(each["notes"]) for each in (values, repeated) if "notes" in each)
            values = repeated | values | ({"notes": "; ".join(notes)} if notes else {})
        if previous or "running_h" in values:
            entries.append(Entry(number, previous, day, _of_bearing(values, fitted_bearing)))
        else:
            lives.first_changes += 1
        previous, fitted_bearing = day, values.get("fitted_bearing")
    lives.continued += bool(entries and entries[0].removed == days[0] and entries[0].installed)
    return entries, None if entries else days[0]


def _known_start(merge: Merge, position: Position | None, day: date) -> date | None:
    """When, by the plant's own records, the bearing that came out on that day went in."""
    if position is None:
        return None
    known = merge.data.where(Life, "position_id", position.id)
    days = [position.installed, *(each for life in known for each in (life.installed, life.removed))]
    if ended := [life for life in known if life.removed == day]:
        return ended[0].installed
    return max((each for each in days if each and each < day), default=None)
