"""Values handed from one view of the ledger to the next must be those that a full replay gives."""

import itertools
from pathlib import Path

import pytest
from hypothesis import Phase, assume, given, settings
from hypothesis import strategies as st

from events.errors import InputError
from ledger import Ledger
from projections.audit.history import as_decided, as_recorded
from projections.evaluation import evaluator, reuse
from projections.statements.figures import figures_if_any, moves

# Every way in which a formula can reach another year, another item or the lists themselves.
TANGLED = """
name: tangled
extends: xk-ero-dso
figures:
  AHEAD: {label: A, unit: money, when: ever(INVESTMENT), formula: "sum(ASSET_VALUE[t+1]) + HICP[t+1]"}
  LISTED: {label: L, unit: money, items: items_so_far(INVESTMENT), formula: 1}
  COUNTED: {label: C, unit: money, items: "['lines', 'meters']", formula: "sum(LISTED[i])"}
  NAMED: {label: N, unit: money, items: "['lines']", formula: "sum(1 for j in items(LISTED[i]))"}
  BOUGHT: {label: B, unit: flag, items: "['lines', 'meters']", formula: "recorded(INVESTMENT[i])"}
  EVERY: {label: E, unit: money, items: items_ever(INVESTMENT), formula: "ASSET_VALUE['lines/a'] + k"}
  LAST: {label: Y, unit: money, formula: "sum(y for y in years_of(DISPOSAL)) + ever(PASS_THROUGH)"}
  LOOPED: {label: O, unit: money, formula: "sum(INVESTMENT[i] for i in items(INVESTMENT))"}
  PRICED: {label: P, unit: money, when: recorded(PRICE), items: items(PRICE), formula: "PRICE[i] * MAR[t-1]"}
"""
ASSETS = ("lines", "lines/a", "lines/b", "meters/a")
TERMS = {"S": "5%", "E": "2%", "LSSA": "10%", "WACC": "8%", "OPMC_FIRST": 600}
TERMS |= {"ASSET_LIFE": {"lines": 10, "meters": "1.5"}}
# Shrinking a life takes minutes.
few = settings(max_examples=3, phases=[Phase.generate])
CAPS = [
    {"type": "determination", "operator": "own", "year": y, "values": {"MAR": 9}} for y in (2010, 2011, 2012)
]
_names = itertools.count()

years, amounts = st.integers(2009, 2014), st.integers(1, 900)
rates = st.integers(0, 9).map("{}%".format)
by_asset = st.dictionaries(st.sampled_from(ASSETS), amounts, min_size=1, max_size=2)


def event(kind, values, **more):
    fields = {"type": st.just(kind), "operator": st.just("own"), "year": years} | more
    return st.fixed_dictionaries(fields | {"values": st.fixed_dictionaries(values)})


def amendment(kind, **more):
    return st.fixed_dictionaries(
        {"type": st.just(kind), "target": st.integers(2, 14), "reason": st.just("x")} | more
    )


happenings = st.one_of(
    event("investment", {"INVESTMENT": by_asset}),
    event("investment", {"INVESTMENT": by_asset, "DISPOSAL": by_asset}),
    event("investment", {"DISPOSAL": by_asset}),
    event("annual-update", {"HICP": rates, "EURIBOR": rates}),
    event("annual-update", {"ASSET_LIFE": st.fixed_dictionaries({"lines": st.integers(1, 5)})}),
    event("pass-through", {"PASS_THROUGH": amounts}),
    event("revenue-report", {"ARR": amounts}, basis=st.sampled_from(["estimate", "actual"])),
    event("tariff", {"PRICE": by_asset, "QUANTITY": by_asset}),
    event("determination", {"MAR": amounts}),
    event("determination", {"DEPC": amounts}),
    event("determination", {"ASSET_VALUE": by_asset}),
    event("period", {name: st.just(value) for name, value in TERMS.items()}, years=st.just(2)),
    st.fixed_dictionaries(
        {
            "type": st.just("rule-change"),
            "operator": st.just("own"),
            "year": years,
            "rulebook": st.just("xk-ero-dso"),
        }
    ),
    st.fixed_dictionaries(
        {
            "type": st.just("index"),
            "series": st.just("ea-hicp-rate"),
            "values": st.dictionaries(years.map(str), rates, min_size=1, max_size=2),
        }
    ),
    amendment("correction", values=st.fixed_dictionaries({"INVESTMENT": by_asset})),
    amendment("retraction"),
)
lives = st.lists(st.tuples(happenings, years), min_size=12, max_size=16)


