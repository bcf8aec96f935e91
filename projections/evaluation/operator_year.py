"""The memo: an operator's years, and what has been worked out in each. It knows no formula."""

import sys
from collections.abc import Callable
from decimal import Decimal
from typing import NamedTuple, Protocol, TypeVar, cast

from events.entry import Entry
from events.values import path
from projections.evaluation.determined import Determinations, Determined
from projections.evaluation.drifting import drifting_symbols
from projections.formulas.functions import counted
from projections.formulas.gaps import Gap, Kind
from projections.formulas.items import items_under
from projections.formulas.months import periods_of
from projections.formulas.values import Listing, Missing, Value
from projections.formulas.world import ACTUAL, Outcome, Run
from projections.rulebook.model import Rulebook, Symbol
from projections.timeline.facts import Facts, fold_year
from projections.timeline.licensee import Licensee
from projections.timeline.timeline import Timeline

ITEMS = "*"  # in place of an item: the list of a symbol's items
T = TypeVar("T")
Key = str | tuple[str, str]


class Register(NamedTuple):
    """An input's items up to some year, and the years that recorded each item or one under it."""

    items: list[str]
    years: dict[str, list[Decimal]]


class Engine(Protocol):
    """What a year needs of the evaluator that made it."""

    timeline: Timeline
    determinations: Determinations
    group_results: dict[tuple[object, ...], Outcome]

    def work_out(self, here: "OperatorYear", symbol: Symbol, item: str, key: Key) -> Outcome: ...

    def drive(self, work: Callable[[], T]) -> T: ...

    def find_calculation(self, operator: str) -> "Calculation | None": ...

    def members(self, group: str) -> list[str]: ...


class Calculation:
    """One operator's years, either as they stand or restated.

    Restated, each determined figure follows its formula again, keeping its discretion. The gap between
    the two is drift, so the drift of a determined part reaches the cap it belongs to.
    """

    def __init__(self, evaluator: Engine, licensee: Licensee, standing: "Calculation | None" = None) -> None:
        self.evaluator = evaluator
        self.licensee = licensee
        self.is_restated = standing is not None
        self.standing: Calculation = standing or self
        self.by_year: dict[int, OperatorYear] = {}
        self.drifting: frozenset[str] = standing.drifting if standing else drifting_symbols(licensee)
        self._restated: Calculation | None = None
        # What was looked at beyond a year and those before it, so that a later view knows what to drop.
        self.looked_ahead: dict[int, int] = standing.looked_ahead if standing else {}
        self.observed: dict[tuple[str, str], tuple[int, object]] = standing.observed if standing else {}
        self.recorded: dict[str, list[int]] = standing.recorded if standing else {}
        self.listed_all_years = False  # some formula asked for the items of every year
        # Conditions that are the same in every year, by their text.
        self.timeless: dict[str, Value] = standing.timeless if standing else {}

    def in_year(self, year: int) -> "OperatorYear":
        here = self.by_year.get(year)
        if here is None:
            twin = self.standing.in_year(year) if self.is_restated else None
            here = self.by_year[year] = OperatorYear(self, year, twin)
        return here

    def restated(self) -> "Calculation":
        if self._restated is None:
            self._restated = self if self.is_restated else Calculation(self.evaluator, self.licensee, self)
        return self._restated

    def years_recorded(self, symbol: str) -> list[int]:
        if symbol not in self.recorded:
            self.recorded[symbol] = self.licensee.years_recorded(symbol)
        return self.recorded[symbol]

    def drop_from(self, year: int) -> None:
        for reader in sorted(self.looked_ahead, reverse=True):
            if self.looked_ahead[reader] >= year:
                year = min(year, reader)
        for calculation in filter(None, (self, self._restated)):
            for stale in [held for held in calculation.by_year if held >= year]:
                del calculation.by_year[stale]

    def release(self) -> None:
        self.drop_from(-sys.maxsize)
        self._restated = None
        del self.standing  # it refers to itself, which would keep its events in memory


