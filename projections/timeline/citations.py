"""An event as results cite it."""

from typing import Any, NamedTuple

from events.entry import Entry


class Citation(NamedTuple):
    """`seq` is None for a scenario's event, which has no place in the ledger."""

    seq: int | None
    type: str
    ref: str | None
    operator: str | None
    title: str
    decided_on: str
    recorded_at: str | None
    recorded_by: str | None
    source: str | None
    note: str | None
    values: dict[str, Any]
    corrections: tuple["Citation", ...]


def cite(entry: Entry) -> Citation:
    body = entry.body
    return Citation(
        seq=None if entry.supposed else entry.seq,
        type=entry.type,
        ref=entry.ref,
        operator=entry.operator,
        title=entry.title,
        decided_on=entry.decided_on,
        recorded_at=entry.recorded_at or None,
        recorded_by=entry.recorded_by or None,
        source=body.get("source"),
        note=body.get("reason") or body.get("note"),
        values=entry.values,
        corrections=tuple(map(cite, entry.corrections)),
    )
