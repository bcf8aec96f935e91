import json
from pathlib import Path

import pytest

from ledger import InputError, Ledger
from tests.databases import approval, sql, started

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
    assert strict.verify().ok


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
    assert strict.verify().ok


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
