"""What `reconcile` lets pass, and what it must not."""

import json
from decimal import Decimal
from pathlib import Path

import pytest

from tests.support import close

RULES = """
name: sums
inputs:
  A: {label: A, unit: money, set_by: [period]}
  B: {label: B, unit: money, set_by: [period]}
  R: {label: R, unit: rate, set_by: [period]}
figures:
  TOTAL: {label: Total, unit: money, formula: (A + B) * (1 + R)}
  NET: {label: Net, unit: money, formula: A + B - B}
  STEP: {label: Step, unit: money, formula: 1000 * (A == 1001) + 1000 * (A > 1001)}
  GROWTH: {label: Growth, unit: rate, formula: R * 2}
  GRAND: {label: Grand total, unit: money, formula: SUBTOTAL + NET}
  SUBTOTAL: {label: Subtotal, unit: money, formula: TOTAL}
"""


@pytest.fixture
def printed(ledger):
    """Records A, B and R with a publication, and gives its rows by symbol."""
    Path("sums.yaml").write_text(RULES)

    def reconcile(figures, a="1001", b="2001", r="10%", **options):
        own = {"operator": "o", "decided_on": "2020-01-01"}
        ledger.append(
            [
                own | {"type": "operator", "rulebook": "sums.yaml", "currency": "EUR"},
                own | {"type": "period", "year": 2020, "years": 1, "values": {"A": a, "B": b, "R": r}},
                own | {"type": "publication", "year": 2020, "values": figures},
            ]
        )
        return {row.symbol: row for row in ledger.reconcile("o", **options)}

    return reconcile


@pytest.mark.parametrize(("total", "verdict"), [("3301", "rounding"), ("3300", "gap"), ("3304", "gap")])
def test_each_amount_may_be_half_a_unit_off(printed, total, verdict):
    row = printed({"TOTAL": total})["TOTAL"]  # 3302.2 by the formula
    assert (row.verdict, row.tolerance) == (verdict, close(0.5 + 2 * 0.5 * 1.1))


def test_amounts_are_rounded_like_the_printed_figure_unless_they_show_more_digits(printed):
    row = printed({"TOTAL": "3.31m"}, a="1.00m", b="2000123")["TOTAL"]  # 3,300,135.30
    assert (row.verdict, row.tolerance) == ("rounding", close(5000 + (5000 + 0.5) * 1.1))


def test_an_input_that_cancels_out_or_tips_a_condition_allows_nothing(printed):
    rows = printed({"NET": "1003", "STEP": "1001"})
    assert [(row.verdict, row.tolerance) for row in rows.values()] == [("gap", 1), ("gap", Decimal("0.5"))]


def test_a_rate_is_exact(printed):
    assert printed({"TOTAL": "3304000"}, a="1m", b="2m", r="10.1%")["TOTAL"].verdict == "gap"


def test_a_rate_that_the_document_prints_may_be_rounded(printed):
    row = printed({"TOTAL": "3304000", "R": "10.1%"}, a="1m", b="2m", r="10.1%")["TOTAL"]
    assert (row.verdict, row.tolerance) == ("rounding", close(0.5 + 1.101 + 3e6 * 0.0005, "0.01"))


def test_a_spreadsheets_noise_is_no_gap_and_takes_no_blame(printed):
    rows = printed({"TOTAL": "3302.20000000001", "GROWTH": "0.20000000000000004", "GRAND": "5000"})
    assert [row.verdict for row in rows.values()] == ["agrees", "agrees", "gap"]
    assert rows["GRAND"].deepest == ("GRAND 2020",)


@pytest.mark.parametrize(
    ("total", "grand", "verdict"), [("3.3k", "4301", "rounding"), ("3400", "4401", "gap")]
)
def test_a_figure_may_follow_from_a_rounded_line_but_not_from_a_wrong_one(printed, total, grand, verdict):
    assert printed({"TOTAL": total, "GRAND": grand})["GRAND"].verdict == verdict  # 4303.2 by the formula


def test_less_than_half_a_cent_is_no_gap(printed):
    assert printed({"TOTAL": "3302.2040"})["TOTAL"].verdict == "rounding"


def test_a_gap_never_reads_as_zero(printed, run):
    printed({"TOTAL": "3310", "GROWTH": "20.00002%"})
    said = " ".join(run("reconcile o --in millions", 1).output.split())
    assert "+7.80 (in whole units) off" in said and "+0.00002% off" in said


@pytest.mark.parametrize(
    ("tolerance", "verdicts"),
    [("7", ["gap", "gap"]), ("8", ["tolerated", "gap"]), ("5%", ["tolerated", "tolerated"])],
)
def test_an_amount_is_tolerated_in_money_only_and_a_share_in_anything(printed, run, tolerance, verdicts):
    printed({"TOTAL": "3310", "GROWTH": "20.5%"})
    rows = json.loads(run(f"reconcile o --tolerance {tolerance} --format json", "gap" in verdicts).stdout)
    assert [row["verdict"] for row in rows] == verdicts


@pytest.mark.parametrize("tolerance", ["-1", "lots"])
def test_a_senseless_tolerance_is_refused(ledger, run, tolerance):
    assert "tolerance" in run(f"reconcile --tolerance {tolerance}", 2).output


def test_the_bundesnetzagenturs_caps_reconcile_until_an_input_is_five_euros_off(demo):
    rows = [*demo.reconcile("kassel"), *demo.reconcile("elmshorn")]
    assert [row.verdict for row in rows] == ["rounding"] * 10
    assert max(abs(row.difference) for row in rows) < 1
    slip = {"type": "annual-update", "operator": "kassel", "year": 2024, "decided_on": "2024-07-01"}
    slipped = demo.at(scenario=[slip | {"values": {"KKAB": 1497173 + 5}}]).reconcile("kassel")
    assert [row.year for row in slipped if row.verdict == "gap"] == [2024]
