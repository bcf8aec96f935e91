"""Tries the law of money on an operator: whatever happens, in present value it collects what it is due.

Each story disturbs a steady life, and is judged by its caps and revenue alone. No balance or drift is read,
so a fault of the rulebook and one of the engine show alike.
"""

from collections.abc import Iterator, Sequence
from decimal import Decimal, localcontext
from typing import NamedTuple

from events.numbers import CONTEXT, plain
from projections.evaluation.viewpoint import Viewpoint
from projections.formulas.units import display
from projections.formulas.values import ZERO, number
from projections.what_if.prolonging import Body
from projections.what_if.steady_life import MILLIONTH, Amounts, CannotLiveOnError, SteadyLife

# In years. Five in a row cross the end of most periods.
_DISTURBED, _UNNOTICED, _SETTLING = 5, 2, 15
_SHOCK = Decimal("0.002")  # of the cap: clear of rounding, yet inside any penalty band
_LEAK = Decimal("0.0005")  # of the shocks: half a year's interest at 0.1%


class Trial(NamedTuple):
    """`outcome` is pass, fail or untested, and `detail` says why."""

    story: str
    outcome: str
    detail: str = ""


class _Story(NamedTuple):
    told: str
    collected: Amounts
    due: Amounts


def try_the_law(viewpoint: Viewpoint, operator: str) -> list[Trial]:
    with localcontext(CONTEXT):
        try:
            stories = _Stories(SteadyLife(viewpoint, operator, _DISTURBED + _UNNOTICED + _SETTLING))
            return [stories.judge(story) for story in stories]
        except CannotLiveOnError as reason:
            return [Trial("the law of money", "untested", str(reason))]


class _Stories:
    def __init__(self, life: SteadyLife) -> None:
        self.life = life
        self.shock = (abs(life.calm[life.years[0]]) * _SHOCK).quantize(MILLIONTH)
        if not self.shock:
            raise CannotLiveOnError(f"It needs an example in which {life.cap} is not zero.")
        self.less, self.more = (
            {year: life.calm[year] + sign * self.shock for year in life.years[:_DISTURBED]}
            for sign in (-1, 1)
        )
        # These caps are approved and collected before the news comes.
        self.approved = {year: life.calm[year] for year in life.years[: _DISTURBED + _UNNOTICED]}
        self.news = {"decided_on": life.day(max(self.approved) + 1, "01-01")}

    def __iter__(self) -> Iterator[_Story]:
        life = self.life
        yield _Story("revenue falls short", life.collected([], self.less), life.calm)
        yield _Story("revenue overshoots", life.collected([], self.more), life.calm)
        yield self._restated("caps", [life.cap])
        parts = (life.rulebook.symbols[name.lstrip("-")] for name in life.rulebook.cap_parts)
        if names := [part.name for part in parts if not (part.is_input or part.itemised or part.hard_value)]:
            yield self._restated("caps and their parts", [*names, life.rulebook.cap or life.cap, life.cap])
        yield from self._late_cost()
        yield _Story("an appeal raises caps", self._raised("discretion"), {**life.calm, **self.more})
        yield _Story("revenue is brought forward", self._raised("timing"), life.calm)

    def judge(self, story: _Story) -> Trial:
        life, first = self.life, self.life.years[0]
        excess = sum(
            ((story.collected[y] - story.due[y]) / (1 + life.rate) ** (y - first) for y in life.years), ZERO
        )
        if abs(excess) <= self.shock * _DISTURBED * _LEAK:
            return Trial(story.told, "pass")
        detail = (
            f"With amounts of {display(self.shock, 'money')} from {first}, {life.operator} has collected "
            f"{display(abs(excess), 'money')} too {'much' if excess > 0 else 'little'} by {life.years[-1]}, "
            f"discounted at {display(life.rate, 'rate')}."
        )
        return Trial(story.told, "fail", detail)

    def _approvals(self, names: Sequence[str]) -> list[Body]:
        """At their formulas' amounts, which must change no money."""
        return [
            self.life.event(
                "determination", here.year, {n: v for n in names if (v := number(here.value(n))) is not None}
            )
            for here in map(self.life.in_year, self.approved)
        ]

    def _restated(self, what: str, names: Sequence[str]) -> _Story:
        restated = [report | self.news for report in self.life.reports(self.less)]
        collected = self.life.collected([*self._approvals(names), *restated], self.approved)
        return _Story(
            f"revenue is restated after {what} were approved", {**collected, **self.less}, self.life.calm
        )

    def _raised(self, difference: str) -> Amounts:
        life = self.life
        approvals = [life.event("determination", year, {life.cap: cap}) for year, cap in self.more.items()]
        return life.collected([approval | {"difference": difference} for approval in approvals], self.more)

    def _late_cost(self) -> Iterator[_Story]:
        """What is due is what would have been collected had the cost been known in time."""
        life = self.life
        for name, event in self._costs():
            due = life.collected([event | {"decided_on": life.outset}], {})
            if any(abs(due[year] - cap) > self.shock * _LEAK for year, cap in self.approved.items()):
                collected = life.collected([*self._approvals([life.cap]), event | self.news], self.approved)
                yield _Story(f"{name} changes after caps were approved", collected, due)
                return

    def _costs(self) -> Iterator[tuple[str, Body]]:
        """Events that each raise one amount of money."""
        here = self.life.in_year(max(self.more))
        for wanted in ("pass-through", "annual-update", "period"):
            for (kind, name), symbol in here.rulebook.recordable.items():
                now = ZERO if kind == "pass-through" else number(here.value(symbol.name))
                if kind != wanted or symbol.unit != "money" or not symbol.total_allowed or now is None:
                    continue
                if kind == "period" and here.period:
                    yield (
                        name,
                        here.period.body | {"values": here.period.values | {name: plain(now + self.shock)}},
                    )
                else:
                    yield name, self.life.event(kind, here.year, {name: now + self.shock})
