"""The plant's worst positions, by how far their field life falls short."""

from collections.abc import Iterable
from typing import NamedTuple

from bearing_desktop.reliability.assessment import Assessment
from bearing_desktop.reliability.diagnosis import SHORT_SHARE, expected_life_h, falls_short


class Shortfall(NamedTuple):
    assessment: Assessment
    B10_h: float
    share: float | None  # of the life expected; None where there is no rated life


def worst_positions(assessments: Iterable[Assessment]) -> list[Shortfall]:
    """The worst first, then those that fail but have no rated life. A group stands once, by its worst."""
    found = []
    for assessment in assessments:
        fit, rated_h = assessment.field.fit, assessment.rated_life_h
        if (B10_h := fit.B10_h) is None:
            continue
        if rated_h is None:
            found.append(Shortfall(assessment, B10_h, None))
        else:
            found.append(Shortfall(assessment, B10_h, B10_h / expected_life_h(rated_h)))
    found.sort(key=lambda row: (row.share is None, row.share or row.B10_h, row.assessment.position.id))
    by_group: dict[int, Shortfall] = {}
    for row in found:
        by_group.setdefault(id(row.assessment.field), row)
    return [row for row in by_group.values() if _belongs(row)]


def _belongs(row: Shortfall) -> bool:
    """A recent early failure counts even while the shortfall is unproven."""
    assessment = row.assessment
    if row.share is None or (assessment.early_life and row.share < SHORT_SHARE):
        return True
    return falls_short(assessment.field.fit, row.B10_h / row.share)
