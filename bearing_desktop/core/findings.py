"""Results as data. `messages` turns them into sentences."""

from __future__ import annotations

from datetime import date
from enum import StrEnum
from typing import NamedTuple, TypeAlias


class Note:
    """A statement, as a stable code and the figures that its sentence needs."""

    __slots__ = ("code", "figures")

    def __init__(self, code: str, /, **figures: Figure) -> None:
        self.code = code
        self.figures = figures

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Note) and (self.code, self.figures) == (other.code, other.figures)

    def __hash__(self) -> int:
        return hash(self.code)

    def __repr__(self) -> str:
        return f"Note({self.code!r}, {self.figures})"


Figure: TypeAlias = "float | str | date | Note | tuple[Figure, ...] | None"


class Status(StrEnum):
    PASS = "pass"
    WARN = "warn"
    FAIL = "fail"
    NOT_CHECKED = "not_checked"


class Check(NamedTuple):
    """A verdict, what it rests on (figure and limit included), and what to do about it."""

    status: Status
    finding: Note
    remedy: Note | None = None


class Step(NamedTuple):
    """One line of the working. `formula` names its inputs in braces: "{C} / {P}"."""

    title: Note
    symbol: str
    formula: str
    inputs: dict[str, float]
    value: float
    unit: str
    source: str | Note


class Working:
    """Collects the steps of a calculation. Bulk work switches it off to save time."""

    def __init__(self, *, recording: bool = True) -> None:
        self.recording = recording
        self.steps: list[Step] = []

    def step(
        self,
        title: Note,
        symbol: str,
        formula: str,
        value: float,
        unit: str,
        source: str | Note,
        /,
        **inputs: float,
    ) -> float:
        """Record a step and hand its value back."""
        if self.recording:
            self.steps.append(Step(title, symbol, formula, inputs, value, unit, source))
        return value


NO_WORKING = Working(recording=False)
