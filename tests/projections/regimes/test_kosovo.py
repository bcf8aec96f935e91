"""Each Kosovo licensee on its own."""

from datetime import date, timedelta

import pytest

from tests.projections.regimes.books import Books, near

BLOCKS = {"S": "10%", "E": 0, "OPMC_FIRST": 500, "DEPC_FORECAST": 100, "RTNC_FORECAST": 200, "WACC": "10%"}
SUPPLY = {"RETR": 60, "WHCC": 20, "GENC": 700, "IMPC": 200, "EXPR": 100, "IMBC": 40, "LOSS_SALES": 90}


def licensee(ledger, rulebook="xk-ero-dso", **period):
    """Interest of 10% and no inflation. A network's MAR is 1000, of which losses are 200."""
    books = Books(ledger, "net", rulebook)
    books.period(2013, 5, ref="review", **BLOCKS | period)
    losses = {} if rulebook == "xk-ero-generator" else {"LSSA": "10%", "REUE": 100, "WHEA": 20}
    for year in range(2013, 2020):
        books.update(year, HICP=0, EURIBOR=0, **losses)
    return books


def supplier(ledger, rulebook="xk-ero-pes"):
    books = Books(ledger, "pes", rulebook)
    for first, margin in ((2013, "3%"), (2015, "2%")):
        books.period(first, 2, S="12%", RETM=margin, BDTA="4%", EXPF="90%", IMBF="50%")
    for year in range(2013, 2017):
        books.update(year, EURIBOR=0, OTHER_NON_TARIFF=10, **SUPPLY)
        books.record("pass-through", year, PSTC={"duos": 250, "tuos": 50})
    return books


def schedule_1(whpc=20 + 700 + 200 - 90 + 20, margin=0.03, krev=0.0):
    working_capital = 0.12 * (60 + whpc + 300 - 100) / 12
    return (60 + working_capital + whpc * (1 + margin) + 300 - 100 + krev) / 0.96


def test_etr10_by_its_own_formulas(examples):
    keds = Books(examples, "keds")
    opmc = 26.21e6 * 1.0021 * 0.95
    lssc = 0.2063 * 4_027_080 * 34.01 + (28.94e6 - 27.64e6) * 1.1487
    krev = (75.59e6 - 71.46e6) * 1.1487
    assert [keds(line, 2016) for line in ("I", "OPMC", "DEPC", "RTNC", "LSSC", "KREV", "MAR")] == near(
        [0.1487, opmc, 8.75e6, 14.22e6, lssc, krev, opmc + 8.75e6 + 14.22e6 + lssc - 5.33e6 + krev]
    )


def test_every_year_of_a_period_and_the_step_into_the_next(ledger):
    net = licensee(ledger, E="5%", LICC=3)
    for year in range(2013, 2018):
        net.update(year, HICP="2%", UNREGULATED=8)
    net.report(2017, ARR=900, LSSC_OUTTURN=210)
    net.period(2018, 2, **BLOCKS | {"OPMC_FIRST": 450, "S": "5%"})
    capital = [300 * (1 - 0.02**k) / 0.98 for k in range(1, 6)]  # 300, then 300 + 2% of the year before
    caps = [500 * (1.02 * 0.95) ** n + capital[n] + 200 + 3 - 8 for n in range(5)]
    assert net.over("MAR", 2013, 2019) == near([*caps, 950 + (caps[4] - 900 + 10) * 1.05, 950])


def test_the_true_up_of_losses_leaves_out_the_last_one_and_shares_the_excess(ledger):
    net = licensee(ledger, LSSF="25%")
    net.report(2013, LSSC_OUTTURN=220, LSAC=260)
    net.report(2014, LSSC_OUTTURN=200, LSAC=200)
    assert net.over("LSSC", 2013, 2015) == near([200, 200 + 20 * 1.1 + (220 - 260) * 0.25, 200])


