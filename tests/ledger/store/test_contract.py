"""What holds of a ledger on every database."""

import json
from decimal import Decimal
from pathlib import Path

import pytest
from freezegun import freeze_time

from cli.main import COMMANDS
from ledger import InputError, Ledger
from ledger.store import postgresql
from tests.databases import REFUSED, START, approval, rows, sql, started


def test_events_come_back_as_they_went_in(address):
    started(address)
    amount = "1234567890123456789012.345678901234"
    with Ledger(address) as ledger:
        ledger.append([approval("exact", amount)])
        assert ledger.figure("north", "C", 2020).value == Decimal(amount)
        assert ledger.operators()[0].name == START[0]["name"]
    assert [row[0] for row in rows(address)] == [1, 2, 3, 4, 5, 6, 7]


def test_a_batch_lands_whole_or_not_at_all_and_only_once(address):
    started(address)
    before = rows(address)
    with Ledger(address) as ledger:
        with pytest.raises(InputError, match="not a registered operator"):
            ledger.append([approval("good"), approval("bad") | {"operator": "south"}])
        assert ledger.append(START).skipped == 6
        assert rows(address) == before
        assert [entry.seq for entry in ledger.append(approval(f"a{n}") for n in range(250)).recorded] == [
            *range(7, 257)
        ]
        assert ledger.figure("north", "C", 2020).value == 250


def test_triggers_refuse_every_change(address):
    started(address)
    with Ledger(address) as ledger:
        ledger.append(approval(f"a{n}") for n in range(150))  # a large batch leaves them in place
    before = rows(address)
    changes = [
        "UPDATE events SET body = '{}' WHERE seq = 3",
        "DELETE FROM events WHERE seq = 6",
        "UPDATE rulebooks SET text = ''",
        "DELETE FROM rulebooks",
        "DELETE FROM ledger_format",
        "REPLACE INTO events SELECT * FROM events" if address.endswith(".db") else "TRUNCATE events",
    ]
    for change in changes:
        with pytest.raises(REFUSED, match="append-only"):
            sql(address, change)
    assert rows(address) == before


def test_a_view_keeps_its_snapshot_while_others_write(address):
    started(address)
    with Ledger(address) as reader, Ledger(address) as writer:
        view = reader.at()
        writer.append([approval("later", 5)])
        assert view.figure("north", "C", 2020).value == 0
        assert reader.figure("north", "C", 2020).value == 5


def test_expect_head_refuses_a_write_once_the_ledger_has_moved(address, run):
    head = started(address)
    record = f"record pass-through north --year 2020 --expect-head {head}"
    run(f"{record} C=1")
    assert "has moved since you looked" in run(f"{record} C=2", 2).output
    assert len(rows(address)) == 7


def test_recorded_at_does_not_follow_a_clock_that_goes_back(address, monkeypatch):
    monkeypatch.setattr(postgresql, "server_time", lambda _: None)
    with freeze_time("2024-03-02"):
        started(address)
    with freeze_time("2024-03-01"), Ledger(address) as ledger:
        ledger.append([approval("later")])
    assert {row[1] for row in rows(address)} == {"2024-03-02T00:00:00.000000Z"}


def test_only_init_creates_a_ledger_and_only_once(address, run):
    assert "revledger init" in run("operators", 2).output
    run("init")
    assert "already a ledger" in run("demo", 2).output
    assert rows(address) == []


def test_a_newer_format_is_refused(address, run):
    started(address)
    sql(address, "INSERT INTO ledger_format VALUES (3)")
    assert "has format version 3; this release reads up to 2. Upgrade" in run("show north", 2).output


EVERY_COMMAND = """\
init
restore copy.jsonl
demo
record pass-through coastal --year 2022 --ref flood C=1m
correct flood C=2m --reason Misread
determine coastal --year 2022 --ref again
resolve again --timing --reason Deferred
retract flood --reason Refused
import more.json
series import prices.csv own-cpi
series show own-cpi
attach storm prices.csv
evidence storm --save papers
migrate
operators
compare KREV
show coastal
figures --all --symbol KREV
balance coastal --statement
status coastal
rulebook show coastal
explain keds KREV 2016
history coastal TAR 2021
diff coastal --from 2020-01-01
log --type determination --operator keds
log storm
check example-dnsp
reconcile keds
what-if coastal --without storm
solve generator --vary SO_CHARGE@2015 --symbol SO_CHARGE_GAP --year 2015
sweep keds --vary EURIBOR@2016 --from 0% --to 1% --symbol KREV --year 2016
template harbour 2020 form.xlsx
export keds keds.xlsx
report keds keds.html
verify
dump copy.jsonl
""".splitlines()
TRIED_ELSEWHERE = {"reset-clock", "propose", "proposals", "review", "approve", "reject", "policy", "serve"}


def test_every_command_says_the_same_on_both_databases(cluster, run, monkeypatch):
    monkeypatch.setattr(postgresql, "server_time", lambda _: None)  # or no two hashes would agree
    monkeypatch.setattr("ledger.recording.writing.database_role", lambda _: None)
    tried = {line.split()[0] for line in EVERY_COMMAND} | TRIED_ELSEWHERE
    assert tried == {name for group in COMMANDS.values() for name in group}
    Path("more.json").write_text(json.dumps([approval("fire") | {"operator": "coastal"}]))
    Path("prices.csv").write_text("period,index\n2019,104.8\n2020,105.4\n")
    said = []
    for place in (lambda name: f"{name}.db", lambda _: cluster.new_database()):
        db = place("demo")
        with freeze_time("2026-06-02"):
            run(f"--db {db} demo")
            said.append(
                [
                    run(f"--db {db} {c}", c.startswith(("check", "reconcile"))).output
                    for c in EVERY_COMMAND[3:]
                ]
            )
        run(f"--db {place('empty')} init")
        run(f"--db {place('copy')} restore copy.jsonl")
    assert said[0] == said[1]
