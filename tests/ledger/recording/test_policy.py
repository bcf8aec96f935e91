import json
import shutil
from pathlib import Path

import pytest
from freezegun import freeze_time

from ledger import InputError, Ledger, Policy
from ledger.readers.drafts import drafted
from tests.databases import approval, sql, started
from tests.support import events

FORMAT_1 = Path(__file__).parents[2] / "fixtures" / "format-1" / "ledger.db"
FILES = {
    "costs.yaml": json.dumps([approval("flood")]),
    "costs.csv": "symbol,year,value\nC,2020,7\n",
    "cpi.csv": "period,value\n2019-Q1,114.2\n2019-Q2,114.8\n",
    "letter.txt": "Approved.",
}
WRITES = [
    "record pass-through north --year 2020 C=1",
    "record pass-through --for-rulebook au-aer-2019 --year 2020 C=1",
    "record rule-change north --year 2021 --rulebook au-aer-2019",
    "determine north --year 2020 TAR=100m",
    "resolve 4 --knew --reason Minutes",
    "correct storm C=4m --reason Misread",
    "retract storm --reason Wrong",
    "import costs.yaml",
    "import costs.csv --operator north --decided-on 2020-01-01",
    "series import cpi.csv abs-cpi",
    "attach storm letter.txt",
    "attach 7 letter.txt",
    "policy --approval optional --attach letter.txt",
]


@pytest.fixture
def strict():
    started("ledger.db")
    with Ledger() as ledger:
        ledger.set_policy("required")
        yield ledger


@pytest.mark.parametrize("write", WRITES)
def test_every_write_needs_a_second_person(strict, run, write):
    head = strict.head
    for name, text in FILES.items():
        Path(name).write_text(text)
    assert "--propose NAME" in run(write, 2).output
    assert "requires approval" in run(f"{write} --dry-run").output
    assert strict.head == head
    run(f"{write} --propose it")
    for name in FILES:
        Path(name).unlink()
    assert "their own proposal" in run("--by ' Analyst' approve it", 2).output
    run("review it")
    run("--by supervisor approve it")
    (proposal,) = strict.proposals("approved")
    assert [strict.event(seq).event.entry.body for seq in proposal.landed] == list(proposal.events)
    proof = strict.verify()
    assert proof.ok and not proof.warnings


def test_propose_reads_what_import_reads(strict, run):
    Path("costs.csv").write_text(FILES["costs.csv"])
    run("propose costs.csv --ref costs --operator north --decided-on 2020-01-01 --in millions")
    (row,) = json.loads(run("proposals --format json").output)
    assert (row["ref"], row["state"], row["proposed_by"]) == ("costs", "open", "analyst")
    assert row["events"][0]["values"] == {"C": "7000000"}


def test_the_policy_can_be_set_again_on_the_same_day(strict, run):
    assert not strict.set_policy("required").recorded
    run("policy --approval optional --propose lift")
    assert strict.policy().approval == "required"
    run("--by supervisor approve lift")
    strict.record(approval("direct"))
    strict.record(approval("earlier"), propose="mine")
    assert strict.set_policy("required").recorded
    run("approve mine", 2)
    run("reject mine --reason Withdrawn")
    assert strict.at(through="direct").policy().approval == "optional"
    assert strict.verify().warnings == ()


@pytest.mark.parametrize("kind", ["policy", "proposal", "approval", "rejection"])
def test_the_review_record_cannot_be_amended_or_imported(strict, run, kind):
    for name in ("yes", "no"):
        strict.record(approval(f"cost-{name}"), propose=name)
    run("--by supervisor approve yes")
    strict.reject("no", "Withdrawn")
    entry = strict.log(type=kind)[0].entry
    for line in (f"retract {entry.seq}", f"correct {entry.seq} C=1"):
        assert "review record" in run(f"{line} --reason Undo --propose undo", 2).output
    with pytest.raises(InputError, match="not a type of event"):
        strict.append([entry.body], propose="forged")
    assert kind in run(f"log {entry.seq}").output


