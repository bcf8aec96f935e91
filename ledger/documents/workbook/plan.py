"""Gives each cell that an operator's figures reach a place in the workbook, and a formula or a value."""

from collections.abc import Iterable, Sequence
from decimal import Decimal, localcontext
from typing import NamedTuple

from xlsxwriter.utility import xl_rowcol_to_cell

from events.entry import Entry
from events.errors import InputError
from events.numbers import CONTEXT
from events.values import path
from ledger.documents.workbook.formulas import MISSING, Part, Translator, result_of
from ledger.documents.workbook.graph import Graph
from ledger.documents.workbook.inputs import InputRow, Inputs
from projections.evaluation.approvals import Approval, approval, restating
from projections.evaluation.evaluator import Evaluator
from projections.evaluation.tracing import year_at
from projections.formulas.functions import AGGREGATES
from projections.formulas.terms import Address, Leaf, Observation, Term, leaves
from projections.formulas.values import number
from projections.rulebook.model import Symbol
from projections.statements.figures import operator_figures

FIRST_YEAR_COLUMN = 3
_MOST_ROWS = 1_000_000
_COMBINED = {"sum": "Total", "min": "Least", "max": "Greatest"}


class Content(NamedTuple):
    """A value if `formula` is None; otherwise the value is the formula's cached result."""

    value: Decimal | None
    formula: str | None
    style: str
    unit: str


class Fixed(NamedTuple):
    """A row of the Determinations sheet. `formula_now` is empty if the amount stands as given."""

    address: Address
    unit: str
    approval: Approval
    formula_now: str
    event: Entry


class GridRow(NamedTuple):
    symbol: Symbol
    item: str
    number: int
    by_year: dict[int, Content]


