"""What the supplier is invoiced and invoices, gains on disposal, and levels with no volume."""

import pytest

from tests.projections.regimes.books import Books, near
from tests.projections.regimes.test_kosovo import BLOCKS, licensee

YEARS = range(2013, 2017)
SUPPLY = {"RETR": 60, "WHCC": 0, "IMPC": 0, "EXPR": 0, "IMBC": 0, "EURIBOR": 0}


def sector(ledger, rulebook="xk-ero-pes", **links):
    """Each network's MAR is 1000, of which losses are 200; the generator's is 800. Interest is 10%."""
    pes = Books(ledger, "pes", rulebook, links=links)
    pes.period(2013, 4, S="10%", RETM=0, BDTA=0, EXPF=1, IMBF=1)
    own = {} if "generator" in links else {"GENC": 800}
    own |= {} if {"dso", "tso"} <= links.keys() else {"LOSS_SALES": 400}
    books = {"pes": pes}
    for name in links:
        books[name] = Books(ledger, name, f"xk-ero-{name}", beside=pes)
        books[name].period(2013, 4, **BLOCKS)
    losses = {"LSSA": "10%", "REUE": 100, "WHEA": 20}
    inputs = {"dso": losses, "tso": losses | {"SO_COST": 300, "MO_COST": 100, "INFLOW": 100}, "generator": {}}
    for year in YEARS:
        pes.update(year, **SUPPLY, **own)
        pes.record("pass-through", year, PSTC={"licence": 10})
        for name in links:
            books[name].update(year, HICP=0, EURIBOR=0, **inputs[name])
    return books


@pytest.mark.parametrize(("network", "on_demand"), [("dso", 1), ("tso", 1 - 400 / 2 / 1000)])
def test_a_networks_shortfall_is_not_paid_twice(ledger, network, on_demand):
    books = sector(ledger, dso="dso", tso="tso")
    books[network].report(2013, ARR=900)
    # The network's KREV of 110 all reaches the supplier's forecast, and what it had not paid comes off.
    level = 10 + 1000 + 800
    assert books["pes"].over("PASS_THROUGH_COSTS", 2013, 2015) == near(
        [level, level + 110 - 110 * on_demand, level]
    )


@pytest.mark.parametrize(
    ("invoiced", "difference"),
    [({"duos": 950}, -50), ({"licence": 14}, 4 - 100), ({"fine": 3, "so": 160}, 3 + 10 - 100), (1800, -10)],
)
def test_a_report_replaces_the_link_item_by_item_or_as_a_total(ledger, invoiced, difference):
    books = sector(ledger, dso="dso", tso="tso")
    books["dso"].report(2013, ARR=900)
    books["pes"].report(2013, PSTC_ACTUAL=invoiced)
    assert books["pes"].over("PSTC_TRUE_UP", 2013, 2015) == near([0, difference * 1.1, 0])


def test_items_reported_against_one_allowed_amount_draw_a_warning(ledger):
    pes = sector(ledger)["pes"]
    pes.record("pass-through", 2013, PSTC=290)
    pes.report(2013, PSTC_ACTUAL={"duos": 320})
    assert "taken to be all that was invoiced" in pes.warnings()
    assert pes("PSTC_TRUE_UP", 2014) == near(20 * 1.1)


@pytest.mark.parametrize("links", [("dso", "tso"), ("dso",)])
@pytest.mark.parametrize("rulebook", ["xk-ero-pes", "xk-ero-pes-2011"])
def test_sales_of_losses_count_as_invoiced(ledger, rulebook, links):
    books = sector(ledger, rulebook, **{name: name for name in links})
    books["dso"].report(2013, LSAC=260)
    pes = books["pes"]
    assert pes("MAR", 2014) - pes("MAR", 2013) == near(-60 * 1.1 * (1 + 0.1 / 12))
    pes.report(2013, LOSS_SALES_ACTUAL=410)
    assert pes.over("LOSS_SALES_TRUE_UP", 2014, 2015) == near([11, 0])


def test_under_the_rule_of_2011_reported_wholesale_costs_already_hold_those_sales(ledger):
    pes = sector(ledger, "xk-ero-pes-2011")["pes"]
    pes.record("rule-change", 2014, rulebook="xk-ero-pes")
    pes.report(2013, WHPC_ACTUAL=800 - 460, LOSS_SALES_ACTUAL=460)
    assert (pes("WHPC_TRUE_UP", 2014), pes("LOSS_SALES_TRUE_UP", 2014)) == near((-66, 0))


def test_the_generators_shortfall_is_not_paid_twice(ledger):
    books = sector(ledger, generator="generator")
    books["generator"].report(2013, ARR=700)
    assert books["generator"]("MAR", 2014) == near(910)
    assert books["pes"].over("WHPC", 2013, 2015) == near([800, 800, 800])


