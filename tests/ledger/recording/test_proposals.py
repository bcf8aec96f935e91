import json
import threading
from decimal import Decimal
from pathlib import Path

import openpyxl
import pytest

from ledger import InputError, Ledger
from tests.support import events, value

RULES = """
name: own
title: An invented rulebook
cap: CAP
inputs:
  BASE: {label: Base, unit: money, set_by: [period, annual-update]}
  C: {label: Costs, unit: money, set_by: pass-through, default: 0}
figures:
  CAP: {label: Cap, unit: money, formula: BASE + 2 * C, source: Invented}
"""
START = events(
    """
    - {type: operator, rulebook: own.yaml, currency: EUR}
    - {type: period, year: 2020, years: 2, ref: period, values: {BASE: 100}}
    """,
    operator="north",
    decided_on="2019-05-01",
)


def cost(amount, ref=None, year=2020):
    fields = {"operator": "north", "year": year, "decided_on": "2019-06-01", "ref": ref}
    return {"type": "pass-through", **fields, "values": {"C": amount}}


def cap(ledger, year=2020):
    return value(ledger, "north", "CAP", year)


@pytest.fixture
def analyst(ledger):
    Path("own.yaml").write_text(RULES)
    ledger.append(START)
    return ledger


@pytest.fixture
def supervisor(analyst):
    with Ledger(recorded_by="supervisor") as ledger:
        yield ledger


def test_a_proposal_moves_nothing_until_it_is_approved(analyst, supervisor):
    receipt = analyst.record(cost(5), propose="flood")
    assert [entry.type for entry in receipt.recorded] == ["proposal"] and not receipt.moves
    assert cap(analyst) == 100 and cap(analyst.at(scenario="flood")) == 110
    found = supervisor.review("flood")
    assert ("CAP", 100, 110) in [(m.symbol, m.before, m.after) for m in found.moves]
    assert not (found.changes or found.problems)

    landed = supervisor.approve("flood", expect_head=found.head)
    assert landed.moves == found.moves and not landed.warnings
    assert cap(analyst) == 110 and cap(analyst.at(through="flood")) == 100
    assert cap(analyst.at(through="flood", scenario="flood")) == 110
    assert [own.state for own in analyst.at(through="flood").proposals()] == ["open"]
    assert analyst.at(as_of="2020-01-01").proposals() == []
    (own,) = analyst.proposals("approved")
    assert (own.proposed_by, own.decided_by, own.landed, own.decision) == ("analyst", "supervisor", (4,), 5)
    assert analyst.review("flood").moves == found.moves
    assert analyst.verify().ok
    with pytest.raises(InputError, match="is approved, so the ledger already holds it"):
        analyst.at(scenario="flood")


def test_log_and_explain_name_both_people(analyst, supervisor, run):
    analyst.record(cost(5, "storm"), propose="flood")
    supervisor.approve("flood")
    for line in ("log", "explain north CAP 2020"):
        assert "proposed by analyst, approved by supervisor" in " ".join(run(line).output.split())
    run("export north north.xlsx")
    last = list(openpyxl.load_workbook("north.xlsx")["Events"].values)[-1]
    assert "proposed by analyst, approved by supervisor" in last
    row = json.loads(run("log storm --format json").output)
    assert (row["proposal"], row["proposed_by"], row["approved_by"]) == ("flood", "analyst", "supervisor")
    for name in ("analyst", "supervisor"):
        assert "storm" in [row.entry.ref for row in analyst.log(recorded_by=name)]


@pytest.mark.parametrize("first", ["approve flood", "reject flood --reason No"])
@pytest.mark.parametrize("second", ["approve flood", "reject flood --reason No"])
def test_a_proposal_is_decided_once(analyst, run, first, second):
    analyst.record(cost(5), propose="flood")
    run(first)
    assert "was already" in run(second, 2).output
    assert cap(analyst) == (110 if first.startswith("approve") else 100)


