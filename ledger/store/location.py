"""Where a ledger lives: a SQLite file or a PostgreSQL URL. A password never leaves this module."""

import os
import re
import sqlite3
from pathlib import Path
from typing import Any
from urllib.parse import unquote

from sqlalchemy import Engine, QueuePool, create_engine, make_url
from sqlalchemy.exc import ArgumentError

from events.errors import InputError, StoreError
from ledger.redaction import passwords_in, redacted

# A long import holds the write lock, and those behind it should wait rather than fail.
_LOCK_WAIT_SECONDS = 900


class Location:
    def __init__(self, where: str | os.PathLike[str]) -> None:
        self._where = text = os.fspath(where)
        self.name = redacted(text)
        self.path: Path | None = None
        if text.startswith("sqlite:///"):
            self.path = Path(text.removeprefix("sqlite:///"))
        elif "://" not in text:
            self.path = Path(text).expanduser()
        elif not re.match(r"postgres(ql)?(\+psycopg)?://", text):
            raise InputError(
                f"{self.name} is not a ledger's address. Give a file's path, or postgresql://..."
            )

    def scrubbed(self, message: str) -> str:
        for password in passwords_in(self._where):
            for spelling in (password, unquote(password)):
                message = re.sub(rf"(?<!\w){re.escape(spelling)}(?!\w)", "***", message)
        return message

    def engine(self, creating: bool) -> Engine:
        if self.path is None:
            return self._postgresql()
        path = self.path.absolute()
        return create_engine(
            "sqlite://", creator=lambda: _connect_sqlite(path, creating), poolclass=QueuePool
        )

    def _postgresql(self) -> Engine:
        try:
            if self._where.partition("?")[0].count("@") > 1:
                raise ValueError
            url = make_url(self._where).set(drivername="postgresql+psycopg")
        except (ArgumentError, ValueError):
            fix = "Write postgresql://USER@HOST:PORT/DATABASE, with %40 for an @ in a password."
            raise InputError(f"{self.name} is not a valid address. {fix}") from None
        options: dict[str, Any] = {"client_encoding": "utf8"}
        if "connect_timeout" not in url.query:
            options["connect_timeout"] = 10
        try:
            # A writer must see what was committed while it waited for the lock.
            return create_engine(
                url, isolation_level="READ COMMITTED", connect_args=options, pool_pre_ping=True
            )
        except ImportError:
            raise StoreError(
                "PostgreSQL needs a driver. Install it with: "
                "pipx inject determination-ledger 'psycopg[binary]'"
            ) from None


def _connect_sqlite(path: Path, creating: bool) -> sqlite3.Connection:
    mode = "rwc" if creating else "ro&immutable=1" if _is_frozen(path) else "rw"
    connection = sqlite3.connect(
        f"{path.as_uri()}?mode={mode}",
        uri=True,
        timeout=_LOCK_WAIT_SECONDS,
        isolation_level=None,
        check_same_thread=False,
    )
    try:
        if creating and not connection.execute("PRAGMA page_count").fetchone()[0]:
            connection.execute("PRAGMA journal_mode=WAL")
        connection.execute("PRAGMA synchronous=FULL")
        connection.execute("PRAGMA cache_size=-65536")
    except sqlite3.Error:
        connection.close()
        raise
    return connection


def _is_frozen(path: Path) -> bool:
    """A read-only copy cannot have the side files that WAL needs, and with no log beside it needs none."""
    if Path(f"{path}-wal").exists():
        return False
    return not os.access(path.parent, os.W_OK) or not (
        os.access(path, os.W_OK) or path.stat().st_mode & 0o222
    )
