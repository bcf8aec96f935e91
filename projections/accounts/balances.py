"""Each account on a date, and who owes whom."""

import calendar
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from events.numbers import CONTEXT
from projections.evaluation.evaluator import Evaluator
from projections.evaluation.operator_year import Calculation, OperatorYear
from projections.evaluation.running import evaluate_with, holds
from projections.formulas.gaps import in_order
from projections.formulas.months import periods_of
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

    The sources define year ends only, so a balance within a year is `indicative`, unless the account
    is kept by the month and the day ends one.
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
                indicative=not is_exact(here, account, on),
                currency=calculation.licensee.currency,
                missing=tuple(g.message for g in in_order(value.gaps)) if isinstance(value, Missing) else (),
                last_known=last_known(calculation, account, on) if amount is None else None,
            )
        )
    return rows


def month_end(month: str) -> date:
    year, number = map(int, month.split("-"))
    return date(year, number, calendar.monthrange(year, number)[1])


def months_of(here: OperatorYear) -> list[str]:
    return periods_of(here.year, here.rulebook.year_starts[0], "months")


def is_exact(here: OperatorYear, account: Account, on: date) -> bool:
    return on == last_day(here) or here.is_closed or (account.is_monthly and on == month_end(f"{on:%Y-%m}"))


def balance_on(here: OperatorYear, account: Account, on: date) -> Outcome:
    """At the end of that day."""
    if on == last_day(here) or here.period is None:
        return here.outcome(f"{account.name}_CLOSING")
    if account.is_monthly:
        month, (_, length) = f"{on:%Y-%m}", calendar.monthrange(on.year, on.month)
        if on.day == length:
            return here.outcome(f"{account.name}_MONTH_CLOSING", month)
        return evaluate_with(here, account.on_date, elapsed=CONTEXT.divide(on.day, length), i=month)
    days = (on - here.rulebook.first_day(here.year)).days + 1
    return evaluate_with(
        here, account.on_date, elapsed=CONTEXT.divide(days, here.rulebook.days_in(here.year))
    )


def last_known(calculation: Calculation, account: Account, before: date) -> YearEnd | None:
    for here in map(calculation.in_year, reversed(calculation.licensee.years)):
        ends = map(month_end, reversed(months_of(here))) if account.is_monthly else [last_day(here)]
        for end in (end for end in ends if end < before):
            value, rank = balance_on(here, account, end)
            if isinstance(value, Decimal):
                return YearEnd(end, value, owed_to(account, value), STATUSES[rank])
    return None