def test_on_postgresql_the_roles_must_differ_too(cluster, run):
    address = cluster.new_database()
    started(address)
    database = address.rpartition("/")[2]
    sql(address, f"CREATE ROLE second_{database} LOGIN PASSWORD 'pw' IN ROLE owner")
    other = cluster.address(database, f"second_{database}", "pw")
    with Ledger(address) as ledger:
        ledger.set_policy("required")
        ledger.record(approval("flood"), propose="costs")
    assert "the database role owner" in run(f"--db {address} --by supervisor approve costs", 2).output
    assert "the name analyst" in run(f"--db {other} approve costs", 2).output
    run(f"--db {other} --by supervisor approve costs")
    shown = " ".join(run(f"--db {address} log flood").output.split())
    assert "analyst (database role owner)" in shown
    assert f"supervisor (database role second_{database})" in shown


def test_verify_names_what_another_program_let_past_the_policy(strict, monkeypatch):
    strict.record(approval("own"), propose="mine")
    strict.record(approval("small"), propose="theirs")
    monkeypatch.setattr("ledger.recording.proposing.policy_of", lambda _: Policy())
    direct = strict.record(approval("direct")).recorded[0]
    strict.approve("mine")
    monkeypatch.setattr("ledger.recording.approving.held_drafts", lambda *_: drafted([approval("large", 9)]))
    with Ledger(recorded_by="supervisor") as other:
        other.approve("theirs")
    own, swapped, unapproved = strict.verify().warnings
    assert "'mine' was both made and approved" in own
    assert "'large' was recorded with the approval of 'theirs'" in swapped
    assert unapproved.endswith(f"required: #{direct.seq}.")


def test_a_ledger_that_an_older_release_can_write_takes_no_policy(run):
    shutil.copy(FORMAT_1, "ledger.db")
    assert "optional" in run("policy").output and "No proposals" in run("proposals").output
    lines = ("policy --approval required", "record pass-through coastal --year 2022 C=1 --propose flood")
    for line in lines:
        assert "revledger migrate" in run(line, 2).output
    run("migrate")
    for line in lines:
        run(line)
    run("rulebook upgrade keds", 2)
    assert "Proposed" in run("rulebook upgrade keds --propose mended").output
    run("--by supervisor approve mended")
    with Ledger() as ledger:
        assert ledger.rulebook("keds").hash == Ledger.check_rulebook("xk-ero-dso").hash


def test_evidence_comes_through_a_proposal(strict, run):
    for name, text in (FILES | {"signed.txt": "Signed.", "annex.txt": "Annex."}).items():
        Path(name).write_text(text)
    run("propose costs.csv --ref costs --operator north --decided-on 2020-01-01 --attach letter.txt")
    run("attach costs annex.txt --propose annex")
    run("--by supervisor approve annex")
    Path("costs.csv").write_text("changed")
    assert [own.name for own in strict.review("costs").evidence] == ["costs.csv", "letter.txt", "annex.txt"]
    run("--by supervisor approve costs --attach signed.txt")
    (seq,) = strict.review("costs").proposal.landed
    saved = [path.read_text() for path in strict.save_evidence(seq, "out")]
    assert saved == [FILES["costs.csv"], "Approved.", "Annex.", "Signed."]
    assert strict.event(seq).event.entry.derived["table"] == {"name": "costs.csv", "cells": {"C": "C2"}}
    assert strict.verify().documents == 4


def test_a_wrong_clock_can_be_reset_under_the_policy(strict, run):
    with freeze_time("2099-01-01"):
        seq = strict.record(approval("flood"), propose="ahead").recorded[0].seq
    run(f"reset-clock {seq} --reason Battery --propose reset")
    run("--by supervisor approve reset")
    assert strict.log()[-1].entry.recorded_at < "2099" and strict.verify().ok


def test_a_merger_is_proposed_and_lands_as_it_would_directly(demo, run):
    merger = events(
        """
        - {type: operator, operator: merged, rulebook: au-aer-2019, currency: AUD}
        - {type: period, operator: merged, year: 2021, years: 2, values: {AR: 100m, WACC: 5%}}
        - {type: transfer, operator: harbour, to: merged, year: 2021}
        """,
        decided_on="2021-03-01",
    )
    direct = demo.append(merger, dry_run=True, show_moves=True).moves
    demo.set_policy("required")
    run("record transfer harbour --to coastal --year 2021", 2)
    demo.append(merger, propose="merger")
    assert demo.review("merger").moves == direct and "merged" in {move.operator for move in direct}
    run("--by supervisor approve merger")
    assert demo.verify().ok
