"""What all records share. Each record class is one table of the plant file."""

from dataclasses import dataclass
from typing import ClassVar

from bearing_desktop.core.errors import InputError
from bearing_desktop.core.findings import Note
from bearing_desktop.core.schema import Ranged


@dataclass(frozen=True, slots=True, kw_only=True)
class Record(Ranged):
    """`id` is unique across the whole plant and is never used twice."""

    table: ClassVar[str]
    id: int


def require_name(name: str, field: str = "name") -> None:
    if not name.strip():
        raise InputError(field, Note("name_empty"))


def name_key(name: str) -> str:
    """Names that differ only in case or spacing are the same name."""
    return " ".join(name.casefold().split())
