"""A ledger on a PostgreSQL server: its lock, its clock, and who may do what."""

from datetime import datetime

from sqlalchemy import Connection, text

from events.errors import StoreError

_ADVISORY_LOCK = 0x7265766C6564  # "revled"
# An acknowledged batch must be on disk. Any setting other than off already promises that, or more.
_DURABLE = (
    "SELECT set_config('synchronous_commit', 'on', true) WHERE current_setting('synchronous_commit') = 'off'"
)
_OF_TABLE = "WHERE pg_class.oid = CAST(:source AS regclass)"
_SAME_SCHEMA = (
    "SELECT set_config('search_path', CAST(CAST(relnamespace AS regnamespace) AS text), true) "
    f"FROM pg_class {_OF_TABLE}"
)
# The server quotes the names itself. Grantee 0 is PUBLIC.
_SAME_RIGHTS = f"""
    SELECT format('ALTER TABLE %I OWNER TO %I', CAST(:target AS text), pg_get_userbyid(relowner))
    FROM pg_class {_OF_TABLE}
    UNION ALL
    SELECT format('GRANT %s ON %I TO %s', privilege_type, CAST(:target AS text),
                  CASE grantee WHEN 0 THEN 'PUBLIC' ELSE quote_ident(pg_get_userbyid(grantee)) END)
    FROM pg_class, aclexplode(relacl) {_OF_TABLE}
"""


def lock(connection: Connection) -> None:
    connection.exec_driver_sql(_DURABLE)
    connection.exec_driver_sql(f"SELECT pg_advisory_xact_lock({_ADVISORY_LOCK})")


def database_role(connection: Connection) -> str | None:
    """The role that logged in, which SET ROLE does not change. SQLite has none."""
    if connection.dialect.name != "postgresql":
        return None
    return str(connection.exec_driver_sql("SELECT session_user").scalar_one())


def server_time(connection: Connection) -> datetime | None:
    """SQLite has no server. now() would give the time before the wait for the lock."""
    if connection.dialect.name != "postgresql":
        return None
    moment: datetime = connection.exec_driver_sql("SELECT clock_timestamp()").scalar_one()
    return moment


def require_utf8(connection: Connection, name: str) -> None:
    encoding = connection.exec_driver_sql("SHOW server_encoding").scalar_one()
    if encoding != "UTF8":
        raise StoreError(
            f"{name} is encoded as {encoding}, and a ledger needs UTF-8 to hold every name and note. "
            "Have a database made with: CREATE DATABASE name ENCODING 'UTF8' TEMPLATE template0"
        )


def work_beside(connection: Connection, table: str) -> None:
    """For this transaction, new tables go into that table's schema."""
    connection.execute(text(_SAME_SCHEMA), {"source": table})


def copy_rights(connection: Connection, source: str, target: str) -> None:
    """Or the roles that could verify and import yesterday would be refused today."""
    for statement in connection.scalars(text(_SAME_RIGHTS), {"source": source, "target": target}).all():
        connection.exec_driver_sql(statement.replace("%", "%%"))
