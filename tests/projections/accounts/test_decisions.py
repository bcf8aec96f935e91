"""Each way in which a decision could lose money or pay it twice, worked by hand at 8%."""

import json
import re
import shutil
from decimal import Decimal
from pathlib import Path

import pytest

from ledger import InputError, Ledger
from tests.projections.accounts.conftest import millions

ROOT = Path(__file__).parents[3]


def test_an_appeal_that_is_collected_is_not_taken_back(flat):
    o = flat("au-aer-2019")
    o.fix("2003-06-01", 2003, {"TAR": "70m"}, difference="discretion")
    o.report("2004-09-01", 2003, "70m")
    assert o.caps(2003, 2004) == [70, 60] and o("ACCOUNT_TAR", 2003) == [70]


def test_timing_stays_on_the_account_and_can_be_said_later(flat):
    o = flat()
    warning = o.fix("2003-03-01", 2003, {"MAR": "50m"}, ref="cap").warnings[0]
    assert "10,000,000.00 below" in warning and "--discretion" in warning and "--timing" in warning
    assert o.caps(2004) == [60] and o.findings("unexplained") == [("MAR", 2003, -10)]
    assert [(c.check, c.outcome) for c in o.ledger.check("o")] == [("UNEXPLAINED", "notice")]
    o.ledger.resolve("cap", "Minutes", difference="timing", ref="said")
    assert o.caps(2004, 2005) == millions(70.8, 60) and not o.findings("unexplained")
    assert o.caps(2004, through="cap") == [60]
    o.ledger.retract("said", "Wrong minutes")
    assert o.caps(2004) == [60]


@pytest.mark.parametrize(("approved", "listed"), [("60006000", False), ("60006001", True)])
def test_an_amount_agrees_within_one_part_in_ten_thousand(flat, approved, listed):
    o = flat()
    o.fix("2003-03-01", 2003, {"MAR": approved})
    assert bool(o.findings("unexplained")) == listed


def test_a_dated_correction_was_not_known_even_in_the_same_batch(flat):
    o = flat()
    o.ledger.append(
        [
            o.event("revenue-report", "2004-02-01", 2003, {"ARR": "60m"}, basis="actual", ref="report"),
            o.event("determination", "2004-03-01", 2004, {"MAR": "60m"}),
            {
                "type": "correction",
                "target": "report",
                "decided_on": "2005-01-15",
                "reason": "Audit",
                "values": {"ARR": "50m"},
            },
        ]
    )
    assert o.caps(2005) == millions(71.664) and o.ledger.verify().ok  # 10m with two years' interest


def test_a_late_entry_that_explains_a_cap_is_paid_once_and_changes_no_earlier_answer(flat):
    o = flat()
    o.fix("2003-03-01", 2003, {"MAR": "70m"}, ref="cap")
    receipt = o.cost("2003-02-01", 2003, "10m", ref="storm")
    assert "This explains o MAR 2003" in receipt.notes[0] and not receipt.warnings
    assert o.caps(2004) == [60] and not o.findings("unexplained") and o.ledger.verify().ok
    assert [f.kind for f in o.ledger.at(through="cap").status("o")].count("unexplained") == 1
    # It now agrees, so a second late entry is drift; and a scenario moves it as the regulator would have.
    o.cost("2003-02-02", 2003, "1m")
    assert o.caps(2003, 2004) == millions(70, 61.08)
    assert o.caps(2003, 2004, scenario=o.ledger.question("o", without=["storm"]).events) == millions(
        60, 61.08
    )


def test_a_late_entry_that_explains_a_part_gives_both_readings(flat, run):
    o = flat()
    seq = o.fix("2003-03-01", 2003, {"MAR": "72m"}).recorded[0].seq
    (warning,) = o.cost("2003-02-01", 2003, "10m").warnings
    assert re.search(
        rf"10,000,000.00 is drift.*12,000,000.00.*2,000,000.00: revledger resolve {seq} --knew", warning
    )
    assert o.caps(2004) == millions(70.8)
    assert not o.cost("2003-02-01", 2009, "1m").warnings  # it moves nothing there
    run(f"resolve {seq} --knew --discretion --reason Minutes")
    assert o.caps(2004) == [60] and not o.findings("unexplained") and o.ledger.verify().ok


