"""Norway: RME's own caps, and the account worked by hand."""

from decimal import ROUND_HALF_UP

import pytest

from tests.projections.regimes.books import Books, near

COSTS = {
    "OPEX": {"local": "50m"},
    "CENS": {"local": 0},
    "DEPRECIATION": {"local": "50m"},
    "RAB": {"local": 0},
    "LOSSES": {"local": 0},
}


def test_all_83_caps_are_rmes_to_the_krone(examples):
    caps = [
        row for row in examples.reconcile() if row.operator.startswith("no-") and row.symbol == "REVENUE_CAP"
    ]
    assert len(caps) == 83
    assert [row.derived.quantize(1, ROUND_HALF_UP) for row in caps] == [row.printed for row in caps]


@pytest.fixture
def firm(ledger):
    """A sector of one, with a flat cap of 100m. The account bears 4%, and the reference rate is 10%."""
    books = Books(ledger, "firm", "no-rme")
    for series, level in (("wages", 100), ("cpi", 100), ("reference-rate", "10%"), ("nibor", "3.7%")):
        books.index(f"no-{series}", dict.fromkeys(range(2016, 2026), level))
    books.index("no-cost-forecast", dict.fromkeys(range(2016, 2026), "50m"))
    for year in range(2018, 2025):
        books.record("base-year-audit", year - 2, BASE_POWER_PRICE=0, **COSTS)
        books.period(year, 1, POWER_PRICE=0)
    return books


def test_an_over_recovery_beyond_a_quarter_bears_the_reference_rate(firm):
    firm.report(2018, REVENUE="170m", OUTAGE_COST="10m", UPSTREAM_COST="20m")
    # 60m over; the limit is a quarter of 120m, which the mean balance only reaches in the first year.
    assert firm("ACCOUNT_CLOSING", 2018) == near(60e6 * 1.02)
    assert firm("ACCOUNT_CLOSING", 2019) == near(61.2e6 + 25e6 * 0.04 + 36.2e6 * 0.10)


def test_an_under_recovery_beyond_a_quarter_is_written_off(firm):
    firm.report(2018, REVENUE="60m")
    assert (firm("WRITE_OFF", 2018), firm("ACCOUNT_CLOSING", 2018)) == near((40.8e6 - 25e6, -25e6))
    assert firm("WRITE_OFF", 2019) == near(1e6)  # its interest is beyond the limit too
    assert firm("ACCOUNT_CLOSING", 2024) == near(0)


def test_what_a_chosen_settlement_leaves_stays_owed(firm):
    firm.report(2018, REVENUE="90m")
    firm.update(2020, SETTLEMENT="4m")
    left = 10.2e6 * 1.04**2 - 4e6 * 1.02
    assert (firm("REVENUE", 2020), firm("ACCOUNT_CLOSING", 2020)) == near((104e6, -left))
    assert (firm("REVENUE_TARGET", 2022), firm("ACCOUNT_CLOSING", 2022)) == near(
        (100e6 + left * 1.04**2 / 1.02, 0)
    )


@pytest.mark.parametrize(("difference", "returned"), [("timing", 5e6 * 1.04**2), ("discretion", 0)])
def test_a_determined_cap_reaches_the_account(firm, difference, returned):
    firm.record("determination", 2018, REVENUE_CAP="95m", difference=difference)
    assert firm.over("REVENUE_TARGET", 2018, 2021) == near([95e6, 100e6, 100e6 + returned, 100e6])


def test_one_company_is_not_taken_for_the_sector(ledger):
    alone = Books(ledger, "alone", "no-rme")
    alone.index("no-cost-forecast", {2024: "12bn"})
    alone.index("no-reference-rate", {2024: "10%", 2025: "10%", 2026: 0})
    assets = {"RAB": {"local": "200m"}, "RAB_WITH_GRANTS": {"local": "300m"}}
    alone.record("base-year-audit", 2024, BASE_POWER_PRICE=0, **COSTS | assets)
    alone.period(2026, 1, POWER_PRICE=0, WAGE_GROWTH=1, PRICE_GROWTH=1, SCORE={"local": "0.9"})
    assert "SECTOR_RAB" in " ".join(alone.figure("REVENUE_CAP", 2026).missing)
    totals = {"SECTOR_RAB": "100bn", "SECTOR_EXCESS": "40m", "SECTOR_ACTUAL_COST": "11bn"}
    alone.update(2026, SECTOR_SHORTFALL={"local": "1bn"}, SECTOR_BENCHMARKED_RAB={"local": "60bn"}, **totals)
    assert alone("REVENUE_CAP", 2026) == near(30e6 + 0.7 * (90e6 + 5e6) - (40e6 + 210e6) / 500)
