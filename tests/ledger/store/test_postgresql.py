"""Roles and passwords."""

import re
from pathlib import Path

import pytest

from tests.databases import REFUSED, rows, sql, started
from tests.postgresql import PASSWORD

TEAMS = (Path(__file__).parents[3] / "docs" / "teams.md").read_text()


def test_the_documented_roles_can_do_their_jobs_and_no_more(cluster, run):
    owner = cluster.new_database()
    started(owner)
    sql(owner, re.search(r"```sql\n(.*?)```", TEAMS, re.DOTALL)[1])
    sql(owner, "ALTER ROLE an_auditor PASSWORD 'a'", "ALTER ROLE an_analyst PASSWORD 'b'")
    name = owner.rpartition("/")[2]
    auditor, analyst = cluster.address(name, "an_auditor", "a"), cluster.address(name, "an_analyst", "b")
    record = "record operator south --rulebook de-aregv --currency EUR"

    for command in ("show north", "verify", "dump copy.jsonl", "what-if north --without storm"):
        run(f"--db {auditor} {command}")
    run(f"--db {auditor} {record} --dry-run")
    assert "does not let this role do that" in run(f"--db {auditor} {record}", 2).output
    run(f"--db {analyst} {record}")
    assert len(rows(owner)) == 7
    for change in ("DELETE FROM events", "ALTER TABLE events DISABLE TRIGGER ALL", "DROP TABLE events"):
        with pytest.raises(REFUSED, match=r"permission denied|must be owner"):
            sql(analyst, change)


def test_no_password_is_printed(cluster, run):
    good = cluster.new_database()
    server = f"127.0.0.1:{cluster.port}"
    said = [run(f"--db {good} {command}").output for command in ("demo", "report keds keds.html")]
    said += [
        run(line, 2).output
        for line in (
            f"--db {good} init",
            f"--db {cluster.address('absent')} log",
            f"--db {cluster.address('postgres', 'nobody')} log",
            f"--db postgresql://owner@{server}/absent?password={PASSWORD} log",
            f"--db postgresql://owner:{PASSWORD}@127.0.0.1:port/absent log",
            f"--db postgresql:/owner:{PASSWORD}@{server}/absent init",
            f"--db 'host=127.0.0.1 password={PASSWORD}' init",
            f"{good} log",
            f"log --db={good}",
            f"--db {good} show {good}",
        )
    ]
    said.append(Path("keds.html").read_text())
    assert [text for text in said if PASSWORD[:8] in text] == []
    assert f"owner:***@{server}" in said[0]
