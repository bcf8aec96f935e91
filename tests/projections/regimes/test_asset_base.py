"""The two shared parts, through Austria's and Lithuania's rulebooks."""

import pytest

from tests.projections.regimes.books import Books, near


@pytest.fixture
def net(ledger):
    books = Books(ledger, "net", "lt-nerc-gas")
    books.period(2015, 5, ASSET_LIFE={"lines": 10, "meters": "2.5"})
    books.record("investment", 2014, INVESTMENT={"lines/opening": 1000})
    return books


def test_depreciation_starts_the_next_year_and_stops_at_zero(net):
    net.record("investment", 2015, INVESTMENT={"meters": 60})
    net.record("investment", 2015, INVESTMENT={"meters": 40})
    assert net.over("DEPRECIATION", 2015, 2019) == near([100, 140, 140, 120, 100])
    assert net.over("RAB", 2015, 2019) == near([1000, 860, 720, 600, 500])


def test_indexation_raises_both_value_and_depreciation(net):
    net.update(2016, ASSET_INDEXATION="10%")
    net.update(2017, ASSET_INDEXATION="5%")
    assert net.over("DEPRECIATION", 2015, 2018) == near([100, 110, 115.5, 115.5])
    assert net.over("RAB", 2015, 2018) == near([900, 800 * 1.1, 700 * 1.155, 600 * 1.155])


def test_a_disposal_lowers_later_depreciation_in_proportion(net):
    net.record("investment", 2016, DISPOSAL={"lines/opening": 200})
    assert net.over("DEPRECIATION", 2016, 2017) == near([100, 100 * 600 / 800])
    assert net.over("RAB", 2016, 2017) == near([600, 525])
    assert net.outcomes("DISPOSAL_WITHIN_VALUE") == {(2016, "lines/opening"): "pass"}


def test_a_disposal_above_the_value_empties_the_item_and_is_a_breach(net):
    net.record("investment", 2016, DISPOSAL={"lines/opening": 801})
    assert net.over("RAB", 2016, 2017) == [0, 0]
    assert net.outcomes("DISPOSAL_WITHIN_VALUE") == {(2016, "lines/opening"): "breach"}


def test_a_disallowed_cost_never_enters(net):
    net.record("investment", 2015, INVESTMENT={"lines/spur": 300}, DISALLOWED={"lines/spur": 100})
    net.record("investment", 2019, INVESTMENT={"lines/ring": 10}, DISALLOWED={"lines/ring": 11})
    assert (net("RAB", 2015), net("DEPRECIATION", 2016)) == (900 + 200, 100 + 20)
    assert net.outcomes("DISALLOWED_WITHIN_COST") == {
        (2015, "lines/spur"): "pass",
        (2019, "lines/ring"): "breach",
    }


def test_an_asset_keeps_its_life_into_the_next_period(net):
    net.period(2020, 3, ASSET_LIFE={"lines": 20})
    net.record("investment", 2020, INVESTMENT={"lines/new": 400})
    assert net("DEPRECIATION", 2021) == near(1000 / 10 + 400 / 20)


def test_a_recorded_amount_overrides_its_own_year_only(net):
    net.update(2016, RAB=5, DEPRECIATION=7)
    assert net.over("RAB", 2015, 2017) == [900, 5, 700]
    assert net.over("DEPRECIATION", 2015, 2017) == [100, 7, 100]


def test_an_asset_is_listed_from_its_first_year_and_worth_nothing_before(ledger, net):
    net.record("investment", 2017, INVESTMENT={"lines/spur": 300})
    assert net.over("ASSET_VALUE/lines/spur", 2016, 2018) == [0, 300, 270]
    listed = [f.year for f in ledger.figures("net", ["ASSET_VALUE"]) if f.item == "lines/spur"]
    assert listed == [2017, 2018, 2019]


def test_the_base_is_only_assumed_after_the_last_investment_recorded(net):
    net.record("investment", 2016, INVESTMENT={"meters": 60})
    assert [net.figure("RAB", year).status for year in (2015, 2016, 2017)] == ["actual", "actual", "assumed"]


def test_with_no_investments_the_asset_base_is_missing_rather_than_zero(ledger):
    net = Books(ledger, "net", "lt-nerc-gas")
    net.period(2015, 1)
    assert [net.figure(symbol, 2015).status for symbol in ("RAB", "DEPRECIATION")] == ["missing"] * 2


def test_an_accounts_opening_balance_is_settled_with_its_first_year(ledger):
    net = Books(ledger, "net", "at-econtrol-2019")
    net.period(2019, 3, ACCOUNT_RATE="10%")
    net.report(2019, REVENUE=690)
    net.determine(2019, REVENUE_CAP=700, ACCOUNT_OPENING=100)
    assert net("ACCOUNT_CLOSING", 2019) == near(110 + 10)
    assert net("SETTLEMENT_DUE", 2021) == near(120 * 1.21)
