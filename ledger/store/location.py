"""Where a ledger lives: a SQLite file or a PostgreSQL URL. A password never leaves this module."""

import logging
import os
import re
from pathlib import Path
from typing import Any
from urllib.parse import unquote

from sqlalchemy import Engine, QueuePool, create_engine, event, make_url
from sqlalchemy.exc import ArgumentError

from events.errors import InputError, StoreError
from ledger.store import sqlite_file
from ledger.store.drives import drive_warning
from ledger.store.redaction import passwords_in, redacted_address

_ADDRESS = re.compile(r"postgres(ql)?(\+psycopg)?://")
# Taken for a file's name, a mistyped address would put its password in a directory listing.
_MISTYPED = re.compile(r"(?i)://|^postgres(ql)?(\+\w+)?:|(^|\s)(host|dbname|password)\s*=")

# These log a traceback when a connection is lost or interrupted, which is also raised and worded.
for _library in ("sqlalchemy.pool", "psycopg"):
    logging.getLogger(_library).addHandler(logging.NullHandler())


class Location:
    def __init__(self, where: str | os.PathLike[str]) -> None:
        self._where = text = os.fspath(where)
        self.name = redacted_address(text)
        self.path: Path | None = None
        if text.startswith("sqlite:///"):
            self.path = Path(text.removeprefix("sqlite:///"))
        elif not _MISTYPED.search(text):
            self.path = Path(os.path.expanduser(text))  # noqa: PTH111 (Path's fails on an unknown ~name)
        elif not _ADDRESS.match(text):
            raise InputError(
                f"{self.name} is not a ledger's address. Give a file's path, or postgresql://..."
            )

    def scrubbed(self, message: str) -> str:
        for password in passwords_in(self._where):
            for spelling in (password, unquote(password)):
                message = re.sub(rf"(?<!\w){re.escape(spelling)}(?!\w)", "***", message)
        return message

    def warnings(self) -> tuple[str, ...]:
        """What someone who writes here should know."""
        warning = self.path and drive_warning(self.path.resolve())
        return (warning,) if warning else ()

    def engine(self, creating: bool) -> Engine:
        if self.path is None:
            return self._postgresql()
        path = self.path.absolute()
        engine = create_engine(
            "sqlite://", creator=lambda: sqlite_file.connect(path, creating), poolclass=QueuePool
        )
        event.listen(engine, "checkout", sqlite_file.refuse_stale)
        return engine

    def _postgresql(self) -> Engine:
        try:
            url = make_url(self._where).set(drivername="postgresql+psycopg")
            # After a bare @ in a password, the rest of it would be looked up as a host.
            if url.password is not None and self._where.split(":", 2)[2].count("@") > 1:
                raise ValueError
            options: dict[str, Any] = {"client_encoding": "utf8"}
            if "connect_timeout" not in url.query:
                options["connect_timeout"] = 10
            # A writer must see what was committed while it waited for the lock.
            return create_engine(
                url, isolation_level="READ COMMITTED", connect_args=options, pool_pre_ping=True
            )
        except (ArgumentError, ValueError):
            fix = "Write postgresql://USER@HOST:PORT/DATABASE, with %40 for an @ in a password."
            if "," in self.name.rpartition("@")[2].partition("?")[0]:
                fix = "For several hosts, write postgresql://USER@/DATABASE?host=ONE:5432&host=TWO:5432."
            raise InputError(f"{self.name} is not a valid address. {fix}") from None
        except ImportError:
            raise StoreError(
                "PostgreSQL needs a driver. Install it with: "
                "pipx inject determination-ledger 'psycopg[binary]'"
            ) from None
