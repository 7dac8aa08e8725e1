"""Which figures a type needs, and what looks wrong in a bearing that the user typed."""

from bearing_desktop.catalog.designation import decode_designation
from bearing_desktop.core.findings import Note
from bearing_desktop.rating.bearing import Bearing, BearingType
from bearing_desktop.rating.conditions import Conditions
from bearing_desktop.rating.rate import rate

REQUIRED_FIGURES = ("bore_mm", "outside_mm", "width_mm", "C_kN")
COMMON_FIGURES = (*REQUIRED_FIGURES, "C0_kN", "Pu_kN", "reference_speed_rpm", "limiting_speed_rpm", "mass_kg")
FACTORS_OF_TYPE: dict[BearingType, tuple[str, ...]] = {
    BearingType.DEEP_GROOVE_BALL: ("f0", "kr"),
    BearingType.INSERT_BALL: ("f0",),
    BearingType.ANGULAR_CONTACT_BALL: ("contact_angle_deg", "pressure_centre_mm", "kr", "A"),
    BearingType.SELF_ALIGNING_BALL: ("kr", "e", "Y1", "Y2", "Y0"),
    BearingType.CYLINDRICAL_ROLLER: ("kr",),
    BearingType.NEEDLE_ROLLER: (),
    BearingType.TAPERED_ROLLER: ("pressure_centre_mm", "e", "Y", "Y0"),
    BearingType.SPHERICAL_ROLLER: ("e", "Y1", "Y2", "Y0"),
    BearingType.THRUST_BALL: ("A",),
    BearingType.SPHERICAL_ROLLER_THRUST: ("A",),
}


def likely_mistakes(bearing: Bearing) -> list[Note]:
    mistakes = list(rate(bearing, Conditions()).mistakes)
    read = decode_designation(bearing.designation)
    if read and read.type is not bearing.type:
        mistakes.append(Note("own_type_differs"))
    elif read and abs(read.bore_mm - bearing.bore_mm) > 0.1:
        mistakes.append(Note("own_bore_differs", bore_mm=read.bore_mm))
    return mistakes
