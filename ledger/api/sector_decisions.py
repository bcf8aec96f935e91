"""Recording one decision for a whole sector."""

from collections.abc import Mapping
from typing import Any, Unpack

from events.errors import InputError
from ledger.api.recording import WriteOptions, author, write_lock
from ledger.api.view import View
from ledger.readers.drafts import Draft
from ledger.recording.receipts import Receipt
from ledger.recording.writing import append_batch
from ledger.store.snapshot import Snapshot


def record_for(
    view: View,
    event: Mapping[str, Any],
    *,
    group: str | None = None,
    rulebook: str | None = None,
    **options: Unpack[WriteOptions],
) -> Receipt:
    """Record an event that names no operator for each one in a group or under a rulebook, as one batch."""
    from ledger.recording.sector_events import sector_drafts  # loads pydantic

    if not (group or rulebook) or "" in (group, rulebook):
        raise InputError("name a group or a rulebook to record it for.")
    warnings: list[str] = []

    def compose(snapshot: Snapshot) -> list[Draft]:
        drafts, warnings[:] = sector_drafts(snapshot, event, group, rulebook)
        return drafts

    options.setdefault("show_moves", "headlines")
    with write_lock(view, options.get("dry_run", False)) as connection:
        receipt = append_batch(connection, compose, author(view.recorded_by), **options)
    named = ", ".join(entry.stream for entry in receipt.recorded if entry.operator)
    notes = [f"For {named}."] * bool(named)
    return receipt._replace(notes=(*notes, *receipt.notes), warnings=(*warnings, *receipt.warnings))
