"""Creating a ledger, proving it, and copying it."""

from collections.abc import Callable
from contextlib import closing
from pathlib import Path

from sqlalchemy import Connection

from events.errors import LedgerError
from ledger.api.recording import author
from ledger.api.view import View
from ledger.documents.saving import replacing
from ledger.readers.drafts import Draft
from ledger.readers.options import File
from ledger.recording.files import drafts_of, read_batch
from ledger.recording.writing import append_batch, parse_hash
from ledger.store.database import Database
from ledger.store.dumps import restore_dump, write_dump
from ledger.store.failures import DamagedError
from ledger.store.snapshot import Snapshot
from ledger.store.verification import Verification, verify_chain, verify_contents, verify_determinations

EXAMPLES = Path(__file__).parent.parent / "examples"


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
    result = _verify_storage(view, None if head is None else parse_hash(head))
    if not result.ok:
        return result
    try:
        return verify_determinations(view.visible(), result)
    except Exception:
        if (result := verify_contents(view.visible(), result)).ok:
            raise
        return result


def _verify_storage(view: View, head: str | None) -> Verification:

    snapshot = view.visible()
    # A later event's rulebook has no bearing on an earlier part of the chain.
    texts = snapshot.stored_texts() if snapshot is view.pinned else snapshot.adopted_texts()
    result = verify_chain(snapshot.every_row(), texts, head)
    if result.ok and (fault := view.database.index_fault()):
        return result._replace(ok=False, problem=f"The database's own structure is damaged: {fault}.")
    return result


def dump(view: View, file: File) -> int:
    """Write a verbatim copy as JSON Lines. Returns the number of events."""

    with replacing(Path(file)) as out:
        return write_dump(view.visible(), out).seq


def create(db: File, fill: Callable[[Connection], object] = lambda _: None) -> None:
    database = Database(db, creating=True)
    with database.creating() as connection:
        fill(connection)
    database.close()


def create_demo(db: File, recorded_by: str | None) -> None:
    def compose(snapshot: Snapshot) -> list[Draft]:
        return drafts_of(read_batch(snapshot, sorted(EXAMPLES.glob("*.yaml"))))

    create(db, lambda connection: append_batch(connection, compose, author(recorded_by)))


def restore(dump: File, db: File) -> None:
    create(db, lambda connection: restore_dump(connection, Path(dump)))
