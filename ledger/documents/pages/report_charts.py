"""What the report's three charts show: cap and revenue, balances, and the parts of the cap."""

from collections.abc import Iterable, Sequence
from decimal import Decimal

from events.numbers import EXACT, difference
from ledger.documents.pages import charts
from projections.accounts.balances import accounts_in_use
from projections.evaluation.evaluator import Evaluator
from projections.evaluation.figure import figures_of
from projections.evaluation.operator_year import OperatorYear
from projections.statements.statement import Statement

Amounts = dict[str, Decimal | None]
_OWED_TO = {"customers": "customers", "operator": "the operator"}
_CENT = Decimal("0.01")


def statement_charts(evaluator: Evaluator, shown: Statement) -> list[charts.Chart]:
    operator_years = [evaluator.in_year(shown.operator, column.year) for column in shown.columns]
    years, money = [column.name for column in shown.columns], f"in {shown.currency}"
    takings = [
        _cap_and_revenue(here, column.basis)
        for here, column in zip(operator_years, shown.columns, strict=True)
    ]
    drawn = (
        charts.bars(f"Cap and revenue, {money}", years, _across(takings)),
        charts.lines(
            f"Closing balances, {money}", years, _across([_balances(here) for here in operator_years])
        ),
        charts.stack(
            f"What makes up the cap, {money}", years, _across([_parts(here) for here in operator_years])
        ),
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


def _total(here: OperatorYear, name: str) -> Decimal | None:
    """Over all the symbol's items. A leading minus turns the sign."""
    symbol = here.rulebook.symbols.get(name.removeprefix("-"))
    total = _sum(figure.value for figure in figures_of(here, symbol)) if symbol else None
    return total.copy_negate() if total and name.startswith("-") else total


def _cap_and_revenue(here: OperatorYear, basis: str) -> Amounts:
    revenue = None if basis == "assumed" else _total(here, here.rulebook.revenue)
    return {"Cap": _total(here, here.rulebook.cap), "Revenue, as reported or forecast": revenue}


def _balances(here: OperatorYear) -> Amounts:
    return {
        f"{own.label} (positive: owed to {_OWED_TO[own.positive_owed_to]})": _total(
            here, f"{own.name}_CLOSING"
        )
        for own in accounts_in_use(here)
    }


def _parts(here: OperatorYear) -> Amounts:
    """They add up to the cap, or are not drawn: with one missing, a stack would look whole and not be."""
    parts: Amounts = {}
    for name in here.rulebook.cap_parts:
        label = here.rulebook.symbols[name.removeprefix("-")].label
        parts[label] = _sum((parts.get(label, Decimal(0)), _total(here, name)))
    rest = difference(_total(here, here.rulebook.cap), _sum(parts.values()))
    if rest is None or not parts:
        return {}
    label = "Set by determination" if here.determination(here.rulebook.cap) else "Other"
    return parts | {label: _sum((parts.get(label, Decimal(0)), rest.quantize(_CENT, context=EXACT)))}
