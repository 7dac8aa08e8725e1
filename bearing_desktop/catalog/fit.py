"""What a bearing must be to go into a given place."""

from dataclasses import dataclass

from bearing_desktop.core.schema import Ranged, within
from bearing_desktop.rating.bearing import Bearing, BearingType, BoreForm, Sealing

# Catalogues round inch sizes differently.
_SIZE_TOLERANCE_MM = 0.02


def same_size(first_mm: float, second_mm: float) -> bool:
    return abs(first_mm - second_mm) <= _SIZE_TOLERANCE_MM


@dataclass(frozen=True, slots=True, kw_only=True)
class Fit(Ranged):
    """What is left out does not matter."""

    bore_mm: float | None = within(0.1, 10_000, default=None)
    max_outside_mm: float | None = within(0.1, 15_000, default=None)
    max_width_mm: float | None = within(0.1, 5_000, default=None)
    types: tuple[BearingType, ...] = ()
    maker: str = ""
    sealing: Sealing | None = None
    bore_form: BoreForm | None = None

    def admits(self, bearing: Bearing) -> bool:
        return (
            (self.bore_mm is None or same_size(bearing.bore_mm, self.bore_mm))
            and (not self.types or bearing.type in self.types)
            and (self.max_outside_mm is None or bearing.outside_mm <= self.max_outside_mm)
            and (self.max_width_mm is None or bearing.width_mm <= self.max_width_mm)
            and (not self.maker or bearing.maker.casefold() == self.maker.casefold())
            and (self.sealing is None or bearing.sealing is self.sealing)
            and (self.bore_form is None or bearing.bore_form is self.bore_form)
        )


ANY_FIT = Fit()
