import pytest

from tests.projections.regimes.books import Books, near


@pytest.fixture
def tso(ledger):
    """A level cap of 1000 from 2005 to 2009, whose corrections bear 10%."""
    books = Books(ledger, "tso", "ro-anre-tso")
    plan = {"OPEX_NONCON": 40, "CON": 30, "CBT": 20, "VOLUME": 1000, "LOSS_CAP": "2%", "LOSS_PRICE": 5}
    books.period(2005, 5, R_REFERENCE=1000, X=0, IPC=0, WACC="10%", CC_REFERENCE=100, CC_X=0, **plan)
    return books


def test_the_papers_study_case(examples):
    tso = Books(examples, "ro-tso")
    assert [round(cost) for cost in tso.over("CC_FORECAST", 2005, 2007)] == [99, 98, 97]
    assert [round(gain) for gain in tso.over("CC_GAIN", 2005, 2007)] == [5, 14, 8]
    assert tso("CC_X_NEXT", 2007) == near(0.8 * (3 - 94 / 100 - 84 / 94 - 89 / 84) / 3)
    assert tso("CC_REFERENCE_NEXT", 2007) == near((100 * 0.99**3 + 89) / 2)  # the paper prints 101


def test_every_year_of_the_demo_and_the_step_into_the_next_period(examples):
    tso = Books(examples, "ro-tso")
    smoothed = [260 * 1.07 * 0.99, 260 * 1.07 * 1.058 * 0.99**2, 260 * 1.07 * 1.058 * 1.037 * 0.99**3]
    first = smoothed[0]
    second = smoothed[1] + ((first - 287) + (3 - 8) + (7.5 - 6) - 8) * 1.07
    third = smoothed[2] + (second - 261) * 1.07

    depreciation = [32, 32 + 45 / 40, 32 + 100 / 40]
    actual = [800 + 45 - 32, 800 + 100 - sum(depreciation[:2]), 800 + 162 - sum(depreciation)]
    missed = [0.07 * (actual[n] - (800 + 26 * (n + 1))) + depreciation[n] - 34 for n in range(3)]
    kr_p = (missed[0] * 1.07**2 + missed[1] * 1.07 + missed[2]) * 1.075
    step = 1.04 * 0.99
    fourth = smoothed[2] * step + (third - 298) * 1.075 + kr_p
    assert tso.over("R_CAP", 2005, 2010) == near(
        [first, second, third, fourth, smoothed[2] * step**2, smoothed[2] * step**3]
    )

    start = (100 * 0.99**3 + 89) / 2 * 1.07 * 1.058 * 1.037
    controllable = start * (1 - 0.8 * (3 - 94 / 100 - 84 / 94 - 89 / 84) / 3) * 1.04
    blocks = 0.075 * (actual[2] + 70 - 38) + 38 + controllable + 14 + 0.025 * 50 * 48 + 7 + 7
    assert tso("R_BLOCKS", 2008) == near(blocks)


def test_the_solved_x_makes_the_smoothed_revenues_worth_the_building_blocks(examples):
    tso = Books(examples, "ro-tso")
    x = float(examples.solve("ro-tso", "X@2008", "SMOOTHING_GAP", 2010).value)
    reference, blocks = 260 * 1.07 * 1.058 * 1.037 * 0.99**3, tso.over("R_BLOCKS", 2008, 2010)
    smoothed = sum(reference * (1.04 * (1 - x) / 1.075) ** k for k in (1, 2, 3))
    assert smoothed == near(sum(blocks[k - 1] / 1.075**k for k in (1, 2, 3)))


@pytest.mark.parametrize(
    ("reported", "difference"),
    [
        ({"REVENUE": 1044}, -44),
        ({"VOLUME_ACTUAL": 950}, 50),
        ({"CON_ACTUAL": 9}, -21),
        ({"CBT_ACTUAL": 26}, 6),
        ({"CA_ACTUAL": 32}, -32),
        ({"OPEX_NONCON_ACTUAL": 43}, 3),
    ],
)
def test_each_difference_enters_the_next_years_kr(tso, reported, difference):
    tso.report(2005, **reported)
    assert tso.over("R_CAP", 2005, 2007) == near([1000, 1000 + difference * 1.1, 1000])
    assert tso.over("ACCOUNT_CLOSING", 2005, 2006) == near([difference, 0])