def test_of_simultaneous_approvals_one_lands(address):
    Path("own.yaml").write_text(RULES)
    with Ledger.create(address) as ledger:
        ledger.append(START)
        ledger.append([cost(5), cost(7)], propose="flood")
        together, outcomes = threading.Barrier(4), []

        def approve(name):
            with Ledger(address, recorded_by=name) as own:
                together.wait()
                try:
                    outcomes.append(len(own.approve("flood").recorded))
                except InputError as error:
                    outcomes.append("already approved" in str(error) and "told")

        threads = [threading.Thread(target=approve, args=(f"supervisor {n}",)) for n in range(4)]
        for thread in threads:
            thread.start()
        for thread in threads:
            thread.join()
        assert sorted(outcomes, key=str) == [3, "told", "told", "told"]
        assert cap(ledger) == 124 and len(ledger.log(type="approval")) == 1 and ledger.verify().ok


def test_a_changed_effect_is_told_and_an_unchanged_one_is_not(analyst, supervisor, run):
    analyst.record(cost(5), propose="flood")
    analyst.record(cost(1, year=2021))
    seen = supervisor.review("flood")
    assert not seen.changes
    analyst.correct("period", {"BASE": 200}, "Misread")
    ((then, now),) = supervisor.review("flood").shifts
    assert (then.symbol, then.after, now.after) == ("CAP", 110, 210)
    assert "When proposed" in run("review flood").output
    with pytest.raises(InputError, match="has moved since you looked"):
        supervisor.approve("flood", expect_head=seen.head)
    assert "has changed since it was proposed" in supervisor.approve("flood").warnings[0]


def test_a_determination_lands_as_proposed_and_says_that_its_formula_moved(analyst, supervisor):
    analyst.determine("north", 2020, decided_on="2019-07-01", propose="cap")
    analyst.record(cost(5))
    warnings = " ".join(supervisor.approve("cap").warnings)
    assert "Its formula gave 100 when it was proposed, and now gives 110" in warnings
    assert cap(analyst) == 100 and analyst.verify().ok


def test_within_a_proposal_a_target_is_named_by_ref(analyst, supervisor):
    correction = {"type": "correction", "reason": "Misread", "values": {"C": 6}}
    with pytest.raises(InputError, match="no numbers until they are approved"):
        analyst.append([cost(5, "storm"), correction | {"target": 3}], propose="flood")
    analyst.append([cost(5, "storm"), correction | {"target": "storm"}], propose="flood")
    analyst.record(cost(1))
    assert cap(analyst.at(scenario="flood")) == 114
    supervisor.approve("flood")
    assert cap(analyst) == 114


@pytest.mark.parametrize("text", [None, RULES.replace("2 * C", "3 * C")], ids=["gone", "changed"])
def test_a_rulebook_lands_as_it_was_proposed_even_from_a_dump(ledger, text):
    Path("own.yaml").write_text(RULES)
    ledger.append([*START, cost(5)], propose="north")
    Path("own.yaml").write_text(text) if text else Path("own.yaml").unlink()
    ledger.dump("copy.jsonl")
    with Ledger.restore("copy.jsonl", "copy.db") as copy:
        assert cap(copy.at(scenario="north")) == 110 and not copy.operators()
        copy.approve("north")
        assert cap(copy) == 110 and copy.verify().ok


def test_repeats_count_once(analyst, supervisor):
    analyst.append([cost(5), cost(7)], propose="flood")
    assert not analyst.append([cost(5), cost(7)], propose="flood").recorded
    assert "'flood' holds the same events" in analyst.append([cost(5), cost(7)], propose="twin").warnings[0]
    analyst.record(cost(5))
    assert "1 of its 2 events reached the ledger meanwhile" in supervisor.approve("flood").warnings[0]
    assert [entry.type for entry in supervisor.approve("twin").recorded] == ["approval"]
    assert not analyst.record(cost(5), propose="again").recorded
    assert cap(analyst) == 124


