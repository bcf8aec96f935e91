import pytest

from tests.projections.regimes.books import Books, near

TERMS = {"XGEN": 0, "NPI": 0, "EFFICIENCY": "100%", "EFFICIENCY_MEAN": "100%", "WACC": "5%", "WACC_NEW": "6%"}


def network(ledger, **period):
    """Allowed costs of 500 + 100 + 50 + 5% of 1000 = 700 a year, unless the period says otherwise."""
    books = Books(ledger, "net", "at-econtrol-2019")
    books.record("base-year-audit", 2016, ref="audit", OPEX=600, NON_CONTROLLABLE=100)
    books.period(2019, 5, base_year=2016, **TERMS | period)
    for year in range(2017, 2024):
        books.update(year, NPI=0)
        books.report(
            year, DEPRECIATION=50, RAB_TO_2016=1000, RAB_2017_2018=0, RAB_FROM_2019=0, NON_CONTROLLABLE=100
        )
    return books


def test_the_case_study(examples):
    dso = Books(examples, "at-dso")
    assert round(dso("OPEX_START", 2019)) == 504_908
    assert round(dso("ZV", 2019), 5) == 0.02332
    assert round(dso("WACC_INDIVIDUAL", 2019), 4) == 0.0480
    # The source goes on from its rounded ZV and WACC, and prints 501,857 and 155,320.
    assert dso("OPEX_ALLOWED", 2019) == near(501_857, within=1.5)
    assert dso("CAPEX", 2019) == near(100_000 + 1_000_000 * (0.0488 - 0.005 / 12 * 2) + 150_000 * 0.0488)


def test_every_year_of_the_demos_period(examples):
    dso = Books(examples, "at-dso")
    opex, path = 500_000 * 1.01614 * 1.01293 * 0.9905**2, []
    for npi in (1.01769, 1.02, 1.018, 1.015, 1.03):
        opex *= npi * 0.9905 * 0.9 ** (1 / 7.5)
        path.append(opex)
    assert dso.over("OPEX_ALLOWED", 2019, 2023) == near(path)
    assert dso.over("EXPANSION", 2019, 2023) == [500 * km for km in (4, 9, 15, 20, 26)]

    own = 0.0488 - 0.005 / 12 * 2
    data_2017 = 100e3 + 1000e3 * own + 150e3 * 0.0488 + 500 * 4 + 102e3
    data_2019 = 108e3 + 820e3 * own + 285e3 * 0.0488 + 160e3 * 0.052 + 500 * 15 + 105e3
    cap_2019 = path[0] + data_2017
    assert dso("REVENUE_CAP", 2019) == near(cap_2019)
    assert dso("REVENUE_CAP", 2021) == near(
        path[2] + data_2019 + (data_2019 - data_2017) + (cap_2019 - 750e3)
    )


@pytest.mark.parametrize(
    ("score", "mean", "target", "wacc"),
    [
        ("70%", "92%", 0.03854, 0.0438),
        ("80%", "92%", 0.03854, 0.0438),
        ("85%", "85%", 0.03073, 0.0488),
        ("95%", "92%", 0.01625, 0.0488 + 0.005 * 3 / 12),
        ("100%", "85%", 0.0095, 0.0538),
    ],
)
def test_the_table_of_targets_and_the_limits_on_the_wacc(ledger, score, mean, target, wacc):
    net = Books(ledger, "net", "at-econtrol-2019")
    net.period(2019, 1, XGEN="0.95%", EFFICIENCY=score, EFFICIENCY_MEAN=mean, WACC="4.88%")
    assert round(net("ZV", 2019), 5) == target
    assert net("WACC_INDIVIDUAL", 2019) == near(wacc)


def test_a_cost_is_made_good_once_its_own_year_is_known(ledger):
    net = network(ledger, ACCOUNT_RATE="10%")
    net.report(2019, NON_CONTROLLABLE=130)
    # 2021 is set on 2019's 130 and makes up 2019's missing 30. It spent only 100, so 2023 takes 30 back.
    assert net.over("REVENUE_CAP", 2019, 2023) == near([700, 700, 730 + 30 * 1.21, 700, 700 - 30 * 1.21])


@pytest.mark.parametrize(
    ("terms", "caps"),
    [({}, [700, 740, 700]), ({"ACCOUNT_RATE": "10%", "SETTLEMENT_LAG": 3}, [700, 700, 700 + 40 * 1.1**3])],
)
def test_a_shortfall_is_settled_after_the_lag(ledger, terms, caps):
    net = network(ledger, **terms)
    net.report(2019, REVENUE=660)
    assert net.over("REVENUE_CAP", 2020, 2022) == near(caps)
    assert net("ACCOUNT_CLOSING", 2022) == near(0)


