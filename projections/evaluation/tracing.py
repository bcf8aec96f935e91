"""Runs a compiled formula once more to record its working, for explanations and workbooks."""

from collections.abc import Callable, Iterator
from decimal import localcontext
from typing import Any, NamedTuple

from events.entry import Entry
from events.numbers import CONTEXT
from projections.evaluation.approvals import restating
from projections.evaluation.evaluator import Evaluator
from projections.evaluation.groups import group_years
from projections.evaluation.operator_year import OperatorYear
from projections.evaluation.scope import Scope
from projections.evaluation.transfers import transfers_at
from projections.formulas.closures import conditional
from projections.formulas.formula import Formula
from projections.formulas.terms import Address, Leaf, Observation, Term, Trace, leaves
from projections.formulas.values import ZERO, Missing, Value
from projections.formulas.world import Run


class Working(NamedTuple):
    """`term` is None if the formula failed outright. `shaping` terms picked years or items."""

    term: "Value | None"
    shaping: tuple[Term, ...]

    @property
    def reads(self) -> list[Leaf]:
        return list(dict.fromkeys(leaf for term in (self.term, *self.shaping) for leaf in leaves(term)))


class _Tracer(Scope):
    __slots__ = ("trace",)

    def __init__(self, here: OperatorYear, names: dict[str, Any], trace: Trace) -> None:
        super().__init__(here, names)
        self.trace, self.known = trace, {}

    def read(self, here: OperatorYear, symbol: str, item: str = "") -> Value:
        restated = (
            here.calculation.is_restated and symbol in here.calculation.drifting and symbol not in here.facts
        )
        address = Address(here.operator, symbol, here.year, item, restated)
        return Term(self.trace, "read", (), here.value(symbol, item), address)

    def observe(self, series: str, period: str) -> Value:
        return Term(self.trace, "read", (), super().observe(series, period), Observation(series, period))

    def is_recorded(self, here: OperatorYear, symbol: str, item: str) -> Value:
        recorded, known = super().is_recorded(here, symbol, item), here.rulebook.symbols.get(symbol)
        can_be_typed = known and known.is_input and not known.itemised and here.operator == self.here.operator
        if recorded or not (self.trace.both_branches and can_be_typed):
            return recorded
        return Term(self.trace, "recorded", (self.read(here.standing(), symbol),), ZERO)

    def drift(self, here: OperatorYear, symbol: str, item: str) -> Value:
        if symbol in here.calculation.drifting or here.calculation.is_restated:
            return super().drift(here, symbol, item)
        # No determination reaches the figure, so its drift is zero as soon as it has a value.
        drift = Scope(self.here, {}).drift(here, symbol, item)
        can_be_supplied = self.trace.both_branches and isinstance(drift, Missing)
        return ZERO * self.read(here, symbol, item) if can_be_supplied else drift

    def over_group(self, aggregate: str, run: Run) -> Value:
        operator_years = group_years(self.here)
        parts = [run(_Tracer(member, dict(self.names), self.trace)) for member in operator_years]
        term = Term(self.trace, f"group_{aggregate}", parts, super().over_group(aggregate, run))
        term.members = [member.operator for member in operator_years]
        return term


def working(
    here: OperatorYear,
    formula: Formula,
    item: str = "",
    both_branches: bool = False,
    when: Formula | None = None,
) -> Working:
    """With `when`, the working is a conditional that is missing unless the condition holds."""
    trace, run = Trace(both_branches), formula.run
    if when:
        run = conditional(when.run, run, lambda _: here.lacks("rule", "", item, when.text))
    try:
        with localcontext(CONTEXT):
            term = run(_Tracer(here, {"i": item}, trace))
    except ArithmeticError:
        term = None
    return Working(term, tuple(trace.shaping))


def year_at(evaluator: Evaluator, address: Address) -> OperatorYear:
    here = evaluator.in_year(address.operator, address.year)
    return here.restated() if address.restated else here


class Provenance:
    """The events that values rest on. A determined figure rests on its determination, not its formula."""

    def __init__(self, evaluator: Evaluator) -> None:
        self.evaluator = evaluator
        self._direct: dict[Leaf, tuple[list[Leaf], tuple[Entry, ...]]] = {}

    def direct(self, leaf: Leaf) -> tuple[list[Leaf], tuple[Entry, ...]]:
        """What it reads, and the events that give it."""
        if leaf not in self._direct:
            self._direct[leaf] = self._trace(leaf)
        return self._direct[leaf]

    def _trace(self, leaf: Leaf) -> tuple[list[Leaf], tuple[Entry, ...]]:
        if isinstance(leaf, Observation):
            release = self.evaluator.timeline.series(leaf.series).get(leaf.period)
            return [], (release,) if release else ()
        here = year_at(self.evaluator, leaf)
        symbol = here.licensee.symbol(leaf.symbol, leaf.year)
        fact = (here.facts.get(leaf.symbol) or here.determined.get(leaf.symbol, {})).get(leaf.item)
        events = (*(fact.events if fact else ()), *transfers_at(here, leaf.symbol))
        if (
            symbol is None
            or symbol.formula is None
            or not (here.period or symbol.is_input or symbol.any_year)
        ):
            return [], events
        formula: Formula | None = symbol.formula
        if fact:
            is_fixed = leaf.restated and here.decision(leaf.symbol, leaf.item) is not None
            formula = restating(here, symbol, leaf.item).formula if is_fixed else None
        return (working(here, formula, leaf.item).reads if formula else []), events

    def behind(self, *start: Leaf, within: Callable[[Leaf], bool] = lambda _: True) -> Iterator[Leaf]:
        """These and all they rest on, looking only `within` some."""
        seen, waiting = set(start), list(start)
        while waiting:
            leaf = waiting.pop()
            yield leaf
            fresh = [read for read in self.direct(leaf)[0] if read not in seen] if within(leaf) else []
            seen.update(fresh)
            waiting += fresh
