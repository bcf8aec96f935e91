"""Each account on a date, and who owes whom."""

from datetime import date
from decimal import Decimal
from typing import NamedTuple

from events.numbers import CONTEXT
from projections.evaluation.calculation import Sheet
from projections.evaluation.evaluator import Evaluator
from projections.evaluation.operator_year import Cell, Page
from projections.formulas.gaps import in_order
from projections.formulas.values import Missing, number
from projections.rulebook.model import Account
from projections.timeline.facts import STATUSES

_HALF_A_CENT = Decimal("0.005")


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
    if abs(balance) < _HALF_A_CENT:
        return "nobody"
    return "operator" if (balance > 0) == (account.positive_owed_to == "operator") else "customers"


def accounts_in_use(page: Page) -> list[Account]:
    return [
        account for account in page.rulebook.accounts.values() if page.evaluator.holds(page, account.when)
    ]


def last_day(page: Page) -> date:
    return date.fromordinal(page.rulebook.first_day(page.year + 1).toordinal() - 1)


def balances(evaluator: Evaluator, operator: str, on: date) -> list[Balance]:
    sheet = evaluator.sheet(operator)
    page = sheet.page(sheet.licensee.first_rulebook.year_of(on))
    rows = []
    for account in accounts_in_use(page):
        value, rank = balance_on(page, account, on)
        amount = number(value)
        rows.append(
            Balance(
                account=account.name,
                balance=amount,
                owed_to=owed_to(account, amount),
                label=account.label,
                on=on,
                status="missing" if amount is None else STATUSES[rank],
                indicative=on != last_day(page),
                currency=sheet.licensee.currency,
                missing=tuple(g.message for g in in_order(value.gaps)) if isinstance(value, Missing) else (),
                last_known=_last_known(sheet, account, page.year) if amount is None else None,
            )
        )
    return rows


def balance_on(page: Page, account: Account, on: date) -> Cell:
    """At the end of that day."""
    if on == last_day(page) or page.period is None:
        return page.cell(f"{account.name}_CLOSING")
    days = (on - page.rulebook.first_day(page.year)).days + 1
    return page.evaluator.evaluate_with(
        page, account.on_date, elapsed=CONTEXT.divide(days, page.rulebook.days_in(page.year))
    )


def _last_known(sheet: Sheet, account: Account, before: int) -> YearEnd | None:
    for year in reversed(sheet.licensee.years):
        value, rank = sheet.page(year).cell(f"{account.name}_CLOSING") if year < before else (None, 0)
        if isinstance(value, Decimal):
            return YearEnd(last_day(sheet.page(year)), value, owed_to(account, value), STATUSES[rank])
    return None