def test_a_proposal_that_no_longer_fits_lands_nothing_and_stays_open(analyst, supervisor, run):
    analyst.append([cost(7), cost(5, "storm")], propose="flood")
    head = analyst.record(cost(6, "storm")).head
    assert "already names" in run("review flood", 1).output
    with pytest.raises(InputError, match="proposal 'flood', event 2: the ref 'storm' already names"):
        supervisor.approve("flood")
    assert analyst.head == head and analyst.proposals("open")
    supervisor.reject("flood", "Overtaken")
    assert "Overtaken" in run("review flood").output


@pytest.mark.parametrize(
    ("name", "problem"),
    [
        ("period", "is taken by #2"),
        ("storm", "one of its events"),
        ("12", "number"),
        ("#12", "number"),
        ("", "empty"),
    ],
)
def test_a_proposal_needs_a_name_of_its_own(analyst, name, problem):
    with pytest.raises(InputError, match=problem):
        analyst.record(cost(5, "storm"), propose=name)


def test_a_name_that_is_also_a_file_is_not_guessed_at(analyst):
    analyst.record(cost(5), propose="own.yaml")
    with pytest.raises(InputError, match="both a proposal and a file"):
        analyst.at(scenario="own.yaml")


def test_dry_runs_write_nothing(analyst, run):
    head = analyst.record(cost(5), propose="flood").head
    for line in (
        "approve flood",
        "reject flood --reason No",
        "policy --approval required",
        "retract period --reason No --propose p",
    ):
        assert "Dry run" in run(f"{line} --dry-run").output
    assert analyst.head == head


def test_a_proposal_too_large_for_a_dump_is_refused(analyst, monkeypatch):
    monkeypatch.setattr("events.limits.PROPOSAL_BYTES", 200)
    with pytest.raises(InputError, match="Split them"):
        analyst.append([cost(1), cost(2), cost(3)], propose="flood")


def test_printed_precision_survives_a_proposal(analyst):
    printed = cost(0, "print") | {"type": "publication", "values": {"CAP": "0.10k"}}
    analyst.record(printed, propose="p")
    analyst.approve("p")
    assert Decimal(analyst.event("print").event.entry.values["CAP"]).as_tuple().exponent == 1


def test_review_shows_what_a_correction_would_replace(analyst, run):
    analyst.correct(2, {"BASE": 300}, "Misread", propose="fix")
    analyst.correct("period", {"BASE": 200}, "Misread")
    assert "#2 period 'period' of north, decided 2019-05-01: BASE=200" in run("review fix").output


def test_a_scenario_says_where_approval_would_differ(analyst, run):
    analyst.record(cost(5), propose="flood")
    assert not run("show north --scenario flood").stderr
    analyst.determine("north", 2020, decided_on="2019-07-01")
    for command in ("show", "what-if"):
        assert "would leave them as they are" in run(f"{command} north --scenario flood").stderr
    assert cap(analyst.at(scenario="flood")) == 110
    analyst.approve("flood")
    assert cap(analyst) == 100


def test_the_command_that_review_gives_for_a_rulebook_works(ledger, run):
    Path("own.yaml").write_text(RULES)
    ledger.append(START, propose="new")
    Path("own.yaml").unlink()
    line = run("review new").output.partition("revledger rulebook")[2].splitlines()[0]
    assert "BASE + 2 * C" in run(f"rulebook {line}").output


def test_advice_that_names_a_held_event_is_marked_as_provisional(analyst):
    receipt = analyst.determine("north", 2020, {"CAP": 150}, propose="cap")
    for warnings in (receipt.warnings, analyst.review("cap").warnings):
        assert "unexplained" in warnings[0] and "get their own on approval" in warnings[-1]
    landed = analyst.approve("cap")
    (warning,) = landed.warnings
    assert f"resolve {landed.recorded[0].seq} " in warning
