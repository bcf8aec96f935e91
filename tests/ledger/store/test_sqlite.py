from pathlib import Path

import pytest

from ledger.store.database import Database
from tests.databases import sql, started


def test_writes_are_durable():
    started("ledger.db")
    database = Database("ledger.db")
    with database.writing() as connection:
        settings = [
            connection.exec_driver_sql(f"PRAGMA {name}").scalar() for name in ("journal_mode", "synchronous")
        ]
    database.close()
    assert settings == ["wal", 2]  # 2 is FULL


@pytest.mark.parametrize("command", ["init", "log"])
def test_a_database_of_something_else_is_left_alone(command, run):
    sql("ledger.db", "CREATE TABLE recipes (name)")
    before = Path("ledger.db").read_bytes()
    assert "ledger.db is " in run(command, 2).output
    assert Path("ledger.db").read_bytes() == before
