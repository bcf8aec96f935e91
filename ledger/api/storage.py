"""Creating a ledger, proving it, and copying it."""

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Self

from sqlalchemy import Connection

from events.errors import LedgerError
from ledger.api.reading import Reading
from ledger.api.view import File, author, drafts_of, read_files
from ledger.store.database import Database
from ledger.store.failures import DamagedError

if TYPE_CHECKING:
    from ledger.store.verification import Verification

EXAMPLES = Path(__file__).parent.parent / "examples"


class Keeping(Reading):
    @classmethod
    def create(cls, db: File = "ledger.db", *, recorded_by: str | None = None) -> Self:
        """A new, empty ledger."""
        return cls._made(db, recorded_by, lambda _: None)

    @classmethod
    def demo(cls, db: File = "ledger.db", *, recorded_by: str | None = None) -> Self:
        """A new ledger that holds the worked examples."""
        from ledger.recording.writing import append

        def fill(connection: Connection) -> None:
            files = sorted(EXAMPLES.glob("*.yaml"))
            append(connection, lambda snapshot: drafts_of(read_files(snapshot, files)), author(recorded_by))

        return cls._made(db, recorded_by, fill)

    @classmethod
    def restore(cls, dump: File, db: File = "ledger.db", *, recorded_by: str | None = None) -> Self:
        """A new ledger with every event and hash of a dump."""
        from ledger.store.dumps import restore_dump

        return cls._made(db, recorded_by, lambda connection: restore_dump(connection, Path(dump)))

    @classmethod
    def _made(cls, db: File, recorded_by: str | None, fill: Callable[[Connection], object]) -> Self:
        database = Database(db, creating=True)
        with database.creating() as connection:
            fill(connection)
        database.close()
        return cls(db, recorded_by=recorded_by)

    def verify(self, head: str | None = None) -> "Verification":
        """Prove the chain. Only a `head` hash kept elsewhere shows a cut tail or a rewritten chain."""
        from ledger.recording.writing import parse_hash
        from ledger.store.verification import verify_contents, verify_determinations

        view = self.at()
        result = view._verify_storage(None if head is None else parse_hash(head))
        if not result.ok:
            return result
        try:
            return verify_determinations(view._visible(), result)
        except Exception:
            if (result := verify_contents(view._visible(), result)).ok:
                raise
            return result

    def _verify_storage(self, head: str | None) -> "Verification":
        from ledger.store.verification import verify_chain

        snapshot = self._visible()
        # A later event's rulebook has no bearing on an earlier part of the chain.
        texts = snapshot.stored_texts() if snapshot is self._snapshot else snapshot.adopted_texts()
        result = verify_chain(snapshot.every_row(), texts, head)
        if result.ok and (fault := self._database.index_fault()):
            return result._replace(ok=False, problem=f"The database's own structure is damaged: {fault}.")
        return result

    def dump(self, file: File) -> int:
        """Write a verbatim copy as JSON Lines. Returns the number of events."""
        from ledger.documents.saving import replacing
        from ledger.store.dumps import write_dump

        with replacing(Path(file)) as out:
            return write_dump(self._visible(), out).seq


def damage_in(db: File) -> str | None:
    """Reads trust stored events, for speed. After one fails unexpectedly, this finds out if it was misled."""
    from ledger.store.verification import verify_contents

    try:
        with Keeping(db) as ledger:
            view = ledger.at()
            result = view._verify_storage(None)
            return (verify_contents(view._visible(), result) if result.ok else result).problem
    except DamagedError as error:
        return str(error)
    except LedgerError:
        return None
