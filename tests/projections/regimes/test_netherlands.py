import pytest

from tests.projections.regimes.books import Books, near

FIRMS = ("nl-a", "nl-b", "nl-c")
INCOME = (150_000, 223_000, 590_000)
G10 = (100 * 200 + 300 * 110 + 500 * 140) / 900
OUTPUT = (
    82.5 * 1000 + 120 * 200 + G10 * 100,
    82.5 * 2000 + 120 * 300 + G10 * 300,
    82.5 * 5000 + 120 * 1000 + G10 * 500,
)
# At the 3% that the case study states.
COST = (
    (60_000 + 900_000 / 40 + 27_000) * 1.01,
    (180_000 + 1_000_000 / 39 + 30_000) * 1.01,
    (200_000 + 4_000_000 / 42 + 120_000) * 1.01,
)


def x_factors(sector_cost):
    efficient = [output * sector_cost / sum(OUTPUT) for output in OUTPUT]
    return [1 - (cost / income) ** (1 / 5) for cost, income in zip(efficient, INCOME, strict=True)]


def each(ledger, symbol):
    return [Books(ledger, firm)(symbol, 2017) for firm in FIRMS]


@pytest.fixture
def pair(ledger):
    """Twins whose costs equal their income of 1000, with no inflation and a 10% WACC."""
    a = Books(ledger, "a", "nl-acm-yardstick", group="gas")
    b = Books(ledger, "b", "nl-acm-yardstick", group="gas", beside=a)
    for firm in (a, b):
        audit = {"OPEX": 800, "RAB": 1000, "LIFE": 10, "VOLUME": {"g4": 100}}
        firm.record("base-year-audit", 2015, ref=f"audit-{firm.operator}", **audit)
        firm.record("tariff", 2016, PRICE={"g4": 10})
        firm.update(2016, CPI=0)
        firm.period(2017, 5, base_year=2015, WACC="10%", CPI=0)
    return a, b


def test_the_case_study_by_its_own_formulas(examples):
    assert each(examples, "INCOME") == list(INCOME)
    assert each(examples, "OUTPUT") == near([120_167, 242_001, 600_835], within=2)
    assert each(examples, "COST") == near(list(COST))
    assert each(examples, "X") == near(x_factors(sum(COST)))


def test_the_printed_x_factors_follow_from_the_printed_unit_cost(demo):
    for firm in FIRMS:
        Books(demo, firm).determine(2017, UNIT_COST="0.921")
    assert [round(x, 4) for x in each(demo, "X")] == [0.0590, 0.0001, 0.0127]


def test_income_reaches_the_efficient_cost_in_the_last_year(examples):
    a, x = Books(examples, "nl-a"), x_factors(sum(COST))[0]
    assert a.over("ALLOWED_INCOME", 2017, 2021) == near(
        [150_000 * ((1 - x) * 1.01) ** k for k in range(1, 6)]
    )
    assert a("ALLOWED_INCOME", 2021) == near(OUTPUT[0] * sum(COST) / sum(OUTPUT) * 1.01**5)


def test_one_firms_audit_moves_every_x_factor(demo):
    demo.correct("audit-nl-c", {"OPEX": "300k"}, "Restated")
    assert each(demo, "X") == near(x_factors(sum(COST) + 100_000 * 1.01))


def test_a_shortfall_is_settled_two_years_on_at_the_nominal_wacc(examples):
    a, step = Books(examples, "nl-a"), (1 - x_factors(sum(COST))[0]) * 1.01
    settled = (150_000 * step - 136_000) * (1.03 * 1.01) ** 2
    assert a.over("REVENUE_CAP", 2019, 2020) == near([150_000 * step**3 + settled, 150_000 * step**4])
    assert a("ACCOUNT_CLOSING", 2019) == near(0)


def test_drift_caused_by_a_peer_is_settled_once(pair):
    a, b = pair
    a.determine(2017)
    b.correct("audit-b", OPEX=1000)
    step = (2200 / 2000) ** (1 / 5)
    late = (1000 * step - 1000) * 1.21
    assert a.over("REVENUE_CAP", 2017, 2021) == near(
        [1000, 1000 * step**2, 1000 * step**3 + late, 1000 * step**4, 1100]
    )


