"""Balances that pass between operators, worked by hand at 8%."""

from decimal import Decimal

import pytest

from ledger import InputError
from tests.projections.accounts.conftest import millions


@pytest.fixture
def pair(flat):
    """`a` is owed 10m at the end of 2003."""
    a, b = flat("xk-ero-dso", "a"), flat("xk-ero-dso", "b")
    a.report("2004-02-01", 2003, "50m", ref="report")
    return a, b


def transfer(giver, to="b", year=2004, **fields):
    return giver.record("transfer", "2004-03-01", year, to=to, **fields)


def test_a_merger_closes_the_operator_and_restatements_follow_the_balance(pair, run):
    a, b = pair
    transfer(a, ref="merger")
    assert b.caps(2004, 2005) == millions(70.8, 60)
    assert [(row.balance, row.owed_to) for row in a.ledger.balances("a", "2006-06-30")] == [(0, "nobody")]
    assert [f for f in a.ledger.status("a") if f.year > 2003] == [] and a.ledger.schedule("a") == []
    a.ledger.correct("report", {"ARR": "49m"}, "Audit", ref="audit")
    assert b.caps(2004) == millions(71.88)
    assert [step.event.ref for step in a.ledger.history("b", "MAR", 2004)][-2:] == ["merger", "audit"]
    explained = run("explain b SHORTFALL_OPENING 2004 --depth 3").output
    assert "transfer 'merger'" in explained and "'report'" in explained
    assert [(p.kind, p.amount) for p in a.ledger.postings("a")][-2:] == [
        ("handed-on", -11_000_000),
        ("closing", None),
    ]
    assert [p.amount for p in a.ledger.postings("b") if p.kind == "brought-in"] == [11_000_000]


def test_the_clocks_a_scenario_and_a_retraction_all_see_it(pair):
    a, b = pair
    transfer(a, share="30%", ref="sale")
    b.fix("2004-03-20", 2004)
    assert a.caps(2004) + b.caps(2004) == millions(67.56, 63.24)
    assert b.caps(2004, as_of="2004-02-29") == b.caps(2004, through="report") == [60]
    assert b.caps(2004, scenario=a.ledger.question("b", without=["sale"]).events) == [60]
    a.ledger.retract("sale", "It fell through")
    assert a.caps(2004) + b.caps(2004, 2005) == millions(70.8, 63.24, 56.5008) and a.ledger.verify().ok


def test_another_regime_takes_it_in_its_own_sign_currency_and_year(pair, flat):
    a, _ = pair
    c = flat("au-aer-2019", "c", currency="AUD")
    transfer(a, "c", exchange="0.5")
    gap = Decimal("1.08") ** (Decimal(91) / 365)  # 1 April to 1 July
    assert c("DUOS_OPENING", 2004) == [round(-20 * gap, 6)] and c("DUOS_CLOSING", 2004) == [0]


def test_running_annuities_are_shared(flat):
    a, b = flat("de-aregv", "a"), flat("de-aregv", "b")
    a.report("2004-02-01", 2003, "50m")
    whole = a("A", 2006)[0]
    transfer(a, year=2006, share="50%")
    assert abs(a("A", 2006)[0] - whole / 2) < Decimal("1e-6")
    assert a("ACCOUNT_CLOSING", 2007) == b("ACCOUNT_CLOSING", 2010) == [0]


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"share": "50%"}, "add up to 110%"),
        ({"share": 30}, "not a share"),
        ({"share": "1%", "to": "a"}, "circle"),
        ({"share": "1%", "to": "nobody"}, "not a registered operator"),
        ({"share": "1%", "exchange": 2}, "both report in EUR"),
        ({"share": "1%", "year": 2030}, "no period of a covers 2029"),
    ],
)
def test_what_cannot_arrive_is_refused(pair, fields, cause):
    transfer(pair[0], share="60%")
    with pytest.raises(InputError, match=cause):
        transfer(pair[0], **fields)


def test_more_refusals(pair, flat):
    a, b = pair
    c = flat("au-aer-2019", "c", currency="AUD")
    with pytest.raises(InputError, match="how many EUR make one AUD"):
        transfer(a, "c")
    c.record("revenue-report", "2004-02-01", 2003, {"JSA_REVENUE": 1, "JSA_PAYMENTS": 2}, basis="actual")
    with pytest.raises(InputError, match="b has no account for c's JSA balance"):
        transfer(c, exchange=2)
    transfer(a)
    with pytest.raises(InputError, match="a -> b -> a"):
        transfer(b, "a", year=2005, share="1%")
    with pytest.raises(InputError, match="a is closed from 2004"):
        a.report("2005-06-01", 2004, "1m")


def test_registering_again_does_not_relabel_amounts(pair):
    ledger = pair[0].ledger
    again = {
        "type": "operator",
        "operator": "a",
        "decided_on": "2015-01-01",
        "rulebook": "xk-ero-dso",
        "currency": "LTL",
    }
    retraction = {"type": "retraction", "target": 1, "reason": "New currency"}
    with pytest.raises(InputError, match=r"relabel them as LTL.*transfer"):
        ledger.append([retraction, again])
    ledger.append([retraction, again | {"corrects_currency": True}])
    assert ledger.operators()[0].currency == "LTL"


def test_a_later_decision_cuts_a_period_short_or_extends_it(flat):
    o = flat()
    o.record("period", "2005-06-01", 2003, years=3)
    assert o.ledger.figure("o", "MAR", 2006).value is None
    assert o.caps(2006, as_of="2005-05-31") == [60]
    o.record("period", "2005-09-01", 2003, years=5)
    assert o.caps(2006, 2007) == [60, 60]
    with pytest.raises(InputError, match=r"overlaps 2003\.\.2008"):
        o.record("period", "2005-10-01", 2003, years=6)


def test_a_transfer_on_top_of_a_balance_that_was_typed_in_draws_a_warning(pair):
    a, b = pair
    seq = b.fix("2004-02-15", 2004, {"SHORTFALL_OPENING": "10m"}).recorded[0].seq
    assert f"If that is the same balance, retract #{seq}" in transfer(a).warnings[0]


def test_a_scenario_without_the_transfer_remakes_the_successors_opening_balance(pair):
    a, b = pair
    transfer(a, ref="merger")
    b.fix("2004-03-20", 2004, ["SHORTFALL_OPENING"])
    without = a.ledger.question("b", without=["merger"]).events
    assert a.caps(2004, scenario=without) + b.caps(2004, scenario=without) == millions(70.8, 60)