@pytest.mark.parametrize(
    ("rulebook", "mar"), [("xk-ero-dso", 1000), ("xk-ero-tso", 1000), ("xk-ero-generator", 800)]
)
def test_a_shortfall_and_drift_are_each_settled_once(ledger, rulebook, mar):
    net = licensee(ledger, rulebook)
    net.report(2013, ARR=mar - 50)
    net.determine(2013)
    net.determine(2014)
    net.record("pass-through", 2013, PASS_THROUGH=20)
    assert net.over("MAR", 2013, 2017) == near([mar, mar + 55, mar + 20 * 1.21, mar, mar])
    assert net.over("SHORTFALL_CLOSING", 2013, 2015) == near([50 + 20, 20 * 1.1, 0])


def test_inflation_and_euribor_come_from_series_unless_recorded(ledger):
    net = Books(ledger, "net", "xk-ero-dso")
    net.period(2014, 2, **BLOCKS)
    net.index("ea-hicp", {"2013": 100, "2014": 103})
    net.index("euribor", {"2015-01": "9%", "2015-02": "0.25%"})
    assert (net("OPMC", 2015), net("I", 2015)) == near((515, 0.1025))


def test_capital_costs_come_from_the_indexed_asset_base_unless_recorded(examples):
    generator = Books(examples, "generator")
    depreciation = (200e6 + 10e6) / 20 * 1.004
    assert generator.over("DEPC", 2014, 2015) == near([10e6, depreciation])
    assert generator.over("RTNC", 2014, 2015) == near([20e6, 0.1 * (200e6 * 1.004 - depreciation)])


def test_profiled_capital_costs_follow_table_4(ledger):
    net = licensee(ledger, PROFILED=1, P="-3%")
    net.update(2013, HICP="2%")
    assert net.over("DEPC", 2013, 2015) == near([100, 100 * 1.02 * 1.03, 100 * 1.02 * 1.03**2])
    assert net("RTNC", 2014) == near(200 * 1.02 * 1.03)


def test_the_solved_profiling_factor_keeps_the_present_value(examples):
    solved = examples.solve("transmission", "P@2015", "PROFILE_GAP", 2015)
    assert float(solved.value) == near(1 - (11e6 * 0.004 + 12.1e6) / (11e6 * 1.004))


def test_profiling_is_measured_against_what_each_line_would_be_without_it(ledger):
    net = Books(ledger, "net", "xk-ero-dso")
    net.period(2013, 2, PROFILED=1, P=0, WACC="10%", DEPC_FORECAST=100)
    net.update(2013, HICP="2%", RAB=2000)
    net.update(2014, RAB=2000)
    # Only the recorded depreciation would be indexed, not the return on the asset base.
    assert net("PROFILE_GAP", 2014) == near((300 * 1.02 - (102 + 200)) / 1.21)


def test_duos_charges_allocate_by_level_and_recover_exactly_the_mar(ledger):
    net = licensee(ledger, FIXED_OPMC_SHARE="60%", COMMERCIAL_LOSS_RATE={"35kv": "3%", "10kv": "5%"})
    net.report(2013, ARR=900)
    billed = {"35kv": 100, "10kv": 200, "0.4kv": 700}
    net.update(
        2014,
        BILLED_ENERGY=billed,
        PEAK_LOAD={"35kv": 5, "10kv": 15, "0.4kv": 80},
        TECHNICAL_LOSSES={"35kv": 10, "10kv": 18, "0.4kv": 32},
        COMMERCIAL_LOSSES=40,
    )
    fixed, variable, per_mwh_lost = 300 + 0.6 * 500, 0.4 * 500 + 110, 200 / 100
    charges = [net(f"DUOS_CHARGE/{level}", 2014) for level in billed]
    assert charges == near(
        [
            (0.05 * fixed + 0.1 * variable + (1 + 3) * per_mwh_lost) / 100,
            (0.15 * fixed + 0.2 * variable + (2 + 4 + 10) * per_mwh_lost) / 200,
            (0.80 * fixed + 0.7 * variable + (7 + 14 + 32 + 27) * per_mwh_lost) / 700,
        ]
    )
    assert net("DUOS_REVENUE", 2014) == near(1110)

    net.determine(2014, MAR=1200)
    assert net("DUOS_REVENUE", 2014) == near(1200)
    assert net.outcomes("CHARGES_RECOVER_MAR") == {2014: "pass"}
    net.determine(2014, DUOS_CHARGE={"35kv": 5})
    assert net.outcomes("CHARGES_RECOVER_MAR") == {2014: "breach"}


