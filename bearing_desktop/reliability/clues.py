"""The clues to why bearings die early: from the rating, the pattern of lives, the damage and inspections."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from bearing_desktop.core.findings import Note, Status
from bearing_desktop.rating.conditions import Dust, LubricantKind, Moisture, StaticDuty, Vibration
from bearing_desktop.rating.result import Rating
from bearing_desktop.records.history import Inspection, LubricantState, RootCause
from bearing_desktop.reliability.causes import DAMAGE_KINDS, Cause, known_damage
from bearing_desktop.reliability.field import FieldRecord
from bearing_desktop.reliability.fit import FitMethod

# How much a clue weighs. These order the reasons; they are not probabilities.
STRONG, FAIR, WEAK = 4.0, 2.0, 1.0

_DIRTY_BELOW_EC = 0.3
_VERY_THIN_KAPPA = 0.4
_RUN_IN_H = 200
_INSPECTIONS_HEARD = 3
_CHECK_CAUSES = {
    "minimum_load": Cause.LIGHT_LOAD,
    "load_range": Cause.OVERLOAD,
    "static": Cause.OVERLOAD,
    "axial_load": Cause.THRUST,
    "speed": Cause.OVERSPEED,
}


class Clue(NamedTuple):
    cause: Cause
    weight: float
    note: Note


def clues_of_checks(rating: Rating) -> Iterator[Clue]:
    for name, check in rating.checks.items():
        if name in _CHECK_CAUSES and check.status in (Status.FAIL, Status.WARN):
            decisive = check.status is Status.FAIL or name == "load_range"
            yield Clue(_CHECK_CAUSES[name], STRONG if decisive else WEAK, check.finding)
    if rating.checks["life"].status is Status.FAIL:
        yield Clue(Cause.UNDERSIZED, FAIR, rating.checks["life"].finding)
    if rating.kappa is not None and rating.kappa < 1:
        weight = STRONG if rating.kappa < _VERY_THIN_KAPPA else FAIR
        yield Clue(Cause.THIN_FILM, weight, Note("clue_low_kappa", kappa=rating.kappa))
    elif rating.checks["lubrication"].status is Status.FAIL:
        yield Clue(Cause.THIN_FILM, STRONG, rating.checks["lubrication"].finding)


def clues_of_surroundings(rating: Rating, B10_h: float) -> Iterator[Clue]:
    """What is only suspect once bearings are known to die early."""
    lubrication = rating.conditions.lubrication
    if rating.contamination_factor is not None and rating.contamination_factor <= _DIRTY_BELOW_EC:
        yield Clue(Cause.DIRT, FAIR, Note("clue_low_cleanliness", factor=rating.contamination_factor))
    if lubrication.dust is not Dust.LIGHT:
        yield Clue(Cause.DIRT, FAIR, Note("clue_dusty"))
    if lubrication.moisture in (Moisture.CONDENSATION, Moisture.WATER):
        yield Clue(Cause.WATER, FAIR, Note("clue_wet"))
    if rating.conditions.static_duty is StaticDuty.SHOCK or lubrication.vibration is Vibration.HIGH:
        yield Clue(Cause.OVERLOAD, WEAK, Note("clue_shocks"))
    if rating.kappa is None:
        yield Clue(Cause.THIN_FILM, WEAK / 2, Note("clue_film_unknown"))
    if rating.contamination_factor is None and rating.lubricant_kind is not LubricantKind.SEALED:
        yield Clue(Cause.DIRT, WEAK / 2, Note("clue_cleanliness_unknown"))
    yield from _clues_of_grease(rating, B10_h)


def _clues_of_grease(rating: Rating, B10_h: float) -> Iterator[Clue]:
    if rating.grease_life_h is not None:
        if B10_h >= rating.grease_life_h / 3:
            yield Clue(Cause.SPENT_GREASE, STRONG, Note("clue_grease_life", life=rating.grease_life_h))
    elif rating.lubricant_kind is LubricantKind.SEALED:
        yield Clue(Cause.SPENT_GREASE, WEAK, Note("clue_grease_life_unknown"))
    elif rating.relubrication_h is not None and B10_h >= rating.relubrication_h:
        yield Clue(Cause.SPENT_GREASE, WEAK, Note("clue_regreasing", interval=rating.relubrication_h))


def clues_of_lives(field: FieldRecord) -> Iterator[Clue]:
    fit, total = field.fit, len(field.failures)
    if fit.method is FitMethod.MLE and fit.shape < 1 and fit.shape_bounds:
        yield Clue(
            Cause.FITTING, STRONG if fit.shape_bounds[1] < 1 else WEAK, Note("clue_shape", shape=fit.shape)
        )
    if count := sum(hours < _RUN_IN_H for _life, hours in field.failures):
        note = Note("clue_run_in", count=count, total=total, hours=_RUN_IN_H)
        yield Clue(Cause.FITTING, FAIR * count / total, note)
    if count := sum(life.root_cause is RootCause.INSTALLATION for life, _hours in field.failures):
        yield Clue(Cause.FITTING, STRONG * count / total, Note("clue_root_cause", count=count, total=total))


def clues_of_damage(field: FieldRecord) -> Iterator[Clue]:
    """Bearings removed before they failed count too: their damage is often the clearest."""
    lives = (life for member in field.members.values() for life, _hours in member.lives)
    seen = Counter(damage for life in lives if (damage := known_damage(life.damage)))
    for damage, count in seen.most_common():
        kind = DAMAGE_KINDS[damage]
        note = Note("clue_damage", damage=kind.name, count=count, total=seen.total())
        # Damage with one cause is proof of it; damage with several is a pointer to each.
        weight = (STRONG if len(kind.causes) == 1 else FAIR) * count / seen.total()
        for rank, cause in enumerate(kind.causes):
            yield Clue(cause, weight / (1 + rank), note)


def clues_of_inspections(inspections: Sequence[Inspection]) -> Iterator[Clue]:
    judged = sorted((each for each in inspections if each.lubricant_state), key=lambda each: each.day)
    last_seen = {each.lubricant_state: each.day for each in judged[-_INSPECTIONS_HEARD:]}
    if day := last_seen.get(LubricantState.DIRTY):
        yield Clue(Cause.DIRT, FAIR, Note("clue_lubricant_dirty", day=day))
    if day := last_seen.get(LubricantState.WET):
        yield Clue(Cause.WATER, FAIR, Note("clue_lubricant_wet", day=day))
    if day := last_seen.get(LubricantState.SPENT):
        yield Clue(Cause.SPENT_GREASE, FAIR, Note("clue_lubricant_spent", day=day))
    if day := last_seen.get(LubricantState.LOW):
        yield Clue(Cause.THIN_FILM, FAIR, Note("clue_lubricant_low", day=day))
