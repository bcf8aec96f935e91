"""What a rulebook of one's own can say about checks and deadlines."""

from datetime import date
from pathlib import Path

import pytest

from ledger import InputError
from tests.projections.regimes.books import Books

RULES = """
name: mine
inputs:
  LOAD: {label: Load, unit: kW, set_by: [tariff], items: required}
  RATING: {label: Rating, unit: kW, set_by: [annual-update], items: required}
  ASKED: {label: Asked, unit: date, set_by: [annual-update]}
figures:
  USE:
    label: Use
    unit: factor
    items: "[j for j in items(LOAD) if RATING[j] > 0]"
    formula: LOAD[i] / RATING[i]
  LATER: {label: Later periods, unit: quantity, formula: sum(1 for y in periods() if y > t)}
checks:
  OVERLOAD:
    {label: Use, unit: factor, when: recorded(LOAD), items: items(USE), value: "USE[i]",
     at_most: 1, warning: it is hot.}
deadlines:
  ANSWER: {label: Answer, day: ASKED, business_days_after: 3, met: 0}
"""


def adopt(ledger, text=RULES):
    Path("mine.yaml").write_text(text)
    books = Books(ledger, "net", "mine.yaml")
    books.period(2020, 2)
    return books


def test_a_filter_drops_items_but_keeps_those_it_cannot_decide(ledger):
    net = adopt(ledger)
    net.record("tariff", 2020, LOAD={"a": 1, "b": 1, "c": 1})
    net.update(2020, RATING={"a": 2, "b": 0})
    rows = [(f.item, f.status) for f in net.ledger.figures("net", years=2020) if f.symbol == "USE"]
    assert rows == [("a", "forecast"), ("c", "missing")]


def test_a_warning_is_given_once_and_only_failures_are_listed(ledger, run):
    net = adopt(ledger)
    net.record("tariff", 2020, LOAD={"a": 3, "b": 1})
    net.update(2020, RATING={"a": 2, "b": 2})
    assert net.warnings() == "net a 2020: it is hot."
    net.update(2020, RATING={"a": 1})
    assert "hot" not in net.warnings()
    assert net.outcomes("OVERLOAD") == {(2020, "a"): "notice"}
    assert "Use, 2020: it is hot." in run("check net").output


def test_a_determination_sees_the_periods_decided_by_its_date(ledger):
    net = adopt(ledger)
    net.period(2022, 2, decided_on="2025-08-01")
    net.record("determination", 2020, decided_on="2025-07-01", LATER=0)
    net.record("determination", 2021, decided_on="2025-09-01", LATER=1)
    made = [entry.derived["computed"] for entry in net.land().recorded[-2:]]
    assert made == [{"LATER": "0"}, {"LATER": "1"}]


def test_a_deadline_counts_on_from_a_formula_once_it_has_a_date(ledger):
    net = adopt(ledger)
    net.update(2020, ASKED=43895)  # Thursday 5 March 2020
    assert [(f.year, f.due) for f in net.ledger.status("net") if f.due] == [(2020, date(2020, 3, 10))]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("day: ASKED", "date: 01-31", "counts on from `day`"),
        ("day: ASKED", "day: ASKED, date: 01-31", "needs either"),
        ("day: ASKED", "day: ASKED, years_after: 1", "add_months"),
        ("warning: it is hot.", "judged_on: [LOADS]", "Did you mean LOAD"),
        ("[j for j in items(LOAD) if RATING[j]", "[t for t in items(LOAD) if 1", "free lower-case name"),
    ],
)
def test_a_faulty_entry_is_refused(ledger, old, new, message):
    with pytest.raises(InputError, match=message):
        adopt(ledger, RULES.replace(old, new)).warnings()
