"""Accounts kept by the month, at 12% a year, which is 1% a month."""

from decimal import Decimal

import pytest

from ledger import InputError

RULEBOOK = """
    year_starts: 04-01
    inputs:
      COST: {label: Cost, unit: money, set_by: [revenue-report], items: months}
      RATE: {label: Rate, unit: rate, set_by: [annual-update], items: quarters}
    figures:
      RISE: {label: Rise, unit: money, items: months, formula: 'COST[i] - COST[previous(i)]'}
      ON_YEAR: {label: On the year, unit: money, items: months, formula: 'COST[i] - COST[t-1, i]'}
      TOTAL: {label: Total, unit: money, formula: sum(COST)}
    accounts:
      SIMPLE: &both {label: Simple, flow: 'COST[i]', rate: 'RATE[i]',
                     convention: monthly-simple, positive: owed-to-operator}
      MEAN: {<<: *both, label: Mean, convention: monthly-mean, interest_places: 2}
"""
START = """
    - {type: annual-update, year: 2020, values: {RATE: {2020-Q2: 12%, 2020-Q3: 12%, 2020-Q4: 0, 2021-Q1: 0}}}
    - {type: annual-update, year: 2021, values: {RATE/2021-Q2: 12%}}
"""
MONTHS = [f"2020-{n:02}" for n in range(4, 13)] + ["2021-01", "2021-02", "2021-03"]


@pytest.fixture
def books(regime):
    return regime(RULEBOOK, START)


def report(ledger, costs, year=2020, basis="actual", day="2021-06-01"):
    event = {"type": "revenue-report", "operator": "own", "year": year, "basis": basis, "decided_on": day}
    return ledger.append([event | {"values": {"COST": costs}}])


def balances(ledger, day):
    return [row.balance for row in ledger.balances("own", day)]


def test_a_report_replaces_only_its_months_and_an_actual_wins(books):
    report(books, {"2020-04": 1000})
    assert not report(books, {"2020-05": 500}).warnings
    report(books, {"2020-05": 1, "2020-06": 100}, basis="estimate", day="2021-07-01")
    # Simple: 1% of 1,000, then of 1,500. Mean: 1% of 500, of 1,255 and of 1,567.55.
    assert balances(books, "2020-05-31") == [1510, Decimal("1517.55")]
    assert balances(books, "2020-06-30") == [1625, Decimal("1633.23")]
    june, mid = (books.balances("own", day)[0] for day in ("2020-06-30", "2020-06-15"))
    assert (june.status, june.indicative, mid.balance, mid.indicative) == (
        "estimate",
        False,
        Decimal("1567.5"),
        True,
    )


def test_a_month_with_no_value_is_missing(books):
    report(books, {"2020-04": 1000, "2020-06": 1})
    (simple, _) = books.balances("own", "2020-06-30")
    assert simple.balance is None and "COST/2020-05" in simple.missing[0]
    assert str(simple.last_known.on) == "2020-04-30" and books.figure("own", "TOTAL", 2020).value is None


def test_interest_and_the_month_before_cross_the_years_end(books):
    report(books, dict.fromkeys(MONTHS, 0) | {"2020-04": 1000, "2021-03": 30})
    report(books, {"2021-04": 70}, year=2021)
    assert balances(books, "2021-03-31")[0] == 1080  # five months on 1,000
    assert balances(books, "2021-04-30")[0] == Decimal("1160.3")  # and one on 1,030
    last = [row for row in books.postings("own", "2021-04-30") if row.account == "SIMPLE"][-1]
    assert (last.kind, last.principal, last.interest) == ("interest", 1100, Decimal("60.3"))
    assert [books.figure("own", f"{name}/2021-04", 2021).value for name in ("RISE", "ON_YEAR")] == [40, -930]


def test_a_closing_balance_at_its_formula_loses_no_later_correction(books):
    seq = report(books, dict.fromkeys(MONTHS, 0)).recorded[0].seq
    books.determine("own", 2020, ["SIMPLE_CLOSING"], decided_on="2021-06-02")
    books.correct(seq, {"COST/2021-03": 100}, "Audit")
    report(books, {"2021-04": 0}, year=2021)
    assert balances(books, "2021-04-30")[0] == 101


@pytest.mark.parametrize("costs", [{"2020-03": 1}, {"4": 1}, {"2020-Q2": 1}, 5])
def test_only_the_years_own_months_are_taken(books, costs):
    with pytest.raises(InputError, match="2020-04"):
        report(books, costs)


def test_numbered_items_show_in_order_and_draw_a_warning_where_formulas_compare_them(regime):
    ledger = regime("""
        inputs: {COST: {label: Cost, unit: money, set_by: [revenue-report], items: required}}
        figures:
          SO_FAR: {label: So far, unit: money, items: items(COST),
                   formula: 'sum(COST[j] for j in items(COST) if j <= i)'}
    """)
    assert "10 comes before 2" in report(ledger, {"1": 1, "2": 1, "10": 1}).warnings[0]
    assert [line.item for line in ledger.statement("own", 2020).blocks[0].lines] == ["1", "2", "10"]


@pytest.mark.parametrize(
    ("year", "approved", "april"),
    [
        (2020, {"SIMPLE_CLOSING": 0}, 0),
        (2021, {"SIMPLE_OPENING": 525}, 530),
        (2020, {"SIMPLE_MONTH_CLOSING/2020-09": 0}, 0),
    ],
)
def test_a_write_off_takes_principal_and_interest_in_proportion(books, year, approved, april):
    report(books, dict.fromkeys(MONTHS, 0) | {"2020-04": 1000})  # 1,050 by September
    report(books, {"2021-04": 0}, year=2021)
    books.determine("own", year, approved, decided_on="2021-06-02", difference="discretion")
    assert balances(books, "2021-04-30")[0] == april
