"""The plant studies that have a field record."""

from datetime import date, timedelta
from itertools import pairwise

from bearing_desktop.plant.outlook import Outlook
from bearing_desktop.rating.bearing import Bearing, BearingType, Sealing
from bearing_desktop.records.history import Life
from tests.builders import TODAY, steady

PUMP = {
    "designation": "6311",
    "bearing": Bearing(
        designation="6311",
        type=BearingType.DEEP_GROOVE_BALL,
        series="63",
        bore_mm=55,
        outside_mm=120,
        width_mm=29,
        C_kN=74.1,
        C0_kN=45,
        f0=13,
    ),
    "conditions": steady(3.5355, 3.5355, 1430),
}
PUMP_CHANGES = (
    (date(2022, 3, 23), date(2022, 9, 1), date(2023, 1, 30)),
    (date(2022, 6, 1), date(2022, 11, 26), date(2023, 5, 12), date(2024, 6, 7)),
)

ROLL = {
    "designation": "6207 ZZ",
    "bearing": Bearing(
        designation="6207 ZZ",
        type=BearingType.DEEP_GROOVE_BALL,
        series="62",
        sealing=Sealing.SHIELDED,
        bore_mm=35,
        outside_mm=72,
        width_mm=17,
        C_kN=25.7,
        C0_kN=15.3,
    ),
    "conditions": steady(0.02943, 0, 2546.5),
    "quantity": 432,
}
ROLL_CHANGES = (
    (date(2024, 5, 23), date(2024, 11, 9)),
    (date(2024, 6, 3), date(2024, 11, 10)),
    (date(2024, 2, 25), date(2024, 8, 11)),
    (date(2024, 1, 13), date(2024, 7, 8)),
)

WHEEL = {
    "designation": "22228 CC/W33",
    "bearing": Bearing(
        designation="22228 CC/W33",
        type=BearingType.SPHERICAL_ROLLER,
        series="222",
        bore_mm=140,
        outside_mm=250,
        width_mm=68,
        C_kN=743,
        C0_kN=900,
        e=0.26,
        Y0=2.5,
        Y1=2.6,
        Y2=3.9,
    ),
    "conditions": steady(307.28, 59.09, 10, hours_per_day=12),
}


def add_group(plant, name, case, changes):
    """A position for each list of change dates, with its record ending at the last of them."""
    positions = []
    for days in changes:
        position = plant.position(**case, group=name, installed=None, record_complete_to=days[-1])
        for installed, removed in pairwise(days):
            plant.add(Life, position_id=position.id, installed=installed, removed=removed)
        positions.append(position)
    return positions


def add_lives(plant, lengths_days, *, last_days_ago=0, life=None, **fields):
    """A position whose lives of those lengths follow one another."""
    position = plant.position(**{"installed": None} | fields)
    day = TODAY - timedelta(last_days_ago + sum(lengths_days))
    for length in lengths_days:
        plant.add(Life, position_id=position.id, installed=day, removed=day + timedelta(length), **life or {})
        day += timedelta(length)
    return position


def assessed(plant, position, today=TODAY):
    return Outlook(plant.data(), today).assessments[position.id]


def codes(notes):
    return [note.code for note in notes]
