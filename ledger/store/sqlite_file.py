"""A ledger in a SQLite file: how it is opened, locked and cleared away."""

import os
import sqlite3
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from sqlalchemy import Connection
from sqlalchemy.exc import OperationalError

# A long import holds the write lock, and those behind it should wait rather than fail.
LOCK_WAIT_SECONDS = 900
_PAGE_BYTES = 16_384


def connect(path: Path, creating: bool) -> sqlite3.Connection:
    mode = "rwc" if creating else _mode(path)
    connection = sqlite3.connect(
        f"{path.as_uri()}?mode={mode}",
        uri=True,
        timeout=LOCK_WAIT_SECONDS,
        isolation_level=None,
        check_same_thread=False,
    )
    try:
        if mode.endswith("unix-none"):
            connection.execute("PRAGMA locking_mode=EXCLUSIVE")
        if creating and not connection.execute("PRAGMA page_count").fetchone()[0]:
            connection.execute(f"PRAGMA page_size={_PAGE_BYTES}")
            _when_free(lambda: connection.execute("PRAGMA journal_mode=WAL"))
        connection.execute("PRAGMA synchronous=FULL")
        connection.execute("PRAGMA cache_size=-65536")
    except BaseException:
        connection.close()
        raise
    return connection


def _mode(path: Path) -> str:
    """WAL needs two side files, which a read-only copy cannot make."""
    in_locked_folder = not os.access(path.resolve().parent, os.W_OK)
    if _beside(path, "-wal").exists():
        # With no shared index nobody has it open, and the log can be indexed in memory.
        alone = in_locked_folder and os.name == "posix" and not _beside(path, "-shm").exists()
        return "ro&vfs=unix-none" if alone else "rw"
    frozen = in_locked_folder or not (os.access(path, os.W_OK) or _has_write_bits(path))
    return "ro&immutable=1" if frozen else "rw"


def _has_write_bits(path: Path) -> bool:
    try:
        return bool(path.stat().st_mode & 0o222)
    except OSError:
        return False


def lock(connection: Connection) -> None:
    """SQLite's own wait is deaf to Ctrl-C, so wait in short turns."""
    connection.exec_driver_sql("PRAGMA busy_timeout=200")
    try:
        _when_free(lambda: connection.exec_driver_sql("BEGIN IMMEDIATE"))
    finally:
        if not connection.invalidated:
            connection.exec_driver_sql(f"PRAGMA busy_timeout={LOCK_WAIT_SECONDS * 1000}")


def _when_free(attempt: Callable[[], object]) -> None:
    deadline = time.monotonic() + LOCK_WAIT_SECONDS
    while True:
        try:
            attempt()
            return
        except (OperationalError, sqlite3.OperationalError) as error:
            if "is locked" not in str(error) or time.monotonic() >= deadline:
                raise
        time.sleep(0.005)


def is_cut_within_a_page(connection: Connection, path: Path) -> bool:
    """SQLite notices missing pages, but reads the missing part of a page as zeros."""
    page: int = connection.exec_driver_sql("PRAGMA page_size").scalar_one()
    return bool(_size(path) % page) and not _size(_beside(path, "-wal"))


def discard_if_empty(path: Path) -> None:
    """Another process may be creating the same ledger, and then there is more than a page, or a log."""
    if _size(path) <= _PAGE_BYTES and not _size(_beside(path, "-wal")):
        for suffix in ("", "-wal", "-shm"):
            with suppress(OSError):
                _beside(path, suffix).unlink()


def _beside(path: Path, suffix: str) -> Path:
    return Path(f"{path.resolve()}{suffix}")


def _size(path: Path) -> int:
    try:
        return path.stat().st_size
    except OSError:
        return 0
