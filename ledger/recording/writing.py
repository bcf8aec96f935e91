"""Appends one batch: all of it lands, or none."""

from collections.abc import Callable, Sequence
from contextlib import nullcontext

from sqlalchemy import Connection

from events.errors import InputError
from ledger import clock
from ledger.readers.drafts import Draft
from ledger.recording.admission import admit, affected, refuse_new_errors
from ledger.recording.evidence import Attach, add_evidence
from ledger.recording.receipts import Receipt, determination_warnings
from ledger.recording.staging import Batch
from ledger.recording.stamping import stamp
from ledger.store.chain import Head, chained
from ledger.store.documents import insert_documents
from ledger.store.formats import require_format_for
from ledger.store.inserting import insert_rows, insert_texts
from ledger.store.snapshot import Snapshot
from projections.evaluation.evaluator import Evaluator
from projections.statements.figures import figures_if_any, moves
from projections.timeline.timeline import Timeline

# Drafts may depend on the ledger, as an amount taken from a formula does, so they are made under the lock.
Compose = Callable[[Snapshot], Sequence[Draft]]
_WARNED_DETERMINATIONS = 30


def append_batch(
    connection: Connection,
    compose: Compose,
    recorded_by: str,
    *,
    dry_run: bool = False,
    expect_head: str | None = None,
    show_moves: bool = False,
    attach: Attach = (),
) -> Receipt:
    snapshot = Snapshot(lambda: nullcontext(connection))
    if expect_head is not None:
        check_head(snapshot.head, expect_head)
    batch = Batch(snapshot, compose(snapshot), clock.today().isoformat())
    timeline, entries = admit(batch), batch.entries
    require_format_for(connection, (entry.type for entry in entries))
    documents = add_evidence(connection, batch, attach)
    before, after = Evaluator(Timeline(snapshot)), Evaluator(timeline)
    operators, unlisted = affected(timeline, entries)
    batch.warnings += refuse_new_errors(before, after, operators)

    determinations = batch.determinations
    if len(determinations) <= _WARNED_DETERMINATIONS:
        batch.warnings += [
            text for entry in determinations for text in determination_warnings(timeline.record, entry)
        ]
    elif standing := sum(None in entry.derived["computed"].values() for entry in determinations):
        batch.warnings.append(
            f"{standing} determinations stand as given, with no drift: their formulas lacked inputs then."
        )
    moved = [
        m
        for name in operators
        if show_moves
        for m in moves(figures_if_any(before, name), figures_if_any(after, name))
    ]

    head = snapshot.head.hash
    recorded_at = stamp(connection, batch)
    if entries and not dry_run:
        rows = chained(snapshot.head, entries, batch.bodies, recorded_at, recorded_by)
        head = insert_rows(connection, rows, len(entries)).hash
        insert_texts(connection, batch.texts)
        insert_documents(connection, documents)
    return Receipt(
        tuple(entries),
        batch.skipped,
        head,
        dry_run,
        tuple(batch.warnings),
        tuple(moved),
        unlisted * show_moves,
    )


def parse_hash(text: str) -> str:
    wanted = text.strip().lower()
    if not 12 <= len(wanted) <= 64 or wanted.strip("0123456789abcdef"):
        raise InputError(
            f"{text[:70]!r} is not a head hash. "
            "Give the 64 characters that `revledger verify` prints, or at least the first 12."
        )
    return wanted


def check_head(head: Head, expected: str) -> None:
    if not head.hash.startswith(parse_hash(expected)):
        raise InputError(
            f"The ledger has moved since you looked: its head is now #{head.seq}, {head.hash}. "
            "See `revledger log`, then try again."
        )
