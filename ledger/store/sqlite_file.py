"""A ledger in a SQLite file: how it is opened, locked and cleared away.

It uses a rollback journal. In WAL mode even a reader makes files beside the ledger, and SQLite up to
3.51.2 can lose a commit that meets a checkpoint (the WAL-reset bug). The first release made WAL files,
which leave that mode at a write when nobody else has them open.
"""

import sqlite3
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from sqlalchemy import Connection
from sqlalchemy.exc import DBAPIError, DisconnectionError, OperationalError

from ledger.store.private_copies import PrivateCopy, needs_copy, open_copy
from ledger.store.sqlite_paths import beside, size, uri

# A long import holds the write lock, and those behind it should wait rather than fail.
LOCK_WAIT_SECONDS = 900
_PAGE_BYTES = 16_384
_SETTINGS = (
    "synchronous=EXTRA",  # removing the journal is the commit, and only EXTRA waits for that
    "fullfsync=ON",  # on macOS a plain fsync stops at the drive's cache
    "checkpoint_fullfsync=ON",
    # This leaves one checkpoint: the last connection's, under a lock that keeps every writer out.
    "wal_autocheckpoint=0",
    "cache_size=-65536",
)


def connect(path: Path, creating: bool) -> sqlite3.Connection:
    connection = _open(path, creating)
    try:
        for setting in _SETTINGS:
            connection.execute(f"PRAGMA {setting}")
        if not creating:  # a batch that spilled into the file would keep readers out until its commit
            connection.execute("PRAGMA cache_spill=OFF")
        elif not connection.execute("PRAGMA page_count").fetchone()[0]:
            connection.execute(f"PRAGMA page_size={_PAGE_BYTES}")
    except BaseException:
        connection.close()
        raise
    return connection


def _open(path: Path, creating: bool) -> sqlite3.Connection:
    if not creating and needs_copy(path):
        try:
            return open_copy(path, LOCK_WAIT_SECONDS)
        except OSError as error:
            is_closed = isinstance(error, FileNotFoundError | PermissionError)
            cause = f"it is read through a temporary copy, which failed: {error.strerror}."
            raise sqlite3.OperationalError("unable to open" if is_closed else cause) from None
    return sqlite3.connect(
        uri(path, "mode=rwc" if creating else "mode=rw"),  # which falls back to reading
        uri=True,
        timeout=LOCK_WAIT_SECONDS,
        isolation_level=None,
        check_same_thread=False,
    )


def refuse_stale(connection: object, *_: object) -> None:
    """Called as a connection leaves the pool, which then makes another."""
    if isinstance(connection, PrivateCopy) and connection.is_stale():
        raise DisconnectionError


def lock(connection: Connection) -> None:
    with _waiting(connection, 200):
        _when_free(lambda: connection.exec_driver_sql("BEGIN IMMEDIATE"))


def commit(connection: Connection) -> None:
    """It waits for the queries that are under way."""
    with _waiting(connection, 200):
        _when_free(lambda: connection.exec_driver_sql("COMMIT"))
    # The batch is safe, so a failure here is no failure of the write. The next one tries again.
    with suppress(DBAPIError), _waiting(connection, 0):
        connection.exec_driver_sql("PRAGMA journal_mode=DELETE").all()


@contextmanager
def _waiting(connection: Connection, milliseconds: int) -> Iterator[None]:
    """SQLite's own wait is deaf to Ctrl-C, so wait in short turns."""
    connection.exec_driver_sql(f"PRAGMA busy_timeout={milliseconds}")
    try:
        yield
    finally:
        if not connection.invalidated:
            connection.exec_driver_sql(f"PRAGMA busy_timeout={LOCK_WAIT_SECONDS * 1000}")


def _when_free(attempt: Callable[[], object]) -> None:
    deadline = time.monotonic() + LOCK_WAIT_SECONDS
    while True:
        try:
            attempt()
            return
        except OperationalError as error:
            if "is locked" not in str(error) or time.monotonic() >= deadline:
                raise
        time.sleep(0.005)


def is_cut_within_a_page(connection: Connection, path: Path) -> bool:
    """SQLite notices missing pages, but reads the missing part of a page as zeros."""
    connection.exec_driver_sql("BEGIN")  # so that no commit is halfway through a page
    connection.exec_driver_sql("PRAGMA schema_version").all()
    page: int = connection.exec_driver_sql("PRAGMA page_size").scalar_one()
    is_cut = bool(size(path) % page) and not size(beside(path, "-wal")) and not size(beside(path, "-journal"))
    connection.exec_driver_sql("ROLLBACK")
    return is_cut


def discard_if_empty(path: Path) -> None:
    """Another process may be creating the same ledger, and then there are pages, or a journal."""
    if not size(path) and not beside(path, "-journal").exists():
        with suppress(OSError):
            path.unlink()
