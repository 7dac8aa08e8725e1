"""A position in a few labelled lines, for the Plant page and the report."""

from collections.abc import Sequence

from bearing_desktop.messages import formats
from bearing_desktop.messages.language import N_, _
from bearing_desktop.messages.rating_summary import step_text
from bearing_desktop.messages.schedule import name_of
from bearing_desktop.records.duty import conditions_of
from bearing_desktop.records.register import MachineShaft, Position
from bearing_desktop.records.snapshot import PlantData
from bearing_desktop.reliability.attention import Attention, replacement_of
from bearing_desktop.reliability.schedule import Task

_ATTENTION = {
    Attention.REPLACEMENT_OVERDUE: N_("Replacement overdue"),
    Attention.CHECK_FAILS: N_("A check fails"),
    Attention.TO_INVESTIGATE: N_("To investigate"),
    Attention.UNRATED: N_("Unrated: bearing unknown"),
    Attention.NO_LIFE: N_("Needs data"),
    Attention.NONE: N_("In order"),
    Attention.RETIRED: N_("Retired"),
}


def attention_text(attention: Attention) -> str:
    return _(_ATTENTION[attention])


def replacement_text(tasks: Sequence[Task]) -> str:
    task = replacement_of(tasks)
    if task is None:
        return formats.UNKNOWN
    text = formats.day(task.due) if task.due else name_of(task.status)
    return _("{status} (doubtful)").format(status=text) if task.doubtful else text


def loads_text(data: PlantData, position: Position) -> str:
    """The loads, and whether they are typed or come from a shaft."""
    duty = conditions_of(data, position).duty
    loads = (
        step_text(duty[0]) if len(duty) == 1 else _("A duty cycle of {count} steps").format(count=len(duty))
    )
    if position.shaft_id is None:
        return _("{loads} (typed)").format(loads=loads)
    return _("{loads} (from the shaft “{name}”)").format(
        loads=loads, name=data.get(MachineShaft, position.shaft_id).name
    )


def identity_rows(data: PlantData, position: Position) -> list[tuple[str, str]]:
    """Where the position is, and what the plant calls its parts."""
    machine = data.machine_of(position)
    rows = (
        (_("Area"), data.area_name(machine)),
        (_("Asset tag"), machine.asset_tag),
        (_("Criticality"), machine.criticality),
        (_("Quantity"), formats.whole(position.quantity) if position.quantity > 1 else ""),
        (_("Stock code"), position.stock_code),
        (_("Lubricant"), position.lubricant),
        (_("Group"), position.group),
        (_("Notes"), position.notes),
    )
    return [row for row in rows if row[1]]
