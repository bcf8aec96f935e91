"""The one evaluator: lazy, memoised, and never deeper than a fixed budget however many years there are."""

from collections.abc import Callable
from decimal import localcontext
from functools import partial
from typing import TypeVar

from events.errors import InputError, quoted, suggestion
from events.numbers import CONTEXT
from events.values import path
from projections.evaluation.carrying_over import carry_over
from projections.evaluation.derivation import derive
from projections.evaluation.determined import Determinations
from projections.evaluation.operator_year import ITEMS, Calculation, Key, OperatorYear
from projections.formulas.gaps import Gap
from projections.formulas.values import Missing
from projections.formulas.world import ACTUAL, Outcome
from projections.rulebook.model import Symbol
from projections.timeline.licensee import Licensee
from projections.timeline.timeline import ALWAYS, Timeline

T = TypeVar("T")
# A value being worked out. A plain tuple, because one is made for every figure.
Task = tuple[OperatorYear, Symbol, str, Key]
# In levels of formula nesting, each of which costs up to three of Python's thousand frames.
_DEPTH_BUDGET = 160
_FIGURE_DEPTH = 4


class _TooDeep(Exception):
    def __init__(self, task: Task) -> None:
        self.task = task


class Evaluator:
    def __init__(self, timeline: Timeline, determinations: Determinations | None = None) -> None:
        self.timeline = timeline
        self.determinations = determinations or Determinations()
        self.calculations: dict[str, Calculation | None] = {}
        self.group_results: dict[tuple[object, ...], Outcome] = {}
        self._members: dict[str, list[str]] = {}
        self._path: list[Task] = []
        self._depth = 0

    def find_calculation(self, operator: str) -> Calculation | None:
        if operator not in self.calculations:
            self.determinations.prepare(operator)
            timeline = self.timeline
            registration = timeline.registration(operator)
            licensee = registration and Licensee(
                timeline.record, registration, timeline.in_force(operator), timeline.transfers_to(operator)
            )
            self.calculations[operator] = Calculation(self, licensee) if licensee else None
        return self.calculations[operator]

    def calculation(self, operator: str) -> Calculation:
        if calculation := self.find_calculation(operator):
            return calculation
        if later := self.timeline.at(ALWAYS).registration(operator):
            raise InputError(f"{operator} was not registered until {later.decided_on}. Choose a later date.")
        known = [entry.stream for entry in self.timeline.record.registrations() if entry.stream != operator]
        fix = suggestion(operator, known) or " `revledger operators` lists them; `record operator` adds one."
        raise InputError(f"{quoted(operator)} is not a registered operator.{fix}")

    def in_year(self, operator: str, year: int) -> OperatorYear:
        return self.calculation(operator).in_year(year)

    def members(self, group: str) -> list[str]:
        if group not in self._members:
            self._members[group] = self.timeline.members(group)
        return self._members[group]

    def work_out(self, here: OperatorYear, symbol: Symbol, item: str, key: Key) -> Outcome:
        task, outcomes, depth = (here, symbol, item, key), here.outcomes, self._depth
        if key in outcomes:
            return _circle(self._path, here, key), ACTUAL
        if not depth:
            return self.drive(partial(self.work_out, *task))
        if depth > _DEPTH_BUDGET:
            raise _TooDeep(task)
        outcomes[key] = None
        self._path.append(task)
        self._depth = depth + _FIGURE_DEPTH + (symbol.formula.depth if symbol.formula else 0)
        outcome = outcomes[key] = derive(here, symbol, item)
        self._depth = depth
        self._path.pop()
        return outcome

    def drive(self, work: Callable[[], T]) -> T:
        """Run work that reads values. One that is too deep is worked out first, and the work starts again."""
        waiting: list[tuple[Task, int]] = []
        try:
            with localcontext(CONTEXT):
                while True:
                    self._release(waiting[-1][1] if waiting else 0)
                    self._depth = 1
                    try:
                        if not waiting:
                            return work()
                        self.work_out(*waiting[-1][0])
                        waiting.pop()
                    except _TooDeep as deep:
                        waiting.append((deep.task, len(self._path)))
        finally:
            self._release(0)
            self._depth = 0

    def forget(self) -> None:
        """Frees every year at once. They refer to one another, and would wait for the collector."""
        for calculation in filter(None, self.calculations.values()):
            calculation.release()
        self.calculations.clear()
        self.group_results.clear()

    def move_on(self, timeline: Timeline, stale_from: int) -> None:
        """Turn to another view of one operator that has no links or peers, keeping what still holds."""
        self.timeline = timeline
        self.group_results.clear()
        for name, calculation in list(self.calculations.items()):
            kept = calculation and timeline.registration(name) is calculation.licensee.registration
            if not (calculation and kept and carry_over(calculation, timeline.in_force(name), stale_from)):
                self.forget()
                return

    def _release(self, held: int) -> None:
        while len(self._path) > held:
            here, _, _, key = self._path.pop()
            del here.outcomes[key]


def _circle(tasks: list[Task], where: OperatorYear, met: Key) -> Missing:
    start = next(n for n, (here, _, _, key) in enumerate(tasks) if here is where and key == met)
    names = [_named(here, symbol, item) for here, symbol, item, _ in tasks[start:]]
    # The same circle gets the same name wherever it was entered, starting where it is best cut.
    ranks = [(not symbol.hard_value, symbol.is_input) for _, symbol, _, _ in tasks[start:]]
    at = min(range(len(names)), key=lambda n: (ranks[n], names[n]))
    here, symbol, item, _ = tasks[start + at]
    advice = f"revledger determine {here.operator} --year {here.year} {path(symbol.name, item)}=AMOUNT"
    cause = (
        f"circular reference: {' -> '.join(names[at:] + names[: at + 1])}. Determine one figure in it: "
        f"{advice}"
    )
    return Missing.of(Gap("circle", here.operator, symbol.name, here.year, item, cause))


def _named(here: OperatorYear, symbol: Symbol, item: str) -> str:
    return f"{here.operator} {path(symbol.name, '' if item == ITEMS else item)} {here.year}"
