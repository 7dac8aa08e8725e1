from pytest import approx

from bearing_desktop.plant.outlook import Outlook
from bearing_desktop.reliability.ranking import worst_positions
from tests.builders import TODAY, PlantBuilder
from tests.field_cases import PUMP, PUMP_CHANGES, ROLL, ROLL_CHANGES, add_group, add_lives


def test_the_worst_come_first_a_group_stands_once_and_the_sound_are_left_out():
    plant = PlantBuilder()
    unrated = add_lives(plant, [10], bearing=None)
    pumps, rolls = (
        add_group(plant, "Pumps", PUMP, PUMP_CHANGES),
        add_group(plant, "Rolls", ROLL, ROLL_CHANGES),
    )
    plant.position()
    add_lives(plant, [600, 700, 900], **PUMP)
    add_lives(plant, [7000, 7300, 7600], **ROLL)  # twenty years is no shortfall, whatever the rating
    ranked = worst_positions(Outlook(plant.data(), TODAY).assessments.values())
    assert [(row.assessment.position, row.share) for row in ranked] == [
        (rolls[0], approx(3836.7 / (30 * 8766), rel=1e-3)),
        (pumps[0], approx(2256.5 / 11_357, rel=1e-3)),
        (unrated, None),
    ]
