from decimal import Decimal, localcontext
from itertools import pairwise

from tests.support import close, value


def nodes(node):
    yield node
    for child in node.children:
        yield from nodes(child)


def test_explain_puts_the_numbers_in_and_ends_at_events(demo):
    tree = demo.explain("keds", "KREV", 2016).tree
    assert tree.working == "(75,590,000.00 - 71,460,000.00) * (1 + 14.87%)"
    assert "5.7" in tree.source
    leaves = [node for node in nodes(tree) if not node.children]
    assert [leaf.symbol for leaf in leaves] == ["MAR", "ARR", "EURIBOR", "S"]
    assert [(e.ref, e.decided_on, e.recorded_by, e.source) for e in leaves[1].events] == [
        ("keds-2015", "2016-02-01", "analyst", "ERO, ETR10, Table 4")
    ]


def test_explain_opens_a_shared_subtree_once(demo):
    rates = [
        node
        for node in nodes(demo.explain("keds", "MAR", 2016, depth=6).tree)
        if (node.symbol, node.year) == ("I", 2016)
    ]
    assert len(rates) == 3
    assert sorted((node.repeated, bool(node.children)) for node in rates) == [
        (False, True),
        (True, False),
        (True, False),
    ]


def test_explain_shows_overridden_and_correcting_events(demo):
    tree = demo.explain("coastal", "DUOS_REVENUE", 2020).tree
    assert [(e.ref, [c.ref for c in e.corrections]) for e in tree.events] == [("actual-2020", ["fix-2020"])]
    assert [e.values for e in tree.overridden] == [{"DUOS_REVENUE": "1433326654"}]


def test_explain_follows_drift_into_the_restated_cap(demo):
    demo.determine("keds", 2016, {"MAR": "77.1m"}, decided_on="2016-03-25")
    demo.correct("keds-2015", {"ARR": "70.9m"}, "Audited")
    tree = demo.explain("keds", "LATE_CORRECTION", 2017, depth=6).tree
    restated = next(
        node for node in nodes(tree) if node.restated and (node.symbol, node.year) == ("MAR", 2016)
    )
    assert restated.value == close(77100000 + 560000 * Decimal("1.1487"))


def test_a_trace_is_enough_to_reproduce_it(demo):
    trace = demo.at(as_of="2021-12-01").explain("coastal", "DUOS_CLOSING", 2020)
    demo.correct("actual-2020", {"FORGONE": 0}, "Later")
    assert (
        demo.at(as_of=trace.basis.as_of, through=trace.basis.through).explain("coastal", "DUOS_CLOSING", 2020)
        == trace
    )
    assert demo.verify(trace.basis.head).ok and trace.rulebook_hash == demo.rulebook("coastal").hash


def test_history_includes_index_releases_rule_changes_links_and_peers(demo):
    demo.append(
        [{"type": "index", "series": "abs-cpi", "decided_on": "2020-02-15", "values": {"2019-Q4": "117"}}]
    )
    assert demo.history("coastal", "AAR", 2020)[-1].event.type == "index"
    assert demo.history("coastal", "AAR", 2020)[-1].value == close(
        Decimal(1450000000) * 117 / Decimal("114.1") * Decimal("0.982") * Decimal("1.004")
    )

    demo.retract("amendment", "Repealed")
    assert [step.event.type for step in demo.history("supplier", "MARGIN", 2015)][-1] == "retraction"
    assert "rule-change" in [step.event.type for step in demo.history("supplier", "MARGIN", 2015)]
    assert demo.history("supplier", "MAR", 2014)[0].event.ref == "whea-2014"

    demo.correct("audit-nl-b", {"OPEX": "200k"}, "Audit")
    last = demo.history("nl-a", "X", 2017)[-1]
    assert (last.event.operator, last.value) == ("nl-b", value(demo, "nl-a", "X", 2017))


def test_diff_between_dates_names_the_events_and_their_parts(demo):
    moved = {own.move[1:3]: own for own in demo.diff("coastal", "2021-02-01", "2021-03-10")}
    assert [(step.event.ref, step.change) for step in moved["C", 2021].steps] == [
        ("storm", 19200000),
        ("levy-refund", -2400000),
    ]
    assert ("TAR", 2020) not in moved


def test_diff_between_positions(demo):
    moved = {own.move[1:3]: own for own in demo.diff("coastal", "actual-2022", "fix-2020")}
    assert moved["DUOS_CLOSING", 2020].move.change == close(900000 * Decimal("1.0549").sqrt())
    assert {step.event.ref for own in moved.values() for step in own.steps} == {"fix-2020"}


def test_each_statement_of_account_runs_from_opening_to_closing(demo):
    for licence in (own for own in demo.operators() if own.group != "norway" or own.operator == "no-675"):
        rows = demo.postings(licence.operator)
        for before, row in pairwise(rows):
            if row.kind != "opening" and None not in (before.balance, row.balance):
                with localcontext(prec=100):
                    assert row.balance == close(before.balance + (row.amount or 0)), row


def test_a_posting_is_tied_to_its_events(demo):
    rows = [
        row
        for row in demo.postings("coastal")
        if row[:2] == ("DUOS", 2020) and row.kind in ("collected", "written-off")
    ]
    assert [(row.label, row.amount) for row in rows] == [
        ("Collected", 1425406183),
        ("Deliberately under-recovered", 6000000),
    ]
    assert [event.ref for event in rows[0].events] == ["actual-2020"]


def test_one_event_with_its_corrections_and_what_rests_on_it(demo):
    detail = demo.event("actual-2020")
    resting = {(figure.symbol, figure.year) for figure in detail.figures}
    assert [row.entry.ref for row in detail.amendments] == ["fix-2020"]
    assert {("DUOS_FLOW", 2020), ("DUOS_CLOSING", 2023)} <= resting
    assert not {("TAR", 2022), ("DUOS_CLOSING", 2019)} & resting
    assert {figure.operator for figure in demo.event("audit-nl-b").figures} == {"nl-a", "nl-b", "nl-c"}


def test_log_filters(demo):
    def refs(**filters):
        return [row.entry.ref for row in demo.log(operator="coastal", **filters)]

    assert refs(type="pass-through") == ["storm", "levy-refund"]
    assert refs(year=2020, symbol="DUOS_REVENUE") == [None, "actual-2020", "fix-2020"]
    assert refs(since="2023-06-01") == ["actual-2022"]
    assert refs(recorded_by="someone") == []
