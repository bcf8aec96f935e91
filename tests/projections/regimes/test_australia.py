from decimal import Decimal

import pytest

from tests.projections.regimes.books import Books, near

HALF = 1.1**0.5


@pytest.fixture
def flat(ledger):
    """No inflation and a 10% WACC, so that only the accounts move the cap."""
    books = Books(ledger, "net", "au-aer-2019")
    books.index("abs-cpi", {f"{year}-Q4": 100 for year in range(2017, 2024)})
    books.period(2019, 5, ref="review", AR=1000, X=0, WACC="10%", TX_AR_FIRST=100, TX_X=0)
    return books


@pytest.fixture
def priced(ledger):
    """The December quarters of Table 13.4."""
    books = Books(ledger, "net", "au-aer-2019")
    books.index("abs-cpi", {"2018-Q4": "112.1", "2019-Q4": "114.6", "2020-Q4": "117"})
    books.period(2019, 3, AR=2000, WACC="10%")
    return books


@pytest.mark.parametrize(
    ("symbol", "thousands"),
    [
        ("ACCOUNT_TAR", [43039, 41427, 44429]),
        ("DUOS_OPENING", [1737, 5656, 4778]),
        ("DUOS_OPENING_INTEREST", [87, 311, 287]),
        ("DUOS_FLOW", [3740, -1158, -4919]),
        ("DUOS_FLOW_INTEREST", [92, -31, -145]),
        ("DUOS_CLOSING", [5656, 4778, 0]),
        ("DPPC_PAID", [34365, 38734, 39200]),
        ("DPPC_OPENING_INTEREST", [8, 332, 148]),
        ("DPPC_FLOW", [5712, -3790, 36609 - 39200]),  # the table misprints the last as -2540
        ("DPPC_FLOW_INTEREST", [141, -103]),
        ("DPPC_CLOSING", [6028, 2467]),
        ("JSA_OPENING_INTEREST", [-3, -31, 98]),
        ("JSA_FLOW", [-495, 2162, -1676]),
        ("JSA_FLOW_INTEREST", [-12, 59, -50]),
        ("JSA_CLOSING", [-562, 1628, 0]),
    ],
)
def test_tables_13_1_to_13_3(examples, symbol, thousands):
    derived = Books(examples, "example-dnsp").over(symbol, 2017, 2016 + len(thousands))
    assert [round(amount / 1000) for amount in derived] == thousands


def test_every_year_of_a_period_and_the_step_into_the_next(ledger):
    net = Books(ledger, "net", "au-aer-2019")
    net.index("abs-cpi", {"2018-Q4": 100, "2019-Q4": 102, "2020-Q4": 105, "2021-Q4": 104, "2022-Q4": 110})
    net.period(2019, 5, AR=1000, X="1%", WACC="10%", TX_AR_FIRST=100, TX_X="2%")
    net.update(2019, S="1%")
    net.update(2021, X="-2%", S="-0.5%", I=3, B_OTHER=4)
    net.record("pass-through", 2021, C=20, TX_PT=7)
    net.record("pass-through", 2021, C=-5)
    net.period(2024, 5, AR=1200, WACC="6%", TX_AR_FIRST=130)
    net.report(2023, DUOS_REVENUE=1000)

    y1 = 1000 * 1.01
    y2 = y1 * 102 / 100 * 0.99
    y3 = y2 * 105 / 102 * 1.02 * 0.995
    y4 = y3 * 104 / 105 * 0.99
    y5 = y4 * 110 / 104 * 0.99
    true_up = (y5 - 1000) * HALF * 1.06**0.5
    assert net.over("TAR", 2019, 2024) == near([y1, y2, y3 + 3 + 4 + 15, y4, y5, 1200 + true_up])
    assert net.over("TX_MAR", 2019, 2024) == near(
        [100, 102 * 0.98, 105 * 0.98**2 + 7, 104 * 0.98**3, 110 * 0.98**4, 130]
    )


def test_an_over_recovery_is_returned_the_next_year_but_revenue_forgone_is_not_made_up(flat):
    flat.report(2019, DUOS_REVENUE=1050)
    flat.report(2021, DUOS_REVENUE=970, FORGONE=30)
    assert flat.over("TAR", 2019, 2022) == near([1000, 1000 - 50 * 1.1, 1000, 1000])
    assert flat.over("DUOS_CLOSING", 2019, 2022) == near([50 * HALF, 0, 0, 0])


