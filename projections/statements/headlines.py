"""The caps and closing balances that a change moves."""

from collections.abc import Iterator
from functools import partial

from projections.accounts.balances import accounts_in_use
from projections.evaluation.evaluator import Evaluator
from projections.evaluation.figure import Figure, figures_of
from projections.evaluation.operator_year import OperatorYear


def headline_figures(evaluator: Evaluator, operator: str) -> list[Figure]:
    """Every year's cap, then each account's balances."""
    calculation = evaluator.find_calculation(operator)
    years = map(calculation.in_year, calculation.licensee.years) if calculation else ()
    by_symbol: dict[str, list[Figure]] = {}
    for here in years:
        for figure in evaluator.drive(partial(_of_year, here)):
            by_symbol.setdefault(figure.symbol, []).append(figure)
    return [figure for own in by_symbol.values() for figure in own]


def _of_year(here: OperatorYear) -> list[Figure]:
    return [figure for name in _names(here) for figure in figures_of(here, here.rulebook.symbols[name])]


def _names(here: OperatorYear) -> Iterator[str]:
    if here.rulebook.cap:
        yield here.rulebook.cap
    yield from (f"{account.name}_CLOSING" for account in accounts_in_use(here))
