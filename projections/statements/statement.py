"""The statement as the regulator lays it out: labelled lines, years across."""

from collections.abc import Sequence
from typing import NamedTuple

from events.errors import InputError
from projections.evaluation.active_years import active_years, starts_mid_life
from projections.evaluation.evaluator import Evaluator
from projections.evaluation.figure import Figure, figure_on
from projections.evaluation.operator_year import Calculation
from projections.evaluation.running import holds
from projections.formulas.gaps import Gap, in_order
from projections.formulas.items import as_people_sort
from projections.statements.figures import operator_figures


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
    notices: tuple[str, ...] = ()  # of known faults in the rulebook's text


def operator_statement(evaluator: Evaluator, operator: str, years: Sequence[int] | None = None) -> Statement:
    calculation = evaluator.calculation(operator)
    licensee = calculation.licensee
    shown = (
        active_years(calculation) if years is None else [year for year in years if year in licensee.periods]
    )
    if years and not shown:
        span = f"{licensee.years[0]}..{licensee.years[-1]}" if licensee.years else "none; record a period"
        raise InputError(f"no period of {operator} covers those years. Its years: {span}.")
    operator_years = [calculation.in_year(year) for year in shown]
    found: dict[str, dict[str | None, dict[int, Figure]]] = {}
    for figure in operator_figures(evaluator, operator):
        if figure.year in shown:
            found.setdefault(figure.symbol, {}).setdefault(figure.item, {})[figure.year] = figure

    # After a rule change the latest layout leads, and lines that only earlier rules had follow it.
    layout: dict[str, dict[str, None]] = {}
    for here in reversed(operator_years):
        for section in here.rulebook.statement:
            lines = layout.setdefault(section.title, {})
            if holds(here, section.when):
                lines.update(dict.fromkeys(section.lines))
    accounts = {f"{name}_CLOSING": a for here in operator_years for name, a in here.rulebook.accounts.items()}
    totals = {*accounts, *(here.rulebook.cap for here in operator_years)}
    blocks = []
    for title, symbols in layout.items():
        rows = [
            _line(by_year, shown, name in totals)
            for name in symbols
            for _, by_year in sorted(
                found.get(name, {}).items(), key=lambda line: as_people_sort(line[0] or "")
            )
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
        for p in operator_years
    ]
    return Statement(
        operator,
        licensee.name,
        licensee.currency,
        rulebook.name,
        tuple(columns),
        tuple(blocks),
        _gaps(calculation, blocks, totals),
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


def _gaps(calculation: Calculation, blocks: Sequence[Block], totals: set[str]) -> tuple[Gap, ...]:
    """Those that hold up a cap or a balance come first.

    A ledger that starts mid-life from determined amounts has no use for the history behind them.
    """
    opening = next(
        (year for year in active_years(calculation)[:1] if starts_mid_life(calculation.in_year(year))), None
    )
    figures = [figure for block in blocks for line in block.lines for figure in line.figures if figure]
    leading = {gap for figure in figures if figure.symbol in totals for gap in figure.gaps}
    others = {gap for figure in figures for gap in figure.gaps if opening is None or gap.year > opening}
    return in_order(leading) + in_order(others - leading)