class OperatorYear:
    __slots__ = (
        *("calculation", "determined", "evaluator", "facts", "is_altered", "licensee", "operator", "period"),
        *("rulebook", "t", "year", "_standing"),
        *("conditions", "opened", "outcomes", "parts", "registers", "_decisions", "_items"),
    )

    def __init__(self, calculation: Calculation, year: int, twin: "OperatorYear | None" = None) -> None:
        """A restated year shares the facts of its `twin`, the year as it stands."""
        self.calculation = calculation
        self.evaluator: Engine = calculation.evaluator
        licensee = calculation.licensee
        self.licensee: Licensee = licensee
        self.operator: str = licensee.operator
        self.year: int = year
        self.t: Decimal = counted(year)
        self.rulebook: Rulebook = licensee.rulebook(year)
        self.period = licensee.periods.get(year)
        facts, determined = (twin.facts, twin.determined) if twin else fold_year(licensee, year)
        self.facts: Facts = facts
        self.determined: Facts = determined
        # None marks one that is being worked out: meeting it again means a circle.
        self.outcomes: dict[Key, Outcome | None] = self.rulebook.constants.copy()  # type: ignore[assignment]
        for name, given in facts.items():
            if fact := given.get(""):
                self.outcomes[name] = fact.value, fact.status
        self.is_altered = False
        self.conditions: dict[str, Value] = {}
        self.registers: dict[str, Register] = {}
        self._items: dict[str, list[str]] = {}
        self.parts: dict[Run, Outcome] = {}  # of formulas, where they are asked for restated
        self._decisions: dict[str, Determined] = {}
        self._standing = twin if calculation.is_restated else None
        # The year in which each account began.
        self.opened: dict[str, int] = self._standing.opened if self._standing else {}

    def outcome(self, symbol: str, item: str = "") -> Outcome:
        return self.outcomes.get((symbol, item) if item else symbol) or self.work_out(symbol, item)

    def value(self, symbol: str, item: str = "") -> Value:
        value, _ = self.outcome(symbol, item)
        return value

    def items(self, symbol: str) -> list[str] | Missing:
        if frequency := self.rulebook.vocabulary.frequencies.get(symbol):
            if not self.is_figure(symbol):  # a month with no value is missing, not absent
                return periods_of(self.year, self.rulebook.year_starts[0], frequency)
        elif symbol in self.facts:
            return self.recorded_items(symbol)
        if symbol in self.rulebook.constants:
            return []
        listed = self.value(symbol, ITEMS)
        if isinstance(listed, Listing):
            return cast(list[str], listed.members)
        assert isinstance(listed, Missing)
        return listed

    def recorded_items(self, symbol: str) -> list[str]:
        """Those given or determined in this year, sorted."""
        if symbol not in self._items:
            self._items[symbol] = sorted(self.facts.get(symbol) or self.determined.get(symbol, {}))
        return self._items[symbol]

    def work_out(self, symbol: str, item: str) -> Outcome:
        key = (symbol, item) if item else symbol
        if item and item in self.facts.get(symbol, ()):
            fact = self.facts[symbol][item]
            outcome = self.outcomes[key] = fact.value, fact.status
            return outcome
        if item != ITEMS and symbol in self.rulebook.constants:
            return self.rulebook.constants[symbol]
        definition = self.rulebook.symbols.get(symbol) or self.licensee.symbol(symbol, self.year)
        if definition is None:
            return self.lacks("rule", symbol, item, f"{self.rulebook.name} has no such symbol."), ACTUAL
        if self.calculation.is_restated and symbol not in self.calculation.drifting:
            outcome = self.outcomes[key] = self.standing().outcome(symbol, item)
            return outcome
        return self.evaluator.work_out(self, definition, item, key)

    def lacks(self, kind: Kind, symbol: str, item: str, cause: str) -> Missing:
        return Missing.of(Gap(kind, self.operator, symbol, self.year, item, cause))

    def outside_periods(self) -> Missing:
        if self.is_closed:
            return self.lacks(
                "rule", "", "", f"it handed on everything in {self.licensee.closed_from}, and is closed."
            )
        return self.lacks("period", "", "", "")

    @property
    def is_closed(self) -> bool:
        return self.licensee.closed_from is not None and self.year >= self.licensee.closed_from

    def is_figure(self, symbol: str) -> bool:
        return symbol in self.rulebook.symbols and not self.rulebook.symbols[symbol].is_input

    def is_recorded(self, symbol: str, item: str = "", basis: int | None = None) -> bool:
        given = self.facts.get(symbol) or self.determined.get(symbol)
        if not given or not (item or basis is not None):
            return bool(given)
        statuses = [given[name].status for name in items_under(self.recorded_items(symbol), item)]
        return bool(statuses) and basis in (None, max(statuses))

    def determination(self, symbol: str, item: str = "") -> Entry | None:
        fact = self.determined.get(symbol, {}).get(item)
        return fact.events[0] if fact and self.period else None

    def decision(self, symbol: str, item: str = "") -> Determined | None:
        fact = self.determined[symbol].get(item) if symbol in self.determined and self.period else None
        if fact is None:
            return None
        if (name := path(symbol, item)) not in self._decisions:
            self._decisions[name] = self.evaluator.determinations.determined(fact.events[0], name, fact.value)
        return self._decisions[name]

    def undetermine(self, symbol: str, item: str) -> None:
        """As if the figure had not been determined. Its events no longer describe the year."""
        self.determined.get(symbol, {}).pop(item, None)
        self.is_altered = True

    def standing(self) -> "OperatorYear":
        return self._standing or self

    def restated(self) -> "OperatorYear":
        return self if self._standing else self.calculation.restated().in_year(self.year)