@pytest.mark.parametrize("account", ["DPPC", "JSA"])
def test_the_pass_through_accounts_clear_in_the_next_year(flat, account):
    flat.report(2019, **{f"{account}_REVENUE": 90, f"{account}_PAYMENTS": {"a": 60, "b": 40}})
    flat.report(2020, "forecast", **{f"{account}_PAYMENTS": 100})
    assert flat(f"{account}_REVENUE", 2020) == near(100 + 10 * 1.1)
    assert flat.over(f"{account}_CLOSING", 2019, 2020) == near([-10 * HALF, 0])


@pytest.mark.parametrize("fixed", ["TAR", "AAR"])
def test_drift_is_settled_through_the_account(flat, fixed):
    flat.determine(2019, fixed)
    flat.determine(2020, fixed)
    flat.correct("review", AR=1010)
    caps = flat.over("TAR", 2019, 2023)
    assert caps[0] == 1000
    late = 10 * 1.1**2 + 10 * 1.1
    if fixed == "TAR":
        assert caps[1:] == near([1000, 1010 + late, 1010, 1010])
    else:  # later AARs build on the fixed one, so each year's 10 arrives a year late
        assert caps[1:] == near([1000 + 10 * 1.1] * 4)


def test_transmission_drift_is_paid_once_and_not_taken_back(flat):
    flat.determine(2019, "TX_MAR")
    flat.record("pass-through", 2019, TX_PT=10)
    assert flat.over("TX_MAR", 2019, 2023) == near([100, 111, 100, 100, 100])

    flat.determine(2020, "TX_MAR")
    flat.record("pass-through", 2019, TX_PT=5)
    assert flat.over("TX_MAR", 2019, 2023) == near([100, 111, 100 + 5 * 1.1**2, 100, 100])


def test_transmission_drift_in_a_fixed_part_arrives_a_year_late(flat):
    flat.determine(2019, "TX_AR")
    flat.correct("review", TX_AR_FIRST=110)
    assert flat.over("TX_MAR", 2019, 2022) == near([100, 111, 111, 111])


def test_transmission_can_start_in_the_middle_of_a_period(priced):
    priced.update(2021, TX_X="1%")
    priced.determine(2020, TX_AR=100)
    assert priced.over("TX_MAR", 2020, 2021) == near([100, 100 * 117 / 114.6 * 0.99])


@pytest.mark.parametrize(("x", "allowed"), [("3%", 1), ("-3%", 1.03)])
def test_side_constraints_ignore_a_positive_x_and_allow_for_b_and_c(priced, x, allowed):
    quantities = {"home/flat/fixed": 10, "home/flat/energy": 500, "works/demand/kw": 100}
    prices = {"home/flat/fixed": 50, "home/flat/energy": 1, "works/demand/kw": 10}
    priced.record("tariff", 2019, PRICE=prices, QUANTITY=quantities)
    priced.update(2020, X=x, B_OTHER=6)
    priced.record("pass-through", 2020, C=15)
    priced.record(
        "tariff",
        2020,
        PRICE=prices | {"home/flat/fixed": 65, "works/demand/kw": 8},
        QUANTITY=quantities | {"home/flat/energy": 600},
    )
    assert priced("SIDE_RATIO/home", 2020) == near((65 * 10 + 600) / (50 * 10 + 600))
    assert priced("SIDE_LIMIT", 2020) == near(114.6 / 112.1 * allowed * 1.02 + (6 + 15) / (1100 + 1000))
    assert priced.outcomes("SIDE_CONSTRAINT") == {(2020, "home"): "breach", (2020, "works"): "pass"}


def test_tariffs_are_tested_against_the_cap_and_stand_in_for_revenue(flat):
    flat.record("tariff", 2019, PRICE={"a/b/c": 10}, QUANTITY={"a/b/c": 100})
    flat.record("tariff", 2020, PRICE={"a/b/c": 10}, QUANTITY={"a/b/c": 101})
    assert flat.outcomes("WITHIN_CAP") == {2019: "pass", 2020: "breach"}
    assert flat.outcomes("DUOS_NEAR_ZERO") == {2019: "pass", 2020: "breach"}
    assert flat("TAR", 2021) == near(1000 - 10 * 1.1)