@pytest.mark.parametrize(("lost", "outcome"), [(15, "pass"), (30, "notice")])
def test_losses_are_paid_on_the_capped_volume_whatever_was_lost(tso, lost, outcome):
    tso.report(2005, VOLUME_ACTUAL=1000, LOSS_VOLUME_ACTUAL=lost, LOSS_PRICE_ACTUAL=6)
    assert tso("KR", 2006) == near(20 * (6 - 5) * 1.1)
    assert tso.outcomes("LOSSES_WITHIN_CAP") == {2005: outcome}


def test_without_a_cap_the_whole_cost_of_losses_is_trued_up(ledger):
    tso = Books(ledger, "tso", "ro-anre-tso")
    tso.period(2005, 3, L=100)
    tso.report(2005, LOSS_VOLUME_ACTUAL=30, LOSS_PRICE_ACTUAL=6)
    assert tso("DIFFERENCE_L", 2005) == 30 * 6 - 100


@pytest.mark.parametrize("recorded_kr", [None, 7])
def test_drift_is_paid_once_whether_or_not_kr_is_recorded(tso, recorded_kr):
    tso.determine(2005)
    tso.update(2005, IPC="10%")
    if recorded_kr:
        tso.update(2006, KR=recorded_kr)
    second = 1100 + 100 * 1.1 + (recorded_kr or 0)
    assert tso.over("R_CAP", 2005, 2009) == near([1000, second, 1100, 1100, 1100])

    tso.determine(2006)
    tso.update(2005, IPC="12%")
    third = 1120 + 20 * 1.21 + 20 * 1.1
    assert tso.over("R_CAP", 2005, 2009) == near([1000, second, third, 1120, 1120])
    assert tso("ACCOUNT_CLOSING", 2007) == near(0)


def test_an_overspend_does_not_raise_the_next_starting_point(tso):
    tso.report(2009, CC_ACTUAL=120)
    assert tso("CC_REFERENCE_NEXT", 2009) == 100


def test_gains_are_shared_from_the_second_period_on(tso):
    tso.report(2006, CC_ACTUAL=80)
    tso.period(2010, 2, X=0, IPC="10%", WACC="10%", CC_X=0)
    tso.report(2010, CC_ACTUAL=90)
    tso.report(2011, CC_ACTUAL=104)
    tso.period(2012, 2, X=0, IPC=0, WACC="10%")
    shared = (10 * 1.1 - 4 * 1.21) / 2
    assert tso.over("R_CAP", 2010, 2013) == near([1100, 1210, 1210 - shared, 1210])


def test_tariffs_are_tested_against_the_cap(tso):
    tso.record("tariff", 2005, PRICE={"energy": 1}, QUANTITY={"energy": 1000})
    tso.record("tariff", 2006, PRICE={"energy": 1}, QUANTITY={"energy": 1001})
    assert tso.outcomes("WITHIN_CAP") == {2005: "pass", 2006: "breach"}


def test_overspending_earns_no_rising_allowance(tso):
    tso.report(2009, CC_ACTUAL=120)
    assert tso("CC_X_NEXT", 2009) == 0


@pytest.mark.parametrize(
    ("reported", "short", "status"),
    [
        ({}, [0, 0], "assumed"),
        ({2005: 60}, [40, 40], "assumed"),
        ({2006: 60}, [0, 40], "assumed"),
        ({2005: 100, 2006: 0}, [0, 100], "actual"),
    ],
)
def test_investment_not_yet_reported_is_on_plan(ledger, reported, short, status):
    tso = Books(ledger, "tso", "ro-anre-tso")
    plan = {"I_PLANNED": 100, "D_PLANNED": 50, "WACC": "10%", "ACCOUNT_RATE": 0}
    tso.period(2005, 2, **plan, ASSET_LIFE={"old": 10, "land": 200})
    tso.period(2007, 2, **plan)
    tso.record("investment", 2004, INVESTMENT={"old": 500})
    for year, amount in reported.items():
        tso.record("investment", year, INVESTMENT={"land": amount})
    # Only where both years are reported does 2005's investment add a depreciation, of 100 / 200.
    extra = 0.5 * (1 - 0.1) if len(reported) == 2 else 0
    assert tso("KR_P", 2007) == near(-0.1 * sum(short) + extra)
    assert tso.figure("KR_P", 2007).status == status
