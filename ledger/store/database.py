"""Opens, creates and locks a ledger's database."""

import os
from collections.abc import Iterator
from contextlib import contextmanager

from sqlalchemy import Connection, inspect
from sqlalchemy.exc import DBAPIError

from events.errors import NoLedgerError, StoreError
from ledger.store import postgresql, sqlite_file
from ledger.store.failures import DamagedError, damaged, newer_format, worded
from ledger.store.formats import stored_format
from ledger.store.location import Location
from ledger.store.schema import FORMAT_VERSION, create_schema, ledger_format, metadata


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
            raise worded(error, self.location) from None
        except UnicodeDecodeError:
            # SQLite's complaint about a damaged schema quotes the damaged bytes.
            raise damaged(self.name) from None

    @contextmanager
    def writing(self) -> Iterator[Connection]:
        """One writer at a time, so `seq` is gapless and validation sees what it appends to."""
        with self.reading() as connection:
            if self.is_sqlite:
                sqlite_file.lock(connection)
            else:
                postgresql.lock(connection)
            yield connection
            if self.is_sqlite:
                sqlite_file.commit(connection)
            connection.commit()

    @contextmanager
    def creating(self, version: int = FORMAT_VERSION) -> Iterator[Connection]:
        """The tables and their first events land together, or no ledger is left behind."""
        path = self.location.path
        fresh = path if path and not os.path.lexists(path) else None
        try:
            with self.writing() as connection:
                found = inspect(connection).get_table_names()
                if taken := found if self.is_sqlite else metadata.tables.keys() & found:
                    fresh = None
                    what = "a ledger" if ledger_format.name in taken else "a database of something else"
                    raise StoreError(f"{self.name} is already {what}. Choose another with --db.")
                if not self.is_sqlite:
                    postgresql.require_utf8(connection, self.name)
                create_schema(connection, version)
                yield connection
        except BaseException:
            self.close()
            if fresh:
                sqlite_file.discard_if_empty(fresh)
            raise

    def index_fault(self) -> str | None:
        """An index that disagrees with its table would hide events from queries."""
        if not self.is_sqlite:
            return None
        try:
            with self.reading() as connection:
                verdict = str(connection.exec_driver_sql("PRAGMA integrity_check(1)").scalar())
        except DamagedError:
            return "a page cannot be read"
        return None if verdict == "ok" else " ".join(verdict.split())

    def _check_format(self) -> None:
        with self.reading() as connection:
            if not connection.dialect.has_table(connection, ledger_format.name):
                rights = "" if self.is_sqlite else " and this role's USAGE on the schema"
                raise StoreError(
                    f"{self.name} is not a ledger. Check --db{rights}, or create one with `revledger init`."
                )
            version = stored_format(connection)
            path = self.location.path
            if (
                not isinstance(version, int)
                or version < 1
                or (path and sqlite_file.is_cut_within_a_page(connection, path))
            ):
                raise damaged(self.name)
        if version > FORMAT_VERSION:
            raise StoreError(newer_format(self.name, version))
