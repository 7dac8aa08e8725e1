"""The loads that a shaft may carry, as a maintainer knows them. Field names are JSON keys.

Angles about the shaft: 0 is down, 90 sideways, 180 up. Axial forces are positive towards larger x.
"""

from dataclasses import dataclass
from enum import StrEnum
from typing import TypeAlias

from bearing_desktop.core.errors import InputError
from bearing_desktop.core.findings import Note
from bearing_desktop.core.limits import MAX_LOAD_KN
from bearing_desktop.core.schema import Ranged, positive, within

MAX_LENGTH_MM = 1e6
MAX_MASS_KG = 1e9
MAX_GRADE_MM_S = 4_000
STEEL_KG_M3 = 7_850.0
USUAL_PRESSURE_ANGLE_DEG = 20.0


class BeltType(StrEnum):
    V_BELT = "v_belt"
    TOOTHED = "toothed"
    FLAT = "flat"
    FLAT_WITH_TENSIONER = "flat_with_tensioner"


class Along(StrEnum):
    LARGER_X = "larger_x"
    SMALLER_X = "smaller_x"


class About(StrEnum):
    LARGER_ANGLE = "larger_angle"
    SMALLER_ANGLE = "smaller_angle"


# For belts and chains, the top of NTN's range, which also lies within NSK's.
_BELT_FACTORS = {
    BeltType.V_BELT: 2.0,
    BeltType.TOOTHED: 1.3,
    BeltType.FLAT: 4.0,
    BeltType.FLAT_WITH_TENSIONER: 3.0,
}
_CHAIN_FACTOR = 1.5
_GEAR_FACTOR = 1.1  # where the ranges for ground and for machined teeth meet


@dataclass(frozen=True, slots=True, kw_only=True)
class Placed(Ranged):
    kind: str
    name: str = ""
    x_mm: float = within(-MAX_LENGTH_MM, MAX_LENGTH_MM)


@dataclass(frozen=True, slots=True, kw_only=True)
class Weight(Placed):
    """A mass, or this shaft's equal share of one. With a balance grade, its unbalance is added."""

    kind: str = "weight"
    mass_kg: float = within(0, MAX_MASS_KG)
    shared_by: int = within(1, 10_000, default=1)
    grade_mm_s: float | None = within(0, MAX_GRADE_MM_S, default=None)


@dataclass(frozen=True, slots=True, kw_only=True)
class ShaftWeight(Placed):
    """A round length of the shaft itself, with its middle at `x_mm`."""

    kind: str = "shaft_weight"
    diameter_mm: float = positive(15_000)
    length_mm: float = positive(MAX_LENGTH_MM)
    bore_mm: float = within(0, 15_000, default=0.0)
    density_kg_m3: float = within(100, 25_000, default=STEEL_KG_M3)

    def __post_init__(self) -> None:
        Ranged.__post_init__(self)
        if self.bore_mm >= self.diameter_mm:
            raise InputError("bore_mm", Note("shaft_bore_too_large", diameter_mm=self.diameter_mm))


@dataclass(frozen=True, slots=True, kw_only=True)
class Force(Placed):
    """Given by its parts, or by its size and angle. The axial part may act off the axis."""

    kind: str = "force"
    radial_kN: float | None = within(0, MAX_LOAD_KN, default=None)
    axial_kN: float | None = within(-MAX_LOAD_KN, MAX_LOAD_KN, default=None)
    magnitude_kN: float | None = within(0, MAX_LOAD_KN, default=None)
    angle_to_axis_deg: float | None = within(0, 180, default=None)
    direction_deg: float = within(-360, 360, default=0.0)
    radius_mm: float = within(0, MAX_LENGTH_MM, default=0.0)
    radius_direction_deg: float | None = within(-360, 360, default=None)  # None: as `direction_deg`

    def __post_init__(self) -> None:
        Ranged.__post_init__(self)
        by_parts = self.radial_kN is not None or self.axial_kN is not None
        by_size = self.magnitude_kN is not None or self.angle_to_axis_deg is not None
        if by_parts and by_size:
            key = "angle_to_axis_deg" if self.magnitude_kN is None else "magnitude_kN"
            raise InputError(key, Note("force_given_twice"))
        if not by_parts and not by_size:
            raise InputError("radial_kN", Note("force_missing"))
        if by_size:
            require_keys(self, "magnitude_kN", "angle_to_axis_deg")


