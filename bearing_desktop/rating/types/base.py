"""What a bearing type must say about itself, with the answers that most types share."""

from collections.abc import Mapping
from typing import ClassVar, NamedTuple

from bearing_desktop.core.findings import Check, Note, Status
from bearing_desktop.rating.bearing import Bearing
from bearing_desktop.rating.conditions import StaticDuty
from bearing_desktop.rating.sheet import Run, Sheet

_BALL_GUIDELINE = {StaticDuty.QUIET: 2.0, StaticDuty.NORMAL: 1.0, StaticDuty.SHOCK: 1.5}
_ROLLER_GUIDELINE = {StaticDuty.QUIET: 3.0, StaticDuty.NORMAL: 1.5, StaticDuty.SHOCK: 3.0}


class Unratable(Exception):
    """No equivalent load can be given. `check` is the axial-load check that says why."""

    def __init__(self, status: Status, finding: Note, remedy: Note | None = None) -> None:
        self.check = Check(status, finding, remedy)


class MinimumLoad(NamedTuple):
    """`axial` is compared with Fa, any other with P. `eased` softens a fail, and `caution` spoils a pass."""

    kN: float
    axial: bool = False
    eased: Note | None = None
    caution: Note | None = None


class AxialLimit(NamedTuple):
    """`lacking` names a further limit that could not be worked out."""

    kN: float | None
    reason: Note
    lacking: Note | None = None


class Friction(NamedTuple):
    """Schaeffler's factors: f0 with grease and in an oil bath, and f1 = coefficient × (P0/C0) ** exponent."""

    f0_grease: float
    f0_oil: float
    f1_coefficient: float
    f1_exponent: float = 0.0


class TypeRules:
    is_roller: ClassVar[bool] = False
    is_thrust: ClassVar[bool] = False
    self_aligning: ClassVar[bool] = False
    forms_sets: ClassVar[bool] = False
    regreased_though_sealed: ClassVar[bool] = False
    set_speed_share: ClassVar[float] = 1.0  # of one bearing's speeds
    usual_angle_deg: ClassVar[float] = 0.0
    regreasing_factor: ClassVar[float]
    # k of `mistakes.usual_rating_kN`: the median over the built-in catalogue.
    usual_rating_factor: ClassVar[float]
    # By series; "" stands for any other. Empty where the heat balance does not apply.
    friction_by_series: ClassVar[Mapping[str, Friction]] = {}

    @property
    def life_exponent(self) -> float:
        return 10 / 3 if self.is_roller else 3.0

    @property
    def weibull_slope(self) -> float:
        """The slope that system life uses."""
        return 9 / 8 if self.is_roller else 10 / 9

    def thrust_directions(self, bearing: Bearing) -> int:
        """In how many directions one bearing locates the shaft."""
        return 2

    def induced_thrust_factor(self, bearing: Bearing) -> float | None:
        """The thrust that a radial load induces, over that load, for types that need an opposing bearing."""
        return None

    def contact_angle_deg(self, bearing: Bearing) -> float:
        """The nominal contact angle: as given, else the type's."""
        if bearing.contact_angle_deg is not None:
            return bearing.contact_angle_deg
        return self.usual_angle_deg

    def dynamic_load_kN(self, sheet: Sheet, radial_kN: float, axial_kN: float) -> float:
        raise NotImplementedError

    def static_load_kN(self, sheet: Sheet, radial_kN: float, axial_kN: float) -> float:
        raise NotImplementedError

    def least_static_safety(self, bearing: Bearing, duty: StaticDuty) -> float:
        return (_ROLLER_GUIDELINE if self.is_roller else _BALL_GUIDELINE)[duty]

    def minimum_load(self, sheet: Sheet, run: Run, viscosity_mm2s: float | None) -> MinimumLoad:
        share = 0.02 if self.is_roller else 0.01
        title, source = Note("working_minimum_load"), Note("source_rule_of_thumb")
        return MinimumLoad(
            sheet.step(title, "Frm", f"{share} × {{C}}", share * sheet.C_kN, "kN", source, C=sheet.C_kN)
        )

    def axial_limit(self, sheet: Sheet, run: Run) -> AxialLimit | None:
        """The type's own limit on thrust, if it has one."""
        return None

    def friction_load_kN(self, sheet: Sheet, run: Run) -> float:
        """P1 of the friction torque. The caller keeps it from falling below Fr."""
        return run.radial_kN

    def greased_width_mm(self, sheet: Sheet) -> float:
        return sheet.bearing.width_mm

    def grease_life_terms(self) -> "GreaseLifeTerms | None":
        return None


class GreaseLifeTerms(NamedTuple):
    """What differs between the makers' formulas for the life of sealed-in grease."""

    load_slope: float
    least_load_ratio: float
    most_load_ratio: float
    most_speed_factor: float
    most_temperature_C: float
    source: str
