import pytest

from ledger import InputError
from tests.support import events, value

REPORT = "- {type: revenue-report, year: 2022, basis: %s, values: {DPPC_PAYMENTS: %s}}"


def items(ledger, operator, symbol, year, settings):
    supposed = ledger.at(scenario=ledger.question(operator, settings).events)
    return {figure.item: figure.value for figure in supposed.figures(operator, [symbol], year)}


def report(ledger, basis, payments):
    ledger.append(events(REPORT % (basis, payments), operator="coastal", decided_on="2024-01-05"))


def test_an_audit_keeps_its_other_items(demo):
    question = demo.question("dso-a", {"COST/pensions@2016": 50, "COST/rent@2016": 7})
    assert value(demo.at(scenario=question.events), "dso-a", "TOTAL_COST", 2019) == 2550 + 50 + 7


def test_the_report_that_stands_gets_the_item(demo):
    report(demo, "estimate", "{grid: 10, avoided: 2}")
    report(demo, "actual", "{grid: 11}")
    for item in ("avoided", "new"):
        settings = {f"DPPC_PAYMENTS/{item}@2022": 5}
        assert items(demo, "coastal", "DPPC_PAYMENTS", 2022, settings) == {"grid": 11, item: 5}


def test_two_items_of_a_symbol_that_no_event_gave(demo):
    settings = {"DPPC_PAYMENTS/a@2022": 1, "DPPC_PAYMENTS/b@2022": 2}
    assert items(demo, "coastal", "DPPC_PAYMENTS", 2022, settings) == {"a": 1, "b": 2}


def test_an_item_joins_a_pass_through_that_has_none(demo):
    assert items(demo, "coastal", "C", 2021, {"C/flood@2021": "1m"}) == {None: 16_800_000, "flood": 1_000_000}


def test_a_sweep_adds_the_item_too(demo):
    swept = demo.sweep("dso-a", "COST/pensions@2016", 0, 100, "TOTAL_COST", 2019, steps=2)
    assert [point.value for point in swept.points] == [2550, 2650]


def test_refusals(demo):
    report(demo, "actual", "90m")
    with pytest.raises(InputError, match="is one amount"):
        demo.question("coastal", {"DPPC_PAYMENTS/grid@2022": 5})
    with pytest.raises(InputError, match="Write COST/staff"):
        demo.question("dso-a", {"COST/Staff@2016": 5})


def test_a_slip_is_warned_of(demo, run):
    assert "write COST/staff" in run("what-if dso-a --set COST/staf@2016=900").stderr
