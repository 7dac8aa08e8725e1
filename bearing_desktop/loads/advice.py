"""What a solved shaft should warn of, and what it assumed."""

import math
from collections.abc import Iterator, Sequence

from bearing_desktop.core.findings import Note
from bearing_desktop.loads.forces import Action, shaft_mass_kg
from bearing_desktop.loads.kinds import (
    STEEL_KG_M3,
    Centrifugal,
    DriveWheel,
    Gear,
    ShaftWeight,
    Unbalance,
    Weight,
    drive_factor_of,
    load_title,
)
from bearing_desktop.loads.result import SupportLoad
from bearing_desktop.loads.shaft import Shaft

_CANCELLED_SHARE = 0.15  # of what the loads put on the bearing one by one
_UNLOADED_SHARE = 0.1  # of the other bearing's load
_OWN_RADIUS_SHARE = 0.3  # of the radius of a steel ball of that mass
_ADDED_MASS_SHARE = 0.05  # of the rotor: below it, a mass may well sit at the rim
_SHORTEST_LIKELY_SPAN_MM = 10


def warnings_of(shaft: Shaft, actions: Sequence[Action], supports: Sequence[SupportLoad]) -> Iterator[Note]:
    if not shaft.loads:
        yield Note("shaft_without_loads")
    if (span_mm := abs(shaft.supports[1].x_mm - shaft.supports[0].x_mm)) < _SHORTEST_LIKELY_SPAN_MM:
        yield Note("span_looks_like_metres", span_mm=span_mm)
    for support, other in zip(supports, reversed(supports), strict=True):
        yield from _too_little_load(support, other)
    yield from _rotor_warnings(shaft, actions)
    for index, place in enumerate(shaft.supports):
        if shaft.opposed_pair and place.induced_thrust_factor is None:
            yield Note("induced_thrust_unknown", support=shaft.support_name(index))


def _too_little_load(support: SupportLoad, other: SupportLoad) -> Iterator[Note]:
    apart_kN = sum(abs(share.stationary_kN) + abs(share.rotating_kN) for share in support.shares)
    carried_kN = support.peak_radial_kN + support.axial_kN
    if carried_kN < _CANCELLED_SHARE * apart_kN:
        yield Note("reaction_nearly_cancels", support=support.name, left_kN=carried_kN, apart_kN=apart_kN)
    elif carried_kN < _UNLOADED_SHARE * (other.peak_radial_kN + other.axial_kN):
        yield Note("bearing_nearly_unloaded", support=support.name, left_kN=carried_kN)


def _rotor_warnings(shaft: Shaft, actions: Sequence[Action]) -> Iterator[Note]:
    rotor_kg = sum(load.mass_kg for load in shaft.loads if isinstance(load, Weight | DriveWheel))
    rotor_kg += sum(shaft_mass_kg(load) for load in shaft.loads if isinstance(load, ShaftWeight))
    graded = {load.x_mm for load in shaft.loads if isinstance(load, Weight) and load.grade_mm_s}
    for index, load in enumerate(shaft.loads):
        title = load_title(load, index)
        if isinstance(load, Centrifugal) and _looks_like_own_radius(load, rotor_kg):
            force_kN = actions[index].rotating_kN
            yield Note("radius_looks_like_own", load=title, radius_mm=load.radius_mm, force_kN=force_kN)
        if isinstance(load, Unbalance) and load.x_mm in graded:
            yield Note("unbalance_counted_twice", load=title)
        if isinstance(load, Centrifugal | Unbalance) and not rotor_kg:
            yield Note("rotor_weight_missing", load=title)


def _looks_like_own_radius(load: Centrifugal, rotor_kg: float) -> bool:
    """A part's centre is seldom as far off the axis as the part is large."""
    ball_radius_mm = 1000 * math.cbrt(3 * load.mass_kg / (4 * math.pi * STEEL_KG_M3))
    return load.mass_kg > _ADDED_MASS_SHARE * rotor_kg and load.radius_mm > _OWN_RADIUS_SHARE * ball_radius_mm


def assumptions_of(shaft: Shaft, actions: Sequence[Action]) -> Iterator[Note]:
    if shaft.shock_factor != 1:
        yield Note("shock_factor_included", factor=shaft.shock_factor)
    for index, load in enumerate(shaft.loads):
        title = load_title(load, index)
        if isinstance(load, DriveWheel) and load.drive_factor is None:
            factor = drive_factor_of(load)
            if isinstance(load, Gear):
                yield Note("gear_factor_assumed", load=title, factor=factor)
            else:
                yield Note("drive_factor_assumed", load=title, factor=factor)
        if isinstance(load, Weight | Unbalance) and load.grade_mm_s:
            yield Note("balance_grade_assumed", load=title)
    if sum(action.rotating_kN > 0 for action in actions) > 1:
        yield Note("rotating_loads_in_phase")
    if shaft.opposed_pair:
        yield Note("pair_without_preload")
        for index, support in enumerate(shaft.supports):
            if support.induced_thrust_factor and support.pressure_centre_offset_mm is None:
                yield Note("pressure_centre_unknown", support=shaft.support_name(index))
