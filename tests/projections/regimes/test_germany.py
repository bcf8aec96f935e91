from datetime import date

import pytest

from tests.projections.regimes.books import Books, near


def network(ledger, **period):
    """A cap of 1000 in every year from 2014 to 2023, unless the period says otherwise."""
    books = Books(ledger, "net", "de-aregv")
    books.index("de-vpi", {str(year): 100 for year in range(2011, 2022)})
    for first in (2014, 2019):
        books.record("base-year-audit", first - 3, ref=f"audit-{first}", COST=1000, CPNC=200)
        books.period(first, 5, base_year=first - 3, **{"EFFICIENCY": "100%", "PF": 0} | period)
    return books


def annuity(balance, rate, lag):
    """Three level amounts, each paid through its year, that are worth the balance."""
    return balance / sum((1 + rate / 2) / (1 + rate) ** (lag + n) for n in range(3))


def test_the_case_studys_dso_b(examples):
    b = Books(examples, "dso-b")
    lines = ("TOTAL_COST", "COST_BLOCK", "CTNC", "CC", "D", "PRICE_FACTOR", "RC")
    assert [b(line, 2019) for line in lines] == near([2000, 1200, 1080, 120, 0.2, 1.005, 2081.88])
    assert b.over("RC", 2019, 2023) == near(
        [800 + (1080 + (1 - k / 5) * 120) * (1.01 - (1.005**k - 1)) + 200 - 100 for k in range(1, 6)]
    )


def test_the_case_studys_dso_a_gives_its_printed_cap_only_from_the_misprinted_total(demo):
    a = Books(demo, "dso-a")
    assert a("RC", 2019) == near(1000 + 1550 * 1.005 + 100 + 50 + 100)
    a.determine(2019, TOTAL_COST=2650)
    assert a("RC", 2019) == near(2908.25)


def test_the_capital_cost_deduction_and_the_index_of_two_years_before(examples):
    block = 48e6 - 14e6 - 1.2e6
    indexed = (block * 0.934 + 3 / 5 * block * 0.066) * (98.1 / 95.0 - (1.009**2 - 1))
    assert Books(examples, "stadtwerk")("RC", 2020) == near(14.5e6 + indexed + 1.5e6 - 40e3 + 0.2e6)


def test_a_new_period_starts_from_its_own_audit(ledger):
    net = network(ledger, EFFICIENCY="90%", PF="1%")
    net.correct("audit-2019", COST=1500, CPNC=300, CPI=80)
    assert net("RC", 2018) == near(200 + 720 * (1 - (1.01**5 - 1)))
    assert net("RC", 2019) == near(300 + (1080 + 0.8 * 120) * (100 / 80 - 0.01))


def test_efficiency_has_a_floor_of_sixty_per_cent(ledger):
    assert network(ledger, EFFICIENCY="45%")("RC", 2018) == near(200 + 800 * 0.6)


@pytest.mark.parametrize(("claimed", "allowed", "outcome"), [(30, 30, "pass"), (70, 0.05 * 800, "notice")])
def test_the_bonus_is_limited_and_spread_over_the_period(ledger, claimed, allowed, outcome):
    net = network(ledger, EFFICIENCY="104%", BONUS=claimed)
    assert net.over("RC", 2014, 2018) == near([1000 + allowed / 5] * 5)
    assert net.outcomes("BONUS_LIMIT")[2014] == outcome
    assert net.outcomes("BONUS_EARNED")[2014] == "pass"


def test_a_bonus_for_an_inefficient_operator_draws_a_notice(ledger):
    assert network(ledger, EFFICIENCY="90%", BONUS=10).outcomes("BONUS_EARNED")[2014] == "notice"


@pytest.mark.parametrize("lag", [2, 3])
def test_a_years_balance_is_cleared_by_three_annuities_across_periods(ledger, lag):
    net = network(ledger, SETTLEMENT_LAG=lag)
    net.update(2016, INTEREST="4%", CM=10, VC=5)
    net.report(2016, REVENUE=915, CPNC_ACTUAL=230, VC_ACTUAL=9, CM_ACTUAL=6)
    booked = (1015 - 915) + (230 - 200) + (9 - 5) + (6 - 10)
    due = annuity(booked * 1.02, 0.04, lag)
    assert net.over("ACCOUNT_CLOSING", 2016, 2017) == near([booked * 1.02, booked * 1.02 * 1.04])
    assert net.over("RC", 2017, 2022) == near([1000] * (lag - 1) + [1000 + due] * 3 + [1000] * (4 - lag))
    assert net("ACCOUNT_CLOSING", 2018 + lag) == near(0)


def test_each_years_balance_keeps_its_own_rate(ledger):
    net = network(ledger, SETTLEMENT_LAG=3)
    for year, rate, revenue in ((2014, "2%", 900), (2015, "6%", 1040)):
        net.update(year, INTEREST=rate)
        net.report(year, REVENUE=revenue)
    under, over = annuity(100 * 1.01, 0.02, 3), annuity(-40 * 1.03, 0.06, 3)
    assert net.over("A", 2017, 2021) == near([under, under + over, under + over, over, 0])
    assert net("ACCOUNT_CLOSING", 2020) == near(0)


def test_drift_is_booked_before_the_years_report_is_in(ledger):
    net = network(ledger, INTEREST="4%", SETTLEMENT_LAG=3)
    net.determine(2014)
    net.update(2014, Q=50)
    assert net("ACCOUNT_CLOSING", 2014) == 51
    net.report(2014, REVENUE=1000)
    due = annuity(50 * 1.02, 0.04, 3)
    assert net.over("RC", 2014, 2023) == near([1000] * 3 + [1000 + due] * 3 + [1000] * 4)


def test_an_opening_balance_is_settled_like_a_years_own(ledger):
    net = network(ledger, INTEREST="4%", SETTLEMENT_LAG=3)
    net.determine(2014, ACCOUNT_OPENING=100)
    assert net("A", 2017) == near(annuity(104, 0.04, 3))
    assert net("ACCOUNT_CLOSING", 2019) == near(0)


def test_tariffs_and_the_ordinances_expiry_are_checked(ledger):
    net = network(ledger)
    net.period(2024, 6, base_year=2021)
    net.record("tariff", 2014, PRICE={"energy": 2}, QUANTITY={"energy": 500})
    net.record("tariff", 2015, PRICE={"energy": 2}, QUANTITY={"energy": 501})
    assert net.outcomes("WITHIN_CAP") == {2014: "pass", 2015: "breach"}
    assert net.outcomes("IN_FORCE") == {2018: "pass", 2023: "pass", 2029: "breach"}


@pytest.mark.parametrize(("today", "kind"), [("2024-12-31", "due"), ("2025-01-01", "overdue")])
def test_the_account_is_due_on_31_december_of_the_next_year(examples, today, kind):
    found = examples.at(as_of=today).status("stadtwerk")
    due = {f.year: (f.kind, f.due) for f in found if f.symbol == "ACCOUNT_APPLICATION"}
    assert (due[2022], due[2023]) == (("met", date(2023, 12, 31)), (kind, date(2024, 12, 31)))


@pytest.mark.parametrize(
    ("period", "fifth", "sixth"), [({"EFFICIENCY": "90%"}, 920, 920), ({"BONUS": 30}, 1006, 1000)]
)
def test_an_extended_period_removes_no_more_inefficiency_and_pays_no_more_bonus(ledger, period, fifth, sixth):
    net = network(ledger, **period)
    net.index("de-vpi", {"2022": 100})
    net.period(2019, 6, decided_on="2025-07-01")
    assert net.over("RC", 2023, 2024) == near([fifth, sixth])