def test_a_late_release_of_a_series_explains_a_cap_in_another_stream(flat):
    o = flat("au-aer-2019")
    o.fix("2004-05-01", 2004, {"TAR": "66m"})
    late = {"type": "index", "series": "abs-cpi", "decided_on": "2004-01-30", "values": {"2003-Q4": 110}}
    assert "This explains" in o.ledger.append([late]).notes[0]
    assert o("DUOS_CLOSING", 2004) == [0] and not o.findings("unexplained") and o.ledger.verify().ok


def test_one_late_entry_explains_later_determinations_in_turn(flat):
    o = flat()
    o.fix("2004-03-01", 2004, {"KREV": "10.8m"})
    o.fix("2004-03-02", 2004, {"MAR": "70.8m"})
    o.fix("2005-03-01", 2005, {"MAR": "60.864m"})
    o.ledger.append(
        [
            o.event("revenue-report", "2004-02-01", 2003, {"ARR": "50m"}, basis="actual"),
            o.event("revenue-report", "2005-02-01", 2004, {"ARR": "70m"}, basis="actual"),
        ]
    )
    assert o.caps(2006) == [60] and not o.findings("unexplained") and o.ledger.verify().ok


def test_a_final_cap_bars_its_own_costs_but_not_another_years_revenue(flat):
    o = flat()
    o.fix("2004-03-01", 2004, final=True)
    o.cost("2005-01-01", 2004, "5m")
    assert o.caps(2005) == [60] and not o.findings("drift")
    o.report("2005-01-01", 2003, "50m")
    assert o.caps(2005) == millions(71.664)


def test_a_standing_cap_holds_the_settlement_due_on_its_date_and_no_more(flat):
    o = flat()
    o.report("2004-02-01", 2003, "50m")
    update = next(row.entry.seq for row in o.ledger.log(type="annual-update", year=2004))
    o.ledger.retract(update, "Its inputs are not to hand")
    o.record("annual-update", "2004-02-01", 2004, {"EURIBOR": 0, "HICP": 0})
    assert "stands as given" in o.fix("2004-03-01", 2004, {"MAR": "75m"}).warnings[0]
    o.record("revenue-report", "2005-02-01", 2004, {"ARR": "75m"}, basis="actual")
    assert o("SHORTFALL_DUE", 2004) == millions(64.2) and o("SHORTFALL_CLOSING", 2004) == [0]
    o.report("2005-03-01", 2003, "49m")
    assert o("SHORTFALL_CLOSING", 2004) == millions(1.08) and o.ledger.verify().ok


def test_an_opening_balance_is_not_added_to_the_history_that_is_entered_after_it(flat):
    o = flat()
    assert not o.fix("2005-03-01", 2005, {"SHORTFALL_OPENING": "10m"}).warnings
    o.report("2005-02-01", 2004, "50m")
    assert o.caps(2005, 2006) == millions(70.8, 60) and not o.findings("unexplained")


def test_an_approved_german_closing_balance_is_paid_in_three_annuities(flat):
    o = flat("de-aregv")
    o.fix("2004-11-01", 2003, {"ACCOUNT_CLOSING": "10m"}, difference="discretion")
    annuity = round(Decimal(10) / (Decimal("1.04") * sum(Decimal("1.08") ** -n for n in (2, 3, 4))), 6)
    assert o("A", *range(2004, 2009)) == [0, annuity, annuity, annuity, 0] and o("ACCOUNT_CLOSING", 2007) == [
        0
    ]
    assert [(row.year, round(row.amount / 10**6, 6)) for row in o.ledger.schedule("o")] == [
        (y, annuity) for y in (2005, 2006, 2007)
    ]


