"""Every input and figure of an operator, as rows, and how they move."""

from collections.abc import Callable, Iterable, Iterator
from decimal import Decimal
from functools import partial
from operator import attrgetter
from typing import NamedTuple

from events.numbers import difference
from projections.evaluation.defaults import has_default
from projections.evaluation.evaluator import Evaluator
from projections.evaluation.figure import NO_GAPS, Figure, does_not_apply, figure_on, figures_of
from projections.evaluation.operator_year import Calculation, OperatorYear
from projections.formulas.gaps import in_order
from projections.formulas.world import STATUSES
from projections.rulebook.model import Symbol

_new = tuple.__new__


class Move(NamedTuple):
    operator: str
    symbol: str
    year: int
    item: str | None
    before: Decimal | None
    after: Decimal | None
    change: Decimal | None
    status: str
    unit: str


def _worth_trying(here: OperatorYear) -> list[Symbol]:
    """Most operators use a part of their rulebook. Conditions that hold for all years rule out the rest."""
    recorded = {name for entry in here.licensee.entries for name in entry.body.get("values", ())}
    return [
        symbol
        for symbol in here.rulebook.symbols.values()
        if symbol.name_in_events in recorded
        or symbol.name in here.rulebook.constants
        or (
            symbol.formula
            and not (symbol.when and symbol.when.is_timeless and not has_default(here, symbol, ""))
        )
    ]


def _rows(here: OperatorYear, symbols: list[Symbol]) -> list[Figure]:
    """The common case is written out, because a national ledger has a million of them."""
    rows: list[Figure] = []
    operator, year, outcomes, determined = here.operator, here.year, here.outcomes, here.determined
    for symbol in symbols:
        name = symbol.name
        if symbol.set_by:
            if name not in outcomes and name not in here.facts and not has_default(here, symbol, ""):
                continue
        elif symbol.when and does_not_apply(here, symbol):
            continue
        if symbol.itemised or name in determined:
            rows += figures_of(here, symbol)
            continue
        value, rank = outcomes.get(name) or here.work_out(name, "")
        if type(value) is Decimal:
            rows.append(
                _new(
                    Figure,
                    (operator, name, year, None, value, STATUSES[rank], symbol.unit, symbol.label, NO_GAPS),
                )
            )
        else:
            rows += figures_of(here, symbol)
    return rows


def operator_figures(evaluator: Evaluator, operator: str) -> list[Figure]:
    """Outside the periods only recorded inputs exist. An absent input is listed if a figure needs it."""
    calculation = evaluator.calculation(operator)
    rows: list[Figure] = []
    tried: dict[str, list[Symbol]] = {}
    for year in sorted({*calculation.licensee.years, *calculation.licensee.by_year}):
        rows += evaluator.drive(partial(_year_figures, calculation.in_year(year), tried))
    lacking = [row for row in rows if row.value is None]
    if not lacking:
        return rows
    absent = {
        row.key for row in lacking if calculation.licensee.require_symbol(row.symbol, row.year).is_input
    }
    gaps = {
        gap
        for row in lacking
        if row.key not in absent
        for gap in row.gaps
        if gap.kind == "input" and gap.operator == operator
    }
    rows = [row for row in rows if row.value is not None or row.key not in absent]
    for gap in in_order(gaps):
        if symbol := calculation.licensee.input_set_by(gap.detail, gap.symbol, gap.year):
            rows.append(figure_on(calculation.in_year(gap.year), symbol, gap.item))
    return sorted(rows, key=attrgetter("year"))


def chosen_figures(calculation: Calculation, is_chosen: Callable[[str, int], bool]) -> Iterator[Figure]:
    """Those of some symbols in some years. Inputs that are absent are not sought out."""
    tried: dict[str, list[Symbol]] = {}
    for year in sorted({*calculation.licensee.years, *calculation.licensee.by_year}):
        here = calculation.in_year(year)
        yield from calculation.evaluator.drive(partial(_year_figures, here, tried, is_chosen))


def _year_figures(
    here: OperatorYear, tried: dict[str, list[Symbol]], is_chosen: Callable[[str, int], bool] | None = None
) -> list[Figure]:
    book = here.rulebook.hash
    if here.period and book not in tried:
        tried[book] = _worth_trying(here)
    symbols, names = tried[book] if here.period else [], list(here.facts)
    if is_chosen:
        symbols = [symbol for symbol in symbols if is_chosen(symbol.name, here.year)]
        names = [name for name in names if is_chosen(name, here.year)]
    rows = _rows(here, symbols)
    for name in names:
        if (not here.period or name not in here.rulebook.symbols) and (
            symbol := here.licensee.symbol(name, here.year)
        ):
            rows += figures_of(here, symbol)
    return rows


def figures_if_any(evaluator: Evaluator, operator: str) -> list[Figure]:
    return operator_figures(evaluator, operator) if evaluator.find_calculation(operator) else []


def moves(before: Iterable[Figure], after: Iterable[Figure]) -> Iterator[Move]:
    earlier = {figure.key: figure for figure in before}
    for figure in after:
        was = earlier.pop(figure.key, None)
        old = was.value if was else None
        if old != figure.value:
            yield Move(
                *figure.key, old, figure.value, difference(figure.value, old), figure.status, figure.unit
            )
    for figure in earlier.values():
        if figure.value is not None:
            yield Move(*figure.key, figure.value, None, None, "missing", figure.unit)
