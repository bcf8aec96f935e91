"""The one evaluator: lazy, memoised, and never deeper than a fixed budget however many years there are."""

from decimal import localcontext
from typing import Any

from events.errors import InputError, quoted, suggestion
from events.numbers import CONTEXT
from events.values import path
from projections.facts import ACTUAL
from projections.formulas.formula import Formula
from projections.formulas.values import Missing, Value, settled
from projections.gaps import Gap
from projections.licensee import Licensee
from projections.page import ITEMS, Cell, Page
from projections.rulebook.model import Rulebook, Symbol
from projections.rulings import Ruling, Rulings
from projections.scope import Scope
from projections.timeline import ALWAYS, Timeline

Key = str | tuple[str, str]
Task = tuple[Page, Symbol, str, Key]
# In levels of formula nesting, each of which costs up to three of Python's thousand frames.
_DEPTH_BUDGET = 160
_CELL_DEPTH = 4


class _TooDeep(Exception):
    def __init__(self, task: Task) -> None:
        self.task = task


class Sheet:
    """All of one operator's years, either as they stand or restated.

    Restated, each determined figure follows its formula again, keeping its discretion. The gap between
    the two is what `drift()` gives, so the drift of a determined part reaches the cap it belongs to.
    """

    def __init__(self, evaluator: "Evaluator", licensee: Licensee, standing: "Sheet | None" = None) -> None:
        self.evaluator = evaluator
        self.licensee = licensee
        self.is_restated = standing is not None
        self.standing: Sheet = standing or self
        self.pages: dict[int, Page] = {}
        self._restated: Sheet | None = None
        self._drifting: frozenset[str] | None = None
        self._recorded: dict[str, list[int]] | None = None

    def page(self, year: int) -> Page:
        page = self.pages.get(year)
        if page is None:
            twin = self.standing.page(year) if self.is_restated else None
            page = self.pages[year] = Page(self, year, (twin.facts, twin.determined) if twin else None)
        return page

    def restated(self) -> "Sheet":
        if self._restated is None:
            self._restated = self if self.is_restated else Sheet(self.evaluator, self.licensee, self)
        return self._restated

    def can_drift(self, symbol: str) -> bool:
        if self._drifting is None:
            self._drifting = _downstream(
                list(self.licensee.rulebooks_from()), frozenset(self.licensee.determined)
            )
        return symbol in self._drifting

    def years_recorded(self, symbol: str) -> list[int]:
        if self._recorded is None:
            self._recorded = {}
            for year in sorted({*self.licensee.by_year, *self.licensee.years}):
                page = self.standing.page(year)
                for name in (*page.facts, *page.determined):
                    self._recorded.setdefault(name, []).append(year)
        return self._recorded.get(symbol, [])


_DOWNSTREAM: dict[tuple[object, ...], frozenset[str]] = {}


def _downstream(rulebooks: list[Rulebook], determined: frozenset[str]) -> frozenset[str]:
    """The symbols whose formulas can reach a determined one. No other differs when restated."""
    key = (determined, *(book.hash for book in rulebooks))
    if key not in _DOWNSTREAM:
        users: dict[str, list[str]] = {}
        for symbol in (symbol for book in rulebooks for symbol in book.symbols.values()):
            for used in symbol.formula.symbols if symbol.formula else ():
                users.setdefault(used, []).append(symbol.name)
        found, waiting = set(determined), list(determined)
        while waiting:
            fresh = set(users.get(waiting.pop(), ())) - found
            found |= fresh
            waiting += fresh
        _DOWNSTREAM[key] = frozenset(found)
    return _DOWNSTREAM[key]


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
        with localcontext(CONTEXT):
            return page.by_formula(symbol, item)

    def work_out(self, page: Page, symbol: Symbol, item: str, key: Key) -> Cell:
        task = (page, symbol, item, key)
        if key in page.cells:
            return self._circle(task), ACTUAL
        if not self._depth:
            return self._drive(task)
        if self._depth > _DEPTH_BUDGET:
            raise _TooDeep(task)
        cost = _CELL_DEPTH + (symbol.formula.depth if symbol.formula else 0)
        page.cells[key] = None
        self._path.append(task)
        self._depth += cost
        cell = page.cells[key] = page.derive(symbol, item)
        self._depth -= cost
        self._path.pop()
        return cell

    def _drive(self, task: Task) -> Cell:
        """Work out a cell that is too deep first, then start again on the one that needed it."""
        waiting = [(task, 0)]
        try:
            with localcontext(CONTEXT):
                while True:
                    task, held = waiting[-1]
                    self._release(held)
                    self._depth = 1
                    try:
                        cell = self.work_out(*task)
                    except _TooDeep as deep:
                        waiting.append((deep.task, len(self._path)))
                        continue
                    waiting.pop()
                    if not waiting:
                        return cell
        finally:
            self._release(0)
            self._depth = 0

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
