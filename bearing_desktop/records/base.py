"""What all records share. Each record class is one table of the plant file."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import ClassVar, Protocol, TypeVar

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


class _HasName(Protocol):
    @property
    def name(self) -> str: ...


_N = TypeVar("_N", bound=_HasName)


def named(records: Iterable[_N], name: str) -> _N | None:
    key = name_key(name)
    return next((record for record in records if name_key(record.name) == key), None)
