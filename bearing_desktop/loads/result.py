"""What solving a shaft gives. The bearings' loads include the shock factor; the actions do not."""

from dataclasses import dataclass
from typing import NamedTuple

from bearing_desktop.core.findings import Note, Step
from bearing_desktop.loads.forces import Action


class Share(NamedTuple):
    """What one load puts on one bearing. A negative rotating share is half a turn out of step."""

    stationary_kN: complex
    rotating_kN: float


@dataclass(frozen=True, slots=True, kw_only=True)
class SupportLoad:
    """The load that the shaft puts on a bearing. The bearing's reaction is its opposite."""

    name: str
    x_mm: float  # where the load acts: the pressure centre in an opposed pair
    shares: tuple[Share, ...]  # one for each load
    radial_kN: complex  # the stationary load, with its direction
    rotating_kN: float
    mean_radial_kN: float
    peak_radial_kN: float
    axial_kN: float
    peak_axial_kN: float
    axial_sign: int  # +1 where the shaft pushes it towards larger x

    @property
    def stationary_kN(self) -> float:
        return abs(self.radial_kN)


@dataclass(frozen=True, slots=True, kw_only=True)
class Solution:
    speed_rpm: float | None
    actions: tuple[Action, ...]
    supports: tuple[SupportLoad, ...]
    warnings: tuple[Note, ...]
    assumptions: tuple[Note, ...]
    working: tuple[Step, ...]

    @property
    def notes(self) -> tuple[Note, ...]:
        return self.warnings + self.assumptions
