"""The demo's four linked licensees, worked by hand."""

import shutil
from pathlib import Path

import pytest

from ledger import Ledger
from tests.projections.regimes.books import Books, near

MO_CHARGE = 330e3 / 2 / 5.45e6
LOSSES = 6e6 * 0.018, 4.2e6 * 0.24  # MWh of losses allowed in 2014: transmission, distribution


def sector_2014(so_charge=0.42, whea=23.5):
    """Under the rule of 2011, with both hard values."""
    generator = 60e6 + 10e6 + 20e6 + 45e6 + (so_charge + MO_CHARGE) * 5.4e6
    lost_t, lost_d = (mwh * whea for mwh in LOSSES)
    transmission, distribution = 17e6 + lost_t, 46e6 + lost_d
    networks = distribution + transmission - (2.2e6 + lost_t) / 2 - 330e3 / 2
    whpc = (generator + 31e6 - 0.9 * 18e6 + 1.5e6 - lost_t - lost_d) * 1.03
    supplier = (7e6 + whpc + networks) * (1 + 0.123 / 12) / 0.96
    return generator, transmission, distribution, supplier, whpc


def sector_2015(so_charge=0.48, imports=31e6):
    """Under the amended rule. Also gives the SO charge that the transmission operator would levy."""
    last = sector_2014()
    depreciation = 210e6 / 20 * 1.004
    generator = 60e6 * 1.004 * 0.98 + depreciation + 0.1 * (200e6 * 1.004 - depreciation) + 47e6
    generator += (so_charge + MO_CHARGE) * 5.4e6 + (last[0] - 135e6) * 1.123
    whec = generator - 2e6 + imports - 0.9 * 18e6 + 1.5e6
    lost_t, lost_d = 6e6 * 0.018 * whec / 5.3e6, 4.2e6 * 0.22 * whec / 5.3e6

    lssc_t = lost_t + (2.6e6 - LOSSES[0] * 23.5) * 1.123
    transmission = 6e6 * 1.004 * 0.98 + 11e6 * 1.004 + lssc_t + (last[1] - 19.8e6) * 1.123
    distribution = 26e6 * 1.004 * 0.96 + 20e6 * 1.004 + lost_d
    distribution += (24.1e6 - LOSSES[1] * 23.5 + last[2] - 68e6) * 1.123

    networks = distribution + transmission - (2.2e6 + lssc_t) / 2 - 330e3 / 2
    # Both networks invoiced other amounts than their MARs of 2014. The TSO levies all but these on demand.
    on_generators = (2.2e6 + LOSSES[0] * 23.5) / 2 + 330e3 / 2
    networks += (68e6 - last[2] + (19.8e6 - last[1]) * (1 - on_generators / last[1])) * 1.123
    whpc = 2e6 + whec + (132e6 - last[4]) * 1.123
    costs = (7.4e6 + whpc + networks - lost_t - lost_d) * (1 + 0.123 / 12)
    supplier = (costs + 0.03 * whpc + (last[3] - 229e6) * 1.123) / 0.96 + 9e6
    return generator, transmission, distribution, supplier, 1.1e6 / 5.45e6 + lssc_t / 2 / 5.4e6


def caps(ledger, year):
    names = ("generator", "transmission", "distribution", "supplier")
    return tuple(Books(ledger, name)("MAR", year) for name in names)


def test_both_years_of_the_sector(examples):
    assert caps(examples, 2014) == near(sector_2014()[:4])
    assert caps(examples, 2015) == near(sector_2015()[:4])


def test_the_suppliers_imports_move_both_networks_and_come_back_in_their_charges(demo):
    supplier = Books(demo, "supplier")
    supplier.update(2015, IMPC="41m")
    assert caps(supplier.ledger, 2015) == near(sector_2015(imports=41e6)[:4])


def test_a_recorded_charge_replaces_the_linked_one(demo):
    supplier = Books(demo, "supplier")
    before = supplier("PASS_THROUGH_COSTS", 2014)
    supplier.record("pass-through", 2014, PSTC={"duos": "50m", "licence": "1m"})
    assert supplier("PASS_THROUGH_COSTS", 2014) == near(before - sector_2014()[2] + 51e6)


@pytest.mark.parametrize(
    ("ref", "operator", "symbol", "year", "amount", "through"),
    [
        ("so-charge-2015", "generator", "SO_CHARGE", 2015, "0.48", "SO_CHARGE_GENERATION_T"),
        ("whea-2014", "supplier", "WHEA", 2014, "23.5", "LOSS_SALES"),
    ],
)
def test_each_circle_is_named_and_a_hard_value_cuts_it(demo, ref, operator, symbol, year, amount, through):
    demo.retract(ref, "To see the circle")
    books = Books(demo, operator)
    advice = " ".join(books.figure("MAR", year).missing)
    assert all(part in advice for part in (symbol, through, " -> ", "determine"))

    books.determine(year, **{symbol: amount})
    assert caps(demo, 2015) == near(sector_2015()[:4])


def test_the_solved_so_charge_is_the_one_that_is_then_levied(examples):
    charge = float(examples.solve("generator", "SO_CHARGE@2015", "SO_CHARGE_GAP", 2015).value)
    assert sector_2015(so_charge=charge)[4] == near(charge, within=1e-12)


def test_an_older_ledgers_supplier_upgraded_after_the_rule_of_2011_counts_no_sales_twice(run):
    shutil.copy(Path(__file__).parents[2] / "fixtures/format-1/ledger.db", "ledger.db")
    run("rulebook upgrade supplier --year 2015")
    with Ledger() as ledger:
        assert caps(ledger, 2015) == near(sector_2015()[:4])
