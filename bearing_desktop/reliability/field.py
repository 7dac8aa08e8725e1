"""The lives of a position, or of a group of like positions, and their fit."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from typing import NamedTuple

from bearing_desktop.core.findings import Note
from bearing_desktop.records.history import Life, Outcome
from bearing_desktop.records.register import Position
from bearing_desktop.records.snapshot import PlantData
from bearing_desktop.reliability.fit import Fit
from bearing_desktop.reliability.likelihood import Observation
from bearing_desktop.reliability.usage import Usage, usage_of

_STALE_FACTOR = 2


class Member(NamedTuple):
    """One position's part in a field record."""

    position: Position
    usage: Usage
    fitted: date | None
    lives: list[tuple[Life, float]]  # those that count, each with its running hours
    running_h: float | None  # of the bearing now in it, as far as the record is complete
    unknown_lives: int  # removals with neither a start nor running hours


@dataclass(frozen=True)
class FieldRecord:
    members: dict[int, Member]  # by position id

    @cached_property
    def fit(self) -> Fit:
        return self.fit_for(None)

    def fit_for(self, damage: str | None) -> Fit:
        """The fit for one kind of damage, to which a failure of any other kind is a suspension."""
        observations = []
        for member in self.members.values():
            for life, hours in member.lives:
                failed = life.outcome is Outcome.FAILED and (damage is None or life.damage == damage)
                observations.append(Observation(hours, failed))
            if member.running_h is not None:
                observations.append(Observation(member.running_h, False))
        return Fit(observations)

    @cached_property
    def failures(self) -> list[tuple[Life, float]]:
        lives = (pair for member in self.members.values() for pair in member.lives)
        return [(life, hours) for life, hours in lives if life.outcome is Outcome.FAILED]

    @cached_property
    def last_removal(self) -> date | None:
        return max((life.removed for m in self.members.values() for life, _h in m.lives), default=None)

    @cached_property
    def stale_question(self) -> Note | None:
        """Asked when a running bearing is twice as old as any recorded life, until the user has answered."""
        members = self.members.values()
        longest_h = max((hours for member in members for _life, hours in member.lives), default=0)
        oldest_h = max((m.running_h or 0 for m in members if not m.position.record_complete_to), default=0)
        if longest_h and oldest_h >= _STALE_FACTOR * longest_h:
            return Note("log_may_be_stale", age=oldest_h, longest=longest_h)
        return None

    @cached_property
    def notes(self) -> tuple[Note, ...]:
        """What the fit rests on, and what it leaves out."""
        positions = [member.position for member in self.members.values()]
        notes = []
        if len(positions) > 1:
            notes.append(Note("group_shares_fit", group=positions[0].group, count=len(positions)))
        if (quantity := max(position.quantity for position in positions)) > 1:
            notes.append(Note("set_is_one_unit", quantity=quantity))
        if starts := [position.count_lives_from for position in positions if position.count_lives_from]:
            notes.append(Note("lives_counted_from", day=max(starts)))
        if ends := [position.record_complete_to for position in positions if position.record_complete_to]:
            notes.append(Note("record_ends", day=min(ends)))
        if unknown := sum(member.unknown_lives for member in self.members.values()):
            notes.append(Note("lives_of_unknown_length", count=unknown))
        return tuple(notes)


def running_hours(life: Life, usage: Usage) -> float | None:
    """As given, else from the dates and the meter; None where the start is not known."""
    if life.running_h is not None or life.installed is None:
        return life.running_h
    return usage.hours_between(life.installed, life.removed)


def fitted_on(data: PlantData, position: Position) -> date | None:
    """When the bearing now running went in: the later of `installed` and the last removal."""
    days = [life.removed for life in data.where(Life, "position_id", position.id)]
    return max([*days, position.installed] if position.installed else days, default=None)


def field_record(data: PlantData, members: Sequence[Position], today: date) -> FieldRecord:
    return FieldRecord({position.id: _member(data, position, today) for position in members})


def _member(data: PlantData, position: Position, today: date) -> Member:
    usage, since = usage_of(data, position, today), position.count_lives_from
    lives, unknown = [], 0
    for life in data.where(Life, "position_id", position.id):
        hours = running_hours(life, usage)
        if hours is None:
            unknown += not since or life.removed > since
        elif not since or _began_since(life, hours, since, usage):
            lives.append((life, hours))
    fitted, running_h = fitted_on(data, position), None
    if fitted and (not since or fitted >= since) and fitted <= (end := _record_end(data, position, today)):
        running_h = usage.hours_between(fitted, end)
    return Member(position, usage, fitted, lives, running_h, unknown)


def _began_since(life: Life, hours: float, since: date, usage: Usage) -> bool:
    if life.installed:
        return life.installed >= since
    return life.removed >= since and hours <= usage.hours_between(since, life.removed)


def _record_end(data: PlantData, position: Position, today: date) -> date:
    """The last day on which the bearing is known to have run."""
    machine = data.machine_of(position)
    area = data.area_of(machine)
    ends = (
        today,
        position.record_complete_to,
        position.retired,
        machine.retired,
        area.retired if area else None,
    )
    return min(day for day in ends if day)
