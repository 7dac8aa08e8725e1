"""How long work reports progress and learns that it was cancelled."""

from collections.abc import Callable

# Called with the share done, 0 to 1. It raises Cancelled once the user has asked to stop.
Progress = Callable[[float], None]


class Cancelled(Exception):
    """The user stopped the work, and nothing was changed."""


def no_progress(share: float) -> None:
    """The Progress of work that nobody watches."""


def part_of(progress: Progress, start: float, end: float) -> Progress:
    """The Progress of one stage, which spans start to end of the whole."""
    return lambda share: progress(start + (end - start) * share)
