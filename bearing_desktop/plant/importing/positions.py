"""A register of positions. Importing again changes only what a filled cell says differently."""

import math
from dataclasses import replace
from functools import cache
from statistics import median
from typing import Any

from bearing_desktop.core.errors import InputError
from bearing_desktop.core.findings import Note
from bearing_desktop.exchange.reading.body import row_list
from bearing_desktop.exchange.reading.cells import text_of
from bearing_desktop.exchange.reading.numbers import NumberReader
from bearing_desktop.exchange.reading.options import Setting
from bearing_desktop.exchange.reading.reader import require
from bearing_desktop.exchange.reading.units import FORCE, MEASURES
from bearing_desktop.exchange.tables import position_row
from bearing_desktop.plant.importing.merging import Merge, Values, machine_name, match_key
from bearing_desktop.plant.own_bearings import catalog_of
from bearing_desktop.records.register import Machine, Position
from bearing_desktop.reliability.history_rules import check_not_future

_LOADS = ("radial_kN", "axial_kN")
_STEP_KEYS = (*_LOADS, "speed_rpm")
_MACHINE_KEYS = ("area", "asset_tag", "criticality")
_OWN_KEYS = ("group", "quantity", "days_per_week", "installed", "lubricant", "stock_code")
# Loads as multiples of the bearing's rating C.
_HEAVY, _ABSURD = 0.5, 3
_LARGEST_UNRATED_KN = 300


def import_positions(merge: Merge) -> None:
    table = merge.table
    require(table, "machine", "asset_tag")
    require(table, "position")
    _read_numbers(merge)
    kept_duty: list[int] = []
    overloaded: list[int] = []
    said_of_machines: dict[tuple[str, str], tuple[int, str]] = {}
    for number, values in merge.paced(list(table.records())):
        machine_key = match_key(machine_name(values))
        if not merge.is_first((machine_key, match_key(values["position"])), number, values, "position"):
            continue
        machine = merge.find_machine(values, by_tag=False)
        old = merge.find_position(machine, values["position"])
        news = _news(position_row(merge.data, old), values) if old else dict(values)
        if old and (old.shaft_id is not None or len(old.conditions.duty) > 1) and news.keys() & _STEP_KEYS:
            news = {key: value for key, value in news.items() if key not in _STEP_KEYS}
            kept_duty.append(number)
        try:
            position = _edited(merge, old or _blank(merge, values), news)
            _check_machine(number, values, machine_key, said_of_machines)
        except InputError as error:
            table.refuse(error.note, number, error.field)
            continue
        machine = _edited_machine(merge, machine or merge.new_machine(values), values)
        if old:
            merge.matched.add(old.id)
        merge.change.put(
            position if old else replace(position, id=merge.change.new_id(), machine_id=machine.id)
        )
        if position.bearing and max(news.get(key, 0) for key in _LOADS) > position.bearing.C_kN:
            overloaded.append(number)
    merge.note_rows(Note("loads_kept", rows=row_list(kept_duty)))
    merge.note_rows(Note("load_above_rating", rows=row_list(overloaded)))
    merge.finish()


def _read_numbers(merge: Merge) -> None:
    table, numbers = merge.table, NumberReader(merge.table)
    find = cache(catalog_of(merge.data).find)
    bearings = [find(text).bearing if text else None for text in table.values_of("bearing")]
    ratings_kN = [bearing.C_kN if bearing else None for bearing in bearings]
    loads = table.columns_of(*_LOADS)
    # Radial and axial loads share a unit, and a small thrust says little by itself.
    sizes = [
        abs(value) / (rating_kN or _LARGEST_UNRATED_KN / _ABSURD)
        for column in loads
        if not column.unit
        for value, rating_kN in zip(numbers.rough_values(column), ratings_kN, strict=True)
        if value
    ]
    stated = next((column.unit for column in loads if column.unit), "")
    for column in loads:
        if not column.unit and stated:
            column.assume_unit(stated)
        elif not column.unit and sizes and (median(sizes) > 1 or max(sizes) > _ABSURD):
            # Too heavy for kN. It is newtons only if kgf and lbf would be too heavy as well.
            if max(sizes) * FORCE["N"] <= 1 and max(sizes) * FORCE["lbf"] > _HEAVY and median(sizes) > 1:
                column.assume_unit("N", from_size=True)
            else:
                table.ask(Note("unit_unclear"), Setting.UNIT, column, table.row_numbers)
                continue
        numbers.read(column, ceilings=[rating_kN and _ABSURD * rating_kN for rating_kN in ratings_kN])
    for column in table.columns_of(*MEASURES):
        if column.key not in _LOADS:
            numbers.read(column)


def _news(present: Values, values: Values) -> Values:
    """The values that differ from what the position would export."""

    def same(old: Any, new: Any) -> bool:
        if isinstance(new, float) and old is not None:
            return math.isclose(old, new, rel_tol=1e-9, abs_tol=1e-12)
        return bool((text_of(old) if isinstance(old, str) else old) == new)

    return {key: value for key, value in values.items() if not same(present[key], value)}


def _blank(merge: Merge, values: Values) -> Position:
    return Position(id=-1, machine_id=-1, name=values["position"], designation="", entered=merge.today)


def _edited(merge: Merge, position: Position, news: Values) -> Position:
    """Raises InputError on the key at fault."""
    if "installed" in news:
        check_not_future(news["installed"], merge.today, "installed")
    if not news.get("quantity", 1.0).is_integer():
        raise InputError("quantity", Note("must_be_whole"))
    conditions = position.conditions
    if step := {key: news[key] for key in _STEP_KEYS if key in news}:
        conditions = replace(conditions, duty=(replace(conditions.duty[0], **step),))
    names = {"lubrication": "kind", "temperature_C": "temperature_C"}
    if lubrication := {name: news[key] for key, name in names.items() if key in news}:
        conditions = replace(conditions, lubrication=replace(conditions.lubrication, **lubrication))
    if "hours_per_day" in news:
        conditions = replace(conditions, hours_per_day=news["hours_per_day"])
    own: Values = {
        key: int(news[key]) if key == "quantity" else news[key] for key in _OWN_KEYS if key in news
    }
    position = replace(position, conditions=conditions, **own)
    designation = news.get("bearing", position.designation)
    # The same bearing keeps the figures that it has, which may be the user's own.
    if position.bearing is None or match_key(designation) != match_key(position.designation):
        bearing = merge.bearing_for(designation or "–").bearing
        return replace(position, designation=designation, bearing=bearing)
    return position


def _check_machine(
    number: int, values: Values, machine_key: str, said: dict[tuple[str, str], tuple[int, str]]
) -> None:
    """Two machines of one name in different areas would otherwise become one."""
    for key in (key for key in _MACHINE_KEYS if key in values):
        first_row, first = said.setdefault((machine_key, key), (number, values[key]))
        if match_key(first) != match_key(values[key]):
            raise InputError(key, Note("machine_conflicts", other=str(first_row), value=first))


def _edited_machine(merge: Merge, machine: Machine, values: Values) -> Machine:
    news: Values = {key: values[key] for key in ("asset_tag", "criticality") if key in values}
    if "area" in values:
        news["area_id"] = merge.area_id(values["area"])
    return merge.keep_machine(replace(machine, **news))