def test_the_next_period_starts_from_the_last_tariffs_and_may_add_a_category(pair):
    a, b = pair
    a.report(2020, REVENUE=1020)
    for firm, volume, price in (
        (a, {"g4": 100, "g6": 10}, {"g4": 12, "g6": 30}),
        (b, {"g4": 100}, {"g4": 8}),
    ):
        firm.record("base-year-audit", 2020, OPEX=950, RAB=1000, LIFE=10, VOLUME=volume)
        firm.record("tariff", 2021, PRICE=price)
        firm.period(2022, 3, base_year=2020, WACC="10%", CPI=0)
    # Weights are 10 and 30, so outputs are 1300 and 1000, and the sector's 2300 of costs is 1 a unit.
    step = (1300 / 1500) ** (1 / 3)
    assert a.over("REVENUE_CAP", 2022, 2024) == near([1500 * step - 20 * 1.21, 1500 * step**2, 1300])
    assert b("X", 2024) == near(1 - (1000 / 800) ** (1 / 3))


def test_checks(pair):
    a, _ = pair
    a.period(2022, 2)
    a.period(2024, 6)
    a.record("tariff", 2017, PRICE={"g4": 10}, QUANTITY={"g4": 100})
    a.record("tariff", 2018, PRICE={"g4": 11}, QUANTITY={"g4": 100})
    assert a.outcomes("WITHIN_CAP") == {2017: "pass", 2018: "breach"}
    assert a.outcomes("SHORTEST_PERIOD") == {2017: "pass", 2022: "breach", 2024: "pass"}
    assert a.outcomes("LONGEST_PERIOD") == {2017: "pass", 2022: "pass", 2024: "breach"}


def next_period(pair, price):
    """The same costs again. Firm a's last prices bring in 100 times `price`."""
    for firm, charged in zip(pair, (price, 10), strict=True):
        firm.record("base-year-audit", 2020, OPEX=800, RAB=1000, LIFE=10, VOLUME={"g4": 100, "g6": 0})
        firm.record("tariff", 2021, PRICE={"g4": charged})
        firm.period(2022, 3, base_year=2020, WACC="10%", CPI=0)


def test_one_offs_in_the_last_prices_are_not_the_next_periods_income(pair):
    a, _ = pair
    a.report(2019, REVENUE=900)
    a.record("pass-through", 2021, PASS_THROUGH=79)
    next_period(pair, 12)  # 1000, a settlement of 121 and the 79; the empty category needs no price
    assert a.over("REVENUE_CAP", 2022, 2024) == near([1000] * 3)


def test_a_cost_approved_after_the_last_cap_was_not_in_its_prices(pair):
    a, _ = pair
    a.determine(2021)
    a.record("pass-through", 2021, PASS_THROUGH=100)
    next_period(pair, 10)
    assert a.over("REVENUE_CAP", 2022, 2024) == near([1000, 1121, 1000])


def test_the_one_offs_in_the_prices_can_be_recorded(pair):
    a, _ = pair
    a.record("tariff", 2016, PRICE={"g4": 11}, ONE_OFFS=100)
    assert a("INCOME", 2017) == 1000


@pytest.mark.parametrize(("price", "warned"), [(10, True), (12, False)])
def test_prices_that_seem_to_lack_the_one_offs_draw_a_warning(pair, price, warned):
    a, _ = pair
    a.record("pass-through", 2021, PASS_THROUGH=200)
    next_period(pair, price)
    assert ("ONE_OFFS" in a.warnings()) == warned


@pytest.mark.parametrize(("share", "settled"), [("0%", 0), ("25%", 25)])
def test_revenue_differences_can_be_left_with_the_firm_while_a_late_cost_is_still_paid(pair, share, settled):
    a, _ = pair
    a.update(2017, REVENUE_SETTLED=share)
    a.determine(2017)
    a.report(2017, REVENUE=900)
    a.record("pass-through", 2017, PASS_THROUGH=10)
    assert a.over("REVENUE_CAP", 2018, 2020) == near([1000, 1000 + (settled + 10) * 1.21, 1000])


def test_an_extended_period_stays_at_the_efficient_cost_and_is_too_long(pair):
    a, b = pair
    b.correct("audit-b", OPEX=600)
    for firm in pair:
        firm.period(2017, 6, decided_on="2025-07-01")
    assert a.over("REVENUE_CAP", 2021, 2022) == near([900, 900])
    assert a.outcomes("LONGEST_PERIOD") == {2017: "breach"}
