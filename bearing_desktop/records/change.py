"""One change to a plant: one transaction and one undo step."""

import hashlib
from dataclasses import replace
from typing import Any

from bearing_desktop.records.base import Record
from bearing_desktop.records.links import LINKS
from bearing_desktop.records.snapshot import PlantData, R


class Change:
    """Edits gathered against one snapshot. `label` finishes "Undo: …" and is already translated."""

    def __init__(self, base: PlantData, label: str) -> None:
        self.base = base
        self.label = label
        self.edits: dict[tuple[type[Record], int], Record | None] = {}
        self.attachments: dict[str, bytes] = {}
        self.next_id = base.next_id

    def new_id(self) -> int:
        self.next_id += 1
        return self.next_id - 1

    def put(self, record: R) -> R:
        """Add a record, or replace the one with its id."""
        key = (type(record), record.id)
        if self.base.table(key[0]).get(record.id) == record:
            self.edits.pop(key, None)
        else:
            self.edits[key] = record
        return record

    def delete(self, record: Record) -> None:
        """Delete a record of the snapshot, and all that it owns there."""
        self.edits[type(record), record.id] = None
        for link in LINKS:
            if link.parent is not type(record):
                continue
            for child in self.base.where(link.child, link.field, record.id):
                if link.owned:
                    self.delete(child)
                elif (current := self.edits.get((link.child, child.id), child)) is not None:
                    unlinked: dict[str, Any] = {link.field: None}
                    self.put(replace(current, **unlinked))

    def attach(self, content: bytes) -> str:
        """Store a photo with this change, and give the key that finds it again."""
        key = hashlib.sha256(content).hexdigest()
        self.attachments[key] = content
        return key

    def result(self) -> PlantData:
        """The plant as it will be."""
        return self.base.after(self.edits, self.next_id)
