"""A bearing's factors for P, read off the rating's own working so that no rule is written twice."""

from collections.abc import Sequence
from typing import NamedTuple

from bearing_desktop.core.findings import Note
from bearing_desktop.rating.conditions import Arrangement
from bearing_desktop.rating.result import Rating
from bearing_desktop.rating.sheet import Sheet
from bearing_desktop.rating.types import rules_for
from bearing_desktop.rating.types.base import Unratable

# Any loads with some thrust bring the factors out; these are carried by every type that takes thrust.
_TRIAL_RADIAL_KN, _TRIAL_AXIAL_KN = 10.0, 1.0


class FactorTable(NamedTuple):
    source: str
    keys: Sequence[float]
    e: Sequence[float]
    Y: Sequence[float]


class LoadFactors(NamedTuple):
    """P = Fr + Y1 Fa up to Fa = e Fr, else X Fr + Y Fa. With a table, e and Y follow key_per_kN × Fa."""

    e: float
    Y1: float
    X: float
    Y: float
    table: FactorTable | None = None
    key_per_kN: float = 0.0


class _TableNotingSheet(Sheet):
    def __init__(self, rating: Rating) -> None:
        super().__init__(rating.bearing, rating.conditions, explain=True)
        self.columns: list[tuple[str, Sequence[float], Sequence[float]]] = []

    def look_up(
        self,
        title: Note,
        symbol: str,
        keys: Sequence[float],
        values: Sequence[float],
        key: float,
        source: str,
    ) -> float:
        self.columns.append((symbol, keys, values))
        return super().look_up(title, symbol, keys, values, key, source)


def has_steady_radial_form(rating: Rating) -> bool:
    """Whether P comes from one Fr and one Fa on one radial bearing."""
    conditions = rating.conditions
    is_single = len(conditions.duty) == 1 and conditions.arrangement is Arrangement.SINGLE
    return is_single and not rules_for(rating.bearing).is_thrust


def load_factors(rating: Rating) -> LoadFactors | None:
    """None where the bearing takes no thrust, or P has another form."""
    sheet = _TableNotingSheet(rating)
    try:
        rules_for(rating.bearing).dynamic_load_kN(sheet, _TRIAL_RADIAL_KN, _TRIAL_AXIAL_KN)
    except Unratable:
        return None
    steps = {step.symbol: step for step in sheet.working.steps}
    given, border_kN = steps["P"].inputs, steps["P"].title.figures.get("border_kN")
    if not isinstance(border_kN, float) or given["Fr"] != _TRIAL_RADIAL_KN:
        return None
    factors = LoadFactors(border_kN / _TRIAL_RADIAL_KN, given["Y1"], given["X"], given["Y"])
    if "x" not in steps:
        return factors
    if [symbol for symbol, _keys, _values in sheet.columns] != ["e", "Y"]:
        return None
    (_e, keys, e_column), (_Y, Y_keys, Y_column) = sheet.columns
    if keys != Y_keys or factors.Y1:
        return None
    table = FactorTable(str(steps["P"].source), keys, e_column, Y_column)
    return factors._replace(table=table, key_per_kN=steps["x"].value / _TRIAL_AXIAL_KN)
