"""The machines and positions that a log names and the plant lacks, as the user is told of them."""

from bearing_desktop.messages.language import _
from bearing_desktop.plant.importing.names import nearest
from bearing_desktop.records.change import Change
from bearing_desktop.records.register import Machine, Position
from bearing_desktop.records.snapshot import PlantData

_MOST_COMPARED = 200  # each is compared with every name in the plant


def created_lines(change: Change) -> tuple[str, ...]:
    """A line for each. Those that are like a name in the plant say so, and come first."""
    data = change.base
    new = [each for each in change.edits.values() if each and each.id >= data.next_id]
    new_machines = {each.id: each for each in new if isinstance(each, Machine)}
    machines = {**data.table(Machine), **new_machines}
    places: list[tuple[Machine, Position | None]] = [
        (machines[each.machine_id], each) for each in new if isinstance(each, Position)
    ] or [(machine, None) for machine in new_machines.values()]
    doubtful, plain = [], []
    for index, (machine, position) in enumerate(places):
        name = f"{machine.name} / {position.name}" if position else machine.name
        if index < _MOST_COMPARED and (near := _near(data, machine, position)):
            doubtful.append(_("{name} (is it “{near}”, which the plant has?)").format(name=name, near=near))
        else:
            plain.append(name)
    return (*doubtful, *plain)


def _near(data: PlantData, machine: Machine, position: Position | None) -> str | None:
    if position and machine.id in data.table(Machine):
        return nearest(position.name, (each.name for each in data.where(Position, "machine_id", machine.id)))
    return nearest(machine.name, (name for each in data.all(Machine) for name in (each.name, each.asset_tag)))
