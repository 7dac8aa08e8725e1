"""The formulas that several bearing types share."""

import math

from bearing_desktop.core.findings import Note, Status
from bearing_desktop.rating.bearing import Bearing
from bearing_desktop.rating.sheet import Run, Sheet
from bearing_desktop.rating.types.base import MinimumLoad, Unratable


def combined_load_kN(
    sheet: Sheet,
    radial_kN: float,
    axial_kN: float,
    *,
    e: float,
    Y1: float,
    X: float,
    Y: float,
    source: str = "ISO 281",
) -> float:
    """P = Fr + Y1 Fa up to Fa = e Fr, and X Fr + Y Fa beyond. Written so that Fr = 0 divides nothing."""
    border_kN = e * radial_kN
    if axial_kN <= border_kN:
        title = Note("working_load_light_thrust", axial_kN=axial_kN, border_kN=border_kN)
        formula = "{Fr} + {Y1} × {Fa}" if Y1 else "{Fr}"
        load_kN = radial_kN + Y1 * axial_kN
    else:
        title = Note("working_load_heavy_thrust", axial_kN=axial_kN, border_kN=border_kN)
        formula = "{X} × {Fr} + {Y} × {Fa}"
        load_kN = X * radial_kN + Y * axial_kN
    return sheet.step(title, "P", formula, load_kN, "kN", source, Fr=radial_kN, Fa=axial_kN, X=X, Y=Y, Y1=Y1)


def radial_only_kN(sheet: Sheet, radial_kN: float) -> float:
    return sheet.step(Note("working_load"), "P", "{Fr}", radial_kN, "kN", "ISO 281", Fr=radial_kN)


def combined_static_kN(sheet: Sheet, radial_kN: float, axial_kN: float, *, X0: float, Y0: float) -> float:
    load_kN = max(radial_kN, X0 * radial_kN + Y0 * axial_kN)
    formula = "max({Fr}; {X0} × {Fr} + {Y0} × {Fa})" if axial_kN and Y0 else "{Fr}"
    title = Note("working_static_load")
    return sheet.step(title, "P0", formula, load_kN, "kN", "ISO 76", Fr=radial_kN, Fa=axial_kN, X0=X0, Y0=Y0)


def cot_contact_angle(bearing: Bearing, *given_factors: tuple[float | None, float]) -> float | None:
    """cot α from e, else from a factor given with its multiple of cot α, else from the angle."""
    if bearing.e:
        return 1.5 / bearing.e
    for factor, multiple in given_factors:
        if factor:
            return factor / multiple
    angle_deg = bearing.contact_angle_deg
    return 1 / math.tan(math.radians(angle_deg)) if angle_deg and 1 <= angle_deg <= 45 else None


def angle_from_cot_deg(bearing: Bearing, cot: float | None) -> float:
    return bearing.contact_angle_deg or (math.degrees(math.atan(1 / cot)) if cot else 0.0)


def _known(cot: float | None) -> float:
    if cot is None:
        raise Unratable(Status.NOT_CHECKED, Note("axial_factors_missing"))
    return cot


def limit_ratio(cot: float | None) -> float:
    """e = 1.5 tan α."""
    return 1.5 / _known(cot)


def factor_from_angle(
    sheet: Sheet, symbol: str, given: float | None, multiple: float, cot: float | None
) -> float:
    """The catalogue's factor where it is given, else its multiple of cot α."""
    if given:
        return given
    cot = _known(cot)
    title = Note("working_factor_from_angle")
    return sheet.step(
        title, symbol, f"{multiple} × {{cot α}}", multiple * cot, "", "ISO 281", **{"cot α": cot}
    )


def viscous_minimum(sheet: Sheet, run: Run, kr: float, viscosity_mm2s: float) -> MinimumLoad:
    mean_mm = sheet.bearing.mean_diameter_mm
    load_kN = kr * (viscosity_mm2s * run.speed_rpm / 1000) ** (2 / 3) * (mean_mm / 100) ** 2
    formula = "{kr} × ({ν} × {n} / 1000)^(2/3) × ({dm} / 100)²"
    inputs = {"kr": kr, "ν": viscosity_mm2s, "n": run.speed_rpm, "dm": mean_mm}
    return MinimumLoad(
        sheet.step(Note("working_minimum_load"), "Frm", formula, load_kN, "kN", "SKF", **inputs)
    )


def centrifugal_minimum_kN(sheet: Sheet, run: Run, A: float, radial_factor: float = 0.0) -> float:
    """The thrust that holds the rolling elements against their own centrifugal force."""
    load_kN = radial_factor * run.radial_kN + A * (run.speed_rpm / 1000) ** 2
    formula = ("{c} × {Fr} + " if radial_factor else "") + "{A} × ({n} / 1000)²"
    inputs = {"c": radial_factor, "Fr": run.radial_kN, "A": A, "n": run.speed_rpm}
    return sheet.step(Note("working_minimum_axial_load"), "Fam", formula, load_kN, "kN", "SKF", **inputs)
