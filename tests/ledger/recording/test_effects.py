import json
from pathlib import Path

import yaml

from ledger.recording import effects


def write(events):
    Path("batch.yaml").write_text(yaml.safe_dump([{"decided_on": "2019-01-01"} | event for event in events]))


def sector(ledger, count):
    """Each cap is 100m, in one year."""
    for kind, fields in (
        ("operator", {"rulebook": "au-aer-2019", "currency": "AUD"}),
        ("period", {"year": 2019, "years": 1, "values": {"AR": "100m", "WACC": "5%"}}),
    ):
        ledger.append(
            [
                {"type": kind, "operator": f"op-{n}", "decided_on": "2019-01-01", **fields}
                for n in range(count)
            ]
        )


def passing(amounts):
    write(
        {"type": "pass-through", "operator": f"op-{n}", "year": 2019, "values": {"C": c}}
        for n, c in enumerate(amounts)
    )


def test_an_import_and_its_dry_run_list_the_caps_that_move(ledger, run):
    sector(ledger, 1)
    passing(["2m"])
    moves = json.loads(run("import batch.yaml --dry-run --format json").stdout)["moves"]
    assert [(m["symbol"], m["before"], m["after"]) for m in moves] == [("TAR", "100000000", "102000000")]
    for line in ("import batch.yaml --dry-run", "import batch.yaml"):
        assert "TAR 2019 100,000,000.00 102,000,000.00 +2,000,000.00" in " ".join(run(line).stdout.split())
    assert "moved" not in run("import batch.yaml").stdout.lower()


def test_balances_are_listed_and_a_negative_cap_is_warned_of(ledger, run):
    sector(ledger, 1)
    report = {"type": "revenue-report", "basis": "actual", "values": {"DUOS_REVENUE": "100m"}}
    refund = {"type": "pass-through", "values": {"C": "-150m"}}
    write(event | {"operator": "op-0", "year": 2019} for event in (report, refund))
    result = run("import batch.yaml")
    assert "DUOS_CLOSING" in result.stdout
    assert "the cap of op-0 turns negative: TAR 2019 is -50,000,000.00" in result.stderr


def test_many_operators_get_the_largest_moves_and_a_count(ledger, run):
    sector(ledger, 20)
    passing([f"{n + 1}m" for n in range(20)])
    said = run("import batch.yaml").stdout
    assert [line.split()[0] for line in said.splitlines() if "TAR" in line] == [
        f"op-{n}" for n in range(19, 7, -1)
    ]
    assert "20 caps and balances of 20 operators moved" in said


def test_past_the_limit_only_the_warned_and_the_most_changed_are_worked_out(ledger, run, monkeypatch):
    monkeypatch.setattr(effects, "HEADLINE_EVENTS", 6)
    sector(ledger, 5)
    passing(["1m", "2m", "9m", "3m", "4"])
    receipt = ledger.import_files("batch.yaml", dry_run=True)
    assert ([move.operator for move in receipt.moves], receipt.unlisted) == (["op-4", "op-2"], 3)
    assert "3 more operators" in run("import batch.yaml").stdout


def test_a_series_lists_what_it_moves(demo, run):
    Path("cpi.csv").write_text("period,value\n2021-Q4,121.4\n")
    assert "Moved for coastal" in run("series import cpi.csv abs-cpi --dry-run").stdout
