from decimal import Decimal

import pytest

from ledger import InputError
from tests.support import events, value

RULEBOOK = """
    cap: CAP
    revenue: R
    inputs:
      A: {label: Cost, unit: money, set_by: [annual-update]}
      R: {label: Revenue, unit: money, set_by: [revenue-report], default: assumed(CAP)}
    figures:
      PART: {label: Part, unit: money, formula: 2 * A}
      K: {label: Correction, unit: money, formula: '0 if t == start else (CAP[t-1] - R[t-1]) * 1.1'}
      LATE: {label: Late, unit: money, formula: '0 if t == start else drift(CAP[t-1]) * 1.1'}
      CAP: {label: Cap, unit: money, formula: PART + K + LATE}
"""
COSTS = """
    - {type: annual-update, ref: a20, year: 2020, values: {A: 50}}
    - {type: annual-update, ref: a21, year: 2021, values: {A: 50}}
    - {type: annual-update, ref: a22, year: 2022, values: {A: 50}}
"""


def caps(ledger):
    return [value(ledger, "own", "CAP", year) for year in (2020, 2021, 2022)]


def approval(ledger, symbol, year):
    return tuple(ledger.explain("own", symbol, year).tree.determination)


def test_discretion_stays_and_drift_is_settled_once(regime):
    ledger = regime(RULEBOOK, COSTS)
    ledger.determine("own", 2020, {"CAP": 103}, decided_on="2019-12-01")
    assert caps(ledger) == [103, 100, 100]
    ledger.correct("a20", {"A": 55}, "Audit")
    assert approval(ledger, "CAP", 2020) == (103, 100, 110, 3, 10)
    assert caps(ledger) == [103, 111, 100]
    assert [(f.kind, f.value) for f in ledger.status("own") if f.kind == "drift"] == [("drift", 10)]


def test_the_drift_of_a_determined_part_reaches_the_cap(regime):
    ledger = regime(RULEBOOK, COSTS)
    ledger.determine("own", 2020, ["PART", "CAP"], decided_on="2019-12-01")
    ledger.correct("a20", {"A": 55}, "Audit")
    assert approval(ledger, "CAP", 2020)[-1] == 10  # one number: it is what the next cap settles
    assert caps(ledger) == [100, 111, 100]


def test_an_amount_whose_formula_lacked_inputs_simply_stands(regime):
    ledger = regime(RULEBOOK)
    receipt = ledger.determine("own", 2020, {"CAP": 103}, decided_on="2019-12-01")
    assert "lacked A 2020" in receipt.warnings[0]
    ledger.append(events(COSTS, operator="own", decided_on="2020-06-01"))
    assert approval(ledger, "CAP", 2020) == (103, None, 100, None, None)
    assert caps(ledger) == [103, 100, 100]


def test_entries_dated_by_then_give_a_standing_amount_its_formula(regime):
    ledger = regime(RULEBOOK)
    ledger.determine("own", 2020, {"CAP": 103}, decided_on="2019-12-01")
    receipt = ledger.append(events(COSTS, operator="own", decided_on="2019-06-01"))
    assert "supplies the inputs of own CAP 2020" in receipt.notes[0] and "unexplained" in receipt.warnings[0]
    assert approval(ledger, "CAP", 2020) == (103, 100, 100, 3, 0)
    ledger.correct("a20", {"A": 55}, "Audit")
    assert caps(ledger) == [103, 111, 100] and ledger.verify().ok


def test_computed_then_sees_its_whole_batch_as_of_its_own_date(regime):
    ledger = regime(
        RULEBOOK,
        """
        - {type: determination, decided_on: 2019-12-01, year: 2020, values: {CAP: 100}}
        - {type: annual-update, decided_on: 2019-12-01, year: 2020, values: {A: 49}}
        - {type: annual-update, decided_on: 2019-12-02, year: 2020, values: {A: 60}}
        """,
    )
    assert approval(ledger, "CAP", 2020) == (100, 98, 120, 2, 22)