def test_what_a_determined_cap_did_not_hold_joins_the_first_open_one(flat):
    o = flat("nl-acm-yardstick")
    o.fix("2003-01-01", 2003)
    o.fix("2005-01-01", 2005)
    o.cost("2005-06-01", 2003, "10m")
    assert o.caps(2005, 2006, 2007) == millions(60, 72.59712, 60)  # three years' interest
    assert o.ledger.explain("o", "REVENUE_CAP", 2003).tree.treatment.settles_in == 2006
    o.fix("2006-01-01", 2006)
    assert {f.year: f.settled_in for f in o.ledger.status("o") if f.kind == "drift"} == {
        2003: 2006,
        2005: 2006,
    }


def test_settled_drift_leaves_the_table_of_status(flat, run):
    o = flat()
    o.fix("2003-03-01", 2003)
    o.cost("2003-09-01", 2003, "10m")
    assert "the cap of 2004 settles it" in " ".join(run("status o").output.split())
    o.fix("2004-03-01", 2004)
    assert "drift" not in run("status o").output
    assert "settled in the cap of 2004" in run("explain o MAR 2003 --depth 0").output
    (row,) = (row for row in json.loads(run("status o --format json").stdout) if row["kind"] == "drift")
    assert (row["value"], row["settled_in"]) == ("10000000", 2004)


def test_a_statement_shows_each_kind_of_posting_with_its_cause(flat):
    o = flat()
    o.fix("2003-03-01", 2003, {"MAR": "58m"}, difference="discretion", ref="cap")
    o.cost("2003-09-01", 2003, "10m", ref="storm")
    o.report("2004-05-01", 2003, "55m", ref="report")
    rows = [
        (p.kind, p.amount and p.amount / 10**6, [e.ref for e in p.events])
        for p in o.ledger.postings("o", "2004-03-31")
    ]
    assert rows[1:-1] == [
        ("due", 60, ["cap"]),
        ("written-off", -2, ["cap"]),
        ("restated", 10, ["storm"]),
        ("collected", -55, ["report"]),
    ]


def test_a_part_and_its_cap_can_be_determined_at_their_formulas_together(flat):
    o = flat("au-aer-2019")
    o.report("2004-09-01", 2003, "55m")
    assert o.fix("2005-06-01", 2006, ["B", "TAR"]).recorded[0].values == {"B": "0", "TAR": "60000000"}


def test_a_resolution_names_a_determination_and_says_something(flat):
    o = flat()
    o.cost("2003-02-01", 2003, "1m", ref="storm")
    o.fix("2003-03-01", 2003, ref="cap")
    with pytest.raises(InputError, match="is no determination"):
        o.ledger.resolve("storm", "Minutes", knew=True)
    with pytest.raises(InputError, match="must say something"):
        o.ledger.resolve("cap", "Minutes")


def test_the_guides_rulebook_settles_the_drift_that_status_shows(ledger):
    guide = (ROOT / "docs" / "writing-a-rulebook.md").read_text()
    Path("island.yaml").write_text(re.search(r'(?s)title="island.yaml"\n(.*?)```', guide)[1])
    assert "drift" not in Path("island.yaml").read_text()
    own = {"operator": "isle", "decided_on": "2020-01-01"}
    review = {"OPENING_REVENUE": "100m", "CPI": 0, "X": 0, "RATE": "10%"}
    ledger.append(
        [
            own | {"type": "operator", "rulebook": "island.yaml", "currency": "GBP"},
            own | {"type": "period", "year": 2020, "years": 5, "values": review, "ref": "review"},
        ]
    )
    ledger.determine("isle", 2020, ["BASE"], decided_on="2020-02-01")
    ledger.determine("isle", 2021, decided_on="2021-02-01")
    ledger.correct("review", {"OPENING_REVENUE": "105m"}, "Appeal")
    assert [f.value for f in ledger.status("isle") if (f.kind, f.symbol) == ("drift", "CAP")] == [5_000_000]
    assert ledger.figure("isle", "ACCOUNT_REMAINDER", 2023).value == 6_050_000


