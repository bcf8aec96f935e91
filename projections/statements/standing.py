"""Where an operator stands, in one line of the sector's table."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from projections.accounts.balances import Balance, account_balances, last_day
from projections.evaluation.active_years import active_years
from projections.evaluation.evaluator import Evaluator
from projections.evaluation.figure import Figure, figures_of
from projections.evaluation.operator_year import Calculation
from projections.statements.attention import Attention, attention
from projections.statements.compliance import rulebook_tests
from projections.statements.overview import total
from projections.statements.status import Finding


class Owed(NamedTuple):
    """A balance without its sign: `owed_to` says who owes whom. `amount` is None if it is missing.

    `year` is given only if this is a year's closing balance.
    """

    account: str
    label: str
    amount: Decimal | None
    owed_to: str | None
    on: date | None
    year: int | None
    status: str
    indicative: bool


class Standing(NamedTuple):
    """`cap` is that of the day's year, or else the latest known; so is each of `accounts`.

    `unexplained` and `stranded` add up sizes, so that opposite amounts do not hide each other.
    """

    operator: str
    currency: str
    cap: Figure | None
    cap_year: str
    accounts: tuple[Owed, ...]
    unexplained: Decimal | None
    stranded: Decimal | None
    attention: Attention

    @property
    def owed_to_operator(self) -> Decimal | None:
        """On its first account, the cap's own. Negative if it owes its customers."""
        first = self.accounts[0] if self.accounts else None
        if first is None or first.amount is None:
            return None
        return first.amount.copy_negate() if first.owed_to == "customers" else first.amount


def operator_standing(
    evaluator: Evaluator, operator: str, findings: Sequence[Finding], today: date
) -> Standing:
    calculation = evaluator.calculation(operator)
    rulebook = calculation.licensee.first_rulebook
    cap = _cap(calculation, rulebook.year_of(today))
    breaches = sum(result.outcome == "breach" for result in rulebook_tests(evaluator, operator))
    return Standing(
        operator,
        calculation.licensee.currency,
        cap,
        rulebook.year_name(cap.year) if cap else "",
        tuple(_owed(calculation, balance) for balance in account_balances(evaluator, operator, today)),
        _size(findings, "unexplained"),
        _size(findings, "stranded"),
        attention(operator, findings, today, breaches),
    )


def _cap(calculation: Calculation, now: int) -> Figure | None:
    years = active_years(calculation)
    latest_first = [year for year in reversed(years) if year <= now] or years[:1]
    lacking = None
    for here in map(calculation.in_year, latest_first):
        symbol = here.rulebook.symbols.get(here.rulebook.cap)
        for figure in figures_of(here, symbol) if symbol and not symbol.itemised else ():
            if figure.value is not None:
                return figure
            lacking = lacking or figure
    return lacking


def _owed(calculation: Calculation, balance: Balance) -> Owed:
    known = balance.last_known or balance
    if known.balance is None:
        return Owed(balance.account, balance.label, None, None, None, None, "missing", False)
    here = calculation.in_year(calculation.licensee.first_rulebook.year_of(known.on))
    year = here.year if here.period and known.on == last_day(here) else None
    indicative = balance.indicative and not balance.last_known
    amount = known.balance.copy_abs()
    return Owed(
        balance.account, balance.label, amount, known.owed_to, known.on, year, known.status, indicative
    )


def _size(findings: Sequence[Finding], kind: str) -> Decimal | None:
    sizes = [
        own.value.copy_abs() for own in findings if own.kind == kind and own.unit == "money" and own.value
    ]
    return total(sizes) if sizes else None
