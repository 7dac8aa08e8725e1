"""A shaft on two bearings."""

from dataclasses import dataclass

from bearing_desktop.core.schema import Ranged, within


@dataclass(frozen=True, slots=True, kw_only=True)
class Shaft(Ranged):
    speed_rpm: float = within(0, 1e6)
