"""Appends one batch: all of it lands, or none."""

from collections.abc import Callable, Sequence
from contextlib import nullcontext

from sqlalchemy import Connection

from events.errors import InputError
from ledger import clock
from ledger.readers.drafts import Draft
from ledger.recording.admission import admit, affected, refuse_new_errors
from ledger.recording.determination_warnings import determination_warnings
from ledger.recording.effects import ShownMoves, effects
from ledger.recording.evidence import Attach, add_evidence, read_documents
from ledger.recording.proposing import Body, Person, to_store
from ledger.recording.receipts import Receipt
from ledger.recording.staging import Batch
from ledger.recording.stamping import stamp
from ledger.store.chain import Head, chained
from ledger.store.documents import insert_documents
from ledger.store.drives import drive_warnings
from ledger.store.formats import require_format_for, stored_format
from ledger.store.inserting import insert_rows, insert_texts
from ledger.store.postgresql import database_role
from ledger.store.snapshot import Snapshot
from projections.evaluation.evaluator import Evaluator
from projections.timeline.timeline import Timeline

# Drafts may depend on the ledger, as an amount taken from a formula does, so they are made under the lock.
Compose = Callable[[Snapshot], Sequence[Draft]]


def append_batch(
    connection: Connection,
    compose: Compose,
    recorded_by: str,
    *,
    dry_run: bool = False,
    expect_head: str | None = None,
    show_moves: ShownMoves = False,
    attach: Attach = (),
    propose: str | None = None,
    review_events: Sequence[Body] = (),
    through: int | None = None,
) -> Receipt:
    """`review_events` follow the drafts. A dry run may stop the ledger at `through`."""
    show_moves = propose is None and show_moves  # a proposal moves no figure
    snapshot = Snapshot(lambda: nullcontext(connection))
    if dry_run and through is not None:
        snapshot = snapshot.up_to(through)
    if expect_head is not None:
        check_head(snapshot.head, expect_head)
    batch = Batch(snapshot, compose(snapshot), clock.today().isoformat())
    timeline = admit(batch)
    papers = read_documents(connection, attach) if review_events else []
    documents = add_evidence(connection, batch, papers or attach)
    documents |= {own.evidence.sha256: own.content for own in papers}
    before, after = Evaluator(Timeline(snapshot)), Evaluator(timeline)
    operators, unlisted = affected(timeline, batch.entries)
    batch.warnings += refuse_new_errors(before, after, operators)

    batch.warnings += determination_warnings(timeline, batch)
    moved = effects(batch, before, after, operators, unlisted, show_moves)
    batch.warnings += moved.warnings

    # Format 1 is left as the release that wrote it expects, with no roles.
    role = database_role(connection)
    person = Person(recorded_by, role if role and stored_format(connection) > 1 else None)
    entries, bodies, held = to_store(
        batch, person, propose, review_events, [own.evidence for own in papers], dry_run
    )
    require_format_for(connection, (entry.type for entry in entries))
    head = snapshot.head.hash
    recorded_at = stamp(connection, batch, entries) if through is None else ""
    if entries and not dry_run:
        rows = chained(snapshot.head, entries, bodies, recorded_at, recorded_by)
        head = insert_rows(connection, rows, len(entries)).hash
        insert_texts(connection, batch.texts)
        insert_documents(connection, documents)
        batch.warnings += drive_warnings(connection)
    return Receipt(
        tuple(entries),
        batch.skipped,
        head,
        dry_run,
        tuple(batch.warnings),
        moved.moves,
        moved.unlisted,
        tuple(batch.notes),
        held=tuple(held),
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
