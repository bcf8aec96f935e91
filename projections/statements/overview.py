"""An operator's years in brief: cap against revenue, closing balances, and the parts of the cap."""

from collections.abc import Iterable
from decimal import Decimal
from typing import NamedTuple

from events.numbers import EXACT, difference
from projections.accounts.balances import accounts_in_use
from projections.evaluation.active_years import active_years
from projections.evaluation.evaluator import Evaluator
from projections.evaluation.figure import figure_on, figures_of
from projections.evaluation.operator_year import OperatorYear

Amounts = dict[str, Decimal | None]
_OWED_TO = {"customers": "customers", "operator": "the operator"}
_CENT = Decimal("0.01")


class YearInBrief(NamedTuple):
    """`revenue` is None where it is only assumed. `balances` and `parts` go by label."""

    year: int
    name: str
    cap: Decimal | None
    revenue: Decimal | None
    over_cap: Decimal | None
    balances: Amounts
    parts: Amounts


def operator_overview(evaluator: Evaluator, operator: str) -> list[YearInBrief]:
    calculation = evaluator.calculation(operator)
    return [_in_brief(calculation.in_year(year)) for year in active_years(calculation)]


def total(values: Iterable[Decimal | None]) -> Decimal | None:
    """Missing if any part is."""
    so_far = Decimal(0)
    for value in values:
        if value is None:
            return None
        so_far = EXACT.add(so_far, value)
    return so_far


def _in_brief(here: OperatorYear) -> YearInBrief:
    rulebook = here.rulebook
    reported = rulebook.revenue and figure_on(here, rulebook.symbols[rulebook.revenue]).status != "assumed"
    cap, revenue = _over_items(here, rulebook.cap), _over_items(here, rulebook.revenue) if reported else None
    balances = {
        f"{own.label} (positive: owed to {_OWED_TO[own.positive_owed_to]})": _over_items(
            here, f"{own.name}_CLOSING"
        )
        for own in accounts_in_use(here)
    }
    name = rulebook.year_name(here.year)
    return YearInBrief(here.year, name, cap, revenue, difference(revenue, cap), balances, _parts(here, cap))


def _over_items(here: OperatorYear, name: str) -> Decimal | None:
    """A leading minus turns the sign."""
    symbol = here.rulebook.symbols.get(name.removeprefix("-"))
    amount = total(figure.value for figure in figures_of(here, symbol)) if symbol else None
    return amount.copy_negate() if amount and name.startswith("-") else amount


def _parts(here: OperatorYear, cap: Decimal | None) -> Amounts:
    """They add up to the cap, or are not given: with one missing, a stack would look whole and not be."""
    parts: Amounts = {}
    for name in here.rulebook.cap_parts:
        label = here.rulebook.symbols[name.removeprefix("-")].label
        parts[label] = total((parts.get(label, Decimal(0)), _over_items(here, name)))
    rest = difference(cap, total(parts.values()))
    if rest is None or not parts:
        return {}
    label = "Set by determination" if here.determination(here.rulebook.cap) else "Other"
    return parts | {label: total((parts.get(label, Decimal(0)), rest.quantize(_CENT, context=EXACT)))}