@pytest.mark.parametrize(("basis", "outcome"), [("actual", "pass"), ("estimate", "breach")])
def test_revenue_of_two_years_before_must_be_audited(flat, basis, outcome):
    flat.report(2019, basis, DUOS_REVENUE=1000)
    flat.report(2021, "forecast", DUOS_REVENUE=1000)
    assert flat.outcomes("AUDITED") == {2021: outcome}


@pytest.mark.parametrize(("price", "outcome"), [("25.49", "pass"), ("25.4899", "pass"), ("25.494", "breach")])
def test_tables_13_4_and_13_5(ledger, price, outcome):
    net = Books(ledger, "net", "au-aer-2019")
    net.index("abs-cpi", {"2018-Q4": "112.1", "2019-Q4": "114.6"})
    net.period(2019, 2, CAP_FIRST={"test": "23.28"}, SERVICE_X={"test": "-7.125%"})
    net.record("tariff", 2020, SERVICE_PRICE={"test": price})
    assert net("CPI_CHANGE", 2020) == near(0.0223015165031222, within=1e-15)
    assert net.figure("PRICE_CAP/test", 2020).value == Decimal("25.49")
    assert net.outcomes("WITHIN_PRICE_CAP") == {(2020, "test"): outcome}


def test_price_caps_round_half_up_each_year_and_labour_rates_do_not(ledger):
    net = Books(ledger, "net", "au-aer-2019")
    net.index("abs-cpi", {"2018-Q4": 100, "2019-Q4": 100, "2020-Q4": 200})
    net.period(
        2019,
        3,
        CAP_FIRST={"lamp": "2.24"},
        LABOUR_RATE_FIRST={"crew": "100.01"},
        SERVICE_X={"lamp": 0, "crew": "-1%"},
    )
    net.update(2020, SERVICE_ADJUSTMENT={"lamp": "0.005"})
    job = "crew/pole"
    net.record("tariff", 2021, LABOUR_HOURS={job: 3}, CONTRACTOR_SERVICES={job: 40}, MATERIALS={job: 7})
    assert net.over("PRICE_CAP/lamp", 2019, 2021) == [2.24, 2.25, 4.50]  # unrounded, the last is 4.49
    assert net.over("DAILY_CAP/lamp", 2019, 2020) == near([2.24 / 366, 2.25 / 365])
    assert net(f"QUOTED_PRICE/{job}", 2021) == near(3 * 100.01 * 1.01 * 2 * 1.01 + 40 + 7)


@pytest.mark.parametrize(("decided", "later"), [("2020-06-30", 100), ("2020-07-01", 100 + 10 * 1.1)])
def test_a_transmission_mar_raised_after_its_year_is_still_to_be_billed(ledger, decided, later):
    net = Books(ledger, "net", "au-aer-2019")
    net.index("abs-cpi", {f"{year}-Q4": 100 for year in range(2018, 2021)}, decided_on="2019-01-30")
    net.period(2019, 3, decided_on="2019-04-30", TX_AR_FIRST=100, TX_X=0, WACC="10%")
    net.record("determination", 2019, decided_on="2019-05-01", TX_MAR=100)
    net.record("determination", 2019, decided_on=decided, difference="discretion", TX_MAR=110)
    assert net.over("TX_MAR", 2019, 2021) == near([110, later, 100])


@pytest.mark.parametrize(
    ("forfeits", "last", "opening"),
    [(1, 1020, 0), (0, 1020, (-50 * 1.1 + 20) * HALF), (1, 1060, (-50 * 1.1 + 60) * HALF)],
)
def test_note_a_forfeits_an_under_recovery_of_the_period_as_a_whole(ledger, forfeits, last, opening):
    net = Books(ledger, "net", "au-aer-2019")
    net.index("abs-cpi", {f"{year}-Q4": 100 for year in range(2013, 2019)})
    net.period(2014, 5, AR=1000, X=0, WACC="10%", FORFEITS_2014_19=forfeits)
    net.period(2019, 1, AR=1000, WACC="10%")
    net.report(2017, DUOS_REVENUE=950)
    net.report(2018, DUOS_REVENUE=last)
    assert (net("DUOS_OPENING", 2019), net("TAR", 2019)) == near((opening, 1000 - opening * HALF))