def test_drift_is_settled_once(ledger):
    net = network(ledger, ACCOUNT_RATE="10%")
    net.determine(2019)
    net.record("pass-through", 2019, PASS_THROUGH=20)
    assert net.over("REVENUE_CAP", 2019, 2023) == near([700, 700, 700 + 20 * 1.21, 700, 700])


def test_the_next_period_has_a_new_audit_and_settles_the_old_ones_last_years(ledger):
    net = network(ledger)
    net.report(2022, REVENUE=710, DEPRECIATION=58)
    net.record("base-year-audit", 2021, OPEX=800, NON_CONTROLLABLE=100)
    net.period(2024, 5, base_year=2021, **TERMS | {"XGEN": "1%", "NPI": "2%", "WACC": "4%"})
    opex = 700 * 0.99**2 * 1.02 * 0.99
    assert net("REVENUE_CAP", 2024) == near(opex + 58 + 1000 * 0.04 + 100 + (58 - 50) - 10)


def test_book_values_by_vintage_follow_from_investments(ledger):
    net = Books(ledger, "net", "at-econtrol-2019")
    net.period(2019, 5, ASSET_LIFE={"lines": 10}, **TERMS | {"EFFICIENCY": "80%"})
    for year, cost in ((2016, 1000), (2018, 200), (2019, 300)):
        net.record("investment", year, INVESTMENT={"lines": cost})
    assert net("CAPEX", 2019) == near(100 + 900 * 0.045)
    assert net("CAPEX", 2022) == near((100 + 20 + 30) + 600 * 0.045 + 160 * 0.05 + 270 * 0.06)


def test_checks(ledger):
    net = Books(ledger, "net", "at-econtrol-2019")
    net.period(2019, 2)
    net.report(2017, RAB_TO_2016=1000)
    net.report(2018, "estimate", RAB_TO_2016=900)
    net.determine(2019, REVENUE_CAP=700)
    net.record("tariff", 2019, PRICE={"energy": 7}, QUANTITY={"energy": 101})
    assert net.outcomes("AUDITED") == {2019: "pass", 2020: "breach"}
    assert net.outcomes("WITHIN_CAP") == {2019: "breach"}


@pytest.mark.parametrize(
    ("part", "amount"), [("CAPEX", 70), ("EXPANSION", -30), ("NON_CONTROLLABLE_ALLOWED", 70)]
)
def test_the_correction_for_data_refunds_no_discretion(ledger, part, amount):
    net = network(ledger)
    net.determine(2019, **{part: amount})
    assert net.over("REVENUE_CAP", 2019, 2023) == near([670, 700, 700, 700, 700])


def test_restated_data_of_an_approved_capex_are_paid_once(ledger):
    net = network(ledger)
    net.determine(2019, "CAPEX")
    net.report(2017, DEPRECIATION=60)
    # 2019's own depreciation is still 50, and that is what it collected.
    assert net.over("REVENUE_CAP", 2019, 2023) == near([700] * 5)


@pytest.mark.parametrize(("year", "value", "life"), [(2018, 800, 8), (2017, 900, 9), (2016, 1000, 10)])
def test_opening_assets_give_the_same_capex_whichever_year_records_them(ledger, year, value, life):
    net = Books(ledger, "net", "at-econtrol-2019")
    net.period(2019, 5, ASSET_LIFE={"old": life}, **TERMS | {"EFFICIENCY": "80%"})
    net.record("investment", year, INVESTMENT={"old": value})
    assert ("VINTAGE" in net.warnings()) == (year > 2016)
    assert net.over("CAPEX", 2019, 2021) == near([100 + book * 0.045 for book in (900, 800, 700)])


def test_opening_assets_keep_a_recorded_vintage(ledger):
    net = Books(ledger, "net", "at-econtrol-2019")
    net.period(2019, 5, ASSET_LIFE={"old": 8, "newer": 9, "new": 10}, **TERMS | {"EFFICIENCY": "80%"})
    vintages = {"old": 2010, "newer": 2017, "new": 2018}
    net.record("investment", 2018, INVESTMENT={"old": 800, "newer": 90, "new": 50}, VINTAGE=vintages)
    assert net.warnings() == ""
    assert net.over("CAPEX", 2019, 2020) == near(
        [100 + 900 * 0.045 + 100 * 0.05, 110 + 800 * 0.045 + 140 * 0.05]
    )


def test_a_period_past_2023_draws_a_warning(ledger):
    net = Books(ledger, "net", "at-econtrol-2019")
    net.period(2019, 6)
    assert "in force only to 2023" in net.warnings()
