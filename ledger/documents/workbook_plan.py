"""Gives each cell that an operator's figures reach a place in the workbook, and a formula or a value."""

from collections import deque
from decimal import Decimal
from typing import NamedTuple

from xlsxwriter.utility import xl_rowcol_to_cell

from events.entry import Entry
from events.errors import InputError
from ledger.documents.excel_formulas import Translator
from projections.evaluator import Evaluator
from projections.explanation import Approval, approval
from projections.figures import all_figures, figure_on
from projections.formulas.terms import Address, Leaf, Observation, Term
from projections.formulas.values import number
from projections.licensee import years_of
from projections.page import Page
from projections.rulebook.model import Symbol
from projections.tracing import page_at, working

VALUE_COLUMN = 4
FIRST_YEAR_COLUMN = 3
_EXCEL_ROWS = 1_000_000


class Content(NamedTuple):
    """A value if `formula` is None; otherwise the value is the formula's cached result."""

    value: Decimal | None
    formula: str | None
    style: str
    unit: str


class InputRow(NamedTuple):
    symbol: str
    item: str
    label: str
    year: int | str
    content: Content
    status: str
    event: Entry | None = None
    note: str = ""


class Fixed(NamedTuple):
    address: Address
    unit: str
    approval: Approval
    formula_now: str
    event: Entry


