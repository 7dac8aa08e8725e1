"""Defect frequencies, for the vibration route."""

import math
from collections.abc import Sequence

from bearing_desktop.core.findings import Note
from bearing_desktop.rating.conditions import Ring
from bearing_desktop.rating.result import DefectFrequency
from bearing_desktop.rating.sheet import Run, Sheet
from bearing_desktop.rating.types import TypeRules


def defect_frequencies(sheet: Sheet, rules: TypeRules, turning: Sequence[Run]) -> tuple[DefectFrequency, ...]:
    """At the speed of the longest step."""
    elements, bearing = sheet.conditions.rolling_elements, sheet.bearing
    if elements is None:
        return ()
    pitch_mm = elements.pitch_diameter_mm or bearing.mean_diameter_mm
    room_mm = min(pitch_mm, (bearing.outside_mm - bearing.bore_mm) / 2)
    if elements.diameter_mm >= room_mm or elements.count * elements.diameter_mm > math.pi * pitch_mm:
        sheet.note(Note("rolling_elements_do_not_fit"))
        return ()
    angle_deg = rules.contact_angle_deg(bearing)
    if elements.pitch_diameter_mm is None or (bearing.contact_angle_deg is None and angle_deg):
        sheet.note(Note("frequency_geometry_assumed", pitch_mm=pitch_mm, angle_deg=angle_deg))
    ratio = elements.diameter_mm / pitch_mm
    gamma = ratio * math.cos(math.radians(angle_deg))
    sign = "+" if sheet.conditions.rotating_ring is Ring.OUTER else "−"
    inputs = {"Z": float(elements.count), "Dw": elements.diameter_mm, "Dpw": pitch_mm, "α": angle_deg}
    source = Note("source_kinematics")
    inputs["γ"] = sheet.step(
        Note("working_geometry_ratio"), "γ", "{Dw} × cos({α}°) / {Dpw}", gamma, "", source, **inputs
    )
    orders = (
        ("BPFO", Note("frequency_outer_ring"), "{Z} × (1 − {γ}) / 2", elements.count * (1 - gamma) / 2),
        ("BPFI", Note("frequency_inner_ring"), "{Z} × (1 + {γ}) / 2", elements.count * (1 + gamma) / 2),
        (
            "BSF",
            Note("frequency_element_spin"),
            "{Dpw} × (1 − {γ}²) / (2 × {Dw})",
            (1 - gamma**2) / (2 * ratio),
        ),
        ("2×BSF", Note("frequency_element_defect"), "{Dpw} × (1 − {γ}²) / {Dw}", (1 - gamma**2) / ratio),
        (
            "FTF",
            Note("frequency_cage"),
            f"(1 {sign} {{γ}}) / 2",
            (1 + gamma if sign == "+" else 1 - gamma) / 2,
        ),
    )
    speed_rpm = max(turning, key=lambda run: run.time_fraction).speed_rpm if turning else None
    return tuple(
        DefectFrequency(
            symbol,
            title,
            sheet.step(title, symbol, formula, order, "", source, **inputs),
            order * speed_rpm / 60 if speed_rpm else None,
        )
        for symbol, title, formula, order in orders
    )
