"""An event as results cite it."""

from typing import Any, NamedTuple

from events.entry import Entry
from events.evidence import Evidence, documents_of

_MOST_ITEMS = 100


class Citation(NamedTuple):
    """`seq` is None for a scenario's event, which has no place in the ledger.

    An event that came through a `proposal` is recorded by the person who approved it.
    """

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
    documents: tuple[Evidence, ...] = ()
    cell: str | None = None  # in an explanation, where the value stood in an imported table
    proposal: str | None = None
    proposed_by: str | None = None
    approved_by: str | None = None

    def about(self, item: str | None) -> "Citation":
        """Of a symbol with very many items, only this one. Otherwise each would repeat all the others."""
        long = [name for name, own in self.values.items() if isinstance(own, dict) and len(own) > _MOST_ITEMS]
        if not (long and item):
            return self
        own = {name: {item: self.values[name][item]} if item in self.values[name] else {} for name in long}
        return self._replace(values=self.values | own)

    @property
    def by(self) -> str:
        if self.proposed_by:
            return f"proposed by {self.proposed_by}, approved by {self.approved_by}"
        return f"recorded by {self.recorded_by}" if self.recorded_by else ""


def person(name: str, role: str | None) -> str:
    return f"{name} (database role {role})" if role else name


def reviewers(entry: Entry) -> dict[str, str | None]:
    proposal = entry.derived.get("proposal")
    return {
        "proposal": proposal,
        "proposed_by": entry.derived.get("proposed_by"),
        "approved_by": proposal and entry.recorded_by,
    }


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
        documents=documents_of(entry),
        **reviewers(entry),
    )
