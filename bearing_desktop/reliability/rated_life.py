"""The two fatigue lives that a rating gives the plant: one to schedule from, one to compare with the field."""

from bearing_desktop.core.units import DAYS_PER_YEAR
from bearing_desktop.rating.result import LONG_LIFE_YEARS, Rating

# Below this viscosity ratio ISO 281 gives no life factor, so the lowest one that it has is used.
LOWEST_KAPPA = 0.1
LOWEST_LIFE_FACTOR = 0.1
# No bearing is expected to outlast this, whatever its rating.
LONGEST_EXPECTED_H = LONG_LIFE_YEARS * DAYS_PER_YEAR * 24


def has_no_film(rating: Rating) -> bool:
    return rating.kappa is not None and rating.kappa < LOWEST_KAPPA


def fatigue_life_h(rating: Rating) -> float | None:
    """The modified life where the lubricant is known, else L10h, or a tenth of it with no film."""
    if rating.L10_h is not None and has_no_film(rating):
        return LOWEST_LIFE_FACTOR * rating.L10_h
    return rating.L10_h if rating.modified_life_h is None else rating.modified_life_h


def rated_life_h(rating: Rating) -> float | None:
    """The fatigue life at 90 % reliability, which is what a field B10 compares with."""
    if rating.modified_life_h is None or has_no_film(rating):
        return fatigue_life_h(rating)
    return rating.modified_life_h / rating.a1
