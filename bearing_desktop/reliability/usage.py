"""Running hours against calendar days."""

from datetime import date


class Usage:
    hours_per_calendar_day: float  # expected from today on; 0 for a standby machine

    def hours_between(self, start: date, end: date) -> float:
        """Running hours from one day to another: by the meter where it was read, else estimated."""
        raise NotImplementedError

    def day_after(self, start: date, running_h: float) -> date | None:
        """The day, rounded down, when that many hours have run since start; None if never."""
        raise NotImplementedError