def test_table_6_of_the_duos_review(ledger):
    net = licensee(ledger)
    # The review omits billed energy. These shares are worked back from its first two allocations.
    billed = {"35kv": 10_438, "10kv": 67_559, "0.4kv": 922_003}
    losses = {"35kv": 33_148, "10kv": 12_232 + 162_022, "0.4kv": 61_276 + 498_298}
    net.update(2013, BILLED_ENERGY=billed, TECHNICAL_LOSSES=losses)
    assert [round(net(f"TECHNICAL_ALLOCATED/{level}", 2013)) for level in billed] == [346, 14_136, 752_494]


def test_the_published_transmission_charges(examples):
    kostt = Books(examples, "kostt")
    printed = {
        "SO_CHARGE_GENERATION_D": 0.192,
        "SO_CHARGE_SUPPLY": 0.449,
        "MO_CHARGE_GENERATION": 0.030,
        "MO_CHARGE_SUPPLY": 0.028,
        "TUOS_HV": 6.509,
        "TUOS_110": 12.732,
    }
    assert {symbol: round(kostt(symbol, 2014), 3) for symbol in printed} == printed


def test_transmission_charges_recover_the_mar_and_spare_small_generators_the_losses(ledger):
    tso = licensee(ledger, "xk-ero-tso", HV_SHARE="40%")
    volumes = {"GENERATION_T": 80, "GENERATION_D": 20, "INFLOW": 120, "PEAK_HV": 10, "PEAK_110": 90}
    tso.update(2013, SO_OWN_COST=100, ANCILLARY=40, MO_COST=60, **volumes)
    assert tso("SO_CHARGE_GENERATION_D", 2013) == near(50 / 100)
    assert tso("SO_CHARGE_GENERATION_T", 2013) == near(50 / 100 + 120 / 80)
    paid_on = {
        "SO_CHARGE_GENERATION_T": 80,
        "SO_CHARGE_GENERATION_D": 20,
        "SO_CHARGE_SUPPLY": 120,
        "MO_CHARGE_GENERATION": 100,
        "MO_CHARGE_SUPPLY": 120,
        "TUOS_HV": 10,
        "TUOS_110": 90,
    }
    assert sum(tso(charge, 2013) * volume for charge, volume in paid_on.items()) == near(1000)


def test_schedule_1_through_two_periods(ledger):
    pes = supplier(ledger)
    pes.report(2014, ARR=1100, WHPC_ACTUAL=880)
    pes.update(2016, EXPORT_PENALTY=9)
    third = schedule_1(850 + 30 * 1.12, margin=0.02, krev=(schedule_1() - 1100) * 1.12)
    assert pes.over("MAR", 2013, 2016) == near(
        [schedule_1(), schedule_1(), third, schedule_1(margin=0.02) - 9]
    )


@pytest.mark.parametrize("rulebook", ["xk-ero-pes", "xk-ero-pes-2011"])
def test_the_suppliers_drift_is_settled_once_and_grossed_up_like_krev(ledger, rulebook):
    pes = supplier(ledger, rulebook)
    before = pes.over("MAR", 2013, 2016)
    pes.determine(2013)
    pes.update(2013, RETR=72)
    drift = 12 * (1 + 0.12 / 12) / 0.96
    moves = [after - then for after, then in zip(pes.over("MAR", 2013, 2016), before, strict=True)]
    assert moves == near([0, drift * 1.12 / 0.96, 0, 0])


def test_a_rule_change_takes_losses_and_the_margin_out_of_the_wholesale_cost(ledger):
    pes = supplier(ledger, "xk-ero-pes-2011")
    pes.record("rule-change", 2014, rulebook="xk-ero-pes")
    pes.report(2013, ARR=1100)
    whpc = (850 - 90) * 1.03
    old = (60 + 0.01 * (60 + whpc + 300 - 10) + whpc + 300 - 10) / 0.96
    assert pes.over("WHPC", 2013, 2014) == near([whpc, 850])
    assert pes.over("MAR", 2013, 2014) == near([old, schedule_1(krev=(old - 1100) * 1.12)])