def test_determine_takes_the_formula_with_the_amounts_given_beside_it(regime):
    ledger = regime(RULEBOOK, COSTS)
    receipt = ledger.determine("own", 2020, {"PART": 90, "CAP": None}, decided_on="2019-12-01")
    assert receipt.recorded[0].values == {"PART": "90", "CAP": "90"}


def test_a_second_determination_replaces_the_first_and_its_drift(regime):
    ledger = regime(RULEBOOK, COSTS)
    ledger.determine("own", 2020, decided_on="2019-12-01")
    ledger.correct("a20", {"A": 55}, "Audit")
    ledger.determine("own", 2020, decided_on="2020-02-01")
    assert caps(ledger) == [110, 100, 100]
    assert caps(ledger.at(as_of="2020-01-31")) == [100, 111, 100]


def test_determine_warns_of_assumed_inputs_and_refuses_missing_ones(regime):
    ledger = regime(RULEBOOK, COSTS)
    assert "rests on assumed inputs: R 2020" in ledger.determine("own", 2021, dry_run=True).warnings[0]
    with pytest.raises(InputError, match=r"(?s)cannot be worked out.*A 2020 is not recorded"):
        ledger.determine("own", 2020, decided_on="2019-05-31")
    with pytest.raises(InputError, match="is an input"):
        ledger.determine("own", 2020, ["A"])


def test_a_scenario_remakes_determinations_with_the_same_discretion(regime):
    ledger = regime(RULEBOOK, COSTS)
    ledger.determine("own", 2020, {"PART": 101, "CAP": 104}, decided_on="2019-12-01", ref="cap")
    dearer = [{"type": "correction", "target": "a20", "reason": "Suppose", "values": {"A": 55}}]
    assert caps(ledger.at(scenario=dearer)) == [114, 100, 100]
    # An amount that the scenario itself sets is not moved again.
    fixed = [{"type": "correction", "target": "cap", "reason": "Suppose", "values": {"CAP": 90}}]
    assert caps(ledger.at(scenario=dearer + fixed)) == [90, 100, 100]
    # What was decided after the determination was not known to it, so it is drift.
    later = events(
        "- {type: annual-update, year: 2020, values: {A: 55}}", operator="own", decided_on="2020-06-01"
    )
    assert caps(ledger.at(scenario=later)) == [104, 111, 100]


def test_a_scenario_that_removes_an_input_leaves_the_determination_missing(regime):
    ledger = regime(RULEBOOK, COSTS)
    ledger.determine("own", 2020, decided_on="2019-12-01")
    figure = ledger.at(scenario=ledger.question("own", without=["a20"]).events).figure("own", "CAP", 2020)
    assert figure.value is None and "A 2020 is not recorded" in figure.missing[0]


def test_determinations_made_together_see_later_years_afresh(regime):
    ledger = regime(
        """
        inputs: {A: {label: A, unit: money, set_by: [annual-update], default: 0}}
        figures:
          AHEAD: {label: Ahead, unit: money,
                  formula: "A[last] + ever(A) + (series('s', t) if published('s', t) else 0)"}
          CAP: {label: Cap, unit: money, formula: 'AHEAD[first]'}
        """,
        """
        - {type: determination, decided_on: 2020-01-01, year: 2021, values: {CAP: 1}}
        - {type: annual-update, decided_on: 2020-02-01, year: 2021, values: {A: 5}}
        - {type: determination, decided_on: 2020-02-01, year: 2021, values: {CAP: 2}}
        - {type: annual-update, decided_on: 2020-03-01, year: 2022, values: {A: 10}}
        - {type: determination, decided_on: 2020-03-01, year: 2021, values: {CAP: 3}}
        - {type: index, decided_on: 2020-04-01, series: s, values: {2020: 100}}
        - {type: determination, decided_on: 2020-04-01, year: 2021, values: {CAP: 4}}
        """,
    )
    computed = [Decimal(row.entry.derived["computed"]["CAP"]) for row in ledger.log(type="determination")]
    assert computed == [0, 1, 11, 111]
