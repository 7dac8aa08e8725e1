"""Inspection results against the user's alarm limits."""

from bearing_desktop.core.findings import Check, Note, Status
from bearing_desktop.records.history import Inspection, LubricantState, Noise
from bearing_desktop.records.register import Position


def judge_inspection(inspection: Inspection, position: Position) -> Check:
    """A reading over its limit fails. One that has no limit is not checked."""
    measured = (
        (inspection.temperature_C, position.alarm_temperature_C),
        (inspection.vibration_mm_s, position.alarm_vibration_mm_s),
    )
    hot, shaking = (value is not None and limit is not None and value > limit for value, limit in measured)
    if hot and shaking:
        return Check(Status.FAIL, Note("alarm_both"))
    if hot:
        return Check(Status.FAIL, Note("alarm_temperature"))
    if shaking:
        return Check(Status.FAIL, Note("alarm_vibration"))
    if inspection.noise is Noise.SEVERE:
        return Check(Status.FAIL, Note("alarm_noise"))
    if inspection.noise is Noise.RAISED or inspection.lubricant_state not in (None, LubricantState.GOOD):
        return Check(Status.WARN, Note("inspection_watch"))
    if inspection.temperature_C is not None and position.alarm_temperature_C is None:
        return Check(Status.NOT_CHECKED, Note("no_temperature_limit"))
    if inspection.vibration_mm_s is not None and position.alarm_vibration_mm_s is None:
        return Check(Status.NOT_CHECKED, Note("no_vibration_limit"))
    if all(value is None for value, _limit in measured) and not (
        inspection.noise or inspection.lubricant_state
    ):
        return Check(Status.NOT_CHECKED, Note("inspection_notes_only"))
    return Check(Status.PASS, Note("inspection_normal"))