def test_article_17_and_average_tariffs(ledger):
    pes = supplier(ledger)
    pes.update(
        2013,
        CUSTOMERS={"home": 60, "shop": 10},
        UNREGULATED_CUSTOMERS={"mine": 1},
        CUSTOMER_WEIGHT={"shop": 3, "mine": 10},
        SALES={"home": 50, "shop": 30},
        UNREGULATED_SALES=20,
        SUPPLY_WEIGHT={"shop": "0.5"},
    )
    whpc, non_tariff = 0.8 * 850, 10 + 0.8 * 90
    retail = (60 + 0.01 * (60 + 850 + 300 / 0.8 - 10 - 90)) * 90 / 100  # on the whole business
    mar = (retail + whpc * 1.03 + 300 - non_tariff) / 0.96
    home, shop = pes("AVERAGE_TARIFF/home", 2013), pes("AVERAGE_TARIFF/shop", 2013)
    assert pes("MAR", 2013) == near(mar)
    assert home == near((retail * 60 / 90 + (mar - retail) * 50 / 65) / 50)
    assert home * 50 + shop * 30 == near(mar)


def test_tariffs_are_tested_against_the_mar(ledger):
    net = licensee(ledger)
    net.record("tariff", 2013, PRICE={"energy": 1}, QUANTITY={"energy": 1000})
    net.record("tariff", 2014, PRICE={"energy": 1}, QUANTITY={"energy": 1001})
    assert net.outcomes("WITHIN_CAP") == {2013: "pass", 2014: "breach"}


FILINGS = ("IMPORTS_PROPOSAL", "IMPORTS_DECISION", "RETAIL_PROPOSAL", "RETAIL_DECISION", "MAR_PROPOSAL")


def filings(ledger, year, **options):
    found = {f.symbol: f for f in ledger.status("supplier", **options) if f.year == year and f.due}
    return [found[name] for name in FILINGS]


def test_filings_are_due_80_60_50_40_and_20_business_days_before_april(examples):
    # Counted back from Friday 1 April 2016 over weekends and the public holidays on weekdays:
    # 28 March (Easter Monday), 17 February, 7 January, 4 January (for Saturday the 2nd), 1 January
    # and 25 December.
    off = {date(2016, 3, 28), date(2016, 2, 17), *(date(2016, 1, n) for n in (7, 4, 1)), date(2015, 12, 25)}
    days = (date(2016, 4, 1) - timedelta(days=n) for n in range(1, 140))
    working = [day for day in days if day.weekday() < 5 and day not in off]
    assert working[19] == date(2016, 3, 3)
    assert [f.due for f in filings(examples, 2016)] == [working[n - 1] for n in (80, 60, 50, 40, 20)]
    # A day off in mid-February moves all but the last.
    moved = filings(examples, 2016, holidays=["2016-02-18"])
    assert [f.due for f in moved] == [working[n - 1] for n in (81, 61, 51, 41, 20)]


def test_a_filing_is_met_due_or_overdue(examples):
    then = examples.at(as_of="2016-01-25")
    assert [f.kind for f in filings(then, 2016)] == ["overdue"] * 3 + ["due"] * 2
    assert [f.kind for f in filings(then, 2015)] == ["met"] * 4 + ["overdue"]


def test_a_review_of_input_values_starts_120_business_days_before_april(examples):
    off = {date(2016, 3, 28), date(2016, 2, 17), *(date(2016, 1, n) for n in (7, 4, 1)), date(2015, 12, 25)}
    days = (date(2016, 4, 1) - timedelta(days=n) for n in range(1, 200))
    working = [day for day in days if day.weekday() < 5 and day not in off]
    found = [(f.year, f.due) for f in examples.status("supplier") if f.symbol == "INPUT_VALUES_REVIEW"]
    assert found == [(2016, working[119])]
