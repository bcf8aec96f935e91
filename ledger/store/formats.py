"""Which format a stored ledger has, what an older one cannot hold, and how it is brought up to date."""

from collections.abc import Iterable

from sqlalchemy import Connection, func, select

from events.errors import StoreError
from ledger.store import postgresql
from ledger.store.schema import FORMAT_VERSION, documents, ledger_format, rulebooks, upgrade_schema

# The release that wrote format 1 still opens it, and would pass over any other type in silence.
_TYPES_OF_FORMAT_1 = frozenset(
    {
        *("operator", "rule-change", "period", "base-year-audit", "annual-update", "pass-through"),
        *("revenue-report", "tariff", "investment", "extraordinary-event", "index", "determination"),
        *("publication", "correction", "retraction"),
    }
)


def stored_format(connection: Connection) -> int:
    """0 if the ledger has lost its version."""
    return connection.scalar(select(func.max(ledger_format.c.version))) or 0


def require_format_2(connection: Connection, what: str) -> None:
    """`what` is a plural, such as documents."""
    if stored_format(connection) < 2:
        raise StoreError(
            f"This ledger has format 1, which cannot hold {what}. Nothing was recorded. "
            "Run `revledger migrate`, which keeps every event and hash, and try again."
        )


def require_format_for(connection: Connection, types: Iterable[str]) -> None:
    if newer := set(types) - _TYPES_OF_FORMAT_1:
        require_format_2(connection, f"{min(newer)} events")


def migrate_format(connection: Connection) -> int:
    """Returns the format it had. Within the caller's transaction, and no stored row is touched."""
    version = stored_format(connection)
    if version < FORMAT_VERSION:
        is_postgresql = connection.dialect.name == "postgresql"
        if is_postgresql:
            postgresql.work_beside(connection, rulebooks.name)
        upgrade_schema(connection)
        if is_postgresql:
            postgresql.copy_rights(connection, rulebooks.name, documents.name)
    return version
