"""Whatever is decided, in whatever order, the operators together collect what they are due, once.

What is due is kept here from the events alone. The ledger supplies only the caps that are collected.
`MONEY_LIVES=200 pytest` tries more lives than the few that every run does.
"""

import os
import tempfile
from decimal import Decimal

import pytest
from hypothesis import Phase, settings
from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    invariant,
    precondition,
    rule,
    run_state_machine_as_test,
)

from ledger import InputError, Ledger
from projections.evaluation import approvals, transfers
from projections.evaluation.determined import Determined
from tests.projections.accounts.flat import EARLY, FIRST, RATE, REGIMES, YEARS, opening_events

LIVES = int(os.environ.get("MONEY_LIVES", 3))
LAST_DAY = f"{FIRST + 9}-01-01"
operators = st.sampled_from(["a", "a", "b"])
years = st.integers(FIRST, FIRST + 4)
days = st.integers(0, 15).map(lambda half: f"{FIRST + half // 2}-{'07' if half % 2 else '01'}-01")
amounts = st.sampled_from([3_000_000, -2_000_000, 700_000, -4_500_000]).map(Decimal)
choices = st.integers(0, 1000)


class Lives(RuleBasedStateMachine):
    rulebook = ""

    @initialize(second_period=st.integers(FIRST + 2, FIRST + 5), related=st.booleans())
    def begin(self, second_period, related):
        self.regime, self.folder = REGIMES[self.rulebook], tempfile.TemporaryDirectory()
        self.ledger = Ledger.create(f"{self.folder.name}/ledger.db")
        # Related operators share a group, and a link where there is one. The others differ in currency.
        shared = {"group": "sector"} if related else {}
        link = {"links": {"pes": "b"}} if related and self.rulebook in ("xk-ero-dso", "xk-ero-tso") else {}
        self.worth = {"a": 1, "b": 1 if related else 2}
        self.ledger.append(opening_events(self.rulebook, "a", second_period, **shared, **link))
        self.ledger.append(
            opening_events(self.rulebook, "b", second_period, **(shared or {"currency": "GBP"}))
        )
        (self.flat,) = self.values(self.regime.cap)
        self.costs, self.reports, self.fixed, self.frozen, self.transfers = {}, {}, {}, {}, {}
        self.count = 0

    def teardown(self):
        if hasattr(self, "ledger"):
            assert self.ledger.verify().ok
            self.ledger.close()
            self.folder.cleanup()

    def values(self, *symbols):
        """Through one evaluator, as `figure` would work the years out again for each."""
        evaluator = self.ledger._view.evaluator()
        years = {(name, year): evaluator.in_year(name, year) for name in "ab" for year in YEARS}
        return [{key: here.value(symbol) for key, here in years.items()} for symbol in symbols]

    def write(self, kind, **fields):
        """The event's seq, or None if it concerns an operator that is closed."""
        self.count += 1
        try:
            return self.ledger.append([{"type": kind, "ref": f"e{self.count}", **fields}]).recorded[0].seq
        except InputError as error:
            if not self.transfers and kind != "transfer":
                raise
            assert "closed" in str(error) or "no period" in str(error) or "100%" in str(error)
            return None

    def is_open(self, operator, year):
        shares = [
            (when, share) for when, share in self.transfers.values() if operator == "a" and when <= year
        ]
        return all(sum(share for own, share in shares if own == when) < 1 for when, _ in shares)

    def by_formula(self, operator, year, symbol, day):
        receipt = self.ledger.determine(
            operator, year, [symbol], decided_on=day, ref="x", dry_run=True, show_moves=False
        )
        return round(Decimal(receipt.recorded[0].values[symbol]), 12)

    def fix(self, operator, year, symbol, day, amount, beyond=0, **fields):
        seq = self.write(
            "determination", operator=operator, year=year, decided_on=day, values={symbol: amount}, **fields
        )
        self.fixed[seq] = {
            "figure": (operator, year, symbol),
            "day": day,
            "amount": amount,
            "beyond": beyond,
        } | fields
        return seq

    def weights(self):
        """What one unit of discretion in a figure adds to what is due in its year."""
        regime, sign = self.regime, self.regime.sign
        return dict.fromkeys((regime.cap, *regime.lines), 1) | {
            f"{regime.account}_OPENING": sign * (1 + RATE) / regime.growth,
            f"{regime.account}_CLOSING": sign / regime.growth,
        }

    @rule(operator=operators, year=years, day=days, amount=amounts)
    def a_cost_is_approved(self, operator, year, day, amount):
        kind, symbol = self.regime.cost
        if kind == "pass-through" or not any(own[:2] == [operator, year] for own in self.costs.values()):
            self.costs[
                self.write(kind, operator=operator, year=year, decided_on=day, values={symbol: amount})
            ] = [operator, year, amount]

    @rule(operator=operators, year=years, day=days, amount=amounts)
    def revenue_is_reported(self, operator, year, day, amount):
        revenue = round(self.flat[operator, year]) + amount
        values = {self.regime.revenue: revenue}
        if seq := self.write(
            "revenue-report", operator=operator, year=year, decided_on=day, basis="actual", values=values
        ):
            self.reports[seq] = [operator, year, revenue, day]

    @rule(operator=operators, year=years, day=days, choice=choices)
    def any_figure_is_determined_at_its_formula(self, operator, year, day, choice):
        rows = self.ledger.figures(operator, years=year)
        symbols = self.ledger.rulebook(operator).symbols
        names = [
            f.symbol
            for f in rows
            if f.unit == "money" and f.value is not None and not f.item and not symbols[f.symbol].is_input
        ]
        if self.is_open(operator, year):
            symbol = names[choice % len(names)] if choice % 3 else self.regime.cap
            self.fix(operator, year, symbol, day, self.by_formula(operator, year, symbol, day))

    @rule(
        operator=operators,
        year=years,
        day=days,
        amount=amounts,
        choice=choices,
        why=st.sampled_from(["discretion", "timing"]),
    )
    def a_figure_is_appealed(self, operator, year, day, amount, choice, why):
        symbol = list(self.weights())[choice % len(self.weights())]
        if self.is_open(operator, year):
            approved = self.by_formula(operator, year, symbol, day) + amount
            self.fix(operator, year, symbol, day, approved, amount, difference=why)

    @rule(operator=operators, year=years, day=days, amount=amounts)
    def a_cost_is_typed_in_after_the_cap_that_held_it(self, operator, year, day, amount):
        regime = self.regime
        is_plain = not any(own["figure"][:2] == (operator, year) for own in self.fixed.values())
        if (
            regime.cost[0] == "pass-through"
            and regime.cost_in_cap
            and is_plain
            and self.is_open(operator, year)
        ):
            approved = self.by_formula(operator, year, regime.cap, day) + round(amount * regime.markup, 12)
            self.fix(operator, year, regime.cap, day, approved)
            self.a_cost_is_approved(operator, year, EARLY, amount)

    @rule(operator=operators, year=years)
    def a_cap_is_made_final(self, operator, year):
        if (operator, year) not in self.frozen and self.is_open(operator, year):
            due = self.due_in_cap(operator, year)
            seq = self.fix(
                operator,
                year,
                self.regime.cap,
                LAST_DAY,
                self.by_formula(operator, year, self.regime.cap, LAST_DAY),
                final=True,
            )
            self.frozen[operator, year] = (
                due - self.fixed.pop(seq)["beyond"] - self.discretion(operator, year, [self.regime.cap])
            )

    @precondition(lambda self: self.costs or self.reports)
    @rule(choice=choices, day=st.none() | days, amount=amounts)
    def an_entry_is_corrected(self, choice, day, amount):
        seq, entry = [*self.costs.items(), *self.reports.items()][
            choice % (len(self.costs) + len(self.reports))
        ]
        entry[2] += amount
        symbol = self.regime.cost[1] if seq in self.costs else self.regime.revenue
        self.write("correction", target=seq, decided_on=day, values={symbol: entry[2]}, reason="Audit")

    @precondition(lambda self: any("difference" in own for own in self.fixed.values()))
    @rule(choice=choices, amount=amounts, why=st.sampled_from(["discretion", "timing", None]))
    def a_difference_is_corrected_or_resolved(self, choice, amount, why):
        differing = [seq for seq, own in self.fixed.items() if "difference" in own]
        own = self.fixed[seq := differing[choice % len(differing)]]
        if why:
            own["difference"] = why
            self.write("resolution", target=seq, difference=why, reason="Minutes")
        else:
            own["amount"] += amount
            own["beyond"] += amount
            self.write("correction", target=seq, values={own["figure"][2]: own["amount"]}, reason="Slip")

    @precondition(lambda self: self.costs or self.reports or self.fixed or self.transfers)
    @rule(choice=choices, day=st.none() | days)
    def an_entry_is_retracted(self, choice, day):
        held = [
            (seq, kind) for kind in (self.costs, self.reports, self.fixed, self.transfers) for seq in kind
        ]
        seq, kind = held[choice % len(held)]
        self.write("retraction", target=seq, decided_on=day, reason="Wrong")
        del kind[seq]

    @rule(operator=operators, year=years, day=days)
    def the_rulebook_is_adopted_again(self, operator, year, day):
        self.write("rule-change", operator=operator, year=year, decided_on=day, rulebook=self.rulebook)

    @rule(year=st.integers(FIRST + 1, FIRST + 5), day=days, share=st.sampled_from(["0.3", "0.7", "1"]))
    def balances_are_handed_on(self, year, day, share):
        exchange = {"exchange": 2} if self.worth["b"] == 2 else {}
        if seq := self.write(
            "transfer", operator="a", to="b", year=year, decided_on=day, share=share, **exchange
        ):
            self.transfers[seq] = (year, Decimal(share))

    def discretion(self, operator, year, symbols):
        in_order = sorted(self.fixed.items(), key=lambda pair: (pair[1]["day"], pair[0]))
        standing = {own["figure"]: own for _, own in in_order}
        meant = (standing.get((operator, year, symbol), {}) for symbol in symbols)
        return sum(
            own["beyond"] * self.weights()[own["figure"][2]]
            for own in meant
            if own.get("difference") == "discretion"
        )

    def cost(self, operator, year):
        return sum(own[2] for own in self.costs.values() if own[:2] == [operator, year]) * self.regime.markup

    def due_in_cap(self, operator, year):
        regime = self.regime
        return self.cost(operator, year) * regime.cost_in_cap + self.discretion(
            operator, year, [regime.cap, *regime.lines]
        )

    def due(self, operator, year):
        regime = self.regime
        in_cap = self.frozen.get((operator, year))
        balances = self.discretion(operator, year, [f"{regime.account}_OPENING", f"{regime.account}_CLOSING"])
        beside = self.cost(operator, year) * (not regime.cost_in_cap) + balances
        return (
            self.flat[operator, year]
            + beside
            + (self.due_in_cap(operator, year) if in_cap is None else in_cap)
        )

    @invariant()
    def what_is_collected_is_what_is_due(self):
        in_order = sorted(self.reports.items(), key=lambda pair: (pair[1][3], pair[0]))
        caps, closing = self.values(self.regime.cap, f"{self.regime.account}_CLOSING")
        collected = caps | {(operator, year): revenue for _, (operator, year, revenue, _) in in_order}
        excess = sum(
            (collected[operator, year] - self.due(operator, year))
            * self.worth[operator]
            / (1 + RATE) ** (year - FIRST)
            for operator, year in self.flat
            if self.is_open(operator, year)
        )
        assert abs(excess) < Decimal("0.01")
        assert abs(closing["a", YEARS[-1]]) + abs(closing["b", YEARS[-1]]) < Decimal("0.01")


def live(rulebook, lives):
    """A failing life is short enough to read, and shrinking one takes minutes."""
    brief = settings(
        max_examples=lives, stateful_step_count=14, phases=[Phase.generate], report_multiple_bugs=False
    )
    run_state_machine_as_test(type("Lives", (Lives,), {"rulebook": rulebook}), settings=brief)


def test_every_built_in_rulebook_has_a_life():
    assert set(REGIMES) == {rulebook.name for rulebook in Ledger.built_in_rulebooks()}


@pytest.mark.parametrize("rulebook", REGIMES)
def test_money_is_conserved(rulebook):
    live(rulebook, LIVES)


BREAKS = {
    "drift is forgotten": (
        approvals,
        "restating",
        lambda here, symbol, item: approvals.Restating(here.decision(symbol.name, item).approved),
    ),
    "timing counts as discretion": (Determined, "is_timing", False),
    "a transfer takes no share": (transfers, "share_of", lambda _: Decimal(1)),
}


@pytest.mark.parametrize("fault", BREAKS)
def test_a_broken_engine_is_caught(fault, monkeypatch):
    monkeypatch.setattr(*BREAKS[fault])
    with pytest.raises(AssertionError, match="abs"):
        live("xk-ero-generator", 40)
