"""The tables, and the triggers that keep them append-only."""

from sqlalchemy import BigInteger, Column, Connection, Integer, LargeBinary, MetaData, Table, Text, text

FORMAT_VERSION = 2

metadata = MetaData()
ledger_format = Table(
    "ledger_format", metadata, Column("version", Integer, primary_key=True, autoincrement=False)
)
rulebooks = Table(
    "rulebooks", metadata, Column("hash", Text, primary_key=True), Column("text", Text, nullable=False)
)
events = Table(
    "events",
    metadata,
    Column("seq", BigInteger().with_variant(Integer, "sqlite"), primary_key=True, autoincrement=False),
    Column("recorded_at", Text, nullable=False),
    Column("recorded_by", Text, nullable=False),
    Column("schema_version", Integer, nullable=False),
    Column("body", Text, nullable=False),
    Column("derived", Text, nullable=False),
    Column("hash", Text, nullable=False),
    # Copies of what the body says, for looking events up. `verify` checks them against it.
    Column("type", Text, nullable=False),
    Column("stream", Text, nullable=False),
    Column("ref", Text),
)
documents = Table(
    "documents",
    metadata,
    Column("hash", Text, primary_key=True),
    Column("content", LargeBinary, nullable=False),
)
_TABLES_OF_FORMAT_1 = (ledger_format, rulebooks, events)
IS_REGISTRATION = text("type = 'operator'")
IS_TRANSFER = text("type = 'transfer'")
# Written out, because Core's partial indexes load each database's dialect, which every command would feel.
_INDEXES = (
    "CREATE INDEX events_by_stream ON events (stream, seq)",
    "CREATE UNIQUE INDEX events_by_ref ON events (ref) WHERE ref IS NOT NULL",
    f"CREATE INDEX registrations ON events (seq) WHERE {IS_REGISTRATION.text}",
)

_REFUSAL = "'the ledger is append-only: record a correction or a retraction instead'"


# INSERT OR REPLACE deletes without firing the DELETE trigger.
_CLASHES = {
    "events": "NEW.seq <= (SELECT max(seq) FROM events) OR "
    "(NEW.ref IS NOT NULL AND EXISTS (SELECT 1 FROM events WHERE ref = NEW.ref))",
    "rulebooks": "EXISTS (SELECT 1 FROM rulebooks WHERE hash = NEW.hash)",
    "documents": "EXISTS (SELECT 1 FROM documents WHERE hash = NEW.hash)",
}
_REFUSING_FUNCTION = (
    "CREATE OR REPLACE FUNCTION ledger_refuse_change() RETURNS trigger LANGUAGE plpgsql "
    f"AS $$ BEGIN RAISE EXCEPTION {_REFUSAL}; END $$"
)


def _sqlite_triggers(table: str) -> list[str]:
    # FAIL, unlike ABORT, needs no journal for each statement.
    refuse = f"BEGIN SELECT RAISE(FAIL, {_REFUSAL}); END"
    triggers = [
        f"CREATE TRIGGER {table}_no_{verb.lower()} BEFORE {verb} ON {table} {refuse}"
        for verb in ("UPDATE", "DELETE")
    ]
    if clash := _CLASHES.get(table):
        triggers.append(f"CREATE TRIGGER {table}_no_replace BEFORE INSERT ON {table} WHEN {clash} {refuse}")
    return triggers


def _postgresql_triggers(table: str) -> list[str]:
    return [
        f"CREATE TRIGGER {table}_append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON {table} "
        "FOR EACH STATEMENT EXECUTE FUNCTION ledger_refuse_change()"
    ]


def _create_guarded(connection: Connection, table: Table) -> None:
    table.create(connection)
    triggers = _sqlite_triggers if connection.dialect.name == "sqlite" else _postgresql_triggers
    for statement in triggers(table.name):
        connection.exec_driver_sql(statement)


def create_schema(connection: Connection, version: int = FORMAT_VERSION) -> None:
    """A new ledger takes the same steps as an old one that is migrated, so the two cannot differ."""
    if connection.dialect.name != "sqlite":
        connection.exec_driver_sql(_REFUSING_FUNCTION)
    for table in _TABLES_OF_FORMAT_1:
        _create_guarded(connection, table)
    for statement in _INDEXES:
        connection.exec_driver_sql(statement)
    connection.execute(ledger_format.insert(), {"version": 1})
    if version > 1:
        upgrade_schema(connection)


def upgrade_schema(connection: Connection) -> None:
    """From format 1 to 2. The highest row of `ledger_format` is the format."""
    connection.execute(ledger_format.insert(), {"version": 2})
    _create_guarded(connection, documents)
    connection.exec_driver_sql(f"CREATE INDEX transfers ON events (seq) WHERE {IS_TRANSFER.text}")
