from dataclasses import replace
from datetime import timedelta

from hypothesis import given
from hypothesis import strategies as st

from bearing_desktop.plant.outlook import Outlook
from bearing_desktop.rating.bearing import Sealing
from bearing_desktop.rating.conditions import Lubrication
from bearing_desktop.records.history import MeterReading
from bearing_desktop.records.work import TaskKind
from bearing_desktop.reliability.attention import replacement_of
from tests.builders import BALL_6222, TODAY, PlantBuilder, steady


def sealed_outlook(radial_kN, temperature_C):
    plant = PlantBuilder()
    conditions = steady(radial_kN, 0, 100, lubrication=Lubrication(temperature_C=temperature_C))
    position = plant.position(bearing=replace(BALL_6222, sealing=Sealing.SEALED), conditions=conditions)
    outlook = Outlook(plant.data(), TODAY)
    return outlook.assessments[position.id], outlook.tasks[position.id]


@given(st.floats(2, 30), st.floats(40, 140), st.floats(0, 20), st.floats(0, 40))
def test_more_load_or_heat_never_lengthens_a_sealed_bearings_life(radial_kN, temperature_C, more_kN, more_C):
    before, after = (
        sealed_outlook(radial_kN, temperature_C),
        sealed_outlook(radial_kN + more_kN, temperature_C + more_C),
    )
    assert after[0].governing_life_h <= before[0].governing_life_h * (1 + 1e-9)


def test_beyond_the_grease_formula_the_date_is_doubtful_and_investigated():
    for temperature_C, beyond in ((120, False), (121, True)):
        tasks = sealed_outlook(5, temperature_C)[1]
        assert replacement_of(tasks).doubtful == beyond
        assert any(task.kind is TaskKind.INVESTIGATE for task in tasks) == beyond


def test_a_meter_that_stood_for_a_weekend_does_not_make_a_standby_machine():
    plant = PlantBuilder()
    position = plant.position()
    for days_ago in (6, 5):
        plant.add(
            MeterReading, machine_id=position.machine_id, day=TODAY - timedelta(days_ago), reading_h=500
        )
    assert Outlook(plant.data(), TODAY).assessments[position.id].usage.hours_per_calendar_day == 24
