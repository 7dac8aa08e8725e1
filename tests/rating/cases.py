"""Rating a case written as `rate` takes it."""

from bearing_desktop.core.schema import decode
from bearing_desktop.rating.bearing import Bearing
from bearing_desktop.rating.conditions import Conditions
from bearing_desktop.rating.rate import rate


def bearing(kind, d, D, B, C, C0=None, **others):
    return {"type": kind, "bore_mm": d, "outside_mm": D, "width_mm": B, "C_kN": C, "C0_kN": C0, **others}


def ball(C, C0=None, d=40, D=80, B=18, **others):
    return bearing("deep_groove_ball", d, D, B, C, C0, **others)


def step(Fr, Fa, n, **others):
    return {"radial_kN": Fr, "axial_kN": Fa, "speed_rpm": n, **others}


def rated(figures, Fr=None, Fa=0, n=None, **others):
    return rate(decode(Bearing, figures), decode(Conditions, {"duty": [step(Fr, Fa, n)], **others}))


def status(rating, check):
    return rating.checks[check].status.value


def codes(rating):
    return {note.code for note in (*rating.mistakes, *rating.notes)}


def worked(rating, symbol):
    return [each.value for each in rating.working if each.symbol == symbol][-1]


B6205 = ball(14.8, 7.8, 25, 52, 15, f0=14, series="62")
B6222 = ball(151, 118, 110, 200, 38, f0=14, series="62", reference_speed_rpm=6700, limiting_speed_rpm=4300)
B6311 = ball(74.1, 45, 55, 120, 29, f0=13, series="63", reference_speed_rpm=12000, limiting_speed_rpm=5000)
B6207 = ball(25.7, 15.3, 35, 72, 17, series="62", sealing="shielded")
B22218 = bearing(
    "spherical_roller",
    90,
    160,
    40,
    325,
    375,
    Pu_kN=39,
    e=0.24,
    Y0=2.8,
    Y1=2.8,
    Y2=4.2,
    series="222",
    reference_speed_rpm=3800,
    limiting_speed_rpm=5300,
)
B22222 = bearing(
    "spherical_roller",
    110,
    200,
    53,
    560,
    640,
    Pu_kN=63,
    e=0.25,
    Y0=2.5,
    Y1=2.7,
    Y2=4.0,
    series="222",
    reference_speed_rpm=3000,
    limiting_speed_rpm=4000,
)
B22228 = bearing(
    "spherical_roller",
    140,
    250,
    68,
    743,
    900,
    e=0.26,
    Y0=2.5,
    Y1=2.6,
    Y2=3.9,
    series="222",
    reference_speed_rpm=2400,
)
NU311 = bearing("cylindrical_roller", 55, 120, 29, 156, 143, kr=0.15, series="3", reference_speed_rpm=6000)
FLYWHEEL = {
    "required_h": 60000,
    "adapter_sleeve": True,
    "lubrication": {"kind": "grease", "operating_viscosity_mm2s": 20.1, "contamination_factor": 0.8},
}
