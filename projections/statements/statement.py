"""The statement as the regulator lays it out: labelled lines, years across."""

from collections.abc import Sequence
from typing import NamedTuple

from events.errors import InputError
from projections.evaluation.calculation import Sheet
from projections.evaluation.determined import stored_then
from projections.evaluation.evaluator import Evaluator
from projections.evaluation.figure import Figure, all_figures, figure_on
from projections.evaluation.operator_year import Page
from projections.formulas.gaps import Gap, in_order
from projections.formulas.values import Missing


class Column(NamedTuple):
    """`basis` is the status of the year's revenue: actual, estimate, forecast, assumed or missing."""

    year: int
    name: str
    basis: str


class Line(NamedTuple):
    """One figure for each column, or None where it does not apply."""

    symbol: str
    item: str | None
    label: str
    unit: str
    is_total: bool
    figures: tuple[Figure | None, ...]


class Block(NamedTuple):
    title: str
    lines: tuple[Line, ...]
    note: str = ""


class Statement(NamedTuple):
    operator: str
    name: str
    currency: str
    rulebook: str
    columns: tuple[Column, ...]
    blocks: tuple[Block, ...]
    gaps: tuple[Gap, ...]


def active_years(sheet: Sheet) -> list[int]:
    """The periods' years, less those before a ledger that starts mid-life has anything to say."""
    licensee = sheet.licensee
    for index, year in enumerate(licensee.years):
        page = sheet.page(year)
        if (
            year in licensee.by_year
            or not page.rulebook.cap
            or not isinstance(page.cell(page.rulebook.cap)[0], Missing)
        ):
            return licensee.years[index if _starts_mid_life(page) else 0 :]
    return licensee.years


def _starts_mid_life(page: Page) -> bool:
    fixed = [
        (fact[2][0], name, item) for name, items in page.determined.items() for item, fact in items.items()
    ]
    return page.year > page.licensee.years[0] and any(stored_then(*one) is None for one in fixed)


def statement(evaluator: Evaluator, operator: str, years: Sequence[int] | None = None) -> Statement:
    sheet = evaluator.sheet(operator)
    licensee = sheet.licensee
    shown = active_years(sheet) if years is None else [year for year in years if year in licensee.periods]
    if years and not shown:
        span = f"{licensee.years[0]}..{licensee.years[-1]}" if licensee.years else "none; record a period"
        raise InputError(f"no period of {operator} covers those years. Its years: {span}.")
    pages = [sheet.page(year) for year in shown]
    found: dict[str, dict[str | None, dict[int, Figure]]] = {}
    for figure in all_figures(evaluator, operator):
        if figure.year in shown:
            found.setdefault(figure.symbol, {}).setdefault(figure.item, {})[figure.year] = figure

    # After a rule change the latest layout leads, and lines that only earlier rules had follow it.
    layout: dict[str, dict[str, None]] = {}
    for page in reversed(pages):
        for section in page.rulebook.statement:
            lines = layout.setdefault(section.title, {})
            if evaluator.holds(page, section.when):
                lines.update(dict.fromkeys(section.lines))
    accounts = {f"{name}_CLOSING": a for page in pages for name, a in page.rulebook.accounts.items()}
    totals = {*accounts, *(page.rulebook.cap for page in pages)}
    blocks = []
    for title, symbols in layout.items():
        rows = [
            _line(by_year, shown, name in totals)
            for name in symbols
            for by_year in found.get(name, {}).values()
        ]
        owed = [accounts[name].positive_owed_to for name in symbols if name in accounts]
        if rows:
            blocks.append(Block(title, tuple(rows), _WHO_OWES[owed[0]] if owed else ""))

    rulebook = licensee.rulebook(shown[-1] if shown else None)
    columns = [
        Column(
            p.year,
            rulebook.year_name(p.year),
            figure_on(p, p.rulebook.symbols[p.rulebook.revenue]).status if p.rulebook.revenue else "",
        )
        for p in pages
    ]
    return Statement(
        operator,
        licensee.name,
        licensee.currency,
        rulebook.name,
        tuple(columns),
        tuple(blocks),
        _gaps(sheet, blocks, totals),
    )


_WHO_OWES = {
    "operator": "A positive balance is owed to the operator, a negative one to customers.",
    "customers": "A positive balance is owed to customers, a negative one to the operator.",
}


def _line(by_year: dict[int, Figure], years: Sequence[int], is_total: bool) -> Line:
    latest = by_year[max(by_year)]
    return Line(
        latest.symbol, latest.item, latest.label, latest.unit, is_total, tuple(map(by_year.get, years))
    )


def _gaps(sheet: Sheet, blocks: Sequence[Block], totals: set[str]) -> tuple[Gap, ...]:
    """Those that hold up a cap or a balance come first.

    A ledger that starts mid-life from determined amounts has no use for the history behind them.
    """
    opening = next((year for year in active_years(sheet)[:1] if _starts_mid_life(sheet.page(year))), None)
    figures = [figure for block in blocks for line in block.lines for figure in line.figures if figure]
    leading = {gap for figure in figures if figure.symbol in totals for gap in figure.gaps}
    others = {gap for figure in figures for gap in figure.gaps if opening is None or gap.year > opening}
    return in_order(leading) + in_order(others - leading)
