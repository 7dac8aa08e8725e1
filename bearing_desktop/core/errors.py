"""The two errors that a user may meet. Anything else is a bug."""

from __future__ import annotations

from bearing_desktop.core.findings import Note


class InputError(ValueError):
    """A bad value, raised below `messages`. `field` is its key, such as `duty[0].speed_rpm`."""

    def __init__(self, field: str, note: Note) -> None:
        super().__init__(field, note)
        self.field = field
        self.note = note

    def under(self, parent: str) -> InputError:
        """The same error, seen from the object that holds the field."""
        return InputError(".".join(part for part in (parent, self.field) if part), self.note)


class UserError(Exception):
    """Something that the user can put right, already worded, with its remedy, in their language."""