def test_working_capital_is_shared_once(ledger):
    pes = sector(ledger, dso="dso", tso="tso")["pes"]
    regulated = {"CUSTOMERS": {"home": 80, "farm": 0}, "SALES": {"home": 50, "farm": 0}}
    pes.update(2013, **regulated, UNREGULATED_CUSTOMERS={"home": 20}, UNREGULATED_SALES=50)
    whole = 60 + 800 + 1800 + 10 / 0.5 - 400
    assert pes("RETAIL_ALLOWED", 2013) == near((60 + 0.1 * whole / 12) * 0.8)
    assert pes("AVERAGE_TARIFF/home", 2013) == near(pes("MAR", 2013) / 50)


@pytest.mark.parametrize("operator", ["pes", "dso", "generator"])
@pytest.mark.parametrize(
    ("sale", "gain"),
    [({"DISPOSAL": {"vans": 130}}, 50), ({"DISPOSAL": {"vans": 80}, "SALE_PROCEEDS": {"vans": 50}}, -30)],
)
def test_a_sale_above_or_below_regulatory_value_is_non_tariff_revenue(ledger, operator, sale, gain):
    books = sector(ledger, **{} if operator == "pes" else {operator: operator})[operator]
    books.update(2013, ASSET_LIFE={"vans": 10})
    books.update(2014, HICP=0)
    books.update(2013, HICP=0)
    books.record("investment", 2012, INVESTMENT={"vans": 100})
    books.record("investment", 2014, **sale)  # worth 80 by then
    assert books("RAB", 2014) == 0
    assert books("MAR", 2013) - books("MAR", 2014) == near(gain * (1 + 0.1 / 12 if operator == "pes" else 1))
    assert "breach" not in {result.outcome for result in books.ledger.check(operator)}


@pytest.mark.parametrize("empty", [{"35kv": 0}, {}])
def test_a_voltage_level_with_no_volume_bears_nothing(ledger, empty):
    net = licensee(ledger, FIXED_OPMC_SHARE="60%", COMMERCIAL_LOSS_RATE={"10kv": "5%"})
    net.update(
        2013,
        BILLED_ENERGY={"10kv": 200, "0.4kv": 800} | empty,
        PEAK_LOAD={"10kv": 25, "0.4kv": 75} | empty,
        TECHNICAL_LOSSES={"10kv": 20, "0.4kv": 40} | empty,
        COMMERCIAL_LOSSES=40,
    )
    assert net("DUOS_CHARGE/10kv", 2013) == near((0.25 * 600 + 0.2 * 200 + (4 + 10) * 2) / 200)
    assert net("DUOS_REVENUE", 2013) == near(1000)


def test_a_transmission_level_with_no_demand_has_no_charge(ledger):
    tso = licensee(ledger, "xk-ero-tso", HV_SHARE="40%")
    tso.update(2013, SO_COST=300, MO_COST=100, GENERATION_T=0, GENERATION_D=20, PEAK_HV=10, PEAK_110=0)
    assert tso("TUOS_HV", 2013) == near(600 / 10)
    assert "TUOS_110" not in {figure.symbol for figure in tso.ledger.figures("net", years=2013)}


@pytest.mark.parametrize(("reported", "dearer"), [({}, 40), ({"LSSC_OUTTURN": 250}, 50)])
def test_a_determined_forecast_of_losses_that_is_restated_is_paid_once(ledger, reported, dearer):
    net = licensee(ledger)
    net.determine(2013, "MAR", "LSSC_FORECAST")
    net.update(2013, WHEA=24)
    net.report(2013, ARR=1000, **reported)
    assert net.over("MAR", 2013, 2016) == near([1000, 1000 + dearer * 1.1, 1000, 1000])


@pytest.mark.parametrize("part", ["MAR", "WHPC_FORECAST", "WHPC", "NETWORK_CHARGES", "PASS_THROUGH_COSTS"])
@pytest.mark.parametrize("reported", [{}, {"WHPC_ACTUAL": 830, "PSTC_ACTUAL": 1030}])
def test_the_suppliers_restated_costs_are_paid_once_whatever_was_determined(ledger, part, reported):
    books = sector(ledger, dso="dso")
    pes, level = books["pes"], (60 + 800 + 1010 - 400) * (1 + 0.1 / 12)
    pes.determine(2013, *{"MAR", part})
    pes.update(2013, GENC=830)
    books["dso"].record("pass-through", 2013, PASS_THROUGH=20)
    books["dso"].report(2013, ARR=1020)
    pes.report(2013, ARR=f"{level:.9f}", **reported)
    assert pes.over("MAR", 2014, 2016) == near([level + 50 * (1 + 0.1 / 12) * 1.1, level, level])
