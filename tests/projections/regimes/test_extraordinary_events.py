"""Schedule 5 of Kosovo's supplier rule."""

import pytest

from tests.projections.regimes.books import Books, near


@pytest.fixture
def net(ledger):
    """A MAR of 7300 that was collected in 2013, so 5% of it is 1 for each day left of 2014-15."""
    books = Books(ledger, "net", "xk-ero-generator")
    terms = {"S": "10%", "E": 0, "OPMC_FIRST": 7300, "DEPC_FORECAST": 0, "RTNC_FORECAST": 0}
    books.period(2013, 4, ref="review", decided_on="2013-03-01", **terms)
    for year in range(2013, 2017):
        books.update(year, HICP=0, EURIBOR=0)
    books.report(2013, ARR=7300)
    return books


def shock(books, impact, occurred, decided, year=2014):
    books.record("extraordinary-event", year, occurred_on=occurred, decided_on=decided, IMPACT=impact)


@pytest.mark.parametrize(
    ("impact", "adjustment", "outcome"), [(-90, 0, "notice"), (-91, 91, "pass"), (91, -91, "pass")]
)
def test_an_impact_must_exceed_the_threshold_for_the_days_left(net, impact, adjustment, outcome):
    shock(net, impact, "2015-01-01", "2015-01-20")
    assert net("REVIEW_THRESHOLD/2015-01-20", 2014) == near(31 + 28 + 31)
    assert net.over("MAR", 2014, 2015) == near([7300 + adjustment, 7300])
    assert net.outcomes("MATERIAL") == {(2014, "2015-01-20"): outcome}


def test_events_of_one_review_count_together_from_the_earliest(net):
    shock(net, -70, "2014-12-01", "2015-01-20")
    shock(net, -60, "2015-01-01", "2015-01-20")
    assert net("REVIEW_THRESHOLD/2015-01-20", 2014) == near(31 + 90)
    assert net("EXTRAORDINARY_ADJUSTMENT", 2014) == 130

    shock(net, 20, "2015-01-10", "2015-01-20")
    assert net("EXTRAORDINARY_ADJUSTMENT", 2014) == 0


@pytest.mark.parametrize(
    ("decided", "total", "outcome"), [("2014-09-09", 400, "breach"), ("2014-09-10", 900, "pass")]
)
def test_a_review_bars_another_for_three_months(net, decided, total, outcome):
    shock(net, -400, "2014-06-01", "2014-06-10")
    shock(net, -500, "2014-09-01", decided)
    assert net("EXTRAORDINARY_ADJUSTMENT", 2014) == total
    assert net.outcomes("REVIEW_IN_TIME") == {(2014, "2014-06-10"): "pass", (2014, decided): outcome}


def test_the_bar_crosses_the_years_end_but_a_barred_review_bars_nothing(net):
    shock(net, -400, "2015-03-01", "2015-03-10")
    shock(net, -500, "2015-05-01", "2015-05-10", year=2015)
    shock(net, -600, "2015-06-15", "2015-06-20", year=2015)
    assert net.over("EXTRAORDINARY_ADJUSTMENT", 2014, 2015) == [400, 600]


def test_a_periodic_review_bars_one_too(net):
    shock(net, -5000, "2013-05-01", "2013-05-31", year=2013)
    assert net("EXTRAORDINARY_ADJUSTMENT", 2013) == 0
    assert net.outcomes("REVIEW_IN_TIME") == {(2013, "2013-05-31"): "breach"}


def test_the_period_may_set_another_threshold(net):
    shock(net, -50, "2015-01-01", "2015-01-20")
    net.correct("review", MATERIALITY="2%")
    assert net("EXTRAORDINARY_ADJUSTMENT", 2014) == 50


def test_an_event_after_the_mar_is_fixed_is_settled_the_next_year(net):
    net.determine(2014)
    shock(net, -100, "2015-01-01", "2015-01-20")
    assert net.over("MAR", 2014, 2016) == near([7300, 7300 + 110, 7300])


@pytest.mark.parametrize(
    ("decided", "adjustment"), [("2017-01-09", 500), ("2017-02-20", 0), ("2017-04-10", 500)]
)
def test_the_next_periods_review_bars_one_too(net, decided, adjustment):
    shock(net, -500, "2017-01-01", decided, year=2016)
    net.period(2017, 4, decided_on="2017-01-10")
    assert net("EXTRAORDINARY_ADJUSTMENT", 2016) == adjustment


def test_the_bar_counts_to_the_request_where_one_is_recorded(net):
    shock(net, -400, "2014-06-01", "2014-06-10")
    net.record(
        "extraordinary-event", 2014, occurred_on="2014-09-01", decided_on="2014-09-05", REVIEW_REQUESTED=1
    )
    shock(net, -500, "2014-09-01", "2014-10-20")
    assert net("EXTRAORDINARY_ADJUSTMENT", 2014) == 400


def test_lost_revenue_is_made_good_once(net):
    shock(net, -400, "2014-06-01", "2014-06-10")
    assert "IMPACT_TRUED_UP" in net.warnings()
    net.record(
        "extraordinary-event", 2014, occurred_on="2014-06-01", decided_on="2014-06-10", IMPACT_TRUED_UP=-400
    )
    # Higher prices made up for the lost sales, so the operator has its 7300 and is owed nothing.
    net.report(2014, ARR=7300)
    assert net.over("MAR", 2014, 2016) == near([7700, 7300, 7300])
    assert net.outcomes("IMPACT_PAID_ONCE") == {}


def test_the_statement_and_the_decision_each_have_twenty_business_days(net):
    def steps(today):
        found = net.ledger.at(as_of=today).status("net")
        return [(f.symbol, f.kind, str(f.due)) for f in found if f.due and f.item]

    occurred = {"occurred_on": "2014-08-20"}
    net.record("extraordinary-event", 2014, decided_on="2014-09-01", REVIEW_REQUESTED=1, **occurred)
    net.record("extraordinary-event", 2014, decided_on="2014-10-13", IMPACT_STATED=-400, **occurred)
    net.record("extraordinary-event", 2014, decided_on="2014-11-03", IMPACT=-400, **occurred)
    # Four weeks from each Monday, with no public holiday in them.
    assert steps("2014-09-29") == [("IMPACT_STATEMENT", "due", "2014-09-29")]
    assert steps("2014-09-30") == [("IMPACT_STATEMENT", "overdue", "2014-09-29")]
    assert steps("2014-10-20")[1] == ("EXTRAORDINARY_DECISION", "due", "2014-11-10")
    assert [kind for _, kind, _ in steps("2014-11-03")] == ["met", "met"]
