"""Non-controllable costs by item, the simplified procedure, the bonus, and the base of the price index."""

from datetime import date

import pytest

from tests.projections.regimes.books import Books, near

ITEMS = {"no-3": 20, "no-4": 150, "no-8": 30, "no-9": 60}


def network(ledger, audit=None, index=None, **period):
    """Costs of 1000, of which 260 are non-controllable, with no inflation or interest."""
    books = Books(ledger, "net", "de-aregv")
    books.index("de-vpi", index or {str(year): 95 for year in range(2016, 2027)})
    books.record("base-year-audit", 2016, ref="audit", COST=1000, **audit or {"CPNC_ITEM": ITEMS})
    books.period(2019, 10, base_year=2016, **{"EFFICIENCY": "100%", "PF": 0, "INTEREST": 0} | period)
    return books


@pytest.mark.parametrize(
    ("year", "first", "due"), [(2020, 2022, date(2021, 6, 30)), (2021, 2024, date(2022, 12, 31))]
)
def test_balances_to_2020_are_filed_and_settled_sooner(ledger, year, first, due):
    net = network(ledger)
    net.report(year, REVENUE=910)
    assert net.over("A", first - 1, first + 3) == near([0, 30, 30, 30, 0])
    filings = {f.year: f.due for f in net.ledger.status("net") if f.symbol == "ACCOUNT_APPLICATION"}
    assert filings[year] == due


def test_an_update_moves_only_the_items_that_it_names(ledger):
    net = network(ledger)
    net.update(2020, CPNC_ITEM={"no-4": 170, "no-11": 5})
    assert net.over("CPNC", 2019, 2021) == [260, 260 + 20 + 5, 260]
    assert net("RC", 2020) == 1025


def test_only_the_costs_of_section_5_are_trued_up(ledger):
    net = network(ledger)
    net.update(2019, CPNC_ITEM={"no-4": 170})
    net.report(2019, CPNC_ITEM_ACTUAL={"no-3": 90, "no-4": 200, "no-9": 99, "no-13": -6})
    assert net("ACCOUNT_CLOSING", 2019) == near((200 - 170) - 6)
    assert net.over("A", 2021, 2023) == near([8, 8, 8])


def test_an_item_is_not_taken_as_zero_beside_a_total(ledger):
    net = network(ledger, {"CPNC": 260})
    net.report(2019, CPNC_ITEM_ACTUAL={"no-4": 200})
    assert "CPNC_ITEM/no-4 2019" in net.figure("CPNC_ACTUAL", 2019).missing[0]


def test_a_total_reported_against_items_draws_a_warning(ledger):
    net = network(ledger)
    net.report(2019, CPNC_ACTUAL=300)
    assert "net 2019: the total CPNC_ACTUAL is trued up in full" in net.warnings()


def test_the_simplified_procedure(ledger):
    net = network(ledger, SIMPLIFIED=1, EFFICIENCY="90%", CUSTOMERS={"electricity": 29_999, "gas": 15_000})
    net.update(2019, Q=40, CPNC_ITEM={"no-4": 170, "no-9": 99})
    net.report(2019, CPNC_ITEM_ACTUAL={"no-8": 36, "no-13": -6})
    assert "Q is left out" in net.warnings()
    fixed = 0.05 * 1000 + 150 + 30
    assert net("RC", 2019) == near(fixed + 20 + (1000 - fixed) * (0.9 + 0.9 * 0.1))
    assert net("ACCOUNT_CLOSING", 2019) == near(6)
    assert net.outcomes("SIMPLIFIED_SMALL") == {(2019, "electricity"): "pass", (2019, "gas"): "breach"}


@pytest.mark.parametrize("period", [{"EFFICIENCY": "99%"}, {"SIMPLIFIED": 1}])
def test_only_an_operator_found_efficient_earns_a_bonus(ledger, period):
    net = network(ledger, BONUS=10, **period)
    assert "BONUS is left out" in net.warnings()
    assert net("B_0", 2019) == 0


def test_a_base_year_index_on_another_base_warns_once_and_until_mended(ledger):
    net = network(ledger, {"CPNC": 260, "CPI": "107.4"})
    assert "probably on another base" in net.warnings()
    net.update(2019, CM=1)
    assert net.warnings() == ""
    assert net.outcomes("CPI_0_ON_BASE")[2019] == "notice"
    net.correct("audit", CPI=95)
    assert net.outcomes("CPI_0_ON_BASE") == {}


def test_the_warning_comes_with_the_series_if_that_arrives_last(ledger):
    net = network(ledger, {"CPNC": 260, "CPI": "107.4"}, index={"2000": 75})
    assert net.warnings() == ""
    net.index("de-vpi", {"2017": "96.4"})
    assert "net 2019: the CPI applied is below the base year's" in net.warnings()


@pytest.mark.parametrize(("audit", "warned"), [({}, True), ({"CPI": "107.4"}, False)])
def test_a_years_index_on_another_base_is_sound_only_beside_its_own_base_year(ledger, audit, warned):
    net = network(ledger, {"CPNC": 260} | audit)
    for year in range(2019, 2029):
        net.update(year, CPI="109.3")
    assert ("record the audit's CPI on the same base" in net.warnings()) == warned
    assert net.outcomes("CPI_0_ON_BASE") == {}


def test_a_deduction_that_stops_is_noticed(ledger):
    net = network(ledger)
    net.update(2019, KKAB=10, CM=5)
    net.update(2020, KKAB=20)
    assert net.outcomes("KKAB_CONTINUED") == {2021: "notice"}
    assert net.outcomes("CM_CONTINUED") == {2020: "notice"}


def test_an_item_trued_up_against_a_planned_total_warns_until_its_plan_is_recorded(ledger):
    net = network(ledger)
    net.update(2019, CPNC=280)
    net.report(2019, CPNC_ITEM_ACTUAL={"no-4": 170})
    assert "net no-4 2019: the cost is trued up against the base year's" in net.warnings()
    net.update(2019, CPNC_ITEM={"no-4": 170})
    assert "the total CPNC stands, so CPNC_ITEM does not move the cap" in net.warnings()
    assert (net("CPNC", 2019), net("ACCOUNT_CLOSING", 2019)) == (280, 0)


def test_actual_items_under_an_estimated_total_draw_a_warning(ledger):
    net = network(ledger)
    net.report(2019, "estimate", CPNC_ACTUAL=300)
    net.land()
    net.report(2019, CPNC_ITEM_ACTUAL={"no-4": 170})
    assert "net 2019: the total CPNC_ACTUAL stands, even as an estimate" in net.warnings()


def test_items_alone_draw_no_warning(ledger):
    net = network(ledger)
    net.update(2019, CPNC_ITEM={"no-4": 170}, KKAB=5)
    net.report(2019, CPNC_ITEM_ACTUAL={"no-4": 175, "no-8": 31})
    assert not net.warnings()


def test_a_deduction_with_a_minus_sign_draws_a_warning(ledger):
    net = network(ledger)
    net.update(2019, KKAB=-5)
    net.update(2020, KKAB=5, ref="second")
    assert "net 2019: KKAB is subtracted" in net.warnings()
    assert "net 2020: KKAB is subtracted" in ledger.correct("second", {"KKAB": -5}, "A slip").warnings[0]
