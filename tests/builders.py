"""Small plants and bearings for tests."""

from datetime import date

from bearing_desktop.plant.plant import new_plant_data
from bearing_desktop.rating.bearing import Bearing, BearingType
from bearing_desktop.rating.conditions import Conditions, DutyStep
from bearing_desktop.records.change import Change
from bearing_desktop.records.register import Machine, Position

TODAY = date(2027, 1, 1)

BALL_6222 = Bearing(
    designation="6222",
    type=BearingType.DEEP_GROOVE_BALL,
    series="62",
    bore_mm=110,
    outside_mm=200,
    width_mm=38,
    C_kN=151,
    C0_kN=118,
    f0=14,
    reference_speed_rpm=6700,
    limiting_speed_rpm=4300,
)


def steady(radial_kN, axial_kN, speed_rpm, **others):
    return Conditions(duty=(DutyStep(radial_kN=radial_kN, axial_kN=axial_kN, speed_rpm=speed_rpm),), **others)


class PlantBuilder:
    """Gathers records. A position is the conveyor motor's 6222 (L10h 54,617 h) unless told otherwise."""

    def __init__(self):
        self.change = Change(new_plant_data(), "build")

    def add(self, kind, **fields):
        return self.change.put(kind(id=self.change.new_id(), **fields))

    def position(self, machine=None, **fields):
        machine = machine or self.add(Machine, name=f"Machine {self.change.next_id}")
        usual = {
            "name": "Drive end",
            "designation": "6222",
            "bearing": BALL_6222,
            "conditions": steady(3, 3.8, 1483),
            "entered": TODAY,
            "installed": date(2026, 4, 2),
        }
        return self.add(Position, machine_id=machine.id, **usual | fields)

    def data(self):
        return self.change.result()
