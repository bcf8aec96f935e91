"""The rows of the Inputs sheet.

Each has a cell to type in and a cell that formulas use. So a default survives being overridden, and a
value that is cleared or mistyped gives an error, where a plain cell would count as zero.
"""

import ast
from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal

from events.entry import Entry
from ledger.documents.workbook.formulas import AGGREGATES, MISSING
from projections.evaluation.evaluator import Evaluator
from projections.evaluation.figure import figure_on
from projections.evaluation.tracing import year_at
from projections.formulas.syntax import Source
from projections.formulas.terms import Address, Leaf, Observation
from projections.rulebook.model import Symbol
from projections.timeline.licensee import Licensee, years_of

_ASKS_WHAT_EXISTS = ("years_of", "items", "items_ever", "years_so_far", "items_so_far", "actual", "forecast")


@dataclass
class InputRow:
    """`fallback` is the formula used while nothing is typed; `holds` tests that `typed` is still right."""

    symbol: Symbol
    item: str
    year: int | str
    typed: Decimal | None
    used: Decimal | None
    status: str
    style: str = "input"
    event: Entry | None = None
    note: str = ""
    fallback: str = MISSING
    holds: str = ""
    number: int = 0

    @property
    def entry(self) -> str:
        return f"Inputs!E{self.number}"

    @property
    def reference(self) -> str:
        return f"Inputs!F{self.number}"

    @property
    def formula(self) -> str:
        if self.style == "frozen":
            return f"IF(ISBLANK({self.entry}),{self.fallback},{MISSING})"
        if self.fallback != MISSING:
            return f"IF(ISBLANK({self.entry}),{self.fallback},{self.entry}*1)"
        test = f"AND(ISNUMBER({self.entry}),{self.holds})" if self.holds else f"ISNUMBER({self.entry})"
        return f"IF({test},{self.entry},{MISSING})"


class Inputs:
    def __init__(self, evaluator: Evaluator, operator: str) -> None:
        self.evaluator, self.operator = evaluator, operator
        self.rows: list[InputRow] = []
        # The rows that can change a cell. The last is the one that formulas use.
        self.giving: dict[Leaf, list[InputRow]] = {}
        self._of_period: dict[tuple[int, str, str], InputRow] = {}
        self._calculation = evaluator.calculation(operator)
        self._calls = _calls_on_symbols(self._calculation.licensee)

    def add(self, row: InputRow) -> InputRow:
        self.rows.append(row)
        row.number = len(self.rows) + 1
        return row

    def place_observation(self, leaf: Observation) -> None:
        release = self.evaluator.timeline.series(leaf.series).get(leaf.period)
        value = Decimal(release.values[leaf.period]) if release else None
        symbol, status = Symbol(leaf.series, "Index series", "index"), "actual" if release else "missing"
        self.giving[leaf] = [self.add(InputRow(symbol, "", leaf.period, value, value, status, event=release))]

    def place_linked(self, cell: Address, symbol: Symbol) -> None:
        figure = figure_on(year_at(self.evaluator, cell), symbol, cell.item)
        named = Symbol(f"{cell.operator}: {symbol.name}", symbol.label, symbol.unit)
        row = InputRow(named, cell.item, cell.year, figure.value, figure.value, figure.status, "external")
        self.giving[cell] = [self.add(replace(row, note="A linked operator's figure, as a value"))]

    def place_own(self, cell: Address, symbol: Symbol) -> None:
        here = year_at(self.evaluator, cell)
        figure, fact = figure_on(here, symbol, cell.item), here.facts.get(symbol.name, {}).get(cell.item)
        row = InputRow(symbol, cell.item, cell.year, None, figure.value, figure.status)
        if fact is None:
            rows = [self._unrecorded(row)]
        elif len(fact.events) > 1:
            rows = self._adding_up(row, fact.events)
        elif fact.events[0].type == "period":
            rows = self._from_period(row, fact.events[0])
        else:
            rows = [self.add(replace(row, typed=row.used, event=fact.events[0]))]
        self.giving[cell] = rows

    def _unrecorded(self, row: InputRow) -> InputRow:
        """Recording some inputs adds years or items to other formulas, which typing here cannot do."""
        row.status = "default" if row.status == "actual" else row.status
        shaping = _ASKS_WHAT_EXISTS + ("recorded",) * row.symbol.itemised + AGGREGATES * bool(row.item)
        shaping += ("ever",) * (not self._calculation.years_recorded(row.symbol.name))
        if row.symbol.frequency:  # every month is there already, with a value or without
            shaping = ("actual", "forecast", "recorded", "ever", "years_of")
        if any((call, row.symbol.name) in self._calls for call in shaping):
            return self.add(
                replace(row, style="frozen", note="Not recorded. To supply it, export a scenario")
            )
        each = " for each year of the period" * (row.symbol.set_by == ("period",))
        return self.add(replace(row, note=f"Not recorded. Type a value{each} to supply it"))

    def _adding_up(self, total: InputRow, events: tuple[Entry, ...]) -> list[InputRow]:
        parts = []
        for event in events:
            given = event.values[total.symbol.recorded_as]
            amount = Decimal(given[total.item] if isinstance(given, dict) else given)
            note = "One of several that add up"
            parts.append(self.add(replace(total, typed=amount, used=amount, event=event, note=note)))
        added = f"SUM({parts[0].reference}:F{parts[-1].number})"
        return [*parts, self.add(replace(total, fallback=added, note="Their total, unless you type another"))]

    def _from_period(self, row: InputRow, period: Entry) -> list[InputRow]:
        """A period's value stands once, so that changing it changes every year."""
        key = (period.seq, row.symbol.name, row.item)
        if key not in self._of_period:
            years = f"{period.year}..{years_of(period)[-1]}"
            self._of_period[key] = self.add(replace(row, year=years, typed=row.used, event=period))
        shared = self._of_period[key]
        if row.symbol.set_by == ("period",):
            return [shared]
        note = "The period's value. Type one to change this year alone"
        return [shared, self.add(replace(row, fallback=shared.reference, note=note))]


def _calls_on_symbols(licensee: Licensee) -> set[tuple[str, str]]:
    """Such as (`years_of`, `INVESTMENT`), from every formula that bears on a figure."""
    return {
        call
        for book in licensee.rulebooks_from()
        for symbol in book.symbols.values()
        for formula in filter(None, (symbol.formula, symbol.items, symbol.when))
        for call in _calls_in(formula.text)
    }


def _calls_in(formula: str) -> Iterator[tuple[str, str]]:
    for node in ast.walk(Source(formula).tree):
        if isinstance(node, ast.Call) and isinstance(node.func, ast.Name):
            # With several arguments, `min` and its kin compare them and run over no items.
            for arg in () if node.func.id in AGGREGATES and node.args[1:] else node.args:
                match arg:
                    case ast.Name(name) | ast.Subscript(ast.Name(name)):
                        yield node.func.id, name
