"""Reads a ledger that SQLite could open only by writing beside it, for a user who may not write.

That is a file still in WAL mode, or one whose last commit was cut short. In place, such a reader would
leave side files that lock the owner out, or with `immutable=1` would read pages as they change.
"""

import shutil
import sqlite3
import tempfile
import time
from contextlib import closing, suppress
from pathlib import Path

from ledger.store.sqlite_paths import beside, may_write, uri

_PARTS = ("", "-wal", "-journal")
_TICK_SECONDS = 0.02  # a second write within one tick of the system's clock leaves a file's time as it was
State = list[tuple[int, int, int] | None]


class PrivateCopy(sqlite3.Connection):
    original: Path
    state: State
    folder: tempfile.TemporaryDirectory[str]

    def is_stale(self) -> bool:
        return _state(self.original) != self.state

    def close(self) -> None:
        super().close()
        self.folder.cleanup()


def needs_copy(path: Path) -> bool:
    """Without locks SQLite refuses WAL mode, and so tells of it while making no file."""
    try:
        with closing(sqlite3.connect(uri(path, "mode=ro&nolock=1"), uri=True)) as probe:
            probe.execute("PRAGMA schema_version")
    except sqlite3.Error as error:
        return error.sqlite_errorname in ("SQLITE_CANTOPEN", "SQLITE_READONLY_ROLLBACK") and not may_write(
            path
        )
    return False


def open_copy(path: Path, wait_seconds: float) -> PrivateCopy:
    folder = tempfile.TemporaryDirectory(prefix="revledger-", ignore_cleanup_errors=True)
    try:
        copy = Path(folder.name, "ledger.db")
        state = _copy_at_rest(path, copy, time.monotonic() + wait_seconds)
        with closing(sqlite3.connect(copy)) as recovering:
            recovering.execute("PRAGMA synchronous=OFF")
            recovering.execute("PRAGMA journal_mode=DELETE")
        connection = sqlite3.connect(
            uri(copy, "mode=ro&immutable=1"),
            uri=True,
            isolation_level=None,
            check_same_thread=False,
            factory=PrivateCopy,
        )
    except BaseException:
        folder.cleanup()
        raise
    connection.original, connection.state, connection.folder = path, state, folder
    # Where an open file can be removed, nothing is left behind even if this process is killed.
    shutil.rmtree(folder.name, ignore_errors=True)
    return connection


def _copy_at_rest(path: Path, copy: Path, deadline: float) -> State:
    while time.monotonic() < deadline:
        state = _state(path)
        time.sleep(_TICK_SECONDS)
        for suffix in _PARTS:
            beside(copy, suffix).unlink(missing_ok=True)
            with suppress(*[FileNotFoundError] * bool(suffix)):
                shutil.copyfile(beside(path, suffix), beside(copy, suffix))
        if _state(path) == state:
            return state
    raise sqlite3.OperationalError("database is locked")


def _state(path: Path) -> State:
    return [_state_of(beside(path, suffix)) for suffix in _PARTS]


def _state_of(path: Path) -> tuple[int, int, int] | None:
    """An empty log, which any reader makes, is as good as none."""
    try:
        found = path.stat()
    except OSError:
        return None
    return (found.st_ino, found.st_size, found.st_mtime_ns) if found.st_size else None
