"""Each account on a date, and who owes whom."""

from datetime import date
from decimal import Decimal
from typing import NamedTuple

from events.numbers import CONTEXT
from projections.evaluation.evaluator import Evaluator
from projections.evaluation.operator_year import Calculation, OperatorYear
from projections.evaluation.running import evaluate_with, holds
from projections.formulas.gaps import in_order
from projections.formulas.values import Missing, number
from projections.formulas.world import STATUSES, Outcome
from projections.rulebook.model import Account

HALF_A_CENT = Decimal("0.005")


class YearEnd(NamedTuple):
    on: date
    balance: Decimal
    owed_to: str | None
    status: str


class Balance(NamedTuple):
    """`owed_to` is operator, customers, nobody, or None if the balance is missing.

    The sources define year ends only, so a balance within a year is `indicative`.
    """

    account: str
    balance: Decimal | None
    owed_to: str | None
    label: str
    on: date
    status: str
    indicative: bool
    currency: str
    missing: tuple[str, ...]
    last_known: YearEnd | None


def owed_to(account: Account, balance: Decimal | None) -> str | None:
    if balance is None:
        return None
    if abs(balance) < HALF_A_CENT:
        return "nobody"
    return "operator" if (balance > 0) == (account.positive_owed_to == "operator") else "customers"


def accounts_in_use(here: OperatorYear) -> list[Account]:
    return [account for account in here.rulebook.accounts.values() if holds(here, account.when)]


def last_day(here: OperatorYear) -> date:
    return date.fromordinal(here.rulebook.first_day(here.year + 1).toordinal() - 1)


def account_balances(evaluator: Evaluator, operator: str, on: date) -> list[Balance]:
    calculation = evaluator.calculation(operator)
    here = calculation.in_year(calculation.licensee.first_rulebook.year_of(on))
    rows = []
    for account in accounts_in_use(here):
        value, rank = balance_on(here, account, on)
        amount = number(value)
        rows.append(
            Balance(
                account=account.name,
                balance=amount,
                owed_to=owed_to(account, amount),
                label=account.label,
                on=on,
                status="missing" if amount is None else STATUSES[rank],
                indicative=on != last_day(here) and not here.is_closed,
                currency=calculation.licensee.currency,
                missing=tuple(g.message for g in in_order(value.gaps)) if isinstance(value, Missing) else (),
                last_known=last_known(calculation, account, here.year) if amount is None else None,
            )
        )
    return rows


def balance_on(here: OperatorYear, account: Account, on: date) -> Outcome:
    """At the end of that day."""
    if on == last_day(here) or here.period is None:
        return here.outcome(f"{account.name}_CLOSING")
    days = (on - here.rulebook.first_day(here.year)).days + 1
    return evaluate_with(
        here, account.on_date, elapsed=CONTEXT.divide(days, here.rulebook.days_in(here.year))
    )


def last_known(calculation: Calculation, account: Account, before: int) -> YearEnd | None:
    for year in reversed(calculation.licensee.years):
        value, rank = (
            calculation.in_year(year).outcome(f"{account.name}_CLOSING") if year < before else (None, 0)
        )
        if isinstance(value, Decimal):
            return YearEnd(
                last_day(calculation.in_year(year)), value, owed_to(account, value), STATUSES[rank]
            )
    return None
