"""The tables, and the triggers that keep them append-only."""

from sqlalchemy import BigInteger, Column, Connection, Integer, MetaData, Table, Text, text

FORMAT_VERSION = 1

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
IS_REGISTRATION = text("type = 'operator'")
# Written out, because Core's partial indexes load each database's dialect, which every command would feel.
_INDEXES = (
    "CREATE INDEX events_by_stream ON events (stream, seq)",
    "CREATE UNIQUE INDEX events_by_ref ON events (ref) WHERE ref IS NOT NULL",
    f"CREATE INDEX registrations ON events (seq) WHERE {IS_REGISTRATION.text}",
)

_REFUSAL = "'the ledger is append-only: record a correction or a retraction instead'"


def _sqlite_triggers() -> list[str]:
    # FAIL, unlike ABORT, needs no journal for each statement.
    refuse = f"BEGIN SELECT RAISE(FAIL, {_REFUSAL}); END"
    # INSERT OR REPLACE deletes without firing the DELETE trigger.
    clashes = {
        "events": "NEW.seq <= (SELECT max(seq) FROM events) OR "
        "(NEW.ref IS NOT NULL AND EXISTS (SELECT 1 FROM events WHERE ref = NEW.ref))",
        "rulebooks": "EXISTS (SELECT 1 FROM rulebooks WHERE hash = NEW.hash)",
    }
    return [
        f"CREATE TRIGGER {table}_no_{verb.lower()} BEFORE {verb} ON {table} {refuse}"
        for table in metadata.tables
        for verb in ("UPDATE", "DELETE")
    ] + [
        f"CREATE TRIGGER {table}_no_replace BEFORE INSERT ON {table} WHEN {clash} {refuse}"
        for table, clash in clashes.items()
    ]


def _postgresql_triggers() -> list[str]:
    function = (
        "CREATE OR REPLACE FUNCTION ledger_refuse_change() RETURNS trigger LANGUAGE plpgsql "
        f"AS $$ BEGIN RAISE EXCEPTION {_REFUSAL}; END $$"
    )
    return [function] + [
        f"CREATE TRIGGER {table}_append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON {table} "
        "FOR EACH STATEMENT EXECUTE FUNCTION ledger_refuse_change()"
        for table in metadata.tables
    ]


def create_schema(connection: Connection) -> None:
    metadata.create_all(connection, checkfirst=False)
    connection.execute(ledger_format.insert(), {"version": FORMAT_VERSION})
    triggers = _sqlite_triggers() if connection.dialect.name == "sqlite" else _postgresql_triggers()
    for statement in (*_INDEXES, *triggers):
        connection.exec_driver_sql(statement)
