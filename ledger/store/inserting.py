"""Puts rows and rulebook texts into the database, within the caller's transaction."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, nullcontext
from itertools import chain, islice

from sqlalchemy import Connection, select

from ledger.store.chain import Row
from ledger.store.schema import events, rulebooks

_ROWS_AT_ONCE = 99  # within the 999 parameters that older SQLite allows
_GUARD = "events_no_replace"


def insert_texts(connection: Connection, texts: Mapping[str, str]) -> None:
    stored = set(connection.scalars(select(rulebooks.c.hash))) if texts else ()
    if fresh := [{"hash": digest, "text": text} for digest, text in texts.items() if digest not in stored]:
        connection.execute(rulebooks.insert(), fresh)


def insert_rows(connection: Connection, rows: Iterable[Sequence[object]], count: int) -> Row:
    """Returns the last. They go straight to the driver: Core's handling of a row costs more than its hash."""
    is_sqlite = connection.dialect.name == "sqlite"
    # A failure undoes the whole transaction, so SQLite need not be able to undo one statement.
    verb, mark = ("INSERT OR FAIL", "?") if is_sqlite else ("INSERT", "%s")
    opening = f"{verb} INTO {events.name} ({', '.join(Row._fields)}) VALUES "
    # The last column, ref, may come as empty text, which SQLite's driver binds much faster than None.
    marks = f"({f'{mark}, ' * (len(Row._fields) - 1)}NULLIF({mark}, ''))"
    remaining = iter(rows)
    with _replace_guard_lifted(connection) if is_sqlite and count > _ROWS_AT_ONCE else nullcontext():
        while some := list(islice(remaining, _ROWS_AT_ONCE)):
            values = tuple(chain.from_iterable(some))
            connection.exec_driver_sql(opening + ", ".join([marks] * len(some)), values)
            last = some[-1]
    return Row._make(last)


@contextmanager
def _replace_guard_lifted(connection: Connection) -> Iterator[None]:
    """The trigger against REPLACE doubles the cost of an insert, and ours replace nothing.

    It is back before the commit, or by the rollback, so nobody else ever sees the table without it.
    """
    guard = connection.exec_driver_sql(f"SELECT sql FROM sqlite_master WHERE name = '{_GUARD}'").scalar()
    connection.exec_driver_sql(f"DROP TRIGGER IF EXISTS {_GUARD}")
    yield
    if guard:
        connection.exec_driver_sql(guard)