class Plan:
    def __init__(self, evaluator: Evaluator, operator: str) -> None:
        self.evaluator, self.operator = evaluator, operator
        self.inputs: list[InputRow] = []
        self.helpers: list[Content] = []
        self.fixed: list[Fixed] = []
        # sheet -> (symbol, item) -> year -> content
        self.grids: dict[str, dict[tuple[str, str], dict[int, Content]]] = {"Figures": {}, "Restated": {}}
        self.symbols: dict[str, Symbol] = {}
        self.references: dict[object, str] = {}
        self.series_events: dict[int, Entry] = {}
        self._rows: dict[tuple[str, str, str], int] = {}
        self._waiting: deque[tuple[Address, int | None]] = deque()
        self._shaping: set[Leaf] = set()
        self._translator = Translator(operator, self.reference, self._helper, self._peers)

        figures = all_figures(evaluator, operator)
        licensee = evaluator.sheet(operator).licensee
        # A figure worked out for any year, as the asset base is, can reach back to the oldest event.
        reaches_back = any(
            s.any_year for book in licensee.rulebooks_from() for s in book.symbols.values()
        ) and "investment" in {e.type for e in licensee.entries}
        ends = [*licensee.years, *(licensee.by_year if reaches_back else ())]
        self.years = range(min(ends), max(ends) + 1) if ends else range(0)
        order = {
            name: n
            for n, name in enumerate(
                dict.fromkeys(name for book in licensee.rulebooks_from() for name in book.symbols)
            )
        }
        for figure in sorted(figures, key=lambda f: (order.get(f.symbol, 0), f.item or "", f.year)):
            self.reference(Address(operator, figure.symbol, figure.year, figure.item or ""))
        while self._waiting:
            self._fill(*self._waiting.popleft())
        self._mark_shaping_inputs()

    def reference(self, leaf: Leaf) -> str:
        if leaf not in self.references:
            self.references[leaf] = (
                self._observed(leaf) if isinstance(leaf, Observation) else self._place(leaf)
            )
        return self.references[leaf]

    def _add(self, row: InputRow) -> str:
        self.inputs.append(row)
        if len(self.inputs) + len(self.helpers) > _EXCEL_ROWS:
            raise InputError(
                f"{self.operator} has more inputs than a worksheet has rows. Use `figures --format csv`."
            )
        return f"Inputs!{xl_rowcol_to_cell(len(self.inputs), VALUE_COLUMN)}"

    def _helper(self, formula: str, value: Decimal | None) -> str:
        self.helpers.append(Content(value, formula, "formula", "factor"))
        return f"Workings!A{len(self.helpers) + 1}"

    def _peers(self, term: Term, value: Decimal | None) -> str:
        key = ("peers", term.op, value)
        if key not in self.references:
            label = (
                f"The other members of the group ({term.op.removeprefix('group_').replace('mean', 'sum')})"
            )
            self.references[key] = self._add(
                InputRow("peers", "", label, "", _given(value, "external", "money"), "as a value")
            )
        return self.references[key]

    def _observed(self, leaf: Observation) -> str:
        release = self.evaluator.timeline.series(leaf.series).get(leaf.period)
        value = Decimal(release.values[leaf.period]) if release else None
        if release:
            self.series_events[release.seq] = release
        return self._add(
            InputRow(
                leaf.series,
                leaf.period,
                "Index series",
                "",
                _given(value, "input", "index"),
                "actual" if release else "missing",
                release,
            )
        )

    def _place(self, cell: Address) -> str:
        page = page_at(self.evaluator, cell)
        symbol = page.licensee.symbol(cell.symbol, cell.year)
        if symbol is None:
            return "NA()"
        figure = figure_on(page, symbol, cell.item)
        row = InputRow(
            symbol.name,
            cell.item,
            symbol.label,
            cell.year,
            _given(figure.value, "input", symbol.unit),
            figure.status,
        )
        if cell.operator != self.operator:
            return self._add(
                row._replace(
                    symbol=f"{cell.operator}: {symbol.name}",
                    content=_given(figure.value, "external", symbol.unit),
                    note="A linked operator's figure, as a value",
                )
            )
        if symbol.is_input:
            return self._input(page, symbol, cell, row)
        if cell.year not in self.years or not (page.period or symbol.any_year):
            return "NA()"
        sheet = "Restated" if cell.restated else "Figures"
        self.symbols[symbol.name] = symbol
        grid = self.grids[sheet]
        grid.setdefault((symbol.name, cell.item), {})
        at = self._rows.setdefault((sheet, symbol.name, cell.item), len(grid))
        self._waiting.append((cell, None))
        return f"{sheet}!{xl_rowcol_to_cell(at, FIRST_YEAR_COLUMN + self.years.index(cell.year))}"

    def _input(self, page: Page, symbol: Symbol, cell: Address, row: InputRow) -> str:
        fact = page.facts.get(symbol.name, {}).get(cell.item)
        if fact is None:
            if symbol.formula and page.has_default(symbol, cell.item):
                self._waiting.append((cell, len(self.inputs)))
            return self._add(
                row._replace(
                    note="Restated default" if cell.restated else "Not recorded; type over it to supply it"
                )
            )
        first, *more = events = fact[2]
        if more:
            amounts = [_amount_in(event, symbol, cell.item) for event in events]
            parts = [
                self._add(
                    row._replace(
                        content=_given(n, "input", symbol.unit), event=e, note="One of several that add up"
                    )
                )
                for n, e in zip(amounts, events, strict=True)
            ]
            return self._add(
                row._replace(
                    content=Content(
                        row.content.value,
                        f"SUM({parts[0]}:{parts[-1].partition('!')[2]})",
                        "formula",
                        symbol.unit,
                    ),
                    note="Their total",
                )
            )
        if first.type != "period":
            return self._add(row._replace(event=first))
        # A period's value stands once, so that changing it changes every year.
        key = (first.seq, symbol.name, cell.item)
        if key not in self.references:
            self.references[key] = self._add(
                row._replace(year=f"{first.year}..{years_of(first)[-1]}", event=first)
            )
        if symbol.set_by == ("period",):
            return self.references[key]
        return self._add(
            row._replace(
                content=Content(row.content.value, self.references[key], "formula", symbol.unit),
                note="The period's value; type over it to change this year alone",
            )
        )

    def _translated(self, page: Page, symbol: Symbol, item: str) -> str:
        assert symbol.formula
        if not symbol.is_input and (
            (symbol.itemised and not item) or not self.evaluator.holds(page, symbol.when)
        ):
            return "NA()"
        traced = working(page, symbol.formula, item, both_branches=True)
        self._shaping.update(traced.shaping)
        return self._translator.formula(traced.term)

    def _fill(self, cell: Address, input_row: int | None) -> None:
        page = page_at(self.evaluator, cell)
        symbol = page.licensee.require_symbol(cell.symbol, cell.year)
        value = number(page.cell(cell.symbol, cell.item)[0])
        determination = page.determination(cell.symbol, cell.item)
        if determination is None:
            content = Content(value, self._translated(page, symbol, cell.item), "formula", symbol.unit)
        else:
            content = self._determined(page, symbol, cell, determination)
        if input_row is None:
            self.grids["Restated" if cell.restated else "Figures"][cell.symbol, cell.item][cell.year] = (
                content
            )
        else:
            self.inputs[input_row] = self.inputs[input_row]._replace(content=content)

    def _determined(self, page: Page, symbol: Symbol, cell: Address, determination: Entry) -> Content:
        value, approved = (
            number(page.cell(cell.symbol, cell.item)[0]),
            approval(page.standing(), symbol, cell.item),
        )
        stands = approved.computed_then is None
        if not cell.restated:
            self.fixed.append(
                Fixed(
                    cell,
                    symbol.unit,
                    approved,
                    "" if stands else self._translated(page, symbol, cell.item),
                    determination,
                )
            )
            return _given(value, "determined", symbol.unit)
        standing = self.reference(cell._replace(restated=False))
        then = self._translator.formula(approved.computed_then)
        moved = "" if stands else f"+({self._translated(page, symbol, cell.item)})-({then})"
        return Content(value, standing + moved, "formula", symbol.unit)

    def _mark_shaping_inputs(self) -> None:
        shaping = {self.references.get(leaf) for leaf in self._shaping}
        for index, row in enumerate(self.inputs):
            if f"Inputs!{xl_rowcol_to_cell(index + 1, VALUE_COLUMN)}" in shaping:
                self.inputs[index] = row._replace(
                    note="Also picks which years or items a formula uses: to change it, export a scenario"
                )


def _given(value: Decimal | None, style: str, unit: str) -> Content:
    return Content(value, "NA()" if value is None else None, style, unit)


def _amount_in(event: Entry, symbol: Symbol, item: str) -> Decimal:
    given = event.values[symbol.recorded_as]
    return Decimal(given[item] if isinstance(given, dict) else given)
