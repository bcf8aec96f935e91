"""The one evaluator: lazy, memoised, and never deeper than a fixed budget however many years there are."""

from collections.abc import Callable
from decimal import localcontext
from functools import partial
from typing import Any, TypeVar

from events.errors import InputError, quoted, suggestion
from events.numbers import CONTEXT
from events.values import path
from projections.evaluation.calculation import Sheet
from projections.evaluation.determined import Ruling, Rulings
from projections.evaluation.operator_year import ITEMS, Cell, Page
from projections.formulas.formula import Formula
from projections.formulas.gaps import Gap
from projections.formulas.scope import Scope
from projections.formulas.values import Missing, Value, settled
from projections.rulebook.model import Symbol
from projections.timeline.facts import ACTUAL
from projections.timeline.licensee import Licensee
from projections.timeline.timeline import ALWAYS, Timeline

T = TypeVar("T")
Key = str | tuple[str, str]
Task = tuple[Page, Symbol, str, Key]
# In levels of formula nesting, each of which costs up to three of Python's thousand frames.
_DEPTH_BUDGET = 160
_CELL_DEPTH = 4


class _TooDeep(Exception):
    def __init__(self, task: Task) -> None:
        self.task = task


class Evaluator:
    def __init__(self, timeline: Timeline, rulings: Rulings | None = None) -> None:
        self.timeline = timeline
        self.rulings = rulings or Rulings()
        self.sheets: dict[str, Sheet | None] = {}
        self.group_results: dict[tuple[object, ...], Cell] = {}
        self._members: dict[str, list[str]] = {}
        self._path: list[Task] = []
        self._depth = 0

    def find_sheet(self, operator: str) -> Sheet | None:
        if operator not in self.sheets:
            self.rulings.prepare(operator)
            timeline = self.timeline
            registration = timeline.registration(operator)
            licensee = registration and Licensee(timeline.record, registration, timeline.in_force(operator))
            self.sheets[operator] = Sheet(self, licensee) if licensee else None
        return self.sheets[operator]

    def sheet(self, operator: str) -> Sheet:
        if sheet := self.find_sheet(operator):
            return sheet
        if later := self.timeline.at(ALWAYS).registration(operator):
            raise InputError(f"{operator} was not registered until {later.decided_on}. Choose a later date.")
        known = [entry.stream for entry in self.timeline.record.registrations() if entry.stream != operator]
        fix = suggestion(operator, known) or " `revledger operators` lists them; `record operator` adds one."
        raise InputError(f"{quoted(operator)} is not a registered operator.{fix}")

    def page(self, operator: str, year: int) -> Page:
        return self.sheet(operator).page(year)

    def members(self, group: str) -> list[str]:
        if group not in self._members:
            self._members[group] = self.timeline.members(group)
        return self._members[group]

    def ruling(self, page: Page, symbol: Symbol, item: str) -> Ruling:
        approved, _, (determination,) = page.determined[symbol.name][item]
        return self.rulings.ruling(determination, symbol.name, item, approved)

    def evaluate(self, page: Page, formula: Formula, name: str = "", item: str = "") -> Cell:
        """A formula that is no figure: a check's limit, say."""
        with localcontext(CONTEXT):
            return page.run(formula, name, item)

    def evaluate_with(self, page: Page, formula: Formula, **names: Any) -> Cell:
        scope = Scope(page, names)
        with localcontext(CONTEXT):
            return formula.run(scope), scope.status

    def holds(self, page: Page, condition: Formula | None) -> bool:
        """An absent condition holds, and so does one that cannot be decided: nothing hides in silence."""
        return condition is None or settled(self.evaluate(page, condition)[0]) != 0

    def formula_now(self, page: Page, symbol: Symbol, item: str) -> Cell:
        return self.drive(partial(page.by_formula, symbol, item))

    def work_out(self, page: Page, symbol: Symbol, item: str, key: Key) -> Cell:
        task, cells, depth = (page, symbol, item, key), page.cells, self._depth
        if key in cells:
            return self._circle(task), ACTUAL
        if not depth:
            return self.drive(partial(self.work_out, *task))
        if depth > _DEPTH_BUDGET:
            raise _TooDeep(task)
        cells[key] = None
        self._path.append(task)
        self._depth = depth + _CELL_DEPTH + (symbol.formula.depth if symbol.formula else 0)
        cell = cells[key] = page.derive(symbol, item)
        self._depth = depth
        self._path.pop()
        return cell

    def drive(self, work: Callable[[], T]) -> T:
        """Run work that reads cells. If one is too deep it is worked out first, and the work starts again."""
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
        """Frees every page at once. They refer to one another, and would wait for the collector."""
        for sheet in filter(None, self.sheets.values()):
            sheet.release()
        self.sheets.clear()
        self.group_results.clear()

    def move_on(self, timeline: Timeline, stale_from: int) -> None:
        """Turn to another view of one operator that has no links or peers, keeping what still holds."""
        self.timeline = timeline
        self.group_results.clear()
        for name, sheet in list(self.sheets.items()):
            kept = sheet and timeline.registration(name) is sheet.licensee.registration
            if not (sheet and kept and sheet.move_on(timeline.in_force(name), stale_from)):
                self.forget()
                return

    def _release(self, held: int) -> None:
        while len(self._path) > held:
            page, _, _, key = self._path.pop()
            del page.cells[key]

    def _circle(self, task: Task) -> Value:
        start = next(
            n for n, (page, _, _, key) in enumerate(self._path) if page is task[0] and key == task[3]
        )
        cells = self._path[start:]
        # The same circle gets the same name wherever it was entered, starting where it is best cut.
        first = min(cells, key=lambda cell: (not cell[1].hard_value, cell[1].is_input, _named(cell)))
        names = [_named(cell) for cell in cells]
        at = names.index(_named(first))
        page, symbol, item, _ = first
        advice = f"revledger determine {page.operator} --year {page.year} {path(symbol.name, item)}=AMOUNT"
        cause = (
            f"circular reference: {' -> '.join(names[at:] + names[: at + 1])}. Determine one figure in it: "
            f"{advice}"
        )
        return Missing.of(Gap("circle", page.operator, symbol.name, page.year, item, cause))


def _named(task: Task) -> str:
    page, symbol, item, _ = task
    return f"{page.operator} {path(symbol.name, '' if item == ITEMS else item)} {page.year}"
