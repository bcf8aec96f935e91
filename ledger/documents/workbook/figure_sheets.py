"""The sheets that hold the rulebook's formulas: Figures, Restated, Determinations and Workings."""

from collections.abc import Iterable
from itertools import groupby
from typing import Any

from events.values import path
from ledger.documents.sheets import Book
from ledger.documents.workbook.columns import CITATION, cited, details, number_width, text_width
from ledger.documents.workbook.plan import FIRST_YEAR_COLUMN, Content, Plan


def write_grid(book: Book, plan: Plan, name: str, money: str) -> None:
    rows = plan.grids[name].values()
    amounts = number_width(((c.value, c.unit) for row in rows for c in row.by_year.values()), book.scale)
    columns = [
        ("Symbol", text_width(row.symbol.name for row in rows)),
        ("Item", text_width(row.item for row in rows)),
        (f"Label (money in {money})", text_width((row.symbol.label for row in rows), 34)),
        *((str(year), amounts) for year in plan.years),
        ("Clause", 44),
        ("Formula in the rulebook", 90),
    ]
    after = FIRST_YEAR_COLUMN + len(plan.years)
    sheet = book.table(name, columns, numbers=range(FIRST_YEAR_COLUMN, after))
    sheet.print_area(0, 0, len(rows), after - 1)
    licensee = plan.evaluator.calculation(plan.operator).licensee
    for row in rows:
        book.line(sheet, row.number, [row.symbol.name, row.item, row.symbol.label])
        rules = [(year, licensee.require_symbol(row.symbol.name, year)) for year in sorted(row.by_year)]
        clauses = _by_year((year, symbol.source) for year, symbol in rules)
        formulas = _by_year((year, symbol.formula.text) for year, symbol in rules if symbol.formula)
        details(book, sheet, row.number, after, [clauses, formulas])
        for year, content in row.by_year.items():
            _put(book, sheet, row.number, FIRST_YEAR_COLUMN + plan.years.index(year), content)


def _by_year(texts: Iterable[tuple[int, str]]) -> str:
    """After a rule change, one row follows more than one formula."""
    starts = [next(alike) for _, alike in groupby(texts, lambda pair: pair[1])]
    return starts[0][1] if len(starts) == 1 else "; ".join(f"from {year}: {text}" for year, text in starts)


def write_determinations(book: Book, plan: Plan, money: str) -> None:
    names = [path(row.address.symbol, row.address.item) for row in plan.fixed]
    amounts = number_width(((value, row.unit) for row in plan.fixed for value in row.approval), book.scale)
    headings = ("Approved", "Computed then", "Computed now", "Discretion", "Drift")
    columns = [(f"Figure (money in {money})", text_width(names, 34)), ("Year", 8)]
    columns += [*((heading, max(amounts, 17)) for heading in headings), *CITATION]
    sheet = book.table("Determinations", columns, numbers=range(1, 7))
    for row, (cell, unit, approval, formula_now, event) in enumerate(plan.fixed, 1):
        book.line(sheet, row, [names[row - 1], cell.year])
        book.formula(sheet, row, 2, plan.references[cell], approval.approved, "determined", unit)
        if formula_now:
            book.put(sheet, row, 3, approval.computed_then, "frozen", unit)
            book.formula(sheet, row, 4, formula_now, approval.computed_now, "formula", unit)
            book.formula(sheet, row, 5, f"C{row + 1}-D{row + 1}", approval.discretion, "formula", unit)
            if "final" in event.body:
                book.put(sheet, row, 6, "final", "detail")
            else:
                book.formula(sheet, row, 6, f"E{row + 1}-D{row + 1}", approval.drift, "formula", unit)
        else:
            book.put(sheet, row, 3, "stands as given", "detail")
        details(book, sheet, row, 7, cited(event))


def write_workings(book: Book, plan: Plan, currency: str) -> None:
    names = text_width((name for name, _ in plan.pieces), 40)
    amounts = number_width((content.value, content.unit) for _, content in plan.pieces)
    sheet = book.table("Workings", [(f"Part of (money in {currency})", names), ("Value", amounts)], [1])
    for row, (name, content) in enumerate(plan.pieces, 1):
        book.put(sheet, row, 0, name)
        _put(
            book,
            sheet,
            row,
            1,
            content._replace(unit="unscaled money") if content.unit == "money" else content,
        )


def _put(book: Book, sheet: Any, row: int, column: int, content: Content) -> None:
    if content.formula is None:
        book.put(sheet, row, column, content.value, content.style, content.unit)
    else:
        book.formula(sheet, row, column, content.formula, content.value, content.style, content.unit)
