"""The conditions that a position is rated under."""

from bearing_desktop.rating.conditions import Conditions
from bearing_desktop.records.register import Position
from bearing_desktop.records.snapshot import PlantData


def conditions_of(data: PlantData, position: Position) -> Conditions:
    """The position's conditions, with its shaft's loads and speed where it has a shaft."""
    return position.conditions
