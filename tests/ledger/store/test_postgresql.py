"""Roles, encodings and passwords."""

import re
from contextlib import closing
from pathlib import Path

import pytest

from ledger.store.database import Database
from ledger.store.postgresql import database_role
from ledger.store.redaction import redacted
from tests.databases import REFUSED, rows, sql, started
from tests.postgresql import PASSWORD

TEAMS = (Path(__file__).parents[3] / "docs" / "teams.md").read_text()


def test_the_documented_roles_can_do_their_jobs_and_no_more(cluster, run):
    for_administrator, for_owner = re.findall(r"```sql\n(.*?)```", TEAMS, re.DOTALL)
    roles = ("ledger_owner", "an_auditor", "an_analyst")
    passwords = (f"ALTER ROLE {role} PASSWORD 'secret'" for role in roles)
    sql(cluster.address("postgres"), *for_administrator.split(";")[:-1], *passwords)
    # As a careful administrator would. The owner is no superuser, and cannot create roles.
    sql(cluster.address("determinations"), "REVOKE ALL ON SCHEMA public FROM PUBLIC")
    owner, auditor, analyst = (cluster.address("determinations", role, "secret") for role in roles)
    started(owner)
    assert "this role's USAGE on the schema" in run(f"--db {auditor} verify", 2).output
    sql(owner, for_owner)
    Path("letter.txt").write_text("Licensed.")
    record = "record operator south --rulebook de-aregv --currency EUR --attach letter.txt"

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


def test_the_role_is_the_one_that_logged_in(cluster):
    address = cluster.new_database()
    started(address)
    with closing(Database(address)) as database, database.reading() as connection:
        connection.exec_driver_sql("SET ROLE pg_monitor")
        assert database_role(connection) == "owner"


@pytest.mark.parametrize("encoding", ["LATIN1", "SQL_ASCII"])
def test_a_database_that_is_not_utf8_is_refused(encoding, cluster, run):
    name = encoding.lower()
    sql(
        cluster.address("postgres"),
        f"CREATE DATABASE {name} ENCODING {encoding} LOCALE 'C' TEMPLATE template0",
    )
    assert (
        f"encoded as {encoding}, and a ledger needs UTF-8"
        in run(f"--db {cluster.address(name)} init", 2).output
    )
    assert sql(cluster.address(name), "SELECT 1 FROM pg_tables WHERE schemaname = 'public'") == []


@pytest.mark.parametrize("user", ["owner", f"owner:{PASSWORD}"])
def test_an_address_with_two_hosts_gets_its_whole_message(user, cluster, run):
    server, name = f"127.0.0.1:{cluster.port}", cluster.new_database().rpartition("/")[2]
    said = run(f"--db postgresql://{user}@{server},{server}/{name} init", 2).output
    assert (
        f"{user.replace(PASSWORD, '***')}@{server},{server}/{name} is not a valid address. For several"
        in said
    )
    run(f"--db postgresql://owner:{PASSWORD}@/{name}?host={server}&host={server} init")


@pytest.mark.parametrize(
    "message",
    [
        "postgresql://u:{}@h/d is wrong. Write postgresql://USER@HOST:PORT, with %40 for an @ in a password.",
        "from postgresql://a:{0}@one:5432/d to postgresql://b:{0}@two/d, by analyst@example.org",
        "No such command 'postgresql://u:{}@[::1]:5432/d'. Write to analyst@example.org",
        "postgresql://u@one:5432,two:5432/d failed for analyst@example.org",
        "postgresql://u@one:port/d and postgresql://one:5432/d failed for analyst@example.org",
        "source https://example.org:8080/letter, from analyst@example.org",
    ],
)
@pytest.mark.parametrize("password", ["plain", "with@sign", "two words", "a/b:c", "12/3"])
def test_only_the_password_is_hidden(message, password):
    assert redacted(message.format(password)) == message.format("***")