class Plan:
    """Every cell is placed first, so that any formula can then refer to any cell."""

    def __init__(self, evaluator: Evaluator, operator: str) -> None:
        self.evaluator, self.operator = evaluator, operator
        self.inputs = Inputs(evaluator, operator)
        self.grids: dict[str, dict[tuple[str, str], GridRow]] = {"Figures": {}, "Restated": {}}
        self.fixed: list[Fixed] = []
        self.pieces: list[tuple[str, Content]] = []
        self.references: dict[Leaf, str] = {}

        roots = [Address(*f.key[:3], f.item or "") for f in operator_figures(evaluator, operator)]
        self._graph, self._translator = Graph(evaluator, operator, roots), Translator(operator, self)
        self._computed_then: dict[Address, str] = {}
        self._restated_inputs: dict[Address, int] = {}
        self._shared: dict[object, str] = {}
        # The cell being translated, and those of its reads that would make a circle.
        self._translating = ""
        self._cut: set[Leaf] = set()

        symbols = self._in_order(set(roots))
        figures = {c: s for c, s in symbols.items() if c.operator == operator and not s.is_input}
        self.years = sorted({cell.year for cell in figures})
        self._place(symbols)
        # Restated cells come last: they refer to rows of the Determinations sheet.
        for cell, symbol in sorted(symbols.items(), key=lambda pair: pair[0].restated):
            self._fill(cell, symbol)
        if max(len(self.inputs.rows), len(self.pieces), *map(len, self.grids.values())) > _MOST_ROWS:
            raise InputError(f"{operator} needs more rows than a worksheet has. Use `figures --format csv`.")

    def _in_order(self, listed: set[Address]) -> dict[Address, Symbol]:
        """As the rulebook has them. A figure that can have no value is left out unless it is listed."""
        books = self.evaluator.calculation(self.operator).licensee.rulebooks_from()
        order = {name: n for n, name in enumerate(dict.fromkeys(s for book in books for s in book.symbols))}
        cells = [cell for cell in self._graph.cells if isinstance(cell, Address)]
        cells.sort(key=lambda c: (c.operator, order.get(c.symbol, len(order)), c.symbol, c.item, c.year))
        symbols = {}
        for cell in sorted(cells, key=lambda c: c.operator != self.operator):
            here = year_at(self.evaluator, cell)
            symbol = here.licensee.symbol(cell.symbol, cell.year)
            if symbol and (
                symbol.is_input
                or cell.operator != self.operator
                or cell in listed
                or self._can_have_value(cell)
            ):
                symbols[cell] = symbol
        return symbols

    def _can_have_value(self, cell: Address) -> bool:
        traced = self._graph.working(cell)
        return self._value(cell) is not None or bool(traced and isinstance(traced.term, Term))

    def _place(self, symbols: dict[Address, Symbol]) -> None:
        for cell, symbol in symbols.items():
            if cell.operator != self.operator:
                self.inputs.place_linked(cell, symbol)
            elif not symbol.is_input:
                sheet = _sheet_of(cell)
                grid = self.grids[sheet]
                row = grid.setdefault((cell.symbol, cell.item), GridRow(symbol, cell.item, len(grid) + 1, {}))
                column = FIRST_YEAR_COLUMN + self.years.index(cell.year)
                self.references[cell] = f"{sheet}!{xl_rowcol_to_cell(row.number, column)}"
            elif cell.restated:
                self._restated_inputs[cell] = len(self.pieces)
                self.references[cell] = self.piece(MISSING, None)
            else:
                self.inputs.place_own(cell, symbol)
        for observed in sorted(cell for cell in self._graph.cells if isinstance(cell, Observation)):
            self.inputs.place_observation(observed)
        self.references.update((leaf, rows[-1].reference) for leaf, rows in self.inputs.giving.items())

    def _fill(self, cell: Address, symbol: Symbol) -> None:
        self._translating = _named(cell)
        if cell.operator != self.operator:
            self._hold_unless_moved(self.inputs.giving[cell][-1], [cell])
        elif not symbol.is_input:
            row = self.grids[_sheet_of(cell)][cell.symbol, cell.item]
            row.by_year[cell.year] = self._figure(cell, symbol)
        elif cell.restated:
            # A value typed for the input holds in the restated years too.
            typed = self.inputs.giving[cell._replace(restated=False)][-1]
            formula = f"IF(ISBLANK({typed.entry}),{self._translated(cell)},{typed.reference})"
            content = Content(self._value(cell), formula, "formula", symbol.unit)
            self.pieces[self._restated_inputs[cell]] = (_named(cell), content)
        elif self._graph.working(cell):
            self.inputs.giving[cell][-1].fallback = self._translated(cell)

    def _figure(self, cell: Address, symbol: Symbol) -> Content:
        here, value = year_at(self.evaluator, cell), self._value(cell)
        determination = here.determination(cell.symbol, cell.item)
        if determination is None:
            return Content(value, self._translated(cell), "formula", symbol.unit)
        now = self._translated(cell) if self._graph.working(cell) else ""
        if not cell.restated:
            self.fixed.append(Fixed(cell, symbol.unit, approval(here, symbol, cell.item), now, determination))
            self._computed_then[cell] = f"Determinations!D{len(self.fixed) + 1}"
            return Content(value, None, "determined", symbol.unit)
        standing = cell._replace(restated=False)
        _, formula, held = restating(here, symbol, cell.item)
        then = self._computed_then[standing]
        decision = here.decision(cell.symbol, cell.item)
        put_off = decision and decision.is_timing and not decision.stands
        since = then if formula is symbol.formula else f"({self._translator.formula(held)})"
        moved = f"+(({now})-{since})" if now else ""
        return Content(
            value, (then if put_off else self.references[standing]) + moved, "formula", symbol.unit
        )

    def _value(self, cell: Address) -> Decimal | None:
        return number(year_at(self.evaluator, cell).value(cell.symbol, cell.item))

    def _translated(self, cell: Address) -> str:
        traced = self._graph.working(cell)
        if traced is None:
            return MISSING
        self._cut = self._graph.to_cut(cell)
        shaping = [term for term in self._graph.shaping(traced) if self._cut.isdisjoint(leaves(term))]
        return self._translator.formula(traced.term, shaping)

    def _hold_unless_moved(self, external: InputRow, cells: Iterable[Leaf]) -> None:
        """Others' figures are values, so they are wrong once an input that moves them is changed."""
        giving = (row for leaf in self._graph.behind(cells) for row in self.inputs.giving.get(leaf, ()))
        rows = {row.number: row for row in giving if row.style != "external"}
        if rows:
            external.holds = self._translator.every([self._unchanged(rows[n]) for n in sorted(rows)])
            external.note += ". It gives #N/A once an input that would move it is changed"

    def _unchanged(self, row: InputRow) -> str:
        if row.typed is None:
            return f"ISBLANK({row.entry})"
        if row.entry not in self._shared:
            name = f"{path(row.symbol.name, row.item)} {row.year}: as exported"
            self._shared[row.entry] = self._store(name, Content(row.typed, None, "frozen", row.symbol.unit))
        return f"{row.entry}={self._shared[row.entry]}"

    def _store(self, name: str, content: Content) -> str:
        self.pieces.append((name, content))
        return f"Workings!B{len(self.pieces) + 1}"

    # The translator's `Places`.

    def cell(self, leaf: Leaf) -> str:
        return MISSING if leaf in self._cut else self.references.get(leaf, MISSING)

    def entry(self, leaf: Leaf) -> str:
        return self.inputs.giving[leaf][-1].entry

    def piece(self, formula: str, value: Decimal | None) -> str:
        return self._store(self._translating, Content(value, formula, "formula", "factor"))

    def peers(self, name: str, parts: Sequence[Part]) -> str:
        known = [value for value in map(result_of, parts) if value is not None]
        with localcontext(CONTEXT):
            value = AGGREGATES[name](*known) if len(known) == len(parts) else None
        reads = tuple(leaf for part in parts for leaf in leaves(part))
        if (key := (name, value, reads)) not in self._shared:
            of = ", ".join(dict.fromkeys(read.symbol for read in reads if isinstance(read, Address)))
            symbol = Symbol(f"peers: {of}", f"{_COMBINED[name]} of the group's other members", "quantity")
            status, note = "missing" if value is None else "", f"As a value, for {self._translating}"
            row = self.inputs.add(InputRow(symbol, "", "", value, value, status, "external", note=note))
            self._hold_unless_moved(row, reads)
            self._shared[key] = row.reference
        return self._shared[key]


def _sheet_of(cell: Address) -> str:
    return "Restated" if cell.restated else "Figures"


def _named(cell: Address) -> str:
    return f"{path(cell.symbol, cell.item)} {cell.year}{' restated' * cell.restated}"