def lived(life):
    """Whatever the ledger refuses, such as an overlapping period, is left out."""
    Path("tangled.yaml").write_text(TANGLED)
    ledger, own = Ledger.create(f"life-{next(_names)}.db"), {"operator": "own", "decided_on": "2008-01-01"}
    update = {"EURIBOR": "1%", "REUE": 100, "WHEA": 10}
    ledger.append(
        [
            {"type": "operator", **own, "rulebook": "tangled.yaml", "currency": "EUR"},
            {"type": "period", **own, "year": 2010, "years": 3, "values": TERMS},
            {"type": "index", "series": "ea-hicp-rate", "decided_on": "2008-01-01", "values": {"2010": "2%"}},
            {"type": "investment", **own, "year": 2008, "values": {"INVESTMENT": {"lines/a": 1000}}},
            *(
                {"type": "annual-update", **own, "year": year, "values": update}
                for year in (2010, 2011, 2012)
            ),
        ]
    )
    for happening, year in life:
        try:
            ledger.append(
                [happening if "target" in happening else happening | {"decided_on": f"{year}-06-01"}]
            )
        except InputError:
            continue
    return ledger


@pytest.fixture(autouse=True)
def _however_small(monkeypatch):
    monkeypatch.setattr(reuse, "FEWEST_VALUES", 0)


@settings(few, max_examples=8)
@given(lives)
def test_every_figure_at_every_step_is_that_of_a_full_replay(life):
    viewpoint, handed_on = lived(life)._view.viewpoint(), 0
    for replay in (as_recorded(viewpoint, "own"), as_decided(viewpoint, "own", "")):
        succession = reuse.Succession()
        for _, then in replay:
            later = succession.turn_to(then.evaluator())
            assert figures_if_any(later, "own") == figures_if_any(then.evaluator(), "own")
            handed_on += len(succession.changes)
    assert handed_on


@few
@given(lives)
def test_diff_names_the_steps_that_a_full_replay_finds(life):
    ledger = lived(life)
    figures = [ledger.at(through=seq).figures("own") for seq in range(1, ledger.basis.through + 1)]
    steps = {}
    for seq, (before, after) in enumerate(itertools.pairwise(figures), 2):
        for move in moves(before, after):
            steps.setdefault(move[:4], []).append((seq, move.after, move.change))
    expected = [(move, steps[move[:4]]) for move in moves(figures[0], figures[-1])]
    assert [(move, [step[:3] for step in own]) for move, own in ledger.diff("own", 1)] == expected


@settings(few, max_examples=2)
@given(lives)
def test_what_looks_back_to_earlier_days_finds_what_a_full_replay_does(monkeypatch, life):
    ledger = lived([*life, *((cap, cap["year"]) for cap in CAPS)])
    supposed = [{"type": "correction", "target": 4, "reason": "x", "values": {"INVESTMENT": {"lines/a": 9}}}]

    def found(fewest):
        monkeypatch.setattr(reuse, "FEWEST_VALUES", fewest)
        try:
            causes = ledger.causes("own", supposed, "MAR", 2012)
        except InputError as error:  # the investment was retracted, say
            causes = str(error)
        return ledger.status("own"), ledger.check("own"), ledger.postings("own"), causes

    assert found(0) == found(10**9)


@pytest.mark.parametrize("links", [{}, {"links": {"pes": "supplier"}}], ids=["alone", "linked"])
@settings(few, max_examples=2)
@given(lives)
def test_determinations_that_share_their_work_store_what_fresh_ones_do(monkeypatch, links, life):
    first, *rest = [row.entry.body for row in lived(life).log()]
    caps = [cap | {"decided_on": f"{cap['year'] + lag}-07-01"} for cap in CAPS for lag in (0, 2)]
    supplier = first | {"operator": "supplier", "rulebook": "xk-ero-pes"}

    def stored(fewest, carries_over):
        with monkeypatch.context() as patch, Ledger.create(f"life-{next(_names)}.db") as ledger:
            patch.setattr(reuse, "FEWEST_VALUES", fewest)
            if not carries_over:
                patch.setattr(evaluator, "carry_over", lambda *_: False)
            try:
                receipt = ledger.append([first | links, *rest, *caps, supplier])
            except InputError as error:
                assume("no period" not in str(error))  # it was retracted
                raise
            return [entry.derived for entry in receipt.recorded], receipt.warnings

    assert stored(0, True) == stored(10**9, True) == stored(10**9, False)