def test_a_released_rulebook_that_strands_a_balance_says_so(run):
    shutil.copy(ROOT / "tests" / "fixtures" / "format-1-determinations" / "ledger.db", "ledger.db")
    rows = json.loads(run("balance nl --schedule --format json").stdout)
    assert rows[-1]["year"] is None and Decimal(rows[-1]["amount"]) != 0
    assert "stranded" in run("status nl").output and "Stranded balance" in run("check de").output.replace(
        "\n", " "
    )
    with Ledger() as ledger:
        assert not [row for row in ledger.schedule("au") if row.year is None]


def test_a_scenario_moves_a_standing_cap_with_the_settlement_that_it_holds(flat):
    o = flat()
    o.report("2004-02-01", 2003, "50m", ref="report")
    o.ledger.retract(next(row.entry.seq for row in o.ledger.log(type="annual-update", year=2004)), "Lost")
    o.record("annual-update", "2004-02-01", 2004, {"EURIBOR": 0, "HICP": 0})
    assert "taken to settle 10,800,000.00" in o.fix("2004-03-01", 2004, {"MAR": "75m"}).warnings[0]
    assert o.caps(2004, scenario=o.ledger.question("o", {"ARR@2003": "49m"}).events) == millions(76.08)
    assert "no cap will pay" in o.cost("2004-11-01", 2004, "6m").warnings[0]


def test_one_decision_declared_on_a_cap_and_then_on_its_part_draws_a_warning(flat):
    o = flat()
    seq = o.fix("2003-03-01", 2003, {"MAR": "70m"}, difference="discretion").recorded[0].seq
    (warning,) = o.fix("2003-03-01", 2003, {"LSSC": "10m"}, difference="discretion").warnings
    assert "counts twice" in warning and o.caps(2004) == millions(70.8)
    o.ledger.resolve(seq, "One decision", knew=True)
    assert o.caps(2004) == [60]


def test_an_opening_balance_stands_until_the_year_before_it_is_reported(flat):
    o = flat()
    o.fix("2005-03-01", 2005, {"SHORTFALL_OPENING": "10m"})
    o.fix("2004-03-01", 2004)
    o.report("2005-06-30", 2004, "50m")
    assert o.caps(2005, 2006) == millions(70.8, 60) and o.ledger.verify().ok


SETTLED = """
name: own
cap: CAP
revenue: REVENUE
inputs: {{REVENUE: {{label: Revenue, unit: money, set_by: [revenue-report], default: assumed(CAP)}}}}
figures: {{CAP: {{label: Cap, unit: money, formula: 100}}}}
accounts:
  ACCOUNT: {{label: Account, cap: CAP, rate: 10%, convention: year-end, positive: owed-to-{}}}
"""


@pytest.mark.parametrize(
    ("before", "after", "caps"),
    [
        ("operator", "customers", [111, 100, 100, 100]),
        ("operator, lag: 2", "customers, lag: 2", [100, 100, "113.31", 100]),
        ("operator", "operator, lag: 2", [100, 100, "113.31", 100]),
        ("operator, lag: 2", "operator", [111, 100, 100, 100]),
        ("operator, lag: 2", "operator, lag: 1, instalments: 2", [100, "106.3381", "106.3381", 100]),
    ],
)
def test_a_balance_survives_a_rule_change_to_another_sign_or_another_way_of_settling(
    ledger, before, after, caps
):
    Path("before.yaml").write_text(SETTLED.format(before))
    Path("after.yaml").write_text(SETTLED.format(after))
    own = {"operator": "o", "decided_on": "2010-01-01"}
    ledger.append(
        [
            own | {"type": "operator", "rulebook": "before.yaml", "currency": "EUR"},
            own | {"type": "period", "year": 2010, "years": 5},
            own | {"type": "revenue-report", "year": 2010, "basis": "actual", "values": {"REVENUE": 90}},
            own | {"type": "rule-change", "year": 2011, "rulebook": "after.yaml"},
        ]
    )
    assert [round(ledger.figure("o", "CAP", year).value, 4) for year in range(2011, 2015)] == millions(*caps)
