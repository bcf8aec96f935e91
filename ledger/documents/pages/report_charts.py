"""What the report's three charts show: cap and revenue, balances, and the parts of the cap."""

from collections.abc import Iterable, Sequence
from decimal import Decimal

from events.numbers import EXACT, difference
from ledger.documents.pages import charts
from projections.accounts.balances import accounts_in_use
from projections.evaluation.evaluator import Evaluator
from projections.evaluation.figure import figures_of
from projections.evaluation.operator_year import Page
from projections.statements.statement import Statement

Amounts = dict[str, Decimal | None]
_OWED_TO = {"customers": "customers", "operator": "the operator"}
_CENT = Decimal("0.01")


def statement_charts(evaluator: Evaluator, shown: Statement) -> list[charts.Chart]:
    pages = [evaluator.page(shown.operator, column.year) for column in shown.columns]
    years, money = [column.name for column in shown.columns], f"in {shown.currency}"
    takings = [
        _cap_and_revenue(page, column.basis) for page, column in zip(pages, shown.columns, strict=True)
    ]
    drawn = (
        charts.bars(f"Cap and revenue, {money}", years, _across(takings)),
        charts.lines(f"Closing balances, {money}", years, _across([_balances(page) for page in pages])),
        charts.stack(f"What makes up the cap, {money}", years, _across([_parts(page) for page in pages])),
    )
    return [chart for chart in drawn if chart]


def _across(years: Sequence[Amounts]) -> charts.Series:
    labels = dict.fromkeys(label for year in years for label in year)
    return {label: [year.get(label) for year in years] for label in labels}


def _sum(values: Iterable[Decimal | None]) -> Decimal | None:
    total = Decimal(0)
    for value in values:
        if value is None:
            return None
        total = EXACT.add(total, value)
    return total


def _total(page: Page, name: str) -> Decimal | None:
    """Over all the symbol's items. A leading minus turns the sign."""
    symbol = page.rulebook.symbols.get(name.removeprefix("-"))
    total = _sum(figure.value for figure in figures_of(page, symbol)) if symbol else None
    return total.copy_negate() if total and name.startswith("-") else total


def _cap_and_revenue(page: Page, basis: str) -> Amounts:
    revenue = None if basis == "assumed" else _total(page, page.rulebook.revenue)
    return {"Cap": _total(page, page.rulebook.cap), "Revenue, as reported or forecast": revenue}


def _balances(page: Page) -> Amounts:
    return {
        f"{own.label} (positive: owed to {_OWED_TO[own.positive_owed_to]})": _total(
            page, f"{own.name}_CLOSING"
        )
        for own in accounts_in_use(page)
    }


def _parts(page: Page) -> Amounts:
    """They add up to the cap, or are not drawn: with one missing, a stack would look whole and not be."""
    parts: Amounts = {}
    for name in page.rulebook.cap_parts:
        label = page.rulebook.symbols[name.removeprefix("-")].label
        parts[label] = _sum((parts.get(label, Decimal(0)), _total(page, name)))
    rest = difference(_total(page, page.rulebook.cap), _sum(parts.values()))
    if rest is None or not parts:
        return {}
    label = "Set by determination" if page.determination(page.rulebook.cap) else "Other"
    return parts | {label: _sum((parts.get(label, Decimal(0)), rest.quantize(_CENT, context=EXACT)))}
