"""Side constraints and price caps, and the date on which a tariff is judged."""

import pytest

from tests.projections.regimes.books import Books, near

FLAT = {"homes/flat/energy": 1, "firms/flat/energy": 1}
VOLUMES = {"homes/flat/energy": 500, "firms/flat/energy": 500}


@pytest.fixture
def net(ledger):
    """A cap of 1000 with no inflation or interest, which 2019's tariff collects."""
    books = Books(ledger, "net", "au-aer-2019")
    books.index("abs-cpi", {f"{year}-Q4": 100 for year in range(2018, 2022)}, decided_on="2019-01-30")
    books.period(2019, 5, decided_on="2019-04-30", AR=1000, X=0, WACC=0, CAP_FIRST={"lamp": "140.05"})
    tariff(books, 2019)
    return books


def tariff(books, year, prices=None, volumes=None, **fields):
    values = {"PRICE": FLAT | (prices or {}), "QUANTITY": VOLUMES | (volumes or {})}
    books.record("tariff", year, decided_on=f"{year}-05-20", **values, **fields)


def results(books, check):
    return [result for result in books.ledger.check("net") if result.check == check]


@pytest.mark.parametrize(("kind", "symbol"), [("pass-through", "C"), ("annual-update", "B_OTHER")])
@pytest.mark.parametrize(("second", "limit"), [(50, 1.02), (0, 1.02 - 50 / 1050)])
def test_b_and_c_count_by_their_change_since_last_year(net, kind, symbol, second, limit):
    net.record(kind, 2020, **{symbol: 50})
    net.record(kind, 2021, **{symbol: second})
    tariff(net, 2020, dict.fromkeys(FLAT, "1.05"))
    tariff(net, 2021)
    assert net.over("SIDE_LIMIT", 2020, 2021) == near([1.02 + 50 / 1000, limit])


def test_a_new_tariff_is_left_out_of_both_sides_and_named(net):
    tariff(net, 2020, {"homes/peak/energy": 9, "firms/flat/energy": "1.5"}, {"homes/peak/energy": 10})
    assert "homes/peak 2020: a tariff with no price last year is left out" in net.warnings()
    assert (net("SIDE_RATIO/homes", 2020), net("SIDE_BASE/homes", 2020)) == (1, 500)
    assert net.outcomes("SIDE_CONSTRAINT") == {(2020, "homes"): "pass", (2020, "firms"): "breach"}
    assert net.outcomes("SIDE_COMPARED") == {(2020, "homes/peak"): "notice"}


def test_a_new_component_of_an_old_tariff_is_a_price_rise(net):
    tariff(net, 2020, {"homes/flat/fixed": 5}, {"homes/flat/fixed": 10})
    assert net("SIDE_RATIO/homes", 2020) == near(550 / 500)


def test_with_no_tariff_last_year_every_class_is_untested(net):
    tariff(net, 2021)
    assert set(net.outcomes("SIDE_CONSTRAINT").values()) == {"untested"}


def test_an_empty_class_needs_no_price_and_spoils_nothing(net):
    tariff(net, 2020, volumes={"firms/flat/energy": 0, "mines/flat/energy": 0})
    assert net.warnings() == ""
    assert net("TARIFF_REVENUE", 2020) == 500
    assert net.outcomes("SIDE_CONSTRAINT") == {(2020, "homes"): "pass"}


@pytest.mark.parametrize("audit", ["report", "dated correction"])
def test_a_later_audit_does_not_turn_a_tariff_into_a_breach(net, audit):
    net.report(2019, "estimate", decided_on="2020-03-31", ref="estimate", DUOS_REVENUE=1000)
    tariff(net, 2020)
    if audit == "report":
        net.report(2019, decided_on="2020-10-31", DUOS_REVENUE=1050)
    else:
        mended = {"target": "estimate", "reason": "Audit", "values": {"DUOS_REVENUE": 1050}}
        net.ledger.append([{"type": "correction", "decided_on": "2020-10-31", **mended}])
    assert net("TAR", 2020) == 950
    for check in ("WITHIN_CAP", "SIDE_CONSTRAINT", "DUOS_NEAR_ZERO"):
        assert set(net.outcomes(check).values()) == {"pass"}
    judged = results(net, "WITHIN_CAP")[-1]
    assert (judged.limit, judged.note) == (
        1000,
        "judged as of 2020-05-20; later decisions would make it a breach.",
    )


def test_a_later_decision_does_not_excuse_a_breach_but_a_corrected_price_does(net):
    tariff(net, 2020, {"homes/flat/energy": "1.1"}, ref="typed")
    net.record("pass-through", 2020, decided_on="2020-09-01", C=50)
    assert net.outcomes("WITHIN_CAP")[2020] == "breach"
    mended = {"target": "typed", "reason": "Typing", "values": {"PRICE": {"homes/flat/energy": 1}}}
    net.ledger.append([{"type": "correction", "decided_on": "2020-12-01", **mended}])
    assert net.outcomes("WITHIN_CAP")[2020] == "pass"


def test_a_tariff_dated_before_its_inputs_waits_for_them_and_no_longer(ledger):
    net = Books(ledger, "net", "au-aer-2019")
    tariff(net, 2019)
    net.period(2019, 5, decided_on="2019-06-01", AR=1000, X=0, WACC=0)
    net.record("pass-through", 2019, decided_on="2019-09-01", C=-50)
    [judged] = results(net, "WITHIN_CAP")
    assert (judged.outcome, judged.limit) == ("pass", 1000)
    assert judged.note.startswith("judged as of 2019-06-01, since")


@pytest.mark.parametrize(
    ("price", "outcome"),
    [("0.3826", "pass"), ("0.383", "pass"), ("0.3827", "pass"), ("0.3828", "breach"), ("0.39", "breach")],
)
def test_a_daily_price_may_be_the_cap_rounded_to_the_nearest(net, price, outcome):
    net.record("tariff", 2019, DAILY_PRICE={"lamp": price})  # 140.05 over 366 days is 0.38265027
    assert net.outcomes("WITHIN_DAILY_CAP") == {(2019, "lamp"): outcome}
