"""Every input and figure of an operator, as rows."""

from collections.abc import Iterable, Iterator
from decimal import Decimal
from functools import partial
from operator import attrgetter
from typing import NamedTuple

from events.errors import InputError, quoted, suggestion
from events.names import parse_item
from events.numbers import difference
from projections.evaluation.evaluator import Evaluator
from projections.evaluation.operator_year import Page
from projections.formulas.gaps import Gap, in_order
from projections.formulas.values import Inapplicable, Missing
from projections.rulebook.model import Symbol
from projections.timeline.facts import STATUSES

_new = tuple.__new__
_NO_GAPS: frozenset[Gap] = frozenset()


class Figure(NamedTuple):
    """`status` is determined, missing, or the weakest of what it rests on. `gaps` say what is missing."""

    operator: str
    symbol: str
    year: int
    item: str | None
    value: Decimal | None
    status: str
    unit: str
    label: str
    gaps: frozenset[Gap] = frozenset()

    @property
    def key(self) -> tuple[str, str, int, str | None]:
        return self.operator, self.symbol, self.year, self.item

    @property
    def missing(self) -> tuple[str, ...]:
        """What to record, most pressing first."""
        return tuple(gap.message for gap in in_order(self.gaps))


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


def figure_on(page: Page, symbol: Symbol, item: str = "") -> Figure:
    name = symbol.name
    value, rank = page.cell(name, item)
    if isinstance(value, Decimal):
        status = (
            "determined" if name in page.determined and page.determination(name, item) else STATUSES[rank]
        )
        return Figure(page.operator, name, page.year, item or None, value, status, symbol.unit, symbol.label)
    assert isinstance(value, Missing)
    return Figure(
        page.operator, name, page.year, item or None, None, "missing", symbol.unit, symbol.label, value.gaps
    )


def _does_not_apply(page: Page, symbol: Symbol) -> bool:
    when = symbol.when
    return (
        when is not None
        and not symbol.set_by
        and symbol.name not in page.determined
        and page.condition(when, symbol.name) == 0
    )


def _worth_trying(page: Page) -> list[Symbol]:
    """Most operators use a part of their rulebook. Conditions that hold for all years rule out the rest."""
    recorded = {name for entry in page.licensee.entries for name in entry.body.get("values", ())}
    return [
        symbol
        for symbol in page.rulebook.symbols.values()
        if (symbol.recorded_as or symbol.name) in recorded
        or symbol.name in page.rulebook.constants
        or (
            symbol.formula
            and not (symbol.when and symbol.when.is_timeless and not page.has_default(symbol, ""))
        )
    ]


def _page_figures(page: Page, symbols: list[Symbol]) -> list[Figure]:
    """The common case is written out, because a national ledger has a million of them."""
    rows: list[Figure] = []
    operator, year, cells, determined = page.operator, page.year, page.cells, page.determined
    for symbol in symbols:
        name = symbol.name
        if symbol.set_by:
            if name not in cells and name not in page.facts and not page.has_default(symbol, ""):
                continue
        elif symbol.when and _does_not_apply(page, symbol):
            continue
        if symbol.itemised or name in determined:
            rows += figures_of(page, symbol)
            continue
        value, rank = cells.get(name) or page.work_out(name, "")
        if type(value) is Decimal:
            rows.append(
                _new(
                    Figure,
                    (operator, name, year, None, value, STATUSES[rank], symbol.unit, symbol.label, _NO_GAPS),
                )
            )
        else:
            rows += figures_of(page, symbol)
    return rows


def figures_of(page: Page, symbol: Symbol) -> list[Figure]:
    """One row for each item, and none if the figure does not apply that year."""
    if _does_not_apply(page, symbol):
        return []
    if not symbol.itemised:
        return [] if type(page.cell(symbol.name)[0]) is Inapplicable else [figure_on(page, symbol)]
    listed = page.items(symbol.name)
    if isinstance(listed, Missing):
        items = [] if type(listed) is Inapplicable else sorted(page.determined.get(symbol.name, [""]))
    else:
        items = listed or ([""] if symbol.is_input and symbol.total_allowed else [])
    return [figure_on(page, symbol, item) for item in items]


def all_figures(evaluator: Evaluator, operator: str) -> list[Figure]:
    """Outside the periods only recorded inputs exist. An absent input is listed if a figure needs it."""
    sheet = evaluator.sheet(operator)
    rows: list[Figure] = []
    tried: dict[str, list[Symbol]] = {}
    for year in sorted({*sheet.licensee.years, *sheet.licensee.by_year}):
        rows += evaluator.drive(partial(_year_figures, sheet.page(year), tried))
    lacking = [row for row in rows if row.value is None]
    if not lacking:
        return rows
    absent = {row.key for row in lacking if sheet.licensee.require_symbol(row.symbol, row.year).is_input}
    gaps = {
        gap
        for row in lacking
        if row.key not in absent
        for gap in row.gaps
        if gap.kind == "input" and gap.operator == operator
    }
    rows = [row for row in rows if row.value is not None or row.key not in absent]
    for gap in in_order(gaps):
        if symbol := sheet.licensee.input_set_by(gap.detail, gap.symbol, gap.year):
            rows.append(figure_on(sheet.page(gap.year), symbol, gap.item))
    return sorted(rows, key=attrgetter("year"))


def _year_figures(page: Page, tried: dict[str, list[Symbol]]) -> list[Figure]:
    book = page.rulebook.hash
    if page.period and book not in tried:
        tried[book] = _worth_trying(page)
    rows = _page_figures(page, tried[book]) if page.period else []
    for name in page.facts:
        if (not page.period or name not in page.rulebook.symbols) and (
            symbol := page.licensee.symbol(name, page.year)
        ):
            rows += figures_of(page, symbol)
    return rows


def find_cell(evaluator: Evaluator, operator: str, name: str, year: int) -> tuple[Page, Symbol, str]:
    """The cell a user means by `PRICE_CAP/lighting`."""
    page = evaluator.page(operator, year)
    name, slash, item = name.partition("/")
    symbol = page.licensee.require_symbol(name, year)
    item = parse_item(item) if slash else ""
    listed = page.items(name) if symbol.itemised else [""]
    if isinstance(listed, Missing) or item in listed or (symbol.is_input and not listed):
        return page, symbol, item
    if not symbol.itemised:
        raise InputError(f"{name} has no items. Write {name} alone.")
    cause = (
        f"{name} has no item {quoted(item)} in {year}."
        if item
        else f"{name} has items; name one as {name}/ITEM."
    )
    raise InputError(cause + (suggestion(item, listed) or f" Its items: {', '.join(listed[:20]) or 'none'}."))


def find_figure(evaluator: Evaluator, operator: str, name: str, year: int) -> Figure:
    return figure_on(*find_cell(evaluator, operator, name, year))


def value_if_any(
    evaluator: Evaluator, operator: str, symbol: str, year: int, item: str = ""
) -> Decimal | None:
    """For views in which the operator may not exist yet."""
    sheet = evaluator.find_sheet(operator)
    value = sheet.page(year).cell(symbol, item)[0] if sheet else None
    return value if isinstance(value, Decimal) else None


def figures_if_any(evaluator: Evaluator, operator: str) -> list[Figure]:
    return all_figures(evaluator, operator) if evaluator.find_sheet(operator) else []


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
