"""Opens, creates and locks a ledger's database, and words its failures."""

import os
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from itertools import chain
from pathlib import Path

from sqlalchemy import Connection, inspect, select
from sqlalchemy.exc import DBAPIError

from events.errors import NoLedgerError, StoreError
from ledger.store.chain import Row
from ledger.store.location import Location
from ledger.store.schema import FORMAT_VERSION, create_schema, events, ledger_format, metadata, rulebooks

_ROWS_AT_ONCE = 99  # within the 999 parameters that older SQLite allows
_ADVISORY_LOCK = 0x7265766C6564  # "revled"
_DAMAGED = "is damaged or cut short. Restore it from a dump or a backup."
_FAILURES = {
    "not a database": "is not a ledger. Check the path, or create one with `revledger init`.",
    "malformed": _DAMAGED,
    "decode to UTF-8": _DAMAGED,
    "readonly": "is read-only, so nothing was recorded. Work on a writable copy, or ask for access.",
    "read-only": "is read-only, so nothing was recorded. Connect to a server that takes writes.",
    "permission denied": "does not let this role do that, so nothing was recorded. See docs/teams.md.",
    "is full": "is on a full disk, so nothing was recorded. Free some space and try again.",
    "No space left": "is on a full disk, so nothing was recorded. Free some space and try again.",
    "disk I/O error": "could not be read or written; its disk may be full. Nothing was recorded.",
    "unable to open": "cannot be opened. Check that its folder exists and that you may use it.",
    "is locked": "is held by another program. Close that program and try again.",
}


class Database:
    def __init__(self, where: str | os.PathLike[str], creating: bool = False) -> None:
        self.location = Location(where)
        self.name = self.location.name
        path = self.location.path
        try:
            if path and path.is_dir():
                raise StoreError(f"{self.name} is a folder. Give the path of a ledger file.")
            if path and not creating and not path.exists():
                raise NoLedgerError(
                    f"There is no ledger at {self.name}. "
                    "Create one with `revledger init`, or name one with --db."
                )
        except OSError as error:
            raise StoreError(f"{self.name} cannot be opened: {error.strerror}.") from None
        self._engine = self.location.engine(creating)
        self.is_sqlite = path is not None
        if not creating:
            try:
                self._check_format()
            except BaseException:
                self.close()
                raise

    def close(self) -> None:
        self._engine.dispose()

    @contextmanager
    def reading(self) -> Iterator[Connection]:
        try:
            with self._engine.connect() as connection:
                yield connection
        except DBAPIError as error:
            raise self._worded(error) from None

    @contextmanager
    def writing(self) -> Iterator[Connection]:
        """One writer at a time, so `seq` is gapless and validation sees what it appends to."""
        with self.reading() as connection:
            if self.is_sqlite:
                connection.exec_driver_sql("BEGIN IMMEDIATE")
            else:
                connection.exec_driver_sql("SET LOCAL synchronous_commit = on")
                connection.exec_driver_sql(f"SELECT pg_advisory_xact_lock({_ADVISORY_LOCK})")
            yield connection
            connection.commit()

    @contextmanager
    def creating(self) -> Iterator[Connection]:
        """The tables and their first events land together, or no ledger is left behind."""
        path = self.location.path
        fresh = path is not None and not path.exists()
        try:
            with self.writing() as connection:
                found = inspect(connection).get_table_names()
                if taken := found if self.is_sqlite else metadata.tables.keys() & found:
                    fresh = False
                    what = "a ledger" if ledger_format.name in taken else "a database of something else"
                    raise StoreError(f"{self.name} is already {what}. Choose another with --db.")
                create_schema(connection)
                yield connection
        except BaseException:
            self.close()
            for suffix in ("", "-wal", "-shm") if fresh else ():
                with suppress(OSError):
                    Path(f"{path}{suffix}").unlink()
            raise

    def index_fault(self) -> str | None:
        """An index that disagrees with its table would hide events from queries."""
        if not self.is_sqlite:
            return None
        with self.reading() as connection:
            verdict = str(connection.exec_driver_sql("PRAGMA integrity_check(1)").scalar())
        return None if verdict == "ok" else " ".join(verdict.split())

    def _check_format(self) -> None:
        with self.reading() as connection:
            if not connection.dialect.has_table(connection, ledger_format.name):
                raise StoreError(
                    f"{self.name} is not a ledger. Check --db, or create one with `revledger init`."
                )
            version = max(connection.scalars(select(ledger_format.c.version)), default=None)
        if version is None:
            raise StoreError(f"{self.name} {_DAMAGED}")
        if version > FORMAT_VERSION:
            raise StoreError(newer_format(self.name, version))

    def _worded(self, error: DBAPIError) -> StoreError:
        said = self.location.scrubbed(" ".join(str(error.orig).split()))
        known = next((advice for sign, advice in _FAILURES.items() if sign in said), None)
        if known:
            return StoreError(f"{self.name} {known}")
        if error.connection_invalidated:
            return StoreError(
                f"The connection to {self.name} was lost. A batch lands whole or not at all; "
                "run the command again, and anything already recorded is skipped."
            )
        return StoreError(f"{self.name} cannot be used: {said[:300]}")


def newer_format(name: str, version: int) -> str:
    return (
        f"{name} has format version {version}; this release reads up to {FORMAT_VERSION}. "
        "Upgrade determination-ledger."
    )


def insert(connection: Connection, rows: Sequence[Row], texts: Mapping[str, str]) -> None:
    if texts:
        stored = set(connection.scalars(select(rulebooks.c.hash)))
        if fresh := [
            {"hash": digest, "text": text} for digest, text in texts.items() if digest not in stored
        ]:
            connection.execute(rulebooks.insert(), fresh)
    # Straight to the driver, many rows a statement: Core's handling of a row costs more than hashing it.
    marks = f"({', '.join(['?' if connection.dialect.paramstyle == 'qmark' else '%s'] * len(Row._fields))})"
    for start in range(0, len(rows), _ROWS_AT_ONCE):
        some = rows[start : start + _ROWS_AT_ONCE]
        statement = (
            f"INSERT INTO {events.name} ({', '.join(Row._fields)}) VALUES {', '.join([marks] * len(some))}"
        )
        connection.exec_driver_sql(statement, tuple(chain.from_iterable(some)))