@dataclass(frozen=True, slots=True, kw_only=True)
class Centrifugal(Placed):
    """`radius_mm` runs from the axis to the mass's centre. It adds no weight."""

    kind: str = "centrifugal"
    mass_kg: float = within(0, MAX_MASS_KG)
    radius_mm: float = within(0, MAX_LENGTH_MM)


@dataclass(frozen=True, slots=True, kw_only=True)
class Unbalance(Placed):
    """The unbalance that a rotor's balance grade allows. It adds no weight."""

    kind: str = "unbalance"
    mass_kg: float = within(0, MAX_MASS_KG)
    grade_mm_s: float = within(0, MAX_GRADE_MM_S)


@dataclass(frozen=True, slots=True, kw_only=True)
class DriveWheel(Placed):
    """A pulley, sprocket or gear on this shaft. `direction_deg` points at its partner."""

    power_kW: float | None = within(0, 1e6, default=None)
    torque_Nm: float | None = within(0, 1e10, default=None)
    pitch_diameter_mm: float = within(1, 50_000)
    direction_deg: float = within(-360, 360, default=0.0)
    drive_factor: float | None = within(1, 10, default=None)
    mass_kg: float = within(0, MAX_MASS_KG, default=0.0)

    def __post_init__(self) -> None:
        Ranged.__post_init__(self)
        if self.power_kW is None and self.torque_Nm is None:
            raise InputError("power_kW", Note("power_or_torque_missing"))
        if self.power_kW is not None and self.torque_Nm is not None:
            raise InputError("torque_Nm", Note("power_and_torque_given"))


@dataclass(frozen=True, slots=True, kw_only=True)
class Belt(DriveWheel):
    kind: str = "belt"
    belt_type: BeltType = BeltType.V_BELT


@dataclass(frozen=True, slots=True, kw_only=True)
class Chain(DriveWheel):
    kind: str = "chain"


@dataclass(frozen=True, slots=True, kw_only=True)
class Gear(DriveWheel):
    """A spur gear, or with a helix angle a helical one. The pressure angle is the normal one."""

    kind: str = "gear"
    pressure_angle_deg: float = within(5, 45, default=USUAL_PRESSURE_ANGLE_DEG)
    helix_angle_deg: float = within(0, 60, default=0.0)
    tangential_towards: About = About.LARGER_ANGLE
    thrust_towards: Along = Along.LARGER_X


Load: TypeAlias = Weight | ShaftWeight | Force | Centrifugal | Unbalance | Belt | Chain | Gear


def usual_drive_factor(kind: type[DriveWheel], belt_type: BeltType = BeltType.V_BELT) -> float:
    """The factor on the tangential force that stands in where none is given."""
    return {Belt: _BELT_FACTORS[belt_type], Chain: _CHAIN_FACTOR, Gear: _GEAR_FACTOR}[kind]


def drive_factor_of(wheel: DriveWheel) -> float:
    if wheel.drive_factor is not None:
        return wheel.drive_factor
    return (
        usual_drive_factor(Belt, wheel.belt_type)
        if isinstance(wheel, Belt)
        else usual_drive_factor(type(wheel))
    )


def load_title(load: Load, index: int) -> Note:
    return title_of(type(load), load.name, index)


def title_of(kind: type[Load], name: str, index: int) -> Note:
    """What a load is called: its name, or else its kind and its number in the list."""
    if name:
        return Note("load_named", name=name)
    return Note("load_numbered", kind=KIND_NAMES[kind], number=index + 1)


KIND_NAMES: dict[type[Load], Note] = {
    Weight: Note("load_kind_weight"),
    ShaftWeight: Note("load_kind_shaft_weight"),
    Force: Note("load_kind_force"),
    Belt: Note("load_kind_belt"),
    Chain: Note("load_kind_chain"),
    Gear: Note("load_kind_gear"),
    Unbalance: Note("load_kind_unbalance"),
    Centrifugal: Note("load_kind_centrifugal"),
}


def require_keys(owner: object, *keys: str) -> None:
    """Refuse a missing one among values that only make sense together."""
    for key in keys:
        if getattr(owner, key) is None:
            raise InputError(key, Note("missing_key"))
