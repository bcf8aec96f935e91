"""A small invented ledger, and ways round the product into its database."""

import sqlite3
from contextlib import closing

import psycopg

from ledger import Ledger
from tests.support import events

REFUSED = (sqlite3.DatabaseError, psycopg.DatabaseError)
START = events(
    """
    - {type: operator, rulebook: au-aer-2019, currency: AUD, name: "Nörth; DROP TABLE events -- 100%s ?"}
    - {type: period, year: 2019, years: 5, values: {AR: 100m, WACC: 5%}}
    - {type: pass-through, year: 2019, ref: storm, values: {C: 2m}}
    - {type: determination, year: 2019, values: {TAR: 102m}}
    - {type: correction, target: storm, reason: Misread, values: {C: 3m}}
    - {type: index, series: abs-cpi, values: {2018-Q4: 114.1}}
    """,
    operator="north",
    decided_on="2019-05-01",
)


def started(address):
    with Ledger.create(address) as ledger:
        return ledger.append(START).head


def started_in_wal_mode(path):
    """As the first release left its files."""
    head = started(path)
    sql(str(path), "PRAGMA journal_mode=WAL")
    return head


def approval(ref, amount=1):
    fields = {"operator": "north", "decided_on": "2020-05-01", "year": 2020, "ref": ref}
    return {"type": "pass-through", **fields, "values": {"C": amount}}


def sql(address, *statements):
    """Gives the rows of the last statement."""
    if address.startswith("postgresql://"):
        connection = psycopg.connect(address, autocommit=True)
    else:
        connection = sqlite3.connect(address, isolation_level=None)
    with closing(connection):
        for statement in statements:
            cursor = connection.execute(statement)
        return cursor.fetchall() if cursor.description else []


def rows(address):
    return sql(address, "SELECT * FROM events ORDER BY seq")


def tamper(address, *statements):
    """As someone who owns the database could."""
    if address.startswith("postgresql://"):
        unguard = ["SET session_replication_role = replica"]
    else:
        triggers = sql(address, "SELECT name FROM sqlite_master WHERE type = 'trigger'")
        unguard = [f"DROP TRIGGER {name}" for (name,) in triggers]
    sql(address, *unguard, *statements)
