from dataclasses import replace

import pytest

from bearing_desktop.core.errors import InputError
from bearing_desktop.plant.own_bearings import catalog_of, delete_own_bearings, save_own_bearing
from bearing_desktop.plant.plant import new_plant_data
from bearing_desktop.records.change import Change
from bearing_desktop.records.register import Machine, OwnBearing
from tests.builders import BALL_6222


@pytest.fixture
def data():
    return save_own_bearing(new_plant_data(), replace(BALL_6222, C_kN=144, maker="NSK")).result()


def test_the_catalogue_follows_own_bearings_and_nothing_else(data):
    catalog = catalog_of(data)
    assert catalog.lookup("6222").bearing.C_kN == 144
    change = Change(data, "add")
    change.put(Machine(id=change.new_id(), name="Fan"))
    assert catalog_of(change.result()) is catalog
    emptied = delete_own_bearings(data, list(data.table(OwnBearing))).result()
    assert catalog_of(emptied).lookup("6222").bearing.C_kN == 151


@pytest.mark.parametrize(
    ("name", "code"), [("62 22", "own_designation_taken"), (" -", "own_designation_empty")]
)
def test_a_designation_is_needed_and_unique_for_its_maker(data, name, code):
    with pytest.raises(InputError) as error:
        save_own_bearing(data, replace(BALL_6222, designation=name, maker="nsk"))
    assert (error.value.field, error.value.note.code) == ("designation", code)
