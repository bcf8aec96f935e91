"""Creating a ledger, proving it, copying it and migrating it."""

from collections.abc import Callable
from contextlib import closing, nullcontext
from pathlib import Path
from typing import NamedTuple, Unpack

from sqlalchemy import Connection

from events.errors import InputError, LedgerError
from ledger.api.recording import WriteOptions, append, author
from ledger.api.view import View
from ledger.documents.saving import replacing
from ledger.readers.drafts import Draft
from ledger.readers.options import File
from ledger.readers.rulebook_files import DEMO
from ledger.recording.files import drafts_of, read_batch
from ledger.recording.receipts import Receipt
from ledger.recording.writing import append_batch, check_head, parse_hash
from ledger.store.database import Database
from ledger.store.dumps import open_dump, restore_dump, write_dump
from ledger.store.failures import DamagedError
from ledger.store.formats import migrate_format, stored_format
from ledger.store.schema import FORMAT_VERSION
from ledger.store.snapshot import Snapshot
from ledger.store.verification import Verification, verify_chain, verify_contents, verify_determinations
from projections.audit.policy_breaches import policy_breaches

# Two chains that share 12 digits can be found in seconds. For 32 it takes 2**64 tries.
_SAFE_DIGITS = 32


class Migration(NamedTuple):
    """The ledger's format before and after. The head is the same."""

    before: int
    after: int
    head: str
    dry_run: bool


def damage_in(db: File) -> str | None:
    """Reads trust stored events, for speed. After one fails unexpectedly, this finds out if it was misled."""

    try:
        with closing(Database(db)) as database:
            view = View(database).at()
            result = _verify_storage(view, None)
            return (verify_contents(view.visible(), result) if result.ok else result).problem
    except DamagedError as error:
        return str(error)
    except LedgerError:
        return None


def verify(view: View, head: str | None = None) -> Verification:
    """Prove the chain. Only a `head` hash kept elsewhere shows a cut tail or a rewritten chain."""

    view = view.at()
    kept = None if head is None else parse_hash(head)
    result = _verify_storage(view, kept)
    if kept and len(kept) < _SAFE_DIGITS:
        short = (
            f"{len(kept)} digits of a head guard against a slip, but not against a forger. "
            "Keep and publish all 64."
        )
        result = result._replace(warnings=(*result.warnings, short))
    if not result.ok:
        return result
    try:
        snapshot = view.visible()
        breaches = policy_breaches(snapshot, snapshot.head.seq, snapshot.between)
        return verify_determinations(snapshot, result._replace(warnings=(*result.warnings, *breaches)))
    except Exception:
        if (result := verify_contents(view.visible(), result)).ok:
            raise
        return result


def _verify_storage(view: View, head: str | None) -> Verification:

    snapshot = view.visible()
    # A later event's rulebook has no bearing on an earlier part of the chain.
    texts = snapshot.stored_texts() if snapshot is view.pinned else snapshot.adopted_texts()
    unnamed = set(snapshot.document_hashes() if snapshot is view.pinned else ())

    def sound_size(digest: str) -> int | None:
        unnamed.discard(digest)
        content = snapshot.document(digest)
        return None if content is None else len(content)

    result = verify_chain(snapshot.every_row(), texts, sound_size, head)
    if result.ok and any(snapshot.document(digest) is None for digest in unnamed):
        return result._replace(ok=False, problem="A stored document does not match its hash.")
    if result.ok and (fault := view.database.index_fault()):
        return result._replace(ok=False, problem=f"The database's own structure is damaged: {fault}.")
    return result


def dump(view: View, file: File) -> int:
    """Write a verbatim copy as JSON Lines. Returns the number of events."""

    with replacing(Path(file)) as out:
        return write_dump(view.visible(), out).seq


def migrate(view: View, *, dry_run: bool = False, expect_head: str | None = None) -> Migration:
    """Bring the ledger to the current format, in one transaction. Every event and hash is kept."""

    if view.pinned:
        raise InputError("a view made by at() is for reading. Migrate the ledger it came from.")
    with view.database.reading() as connection:
        is_due = stored_format(connection) < FORMAT_VERSION and not dry_run
    with view.database.writing() if is_due else view.database.reading() as connection:
        head = Snapshot(lambda: nullcontext(connection)).head
        if expect_head is not None:
            check_head(head, expect_head)
        before = migrate_format(connection) if is_due else stored_format(connection)
    return Migration(before, FORMAT_VERSION, head.hash, dry_run)


def reset_clock(view: View, target: int | str, reason: str, **options: Unpack[WriteOptions]) -> Receipt:
    """Record that the events from `target` on were stamped by a clock that ran ahead."""
    return append(view, [{"type": "clock-reset", "target": target, "reason": reason}], **options)


def create(
    db: File, fill: Callable[[Connection], object] = lambda _: None, version: int = FORMAT_VERSION
) -> None:
    database = Database(db, creating=True)
    with database.creating(version) as connection:
        fill(connection)
    database.close()


def create_demo(db: File, recorded_by: str | None) -> None:
    def compose(snapshot: Snapshot) -> list[Draft]:
        return drafts_of(read_batch(snapshot, sorted(DEMO.glob("*.yaml"))))

    create(db, lambda connection: append_batch(connection, compose, author(recorded_by)))


def restore(dump: File, db: File) -> None:
    """The copy has the dump's format, so whatever opened the original opens it."""
    opened = open_dump(Path(dump))
    create(db, lambda connection: restore_dump(connection, opened), opened.header["version"])
