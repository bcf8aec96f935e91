"""A ledger of format 1, before and after `migrate`."""

import json
import os
import shutil
import signal
from pathlib import Path

import pytest
from sqlalchemy import Engine, event

from ledger import Ledger
from ledger.api.storage import create
from tests.databases import REFUSED, START, rows, sql
from tests.ledger.store.faults.processes import forks
from tests.ledger.store.test_released_formats import FIXTURES, assert_whole

VERSION = "SELECT max(version) FROM ledger_format"
IMPORT = "import table.csv --operator north --year 2020 --decided-on 2020-05-01"


@pytest.fixture
def old(address):
    create(address, version=1)
    with Ledger(address) as ledger:
        ledger.append(START)
    Path("table.csv").write_text("symbol,value\nC,5\n")
    return address


def test_the_stored_fixture_migrates_with_every_row_as_it_was(address, run):
    folder = FIXTURES / "format-1"
    if address.endswith(".db"):
        shutil.copyfile(folder / "ledger.db", address)
    else:
        Ledger.restore(folder / "dump.jsonl", address).close()
    before = rows(address)
    assert "Would migrate" in run("migrate --dry-run").output
    assert "has moved" in run(f"migrate --expect-head {'0' * 64}", 2).output
    assert sql(address, VERSION) == [(1,)]
    done = json.loads(run("migrate --format json").stdout)
    assert done == {"before": 1, "after": 2, "head": before[-1][6], "dry_run": False}
    assert rows(address) == before and "Nothing to do" in run("migrate").output
    assert_whole(folder, run)
    run("attach storm next.json")
    with pytest.raises(REFUSED, match="append-only"):
        sql(address, "DELETE FROM documents")


def test_format_1_takes_what_it_took_and_stays_as_the_first_release_reads_it(old, run):
    Path("prices.csv").write_text("period,index\n2019,104.8\n")
    assert "After `revledger migrate`" in run(IMPORT).stderr
    run("series import prices.csv own-cpi")
    assert [row[5] for row in rows(old)[6:]] == ["{}", "{}"]
    assert run("evidence 7 --format json").stdout == "[]\n"
    for write in ("attach storm table.csv", "retract storm --reason No --attach table.csv"):
        assert "Run `revledger migrate`" in run(write, 2).output
    run("dump old.jsonl")
    run("--db copy.db restore old.jsonl")
    assert sql(old, VERSION) == sql("copy.db", VERSION) == [(1,)]


def test_a_ledger_that_is_open_follows_a_migration(old, run):
    with Ledger(old) as ledger:
        run("migrate")
        ledger.attach("storm", "table.csv")
        assert ledger.verify().documents == 1


def migrate_until(address, words):
    def kill(connection, cursor, statement, *_):
        if words in statement:
            os.kill(os.getpid(), signal.SIGKILL)

    event.listen(Engine, "after_cursor_execute", kill)
    Ledger(address).migrate()


def test_a_migration_that_is_killed_leaves_the_old_format_whole(old, run):
    before = rows(old)
    for words in ("INSERT INTO ledger_format", "CREATE TABLE documents", "CREATE TRIGGER"):
        migrator = forks.Process(target=migrate_until, args=(old, words))
        migrator.start()
        migrator.join()
        assert migrator.exitcode == -signal.SIGKILL
        assert sql(old, VERSION) == [(1,)] and rows(old) == before
    run("migrate")
    run(IMPORT)
    assert "1 document checked" in run("verify").output


def test_roles_keep_their_jobs_and_only_the_owner_migrates(cluster, run):
    owner = cluster.new_database()
    create(owner, version=1)
    sql(
        owner,
        'CREATE ROLE "Clerk 100%"; CREATE ROLE clerk LOGIN PASSWORD \'secret\' IN ROLE "Clerk 100%"',
        'GRANT SELECT ON events, rulebooks, ledger_format TO "Clerk 100%"',
        'GRANT INSERT ON events, rulebooks TO "Clerk 100%"',
    )
    clerk = cluster.address(owner.rpartition("/")[2], "clerk", "secret")
    assert "does not let this role" in run(f"--db {clerk} migrate", 2).output
    run(f"--db {owner} migrate")
    Path("letter.txt").write_text("Licensed.")
    with Ledger(clerk) as ledger:
        ledger.append(START, attach="letter.txt")
        assert ledger.verify().documents == 1
