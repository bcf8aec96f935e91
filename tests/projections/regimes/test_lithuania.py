import pytest

from tests.projections.regimes.books import Books, near

TERMS = {"E": "1%", "TAXES": 10, "WACC": "5%", "RD": "10%"}


@pytest.fixture
def net(ledger):
    """Two periods with a level cap: OPEX 300, staff 400, gas 20 at 2, depreciation 200, taxes 10, ROI 50."""
    books = Books(ledger, "net", "lt-nerc-gas")
    costs = {"OPEX_ACTUAL": 300, "STAFF_ACTUAL": 400}
    books.record("base-year-audit", 2012, ref="audit", OPEX_SET=300, STAFF_SET=400, **costs)
    books.record("base-year-audit", 2017, ref="next-audit", **costs)
    books.period(2014, 5, base_year=2012, **TERMS)
    books.period(2019, 5, base_year=2017, **TERMS)
    for year in range(2009, 2022):
        books.update(year, INFLATION="1%", WAGE_GROWTH="1%", GAS_PRICE=2, DEPRECIATION=200, RAB=1000)
        books.report(year, VOLUME=1000, LOSS_RATIO="1%", FIXED_NEED_SET=10, FIXED_NEED_ACTUAL=10)
    return books


def test_the_case_studys_tables(examples):
    dso = Books(examples, "lt-dso")
    lines = ("VOLUME_FORECAST", "OPEX", "FIXED_NEED", "STAFF", "ROI")
    assert [dso(line, 2019) for line in lines] == near([7400e3, 8282e3, 122e3, 11502e3, 6802e3])
    # The source rounds the mean loss ratio to 0.65% and the needs to 170 GWh, and so prints 41,588.
    needs = 122e3 + 7400e3 * (0.0088 + 0.0069 + 0.0057 + 0.0047) / 4
    assert dso("REVENUE_CAP", 2019) == near(41_588e3 + (needs - 170e3) * 30)


def test_every_year_of_the_demos_period(examples):
    dso = Books(examples, "lt-dso")
    opex = 8282e3 * 1.013  # 2020's inflation of 0.8% is below the coefficient, so 2021 stays level
    assert dso.over("OPEX", 2020, 2023) == near([opex, opex, opex * 1.035, opex * 1.035 * 1.08])
    staff = 11502e3 * 1.05
    assert dso.over("STAFF", 2020, 2023) == near(
        [staff, staff * 1.04, staff * 1.04 * 1.07, staff * 1.04 * 1.07 * 1.08]
    )
    assert dso("TECHNOLOGICAL_COST", 2023) == near((122e3 + 0.006525 * (7.1e6 + 7.6e6 + 6.5e6) / 3) * 90)
    assert dso("ROI", 2020) == near(194e6 * (0.015 * 0.6 + (0.014 + 0.7 * 0.055) / 0.85 * 0.4))


def test_the_next_period_starts_from_the_lower_of_set_and_actual(net):
    net.correct("next-audit", OPEX_ACTUAL=280, STAFF_ACTUAL=450)
    net.report(2017, FIXED_NEED_ACTUAL=2)
    assert [net(line, 2019) for line in ("OPEX", "STAFF", "FIXED_NEED")] == near([280, 400, 32 / 4])
    assert net.over("REVENUE_CAP", 2018, 2019) == near([1000, 1000 - 20 - 2 * 2])


def test_excess_return_is_halved_in_the_2_2_1_reviews(net):
    for year, excess in ((2015, 10), (2016, 20), (2017, 30), (2018, 40)):
        net.report(year, ROI_ACTUAL=50 + excess)
    third, fifth, next_first = 10 * 1.1 / 2, (20 * 1.21 + 30 * 1.1) / 2, 40 * 1.1 / 2
    assert net.over("REVENUE_CAP", 2014, 2021) == near(
        [1000, 1000, 1000 - third, 1000, 1000 - fifth, 1000 - next_first, 1000, 1000]
    )


def test_a_net_shortfall_in_return_is_not_shared(net):
    net.report(2014, ROI_ACTUAL=20)
    net.report(2015, ROI_ACTUAL=60)
    assert net("EXCESS_RETURNED", 2016) == 0


def test_revenue_and_the_gas_price_are_settled_two_years_on_even_in_the_next_period(net):
    net.report(2017, REVENUE=1030)
    net.report(2018, GAS_PRICE_ACTUAL="2.5")
    assert net.over("REVENUE_CAP", 2018, 2021) == near([1000, 1000 - 30 * 1.21, 1000 + 0.5 * 20 * 1.21, 1000])
    assert net("ACCOUNT_CLOSING", 2019) == near(0)


def test_drift_is_settled_once(net):
    net.determine(2014)
    net.record("pass-through", 2014, OTHER_COSTS=20)
    assert net.over("REVENUE_CAP", 2014, 2019) == near([1000, 1000, 1000 + 20 * 1.21, 1000, 1000, 1000])


def test_table_3_gives_three_lives_and_other_classes_need_theirs_recorded(ledger):
    dso = Books(ledger, "dso", "lt-nerc-gas")
    dso.period(2019, 2, WACC="5%")
    dso.record("investment", 2018, INVESTMENT={"pipelines": 550, "transport": 70, "software": 40})
    dso.record("investment", 2019, INVESTMENT={"meters": 100})
    assert (dso("DEPRECIATION", 2019), dso("ROI", 2019)) == near((30, (660 - 30 + 100) * 0.05))
    assert "ASSET_LIFE" in dso.figure("DEPRECIATION", 2020).missing[0]


def test_tariffs_are_tested_against_the_cap(net):
    net.record("tariff", 2014, PRICE={"gas": 1}, QUANTITY={"gas": 1000})
    net.record("tariff", 2015, PRICE={"gas": 1}, QUANTITY={"gas": 1001})
    assert net.outcomes("WITHIN_CAP") == {2014: "pass", 2015: "breach"}


@pytest.mark.parametrize(("price", "earned", "returned"), [(1, 70, 20), (1, 80, 20 + 5), (3, 40, -20 + 5)])
def test_what_the_gas_price_saved_or_cost_is_not_shared_as_well(net, price, earned, returned):
    net.report(2014, GAS_PRICE_ACTUAL=price, ROI_ACTUAL=earned)
    assert net("REVENUE_CAP", 2016) == near(1000 - returned * 1.21)


def test_after_a_shortened_period_each_year_is_still_reviewed_once(net):
    net.period(2014, 4, decided_on="2025-07-01")
    net.period(2018, 1, decided_on="2025-07-02", base_year=2012, **TERMS)
    for year in (2015, 2016, 2017):
        net.report(year, ROI_ACTUAL=60)
    assert net.over("EXCESS_RETURNED", 2016, 2019) == near([5 * 1.1, 0, 5 * 1.21 + 5 * 1.1, 0])
