from decimal import Decimal, localcontext
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.projections.properties.histories import (
    FIRST,
    LAST,
    REGIMES,
    Life,
    amounts,
    discretions,
    yearly_rates,
)
from tests.support import close

each_regime = pytest.mark.parametrize("regime", REGIMES, ids=lambda regime: regime.rulebook)
few = settings(max_examples=4)
lives = st.tuples(yearly_rates, amounts, discretions, amounts, st.booleans())
changes = st.dictionaries(st.integers(FIRST, LAST), st.integers(201, 400), min_size=1, max_size=3)


def lived(regime, drawn):
    interest, costs, discretion, revenues, with_part = drawn
    return Life(regime, interest, costs).live(discretion, revenues, with_part)


def supposing(regime, changed):
    return [
        {"type": "correction", "target": f"update-{year}", "reason": "Suppose", "values": {regime.cost: cost}}
        for year, cost in changed.items()
    ]


@each_regime
@few
@given(lives, changes)
def test_later_appends_never_change_a_through_answer(regime, drawn, changed):
    ledger = lived(regime, drawn).ledger
    positions = range(8, ledger.basis.through + 1, 4)
    answers = [ledger.at(through=seq).figures("own") for seq in positions]
    today = ledger.figures("own")
    ledger.append(supposing(regime, changed))
    ledger.retract("report-2011", "Withdrawn")
    ledger.determine("own", FIRST, {regime.cap: 1}, decided_on="2010-02-10")
    assert ledger.figures("own") != today
    assert [ledger.at(through=seq).figures("own") for seq in positions] == answers


@each_regime
@few
@given(lives)
def test_an_empty_scenario_changes_nothing(regime, drawn):
    ledger = lived(regime, drawn).ledger
    ledger.correct("update-2011", {regime.cost: 333}, "Restated")
    Path("empty.yaml").write_text("# nothing\n")
    assert ledger.at(scenario="empty.yaml").figures("own") == ledger.figures("own")
    # One that changes nothing, but has every determination made again.
    same = ledger.at(scenario=supposing(regime, {FIRST: drawn[1][0]})).figures("own")
    assert [(f.key, f.value) for f in same] == [(f.key, close(f.value)) for f in ledger.figures("own")]


@each_regime
@few
@given(lives, changes)
def test_causes_sum_to_the_difference_and_nothing_is_written(regime, drawn, changed):
    ledger = lived(regime, drawn).ledger
    head, scenario = (
        ledger.head,
        [*supposing(regime, changed), {"type": "retraction", "target": "report-2012", "reason": "Suppose"}],
    )
    split = ledger.causes("own", scenario, regime.cap, LAST)
    with localcontext(prec=200):
        assert sum(cause.effect for cause in split.causes) == split.scenario - split.baseline
    assert split.scenario == ledger.at(scenario=scenario).figure("own", regime.cap, LAST).value
    ledger.what_if("own", scenario)
    assert (ledger.head, ledger.verify().ok) == (head, True)


@each_regime
@few
@given(lives, changes)
def test_each_history_step_equals_figures_through_that_event(regime, drawn, changed):
    ledger = lived(regime, drawn).ledger
    ledger.append(supposing(regime, changed))
    symbol = f"{regime.account}_CLOSING"
    steps = {step.seq: step.value for step in ledger.history("own", symbol, 2013)}
    current = None
    for seq in range(1, ledger.basis.through + 1):
        current = steps.get(seq, current)
        listed = [f.value for f in ledger.at(through=seq).figures("own", [symbol], 2013)]
        assert (listed or [None]) == [current]
    assert current is not None


@each_regime
@few
@given(lives, changes)
def test_a_scenario_equals_a_second_ledger_built_with_those_decisions(regime, drawn, changed):
    costs = [changed.get(FIRST + index, cost) for index, cost in enumerate(drawn[1])]
    first, second = lived(regime, drawn).ledger, lived(regime, (drawn[0], costs, *drawn[2:])).ledger
    for ledger in (first, second):
        ledger.correct("report-2011", {regime.revenue: 1234}, "Restated")
    supposed = first.at(scenario=supposing(regime, changed)).figures("own")
    assert [(f.key, f.status, f.value) for f in supposed] == [
        (f.key, f.status, close(f.value)) for f in second.figures("own")
    ]


@each_regime
@few
@given(lives)
def test_one_batch_stores_what_separate_batches_stored(regime, drawn):
    """Recorded one at a time, each determination is worked out afresh. Together, they share their work."""
    ledger = lived(regime, drawn).ledger
    stored = [row.entry for row in ledger.log()]
    with type(ledger).create(f"copy-of-{ledger.name}") as copy:
        copy.append(entry.body for entry in stored)
        assert [row.entry.derived.get("computed") for row in copy.log()] == [
            entry.derived.get("computed") for entry in stored
        ]


@each_regime
@few
@given(lives)
def test_a_sweep_equals_its_what_ifs(regime, drawn):
    ledger = lived(regime, drawn).ledger
    vary = f"{regime.cost}@2011..2012"
    points = ledger.sweep("own", vary, 0, 300, regime.cap, LAST, steps=4).points
    assert [point.input for point in points] == [Decimal(n) for n in (0, 100, 200, 300)]
    for point in points:
        scenario = ledger.question("own", {vary: point.input}).events
        assert point.value == close(ledger.at(scenario=scenario).figure("own", regime.cap, LAST).value)
